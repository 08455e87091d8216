"""Small drawings that stand apart from the rest of the ink, and the shape of each."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from plancheck.layout.drawing.placing import WHITE, lengths, points_along, visible, within
from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import Sheet

Picture = NDArray[np.uint8]

# In points. Paths nearer than a cell are one figure.
CELL = 4.0
MOST_CELLS = 1000
SMALLEST_FIGURE = 12.0
LARGEST_FIGURE = 230.0
MOST_SEGMENTS = 30000
# A figure is studied on a square picture of this many pixels, and fills the middle of it.
SIDE = 112
SPAN = 76
ANGLES = 180
# The share of a circle's rim that must be free of other ink.
CLEAR_RIM = 0.7


def find_figures(sheet: Sheet) -> list[Box]:
    """The boxes of small groups of connected paths. Long paths, such as rules, connect nothing."""
    import cv2

    work = sheet.linework
    sides = work.boxes[:, 2:] - work.boxes[:, :2]
    small = visible(work) & (np.maximum(sides[:, 0], sides[:, 1]) <= LARGEST_FIGURE)
    small &= within(work.boxes, sheet.box)
    if not small.any():
        return []
    cell = max(CELL, sheet.width / MOST_CELLS, sheet.height / MOST_CELLS)
    cells = (points_along(work.segments[small[work.owners]], cell) / cell).astype(np.intp)
    picture = np.zeros((int(sheet.height / cell) + 2, int(sheet.width / cell) + 2), np.uint8)
    picture[cells[:, 1], cells[:, 0]] = 1
    contours, _ = cv2.findContours(picture, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    boxes = []
    for contour in contours:
        x, y, wide, high = cv2.boundingRect(contour)
        # A hole's outline runs the other way round.
        if (
            SMALLEST_FIGURE <= max(wide, high) * cell <= LARGEST_FIGURE
            and cv2.contourArea(contour, True) <= 0
        ):
            boxes.append(Box(x * cell, y * cell, (x + wide) * cell, (y + high) * cell))
    return boxes


def find_circles(work: Linework, smallest: float, largest: float) -> list[Box]:
    """Paths that are whole circles, however much other ink touches them."""
    sides = work.boxes[:, 2:] - work.boxes[:, :2]
    square = np.abs(sides[:, 0] - sides[:, 1]) < 0.04 * sides[:, 0]
    fitting = square & (sides[:, 0] >= smallest) & (sides[:, 0] <= largest) & (np.diff(work.starts) >= 8)
    rounds = work.take(np.flatnonzero(fitting))
    if not len(rounds):
        return []
    centers = (rounds.boxes[:, :2] + rounds.boxes[:, 2:]) / 2
    radii = (rounds.boxes[:, 2] - rounds.boxes[:, 0]) / 2
    reach = np.hypot(*(rounds.segments[:, :2] - centers[rounds.owners]).T) / radii[rounds.owners]
    strays = np.maximum.reduceat(np.abs(reach - 1), rounds.starts[:-1])
    return list(dict.fromkeys(Box(*row) for row in rounds.boxes[strays < 0.06].tolist()))


@dataclass(frozen=True)
class Ring:
    """A circle on a figure's picture, in pixels."""

    x: float
    y: float
    radius: float


