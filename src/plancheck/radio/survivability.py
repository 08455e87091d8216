"""How long the backbone and the active equipment are protected from fire."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.claims import notes_above
from plancheck.radio.construction import building
from plancheck.radio.language import Clause, Mention, Span, Wording, about
from plancheck.radio.ratings import BUILDING, RATING_WORDS, ratings, subjects_rated

Protected = Literal["backbone", "equipment", "pathway"]
# NFPA 72, 12.4. Level 1 carries no hourly rating, and Level 4 is weaker than Level 2.
LEVEL_HOURS = {0: 0.0, 1: 0.0, 2: 2.0, 3: 2.0, 4: 1.0}
_LEVEL_WORDS = {"zero": 0, "one": 1, "two": 2, "thre": 3, "four": 4, "i": 1, "ii": 2, "iii": 3, "iv": 4}
# "Provide Level 2" is about survivability because its note is.
SHORT_ANSWER_WORDS = 8
_BEFORE_A_FLOOR = frozenset({"on", "from", "between", "through", "above", "below", "park"})
_AFTER_A_FLOOR = frozenset({"through", "floor", "plan", "room", "corridor", "lobby"})


@dataclass(frozen=True)
class Protection:
    """One stated rating or level. It is of the "pathway" where nothing narrower is named."""

    of: Protected
    hours: float
    level: int | None
    clause: Clause

    @property
    def evidence(self) -> Evidence:
        return self.clause.evidence


def required_hours(submittal: Submittal, least: float = 0, most: float | None = None) -> float | None:
    """The building's rating held between the two limits. None where it cannot be learned."""
    hours = building(submittal).hours
    if hours is None:
        return least or None
    return max(least, hours if most is None else min(hours, most))


@fact
def protections(submittal: Submittal) -> tuple[Protection, ...]:
    found = about(submittal, *RATING_WORDS, "survivability-level", "ci-cable")
    return tuple(protection for clause in found for protection in read_protections(clause))


def read_protections(clause: Clause) -> list[Protection]:
    found = []
    for rating in ratings(clause):
        if rating.subjects and not _is_penetration(clause, rating.span):
            found += [
                Protection(of, rating.hours, None, clause) for of in _protected(clause, rating.subjects)
            ]
    levels = list(_levels(clause))
    for level, mention in levels:
        subjects = subjects_rated(clause, mention, [each for _, each in levels])
        if not set(subjects) - {*BUILDING, "battery", "generator", "room"}:
            subjects = ("survivability",)
        found += [Protection(of, LEVEL_HOURS[level], level, clause) for of in _protected(clause, subjects)]
    if not found and clause.has("survivability", "backbone") and clause.affirmed("matching-word"):
        matched = [rating for rating in ratings(clause) if set(rating.subjects) & set(BUILDING)]
        found += [Protection("pathway", rating.hours, None, clause) for rating in matched]
    if not found and clause.affirmed("ci-cable") and clause.concerns("backbone-pathway", "survivability"):
        found.append(Protection("backbone", LEVEL_HOURS[2], None, clause))
    return found


def _protected(clause: Clause, subjects: tuple[str, ...]) -> Iterator[Protected]:
    if "survivability" in subjects:
        yield "pathway"
    if "backbone-pathway" in subjects and _carries_the_system(clause):
        yield "backbone"
    if "amplifier" in subjects and clause.has("fire-rating", "room", "survivability", "without-fire-rating"):
        yield "equipment"
    elif "room" in subjects:
        if clause.concerns("amplifier", "radio-room"):
            yield "equipment"
        elif clause.has("backbone"):
            yield "backbone"


def _carries_the_system(clause: Clause) -> bool:
    """A bare shaft on a floor plan may be the architect's."""
    view = clause.passage.view
    on_plan = view is not None and view.kind == "floor-plan"
    return not on_plan or clause.has("backbone", "cable", "radio-system", "survivability")


def _is_penetration(clause: Clause, span: Span) -> bool:
    is_crossed = "through" in clause.before(span, 2) and bool(
        {"wall", "partition"} & set(clause.after(span, 3))
    )
    return (is_crossed or clause.piece(span).has("penetration-rating")) and not clause.has("survivability")


def _levels(clause: Clause) -> Iterator[tuple[int, Mention]]:
    is_answer = clause.stems[:1] == ("level",) and any(
        Wording(note.text).has("survivability") and note.text.endswith(":") for note in notes_above(clause)
    )
    if not (clause.concerns("survivability") or clause.has("pathway level") or is_answer):
        return
    for mention in clause.affirmed("survivability-level"):
        word = clause.stems_of(mention)[-1]
        part = clause.part(mention)
        is_fire_alarms = part.has("fire-alarm") and not part.has("backbone", "radio-system", "coax", "riser")
        if not is_fire_alarms and not _is_floor(clause, mention):
            yield _LEVEL_WORDS[word] if word in _LEVEL_WORDS else int(word), mention


def _is_floor(clause: Clause, mention: Mention) -> bool:
    before, after = clause.before(mention, 4), clause.after(mention, 3)
    if after[:1] in (("hour",), ("h",)):
        return True
    if {*before[-1:], *after[:2], *clause.stems_of(mention)} & {"survivability", "pathway"}:
        return False
    if len(clause.passage.fields) > 2 and not clause.part(mention).has("survivability"):
        return True
    if set(before[-1:]) & _BEFORE_A_FLOOR or set(after[:1]) & _AFTER_A_FLOOR:
        return True
    if after[:1] == ("to",) and set(after) & {"roof", "level"}:
        return True
    if before[-1:] in (("to",), ("and",)) and set(before) & {"from", "level", "between", "roof"}:
        return True
    if before[-1:] in (("at",), ("in",)) and clause.piece(mention).has("amplifier", "room", "annunciator"):
        return True
    part = clause.part(mention)
    if part.has("survivability", "cable", "backbone"):
        return False
    return (
        part.has("amplifier", "room", "annunciator", "battery", "antenna")
        or len(part.stems) > SHORT_ANSWER_WORDS
    )
