"""One view with what stands in it: symbols, tags and other lettering, less its legends and tables."""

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
        # The tag of an outermost symbol may stand just outside the view.
        self.lines = [line for line in sheet.sheet.lines if self.shows(line.box, margin=2 * line.size_pt)]
        self.lettering = Lettering(self.lines)
        self.tags: list[Tag] = [tag for line in self.lines for tag in tags_in(line)]
        self.instances: list[Instance] = []

    def shows(self, box: Box, margin: float = 0.0) -> bool:
        return self.box.grown(margin).holds(box) and not any(other.holds(box) for other in self._apart)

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
            return None
        return Box(*map(float, boxes[around][((x1 - x0) * (y1 - y0))[around].argmin()]))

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

    def leader_tips(self, line: TextLine) -> list[tuple[float, float]]:
        """Where the lines that start at a label end."""
        reach = line.box.grown(0.7 * line.size_pt)
        return [far.center for far in self._far_ends(reach) if not reach.holds(far)]

    def _far_ends(self, box: Box) -> list[Box]:
        """The other end of each bold path that ends in the box."""
        near, far = self._path_ends
        inside = (
            (near[:, 0] >= box.x0) & (near[:, 1] >= box.y0) & (near[:, 0] <= box.x1) & (near[:, 1] <= box.y1)
        )
        return [Box(x, y, x, y) for x, y in far[inside].tolist()]

    @cached_property
    def _path_ends(self) -> tuple[ink.Numbers, ink.Numbers]:
        linework = self.sheet.sheet.linework
        paths = np.flatnonzero(ink.prints(linework.stroke))
        first = linework.segments[linework.starts[paths], :2].astype(float)
        last = linework.segments[linework.starts[paths + 1] - 1, 2:].astype(float)
        return np.concatenate([first, last]), np.concatenate([last, first])
