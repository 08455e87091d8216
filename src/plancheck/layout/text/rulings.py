"""The level and plumb lines of a sheet: borders, table rules, underlines and the edges of shading."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework

WHITE = 0xFFFFFF
# All in points.
SHORTEST_SEGMENT = 4.0
GREATEST_DRIFT = 0.6
JOINED_GAP = 1.5
TOLERANCE = 2.5
# Wider than any sheet, so that one sort orders lines by place and then by start.
ROW_STRIDE = 1e6

Lines = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Rulings:
    """One row for each line: where it lies, its start and its end. Sorted by where it lies."""

    level: Lines
    plumb: Lines

    def level_in(self, box: Box) -> Lines:
        return _within(self.level, box.y0, box.y1, box.x0, box.x1)

    def plumb_in(self, box: Box) -> Lines:
        return _within(self.plumb, box.x0, box.x1, box.y0, box.y1)

    def level_across(self, box: Box) -> list[float]:
        """The heights in the box at which a line runs its whole width."""
        return _spanning(self.level_in(box), box.x0, box.x1)

    def plumb_across(self, box: Box) -> list[float]:
        return _spanning(self.plumb_in(box), box.y0, box.y1)

    def cell_around(self, box: Box, page: Box) -> Box:
        """The nearest line on each side of the box's center, or else the page's edge."""
        x, y = box.center
        heights = self.level_across(Box(x, page.y0, x, page.y1))
        sides = self.plumb_across(Box(page.x0, y, page.x1, y))
        return Box(
            max((side for side in sides if side <= box.x0 + TOLERANCE), default=page.x0),
            max((height for height in heights if height < y), default=page.y0),
            min((side for side in sides if side >= box.x1 - TOLERANCE), default=page.x1),
            min((height for height in heights if height > y), default=page.y1),
        )


def find_rulings(linework: Linework) -> Rulings:
    x0, y0, x1, y1 = linework.segments.T
    across, down = np.abs(x1 - x0), np.abs(y1 - y0)
    inked = (linework.stroke != NO_PAINT) | ((linework.fill != NO_PAINT) & (linework.fill != WHITE))
    visible = inked[linework.owners]
    level = visible & (down <= GREATEST_DRIFT) & (across >= SHORTEST_SEGMENT)
    plumb = visible & (across <= GREATEST_DRIFT) & (down >= SHORTEST_SEGMENT)
    return Rulings(_merged(y0[level], x0[level], x1[level]), _merged(x0[plumb], y0[plumb], y1[plumb]))


def _merged(places: NDArray[np.float32], first: NDArray[np.float32], last: NDArray[np.float32]) -> Lines:
    """Segments that continue one another, as one line."""
    if not len(places):
        return np.zeros((0, 3))
    rows = np.round(places.astype(np.float64))
    starts = np.minimum(first, last) + rows * ROW_STRIDE
    order = np.argsort(starts)
    rows, starts = rows[order], starts[order]
    ends = np.maximum(first, last)[order] + rows * ROW_STRIDE
    heads = np.flatnonzero(np.r_[True, starts[1:] > np.maximum.accumulate(ends)[:-1] + JOINED_GAP])
    offsets = rows[heads] * ROW_STRIDE
    return np.asfortranarray(
        np.column_stack([rows[heads], starts[heads] - offsets, np.maximum.reduceat(ends, heads) - offsets])
    )


def _within(lines: Lines, low: float, high: float, start: float, end: float) -> Lines:
    places = lines[:, 0]
    near = lines[places.searchsorted(low) : places.searchsorted(high, "right")]
    return near[(near[:, 2] >= start) & (near[:, 1] <= end)]


def _spanning(lines: Lines, start: float, end: float) -> list[float]:
    whole = (lines[:, 1] <= start + TOLERANCE) & (lines[:, 2] >= end - TOLERANCE)
    return [float(place) for place in lines[whole, 0]]
