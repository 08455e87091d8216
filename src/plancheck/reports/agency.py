"""The agency's letterhead, reviewer block and templates, kept in one settings file."""

import io
import os
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

import platformdirs
import yaml
from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError

from plancheck.model.problems import PlancheckError
from plancheck.reports.files import replacing
from plancheck.reports.recording import printable

SETTINGS_FILE = "agency.yaml"
LOGO_PIXELS = (900, 300)
LOGO_POINTS = (130, 52)

Text = Annotated[str, AfterValidator(lambda text: printable(text).strip())]


class _Settings(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)


class Reviewer(_Settings):
    name: Text = ""
    title: Text = ""
    phone: Text = ""
    email: Text = ""


class Agency(_Settings):
    format: Literal[1] = 1
    name: Text = ""
    division: Text = ""
    address: Text = ""
    contact: Text = ""
    logo: Path | None = None
    reviewer: Reviewer = Field(default_factory=Reviewer)
    # These replace the usual instructions for resubmitting.
    instructions: list[Text] = Field(default_factory=list)
    # A folder whose templates are used in place of the shipped ones of the same name.
    templates: Path | None = None


class Logo(NamedTuple):
    png: bytes
    width: float
    height: float


def data_folder() -> Path:
    chosen = os.environ.get("PLANCHECK_DATA_DIR")
    return Path(chosen) if chosen else platformdirs.user_data_path("plancheck", appauthor=False)


def load_agency(path: Path | None = None) -> Agency:
    """The settings in this file, or else the user's own if there are any."""
    if path is None:
        path = data_folder() / SETTINGS_FILE
        if not path.exists():
            return Agency()
    try:
        agency = Agency.model_validate(yaml.safe_load(path.read_bytes()) or {})
    except OSError as error:
        raise PlancheckError(f"{path}: cannot be read ({error.strerror}).") from None
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise PlancheckError(
            f"{path}{f', line {mark.line + 1}' if mark else ''}: is not valid YAML."
        ) from None
    except ValidationError as error:
        first = error.errors()[0]
        cause = "is not a setting" if first["type"] == "extra_forbidden" else first["msg"].lower()
        raise PlancheckError(f"{path}: {'.'.join(map(str, first['loc'])) or 'settings'}: {cause}.") from None
    agency.logo = agency.logo and path.parent / agency.logo
    agency.templates = agency.templates and path.parent / agency.templates
    return agency


def save_agency(agency: Agency, path: Path) -> None:
    with replacing(path) as draft:
        settings = agency.model_dump(mode="json", exclude_none=True)
        draft.write_text(yaml.safe_dump(settings, sort_keys=False, allow_unicode=True), encoding="utf-8")


def read_logo(source: Path | io.BytesIO, name: str) -> Logo:
    """The picture as a PNG of modest size, with its size on the letter in points."""
    from PIL import Image

    try:
        with Image.open(source, formats=("PNG", "JPEG", "GIF", "BMP")) as opened:
            picture = opened.convert("RGBA")
    except FileNotFoundError:
        raise PlancheckError(f"{name}: the agency's logo is missing.") from None
    except (OSError, ValueError, Image.DecompressionBombError):
        raise PlancheckError(f"{name}: is not a PNG or JPEG picture.") from None
    picture.thumbnail(LOGO_PIXELS)
    stream = io.BytesIO()
    picture.save(stream, "PNG")
    scale = min(LOGO_POINTS[0] / picture.width, LOGO_POINTS[1] / picture.height)
    return Logo(stream.getvalue(), round(picture.width * scale, 1), round(picture.height * scale, 1))
