"""Renders the documents' templates. An agency's own come first, so all of them run in a sandbox."""

import base64
from functools import lru_cache
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup
from pydantic import BaseModel

from plancheck.model.phrasing import counted, listed, quoted
from plancheck.model.problems import PlancheckError
from plancheck.model.shipped import shipped


class _Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        # A path's methods, and those that Pydantic gives every record, can reach the disk.
        reaches_out = isinstance(obj, Path) or (isinstance(obj, BaseModel) and attr in dir(BaseModel))
        return not reaches_out and super().is_safe_attribute(obj, attr, value)


def render(name: str, own_folder: Path | None, **values: object) -> str:
    if own_folder is None:
        return _environment(None).get_template(name).render(values)
    if not own_folder.is_dir():
        raise PlancheckError(f"{own_folder}: the agency's folder of templates is missing.")
    try:
        # Not remembered, so that a template put in the folder is used at once.
        return _environment.__wrapped__(own_folder).get_template(name).render(values)
    except TemplateSyntaxError as error:
        raise PlancheckError(f"{error.filename}, line {error.lineno}: {error.message}") from None
    except Exception as error:
        # A template is a small program, and can raise anything.
        raise PlancheckError(f"{own_folder / name}: cannot be filled in: {error}") from None


@lru_cache(maxsize=1)
def _environment(own_folder: Path | None) -> ImmutableSandboxedEnvironment:
    folders = [folder for folder in (own_folder, shipped("templates")) if folder]
    environment = _Sandbox(
        loader=FileSystemLoader(folders),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        counted=counted, listed=listed, quoted=quoted, lines=_lines, embedded=_embedded
    )
    return environment


def _lines(text: str) -> Markup:
    return Markup("<br>").join(text.splitlines())


def _embedded(picture: bytes, kind: str) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(picture).decode()}"
