"""Finds the columns and rows that white space alone sets apart."""

from bisect import bisect
from collections.abc import Sequence
from itertools import pairwise

from plancheck.layout.text import markers
from plancheck.layout.text.grid import names_columns
from plancheck.layout.text.runs import Run, baselines, usual_size

# In ems.
NARROWEST_GUTTER = 0.6
PROSE_WORDS = 7


def gutters(runs: Sequence[Run]) -> list[float]:
    """Where white space runs down between columns. A title or a merged heading may cross it."""
    rows = [row for row in baselines(runs) if len(row) > 1]
    if len(rows) < 2:
        return []
    if len(rows) > 2 and len(rows[0]) < len(rows[1]):
        rows = rows[1:]
    size = usual_size(runs)
    found = []
    spans = sorted((run.box.x0, run.box.x1) for row in rows for run in row)
    reach = spans[0][1]
    for start, end in spans:
        if start - reach >= NARROWEST_GUTTER * size:
            found.append(start - NARROWEST_GUTTER * size / 2)
        reach = max(reach, end)
    return found


def by_column(runs: Sequence[Run], sides: Sequence[float]) -> list[list[Run]]:
    columns: list[list[Run]] = [[] for _ in range(len(sides) + 1)]
    for run in runs:
        columns[bisect(sides, run.box.center[0])].append(run)
    return columns


def is_prose(run: Run) -> bool:
    return run.text.count(" ") + 1 >= PROSE_WORDS


def are_notes(runs: Sequence[Run], sides: Sequence[float]) -> bool:
    """Whether these columns are numbered notes, or running text set side by side."""
    if names_columns([run.text for run in baselines(runs)[0]]):
        return False
    columns = [column for column in by_column(runs, sides) if column]
    numbered = [2 * sum(map(_starts_item, column)) > len(column) for column in columns]
    prose = [3 * sum(map(is_prose, column)) > len(column) for column in columns]
    if any(marks and words for marks, words in zip(numbered, prose[1:], strict=False)):
        return True
    is_list = numbered[0] and len(columns) == 2
    return is_list or all(prose) or (sum(prose) > 1 and any(numbered))


def _starts_item(run: Run) -> bool:
    return markers.is_marker(run.text) or bool(markers.PUNCTUATED.fullmatch(run.text.split()[0]))


def row_breaks(runs: Sequence[Run], sides: Sequence[float]) -> list[float]:
    """The heights at which rows part. A line that leaves the leading column empty continues the row above."""
    lines = baselines(runs)
    filled = [{bisect(sides, run.box.center[0]) for run in line} for line in lines]
    leading = min((min(columns) for columns in filled[1:]), default=0)
    pitches = [lower[0].middle - upper[0].middle for upper, lower in pairwise(lines)]
    full = [pitch for pitch, columns in zip(pitches, filled[1:], strict=True) if len(columns) > 1]
    row_pitch = sorted(full)[len(full) // 2] if full else 0.0
    breaks = []
    for (upper, lower), columns, pitch in zip(pairwise(lines), filled[1:], pitches, strict=True):
        is_tight = pitch < 0.9 * row_pitch
        starts_row = (leading in columns and (len(columns) > 1 or not is_tight)) or len(columns) > 2
        if starts_row or (len(columns) > 1 and not is_tight):
            breaks.append((upper[0].middle + lower[0].middle) / 2)
    return breaks
