"""Standby hours, and where the battery is mounted."""

from collections.abc import Sequence

from pydantic import Field

from plancheck.checks.comparing import Limit, held_to, on_sheets, unstated
from plancheck.checks.registry import Options, check
from plancheck.checks.saying import shown
from plancheck.checks.verdict import Verdict, broken, met, undecided
from plancheck.model.phrasing import figure, places
from plancheck.model.submittal import Submittal
from plancheck.radio.battery_unit import battery_heights, on_the_floor
from plancheck.radio.figures import designers_words
from plancheck.radio.generator import Generator, generator
from plancheck.radio.standby import Standby, standby_times

TOO_FEW_HOURS = "standby-too-short"


class StandbyOptions(Options):
    hours: float = Field(gt=0)
    """The hours that the battery must last on its own."""
    with_generator: float | None = Field(default=None, ge=0)
    """The hours of battery that are enough where a generator backs the system. Omit it to give no credit."""
    fuel_hours: float | None = Field(default=None, gt=0)
    """The fuel that the plans must give the generator before it earns that credit."""


def in_hours(value: float) -> str:
    return f"{figure(value)} hour{'' if value == 1 else 's'}"


def needed_hours(backing: Generator, options: StandbyOptions) -> tuple[float, str]:
    """The hours that the battery must last, and the words that say so."""
    fuel = backing.fuel_hours
    if options.with_generator is None:
        needed, why = options.hours, ""
    elif not backing.present:
        needed, why = options.hours, " without a generator"
    elif options.fuel_hours and (fuel or 0) < options.fuel_hours:
        has = "no stated fuel supply" if fuel is None else f"only {in_hours(fuel)} of fuel"
        needed, why = options.hours, f", because the generator has {has}"
    elif fuel is not None and options.hours - fuel > options.with_generator:
        needed, why = options.hours - fuel, f" beside the generator's {in_hours(fuel)}"
    else:
        needed, why = options.with_generator, " with the generator"
    return needed, f"{in_hours(needed)} {'is' if needed == 1 else 'are'} required{why}"


def _stated(times: Sequence[Standby]) -> str:
    return on_sheets((in_hours(time.hours), time.evidence) for time in times)


@check("standby-hours")
def standby_hours(submittal: Submittal, options: StandbyOptions) -> Verdict:
    """Every standby time in the notes, schedules and battery calculations is long enough.

    A generator shortens the battery's share only where the plans put the system on it. Battery and generator
    together, where their hours are stated, must still reach `hours`.
    """
    backing, times = generator(submittal), standby_times(submittal)
    needed, required = needed_hours(backing, options)
    support = (*backing.fuel_evidence, *backing.evidence)
    own = [time for time in times if not time.combined]
    totals = [time for time in times if time.combined]
    if short := [time for time in totals if time.hours < options.hours]:
        found = (
            f"Battery and generator together give {_stated(short)}; {in_hours(options.hours)} are required."
        )
        return broken(found, (time.evidence for time in short))
    if short := [time for time in own if time.hours < needed]:
        enough = [time for time in own if time.hours >= needed]
        found = f"Battery standby is {_stated(short)}; {required}."
        found += f" That contradicts {_stated(enough)}." if enough else ""
        return broken(found, (*(time.evidence for time in (*short, *enough)), *support), TOO_FEW_HOURS)
    evidence = (*(time.evidence for time in times), *support)
    reaches = backing.fuel_hours is not None or any(time.hours >= options.hours for time in times)
    if totals and not own and needed > 0:
        found = (
            f"Battery and generator together give {_stated(totals)}. The battery's own hours are not stated."
        )
        return undecided(found, evidence)
    if not own and (needed > 0 or not reaches):
        return unstated("the hours of battery standby", designers_words(submittal, "standby-time"))
    if needed == 0 and not reaches:
        return undecided(
            f"Battery standby is {_stated(own)}. The generator's hours are not stated.", evidence
        )
    found = f"Standby is {_stated(times)}. " if times else ""
    if backing.present:
        lasts = f" for {in_hours(backing.fuel_hours)}" if backing.fuel_hours else ""
        found += f"A generator backs the system{lasts} ({places(support)})."
    return met(found.strip(), evidence)


class HeightOptions(Options):
    least_in: float = Field(gt=0)
    """The least height of the battery's underside above the floor, in inches."""


@check("battery-height")
def battery_height(submittal: Submittal, options: HeightOptions) -> Verdict:
    """The battery is high enough above the floor, in every note and elevation that gives its height."""
    heights = battery_heights(submittal)
    if standing := on_the_floor(submittal):
        found = shown("the battery stands on the floor", standing)
        return broken(found, (*standing, *(height.evidence for height in heights)))
    return held_to("the battery's height above the floor", heights, Limit("in", least=options.least_in))
