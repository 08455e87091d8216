"""Finds a sheet's tables, ruled first and then unruled among the words that are left."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from plancheck.layout.text import markers
from plancheck.layout.text.frames import Band, find_frames
from plancheck.layout.text.grid import read_grid
from plancheck.layout.text.ruled import ruled_grid
from plancheck.layout.text.rulings import TOLERANCE, Rulings
from plancheck.layout.text.runs import Run, RunIndex, baselines, usual_size
from plancheck.layout.text.unruled import unruled_grids
from plancheck.model.geometry import POINTS_PER_INCH, Box
from plancheck.model.sheet import Sheet, TextLine
from plancheck.model.text_layout import Table

# How far above its table a title may stand, in ems of the title and at most in points.
TITLE_GAP = 2.4
TITLE_REACH = 70.0
TITLE_WORDS = 16
# Legal paper is 14 in long, and the smallest usual plan sheet (A3) 16.5 in.
LONGEST_OFFICE_PAPER = 15 * POINTS_PER_INCH
SLANTED = (30, 90)
# In ems.
TALL_BAND = 10.0
LONG_SLANT = 3.0
SHORTEST_BRANCH = 2.0


def find_tables(
    sheet: Sheet, runs: Sequence[Run], rulings: Rulings, number: Box | None
) -> tuple[list[Table], list[Run]]:
    """The tables, and the runs that are in none. The frame around the sheet's `number` is no table."""
    # Upright headings of a matrix belong to cells too, so every run is placed by its box on the sheet.
    index = RunIndex(replace(run, box=sheet.lines[run.lines[0]].box) if run.angle else run for run in runs)
    tables: list[Table] = []
    taken: set[int] = set()
    for frame in find_frames(rulings, index):
        lines = {run.lines[0] for band in frame for run in band.runs}
        if not taken.isdisjoint(lines) or _holds(frame, number):
            continue
        if _is_diagram(frame, sheet) or 2 * sum(_has_branch(band, rulings) for band in frame) > len(frame):
            continue
        grid = ruled_grid(frame, rulings, sheet)
        if grid and (found := read_grid(grid, sheet)):
            tables += found
            taken |= lines
    left = [run for run in runs if not run.angle and run.lines[0] not in taken]
    for grid in unruled_grids(left, rulings, max(sheet.width, sheet.height) <= LONGEST_OFFICE_PAPER):
        tables += read_grid(grid, sheet)
        taken |= {run.lines[0] for row in grid for slot in row for run in slot.runs}
    free = [run for run in runs if run.lines[0] not in taken]
    turned = [sheet.lines[run.lines[0]] for run in free if SLANTED[0] <= run.angle <= SLANTED[1]]
    tables = [_under_slanted_headings(table, turned) for table in tables]
    level = RunIndex(run for run in free if not run.angle)
    titled = [
        table if table.title else replace(table, title=_title_above(table.box, level)) for table in tables
    ]
    return sorted(titled, key=lambda table: (round(table.box.x0 / TITLE_REACH), table.box.y0)), free


def _under_slanted_headings(table: Table, turned: Sequence[TextLine]) -> Table:
    """A matrix whose columns are named by lines that rise from its top edge."""
    near = [line for line in turned if abs(line.box.y1 - table.box.y0) <= 2 * line.size_pt]
    if len(near) < 3 or not table.rows:
        return table
    names = [
        " ".join(line.text for line in near if cell.box.x0 <= line.box.x0 + line.size_pt / 2 < cell.box.x1)
        for cell in table.rows[0]
    ]
    if 2 * sum(map(bool, names)) < len(names):
        return table
    header = table.header or ("",) * len(names)
    return replace(table, header=tuple(name or old for name, old in zip(names, header, strict=True)))


def _is_diagram(frame: Sequence[Band], sheet: Sheet) -> bool:
    """The floor lines of a riser stack like rules, but long slanted lines run between them."""
    for band in frame:
        size = usual_size(band.runs) if band.runs else band.box.height
        if band.box.height > TALL_BAND * size and not band.closed:
            ends = sheet.linework.take(sheet.linework.inside(band.box)).segments
            slant = np.abs(ends[:, 2:] - ends[:, :2]).min(axis=1)
            if np.count_nonzero(slant > LONG_SLANT * size) > 1:
                return True
    return False


def _has_branch(band: Band, rulings: Rulings) -> bool:
    """Whether a line leaves a plumb one and stops short, as a riser's cable does and no table's rule."""
    if band.closed or not band.runs or band.box.height <= 4 * TOLERANCE:
        return False
    box, inner = band.box, band.box.grown(-2 * TOLERANCE)
    level, plumb = rulings.level_in(inner), rulings.plumb_in(inner)
    trunks = plumb[(plumb[:, 1] <= box.y0 + TOLERANCE) | (plumb[:, 2] >= box.y1 - TOLERANCE), 0]
    ends = level[level[:, 2] - level[:, 1] > SHORTEST_BRANCH * usual_size(band.runs), 1:]
    on_trunk = (np.abs(ends[:, :, None] - trunks) <= TOLERANCE).any(axis=2)
    stops_short = ~on_trunk & (ends > inner.x0) & (ends < inner.x1)
    return bool(np.any(on_trunk & stops_short[:, ::-1]))


def _holds(frame: Sequence[Band], box: Box | None) -> bool:
    return box is not None and any(band.box.holds(box) for band in frame)


def _title_above(box: Box, index: RunIndex) -> str:
    """The heading over a table. It stays a paragraph as well."""
    window = Box(box.x0 - TITLE_REACH / 2, box.y0 - TITLE_REACH, box.x1 + TITLE_REACH, box.y0)
    above = [run for run in index.within(window) if run.box.x0 < box.x1 and run.box.x1 > box.x0]
    lines = baselines(above)
    if not lines or box.y0 - lines[-1][0].box.y1 > TITLE_GAP * lines[-1][0].size:
        return ""
    nearest = lines[-1]
    if len(lines) > 1 and not nearest[0].bold:
        # A line of explanation may stand between the title and the table.
        higher = lines[-2][0]
        if higher.size > nearest[0].size * 1.1 and nearest[0].box.y0 - higher.box.y1 <= higher.size:
            nearest = lines[-2]
        elif higher.same_size(nearest[0]) and nearest[0].box.y0 - higher.box.y1 <= higher.size * 0.7:
            return ""
    text = " ".join(run.text for run in nearest)
    is_note = markers.is_marker(nearest[0].text) or bool(re.search(r"[a-z]{4}\.$", text, re.I))
    return "" if len(text.split()) > TITLE_WORDS or (is_note and not nearest[0].bold) else text.rstrip(":")
