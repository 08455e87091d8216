"""Measured signal strengths: in survey reports, and in tables and callouts on the plans."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from plancheck.layout.levels import levels_in
from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Table
from plancheck.radio.documents import documents, headline
from plancheck.radio.language import Wording, parse_quantities

# What a receiver can measure, in dBm below zero.
SIGNAL_RANGE = (20.0, 145.0)
LEVEL = re.compile(r"(?<![\w.])[-−–] ?(\d{2,3}(?:\.\d+)?)(?!\.?\d| ?(?:db\b|ft|%|'))", re.I)
UNSIGNED_LEVEL = re.compile(r"\d{2,3}(?:\.\d+)?")
NO_SIGNAL = re.compile(r"no signal|n/?s|none|nil", re.I)
MEASURE = re.compile(r"\b(?:(?P<peak>peak|pk|max(?:imum)?)|(?P<average>av(?:g|e|erage)|mean))\b", re.I)
PREDICTED = re.compile(
    r"\b(?:proposed|predict\w*|design(?:ed)?|projected|expected|model+ed"
    r"|with (?:the )?(?:das|bda|system)|after)\b",
    re.I,
)
LEVEL_WORD = re.compile(r"\b(?:level|lvl|floor|flr|basement|mezzanine)\b", re.I)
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
            opening = " ".join(line.text for line in document.sheets[0].sheet.lines[:40])
            for sheet in document.sheets:
                found += _on_sheet(sheet, (headline(sheet), opening), document.kind == "survey")
    for sheet in submittal.plans:
        title = sheet.title or ""
        found += _on_sheet(sheet, (title,), Wording(title).has("survey-paper"))
    return tuple(found)


def _on_sheet(sheet: ReadSheet, context: tuple[str, ...], is_survey: bool) -> Iterator[Reading]:
    for table in sheet.text.tables:
        words = " ".join([table.title, *table.header, *(row[0].text for row in table.rows[:2])])
        is_measured = Wording(words).has("survey-paper", "survey", "rssi", "measured") or (
            len({found.lastgroup for found in MEASURE.finditer(words)}) == 2
        )
        if is_survey or is_measured or Wording(table.title).has("reading", "measurement"):
            yield from _in_table(table, sheet, context)
    for paragraph in sheet.text.paragraphs:
        figures = [found for found in LEVEL.finditer(paragraph.text) if _is_signal(found[1])]
        if not figures or Wording(paragraph.text).has("obligation") or NOT_A_READING.search(paragraph.text):
            continue
        is_bare = len(paragraph.text) < 24 and not re.search(r"[<>≤≥]|\bto\b", paragraph.text)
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


def _in_table(table: Table, sheet: ReadSheet, context: tuple[str, ...]) -> Iterator[Reading]:
    header = table.header or (tuple(cell.text for cell in table.rows[0]) if table.rows else ())
    for row in table.rows:
        label = " ".join(
            cell.text
            for name, cell in zip(header, row, strict=False)
            if cell.text and not _figures(cell.text, name) and len(cell.text) < 60
        )
        if table.header and re.search(r"(?i)\b(?:level|floor)\b", header[0]) and not levels_in(label):
            label = f"level {label}"
        for name, cell in zip(header, row, strict=False):
            column = name if not LEVEL.search(name) or table.header else ""
            if NOT_A_READING.search(column) or NOT_A_READING.search(row[0].text):
                continue
            measures = _measures(column) or _measures(label) or _measures(cell.text) or _measures(table.title)
            evidence = sheet.cite(table.box, table.title or " ".join(header), cell.confidence)
            for number in range(_figures(cell.text, column)):
                measure = measures[number] if number < len(measures) else ""
                yield Reading((column, label), (table.title, *context), evidence, measure)


def _figures(text: str, column: str) -> int:
    """How many signal strengths the cell gives. Under a heading in dBm the minus sign may be left off."""
    if "dbm" in column.lower() and UNSIGNED_LEVEL.fullmatch(text):
        return int(_is_signal(text))
    if column and NO_SIGNAL.fullmatch(text):
        return 1
    return sum(map(_is_signal, LEVEL.findall(text))) if len(text) < 40 else 0
