"""The amplifiers' class under 47 CFR 90.219."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.model.submittal import Submittal, fact
from plancheck.radio.claims import Claim, owners, statements
from plancheck.radio.language import Clause, Mention, Wording, about

WIDEST_CLASS_A_KHZ = 75
# A larger figure is a frequency, not the width of a filter.
WIDEST_FILTER_KHZ = 30_000
_OURS = ("amplifier", "radio-system", "booster-class-context")
_SUBJECTS = (*_OURS, "other-classed-thing")
_OLD_UNIT_WORDS = frozenset({"exist", "old", "an", "a", "all", "any", "of", "fcc"})
# Code text on any system that has such a unit: "Systems incorporating ...", "Where a ... is used".
_OF_ANY_SYSTEM = re.compile(
    r"\W*(?:(?:for )?(?:systems|installations|any system) (?:\w+ing|with|that)\b|whe(?:re|n)\b[^,]*$)",
    re.I,
)


@dataclass(frozen=True)
class AmplifierClass:
    # "A" or "B", from the plans and from the data sheets of the scheduled models.
    on_plans: tuple[Claim[str], ...]
    on_data_sheets: tuple[Claim[str], ...]
    # Words such as "channelized" or "broadband", each with the class that it suggests.
    hints: tuple[Claim[str], ...]


@fact
def amplifier_class(submittal: Submittal) -> AmplifierClass:
    on_plans: list[Claim[str]] = []
    on_data_sheets: list[Claim[str]] = []
    hints: list[Claim[str]] = []
    for clause in statements(submittal, "class", "classification", data_sheets=("amplifier", "remote")):
        mentions = _class_mentions(clause)
        for mention in mentions:
            subjects = _subjects(submittal, clause, mention, mentions)
            claim = Claim(clause.stems_of(mention)[-1].upper(), clause.evidence)
            if not _is_statement(clause, mention):
                continue
            if set(subjects) & set(_OURS):
                (on_plans if clause.sheet.is_plan else on_data_sheets).append(claim)
            elif not subjects and (clause.has("classification", "class :") or clause.has("cue-verb", ":")):
                hints.append(claim)
    on_plans += _by_filter_width(submittal)
    return AmplifierClass(tuple(on_plans), tuple(on_data_sheets), (*hints, *_by_trade_name(submittal)))


def stated_class(submittal: Submittal) -> str:
    """ "B" where any amplifier is Class B, else "A", or "" where no class is given."""
    facts = amplifier_class(submittal)
    return max((claim.value for claim in (*facts.on_plans, *facts.on_data_sheets)), default="")


def _class_mentions(clause: Clause) -> list[Mention]:
    """ "Class A", and the lone letter that answers a label such as "Class of BDA-1:"."""
    found = clause.find("class-letter")
    for answer in clause.find("(:|is|are) (a|b)"):
        ends = clause.after(answer) in ((), (";",), ("(",), (",",), ("per",), ("-",))
        is_new = not any(each.end == answer.end for each in found)
        row_label = (
            Wording(clause.passage.fields[0][1].text) if clause.passage.fields else clause.part(answer)
        )
        if (
            ends
            and is_new
            and any(each.has("class", "classification") for each in (clause.part(answer), row_label))
        ):
            found.append(Mention("class-letter", answer.end - 1, answer.end))
    return sorted(found, key=lambda mention: mention.start)


def _subjects(
    submittal: Submittal, clause: Clause, mention: Mention, peers: list[Mention]
) -> tuple[str, ...]:
    following = [each for each in clause.find("amplifier") if each.start >= mention.end]
    if following and not clause.between(mention, following[0]):
        return (
            () if clause.after(following[0]) in (("circuit",), ("monitor",), ("alarm",)) else ("amplifier",)
        )
    if clause.piece(mention).has("other-class-standard") and not clause.piece(mention).has(
        "90.219", "part 90"
    ):
        return ("other-classed-thing",)
    opening = [each.term for each in clause.part(mention).find(*_SUBJECTS)][:1]
    if opening == ["other-classed-thing"] and clause.before(mention) in (("be",), ("is",), ("are",)):
        return ("other-classed-thing",)
    return owners(submittal, clause, mention, _SUBJECTS, peers)


def _is_statement(clause: Clause, mention: Mention) -> bool:
    """Not a denial, a choice left open, a definition, or the notice that Class B must be registered."""
    if clause.after(mention, 2) == ("/", "class") and clause.stance(mention) == "negated":
        # "Class A / Class B prohibited" cannot forbid both.
        return True
    if _OF_ANY_SYSTEM.match(clause.text[: mention.start]) or _is_taken_out(clause, mention):
        return False
    if clause.stance(mention) != "affirmed" or clause.piece(mention).has("class-choice"):
        return False
    if clause.stems_of(mention)[-1] == "b" and (
        not clause.calls_for(mention) or clause.part(mention).has("needing-leave")
    ):
        return False
    if any(change.start > mention.end for change in clause.affirmed("class-change")):
        return False
    if clause.part(mention).has("class-definition") and not clause.sheet.is_plan:
        return False
    generic = clause.text[mention.end :].lower().split()[:3]
    is_plural = any(word.rstrip(",.") in ("boosters", "amplifiers", "bdas", "devices") for word in generic)
    return not (is_plural and clause.part(mention).has("class-definition"))


def _is_taken_out(clause: Clause, mention: Mention) -> bool:
    """Whether it is the class of a unit that the work removes, and not of the one that takes its place."""
    for removal in clause.affirmed("taking-out"):
        between = set(clause.between(removal, mention))
        if removal.end <= mention.start and between <= _OLD_UNIT_WORDS:
            return True
        is_old = bool(set(clause.before(mention, 2)) & {"exist", "old"})
        if is_old and clause.together(removal, mention) and not clause.part(mention).has("remain", "reuse"):
            return True
    return False


def _by_filter_width(submittal: Submittal) -> Iterator[Claim[str]]:
    for clause in about(submittal, "filter-width"):
        if clause.has("noise", "antenna", "external filter", "analyzer", "spacing", "guard band", "class b"):
            continue
        for width in clause.quantities("kHz"):
            khz = width.high or width.value
            if clause.stance(width) != "affirmed" or not clause.piece(width).has("filter-width"):
                continue
            if khz <= WIDEST_CLASS_A_KHZ and width.bound != "at-least":
                yield Claim("A", clause.evidence)
            elif WIDEST_CLASS_A_KHZ < khz < WIDEST_FILTER_KHZ:
                yield Claim("B", clause.evidence)


def _by_trade_name(submittal: Submittal) -> Iterator[Claim[str]]:
    for letter, term in (("A", "sold-as-class-a"), ("B", "sold-as-class-b")):
        for clause in about(submittal, term):
            subjects = ("amplifier", "radio-system", "antenna", "splitter", "coupler")
            bound = [clause.subjects_of(mention, subjects) for mention in clause.affirmed(term)]
            if any({"amplifier", "radio-system"} & set(each) for each in bound) and not clause.has(
                "class-letter"
            ):
                yield Claim(letter, clause.evidence)
