"""Options with a box beside them, typed or drawn. One that is not ticked says nothing."""

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import Paragraph

OPTION_WORDS = 8
BOX_SIDES_PT = (5, 30)
# From a box to its label, and how far a tick may overshoot its box, in sides of the box.
LABEL_GAP = 1.5
TICK_OVERSHOOT = 0.6
SAME_PT = 1.0
WHITE = 0xFFFFFF

_EMPTY = r"[☐□❏◻]|\[[\s_]{0,3}\]|\(\s{1,3}\)(?![\s_]*[\d_-])"
_TICKED = re.compile(r"[☒☑■⊠✓✔]|\[\s?[x✓✔]\s?\]|\(\s?x\s?\)", re.I)
_TYPED_BOX = re.compile(f"({_EMPTY}|{_TICKED.pattern})", re.I)


def has_tick(text: str) -> bool:
    return bool(_TICKED.search(text))


def ticked_only(text: str, among_ticks: bool) -> str:
    """The text without its unticked options. A lone empty box is a bullet, unless others are ticked."""
    lead, *rest = _TYPED_BOX.split(text)
    boxes, labels = rest[::2], rest[1::2]
    if all(map(has_tick, boxes)) or (len(boxes) == 1 and not among_ticks):
        return text
    if not labels[-1].strip(" .;"):
        # The boxes follow their labels: "Generator: yes [ ] no [x]".
        question, colon, first = lead.rpartition(":")
        lead, labels = question + colon, [first, *labels[:-1]]
    chosen = [label.strip(" ,;/") for box, label in zip(boxes, labels, strict=True) if has_tick(box)]
    return f"{lead.strip()} {'; '.join(chosen)}".strip() if chosen else ""


def unticked_labels(sheet: Sheet, paragraphs: Sequence[Paragraph]) -> set[Box]:
    """Where labels stand beside an empty drawn box that is one of a row or column of like boxes."""
    squares = _squares(sheet)
    if len(squares) < 2:
        return set()
    x0, y0, x1, y1 = sheet.linework.boxes[squares].T
    middles, reach = (y0 + y1) / 2, x1 + LABEL_GAP * (x1 - x0)
    options: list[tuple[Box, int]] = []
    for label in (each.box for each in paragraphs if len(each.text.split()) <= OPTION_WORDS):
        beside = (x1 <= label.x0) & (label.x0 <= reach) & (label.y0 <= middles) & (middles <= label.y1)
        options += [(label, int(path)) for path in squares[beside][:1]]
    corners = sheet.linework.boxes[[path for _, path in options]]
    sides = corners[:, 2] - corners[:, 0]
    unticked = set()
    for number, (label, path) in enumerate(options):
        in_line = (abs(corners[:, :2] - corners[number, :2]) < SAME_PT).any(axis=1)
        if (in_line & (abs(sides - sides[number]) < SAME_PT)).sum() > 1 and _is_empty(sheet, path):
            unticked.add(label)
    return unticked


def _squares(sheet: Sheet) -> NDArray[np.intp]:
    linework = sheet.linework
    widths, heights = (linework.boxes[:, 2:] - linework.boxes[:, :2]).T
    fits = (BOX_SIDES_PT[0] <= widths) & (widths <= BOX_SIDES_PT[1]) & (abs(widths - heights) < SAME_PT)
    paths = np.flatnonzero(fits & (np.diff(linework.starts) == 4))
    first_sides = linework.segments[linework.starts[paths]]
    is_upright = abs(first_sides[:, 2:] - first_sides[:, :2]).min(axis=1) < SAME_PT
    return paths[np.flatnonzero(is_upright)]


def _is_empty(sheet: Sheet, path: int) -> bool:
    linework = sheet.linework
    box = Box(*map(float, linework.boxes[path]))
    if linework.fill[path] not in (NO_PAINT, WHITE):
        return False
    if len(linework.inside(box.grown(TICK_OVERSHOOT * box.width))) > 1:
        return False
    return not any(box.holds(line.box) for line in sheet.lines)
