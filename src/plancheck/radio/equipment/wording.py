"""Whole-word search in the short texts of tables: titles, column names and row labels."""

import re
from functools import lru_cache

_WORD = re.compile(r"[^\W_]+|[#%]")


@lru_cache(maxsize=16384)
def spaced(text: str) -> str:
    """The words in lower case, with one space between them and at each end."""
    words = _WORD.findall(text.lower().replace("'", "").replace("’", ""))
    return f" {' '.join(words)} "


@lru_cache(maxsize=1024)
def _phrases(choices: str) -> tuple[str, ...]:
    phrases = []
    for choice in choices.split("|"):
        stem = spaced(choice).rstrip()
        phrases += [stem] if choice.endswith("*") else [f"{stem} ", f"{stem}s "]
    return tuple(phrases)


def position(text: str, choices: str) -> int | None:
    """Where the first of the choices stands. Choices are parted by "|", and "batt*" is a word's start."""
    words = spaced(text)
    return min((at for phrase in _phrases(choices) if (at := words.find(phrase)) >= 0), default=None)


def has(text: str, choices: str) -> bool:
    words = spaced(text)
    return any(phrase in words for phrase in _phrases(choices))


def is_blank(text: str) -> bool:
    """Whether a cell supplies no value."""
    return spaced(text).strip() in ("", "n a", "na", "none", "nic", "n i c") or has(
        text, "tbd|t b d|tba|to be determined|by others|by owner|by ec|by e c|pending"
    )
