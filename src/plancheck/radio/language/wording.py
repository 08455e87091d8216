"""A run of text, analysed: its terms, its figures, and what it says of each."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Protocol

from plancheck.radio.language.binding import bind
from plancheck.radio.language.lexicon import lexicon
from plancheck.radio.language.quantities import Quantity, parse_quantities
from plancheck.radio.language.structure import Stance, Structure
from plancheck.radio.language.tokens import Token


class Span(Protocol):
    """Anything that lies at text[start:end]."""

    @property
    def start(self) -> int: ...

    @property
    def end(self) -> int: ...


@dataclass(frozen=True)
class Mention:
    term: str
    start: int
    end: int
    text: str = ""


class _Analysis:
    """What is worked out once for each distinct text."""

    def __init__(self, text: str) -> None:
        vocabulary = self._vocabulary = lexicon()
        self.text = text
        self.tokens = vocabulary.speller.tokens(text)
        self.stems = tuple(token.stem for token in self.tokens)
        self.hits = vocabulary.hits(self.tokens)
        self.stances: dict[range, Stance] = {}
        self.converted: dict[str, list[Quantity]] = {}
        self.found: dict[str, tuple[Mention, ...]] = {}

    @cached_property
    def structure(self) -> Structure:
        return Structure(self.text, self.tokens, self.hits)

    @cached_property
    def quantities(self) -> tuple[Quantity, ...]:
        return parse_quantities(self.text)

    def find(self, term: str) -> tuple[Mention, ...]:
        if term not in self.found:
            spans = [
                (self.tokens[first].start, self.tokens[last - 1].end) for first, last in self._runs(term)
            ]
            self.found[term] = tuple(Mention(term, start, end, self.text[start:end]) for start, end in spans)
        return self.found[term]

    def _runs(self, term: str) -> list[tuple[int, int]]:
        vocabulary = self._vocabulary
        if term in vocabulary.terms:
            return [(first, last) for name, first, last in self.hits if name == term]
        longest: dict[int, int] = {}
        slips = {
            slip: wanted
            for wanted in vocabulary.strangers(term)
            for slip in vocabulary.speller.misspellings(wanted, self.stems)
        }
        stems = tuple(slips.get(stem, stem) for stem in self.stems) if slips else self.stems
        present = set(stems)
        for pattern in vocabulary.patterns(term):
            for first, stem in enumerate(stems) if present.issuperset(pattern) else ():
                last = first + len(pattern)
                if stem == pattern[0] and stems[first:last] == pattern:
                    longest[last] = min(first, longest.get(last, first))
        return sorted({first: last for last, first in sorted(longest.items())}.items())


_analyse = lru_cache(maxsize=65536)(_Analysis)


class Wording:
    """Wherever a method takes a term, it takes the name of a vocabulary term or else a plain phrase."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._analysis = _analyse(text)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.text!r})"

    @property
    def stems(self) -> tuple[str, ...]:
        return self._analysis.stems

    @property
    def tokens(self) -> tuple[Token, ...]:
        return self._analysis.tokens

    @property
    def terms(self) -> set[str]:
        return {name for name, _, _ in self._analysis.hits}

    def find(self, *terms: str) -> list[Mention]:
        """Every mention of these terms, whatever is said of it, in reading order."""
        found = [mention for term in terms for mention in self._analysis.find(term)]
        return sorted(found, key=lambda mention: (mention.start, -mention.end))

    def has(self, *terms: str) -> bool:
        return any(self._analysis.find(term) for term in terms)

    def affirmed(self, *terms: str) -> list[Mention]:
        """The mentions that are neither denied, conditional nor left open."""
        return [mention for mention in self.find(*terms) if self.stance(mention) == "affirmed"]

    def negated(self, *terms: str) -> list[Mention]:
        return [mention for mention in self.find(*terms) if self.stance(mention) == "negated"]

    def calls_for(self, item: Span) -> bool:
        """A stricter test than `stance` for something forbidden, which must be plainly asked for to count."""
        return self.stance(item) == "affirmed" and not self._analysis.structure.leads_negative(
            self._tokens_of(item)
        )

    def denied(self, *terms: str, everywhere: bool = False) -> list[Mention]:
        """The mentions said not to exist: "no sign", but not "do not paint the sign".

        With `everywhere`, a denial that holds for one place ("no sign at the door") is left out.
        """
        structure = self._analysis.structure
        return [each for each in self.find(*terms) if structure.denies(self._tokens_of(each), everywhere)]

    def stance(self, item: Span) -> Stance:
        if not self.stems:
            return "affirmed"
        run, stances = self._tokens_of(item), self._analysis.stances
        if run not in stances:
            stances[run] = self._analysis.structure.stance(run)
        stance = stances[run]
        # A figure is a value, whoever is to provide the thing.
        return "affirmed" if stance == "placeholder" and isinstance(item, Quantity) else stance

    @property
    def is_placeholder(self) -> bool:
        """Whether it holds "TBD", "by others", a blank or the like."""
        return self.has("cue-placeholder", "__") or self.text.rstrip().endswith(":")

    def quantities(self, unit: str | None = None) -> list[Quantity]:
        """Every figure, or those that convert to this unit, converted. The unit "" gives bare numbers."""
        if unit is None:
            return list(self._analysis.quantities)
        if unit not in self._analysis.converted:
            figures = (each.to(unit) for each in self._analysis.quantities)
            self._analysis.converted[unit] = [each for each in figures if each]
        return list(self._analysis.converted[unit])

    def values(self, unit: str, subject: str, rivals: Iterable[str] = ()) -> list[Quantity]:
        """The affirmed figures that belong to this subject, and not to one of its rivals."""
        subjects = (subject, *rivals)
        return [
            quantity
            for quantity in self.quantities(unit)
            if self.stance(quantity) == "affirmed" and subject in self.subjects_of(quantity, subjects)
        ]

    def subjects_of(self, item: Span, subjects: Iterable[str], peers: Sequence[Span] = ()) -> tuple[str, ...]:
        """Which of these subjects a figure or a mention is about: several where they are joined by "and".

        `peers` are the other values of its kind, by default those of the same unit or term.
        """
        if not peers:
            same_term = self.find(item.term) if isinstance(item, Mention) else []
            peers = self.quantities(item.unit) if isinstance(item, Quantity) else same_term
        named = [(mention.term, self._tokens_of(mention)) for mention in self.find(*subjects)]
        others = [self._tokens_of(peer) for peer in peers]
        return bind(self._analysis.structure, self._tokens_of(item), named, others) if named else ()

    def part(self, item: Span) -> "Wording":
        """The independent clause that holds the item."""
        return self._cut(self._analysis.structure.part(self._tokens_of(item).start))

    def piece(self, item: Span) -> "Wording":
        """The run between commas that holds the item."""
        return self._cut(self._analysis.structure.piece(self._tokens_of(item).start))

    def together(self, one: Span, other: Span) -> bool:
        """Whether the two lie in the same independent clause."""
        return self._tokens_of(other).start in self._analysis.structure.part(self._tokens_of(one).start)

    def between(self, one: Span, other: Span) -> tuple[str, ...]:
        """The stems and punctuation between the two, whichever comes first."""
        first, second = sorted((self._tokens_of(one), self._tokens_of(other)), key=lambda run: run.start)
        return self.stems[first.stop : second.start]

    def before(self, item: Span, count: int = 1) -> tuple[str, ...]:
        start = self._tokens_of(item).start
        return self.stems[max(0, start - count) : start]

    def after(self, item: Span, count: int = 1) -> tuple[str, ...]:
        return self.stems[self._tokens_of(item).stop :][:count]

    def stems_of(self, item: Span) -> tuple[str, ...]:
        run = self._tokens_of(item)
        return self.stems[run.start : run.stop]

    def _cut(self, run: range) -> "Wording":
        tokens = self._analysis.tokens
        if not tokens:
            return Wording(self.text)
        start = tokens[run.start - 1].end if run.start else 0
        end = tokens[run.stop].start if run.stop < len(tokens) else len(self.text)
        return Wording(self.text[start:end].strip(" ;,"))

    def _tokens_of(self, item: Span) -> range:
        tokens = self._analysis.tokens
        first = min(bisect_left(tokens, item.start + 1, key=lambda token: token.end), len(tokens) - 1)
        return range(first, max(first + 1, bisect_left(tokens, item.end, key=lambda token: token.start)))
