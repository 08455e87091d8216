"""Finds the title block, and the sheet's number and title in it."""

import math
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from plancheck.layout.text import title_words as words
from plancheck.layout.text.rulings import TOLERANCE, Rulings
from plancheck.layout.text.runs import Run, by_angle, lower_neighbours, usual_size
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet, Word
from plancheck.model.text_layout import TitleBlock

# As shares of the sheet's width or height.
EDGE_ZONE = 0.25
UNUSUAL_EDGE = 0.15
TITLE_REACH = 0.3
STRIP_MARGIN = 0.08
# A strip's line may stop this far from each end of the sheet.
CORNER = 0.1
# In ems of a field's label.
LABEL_REACH = 12.0
TITLE_LINE_PITCH = 1.9
# Times the usual size of the sheet's lettering.
LARGEST_LABEL = 3.0
LEAST_NUMBER_SCORE = 3.0
LEAST_TITLE_SCORE = 1.2
# What each label adds to the score of a title.
TITLE_LABELS = {"title": 4.0, "subject": 4.0, "drawing": 3.0, "description": 2.5, "number": 0.0, "": 0.0}


@dataclass(frozen=True)
class _Field:
    """A text near the sheet's edge, with the label that it stands under or after."""

    text: str
    box: Box
    size: float
    label: str = ""


def find_title_block(
    sheet: Sheet, runs: Sequence[Run], rulings: Rulings, repeated: Collection[str] = ()
) -> TitleBlock:
    """`repeated` holds the texts that every sheet of the set carries, which are neither number nor title."""
    outer = [run for run in runs if _edge_distance(_box(run, sheet), sheet) < EDGE_ZONE]
    if not outer:
        return TitleBlock()
    size = usual_size(runs)
    is_label = {run: bool(words.field_of(run.text)) and run.size < LARGEST_LABEL * size for run in outer}
    labels = [run for run in outer if is_label[run]]
    values = [run for run in outer if not is_label[run] and run.text not in repeated]
    number = _number(sheet, values, labels, rulings, size)
    title = _title(sheet, values, labels, rulings, number, size)
    found = [field.box for field in (number, title) if field]
    if not found:
        return TitleBlock()
    return TitleBlock(
        box=_extent(found, [_box(run, sheet) for run in labels], sheet, rulings),
        number=number.text if number else None,
        title=title.text if title else None,
        number_box=number.box if number else None,
        title_box=title.box if title else None,
    )


def _box(run: Run, sheet: Sheet) -> Box:
    return sheet.lines[run.lines[0]].box


def _edge_distance(box: Box, sheet: Sheet) -> float:
    """From the nearest edge, as a share of the sheet. Title blocks seldom stand at the left or the top."""
    width, height = max(sheet.width, 1), max(sheet.height, 1)
    return min(1 - box.x1 / width, 1 - box.y1 / height, UNUSUAL_EDGE + min(box.x0 / width, box.y0 / height))


def _label_of(run: Run, labels: Sequence[Run], sheet: Sheet, rulings: Rulings) -> str:
    """The field whose label stands just above the run or before it."""
    box = _box(run, sheet)
    cell = rulings.cell_around(box, sheet.box)
    best, nearest = "", math.inf
    # A CAD title block names its fields by the tags of its attributes.
    for block in sheet.blocks:
        if block.attributes and block.box.holds(box):
            tags = [tag.replace("_", " ") for tag, value in block.attributes.items() if value == run.text]
            best = next(filter(None, map(words.field_of, tags)), best)
    for label in labels:
        place = _box(label, sheet)
        gap = place.gap(box) / label.size
        shares_cell = cell.holds(place) and cell.area < sheet.box.area / 25
        if gap > (4 if shares_cell else 2) * LABEL_REACH:
            continue
        if not shares_cell and words.field_of(label.text) in ("description", "subject"):
            continue
        is_over = place.center[1] < box.center[1] and place.x0 < box.x1 and place.x1 > box.x0 - 2 * label.size
        is_before = place.x1 <= box.x0 + label.size and box.y0 <= place.center[1] <= box.y1
        if shares_cell and (place.y0 < box.y1 or gap < 2):
            gap /= 4
        elif not (
            (is_over and gap < 3 * max(run.size / label.size, 1)) or (is_before and gap < LABEL_REACH / 2)
        ):
            continue
        else:
            gap += 3
        if gap < nearest:
            best, nearest = words.field_of(label.text), gap
    return best


