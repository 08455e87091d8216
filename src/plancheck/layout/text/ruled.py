"""Ruled and shaded tables. pdfplumber finds the cells among the edges of each frame."""

import re
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any

from plancheck.layout.text import columns
from plancheck.layout.text.frames import THINNEST_ROW, Band
from plancheck.layout.text.grid import Row, Slot
from plancheck.layout.text.rulings import TOLERANCE, Rulings
from plancheck.layout.text.runs import Run, baselines, usual_size
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet

# Where it lies, its start and its end.
Line = tuple[float, float, float]

# More cells than this between two rules is hatching.
MOST_CELLS_IN_A_BAND = 2500
MOST_COLUMNS = 80
LEAST_FILLED_SHARE = 0.12
WELL_FILLED_SHARE = 0.7
WORD = re.compile("[A-Za-z]{3}")
MOST_CROSSED_SHARE = 0.25
# In ems.
NARROWEST_COLUMN = 0.8


def ruled_grid(frame: Sequence[Band], rulings: Rulings, sheet: Sheet) -> list[Row] | None:
    """The frame's cells with their words, if it is a table."""
    runs = [run for band in frame for run in band.runs]
    inferred: list[float] = []
    if not any(band.divided for band in frame):
        inferred = columns.gutters(runs)
        if len(frame) < 2 or not inferred or columns.are_notes(runs, inferred):
            return None
    narrowest = max(NARROWEST_COLUMN * usual_size(runs), THINNEST_ROW)
    boxes = [box for band in frame for box in _cells(band, rulings, inferred, len(frame))]
    sides = _snapped((side for box in boxes for side in (box.x0, box.x1)), narrowest)
    heights = _snapped((height for box in boxes for height in (box.y0, box.y1)), THINNEST_ROW)
    if len(sides) < 3 or len(heights) < 3:
        return None
    if len(sides) > MOST_COLUMNS:
        return None
    rows = _grid(boxes, sides, heights)
    crossed = 0
    for run in runs:
        row = rows[_place(heights, run.middle)]
        parts = _parted(run, row, sides, sheet)
        for part in parts:
            slot = row[_place(sides, part.box.center[0])]
            slot.runs.append(part)
            crossed += not slot.box.grown(run.size / 2).contains(part.box)
    return rows if crossed <= MOST_CROSSED_SHARE * len(runs) and _is_tabular(rows) else None


def _cells(band: Band, rulings: Rulings, inferred: Sequence[float], band_count: int) -> list[Box]:
    box = band.box
    inner = box.grown(-TOLERANCE) if box.height > 2 * TOLERANCE else box
    plumb: list[Line] = [
        (x, max(y0, box.y0), min(y1, box.y1)) for x, y0, y1 in rulings.plumb_in(inner).tolist()
    ]
    level: list[Line] = [
        (y, max(x0, box.x0), min(x1, box.x1)) for y, x0, x1 in rulings.level_in(inner).tolist()
    ]
    if len(band.runs) > 1:
        clear = [x for x in inferred if not any(run.box.x0 < x < run.box.x1 for run in band.runs)]
        plumb += [(x, box.y0, box.y1) for x in clear]
    walls = sorted(x for x, top, bottom in plumb if bottom - top >= box.height - 2 * TOLERANCE)
    # A rule runs from wall to wall; an underline or a symbol's stroke does not.
    posts = [box.x0, *(x for x, _, _ in plumb), box.x1]
    level = [line for line in level if _meets(line, posts) and _meets_either(line, [box.x0, *walls, box.x1])]
    if not level:
        heights = [box.y0, *_unruled_rows(band, walls, band_count), box.y1]
        sides = [box.x0, *walls, box.x1]
        return [Box(x0, y0, x1, y1) for y0, y1 in pairwise(heights) for x0, x1 in pairwise(sides)]
    if len(level) * len(plumb) > MOST_CELLS_IN_A_BAND:
        return [box]
    level += [(box.y0, box.x0, box.x1), (box.y1, box.x0, box.x1)]
    plumb += [(box.x0, box.y0, box.y1), (box.x1, box.y0, box.y1)]
    return _merged_cells(level, plumb)


def _meets(line: Line, posts: Sequence[float]) -> bool:
    return all(any(abs(end - post) <= TOLERANCE for post in posts) for end in line[1:])


def _meets_either(line: Line, posts: Sequence[float]) -> bool:
    return any(abs(end - post) <= TOLERANCE for post in posts for end in line[1:])


