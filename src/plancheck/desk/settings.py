"""The page that sets the agency's letterhead and reviewer block."""

import hashlib
import io
import threading
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Form, UploadFile
from fastapi.responses import RedirectResponse, Response
from pydantic import BaseModel

from plancheck.desk.context import page
from plancheck.model.problems import PlancheckError
from plancheck.reports.agency import (
    SETTINGS_FILE,
    Agency,
    Reviewer,
    data_folder,
    load_agency,
    read_logo,
    save_agency,
)
from plancheck.reports.files import replacing
from plancheck.reports.letter import INSTRUCTIONS

router = APIRouter(prefix="/settings")
_saving = threading.Lock()


class SettingsForm(BaseModel):
    # Which settings the page was showing, so that it does not overwrite newer ones.
    version: str
    name: str = ""
    division: str = ""
    address: str = ""
    contact: str = ""
    reviewer_name: str = ""
    reviewer_title: str = ""
    reviewer_phone: str = ""
    reviewer_email: str = ""
    instructions: str = ""
    logo: UploadFile | str = ""
    remove_logo: bool = False


@router.get("")
def settings_page(saved: bool = False) -> Response:
    agency = load_agency()
    return _page(agency, _version(agency), saved=saved)


@router.post("")
def save_settings(form: Annotated[SettingsForm, Form()]) -> Response:
    with _saving:
        stored = load_agency()
        agency = _filled_in(form, stored)
        try:
            if form.version != _version(stored):
                raise PlancheckError(
                    "The settings were changed in another tab or file, so yours were not saved. "
                    "Save again to replace them."
                )
            if not isinstance(form.logo, str) and form.logo.filename:
                agency.logo = _keep_logo(form.logo)
            save_agency(agency, data_folder() / SETTINGS_FILE)
        except PlancheckError as error:
            return _page(agency, _version(stored), error=str(error))
    return RedirectResponse("/settings?saved=1", 303)


def _page(agency: Agency, version: str, saved: bool = False, error: str = "") -> Response:
    logo = read_logo(agency.logo, agency.logo.name) if agency.logo and agency.logo.is_file() else None
    return page(
        "settings.html",
        400 if error else 200,
        agency=agency,
        logo=logo,
        instructions="\n".join(agency.instructions or INSTRUCTIONS),
        file=data_folder() / SETTINGS_FILE,
        version=version,
        saved=saved,
        error=error,
    )


def _version(agency: Agency) -> str:
    return hashlib.sha256(agency.model_dump_json().encode()).hexdigest()[:16]


def _filled_in(form: SettingsForm, stored: Agency) -> Agency:
    instructions = [line for line in form.instructions.splitlines() if line.strip()]
    return Agency(
        name=form.name,
        division=form.division,
        address=form.address,
        contact=form.contact,
        logo=None if form.remove_logo else stored.logo,
        reviewer=Reviewer(
            name=form.reviewer_name,
            title=form.reviewer_title,
            phone=form.reviewer_phone,
            email=form.reviewer_email,
        ),
        instructions=[] if tuple(instructions) == INSTRUCTIONS else instructions,
        templates=stored.templates,
    )


def _keep_logo(upload: UploadFile) -> Path:
    """Stored under a name of its own, since issued letters go on using the logo that they had."""
    png = read_logo(io.BytesIO(upload.file.read()), upload.filename or "The logo").png
    path = data_folder() / "logos" / f"{hashlib.sha256(png).hexdigest()[:16]}.png"
    with replacing(path) as draft:
        draft.write_bytes(png)
    return path
