"""The building's construction type and fire-resistance rating."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.claims import Claim
from plancheck.radio.language import Clause, Mention, about
from plancheck.radio.ratings import BUILDING, RATING_WORDS, ratings

# IBC Table 601, primary structural frame.
FRAME_HOURS = {"I-A": 3, "I-B": 2, "II-A": 1, "II-B": 0, "III-A": 1, "III-B": 0}
FRAME_HOURS |= {"IV-A": 3, "IV-B": 2, "IV-C": 2, "V-A": 1, "V-B": 0}
_NUMERALS = {"1": "I", "2": "II", "3": "III", "4": "IV", "5": "V"}
_NUMERALS |= {"ONE": "I", "TWO": "II", "THREE": "III", "FOUR": "IV", "FIVE": "V"}
_TYPE = re.compile(r"(?<![A-Z])(ONE|TWO|THREE|FOUR|FIVE|IV|V|I{1,3}|[1-5])\W{0,3}(A|B|C|HT)?$")


@dataclass(frozen=True)
class Building:
    """A podium building has two types."""

    types: tuple[Claim[str], ...] = ()
    ratings: tuple[Claim[float], ...] = ()

    @property
    def _governing(self) -> Claim[float] | None:
        """The highest rating. A type stands in for a rating that is not stated."""
        known = [claim for claim in self.types if claim.value in FRAME_HOURS]
        by_type = [Claim(float(FRAME_HOURS[claim.value]), claim.evidence) for claim in known]
        all_stated = len({claim.value for claim in self.ratings}) >= len({claim.value for claim in by_type})
        claims = [*self.ratings, *([] if all_stated else by_type)]
        return max(claims, key=lambda claim: claim.value, default=None)

    @property
    def hours(self) -> float | None:
        return governing.value if (governing := self._governing) else None

    @property
    def evidence(self) -> tuple[Evidence, ...]:
        return (governing.evidence,) if (governing := self._governing) else ()


@fact
def building(submittal: Submittal) -> Building:
    types = [
        Claim(name, clause.evidence)
        for clause in about(submittal, "construction-type", "bare-construction-type", "construction-class")
        for name in _types(clause)
    ]
    stated = [
        Claim(rating.hours, clause.evidence)
        for clause in about(submittal, *RATING_WORDS)
        for rating in ratings(clause)
        if set(rating.subjects) & set(BUILDING) or (not rating.subjects and _follows_type(clause))
    ]
    return Building(tuple(types), tuple(stated))


def _follows_type(clause: Clause) -> bool:
    """A bare "Fire rating: 2 hours" among the building's data."""
    opening = clause.find("fire-rating")
    above = clause.passage.follows
    is_label = bool(opening) and opening[0].start == 0 and ":" in clause.stems
    return is_label and above is not None and bool(list(_types(Clause(above.text, above))))


def _types(clause: Clause) -> Iterator[str]:
    on_topic = clause.concerns("construction", "type of construction", "ibc", "cbc", "building type")
    on_topic = on_topic or clause.has("(a|b) (wood|steel|concrete|) (building|structure|frame)")
    mentions = clause.find("construction-type")
    if mentions or on_topic:
        mentions += [each for each in clause.find("bare-construction-type") if _stands_alone(clause, each)]
    if on_topic:
        classes = clause.find("construction-class")
        mentions += [each for each in classes if not any(each.start == other.start for other in mentions)]
    names = []
    for mention in mentions:
        written = _TYPE.search(mention.text.upper())
        if not written or clause.stance(mention) != "affirmed" or clause.piece(mention).has("other-type"):
            continue
        if written[1] in _NUMERALS and not (on_topic or clause.has("rated-building", "sprinklered", "hour")):
            continue
        numeral = _NUMERALS.get(written[1], written[1])
        names.append(f"{numeral}-{written[2]}" if written[2] else numeral)
    yield from dict.fromkeys(names)


def _stands_alone(clause: Clause, mention: Mention) -> bool:
    """ "VA" after a figure is volt-amperes, and "I a" is no type."""
    return mention.text.isupper() and not "".join(clause.before(mention)).isdecimal()
