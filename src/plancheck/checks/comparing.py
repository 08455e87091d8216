"""Holds stated figures to a limit, and words the result."""

from collections.abc import Callable, Sequence

from plancheck.checks.verdict import Verdict, broken, met, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed, places, quoted, sentence
from plancheck.radio.figures import Figure
from plancheck.radio.language import Clause, Quantity


def as_written(figure: Figure) -> str:
    return figure.quantity.text


def given(figures: Sequence[Figure], show: Callable[[Figure], str] = as_written) -> str:
    """ "62° on sheets R-1 and R-2", with each different value once."""
    by_value: dict[str, list[Evidence]] = {}
    for figure in figures:
        by_value.setdefault(show(figure), []).append(figure.evidence)
    return listed(f"{value} on {places(evidence)}" for value, evidence in by_value.items())


def held_to(
    what: str,
    figures: Sequence[Figure],
    meets: Callable[[Figure], bool],
    limit: str,
    show: Callable[[Figure], str],
) -> Verdict:
    """Every figure must meet the limit. One that does not is cited first, and then those it contradicts."""
    wrong = [figure for figure in figures if not meets(figure)]
    right = [figure for figure in figures if meets(figure)]
    if not wrong:
        return met(sentence(f"{what} is {given(right, show)}"), (figure.evidence for figure in right))
    found = sentence(f"{what} is {given(wrong, show)}; {limit}")
    if right:
        found += f" That contradicts {given(right, show)}."
    return broken(found, (figure.evidence for figure in (*wrong, *right)))


def unstated(what: str, near: Sequence[Clause] = ()) -> Verdict:
    """No figure was read. A clause on the topic that holds a bare number may give it in some other way."""
    for clause in near:
        if not clause.is_placeholder and any(_may_be_value(clause, each) for each in clause.quantities("")):
            found = f"{what} could not be read from {quoted(clause.text)} on {places([clause.evidence])}"
            return undecided(sentence(found), [clause.evidence])
    return silent(f"The plans do not state {what}.", (clause.evidence for clause in near[:3]))


def _may_be_value(clause: Clause, number: Quantity) -> bool:
    return clause.text[: number.start].rstrip().endswith((":", "=")) and not clause.text[number.end :].strip(
        " ."
    )


def quote(evidence: Evidence) -> str:
    """ "sheet R-1 says “...”"."""
    return f"{places([evidence])} says {quoted(evidence.text)}"
