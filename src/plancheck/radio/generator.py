"""Whether a generator backs the system, and for how long."""

from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.figures import designers_words, is_followed_by
from plancheck.radio.language import Clause, Mention, Quantity

_HOUR_SUBJECTS = ("standby-time", "generator", "fuel", "not-standby-time", "combined-supply")
_OUR_LOADS = ("radio-system", "amplifier", "battery", "branch-circuit", "power-panel", "system")


@dataclass(frozen=True)
class Generator:
    # None where the plans do not say; False where there is none, or the system is not on it.
    present: bool | None = None
    # The hours that its fuel lasts, or that it is said to carry the system.
    fuel_hours: float | None = None
    evidence: tuple[Evidence, ...] = ()
    fuel_evidence: tuple[Evidence, ...] = ()


@fact
def generator(submittal: Submittal) -> Generator:
    clauses = designers_words(submittal, "generator")
    # "The system is not connected to it."
    sequels = [each for each in designers_words(submittal, "(to|by|on|from) it") if each.previous in clauses]
    if denials := [clause.evidence for clause in (*clauses, *sequels) if _denies(clause)]:
        return Generator(False, evidence=tuple(denials))
    feeding = [clause for clause in clauses if _feeds(clause)]
    if not feeding:
        return Generator(None, evidence=tuple(clause.evidence for clause in clauses if _mentions(clause)))
    hours = [
        (quantity.value, clause.evidence)
        for clause in dict.fromkeys([*feeding, *designers_words(submittal, "fuel")])
        for quantity in clause.quantities("h")
        if _is_generators(clause, quantity)
    ]
    least = min((value for value, _ in hours), default=None)
    places = tuple(evidence for value, evidence in hours if value == least)
    return Generator(True, least, tuple(clause.evidence for clause in feeding), places)


def is_alternative(clause: Clause, item: Mention | Quantity) -> bool:
    """As the second half of "12 hours, or 4 hours with a generator", which does not say which applies."""
    hours = clause.quantities("h")
    return len(hours) > 1 and any(
        (hours[0].end <= word.start or not clause.between(word, hours[0]))
        and word.end <= min(item.start, hours[-1].start)
        for word in clause.find("or")
    )


def hour_subjects(clause: Clause, quantity: Quantity) -> tuple[str, ...]:
    """What a span of hours is said of."""
    if clause.before(quantity) in (("within",), ("every",)) or is_followed_by(
        clause, quantity, "(a|per) day"
    ):
        return ()
    if is_followed_by(
        clause, quantity, "to (fully|) (charge|recharge)", "during (acceptance|test|commissioning)"
    ):
        return ()
    if clause.text[quantity.end :].lower().replace(".", " ").split()[:1] == ["rate"]:
        return ()
    subjects = clause.subjects_of(quantity, _HOUR_SUBJECTS)
    generators = clause.find("generator")
    # "4 hours with a generator" are the battery's, and so is the battery's "12-hour rating".
    beside_generator = generators and generators[0].start > quantity.start and "generator" in subjects
    if beside_generator and is_followed_by(clause, quantity, "(with|and|plus|when|where|if)"):
        return ("standby-time",)
    is_rating = is_followed_by(clause, quantity, "rating") and len(clause.find("not-standby-time")) == 1
    return ("standby-time",) if is_rating and not clause.has("fire", "enclosure") else subjects


def _mentions(clause: Clause) -> list[Mention]:
    others = clause.find("not-a-generator")
    return [
        mention
        for mention in clause.find("generator")
        if not any(other.start <= mention.start < other.end for other in others)
    ]


def _denies(clause: Clause) -> bool:
    mentions = _mentions(clause)
    if (clause.has("generator") and not mentions) or clause.has("cue-condition", "cue-proviso"):
        return False
    if any(clause.stance(each) == "negated" and not is_alternative(clause, each) for each in mentions):
        # "12 hours without a generator and 4 hours with one" only quotes the rule.
        return not (clause.has("without") and clause.has("with (one|a generator|generator)"))
    links = clause.negated("generator-link")
    is_cut_off = any(
        clause.part(link).has("generator", "it") or not clause.part(link).has("standby-time", "cable")
        for link in links
        if not clause.part(link).has("other (load|equipment)", "nothing-else", "nothing")
    )
    return is_cut_off or (clause.has("other-loads") and clause.has("only") and not clause.has(*_OUR_LOADS))


def _feeds(clause: Clause) -> bool:
    if clause.has("future", "provision for", "may be", "low fuel", "fuel low"):
        return False
    if clause.has("other-loads") and not clause.has(*_OUR_LOADS):
        return False
    # A generator that is furnished by others still backs the circuit that is said to be on it.
    by_others = clause.has("by others") and clause.has(*_OUR_LOADS) and clause.has("generator-link")
    stances = {clause.stance(each) for each in _mentions(clause) if not is_alternative(clause, each)}
    if "affirmed" not in stances and not (by_others and "placeholder" in stances):
        return False
    # The word alone, as on a site plan, says nothing of this system.
    return clause.has("generator-feeds", "cue-verb") or ":" in clause.text or bool(clause.quantities("h"))


def _is_generators(clause: Clause, quantity: Quantity) -> bool:
    if clause.stance(quantity) != "affirmed" or clause.has("low fuel", "fuel low"):
        return False
    subjects = set(hour_subjects(clause, quantity))
    return "standby-time" not in subjects and bool(subjects & {"generator", "fuel"})
