"""The hours of standby power that the plans state."""

from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.calculations.battery_loads import ALARM_PERIOD_HOURS
from plancheck.radio.calculations.battery_search import battery_calculations
from plancheck.radio.figures import is_asserted, statements
from plancheck.radio.generator import generator, hour_subjects, is_alternative
from plancheck.radio.language import Clause, Quantity


@dataclass(frozen=True)
class Standby:
    hours: float
    evidence: Evidence
    # Of battery and generator together, and not of the battery alone.
    combined: bool = False


@fact
def standby_times(submittal: Submittal) -> tuple[Standby, ...]:
    """From notes and schedules, and then from the battery calculations."""
    calculations = battery_calculations(submittal)
    worked = {
        table for calculation in calculations if calculation.is_understood for table in calculation.tables
    }
    found = [
        time
        for clause in statements(
            submittal, "standby-time", "combined-supply", "generator", "hour", "duration"
        )
        if clause.passage.table is None or clause.passage.table not in worked
        for quantity in clause.quantities("h")
        if (time := _standby(submittal, clause, quantity))
    ]
    for calculation in calculations:
        for entry in [calculation.hours] if calculation.hours else calculation.of("runtime"):
            if calculation.is_understood:
                found.append(Standby(entry.value, entry.evidence))
    return tuple(found)


def _standby(submittal: Submittal, clause: Clause, quantity: Quantity) -> Standby | None:
    if not is_asserted(clause, quantity) or quantity.value <= ALARM_PERIOD_HOURS:
        return None
    if not clause.concerns("standby-time") or clause.part(quantity).has("low-battery-signal"):
        return None
    if clause.has("generator") and is_alternative(clause, quantity) and not generator(submittal).present:
        return None
    subjects = set(hour_subjects(clause, quantity))
    if not subjects & {"standby-time", "combined-supply"}:
        return None
    return Standby(
        quantity.value,
        clause.evidence,
        bool(generator(submittal).present) and _is_combined(clause, quantity, subjects),
    )


def _is_combined(clause: Clause, quantity: Quantity, subjects: set[str]) -> bool:
    describes_battery = any(
        mention.start >= quantity.end and not clause.between(quantity, mention)
        for mention in clause.find("battery")
    )
    is_total = bool(subjects & {"combined-supply", "generator"}) or clause.piece(quantity).has(
        "combined-supply"
    )
    return is_total and not describes_battery
