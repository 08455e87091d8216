"""Tells a file's format from its content."""

import re
from pathlib import Path
from typing import Literal

from plancheck.model.problems import UnreadableFile
from plancheck.model.sheet import FileFormat

_HEAD_BYTES = 8192
_DXF_START = re.compile(rb"(^|[\r\n])\s*0\s*[\r\n]+SECTION|^AutoCAD Binary DXF")
_DWG_START = re.compile(rb"AC[12][\d.]{3}")
_NAMED = {".pdf": "a PDF", ".dxf": "a DXF", ".dwg": "a DWG", ".zip": "a ZIP archive"}


def sniff(path: Path, name: str) -> FileFormat | Literal["zip"]:
    try:
        with path.open("rb") as file:
            head = file.read(_HEAD_BYTES)
    except OSError as error:
        raise UnreadableFile(name, f"cannot be opened ({error.strerror})") from error
    suffix = Path(name).suffix.lower()
    if not head:
        raise UnreadableFile(name, "is empty")
    if head.startswith(b"PK"):
        # Word and Excel files are ZIP archives too.
        if suffix in ("", *_NAMED):
            return "zip"
    elif b"%PDF-" in head[:1024]:
        return "pdf"
    elif _DWG_START.match(head):
        return "dwg"
    elif _DXF_START.search(head.removeprefix(b"\xef\xbb\xbf")):
        return "dxf"
    if suffix in _NAMED:
        raise UnreadableFile(name, f"is named like {_NAMED[suffix]} but is not one; it may be damaged")
    raise UnreadableFile(name, "is not a PDF, DXF, DWG or ZIP file; save or plot it as a PDF")
