"""Finds the rows of a sheet's linework that look like lettering, at any angle, by geometry alone."""

import cmath
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from statistics import median_low

import numpy as np
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.reading.lettering.marks import WIDE, WIDEST_STRETCHED, Frame, Ink, Points, Row
from plancheck.reading.lettering.overprints import Overprints

SQUARE_DIRECTIONS = (1 + 0j, -1j, 1j, -1 + 0j)
# Italic stems lean by this much of their height.
SLANTS = (0.13, 0.5)
FEWEST_FOR_SLANT = 16
# Stretched letters are narrowed to this share of their height, in rows with at least this many.
NATURAL_WIDTH = 0.78
FEWEST_STRETCHED = 4
LARGEST_GLYPH_PT = 160.0
SHORTEST_STEM_PT = 1.3
MOST_SEGMENTS = 600
# Paths farther apart than this many times the size of their neighbors are not in one line of text.
CHAIN_GAP, WORD_GAP = 1.7, 0.5
NEIGHBORS = 4
# A frame, even a triangle, encloses this share of its box.
LEAST_FRAME_AREA = 0.45
FEWEST_ON_ARC, MOST_WORDS_ON_ARC = 5, 12
LEAST_SWEEP = 0.5
# How many different letter shapes make a row worth recognising, and how many leave no doubt that it is text.
LIKELY, CONVINCING = 3, 5

Numbers = NDArray[np.intp]


