"""The scale that a view's dimension strings measure."""

import re
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from plancheck.layout.drawing.placing import quarter_turns, segment_boxes, upright, upright_rows
from plancheck.layout.drawing.scales import INCHES_PER, amount, folded
from plancheck.model.geometry import POINTS_PER_INCH, Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import TextLine

LEAST_AGREEING = 3
AGREEMENT = 0.02
MOST_MEASURED = 10
# Shorter dimensions have their figures set off to one side.
SHORTEST_INCHES = 48

_FEET_AND_INCHES = re.compile(r"(\d{1,4}) ?' ?(?:-? ?(\d{1,2}(?: \d{1,2}/\d{1,2})?) ?\")?")
_INCHES = re.compile(r"((?:1[01]|\d)(?: \d{1,2}/\d{1,2})?) ?\"")
_MILLIMETRES = re.compile(r"(\d{1,2} ?\d\d[05]) ?(?:MM)?")


@dataclass(frozen=True)
class Dimension:
    inches: float
    line: TextLine


def dimensions_among(
    lines: Sequence[TextLine], metric: bool = False, shortest: float = SHORTEST_INCHES
) -> list[Dimension]:
    """The lines that are a length and nothing else."""
    found = []
    for line in lines:
        if not line.text[:1].isdigit() or len(line.text) > 16:
            continue
        text = folded(line.text)
        if imperial := _FEET_AND_INCHES.fullmatch(text):
            found.append(Dimension(12 * int(imperial[1]) + (amount(imperial[2] or "0") or 0), line))
        elif inches := _INCHES.fullmatch(text):
            found.append(Dimension(amount(inches[1]) or 0, line))
        elif metric and (millimetres := _MILLIMETRES.fullmatch(text)):
            found.append(Dimension(int(millimetres[1].replace(" ", "")) * INCHES_PER["mm"], line))
    return [each for each in found if each.inches >= shortest]


def measured_ratio(dimensions: Sequence[Dimension], work: Linework) -> float | None:
    """The ratio on which most dimensions agree, or None where too few do."""
    long = [each for each in dimensions if each.inches >= SHORTEST_INCHES]
    if len(long) < 2:
        return None
    longest = sorted(long, key=lambda each: -each.inches)[:MOST_MEASURED]
    return _agreed(_along_chains(dimensions)) or _agreed([_along_its_line(each, work) for each in longest])


def _agreed(measures: Sequence[float | None]) -> float | None:
    ratios = [ratio for ratio in measures if ratio][:200]
    groups = ([other for other in ratios if abs(other / ratio - 1) < AGREEMENT] for ratio in ratios)
    best: list[float] = max(groups, key=len, default=[])
    return statistics.median(best) if len(best) >= max(LEAST_AGREEING, 0.6 * len(ratios)) else None


def _along_chains(dimensions: Sequence[Dimension]) -> list[float | None]:
    """Neighbours in a chain stand apart by half of each one's length, and the short dimensions between."""
    chains: dict[tuple[int, int], list[tuple[float, float]]] = {}
    for each in dimensions:
        turns = quarter_turns(each.line)
        x, y = upright(each.line.box, turns).center
        chains.setdefault((turns, round(y / 2)), []).append((x, each.inches))
    ratios: list[float | None] = []
    for chain in map(sorted, chains.values()):
        long = [number for number, (_, inches) in enumerate(chain) if inches >= SHORTEST_INCHES]
        for start, end in pairwise(long):
            (left, first), *between, (right, second) = chain[start : end + 1]
            apart = (first + second) / 2 + sum(inches for _, inches in between)
            ratios.append(apart * POINTS_PER_INCH / (right - left) if right > left else None)
    return ratios


def _along_its_line(dimension: Dimension, work: Linework) -> float | None:
    """Measures the line that the figure is centered on, or the two halves that it breaks."""
    line = dimension.line
    turns = quarter_turns(line)
    box = upright(line.box, turns)
    ink = upright_rows(segment_boxes(work, line.box.grown(line.size_pt)), turns)
    level = ink[(ink[:, 3] - ink[:, 1] < 0.5) & (ink[:, 2] - ink[:, 0] > line.size_pt)]
    if not len(level):
        return None
    nearest = level[np.argmin(np.abs(level[:, 1] - box.center[1])), 1]
    level = level[np.abs(level[:, 1] - nearest) < 0.5]
    span = Box(float(level[:, 0].min()), 0, float(level[:, 2].max()), 0)
    centered = abs(span.center[0] - box.center[0]) < 0.03 * span.width and span.width > 2 * box.width
    return dimension.inches * POINTS_PER_INCH / span.width if centered else None
