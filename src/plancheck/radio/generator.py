"""Whether a generator backs the system, and for how long."""

from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.figures import designers_words
from plancheck.radio.language import Clause, Mention, Quantity

HOUR_SUBJECTS = ("standby-time", "generator", "fuel", "not-standby-time", "combined-supply")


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
    if denials := [clause.evidence for clause in _with_sequels(submittal, clauses) if _denies(clause)]:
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
    choices = [word for word in clause.find("or") if any(each.end <= word.start for each in hours)]
    return any(word.end <= item.start and any(each.start >= word.end for each in hours) for word in choices)


def _with_sequels(submittal: Submittal, clauses: list[Clause]) -> list[Clause]:
    """With sentences such as "The system is not connected to it"."""
    sequels = [
        clause
        for clause in designers_words(submittal, "to it", "by it", "on it", "from it")
        if clause.previous in clauses
    ]
    return [*clauses, *sequels]


def _mentions(clause: Clause) -> list[Mention]:
    others = clause.find("not-a-generator")
    return [
        mention
        for mention in clause.find("generator")
        if not any(other.start <= mention.start < other.end for other in others)
    ]


def _denies(clause: Clause) -> bool:
    mentions = _mentions(clause)
    if clause.has("generator") and not mentions or clause.has("cue-condition", "cue-proviso"):
        return False
    if any(
        clause.stance(mention) == "negated" and not is_alternative(clause, mention) for mention in mentions
    ):
        return not (clause.has("without") and len(clause.quantities("h")) > 1)
    cut_off = any(clause.part(link).has("generator", "it") for link in clause.negated("generator-link"))
    only_others = clause.has("other-loads") and clause.has("only") and not _names_system(clause)
    return cut_off or only_others


def _names_system(clause: Clause) -> bool:
    return clause.has("radio-system", "amplifier", "battery", "branch-circuit", "power-panel", "system")


def _feeds(clause: Clause) -> bool:
    mentions = [
        mention
        for mention in _mentions(clause)
        if not is_alternative(clause, mention)
        and (
            clause.stance(mention) == "affirmed"
            or clause.stance(mention) == "placeholder"
            and _is_only_by_others(clause)
        )
    ]
    if (
        not mentions
        or clause.has("future", "provision for", "may be")
        or (clause.has("other-loads") and not _names_system(clause))
    ):
        return False
    # The word alone, as on a site plan, says nothing of this system.
    is_statement = clause.has("generator-feeds", "cue-verb") or ":" in clause.text or clause.quantities("h")
    return bool(is_statement) and not clause.has("low fuel", "fuel low")


def _is_only_by_others(clause: Clause) -> bool:
    return clause.has("by others") and _names_system(clause) and clause.has("generator-link")


def _is_generators(clause: Clause, quantity: Quantity) -> bool:
    if clause.stance(quantity) != "affirmed" or clause.has("low fuel", "fuel low"):
        return False
    subjects = hour_subjects(clause, quantity)
    return "standby-time" not in subjects and bool({"generator", "fuel"} & set(subjects))


def hour_subjects(clause: Clause, quantity: Quantity) -> tuple[str, ...]:
    """What a span of hours is said of."""
    if clause.before(quantity) == ("within",) or clause.before(quantity) == ("every",):
        return ()
    subjects = clause.subjects_of(quantity, HOUR_SUBJECTS)
    # "4 hours with a generator" are the battery's.
    if subjects == ("generator",) and clause.after(quantity) in (
        ("with",),
        ("and",),
        ("plu",),
        ("plus",),
        ("when",),
        ("if",),
    ):
        return (
            ("standby-time",)
            if clause.concerns("standby-time") and not clause.find("generator")[0].end <= quantity.start
            else subjects
        )
    return subjects
