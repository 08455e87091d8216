"""What a check answers. The engine turns it into a finding."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from plancheck.model.findings import Evidence

Outcome = Literal["met", "broken", "missing", "silent", "undecided", "inapplicable"]


@dataclass(frozen=True)
class Verdict:
    outcome: Outcome
    # Whole sentences that say what the submittal shows and on which sheet.
    found: str
    evidence: tuple[Evidence, ...] = ()
    cause: str = ""


def met(found: str, evidence: Iterable[Evidence]) -> Verdict:
    return Verdict("met", found, tuple(evidence))


def broken(found: str, evidence: Iterable[Evidence], cause: str = "") -> Verdict:
    """Something that was read contradicts the rule. That holds whatever else could not be read."""
    return Verdict("broken", found, tuple(evidence), cause)


def missing(found: str, evidence: Iterable[Evidence] = (), cause: str = "") -> Verdict:
    """A required part is absent. It fails only when the whole submittal was read."""
    return Verdict("missing", found, tuple(evidence), cause)


def silent(found: str, evidence: Iterable[Evidence] = (), cause: str = "") -> Verdict:
    """Nothing speaks to the topic. The rule's `silent` setting gives the status."""
    return Verdict("silent", found, tuple(evidence), cause)


def undecided(found: str, evidence: Iterable[Evidence] = ()) -> Verdict:
    """A person must decide; `found` says why."""
    return Verdict("undecided", found, tuple(evidence))


def inapplicable(found: str, evidence: Iterable[Evidence] = ()) -> Verdict:
    return Verdict("inapplicable", found, tuple(evidence))
