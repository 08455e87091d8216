"""A sheet's drawn ink, in connected clusters."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from plancheck.layout.drawing.placing import (
    Mask,
    Rows,
    lengths,
    points_along,
    visible,
)
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import TextLayout

# The sheet's longer side is cut into this many cells. The next figures are in cells.
CELLS = 260
FRAME_RULE = 16
PANEL_RULE = 45
# Border rules lie within this share of the sheet's edge, and run along this share of it.
BORDER_MARGIN = 0.075
BORDER_LENGTH = 0.6
# In characters.
LONGEST_LABEL = 90


class Ink:
    """A coarse picture of what is drawn, without the border, title block, tables and marks."""

    def __init__(self, sheet: Sheet, text: TextLayout, set_aside: Sequence[Box]) -> None:
        self.sheet = sheet
        self.cell = max(sheet.width, sheet.height, 1.0) / CELLS
        self.blanks = [*set_aside, *(table.box for table in text.tables if len(table.rows) > 1)]
        if text.title_block.box and text.title_block.box.area < 0.4 * sheet.box.area:
            self.blanks.append(text.title_block.box)
        self.labels = [
            each.box
            for each in text.paragraphs
            if len(each.text) <= LONGEST_LABEL and not each.marker and not each.is_heading
        ]
        drawn = _visible_segments(sheet)
        long = drawn[lengths(drawn) > PANEL_RULE * self.cell]
        self.rules = long[_is_square(long)]
        self.segments = _without_frame(drawn, sheet, self.cell)
        self.clusters = self.find_clusters()

    def panel_of(self, caption: Box) -> Box | None:
        """The ruled panel that a caption stands in, as on a sheet of details."""
        x, y = caption.center
        x0, y0, x1, y1 = self.rules.T
        plumb, level = x0[(y0 < y) != (y1 < y)], y0[(x0 < x) != (x1 < x)]
        sides = (
            plumb[plumb < caption.x0],
            level[level < caption.y0],
            plumb[plumb > x],
            level[level > caption.y1],
        )
        if not all(map(len, sides)):
            return None
        panel = Box(
            float(sides[0].max()), float(sides[1].max()), float(sides[2].min()), float(sides[3].min())
        )
        return (
            panel
            if 0.4 < panel.width / panel.height < 2.5 and panel.area < 0.3 * self.sheet.box.area
            else None
        )

    def find_clusters(self, panels: Sequence[Box] = ()) -> list[Box]:
        """The boxes of connected ink. Inside `panels`, long rules divide drawings and do not join them."""
        import cv2

        segments = self.segments
        for panel in panels:
            rule = _is_square(segments) & (lengths(segments) > PANEL_RULE * self.cell)
            segments = segments[~(rule & _has_end_in(segments, panel.grown(self.cell)))]
        picture = self._picture(segments)
        joined = cv2.dilate(picture, np.ones((2, 2), np.uint8))
        stats = np.asarray(cv2.connectedComponentsWithStats(joined, connectivity=8)[2])[1:, :4].tolist()
        cell = self.cell
        return [
            Box(x * cell, y * cell, (x + wide - 1) * cell, (y + high - 1) * cell)
            for x, y, wide, high in stats
        ]

    def _picture(self, segments: Rows) -> NDArray[np.uint8]:
        sheet, cell = self.sheet, self.cell
        picture = np.zeros((int(sheet.height / cell) + 2, int(sheet.width / cell) + 2), np.uint8)
        cells = (points_along(segments, cell) / cell).astype(np.intp)
        picture[cells[:, 1], cells[:, 0]] = 1
        for each in sheet.pictures:
            if each.box.area < 0.8 * sheet.box.area:
                picture[self._window(each.box)] = 1
        if sheet.scanned:
            for line in sheet.lines:
                picture[self._window(line.box)] = 0
        for view in (picture, picture.T):
            # What is left of a dashed border.
            margin = int(BORDER_MARGIN * len(view) / 2)
            for edge in (view[:margin], view[len(view) - margin :]):
                edge[edge.mean(axis=1) > BORDER_LENGTH] = 0
        for box in self.blanks:
            picture[self._window(box.grown(cell / 3))] = 0
        return picture

    def _window(self, box: Box) -> tuple[slice, slice]:
        x0, y0, x1, y1 = (max(int(value / self.cell), 0) for value in box)
        return slice(y0, y1 + 1), slice(x0, x1 + 1)


def _visible_segments(sheet: Sheet) -> Rows:
    work = sheet.linework
    shows = visible(work)
    segments = np.nan_to_num(work.segments if shows.all() else work.segments[shows[work.owners]])
    corner = np.array([sheet.width, sheet.height] * 2, np.float32)
    return np.clip(segments, 0, corner)


def _is_square(segments: Rows) -> Mask:
    """Which segments are level or plumb."""
    across, down = np.abs(segments[:, 2] - segments[:, 0]), np.abs(segments[:, 3] - segments[:, 1])
    result: Mask = np.minimum(across, down) <= 0.01 * np.maximum(across, down)
    return result


def _has_end_in(segments: Rows, box: Box) -> Mask:
    return _is_in(segments[:, :2], box) | _is_in(segments[:, 2:], box)


def lies_in(segments: Rows, box: Box) -> Mask:
    return _is_in(segments[:, :2], box) & _is_in(segments[:, 2:], box)


def _is_in(points: Rows, box: Box) -> Mask:
    xs, ys = points[:, 0], points[:, 1]
    return (xs >= box.x0) & (xs <= box.x1) & (ys >= box.y0) & (ys <= box.y1)


def _without_frame(segments: Rows, sheet: Sheet, cell: float) -> Rows:
    """Drops the border, all that lies outside it, and the long rules that start on it."""
    long = np.flatnonzero(lengths(segments) > FRAME_RULE * cell)
    long = long[_is_square(segments[long])]
    rules = segments[long]
    edges = []
    for axis, size, span in ((0, sheet.width, sheet.height), (1, sheet.height, sheet.width)):
        places = rules[np.abs(rules[:, 3 - axis] - rules[:, 1 - axis]) > BORDER_LENGTH * span, axis]
        low, high = places[places < BORDER_MARGIN * size], places[places > (1 - BORDER_MARGIN) * size]
        edges.append((float(low.max(initial=0)), float(high.min(initial=size))))
    inner = Box(edges[0][0], edges[1][0], edges[0][1], edges[1][1]).grown(-cell / 4)
    keep = _has_end_in(segments, inner)
    keep[long] &= lies_in(rules, inner)
    return segments[keep]
