"""The amplifier's gains: as set, as promised, and as its data sheet rates them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.calculations.link_budget import LinkBudget
from plancheck.radio.calculations.link_search import link_budgets
from plancheck.radio.equipment import equipment_of
from plancheck.radio.figures import (
    by_cell,
    designers_words,
    is_asserted,
    is_denied_limit,
    is_followed_by,
    rated,
)
from plancheck.radio.language import Clause, Quantity, Wording

Direction = Literal["uplink", "downlink", "both", "unsaid"]
# A setting, a limit that the designer promises, or the most that the unit can do.
Standing = Literal["set", "limit", "capability"]
# An amplifier's gain lies between these. A smaller figure is a margin, a step or an antenna's gain.
LEAST_GAIN_DB, MOST_GAIN_DB = 30.0, 120.0
_RIVALS = ("antenna-isolation", "other-decibels", "front-to-back", "sounder")


@dataclass(frozen=True)
class Gain:
    value: float
    direction: Direction
    standing: Standing
    evidence: Evidence


@fact
def gains(submittal: Submittal) -> tuple[Gain, ...]:
    budgets = [budget for budget in link_budgets(submittal) if budget.table and budget.sums]
    worked = {id(budget.table) for budget in budgets}
    clauses = designers_words(
        submittal, "amplifier-gain", "uplink", "downlink", "amplifier", "antenna-isolation"
    )
    clauses = [
        each for each in clauses if id(each.passage.table) not in worked and each.concerns("db", "decibel")
    ]
    found = [gain for clause in clauses for cell in by_cell(clause) for gain in _stated(cell)]
    found += [gain for budget in budgets for gain in _budgeted(budget)]
    for figure in rated(equipment_of(submittal, "amplifier"), "dB", "amplifier-gain", _RIVALS):
        direction = _direction(figure.wording, figure.quantity)
        found.append(Gain(figure.quantity.high or figure.value, direction, "capability", figure.evidence))
    return tuple(gain for gain in found if LEAST_GAIN_DB <= gain.value <= MOST_GAIN_DB)


@fact
def gain_exceptions(submittal: Submittal) -> tuple[Evidence, ...]:
    """Where the plans cite a written exception that has been given, and do not only allow for one."""
    return tuple(
        clause.evidence
        for clause in designers_words(submittal, "written-exception")
        if clause.concerns("amplifier-gain", "uplink", "exception")
        for mention in clause.affirmed("written-exception")
        if not clause.part(mention).has("unless", "without", "shall", "will be", "required", "requested")
    )


def _budgeted(budget: LinkBudget) -> Iterator[Gain]:
    for path in budget.paths:
        for term in path.terms:
            label = Wording(term.label)
            if term.unit == "dB" and label.has("amplifier") and not label.has(*_RIVALS, "total", "net"):
                direction = _direction_of(term.label, term.column, path.name, term.section, budget.title)
                yield Gain(
                    term.value, direction, "capability" if label.has("greatest") else "set", term.evidence
                )


def _stated(clause: Clause) -> Iterator[Gain]:
    for quantity in _large_figures(clause):
        if is_asserted(clause, quantity) and large_figure_subject(clause, quantity) == "gain":
            direction = _direction(clause, quantity)
            if direction == "unsaid":
                direction = _direction_of(clause.passage.heading)
            yield Gain(
                quantity.high or quantity.value, direction, _standing(clause, quantity), clause.evidence
            )


def _large_figures(wording: Wording) -> list[Quantity]:
    return [each for each in wording.quantities("dB") if abs(each.high or each.value) >= LEAST_GAIN_DB]


def large_figure_subject(clause: Clause, quantity: Quantity) -> Literal["gain", "isolation"] | None:
    """Gains and isolation are figures of the same size, and often share a sentence."""
    if clause.concerns("antenna-isolation") or clause.has("service-antenna"):
        if is_followed_by(clause, quantity, "(between|from)") and clause.part(quantity).has("donor-antenna"):
            return "isolation"
        if by_place := _place_in_sum(clause, quantity):
            return by_place
    if is_followed_by(clause, quantity, "uplink", "downlink"):
        return "gain" if clause.concerns("amplifier-gain", "amplifier", "antenna-isolation") else None
    subjects = clause.subjects_of(quantity, ("amplifier-gain", *_RIVALS))
    if "antenna-isolation" in subjects or _is_only_isolation_left(clause, quantity):
        return "isolation"
    if subjects:
        return "gain" if "amplifier-gain" in subjects else None
    is_of_path = clause.has("uplink", "downlink") or (clause.has("amplifier") and clause.has("gain-setting"))
    return "gain" if is_of_path and not clause.concerns("link-budget", "loss") else None


def _place_in_sum(clause: Clause, quantity: Quantity) -> Literal["gain", "isolation"] | None:
    """In "80 dB + 20 dB = 100 dB" and in "101 dB - 75 dB = 26 dB", the place tells which is which."""
    before, after = clause.text[: quantity.start].rstrip(), clause.text[quantity.end :].lstrip()
    if "=" not in after and not before.endswith("="):
        return None
    if after.startswith("+") or before.endswith(("-", "−", "–")):
        return "gain"
    return "isolation" if after.startswith(("-", "−", "–")) or "+" in before else None


def _is_only_isolation_left(clause: Clause, quantity: Quantity) -> bool:
    """Where isolation leads a sentence with several figures, the first is its own, whatever follows it."""
    figures, named = _large_figures(clause), clause.find("antenna-isolation", "amplifier-gain")
    leads = bool(named) and named[0].term == "antenna-isolation" and named[0].end <= quantity.start
    claimed = any(each.start < quantity.start for each in named[1:]) or is_followed_by(
        clause, quantity, "(of|) gain"
    )
    return leads and len(figures) > 1 and quantity == figures[0] and not claimed


def _direction_of(*labels: str) -> Direction:
    for wording in map(Wording, labels):
        if wording.has("uplink") != wording.has("downlink"):
            return "uplink" if wording.has("uplink") else "downlink"
    return "unsaid"


def _direction(wording: Wording, quantity: Quantity) -> Direction:
    if wording.part(quantity).has("both-directions"):
        return "both"
    named, peers = wording.find("uplink", "downlink"), _large_figures(wording)
    if wording.has("uplink") and wording.has("downlink"):
        # "DL/UL gain: 75/62 dB" pairs them in order.
        for group in (peers, [each for each in peers if wording.together(each, quantity)]):
            if len(group) == len(named) and quantity in group:
                return _direction_of(named[group.index(quantity)].text)
    elif named and named[0].start > quantity.start and not wording.together(named[0], quantity):
        return "unsaid"
    subjects = wording.subjects_of(quantity, ("uplink", "downlink"), peers) if named else ()
    return "both" if len(subjects) > 1 else _direction_of(*subjects)


def _standing(clause: Clause, quantity: Quantity) -> Standing:
    if is_denied_limit(clause, quantity):
        return "limit"
    words = _own_words(clause, quantity)
    # In "turned down from 75 dB to 63 dB", the first is no longer the setting.
    is_former = clause.before(quantity) == ("from",) and len(_large_figures(clause)) > 1
    if quantity.high or is_former or (words.has("gain-capability") and not words.has("gain-setting")):
        return "capability"
    is_ceiling = quantity.bound == "at-most"
    if words.has("gain-setting") and not is_ceiling:
        return "set"
    if words.has("gain-limit"):
        return "limit"
    if words.has("greatest"):
        return "limit" if words.has("uplink", "gain-setting", "system") else "capability"
    return "limit" if is_ceiling else "set"


def _own_words(clause: Clause, quantity: Quantity) -> Wording:
    """The largest stretch around the figure that holds no other gain."""
    for words in (clause.part(quantity), clause.piece(quantity)):
        if len(_large_figures(words)) <= 1:
            return words
    figures = _large_figures(clause)
    start = max((each.end for each in figures if each.end <= quantity.start), default=0)
    tail = " ".join(clause.text[quantity.end :].split()[:1])
    return Wording(f"{clause.text[start : quantity.end]} {tail}")
