"""Gives each figure of a battery calculation its part: a load, the hours, a margin, the capacity."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.radio.calculations.arithmetic import Equation, equations, figures_in, rounding
from plancheck.radio.calculations.lines import Line
from plancheck.radio.equipment.naming import kind_named
from plancheck.radio.equipment.wording import has, position
from plancheck.radio.language import Quantity

Part = Literal[
    "load", "total", "hours", "runtime", "volts", "factor", "needed", "provided", "usable", "count"
]

# Designers round as they go. A figure this close to the exact one follows from it.
ROUNDING_SHARE = 0.02
# No margin multiplies the need by more.
LARGEST_FACTOR = 2.5
# A share below this is added to the need; one from here up is the share of the battery that can be used.
SMALLEST_USABLE_SHARE = 0.5
HIGHEST_BATTERY_VOLTS = 100

_REQUIRED = "requir*|reqd|req|need*|minimum|min|demand|design|target|code"
_NEEDED = f"{_REQUIRED}|calculated|consum*|subtotal|derated|adjusted|margin|factor"
_PROVIDED = (
    "provid*|select*|install*|suppl*|furnish*|specified|proposed|chosen|use|using|used|actual|nameplate|"
    "rated|scheduled"
)
_BATTERY = "batt*|bbu|bank|string|sla|agm|vrla|lifepo4|lithium|cabinet|ups"
_USABLE = "usable|useable|effective|net|after derating"
_SPARE = "spare|excess|surplus|remaining|reserve|headroom|left|low batt*|deplet*"
_RUNTIME = (
    "runtime|run time|autonomy|achieved|actual|calculated|provided|expected|available|resulting|gives|lasts"
)
_TOTAL = "total|subtotal|sum|combined|overall|system load|system current"
_NOT_LOADS = (
    "charger rat*|charger output|charger capacity|charging|charge current|recharge|breaker|fuse|circuit|"
    "rf output|rf power|output power|max output|supply rating|capacity|ac input|ac load|vac"
)
_NOT_HOURS = "recharg*|charging|fuel|generator run*|test*|rating|rate|wall|room|alarm"
_FACTORS = (
    "usable|useable|efficiency|eff|dod|depth of discharge|end of life|eol|margin|factor|derat*|de rat*|aging|"
    "ageing|safety|spare|reserve|multiplier|correction|sf|contingency|growth|allowance|add|adder"
)
_COUNTS = "qty|quantity|number of|no of|count|strings"
_OPERATOR = re.compile(r"[×*÷/+]|[\s\d][xX][\s\d]|\s-\s")
# Amps times the usual hours, perhaps with factors, written without units: "3.5 x 12 x 1.2 = 50.4".
_BARE_PRODUCT = re.compile(
    r"(?<![\d.])(\d+\.\d+)\s*[x×*]\s*(4|8|12|24)((?:\s*[x×*/÷]\s*[\d.]+)*\s*=\s*\d+(?:\.\d+)?)(?:\s*Ah)?",
    re.I,
)
_PHRASE_END = re.compile(r"[,;]\s|(?<!min)\.\s|\s(?:so|and|but|while|which)\s|[<>≤≥→]", re.IGNORECASE)


@dataclass(frozen=True)
class Entry:
    """One figure. A factor's value is what it multiplies the capacity by."""

    part: Part
    quantity: Quantity
    value: float
    line: Line
    # The written sum that it goes into. It may be repeated there from an earlier line.
    goes_into: Equation | None = None
    is_result: bool = False
    # It fills a table's cell, and is not part of the row's label.
    is_row_value: bool = False

    @property
    def unit(self) -> str:
        return self.quantity.unit

    @property
    def evidence(self) -> Evidence:
        return self.line.evidence

    @property
    def is_operand(self) -> bool:
        return self.goes_into is not None

    @property
    def sizes_battery(self) -> bool:
        """Whether it goes into a sum of amp-hours or of run time, for a row that names no device."""
        is_sizing = self.goes_into is not None and self.goes_into.shown.unit not in ("A", "W")
        return is_sizing and kind_named(self.line.label) in (None, "battery")


