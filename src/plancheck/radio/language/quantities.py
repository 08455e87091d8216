"""The one parser of figures and their units."""

import re
import unicodedata
from dataclasses import dataclass, replace
from typing import Literal

from plancheck.radio.language.units import UNITS, convert

Bound = Literal["exact", "at-least", "at-most"]
BOUND_REACH = 48

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_WORDS = {word: value for value, word in enumerate(_SMALL.split())}
_WORDS |= {word: 10 * value for value, word in enumerate(_TENS.split(), 2)}
_ANY_SMALL, _ANY_TEN = "|".join(_SMALL.split()[::-1]), "|".join(_TENS.split())
_BELOW_100 = rf"(?:(?:{_ANY_TEN})(?:[-\s]?(?:{_ANY_SMALL}))?|{_ANY_SMALL})\b"
_SPELLED = (
    rf"{_BELOW_100}(?:[-\s](?:hundred|thousand)\b(?:[-\s](?:and\s)?{_BELOW_100})?){{0,3}}"
    rf"(?:\spoint\s(?:{_ANY_SMALL})\b|[-\s]and[-\s](?:a|one)[-\s]half|[-\s]half\b)?"
)
_MINUS = "-−–—‐‑‒﹣－"
_NUMBER = re.compile(
    rf"""(?P<aught>(?<![\d/.])[1-4]/0(?![\d.]\d|\d))
       | (?<![\d/.])(?:(?P<whole>\d{{1,3}})[-\s])?(?P<over>\d\d?)[/⁄](?P<under>16|32|64|[2348])(?![\d/]|\.\d)
       | (?:(?P<before>\d{{1,3}})[-\s]?)?(?P<vulgar>[¼½¾⅛⅜⅝⅞])
       | (?P<digits>\d{{1,3}}(?:,\d{{3}}){{1,4}}(?!\d|\.\d{{3}})(?:\.\d+)?         # 12,000
           | (?<![\d,])\d{{1,3}},\d\d?(?=\s?(?:A|Ah|V|W|dB\w?|h|kHz|m)\b)          # 2,5 A
           | \d{{1,15}}(?:(?-i:O){{1,3}}(?=[AVW]?\b|\d|\s?DB|HR)\d{{0,6}})?(?:\.\d+)?  # 2.5, or 12OV misread
           | (?<![\w.])\.\d+)
       | \b(?P<spelled>{_SPELLED})
       | \b(?P<half>half(?:\san?\b|(?=[-\s](?:inch|hour|day))))""",
    re.IGNORECASE | re.VERBOSE,
)
_DECIMAL_COMMA = re.compile(r",(?=\d\d?$)")
_UNIT_NAMES = list(UNITS)
_ANY_UNIT = "|".join(f"({unit.spellings})" for unit in UNITS.values())
_UNIT = re.compile(
    rf"\)?\s?[-‐‑–]?\s?(?:(?:full|continuous)\s)?(?:{_ANY_UNIT})(?:(?<![a-z])|(?![a-z]))", re.I
)
_UNIT_OF_LABEL = re.compile(rf"[(\[,\s]\s?(?:{_ANY_UNIT})\.?[)\]]?\s?[:=]", re.I)
_REPEATED = re.compile(r"\s?\(\s?[-−–]?[\d.,/]+\s?(?:\)|(?=%\)))")
_INCHES = re.compile(
    r"""\.?\s?-?\s?(\d{1,2}(?:\.\d+)?)(?:[-\s](\d\d?)/([1-9]\d?))?\s?(?:["”″]|''|in\b)""", re.I
)
_SIGN = re.compile(rf"(?:(?<![\w%\"'){_MINUS}])[{_MINUS}]|\b(?:minus|negative)\s|\(-\)\s?)$", re.I)
_LOOSE_SIGN = re.compile(rf"[{_MINUS}]\s?$")
_WIRE_NUMBER = re.compile(r"(?:#|\bno\.?|\bawg)\s?$", re.I)
_WIRE = re.compile(
    r"\s?(?:\w+\s)?(?:cu|copper|al|alum\w*|stranded|solid|bare|thhn|thwn|ground|gnd|green)\b", re.I
)
# A number after one of these is a name, and shares no unit with its neighbour.
_NAMING = re.compile(
    r"(?:\b(?:level|type|nema|floor|phase|nfpa|class|daq|room|ul|note|part)\s?|[a-z]-?)$", re.I
)
_NOT_INCHES = re.compile(r"\s(?:the|a|an|each|all|every|accordance|lieu|total|both|this)\b", re.I)
_RANGE = re.compile(rf"\s?(?:[{_MINUS}~]|to|through|thru)\s?", re.I)
_SERIES = re.compile(r"\s?(?:/|,?\s?(?:and|or|&)|(?P<comma>,))\s?", re.I)
_AT_LEAST = re.compile(
    r"(?:at least|\bmin(?:imum|\.)?(?: of)?"
    r"|(?:no|not)(?: be)? (?:less|fewer|lower|smaller|weaker) than|[≥>]=?)[:\s]*$",
    re.I,
)
_AT_MOST = re.compile(
    r"(?:at most|up to|\bmax(?:imum|\.)?(?: of)?|not(?: to)? exceed(?:ing)?|[≤<]=?"
    r"|(?:no|not)(?: be)? (?:more|greater|higher|wider|longer) than|less than|\bunder)[:\s]*$",
    re.I,
)
_MORE_THAN = re.compile(r"(?:more than|greater than|in excess of|exceed(?:s|ing)?)\s*$", re.I)
_OR_MORE = re.compile(
    r"\.?,?\s?\(?(?:min(?:imum)?\b|or (?:more|better|greater|higher|above|longer|stronger))", re.I
)
_OR_LESS = re.compile(r"\.?,?\s?\(?(?:max(?:imum)?\b|or (?:less|fewer|lower|below|shorter))", re.I)


