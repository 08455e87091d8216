"""Opening a PDF, and saying plainly why one does not open."""

from collections.abc import Iterator
from pathlib import Path

import pymupdf
from pymupdf import mupdf

from plancheck.model.problems import Problem, UnreadableFile
from plancheck.model.sheet import Source

MUPDF_ERRORS = (RuntimeError, ValueError, mupdf.FzErrorBase)
# Readers look this far from either end of a file for its first and last markers.
MARKER_REACH = 2048

pymupdf.TOOLS.mupdf_display_errors(False)
pymupdf.TOOLS.mupdf_display_warnings(False)


def open_pdf(source: Source) -> pymupdf.Document:
    """The document, with at least one page. The caller closes it."""
    try:
        document = pymupdf.open(source.path, filetype="pdf")
    except (*MUPDF_ERRORS, OSError):
        raise UnreadableFile(source.name, _why_not_opened(source.path)) from None
    if cause := _why_not_usable(document, source.path):
        document.close()
        raise UnreadableFile(source.name, cause)
    return document


def file_damage(document: pymupdf.Document, source: Source) -> Problem | None:
    """What mending the file may have cost. A rebuilt index alone costs nothing."""
    if document.is_repaired and _is_cut_short(source.path):
        return Problem(source.name, "is truncated, so part of it may be missing; send the file again")
    return None


def portfolio_members(path: Path) -> Iterator[tuple[str, bytes]]:
    """The name and content of each file in a PDF Portfolio. An ordinary or unreadable PDF has none."""
    try:
        document = pymupdf.open(path, filetype="pdf")
    except (*MUPDF_ERRORS, OSError):
        return
    with document:
        for number in range(_count_members(document)):
            name = f"attachment {number + 1}"
            try:
                about = document.embfile_info(number)
                name = _redecoded(about["ufilename"] or about["filename"] or about["name"] or name)
                content = document.embfile_get(number)
            except MUPDF_ERRORS:
                content = b""  # reported by name, as any empty file is
            yield name, content


def _redecoded(name: str) -> str:
    """PyMuPDF gives the UTF-8 bytes of an attachment's name as if they were Latin-1."""
    try:
        return name.encode("latin-1").decode("utf-8")
    except UnicodeError:
        return name


def _count_members(document: pymupdf.Document) -> int:
    try:
        if document.needs_pass or not document.is_pdf:
            return 0
        if document.xref_get_key(document.pdf_catalog(), "Collection")[0] == "null":
            return 0
        return document.embfile_count()
    except MUPDF_ERRORS:
        return 0


def _why_not_usable(document: pymupdf.Document, path: Path) -> str | None:
    if not document.is_pdf:
        return "is not a PDF"
    if document.needs_pass:
        return "is locked with a password; send a copy that opens without one"
    try:
        if document.page_count:
            return None
    except MUPDF_ERRORS:
        return _why_not_opened(path)
    return _why_not_opened(path) if document.is_repaired else "has no pages"


def _why_not_opened(path: Path) -> str:
    try:
        with path.open("rb") as file:
            head = file.read(MARKER_REACH)
    except OSError as error:
        return f"cannot be opened ({error.strerror})"
    if not head:
        return "is empty"
    if b"%PDF" not in head:
        return "is not a PDF"
    if _is_cut_short(path):
        return "is truncated and cannot be opened; send the file again"
    return "is damaged and cannot be opened; send the file again"


def _is_cut_short(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(path.stat().st_size - MARKER_REACH, 0))
        tail = file.read()
    return b"%%EOF" not in tail or b" obj" in tail.rpartition(b"%%EOF")[2]
