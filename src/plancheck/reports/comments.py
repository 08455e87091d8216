"""Turns the corrections into numbered comments. A number, once sent, stays with its comment."""

import itertools
import math
import re
from dataclasses import dataclass
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.phrasing import counted, listed
from plancheck.reports.record import EarlierComment, Item, Part, Review, Wording

State = Literal["new", "open", "unconfirmed", "cleared"]
STATE_NAMES: dict[State, str] = {
    "new": "New",
    "open": "Still open",
    "unconfirmed": "Not yet confirmed",
    "cleared": "Cleared",
}

_SENTENCE_BREAK = re.compile(r"(?:(?<=[.?!])|(?<=[.?!]”))\s+(?=[A-Z])")
_SAID_TO_THE_REVIEWER = re.compile(r"\b[Aa] person (must|should)\b|^Confirm |^This rests on |^plancheck ")


@dataclass(frozen=True)
class Comment:
    number: int
    state: State
    title: str
    parts: tuple[Part, ...]
    places: tuple[str, ...]
    evidence: tuple[Evidence, ...] = ()

    @property
    def state_name(self) -> str:
        return STATE_NAMES[self.state]

    @property
    def where(self) -> str:
        return listed(self.places) or "General"

    @property
    def found(self) -> str:
        """What the parts found. The cause that they share is said once."""
        if len(self.parts) == 1:
            return self.parts[0].found
        sentences = (each for part in self.parts for each in _SENTENCE_BREAK.split(part.found))
        return " ".join(dict.fromkeys(sentences))

    @property
    def action(self) -> str:
        return "\n".join(dict.fromkeys(part.action for part in self.parts if part.action))

    @property
    def citation(self) -> str:
        return "; ".join(dict.fromkeys(part.citation for part in self.parts if part.citation))

    @property
    def rows(self) -> list[tuple[str, str]]:
        """The comment as the letter lays it out."""
        found = "Found earlier" if self.state in ("unconfirmed", "cleared") else "Found"
        rows = {"Sheet": self.where, found: self.found, "Required": self.action, "Reference": self.citation}
        return [(label, text) for label, text in rows.items() if text]

    @property
    def text(self) -> str:
        return "\n".join(filter(None, (self.found, self.action, self.citation and f"({self.citation})")))


def wording(item: Item) -> Wording:
    """What the letter says of an item, should it be a correction."""
    if item.wording:
        return item.wording
    found = item.finding.found
    if item.finding.status == "review":
        sentences = _SENTENCE_BREAK.split(found)
        found = " ".join(each for each in sentences if not _SAID_TO_THE_REVIEWER.search(each))
    elif item.finding.status != "fail":
        found = ""
    return Wording(found=found, action=item.finding.action)


def all_comments(review: Review) -> list[Comment]:
    """The earlier comments, each with what became of it, and then the new ones."""
    numbered = _by_number(review)
    earlier = [_follow_up(comment, numbered.pop(comment.number, []), review) for comment in review.earlier]
    return [*earlier, *(_comment(number, "new", numbered[number]) for number in sorted(numbered))]


def _by_number(review: Review) -> dict[int, list[Item]]:
    """The corrections that make up each comment. Those with one cause share a number."""
    fixed = review.earlier_numbers | review.sent
    failing = sorted(review.having("fail"), key=lambda item: (item.own, item.finding.severity != "major"))
    number_of_cause = {
        item.finding.cause: fixed[item.key] for item in failing if item.finding.cause and item.key in fixed
    }
    unused = itertools.count(review.highest_sent + 1)
    numbered: dict[int, list[Item]] = {}
    for item in failing:
        cause = item.finding.cause
        number = fixed.get(item.key) or number_of_cause.get(cause) or next(unused)
        if cause:
            number_of_cause.setdefault(cause, number)
        numbered.setdefault(number, []).append(item)
    return numbered


def withdrawn_numbers(review: Review) -> list[int]:
    """The comments that went out in this cycle and that the reviewer has since taken back."""
    return sorted(set(review.sent.values()) - {comment.number for comment in all_comments(review)})


def open_comments(review: Review) -> list[Comment]:
    return [comment for comment in all_comments(review) if comment.state != "cleared"]


def comment_numbers(review: Review) -> dict[str, int]:
    """The number of the open comment that each item is part of."""
    return {part.key: comment.number for comment in open_comments(review) for part in comment.parts}


def in_comment_order(review: Review) -> list[Item]:
    numbers = comment_numbers(review)
    return sorted(review.items, key=lambda item: numbers.get(item.key, math.inf))


def unsettled_parts(earlier: EarlierComment, review: Review) -> list[Part]:
    """The parts of an earlier comment that nothing in this cycle decides, one way or the other."""
    standings = {item.key: item.standing for item in review.items}
    return [part for part in earlier.parts if standings.get(part.key, "review") == "review"]


def _follow_up(earlier: EarlierComment, failing: list[Item], review: Review) -> Comment:
    if failing:
        return _comment(earlier.number, "open", failing)
    unsettled = unsettled_parts(earlier, review)
    state: State = "unconfirmed" if unsettled else "cleared"
    return Comment(
        earlier.number, state, earlier.title, tuple(unsettled or earlier.parts), tuple(earlier.places)
    )


def _comment(number: int, state: State, items: list[Item]) -> Comment:
    parts = tuple(
        Part(key=item.key, title=item.finding.title, citation=item.finding.citation, **dict(wording(item)))
        for item in items
    )
    evidence = tuple(dict.fromkeys(each for item in items for each in item.finding.evidence))
    title = parts[0].title
    if len(parts) > 1:
        title += f", and {counted(len(parts) - 1, 'related requirement')}"
    return Comment(
        number, state, title, parts, tuple(dict.fromkeys(each.place for each in evidence)), evidence
    )
