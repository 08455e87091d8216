"""The battery calculation."""

from dataclasses import dataclass

from plancheck.checks.comparing import gravest
from plancheck.checks.library.standby_power import TOO_FEW_HOURS, StandbyOptions, in_hours, needed_hours
from plancheck.checks.registry import check
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure, listed, places, quoted
from plancheck.model.submittal import Submittal
from plancheck.radio.battery_unit import rated_draw, scheduled_capacities, unplaced_capacities
from plancheck.radio.calculations.battery import BatteryCalculation
from plancheck.radio.calculations.battery_bank import Bank
from plancheck.radio.calculations.battery_figures import ROUNDING_SHARE
from plancheck.radio.calculations.battery_search import battery_calculations
from plancheck.radio.calculations.battery_slips import slips_in
from plancheck.radio.figures import Figure
from plancheck.radio.generator import generator
from plancheck.radio.language import Wording

# A capacity is not short by a rounding of the last digit.
CAPACITY_SLACK = 0.002


@check("battery-calculation")
def battery_calculation(submittal: Submittal, options: StandbyOptions) -> Verdict:
    """A battery calculation is shown, its arithmetic holds, and the battery lasts the required hours.

    The sum is redone with the designer's own margin. The battery on the schedule and the riser, and the
    amplifier's draw on its data sheet, must bear it out. A form that is not understood goes to a person.
    """
    calculations = battery_calculations(submittal)
    if not calculations:
        return silent("No battery calculation is shown.")
    hours, required = needed_hours(generator(submittal), options)
    # With several batteries, there is no telling which of them a schedule or data sheet speaks of.
    alone = len(calculations) == 1 and calculations[0].unit == "A"
    scheduled, draw = (scheduled_capacities(submittal), rated_draw(submittal)) if alone else ((), None)
    unplaced = () if all(each.bank for each in calculations) else unplaced_capacities(submittal)
    return gravest(
        _Sizing(each, hours, required, scheduled, draw, unplaced).verdict() for each in calculations
    )


@dataclass(frozen=True)
class _Sizing:
    calculation: BatteryCalculation
    required_hours: float
    requirement: str
    scheduled: tuple[Bank, ...]
    draw: Figure | None
    # Capacities that are printed somewhere, but could not be taken as this battery's.
    unplaced: tuple[Evidence, ...]

    @property
    def name(self) -> str:
        return f"The battery calculation on {places([self.calculation.evidence])}"

    @property
    def bank(self) -> Bank | None:
        return self.calculation.bank or min(self.scheduled, key=lambda bank: bank.least, default=None)

    @property
    def hours(self) -> float:
        own = self.calculation.hours
        return max(own.value if own else 0.0, self.required_hours)

    @property
    def evidence(self) -> list[Evidence]:
        return [self.calculation.evidence, *([self.bank.evidence] if self.bank else [])]

    @property
    def result(self) -> str:
        needed = f"{self.calculation.working(self.hours)} is needed"
        if self.bank:
            return f"{needed}; {self._capacity(self.bank.least)} is provided."
        return f"{needed}." if self.unplaced else f"{needed}; no battery size is given."

    def _capacity(self, value: float) -> str:
        return f"{figure(value, 1)} {self.calculation.unit}h"

    def _carries(self, capacity: float) -> bool:
        return capacity >= self.calculation.needed(self.hours) * (1 - CAPACITY_SLACK)

    def verdict(self) -> Verdict:
        if not self.calculation.is_understood:
            return self._not_followed()
        if fault := self._in_working():
            return fault
        if self.bank is None and self.unplaced:
            needed = f"{self.name} needs {self.calculation.working(self.hours)}"
            found = f"{needed}. Confirm the battery's size: {quoted(self.unplaced[0].text)}."
            return undecided(found, (*self.evidence, *self.unplaced))
        if self.bank is None:
            return missing(f"{self.name} is incomplete: {self.result}", self.evidence)
        return (
            self._too_small(self.bank)
            or self._against_schedule(self.bank)
            or self._against_data_sheet(self.bank)
            or self._doubt(self.bank)
            or met(f"{self.name} holds: {self.result}", self.evidence)
        )

    def _not_followed(self) -> Verdict:
        lines, cited = self.calculation.lines, [self.calculation.evidence]
        if not self.calculation.load and any(Wording(line.label).has("cue-placeholder") for line in lines):
            return missing(f"{self.name} is not filled in.", cited)
        return undecided(f"{self.name} is in a form that plancheck could not follow. Redo it by hand.", cited)

    def _in_working(self) -> Verdict | None:
        if slips := [slip for slip in slips_in(self.calculation) if slip.certain]:
            found = f"{self.name} does not hold: {listed(slip.words for slip in slips)}. {self.result}"
            return broken(found, (*(slip.evidence for slip in slips), *self.evidence))
        used = self.calculation.hours
        if used and used.value < self.required_hours:
            found = f"{self.name} uses {in_hours(used.value)}, where {self.requirement}. {self.result}"
            return broken(found, (used.evidence, *self.evidence), TOO_FEW_HOURS)
        return None

    def _too_small(self, bank: Bank) -> Verdict | None:
        if not self._carries(bank.most):
            found = f"{self.name} provides too small a battery: {self.result}"
            if bank.claimed:
                found += f" Batteries in series add volts, so the bank is not {self._capacity(bank.claimed)}."
            return broken(found, self.evidence)
        own_need = self.calculation.stated_need or 0.0
        if bank.most < own_need * (1 - CAPACITY_SLACK):
            found = (
                f"{self.name} calls for {self._capacity(own_need)}, but provides {self._capacity(bank.most)}."
            )
            return broken(found, self.evidence)
        return None

    def _against_schedule(self, bank: Bank) -> Verdict | None:
        # A schedule may give the size of one battery of a string, as the calculation itself does.
        own_sizes = {entry.value for entry in self.calculation.of("provided")}
        small = [
            each for each in self.scheduled if not self._carries(each.most) and each.least not in own_sizes
        ]
        if not small:
            return None
        cited = [each.evidence for each in small]
        found = (
            f"{self.name} relies on {self._capacity(bank.least)}, but {self._capacity(small[0].most)} "
            f"is shown on {places(cited)}. {self.calculation.working(self.hours)} is needed."
        )
        return broken(found, (*cited, bank.evidence))

    def _against_data_sheet(self, bank: Bank) -> Verdict | None:
        load = self.calculation.load or 0.0
        amps = self.calculation.converted(self.draw.value, self.draw.quantity.unit) if self.draw else None
        if not (self.draw and amps and amps > load * (1 + ROUNDING_SHARE)) or self._carries(
            bank.most * load / amps
        ):
            return None
        found = (
            f"{self.name} takes the whole load as {figure(load)} A, but the amplifier alone draws "
            f"{self.draw.quantity.text} ({places([self.draw.evidence])}). At that load "
            f"{self._capacity(self.calculation.needed(self.hours) * amps / load)} is needed; "
            f"{self._capacity(bank.most)} is provided."
        )
        return broken(found, (self.calculation.evidence, self.draw.evidence))

    def _doubt(self, bank: Bank) -> Verdict | None:
        if slips := slips_in(self.calculation):
            return undecided(f"{self.name} may not hold: {slips[0].words}.", [slips[0].evidence])
        if not self._carries(bank.least):
            found = f"{self.name} does not say whether its batteries are in series or in parallel."
            return undecided(f"{found} In series, {self.result}", self.evidence)
        return None
