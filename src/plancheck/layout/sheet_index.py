"""The list of sheets that a drawing set gives of itself."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from plancheck.layout.text.title_words import number_likeness
from plancheck.model.geometry import Box
from plancheck.model.submittal import ReadSheet
from plancheck.model.text_layout import Table

INDEX_TITLE = re.compile(
    r"\b(?:(?:sheet|drawing|dwg|plan)s?\.? (?:index|list|schedule"
    r"|register)|(?:index|list|schedule) (?:of|to) "
    r"(?:sheets|drawings|plans))\b|^index$",
    re.I,
)
NUMBER_COLUMN = re.compile(r"(?:sheet|sht|drawing|dwg)\.? ?(?:no\.?|number|#)?", re.I)
TITLE_COLUMN = re.compile(r"\b(?:title|name|description|contents?)\b", re.I)
LISTED_SHEET = re.compile(r"(?<!\S)([A-Z]{1,4}[-.]?\d{1,4}(?:[.-]\d{1,3})?[A-Z]?)\s[-–:\s]*(?=[A-Za-z0-9])")
NAMED_SHEET = re.compile(r"([A-Z]{2,5}) [-–] ")


@dataclass(frozen=True)
class IndexEntry:
    number: str
    title: str
    # The sheet that carries the index, and the entry's place on it.
    sheet: ReadSheet
    box: Box
    confidence: float = 1.0


def number_key(number: str) -> str:
    """What "E-101", "E 101" and "e101" share. The point stays, since E1.01 and E10.1 are two sheets."""
    return re.sub(r"[\s_–—-]", "", number.upper())


def sheet_index(sheets: Sequence[ReadSheet]) -> list[IndexEntry]:
    entries: dict[str, IndexEntry] = {}
    for sheet in sheets:
        if sheet.is_plan:
            tabled = [entry for table in sheet.text.tables for entry in _from_table(table, sheet)]
            for entry in tabled or _from_list(sheet):
                entries.setdefault(number_key(entry.number), entry)
    return list(entries.values())


def _from_table(table: Table, sheet: ReadSheet) -> Iterator[IndexEntry]:
    named = [n for n, name in enumerate(table.header) if NUMBER_COLUMN.fullmatch(name)]
    titles = [n for n, name in enumerate(table.header) if TITLE_COLUMN.search(name)]
    if not table.rows or not (INDEX_TITLE.search(table.title) or (named and titles and not table.title)):
        return
    likeness = [
        sum(number_likeness(cell.text) for cell in column) for column in zip(*table.rows, strict=True)
    ]
    best = max(likeness)
    # A long index is set in several pairs of columns.
    for column in (n for n, score in enumerate(likeness) if score and score >= best / 2):
        if named and column not in named and likeness[column] < best:
            continue
        title = next((n for n in titles if n > column), titles[0] if titles else (column + 1) % len(likeness))
        for row in table.rows:
            number = row[column]
            if number_likeness(number.text) and row[title].text:
                box = Box.around([number.box, row[title].box])
                yield IndexEntry(number.text, row[title].text, sheet, box, number.confidence)


def _from_list(sheet: ReadSheet) -> Iterator[IndexEntry]:
    for paragraph in sheet.text.paragraphs:
        if INDEX_TITLE.search(paragraph.heading):
            for line in (sheet.sheet.lines[number] for number in paragraph.lines):
                if listed := LISTED_SHEET.match(line.text) or NAMED_SHEET.match(line.text):
                    yield IndexEntry(listed[1], line.text[listed.end() :], sheet, line.box, line.confidence)
