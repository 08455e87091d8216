"""The designer's margin, which may be several factors and may be written more than once."""

import math
from collections.abc import Sequence
from itertools import combinations

from plancheck.radio.calculations.battery_figures import Entry

MOST_FACTORS = 6


def distinct_factors(entries: Sequence[Entry]) -> list[float]:
    """Each factor once, though a label and the sum beside it may both give it."""
    kept: list[Entry] = []
    for entry in sorted(entries, key=lambda entry: not entry.is_operand):
        if not any(_repeats(entry, other) for other in kept):
            kept.append(entry)
    return [entry.value for entry in kept][:MOST_FACTORS]


def _repeats(entry: Entry, other: Entry) -> bool:
    if not (math.isclose(entry.value, other.value) or math.isclose(_as_divisor(entry.value), other.value)):
        return False
    in_one_sum = entry.is_operand and other.is_operand and entry.line == other.line
    in_own_rows = entry.is_row_value and other.is_row_value and entry.evidence != other.evidence
    return not (in_one_sum or in_own_rows)


def _as_divisor(factor: float) -> float:
    """ "20 % derating" may be applied as × 1.2 or as ÷ 0.8."""
    return 1 / (2 - factor) if factor < 1.5 else factor


def possible_margins(factors: Sequence[float]) -> list[float]:
    """Every way to apply some of the factors: multiplied, as divisors, or as shares that are added."""
    groups = [group for size in range(len(factors) + 1) for group in combinations(factors, size)]
    return [
        *(math.prod(group) for group in groups),
        *(math.prod(map(_as_divisor, group)) for group in groups),
        *(1 + sum(factor - 1 for factor in group) for group in groups),
    ]
