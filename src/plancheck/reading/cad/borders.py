"""Finds the sheet borders that are drawn in model space."""

from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

import numpy as np
import shapely

from plancheck.reading.cad.paper import long_side
from plancheck.reading.cad.scene import FARTHEST, Run, Scene

# A sheet's border is at least this many capital heights long, holds some text, and has a sheet's proportions.
SHORTEST_BORDER = 70
FEWEST_LINES = 4
NARROWEST, WIDEST = 1.2, 1.75
SHARE_OF_RECTANGLE = 0.98
SHARE_IN_BORDERS = 0.6
# Edges meet within this share of a capital height.
CORNER_TOLERANCE = 0.1
MOST_EDGES = 4000
# Sheets of one file may be drawn at different scales, so lengths are judged by its smaller lettering.
SMALL_LETTERING_PERCENTILE = 5
# A title block lies within this share of the sheet from its right or bottom edge.
TITLE_STRIP = 0.2
TITLE_WORDS = {
    "SHEET",
    "DRAWN",
    "DATE",
    "PROJECT",
    "SCALE",
    "CHECKED",
    "REV",
    "REVISIONS",
    "TITLE",
    "DWG",
    "JOB",
}
FEWEST_TITLE_WORDS = 2
SHEET_NUMBER_SIZE = 1.4


class Border(NamedTuple):
    low: complex
    high: complex
    runs: list[Run]

    @property
    def capital(self) -> float:
        """The height of its usual lettering."""
        return median(abs(run.up) for run in self.runs)

    def holds(self, point: complex) -> bool:
        return self.low.real <= point.real <= self.high.real and self.low.imag <= point.imag <= self.high.imag


def find_borders(scene: Scene) -> list[Border]:
    """In reading order; none unless together they hold most of the text."""
    runs = [run for run in scene.runs if abs(run.origin) < FARTHEST and 0 < abs(run.up) < FARTHEST]
    if len(runs) < FEWEST_LINES:
        return []
    small = float(np.percentile([abs(run.up) for run in runs], SMALL_LETTERING_PERCENTILE))
    borders: list[Border] = []
    for frame in sorted(_rectangles(scene, small), key=lambda frame: -abs(frame.high - frame.low)):
        if not any(other.holds((frame.low + frame.high) / 2) for other in borders):
            border = frame._replace(runs=[run for run in runs if frame.holds(run.origin)])
            if len(border.runs) >= FEWEST_LINES and _has_title_block(border):
                borders.append(border)
    enough = sum(len(border.runs) for border in borders) >= SHARE_IN_BORDERS * len(runs)
    return _in_reading_order(borders) if enough else []


def _has_title_block(border: Border) -> bool:
    """What tells a sheet's border from the outline of a building."""
    size, capital = border.high - border.low, border.capital
    if long_side(size) < SHORTEST_BORDER * capital:
        return False
    labels: set[str] = set()
    for run in border.runs:
        at_right = border.high.real - run.origin.real < TITLE_STRIP * size.real
        at_bottom = run.origin.imag - border.low.imag < TITLE_STRIP * size.imag
        words = {word.text.upper().strip(".:#") for word in run.words}
        numbered = any(letter.isdigit() for word in words for letter in word)
        if at_right and at_bottom and numbered and abs(run.up) >= SHEET_NUMBER_SIZE * capital:
            return True
        if at_right or at_bottom:
            labels |= words & TITLE_WORDS
    return len(labels) >= FEWEST_TITLE_WORDS


def _rectangles(scene: Scene, capital: float) -> Iterator[Border]:
    """Upright rectangles of a sheet's shape, whether drawn as one path or as four lines."""
    slack = capital * CORNER_TOLERANCE
    edges = _long_edges(scene, capital * SHORTEST_BORDER / WIDEST, slack)
    if not len(edges):
        return
    thickened = shapely.buffer(shapely.linestrings(edges), slack, cap_style="square")
    for group in shapely.get_parts(shapely.union_all(thickened)):
        left, bottom, right, top = group.bounds
        low, high = complex(left + slack, bottom + slack), complex(right - slack, top - slack)
        short, long = sorted(((high - low).real, (high - low).imag))
        closed = shapely.Polygon(group.exterior).area > SHARE_OF_RECTANGLE * group.envelope.area
        if closed and NARROWEST * short <= long <= WIDEST * short:
            yield Border(low, high, [])


def _long_edges(scene: Scene, shortest: float, slack: float) -> np.ndarray:
    """The longest level and plumb segments, each as two rows of x and y."""
    ends = np.delete(np.column_stack([scene.points[:-1], scene.points[1:]]), scene.starts[1:-1] - 1, axis=0)
    step = ends[:, 1] - ends[:, 0]
    square = np.minimum(abs(step.real), abs(step.imag)) <= slack
    chosen = np.flatnonzero(square & (abs(step) >= shortest) & (abs(ends) < FARTHEST).all(axis=1))
    ends = ends[chosen[np.argsort(-abs(step[chosen]))[:MOST_EDGES]]]
    return np.stack([ends.real, ends.imag], axis=-1)


def _in_reading_order(borders: list[Border]) -> list[Border]:
    rows: list[list[Border]] = []
    for border in sorted(borders, key=lambda border: -border.high.imag):
        if rows and (border.low + border.high).imag / 2 > rows[-1][0].low.imag:
            rows[-1].append(border)
        else:
            rows.append([border])
    return [border for row in rows for border in sorted(row, key=lambda border: border.low.real)]
