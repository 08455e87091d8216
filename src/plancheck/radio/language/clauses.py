"""The submittal's sentences and rows, and an index to them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache

from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.language.lexicon import lexicon
from plancheck.radio.language.passages import Passage, passages
from plancheck.radio.language.struck import struck_row, struck_sentence
from plancheck.radio.language.structure import Stance
from plancheck.radio.language.wording import Mention, Span, Wording

# Text with no stop for this long is cut, so that the work on a clause stays small.
LONGEST_SENTENCE = 1200
LONGEST_ASIDE = 200
_STOP = re.compile(r"""(?<![\w.])([\w.]{0,60}\w)?[)"”’'%]{0,4}[.!?]["”’')]{0,4}\s+(?=["“(]?[A-Z]|\d)""")
_SHORT_FORMS = """
    adj alt alum amp annun ant approx auto aux ave az batt bkr bldg blvd cab cert ch chgr cir ckt cl co comm
    const constr crit ded dept det dia dist dr dwg ea elec elev emerg encl equip ext fig fin fl flr freq ga
    galv gen gnd horiz inc incl int iso lic lvl malf mech mfr mon mr ms mt mtd no nos occ osc ph pnl prot pwr
    ref req rm sec sect sq st str strd struct supv surv sys tel vert vs
"""
_SHORTENED = frozenset(_SHORT_FORMS.split())
# These also end sentences, so they do only where a new sentence plainly starts.
_SOMETIMES_SHORTENED = frozenset({"min", "max", "typ", "in", "ft"})
# "BDA IN STEEL ENCL. BATTS ON RACK" is two sentences.
_SHORTENED_PLACES = frozenset({"encl", "cab", "rm"})
_NEW_SUBJECT = re.compile(
    r"(?:bda|amp|booster|batt|bbu|ups|donor|annun|coax)\w*\.?\s(?:in|on|is|are|shall|to)\b", re.I
)
# "2-HR. RATED" goes on, and "12 HRS. TEST IT" does not.
_AFTER_HOURS = re.compile(
    r"rat(?:ed|ing)|fire|shaft|room|rm|encl|wall|batt|standby|back|min|max|surv|fuel|run|w/"
    r"|(?:of|at|or|and|with)\b",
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

    @cached_property
    def struck(self) -> Stance | None:
        """The most that it says, where a mark takes back its whole note or row."""
        return struck_row(self.passage.fields) or struck_sentence(self.sentence, sentences(self.passage.text))

    def stance(self, item: Span) -> Stance:
        stance = super().stance(item)
        return (self.struck or stance) if stance == "affirmed" else stance

    def denied(self, *terms: str, everywhere: bool = False) -> list[Mention]:
        if self.struck == "negated" and not (everywhere and self.has("cue-place")):
            return self.find(*terms)
        return super().denied(*terms, everywhere=everywhere)

    def concerns(self, *terms: str) -> bool:
        """Whether it or its context names one of these."""
        return self.has(*terms) or any(wording.has(*terms) for wording in self.context)

    def subjects_of(self, item: Span, subjects: Iterable[str], peers: Sequence[Span] = ()) -> tuple[str, ...]:
        """A clause that names none of the subjects goes on about the first one of its context."""
        names = tuple(subjects)
        if len(self.passage.fields) > 2 and (named := self.find(*names)) and not self.part(item).has(*names):
            # A schedule's row is about the first thing that it names.
            return super().subjects_of(named[0], names, named[:1])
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
        aside = text[max(start, stop.end() - LONGEST_ASIDE) : stop.end()]
        in_brackets = aside.count("(") > aside.count(")") and ")" in text[stop.end() :][:LONGEST_ASIDE]
        if not in_brackets and _ends_sentence(text, stop):
            found.append(text[start : stop.end()].strip())
            start = stop.end()
    found.append(text[start:].strip())
    return tuple(
        each[at : at + LONGEST_SENTENCE] for each in found for at in range(0, len(each), LONGEST_SENTENCE)
    )


def _ends_sentence(text: str, stop: re.Match[str]) -> bool:
    word = (stop[1] or "").lower()
    opening = _SENTENCE_START.match(text, stop.end())
    if text[stop.end()].isdecimal():
        return lexicon().speller.is_whole_word(word) and word not in _SHORTENED | _SOMETIMES_SHORTENED
    if word in _SHORTENED_PLACES and _NEW_SUBJECT.match(text, stop.end()):
        return True
    if word in _SHORTENED:
        return opening is not None and opening[0].lower() == "the"
    if opening:
        return True
    if word in ("hr", "hrs"):
        return not _AFTER_HOURS.match(text, stop.end())
    is_initial = (
        len(word) == 1 and word.isalpha() and text[max(0, stop.start() - 2) : stop.start()].strip() in ".,:"
    )
    if lexicon().speller.is_cut_short(word):
        return False
    return not (word in _SOMETIMES_SHORTENED or is_initial or re.fullmatch(r"(?:[a-z]\.)+[a-z]", word))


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


class _Index:
    """From a term or a stem to the distinct texts that hold it, and from a text to its clauses' numbers."""

    def __init__(self, everything: Sequence[Clause]) -> None:
        self._numbers: dict[str, list[int]] = defaultdict(list)
        self._by_term: dict[str, list[Clause]] = defaultdict(list)
        self._by_stem: dict[str, list[Clause]] = defaultdict(list)
        for number, clause in enumerate(everything):
            if clause.text not in self._numbers:
                for term in clause.terms:
                    self._by_term[term].append(clause)
                for stem in set(clause.stems):
                    self._by_stem[stem].append(clause)
            self._numbers[clause.text].append(number)

    def numbers(self, term: str) -> list[int]:
        holding = self._by_term.get(term, []) if term in lexicon().terms else self._with_phrase(term)
        return [number for clause in holding for number in self._numbers[clause.text]]

    def _with_phrase(self, phrase: str) -> list[Clause]:
        vocabulary = lexicon()
        likely = {
            clause
            for pattern in vocabulary.patterns(phrase)
            for clause in min((self._by_stem.get(stem, []) for stem in pattern), key=len)
        }
        for stranger in vocabulary.strangers(phrase):
            for slip in vocabulary.speller.misspellings(stranger, self._by_stem):
                likely.update(self._by_stem[slip])
        return [clause for clause in likely if clause.has(phrase)]


@fact
def _index(submittal: Submittal) -> _Index:
    return _Index(clauses(submittal))


def about(
    submittal: Submittal, *terms: str, attachments: bool = False, everywhere: bool = False
) -> list[Clause]:
    """The plan sheets' clauses that name any of these terms or phrases, in the order of the set.

    Sheet indexes, abbreviation lists and title blocks are left out unless `everywhere` is set. Data sheets
    that are pasted on a plan sheet count as attachments.
    """
    index, everything = _index(submittal), clauses(submittal)
    numbers = {number for term in terms for number in index.numbers(term)}
    roles = {"note", "row", "heading", *(["data-sheet"] if attachments else [])}
    found = (everything[number] for number in sorted(numbers))
    return [
        each
        for each in found
        if (attachments or each.sheet.is_plan) and (everywhere or each.passage.role in roles)
    ]
