"""The hours of standby power that the plans state."""

import re
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.calculations.battery_loads import ALARM_PERIOD_HOURS
from plancheck.radio.calculations.battery_search import battery_calculations, is_of_another_trade
from plancheck.radio.calculations.lines import words_of
from plancheck.radio.figures import is_asserted, is_followed_by, statements
from plancheck.radio.generator import generator, hour_subjects, is_alternative
from plancheck.radio.language import Clause, Quantity

# "In the elevator machine room" says where the battery is, and not whose.
_PLACE = re.compile(r"(?: \w+)? (?:room|closet|lobby)\b", re.IGNORECASE)
_OWNED_BY = re.compile(r"(?:\w+ )?(?:in|inside|of|for|serving|within)(?: \w+){0,2}", re.IGNORECASE)


@dataclass(frozen=True)
class Standby:
    hours: float
    evidence: Evidence
    # Of battery and generator together, and not of the battery alone.
    combined: bool = False


@fact
def standby_times(submittal: Submittal) -> tuple[Standby, ...]:
    """From notes and schedules, and then from the battery calculations."""
    calculations = [each for each in battery_calculations(submittal) if each.is_understood]
    worked = {id(table) for calculation in calculations for table in calculation.tables}
    has_generator = bool(generator(submittal).present)
    found = [
        Standby(quantity.value, clause.evidence, has_generator and _is_combined(clause, quantity))
        for clause in statements(submittal, "standby-time", "hour", "duration")
        if id(clause.passage.table) not in worked and clause.concerns("standby-time")
        for quantity in clause.quantities("h")
        if _is_standby(clause, quantity)
        and (has_generator or not (clause.has("generator") and is_alternative(clause, quantity)))
    ]
    for calculation in calculations:
        sized_for = [calculation.hours] if calculation.hours else calculation.of("runtime")
        found += [Standby(entry.value, entry.evidence) for entry in sized_for]
    return tuple(found)


def _is_standby(clause: Clause, quantity: Quantity) -> bool:
    if not is_asserted(clause, quantity) or quantity.value <= ALARM_PERIOD_HOURS:
        return False
    if clause.part(quantity).has("low-battery-signal"):
        return False
    part = clause.part(quantity)
    if part.has("trial-or-outage") and not part.has("standby", "capacity", "sized", "provide"):
        return False
    if _is_of_another_trade(clause, quantity):
        return False
    # A sentence that only follows one on the battery must itself speak of running or lasting.
    if not clause.has("standby-time", "lasting") and clause.sentence.strip(" .") != quantity.text:
        return False
    return bool({"standby-time", "combined-supply"} & set(hour_subjects(clause, quantity)))


def _is_of_another_trade(clause: Clause, quantity: Quantity) -> bool:
    """As in "fire alarm batteries" and "the batteries in the exit lights"."""
    part = clause.part(quantity)
    if part.has("amplifier", "radio-system", "bbu"):
        return False
    if clause.passage.table and is_of_another_trade(clause.passage.heading, words_of(clause.passage.table)):
        return True
    batteries = part.find("standby-time")
    others = [
        each for each in part.find("fire-alarm", "other-loads") if not _PLACE.match(part.text, each.end)
    ]
    if not (batteries and others):
        return False
    if others[0].start < batteries[0].start:
        return True
    return any(_OWNED_BY.fullmatch(part.text[battery.end : others[0].start].strip()) for battery in batteries)


def _is_combined(clause: Clause, quantity: Quantity) -> bool:
    if is_followed_by(clause, quantity, "(of|) (standby|) battery", "bbu", "ups"):
        return False
    subjects = set(hour_subjects(clause, quantity))
    return bool(subjects & {"combined-supply", "generator"}) or clause.piece(quantity).has("combined-supply")