def _merged_cells(level: Sequence[Line], plumb: Sequence[Line]) -> list[Box]:
    """The cells of a band in which some span several rows or columns."""
    from pdfplumber import table

    def edge(orientation: str, x0: float, top: float, x1: float, bottom: float) -> dict[str, Any]:
        place = {"x0": x0, "x1": x1, "top": top, "bottom": bottom, "width": x1 - x0, "height": bottom - top}
        return {"orientation": orientation, **place}

    edges = [edge("h", x0, y, x1, y) for y, x0, x1 in level] + [
        edge("v", x, y0, x, y1) for x, y0, y1 in plumb
    ]
    merged = table.merge_edges(edges, TOLERANCE, TOLERANCE, TOLERANCE, TOLERANCE)
    return [
        Box(*cell)
        for cell in table.intersections_to_cells(table.edges_to_intersections(merged, TOLERANCE, TOLERANCE))
    ]


def _unruled_rows(band: Band, walls: Sequence[float], band_count: int) -> list[float]:
    """Where rows part in a body that has no rule between them. Wrapped cells are not rows."""
    if len(band.runs) < 4 or not walls:
        return []
    filled = [{bisect(walls, run.box.center[0]) for run in line} for line in baselines(band.runs)]
    leading = min(min(line) for line in filled)
    full = sum(leading in line and len(line) > 1 for line in filled)
    is_body = full >= 4 or (band_count <= 3 and full >= 2 and any(map(_has_digit, band.runs)))
    return columns.row_breaks(band.runs, walls) if is_body else []


def _has_digit(run: Run) -> bool:
    return any(character.isdigit() for character in run.text)


def _snapped(places: Iterable[float], least_gap: float) -> list[float]:
    kept: list[float] = []
    for place in sorted(set(places)):
        if not kept or place - kept[-1] >= least_gap:
            kept.append(place)
    return kept


def _place(edges: Sequence[float], position: float) -> int:
    return min(max(bisect(edges, position) - 1, 0), len(edges) - 2)


def _grid(boxes: Sequence[Box], sides: Sequence[float], heights: Sequence[float]) -> list[Row]:
    across = [(left + right) / 2 for left, right in pairwise(sides)]
    down = [(top + bottom) / 2 for top, bottom in pairwise(heights)]
    slots = {}
    for box in boxes:
        slot = Slot(box)
        for row in range(bisect(down, box.y0), bisect(down, box.y1)):
            for column in range(bisect(across, box.x0), bisect(across, box.x1)):
                slots[row, column] = slot
    return [
        [
            slots.get((row, column)) or Slot(Box(x0, y0, x1, y1))
            for column, (x0, x1) in enumerate(pairwise(sides))
        ]
        for row, (y0, y1) in enumerate(pairwise(heights))
    ]


def _parted(run: Run, row: Row, sides: Sequence[float], sheet: Sheet) -> list[Run]:
    """A line that the reader ran across a rule, parted between its cells."""
    words = sheet.lines[run.lines[0]].words
    if run.angle or not words or row[_place(sides, run.box.x0 + 1)] is row[_place(sides, run.box.x1 - 1)]:
        return [run]

    def parts() -> Iterator[Run]:
        for _, group in groupby(words, key=lambda word: row[_place(sides, word.box.center[0])]):
            some = list(group)
            yield replace(
                run, text=" ".join(word.text for word in some), box=Box.around(word.box for word in some)
            )

    return list(parts())


def _is_tabular(rows: Sequence[Row]) -> bool:
    """Whether the words fill the cells as a table's do, and not as the labels of a drawing."""
    worded = [set(row) for row in rows if row[0] is not row[-1] and any(slot.runs for slot in row)]
    filled = [sum(bool(slot.runs) for slot in row) for row in worded]
    if not worded or sum(filled) < LEAST_FILLED_SHARE * sum(map(len, worded)):
        return False
    if 3 * max(map(len, worded)) < 2 * len(rows[0]) and len(worded) < 6:
        return False
    has_names = any(
        2 * sum(bool(WORD.search(slot.text)) for slot in set(column)) > len(worded)
        for column in zip(*rows, strict=True)
    )
    if not has_names and sum(filled) < WELL_FILLED_SHARE * sum(map(len, worded)):
        return False
    is_legend = len(worded) > 1 and len(rows[0]) <= 3 and 2 * len(worded) > len(rows)
    is_titled = rows[0][0] is rows[0][-1] and bool(rows[0][0].runs)
    return sum(count > 1 for count in filled) >= (1 if is_titled else 2) or is_legend
