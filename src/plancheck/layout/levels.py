"""The levels of a building, however an office words them.

A level's name is its number ("1", "12"), "B1" for a basement, "P1" for a parking level, or one of
"MEZZANINE", "PENTHOUSE" and "ROOF".
"""

import re
from collections.abc import Iterable
from functools import lru_cache

ROOF = "ROOF"
MEZZANINE = "MEZZANINE"
PENTHOUSE = "PENTHOUSE"
# The ground floor's name where a building has both a ground floor and a first floor.
GROUND = "G"
HIGHEST_LEVEL = 130

_CARDINALS = (
    "ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN FIFTEEN SIXTEEN "
    "SEVENTEEN EIGHTEEN NINETEEN"
)
_ORDINALS = (
    "FIRST SECOND THIRD FOURTH FIFTH SIXTH SEVENTH EIGHTH NINTH TENTH ELEVENTH TWELFTH THIRTEENTH "
    "FOURTEENTH FIFTEENTH SIXTEENTH SEVENTEENTH EIGHTEENTH NINETEENTH"
)
_IN_FIGURES = {
    **{word: str(number) for number, word in enumerate(_CARDINALS.split(), 1)},
    **{word: f"{number}TH" for number, word in enumerate(_ORDINALS.split(), 1)},
    **{"TWENTY": "20", "TWENTIETH": "20TH", "THIRTY": "30", "THIRTIETH": "30TH", "FORTY": "40"},
}
_NUMBER_WORD = re.compile(rf"\b(?:{'|'.join(_IN_FIGURES)})\b")
_TENS_AND_UNITS = re.compile(r"\b(TWENTY|THIRTY|FORTY)[- ]([A-Z]+)\b")

_FLOOR = r"(?:FLOORS?|FLRS?|FL|LEVELS?|LVLS?|LEV|STOREYS?|STORY|STORIES)\b\.?"
_LEVEL = r"(?:FLOORS?|FLRS?|FL|LEVELS?|LVLS?|LEV|STOREYS?)\.?"
_THROUGH = r"-|THRU|THROUGH|TO"
_JOIN = rf"\s*(?:,\s*(?:AND|&)|{_THROUGH}|,|&|AND|/|\+)\s*"
# A figure with a unit after it is a measure, not a level.
_NO_UNIT = r"(?![\w\"'%]|\.\d|/\d+\"|\s*(?:MHZ|DBM?|HRS?|HOURS?|FT|SF|SQ|OF|CELLS?|AREAS|GRIDS?|ZONES)\b)"
_ITEM = rf"(?:(?:LL|[BPL])-?)?\d{{1,3}}{_NO_UNIT}"
_NTH = r"\d{1,3}\s?(?:ST|ND|RD|TH)\b"

_AFTER_LEVEL = re.compile(
    rf"\b(?P<kind>(?:SUB-?)?BASEMENT|CELLAR|LOWER|PARKING|GARAGE)?\s*(?<![A-Z]){_LEVEL}\s*(?:NO\.?|#|:)?\s*"
    rf"(?P<minus>(?<=\s)-(?=\d))?(?P<items>{_ITEM}(?:{_JOIN}(?:{_LEVEL}\s*)?{_ITEM})*)"
)
_BEFORE_FLOOR = re.compile(
    rf"\b(?P<items>(?:(?:{_NTH}|\d{{1,2}}){_JOIN})*{_NTH})[\s-]*(?:(?P<kind>BASEMENT)|{_FLOOR})"
)
_TRAILING_NTH = re.compile(rf"\bPLAN\s*[-:,]\s*(?P<items>{_NTH})\s*$")
_NUMBERED_BASEMENT = re.compile(rf"\b(?P<kind>BASEMENT|CELLAR)\s*(?P<items>{_ITEM}(?:{_JOIN}{_ITEM})*)")
_CODE = r"(?:LL|[BPL])-?\d{1,2}(?![\w.\"']|-\d{3})"
_CODES = re.compile(rf"(?<![\w.-])(?P<items>{_CODE}(?:{_JOIN}{_CODE})*)")
_PART = re.compile(rf"(?P<through>{_THROUGH})?\s*(?:{_LEVEL}\s*)?(?:(?P<letter>LL|[BPL])-?)?(?P<number>\d+)")

