"""What prints boldly on a sheet, and the landmarks by which a shape is found again.

Points are complex numbers, so that turning and scaling a shape is one multiplication.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from plancheck.model.linework import NO_PAINT, Linework

Points = NDArray[np.complex128]
Flags = NDArray[np.bool_]
Numbers = NDArray[np.float64]
Indexes = NDArray[np.intp]

# Channel values, 0 to 255. A screened background is a gray at least this light.
SCREENED_FROM = 110
GRAY_SPREAD = 40
PAPER_FROM = 240
JOINED_PT = 0.05
# A flattened curve turns by less than this at each vertex.
CORNER_RADIANS = np.radians(50)


def pens(linework: Linework) -> NDArray[np.int32]:
    """The color of each path: its outline's, or else its fill's."""
    return np.where(linework.stroke == NO_PAINT, linework.fill, linework.stroke)


def prints(colors: NDArray[np.int32], screened_too: bool = False) -> Flags:
    """Which colors stand out from the paper and from a screened background."""
    red, green, blue = colors >> 16 & 0xFF, colors >> 8 & 0xFF, colors & 0xFF
    low, high = np.minimum(np.minimum(red, green), blue), np.maximum(np.maximum(red, green), blue)
    visible = (colors != NO_PAINT) & (low < PAPER_FROM)
    return np.asarray(visible & (screened_too | (low < SCREENED_FROM) | (high - low > GRAY_SPREAD)))


def extents(linework: Linework) -> NDArray[np.float32]:
    """The longer side of each path's box."""
    boxes = linework.boxes
    return np.asarray(np.maximum(boxes[:, 2] - boxes[:, 0], boxes[:, 3] - boxes[:, 1]))


def ends(linework: Linework) -> tuple[Points, Points]:
    """Where each segment starts and stops."""
    points = np.ascontiguousarray(linework.segments, np.float64).view(np.complex128)
    return points[:, 0], points[:, 1]


def closed(linework: Linework) -> Flags:
    first, last = linework.segments[linework.starts[:-1], :2], linework.segments[linework.starts[1:] - 1, 2:]
    return np.asarray(np.abs(first - last).max(axis=1, initial=0) < JOINED_PT)


def distances(points: Points, starts: Points, stops: Points) -> Numbers:
    """From each point (rows) to each segment (columns)."""
    along = stops - starts
    offsets = points[:, None] - starts
    share = (offsets * (along.conj() / np.maximum(np.abs(along) ** 2, 1e-12))).real
    return np.asarray(np.abs(offsets - np.minimum(np.maximum(share, 0), 1) * along))


def spread(starts: Points, stops: Points, count: int) -> Points:
    """Points at even steps along the segments."""
    lengths = np.abs(stops - starts)
    reached = np.cumsum(lengths)
    steps = (np.arange(count) + 0.5) * (reached[-1] / count)
    on = np.minimum(np.searchsorted(reached, steps), len(lengths) - 1)
    back = (reached[on] - steps) / np.maximum(lengths[on], 1e-12)
    return np.asarray(stops[on] + (starts[on] - stops[on]) * back)


@dataclass(frozen=True, eq=False)
class Landmarks:
    """Corners and round shapes. They are the same whether a shape is one path or was exploded."""

    # A span runs from one corner to the next. Its bow is its length over its chord: 1 when straight.
    span_starts: Points
    span_stops: Points
    span_bows: Numbers
    # A round is a closed curve with no corner. Its size is its length.
    round_centers: Points
    round_sizes: Numbers

    @property
    def points(self) -> Points:
        return np.concatenate([self.span_starts, self.span_stops, self.round_centers])


def find_landmarks(linework: Linework) -> Landmarks:
    starts, stops = ends(linework)
    begins_loop = np.zeros(len(starts) + 1, bool)
    loops = closed(linework)
    begins_loop[linework.starts[:-1][loops]] = begins_loop[linework.starts[1:][loops]] = True
    drawn = np.abs(stops - starts) > 1e-4
    loop_numbers = np.cumsum(begins_loop[:-1])[drawn]
    starts, stops = starts[drawn], stops[drawn]
    if not len(starts):
        return Landmarks(starts, stops, np.zeros(0), starts, np.zeros(0))
    along = stops - starts
    lengths = np.abs(along)
    breaks = (np.abs(starts[1:] - stops[:-1]) > JOINED_PT) | (np.diff(loop_numbers) > 0)
    breaks |= np.abs(np.angle(along[1:] * along[:-1].conj())) > CORNER_RADIANS
    first = np.flatnonzero(np.concatenate([[True], breaks]))
    last = np.concatenate([first[1:], [len(starts)]]) - 1
    run_lengths = np.add.reduceat(lengths, first)
    chords = np.abs(stops[last] - starts[first])
    is_round = chords < 0.04 * run_lengths
    centers = np.add.reduceat((starts + stops) / 2 * lengths, first) / run_lengths
    return Landmarks(
        starts[first][~is_round],
        stops[last][~is_round],
        run_lengths[~is_round] / chords[~is_round],
        centers[is_round],
        run_lengths[is_round],
    )


class PointSet:
    """Answers whether one of its points lies close by, for many places at once. It may err towards yes."""

    _STRIDE = 40_503
    _SLOTS_PER_POINT = 256
    _MOST_BITS = 26

    def __init__(self, points: Points, cell: float) -> None:
        self._cell = cell
        bits = min(max(len(points) * self._SLOTS_PER_POINT, 1 << 16).bit_length(), self._MOST_BITS)
        self._taken = np.zeros(1 << bits, bool)
        for corner in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j):
            self._taken[self._slots(points + corner * cell / 2)] = True

    def _slots(self, points: Points) -> NDArray[np.int64]:
        cells = points / self._cell
        keys = cells.real.astype(np.int64) * self._STRIDE + cells.imag.astype(np.int64)
        return np.asarray(keys & (len(self._taken) - 1))

    def near(self, points: Points) -> Flags:
        return self._taken[self._slots(points)]
