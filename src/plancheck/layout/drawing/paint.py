"""The color behind a piece of lettering, and how well the two stand apart."""

from functools import lru_cache

import numpy as np

from plancheck.layout.drawing.placing import WHITE
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet

# In points: a fill thinner than this is a line, and nothing is written on it.
THINNEST_GROUND = 4.0


@lru_cache(maxsize=1024)
def luminance(color: int) -> float:
    """Relative luminance, as WCAG 2 defines it."""
    channels = [(color >> shift & 255) / 255 for shift in (16, 8, 0)]
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def contrast(first: int, second: int) -> float:
    darker, lighter = sorted((luminance(first), luminance(second)))
    return (lighter + 0.05) / (darker + 0.05)


class Grounds:
    """The filled areas of a sheet."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        work = sheet.linework
        sides = work.boxes[:, 2:] - work.boxes[:, :2]
        broad = np.minimum(sides[:, 0], sides[:, 1]) >= THINNEST_GROUND
        self._fills = work.take(np.flatnonzero((work.fill >= 0) & broad))

    def behind(self, box: Box) -> int | None:
        """The color under the whole box; None on a picture, or where it changes along the box."""
        if any(picture.box.holds(box) for picture in self._sheet.pictures):
            return None
        middle = box.center[1]
        colors = {self._at(box.x0 + share * box.width, middle) for share in (0.1, 0.5, 0.9)}
        return colors.pop() if len(colors) == 1 else None

    def lost_on_fills(self, color: int, least: float) -> list[Box]:
        """The fills on which lettering of this color would not reach the contrast."""
        fills = self._fills
        poor = [fill for fill in np.unique(fills.fill).tolist() if contrast(color, fill) < least]
        return [Box(*row) for row in fills.boxes[np.isin(fills.fill, poor)].tolist()]

    def _at(self, x: float, y: float) -> int:
        fills = self._fills
        over = fills.touching(Box(x, y, x, y))
        for shape in np.unique(fills.shape[over])[::-1]:
            paths = over[fills.shape[over] == shape]
            x0, y0, x1, y1 = fills.take(paths).segments.T
            spans = (y0 > y) != (y1 > y)
            crossings = x0[spans] + (y - y0[spans]) * (x1 - x0)[spans] / (y1 - y0)[spans]
            if np.sum(crossings > x) % 2:
                return int(fills.fill[paths[0]])
        return WHITE
