"""A battery calculation, redone: its loads, hours, margin and the capacity provided."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure
from plancheck.model.text_layout import Table
from plancheck.radio.calculations.battery_bank import Bank, bank_of
from plancheck.radio.calculations.battery_figures import ROUNDING_SHARE, Entry, Part, entries_in, is_near
from plancheck.radio.calculations.battery_loads import Load, read_loads, total_of
from plancheck.radio.calculations.battery_margin import distinct_factors, possible_margins
from plancheck.radio.calculations.lines import Line
from plancheck.radio.equipment.naming import kind_named
from plancheck.radio.equipment.wording import has

_RATINGS = "typ*|idle|quiescent|nominal|average"


@dataclass(frozen=True, eq=False)
class BatteryCalculation:
    title: str
    evidence: Evidence
    lines: tuple[Line, ...] = ()
    tables: tuple[Table, ...] = ()

    @cached_property
    def entries(self) -> list[Entry]:
        return [entry for line in self.lines for entry in entries_in(line)]

    def of(self, *parts: Part) -> list[Entry]:
        return [entry for entry in self.entries if entry.part in parts]

    @cached_property
    def volts(self) -> float | None:
        """The system's voltage: the one that a sum divides by, or else the highest."""
        stated = self.of("volts")
        in_sums = [entry for entry in stated if entry.is_operand]
        return max((entry.value for entry in in_sums or stated), default=None)

    @cached_property
    def unit(self) -> str:
        """What the sum is redone in: amps, or watts where no voltage turns them into amps."""
        return "A" if self.volts or any(entry.unit in ("A", "Ah") for entry in self.entries) else "W"

    def converted(self, value: float, unit: str) -> float | None:
        """A load or a capacity in the calculation's own unit."""
        if unit[0] == self.unit:
            return value
        return value / self.volts if self.volts and self.unit == "A" else None

    @cached_property
    def _loads(self) -> tuple[list[Load], Entry | None]:
        loads, total = read_loads(self.entries, self.volts)
        # Untotalled figures for one device, such as its typical and its greatest draw, are not added up.
        is_one_device = len({(kind_named(load.label), load.unit) for load in loads}) == 1
        if total is None and is_one_device and any(has(load.label, _RATINGS) for load in loads):
            return [max(loads, key=lambda load: load.value)], None
        return loads, total

    @property
    def loads(self) -> list[Load]:
        return self._loads[0]

    @property
    def total(self) -> Entry | None:
        return self._loads[1]

    @cached_property
    def load(self) -> float | None:
        """The sum of the separate loads, or the stated total where that is more."""
        stated = self.converted(self.total.value, self.total.unit) if self.total else None
        known = [
            value for value in (stated, total_of(self.loads, self.unit, self.volts)) if value and value > 0
        ]
        # Loads in watts with no voltage leave only the current that the designer goes on with.
        currents = [
            entry.value for entry in self.of("load", "total") if entry.unit == self.unit and entry.value > 0
        ]
        return max(known or currents, default=None)

    @cached_property
    def hours(self) -> Entry | None:
        """The hours that the battery is sized for."""
        stated = self.of("hours")
        in_sums = [entry for entry in stated if entry.is_operand]
        return max(in_sums or stated, key=lambda entry: entry.value, default=None)

    @cached_property
    def factors(self) -> list[float]:
        """Without those that went into the load itself, such as a converter's efficiency."""
        first = self.total or next(iter(self.of("load")), None)
        spent = first.line if first and first.is_result else None
        applied = [
            entry for entry in self.of("factor") if entry.line != spent and not self._is_left_over(entry)
        ]
        return distinct_factors(applied)

    def _is_left_over(self, factor: Entry) -> bool:
        """A margin that closes the calculation is what the battery has to spare, and no factor."""
        results = self.of("provided", "needed", "runtime")
        is_last = len(results) > 1 and self.lines.index(factor.line) > self.lines.index(results[-1].line)
        return is_last and factor.unit == "%" and has(factor.line.label, "margin|spare|reserve|excess")

    @cached_property
    def stated_need(self) -> float | None:
        """The largest capacity that the calculation itself calls for."""
        needs = (self.converted(entry.value, entry.unit) for entry in self.of("needed"))
        return max(filter(None, needs), default=None)

    @cached_property
    def margin(self) -> float:
        """The factors that the calculation's own result bears out, or else all of them."""
        if self.load and self.hours and self.hours.value and self.stated_need and not self.of("usable"):
            ratio = self.stated_need / (self.load * self.hours.value)
            nearest = min(possible_margins(self.factors), key=lambda margin: abs(margin - ratio))
            if nearest > 1 and math.isclose(nearest, ratio, rel_tol=ROUNDING_SHARE):
                return nearest
        return math.prod(self.factors)

    @cached_property
    def bank(self) -> Bank | None:
        # "Battery amp-hours" may label the need as well as the battery.
        provided = [entry for entry in self.of("provided") if not self._is_need(entry)] or self.of(
            "provided"
        )[-1:]
        return bank_of(provided, self.entries, 1.0 if self.unit == "W" else self.volts)

    def _is_need(self, entry: Entry) -> bool:
        base = (self.load or 0.0) * (self.hours.value if self.hours else 0.0)
        is_last = entry.line == self.of("provided")[-1].line
        return not is_last and any(
            is_near(base * margin, entry.quantity) for margin in possible_margins(self.factors)
        )

    @property
    def is_understood(self) -> bool:
        return bool(self.load and (self.hours or self.of("runtime")))

    def needed(self, hours: float) -> float:
        return (self.load or 0.0) * hours * self.margin

    def working(self, hours: float) -> str:
        """ "3.2 A × 12 h × 1.2 = 46.1 Ah"."""
        margin = f" × {figure(self.margin, 3)}" if self.margin > 1 else ""
        share = round(1 / self.margin, 2)
        if (
            share
            and math.isclose(1 / share, self.margin)
            and not math.isclose(round(self.margin, 2), self.margin)
        ):
            margin = f" ÷ {figure(share)}"
        load = f"{figure(self.load or 0.0)} {self.unit}"
        return f"{load} × {figure(hours)} h{margin} = {figure(self.needed(hours), 1)} {self.unit}h"


def joined(pieces: Sequence[BatteryCalculation], main: BatteryCalculation) -> BatteryCalculation:
    lines = tuple(line for piece in pieces for line in piece.lines)
    tables = tuple(table for piece in pieces for table in piece.tables)
    return BatteryCalculation(main.title, main.evidence, lines, tables)
