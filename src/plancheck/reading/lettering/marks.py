"""Lettering as geometry: marks that stand side by side in rows, before anything is known of what they say.

Plotters paint a line of text glyph after glyph, so the order of the paths tells what belongs together and
which way it reads, whatever else crosses it.
"""

import cmath
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median, median_low
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework
from plancheck.reading.lettering.paths import mosaics

# In heights of the lettering.
WIDEST_GAP = 1.6
WIDEST_GLYPH = 1.6
WIDE, WIDEST_STRETCHED = 1.25, 3.0
ROW_SWELL = 1.55
SIZE_JUMP = 2.1
TOO_TALL = 1.75
SHORT = 0.5
BASELINE_SLACK = 0.07
TOUCHING = 0.025
TICK_GAP = 0.42
SMALLEST_HEIGHT_PT = 1.4

Points = NDArray[np.complex128]
Real = TypeVar("Real", np.float32, np.float64)


class Frame(NamedTuple):
    """How some lettering lies on the sheet: along a direction, or around a center."""

    # The unit step along the baseline, as x + yj; on an arc, at its middle.
    direction: complex = 1 + 0j
    center: complex = 0j
    # Positive where the tops of the letters point outwards, and 0 for straight lettering.
    radius: float = 0.0
    slant: float = 0.0
    # How many times their natural width the letters are drawn.
    stretch: float = 1.0

    def upright(self, points: Points) -> Points:
        """Points of the sheet, as distance along the baseline + distance below it * j."""
        turned = (points - self.center) / self.direction
        if self.radius:
            side = np.sign(self.radius)
            turned = np.angle(turned * 1j * side) * self.radius - 1j * side * np.abs(turned)
        if self.slant:
            turned = turned + self.slant * turned.imag
        return turned if self.stretch == 1 else turned.real / self.stretch + 1j * turned.imag

    def sheet_point(self, upright: complex) -> complex:
        """The point of the sheet that lies here in the frame of lettering on an arc."""
        return self.center + 1j * self.direction * upright.imag * cmath.rect(1, upright.real / self.radius)


@dataclass(slots=True)
class Mark:
    """Paths that were painted one after another, and their box in an upright frame."""

    paths: list[int]
    start: float
    top: float
    end: float
    bottom: float
    # Whether one of its paths reaches right across it, as a ring does and a pair of ticks does not.
    is_whole: bool = field(default=True, kw_only=True)

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def absorb(self, other: "Mark") -> None:
        self.paths += other.paths
        larger = self if self.width >= other.width else other
        self.is_whole = (
            larger.is_whole
            and larger.start <= min(self.start, other.start)
            and larger.end >= max(self.end, other.end)
        )
        self.start, self.end = min(self.start, other.start), max(self.end, other.end)
        self.top, self.bottom = min(self.top, other.top), max(self.bottom, other.bottom)


