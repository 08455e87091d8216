"""Measured signal strengths: in survey reports, and in tables and callouts on the plans."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from plancheck.layout.levels import levels_in
from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Cell, Table
from plancheck.radio.documents import Document, documents, headline, page_text
from plancheck.radio.language import Wording, parse_quantities

# What a receiver can measure, in dBm below zero.
SIGNAL_RANGE = (20.0, 145.0)
# What a distant site's signal comes to. A link budget's figures are stronger.
OFF_AIR_RANGE = (45.0, 130.0)
# So many such figures in one place are no mere statement of criteria.
MANY_FIGURES = 8
# Fewer figures in a sentence may be a range or a summary.
LISTED_FIGURES = 4
LEVEL = re.compile(r"(?<![\w.])[-−–] ?(\d{2,3}(?:\.\d+)?)(?!\.?\d| ?(?:db\b|ft|%|'))", re.I)
UNSIGNED_LEVEL = re.compile(r"\d{2,3}(?:\.\d+)?")
NO_SIGNAL = re.compile(r"no (?:signal|service|reading)|n/?s|none|nil", re.I)
MEASURE = re.compile(r"\b(?:(?P<peak>peak|pk|max(?:imum)?)|(?P<average>av(?:g|e|erage)|mean))\b", re.I)
PREDICTED = re.compile(
    r"\b(?:proposed|predict\w*|design(?:ed)?|projected|expected|model+ed"
    r"|with (?:the )?(?:das|bda|system)|after)\b",
    re.I,
)
LEVEL_WORD = re.compile(r"\b(?:level|lvl|floor|flr|basement|mezzanine)\b", re.I)
LEVEL_COLUMN = re.compile(r"level|lvl|floor|flr|story", re.I)
# A range in a key to colors, or a limit.
BOUND = re.compile(r"[<>≤≥]|\b(?:to|min|or better)\b", re.I)
UPLINK = re.compile(r"\b(?:ul|up-?link|talk-?(?:in|back))\b", re.I)
NOT_A_READING = re.compile(
    r"\b(?:required|threshold|criteri\w+|target|limit|noise|loss|gain|margin|eirp|erp)\b", re.I
)


@dataclass(frozen=True)
class Reading:
    """One signal strength, with the words that say what it is, nearest first."""

    # Its column's heading and its row's label, or the words of its callout.
    labels: tuple[str, ...]
    # Its table's title, then what its page and its report say at their head.
    context: tuple[str, ...]
    evidence: Evidence
    # "peak", "average", or empty.
    measure: str = ""

    @property
    def is_predicted(self) -> bool:
        title = self.context[0] if not re.search(r"(?i)existing|measured", self.context[0]) else ""
        return any(PREDICTED.search(words) for words in (*self.labels, title))

    @property
    def is_uplink(self) -> bool:
        return any(UPLINK.search(words) for words in self.labels)

    @property
    def frequencies(self) -> tuple[float, ...]:
        """In MHz, from the nearest words that give any."""
        return next(filter(None, map(frequencies_in, (*self.labels, *self.context))), ())

    @property
    def levels(self) -> tuple[str, ...]:
        # A grid area such as "B1" is no basement.
        labels = [words for words in self.labels if LEVEL_WORD.search(words)]
        return next(filter(None, map(levels_in, (*labels, *self.context[:2]))), ())


@lru_cache(maxsize=1024)
def frequencies_in(text: str) -> tuple[float, ...]:
    stated = [found.value for each in parse_quantities(text) if (found := each.to("MHz"))]
    # A column is often headed by the band's bare number.
    bare = re.findall(r"(?<![\w.-])([1-9]\d\d\.\d{3,5}|[1-9]00)(?![\w.,%])", text) if len(text) < 60 else []
    return tuple(stated or map(float, bare))


@fact
def readings(submittal: Submittal) -> tuple[Reading, ...]:
    found: list[Reading] = []
    for document in documents(submittal):
        if document.kind in ("survey", "other", "letter"):
            is_survey = document.kind == "survey" or _reports_measurements(document)
            opening = " ".join(line.text for line in document.sheets[0].sheet.lines[:40])
            for sheet in document.sheets:
                found += _on_sheet(sheet, (headline(sheet), opening), is_survey)
    for sheet in submittal.plans:
        title = sheet.title or ""
        found += _on_sheet(sheet, (title,), Wording(title).has("survey-paper"))
    return tuple(found)


def _off_air_figures(text: str) -> int:
    return sum(OFF_AIR_RANGE[0] <= float(figure) <= OFF_AIR_RANGE[1] for figure in LEVEL.findall(text))


def _reports_measurements(document: Document) -> bool:
    """Whatever its title, a paper that is full of signal strengths and says that they were measured."""
    return _off_air_figures(document.text) >= MANY_FIGURES and Wording(document.text).has(
        "survey-paper", "measured", "measurement", "reading", "recorded", "spectrum analyzer"
    )


@fact
def unread_figures(submittal: Submittal) -> tuple[Evidence, ...]:
    """Pages and tables that are full of what may be signal strengths, none of which became a reading."""
    taken = {(each.evidence.file, each.evidence.page, each.evidence.box) for each in readings(submittal)}
    pages = {(file, page) for file, page, _ in taken}
    found = [
        sheet.cite()
        for document in documents(submittal)
        if document.kind != "datasheet"
        for sheet in document.sheets
        if (sheet.sheet.file, sheet.sheet.page) not in pages
        and _off_air_figures(page_text(sheet)) >= MANY_FIGURES
    ]
    for sheet in submittal.plans:
        for table in sheet.text.tables:
            heading = " ".join([table.title, *table.header])
            cells = " ; ".join(cell.text for row in table.rows for cell in row if not BOUND.search(cell.text))
            is_calculated = (
                NOT_A_READING.search(heading) or PREDICTED.search(heading) or "budget" in heading.lower()
            )
            is_taken = (sheet.sheet.file, sheet.sheet.page, table.box) in taken
            if not (is_calculated or is_taken) and _off_air_figures(cells) >= MANY_FIGURES:
                found.append(sheet.cite(table.box, heading))
    return tuple(found)


def _on_sheet(sheet: ReadSheet, context: tuple[str, ...], is_survey: bool) -> Iterator[Reading]:
    for table in sheet.text.tables:
        words = " ".join([table.title, *table.header, *(row[0].text for row in table.rows[:2])])
        is_measured = Wording(words).has("survey-paper", "survey", "rssi", "measured") or (
            len({found.lastgroup for found in MEASURE.finditer(words)}) == 2
        )
        if is_survey or is_measured or Wording(table.title).has("reading", "measurement"):
            yield from _in_table(_without_false_header(table), sheet, context)
    for paragraph in sheet.text.paragraphs:
        figures = [found for found in LEVEL.finditer(paragraph.text) if _is_signal(found[1])]
        if not figures or Wording(paragraph.text).has("obligation") or NOT_A_READING.search(paragraph.text):
            continue
        is_bare = (len(paragraph.text) < 24 or len(figures) >= LISTED_FIGURES) and not BOUND.search(
            paragraph.text
        )
        is_stated = MEASURE.search(paragraph.text) or Wording(paragraph.text).has("survey-paper", "measured")
        if is_stated or (is_survey and is_bare) or Wording(paragraph.heading).has("survey-paper"):
            views = [view.title for view in sheet.drawing.views if view.box.holds(paragraph.box)]
            heading = " ".join([paragraph.heading, paragraph.lead_in, *views[:1]])
            evidence = sheet.cite(paragraph.box, paragraph.text, paragraph.confidence)
            yield from _in_note(paragraph.text, (heading, *context), evidence)


def _is_signal(figure: str) -> bool:
    return SIGNAL_RANGE[0] <= float(figure) <= SIGNAL_RANGE[1]


def _measures(text: str) -> list[str]:
    return [found.lastgroup or "" for found in MEASURE.finditer(text)]


def _in_note(text: str, context: tuple[str, ...], evidence: Evidence) -> Iterator[Reading]:
    """A note may give several places, each with its figures: "North -70/-74, East -72/-76"."""
    figures = [found for found in LEVEL.finditer(text) if _is_signal(found[1])]
    order = list(dict.fromkeys(_measures(text) or _measures(context[0]))) or [""]
    opening = text[: figures[0].start()]
    start = 0
    for first in range(0, len(figures), len(order)):
        group = figures[first : first + len(order)]
        place = text[start : group[0].start()] if len(figures) > len(order) else LEVEL.sub("", text)
        start = group[-1].end()
        for measure, _ in zip(order, group, strict=False):
            yield Reading((place.strip(),), (f"{context[0]} {opening}", *context[1:]), evidence, measure)


def _without_false_header(table: Table) -> Table:
    """A first row that holds readings is a row like the others."""
    if 2 * sum(bool(_off_air_figures(name)) and not BOUND.search(name) for name in table.header) <= len(
        table.header
    ):
        return table
    return replace(
        table, header=(), rows=(tuple(Cell(name, table.box) for name in table.header), *table.rows)
    )


def _in_table(table: Table, sheet: ReadSheet, context: tuple[str, ...]) -> Iterator[Reading]:
    header = table.header or (tuple(cell.text for cell in table.rows[0]) if table.rows else ())
    section = ""
    for row in table.rows:
        if len(row) > 1 and not any(cell.text for cell in row[1:]) and not LEVEL.search(row[0].text):
            # A row of its own names the level, the band or the zone of the rows under it.
            section = row[0].text
        label = " ".join(
            f"level {cell.text}"
            if LEVEL_COLUMN.fullmatch(name) and not LEVEL_WORD.search(cell.text)
            else cell.text
            for name, cell in zip(header, row, strict=False)
            if cell.text and not _figures(cell.text, name, table.title) and len(cell.text) < 60
        )
        if table.header and re.search(r"(?i)\b(?:level|floor)\b", header[0]) and not levels_in(label):
            label = f"level {label}"
        for name, cell in zip(header, row, strict=False):
            column = name if not LEVEL.search(name) or table.header else ""
            if NOT_A_READING.search(column) or NOT_A_READING.search(row[0].text):
                continue
            measures = _measures(column) or _measures(label) or _measures(cell.text) or _measures(table.title)
            evidence = sheet.cite(table.box, table.title or " ".join(header), cell.confidence)
            # A cell of a grid may name its own place.
            place = label or LEVEL.sub("", cell.text).strip(" :=/")
            for number in range(_figures(cell.text, column, table.title)):
                measure = measures[number] if number < len(measures) else ""
                yield Reading(
                    (column, place), (f"{section} {table.title}".strip(), *context), evidence, measure
                )


def _figures(text: str, column: str, title: str) -> int:
    """How many signal strengths the cell gives. Under a heading in dBm the minus sign may be left off."""
    in_dbm = "dbm" in column.lower() or ("dbm" in title.lower() and MEASURE.search(column))
    parts = [part.strip() for part in text.split("/")]
    if in_dbm and all(map(UNSIGNED_LEVEL.fullmatch, parts)):
        return sum(map(_is_signal, parts))
    if column and NO_SIGNAL.fullmatch(text):
        return 1
    return sum(map(_is_signal, LEVEL.findall(text))) if len(text) < 40 else 0
