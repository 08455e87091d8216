"""A sign or note that must appear in given words."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Literal

from pydantic import Field
from rapidfuzz.distance import OSA, LCSseq

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import contradiction, few, shown
from plancheck.checks.topics import Phrase, Phrases, Topic
from plancheck.checks.verdict import Verdict, broken, met, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.submittal import Submittal
from plancheck.radio.language import Passage, Wording, about, passages

Version = Literal["right", "reworded", "wrong", "withdrawn"]
# A note with this share of the prescribed words, in their order, is an attempt at them.
ATTEMPT_SHARE = 0.7
# A sign that is drawn has its lines apart, so up to this many neighbouring labels are read as one.
MOST_LINES = 8
SHORTEST_MISSPELLING = 5
_IGNORED = frozenset({"a", "an", *",;:/()-"})
_STROKE = re.compile(r"\b(\w+) ?/ ?(\w+)")
_QUOTING = ("read", "say", "state", "worded", "wording", "text", "as follows", ":")


class PrescribedWording(Options):
    what: str = Field(min_length=1)
    """Its name, with its article: "the donor antenna sign"."""
    text: Phrase
    """The words. Case, punctuation, articles and slips of spelling may differ."""
    same: tuple[Phrases, ...] = ()
    """Lists of phrases that may stand for each other."""
    may_vary: Phrases = ()
    """Phrases that may be added or left out."""
    gist: Phrases = ()
    """A note in other words goes to a person, and does not fail, when it has all of these."""
    recognised_by: tuple[Topic, ...] = ()
    """How to tell that a note in quite other words is meant as this one."""

    def words(self, text: str) -> list[str]:
        """The text's stems, with phrases that mean the same made alike."""
        wording = Wording(_STROKE.sub(self._stroke_as_or, text))
        groups = [*((group, f"<{number}>") for number, group in enumerate(self.same)), (self.may_vary, "")]
        found = [(each.start, -each.end, name) for group, name in groups for each in wording.find(*group)]
        words, reach = [], 0
        for token in wording.tokens:
            here = min((each for each in found if each[0] == token.start >= reach), default=None)
            if here:
                words.append(here[2])
                reach = -here[1]
            elif token.start >= reach:
                words.append(token.stem)
        # A name followed by its abbreviation counts once.
        return [word for word, _ in groupby(word for word in words if word and word not in _IGNORED)]

    def _stroke_as_or(self, pair: re.Match[str]) -> str:
        spelled = f"{pair[1]} or {pair[2]}"
        return spelled if spelled.lower() in self.text.lower() else pair[0]


@check("prescribed-wording")
def prescribed_wording(submittal: Submittal, options: PrescribedWording) -> Verdict:
    """The plans carry a sign or a note in the words that the jurisdiction prescribes.

    A version in other words fails, even when the right one is on another sheet.
    """
    wanted = options.words(options.text)
    recognised = {
        clause.passage for topic in options.recognised_by for clause, _ in topic.mentions(submittal)
    }
    versions: dict[Version, list[Evidence]] = {"right": [], "reworded": [], "wrong": [], "withdrawn": []}
    for run in _candidates(submittal, options, wanted, recognised):
        text = " ".join(passage.text for passage in run)
        if version := _version(text, options, wanted, run[0] in recognised and _gives_wording(run[0])):
            box = Box.around(passage.box for passage in run)
            versions[version].append(run[0].sheet.cite(box, text, min(passage.confidence for passage in run)))
    right = versions["right"]
    if wrong := versions["wrong"]:
        return broken(*contradiction(f"{options.what} is not in the prescribed words", wrong, right))
    if withdrawn := versions["withdrawn"]:
        return broken(*contradiction(f"{options.what} is said not to be provided", withdrawn, right))
    if right:
        return met(shown(f"{options.what} is in the prescribed words", right), few(right))
    if reworded := versions["reworded"]:
        claim = f"{options.what} is in other words, which may mean the same"
        return undecided(shown(claim, reworded), few(reworded))
    return silent(f"The plans do not give {options.what} in the prescribed words.")


def _version(text: str, options: PrescribedWording, wanted: list[str], is_recognised: bool) -> Version | None:
    words, wording = options.words(text), Wording(text)
    if (end := _end_of(wanted, words)) is not None:
        if words[end : end + 1] == options.words("or"):
            # "... or the owner" hands the decision to someone else.
            return "wrong"
        is_denied = wording.has("withdrawn-word") and not Wording(options.text).has("withdrawn-word")
        return "withdrawn" if is_denied else "right"
    is_attempt = LCSseq.similarity(wanted, words) >= ATTEMPT_SHARE * len(wanted)
    has_gist = bool(options.gist) and all(wording.has(phrase) for phrase in options.gist)
    # Nearly the same words with a "not" more or less mean something else.
    is_reversed = is_attempt and words.count("not") != wanted.count("not")
    if has_gist and not is_reversed and not wording.has("not (prohibited|required|needed)"):
        return "reworded" if is_attempt or is_recognised or not options.recognised_by else None
    return "wrong" if is_attempt or is_recognised else None


def _gives_wording(passage: Passage) -> bool:
    """Whether it quotes a wording or is the lettering of a drawn sign, and does not just refer to one."""
    wording, view = Wording(passage.text), passage.view
    if view is not None and view.kind == "detail" and not wording.has("sign-word"):
        return True
    return any(mark in passage.text for mark in '"“”') or wording.has(*_QUOTING, "this")


def _candidates(
    submittal: Submittal, options: PrescribedWording, wanted: list[str], recognised: set[Passage]
) -> Iterator[Sequence[Passage]]:
    """The notes worth comparing, each joined to its neighbours where the words run on through them."""
    everything = passages(submittal)
    numbers = {passage: number for number, passage in enumerate(everything)}
    longest = sorted(options.text.split(), key=len, reverse=True)[:4]
    keyed = about(submittal, *longest, *options.gist[:1])
    taken: set[int] = set()
    starts = sorted(numbers[passage] for passage in recognised | {clause.passage for clause in keyed})
    for number in starts:
        run = None if number in taken else _run_from(everything, number, options, wanted)
        if run:
            taken.update(range(number, number + len(run)))
            yield run
    yield from ([everything[number]] for number in starts if number not in taken)


def _run_from(
    everything: Sequence[Passage], first: int, options: PrescribedWording, wanted: list[str]
) -> Sequence[Passage] | None:
    """Several passages that hold the words between them, the first of them holding their start."""
    words = options.words(everything[first].text)
    if _end_of(wanted[:1], words) is None or _end_of(wanted, words) is not None:
        return None
    for last in range(first + 1, min(first + MOST_LINES, len(everything))):
        following = options.words(everything[last].text)
        if everything[last].sheet is not everything[first].sheet or _end_of(wanted, following) is not None:
            return None
        run = everything[first : last + 1]
        if _end_of(wanted, options.words(" ".join(passage.text for passage in run))) is not None:
            return run
    return None


def _end_of(wanted: list[str], words: list[str]) -> int | None:
    """Where the wanted words end, if they stand together among these."""
    for start in range(len(words) - len(wanted) + 1):
        if all(map(_is_same_word, wanted, words[start : start + len(wanted)])):
            return start + len(wanted)
    return None


def _is_same_word(wanted: str, written: str) -> bool:
    return wanted == written or (len(wanted) >= SHORTEST_MISSPELLING and OSA.distance(wanted, written) == 1)
