"""What lies in one review's folder."""

import re
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from plancheck.reports.files import replacing

LONGEST_NAME = 100
_NOT_IN_A_NAME = re.compile(r'[<>:"|?*]')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)", re.IGNORECASE)


@dataclass(frozen=True)
class ReviewFolder:
    path: Path

    @property
    def sheets(self) -> Path:
        return self.path / "sheets.pdf"

    @property
    def overlays(self) -> Path:
        return self.path / "changes.pdf"

    @property
    def findings(self) -> Path:
        return self.path / "findings.json"

    @property
    def last_record(self) -> Path:
        """The last cycle's record, as it stood when this resubmittal came in."""
        return self.path / "last-cycle.json"

    @property
    def issuing_agency(self) -> Path:
        """The settings as they stood when the letter was issued."""
        return self.path / "agency.yaml"

    def uploads(self) -> list[Path]:
        return sorted(self.path.glob("files/*/*"))

    def own_checklist(self) -> Path | None:
        return next(self.path.glob("checklist/*"), None)

    def add_upload(self, number: int, name: str, content: BinaryIO) -> None:
        # A folder each, so that two files of one name both keep it.
        _copy(content, self.path / "files" / f"{number:05}" / safe_name(name))

    def add_checklist(self, name: str, content: BinaryIO) -> None:
        _copy(content, self.path / "checklist" / f"{Path(safe_name(name)).stem}.yaml")

    def without_paths(self, message: str) -> str:
        """The message with each file called what the user calls it."""
        for path in filter(None, (*self.uploads(), self.own_checklist())):
            message = message.replace(str(path), path.name)
        return message


def safe_name(name: str) -> str:
    """The browser's name for a file, made one that every system can store and that leads nowhere else."""
    last = re.split(r"[/\\]", name)[-1]
    plain = _NOT_IN_A_NAME.sub("_", "".join(each for each in last if each.isprintable())).strip().rstrip(". ")
    while len(plain.encode()) > LONGEST_NAME:
        # From the middle, to keep the extension.
        middle = len(plain) // 2
        plain = plain[:middle] + plain[middle + 1 + len(plain) // 20 :]
    return f"_{plain}" if _WINDOWS_DEVICE.match(plain) else plain or "file"


def _copy(content: BinaryIO, path: Path) -> None:
    with replacing(path) as draft, draft.open("wb") as file:
        shutil.copyfileobj(content, file)
