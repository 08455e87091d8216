"""A battery calculation, redone: its loads, hours, margin and the capacity provided."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure
from plancheck.model.text_layout import Table
from plancheck.radio.calculations.battery_bank import Bank, bank_of
from plancheck.radio.calculations.battery_figures import (
    ROUNDING_SHARE,
    Entry,
    Part,
    entries_in,
    is_named_need,
    is_near,
)
from plancheck.radio.calculations.battery_loads import Load, read_loads, total_of
from plancheck.radio.calculations.battery_margin import distinct_factors, possible_margins
from plancheck.radio.calculations.lines import Line
from plancheck.radio.equipment.naming import kind_named
from plancheck.radio.equipment.wording import has

USUAL_VOLTS = (24.0, 48.0, 12.0)
_RATINGS = "typ*|idle|quiescent|nominal|average"


@dataclass(frozen=True, eq=False)
class BatteryCalculation:
    title: str
    evidence: Evidence
    lines: tuple[Line, ...] = ()
    tables: tuple[Table, ...] = ()

    @cached_property
    def entries(self) -> list[Entry]:
        return _with_battery([entry for line in self.lines for entry in entries_in(line)])

    def of(self, *parts: Part) -> list[Entry]:
        return [entry for entry in self.entries if entry.part in parts]

    @cached_property
    def volts(self) -> float | None:
        """The system's voltage: the one that a sum divides by, or else the highest."""
        stated = self.of("volts")
        in_sums = [entry for entry in stated if entry.is_operand]
        return max((entry.value for entry in in_sums or stated), default=self._implied_volts())

    def _implied_volts(self) -> float | None:
        """The usual voltage that turns the calculation's own watt-hours into its amp-hours."""
        energies = [entry.value for entry in self.of("needed") if entry.unit == "Wh"]
        charges = [entry.quantity for entry in self.of("needed") if entry.unit == "Ah"]
        pairs = product(USUAL_VOLTS, energies, charges)
        return next((volts for volts, energy, charge in pairs if is_near(energy / volts, charge)), None)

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
        stated = self.of("hours") or [
            entry for entry in self.of("runtime") if not entry.is_result and self._is_borne_out(entry.value)
        ]
        in_sums = [entry for entry in stated if entry.is_operand]
        borne_out = [entry for entry in stated if self._is_borne_out(entry.value)]
        return max(in_sums or borne_out or stated, key=lambda entry: entry.value, default=None)

    def _is_borne_out(self, hours: float) -> bool:
        """Whether a capacity that the calculation calls for follows from these hours."""
        return any(
            math.isclose((self.load or 0.0) * hours * margin, need, rel_tol=ROUNDING_SHARE)
            for entry in self.of("needed")
            if (need := self.converted(entry.value, entry.unit))
            for margin in possible_margins(self.factors)
        )

    @property
    def holds(self) -> bool:
        return bool(self.hours and self._is_borne_out(self.hours.value))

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


def _with_battery(entries: list[Entry]) -> list[Entry]:
    """Where no words name the battery, it is a last, round capacity that no sum leads to."""
    sizes = [entry for entry in entries if entry.unit == "Ah"]
    if len(sizes) < 2 or any(entry.part == "provided" for entry in entries):
        return entries
    *earlier, last = sizes
    margins = possible_margins(distinct_factors([entry for entry in entries if entry.part == "factor"]))
    sources = [*(entry.value for entry in earlier), sum(entry.value for entry in earlier)]
    follows = any(is_near(value * margin, last.quantity) for value in sources for margin in margins)
    is_worked = (
        follows or last.is_result or last.is_operand or has(last.line.label, "total|with|margin|factor")
    )
    if is_worked or last.part != "needed" or last.value % 1 or is_named_need(last):
        return entries
    return [replace(entry, part="provided") if entry is last else entry for entry in entries]


def joined(pieces: Sequence[BatteryCalculation], main: BatteryCalculation) -> BatteryCalculation:
    lines = tuple(line for piece in pieces for line in piece.lines)
    tables = tuple(table for piece in pieces for table in piece.tables)
    return BatteryCalculation(main.title, main.evidence, lines, tables)
