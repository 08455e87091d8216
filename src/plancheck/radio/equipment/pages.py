"""Finds the data sheets: attached pages, and parts of plan sheets where one is pasted."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from statistics import median

from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Paragraph, Table
from plancheck.radio.documents import pages_of
from plancheck.radio.equipment.items import EquipmentKind
from plancheck.radio.equipment.naming import is_model_shaped, kind_named, tokens
from plancheck.radio.equipment.wording import has

_PASTED_TITLES = (
    "data sheet|datasheet|cut sheet|cutsheet|product data|spec sheet|specification sheet|technical data"
)
# What a maker prints and a designer does not.
_MAKERS_LABELS = (
    "vswr", "impedance", "weight", "dimension", "temperature", "connector", "noise figure", "humidity",
    "polarization", "frequency range|tuning range", "insertion loss", "wind", "warranty", "pim", "radome",
    "listing|certification|compliance", "power consumption|power handling|power rating", "bend radius",
)  # fmt: skip
FEWEST_MAKERS_LABELS = 3
SMALLEST_PICTURE = 144.0
HEADING_WORDS = 12
HEADING_SIZE = 1.15
# A heading stands in this part of its page, from the top.
HEADING_ZONE = 0.25
# How far above its table the heading of a pasted data sheet may stand, in points.
HEADING_REACH = 150.0


@dataclass(frozen=True, eq=False)
class Page:
    """One page of a data sheet."""

    sheet: ReadSheet
    box: Box
    paragraphs: tuple[Paragraph, ...]
    tables: tuple[Table, ...]

    @cached_property
    def headings(self) -> tuple[Paragraph, ...]:
        """The short lines that say what the page is of: the first few, and those in large letters."""
        lines = self.sheet.sheet.lines
        sizes = [line.size_pt for line in lines if self.box.holds(line.box)]
        large = median(sizes) * HEADING_SIZE if sizes else 0.0
        top = self.box.y0 + self.box.height * HEADING_ZONE
        return tuple(
            paragraph
            for paragraph in sorted(self.paragraphs, key=lambda paragraph: paragraph.box.y0)
            if len(paragraph.text.split()) <= HEADING_WORDS
            and not has(paragraph.text, "compatible|use with|used with|works with|see|requires|replaces")
            and (paragraph.box.y1 <= top or any(lines[line].size_pt >= large for line in paragraph.lines))
        )

    @cached_property
    def kind(self) -> EquipmentKind | None:
        named = [heading for heading in self.headings if kind_named(heading.text)]
        # A maker's name may hold a kind too ("Acme Antenna"), but has fewer words than the product's.
        named.sort(key=lambda heading: len(heading.text.split()) <= 2 and heading is self.headings[0])
        titles = [*(heading.text for heading in named), *(table.title for table in self.tables)]
        return next(filter(None, map(kind_named, titles)), None)


@fact
def data_sheet_pages(submittal: Submittal) -> tuple[Page, ...]:
    pages: list[Page] = []
    others = set(pages_of(submittal, "agreement", "survey", "certificate", "letter"))
    for sheet in submittal.sheets:
        if sheet.is_plan:
            pages += _pasted(sheet)
        elif sheet.kind == "datasheet" or (sheet not in others and _reads_as_data_sheet(sheet)):
            tables = tuple(table for table in sheet.text.tables if not _is_index(table))
            page = Page(sheet, sheet.sheet.box, sheet.text.paragraphs, tables)
            if len(tables) == len(sheet.text.tables) and not _is_headed_as_index(page):
                pages.append(page)
    return tuple(pages)


@fact
def product_indexes(submittal: Submittal) -> tuple[Evidence, ...]:
    """Lists of the products, at the head of the product data."""
    pages = [page.sheet for page in data_sheet_pages(submittal) if not page.sheet.is_plan]
    files = {sheet.sheet.file for sheet in pages}
    return tuple(
        sheet.cite()
        for sheet in submittal.sheets
        if sheet not in pages and _lists_products(sheet, among_data_sheets=sheet.sheet.file in files)
    )


def _lists_products(sheet: ReadSheet, among_data_sheets: bool) -> bool:
    short = [each.text for each in sheet.text.paragraphs if len(each.text.split()) <= HEADING_WORDS]
    titles = [
        title
        for title in (*short, *(table.title for table in sheet.text.tables))
        if has(title, "index|contents")
    ]
    if sheet.is_plan:
        return any(has(title, f"product|{_PASTED_TITLES}") for title in titles)
    models = {word for line in sheet.sheet.lines for word in tokens(line.text) if is_model_shaped(word)}
    if titles or any(map(_is_index, sheet.text.tables)):
        return bool(models) or among_data_sheets
    return among_data_sheets and len(models) > 2


def is_pasted(submittal: Submittal, sheet: ReadSheet, box: Box) -> bool:
    """Whether this place on a plan sheet is the maker's word and not the designer's."""
    return any(page.box.holds(box) for page in _pasted_by_sheet(submittal).get(sheet, ()))


@fact
def _pasted_by_sheet(submittal: Submittal) -> dict[ReadSheet, list[Page]]:
    pasted: dict[ReadSheet, list[Page]] = {}
    for page in data_sheet_pages(submittal):
        if page.sheet.is_plan:
            pasted.setdefault(page.sheet, []).append(page)
    return pasted


def _is_index(table: Table) -> bool:
    listing = has(table.title, "index|contents|bill of material|transmittal|equipment list")
    return listing or any(has(name, "page|pg|tab") for name in table.header)


def _is_headed_as_index(page: Page) -> bool:
    text = " ".join(line.text for line in page.sheet.sheet.lines)
    is_headed = any(has(heading.text, "index|contents") for heading in page.headings)
    return is_headed and _makers_labels(text) < FEWEST_MAKERS_LABELS


def _makers_labels(text: str) -> int:
    return sum(has(text, words) for words in _MAKERS_LABELS)


def _reads_as_data_sheet(sheet: ReadSheet) -> bool:
    """For a page of no known kind: it has a maker's labels, or is headed by a product and gives a model."""
    text = " ".join(line.text for line in sheet.sheet.lines)
    if has(text, f"{_PASTED_TITLES}|specification") or _makers_labels(text) >= FEWEST_MAKERS_LABELS - 1:
        return True
    page = Page(sheet, sheet.sheet.box, sheet.text.paragraphs, sheet.text.tables)
    return page.kind is not None and any(map(is_model_shaped, tokens(text)))