@dataclass(frozen=True)
class _Setting:
    """A figure with the words and sums around it."""

    quantity: Quantity
    words: str
    column: str
    goes_into: Equation | None
    result_of: Equation | None
    # As in "Required (x 1.2)", where the rest of the sum is left to the reader.
    follows_operator: bool

    def has(self, choices: str) -> bool:
        return has(f"{self.column} {self.words}", choices)


def is_near(value: float, shown: Quantity) -> bool:
    return abs(value - shown.value) <= abs(value) * ROUNDING_SHARE + rounding(shown)


@lru_cache(maxsize=4096)
def text_of(line: Line) -> str:
    """The line as one would write it out: a label that holds a sum is equal to the value beside it."""
    if not line.value:
        is_bare = has(line.label, "ah|amp hour") and all(
            each.unit in ("", "Ah") for each in figures_in(line.label)
        )
        return _BARE_PRODUCT.sub(r"\1 A × \2 h\3 Ah", line.label) if is_bare else line.label
    written = f"{line.label} = {line.value}"
    may_be_sum = "=" not in line.label and _OPERATOR.search(line.label)
    is_sum = may_be_sum and any(map(_is_battery_sum, equations(written)))
    return written if is_sum else f"{line.label}: {line.value}"


def _is_battery_sum(equation: Equation) -> bool:
    """ "2 × 12 V" beside "55 Ah" describes a battery, and is no sum."""
    units = {operand.unit for operand in equation.operands} - {"", "%"}
    describes = equation.shown.unit == "Ah" and "V" in units and not units & {"W", "Wh"}
    return units != {"V"} and not describes and not equation.shown.unit.startswith("dB")


def sums_in(line: Line) -> list[Equation]:
    return list(filter(_is_battery_sum, equations(text_of(line))))


def entries_in(line: Line) -> Iterator[Entry]:
    text = text_of(line)
    found, sums = figures_in(text), sums_in(line)
    goes_into = {operand.start: each for each in sums for operand in each.operands}
    result_of = {each.shown.start: each for each in sums}
    value_start = len(text) - len(line.value)
    for quantity in found:
        is_value = quantity.start >= value_start
        words = _own_phrase(text, found, quantity)
        if not has(words, f"{_NEEDED}|{_PROVIDED}|{_SPARE}|{_USABLE}"):
            words = _opening(text, found, quantity) or words
        setting = _Setting(
            quantity,
            f"{line.label} {words}" if is_value else words,
            line.column if is_value else "",
            goes_into.get(quantity.start),
            result_of.get(quantity.start),
            text[: quantity.start].rstrip().lower().endswith((" x", "(x", "×", "÷", "*", " /", "(/")),
        )
        part, value = _part(setting)
        # A label such as "BDA, 2 W" describes the row's load, and is not one.
        describes = bool(line.value) and not is_value and part in ("load", "total") and not setting.goes_into
        if part and not describes:
            yield Entry(
                part, quantity, value, line, setting.goes_into, setting.result_of is not None, is_value
            )


def _opening(text: str, found: Sequence[Quantity], this: Quantity) -> str:
    """All that leads to a line's first capacity speaks of it, as in "Provided: one cabinet, 55 Ah"."""
    capacities = [each for each in found if each.unit in ("Ah", "Wh")]
    if capacities[:1] != [this]:
        return ""
    return text if len(capacities) == 1 else text[: this.end]


def _own_phrase(text: str, found: Sequence[Quantity], this: Quantity) -> str:
    """The words around the figure, up to the next figure of its unit."""
    alike = [other for other in found if other.unit == this.unit]
    start = max((other.end for other in alike if other.end <= this.start), default=0)
    stop = min((other.start for other in alike if other.start >= this.end), default=len(text))
    return f"{_PHRASE_END.split(text[start : this.start])[-1]} {_PHRASE_END.split(text[this.end : stop])[0]}"


