"""Tables without rules: short texts that line up both across and down."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise

from plancheck.layout.text import columns, markers
from plancheck.layout.text.grid import Row, Slot, heads_blocks, names_columns
from plancheck.layout.text.rulings import Rulings
from plancheck.layout.text.runs import (
    Run,
    RunIndex,
    baselines,
    lower_neighbours,
    right_neighbours,
    usual_size,
)
from plancheck.model.geometry import Box

# In ems.
WIDEST_GUTTER = 28.0
WIDEST_GUTTER_ON_PAPER = 45.0
HEADER_GUTTER = 12.0
ROW_PITCH = 4.0
WRAP_PITCH = 1.5
HEADING_RATIO = 1.1
# Fewer rows than this are a table only under a header, or as labels with colons.
ROWS_THAT_PROVE_A_TABLE = 5


def unruled_grids(runs: Sequence[Run], rulings: Rulings, is_paper: bool) -> Iterator[list[Row]]:
    """`is_paper` tells an office page, on which no drawing's labels line up by chance."""
    right = right_neighbours(runs, WIDEST_GUTTER_ON_PAPER if is_paper else WIDEST_GUTTER)
    index = RunIndex(runs)
    used: set[Run] = set()
    for group in _lattices(right, lower_neighbours(runs, ROW_PITCH), rulings):
        if used.isdisjoint(group):
            members = [run for run in _completed(group, right, index) if run not in used]
            for part in _under_own_headings(members, index):
                sides = columns.gutters(part)
                if sides and not columns.are_notes(part, sides):
                    rows = _grid(part, sides)
                    if _is_table(rows, is_paper):
                        used.update(part)
                        yield rows


def _under_own_headings(runs: list[Run], index: RunIndex) -> list[list[Run]]:
    """Neighbouring tables whose rows happen to line up, parted where each one's heading starts."""
    sides = columns.gutters(runs)
    if len(sides) < 3:
        return [runs]
    box, size = Box.around(run.box for run in runs), usual_size(runs)
    above = baselines(index.within(Box(box.x0, box.y0 - ROW_PITCH * size, box.x1, box.y0)))
    headings = above[-1] if above else []
    stand_out = all(run.size > HEADING_RATIO * size or run.text.endswith(":") for run in headings)
    if len(headings) < 2 or not stand_out:
        return [runs]
    starts = [bisect(sides, run.box.x0 + size) for run in headings]
    if starts[0] or any(end - start < 2 for start, end in pairwise([*starts, len(sides) + 1])):
        return [runs]
    return columns.by_column(runs, [sides[start - 1] for start in starts[1:]])


def _lattices(right: dict[Run, Run], below: dict[Run, Run], rulings: Rulings) -> list[set[Run]]:
    """Groups of runs that stand at the corners of aligned rectangles, the largest first."""
    groups: dict[Run, set[Run]] = {}
    for first, second in right.items():
        third = _next_row(first, below, right)
        fourth = right.get(third) if third else None
        if third and fourth and _is_rectangle(first, second, third, fourth, rulings):
            corners = [groups.get(run) or {run} for run in (first, second, third, fourth)]
            largest = max(corners, key=len)
            for group in corners:
                if group is not largest or len(group) == 1:
                    largest |= group
                    groups.update(dict.fromkeys(group, largest))
    return sorted({id(group): group for group in groups.values()}.values(), key=len, reverse=True)


def _next_row(run: Run, below: dict[Run, Run], right: dict[Run, Run]) -> Run | None:
    """The run under this one, past the wrapped lines of its own cell."""
    lower = below.get(run)
    if lower and lower not in right and lower.middle - run.middle <= WRAP_PITCH * run.size:
        return below.get(lower)
    return lower


