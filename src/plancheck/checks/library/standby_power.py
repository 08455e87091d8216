"""Standby hours, the battery calculation and where the battery is mounted."""

from pydantic import Field

from plancheck.checks.comparing import held_to, quote, unstated
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure, listed, places, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.battery_unit import battery_heights, on_the_floor, rated_draw, scheduled_capacities
from plancheck.radio.calculations.battery import BatteryCalculation
from plancheck.radio.calculations.battery_figures import ROUNDING_SHARE
from plancheck.radio.calculations.battery_slips import slips_in
from plancheck.radio.calculations.battery_bank import Bank
from plancheck.radio.calculations.battery_search import battery_calculations
from plancheck.radio.figures import designers_words
from plancheck.radio.generator import Generator, generator
from plancheck.radio.standby import Standby, standby_times

TOO_FEW_HOURS = "standby-too-short"
# A capacity is not short by a rounding of the last digit.
CAPACITY_SLACK = 0.002


class StandbyOptions(Options):
    hours: float = Field(gt=0)
    """The hours that the battery must last on its own."""
    with_generator: float | None = Field(default=None, ge=0)
    """The hours of battery that are enough where a generator backs the system. Leave it out to give no credit."""
    fuel_hours: float | None = Field(default=None, gt=0)
    """The fuel that the plans must give the generator before it earns that credit."""


def _hours(value: float) -> str:
    return f"{figure(value)} hour{'' if value == 1 else 's'}"


def _needed_hours(backing: Generator, options: StandbyOptions) -> tuple[float, str]:
    """The hours that the battery must last, and why."""
    if options.with_generator is None:
        return options.hours, ""
    if not backing.present:
        return options.hours, " without a generator"
    fuel = backing.fuel_hours
    if options.fuel_hours and (fuel or 0) < options.fuel_hours:
        has_fuel = (
            "the generator's fuel supply is not stated"
            if fuel is None
            else f"the generator has {_hours(fuel)} of fuel"
        )
        return options.hours, f", because {has_fuel} and credit for it takes {_hours(options.fuel_hours)}"
    if fuel is not None and options.hours - fuel > options.with_generator:
        return options.hours - fuel, f" beside the generator's {_hours(fuel)}"
    return options.with_generator, " with the generator"


def _stated(times: list[Standby]) -> str:
    values = dict.fromkeys(time.hours for time in times)
    return listed(
        f"{_hours(value)} on {places(t.evidence for t in times if t.hours == value)}" for value in values
    )


@check("standby-hours")
def standby_hours(submittal: Submittal, options: StandbyOptions) -> Verdict:
    """Every standby time in the notes, schedules and battery calculations is long enough.

    A generator shortens the battery's share only where the plans put the system on it. Battery and generator
    together, where their hours are stated, must still reach `hours`.
    """
    backing, times = generator(submittal), standby_times(submittal)
    needed, why = _needed_hours(backing, options)
    support = (*backing.fuel_evidence, *backing.evidence)
    own = [time for time in times if not time.combined]
    totals = [time for time in times if time.combined]
    if short := [time for time in totals if time.hours < options.hours]:
        found = f"Battery and generator together give {_stated(short)}; {_hours(options.hours)} are required."
        return broken(found, (time.evidence for time in short))
    if short := [time for time in own if time.hours < needed]:
        found = f"Battery standby is {_stated(short)}; {_hours(needed)} are required{why}."
        enough = [time for time in own if time.hours >= needed]
        found += f" That contradicts {_stated(enough)}." if enough else ""
        return broken(found, (*(time.evidence for time in (*short, *enough)), *support), TOO_FEW_HOURS)
    reaches = any(time.hours >= options.hours for time in times) or backing.fuel_hours is not None
    if not own and (needed > 0 or not reaches):
        if totals:
            found = f"Battery and generator together give {_stated(totals)}, but the battery's own hours are not stated."
            return undecided(found, (time.evidence for time in totals))
        return unstated("the hours of battery standby", designers_words(submittal, "standby-time"))
    evidence = (*(time.evidence for time in times), *support)
    if not reaches and options.with_generator == 0:
        return undecided(
            f"Battery standby is {_stated(own)}, and the generator's hours are not stated.", evidence
        )
    found = (
        f"Standby is {_stated(own or totals)}"
        if times
        else f"The generator runs {_hours(backing.fuel_hours or 0)}"
    )
    return met(
        f"{found}{f', with a generator ({places(backing.evidence)})' if backing.present else ''}.", evidence
    )


@check("battery-calculation")
def battery_calculation(submittal: Submittal, options: StandbyOptions) -> Verdict:
    """A battery calculation is shown, its arithmetic holds, and the battery carries the load for the required hours.

    The sum is redone with the designer's own margin. The battery on the schedule and the riser, and the
    amplifier's draw on its data sheet, must bear it out. A calculation whose form is not understood goes to a person.
    """
    calculations = battery_calculations(submittal)
    if not calculations:
        return silent("No battery calculation is shown.")
    needed, why = _needed_hours(generator(submittal), options)
    verdicts = [
        _judge(submittal, calculation, needed, why, len(calculations) == 1) for calculation in calculations
    ]
    worst = next(
        outcome
        for outcome in ("broken", "missing", "undecided", "met")
        if any(v.outcome == outcome for v in verdicts)
    )
    chosen = [verdict for verdict in verdicts if verdict.outcome == worst]
    found = " ".join(dict.fromkeys(verdict.found for verdict in chosen))
    return Verdict(
        chosen[0].outcome, found, tuple(place for each in chosen for place in each.evidence), chosen[0].cause
    )


