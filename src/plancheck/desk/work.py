"""The work that touches a drawing. It runs in worker processes, never in the server."""

import json
import math
import zipfile
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from plancheck.desk.folder import ReviewFolder
from plancheck.model.problems import PlancheckError
from plancheck.reports.files import replacing

if TYPE_CHECKING:
    import pymupdf

    from plancheck.reports.agency import Agency
    from plancheck.reports.record import Review

EVERYTHING = "all-files.zip"
TILE_SIZE = 512
TILE_OVERLAP = 1
# The deepest zoom, which shows the smallest lettering many pixels tall.
PIXELS_PER_POINT = 12


def check(
    folder: ReviewFolder,
    checklist_name: str,
    self_check: bool,
    last_sheets: Path | None,
    progress: Callable[[int, int, str], None],
) -> "Review":
    from plancheck.checks.loading import load_checklist
    from plancheck.pipeline import Settings, judge, open_submittal
    from plancheck.reports.binder import bind
    from plancheck.reports.findings_json import findings_json
    from plancheck.reports.record import parse_review
    from plancheck.reports.recording import recorded_sheets, start_review
    from plancheck.reports.resubmittal import continue_review

    checklist = load_checklist(folder.own_checklist() or checklist_name)
    with open_submittal(folder.uploads(), Settings(), progress) as submittal:
        result = judge(submittal, checklist)
        pages = bind(recorded_sheets(result), submittal.sources)
    review = start_review(result, self_check=self_check)
    if last_sheets is not None:
        last = parse_review(folder.last_record.read_text(encoding="utf-8"), "The last cycle")
        overlays = continue_review(review, pages, last, last_sheets)
        if overlays.page_count:
            with replacing(folder.overlays) as draft:
                overlays.save(draft, deflate=True)
    with replacing(folder.sheets) as draft:
        pages.save(draft, deflate=True)
    with replacing(folder.findings) as draft:
        draft.write_text(json.dumps(findings_json(result), indent=2) + "\n", encoding="utf-8")
    return review


def export(folder: ReviewFolder, review: "Review", agency: "Agency", name: str, out: Path) -> None:
    """Write one of the review's documents into `out`, or all of them as a ZIP."""
    from plancheck.reports.binder import open_binder
    from plancheck.reports.documents import document_names, write_documents

    names = list(document_names(review)) if name == EVERYTHING else [name]
    with open_binder(folder.sheets) as pages:
        write_documents(review, pages, agency, out, names)
    if name == EVERYTHING:
        with replacing(out / name) as draft, zipfile.ZipFile(draft, "w") as archive:
            for path in (*(out / each for each in names), folder.findings, folder.overlays):
                if path.exists():
                    archive.write(path, path.name)


def tile(path: Path, page: int, halvings: int, column: int, row: int) -> bytes:
    """One square of a page as PNG, at the deepest zoom halved so many times."""
    import pymupdf

    drawing = _drawing(path, page)
    zoom = PIXELS_PER_POINT / 2**halvings
    whole = pymupdf.IRect(0, 0, math.ceil(drawing.rect.width * zoom), math.ceil(drawing.rect.height * zoom))
    left, top = column * TILE_SIZE - TILE_OVERLAP, row * TILE_SIZE - TILE_OVERLAP
    side = TILE_SIZE + 2 * TILE_OVERLAP
    square = pymupdf.IRect(left, top, left + side, top + side) & whole
    if square.is_empty:
        raise PlancheckError("That tile is off the sheet.")
    pixmap = drawing.get_pixmap(matrix=pymupdf.Matrix(zoom, zoom), clip=square.rect / zoom, alpha=False)
    return bytes(pixmap.pil_tobytes("PNG", compress_level=1))


@lru_cache(maxsize=6)
def _drawing(path: Path, page: int) -> "pymupdf.DisplayList":
    document = _document(path)
    if page >= document.page_count:
        raise PlancheckError("There is no such sheet.")
    drawing: pymupdf.DisplayList = document[page].get_displaylist()
    return drawing


@lru_cache(maxsize=4)
def _document(path: Path) -> "pymupdf.Document":
    from plancheck.reports.binder import open_binder

    return open_binder(path)
