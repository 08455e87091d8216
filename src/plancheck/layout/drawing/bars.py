"""Scale bars, and the scale that each one measures."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from plancheck.layout.drawing.placing import (
    WHITE,
    Lettering,
    Rows,
    box_around,
    quarter_turns,
    segment_boxes,
    upright,
    upright_rows,
)
from plancheck.layout.drawing.scales import INCHES_PER, folded, is_metric, unit_of
from plancheck.model.drawing_layout import Mark, Scale
from plancheck.model.geometry import POINTS_PER_INCH, Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import Sheet, TextLine, Word

# In points.
SHORTEST_BAR = 30.0
LONGEST_BAR = 900.0
# In heights of the labels' lettering.
BAR_REACH = 2.6
ROW_SPREAD = 4.2
LABEL_SLACK = 0.9
MOST_ZEROS = 40
LEAST_RATIO = 2.2

_FIGURE = re.compile(
    r"(\d{1,3}(?:,\d{3})+|\d{1,6}(?:\.\d{1,3})?|\.\d{1,3}) ?(?:(')-? ?0\"|([A-Z]{1,6}\.?|['\"]))?"
)
_HAS_ZERO = re.compile(r"^(?:[\d.'’\"]+ )*[0O](?:\.0+)?(?![\d.,/])\W{0,5}(?:FT|M+|ft|m+)?(?:$| |0\")")
_WHOLE_FEET = re.compile(r"\d{1,3} ?['’′]")
_UNIT_WORD = re.compile(r"(?<![A-Z])(FEET|FT|(?:KILO)?MET(?:ER|RE)S|[KM]M|MILES|INCHES|M$)(?![A-Z])")
_BAR_TITLE = re.compile(r"GRAPHIC(?:AL)? SCALE|BAR SCALE|SCALE BAR|SCALE IN [FM]|SCALE OF [FM]")


@dataclass(frozen=True)
class _Label:
    value: float
    unit: str | None
    # Turned so that the bar lies level.
    box: Box
    size: float
    turns: int


def find_scale_bars(sheet: Sheet, lettering: Lettering, scales: Sequence[Scale]) -> list[Mark]:
    zeros = [line.box for line in sheet.lines if _HAS_ZERO.search(line.text)][: MOST_ZEROS * 4]
    near = {id(line): line for box in zeros for line in lettering.in_line_with(box, LONGEST_BAR, ROW_SPREAD)}
    labels = [label for line in near.values() for label in _labels(line)]
    bars: list[Mark] = []
    rows = [_graduations(label, labels) for label in labels if label.value == 0][:MOST_ZEROS]
    rows += _rows_without_zero(lettering, scales)
    for row in rows:
        bar = _labelled_bar(row, sheet, lettering, scales) if len(row) > 1 else None
        if bar and not any(bar.box.overlap(other.box) for other in bars):
            bars.append(bar)
    titles = [
        line.box
        for line in sheet.lines
        if "SCALE" in line.text.upper() and _BAR_TITLE.search(line.text.upper())
    ]
    for anchor in [*titles, *(scale.box for scale in scales if scale.ratio)]:
        box = _chequered_bar(anchor, sheet.linework)
        if box and not any(box.touches(other.box) for other in bars):
            bars.append(Mark("scale-bar", box))
    return bars


def _labels(line: TextLine) -> list[_Label]:
    """The line's figures, if it holds little else."""
    if line.text[:1] not in "0123456789.Oo" or len(line.text) > 60:
        return []
    words = line.words or (Word(line.text, line.box),)
    turns = quarter_turns(line)
    labels = []
    for word in words:
        text = folded(word.text)
        match = _FIGURE.fullmatch(text.replace("O", "0") if line.source == "ocr" else text)
        unit = unit_of(match[2] or match[3] or "") if match else None
        if match and (unit or not match[3]):
            value = float(match[1].replace(",", ""))
            labels.append(_Label(value, unit, upright(word.box, turns), line.size_pt, turns))
    return labels if 2 * len(labels) >= len(words) else []


