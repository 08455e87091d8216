"""Finds the battery calculations, in tables and in prose."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, islice

from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Table
from plancheck.radio.calculations.arithmetic import figures_in
from plancheck.radio.calculations.battery import BatteryCalculation, joined
from plancheck.radio.calculations.battery_neighbours import NOT_CALCULATIONS, completed
from plancheck.radio.calculations.lines import note_lines, table_lines, words_of
from plancheck.radio.equipment.wording import has
from plancheck.radio.figures import designers_sheets, titled_places
from plancheck.radio.language import Clause, Wording, clauses

_LOAD_TITLES = "load|draw|consumption|power budget|power calc*|batt*|standby|backup|bbu|ups|secondary power"
_CAPACITY = re.compile(r"(?<![a-z])(?:ah|k?wh|amp[- ]h\w+)\b", re.IGNORECASE)
_RADIO_LOADS = "bda|amplifier|booster|repeater|bbu"
_FIRE_ALARM_LOADS = "nac|strobe|horn|pull station|smoke detector"


@fact
def battery_calculations(submittal: Submittal) -> tuple[BatteryCalculation, ...]:
    """One for each battery that is sized. One that is not understood is kept, for its place."""
    notes: dict[ReadSheet, list[Clause]] = {}
    for clause in clauses(submittal):
        if clause.passage.role == "note" and clause.passage.table is None:
            notes.setdefault(clause.sheet, []).append(clause)
    found: list[BatteryCalculation] = []
    for sheet in designers_sheets(submittal):
        found += _on_sheet(sheet, notes.get(sheet, []))
    worked = [
        each for each in found if each.is_understood or (each.of("load", "total") and each.of("needed"))
    ]
    named = [each for each in found if _is_title(each.title)]
    places = titled_places(submittal, "battery-calculation")
    titles = [
        BatteryCalculation(place.text, place) for place in places if not is_of_another_trade(place.text)
    ]
    return tuple(worked or named or titles[:1] or islice(_lookalikes(submittal), 1))


def _lookalikes(submittal: Submittal) -> Iterator[BatteryCalculation]:
    """Tables that speak of hours and of the capacity required. With one, a calculation is not absent."""
    for sheet in designers_sheets(submittal):
        for table in sheet.text.tables:
            words = words_of(table)
            is_sizing = (
                _CAPACITY.search(words) and has(words, "requir*|need*|minimum") and has(words, "hour|hr|h")
            )
            is_other = has(table.title, f"{NOT_CALCULATIONS}|schedule|note")
            if is_sizing and not is_other and not is_of_another_trade(table.title, words):
                yield BatteryCalculation(table.title, sheet.cite(table.box, table.title))


def _on_sheet(sheet: ReadSheet, notes: list[Clause]) -> list[BatteryCalculation]:
    pieces = [piece for table in sheet.text.tables for piece in _from_table(sheet, table)]
    pieces = [*pieces, *_from_prose(notes)]
    own = [piece for piece in pieces if not is_of_another_trade(piece.title, *map(words_of, piece.tables))]
    if not pieces:
        # With no title to go by, blocks are a calculation if their arithmetic holds.
        guesses = (completed(each, sheet, notes, ()) for each in _results(sheet))
        return [each for each in guesses if each.holds][:1]
    if sum(piece.is_understood or bool(piece.loads and _is_title(piece.title)) for piece in own) > 1:
        # Each of several may have its hours and its battery in the lines beside it.
        own = [completed(piece, sheet, notes, pieces) for piece in own]
    others = [piece for piece in pieces if piece.is_understood]
    return [completed(each, sheet, notes, others) for each in _assembled(own)]


def _results(sheet: ReadSheet) -> Iterator[BatteryCalculation]:
    for table in sheet.text.tables:
        if not has(table.title, f"{NOT_CALCULATIONS}|schedule") and _CAPACITY.search(words_of(table)):
            piece = _whole_table(sheet, table)
            yield from [piece] if piece.of("needed") else []


def _whole_table(sheet: ReadSheet, table: Table) -> BatteryCalculation:
    lines = tuple(table_lines(sheet, table))
    return BatteryCalculation(table.title, sheet.cite(table.box, table.title), lines, (table,))


def is_of_another_trade(title: str, *contents: str) -> bool:
    """Whether a battery under this title serves the fire alarm, exit lights or the like."""
    words = " ".join([title, *contents])
    is_named = Wording(title).has("fire-alarm", "other-loads") or has(words, _FIRE_ALARM_LOADS)
    return is_named and not Wording(title).has("radio-system") and not has(words, _RADIO_LOADS)


def _is_title(text: str) -> bool:
    return Wording(text).has("battery-calculation")


def _assembled(pieces: list[BatteryCalculation]) -> list[BatteryCalculation]:
    """A table of loads, a table that sizes the battery and a note that names it are one calculation."""
    whole = [piece for piece in pieces if piece.is_understood]
    parts = sorted((piece for piece in pieces if not piece.is_understood), key=lambda piece: not piece.loads)
    if len(whole) != 1:
        named = [part for part in parts if _is_title(part.title)]
        return whole or [joined(parts, main) for main in (named or parts)[:1]]
    (main,) = whole
    loads = [part for part in parts if part.tables and len(part.loads) > 1 >= len(main.loads)]
    sizes = [part for part in parts if not part.loads and not main.bank and part.of("provided")]
    return [joined([*loads, main, *sizes], main)]


def _from_table(sheet: ReadSheet, table: Table) -> Iterator[BatteryCalculation]:
    words = words_of(table)
    is_named, is_of_loads = _is_title(table.title), has(table.title, _LOAD_TITLES)
    gives_load = has(words, "load|draw|current|consumption") and _CAPACITY.search(words)
    if not is_named and (has(table.title, NOT_CALCULATIONS) or not (is_of_loads or gives_load)):
        return
    whole = _whole_table(sheet, table)
    if is_named or (whole.of("load", "total") and (is_of_loads or whole.of("needed", "runtime"))):
        yield from _by_battery(whole)


def _by_battery(whole: BatteryCalculation) -> list[BatteryCalculation]:
    """A table may size several batteries, one to a row or one to a column."""
    if len(whole.of("provided")) < 2:
        return [whole]
    rows = [tuple(row) for _, row in groupby(whole.lines, lambda line: line.row)]
    places = sorted({line.place for line in whole.lines})
    columns = [tuple(line for line in whole.lines if line.place == place) for place in places]
    for split in (rows, columns):
        pieces = (replace(whole, lines=lines) for lines in split if len(lines) > 2)
        separate = [piece for piece in pieces if piece.is_understood and piece.bank]
        if len(separate) > 1:
            return separate
    return [whole]


def _from_prose(notes: list[Clause]) -> Iterator[BatteryCalculation]:
    """Notes that work a sum or stand under its heading, with the other notes that give a capacity."""
    titles = {heading for heading in {clause.passage.heading for clause in notes} if _is_title(heading)}
    sized = [clause for clause in notes if _gives_capacity(clause)]
    worked = {clause.passage for clause in sized if _is_worked(clause)}
    own = [clause for clause in notes if clause.passage in worked or clause.passage.heading in titles]
    if own:
        chosen = {*own, *(clause for clause in sized if worked and not clause.has("branch-circuit"))}
        lines = tuple(note_lines([clause for clause in notes if clause in chosen]))
        first = next((clause for clause in own if clause.passage in worked), own[0])
        yield BatteryCalculation(min(titles, default=""), first.evidence, lines)


def _gives_capacity(clause: Clause) -> bool:
    may = any(stem in ("ah", "ahr", "wh", "kwh", "amp", "amper", "watt") for stem in clause.stems)
    return may and bool(clause.quantities("Ah") or clause.quantities("Wh"))


def _is_worked(clause: Clause) -> bool:
    """Whether the note that gives a capacity also gives the load and the hours that it is for."""
    units = {quantity.unit for quantity in figures_in(clause.passage.text)}
    is_supply = clause.has("branch-circuit", "vac", "charger") and "=" not in clause.text
    return bool(units & {"A", "W"}) and "h" in units and not is_supply