class RowFinder:
    """Gives each path to at most one row. Chains are runs of nearby paths in one pen."""

    def __init__(self, linework: Linework, overprints: Overprints) -> None:
        self.ink = Ink(linework)
        self.ink.overprinted[overprints.kept[overprints.shifted]] = True
        self.free = np.ones(len(linework), np.bool_)
        self.free[overprints.spare] = False
        paths = _glyph_sized(self.ink)
        paths = paths[self.free[paths]]
        chains = _chains(self.ink, paths)
        # Stippling and dotted lines are most of a heavy sheet, and have nothing as long as a letter's stem.
        has_stem = (
            np.diff(self.ink.sheet_boxes[paths].reshape(-1, 2, 2), axis=1).max(axis=(1, 2))
            >= SHORTEST_STEM_PT
        )
        kept = (np.bincount(chains, has_stem) > 0)[chains]
        self.paths, self.chains = paths[kept], chains[kept]

    def likely_rows(self) -> list[Row]:
        """Rows with several different letter-like shapes on one baseline."""
        rows = []
        for direction in SQUARE_DIRECTIONS:
            frame = Frame(direction)
            paths, chains = self._free(self._stepping(frame))
            rows += self._claim(self.ink.rows(paths, chains, frame, fewest=LIKELY))
        for paths in self._varied_chains():
            rows += self._bent_rows(paths)
            rows += self._slanting_rows(paths[self.free[paths]])
        return rows

    def other_rows(self, direction: complex, among: NDArray[np.bool_]) -> list[Row]:
        """Whatever rows the free paths make in this direction, however short."""
        paths, chains = self._free(among[self.paths])
        return self.ink.rows(paths, chains, Frame(direction))

    def free_chains(self, among: NDArray[np.bool_]) -> list[Numbers]:
        """The free paths, in groups no looser than the letters of a word."""
        paths, _ = self._free(among[self.paths])
        return np.split(paths, np.flatnonzero(np.diff(_chains(self.ink, paths, WORD_GAP))) + 1)

    def is_part_of_more(self, row: Row) -> bool:
        """Whether a row's paths run into those painted next to them, as the parts of a symbol do."""
        linework, paths = self.ink.linework, row.paths
        own = Box.around(map(Box._make, linework.boxes[paths].tolist()))
        for other in (min(paths) - 1, max(paths) + 1):
            if (
                0 <= other < len(linework)
                and self.free[other]
                and self.ink.color[other] == self.ink.color[paths[0]]
            ):
                box = Box(*linework.boxes[other].tolist())
                if box.touches(own) and not box.contains(own.grown(0.05 * row.height)):
                    return True
        return False

    def variety(self, row: Row) -> int:
        return row.variety(self.ink.segment_counts)

    def _free(self, chosen: NDArray[np.bool_]) -> tuple[Numbers, Numbers]:
        chosen = chosen & self.free[self.paths]
        return self.paths[chosen], self.chains[chosen]

    def _claim(self, rows: list[Row]) -> list[Row]:
        rows = [self._unstretched(self.unslanted(row)) for row in rows]
        claimed = [row for row in rows if self.variety(row) >= LIKELY and _is_level(row)]
        for row in claimed:
            self.free[row.paths] = False
        return claimed

    def _unstretched(self, row: Row) -> Row:
        """Lettering with a large width factor is read at its natural width."""
        if row.frame.radius or len(row.letters) < FEWEST_STRETCHED or not row.height:
            return row
        width = median_low(mark.width for mark in row.letters) / row.height
        if not WIDE < width < WIDEST_STRETCHED:
            return row
        narrowed = self.ink.row(row.paths, row.frame._replace(stretch=width / NATURAL_WIDTH))
        return narrowed if self.variety(narrowed) >= LIKELY else row

    def unslanted(self, row: Row) -> Row:
        """Italic letters overlap until the slant of their stems is taken out."""
        if row.frame.radius or sum(self.ink.segment_counts[path] for path in row.paths) < FEWEST_FOR_SLANT:
            return row
        steps = np.diff(self.ink.segments(np.array(row.paths), row.frame))[:, 0]
        steps = steps[np.abs(steps.imag) > 0.25 * row.height]
        lean, rise = -steps.real / steps.imag, np.abs(steps.imag)
        forward = (lean > SLANTS[0]) & (lean < SLANTS[1])
        others = (lean > -SLANTS[1]) & (lean <= SLANTS[0])
        if forward.sum() < 2 or rise[forward].sum() < 2.2 * rise[others].sum():
            return row
        slanted = self.ink.row(row.paths, row.frame._replace(slant=float(np.median(lean[forward]))))
        # The strokes of 7 and / lean too, but those get wider when stood upright.
        narrower = sum(mark.width for mark in slanted.marks) < sum(mark.width for mark in row.marks)
        return slanted if narrower and len(slanted.marks) >= len(row.marks) else row

    def _stepping(self, frame: Frame) -> NDArray[np.bool_]:
        """The paths of chains in which unlike shapes follow each other closely in this direction."""
        if len(self.paths) < LIKELY:
            return np.zeros(len(self.paths), np.bool_)
        start, top, end, bottom = self.ink.boxes(self.paths, frame).T
        height = np.maximum((bottom - top)[1:], (bottom - top)[:-1])
        gap = start[1:] - end[:-1]
        steps = (gap > -0.25 * height) & (gap < height) & (end[1:] > end[:-1]) & (start[1:] > start[:-1])
        steps &= (top[1:] < bottom[:-1] + 0.1 * height) & (top[:-1] < bottom[1:] + 0.1 * height) & (gap != 0)
        unlike = (np.diff(self.ink.counts[self.paths]) != 0) | (np.abs(np.diff(end - start)) > 0.1 * height)
        steps &= unlike & (np.diff(self.chains) == 0)
        return np.asarray(
            (np.bincount(self.chains[1:], steps, self.chains[-1] + 1) >= LIKELY - 1)[self.chains]
        )

    def _varied_chains(self) -> Iterator[Numbers]:
        """What is left of each chain, where it has several different shapes strung out in a line."""
        paths, _ = self._free(np.ones(len(self.paths), np.bool_))
        if len(paths) < LIKELY:
            return
        chains = _chains(self.ink, paths)
        counts, boxes = self.ink.counts[paths], self.ink.sheet_boxes[paths]
        firsts = np.flatnonzero(np.diff(chains, prepend=-1))
        if self.ink.mosaic is not None:
            counts = np.minimum(counts * np.bincount(self.ink.mosaic)[self.ink.mosaic[paths]], MOST_SEGMENTS)
        kinds = np.bincount(np.unique(chains * (MOST_SEGMENTS + 1) + counts) // (MOST_SEGMENTS + 1))
        extent = np.maximum.reduceat(boxes[:, 2:], firsts) - np.minimum.reduceat(boxes[:, :2], firsts)
        sizes = (boxes[:, 2:] - boxes[:, :2]).max(axis=1)
        typical = np.add.reduceat(sizes**2, firsts) / np.maximum(np.add.reduceat(sizes, firsts), 1e-6)
        bounds = np.append(firsts, len(paths))
        for chain in np.flatnonzero((kinds >= LIKELY) & (np.hypot(*extent.T) > 2 * typical)):
            yield paths[bounds[chain] : bounds[chain + 1]]

    def _slanting_rows(self, paths: Numbers) -> list[Row]:
        found: list[Row] = []
        while len(paths) >= LIKELY and (direction := _travel(*self._centers(paths))):
            rough = self.ink.rows(paths, np.zeros_like(paths), Frame(direction), fewest=LIKELY)
            rows = self._claim([self._leveled(row) for row in rough if len(row.letters) >= LIKELY - 1])
            if not rows:
                break
            found += rows
            paths = paths[self.free[paths]]
        return found

    def _leveled(self, row: Row) -> Row:
        for _ in range(3):
            slope = _slope(row)
            if abs(slope) < 0.002:
                break
            row = self.ink.row(row.paths, Frame(row.frame.direction * cmath.rect(1, np.arctan(slope))))
        return row

    def _bent_rows(self, paths: Numbers) -> list[Row]:
        """Lettering around a circle, as on a seal."""
        if len(paths) < FEWEST_ON_ARC:
            return []
        centers, size = self._centers(paths)
        words = np.split(np.arange(len(paths)), np.flatnonzero(np.abs(np.diff(centers)) > 2.5 * size) + 1)
        parts = words[:1]
        for word in words[1:]:
            together = np.concatenate([parts[-1], word])
            if len(words) <= MOST_WORDS_ON_ARC and _arc_through(centers[together], size):
                parts[-1] = together
            else:
                parts.append(word)
        found = []
        for part in parts:
            if frame := _arc_through(centers[part], size):
                row = self.ink.row(paths[part].tolist(), frame)
                feet = [
                    frame.sheet_point(complex((mark.start + mark.end) / 2, mark.bottom))
                    for mark in row.letters
                ]
                if frame := _arc_through(np.array(feet), size):
                    found += self._claim([self.ink.row(row.paths, frame)])
        return found

    def _centers(self, paths: Numbers) -> tuple[Points, float]:
        """The middle of each path, and the size of the larger ones."""
        corners = self.ink.sheet_boxes[paths].astype(np.float64).view(np.complex128)
        sizes = np.sort(np.abs(corners[:, 1] - corners[:, 0]))
        return corners.mean(axis=1), float(sizes[len(sizes) * 4 // 5])


def usual_directions(rows: list[Row]) -> list[complex]:
    """The square directions of these rows, the commonest first. Short text may also read upwards."""
    counts: Counter[complex] = Counter()
    for row in rows:
        if row.frame.direction in SQUARE_DIRECTIONS and not row.frame.radius:
            counts[row.frame.direction] += len(row.marks)
    found = [direction for direction, _ in counts.most_common()] or [1 + 0j]
    return list(dict.fromkeys([*found, found[0] * -1j]))


def _glyph_sized(ink: Ink) -> Numbers:
    """The paths that could be part of a glyph. A bubble or box drawn around text is not one."""
    boxes = ink.sheet_boxes
    sides = boxes[:, 2:] - boxes[:, :2]
    fits = (sides.max(axis=1) <= LARGEST_GLYPH_PT) & (ink.counts <= MOST_SEGMENTS)
    margin = 0.08 * sides.min(axis=1, keepdims=True)
    low, high = boxes[:, :2] + margin, boxes[:, 2:] - margin
    surrounds = np.zeros(len(boxes), np.bool_)
    for shift in (1, -1):
        other = np.roll(boxes, shift, axis=0)
        is_hole = ink.filled & np.roll(ink.filled, shift)
        surrounds |= ((other[:, :2] > low) & (other[:, 2:] < high)).all(axis=1) & ~is_hole
    if len(frames := np.flatnonzero(surrounds & fits)):
        ends = ink.segments(frames, Frame())
        firsts = np.cumsum(ink.counts[frames]) - ink.counts[frames]
        closed = ends[firsts, 0] == ends[firsts + ink.counts[frames] - 1, 1]
        area = np.abs(np.add.reduceat((ends[:, 0].conjugate() * ends[:, 1]).imag, firsts)) / 2
        fits[frames] = ~(closed & (area > LEAST_FRAME_AREA * sides[frames].prod(axis=1)))
    return np.flatnonzero(fits & ~_is_backing(ink))


def _is_backing(ink: Ink) -> NDArray[np.bool_]:
    """The filled boxes that lie behind the next path. A text mask may be painted anew within a word."""
    boxes, backing = ink.sheet_boxes, np.zeros(len(ink.counts), np.bool_)
    plain = np.flatnonzero((ink.filled & (ink.counts == 4))[:-1] & (np.diff(ink.color) != 0))
    outer, inner = boxes[plain].reshape(-1, 2, 2), boxes[plain + 1].reshape(-1, 2, 2)
    middle = inner.mean(axis=1)
    is_under = ((outer[:, 0] < middle) & (middle < outer[:, 1])).all(axis=1)
    backing[plain] = is_under & (np.diff(outer, axis=1) > np.diff(inner, axis=1)).any(axis=(1, 2))
    return backing


def _chains(ink: Ink, paths: Numbers, widest_gap: float = CHAIN_GAP) -> Numbers:
    """For each path, the number of its chain."""
    if not len(paths):
        return paths
    boxes = ink.sheet_boxes[paths]
    sizes = np.pad((boxes[:, 2:] - boxes[:, :2]).max(axis=1), NEIGHBORS)
    nearby = np.max([sizes[shift + 1 : shift + len(paths)] for shift in range(2 * NEIGHBORS)], axis=0)
    gap = np.maximum(boxes[1:, :2] - boxes[:-1, 2:], boxes[:-1, :2] - boxes[1:, 2:]).max(axis=1)
    filled, pen = ink.filled[paths], ink.pen[paths]
    # Some plotters edge each filled glyph with a hairline of its color.
    other_pen = np.where(filled[1:] == filled[:-1], np.abs(np.diff(pen)) > 0.02 * pen[1:], gap > 0)
    breaks = (gap > widest_gap * nearby) | (np.diff(ink.color[paths]) != 0) | other_pen
    return np.concatenate([[0], np.cumsum(breaks)])


def _travel(centers: Points, size: float) -> complex | None:
    """The direction in which most paths lie from those painted a few letters before them."""
    steps = np.concatenate(
        [centers[lag:] - centers[:-lag] for lag in (2, 3, 5, 8, 13, 21, 34) if lag < len(centers)]
    )
    steps = steps[np.abs(steps) > size]
    if not len(steps):
        return None
    units = steps / np.abs(steps)
    sectors = np.bincount((np.angle(units) * 12 / np.pi).round().astype(np.intp) % 24, minlength=24)
    rough = cmath.rect(1, np.argmax(2 * sectors + np.roll(sectors, 1) + np.roll(sectors, -1)) * np.pi / 12)
    near = steps[(units / rough).real > 0.92]
    return complex(near.sum() / abs(near.sum())) if len(near) else None


def _arc_through(points: Points, size: float) -> Frame | None:
    """The frame of lettering whose glyphs lie at these points in turn, if they bend round a circle."""
    if len(points) < FEWEST_ON_ARC:
        return None
    local = points - points.mean()
    terms = np.column_stack([2 * local.real, 2 * local.imag, np.ones(len(local))])
    x, y, _ = np.linalg.lstsq(terms, np.abs(local) ** 2)[0]
    spokes = local - complex(x, y)
    radius = float(np.abs(spokes).mean())
    if radius < 2 * size or np.abs(spokes).std() > 0.22 * size:
        return None
    angles = np.unwrap(np.angle(spokes))
    sweep = float(angles[-1] - angles[0])
    if not LEAST_SWEEP < abs(sweep) < 2 * np.pi or radius * (1 - np.cos(sweep / 2)) < size / 2:
        return None
    if (np.diff(angles) * np.sign(sweep) * radius < -size).any():
        return None
    middle = cmath.rect(1, (angles[0] + angles[-1]) / 2)
    return Frame(
        middle * 1j * np.sign(sweep), complex(points.mean()) + complex(x, y), radius * np.sign(sweep)
    )


def _slope(row: Row) -> float:
    """The median slope between the feet of letters half a row apart, which descenders do not sway."""
    feet = [((mark.start + mark.end) / 2, mark.bottom) for mark in row.letters]
    reach = max(len(feet) // 2, 1)
    pairs = [*zip(feet, feet[reach:], strict=False), *(pairwise(feet) if len(feet) < 6 else ())]
    slopes = sorted((y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairs if x1 > x0)
    return slopes[len(slopes) // 2] if slopes else 0.0


def _is_level(row: Row) -> bool:
    rise = abs(_slope(row)) * (row.marks[-1].end - row.marks[0].start)
    return rise < 0.12 * row.height or len(row.letters) < 6
