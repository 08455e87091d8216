"""What legends and schedules list for each kind of device: maker, model, mounting and count."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from plancheck.layout.levels import levels_in
from plancheck.layout.symbols.entries import LegendEntry
from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Table
from plancheck.radio.cables import cable_legends
from plancheck.radio.devices.device import DeviceKind
from plancheck.radio.devices.kinds import kind_of
from plancheck.radio.devices.legends import legends
from plancheck.radio.equipment.naming import is_model_shaped, kind_named, split_model_cell, tokens
from plancheck.radio.equipment.schedules import cite_cells, role_of
from plancheck.radio.equipment.wording import has, is_blank
from plancheck.radio.language import Wording

_COUNT_CELL = re.compile(r"\(?(\d{1,4})\)?(?: ?(?:ea|each|pcs?|units?|total)\.?)?", re.IGNORECASE)
_COUNT_IN_WORDS = re.compile(
    r"\b(?:qty|quantity|count|total)\b\W*(\d{1,4})\b|\((\d{1,4})(?: total| ea\.?)?\)", re.I
)
_DITTO = ('"', "”", "〃", "''")
_NOT_A_LIST = "calc*|budget|index|abbreviation|revision|monitor*|matrix|load|spare"


@dataclass(frozen=True)
class Row:
    """One entry of a legend or schedule. Parts that it does not give are empty."""

    kind: DeviceKind
    description: str
    evidence: Evidence
    manufacturer: str = ""
    model: str = ""
    mounting: str = ""
    count: int | None = None
    by_level: dict[str, int] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Listing:
    sheet: ReadSheet
    # Whether it draws the symbols.
    is_legend: bool
    rows: tuple[Row, ...]
    evidence: Evidence


@fact
def listings(submittal: Submittal) -> tuple[Listing, ...]:
    """Legends first, the fullest of them leading."""
    found = []
    for legend in legends(submittal):
        rows = [_legend_row(legend.sheet, entry, legend.kinds[entry]) for entry in legend.devices]
        found.append(Listing(legend.sheet, True, tuple(rows), legend.evidence))
    for sheet in submittal.plans:
        drawn = [legend.legend.box for legend in legends(submittal) if legend.sheet is sheet]
        drawn += [
            each.evidence.box
            for each in cable_legends(submittal)
            if each.sheet is sheet and each.dedicated and each.evidence.box
        ]
        for table in sheet.text.tables:
            if table.header and not has(table.title, _NOT_A_LIST) and not any(map(table.box.overlap, drawn)):
                rows = list(_rows_by_level(sheet, table)) or list(_schedule_rows(sheet, table))
                found.append(Listing(sheet, False, tuple(rows), sheet.cite(table.box, table.title)))
    return tuple(listing for listing in found if listing.rows)


def _legend_row(sheet: ReadSheet, entry: LegendEntry, kind: DeviceKind) -> Row:
    columns = list(entry.columns) or [("", entry.description)]
    evidence = sheet.cite(entry.box, " | ".join(text for _, text in columns if text))
    return _row(kind, entry.description, columns, evidence)


def _schedule_rows(sheet: ReadSheet, table: Table) -> Iterator[Row]:
    roles = [role_of(name) for name in table.header]
    if not ({"model", "quantity", "maker"} & set(roles) or any(map(levels_in, table.header))):
        return
    for cells in table.rows:
        columns = list(zip(table.header, (cell.text for cell in cells), strict=False))
        clues = [text for (_, text), role in zip(columns, roles, strict=False) if role == "description"]
        named = next((text for text in [*clues, cells[0].text] if kind_named(text)), "")
        kind = kind_of(named)
        if kind and kind != "other" and not has(named, "spare|future|total|feed|backbone"):
            yield _row(kind, named, columns, cite_cells(sheet, cells))


def _rows_by_level(sheet: ReadSheet, table: Table) -> Iterator[Row]:
    """From a table with a row for each level and a column for each kind."""
    if not has(table.header[0], "level|floor"):
        return
    for column, name in enumerate(table.header):
        kind = kind_of(name)
        counted = [(levels_in(f"LEVEL {row[0].text}"), _count(row[column].text)) for row in table.rows]
        by_level = {levels[0]: count for levels, count in counted if len(levels) == 1 and count is not None}
        if (
            kind
            and by_level
            and all(len(levels) < 2 for levels, _ in counted)
            and not has(name, "db|dbm|dbi|ft|no|id|tag")
        ):
            evidence = cite_cells(sheet, [row[column] for row in table.rows], name)
            yield Row(kind, name, evidence, count=sum(by_level.values()), by_level=by_level)


def _row(kind: DeviceKind, description: str, columns: list[tuple[str, str]], evidence: Evidence) -> Row:
    # A ditto mark gives what the row above does.
    filled = [(label, text) for label, text in columns if text in _DITTO or not is_blank(text)]

    def column(role: str) -> str:
        return next((text for label, text in reversed(filled) if role_of(label) == role), "")

    prose = [text for label, text in filled if role_of(label) not in ("tag", "quantity", "model")]
    maker, model = _maker_and_model(column("model"), prose)
    mounting = next(
        (
            text
            for label, text in filled
            if has(label, "mount*|mtg|mntg|install*|placement|attachment|support")
        ),
        "",
    )
    if not any(has(label, "mount*|mtg") for label, _ in columns):
        mounting = mounting or next((text for text in prose if Wording(text).has("mounting")), "")
    by_level: Counter[str] = Counter()
    for label, text in filled:
        if len(levels := levels_in(label)) == 1 and (on_level := _count(text)) is not None:
            by_level[levels[0]] = on_level
    count = _count(column("quantity"))
    if (
        count is None
        and (worded := _COUNT_IN_WORDS.search(description))
        and not _is_a_part(description, worded)
    ):
        count = int(worded[worded.lastindex or 0])
    if count is None and not any(label for label, _ in columns):
        count = _count(columns[-1][1])
    if count is None and by_level:
        count = by_level.total()
    return Row(kind, description, evidence, column("maker") or maker, model, mounting, count, dict(by_level))


def _is_a_part(description: str, count: re.Match[str]) -> bool:
    """As in "Battery cabinet with (2) 12 V batteries"."""
    return count.start() > 0 and count[2] is not None and description[count.end() :].strip()[:1].isalnum()


def _maker_and_model(model_cell: str, prose: list[str]) -> tuple[str, str]:
    if model_cell:
        maker, models = split_model_cell(model_cell)
        return maker, next(iter(models), "")
    for piece in (piece for text in prose for piece in re.split(r"[,;(]| [-–] ", text)):
        words = [word for word in tokens(piece) if word.lower() not in ("model", "no", "p/n")]
        for at, word in enumerate(words):
            if is_model_shaped(word) or (len(word) > 3 and word[0].isalpha() and word[-1].isdigit() and at):
                before = words[at - 1] if at else ""
                return (before if before.isalpha() and not kind_of(before) else ""), word
    return "", ""


def _count(text: str) -> int | None:
    match = _COUNT_CELL.fullmatch(text.strip())
    return int(match[1]) if match else None
