"""Cuts text into words and reduces each to a stem, so that a phrase matches however it is inflected."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

CUT_SHORT_LETTERS = (3, 4)
SHORT_WORD = 5
SHORTEST_MISSPELLING = 6
# From this length on any one letter may be wrong. In shorter words that too often makes another word.
SHORTEST_WITH_WRONG_LETTER = 9
SHORTEST_WITH_TWO_ERRORS = 12

_TOKEN = re.compile(
    r"""(?<![^\W_])(?:w/o\b|w/|n/a\b|f/b\b|no\.(?=\s*[:\#]|\s*[a-z-]{0,5}\d))  # drafting shorthand
      | (?<![^\W_])(?:[a-z]\.){2,}(?:[a-z]\b)?                      # E.C., N.I.C.
      | (?<![^\W_])re-[a-z]{3,}                                     # re-aim
      | [^\W\d_]+n['’]t\b                                           # don't
      | [^\W_]+(?:(?<=\d)(?:\.\d|,\d{3}(?![\d.]))[^\W_]*)*(?:['’]s\b)?
      | _{2,} | \?{2,} | (?<=\s)[-–—]+(?=\s) | — | [,;:/()\[\]=&+@%\#|]""",
    re.IGNORECASE | re.VERBOSE,
)
# "RFemitting": a space or a hyphen was lost in reading.
_INITIALS_AND_WORD = re.compile(r"([A-Z]{2,})([a-z]{5,})")
_LETTERS_OR_DIGITS = re.compile(r"[^\W\d_]+|\d+(?:[.,]\d+)*")
_MARKS = {"&": "and", "+": "and", "@": "at", "[": "(", "]": ")", "=": ":", "|": ";", "no.": "number"}
_MARKS |= {"#": "number", "w/": "with", "w/o": "without", "cannot": "not"}
_MISREAD_DIGITS = (str.maketrans("0158", "oisb"), str.maketrans("0158", "olsb"))
_MISREAD_LETTERS = (("l", "i"), ("i", "l"), ("rn", "m"), ("q", "o"), ("vv", "w"))
_UNINFLECTED = frozenset({"does", "this", "thing", "nothing", "during", "unless", "less", "plus", "being"})
_UNINFLECTED |= {"none", "note", "notes", "noted", "plane", "site", "sites", "tape", "fire", "made", "pane"}
_NOUNS_IN_ING = frozenset({"housing"})
PUNCTUATION = frozenset(",;:/()-")
BLANK = "__"


class Token(NamedTuple):
    stem: str
    start: int
    end: int


@lru_cache(maxsize=65536)
def stem(word: str) -> str:
    """ "rated", "rating" and "rates" share a stem. It need not be a word."""
    if word in _UNINFLECTED or len(word) < 4:
        return word.removesuffix("s") if word in ("notes", "sites") else word
    if word.endswith("ies"):
        word = word[:-3] + "y"
    elif word.endswith("s") and not word.endswith(("ss", "us", "is")):
        word = word[:-1]
    if word in _NOUNS_IN_ING:
        return word
    if word.endswith("ied"):
        return word[:-3] + "y"
    for ending in ("ing", "ed"):
        root = word.removesuffix(ending)
        if root != word and len(root) > 2 and not word.endswith("eed"):
            word = root[:-1] if root[-1] == root[-2] and root[-1] not in "sfd" else root
            break
    if len(word) > 4 and word.endswith("ll"):
        return word[:-1]
    return word.removesuffix("e") if len(word) > 3 else word


class Speller:
    """Turns text into stems. It spells out abbreviations and mends near misses of the words that it knows."""

    def __init__(self, abbreviations: Mapping[str, str], words: Iterable[str] = ()) -> None:
        self._abbreviations = {short: tuple(map(stem, long.split())) for short, long in abbreviations.items()}
        self._words = sorted(set(words))
        self._stems = {stem(word) for word in self._words}
        self._by_initial: dict[str, list[str]] = {}
        for word in self._words:
            if len(word) >= SHORTEST_MISSPELLING:
                self._by_initial.setdefault(word[0], []).append(word)
        # In a short word only a doubled, undoubled or swapped letter is mended.
        self._by_letters = {_letters(word): word for word in self._words if len(word) == SHORT_WORD}
        self._read = lru_cache(maxsize=65536)(self._read_word)

    def tokens(self, text: str) -> tuple[Token, ...]:
        found = []
        for match in _TOKEN.finditer(text):
            start = match.start()
            found += [Token(root, start + first, start + last) for root, first, last in self._read(match[0])]
        return tuple(found)

    def is_cut_short(self, word: str) -> bool:
        """Whether it is no word by itself but the start of one, as "dev" is."""
        following = self._words[bisect_left(self._words, word) :][:1]
        is_start = any(known.startswith(word) for known in following)
        return len(word) in CUT_SHORT_LETTERS and is_start and stem(word) not in self._stems

    def is_whole_word(self, word: str) -> bool:
        return len(word) > 2 and stem(word) in self._stems and word not in self._abbreviations

    def is_stranger(self, root: str) -> bool:
        return len(root) >= SHORTEST_MISSPELLING and root.isalpha() and root not in self._stems

    def misspellings(self, wanted: str, stems: Iterable[str]) -> list[str]:
        """Those of the stems that are slips for a word that the vocabulary does not hold."""
        near = process.extract(wanted, list(stems), scorer=OSA.distance, score_cutoff=1, limit=None)
        return [
            each
            for each, _, _ in near
            if each not in self._stems and each[0] == wanted[0] and is_slip(each, wanted)
        ]

    def _read_word(self, written: str) -> tuple[tuple[str, int, int], ...]:
        word, size = written.lower().replace("’", "'").removesuffix("'s"), len(written)
        if word in _MARKS:
            return ((stem(_MARKS[word]), 0, size),)
        if word[0] in "_?-–—":
            return ((BLANK if word[0] in "_?" else "-", 0, size),)
        if word.startswith("re-"):
            word = word.replace("-", "")
        if (joined := _INITIALS_AND_WORD.fullmatch(written)) and self.is_whole_word(joined[2]):
            return tuple(
                (root, *joined.span(n)) for n in (1, 2) for root in self._stems_of(joined[n].lower())
            )
        if word.endswith("n't"):
            return (("do", 0, size - 3), ("not", size - 3, size))
        if word.replace(".", "").isalpha():
            return tuple((root, 0, size) for root in self._stems_of(word.replace(".", "")))
        if not word[0].isalnum() or "/" in word:
            return ((word, 0, size),)
        for digits in _MISREAD_DIGITS:
            if size > 3 and stem(mended := word.translate(digits)) in self._stems and mended.isalpha():
                return ((stem(mended), 0, size),)
        pieces = _LETTERS_OR_DIGITS.finditer(word)
        return tuple((root, *piece.span()) for piece in pieces for root in self._stems_of(piece[0]))

    def _stems_of(self, word: str) -> tuple[str, ...]:
        if word == "the":
            return ()
        for short in (word, word.removesuffix("s") if len(word) > 3 else word):
            if short in self._abbreviations:
                return self._abbreviations[short]
        root = stem(word)
        return (root if root in self._stems or not word.isalpha() else stem(self._mended(word)),)

    def _mended(self, word: str) -> str:
        if len(word) < 4:
            return word
        for wrong, right in _MISREAD_LETTERS:
            for match in re.finditer(wrong, word) if wrong in word else ():
                if stem(mended := word[: match.start()] + right + word[match.end() :]) in self._stems:
                    return mended
        if len(word) < SHORTEST_MISSPELLING:
            return self._by_letters.get(_letters(word), word)
        errors = 2 if len(word) >= SHORTEST_WITH_TWO_ERRORS else 1
        known = self._by_initial.get(word[0], [])
        near = process.extract(word, known, scorer=OSA.distance, score_cutoff=errors, limit=3)
        return next((meant for meant, _, _ in near if is_slip(word, meant)), word)


def _letters(word: str) -> str:
    """The word's ends and, in order of the alphabet, the letters between. A doubled letter counts once."""
    single = "".join(letter for letter, _ in groupby(word))
    return single[0] + "".join(sorted(single[1:-1])) + single[-1]


def is_slip(written: str, meant: str) -> bool:
    """Whether a word that is nearly another is a slip of the hand, and not a word of its own."""
    if written[:2] in ("un", "in", "de") and written[:3] != meant[:3]:
        return False
    if OSA.distance(written, meant) > 1 and written[:4] != meant[:4]:
        return False
    if len(written) != len(meant):
        # A last letter more or less makes "provider" of "provide".
        return not (written.startswith(meant) and written[-1] in "ry") and meant != written + "r"
    wrong = [pair for pair in zip(written, meant, strict=True) if pair[0] != pair[1]]
    if sorted(written) == sorted(meant) or all(set(pair) <= set("aeio") for pair in wrong):
        return True
    return len(written) >= SHORTEST_WITH_WRONG_LETTER and written[-1] == meant[-1]
