"""Holds stated figures to a limit, and words the result."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from plancheck.checks.verdict import Verdict, broken, met, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure, listed, places, quoted, sentence
from plancheck.radio.figures import Figure
from plancheck.radio.language import Clause, Quantity

MOST_NEAR_MISSES = 3
_GRAVITY = ("broken", "missing", "undecided", "silent", "met", "inapplicable")


def with_unit(value: float, unit: str) -> str:
    return f"{figure(value).replace('-', '−')}{'' if unit == '°' else ' '}{unit}"


@dataclass(frozen=True)
class Limit:
    unit: str
    least: float | None = None
    most: float | None = None

    def allows(self, value: float) -> bool:
        return (self.least is None or value >= self.least) and (self.most is None or value <= self.most)

    def __str__(self) -> str:
        if self.least is None:
            return f"at most {with_unit(self.most or 0, self.unit)} is allowed"
        return (
            f"{'' if self.least == self.most else 'at least '}{with_unit(self.least, self.unit)} is required"
        )


def on_sheets(values: Iterable[tuple[str, Evidence]]) -> str:
    """ "62° on sheets R-1 and R-2", with each different value once."""
    by_value: dict[str, list[Evidence]] = {}
    for value, evidence in values:
        by_value.setdefault(value, []).append(evidence)
    return listed(f"{value} on {places(evidence)}" for value, evidence in by_value.items())


def given(figures: Iterable[Figure], unit: str) -> str:
    return on_sheets((with_unit(each.value, unit), each.evidence) for each in figures)


def held_to(what: str, figures: Sequence[Figure], limit: Limit) -> Verdict:
    """Every figure must meet the limit."""
    if not figures:
        return unstated(what)
    return sorted_by(
        what,
        figures,
        lambda each: limit.allows(each.value),
        str(limit),
        lambda each: with_unit(each.value, limit.unit),
    )


def sorted_by(
    what: str,
    figures: Sequence[Figure],
    meets: Callable[[Figure], bool],
    limit: str,
    show: Callable[[Figure], str],
) -> Verdict:
    """A figure that does not meet the limit is cited first, and then those that it contradicts."""
    wrong = [(show(each), each.evidence) for each in figures if not meets(each)]
    right = [(show(each), each.evidence) for each in figures if meets(each)]
    evidence = [place for _, place in (*wrong, *right)]
    if not wrong:
        return met(sentence(f"{what} is {on_sheets(right)}"), evidence)
    found = sentence(f"{what} is {on_sheets(wrong)}; {limit}")
    return broken(found + (f" That contradicts {on_sheets(right)}." if right else ""), evidence)


def unstated(what: str, near: Sequence[Clause] = ()) -> Verdict:
    """No figure was read. A label on the topic that is followed by a bare number may still give it."""
    for clause in near:
        if not clause.is_placeholder and any(_may_be_value(clause, each) for each in clause.quantities("")):
            found = f"{what} could not be read from {quoted(clause.text)} on {places([clause.evidence])}"
            return undecided(sentence(found), [clause.evidence])
    return silent(f"The plans do not state {what}.", (clause.evidence for clause in near[:MOST_NEAR_MISSES]))


def _may_be_value(clause: Clause, number: Quantity) -> bool:
    before, after = clause.text[: number.start].rstrip(), clause.text[number.end :].strip(" .")
    return before.endswith((":", "=")) and not after and not clause.has("quantity", "count")


def gravest(verdicts: Iterable[Verdict]) -> Verdict:
    """Those with the gravest outcome, as one."""
    ordered = sorted(verdicts, key=lambda verdict: _GRAVITY.index(verdict.outcome))
    chosen = [verdict for verdict in ordered if verdict.outcome == ordered[0].outcome]
    found = " ".join(dict.fromkeys(verdict.found for verdict in chosen))
    evidence = tuple(place for verdict in chosen for place in verdict.evidence)
    return Verdict(chosen[0].outcome, found, evidence, chosen[0].cause)
