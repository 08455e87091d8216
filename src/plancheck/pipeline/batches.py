"""The work that is done on one file, or on a few of its pages, wherever that work runs."""

import hashlib
import logging
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from plancheck.model.limits import Limits
from plancheck.model.problems import Problem, UnreadableFile
from plancheck.model.sheet import Sheet, Source
from plancheck.model.submittal import ReadSheet
from plancheck.pipeline import cache

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Batch:
    """Some pages of a PDF, or with no pages a whole CAD file. `keys` are the cache's, one for each."""

    source: Source
    pages: tuple[int, ...] = ()
    keys: tuple[str, ...] = ()


def content_hashes(source: Source, limits: Limits) -> list[str]:
    """One for each page of a PDF; one for a whole CAD file."""
    if source.format == "pdf":
        from plancheck.reading.pdf import page_fingerprints

        return page_fingerprints(source, limits)
    try:
        with source.path.open("rb") as file:
            return [hashlib.file_digest(file, "sha256").hexdigest()]
    except OSError as error:
        raise UnreadableFile(source.name, f"cannot be opened ({error.strerror})") from error


def read_batch(
    batch: Batch, siblings: Sequence[Source], limits: Limits, progress: Callable[[str], None]
) -> list[ReadSheet]:
    sheets = []
    for sheet in _sheets(batch, siblings, limits):
        sheets.append(_laid_out(sheet))
        progress(sheets[-1].name)
    groups = [[sheet] for sheet in sheets] if batch.pages else [sheets]
    for key, group in zip(batch.keys, groups, strict=False):
        # What depends on a limit or on another file is read anew each time.
        if not any(each.sheet.problems or each.sheet.references for each in group):
            cache.store(key, group)
    return sheets


def from_cache(key: str, source: Source, page: int | None) -> list[ReadSheet] | None:
    """Cached sheets under this file's name and page, which may not be the ones they were read under."""
    sheets = cache.load(key)
    if sheets is None:
        return None
    return [
        replace(each, sheet=replace(each.sheet, file=source.name, page=page or each.sheet.page))
        for each in sheets
    ]


def _sheets(batch: Batch, siblings: Sequence[Source], limits: Limits) -> Iterable[Sheet]:
    if batch.source.format == "pdf":
        from plancheck.reading.pdf import read_pdf

        return read_pdf(batch.source, batch.pages, limits)
    from plancheck.reading.cad import read_cad

    return read_cad(batch.source, siblings, limits)


def _laid_out(sheet: Sheet) -> ReadSheet:
    from plancheck.layout.analysis import lay_out

    try:
        return lay_out(sheet)
    except Exception as error:
        log.debug("layout failed on %s page %s", sheet.file, sheet.page, exc_info=True)
        cause = f"could not be understood because of a fault in plancheck ({type(error).__name__})"
        problems = (*sheet.problems, Problem(sheet.file, cause, sheet.page))
        return ReadSheet(replace(sheet, problems=problems), is_plan=False)