def _part(setting: _Setting) -> tuple[Part | None, float]:
    quantity = setting.quantity
    if quantity.unit in ("A", "W"):
        return _load_part(setting), quantity.value
    if quantity.unit == "h":
        return _time_part(setting), quantity.value
    if quantity.unit in ("Ah", "Wh"):
        return _capacity_part(setting), quantity.value
    if quantity.unit == "V":
        is_dc = "ac" not in quantity.text.lower() and 0 < quantity.value < HIGHEST_BATTERY_VOLTS
        return "volts" if is_dc else None, quantity.value
    if not quantity.unit and setting.has(_COUNTS):
        return "count", quantity.value
    factor = _factor(setting) if quantity.unit in ("", "%") else None
    return "factor" if factor else None, factor or 0.0


def _load_part(setting: _Setting) -> Part | None:
    if setting.has(_NOT_LOADS) and not setting.goes_into:
        return None
    sums_up = setting.result_of is not None and "+" in setting.result_of.operators
    is_addend = setting.goes_into is not None and "+" in setting.goes_into.operators
    return "total" if sums_up or (has(setting.words, _TOTAL) and not is_addend) else "load"


def _time_part(setting: _Setting) -> Part | None:
    if setting.goes_into:
        return "hours"
    if setting.has(_NOT_HOURS):
        return None
    return (
        "runtime" if setting.result_of or (setting.has(_RUNTIME) and not setting.has(_REQUIRED)) else "hours"
    )


def _capacity_part(setting: _Setting) -> Part | None:
    named = _named_part(
        setting.column
        if has(setting.column, f"{_NEEDED}|{_PROVIDED}")
        else f"{setting.column} {setting.words}"
    )
    if made := setting.result_of:
        if any(operand.unit == "h" for operand in made.operands):
            return "needed"
        if _scales_capacity(made):
            return "usable" if made.value < made.operands[0].value else "needed"
    elif used := setting.goes_into:
        # A capacity that is turned into hours, or cut down, is the battery's. One that is raised is the need.
        if used.shown.unit == "h":
            return "provided" if named != "usable" else named
        if _scales_capacity(used):
            return "provided" if used.value < setting.quantity.value else "needed"
    return named


def _scales_capacity(equation: Equation) -> bool:
    first, *rest = equation.operands
    by_factor = any(each.unit == "%" or (not each.unit and each.value != int(each.value)) for each in rest)
    return first.unit == equation.shown.unit and by_factor


def is_named_need(entry: Entry) -> bool:
    return has(f"{entry.line.label} {entry.line.column}", f"{_REQUIRED}|calculated|consum*")


def _named_part(words: str) -> Part | None:
    if has(words, _SPARE) and not has(words, "with|w|including|incl|plus|requir*"):
        return None
    if has(words, _USABLE) and not has(words, _REQUIRED):
        return "usable"
    provided, needed = position(words, _PROVIDED), position(words, _NEEDED)
    if provided is not None and (needed is None or provided < needed):
        return "provided"
    return "provided" if has(words, f"{_BATTERY}|available|size") and needed is None else "needed"


def _factor(setting: _Setting) -> float | None:
    quantity = setting.quantity
    value = quantity.value / 100 if quantity.unit == "%" else quantity.value
    is_named = setting.has(_FACTORS) and not setting.has("power factor|actual|achieved|remaining|provided")
    is_named = is_named or setting.follows_operator
    if value == int(value) or value <= 0 or setting.result_of or not (setting.goes_into or is_named):
        return None
    if value < SMALLEST_USABLE_SHARE:
        return 1 + value if quantity.unit == "%" or is_named else None
    # Whichever side of the sum it stands on, a margin makes the battery larger.
    return max(value, 1 / value) if value <= LARGEST_FACTOR else None