def _number(
    sheet: Sheet, values: Sequence[Run], labels: Sequence[Run], rulings: Rulings, usual: float
) -> _Field | None:
    number_labels = [
        _box(run, sheet).grown(LABEL_REACH * run.size)
        for run in labels
        if words.field_of(run.text) == "number"
    ]
    scored, counts = [], []
    for run in values:
        label, text = words.split_field(run.text)
        text = words.without_sheet_count(text)
        box = _box(run, sheet)
        if run.size > usual and text.count(" ") == 1 and (last := _in_own_cell(run, sheet, rulings)):
            text, box = last
        is_large = run.size >= 1.25 * usual
        stands_out = is_large or label or any(near.touches(box) for near in number_labels)
        place = words.place_in_count(text) if is_large else ""
        if place and (label or _label_of(run, labels, sheet, rulings)) == "number":
            field = _Field(place, box, run.size, "number")
            counts.append((_number_score(field, sheet, usual), field))
        if stands_out and (shape := words.number_likeness(text)):
            field = _Field(text, box, run.size, label or _label_of(run, labels, sheet, rulings))
            scored.append((shape + _number_score(field, sheet, usual) - bool(label) * 1.5, field))
    # "SHEET 3 OF 12" numbers a sheet that has no other number.
    best = _best(scored, LEAST_NUMBER_SCORE) or _best(counts, LEAST_NUMBER_SCORE)
    return _with_discipline(best, values, sheet) if best else None


def _best(scored: Sequence[tuple[float, _Field]], least: float) -> _Field | None:
    score, best = max(scored, key=lambda pair: pair[0], default=(0.0, None))
    return best if score >= least else None


def _with_discipline(number: _Field, values: Sequence[Run], sheet: Sheet) -> _Field:
    """A number of figures alone, with the discipline's letters that are stacked over it."""
    if not number.text[0].isdigit():
        return number
    over = number.box._replace(y0=number.box.y0 - 1.2 * number.size, y1=number.box.y0)
    for run in values:
        is_code = re.fullmatch("[A-Z]{1,2}", run.text) and run.text not in ("OF", "NO")
        if is_code and 0.6 < run.size / number.size < 1.5 and over.holds(box := _box(run, sheet)):
            return replace(number, text=run.text + number.text, box=Box.around([box, number.box]))
    return number


def _in_own_cell(run: Run, sheet: Sheet, rulings: Rulings) -> Word | None:
    """The line's last word, where a rule parts it from the field before it."""
    found = sheet.lines[run.lines[0]].words
    if run.angle or len(found) != 2:
        return None
    first, last = (word.box for word in found)
    return (
        found[1] if rulings.plumb_across(Box(first.center[0], last.y0, last.x0 + run.size, last.y1)) else None
    )


def _number_score(field: _Field, sheet: Sheet, usual: float) -> float:
    x, y = field.box.center
    from_corner = math.hypot(1 - x / max(sheet.width, 1), 1 - y / max(sheet.height, 1))
    by_label = {"number": 3.0, "drawing": 1.5, "": 0.0, "title": -1.0}.get(field.label, -3.0)
    by_size = 1.5 * min(math.log2(field.size / usual), 2.5)
    in_corner = 1.0 if from_corner < 0.15 else 0.0
    return by_label + by_size + in_corner - 1.5 * from_corner - 6 * _edge_distance(field.box, sheet)


