"""Everything drawn on a sheet except its lettering, held in arrays."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from plancheck.model.geometry import Box

NO_PAINT = -1


@dataclass(frozen=True, eq=False)
class Linework:
    """Paths in the order painted. A path is one connected run of straight segments, with curves flattened.

    Colors are 0xRRGGBB as printed, or NO_PAINT.
    """

    # One row for each segment: x0, y0, x1, y1.
    segments: NDArray[np.float32] = field(default_factory=lambda: np.zeros((0, 4), np.float32))
    # Path n is segments[starts[n]:starts[n + 1]], and is never empty.
    starts: NDArray[np.int32] = field(default_factory=lambda: np.zeros(1, np.int32))
    # One value for each path.
    stroke: NDArray[np.int32] = field(default_factory=lambda: np.zeros(0, np.int32))
    fill: NDArray[np.int32] = field(default_factory=lambda: np.zeros(0, np.int32))
    width: NDArray[np.float32] = field(default_factory=lambda: np.zeros(0, np.float32))
    # Paths that were painted as one shape, such as a ring and its hole, share a number.
    shape: NDArray[np.int32] = field(default_factory=lambda: np.zeros(0, np.int32))

    def __len__(self) -> int:
        return len(self.starts) - 1

    def path(self, number: int) -> NDArray[np.float32]:
        return self.segments[self.starts[number] : self.starts[number + 1]]

    @cached_property
    def owners(self) -> NDArray[np.intp]:
        """The path of each segment."""
        return np.repeat(np.arange(len(self)), np.diff(self.starts))

    @cached_property
    def boxes(self) -> NDArray[np.float32]:
        """One row for each path: x0, y0, x1, y1."""
        if not len(self):
            return np.zeros((0, 4), np.float32)
        first, last = self.segments[:, :2], self.segments[:, 2:]
        low = np.minimum.reduceat(np.minimum(first, last), self.starts[:-1])
        high = np.maximum.reduceat(np.maximum(first, last), self.starts[:-1])
        return np.hstack([low, high])

    def inside(self, box: Box) -> NDArray[np.intp]:
        """The paths that lie wholly in the box."""
        x0, y0, x1, y1 = self.boxes.T
        return np.flatnonzero((x0 >= box.x0) & (y0 >= box.y0) & (x1 <= box.x1) & (y1 <= box.y1))

    def touching(self, box: Box) -> NDArray[np.intp]:
        """The paths whose own box touches this one."""
        x0, y0, x1, y1 = self.boxes.T
        return np.flatnonzero((x1 >= box.x0) & (y1 >= box.y0) & (x0 <= box.x1) & (y0 <= box.y1))

    def take(self, paths: NDArray[np.intp]) -> "Linework":
        """These paths alone."""
        counts = self.starts[paths + 1] - self.starts[paths]
        starts = np.concatenate([[0], np.cumsum(counts)]).astype(np.int32)
        rows = np.repeat(self.starts[paths] - starts[:-1], counts) + np.arange(starts[-1])
        style = (self.stroke[paths], self.fill[paths], self.width[paths], self.shape[paths])
        return Linework(self.segments[rows], starts, *style)
