"""Tells which marks are the same shape, at any size and in spite of a plotter's rounding."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from plancheck.reading.lettering.marks import Ink, Row

# A shape is described by this many cosine waves each way over its outline.
WAVES = 6
SAMPLE_STEP = 0.08
LENGTH_WEIGHT = 0.5
# Two descriptions match within this share of their size, plus what rounding to a plotter's grid adds.
TOLERANCE = 0.05
ROUNDING_PT = 0.45
LOOSEST = 0.16
PROPORTION_SLACK = 0.02
GRID_PT = 0.13
MANY_PATHS = 7
BATCH_MARKS = 2000
UNKNOWN_SHAPE = -1

Floats = NDArray[np.float32]


@dataclass(frozen=True)
class Descriptions:
    """One row for each mark."""

    waves: Floats
    # Width less height, over the larger of the two; and that larger side in points.
    proportion: Floats
    side: Floats
    # Marks of different builds never match: filled or stroked, and in how many paths.
    build: NDArray[np.intp]

    def take(self, rows: NDArray[np.intp]) -> "Descriptions":
        return Descriptions(self.waves[rows], self.proportion[rows], self.side[rows], self.build[rows])

    def plus(self, other: "Descriptions") -> "Descriptions":
        return Descriptions(*(np.concatenate([mine, vars(other)[name]]) for name, mine in vars(self).items()))

    def misfit(self, other: "Descriptions") -> Floats:
        """For each of these against each of the others, their difference; 1 or less is a match."""
        mine, theirs = (self.waves**2).sum(axis=1)[:, None], (other.waves**2).sum(axis=1)
        distance = np.sqrt(np.maximum(mine + theirs - 2 * self.waves @ other.waves.T, 0) / (mine + 1e-9))
        side = np.minimum(self.side[:, None], other.side)
        differs = np.abs(self.proportion[:, None] - other.proportion) > PROPORTION_SLACK + GRID_PT / side
        differs |= self.build[:, None] != other.build
        tolerance = np.minimum(TOLERANCE + ROUNDING_PT / side, LOOSEST + 0.1 / side)
        return np.where(differs, np.inf, distance / tolerance).astype(np.float32)


class ShapeBook:
    """Numbers the shapes that it has been shown."""

    def __init__(self) -> None:
        none = np.zeros(0, np.float32)
        self.known = Descriptions(
            np.zeros((0, 3 * WAVES * WAVES), np.float32), none, none, np.zeros(0, np.intp)
        )

    def numbers(self, ink: Ink, rows: list[Row], learn: bool = True) -> list[list[int]]:
        """The shape of each mark of each row. Without `learn`, a new shape is UNKNOWN_SHAPE."""
        found: list[int] = []
        batch: list[Row] = []
        size = 0
        for row in rows:
            batch.append(row)
            size += len(row.marks)
            if size >= BATCH_MARKS or row is rows[-1]:
                found += self._look_up(describe(ink, batch), learn).tolist()
                batch, size = [], 0
        remaining = iter(found)
        return [[next(remaining) for _ in row.marks] for row in rows]

    def _look_up(self, marks: Descriptions, learn: bool) -> NDArray[np.intp]:
        numbers = self._nearest(marks)
        new = np.flatnonzero(numbers == UNKNOWN_SHAPE)
        if not learn or not len(new):
            return numbers
        # The largest example of a shape is the least distorted, so it stands for the rest.
        new = new[np.argsort(-marks.side[new], kind="stable")]
        strangers = marks.take(new)
        alike = strangers.misfit(strangers) <= 1
        placed, examples = np.zeros(len(new), np.bool_), []
        for place in range(len(new)):
            if not placed[place]:
                examples.append(place)
                placed |= alike[:, place]
        self.known = self.known.plus(strangers.take(np.array(examples)))
        return self._nearest(marks, must_match=False)

    def _nearest(self, marks: Descriptions, must_match: bool = True) -> NDArray[np.intp]:
        numbers = np.full(len(marks.side), UNKNOWN_SHAPE)
        for build in np.unique(marks.build):
            mine, theirs = np.flatnonzero(marks.build == build), np.flatnonzero(self.known.build == build)
            if len(theirs):
                misfit = marks.take(mine).misfit(self.known.take(theirs))
                matched = (misfit.min(axis=1) <= 1) | (not must_match)
                numbers[mine[matched]] = theirs[misfit.argmin(axis=1)[matched]]
        return numbers


def describe(ink: Ink, rows: list[Row]) -> Descriptions:
    marks = [mark for row in rows for mark in row.marks]
    ends = np.concatenate([ink.segments(np.array(row.paths), row.frame) for row in rows])
    counts = [sum(ink.segment_counts[path] for path in mark.paths) for mark in marks]
    start, top, end, bottom = np.array([(mark.start, mark.top, mark.end, mark.bottom) for mark in marks]).T
    side = np.maximum(np.maximum(end - start, bottom - top), 0.01)
    owner = np.repeat(np.arange(len(marks)), counts)
    ends = (ends - ((start + end) / 2 + 1j * (top + bottom) / 2)[owner, None]) / side[owner, None] + (
        0.5 + 0.5j
    )

    length = np.maximum(np.abs(ends[:, 1] - ends[:, 0]), 1e-4)
    samples = np.ceil(length / SAMPLE_STEP).astype(np.intp)
    segment = np.repeat(np.arange(len(ends)), samples)
    along = (np.arange(len(segment)) - (np.cumsum(samples) - samples)[segment] + 0.5) / samples[segment]
    points = (ends[segment, 0] * (1 - along) + ends[segment, 1] * along).astype(np.complex64)
    # The waves run a little past the box, so that they still change at its edges, where most ink is.
    frequencies = np.arange(WAVES, dtype=np.float32) * np.float32(np.pi)
    across = np.cos(np.outer(0.1 + 0.8 * points.real, frequencies))
    down = np.cos(np.outer(0.1 + 0.8 * points.imag, frequencies))
    # Steps across and down tell shapes apart best. Plain length adds the strokes that are retraced.
    step = (ends[:, 1] - ends[:, 0]) / samples
    weights = np.column_stack([step.real, step.imag, LENGTH_WEIGHT * length / samples]).astype(np.float32)
    down = (weights[segment, :, None] * down[:, None, :]).reshape(len(segment), -1)
    bounds = np.searchsorted(owner[segment], np.arange(len(marks) + 1)).tolist()
    waves = np.array(
        [across[first:last].T @ down[first:last] for first, last in pairwise(bounds)], np.float32
    )
    return Descriptions(
        waves.reshape(len(marks), -1),
        ((end - start - bottom + top) / side).astype(np.float32),
        side.astype(np.float32),
        np.array([2 * min(len(mark.paths), MANY_PATHS) + row.filled for row in rows for mark in row.marks]),
    )
