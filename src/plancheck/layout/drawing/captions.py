"""The titles under or over a sheet's drawings."""

import re
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from plancheck.layout.drawing.placing import Lettering, gap_across, quarter_turns, upright
from plancheck.layout.drawing.scales import defers_scale, without_scale
from plancheck.layout.drawing.view_kinds import heads_text, is_reference, names_a_drawing, view_kind
from plancheck.layout.levels import levels_in
from plancheck.model.drawing_layout import Scale
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet, TextLine
from plancheck.model.text_layout import TextLayout

# Distances are in heights of the title's lettering.
SCALE_BELOW = 2.2
SCALE_BESIDE = 12.0
WRAP_GAP = 0.6
UNDERLINE_BELOW = 0.9
BUBBLE_REACH = 3.0
# How much larger than the sheet's usual lettering a title is, when only its size marks it.
TITLE_SIZE_RATIO = 1.25
MOST_TITLE_WORDS = 14

_VIEW_NUMBER = re.compile(r"^(?:\d{1,2}|[A-Z]\d{0,2})$")
_LEADING_NUMBER = re.compile(r"^\d{1,2}[.)]?\s+(?=[A-Za-z]{3}|\d+(?:ST|ND|RD|TH))")
_FIGURE_TITLE = re.compile(r"(?:FIG(?:URE|\.)|EXHIBIT) ?[\dA-Z][\d.-]{0,5}? ?[:.–—-] +(\S.{3,100})$", re.I)
_FLOOR_WORD = re.compile(r"FLOOR|FLR|LEVEL|LVL|BASEMENT|MEZZANINE")
_FIELD_LABEL = re.compile(r"(?:(?:DRAWING |SHEET )?SCALE|DATE|DRAWN|CHECKED|DESIGNED|APPROVED)\b.*|.*:")
_BAR_LABEL = re.compile(r"^\W*(?:GRAPHIC|BAR|IN FEET|FEET|METERS|METRES|NORTH|TRUE|PLAN NORTH|APPROX\w*)\W*$")


@dataclass(frozen=True)
class Caption:
    title: str
    box: Box
    scale: Scale | None = None
    # A scale or a numbered bubble leaves no doubt that this is a caption and not a heading.
    certain: bool = True


def find_captions(
    sheet: Sheet, text: TextLayout, lettering: Lettering, scales: Sequence[Scale]
) -> list[Caption]:
    block = text.title_block
    tables = [table.box for table in text.tables if len(table.rows) > 2]
    free = lettering.without([*filter(None, (block.box, block.title_box)), *tables])
    if not free.lines:
        return []
    scale_at = {scale.box: scale for scale in reversed(scales)}
    captions: list[Caption] = []
    for line in free.lines:
        if line.box in scale_at or defers_scale(line.text):
            near = free.touching(line.box.grown(2 * SCALE_BESIDE * line.size_pt))
            caption = _caption_at_scale(
                line, scale_at.get(line.box), [each for each in near if each.box not in scale_at]
            )
            if caption and not any(caption.box.overlap(other.box) for other in captions):
                captions.append(caption)
    usual_size = statistics.median(line.size_pt for line in free.lines)
    by_level = view_kind(block.title or "") in ("floor-plan", "heat-map", "grid-map")
    for line in free.lines:
        if figure := _FIGURE_TITLE.match(line.text):
            captions.append(Caption(figure[1], line.box))
        elif _could_be_title(line, usual_size) and not any(each.box.holds(line.box) for each in captions):
            around = free.touching(line.box.grown(5 * line.size_pt))
            caption = _caption_by_look(line, around, sheet, usual_size, by_level)
            captions += [caption] if caption else []
    return captions


def _is_in_a_list(box: Box, line: TextLine, around: list[TextLine]) -> bool:
    """Whether more lines of the same lettering follow closely, as in a note or a sheet index."""
    turns = quarter_turns(line)
    title = upright(box, turns)
    others = [upright(other.box, turns) for other in around if abs(other.size_pt / line.size_pt - 1) < 0.08]
    stacked = (other for other in others if not title.holds(other) and not gap_across(title, other))
    return title.height > 2.9 * line.size_pt or any(
        title.gap(other) < 1.1 * line.size_pt for other in stacked
    )


def _is_worded(text: str) -> bool:
    has_word = bool(re.search(r"[A-Za-z]{3}", text)) or bool(levels_in(text))
    return has_word and len(text.split()) <= MOST_TITLE_WORDS and not _BAR_LABEL.match(without_scale(text))


def _caption_at_scale(line: TextLine, scale: Scale | None, around: list[TextLine]) -> Caption | None:
    """The title that a scale belongs to: on its own line, above it, or before it."""
    own_words = without_scale(line.text) if scale else ""
    if names_a_drawing(own_words):
        return Caption(_LEADING_NUMBER.sub("", own_words), line.box, scale)
    turns = quarter_turns(line)
    box = upright(line.box, turns)
    ranked = []
    for other in around:
        if other is line or quarter_turns(other) != turns or other.size_pt < 0.9 * line.size_pt:
            continue
        distance = _title_distance(upright(other.box, turns), box, other.size_pt)
        if distance is not None and _is_worded(other.text) and not _FIELD_LABEL.fullmatch(other.text.upper()):
            ranked.append((distance - 4 * names_a_drawing(other.text) - other.size_pt / line.size_pt, other))
    if not ranked:
        return None
    best = min(ranked, key=lambda entry: entry[0])[1]
    title, title_box = _whole_title(best, around)
    if not (best.bold or best.size_pt > 1.1 * line.size_pt or names_a_drawing(title) or levels_in(title)):
        return None
    return Caption(title, Box.around([title_box, line.box]), scale)


