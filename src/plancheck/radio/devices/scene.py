"""One view with what stands in it: symbols, tags and other lettering, less its legends and tables."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from plancheck.layout.symbols import ink
from plancheck.layout.symbols.instances import Instance, SymbolSet
from plancheck.layout.symbols.labels import Lettering, Tag, tags_in
from plancheck.layout.symbols.wiring import REACH_PT
from plancheck.model.drawing_layout import View
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine
from plancheck.model.submittal import ReadSheet

LARGEST_BODY_PT, SMALLEST_BODY_PT = 48.0, 3.5
LARGEST_FRAME_PT = 300.0
# In text heights, from a label to the thing that it labels.
BODY_REACH = 2.5
PICTURE_SHARE = 0.3
SAME_END_PT = 0.5
# A bound on the work that hatching round a symbol can cause.
MOST_ENDS = 200


def is_picture(sheet: ReadSheet, view: View) -> bool:
    """Whether so much of a view is pixels that what it lacks cannot be told."""
    covered = sum(view.box.overlap(picture.box) for picture in sheet.sheet.pictures)
    return sheet.sheet.scanned or covered > PICTURE_SHARE * view.box.area


class Scene:
    def __init__(self, sheet: ReadSheet, view: View, legend_boxes: list[Box]) -> None:
        self.sheet, self.view = sheet, view
        # A riser's lowest level line may stand apart from the rest, just over the caption.
        self.box = (
            Box.around([view.box, view.caption_box])
            if view.kind == "riser" and view.caption_box
            else view.box
        )
        insets = [
            each.box for each in sheet.drawing.views if each is not view and view.box.contains(each.box)
        ]
        tables = [
            table.box for table in sheet.text.tables if table.header and table.box.area < view.box.area / 3
        ]
        marks = [mark.box for mark in sheet.drawing.marks]
        caption = [view.caption_box] if view.caption_box else []
        self._apart = [*legend_boxes, *(box for box in insets if box != view.box), *tables, *marks, *caption]
        self.lines = self._lines_shown(sheet.sheet.lines)
        self.lettering = Lettering(self.lines)
        self.tags: list[Tag] = [tag for line in self.lines for tag in tags_in(line)]
        self.instances: list[Instance] = []

    def _lines_shown(self, lines: Sequence[TextLine]) -> list[TextLine]:
        places = np.array([(*line.box.center, line.size_pt) for line in lines]).reshape(-1, 3)
        centers, sizes = places[:, :2], places[:, 2:]
        # The tag of an outermost symbol may stand just outside the view.
        within = (centers + 2 * sizes >= self.box[:2]) & (centers - 2 * sizes <= self.box[2:])
        apart = np.array(self._apart, float).reshape(-1, 1, 4)
        left_out = ((centers >= apart[..., :2]) & (centers <= apart[..., 2:])).all(axis=2).any(axis=0)
        return [lines[number] for number in np.flatnonzero(within.all(axis=1) & ~left_out).tolist()]

    def shows(self, box: Box) -> bool:
        return self.box.holds(box) and not any(other.holds(box) for other in self._apart)

    def find_symbols(self, symbols: SymbolSet) -> None:
        if symbols:
            found = symbols.find(self.sheet.sheet.linework, self.box.grown(LARGEST_BODY_PT), self.lettering)
            self.instances = [each for each in found if self.shows(each.box)]

    @cached_property
    def _bold_paths(self) -> tuple[ink.Numbers, ink.Flags]:
        """The boxes of the view's small bold paths and pictures, and which of them are closed."""
        linework = self.sheet.sheet.linework
        paths = linework.inside(self.box.grown(LARGEST_BODY_PT))
        paths = paths[
            ink.prints(ink.pens(linework)[paths]) & (ink.extents(linework)[paths] <= LARGEST_FRAME_PT)
        ]
        pictures = np.array([picture.box for picture in self.sheet.sheet.pictures], float).reshape(-1, 4)
        is_closed = np.concatenate([ink.closed(linework)[paths], np.ones(len(pictures), bool)])
        return np.concatenate([linework.boxes[paths], pictures]), is_closed

    def frame_around(self, line: TextLine) -> Box | None:
        """The smallest box or bubble that is drawn round a label."""
        boxes, is_closed = self._bold_paths
        x0, y0, x1, y1 = boxes.T
        inner = line.box.grown(-line.size_pt / 4)
        around = is_closed & (x0 <= inner.x0) & (y0 <= inner.y0) & (x1 >= inner.x1) & (y1 >= inner.y1)
        around &= np.maximum(x1 - x0, y1 - y0) <= LARGEST_FRAME_PT
        if not around.any():
            return self._loose_frame(inner)
        return Box(*map(float, boxes[around][((x1 - x0) * (y1 - y0))[around].argmin()]))

    def _loose_frame(self, inner: Box) -> Box | None:
        """A box of four separate lines, whose top and bottom start and end together."""
        x0, y0, x1, y1 = self._bold_paths[0].T
        across = np.flatnonzero((y1 - y0 < SAME_END_PT) & (x0 <= inner.x0) & (x1 >= inner.x1))
        over, under = across[y0[across] <= inner.y0], across[y0[across] >= inner.y1]
        if not (len(over) and len(under)):
            return None
        top, bottom = over[y0[over].argmax()], under[y0[under].argmin()]
        upright = (abs(y0 - y0[top]) < 1) & (abs(y1 - y0[bottom]) < 1) & (x1 - x0 < SAME_END_PT)
        sides = (x0[top], x0[bottom], x1[top], x1[bottom])
        if not all((abs(x0[upright] - side) < 1).any() for side in sides):
            return None
        return Box(float(x0[top]), float(y0[top]), float(x1[top]), float(y0[bottom]))

    def body_beside(self, line: TextLine, taken: list[Box]) -> Box | None:
        """The small drawn thing that a label stands next to."""
        boxes, is_closed = self._bold_paths
        x0, y0, x1, y1 = boxes.T
        label = Box.around(each.box for each in self.lettering.block_from(line))
        across = np.maximum(np.maximum(x0 - label.x1, label.x0 - x1), 0)
        gaps = np.hypot(across, np.maximum(np.maximum(y0 - label.y1, label.y0 - y1), 0))
        sizes = np.maximum(x1 - x0, y1 - y0)
        small = (sizes >= SMALLEST_BODY_PT) & (sizes <= LARGEST_BODY_PT)
        near = np.flatnonzero(small & (gaps <= BODY_REACH * line.size_pt))
        # An outline is likelier to be a symbol than a stub of cable is.
        for number in sorted(near, key=lambda number: (not is_closed[number], gaps[number])):
            seed = Box(*map(float, boxes[number]))
            if not any(box.grown(1).holds(seed) for box in taken):
                touching = small & (x1 >= seed.x0) & (y1 >= seed.y0) & (x0 <= seed.x1) & (y0 <= seed.y1)
                centered = (abs(x0 + x1 - seed.x0 - seed.x1) <= seed.width + 2) & (
                    abs(y0 + y1 - seed.y0 - seed.y1) <= seed.height + 2
                )
                parts = boxes[touching & (is_closed | centered | ~is_closed[number])]
                return Box.around(Box(*map(float, part)) for part in parts)
        return None

    def is_wired(self, line: TextLine) -> bool:
        """Whether a bold line ends at the thing that this label stands by."""
        body = self.frame_around(line) or self.body_beside(line, [])
        return body is not None and self.has_line_to(body)

    def has_line_to(self, body: Box) -> bool:
        reach = body.grown(2 * REACH_PT)
        return any(not reach.holds(far) for far in self._far_ends(reach))

    def has_cable_to(self, body: Box) -> bool:
        """Whether a line ends at it that is not one of the two faces of a wall."""
        reach = body.grown(2 * REACH_PT)
        near, far = (ends[self._ending_in(reach)] @ np.array([1, 1j]) for ends in self._path_ends)
        leaves = np.array([not reach.holds(Box(end.real, end.imag, end.real, end.imag)) for end in far], bool)
        near, far = near[leaves][:MOST_ENDS], far[leaves][:MOST_ENDS]
        apart, far_apart = near[:, None] - near, far[:, None] - far
        is_face = ((np.abs(apart) > SAME_END_PT) & (np.abs(apart - far_apart) < SAME_END_PT)).any(axis=1)
        # Two cables side by side also keep their distance, but both end on the symbol itself.
        on_body = np.abs(near - complex(*body.center)) <= max(body.width, body.height) / 2 + SAME_END_PT
        return bool((~is_face | on_body).any())

    def leader_tips(self, line: TextLine) -> list[tuple[float, float]]:
        """Where the lines that start at a label end."""
        reach = line.box.grown(0.7 * line.size_pt)
        return [far.center for far in self._far_ends(reach) if not reach.holds(far)]

    def _far_ends(self, box: Box) -> list[Box]:
        """The other end of each bold path that ends in the box."""
        return [Box(x, y, x, y) for x, y in self._path_ends[1][self._ending_in(box)].tolist()]

    def _ending_in(self, box: Box) -> ink.Indexes:
        across, down = self._path_ends[0].T
        return np.flatnonzero((across >= box.x0) & (down >= box.y0) & (across <= box.x1) & (down <= box.y1))

    @cached_property
    def _path_ends(self) -> tuple[ink.Numbers, ink.Numbers]:
        linework = self.sheet.sheet.linework
        paths = np.flatnonzero(ink.prints(linework.stroke))
        first = linework.segments[linework.starts[paths], :2].astype(float)
        last = linework.segments[linework.starts[paths + 1] - 1, 2:].astype(float)
        return np.concatenate([first, last]), np.concatenate([last, first])
