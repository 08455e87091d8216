"""Loads the vocabulary files and finds their terms. `vocabulary/README.md` gives the format."""

import itertools
import re
import threading
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml

from plancheck.radio.language.tokens import Speller, Token

FOLDER = Path(__file__).with_name("vocabulary")
# A term's name and its first and last-plus-one token.
Hit = tuple[str, int, int]

_CHOICE = re.compile(r"\(([^()]*\|[^()]*)\)")
# Choices multiply, so a phrase from a checklist could otherwise have millions.
MOST_READINGS = 5000
_UNLESS = "!"
_LOADING = threading.Lock()


def spelled_out(phrase: str) -> list[str]:
    """Every reading of a phrase with choices: "(signal|) booster" is "signal booster" and "booster"."""
    readings: list[str] = []
    unfinished = [phrase]
    while unfinished and len(readings) < MOST_READINGS:
        text = unfinished.pop()
        if choice := _CHOICE.search(text):
            unfinished += [
                text[: choice.start()] + each + text[choice.end() :] for each in choice[1].split("|")
            ]
        else:
            readings.append(text)
    return readings


class Lexicon:
    def __init__(self, files: Iterable[dict[str, Any]]) -> None:
        from spacy.matcher import PhraseMatcher
        from spacy.tokens import Doc
        from spacy.vocab import Vocab

        abbreviations: dict[str, str] = {}
        phrases: dict[str, list[str]] = defaultdict(list)
        words: list[str] = []
        for file in files:
            abbreviations |= {
                short.lower(): long.lower() for short, long in file.get("abbreviations", {}).items()
            }
            words += file.get("words", [])
            for name, entry in file.get("terms", {}).items():
                lists = entry if isinstance(entry, dict) else {"phrases": entry}
                phrases[name] += lists.get("phrases", [])
                phrases[_UNLESS + name] += lists.get("unless", [])
        written = " ".join([*words, *abbreviations.values(), *itertools.chain(*phrases.values())]).lower()
        self.speller = Speller(abbreviations, re.findall(r"[a-z]+", written))
        self.terms = frozenset(name for name in phrases if not name.startswith(_UNLESS))
        self.patterns = lru_cache(maxsize=4096)(self._patterns)
        self.strangers = lru_cache(maxsize=4096)(self._strangers)
        # Drafting shorthand defeats an English tokenizer, so spaCy is handed the stems ready cut.
        self._doc, self._vocab = Doc, Vocab()
        self._matcher = PhraseMatcher(self._vocab)
        self._openers: set[str] = set()
        self._names: dict[int, str] = {}
        for name, listed in phrases.items():
            patterns = {pattern for phrase in listed for pattern in self._patterns(phrase)}
            self._openers.update(pattern[0] for pattern in patterns)
            self._names[self._vocab.strings.add(name)] = name
            self._matcher.add(name, [Doc(self._vocab, words=list(pattern)) for pattern in sorted(patterns)])

    def _patterns(self, phrase: str) -> tuple[tuple[str, ...], ...]:
        """The runs of stems that a phrase stands for."""
        readings = (tuple(token.stem for token in self.speller.tokens(text)) for text in spelled_out(phrase))
        return tuple(dict.fromkeys(reading for reading in readings if reading))

    def _strangers(self, phrase: str) -> tuple[str, ...]:
        """A phrase's long words that no vocabulary file holds, so that their slips are not yet mended."""
        stems = {stem for pattern in self.patterns(phrase) for stem in pattern}
        return tuple(sorted(filter(self.speller.is_stranger, stems)))

    def hits(self, tokens: Sequence[Token]) -> list[Hit]:
        """The terms in reading order. Different terms may overlap; of one term the longest phrase counts."""
        stems = [token.stem for token in tokens]
        if self._openers.isdisjoint(stems):
            return []
        matches: Any = self._matcher(self._doc(self._vocab, words=stems))
        found = [(self._names[key], first, last) for key, first, last in matches]
        masked = {
            (name[1:], index)
            for name, first, last in found
            if name[0] == _UNLESS
            for index in range(first, last)
        }
        kept, reach = [], dict[str, int]()
        for name, first, last in sorted(found, key=lambda hit: (hit[1], -hit[2], hit[0])):
            hidden = masked and all((name, index) in masked for index in range(first, last))
            if name[0] != _UNLESS and last > reach.get(name, 0) and not hidden:
                kept.append((name, first, last))
                reach[name] = last
        return kept


@cache
def _load() -> Lexicon:
    # The base loader keeps "no" and "on" as words.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    texts = (path.read_text(encoding="utf-8") for path in sorted(FOLDER.glob("*.yaml")))
    return Lexicon([yaml.load(text, Loader=loader) or {} for text in texts])


def lexicon() -> Lexicon:
    with _LOADING:
        return _load()


def warm_up() -> None:
    """Load the vocabulary now. It is safe to call from a thread while sheets are being read."""
    lexicon()