def _pasted(sheet: ReadSheet) -> Iterator[Page]:
    whole = sheet.kind == "datasheet" or has(sheet.title or "", _PASTED_TITLES)
    boxes = _pictured(sheet, 1 if whole else FEWEST_MAKERS_LABELS)
    for table in sheet.text.tables:
        if any(box.holds(table.box) for box in boxes) or has(table.title, "schedule|legend|calc*|budget"):
            continue
        labels = " ".join([*table.header, *(row[0].text for row in table.rows)])
        if whole or has(table.title, _PASTED_TITLES) or _makers_labels(labels) >= FEWEST_MAKERS_LABELS:
            boxes.append(_with_heading(sheet, table))
    if whole and not boxes:
        boxes = _under_model_headings(sheet)
    for box in boxes:
        paragraphs = tuple(paragraph for paragraph in sheet.text.paragraphs if box.holds(paragraph.box))
        yield Page(
            sheet, box, paragraphs, tuple(table for table in sheet.text.tables if box.holds(table.box))
        )


def _pictured(sheet: ReadSheet, fewest_labels: int) -> list[Box]:
    """Pictures whose lettering is a maker's. A scanned sheet is one picture, and is the designer's own."""
    lines = [] if sheet.sheet.scanned else [line for line in sheet.sheet.lines if line.in_image]
    large = [
        picture.box
        for picture in sheet.sheet.pictures
        if min(picture.box.width, picture.box.height) >= SMALLEST_PICTURE
    ]
    return [
        box
        for box in (large if lines else ())
        if _makers_labels(" ".join(line.text for line in lines if box.holds(line.box))) >= fewest_labels
    ]


def _with_heading(sheet: ReadSheet, table: Table) -> Box:
    box = table.box
    above = [
        other.box.y1 for other in sheet.text.tables if _in_column(other.box, box) and other.box.y1 <= box.y0
    ]
    top = max([box.y0 - HEADING_REACH, *above])
    over = [p.box for p in sheet.text.paragraphs if _in_column(p.box, box) and top <= p.box.y0 <= box.y0]
    return Box.around([box, *over])


def _under_model_headings(sheet: ReadSheet) -> list[Box]:
    """On a sheet of data sheets in prose, each runs from a heading with a model down to the next."""
    paragraphs = sorted(sheet.text.paragraphs, key=lambda paragraph: paragraph.box.y0)
    block = sheet.text.title_block.box
    boxes: list[Box] = []
    for paragraph in paragraphs:
        words = tokens(paragraph.text)
        if block and block.holds(paragraph.box):
            continue
        if len(words) <= HEADING_WORDS and any(map(is_model_shaped, words)):
            boxes.append(paragraph.box)
        elif over := [number for number, box in enumerate(boxes) if _in_column(box, paragraph.box)]:
            boxes[over[-1]] = Box.around([boxes[over[-1]], paragraph.box])
    return boxes


def _in_column(first: Box, second: Box) -> bool:
    return first.x0 < second.x1 and second.x0 < first.x1
