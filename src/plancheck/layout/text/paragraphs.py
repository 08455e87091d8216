"""Turns blocks into paragraphs, each with the heading and the lead-in that it stands under."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from plancheck.layout.text import markers
from plancheck.layout.text.blocks import Block, find_blocks
from plancheck.layout.text.rulings import Rulings
from plancheck.layout.text.runs import Run, by_angle, joined, touching
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine
from plancheck.model.text_layout import Paragraph

# In ems.
SECTION_GAP = 3.6
ITEM_GAP = 1.6
COLUMN_DRIFT = 5.0
INDENTED = 0.5
LARGER = 1.12
HEADING_WORDS = 10
HEADING_NOUN = re.compile(
    r"\b(?:notes?|legend|symbols|narrative|scope(?: of work)?|description|codes|standards|abbreviations"
    r"|information|data|index|requirements|specifications|criteria|summary)\s*:?$",
    re.I,
)


@dataclass(eq=False)
class _Item:
    runs: Block
    text: str
    box: Box
    above: "_Item | None" = None
    is_heading: bool = False
    heading: str = ""
    # The item that leads into this one's list.
    parent: "_Item | None" = None

    @property
    def first(self) -> Run:
        return self.runs[0]


def find_paragraphs(runs: Sequence[Run], lines: Sequence[TextLine], rulings: Rulings) -> list[Paragraph]:
    paragraphs = []
    for angle, group in by_angle(runs).items():
        level_rulings = None if angle else rulings
        items = [
            _Item(block, joined(run.text for run in block), Box.around(run.box for run in block))
            for block in find_blocks(group, level_rulings)
        ]
        _link_upwards(items)
        _outline(items, level_rulings)
        paragraphs += [_paragraph(item, lines) for item in sorted(items, key=_reading_order)]
    return paragraphs


def _reading_order(item: _Item) -> tuple[int, float, float]:
    """Each section is read down one column and then down the next."""
    top = start = _column_top(item)
    while start.above:
        start = _column_top(start.above)
    return start.first.lines[0], top.box.x0, item.box.y0


def _paragraph(item: _Item, lines: Sequence[TextLine]) -> Paragraph:
    numbers = tuple(number for run in item.runs for number in run.lines)
    return Paragraph(
        text=item.text,
        box=Box.around(lines[number].box for number in numbers),
        lines=numbers,
        marker=item.first.marker,
        heading=item.heading,
        lead_in=item.parent.text if item.parent else "",
        is_heading=item.is_heading,
        confidence=min(lines[number].confidence for number in numbers),
    )


def _link_upwards(items: Sequence[_Item]) -> None:
    """Give each item the one just above it in its column."""
    windows = [
        Box(
            item.box.x0 - item.first.size,
            item.box.y0 - SECTION_GAP * item.first.size,
            item.box.x1,
            item.box.y0,
        )
        for item in items
    ]
    for item, found in zip(items, touching([item.box for item in items], windows), strict=True):
        higher = [items[number] for number in found if _stands_over(items[number], item)]
        item.above = max(higher, key=lambda other: other.box.y1, default=None)


def _stands_over(upper: _Item, lower: _Item) -> bool:
    if upper.runs[-1].middle >= lower.box.y0:
        return False
    in_column = abs(upper.box.x0 - lower.box.x0) <= COLUMN_DRIFT * lower.first.size
    return in_column or lower.box.x0 <= upper.box.center[0] <= lower.box.x1


def _outline(items: Sequence[_Item], rulings: Rulings | None) -> None:
    for item in items:
        if item.above and _heads(item.above, item, rulings):
            item.above.is_heading = True
        elif item.above and not item.first.marker and item.first.size >= LARGER * item.above.first.size:
            item.is_heading |= _heads(item, item.above, None)
    from_top = sorted(items, key=lambda item: item.box.y0)
    _inherit(from_top)
    if _link_columns(items):
        _inherit(sorted(from_top, key=lambda item: _column_top(item).box.x0))


def _inherit(items: Sequence[_Item]) -> None:
    for item in items:
        if item.above:
            own = item.above.text.rstrip(": ") if item.above.is_heading else item.above.heading
            item.heading = own if item.above.is_heading or not item.is_heading else ""
            item.parent = _parent(item, item.above)


def _column_top(item: _Item) -> _Item:
    while item.above and item.above.box.y0 < item.box.y0:
        item = item.above
    return item


def _link_columns(items: Sequence[_Item]) -> bool:
    """Hang the top of a further column of numbered notes from the note before it."""
    numbered = [item for item in items if item.first.marker and item.heading]
    linked = False
    for item in items:
        if item.first.marker and not item.above:
            before = [
                other
                for other in numbered
                if other.box.x1 < item.box.x0 < other.box.x1 + 2 * max(other.box.width, item.box.width)
                and other.box.y0 >= item.box.y0
                and markers.follows(item.first.marker, other.first.marker)
            ]
            item.above = max(before, key=lambda other: other.box.x0, default=None)
            linked |= item.above is not None
    return linked


def _heads(upper: _Item, lower: _Item, rulings: Rulings | None) -> bool:
    title, body = upper.first, lower.first
    if (
        len(upper.runs) > 2
        or upper.text.count(" ") >= HEADING_WORDS
        or not re.search("[A-Za-z]{3}", upper.text)
    ):
        return False
    if re.search(r"\b(?:shall|must)\b|: \S|\w{4}\.$", upper.text, re.I) or title.size * LARGER < body.size:
        return False
    if title.size >= LARGER * body.size or (title.bold and not body.bold):
        return True
    if title.marker:
        return False
    if HEADING_NOUN.search(upper.text) and upper.text.count(" ") < HEADING_WORDS / 2:
        return True
    underline = Box(upper.box.x0 + 1, upper.runs[-1].middle, upper.box.x1 - 1, upper.box.y1 + title.size / 2)
    has_body = bool(body.marker) or len(lower.runs) > 1
    return has_body and bool(rulings and rulings.level_across(underline))


def _parent(item: _Item, above: _Item) -> _Item | None:
    """What leads into the list that this item belongs to."""
    if item.is_heading:
        return None
    if _opens_list(above, item):
        return above
    earlier: _Item | None = above
    while earlier:
        same_style = markers.style(earlier.first.marker) == markers.style(item.first.marker)
        if same_style and abs(earlier.box.x0 - item.box.x0) <= 2 * INDENTED * item.first.size:
            return earlier.parent if item.first.marker or _is_close(above, item) else None
        earlier = earlier.parent
    return None


def _is_close(above: _Item, item: _Item) -> bool:
    return item.box.y0 - above.box.y1 <= ITEM_GAP * item.first.size


def _opens_list(above: _Item, item: _Item) -> bool:
    marker, upper_marker = item.first.marker, above.first.marker
    indented = item.box.x0 - above.box.x0 > INDENTED * item.first.size
    if marker and markers.style(marker) == markers.style(upper_marker) and not indented:
        return False
    if above.is_heading and HEADING_NOUN.search(above.text):
        return False
    if above.text.endswith(":"):
        return bool(marker) or _is_close(above, item)
    starts_list = markers.is_bullet(marker) or 1 in markers.ordinals(marker)
    announces = bool(re.search(r"\bfollow(?:s|ing)\b", above.text, re.I))
    return starts_list and not above.is_heading and (announces or bool(upper_marker and indented))
