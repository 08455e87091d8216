"""Finds where a ruled table may stand: a stack of rules of one length with words between them."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

import numpy as np

from plancheck.layout.text.columns import gutters, is_prose
from plancheck.layout.text.rulings import TOLERANCE, Lines, Rulings
from plancheck.layout.text.runs import Run, RunIndex, baselines, usual_size
from plancheck.model.geometry import Box

# In points.
NARROWEST_TABLE = 50.0
THINNEST_ROW = 4.0
TALLEST_EMPTY_ROW = 45.0
TALLEST_UNRULED_BODY = 600.0
# In ems of the row's own lettering. A room is far taller than its name.
TALLEST_SPARSE_ROW = 7.0
TALLEST_TITLE_ROW = 4.5
# A taller row must be this full of lines.
LEAST_FILL = 0.28
HEADING_RATIO = 1.35
PANEL_LINES = 14
TITLE_LINES = 3
# No floor plan has this many walls of one length, so the rows of such a stack may hold pictures.
ROWS_OF_A_LONG_TABLE = 10
TALLEST_PICTURE_ROW = 130.0


@dataclass(frozen=True)
class Band:
    """The space between two rules."""

    box: Box
    runs: list[Run]
    # Whether a line closes it on the left and right, and whether one divides it.
    closed: bool
    divided: bool


def find_frames(rulings: Rulings, index: RunIndex) -> Iterator[list[Band]]:
    """Runs of bands that may be tables, the widest first."""
    for left, right, heights in _stacks(rulings.level):
        if len(index.within(Box(left, heights[0], right, heights[-1]))) < 2:
            continue
        if len(heights) == 2 and heights[1] - heights[0] > TALLEST_UNRULED_BODY:
            continue
        heights = _with_shared_rules(left, right, heights, rulings)
        bands = [
            _band(Box(left, top, right, bottom), rulings, index)
            for top, bottom in pairwise(heights)
            if bottom - top >= THINNEST_ROW
        ]
        for frame in _unbroken(bands, rulings):
            if sum(len(band.runs) for band in frame) >= 3 and not _is_crossed(frame, rulings):
                yield _with_open_ends(frame, index)


def _with_open_ends(frame: list[Band], index: RunIndex) -> list[Band]:
    """Add the rows that stand outside the rules, as the last row of a striped table does."""
    if len(frame) < 2 or any(band.divided for band in frame):
        return frame
    height = median(band.box.height for band in frame)
    sides = gutters([run for band in frame for run in band.runs])

    def row_at(top: float) -> Band | None:
        box = frame[0].box._replace(y0=top, y1=top + height)
        runs = index.within(box)
        columns = {bisect(sides, run.box.x0) for run in runs}
        is_row = len(columns) > 1 and len(baselines(runs)) == 1
        crosses = any(run.box.x0 < side < run.box.x1 for run in runs for side in sides)
        return Band(box, runs, False, False) if is_row and not crosses else None

    first = row_at(frame[0].box.y0 - height)
    whole = [first, *frame] if first else list(frame)
    while last := row_at(whole[-1].box.y1):
        whole.append(last)
    return whole


def _is_crossed(frame: Sequence[Band], rulings: Rulings) -> bool:
    """Whether its plumb lines run on past both ends, as a building's grid lines do."""
    if len(frame) >= ROWS_OF_A_LONG_TABLE:
        return False
    box = Box.around(band.box for band in frame)
    through = rulings.plumb_across(Box(box.x0 + 2 * TOLERANCE, box.y0, box.x1 - 2 * TOLERANCE, box.y1))
    beyond = Box(
        box.x0 + 2 * TOLERANCE, box.y0 - 3 * TOLERANCE, box.x1 - 2 * TOLERANCE, box.y1 + 3 * TOLERANCE
    )
    return 2 * len(rulings.plumb_across(beyond)) > len(through)


def _stacks(level: Lines) -> list[tuple[float, float, list[float]]]:
    long = level[level[:, 2] - level[:, 1] >= NARROWEST_TABLE]
    stacks = [
        (median(stack[:, 1].tolist()), median(stack[:, 2].tolist()), sorted(set(stack[:, 0].tolist())))
        for same_start in _clusters(long, 1)
        for stack in _clusters(same_start, 2)
    ]
    return sorted(stacks, key=lambda stack: stack[0] - stack[1])


def _clusters(lines: Lines, column: int) -> list[Lines]:
    lines = lines[np.argsort(lines[:, column])]
    cuts = [0, *(np.flatnonzero(np.diff(lines[:, column]) > TOLERANCE) + 1).tolist(), len(lines)]
    return [lines[start:end] for start, end in pairwise(cuts) if end - start > 1]


