"""The isolation between the donor antenna and the indoor antennas."""

from dataclasses import dataclass
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.figures import by_cell, designers_words, is_asserted
from plancheck.radio.gains import large_figure_subject
from plancheck.radio.language import Clause, Quantity

# A smaller figure beside the word "isolation" is its margin over the gain.
LEAST_ISOLATION_DB = 45.0


@dataclass(frozen=True)
class Isolation:
    value: float
    # The isolation itself, the least that is called for, or its margin over the gain.
    standing: Literal["figure", "required", "margin"]
    evidence: Evidence


@fact
def isolations(submittal: Submittal) -> tuple[Isolation, ...]:
    return tuple(
        found
        for clause in _candidates(submittal)
        for quantity in clause.quantities("dB")
        if is_asserted(clause, quantity) and (found := _isolation(clause, quantity))
    )


def _candidates(submittal: Submittal) -> list[Clause]:
    on_topic = filter(_is_about_antennas, designers_words(submittal, "antenna-isolation", "db", "decibel"))
    return [cell for clause in on_topic for cell in by_cell(clause) if _is_about_antennas(cell)]


def _is_about_antennas(clause: Clause) -> bool:
    if clause.has("passive-part") and not clause.has("donor-antenna", "amplifier-gain", "antenna"):
        return False
    return clause.concerns("antenna-isolation") or (
        clause.has("donor-antenna") and clause.has("service-antenna")
    )


def _isolation(clause: Clause, quantity: Quantity) -> Isolation | None:
    if abs(quantity.value) < LEAST_ISOLATION_DB:
        return Isolation(quantity.value, "margin", clause.evidence) if _is_margin(clause, quantity) else None
    if large_figure_subject(clause, quantity) != "isolation":
        return None
    is_worked_out = "+" in clause.text[: quantity.start] and "=" in clause.text
    is_required = quantity.bound == "at-least" or clause.piece(quantity).has("as-required") or is_worked_out
    return Isolation(abs(quantity.value), "required" if is_required else "figure", clause.evidence)


def _is_margin(clause: Clause, quantity: Quantity) -> bool:
    words = clause.part(quantity)
    if not clause.concerns("antenna-isolation") or words.has("other-margin"):
        return False
    if clause.subjects_of(quantity, ("antenna-isolation", "amplifier-gain", "margin", "other-decibels")) == (
        "other-decibels",
    ):
        return False
    is_over_gain = words.has("amplifier-gain") and (words.has("above-gain", "plus") or "+" in words.text)
    is_sum = "=" in words.text and len(words.quantities("dB")) > 2
    return is_over_gain or is_sum or words.has("margin")