@dataclass(eq=False)
class Row:
    """Marks on one baseline, each of them one glyph as a rule."""

    frame: Frame
    marks: list[Mark]
    filled: bool

    def __post_init__(self) -> None:
        heights = sorted(mark.height for mark in self.marks)
        heights = [
            height for height in heights if height >= heights[-1] * (0.25 if len(heights) > 4 else 0.42)
        ]
        self.height = heights[len(heights) * 3 // 4 if len(heights) > 4 else len(heights) // 2]
        self.letters = [mark for mark in self.marks if mark.height >= SHORT * self.height]
        bottoms = sorted(mark.bottom for mark in self.letters)
        self.baseline = bottoms[(len(bottoms) - 1) * 2 // 5]

    @property
    def paths(self) -> list[int]:
        return [path for mark in self.marks for path in mark.paths]

    def variety(self, segment_counts: Sequence[int]) -> int:
        """How many different letter-like shapes stand on the baseline; 0 if they do not stand like text."""
        if (
            self.height < SMALLEST_HEIGHT_PT
            or len(self.letters) < 2
            or len(self.letters) * 3 < len(self.marks)
        ):
            return 0
        slack = BASELINE_SLACK * self.height + 0.06
        standing = [mark for mark in self.letters if abs(mark.bottom - self.baseline) <= slack]
        widths = sorted(mark.width / self.height for mark in self.letters)
        if len(standing) < 0.55 * len(self.letters) or median_low(widths) > WIDE or widths[-1] < 0.2:
            return 0
        gaps = [after.start - before.end for before, after in pairwise(self.marks)]
        if not self.frame.radius and (min(gaps) > 0.8 * self.height or median(gaps) > 1.2 * self.height):
            return 0
        shapes = set()
        for mark in standing:
            segments = sum(segment_counts[path] for path in mark.paths)
            is_box = segments == 4 and len(mark.paths) == 1
            if segments > 1 and mark.width <= WIDEST_GLYPH * self.height:
                shapes.add(0 if is_box else (segments, round(6 * mark.width / self.height)))
        return len(shapes)


class Ink:
    """A sheet's linework, ready to be gathered into rows."""

    def __init__(self, linework: Linework) -> None:
        self.linework = linework
        self.counts = np.diff(linework.starts)
        self.segment_counts: list[int] = self.counts.tolist()
        self.filled = linework.fill != NO_PAINT
        self._is_filled: list[bool] = self.filled.tolist()
        self.color = np.where(self.filled, linework.fill, linework.stroke)
        self.pen = np.where(self.filled, 0, linework.width)
        self.overprinted = np.zeros(len(linework), np.bool_)
        self.mosaic = mosaics(linework)
        self.sheet_boxes = self._whole_mosaics(linework.boxes, np.arange(len(linework)))

    def segments(self, paths: NDArray[np.intp], frame: Frame) -> Points:
        """The two ends of each segment of these paths, upright."""
        counts = self.counts[paths]
        rows = np.repeat(self.linework.starts[paths] - np.cumsum(counts) + counts, counts) + np.arange(
            counts.sum()
        )
        return frame.upright(self.linework.segments[rows].astype(np.float64).view(np.complex128))

    def boxes(self, paths: NDArray[np.intp], frame: Frame) -> NDArray[np.float64]:
        """One row for each path: start, top, end, bottom."""
        if not frame.radius and not frame.slant and frame.direction.real * frame.direction.imag == 0:
            ends = frame.upright(self.linework.boxes[paths].astype(np.float64).view(np.complex128))
            firsts = np.arange(len(paths))
        else:
            ends, firsts = self.segments(paths, frame), np.cumsum(self.counts[paths]) - self.counts[paths]
        corners = ends.view(np.float64)
        low = np.minimum.reduceat(np.minimum(corners[:, :2], corners[:, 2:]), firsts)
        high = np.maximum.reduceat(np.maximum(corners[:, :2], corners[:, 2:]), firsts)
        return self._whole_mosaics(np.hstack([low, high]), paths)

    def _whole_mosaics(self, boxes: NDArray[Real], paths: NDArray[np.intp]) -> NDArray[Real]:
        """The boxes of these paths, where each tile of a mosaic has the box of all of it."""
        if self.mosaic is None:
            return boxes
        _, firsts, which = np.unique(self.mosaic[paths], return_index=True, return_inverse=True)
        low, high = boxes[firsts, :2], boxes[firsts, 2:]
        np.minimum.at(low, which, boxes[:, :2])
        np.maximum.at(high, which, boxes[:, 2:])
        return np.hstack([low, high])[which]

    def rows(
        self, paths: NDArray[np.intp], chains: NDArray[np.intp], frame: Frame, fewest: int = 1
    ) -> list[Row]:
        """The rows that these paths make when read in this frame. No row joins two chains."""
        if not len(paths):
            return []
        boxes = dict(zip(paths.tolist(), self.boxes(paths, frame).tolist(), strict=True))
        bands = _bands(boxes, chains.tolist())
        return [row for band in bands if len(band) >= fewest for row in self._rows_of(band, boxes, frame)]

    def row(self, paths: list[int], frame: Frame) -> Row:
        """These paths as one row."""
        return self._row(
            paths, dict(zip(paths, self.boxes(np.array(paths), frame).tolist(), strict=True)), frame
        )

    def _rows_of(self, band: list[int], boxes: dict[int, list[float]], frame: Frame) -> list[Row]:
        """A band's row, less what stands far taller: a leader, a wall, or a stacked fraction."""
        row = self._row(band, boxes, frame)
        odd = [mark for mark in row.marks if mark.height > 1.2 * row.height and len(row.marks) > 1]
        apart = [part for mark in odd for part in _taken_apart(mark, boxes, row.height)]
        if not apart:
            return [row]
        removed = {path for part in apart for path in part}
        rest = {path: boxes[path] for path in band if path not in removed}
        return [self._row(part, boxes, frame) for part in (*_bands(rest, [0] * len(rest)), *apart)]

    def _row(self, paths: list[int], boxes: dict[int, list[float]], frame: Frame) -> Row:
        filled = any(self._is_filled[path] for path in paths)
        if len(paths) == 1:
            return Row(frame, [Mark(paths[:], *boxes[paths[0]])], filled)
        height = max(boxes[path][3] - boxes[path][1] for path in paths)
        # Outlines are kerned into each other's boxes. Strokes, and the triangles of a glyph, only touch.
        kerned = filled and sum(self.segment_counts[path] <= 3 for path in paths) < len(paths) / 2
        marks: list[Mark] = []
        for path in paths:
            mark = Mark([path], *boxes[path])
            while marks and marks[-1].end - mark.start > -TOUCHING * height:
                if kerned and not _is_within(marks[-1], mark, height) and not self._meet(marks[-1], mark):
                    break
                marks[-1].absorb(mark)
                mark = marks.pop()
            marks.append(mark)
        row = Row(frame, marks, filled)
        row.marks = _with_signs_whole(row)
        return row

    def _meet(self, one: Mark, other: Mark) -> bool:
        """Whether two marks share a corner, as the pieces do that a plotter cuts a glyph into."""
        corners = {(x, y) for path in one.paths for x, y in self.linework.path(path)[:, :2].tolist()}
        return any(
            (x, y) in corners for path in other.paths for x, y in self.linework.path(path)[:, :2].tolist()
        )


def _bands(boxes: dict[int, list[float]], chains: list[int]) -> list[list[int]]:
    """Runs of paths that follow each other along one line of text."""
    bands: list[tuple[int, list[int], float, float, float, float]] = []
    for (path, (start, top, end, bottom)), chain in zip(boxes.items(), chains, strict=True):
        paths = [path]
        while bands and bands[-1][0] == chain:
            _, earlier, first, upper, last, lower = bands[-1]
            before, after = lower - upper, bottom - top
            height = before if before > after else after
            # The hole of a stretched letter starts farther back than any plain glyph is wide.
            if start - last > WIDEST_GAP * height or (
                last - start > WIDEST_GLYPH * height
                and not _is_wide_ring(boxes[earlier[-1]], boxes[paths[0]])
            ):
                break
            upper, lower = (upper if upper < top else top), (lower if lower > bottom else bottom)
            is_rule = after * SIZE_JUMP < height and end - start > 2 * height
            outgrown = before * SIZE_JUMP < height and last - first > 2 * height
            if lower - upper > ROW_SWELL * height or is_rule or outgrown:
                break
            earlier += paths
            paths, top, bottom = earlier, upper, lower
            start, end = (first if first < start else start), (last if last > end else end)
            bands.pop()
        bands.append((chain, paths, start, top, end, bottom))
    return [paths for _, paths, _, top, _, bottom in bands if bottom - top >= SMALLEST_HEIGHT_PT]


def _is_wide_ring(one: list[float], other: list[float]) -> bool:
    """Whether two boxes could be those of a stretched letter and its hole, in either order."""
    outer, hole = sorted((Box(*one), Box(*other)))
    return outer.contains(hole) and outer.width < WIDEST_STRETCHED * outer.height


def _is_within(before: Mark, after: Mark, height: float) -> bool:
    """Whether two outlines overlap too far to be kerned neighbors: a letter and its hole, or its dot."""
    narrower, wider = (before, after) if before.width < after.width else (after, before)
    is_tucked_under = narrower is after and after.height < 0.4 * height and wider.height > 0.6 * height
    is_tucked_under &= wider.width > 2 * after.width
    is_tucked_under &= after.end > wider.end - 0.02 * height and after.bottom >= wider.bottom - 0.02 * height
    return before.end - after.start > 0.6 * narrower.width and not is_tucked_under


def _with_signs_whole(row: Row) -> list[Mark]:
    """Join the parts of signs that stand side by side: a double quote, an italic i, a percent sign."""
    marks = row.marks[:1]
    for mark in row.marks[1:]:
        last = marks[-1]
        is_dotted = _is_dot_of(mark, last, row.height) or _is_dot_of(last, mark, row.height)
        if is_dotted or _is_double_quote(last, mark, row):
            last.absorb(mark)
        elif len(marks) > 1 and _is_percent(marks[-2], last, mark, row):
            last.absorb(mark)
            marks[-2].absorb(last)
            marks.pop()
        else:
            marks.append(mark)
    return marks


def _is_double_quote(first: Mark, second: Mark, row: Row) -> bool:
    high = row.baseline - 0.45 * row.height
    are_ticks = all(mark.bottom < high and mark.width < 0.8 * mark.height for mark in (first, second))
    return are_ticks and second.start - first.end < TICK_GAP * row.height


def _is_dot_of(dot: Mark, lower: Mark, height: float) -> bool:
    """Whether a mark is the dot of an i, or the upper one of a colon, which lean clear in italics."""
    is_above = dot.bottom < lower.top and dot.start < lower.end + 0.08 * height and dot.end > lower.start
    is_dot = max(dot.width, dot.height) < 0.25 * height and dot.height < 1.5 * dot.width
    return is_above and is_dot and lower.width < 0.45 * height


def _is_percent(first: Mark, second: Mark, third: Mark, row: Row) -> bool:
    if not (second.start < first.end and third.start < second.end):
        return False
    return first.bottom < row.baseline - 0.25 * row.height and third.height < 0.75 * second.height


def _taken_apart(mark: Mark, boxes: dict[int, list[float]], height: float) -> list[list[int]]:
    """The parts of a tall mark that are no part of its row: the tiers of a fraction, or all of it."""
    middle = (mark.top + mark.bottom) / 2
    bar = [
        path
        for path in mark.paths
        if abs(boxes[path][1] - middle) + abs(boxes[path][3] - middle) < 0.25 * height
    ]
    above = [path for path in mark.paths if boxes[path][3] < middle and path not in bar]
    below = [path for path in mark.paths if boxes[path][1] > middle and path not in bar]
    if above and below and len(above) + len(below) + len(bar) == len(mark.paths):
        return [part for part in (above, below, bar) if part]
    return [mark.paths] if mark.height > TOO_TALL * height else []
