"""The attachments of a submittal, page by page, gathered into the documents that they make up."""

import re
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.language import Wording

DocumentKind = Literal["datasheet", "index", "agreement", "survey", "certificate", "letter", "other"]

HEADLINE_RATIO = 1.15
HEADLINE_LINES = 4
# A letterhead and a title, which may be set smaller than the headings under them.
OPENING_LINES = 2
# A certificate is a few lines long; a longer page only mentions one.
CERTIFICATE_WORDS = 350
# What a certificate may be of without being a person's.
NO_CREDENTIALS = ("calibration", "insurance", "compliance", "conformance", "occupancy")
SUBJECT_LINE = re.compile(r"(?:re|subject|subj|regarding) ?:", re.I)
FURTHER_PAGE = re.compile(r"page (?:[2-9]|\d\d)\b", re.I)


@dataclass(frozen=True, eq=False)
class Document:
    kind: DocumentKind
    sheets: tuple[ReadSheet, ...]

    @cached_property
    def title(self) -> str:
        """The large lines and the subject line of its first page."""
        return headline(self.sheets[0])

    @cached_property
    def text(self) -> str:
        return " ".join(map(page_text, self.sheets))

    def cite(self) -> Evidence:
        first = self.sheets[0]
        lines = _headline_lines(first)
        if not lines:
            return first.cite()
        return first.cite(
            Box.around(line.box for line in lines), self.title, max(line.confidence for line in lines)
        )


@fact
def documents(submittal: Submittal) -> tuple[Document, ...]:
    found: list[Document] = []
    for sheet in submittal.attachments:
        kind = _kind(sheet)
        if found and _continues(found[-1], sheet, kind):
            found[-1] = Document(found[-1].kind, (*found[-1].sheets, sheet))
        else:
            found.append(Document(kind, (sheet,)))
    return tuple(found)


def pages_of(submittal: Submittal, *kinds: DocumentKind) -> list[ReadSheet]:
    return [sheet for document in documents(submittal) if document.kind in kinds for sheet in document.sheets]


def page_text(sheet: ReadSheet) -> str:
    paragraphs = [paragraph.text for paragraph in sheet.text.paragraphs]
    tables = [
        " ".join([table.title, *table.header, *(cell.text for row in table.rows for cell in row)])
        for table in sheet.text.tables
    ]
    return " ".join([*paragraphs, *tables])


def headline(sheet: ReadSheet) -> str:
    return " ".join(line.text for line in _headline_lines(sheet))


def _headline_lines(sheet: ReadSheet) -> list[TextLine]:
    lines = sheet.sheet.lines
    if not lines:
        return []
    body = median(line.size_pt for line in lines for _ in line.text.split() or [""])
    large = sorted(
        (line for line in lines if line.size_pt >= HEADLINE_RATIO * body), key=lambda line: -line.size_pt
    )
    opening = sorted(large, key=lambda line: line.box.y0)[:OPENING_LINES]
    chosen = [*large[:HEADLINE_LINES], *opening] or [line for line in lines if line.bold][:2] or lines[:1]
    return [line for line in lines if line in chosen or SUBJECT_LINE.match(line.text)]


def _kind(sheet: ReadSheet) -> DocumentKind:
    title = Wording(headline(sheet))
    if title.has("agreement-paper", "agreement") and not title.has("request", "application", "warranty"):
        return "agreement"
    if title.has("survey-paper", "survey"):
        return "survey"
    if sheet.kind == "datasheet":
        return "datasheet"
    if title.has("contents-paper"):
        return "index"
    body = page_text(sheet)
    is_short = len(body.split()) <= CERTIFICATE_WORDS
    short_lines = [line.text for line in sheet.sheet.lines if len(line.text) < 40]
    has_subject = any(SUBJECT_LINE.match(line.text) for line in sheet.sheet.lines)
    if has_subject or any(Wording(text).has("letter-paper") for text in short_lines):
        return "letter"
    if title.has(*NO_CREDENTIALS):
        return "other"
    if is_short and (
        title.has("certificate-paper")
        or Wording(body).has("certifies that", "has completed", "operator-license")
    ):
        return "certificate"
    return "other"


def _continues(document: Document, sheet: ReadSheet, kind: DocumentKind) -> bool:
    last = document.sheets[-1].sheet
    if (last.file, last.page + 1) != (sheet.sheet.file, sheet.sheet.page) or document.kind == "certificate":
        return False
    if any(FURTHER_PAGE.match(line.text) for line in sheet.sheet.lines) and kind in (document.kind, "letter"):
        return kind != "datasheet"
    if kind == "other":
        return document.kind != "index"
    closes_it = kind == "letter" and not any(SUBJECT_LINE.match(line.text) for line in sheet.sheet.lines)
    return kind == document.kind == "survey" or (
        closes_it and document.kind in ("agreement", "survey", "letter")
    )
