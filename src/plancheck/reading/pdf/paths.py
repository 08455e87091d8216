"""The paths of a trace as straight segments on the displayed page."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from plancheck.model.linework import NO_PAINT, Linework
from plancheck.reading.pdf.trace import Trace, numbers

# A command is told by the second letter of its name.
MOVE, LINE, CURVE, CLOSE = b"oiul"
NUMBERS_TAKEN = np.zeros(256, np.intp)
NUMBERS_TAKEN[[MOVE, LINE, CURVE]] = 2, 2, 6
BATCH_BYTES = 4 << 20
# A flattened curve strays no farther than this from the true one, in points.
FLATNESS = 0.05
CURVE_STEPS = (2, 16)


@dataclass(frozen=True)
class PaintedPaths:
    """Every path of a trace, clipping paths included. A run's `shape` is its path's number in the trace."""

    runs: Linework
    # One value for each path of the trace.
    clip: NDArray[np.intp]
    opaque: NDArray[np.bool_]

    def runs_of(self, path: int) -> range:
        first, last = np.searchsorted(self.runs.shape, np.array([path, path + 1], np.int32))
        return range(first, last)


def painted_paths(trace: Trace) -> PaintedPaths:
    table = np.array(trace.paths, np.intp).reshape(-1, 5)
    if not len(table):
        return PaintedPaths(Linework(), np.zeros(0, np.intp), np.zeros(0, np.bool_))
    paints = np.array(trace.paints, np.float64)[table[:, 2]]
    matrices = np.array([numbers(text.partition(b'"')[0]) for text in trace.matrices])[table[:, 3]]
    closes = paints[:, 0] == NO_PAINT
    edges = [0, *(np.flatnonzero(np.diff(table[:, 0] // BATCH_BYTES)) + 1), len(table)]
    batches = [_flatten(trace.data, table, matrices, closes, slice(*edge)) for edge in pairwise(edges)]
    segments, counts, owners = (np.concatenate(parts) for parts in zip(*batches, strict=True))
    scales = np.sqrt(np.abs(matrices[:, 0] * matrices[:, 3] - matrices[:, 1] * matrices[:, 2]))
    runs = Linework(
        segments=segments,
        starts=np.concatenate([[0], np.cumsum(counts)]).astype(np.int32),
        stroke=paints[owners, 0].astype(np.int32),
        fill=paints[owners, 1].astype(np.int32),
        width=(paints[:, 2] * scales)[owners].astype(np.float32),
        shape=owners.astype(np.int32),
    )
    return PaintedPaths(runs, table[:, 4].copy(), paints[:, 3] > 0)


def _flatten(
    data: bytes,
    table: NDArray[np.intp],
    matrices: NDArray[np.float64],
    closes: NDArray[np.bool_],
    batch: slice,
) -> tuple[NDArray[np.float32], NDArray[np.intp], NDArray[np.intp]]:
    """The segments of a batch of paths, how many belong to each connected run, and each run's path."""
    commands, owners, values = _parse(data, table[batch, :2])
    if not len(commands):
        return np.zeros((0, 4), np.float32), np.zeros(0, np.intp), np.zeros(0, np.intp)
    owners += batch.start
    points_taken = NUMBERS_TAKEN[commands] // 2
    a, b, c, d, e, f = matrices[np.repeat(owners, points_taken)].T
    x, y = values[0::2], values[1::2]
    points = (a * x + c * y + e) + 1j * (b * x + d * y + f)
    last_point = np.cumsum(points_taken) - 1

    opens = commands == MOVE
    opens[1:] |= owners[1:] != owners[:-1]
    opens[0] = True
    run = np.cumsum(opens) - 1
    origins = points[last_point[opens]][run]
    ends = np.where(commands == CLOSE, origins, points[last_point])
    begins = np.roll(ends, 1)

    # A fill closes each of its runs, whether or not the path says so.
    is_last = np.append(opens[1:], True)
    left_open = is_last & closes[owners] & (ends != origins)
    is_dot = np.roll(opens, 1) & is_last & ~closes[owners]
    steps = (~opens & ((begins != ends) | is_dot)).astype(np.intp)
    curves = np.flatnonzero((commands == CURVE) & ~opens)
    controls = (begins[curves], points[last_point[curves] - 2], points[last_point[curves] - 1], ends[curves])
    steps[curves] = _curve_steps(*controls)

    counts = steps + left_open
    first_row = np.cumsum(counts) - counts
    heads, tails = np.repeat(begins, counts), np.repeat(ends, counts)
    _lay_curves(heads, tails, first_row[curves], steps[curves], controls)
    closing = (first_row + steps)[left_open]
    heads[closing], tails[closing] = ends[left_open], origins[left_open]

    segments = np.column_stack([heads.real, heads.imag, tails.real, tails.imag])
    run_counts = np.bincount(run, counts).astype(np.intp)
    drawn = run_counts > 0
    return np.clip(segments, -1e9, 1e9).astype(np.float32), run_counts[drawn], owners[opens][drawn]


def _parse(
    data: bytes, spans: NDArray[np.intp]
) -> tuple[NDArray[np.uint8], NDArray[np.intp], NDArray[np.float64]]:
    """Each command, the path that it belongs to, and all their numbers in a row."""
    text = b"".join([data[start:end] for start, end in zip(*spans.T.tolist(), strict=True)])
    letters = np.frombuffer(text, np.uint8)
    places = np.flatnonzero(letters == ord("<"))
    owners = np.searchsorted(np.cumsum(spans[:, 1] - spans[:, 0]), places, side="right")
    values = np.fromiter(map(float, text.split(b'"')[1::2]), np.float64)
    return letters[places + 2], owners, np.nan_to_num(values)


Points = NDArray[np.complex128]


def _curve_steps(start: Points, first: Points, second: Points, end: Points) -> NDArray[np.intp]:
    bend = np.maximum(np.abs(start - 2 * first + second), np.abs(first - 2 * second + end))
    steps: NDArray[np.intp] = np.clip(np.ceil(np.sqrt(0.75 * bend / FLATNESS)), *CURVE_STEPS).astype(np.intp)
    return steps


def _lay_curves(
    heads: Points,
    tails: Points,
    first_row: NDArray[np.intp],
    steps: NDArray[np.intp],
    controls: tuple[Points, ...],
) -> None:
    """Fill in the points between each curve's two ends."""
    inner = steps - 1
    curve = np.repeat(np.arange(len(steps)), inner)
    step = np.arange(len(curve)) - np.repeat(np.cumsum(inner) - inner, inner) + 1
    gone = step / steps[curve]
    left = 1 - gone
    weights = (left * left * left, 3 * left * left * gone, 3 * left * gone * gone, gone * gone * gone)
    between = sum(weight * control[curve] for weight, control in zip(weights, controls, strict=True))
    rows = first_row[curve] + step
    heads[rows] = tails[rows - 1] = between
