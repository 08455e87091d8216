"""Sets plancheck up in `.venv` beside this file when that is needed, then runs it.

python run.py demo      check the sample and write its letter (or any other plancheck command)
python run.py test      run the tests
python run.py lint      run ruff, mypy and import-linter
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
PROGRAMS = HOME / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(PROGRAMS / "python")
DEVELOPER_TASKS = {
    "test": [["pytest", "-q", "-n", "auto", "--maxprocesses", "4"]],
    "lint": [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]],
}


def install(for_developers: bool) -> None:
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    receipt = HOME / ("installed-dev" if for_developers else "installed")
    if receipt.is_file() and receipt.read_text() == wanted:
        return
    print("Setting plancheck up. This takes a few minutes, once.", file=sys.stderr)
    try:
        if not any(PROGRAMS.glob("pip*")):
            venv.create(HOME, with_pip=True, symlinks=os.name != "nt")
        target = ".[dev]" if for_developers else "."
        subprocess.run(
            [PYTHON, "-m", "pip", "install", "-q", "-e", target], cwd=ROOT, stdout=sys.stderr, check=True
        )
    except (OSError, subprocess.CalledProcessError):
        sys.exit(
            "The set-up failed. It needs the internet, and on Debian or Ubuntu the python3-venv package."
        )
    for path in (receipt, HOME / "installed"):
        path.write_text(wanted)


def main(words: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this file is what an older Python meets first)
        sys.exit("plancheck needs Python 3.11 or later, from https://www.python.org/downloads/")
    task = DEVELOPER_TASKS.get(words[0]) if words else None
    install(for_developers=bool(task))
    if not task:
        return subprocess.call([PYTHON, "-m", "plancheck", *words])
    return max(
        subprocess.call([PROGRAMS / program, *options, *words[1:]], cwd=ROOT) for program, *options in task
    )


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
