"""The review page: findings beside the drawing, the reviewer's changes, and the documents."""

import re
import shutil
import tempfile
import unicodedata
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body
from fastapi import Path as InPath
from fastapi.responses import FileResponse, JSONResponse, Response
from starlette.background import BackgroundTask

from plancheck.desk import work
from plancheck.desk.context import Desk, TheDesk, page
from plancheck.desk.decisions import Change, Issue, apply_change
from plancheck.desk.store import Conflict
from plancheck.model.problems import PlancheckError
from plancheck.reports.agency import Agency, load_agency, save_agency
from plancheck.reports.comments import comment_numbers, in_comment_order, wording
from plancheck.reports.documents import CHANGES_FILE, document_names
from plancheck.reports.letter import Letter
from plancheck.reports.record import STANDING_NAMES, Item, Review, SheetChange

LATEST_SHEETS_SHOWN = 8
MOST_CHANGES_FRAMED = 40

router = APIRouter(prefix="/reviews/{review_id}")

Index = Annotated[int, InPath(ge=0, le=100_000)]


@router.get("")
def review_page(desk: TheDesk, review_id: str) -> Response:
    row = desk.store.row(review_id)
    if row.state != "ready":
        return page("checking.html" if row.state == "checking" else "unfinished.html", row=row)
    return _review_page(desk, review_id)


@router.get("/progress")
def progress(desk: TheDesk, review_id: str) -> dict[str, Any]:
    running = desk.workers.running.get(review_id)
    sheets = running.sheets if running else []
    return {
        "state": desk.store.row(review_id).state,
        "waiting": running is not None and not running.started,
        "done": len(sheets),
        "total": running.total if running else 0,
        "latest": sheets[-LATEST_SHEETS_SHOWN:],
    }


@router.post("/changes")
def change_review(
    desk: TheDesk,
    review_id: str,
    revision: Annotated[int, Body()],
    change: Annotated[Change, Body(discriminator="kind")],
) -> Response:
    """Answers with the page as it now stands, and with why if the change was not made."""
    review, current = desk.store.review(review_id)
    try:
        if revision != current:
            raise Conflict
        apply_change(review, change)
        if isinstance(change, Issue):
            save_agency(load_agency(), desk.folder(review_id).issuing_agency)
        desk.store.save(review_id, review, revision)
    except PlancheckError as error:
        status = 409 if isinstance(error, Conflict) else 400
        return JSONResponse({"error": str(error), "page": _page_text(desk, review_id)}, status)
    return JSONResponse({"page": _page_text(desk, review_id)})


@router.get("/tiles/{source}/{sheet}/{halvings}/{column}/{row}.png")
def tile(
    desk: TheDesk,
    review_id: str,
    source: Literal["sheets", "overlays"],
    sheet: Index,
    halvings: Annotated[int, InPath(ge=0, le=20)],
    column: Index,
    row: Index,
) -> Response:
    folder = desk.folder(review_id)
    path = folder.sheets if source == "sheets" else folder.overlays
    if not path.exists():
        return Response(status_code=404)
    png = desk.workers.tiles.call(work.tile, path, sheet, halvings, column, row)
    return Response(png, media_type="image/png", headers={"Cache-Control": "private, max-age=86400"})


@router.get("/files/{name}")
def download(desk: TheDesk, review_id: str, name: str, preview: bool = False) -> Response:
    review, _ = desk.store.review(review_id)
    folder = desk.folder(review_id)
    if name not in _downloads(review):
        raise PlancheckError("This review has no such file.")
    saved_as = None if preview else _download_name(review, name)
    if name == CHANGES_FILE:
        return FileResponse(folder.overlays, filename=saved_as)
    agency = load_agency(folder.issuing_agency if review.issued else None)
    scratch = Path(tempfile.mkdtemp(prefix="plancheck-"))
    tidy = BackgroundTask(shutil.rmtree, scratch, ignore_errors=True)
    try:
        desk.workers.documents.call(work.export, folder, review, agency, name, scratch)
    except BaseException:
        shutil.rmtree(scratch, ignore_errors=True)
        raise
    return FileResponse(scratch / name, filename=saved_as, background=tidy)


def _downloads(review: Review) -> dict[str, str]:
    names = document_names(review)
    if any(change.overlay is not None for change in review.changes):
        names[CHANGES_FILE] = "Changed sheets, as overlays"
    return names | {work.EVERYTHING: "All of these"}


def _download_name(review: Review, name: str) -> str:
    """Plain letters and digits only, since the project's name comes from a drawing."""
    project = unicodedata.normalize("NFKD", review.project.permit or review.project.name)
    words = re.findall(r"[a-z0-9]+", project.encode("ascii", "ignore").decode().lower())
    return f"{'-'.join(words)[:50].rstrip('-')}-cycle-{review.cycle}-{name}".lstrip("-")


def _page_text(desk: Desk, review_id: str) -> str:
    return bytes(_review_page(desk, review_id).body).decode()


def _review_page(desk: Desk, review_id: str) -> Response:
    review, revision = desk.store.review(review_id)
    return page(
        "review.html",
        row=desk.store.row(review_id),
        review=review,
        revision=revision,
        project=vars(review.project),
        letter=Letter(review, Agency()),
        items=in_comment_order(review),
        numbers=comment_numbers(review),
        names=STANDING_NAMES,
        wording=wording,
        places=lambda item: _places(item, review),
        change_places=lambda change: _change_places(change, review),
        downloads=_downloads(review),
        viewer=_viewer_settings(review),
    )


def _viewer_settings(review: Review) -> dict[str, Any]:
    """The pictures that the viewer can show: every sheet, and then every overlay."""
    sheets = [
        {"path": f"sheets/{index}", "original": index, "label": sheet.label}
        | sheet.model_dump(include={"width", "height", "turn"})
        for index, sheet in enumerate(review.sheets)
    ]
    for change in review.changes:
        if change.overlay is not None:
            overlay = {
                "path": f"overlays/{change.overlay}",
                "label": f"{change.sheet.name} – overlay of changes",
            }
            width, height = change.size
            sheets.append(
                sheets[review.sheets.index(change.sheet)]
                | overlay
                | {"width": width, "height": height, "turn": 0}
            )
    tiles = {"size": work.TILE_SIZE, "overlap": work.TILE_OVERLAP, "pixelsPerPoint": work.PIXELS_PER_POINT}
    return {"sheets": sheets, "tiles": tiles}


def _places(item: Item, review: Review) -> list[dict[str, Any]]:
    """The item's evidence as the viewer wants it."""
    return [
        {"sheet": index, "box": evidence.box, "name": evidence.place, "text": evidence.text}
        for evidence in item.finding.evidence
        if (index := review.sheet_index(evidence)) is not None
    ]


def _change_places(change: SheetChange, review: Review) -> list[dict[str, Any]]:
    """The whole overlay, and then each change on it. In the viewer, overlays follow the sheets."""
    if change.kind == "removed":
        return []
    index = (
        review.sheets.index(change.sheet) if change.overlay is None else len(review.sheets) + change.overlay
    )
    regions = enumerate(change.regions[:MOST_CHANGES_FRAMED], 1)
    return [
        {"sheet": index, "box": None, "name": change.sheet.name, "text": ""},
        *({"sheet": index, "box": box, "name": f"Change {number}", "text": ""} for number, box in regions),
    ]
