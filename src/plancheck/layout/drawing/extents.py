"""Which part of a sheet's ink each caption names."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from plancheck.layout.drawing.placing import Mask, Rows, gap_across, lengths, points_along, visible
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import TextLayout

# The sheet's longer side is cut into this many cells. The next figures are in cells.
CELLS = 260
SMALLEST_DRAWING = 4
JOINING_GAP = 7
LABEL_GAP = 3
FRAME_RULE = 16
PANEL_RULE = 45
FURTHEST_CAPTION = 60
# Border rules lie within this share of the sheet's edge, and run along this share of it.
BORDER_MARGIN = 0.075
BORDER_LENGTH = 0.6
# Captions are usually below their drawing, so other places count as this many times further.
ABOVE_PENALTY = 2.5
BESIDE_PENALTY = 3.0
# A larger drawing may be further from its caption, by this power of its area.
SIZE_WEIGHT = 0.4
LONGEST_LABEL = 90
# As a share of the sheet.
LARGEST_INSET = 0.12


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


def extents(ink: Ink, captions: Sequence[Box], insets: Sequence[bool]) -> list[Box | None]:
    """The box of each caption's drawing, or None where no drawing goes with it. An inset's is small."""
    crowded = [box for box in ink.clusters if sum(box.holds(caption) for caption in captions) > 1]
    clusters = ink.find_clusters(crowded) if crowded else ink.clusters
    largest = [LARGEST_INSET * ink.sheet.box.area if inset else math.inf for inset in insets]
    seeds = _pair_off(captions, largest, clusters, ink.cell)
    boxes = {number: clusters[index] for number, index in seeds.items()}
    loose = [box for index, box in enumerate(clusters) if index not in seeds.values()]
    for number, box in boxes.items():
        panel = ink.panel_of(captions[number])
        if panel and panel.holds(box) and sum(map(panel.holds, captions)) == 1:
            inside = panel._replace(y1=captions[number].y0) if box.y1 < captions[number].y1 else panel
            boxes[number] = Box.around([box, *filter(inside.contains, loose)])
    _gather(boxes, loose, captions, ink)
    _gather_labels(boxes, captions, ink)
    return [boxes.get(number) for number in range(len(captions))]


def main_drawing(ink: Ink, taken: Sequence[Box]) -> Box | None:
    """The largest drawing that no caption names."""
    free = [box for box in ink.clusters if not any(other.grown(ink.cell).contains(box) for other in taken)]
    largest = max(free, key=lambda box: box.area, default=None)
    if largest is None or min(largest.width, largest.height) < 3 * SMALLEST_DRAWING * ink.cell:
        return None
    boxes = {0: largest, **dict(enumerate(taken, 1))}
    _gather(boxes, free, (), ink)
    _gather_labels(boxes, (), ink)
    return boxes[0]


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
    xs, ys = segments[:, 0::2], segments[:, 1::2]
    inside: Mask = ((xs >= box.x0) & (xs <= box.x1) & (ys >= box.y0) & (ys <= box.y1)).any(axis=1)
    return inside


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
    keep[long] &= _has_end_in(rules[:, :2], inner) & _has_end_in(rules[:, 2:], inner)
    return segments[keep]


def _distance(caption: Box, drawing: Box, cell: float) -> float:
    """How far a caption is from a drawing, with unusual places counted as further."""
    distance = caption.gap(drawing) + 3 * cell
    middle = caption.center[1]
    if middle < drawing.y0 + 0.15 * drawing.height:
        return (distance + gap_across(caption, drawing)) * ABOVE_PENALTY
    if middle < drawing.y1 - 0.3 * drawing.height:
        return distance * BESIDE_PENALTY
    return distance


def _pair_off(
    captions: Sequence[Box], largest: Sequence[float], clusters: Sequence[Box], cell: float
) -> dict[int, int]:
    """Each caption's own cluster: a near and large one, that no other caption has a better claim to."""
    claims = sorted(
        (_distance(caption, box, cell) / box.area**SIZE_WEIGHT, number, index)
        for index, box in enumerate(clusters)
        if max(box.width, box.height) >= SMALLEST_DRAWING * cell and min(box.width, box.height) > 1.5 * cell
        for number, caption in enumerate(captions)
        if box.area < largest[number]
        and caption.gap(box) < min(FURTHEST_CAPTION * cell + math.sqrt(box.area) / 2, 3 * math.sqrt(box.area))
    )
    seeds: dict[int, int] = {}
    for _, number, index in claims:
        if number not in seeds and index not in seeds.values():
            seeds[number] = index
    return seeds


def _gather(boxes: dict[int, Box], loose: list[Box], captions: Sequence[Box], ink: Ink) -> None:
    """Grows each drawing by the loose ink that is near it or in its viewport."""
    for port in ink.sheet.viewports:
        shown = [number for number, box in boxes.items() if port.box.holds(box)]
        if len(shown) == 1 and port.box.area < 4 * boxes[shown[0]].area:
            boxes[shown[0]] = Box.around([boxes[shown[0]], *filter(port.box.grown(ink.cell).contains, loose)])
    while boxes:
        loose = [box for box in loose if not any(view.contains(box) for view in boxes.values())]
        joined = [_join(boxes, box, captions, JOINING_GAP * ink.cell) for box in loose]
        if not any(joined):
            return


def _gather_labels(boxes: dict[int, Box], captions: Sequence[Box], ink: Ink) -> None:
    drawn = dict(boxes)
    for label in ink.labels:
        near = [number for number, box in drawn.items() if box.gap(label) < LABEL_GAP * ink.cell]
        if len(near) == 1 and not boxes[near[0]].contains(label):
            if not any(box.holds(label) for box in ink.blanks):
                _join(boxes, label, captions, LABEL_GAP * ink.cell)


def _join(boxes: dict[int, Box], piece: Box, captions: Sequence[Box], reach: float) -> bool:
    """Adds the piece to the nearest drawing, unless that would run over a neighbour or past the caption."""
    number = min(boxes, key=lambda each: boxes[each].gap(piece))
    box = boxes[number]
    if box.gap(piece) > reach:
        return False
    grown = Box.around([box, piece])
    if number < len(captions) and box.center[1] < captions[number].y1 < piece.y0:
        return False
    others = [other for each, other in (*boxes.items(), *enumerate(captions)) if each != number]
    if any(grown.overlap(other) and not box.overlap(other) for other in others):
        return False
    boxes[number] = grown
    return True
