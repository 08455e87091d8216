"""Which entries of a folder are submittals, and whether one has changed."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from plancheck.model.phrasing import natural_order
from plancheck.model.problems import PlancheckError
from plancheck.reading.sources import is_stray

_SUBMITTAL_SUFFIXES = (".pdf", ".dxf", ".dwg", ".zip")
DATABASE = "audit.sqlite"


def list_archive(folder: Path, out: Path) -> tuple[list[Path], list[Path]]:
    """The submittals, and the loose files that are none."""
    if not folder.is_dir():
        raise PlancheckError(f"{folder}: {'is not a folder' if folder.exists() else 'does not exist'}")
    if out.resolve() == folder.resolve():
        raise PlancheckError(f"{out}: is the archive itself. Choose another folder for the results.")
    submittals: list[Path] = []
    others: list[Path] = []
    for entry in sorted(folder.iterdir(), key=lambda entry: (natural_order(entry.name), entry.name)):
        if is_stray(entry.name) or os.path.isfile(entry / DATABASE):  # noqa: PTH113 (never raises)
            continue
        if entry.resolve() == out.resolve():
            continue
        if out.resolve().is_relative_to(entry.resolve()):
            raise PlancheckError(f"{out}: lies inside the submittal {entry.name}. Choose another folder.")
        (submittals if entry.is_dir() or entry.suffix.lower() in _SUBMITTAL_SUFFIXES else others).append(
            entry
        )
    if not submittals:
        raise PlancheckError(f"{folder}: holds no subfolder, ZIP archive or drawing to audit")
    return submittals, others


def files_signature(path: Path) -> str:
    """A hash of names, sizes and times, so that an unchanged archive is passed over without being read."""
    digest = hashlib.sha256()
    for file in sorted(_files(path)):
        with suppress(OSError):
            status = file.stat()
            digest.update(ascii((str(file.relative_to(path)), status.st_size, status.st_mtime_ns)).encode())
    return digest.hexdigest()


def _files(path: Path) -> Iterator[Path]:
    if not path.is_dir():
        yield path
    seen = set()
    for folder, subfolders, names in os.walk(path, followlinks=True):
        if Path(folder).resolve() in seen:  # A link may lead back to a folder above it.
            subfolders.clear()
            continue
        seen.add(Path(folder).resolve())
        yield from (Path(folder, name) for name in names if not is_stray(name))
