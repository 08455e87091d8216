"""Where the checklists, templates and sample lie, in a wheel or in a checkout."""

from pathlib import Path

SAMPLE_JURISDICTION = "southern-nevada"
_PACKAGE = Path(__file__).resolve().parent.parent


def shipped(folder: str) -> Path:
    checkout = _PACKAGE.parent.parent
    in_checkout = _PACKAGE.parent.name == "src" and (checkout / "pyproject.toml").is_file()
    return (checkout if in_checkout else _PACKAGE / "_shipped") / folder
