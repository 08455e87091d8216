"""The amplifier's gains, and the isolation between the donor antenna and the indoor antennas."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.calculations.link_budget import link_budgets
from plancheck.radio.equipment import equipment_of
from plancheck.radio.figures import is_asserted, is_denied_limit, rated, statements
from plancheck.radio.language import Clause, Quantity, Wording

Direction = Literal["uplink", "downlink", "both", "unsaid"]
# An amplifier's gain lies between these. A smaller figure is a margin, a step or an antenna's gain.
LEAST_GAIN_DB, MOST_GAIN_DB = 30.0, 120.0
# A smaller figure beside the word "isolation" is its margin over the gain.
LEAST_ISOLATION_DB = 45.0
_SUBJECTS = ("amplifier-gain", "antenna-isolation", "other-decibels", "front-to-back", "sounder")


@dataclass(frozen=True)
class Gain:
    value: float
    direction: Direction
    # A setting, a limit that the designer promises, or the most that the unit can do.
    standing: Literal["set", "limit", "capability"]
    evidence: Evidence


@dataclass(frozen=True)
class Isolation:
    value: float
    # The isolation itself, the least that is called for, or its margin over the gain.
    standing: Literal["figure", "required", "margin"]
    evidence: Evidence


@fact
def gains(submittal: Submittal) -> tuple[Gain, ...]:
    budgets = link_budgets(submittal)
    worked = {budget.table for budget in budgets if budget.table and budget.sums}
    found = [
        gain
        for clause in statements(
            submittal, "amplifier-gain", "uplink", "downlink", "gain-setting", "antenna-isolation"
        )
        if clause.passage.table is None or clause.passage.table not in worked
        for gain in _stated_gains(clause)
    ]
    for budget in budgets:
        for path in budget.paths if budget.table in worked else ():
            for term in path.terms:
                label = Wording(term.label)
                is_gain = label.has("amplifier") and not label.has("other-decibels", "total", "net")
                if is_gain and term.unit == "dB" and LEAST_GAIN_DB <= term.value <= MOST_GAIN_DB:
                    direction = _direction_of(term.label, term.column, path.name, budget.title)
                    found.append(
                        Gain(
                            term.value,
                            direction,
                            "capability" if label.has("greatest") else "set",
                            term.evidence,
                        )
                    )
    amplifiers = equipment_of(submittal, "amplifier")
    for figure in rated(amplifiers, "dB", "amplifier-gain", _SUBJECTS[1:]):
        if LEAST_GAIN_DB <= (most := figure.quantity.high or figure.value) <= MOST_GAIN_DB:
            found.append(
                Gain(most, _direction(figure.wording, figure.quantity), "capability", figure.evidence)
            )
    return tuple(found)


def _direction_of(*labels: str) -> Direction:
    for wording in map(Wording, labels):
        if wording.has("uplink") != wording.has("downlink"):
            return "uplink" if wording.has("uplink") else "downlink"
    return "unsaid"


def _stated_gains(clause: Clause) -> Iterator[Gain]:
    for quantity in clause.quantities("dB"):
        value = quantity.high or quantity.value
        if (
            LEAST_GAIN_DB <= value <= MOST_GAIN_DB
            and is_asserted(clause, quantity)
            and _is_gain(clause, quantity)
        ):
            direction = _direction(clause, quantity)
            if direction == "unsaid":
                direction = _direction_of(clause.passage.heading)
            yield Gain(value, direction, _standing(clause, quantity), clause.evidence)


def _is_gain(clause: Clause, quantity: Quantity) -> bool:
    if clause.has("antenna-isolation", "between") and clause.concerns("antenna-isolation"):
        if _is_between_antennas(clause, quantity):
            return False
        # In "80 dB + 20 dB = 100 dB" and "101 dB - 75 dB", the gain is told by its place in the sum.
        if clause.text[quantity.end :].lstrip().startswith("+") or _is_subtracted(clause, quantity):
            return True
        if "=" in clause.text[: quantity.start][-3:] and any(
            clause.text[q.end :].lstrip().startswith("+") for q in clause.quantities("dB")
        ):
            return False
    subjects = clause.subjects_of(quantity, _SUBJECTS)
    if subjects:
        return "amplifier-gain" in subjects
    return clause.has("amplifier", "uplink", "downlink") and (
        clause.has("gain-setting") or clause.concerns("amplifier")
    )


def _is_subtracted(clause: Clause, quantity: Quantity) -> bool:
    return "=" in clause.text and clause.text[: quantity.start].rstrip().endswith(("-", "−", "–"))


def _is_between_antennas(clause: Clause, quantity: Quantity) -> bool:
    return clause.after(quantity) in (("between",), ("from",)) and clause.part(quantity).has("donor-antenna")


def _direction(wording: Wording, quantity: Quantity) -> Direction:
    named = wording.find("uplink", "downlink")
    peers = [each for each in wording.quantities("dB") if each.value >= LEAST_GAIN_DB]
    if wording.part(quantity).has("both-directions"):
        return "both"
    if len(named) > 1 and len({mention.term for mention in named}) > 1:
        # "DL/UL gain: 75/62 dB" pairs them in order.
        near = [each for each in peers if wording.together(each, quantity)]
        for group in (peers, near):
            if len(group) == len(named) and quantity in group:
                return "uplink" if named[group.index(quantity)].term == "uplink" else "downlink"
    subjects = wording.subjects_of(quantity, ("uplink", "downlink"), peers) if named else ()
    if (
        len(named) == 1
        and len(peers) > 1
        and not wording.together(named[0], quantity)
        and named[0].start > quantity.start
    ):
        return "unsaid"
    return (
        "both"
        if len(subjects) > 1
        else "unsaid"
        if not subjects
        else "uplink"
        if "uplink" in subjects
        else "downlink"
    )


def _standing(clause: Clause, quantity: Quantity) -> Literal["set", "limit", "capability"]:
    alone = sum(each.value >= LEAST_GAIN_DB for each in clause.part(quantity).quantities("dB")) <= 1
    words = clause.part(quantity) if alone else clause.piece(quantity)
    if is_denied_limit(clause, quantity):
        return "limit"
    if quantity.high or (words.has("gain-capability") and not words.has("gain-setting")):
        return "capability"
    if words.has("gain-setting") and quantity.bound != "at-most":
        return "set"
    if words.has("exceed", "limit", "limited", "capped", "shall", "permissible", "permitted", "allowed") and (
        quantity.bound == "at-most" or not words.has("shall")
    ):
        return "limit"
    if words.has("greatest"):
        return "limit" if words.has("uplink", "gain-setting", "system") else "capability"
    return "limit" if quantity.bound == "at-most" else "set"


@fact
def isolations(submittal: Submittal) -> tuple[Isolation, ...]:
    return tuple(
        found
        for clause in statements(submittal, "antenna-isolation", "margin", "between", "db")
        if clause.concerns("antenna-isolation")
        or clause.has("donor-antenna")
        and clause.has("service-antenna")
        if clause.has("donor-antenna", "amplifier-gain", "antenna") or not clause.has("passive-part")
        for quantity in clause.quantities("dB")
        if is_asserted(clause, quantity) and (found := _isolation(clause, quantity))
    )


def _isolation(clause: Clause, quantity: Quantity) -> Isolation | None:
    value, words = abs(quantity.value), clause.part(quantity)
    if value < LEAST_ISOLATION_DB:
        is_over_gain = words.has("amplifier-gain") and (words.has("above-gain", "plus") or "+" in words.text)
        is_margin = (is_over_gain or words.has("margin") or "=" in words.text) and not words.has(
            "fade margin", "(over|above) (required|requirement|minimum)"
        )
        if is_margin and clause.concerns("antenna-isolation") and not _is_gain_figure(clause, quantity):
            return Isolation(quantity.value, "margin", clause.evidence)
        return None
    if _is_gain(clause, quantity):
        return None
    subjects = clause.subjects_of(quantity, _SUBJECTS)
    if (
        "antenna-isolation" not in subjects
        and not _is_between_antennas(clause, quantity)
        and "=" not in clause.text
    ):
        return None
    is_required = (
        quantity.bound == "at-least" or clause.piece(quantity).has("as-required") or "+" in words.text
    )
    return Isolation(value, "required" if is_required else "figure", clause.evidence)


def _is_gain_figure(clause: Clause, quantity: Quantity) -> bool:
    return (
        quantity.value >= LEAST_GAIN_DB
        and clause.after(quantity) in (("gain",), ("of",))
        and not clause.has("margin")
    )