class Shape:
    """What a figure looks like, judged on a picture so that it does not matter how its paths were cut."""

    def __init__(self, paths: Linework, box: Box) -> None:
        self.paths = paths
        self.box = box
        self.zoom = SPAN / max(box.width, box.height, 1.0)

    @cached_property
    def ink(self) -> Picture:
        """The figure as printed."""
        import cv2

        picture = np.zeros((SIDE, SIDE), np.uint8)
        paths = self.paths
        points = ((paths.segments.reshape(-1, 2) - self.box.center) * self.zoom + SIDE / 2) * 16
        fixed = np.rint(points).astype(np.int32)
        runs = np.split(fixed, paths.starts[1:-1] * 2)
        for members in np.split(np.arange(len(paths)), np.flatnonzero(np.diff(paths.shape)) + 1):
            first, outlines = members[0], [runs[member] for member in members]
            if paths.fill[first] >= 0:
                cv2.fillPoly(picture, outlines, int(paths.fill[first] != WHITE), shift=4)
            if paths.stroke[first] >= 0:
                weight = min(max(round(float(paths.width[first]) * self.zoom), 1), SPAN // 4)
                cv2.polylines(picture, outlines, False, int(paths.stroke[first] != WHITE), weight, shift=4)
        return picture

    @cached_property
    def silhouette(self) -> Picture:
        """The largest piece of the figure, filled in."""
        import cv2

        closed = cv2.morphologyEx(self.ink, cv2.MORPH_CLOSE, np.ones((3, 3), np.uint8))
        outlines, _ = cv2.findContours(closed, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)
        picture = np.zeros_like(self.ink)
        if outlines:
            largest = max(outlines, key=lambda outline: cv2.minEnclosingCircle(outline)[1])
            cv2.drawContours(picture, [largest], -1, 1, -1)
            # A solid emblem may be cut into pieces by thin white lines.
            whole = cv2.convexHull(np.concatenate(outlines))
            if len(outlines) > 1 and self.ink.sum() > 0.7 * cv2.contourArea(whole) > picture.sum() * 0.8:
                cv2.drawContours(picture, [whole], -1, 1, -1)
        return picture

    @cached_property
    def ring(self) -> Ring | None:
        """The circle that makes most of the figure's outline."""
        import cv2

        depth = cv2.distanceTransform(self.silhouette, cv2.DIST_L2, cv2.DIST_MASK_PRECISE)
        radius = float(depth.max())
        if radius < SPAN / 7:
            return None
        y, x = np.argwhere(depth > radius - 0.6).mean(axis=0)
        turns = np.linspace(0, 2 * math.pi, ANGLES, endpoint=False)
        beyond = radius * 1.03 + 1.5
        xs = np.clip(np.rint(x + beyond * np.cos(turns)), 0, SIDE - 1).astype(int)
        ys = np.clip(np.rint(y + beyond * np.sin(turns)), 0, SIDE - 1).astype(int)
        is_round = 1 - self.silhouette[ys, xs].mean() >= CLEAR_RIM
        return Ring(float(x), float(y), radius) if is_round else None

    @cached_property
    def center(self) -> tuple[float, float]:
        if self.ring:
            return self.ring.x, self.ring.y
        y, x = np.argwhere(self.silhouette).mean(axis=0) if self.silhouette.any() else (SIDE / 2, SIDE / 2)
        return float(x), float(y)

    @cached_property
    def emblem(self) -> Picture:
        """The main piece's ink without its circle. On a solid disc it is what was left white."""
        ink: Picture = self.ink & self.silhouette
        if not self.ring:
            return ink
        reach = self._reach / self.ring.radius
        if ink[reach < 0.9].mean() > 0.7:
            ink = np.where(reach < 1, 1 - ink, ink).astype(np.uint8)
        return np.where((reach > 0.8) & (reach < 1.14), 0, ink).astype(np.uint8)

    @cached_property
    def _reach(self) -> NDArray[np.float64]:
        ys, xs = np.ogrid[:SIDE, :SIDE]
        result: NDArray[np.float64] = np.hypot(xs - self.center[0], ys - self.center[1])
        return result

    def inner_ink(self, but: Box | None = None) -> float:
        """The length of line inside the circle, in radii, leaving out a box such as a letter's."""
        if not self.ring:
            return 0.0
        inner = np.where(self._reach < self.ring.radius, self.emblem, 0)
        if but:
            x0, y0, x1, y1 = np.clip((np.array(but) - self.box.center * 2) * self.zoom + SIDE / 2, 0, SIDE)
            inner[int(y0) : int(y1) + 1, int(x0) : int(x1) + 1] = 0
        return float(inner.sum()) / self.ring.radius

    @cached_property
    def has_point_outside(self) -> bool:
        """Whether something broader than a line sticks out of the circle."""
        import cv2

        if not self.ring:
            return False
        body = cv2.morphologyEx(self.silhouette, cv2.MORPH_OPEN, np.ones((5, 5), np.uint8))
        return bool(body[self._reach > 1.2 * self.ring.radius].any())

    @cached_property
    def mirror(self) -> tuple[float, float]:
        """How well the outlines match their mirror image, from 0 to 1, and the angle of that mirror."""
        import cv2

        edges = self.emblem - cv2.erode(self.emblem, np.ones((3, 3), np.uint8))
        points = np.argwhere(edges)[:, ::-1] - self.center
        if not len(points):
            return 0.0, 0.0
        points = points[:: len(points) // 150 + 1]
        near = cv2.dilate(edges, np.ones((5, 5), np.uint8))
        doubled = np.linspace(0, 2 * math.pi, ANGLES, endpoint=False)[:, None]
        xs = points[:, 0] * np.cos(doubled) + points[:, 1] * np.sin(doubled) + self.center[0]
        ys = points[:, 0] * np.sin(doubled) - points[:, 1] * np.cos(doubled) + self.center[1]
        hits = near[
            np.clip(np.rint(ys), 0, SIDE - 1).astype(int), np.clip(np.rint(xs), 0, SIDE - 1).astype(int)
        ]
        scores = hits.mean(axis=1)
        # The tolerance makes the peak flat, and its middle is the true angle.
        best = int(np.argmax(scores + np.roll(scores, 1) / 4 + np.roll(scores, -1) / 4))
        return float(scores[best]), float(doubled[best, 0] / 2)

    @cached_property
    def lopsided(self) -> float:
        """The share of the ink that has no match when the figure is turned half round."""
        import cv2

        points = np.argwhere(self.emblem)[:, ::-1]
        if not len(points):
            return 0.0
        xs, ys = np.clip(np.rint(2 * np.array(self.center) - points), 0, SIDE - 1).astype(int).T
        return 1 - float(cv2.dilate(self.emblem, np.ones((3, 3), np.uint8))[ys, xs].mean())

    @cached_property
    def imbalance(self) -> float:
        """How far the ink's weight is off the circle's center, in radii, as with one heavy spoke."""
        points = np.argwhere(self.emblem)[:, ::-1]
        if not self.ring or not len(points):
            return 0.0
        return math.dist(points.mean(axis=0), self.center) / self.ring.radius

    @property
    def solidity(self) -> float:
        """The share of its box that the silhouette fills."""
        return float(self.silhouette.sum()) / max(self.box.area * self.zoom**2, 1.0)

    @cached_property
    def is_arrow_shaped(self) -> bool:
        """Whether the silhouette is long, and widens steadily from a sharp tip at one end."""
        angle = self.mirror[1]
        points = np.argwhere(self.silhouette)[:, ::-1] - self.center
        if not len(points):
            return False
        along = points @ (math.cos(angle), math.sin(angle))
        aside = np.abs(points @ (-math.sin(angle), math.cos(angle)))
        length, half_width = float(np.ptp(along)), float(aside.max())
        if length < 2.3 * half_width or half_width < 0.06 * length:
            return False
        for depth in (along - along.min(), along.max() - along):
            head = float(depth[aside > 0.85 * half_width].min())
            tip, middle = (float(aside[depth <= head * share].max()) / half_width for share in (0.15, 0.5))
            if head > 0.15 * length and tip < 0.35 and 0.25 < middle < 0.7:
                return True
        return False

    @cached_property
    def has_slant(self) -> bool:
        """Whether some lines meet at other than right angles, as they do in any arrowhead."""
        segments = self.paths.segments
        weights = lengths(segments)
        angles = np.arctan2(segments[:, 3] - segments[:, 1], segments[:, 2] - segments[:, 0])
        off_square = np.abs(np.sin(2 * (angles - angles[np.argmax(weights)]))) > 0.2
        return bool(weights[off_square].sum() > 0.08 * weights.sum())