_GROUND = re.compile(
    rf"\b(?:GROUND|GRND|GND|MAIN|STREET|ENTRY|LOBBY|GRADE)[\s-]+{_FLOOR}|\b{_LEVEL} G\b|^G/?F$"
)
_NAMED = (
    (re.compile(r"\bSUB-?\s?(?:BASEMENT|CELLAR)\b"), "B2"),
    (re.compile(rf"(?<!SUB-)(?<!SUB )\b(?:BASEMENT|BSMT|CELLAR|LOWER (?:GROUND|{_FLOOR}))(?!\w)"), "B1"),
    (re.compile(rf"\bUPPER {_FLOOR}"), "2"),
    (re.compile(r"\bMEZZ(?:ANINE)?\b"), MEZZANINE),
    (re.compile(r"\bPENTHOUSE\b"), PENTHOUSE),
    (re.compile(r"\bROOF(?:TOP)?\b"), ROOF),
)
_SURVIVABILITY = re.compile(r"SURVIVABILITY\W*(?:OF\s+)?LEVEL\s*\d|LEVEL\s*\d\s*(?:PATHWAY|SURVIVABILITY)")


@lru_cache(maxsize=4096)
def levels_in(text: str, ground: str = "1") -> tuple[str, ...]:
    """The levels that a caption or label names, lowest first: "LEVELS 3-5 (TYP.)" gives 3, 4 and 5.

    Short codes such as "L2" count only where no level is named in full. They look like tags, so pass
    captions and level labels, not device labels.
    """
    words = _SURVIVABILITY.sub(" ", _in_figures(text))
    found: list[str] = []
    for pattern in (_BEFORE_FLOOR, _AFTER_LEVEL, _NUMBERED_BASEMENT, _TRAILING_NTH):
        for match in pattern.finditer(words):
            found += _expand(match)
        words = pattern.sub(" ", words)
    if not found:
        found = [level for match in _CODES.finditer(words) for level in _expand(match)]
    named = [name for pattern, name in _NAMED if pattern.search(words)]
    if any(map(is_below_grade, found)) or any(level.startswith("P") for level in found):
        named = [name for name in named if not is_below_grade(name)]
    if MEZZANINE in named and len(found) == 1:
        found = []
    if _GROUND.search(words) and "B1" not in named:
        named.append(ground)
    return in_order([*found, *named])


def level_order(level: str) -> float:
    """A sort key, from the lowest level to the roof. Parking levels are taken to count downwards."""
    if level.isdecimal():
        return float(level)
    if level[:1] in ("B", "P") and level[1:].isdecimal():
        return -float(level[1:])
    return {GROUND: 0.5, MEZZANINE: 1.5, PENTHOUSE: HIGHEST_LEVEL + 1}.get(level, HIGHEST_LEVEL + 2)


def in_order(levels: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted(set(levels), key=lambda level: (level_order(level), level)))


def is_below_grade(level: str) -> bool:
    """Whether the name says so. A parking level may be above or below ground, so its name does not."""
    return level.startswith("B")


def level_phrase(level: str) -> str:
    """What a comment calls it: "Level 2", "the mezzanine"."""
    if level in (ROOF, MEZZANINE, PENTHOUSE):
        return f"the {level.lower()}"
    return "the ground floor" if level == GROUND else f"Level {level}"


def _in_figures(text: str) -> str:
    words = re.sub(r"[‐-―−]", "-", " ".join(text.upper().split()))
    words = _TENS_AND_UNITS.sub(_compound, words)
    return _NUMBER_WORD.sub(lambda match: _IN_FIGURES[match[0]], words)


def _compound(match: re.Match[str]) -> str:
    units = _IN_FIGURES.get(match[2], "")
    return _IN_FIGURES[match[1]][0] + units if len(units.removesuffix("TH")) == 1 else match[0]


def _expand(match: re.Match[str]) -> list[str]:
    """Every level of a list such as "B1, 2-4 & 7"."""
    kind = match.groupdict().get("kind") or ""
    usual = "P" if kind in ("PARKING", "GARAGE") else "B" if kind or match.groupdict().get("minus") else ""
    levels: list[str] = []
    last_prefix, last_number = usual, 0
    for part in _PART.finditer(match["items"]):
        number = int(part["number"])
        carried = last_prefix if part["through"] and number > last_number else usual
        prefix = {"L": "", "LL": "B", "B": "B", "P": "P"}.get(part["letter"], carried)
        if prefix == "P" and not part["letter"] and not (part["through"] and levels[-1:] > ["P"]):
            prefix = ""  # "PARKING LEVEL 2" is the building's Level 2.
        if number > HIGHEST_LEVEL:
            continue
        if part["through"] and levels and prefix == last_prefix:
            levels += [f"{prefix}{between}" for between in range(last_number + 1, number)]
        levels.append(f"{prefix}{number}")
        last_prefix, last_number = prefix, number
    return levels