def _with_shared_rules(left: float, right: float, heights: list[float], rulings: Rulings) -> list[float]:
    """Add the longer lines, such as the sheet's border, that serve as rules of this table."""
    top, bottom = heights[0] - TALLEST_EMPTY_ROW, heights[-1] + TALLEST_EMPTY_ROW
    crossing = rulings.level_across(Box(left, top, right, bottom))
    before = [y for y in crossing if y < heights[0] - THINNEST_ROW][-1:]
    after = [y for y in crossing if y > heights[-1] + THINNEST_ROW][:1]
    ends = [(y, heights[0]) for y in before] + [(heights[-1], y) for y in after]
    closed = [y for span in ends if _is_closed(Box(left, span[0], right, span[1]), rulings) for y in span]
    return sorted({*heights, *closed, *(y for y in crossing if heights[0] < y < heights[-1])})


def _is_closed(box: Box, rulings: Rulings) -> bool:
    sides = rulings.plumb_across(Box(box.x0 - TOLERANCE, box.y0, box.x1 + TOLERANCE, box.y1))
    return bool(sides) and sides[0] <= box.x0 + TOLERANCE and sides[-1] >= box.x1 - TOLERANCE


def _band(box: Box, rulings: Rulings, index: RunIndex) -> Band:
    inner = Box(box.x0 + 2 * TOLERANCE, box.y0, box.x1 - 2 * TOLERANCE, box.y1)
    return Band(box, index.within(box), _is_closed(box, rulings), bool(rulings.plumb_across(inner)))


def _unbroken(bands: Sequence[Band], rulings: Rulings) -> Iterator[list[Band]]:
    frame: list[Band] = []
    has_columns = any(band.divided for band in bands)
    for number, band in enumerate(bands):
        is_notes = has_columns and not band.divided and len(baselines(band.runs)) > TITLE_LINES
        is_long = len(bands) >= ROWS_OF_A_LONG_TABLE and band.divided and len(band.runs) > 1
        is_row = (is_long and band.box.height <= TALLEST_PICTURE_ROW) or _is_row(band, rulings)
        # Shading closes a row too, so an open band is a gap only among ruled columns.
        neighbours = bands[max(number - 1, 0) : number + 2]
        is_open = (
            has_columns and not (band.closed or band.divided) and any(each.closed for each in neighbours)
        )
        if not (is_notes or is_open) and is_row and not _is_gap(band, neighbours, frame):
            frame.append(band)
        elif frame:
            yield frame
            frame = []
    if frame:
        yield frame


def _is_row(band: Band, rulings: Rulings) -> bool:
    if not band.runs:
        return band.box.height <= TALLEST_EMPTY_ROW
    size = usual_size(band.runs)
    if band.box.height <= TALLEST_TITLE_ROW * size:
        return True
    lines = baselines(band.runs)
    if not band.divided and (all(len(line) == 1 for line in lines) or any(run.angle for run in band.runs)):
        return False
    if band.box.height <= TALLEST_SPARSE_ROW * size:
        return True
    upright = [run.box.height for run in band.runs if run.angle == 90]
    if len(upright) > 2 and max(upright) > band.box.height / 2:
        return True
    return len(lines) * size >= LEAST_FILL * band.box.height and not _is_panel(band, size, rulings)


def _is_panel(band: Band, size: float, rulings: Rulings) -> bool:
    """Whether a tall band holds notes, drawings or whole tables, and not the body of one table."""
    if max(run.size for run in band.runs) > HEADING_RATIO * size:
        return True
    if len(band.runs) > PANEL_LINES and 2 * sum(map(is_prose, band.runs)) > len(band.runs):
        return True
    inner = band.box.grown(-2 * TOLERANCE)
    posts = rulings.plumb_in(inner)
    floating = (posts[:, 1] > inner.y0) & (posts[:, 2] < inner.y1) & (posts[:, 2] - posts[:, 1] > 4 * size)
    return int(floating.sum()) > 1


def _is_gap(band: Band, neighbours: Sequence[Band], frame: Sequence[Band]) -> bool:
    """Whether the band is the space between two tables of one width."""
    if band.divided:
        return False
    if not band.runs:
        return True
    lines = baselines(band.runs)
    if any(other.divided for other in neighbours):
        return len(lines) > TITLE_LINES or (not band.closed and bool(frame) and len(band.runs) == 1)
    is_lone = len(lines) == len(band.runs) and not band.closed
    return (
        is_lone
        and len(frame) > 1
        and band.box.height > HEADING_RATIO * median(row.box.height for row in frame)
    )
