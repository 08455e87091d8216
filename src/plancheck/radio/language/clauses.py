"""The submittal's sentences and rows, and an index to them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.language.lexicon import lexicon
from plancheck.radio.language.passages import Passage, passages
from plancheck.radio.language.wording import Span, Wording

# Text with no stop for this long is cut, so that the work on a clause stays small.
LONGEST_SENTENCE = 1200
_STOP = re.compile(r"""(?<![\w.])([\w.]*\w)?[)"”’'%]*[.!?]["”’')]*\s+(?=["“(]?[A-Z])""")
_SHORTENED = frozenset(
    "no nos cl ant sys supv comm encl cab mtd elec lic const constr occ ea approx dept bldg rm flr fl sec batt "
    "ckt pnl equip mfr dia ga sq lvl st ave blvd inc co mr ms dr vs ref fig det dwg ch freq ext int amp "
    "alum galv horiz vert dist crit gen emerg ded mon cert req incl mech tel ph aux prot surv pwr chgr".split()
)
# These also end sentences, so they do only where a new sentence plainly starts.
_SOMETIMES_SHORTENED = frozenset({"min", "max", "typ", "in", "ft", "hr", "hrs"})
_ADJECTIVE_FOLLOWS = re.compile(  # "2-HR. RATED" goes on.
    r"(?:rated|rating|fire|shaft|room|rm|encl|wall|batt|standby|back|min|max|surv|of|at|or|and|with|w/|fuel|run)",
    re.I,
)
_SENTENCE_START = re.compile(
    r"(?:the|all|no|an?|provide|install|each|this|it|see|do)\b|(?-i:[A-Z][a-z])", re.I
)


class Clause(Wording):
    """One sentence or table row. An item of a list is read together with the list's lead-in."""

    def __init__(self, sentence: str, passage: Passage, previous: "Clause | None" = None) -> None:
        lead_in = "" if previous else "".join(sentences(passage.lead_in)[-1:]).rstrip(" :.")
        super().__init__(f"{lead_in}: {sentence}" if lead_in else sentence)
        self.sentence = sentence
        self.passage = passage
        # The sentence before it in the same passage.
        self.previous = previous

    @property
    def sheet(self) -> ReadSheet:
        return self.passage.sheet

    @property
    def evidence(self) -> Evidence:
        return self.sheet.cite(self.passage.box, self.sentence, self.passage.confidence)

    @property
    def context(self) -> list[Wording]:
        """What it may lean on, nearest first: earlier sentences, then the heading or table title."""
        earlier: list[Wording] = []
        clause = self.previous
        while clause:
            earlier.append(clause)
            clause = clause.previous
        return [*earlier, Wording(self.passage.heading)]

    def concerns(self, *terms: str) -> bool:
        """Whether it or its context names one of these."""
        return self.has(*terms) or any(wording.has(*terms) for wording in self.context)

    def subjects_of(self, item: Span, subjects: Iterable[str], peers: Sequence[Span] = ()) -> tuple[str, ...]:
        """A clause that names none of the subjects goes on about the first one of its context."""
        names = tuple(subjects)
        if own := super().subjects_of(item, names, peers):
            return own
        for wording in self.context:
            if named := wording.find(*names):
                return Wording.subjects_of(wording, named[0], names, named[:1])
        return ()


@lru_cache(maxsize=16384)
def sentences(text: str) -> tuple[str, ...]:
    found, start = [], 0
    for stop in _STOP.finditer(text):
        word = (stop[1] or "").lower()
        is_initial = (
            len(word) == 1 and text[: stop.start()].rstrip().endswith((".", ",", ":")) and word.isalpha()
        )
        doubtful = word in _SOMETIMES_SHORTENED or is_initial or re.fullmatch(r"(?:[a-z]\.)+[a-z]", word)
        after_figure = word in ("hr", "hrs") and not _ADJECTIVE_FOLLOWS.match(text, stop.end())
        starts = _SENTENCE_START.match(text, stop.end())
        if word in _SHORTENED and not (starts and starts[0].lower() == "the"):
            continue
        if not doubtful or starts or after_figure:
            found.append(text[start : stop.end()].strip())
            start = stop.end()
    found.append(text[start:].strip())
    return tuple(
        each[at : at + LONGEST_SENTENCE] for each in found for at in range(0, len(each), LONGEST_SENTENCE)
    )


def passage_clauses(passage: Passage) -> Iterator[Clause]:
    previous = None
    is_row = len(passage.fields) > 2 and len(passage.text) <= LONGEST_SENTENCE
    for sentence in (passage.text,) if is_row else sentences(passage.text):
        previous = Clause(sentence, passage, previous)
        yield previous


@fact
def clauses(submittal: Submittal) -> tuple[Clause, ...]:
    """Every clause of every sheet, whatever its role."""
    return tuple(clause for passage in passages(submittal) for clause in passage_clauses(passage))


@fact
def _index(submittal: Submittal) -> dict[tuple[str, str], list[int]]:
    index = defaultdict(list)
    by_text = defaultdict(list)
    everything = clauses(submittal)
    for number, clause in enumerate(everything):
        by_text[clause.text].append(number)
    for numbers in by_text.values():
        clause = everything[numbers[0]]
        for key in [
            *(("term", term) for term in clause.terms),
            *(("stem", stem) for stem in set(clause.stems)),
        ]:
            index[key] += numbers
    return dict(index)


def about(
    submittal: Submittal, *terms: str, attachments: bool = False, everywhere: bool = False
) -> list[Clause]:
    """The plan sheets' clauses that name any of these terms or phrases, in the order of the set.

    Sheet indexes, abbreviation lists and title blocks are left out unless `everywhere` is set.
    """
    index, vocabulary, everything = _index(submittal), lexicon(), clauses(submittal)
    numbers: set[int] = set()
    for term in terms:
        if term in vocabulary.terms:
            numbers.update(index.get(("term", term), ()))
            continue
        for pattern in vocabulary.patterns(term):
            rarest = min((index.get(("stem", stem), []) for stem in pattern), key=len)
            numbers.update(number for number in rarest if everything[number].has(term))
    return [
        clause
        for clause in (everything[number] for number in sorted(numbers))
        if (attachments or clause.sheet.is_plan)
        and (everywhere or clause.passage.role in ("note", "row", "heading"))
    ]
