"""Where things lie in relation to one another."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import TextLine

Rows = NDArray[np.float32]
Mask = NDArray[np.bool_]

WHITE = 0xFFFFFF
USUAL_LETTERING = 12.0


def quarter_turns(line: TextLine) -> int:
    return round(line.angle / 90) % 4


def upright(box: Box, turns: int) -> Box:
    """The box as it lies when the sheet is turned so that text with this many quarter turns reads level."""
    for _ in range(turns % 4):
        box = Box(-box.y1, box.x0, -box.y0, box.x1)
    return box


def gap_across(first: Box, second: Box) -> float:
    return max(first.x0 - second.x1, second.x0 - first.x1, 0.0)


def as_rows(boxes: Iterable[Box]) -> Rows:
    return np.fromiter(chain.from_iterable(boxes), np.float32).reshape(-1, 4)


def box_around(rows: Rows) -> Box:
    """The box around rows of boxes or of segments; there must be at least one."""
    xs, ys = rows[:, 0::2], rows[:, 1::2]
    return Box(float(xs.min()), float(ys.min()), float(xs.max()), float(ys.max()))


def touching(rows: Rows, box: Box) -> Mask:
    return (rows[:, 2] >= box.x0) & (rows[:, 3] >= box.y0) & (rows[:, 0] <= box.x1) & (rows[:, 1] <= box.y1)


def held(rows: Rows, box: Box) -> Mask:
    """Which rows have their center in the box."""
    xs, ys = (rows[:, 0] + rows[:, 2]) / 2, (rows[:, 1] + rows[:, 3]) / 2
    return (xs >= box.x0) & (xs <= box.x1) & (ys >= box.y0) & (ys <= box.y1)


def within(rows: Rows, box: Box) -> Mask:
    return (rows[:, 0] >= box.x0) & (rows[:, 1] >= box.y0) & (rows[:, 2] <= box.x1) & (rows[:, 3] <= box.y1)


def lengths(segments: Rows) -> Rows:
    result: Rows = np.hypot(segments[:, 2] - segments[:, 0], segments[:, 3] - segments[:, 1])
    return result


def points_along(segments: Rows, step: float) -> Rows:
    """Points on the segments, no further apart than the step, ends included."""
    pieces = np.maximum(np.ceil(lengths(segments) / step), 1).astype(np.intp)
    long = pieces > 1
    inner = pieces[long] - 1
    rows = np.repeat(segments[long], inner, axis=0)
    place = np.arange(inner.sum()) - np.repeat(np.cumsum(inner) - inner, inner) + 1
    share = (place / np.repeat(pieces[long], inner)).astype(np.float32)[:, None]
    between = rows[:, :2] + (rows[:, 2:] - rows[:, :2]) * share
    return np.concatenate([segments.reshape(-1, 2), between])


def visible(work: Linework) -> Mask:
    """Which paths leave ink on white paper."""
    inked: Mask = ((work.stroke >= 0) & (work.stroke != WHITE)) | ((work.fill >= 0) & (work.fill != WHITE))
    return inked


def upright_rows(rows: Rows, turns: int) -> Rows:
    """`upright` for rows of boxes."""
    for _ in range(turns % 4):
        rows = np.stack([-rows[:, 3], rows[:, 0], -rows[:, 1], rows[:, 2]], axis=1)
    return rows


def segment_boxes(work: Linework, box: Box) -> Rows:
    """The box of each segment that comes near this box."""
    segments = work.take(work.touching(box)).segments
    rows = np.hstack(
        [np.minimum(segments[:, :2], segments[:, 2:]), np.maximum(segments[:, :2], segments[:, 2:])]
    )
    near: Rows = rows[touching(rows, box)]
    return near


class Lettering:
    """A sheet's lines of text, to be looked up by place."""

    def __init__(self, lines: Sequence[TextLine]) -> None:
        self.lines = lines
        self._rows = as_rows(line.box for line in lines)

    def touching(self, box: Box) -> list[TextLine]:
        return self._where(touching(self._rows, box))

    def held_by(self, box: Box) -> list[TextLine]:
        return self._where(held(self._rows, box))

    def without(self, boxes: Sequence[Box]) -> "Lettering":
        covered = np.zeros(len(self.lines), bool)
        for box in boxes:
            covered |= held(self._rows, box)
        return Lettering(self._where(~covered)) if covered.any() else self

    def in_line_with(self, box: Box, along: float, aside: float) -> list[TextLine]:
        """The lines in the box's row or column, within `along` points and `aside` times its thickness."""
        margin = aside * max(min(box.width, box.height), USUAL_LETTERING)
        row = Box(box.x0 - along, box.y0 - margin, box.x1 + along, box.y1 + margin)
        column = Box(box.x0 - margin, box.y0 - along, box.x1 + margin, box.y1 + along)
        return self._where(touching(self._rows, row) | touching(self._rows, column))

    def _where(self, chosen: Mask) -> list[TextLine]:
        return [self.lines[index] for index in np.flatnonzero(chosen).tolist()]


def is_gray(color: int) -> bool:
    channels = color >> 16, color >> 8 & 255, color & 255
    return max(channels) - min(channels) < 24
