"""Key plans that are not captioned as views: those in the title block, and those with no title."""

from collections.abc import Sequence

import numpy as np

from plancheck.layout.drawing.placing import WHITE, Lettering, box_around, is_gray, lengths
from plancheck.layout.drawing.view_kinds import view_kind
from plancheck.model.drawing_layout import View
from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import TextLayout

# In points.
SMALLEST_KEY_PLAN = 36.0
LARGEST_KEY_PLAN = 330.0
# How much a key plan's proportions may differ from those of the plan, which has grid lines round it.
PROPORTION_SLACK = 1.3
LEAST_HATCH_LINES = 6
DARKEST_SHADING = 0x404040
MOST_LABEL_LETTERS = 24


def other_key_plans(
    sheet: Sheet, text: TextLayout, lettering: Lettering, figures: Sequence[Box], views: Sequence[View]
) -> list[View]:
    plans = [view for view in views if view.kind in ("floor-plan", "roof-plan")]
    headings = [line for line in sheet.lines if "KEY" in line.text.upper() and len(line.text) < 20]
    if any(view.kind == "key-plan" for view in views) or not (plans or headings):
        return []
    taken = [*(view.box for view in views), *(table.box for table in text.tables)]
    drawn = [
        box
        for box in (*figures, *_outlines(sheet.linework), *(picture.box for picture in sheet.pictures))
        if SMALLEST_KEY_PLAN <= max(box.width, box.height) <= LARGEST_KEY_PLAN
        and min(box.width, box.height) > SMALLEST_KEY_PLAN / 3
        and not any(other.holds(box) for other in taken)
    ]
    for line in headings:
        if view_kind(line.text) == "key-plan":
            # An empty panel that is headed KEY PLAN holds its own heading, or other panels' words.
            near = [
                box
                for box in drawn
                if box.gap(line.box) < max(box.width, box.height) / 2
                and not box.holds(line.box)
                and _has_only_labels(box, lettering)
            ]
            if near and not any(table.box.holds(line.box) and len(table.rows) > 2 for table in text.tables):
                return [View(line.text, "key-plan", min(near, key=line.box.gap), line.box)]
    for box in drawn if plans else ():
        alike = any(plan.part or _has_proportions_of(box, plan.box) for plan in plans)
        if alike and _has_only_labels(box, lettering) and _is_partly_shaded(box, sheet.linework):
            return [View("", "key-plan", box)]
    return []


def _outlines(work: Linework) -> list[Box]:
    """Outlines too large to be figures."""
    longest = (work.boxes[:, 2:] - work.boxes[:, :2]).max(axis=1)
    fitting = (longest > LARGEST_KEY_PLAN / 2) & (longest <= LARGEST_KEY_PLAN) & (np.diff(work.starts) >= 4)
    return [Box(*row) for row in work.boxes[fitting][:200].tolist()]


def _has_only_labels(box: Box, lettering: Lettering) -> bool:
    lines = lettering.held_by(box)
    return all(len(line.text) <= MOST_LABEL_LETTERS and not line.text.endswith(":") for line in lines)


def _has_proportions_of(box: Box, plan: Box) -> bool:
    return 1 / PROPORTION_SLACK < box.width * plan.height / max(box.height * plan.width, 1) < PROPORTION_SLACK


def _is_partly_shaded(box: Box, work: Linework) -> bool:
    """Whether a mostly square-cornered outline has a gray or hatched part, which marks the sheet's area."""
    paths = work.take(work.inside(box.grown(0.5)))
    if not len(paths) or box.area < 3 * SMALLEST_KEY_PLAN**2:
        return False
    segments = paths.segments
    slanted = np.abs(segments[:, 2:] - segments[:, :2]).min(axis=1) > 0.5
    if lengths(segments[~slanted]).sum() < 1.5 * (box.width + box.height):
        return False
    if not all(is_gray(color) for color in {*paths.fill.tolist()} - {NO_PAINT}):
        return False
    gray = (paths.fill > DARKEST_SHADING) & (paths.fill != WHITE)
    hatch = segments[slanted & (lengths(segments) > SMALLEST_KEY_PLAN / 3)]
    shaded = paths.boxes[gray] if gray.any() else hatch if len(hatch) >= LEAST_HATCH_LINES else hatch[:0]
    return bool(len(shaded)) and box_around(shaded).area > 0.1 * box.area