def _graduations(zero: _Label, labels: Sequence[_Label]) -> list[_Label]:
    """The zero and the most labels whose distance from it is in step with their value."""
    x, y = zero.box.center
    row = [
        label
        for label in labels
        if label.value
        and label.turns == zero.turns
        and abs(label.box.center[1] - y) < ROW_SPREAD * zero.size
        and abs(label.box.center[0] - x) < LONGEST_BAR
        and 0.7 < label.size / zero.size < 1.4
    ]
    best: list[_Label] = []
    for last in sorted(row, key=lambda label: abs(label.box.center[0] - x))[:16]:
        span = last.box.center[0] - x
        if span < SHORTEST_BAR:
            continue
        between = [label for label in row if -span * 1.05 <= label.box.center[0] - x <= span]
        fitting = [
            label
            for label in between
            if abs(abs(label.box.center[0] - x) - label.value * span / last.value)
            < LABEL_SLACK * zero.size + 0.02 * span
        ]
        if len(fitting) > len(best) and len(fitting) >= 0.6 * len(between):
            best = fitting
    return sorted([zero, *best], key=lambda label: label.box.center[0])


def _rows_without_zero(lettering: Lettering, scales: Sequence[Scale]) -> list[list[_Label]]:
    """Graduations whose zero is left out or was not read: beside a stated scale, or in growing steps."""
    rows = []
    for box in (scale.box for scale in scales if scale.ratio):
        near = lettering.touching(box.grown(ROW_SPREAD * min(box.width, box.height) + SHORTEST_BAR))
        rows.append(_with_zero_added(near))
    in_feet = Lettering([line for line in lettering.lines if _WHOLE_FEET.fullmatch(line.text)])
    for line in in_feet.lines[:MOST_ZEROS]:
        row = _with_zero_added(in_feet.touching(line.box._replace(x1=line.box.x1 + LONGEST_BAR / 2)))
        rows += [row] if row and np.ptp(np.diff([label.value for label in row])) > 0 else []
    return rows


def _with_zero_added(lines: Sequence[TextLine]) -> list[_Label]:
    labels = sorted((label for line in lines for label in _labels(line)), key=lambda label: label.value)
    if len(labels) < 3 or not 0 < labels[0].value < labels[-1].value:
        return []
    first, last = labels[0], labels[-1]
    shift = first.value * (last.box.center[0] - first.box.center[0]) / (last.value - first.value)
    place = first.box._replace(x0=first.box.x0 - shift, x1=first.box.x1 - shift)
    row = _graduations(replace(first, value=0, box=place), labels)
    return row if len(row) > 3 else []


def _labelled_bar(
    row: list[_Label], sheet: Sheet, lettering: Lettering, scales: Sequence[Scale]
) -> Mark | None:
    size, turns = row[0].size, row[0].turns
    labels = Box.around(label.box for label in row)
    reach = Box(
        labels.x0 - size, labels.y0 - BAR_REACH * size, labels.x1 + size, labels.y1 + BAR_REACH * size
    )
    ink = upright_rows(segment_boxes(sheet.linework, upright(reach, -turns)), turns)
    ends = row[0].box.center[0], row[-1].box.center[0]
    body = _body(ink, ends, reach, size) or _ticks_alone(ink, row)
    words = " ".join(folded(line.text) for line in lettering.touching(upright(reach.grown(2 * size), -turns)))
    pictured = any(upright(each.box, turns).contains(labels) for each in sheet.pictures) or sheet.scanned
    steps = np.diff([label.value for label in row])
    if body is None and not (pictured and len(row) > 2 and ("SCALE" in words or np.ptp(steps) > 0)):
        return None
    unit = row[-1].unit or next((label.unit for label in row if label.unit), None) or _unit_named(words)
    if not (
        unit or "SCALE" in words or (len(row) > 3 and np.ptp(steps) > 0) or _is_chequered(reach, turns, sheet)
    ):
        return None
    if len(row) == 2 and not unit:
        return None
    box = upright(Box.around([labels, body or labels]), -turns)
    if unit is None and scales:
        stated = min(scales, key=lambda scale: (not scale.ratio, scale.box.gap(box)))
        unit = "ft" if stated.ratio and not is_metric(stated) else None
    ratio = _measure(row, ink, unit) if unit else None
    # "This bar is one inch long" checks the print, and is no scale of the drawing.
    return None if ratio and ratio < LEAST_RATIO else Mark("scale-bar", box, ratio)


def _unit_named(words: str) -> str | None:
    match = _UNIT_WORD.search(words)
    return unit_of(match[1]) if match else None


