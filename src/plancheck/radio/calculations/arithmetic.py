"""Redoes sums that are written out, such as "(3.2 A + 0.1 A) × 12 h ÷ 0.85 = 46.6 Ah"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from plancheck.radio.language import Quantity, parse_quantities

_BASE_UNITS = {"mA": "A", "mAh": "Ah", "kW": "W", "kWh": "Wh", "min": "h"}
_OPERATORS = {"×": "*", "x": "*", "*": "*", "·": "*", "times": "*", "÷": "/", "/": "/", "divided by": "/"}
_OPERATORS |= {"multiplied by": "*", "+": "+", "plus": "+", "-": "-", "−": "-", "–": "-", "minus": "-"}
_OPERATORS |= {"=": "=", "≈": "=", "equals": "=", "(": "(", ")": ")", "[": "(", "]": ")"}
_OPERATOR = re.compile(
    r"[×*·÷/+=≈()\[\]]|(?<![a-z])[-−–](?![a-z])|\b(?:x|times|plus|minus|equals|(?:divided|multiplied) by)\b",
    re.I,
)
# A remark in brackets, with no figure in it.
_REMARK = re.compile(r"\([^()\d]*\)")
_NAME_START = re.compile(r"[A-Za-z][\w-]*$")
_NAME_END = re.compile(r"-?[A-WYZa-wyz]")
_GLUED_TIMES = re.compile(r"(?<=[\dAHVWh)])[xX](?=\s?[\d(])")
# "3.2 A × 12 h" may hold a word or two that name each figure.
MOST_NAMING_WORDS = 3
MOST_OPERANDS = 40


@dataclass(frozen=True)
class Equation:
    working: str
    operands: tuple[Quantity, ...]
    # The operator before each operand; "" before the first.
    operators: tuple[str, ...]
    value: float
    shown: Quantity


@lru_cache(maxsize=8192)
def figures_in(text: str) -> tuple[Quantity, ...]:
    """The figures of a calculation in A, Ah, W, Wh and h, without the digits of tags and models."""
    text = _GLUED_TIMES.sub("×", text)
    return tuple(
        quantity.to(_BASE_UNITS.get(quantity.unit, quantity.unit)) or quantity
        for quantity in parse_quantities(text)
        if not _is_in_name(text, quantity)
    )


def _is_in_name(text: str, quantity: Quantity) -> bool:
    before = text[: quantity.start].rpartition(" ")[2]
    if before.lower() != "x" and (
        _NAME_START.search(before) or text[: quantity.start].rstrip().endswith("#")
    ):
        return True
    return not quantity.unit and _NAME_END.match(text, quantity.end) is not None


def rounding(quantity: Quantity) -> float:
    """Half of the last printed digit."""
    if quantity.text.lower().endswith(("ma", "min", "minutes")):
        return 0.0
    decimals = re.search(r"\.(\d+)", quantity.text)
    return 0.5 / 10.0 ** len(decimals[1] if decimals else "")


def equations(text: str) -> Iterator[Equation]:
    """Each run of figures and operators that ends in "=" and a figure."""
    text = _GLUED_TIMES.sub("×", text)
    sides = _sides(_symbols(text)) if any(sign in text.lower() for sign in ("=", "≈", "equals")) else []
    for left, right in pairwise(sides):
        working = left[max((at + 1 for at, item in enumerate(left) if item == "|"), default=0) :]
        operands = [item for item in working if isinstance(item, Quantity)]
        result = right[: right.index("|")] if "|" in right else right
        shown = next((item for item in result if isinstance(item, Quantity)), None)
        value = _evaluate(working) if 1 < len(operands) <= MOST_OPERANDS else None
        if value is None or shown is None:
            continue
        # "a + b × c = d × c" restates the whole, where "a × b = c × d = e" goes on from c.
        restated = _evaluate(result)
        if restated is not None and abs(restated - value) < abs(shown.value - value):
            shown = replace(shown, value=restated)
        first = text.rfind("(", 0, operands[0].start) if working[0] == "(" else operands[0].start
        words = text[first : operands[-1].end] + (")" if working[-1] == ")" else "")
        yield Equation(words, tuple(operands), _operators_before(working), value, shown)


Symbol = Quantity | str


def _symbols(text: str) -> list[Symbol]:
    """Figures and operators, with "|" wherever prose breaks the run."""
    symbols: list[Symbol] = []
    position = 0
    for quantity in figures_in(text):
        gap = _REMARK.sub(" ", text[position : quantity.start])
        found = [_OPERATORS[mark.lower()] for mark in _OPERATOR.findall(gap)]
        words = _OPERATOR.sub(" ", gap)
        is_prose = len(words.split()) > MOST_NAMING_WORDS or re.search(r"[,;:]|\.\s", words)
        joins = set(found) - {"(", ")"}
        if is_prose or (not joins and quantity.value >= 0):
            found = [*")" * gap.count(")"), "|", *"(" * gap[len(gap.rstrip("( ")) :].count("(")]
        elif not joins and symbols:
            found.append("+")
        symbols += [*found, quantity]
        position = quantity.end
    return [*symbols, *")" * text[position:].count(")")]


def _sides(symbols: Sequence[Symbol]) -> list[list[Symbol]]:
    sides: list[list[Symbol]] = [[]]
    for symbol in symbols:
        if symbol == "=":
            sides.append([])
        else:
            sides[-1].append(symbol)
    return sides


def _operators_before(working: Sequence[Symbol]) -> tuple[str, ...]:
    operators, last = [], ""
    for symbol in working:
        if isinstance(symbol, Quantity):
            operators.append(last)
        elif symbol not in "()":
            last = symbol
    return tuple(operators)


def _evaluate(symbols: Sequence[Symbol]) -> float | None:
    stack = list(reversed(symbols))
    try:
        value = _sum(stack)
    except (ValueError, ZeroDivisionError, IndexError, RecursionError):
        return None
    return None if stack else value


def _sum(stack: list[Symbol]) -> float:
    total = _product(stack)
    while stack and stack[-1] in ("+", "-"):
        sign = 1 if stack.pop() == "+" else -1
        # "38.4 Ah + 20 %" adds a share of what came before.
        is_share = isinstance(stack[-1], Quantity) and stack[-1].unit == "%" and stack[-2:-1] != ["*"]
        total += sign * _product(stack) * (total if is_share else 1)
    return total


def _product(stack: list[Symbol]) -> float:
    value = _operand(stack)
    while stack and stack[-1] in ("*", "/"):
        value = value * _operand(stack) if stack.pop() == "*" else value / _operand(stack)
    return value


def _operand(stack: list[Symbol]) -> float:
    symbol = stack.pop()
    if isinstance(symbol, Quantity):
        return symbol.value / 100 if symbol.unit == "%" else symbol.value
    if symbol not in ("(", "+"):
        raise ValueError(symbol)
    value = _sum(stack) if symbol == "(" else _operand(stack)
    if symbol == "(" and stack.pop() != ")":
        raise ValueError(symbol)
    return value