def _judge(
    submittal: Submittal, calculation: BatteryCalculation, needed: float, why: str, alone: bool
) -> Verdict:
    name = f"The battery calculation on {places([calculation.evidence])}"
    if not calculation.is_understood:
        if (
            any(line.value == "" and "TBD" in line.label.upper() for line in calculation.lines)
            and not calculation.load
        ):
            return missing(f"{name} is not filled in.", [calculation.evidence])
        return undecided(
            f"{name} is in a form that plancheck could not follow. Redo it by hand.", [calculation.evidence]
        )
    scheduled = scheduled_capacities(submittal) if alone and calculation.unit == "A" else ()
    bank = calculation.bank or min(scheduled, key=lambda each: each.least, default=None)
    used = calculation.hours.value if calculation.hours else needed
    hours = max(used, needed)
    provided = f"{figure(bank.least)} {calculation.unit}h is provided" if bank else "no battery size is given"
    result = f"{calculation.working(hours)} is needed; {provided}."
    evidence = (calculation.evidence, *([bank.evidence] if bank else []))
    if slips := [slip for slip in slips_in(calculation) if slip.certain]:
        found = f"{name} does not hold: {listed(slip.words for slip in slips)}. {result}"
        return broken(found, (*(slip.evidence for slip in slips), *evidence))
    if calculation.hours and used < needed:
        found = f"{name} uses {_hours(used)}, where {_hours(needed)} are required{why}. {result}"
        return broken(found, (calculation.hours.evidence, *evidence), TOO_FEW_HOURS)
    if bank is None:
        return missing(
            f"{name} does not give the capacity of the battery provided. {calculation.working(hours)} is needed.",
            evidence,
        )
    need = calculation.needed(hours) * (1 - CAPACITY_SLACK)
    if bank.most < need:
        wiring = (
            f" Batteries in series add volts and not amp-hours, so the bank is not {figure(bank.claimed)} Ah."
            if bank.claimed
            else ""
        )
        return broken(f"{name} provides too small a battery: {result}{wiring}", evidence)
    return (
        _doubt(name, calculation, bank, need, result)
        or _cross_check(submittal, calculation, bank, hours, scheduled)
        or met(f"{name} holds: {result}", evidence)
    )


def _doubt(
    name: str, calculation: BatteryCalculation, bank: Bank, need: float, result: str
) -> Verdict | None:
    evidence = (calculation.evidence, bank.evidence)
    own_need = calculation.stated_need or 0.0
    if bank.most < own_need * (1 - CAPACITY_SLACK):
        found = f"{name} calls for {figure(own_need)} {calculation.unit}h, but provides {figure(bank.most)} {calculation.unit}h."
        return broken(found, evidence)
    if slips := slips_in(calculation):
        return undecided(f"{name} may not hold: {slips[0].words}.", [slips[0].evidence])
    if bank.least < need:
        return undecided(
            f"{name} does not say whether its batteries are in series or in parallel. In series, {result}",
            evidence,
        )
    return None


def _cross_check(
    submittal: Submittal,
    calculation: BatteryCalculation,
    bank: Bank,
    hours: float,
    scheduled: tuple[Bank, ...],
) -> Verdict | None:
    need = calculation.needed(hours)
    sized = f"The calculation on {places([calculation.evidence])} relies on {figure(bank.least)} Ah"
    if small := [
        each
        for each in scheduled
        if each.most < need * (1 - CAPACITY_SLACK)
        and each.least not in {e.value for e in calculation.of("provided")}
    ]:
        shown = f"{figure(small[0].most)} Ah is shown on {places(each.evidence for each in small)}"
        return broken(
            f"{sized}, but {shown}. {calculation.working(hours)} is needed.",
            (*(each.evidence for each in small), bank.evidence),
        )
    draw = rated_draw(submittal)
    amps = calculation.converted(draw.value, draw.quantity.unit) if draw and calculation.unit == "A" else None
    load = calculation.load or 0.0
    if (
        draw
        and amps
        and len(battery_calculations(submittal)) == 1
        and amps > load * (1 + ROUNDING_SHARE)
        and need * amps / load > bank.most
    ):
        found = (
            f"{sized} and a load of {figure(load)} A, but the amplifier's data sheet ({places([draw.evidence])}) gives "
            f"{draw.quantity.text}. At that load {figure(need * amps / load, 1)} Ah is needed."
        )
        return broken(found, (calculation.evidence, draw.evidence))
    return None


class HeightOptions(Options):
    least_in: float = Field(gt=0)
    """The least height of the battery's underside above the floor, in inches."""


@check("battery-height")
def battery_height(submittal: Submittal, options: HeightOptions) -> Verdict:
    """The battery is mounted high enough above the floor, in every note and elevation that gives its height."""
    heights = battery_heights(submittal)
    limit = f"at least {figure(options.least_in)} in is required"
    standing: tuple[Evidence, ...] = on_the_floor(submittal)
    if standing:
        found = sentence(f"the battery stands on the floor: {quote(standing[0])}")
        return broken(found, (*standing, *(height.evidence for height in heights)))
    if not heights:
        return unstated("the battery's height above the floor")
    what = "the battery's height above the floor"
    return held_to(
        what,
        heights,
        lambda each: each.value >= options.least_in,
        limit,
        lambda each: f"{figure(each.value)} in",
    )