def _title(
    sheet: Sheet,
    values: Sequence[Run],
    labels: Sequence[Run],
    rulings: Rulings,
    number: _Field | None,
    usual: float,
) -> _Field | None:
    corner = Box(
        (1 - STRIP_MARGIN) * sheet.width, (1 - STRIP_MARGIN) * sheet.height, sheet.width, sheet.height
    )
    anchor = number.box if number else corner
    reach = TITLE_REACH * max(sheet.width, sheet.height)
    near = [
        run
        for run in values
        if not (number and _box(run, sheet).holds(anchor)) and _box(run, sheet).gap(anchor) <= reach
    ]
    scored = []
    for group in _wrapped(
        [run for run in near if words.may_be_title(words.split_field(run.text)[1])], rulings
    ):
        label, first = words.split_field(group[0].text)
        text = " ".join([first, *(run.text for run in group[1:])])
        box = Box.around(_box(run, sheet) for run in group)
        if len(text) <= words.LONGEST_TITLE and re.search("[A-Za-z]{3}", text):
            field = _Field(text, box, group[0].size, label)
            if _title_score(replace(field, label="title"), anchor, reach, usual) >= LEAST_TITLE_SCORE:
                field = replace(field, label=label or _label_of(group[0], labels, sheet, rulings))
                # With no number to stand by, only its label or its words can show that it is the title.
                if number or field.label in ("title", "drawing") or words.names_a_drawing(text):
                    scored.append((_title_score(field, anchor, reach, usual), field))
    return _best(scored, LEAST_TITLE_SCORE)


def _title_score(field: _Field, anchor: Box, reach: float, usual: float) -> float:
    by_label = TITLE_LABELS.get(field.label, -2.0)
    by_size = min(math.log2(field.size / usual), 1.0)
    in_line = field.box.x0 < anchor.x1 and anchor.x0 < field.box.x1
    level = field.box.y0 < anchor.y1 and anchor.y0 < field.box.y1
    far = field.box.gap(anchor) / reach
    by_place = 0.8 - 3 * far if in_line or level else -4 * far
    return by_label + by_size + by_place + words.title_likeness(field.text)


def _wrapped(runs: Sequence[Run], rulings: Rulings) -> list[list[Run]]:
    """Lines of one size that follow each other, as groups."""
    following = {}
    for angle, group in by_angle(runs).items():
        for upper, lower in lower_neighbours(group, TITLE_LINE_PITCH).items():
            x = lower.box.center[0]
            # A title may be written on ruled lines, so a rule parts only texts that are each a whole name.
            ruled = not angle and rulings.level_across(Box(x, upper.middle, x, lower.middle))
            if upper.same_size(lower) and not ruled and not words.split_field(lower.text)[0]:
                following[upper] = lower
    continued = set(following.values())
    groups = [[run] for run in runs if run not in continued]
    for group in groups:
        while group[-1] in following:
            group.append(following[group[-1]])
    return groups


def _extent(fields: Sequence[Box], labels: Sequence[Box], sheet: Sheet, rulings: Rulings) -> Box:
    """The strip along the right or the bottom edge, or else the block in the corner."""
    core, page = Box.around(fields), sheet.box
    sides = rulings.plumb_across(
        Box((1 - EDGE_ZONE) * page.x1, CORNER * page.y1, core.x0 + 2, (1 - CORNER) * page.y1)
    )
    if sides and core.x0 - sides[-1] <= STRIP_MARGIN * page.x1:
        return Box(sides[-1], 0, page.x1, page.y1)
    tops = rulings.level_across(
        Box(CORNER * page.x1, (1 - EDGE_ZONE) * page.y1, (1 - CORNER) * page.x1, core.y0 + 2)
    )
    if tops and core.y0 - tops[-1] <= STRIP_MARGIN * page.y1:
        return Box(0, tops[-1], page.x1, page.y1)
    cells = [rulings.cell_around(box, page) for box in (*fields, *labels)]
    small = [cell for cell in cells if cell.area < page.area / 40]
    for cell in sorted(small, key=core.gap):
        if cell.gap(core) <= 0.01 * page.x1 and Box.around([core, cell]).area < page.area / 6:
            core = Box.around([core, cell])
    return _widened(core, page, rulings)


def _widened(core: Box, page: Box, rulings: Rulings) -> Box:
    """A block at the foot of the sheet runs left as far as its top line does, where a side closes it."""
    if core.y1 < (1 - STRIP_MARGIN) * page.y1 or core.y0 < (1 - EDGE_ZONE) * page.y1:
        return core
    tops = rulings.level_in(Box(core.x0, core.y0 - TOLERANCE, core.x1, core.y0 + TOLERANCE))
    left = float(tops[:, 1].min(initial=core.x0))
    is_closed = rulings.plumb_across(Box(left - TOLERANCE, core.y0, left + TOLERANCE, core.y1))
    return core._replace(x0=left) if is_closed else core
