"""How a finding quotes the submittal."""

from collections.abc import Iterable

from plancheck.model.findings import Evidence
from plancheck.model.phrasing import places, quoted, sentence

MOST_CITED = 12


def says(evidence: Iterable[Evidence]) -> str:
    """ "sheet X-1 says “...”": the first one's words, and the other places that bear them out."""
    first, *rest = evidence
    others = [item for item in rest if item.place != first.place]
    also = f" (see also {places(others)})" if others else ""
    return f"{places([first])} says {quoted(first.text.rstrip('.'), 200)}{also}"


def shown(claim: str, evidence: Iterable[Evidence]) -> str:
    """A conclusion, then the words that it rests on."""
    return sentence(f"{claim}: {says(evidence)}")


def contradiction(
    claim: str, against: list[Evidence], agreeing: list[Evidence]
) -> tuple[str, list[Evidence]]:
    """The words and evidence for a fault, with any complying statement that it contradicts."""
    notes = {(item.file, item.page, item.box) for item in against}
    others = [item for item in agreeing if (item.file, item.page, item.box) not in notes][:1]
    found = shown(claim, against)
    if others:
        found += f" That contradicts {places(others)}, which says {quoted(others[0].text.rstrip('.'))}."
    return found, [*few(against), *others]


def few(evidence: Iterable[Evidence]) -> list[Evidence]:
    """The first place on each sheet, so that a label that repeats does not bury the rest."""
    firsts: dict[tuple[str, int], Evidence] = {}
    for item in evidence:
        firsts.setdefault((item.file, item.page), item)
    return list(firsts.values())[:MOST_CITED]
