"""The cells of a grid that is laid over a plan."""

import re
import statistics
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise, product

import numpy as np

from plancheck.layout.drawing.background import without_column_lines
from plancheck.layout.drawing.placing import Lettering, Rows, as_rows, lengths
from plancheck.model.drawing_layout import View
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet

FEWEST_CELLS = 4
MOST_RULES = 60
MOST_PENS = 16
# In points.
SAME_RULE = 2.5
# A grid line is drawn along at least this share of the view, and of a cell's side.
RULE_SHARE = 0.15
SIDE_SHARE = 0.45
# The share of an unlabelled grid's cells that are of one size.
REGULAR_SHARE = 0.6

# Three figures make a room number.
_CELL_NAME = re.compile(r"(?:[A-Z]{0,4}\d{0,2}[-. ])?(?:[A-Z]{1,2}-?\d{1,2}|\d{1,2}-?[A-Z]|#?\d{1,2})")


def find_cells(sheet: Sheet, view: View) -> list[Box]:
    """The grid is the one pen whose lines best frame the cells' names, or else the most regular one."""
    names = _cell_names(sheet, view)
    grids = [
        cells for rules in _by_pen(sheet, view) if len(cells := _lattice(rules, view.box)) >= FEWEST_CELLS
    ]
    named = [_named(cells, group) for cells in grids for group in names]
    if any(named):
        return max(named, key=len)
    regular = [cells for cells in grids if _is_regular(cells)]
    if len(regular) == 1:
        return regular[0]
    return max((_round_names(group) for group in names), key=len, default=[])


def _cell_names(sheet: Sheet, view: View) -> list[list[Box]]:
    """Groups of short labels in one lettering."""
    groups = defaultdict(list)
    for line in Lettering(sheet.lines).held_by(view.box):
        if _CELL_NAME.fullmatch(line.text.strip().upper()):
            groups[round(line.size_pt), line.color].append(line.box)
    return [group for group in groups.values() if len(group) >= FEWEST_CELLS]


def _by_pen(sheet: Sheet, view: View) -> list[Rows]:
    work = sheet.linework
    paths = work.inside(view.box.grown(4 * SAME_RULE))
    paths = paths[work.stroke[paths] >= 0]
    pens = work.stroke[paths].astype(np.int64) * 1000 + np.rint(work.width[paths] * 20).astype(np.int64)
    drawn = [work.take(paths[pens == pen]).segments for pen in np.unique(pens)]
    longest = sorted(drawn, key=lambda segments: -float(lengths(segments).sum()))[:MOST_PENS]
    return [without_column_lines(segments, work, view.box) for segments in longest]


def _rules(segments: Rows, axis: int, span: float) -> dict[float, Rows]:
    """Plumb (axis 0) or level (axis 1) grid lines: each one's place, and the stretches that are drawn."""
    square = segments[np.abs(segments[:, axis] - segments[:, axis + 2]) < 0.5]
    square = square[np.argsort(square[:, axis])]
    rules = {}
    for pieces in np.split(square, np.flatnonzero(np.diff(square[:, axis]) > SAME_RULE) + 1):
        stretches = np.sort(pieces[:, 1 - axis :: 2], axis=1)
        if np.diff(stretches).sum() >= RULE_SHARE * span:
            rules[float(pieces[:, axis].mean())] = stretches
    return rules


def _places(rules: dict[float, Rows], crossing: dict[float, Rows]) -> list[float]:
    """The rules' places, and the ends of the crossing rules where the building's wall closes the grid."""
    places = sorted(rules)
    low = statistics.median(float(stretches.min()) for stretches in crossing.values())
    high = statistics.median(float(stretches.max()) for stretches in crossing.values())
    least = 0.4 * (statistics.median(np.diff(places)) if len(places) > 1 else (high - low) / 2)
    return [
        *([low] if places[0] - low > least else []),
        *places,
        *([high] if high - places[-1] > least else []),
    ]


def _is_drawn(rules: dict[float, Rows], place: float, start: float, end: float) -> bool:
    if place not in rules:
        return True
    return bool(np.diff(np.clip(rules[place], start, end)).sum() >= SIDE_SHARE * (end - start))


def _lattice(segments: Rows, box: Box) -> list[Box]:
    plumb, level = _rules(segments, 0, box.height), _rules(segments, 1, box.width)
    if not (0 < len(plumb) <= MOST_RULES and 0 < len(level) <= MOST_RULES):
        return []
    return [
        Box(x0, y0, x1, y1)
        for (x0, x1), (y0, y1) in product(pairwise(_places(plumb, level)), pairwise(_places(level, plumb)))
        if all(_is_drawn(plumb, x, y0, y1) for x in (x0, x1))
        and all(_is_drawn(level, y, x0, x1) for y in (y0, y1))
    ]


def _named(cells: Sequence[Box], names: Sequence[Box]) -> list[Box]:
    """The cells that hold one name each, if that is true of nearly all the names and most of the cells."""
    rows = as_rows(cells)[:, :, None]
    xs, ys = np.array([name.center for name in names]).T
    held = ((rows[:, 0] < xs) & (xs < rows[:, 2]) & (rows[:, 1] < ys) & (ys < rows[:, 3])).sum(axis=1)
    single = int(np.sum(held == 1))
    if single < 0.8 * len(names) or single < 0.5 * len(cells):
        return []
    return [cell for cell, count in zip(cells, held, strict=True) if count]


def _is_regular(cells: Sequence[Box]) -> bool:
    width = statistics.median(cell.width for cell in cells)
    height = statistics.median(cell.height for cell in cells)
    alike = [abs(cell.width - width) < SAME_RULE and abs(cell.height - height) < SAME_RULE for cell in cells]
    return sum(alike) >= REGULAR_SHARE * len(cells) and min(width, height) > 8 * SAME_RULE


def _round_names(names: Sequence[Box]) -> list[Box]:
    """Cells inferred from names that stand in even rows and columns, where the lines cannot be followed."""
    pitches = []
    for axis in (0, 1):
        gaps = np.diff(np.sort([name.center[axis] for name in names]))
        steps = gaps[gaps > 2 * names[0].height]
        if not len(steps) or np.ptp(steps) > 0.15 * steps.mean():
            return []
        pitches.append(float(steps.mean()))
    across, down = pitches
    spread = Box.around(names)
    if len(names) < 0.6 * (spread.width / across + 1) * (spread.height / down + 1):
        return []
    centers = [name.center for name in names]
    return [Box(x - across / 2, y - down / 2, x + across / 2, y + down / 2) for x, y in centers]
