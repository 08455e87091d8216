"""The loads that a battery calculation lists, and their total."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from plancheck.model.findings import Evidence
from plancheck.radio.calculations.battery_figures import Entry, is_near
from plancheck.radio.equipment.naming import kind_named
from plancheck.radio.equipment.wording import has

# A load that lasts no longer is an alarm load, and does not run through the standby time.
ALARM_PERIOD_HOURS = 0.25
_TOTAL_COLUMNS = "total|ext*|subtotal"


@dataclass(frozen=True)
class Load:
    label: str
    # In amps, or in watts; `count` is already multiplied in.
    value: float
    unit: str
    evidence: Evidence

    def in_unit(self, unit: str, volts: float | None) -> float | None:
        if unit == self.unit:
            return self.value
        if not volts:
            return None
        return self.value / volts if unit == "A" else self.value * volts


def rows_of(entries: Sequence[Entry]) -> Iterator[list[Entry]]:
    return (list(row) for _, row in groupby(entries, lambda entry: (entry.evidence, entry.line.label)))


def total_of(loads: Sequence[Load], unit: str, volts: float | None) -> float | None:
    values = [load.in_unit(unit, volts) for load in loads]
    return sum(filter(None, values)) if values and None not in values else None


def read_loads(entries: Sequence[Entry], volts: float | None) -> tuple[list[Load], Entry | None]:
    """The separate loads, which may come in groups with subtotals, and the figure that totals them all."""
    loads: list[Load] = []
    total: Entry | None = None
    # How many of the loads the last total or subtotal came after.
    closed: int | None = None
    for row in rows_of(entries):
        drawn = [entry for entry in row if entry.part in ("load", "total") and not _is_alarm_load(entry, row)]
        if loads and drawn and drawn[0].sizes_battery:
            break
        if len(loads) == 1 and _explains_sum(drawn, entries):
            continue
        for entry, count in _one_for_each_load(drawn, row):
            if entry.part == "total" or _restates(entry, loads, volts):
                if closed is None or closed == len(loads):
                    total = total or entry
                else:
                    total = None if _sums_to(entry, loads[closed:], volts) else entry
                closed = len(loads)
            elif closed is None or (loads and _is_device(entry, row)):
                loads.append(Load(entry.line.label, entry.value * count, entry.unit, entry.evidence))
        if closed is not None and any(entry.part == "needed" for entry in row):
            break
    return loads, total


def _explains_sum(drawn: Sequence[Entry], entries: Sequence[Entry]) -> bool:
    """As "where I = 3.2 A" does after the sum that uses it."""
    first = next(entry for entry in entries if entry.part in ("load", "total"))
    return first.sizes_battery and [entry.value for entry in drawn] == [first.value]


def _is_device(entry: Entry, row: Sequence[Entry]) -> bool:
    """After a total, a row is one more load only if it is counted or names equipment."""
    is_named = kind_named(entry.line.label) not in (None, "battery") and entry.is_row_value
    return is_named or any(other.part == "count" for other in row)


def _sums_to(entry: Entry, loads: Sequence[Load], volts: float | None) -> bool:
    total = total_of(loads, entry.unit, volts)
    return total is not None and is_near(total, entry.quantity)


def _is_alarm_load(entry: Entry, row: Sequence[Entry]) -> bool:
    following = row[row.index(entry) + 1 :][:1]
    is_brief = any(other.unit == "h" and other.value <= ALARM_PERIOD_HOURS for other in following)
    return is_brief or has(entry.line.column, "alarm") or has(entry.line.label, "total alarm|alarm total")


def _one_for_each_load(drawn: list[Entry], row: Sequence[Entry]) -> list[tuple[Entry, float]]:
    """A table's row is one load, however many columns work it out. A sentence may hold several."""
    if not drawn:
        return []
    if results := [entry for entry in drawn if entry.is_result]:
        return [(results[0], 1)]
    if not drawn[0].line.value:
        return [(entry, 1) for entry in drawn]
    last = ([entry for entry in drawn if entry.unit == "A"] or drawn)[-1]
    is_extended = (len(drawn) > 1 and drawn[-2].unit == last.unit) or has(last.line.column, _TOTAL_COLUMNS)
    count = next((entry.value for entry in row if entry.part == "count"), 1)
    return [(last, 1 if is_extended else count)]


def _restates(entry: Entry, loads: Sequence[Load], volts: float | None) -> bool:
    """As "4 A" does after "96 W", or an unlabelled total after its parts."""
    if not _sums_to(entry, loads, volts):
        return False
    if loads[-1].unit != entry.unit:
        return True
    # Two devices may well draw the same.
    return kind_named(entry.line.label) is None and (len(loads) > 1 or has(entry.line.label, "load|current"))


def wrong_extensions(entries: Sequence[Entry]) -> Iterator[tuple[Entry, Entry, Entry]]:
    """Rows whose count times the draw of one is not the row's total: those three figures."""
    for row in rows_of(entries):
        counts = [entry for entry in row if entry.part == "count"]
        drawn = [entry for entry in row if entry.part == "load"]
        for each, total in pairwise(drawn):
            is_pair = counts and each.unit == total.unit and has(total.line.column, _TOTAL_COLUMNS)
            if is_pair and not is_near(counts[0].value * each.value, total.quantity):
                yield counts[0], each, total