def _title_distance(title: Box, scale: Box, size: float) -> float | None:
    across = gap_across(title, scale) / size
    down = (scale.y0 - title.y1) / size
    if title.center[1] < scale.y0 and down < SCALE_BELOW and across < SCALE_BESIDE:
        return max(down, 0.0) + across / 2
    if title.y0 < scale.center[1] < title.y1 + size / 3 and title.x0 < scale.x0 and across < 2 * SCALE_BESIDE:
        return 0.5 + across / 4
    return None


def _whole_title(line: TextLine, around: list[TextLine]) -> tuple[str, Box]:
    """A title with the lines of the same lettering that it wraps onto."""
    turns = quarter_turns(line)
    box = upright(line.box, turns)
    parts = [(box.y0, line)]
    for other in around:
        if other is line or quarter_turns(other) != turns or abs(other.size_pt / line.size_pt - 1) > 0.08:
            continue
        placed = upright(other.box, turns)
        stacked = not gap_across(placed, box) and placed.gap(box) < WRAP_GAP * line.size_pt
        if stacked and other.bold == line.bold and _is_worded(other.text) and not defers_scale(other.text):
            parts.append((placed.y0, other))
    wrapped = [part for _, part in sorted(parts, key=lambda entry: entry[0])]
    title = " ".join(" ".join(part.text for part in wrapped).split())
    return _LEADING_NUMBER.sub("", title), Box.around(part.box for part in wrapped)


def _could_be_title(line: TextLine, usual_size: float) -> bool:
    stands_out = line.bold or line.size_pt >= 1.1 * usual_size or "KEY" in line.text.upper()
    return (
        stands_out
        and not line.text[:1].islower()
        and not line.text.endswith((".", ","))
        and _is_worded(line.text)
    )


def _caption_by_look(
    line: TextLine, around: list[TextLine], sheet: Sheet, usual: float, by_level: bool
) -> Caption | None:
    """A title with no scale, known by its words and by its size, underline or bubble.

    On a sheet of plans (`by_level`) the name of a level is title enough; on a riser it is a label.
    """
    title, box = _whole_title(line, around)
    kind = view_kind(title)
    if heads_text(title) or (kind != "key-plan" and _is_in_a_list(box, line, around)):
        return None
    large = line.size_pt >= TITLE_SIZE_RATIO * usual
    numbered = large and _has_bubble(line, around, sheet)
    if not names_a_drawing(title):
        names_a_level = by_level and large and _is_level_title(title)
        is_caption = names_a_level or (numbered and _is_underlined(line, sheet) and not _recurs(line, sheet))
    elif kind == "key-plan":
        is_caption = len(title.split()) <= 4
    else:
        is_known = numbered or kind != "other" or "PLAN" in title.upper()
        is_caption = is_known and (large or _is_underlined(line, sheet))
    return Caption(title, box, certain=numbered) if is_caption else None


def _recurs(line: TextLine, sheet: Sheet) -> bool:
    """A room's name comes again and again, and a view's title does not."""
    return sum(other.text == line.text for other in sheet.lines) > 2


def _is_level_title(title: str) -> bool:
    """A bare "B2" may be a cell or a tag, and "ROOF BELOW" is a label."""
    return bool(_FLOOR_WORD.search(title.upper()) and levels_in(title)) and not is_reference(title)


def _is_underlined(line: TextLine, sheet: Sheet) -> bool:
    box = line.box
    band = Box(box.x0, box.y1 - 0.3 * line.size_pt, box.x1, box.y1 + UNDERLINE_BELOW * line.size_pt)
    rules = sheet.linework.boxes[sheet.linework.touching(band)]
    flat = rules[:, 3] - rules[:, 1] < 0.3 * line.size_pt
    return bool(np.any(flat & (rules[:, 2] - rules[:, 0] > 0.8 * box.width)))


def _has_bubble(line: TextLine, around: list[TextLine], sheet: Sheet) -> bool:
    box, size = line.box, line.size_pt
    before = Box(box.x0 - BUBBLE_REACH * size, box.y0 - size / 2, box.x0, box.y1 + size)
    numbers = [other.box for other in around if _VIEW_NUMBER.match(other.text) and before.holds(other.box)]
    if _LEADING_NUMBER.match(line.text):
        numbers.append(Box(box.x0, box.y0, box.x0 + size / 2, box.y1))
    for number in numbers:
        rings = sheet.linework.boxes[sheet.linework.touching(number)]
        sides = rings[:, 2:] - rings[:, :2]
        if np.any((sides.min(axis=1) > size) & (sides.max(axis=1) < 2 * BUBBLE_REACH * size)):
            return True
    return False
