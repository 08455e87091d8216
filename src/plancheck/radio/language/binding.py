"""Decides which subject a value belongs to, where a sentence has several."""

from collections.abc import Sequence
from typing import NamedTuple

from plancheck.radio.language.structure import Structure
from plancheck.radio.language.tokens import PUNCTUATION

# "2-hour fire rated shaft": the most words between a value and the noun that it describes.
MODIFIER_WORDS = 3
# "the BDA and all other active gear": the most words between subjects that share a value.
JOINING_WORDS = 4
_JOINERS = frozenset({"and", "or", "/", ","})


class _Group(NamedTuple):
    """Subjects that are named together."""

    terms: tuple[str, ...]
    start: int
    stop: int


def bind(
    structure: Structure, value: range, subjects: Sequence[tuple[str, range]], peers: Sequence[range]
) -> tuple[str, ...]:
    nouns = _nouns(structure, subjects, value)
    part = structure.part(value.start)
    fellows = sorted({peer.start for peer in peers if peer.start in part} | {value.start})
    here = [noun for noun in nouns if noun.start in part]
    if structure.cues("respectively", part) and len(here) >= len(fellows) > 1:
        return here[-len(fellows) :][fellows.index(value.start)].terms
    if chosen := _within_part(structure, value, _joined(structure, here, fellows), fellows):
        return chosen.terms
    groups = _joined(structure, nouns, [peer.start for peer in peers])
    earlier = [group for group in groups if group.stop <= part.start]
    if earlier:
        # A later part goes on about the subject of the one before it.
        last_part = structure.part(earlier[-1].start)
        return _nearest_topic(structure, [group for group in earlier if group.start in last_part][::-1]).terms
    return groups[0].terms if groups else ()


def _nouns(structure: Structure, subjects: Sequence[tuple[str, range]], value: range) -> list[_Group]:
    """The longest phrase wins its words, and of a compound such as "BDA battery" the last noun."""
    nouns: list[_Group] = []
    for term, run in subjects:
        last = nouns[-1] if nouns else None
        if last and (run.start, run.stop) == (last.start, last.stop):
            nouns[-1] = last._replace(terms=(*last.terms, term))
        elif last and run.stop <= last.stop:
            continue
        elif last and run.start <= last.stop and run.start != value.start:
            nouns[-1] = _Group((term,), last.start, run.stop)
        else:
            nouns.append(_Group((term,), run.start, run.stop))
    return nouns


def _joined(structure: Structure, nouns: list[_Group], values: Sequence[int]) -> list[_Group]:
    groups: list[_Group] = []
    for noun in nouns:
        if groups and _are_joined(structure, groups[-1], noun, values):
            terms = tuple(dict.fromkeys(groups[-1].terms + noun.terms))
            groups[-1] = _Group(terms, groups[-1].start, noun.stop)
        else:
            groups.append(noun)
    return groups


def _are_joined(structure: Structure, first: _Group, second: _Group, values: Sequence[int]) -> bool:
    gap = range(first.stop, second.start)
    stems = set(structure.stems[gap.start : gap.stop])
    if len(gap) > JOINING_WORDS or not stems & _JOINERS or stems & {":", ";", "("}:
        return False
    if any(at in gap for at in values) or structure.cues("verb", gap):
        return False
    if any(
        structure.stems[cue.start - 1] not in ("and", "one") for cue in structure.cues("preposition", gap)
    ):
        return False
    if stems & _JOINERS == {","} and "and" not in structure.stems[second.stop : second.stop + JOINING_WORDS]:
        return False
    # In "4X for the BDA and the battery 3R", each has a value of its own.
    return not (any(at < first.start for at in values) and any(at >= second.stop for at in values)) or (
        len(gap) == 1 and "/" in stems
    )


def _within_part(
    structure: Structure, value: range, groups: list[_Group], fellows: list[int]
) -> _Group | None:
    if holding := [group for group in groups if group.start <= value.start < group.stop]:
        return holding[0]
    previous = max((at for at in fellows if at < value.start), default=-1)
    following = min((at for at in fellows if at > value.start), default=len(structure.stems))
    before = [group for group in groups if group.stop <= value.start]
    after = [group for group in groups if group.start > value.start]
    unclaimed = [group for group in before if group.start > previous]
    if unclaimed and structure.stems[unclaimed[-1].stop : value.start] == ["-"]:
        return unclaimed[-1]
    if after and after[0].start < following:
        gap = range(value.stop, after[0].start)
        values_lead = not any(group.start < fellows[0] for group in groups)
        piece = structure.piece(value.start)
        alone = after[0].start in piece and not any(group.start in piece for group in unclaimed)
        if _describes(structure, gap) or (values_lead and after[0].start in piece):
            return after[0]
        if alone and structure.cues("purpose", gap):
            return after[0]
    if before:
        return _nearest_topic(structure, unclaimed or before)
    return after[0] if after else None


def _describes(structure: Structure, gap: range) -> bool:
    if len(gap) > MODIFIER_WORDS or any(structure.stems[at] in PUNCTUATION | _JOINERS for at in gap):
        return False
    linking = [
        cue
        for kind in ("verb", "preposition", "landmark", "contrast", "negation")
        for cue in structure.cues(kind, gap)
    ]
    return all(structure.stems[cue.start] == "of" for cue in linking)


def _nearest_topic(structure: Structure, groups: list[_Group]) -> _Group:
    """The last of these that is not just a landmark, as the battery is in "the BDA beside the battery"."""
    for group in reversed(groups):
        lead = range(max(0, group.start - 3), group.start)
        if any(structure.stems[other.stop : group.start] == ["for"] for other in groups):
            # "The switch for the BDA" is a switch.
            continue
        if not any(group.start - cue.stop <= 1 for cue in structure.cues("landmark", lead)):
            return group
    return groups[-1]