def _is_rectangle(first: Run, second: Run, third: Run, fourth: Run, rulings: Rulings) -> bool:
    if not (first.alignment(third) and second.alignment(fourth) and first.same_size(second)):
        return False
    if (
        columns.is_prose(first)
        and columns.is_prose(third)
        and (columns.is_prose(second) or len(first.text) > 60)
    ):
        return False
    if columns.is_prose(first) and markers.is_marker(second.text):
        return False
    if any(_is_item(run) for run in (second, fourth)):
        return False
    if not (third.same_size(fourth) and third.size * 1.4 >= first.size >= third.size / 1.2):
        return False
    # A wall, or the side of a panel, parts them.
    return not rulings.plumb_across(Box(first.box.x1, first.middle, second.box.x0, third.middle))


def _is_item(run: Run) -> bool:
    """Whether it starts a numbered note. A lone dash is an empty cell."""
    starts = run.text != "-" and bool(markers.PUNCTUATED.fullmatch(run.text.split()[0]))
    return starts and (" " not in run.text or columns.is_prose(run))


def _completed(group: set[Run], right: dict[Run, Run], index: RunIndex) -> list[Run]:
    """The lattice with what it skips: wrapped lines, and the headings of sparse or wordless columns."""
    lines = baselines(group)
    size = usual_size(group)
    box = Box.around(run.box for run in group)
    head = lines[0]
    if names_columns([run.text for run in head]) or head[0].bold:
        while (after := right.get(head[-1])) and after.box.x0 - head[-1].box.x1 <= HEADER_GUTTER * size:
            if columns.is_prose(after) or not after.same_size(head[0]):
                break
            head.append(after)
        before = index.within(Box(box.x0 - HEADER_GUTTER * size, head[0].box.y0, box.x0, head[0].box.y1))
        head += [run for run in before if re.fullmatch(r"sym(bol|\.)?s?", run.text, re.I)]
        box = Box.around([box, *(run.box for run in head)])
    members = index.within(box)
    tail = index.within(Box(box.x0, box.y1, box.x1, lines[-1][0].middle + WRAP_PITCH * size))
    return members + [run for run in tail if run.alignment(lines[-1][-1]) == "left"]


def _grid(runs: Sequence[Run], gutters: Sequence[float]) -> list[Row]:
    box = Box.around(run.box for run in runs).grown(usual_size(runs) / 4)
    breaks = columns.row_breaks(runs, gutters)
    rows = [
        [Slot(Box(x0, y0, x1, y1)) for x0, x1 in pairwise([box.x0, *gutters, box.x1])]
        for y0, y1 in pairwise([box.y0, *breaks, box.y1])
    ]
    for run in runs:
        rows[bisect(breaks, run.middle)][bisect(gutters, run.box.center[0])].runs.append(run)
    return rows


def _is_table(rows: Sequence[Row], is_paper: bool) -> bool:
    texts = [[slot.text for slot in row] for row in rows]
    if len(rows) < 2 or heads_blocks(texts[0], texts[1]):
        return False
    if names_columns(texts[0]) and len({re.sub(r"\d+", "", text) for text in texts[0]}) == len(texts[0]):
        return True
    if len(rows) > 2 and all(row[0].endswith(":") for row in texts if row[0]):
        return not any(row[1].endswith(":") for row in texts)
    # The labels of like things, such as rooms or devices, repeat across; a table's cells repeat down.
    alike = sum(len({re.sub(r"\d+", "0", text) for text in row if text}) == 1 for row in texts)
    has_bold_header = len(rows) > 2 and all(run.bold for slot in rows[0] for run in slot.runs)
    gives_values = len(rows) > (1 if is_paper else 2) and 2 * sum(map(_gives_value, texts)) > len(rows)
    is_proven = len(rows) >= (3 if is_paper else ROWS_THAT_PROVE_A_TABLE) or has_bold_header or gives_values
    return is_proven and 3 * alike < len(rows)


def _gives_value(row: Sequence[str]) -> bool:
    return bool(re.fullmatch(r"[A-Za-z]\D+", row[0]) and re.search(r"\d", row[1]))
