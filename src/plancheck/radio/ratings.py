"""Hourly fire ratings, each with the thing that it rates."""

from collections.abc import Iterator
from typing import NamedTuple

from plancheck.radio.language import Clause, Span, Wording

HIGHEST_RATING_HOURS = 4
RATING_WORDS = ("hour", "minute", "min", "(0|1|2|3|4) h", "without-fire-rating")
BUILDING = ("rated-building", "construction-type")
SYSTEM = ("backbone-pathway", "amplifier", "room")
_OTHERS = ("distribution-cable", "other-rated-thing", "battery", "generator")
SUBJECTS = (*BUILDING, *SYSTEM, "survivability", *_OTHERS)


class Rating(NamedTuple):
    hours: float
    subjects: tuple[str, ...]
    span: Span


def ratings(clause: Clause) -> Iterator[Rating]:
    if not clause.concerns("fire-rating", "construction-type", "survivability", "room", "backbone-pathway"):
        return
    figures = [each for each in clause.quantities("h") if 0 <= each.value <= HIGHEST_RATING_HOURS]
    figures = [each for each in figures if each.value == 0 or each.value >= 0.5]
    spans: list[tuple[float, Span]] = [(each.value, each) for each in figures]
    spans += [(0.0, mention) for mention in clause.find("without-fire-rating")]
    peers = sorted((span for _, span in spans), key=lambda span: span.start)
    for hours, span in spans:
        if clause.stance(span) == "affirmed":
            yield Rating(hours, subjects_rated(clause, span, peers), span)


def subjects_rated(clause: Clause, span: Span, peers: list[Span]) -> tuple[str, ...]:
    subjects = clause.subjects_of(span, SUBJECTS, peers)
    if subjects == ("survivability",):
        # In "2-hour survivability for the backbone" the word is the property, and the subject is elsewhere.
        piece = clause.piece(span)
        named = piece.find(*SYSTEM, "distribution-cable")
        if any(not set(piece.before(each)) & {"from", "to", "between", "at"} for each in named):
            return Wording.subjects_of(clause, span, (*SYSTEM, "distribution-cable"), peers)
    return subjects
