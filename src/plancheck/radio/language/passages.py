"""Notes, labels and table rows, all as passages with their place."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Cell, Table
from plancheck.radio.language.struck import is_withdrawn
from plancheck.radio.language.tick_boxes import has_tick, ticked_only, unticked_labels
from plancheck.radio.language.wording import Wording

Role = Literal["note", "row", "heading", "index", "abbreviation", "title-block", "data-sheet"]
# A longer passage under "Abbreviations" or "Sheet index" is a note that happens to stand there.
LIST_ENTRY_WORDS = 12
_EMPTY_CELL = re.compile(r"[-–—\s]*")
_PLAIN_HEADER = re.compile(r"(?:item|no|#|note|notes|parameter|value|description|data|field|text)?\W*", re.I)


@dataclass(frozen=True, eq=False)
class Passage:
    """A paragraph, or a table row written as "HEADER: cell; HEADER: cell"."""

    text: str
    sheet: ReadSheet
    box: Box
    role: Role = "note"
    # The heading that it stands under, or its table's title.
    heading: str = ""
    lead_in: str = ""
    confidence: float = 1.0
    # For a row: each filled cell with its column's header.
    fields: tuple[tuple[str, Cell], ...] = ()
    table: Table | None = None
    # The note or row just above it in the same list or table.
    follows: "Passage | None" = field(default=None, repr=False)

    @property
    def evidence(self) -> Evidence:
        return self.sheet.cite(self.box, self.text, self.confidence)

    @property
    def view(self) -> View | None:
        holding = [view for view in self.sheet.drawing.views if view.box.holds(self.box)]
        return min(holding, key=lambda view: view.box.area, default=None)


@fact
def passages(submittal: Submittal) -> tuple[Passage, ...]:
    sheets = (*submittal.plans, *submittal.attachments)
    return tuple(passage for sheet in sheets for passage in sheet_passages(sheet))


def sheet_passages(sheet: ReadSheet) -> Iterator[Passage]:
    last = None
    unticked = unticked_labels(sheet.sheet, sheet.text.paragraphs) if sheet.is_plan else set()
    among_ticks = any(has_tick(line.text) for line in sheet.sheet.lines)
    for paragraph in sheet.text.paragraphs:
        text = ticked_only(paragraph.text, among_ticks)
        is_unticked = paragraph.box in unticked and not Wording(paragraph.heading).has("legend", "symbols")
        if is_unticked or not text or (paragraph.marker and not ticked_only(paragraph.marker, among_ticks)):
            continue
        if is_withdrawn(text):
            continue
        # Numbered notes are notes wherever they stand, even in the title strip.
        role = _role(sheet, paragraph.box, paragraph.heading, text)
        if paragraph.marker and (role == "title-block" or Wording(paragraph.heading).has("notes")):
            role = None
        listed = last and paragraph.heading and last.heading == paragraph.heading
        last = Passage(
            text,
            sheet,
            paragraph.box,
            role or ("heading" if paragraph.is_heading else "note"),
            paragraph.heading,
            paragraph.lead_in,
            paragraph.confidence,
            follows=last if listed else None,
        )
        yield last
    for table in sheet.text.tables:
        yield from _rows(sheet, table, among_ticks)


def _rows(sheet: ReadSheet, table: Table, among_ticks: bool) -> Iterator[Passage]:
    title = table.title or ("SHEET INDEX" if Wording(" ".join(table.header)).has("index-header") else "")
    role = _role(sheet, table.box, title, "") or "row"
    last = None
    for row in map(_ticked_cells, table.rows) if among_ticks else table.rows:
        labelled = zip(table.header or [""] * len(row), row, strict=False)
        fields = tuple((label, cell) for label, cell in labelled if not _EMPTY_CELL.fullmatch(cell.text))
        if fields:
            box = Box.around(cell.box for _, cell in fields)
            confidence = min(cell.confidence for _, cell in fields)
            text = _row_text(table, row, fields)
            last = Passage(text, sheet, box, role, table.title, "", confidence, fields, table, last)
            yield last


def _ticked_cells(row: tuple[Cell, ...]) -> tuple[Cell, ...]:
    """The row without its unticked options, or no row where its only boxes stand alone and empty."""
    cells = tuple(replace(cell, text=ticked_only(cell.text, among_ticks=True)) for cell in row)
    is_emptied = any(old.text and not new.text for old, new in zip(row, cells, strict=True))
    return () if is_emptied and not any(has_tick(cell.text) for cell in row) else cells


def _row_text(table: Table, row: tuple[Cell, ...], fields: tuple[tuple[str, Cell], ...]) -> str:
    cells = [cell.text.strip() for _, cell in fields]
    if all(_PLAIN_HEADER.fullmatch(label) for label in table.header):
        if len(cells) > 1 and cells[0].rstrip(".)").isdecimal():
            return "; ".join(cells[1:])
        if len(row) > 1 and fields[0][1] is row[0]:
            return f"{cells[0].rstrip(':')}: {'; '.join(cells[1:])}".strip()
        return "; ".join(cells)
    labels = ["" if _PLAIN_HEADER.fullmatch(label) else f"{label.rstrip(':')}: " for label, _ in fields]
    return "; ".join(label + cell for label, cell in zip(labels, cells, strict=True))


def _role(sheet: ReadSheet, box: Box, heading: str, text: str) -> Role | None:
    block = sheet.text.title_block.box
    if sheet.is_plan and sheet.kind == "datasheet" and not (block and block.holds(box)):
        return "data-sheet"
    if Wording(heading).has("notes"):
        return None
    if block and sheet.is_plan and block.holds(box) and len(text.split()) <= LIST_ENTRY_WORDS:
        return "title-block"
    if not heading or len(text.split()) > LIST_ENTRY_WORDS:
        return None
    over = Wording(heading)
    if over.has("index-heading"):
        return "index"
    return "abbreviation" if over.has("abbreviations-heading") and not over.has("symbols") else None
