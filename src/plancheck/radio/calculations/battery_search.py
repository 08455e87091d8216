"""Finds the battery calculations, in tables and in prose."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Table
from plancheck.radio.calculations.arithmetic import figures_in
from plancheck.radio.calculations.battery import BatteryCalculation, joined
from plancheck.radio.calculations.lines import Line, table_lines
from plancheck.radio.equipment.naming import is_tag, tokens
from plancheck.radio.equipment.wording import has
from plancheck.radio.figures import designers_sheets
from plancheck.radio.language import Clause, Wording, clauses

_LOAD_TITLES = "load|draw|consumption|power budget|power calc*|batt*|standby|backup|bbu|ups|secondary power"
_NOT_CALCULATIONS = "legend|index|panel schedule|panelboard|monitor*|alarm|bill of material"


@fact
def battery_calculations(submittal: Submittal) -> tuple[BatteryCalculation, ...]:
    """One for each battery that is sized. One that is not understood is kept, for its place."""
    notes: dict[ReadSheet, list[Clause]] = {}
    for clause in clauses(submittal):
        if clause.passage.role in ("note", "heading") and (clause.passage.table is None):
            notes.setdefault(clause.sheet, []).append(clause)
    found: list[BatteryCalculation] = []
    for sheet in designers_sheets(submittal):
        pieces = [piece for table in sheet.text.tables for piece in _from_table(sheet, table)]
        found += _assembled([*pieces, *_from_prose(notes.get(sheet, []))])
    understood = [calculation for calculation in found if calculation.is_understood]
    return tuple(
        calculation
        for calculation in found
        if calculation in understood or _stands_alone(calculation, understood)
    )


def _stands_alone(piece: BatteryCalculation, understood: list[BatteryCalculation]) -> bool:
    is_named = Wording(piece.title).has("battery-calculation")
    is_worked = piece.of("load", "total") and piece.of("needed")
    return bool(is_named or is_worked) and (not understood or bool(is_worked))


def _assembled(pieces: list[BatteryCalculation]) -> list[BatteryCalculation]:
    """A table of loads, a table that sizes the battery and a note that names it are one calculation."""
    whole = [piece for piece in pieces if piece.is_understood]
    parts = sorted((piece for piece in pieces if not piece.is_understood), key=lambda piece: not piece.loads)
    if len(whole) == 1:
        loads = [part for part in parts if part.tables and len(part.loads) > 1 and len(whole[0].loads) <= 1]
        rest = [
            part
            for part in parts
            if not part.loads and (part.of("provided") and not whole[0].bank or part.of("factor"))
        ]
        return [joined([*loads, *whole, *rest], whole[0])]
    return whole or ([joined(parts, parts[0])] if parts else [])


def _from_table(sheet: ReadSheet, table: Table) -> Iterator[BatteryCalculation]:
    words = " ".join([table.title, *table.header, *(cell.text for row in table.rows for cell in row)])
    is_named = Wording(table.title).has("battery-calculation")
    may_be = (
        has(table.title, _LOAD_TITLES)
        or has(words, "ah|amp hour|wh")
        or "ah" in words.lower()
        and has(words, "load")
    )
    if not is_named and (not may_be or has(table.title, _NOT_CALCULATIONS)):
        return
    lines = table_lines(sheet, table)
    whole = BatteryCalculation(table.title, sheet.cite(table.box, table.title), tuple(lines), (table,))
    is_sizing = whole.of("load", "total") and (
        has(table.title, _LOAD_TITLES) or whole.of("needed", "runtime") and has(words, "load|draw|current")
    )
    if not (is_named or is_sizing):
        return
    rows = [replace(whole, lines=tuple(row)) for _, row in groupby(lines, lambda line: line.row)]
    places = sorted({line.place for line in lines if any(map(is_tag, tokens(line.column)))})
    columns = [replace(whole, lines=tuple(line for line in lines if line.place == place)) for place in places]
    for split in (rows, columns):
        separate = [piece for piece in split if piece.is_understood and piece.bank]
        if len(separate) > 1:
            yield from separate
            return
    yield whole


def _from_prose(notes: list[Clause]) -> Iterator[BatteryCalculation]:
    worked = {clause.passage for clause in notes if _is_worked(clause)}
    chosen = [
        clause
        for clause in notes
        if clause.passage in worked
        or Wording(clause.passage.heading).has("battery-calculation")
        or (clause.passage.role == "heading" and clause.has("battery-calculation"))
        or (worked and _supplies_a_figure(clause))
    ]
    if chosen:
        first = next((clause for clause in chosen if clause.passage in worked), chosen[0])
        title = next(
            (
                text
                for text in (first.passage.heading, first.text)
                if Wording(text).has("battery-calculation")
            ),
            "",
        )
        lines = tuple(Line(clause.sentence, "", "", clause.evidence) for clause in chosen)
        yield BatteryCalculation(title, first.evidence, lines)


def _is_worked(clause: Clause) -> bool:
    """Whether a note gives both a capacity and the load that it is for."""
    if not clause.quantities("Ah") and not clause.quantities("Wh"):
        return False
    found = figures_in(clause.passage.text)
    is_supply = clause.has("branch-circuit", "vac", "charger")
    return (
        any(quantity.unit in ("A", "W") for quantity in found)
        and any(quantity.unit == "h" for quantity in found)
        and (not is_supply or "=" in clause.text)
    )


def _supplies_a_figure(clause: Clause) -> bool:
    return bool(clause.quantities("Ah")) and clause.passage.role == "note"
