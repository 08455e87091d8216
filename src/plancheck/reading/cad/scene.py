"""What a block or a space draws, in its own units, ready to be moved, clipped and printed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

# Points are complex numbers here, x + yj, so that turning and scaling are plain arithmetic.
Points = NDArray[np.complex128]

FARTHEST = 1e12

# The columns of Scene.paths. WEIGHT is the pen and BREADTH a polyline's own width; JOINED marks a
# ring that is filled together with the one before it; GATE numbers the layers that can hide the path.
COUNT, STROKE, FILL, WEIGHT, BREADTH, JOINED, GATE = range(7)
PathRow = tuple[float, float, float, float, float, float, float]


class Transform(NamedTuple):
    """An affine map, as the images of the two axes and of the origin."""

    x_axis: complex = 1
    y_axis: complex = 1j
    origin: complex = 0

    def vector(self, vector: complex) -> complex:
        return vector.real * self.x_axis + vector.imag * self.y_axis

    def point(self, point: complex) -> complex:
        return point.real * self.x_axis + point.imag * self.y_axis + self.origin

    def points(self, points: Points) -> Points:
        return np.asarray(points.real * self.x_axis + points.imag * self.y_axis + self.origin, np.complex128)

    @property
    def scale(self) -> float:
        return math.sqrt(abs(self.x_axis) * abs(self.y_axis))


class Span(NamedTuple):
    """A word and where it starts and ends, in multiples of its run's `along`."""

    text: str
    start: float
    end: float


class Run(NamedTuple):
    """Words on one baseline. `up` is as long as a capital is tall."""

    words: tuple[Span, ...]
    origin: complex
    along: complex
    up: complex
    color: int
    bold: bool
    gate: int

    def moved(self, transform: Transform) -> "Run":
        origin, along, up = transform.point(self.origin), transform.vector(self.along), self.up
        return Run(self.words, origin, along, transform.vector(up), self.color, self.bold, self.gate)

    def middle(self, word: Span) -> complex:
        return self.origin + self.along * (word.start + word.end) / 2 + self.up / 2

    @property
    def outline(self) -> tuple[complex, ...]:
        start = self.origin + self.along * self.words[0].start
        end = self.origin + self.along * self.words[-1].end
        return start, end, end + self.up, start + self.up


class Patch(NamedTuple):
    """An area with a meaning: a placed block, a picture, or a mask over what was drawn before it."""

    kind: Literal["block", "picture", "mask"]
    outline: tuple[complex, ...]
    gate: int
    name: str = ""
    attributes: tuple[tuple[str, str], ...] = ()
    pixels: tuple[int, int] = (0, 0)

    def moved(self, transform: Transform) -> "Patch":
        return self._replace(outline=tuple(map(transform.point, self.outline)))


Item = Run | Patch


@dataclass(frozen=True, eq=False)
class Scene:
    """Paths and items, each in the order drawn. The points of all paths lie end to end."""

    points: Points = field(default_factory=lambda: np.zeros(0, np.complex128))
    paths: NDArray[np.float64] = field(default_factory=lambda: np.zeros((0, GATE + 1)))
    items: Sequence[Item] = ()

    def __bool__(self) -> bool:
        return bool(len(self.paths) or self.items)

    @property
    def runs(self) -> list[Run]:
        return [item for item in self.items if isinstance(item, Run)]

    @cached_property
    def starts(self) -> NDArray[np.intp]:
        return np.concatenate([[0], np.cumsum(self.paths[:, COUNT])]).astype(np.intp)

    @cached_property
    def boxes(self) -> NDArray[np.float64]:
        """One row for each path: left, bottom, right, top."""
        if not len(self.paths):
            return np.zeros((0, 4))
        axes = (self.points.real, self.points.imag)
        return np.column_stack(
            [
                extreme.reduceat(axis, self.starts[:-1])
                for extreme in (np.minimum, np.maximum)
                for axis in axes
            ]
        )

    @cached_property
    def extent(self) -> tuple[complex, complex] | None:
        """The lowest and highest corner of all that is drawn."""
        corners = [corner for item in self.items for corner in item.outline]
        points = np.concatenate([self.points, np.array(corners, np.complex128)])
        points = sound(points)
        return bounds(points) if len(points) else None

    def path(self, number: int) -> Points:
        return self.points[self.starts[number] : self.starts[number + 1]]

    def moved(self, transform: Transform) -> "Scene":
        paths = self.paths.copy()
        paths[:, BREADTH] *= transform.scale
        return Scene(transform.points(self.points), paths, [item.moved(transform) for item in self.items])

    def taking(self, numbers: NDArray[np.intp]) -> "Scene":
        """These paths alone, in this order, with all the items."""
        counts = self.starts[numbers + 1] - self.starts[numbers]
        rows = np.repeat(self.starts[numbers] - (np.cumsum(counts) - counts), counts) + np.arange(
            counts.sum()
        )
        return Scene(self.points[rows], self.paths[numbers], self.items)

    def without(self, gates: set[int]) -> "Scene":
        if not gates:
            return self
        shown = self.taking(np.flatnonzero(~np.isin(self.paths[:, GATE], list(gates))))
        return replace(shown, items=[item for item in self.items if item.gate not in gates])


class SceneBuilder:
    """Gathers single paths in lists and whole scenes as arrays, keeping their order."""

    def __init__(self) -> None:
        self.items: list[Item] = []
        self.point_count = 0
        self._points: list[complex] = []
        self._rows: list[PathRow] = []
        self._parts: list[Scene] = []

    def add_path(self, points: Sequence[complex], style: Sequence[float]) -> None:
        """`style` is a row of Scene.paths, without its count."""
        if len(points) > 1:
            stroke, fill, weight, breadth, joined, gate = style
            self._points.extend(points)
            self._rows.append((len(points), stroke, fill, weight, breadth, joined, gate))
            self.point_count += len(points)

    def add_scene(self, scene: Scene) -> None:
        self._flush()
        self._parts.append(scene)
        self.items.extend(scene.items)
        self.point_count += len(scene.points)

    def build(self) -> Scene:
        self._flush()
        parts = self._parts or [Scene()]
        points = np.concatenate([part.points for part in parts])
        return Scene(points, np.concatenate([part.paths for part in parts]), self.items)

    def _flush(self) -> None:
        if self._rows:
            self._parts.append(Scene(np.array(self._points, np.complex128), np.array(self._rows, np.float64)))
            self._points, self._rows = [], []


def sound(points: Points) -> Points:
    """Without the points that only damage could have put where they are."""
    return points[abs(points) < FARTHEST]


def bounds(points: Points | Sequence[complex]) -> tuple[complex, complex]:
    array = np.asarray(points, np.complex128)
    return complex(array.real.min(), array.imag.min()), complex(array.real.max(), array.imag.max())


def rectangle(low: complex, high: complex) -> tuple[complex, ...]:
    return low, complex(high.real, low.imag), high, complex(low.real, high.imag)
