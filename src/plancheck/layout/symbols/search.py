"""Finds a shape on a sheet: turned, mirrored, scaled, exploded, or crossed by other lines.

Each span or round of the sheet that could be the shape's longest one gives a placement. Nearly all
are dropped because the shape's other corners land on nothing, and the rest are compared line by line.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from plancheck.layout.symbols import ink
from plancheck.layout.symbols.ink import Points
from plancheck.layout.symbols.shape import SAME_LINE, Fit, Placement, Shape
from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework

ANY_SCALE = (0.35, 4.2)
SMALLEST_SYMBOL_PT, LARGEST_SYMBOL_PT = 3.5, 130.0
LEAST_COVERED = 0.88
MOST_SURPLUS = 0.3
MOST_FILL_ERROR = 0.09
# A span shorter than this share of the symbol fixes its size and angle too loosely.
SHORTEST_ANCHOR = 0.25
SAME_BOW = 0.06
TURNS_TRIED = 24
# Plotters round coordinates, so a corner may be off by the first; most are within the second.
LOOSE_PT, EXACT_PT = 0.7, 0.2
SAME_PLACE_PT, SAME_DRAWING_PT = 2.0, 0.2
PROBES_TO_SPARE_ONE = 6
# Drafters favor round coordinates, which would fall either way when rounded.
_OFF_GRID = 0.37
# Bounds on the work that hatching and other dense patterns can cause.
MOST_PLACEMENTS = 20_000
MOST_FAILURES_IN_A_ROW = 60
MOST_TRIES_AT_A_PLACE = 8
MOST_SEGMENTS_IN_A_SYMBOL = 1500


@dataclass(frozen=True)
class Match:
    box: Box
    placement: Placement
    fit: Fit
    pen: int
    # The width of its heaviest line, or 0 where it is only filled.
    weight: float

    @property
    def scale(self) -> float:
        return abs(self.placement.turn)


class Field:
    """The small paths of part of a sheet, ready to be searched for any number of shapes."""

    def __init__(self, linework: Linework, area: Box, screened_too: bool = False) -> None:
        paths = linework.inside(area)
        small = ink.extents(linework)[paths] <= LARGEST_SYMBOL_PT
        bold = ink.prints(linework.stroke[paths], screened_too) | ink.prints(
            linework.fill[paths], screened_too
        )
        self.linework = linework.take(paths[small & bold])
        self._marks = ink.find_landmarks(self.linework)
        self._corners = ink.PointSet(self._marks.points, LOOSE_PT)
        self._exact_corners = ink.PointSet(self._marks.points, EXACT_PT)
        self._chords = np.abs(self._marks.span_stops - self._marks.span_starts)
        self._by_left = np.argsort(self.linework.boxes[:, 0])
        self._boxes = self.linework.boxes[self._by_left]
        self._lefts = self._boxes[:, 0].astype(float)

    def within(self, box: Box) -> ink.Indexes:
        """The paths that lie wholly in the box, in the order painted."""
        low, high = self._lefts.searchsorted((box.x0, box.x1))
        boxes = self._boxes[low:high]
        inside = (boxes[:, 1] >= box.y0) & (boxes[:, 2] <= box.x1) & (boxes[:, 3] <= box.y1)
        return np.sort(self._by_left[low:high][inside])

    def find(
        self,
        shape: Shape,
        scales: tuple[float, float] = ANY_SCALE,
        worth_trying: Callable[[Box], bool] = lambda _: True,
    ) -> list[Match]:
        matches, failures = [], 0
        for tries in self._places(shape, scales):
            box = shape.placed_box(tries[0])
            if not worth_trying(box):
                continue
            if match := self._confirm(shape, tries, box):
                matches.append(match)
                failures = 0
            elif (failures := failures + 1) > MOST_FAILURES_IN_A_ROW:
                break
        return matches

    def _places(self, shape: Shape, scales: tuple[float, float]) -> Iterator[list[Placement]]:
        """Where most of the shape's corners land on corners, the closest fits first."""
        landings = (self._landing(shape, *guesses) for guesses in self._guesses(shape, scales))
        found = [landing for landing in landings if landing]
        if not found:
            return
        origins, turns, mirrored, misses = map(np.concatenate, zip(*found, strict=True))
        best = np.lexsort((np.abs(np.log(np.abs(turns))).round(1), misses))[:MOST_PLACEMENTS]
        spots = np.array([origins.real, origins.imag, np.abs(turns) * shape.size]).T[best]
        places: dict[tuple[float, ...], list[int]] = defaultdict(list)
        for number, spot in zip(
            best.tolist(), (spots / SAME_PLACE_PT + _OFF_GRID).round().tolist(), strict=True
        ):
            places[tuple(spot)].append(number)
        for numbers in places.values():
            tries = numbers[:MOST_TRIES_AT_A_PLACE]
            yield [Placement(complex(origins[n]), complex(turns[n]), bool(mirrored[n])) for n in tries]

    def _landing(
        self, shape: Shape, origins: Points, turns: Points, mirrored: bool
    ) -> tuple[Points, Points, ink.Flags, ink.Indexes] | None:
        """The guesses that hold up, and how many corners each misses narrowly or widely."""
        probes = shape.probes.conj() if mirrored else shape.probes
        misses = np.zeros(len(origins), np.intp)
        for batch in (probes[:2], probes[2:4], probes[4:]):
            if not len(origins):
                return None
            misses = misses + (~self._corners.near(origins[:, None] + turns[:, None] * batch)).sum(axis=1)
            keep = misses <= (len(probes) >= PROBES_TO_SPARE_ONE)
            origins, turns, misses = origins[keep], turns[keep], misses[keep]
        misses += (~self._exact_corners.near(origins[:, None] + turns[:, None] * probes)).sum(axis=1)
        return origins, turns, np.full(len(origins), mirrored), misses

    def _guesses(self, shape: Shape, scales: tuple[float, float]) -> Iterator[tuple[Points, Points, bool]]:
        own, marks = shape.landmarks, self._marks
        low = max(scales[0], SMALLEST_SYMBOL_PT / shape.size)
        high = min(scales[1], LARGEST_SYMBOL_PT / shape.size)
        chords = np.abs(own.span_stops - own.span_starts)
        if len(own.round_sizes) and chords.max(initial=0) < SHORTEST_ANCHOR * shape.size:
            yield from self._guesses_from_rounds(shape, low, high)
            return
        if not len(chords):
            return
        anchor = shape.anchor
        like = (self._chords >= low * chords[anchor]) & (self._chords <= high * chords[anchor])
        like &= np.abs(marks.span_bows / own.span_bows[anchor] - 1) < SAME_BOW
        starts = np.concatenate([marks.span_starts[like], marks.span_stops[like]])
        stops = np.concatenate([marks.span_stops[like], marks.span_starts[like]])
        for mirrored in (False, True):
            start, stop = own.span_starts[anchor], own.span_stops[anchor]
            if mirrored:
                start, stop = start.conjugate(), stop.conjugate()
            turns = (stops - starts) / (stop - start)
            yield starts - turns * start, turns, mirrored

    def _guesses_from_rounds(
        self, shape: Shape, low: float, high: float
    ) -> Iterator[tuple[Points, Points, bool]]:
        own = shape.landmarks
        largest = own.round_sizes.argmax()
        scales = self._marks.round_sizes / own.round_sizes[largest]
        like = (scales >= low) & (scales <= high)
        is_circle = np.ptp(np.abs(shape.samples)) < SAME_LINE * shape.size
        count = 1 if is_circle else TURNS_TRIED
        turns = (scales[like, None] * np.exp(2j * np.pi * np.arange(count) / count)).ravel()
        centers, center = np.repeat(self._marks.round_centers[like], count), own.round_centers[largest]
        yield centers - turns * center, turns, False
        if not is_circle:
            yield centers - turns * center.conjugate(), turns, True

    def _confirm(self, shape: Shape, tries: list[Placement], box: Box) -> Match | None:
        scale = abs(tries[0].turn)
        drawn = self.linework.take(self.within(box.grown(2 * SAME_LINE * shape.size * scale)))
        if not 0 < len(drawn.segments) <= MOST_SEGMENTS_IN_A_SYMBOL:
            return None
        local = ((drawn.segments - drawn.segments[0, [0, 1, 0, 1]]) / SAME_DRAWING_PT + _OFF_GRID).round()
        spot = (np.array(box) - drawn.segments[0, [0, 1, 0, 1]] + _OFF_GRID).round()
        key = b"".join(each.astype(np.int32).tobytes() for each in (local, spot, drawn.stroke, drawn.fill))
        if key not in shape.compared:
            shape.compared[key] = _best_fit(shape, drawn, tries)
        fit = shape.compared[key]
        if fit is None:
            return None
        weight = float(drawn.width[drawn.stroke != NO_PAINT].max(initial=0))
        return Match(box, tries[0], fit, int(ink.pens(drawn)[ink.extents(drawn).argmax()]), weight)


def _best_fit(shape: Shape, drawn: Linework, tries: list[Placement]) -> Fit | None:
    for placement in tries:
        fit = shape.fit(drawn, placement, LEAST_COVERED)
        if fit.surplus <= MOST_SURPLUS and fit.fill_error <= MOST_FILL_ERROR:
            return fit
        # Another turn of the same shape may fit better, but cannot make other lines go away.
        if fit.covered < LEAST_COVERED / 2 or (fit.covered == 1 and fit.surplus > MOST_SURPLUS):
            break
    return None