@dataclass(frozen=True)
class Quantity:
    """A figure as written at text[start:end]. A bare number has no unit. 1/0 AWG is 0, and 2/0 is -1."""

    value: float
    unit: str
    start: int
    end: int
    text: str = ""
    # The upper end of a range.
    high: float | None = None
    bound: Bound = "exact"

    def to(self, unit: str) -> "Quantity | None":
        value = convert(self.value, self.unit, unit)
        if value is None:
            return None
        high = None if self.high is None else convert(self.high, self.unit, unit)
        return replace(self, value=value, unit=unit, high=high)


def parse_quantities(text: str) -> tuple[Quantity, ...]:
    found: list[Quantity] = []
    position = 0
    while match := _NUMBER.search(text, position):
        quantity = _signed(text, _with_unit(text, match))
        position = quantity.end
        if found and (joined := _as_range(text, found[-1], quantity)):
            found[-1] = joined
        else:
            found.append(quantity)
    return tuple(_finished(text, quantity) for quantity in _units_shared(text, found))


def _value(match: re.Match[str]) -> float:
    if match["aught"]:
        return 1 - int(match["aught"][0])
    if match["over"]:
        return int(match["whole"] or 0) + int(match["over"]) / int(match["under"])
    if match["vulgar"]:
        return int(match["before"] or 0) + unicodedata.numeric(match["vulgar"])
    if match["digits"]:
        digits = _DECIMAL_COMMA.sub(".", match["digits"])
        return float(digits.replace(",", "").replace("O", "0"))
    return 0.5 if match["half"] else _spelled_value(match["spelled"].casefold())


def _spelled_value(words: str) -> float:
    whole, _, decimal = words.partition("point")
    whole, halves = re.subn(r"(?:one[-\s])?half", "", whole)
    total = group = 0
    for word in re.findall(rf"hundred|thousand|{_ANY_TEN}|{_ANY_SMALL}", whole):
        if word == "thousand":
            total, group = total + group * 1000, 0
        else:
            group = group * 100 if word == "hundred" else group + _WORDS[word]
    return total + group + halves / 2 + _WORDS.get(decimal.strip(), 0) / 10


def _before(pattern: re.Pattern[str], text: str, position: int) -> re.Match[str] | None:
    return pattern.search(text, max(0, position - BOUND_REACH), position)


def _with_unit(text: str, match: re.Match[str]) -> Quantity:
    value, (start, end) = float(_value(match)), match.span()
    if match["aught"]:
        unit = _UNIT.match(text, end)
        return Quantity(value, "AWG", start, unit.end() if unit else end)
    if match["spelled"] and (repeated := _REPEATED.match(text, end)):
        end = repeated.end()
    written = _UNIT.match(text, end)
    name = _UNIT_NAMES[(written.lastindex or 1) - 1] if written else ""
    if not written or _is_no_unit(text, start, name, written):
        marked = _before(_WIRE_NUMBER, text, start)
        is_wire = marked and (_WIRE.match(text, end) or "awg" in marked[0].lower())
        return Quantity(value, "AWG" if is_wire else "", start, end)
    end = written.end()
    if name == "ft" and (inches := _INCHES.match(text, end)):
        fraction = int(inches[2]) / int(inches[3]) if inches[2] else 0
        value, end = value + (float(inches[1]) + fraction) / 12, inches.end()
    return Quantity(value, name, start, end)


