"""Boxes, in points on the printed sheet from its top left as displayed."""

import math
from collections.abc import Iterable
from typing import NamedTuple

POINTS_PER_INCH = 72.0


class Box(NamedTuple):
    x0: float
    y0: float
    x1: float
    y1: float

    @classmethod
    def around(cls, boxes: Iterable["Box"]) -> "Box":
        """The smallest box that holds all of these; there must be at least one."""
        x0, y0, x1, y1 = zip(*boxes, strict=True)
        return cls(min(x0), min(y0), max(x1), max(y1))

    @property
    def width(self) -> float:
        return self.x1 - self.x0

    @property
    def height(self) -> float:
        return self.y1 - self.y0

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def center(self) -> tuple[float, float]:
        return (self.x0 + self.x1) / 2, (self.y0 + self.y1) / 2

    def grown(self, margin: float) -> "Box":
        return Box(self.x0 - margin, self.y0 - margin, self.x1 + margin, self.y1 + margin)

    def turned(self, degrees: int, width: float, height: float) -> "Box":
        """Where it lies once its page, of this size, is turned clockwise by 0, 90, 180 or 270 degrees."""
        if degrees == 90:
            return Box(height - self.y1, self.x0, height - self.y0, self.x1)
        if degrees == 180:
            return Box(width - self.x1, height - self.y1, width - self.x0, height - self.y0)
        if degrees == 270:
            return Box(self.y0, width - self.x1, self.y1, width - self.x0)
        return self

    def contains(self, other: "Box") -> bool:
        return self.x0 <= other.x0 and self.y0 <= other.y0 and other.x1 <= self.x1 and other.y1 <= self.y1

    def holds(self, other: "Box") -> bool:
        """Whether the other box's center lies in this one."""
        x, y = (other.x0 + other.x1) / 2, (other.y0 + other.y1) / 2
        return self.x0 <= x <= self.x1 and self.y0 <= y <= self.y1

    def touches(self, other: "Box") -> bool:
        return self.x0 <= other.x1 and other.x0 <= self.x1 and self.y0 <= other.y1 and other.y0 <= self.y1

    def overlap(self, other: "Box") -> float:
        """The area that the two share."""
        width = min(self.x1, other.x1) - max(self.x0, other.x0)
        height = min(self.y1, other.y1) - max(self.y0, other.y0)
        return max(width, 0.0) * max(height, 0.0)

    def gap(self, other: "Box") -> float:
        """The shortest distance between the two; 0 when they touch."""
        across = max(self.x0 - other.x1, other.x0 - self.x1, 0.0)
        down = max(self.y0 - other.y1, other.y0 - self.y1, 0.0)
        return math.hypot(across, down)
