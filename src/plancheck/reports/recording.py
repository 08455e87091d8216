"""Starts a review record from what the checks found."""

import datetime
import hashlib
import re
from dataclasses import asdict, replace

import numpy as np

from plancheck.checks.engine import Result
from plancheck.model.findings import Finding, Project
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet
from plancheck.model.submittal import ReadSheet
from plancheck.reports.record import Basis, Item, Review, SheetEntry
from plancheck.version import __version__

# Control characters and lone surrogates, which Word, Excel and UTF-8 files cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def recorded_sheets(result: Result) -> list[ReadSheet]:
    """The sheets in the record's order. A CAD file beside its own plot is there only where it is cited."""
    cited = {(item.file, item.page) for finding in result.findings for item in finding.evidence}
    submittal = result.submittal
    twins = [
        replace(twin, is_plan=False)
        for twin in submittal.twins
        if (twin.sheet.file, twin.sheet.page) in cited
    ]
    return [*submittal.plans, *submittal.attachments, *twins]


def start_review(result: Result, *, self_check: bool = False) -> Review:
    return Review(
        program=__version__,
        checklist=Basis.model_validate(result.checklist.model_dump(include=set(Basis.model_fields))),
        date=datetime.date.today(),
        self_check=self_check,
        project=Project(**{name: printable(value) for name, value in asdict(result.project).items()}),
        warnings=[printable(warning) for warning in result.warnings],
        problems=[
            replace(problem, file=printable(problem.file), cause=printable(problem.cause))
            for problem in result.submittal.problems
        ],
        sheets=[_entry(sheet) for sheet in recorded_sheets(result)],
        items=[Item(finding=_printable_finding(finding)) for finding in result.findings],
    )


def correct_project(review: Review, values: dict[str, str]) -> None:
    """Put a person's values in the project block."""
    cleaned = {name: " ".join(printable(value).split()) for name, value in values.items()}
    review.project = replace(review.project, **cleaned)
    review.project_corrected = sorted({*review.project_corrected, *cleaned})


def _printable_finding(finding: Finding) -> Finding:
    evidence = tuple(
        replace(
            item,
            file=printable(item.file),
            sheet=item.sheet and printable(item.sheet),
            text=printable(item.text),
            box=item.box and Box(*(round(float(side), 1) for side in item.box)),
            confidence=float(item.confidence),
        )
        for item in finding.evidence
    )
    return replace(finding, found=printable(finding.found), evidence=evidence)


def _entry(read: ReadSheet) -> SheetEntry:
    sheet = read.sheet
    return SheetEntry(
        file=printable(sheet.file),
        page=sheet.page,
        number=read.number and printable(read.number),
        title=read.title and printable(read.title),
        is_plan=read.is_plan,
        width=read.displayed_size[0],
        height=read.displayed_size[1],
        turn=read.turn,
        fingerprint=_fingerprint(sheet),
        has_pictures=bool(sheet.pictures) or sheet.scanned,
    )


def _fingerprint(sheet: Sheet) -> str:
    """The same for the same words and lines in the same places, whatever the file is called."""
    words = sorted((line.text, line.color, *map(round, line.box)) for line in sheet.lines)
    areas = [sheet.box, *sheet.signed_areas, *(picture.box for picture in sheet.pictures)]
    digest = hashlib.sha256(ascii((words, [[round(side) for side in box] for box in areas])).encode())
    linework = sheet.linework
    for values in (np.round(linework.segments), linework.stroke, linework.fill, linework.width):
        digest.update(values.tobytes())
    return digest.hexdigest()[:24]