def _body(ink: Rows, ends: tuple[float, float], reach: Box, size: float) -> Box | None:
    """The bar itself: level lines from the first label to the last. A chart's axis has a tall line too."""
    wide, high = ink[:, 2] - ink[:, 0], ink[:, 3] - ink[:, 1]
    slack = 2.5 * size
    inside = (ink[:, 0] > ends[0] - slack - (ends[1] - ends[0]) / 2) & (ink[:, 2] < ends[1] + slack)
    level = ink[inside & (high < 0.15 * wide + 0.2)]
    places = np.linspace(ends[0], ends[1], 20)[:, None]
    covered = ((level[:, 0] <= places) & (places <= level[:, 2])).any(axis=1).mean()
    if covered < 0.7:
        return None
    body = box_around(level)
    on_bar = (ink[:, 0] > ends[0] - size / 2) & (ink[:, 2] < ends[1] + size / 2)
    base = level[np.argmax(level[:, 2] - level[:, 0]), 1]
    tall = on_bar & (wide < 1) & (high > reach.height + size) & (np.abs(ink[:, 3] - base) < 0.8 * size)
    return None if tall.any() else body


def _ticks_alone(ink: Rows, row: list[_Label]) -> Box | None:
    """A bar with no line along it: a short tick at each label, and little else."""
    size = row[0].size
    high = ink[:, 3] - ink[:, 1]
    ticks = ink[(ink[:, 2] - ink[:, 0] < 0.3) & (high > size / 4) & (high < 2 * size)]
    at_label = np.abs(ticks[:, :1] - [label.box.center[0] for label in row]) < size / 2
    is_bar = len(row) > 2 and at_label.any(axis=0).all() and 2 * len(ticks) > len(ink)
    return box_around(ticks) if is_bar else None


def _measure(row: list[_Label], ink: Rows, unit: str) -> float | None:
    """Measures between the ticks at the zero and at the last label, or else between those labels."""
    ticks = ink[(ink[:, 2] - ink[:, 0] < 0.3) & (ink[:, 3] - ink[:, 1] > 0.5), 0]
    # A stepped line ends with no tick, and a last label with its unit stands off its tick.
    level = ink[(ink[:, 3] - ink[:, 1] < 0.3) & (ink[:, 2] - ink[:, 0] > row[0].size)]
    end = float(level[:, 2].max(initial=-np.inf))

    def place(label: _Label) -> float:
        x = label.box.center[0]
        near = ticks[np.abs(ticks - x) < label.box.width / 2 + label.size / 3]
        if len(near):
            return float(near[np.argmin(np.abs(near - x))])
        return end if 0 < end - x < label.box.width / 2 + label.size else x

    span = place(row[-1]) - place(next(label for label in row if label.value == 0))
    return row[-1].value * INCHES_PER[unit] * POINTS_PER_INCH / span if span > 0 else None


def _is_chequered(reach: Box, turns: int, sheet: Sheet) -> bool:
    return _blocks_in_a_row(sheet.linework, upright(reach, -turns), turns, least=2) is not None


def _chequered_bar(anchor: Box, work: Linework) -> Box | None:
    """A bar of black and white blocks beside the words of a scale, however it is labelled."""
    turns = int(anchor.height > anchor.width)
    box = upright(anchor, turns)
    across, down = max(box.width, 18 * box.height), 4 * box.height
    reach = Box(box.x0 - across, box.y0 - down, box.x1 + across, box.y1 + down)
    return _blocks_in_a_row(work, upright(reach, -turns), turns, least=3)


def _blocks_in_a_row(work: Linework, reach: Box, turns: int, least: int) -> Box | None:
    paths = work.inside(reach)
    solid = (work.fill[paths] >= 0) & (work.fill[paths] != WHITE) & (np.diff(work.starts)[paths] <= 5)
    blocks = np.unique(upright_rows(work.boxes[paths[solid]], turns).round(1), axis=0)
    blocks = blocks[(blocks[:, 3] - blocks[:, 1] >= 1.5) & (blocks[:, 2] - blocks[:, 0] >= 2.5)][:200]
    for block in blocks:
        height = block[3] - block[1]
        alike = np.abs(blocks[:, 3] - blocks[:, 1] - height) < 0.3
        row = blocks[alike & (np.abs(blocks[:, 1] - block[1]) < 1.1 * height)]
        box = box_around(row)
        share = float((row[:, 2] - row[:, 0]).sum()) / box.width
        if len(row) >= least and box.width > max(SHORTEST_BAR, 6 * height) and 0.3 < share < 1.05:
            return upright(box, -turns)
    return None
