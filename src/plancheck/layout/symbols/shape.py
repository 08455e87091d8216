"""A symbol's shape as a legend draws it, and how well a piece of drawing fits it."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from plancheck.layout.symbols import ink
from plancheck.layout.symbols.ink import Flags, Landmarks, Points
from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework

SAMPLES = 64
# Lines this close, as a share of the symbol's size, are the same line.
SAME_LINE = 0.045
# A fill is compared at the points of a grid with this many to a side.
FILL_GRID = 9
MOST_PROBES = 10
MOST_PLAIN_STROKES = 3


@dataclass(frozen=True)
class Placement:
    """A shape's point z lies on the sheet at `origin + turn * z`, with z mirrored first if need be."""

    origin: complex
    turn: complex
    mirrored: bool = False

    def put(self, points: Points) -> Points:
        return self.origin + self.turn * (points.conj() if self.mirrored else points)


@dataclass(frozen=True)
class Fit:
    """Each is a share from 0 to 1."""

    # Of the shape's lines, what is drawn.
    covered: float
    # Of what is drawn there with the same pens, what the shape does not have.
    surplus: float
    # Of the shape's box, what is solid in one and open in the other.
    fill_error: float


@dataclass(frozen=True, eq=False)
class Shape:
    """Its points are measured from the middle of its box."""

    linework: Linework
    # Pieces of drawing that were already compared with it. Most symbols are drawn the same each time.
    compared: dict[bytes, Fit | None] = field(default_factory=dict, repr=False)

    @cached_property
    def box(self) -> Box:
        boxes = self.linework.boxes
        return Box(*map(float, boxes[:, :2].min(axis=0)), *map(float, boxes[:, 2:].max(axis=0)))

    @cached_property
    def size(self) -> float:
        return max(self.box.width, self.box.height)

    @cached_property
    def middle(self) -> complex:
        return complex(*self.box.center)

    @cached_property
    def segments(self) -> tuple[Points, Points]:
        starts, stops = ink.ends(self.linework)
        return starts - self.middle, stops - self.middle

    @cached_property
    def length(self) -> float:
        starts, stops = self.segments
        return float(np.abs(stops - starts).sum())

    @cached_property
    def samples(self) -> Points:
        return ink.spread(*self.segments, SAMPLES)

    @cached_property
    def vertices(self) -> Points:
        return np.concatenate(self.segments)

    @cached_property
    def landmarks(self) -> Landmarks:
        found, middle = ink.find_landmarks(self.linework), self.middle
        starts, stops = found.span_starts - middle, found.span_stops - middle
        return Landmarks(starts, stops, found.span_bows, found.round_centers - middle, found.round_sizes)

    @cached_property
    def probes(self) -> Points:
        """A few landmarks, far from each other."""
        points = self.landmarks.points
        chosen: list[complex] = []
        gaps = np.abs(points) + self.size
        while len(chosen) < MOST_PROBES and gaps.max(initial=0) > 2 * SAME_LINE * self.size:
            chosen.append(points[gaps.argmax()])
            gaps = np.minimum(gaps, np.abs(points - chosen[-1]))
        probes = np.array(chosen, complex)
        if not len(self.landmarks.span_bows):
            return probes
        # The anchor's own ends always land, so they are tried last.
        ends = (self.landmarks.span_starts[self.anchor], self.landmarks.span_stops[self.anchor])
        return probes[np.argsort(np.isin(probes, ends), kind="stable")]

    @cached_property
    def anchor(self) -> int:
        """Its longest span. Bent spans and seams within a fill come last: elsewhere they may be cut up."""
        marks = self.landmarks
        along = marks.span_stops - marks.span_starts
        halfway, aside = self.middle + marks.span_starts + along / 2, along * 0.03j
        is_seam = solid(self.linework, halfway + aside) & solid(self.linework, halfway - aside)
        return int(
            np.argmax(np.abs(along) * np.where(is_seam, 0.3, np.where(marks.span_bows > 1.005, 0.6, 1.0)))
        )

    @cached_property
    def fill_grid(self) -> tuple[Points, Flags]:
        """Points across the shape, and which of them are solid."""
        # A little off center, so that no point lies on an axis or a diagonal.
        steps = (np.arange(FILL_GRID) + 0.47) / FILL_GRID - 0.5
        grid = steps[:, None] * self.box.width + 1j * (steps + 0.011) * self.box.height
        points = np.asarray(grid, np.complex128).ravel()
        return points, solid(self.linework, points + self.middle)

    @cached_property
    def is_line(self) -> bool:
        """A sample of a line type, which stands for a cable or a wall and not for a thing to count."""
        return self.box.height < 0.08 * self.box.width

    @cached_property
    def is_plain(self) -> bool:
        """A bare outline or a few strokes, which might as well be a column or a piece of a wall."""
        if len(self.landmarks.span_bows) + 4 * len(self.landmarks.round_sizes) <= MOST_PLAIN_STROKES:
            return True
        outward = np.exp(2j * np.pi * np.arange(48) / 48)
        reach = (self.samples[:, None] * outward).real
        depth = ((self.vertices[:, None] * outward).real.max(axis=0) - reach).min(axis=1)
        return bool((depth < 1.5 * SAME_LINE * self.size).mean() > 0.95)

    @cached_property
    def is_screened(self) -> bool:
        return not ink.prints(ink.pens(self.linework)).any()

    @cached_property
    def pen(self) -> int:
        """The color of its largest path."""
        return int(ink.pens(self.linework)[ink.extents(self.linework).argmax()])

    def is_copy_of(self, other: "Shape") -> bool:
        """Whether it is the same paths moved, as when a legend is repeated on every sheet."""
        return (
            len(self.vertices) == len(other.vertices)
            and self.linework.fill.tobytes() == other.linework.fill.tobytes()
            and bool(np.abs(self.vertices - other.vertices).max() < SAME_LINE * self.size / 2)
        )

    def placed_box(self, placement: Placement) -> Box:
        points = placement.put(self.vertices)
        across, down = points.real, points.imag
        return Box(float(across.min()), float(down.min()), float(across.max()), float(down.max()))

    def surrounds(self, placement: Placement, point: tuple[float, float]) -> bool:
        """Whether a point is in its own box as turned, where an upright box would take in a neighbor."""
        back = (complex(*point) - placement.origin) / placement.turn
        return 2 * abs(back.real) <= self.box.width and 2 * abs(back.imag) <= self.box.height

    def fit(self, drawn: Linework, placement: Placement, least_covered: float = 0.0) -> Fit:
        """How well the paths that lie within the placed shape agree with it."""
        tolerance = SAME_LINE * self.size * abs(placement.turn)
        starts, stops = ink.ends(drawn)
        gaps = ink.distances(placement.put(self.samples), starts, stops)
        hit = gaps.min(axis=1) <= tolerance
        grid, wanted_solid = self.fill_grid
        has_fill = bool(wanted_solid.any())
        if has_fill and not hit.all():
            # A plotter may cut a fill into triangles in another way each time.
            hit |= solid(drawn, placement.put(self.samples))
        covered = float(hit.mean())
        if covered < least_covered or not hit.any():
            return Fit(covered, 1.0, 1.0)
        pens = ink.pens(drawn)[drawn.owners]
        own = (pens[:, None] == pens[gaps.argmin(axis=1)[hit]]).any(axis=1)
        samples = ink.spread(starts[own], stops[own], SAMPLES)
        extra = ink.distances(samples, *map(placement.put, self.segments)).min(axis=1) > tolerance
        if has_fill and extra.any():
            back = (samples - placement.origin) / placement.turn
            extra &= ~solid(self.linework, (back.conj() if placement.mirrored else back) + self.middle)
        fill_error = (solid(drawn, placement.put(grid)) != wanted_solid).mean()
        return Fit(covered, float(extra.mean()), float(fill_error))


def solid(linework: Linework, points: Points) -> Flags:
    """Which points are left inked by the fills, taken in the order painted."""
    inked = np.zeros(len(points), bool)
    filled = np.flatnonzero(linework.fill != NO_PAINT)
    dark = ink.prints(linework.fill[filled])
    if not dark.any():
        return inked
    x0, y0, x1, y1 = linework.segments.T
    across, down = points.real[:, None], points.imag[:, None]
    rise = np.where(y1 == y0, 1.0, y1 - y0)
    crossed = ((y0 > down) != (y1 > down)) & (across < x0 + (down - y0) * (x1 - x0) / rise)
    crossings = np.add.reduceat(crossed.astype(np.int32), linework.starts[:-1], axis=1)[:, filled]
    # Paths that were painted as one shape cut holes in each other.
    shapes = linework.shape[filled]
    first = np.flatnonzero(np.concatenate([[True], shapes[1:] != shapes[:-1]]))
    within = np.add.reduceat(crossings, first, axis=1) % 2 == 1
    topmost = len(first) - 1 - within[:, ::-1].argmax(axis=1)
    return np.asarray(within.any(axis=1) & dark[first][topmost])