def _is_no_unit(text: str, start: int, name: str, written: re.Match[str]) -> bool:
    """Short units are also words and parts of names: "Level 2 in the", "Type 1A", "(2) amps"."""
    spelling = written[0].strip(" -)").lower()
    if spelling == "in" and _NOT_INCHES.match(text, written.end()):
        return True
    if written[0].startswith(")") and name == "A":
        return True
    ambiguous = spelling in ("in", "a", "m", "h", "w", "v", "min", "amp", "amps", "us", '"', "”", "'", "’")
    naming = _before(_NAMING, text, start) if ambiguous else None
    return naming is not None and naming[0].lower() != "x"


def _signed(text: str, quantity: Quantity) -> Quantity:
    sign = _before(_SIGN, text, quantity.start)
    if not sign and quantity.unit == "dBm" and quantity.value >= 40:
        # No indoor radio puts out 40 dBm, so a dash anywhere near is its sign.
        sign = _before(_LOOSE_SIGN, text, quantity.start)
    return replace(quantity, value=-quantity.value, start=sign.start()) if sign else quantity


def _as_range(text: str, low: Quantity, high: Quantity) -> Quantity | None:
    if low.high is not None or low.unit not in ("", high.unit) or not high.unit:
        return None
    between = text[low.end : high.start]
    if between.lower() == " and " and text[: low.start].lower().endswith("between "):
        between = "-"
    if not _RANGE.fullmatch(between) or (not low.unit and _before(_NAMING, text, low.start)):
        return None
    if high.value <= low.value and high.value >= 0:
        return None
    smaller, larger = sorted((low.value, high.value))
    return Quantity(smaller, high.unit, low.start, high.end, high=larger)


def _units_shared(text: str, found: list[Quantity]) -> list[Quantity]:
    """Give bare numbers the unit that ends their series ("700/800 MHz") or heads them ("Gain (dB): 60")."""
    for index in range(len(found) - 2, -1, -1):
        this, following = found[index], found[index + 1]
        series = None if this.unit else _SERIES.fullmatch(text, this.end, following.start)
        if series and not _before(_NAMING, text, this.start):
            alike = following.unit == "MHz" and this.value > following.value / 10
            if alike or not series["comma"]:
                found[index] = replace(this, unit=following.unit)
    for label in _UNIT_OF_LABEL.finditer(text):
        name = _UNIT_NAMES[(label.lastindex or 1) - 1]
        if label[0][0] not in "([" and (len(name) == 1 or name in ("in", "min")) and len(label[0]) < 6:
            continue
        if name == "min" or text[: label.start()][-1:].isdigit():
            continue
        stop = text.find(";", label.end()) % (len(text) + 1)
        for index, this in enumerate(found):
            if not this.unit and label.end() <= this.start < stop and not _before(_NAMING, text, this.start):
                found[index] = replace(this, unit=name)
    return _bare_ranges_joined(text, found)


def _bare_ranges_joined(text: str, found: list[Quantity]) -> list[Quantity]:
    """Ranges whose unit came late: "154-155 and 158-159 MHz", "Band (MHz): 851-869"."""
    joined: list[Quantity] = []
    for quantity in found:
        if joined and quantity.high is None and (both := _as_range(text, joined[-1], quantity)):
            joined[-1] = both
        else:
            joined.append(quantity)
    return joined if len(joined) == len(found) else _units_shared(text, joined)


def _finished(text: str, quantity: Quantity) -> Quantity:
    bound: Bound = "exact"
    if _before(_AT_LEAST, text, quantity.start):
        bound = "at-least"
    elif _before(_AT_MOST, text, quantity.start) or _OR_LESS.match(text, quantity.end):
        bound = "at-most"
    elif _before(_MORE_THAN, text, quantity.start) or _OR_MORE.match(text, quantity.end):
        bound = "at-least"
    return replace(quantity, text=text[quantity.start : quantity.end].strip(), bound=bound)
