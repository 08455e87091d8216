"""The first page: taking a submittal in, and the list of reviews."""

import shutil
from contextlib import ExitStack
from typing import BinaryIO

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import RedirectResponse, Response
from starlette.datastructures import FormData, UploadFile

from plancheck.desk.context import Desk, TheDesk, page
from plancheck.desk.folder import ReviewFolder
from plancheck.model.phrasing import listed
from plancheck.model.problems import PlancheckError
from plancheck.model.shipped import SAMPLE_JURISDICTION, shipped
from plancheck.reports.files import replacing

OWN_CHECKLIST = "own file"

router = APIRouter()

Upload = tuple[str, BinaryIO]


@router.get("/")
def first_page(desk: TheDesk) -> Response:
    rows = desk.store.rows()
    usual = next((row.checklist for row in rows if row.checklist in desk.checklists), "")
    return page("home.html", rows=rows, checklists=desk.checklists, usual=usual, own=OWN_CHECKLIST)


@router.get("/reviews/{review_id}/resubmittal")
def resubmittal_page(desk: TheDesk, review_id: str) -> Response:
    review, _ = desk.store.review(review_id)
    return page("resubmittal.html", row=desk.store.row(review_id), review=review)


@router.post("/reviews")
async def upload(desk: TheDesk, request: Request) -> Response:
    async with request.form(max_files=desk.limits.files) as form:
        return await run_in_threadpool(_take_form, desk, form)


@router.post("/sample")
def sample(desk: TheDesk) -> Response:
    with ExitStack() as stack:
        paths = sorted(shipped("corpus/sample").glob("*.pdf"))
        files: list[Upload] = [(path.name, stack.enter_context(path.open("rb"))) for path in paths]
        return _start(desk, files, SAMPLE_JURISDICTION)


@router.post("/reviews/{review_id}/again")
def run_again(desk: TheDesk, review_id: str) -> Response:
    if desk.store.retry(review_id):
        desk.workers.start_check(review_id)
    return RedirectResponse(f"/reviews/{desk.store.row(review_id).id}", 303)


@router.post("/reviews/{review_id}/delete")
def delete(desk: TheDesk, review_id: str) -> Response:
    desk.workers.stop_check(review_id)
    desk.workers.tiles.let_go()
    desk.store.delete(review_id)
    return RedirectResponse("/", 303)


def _uploads(form: FormData, field: str) -> list[Upload]:
    parts = form.getlist(field)
    return [(part.filename, part.file) for part in parts if isinstance(part, UploadFile) and part.filename]


def _take_form(desk: Desk, form: FormData) -> Response:
    files = _uploads(form, "files")
    if not files:
        raise PlancheckError("Choose the submittal's files first.")
    if previous := form.get("previous"):
        last = desk.store.row(str(previous))
        return _start(desk, files, last.checklist, last.self_check, previous=last.id)
    checklist = str(form.get("checklist", ""))
    own = _uploads(form, "own_checklist") if checklist == OWN_CHECKLIST else []
    if not own and checklist not in desk.checklists:
        raise PlancheckError("Choose the jurisdiction, or a checklist file of your own.")
    return _start(desk, files, checklist, "self_check" in form, own_checklist=own[0] if own else None)


def _start(
    desk: Desk,
    files: list[Upload],
    checklist: str,
    self_check: bool = False,
    *,
    own_checklist: Upload | None = None,
    previous: str | None = None,
) -> Response:
    review_id = desk.store.new_id()
    folder = desk.folder(review_id)
    try:
        for number, (name, content) in enumerate(files):
            folder.add_upload(number, name, content)
        if own_checklist:
            folder.add_checklist(*own_checklist)
        if previous:
            _copy_last_cycle(desk, previous, folder)
        name = listed((path.name for path in folder.uploads()), most=3)
        desk.store.add(review_id, name, checklist, self_check, previous)
    except BaseException:
        shutil.rmtree(folder.path, ignore_errors=True)
        raise
    desk.workers.start_check(review_id)
    return RedirectResponse(f"/reviews/{review_id}", 303)


def _copy_last_cycle(desk: Desk, previous: str, folder: ReviewFolder) -> None:
    last, _ = desk.store.review(previous)
    with replacing(folder.last_record) as draft:
        draft.write_text(last.model_dump_json(), encoding="utf-8")
    if checklist := desk.folder(previous).own_checklist():
        with checklist.open("rb") as content:
            folder.add_checklist(checklist.name, content)
