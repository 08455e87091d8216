"""What every page of the desk is given."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request
from fastapi.responses import HTMLResponse

from plancheck.checks.loading import load_checklist, shipped_names
from plancheck.desk.folder import ReviewFolder
from plancheck.desk.store import Store
from plancheck.desk.workers import Workers
from plancheck.model.limits import Limits
from plancheck.reports.templating import render


@dataclass
class Desk:
    store: Store
    workers: Workers
    limits: Limits
    # The user's own checklists by path, with the names that they give themselves.
    own_checklists: dict[str, str]

    @cached_property
    def checklists(self) -> dict[str, str]:
        return self.own_checklists | {name: load_checklist(name).name for name in shipped_names()}

    def folder(self, review_id: str) -> ReviewFolder:
        return ReviewFolder(self.store.folder(review_id))


def open_desk(folder: Path, checklists: list[Path]) -> Desk:
    own = {str(path.resolve()): load_checklist(path.resolve()).name for path in checklists}
    limits, store = Limits.from_environment(), Store(folder)
    store.mark_interrupted()
    return Desk(store, Workers(store, limits), limits, own)


def _desk(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


TheDesk = Annotated[Desk, Depends(_desk)]


def page(template: str, status: int = 200, /, **values: object) -> HTMLResponse:
    return HTMLResponse(render(f"desk/{template}", None, **values), status)
