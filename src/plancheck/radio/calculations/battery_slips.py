"""Finds the figures of a battery calculation that do not follow from the others."""

from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure
from plancheck.radio.calculations.battery import BatteryCalculation
from plancheck.radio.calculations.battery_figures import ROUNDING_SHARE, is_near, sums_in
from plancheck.radio.calculations.battery_loads import total_of, wrong_extensions
from plancheck.radio.calculations.battery_margin import possible_margins
from plancheck.radio.equipment.wording import has

# A need that is labelled so is only a part of the whole.
_SHARES = "per|each|alarm|generator|string"


@dataclass(frozen=True)
class Slip:
    words: str
    evidence: Evidence
    # False for a total that is more than its parts, since a part may not have been read.
    certain: bool = True


def slips_in(calculation: BatteryCalculation) -> list[Slip]:
    """A slip in the working explains those in the results, so these are given only when there is none."""
    return [*_in_loads(calculation), *_in_written_sums(calculation)] or [
        *_in_capacity(calculation),
        *_in_margin(calculation),
        *_in_runtime(calculation),
    ]


def _in_written_sums(calculation: BatteryCalculation) -> Iterator[Slip]:
    for line in calculation.lines:
        for each in sums_in(line):
            if not any(is_near(each.value * scale, each.shown) for scale in _scales(each.shown.unit)):
                true = f"{figure(each.value)} {each.shown.unit}".strip()
                yield Slip(f"{each.working} is {true}, but is shown as {each.shown.text}", line.evidence)


def _scales(unit: str) -> tuple[float, ...]:
    """A sum of bare numbers may be in milliamps, and a share is shown in per cent."""
    return (1, 100) if unit == "%" else (1, 1e-3, 1e3)


def _in_loads(calculation: BatteryCalculation) -> Iterator[Slip]:
    for count, each, shown in wrong_extensions(calculation.entries):
        working = f"{figure(count.value)} × {each.quantity.text}"
        yield Slip(f"{working} is shown as {shown.quantity.text}", shown.evidence)
    total, loads = calculation.total, calculation.loads
    if total is None or total.is_result or len(loads) < 2:
        return
    true = total_of(loads, total.unit, calculation.volts)
    if true and not any(
        is_near(true * margin, total.quantity) for margin in possible_margins(calculation.factors)
    ):
        parts = " + ".join(f"{figure(load.value)} {load.unit}" for load in loads)
        words = f"{parts} is {figure(true)} {total.unit}, but is totalled as {total.quantity.text}"
        yield Slip(words, total.evidence, certain=total.value < true)


def _in_capacity(calculation: BatteryCalculation) -> Iterator[Slip]:
    """A need that is given without its working, and is less than the load times the hours."""
    load, hours, stated = calculation.load, calculation.hours, calculation.stated_need
    if not (load and hours and stated):
        return
    needs = calculation.of("needed")
    base = load * hours.value
    is_by_load = len(needs) == len(calculation.loads) > 1
    if is_by_load:
        stated = sum(calculation.converted(entry.value, entry.unit) or 0.0 for entry in needs)
    largest = max(needs, key=lambda entry: calculation.converted(entry.value, entry.unit) or 0.0)
    if stated < base * (1 - ROUNDING_SHARE) and not is_near(base, largest.quantity):
        unit = calculation.unit
        working = f"{figure(load)} {unit} × {figure(hours.value)} h is {figure(base, 1)} {unit}h"
        yield Slip(f"{working}, but is shown as {figure(stated)} {unit}h", largest.evidence)


def _in_margin(calculation: BatteryCalculation) -> Iterator[Slip]:
    """A last need that falls short of the margin, after a first that is the load times the hours."""
    needs = [entry for entry in calculation.of("needed") if entry.unit == f"{calculation.unit}h"]
    if len(needs) < 2 or not (calculation.load and calculation.hours and calculation.factors):
        return
    *earlier, last = needs
    base = calculation.load * calculation.hours.value
    values = [base * margin for margin in possible_margins(calculation.factors)]
    is_short = last.value < base * min(calculation.factors)
    if not is_short or last.is_result or has(f"{last.line.label} {last.line.column}", _SHARES):
        return
    is_of_margin = any(is_near(value - base, last.quantity) for value in values)
    follows = is_of_margin or any(is_near(value, last.quantity) for value in values)
    if not follows and any(is_near(base, entry.quantity) for entry in earlier):
        working = calculation.working(calculation.hours.value).replace(" = ", " is ")
        words = f"{working}, but is shown as {last.quantity.text}"
        yield Slip(words, last.evidence, certain=last.value < base)


def _in_runtime(calculation: BatteryCalculation) -> Iterator[Slip]:
    load, bank, unit = calculation.load, calculation.bank, calculation.unit
    if not (load and bank):
        return
    for runtime in calculation.of("runtime"):
        if runtime.value > bank.most / load and not is_near(bank.most / load, runtime.quantity):
            working = (
                f"{figure(bank.most)} {unit}h ÷ {figure(load)} {unit} is {figure(bank.most / load, 1)} h"
            )
            yield Slip(f"{working}, but is shown as {runtime.quantity.text}", runtime.evidence)
