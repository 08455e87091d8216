"""Audits a large archive with damaged entries, kills it twice, resumes, and checks every row.

python benchmarks/endurance.py [--count 1000]
"""

import argparse
import csv
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pymupdf

DAMAGED_EVERY = 17
DAMAGE = (b"", b"%PDF-1.7\n1 0 obj\n<<", b"PK\x03\x04 cut short", b"<html>")


def make_archive(folder: Path, count: int) -> dict[str, tuple[str, str]]:
    """One-sheet submittals, and the outcome and amplifier class that each must get."""
    folder.mkdir()
    wanted = {}
    for number in range(count):
        path = folder / f"{number:05}.pdf"
        if number % DAMAGED_EVERY == 0:
            path.write_bytes(DAMAGE[number % len(DAMAGE)])
            wanted[path.name] = ("unreadable", "")
            continue
        fcc_class = "B" if number % 3 == 0 else "A"
        with pymupdf.open() as document:
            page = document.new_page(width=2592, height=1728)
            page.draw_rect((36, 36, 2556, 1692))
            page.insert_text((100, 120), f"JOB {number}. THE BDA IS FCC CLASS {fcc_class}.", fontsize=10)
            page.insert_text((2300, 1670), "R-001", fontsize=36)
            document.save(path)
        wanted[path.name] = ("corrections", fcc_class)
    return wanted


def audit_until(archive: Path, out: Path, kill_at: int | None) -> None:
    """Prints the memory of the audit and its workers as it goes."""
    command = [sys.executable, "-m", "plancheck", "audit", archive, "-j", "southern-nevada", "--out", out]
    process, memory = subprocess.Popen(command), {}
    while process.poll() is None:
        done = len(os.listdir(out)) if out.exists() else 0  # noqa: PTH208 (only the count is wanted)
        with suppress(psutil.Error):
            parent = psutil.Process(process.pid)
            used = sum(each.memory_info().rss for each in [parent, *parent.children(recursive=True)]) >> 20
            memory[done // 100 * 100] = max(used, memory.get(done // 100 * 100, 0))
        if kill_at and done >= kill_at:
            process.kill()
        time.sleep(0.1)
    print(
        "killed" if kill_at else "finished", ", ".join(f"from {done}: {mb} MB" for done, mb in memory.items())
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--count", type=int, default=1000)
    count = parser.parse_args().count
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["PLANCHECK_CACHE_DIR"] = str(Path(scratch, "cache"))
        archive, out = Path(scratch, "archive"), Path(scratch, "out")
        wanted = make_archive(archive, count)
        for kill_at in (count // 8, count // 4, None):
            audit_until(archive, out, kill_at)
        with (out / "summary.csv").open(encoding="utf-8", newline="") as file:
            rows = [
                (row["submittal"], (row["outcome"], row["amplifier_class"])) for row in csv.DictReader(file)
            ]
    print(f"{len(rows)} rows for {count} submittals, {sum(wanted[name] == got for name, got in rows)} right")
    return 0 if rows == list(wanted.items()) else 1


if __name__ == "__main__":
    sys.exit(main())
