"""The values in a grid test log's cells. Each reader raises ValueError with what it expected."""

import re
import unicodedata
from string import ascii_uppercase
from typing import NamedTuple

WEAKEST_DBM = -160
BEST_DAQ = 5
DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−", "-"))
NO = {"", "no", "n", "false", "0", "-", "--", "none", "n/a", "na", "not", "non", "general", "normal", "☐"}
PASSED = {"pass", "passed", "passing", "p", "ok", "yes", "y", "true", "good", "✓", "✔"}
FAILED = {"fail", "failed", "failing", "f", "no", "n", "false", "bad", "✗", "✘"}

_NUMBER = re.compile(r"[+-]?\d{1,4}(?:[.,]\d*)?(?:e[+-]?\d{1,2})?")
_LABEL = r"(?:(?:grid|cell|area|zone|test|point|square|no\.?|#) ?)*"
_BREAK = r"[ ._,/-]{0,3}"
_LETTER_FIRST = re.compile(rf"{_LABEL}(?:\w+[ ._/-])??(?P<letters>[a-z]{{1,2}}){_BREAK}(?P<number>\d{{1,3}})")
_NUMBER_FIRST = re.compile(rf"{_LABEL}(?P<number>\d{{1,3}}){_BREAK}(?P<letters>[a-z]{{1,2}})")
_ROW_AND_COLUMN = re.compile(rf"r(?:ow)? ?(\d{{1,3}}){_BREAK}c(?:ol)? ?(\d{{1,3}})")
_NUMBERED = re.compile(rf"{_LABEL}(\d{{1,3}})(?:[.,]0+)?")


class Spot(NamedTuple):
    """A test area's name and its place. An area that is only numbered has no `across`."""

    name: str
    across: int | None
    down: int


def spot_of(text: str) -> Spot | None:
    text = _folded(text)
    if found := _NUMBERED.fullmatch(text):
        return Spot(str(int(found[1])), None, int(found[1]))
    if found := _ROW_AND_COLUMN.fullmatch(text):
        return Spot(f"R{int(found[1])}C{int(found[2])}", int(found[2]) - 1, int(found[1]))
    if found := _LETTER_FIRST.fullmatch(text) or _NUMBER_FIRST.fullmatch(text):
        letters, number = found["letters"].upper(), int(found["number"])
        across = ord(letters[-1]) - ord("A") + (26 * (ord(letters[0]) - ord("A") + 1) if letters[1:] else 0)
        return Spot(f"{letters}{number}", across, number)
    return None


def letters_of(across: int) -> str:
    first, last = divmod(across, len(ascii_uppercase))
    return (ascii_uppercase[first - 1] if first else "") + ascii_uppercase[last]


def spot_at(column: str, row: str) -> Spot | None:
    """From separate cells, either of which may be the letter."""
    return spot_of(f"r{row}c{column}" if column.isdecimal() and row.isdecimal() else f"{column}-{row}")


def dbm(text: str, unsigned: bool = False) -> float:
    """`unsigned` is for a column headed "-dBm", whose figures leave the sign off."""
    figures = _folded(text).replace("dbm", "").replace(" ", "")
    if figures.startswith("(") and figures.endswith(")"):
        figures = f"-{figures[1:-1]}"
    elif figures.endswith("-"):
        figures = f"-{figures[:-1]}"
    value = _number(figures)
    value = -abs(value) if unsigned else value
    if not WEAKEST_DBM <= value < 0:
        raise ValueError("is not a signal level in dBm, such as -85")
    return value


def daq(text: str) -> float:
    value = _number(_folded(text).replace("daq", "").strip())
    if not 0 <= value <= BEST_DAQ:
        raise ValueError(f"is not a DAQ score from 1 to {BEST_DAQ}")
    return value


def passed(text: str) -> bool:
    word = _first_word(text)
    if word not in PASSED | FAILED or ("pass" in text.lower() and "fail" in text.lower()):
        raise ValueError("is neither pass nor fail")
    return word in PASSED


def critical(text: str) -> bool:
    """Forms ask for a description of the critical area, so anything but a no is a yes."""
    return _first_word(text) not in NO


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(DASHES).lower().strip().lstrip("'")


def _first_word(text: str) -> str:
    return re.split(r"(?<=\w)[\s,.:;(-]", _folded(text))[0]


def _number(figures: str) -> float:
    if not _NUMBER.fullmatch(figures):
        raise ValueError("is not a number")
    return float(figures.replace(",", "."))
