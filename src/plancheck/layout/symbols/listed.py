"""Legends that are loose lists: under a heading, symbols to the left of, right of or above their words."""

from collections.abc import Callable, Iterator

import numpy as np

from plancheck.layout.symbols import ink
from plancheck.layout.symbols.entries import MOST_LETTERS, WORD, Legend, LegendEntry, Picker
from plancheck.layout.symbols.labels import tags_in
from plancheck.layout.symbols.shape import Shape
from plancheck.layout.symbols.tabled import columns_of
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine

# In text heights: from a symbol to its words, from one entry down to the next, and across to a column.
SYMBOL_REACH, ROW_REACH, COLUMN_REACH = 9.0, 7.0, 22.0
# In the heading's heights: how far aside of it and below it the first entry may start.
FIRST_ASIDE, FIRST_BELOW = 20.0, 6.0
ALIGNED_PT = 3.0
MOST_ENTRIES = 200
# In text heights, from words up to a symbol that stands over them.
ABOVE_REACH = 3.0
# Symbols are usually on the left. Another arrangement is believed from this many different ones.
FEWEST_ELSEWHERE = 3

SymbolFinder = Callable[[Picker, TextLine], Shape | None]


def legend_under(picker: Picker, heading: TextLine, taken: list[Box]) -> Legend | None:
    """Read in whichever arrangement explains the most symbols."""
    entries = _entries(picker, heading, taken, _symbol_before)
    if _variety(entries) < FEWEST_ELSEWHERE or _has_words_before(picker, entries[0], heading.size_pt):
        others = (_entries(picker, heading, taken, finder) for finder in (_symbol_after, _symbol_above))
        entries = max(
            [entries, *(each for each in others if _variety(each) >= FEWEST_ELSEWHERE)], key=_variety
        )
    if _variety(entries) < 2:
        return None
    return Legend(heading.text, Box.around([heading.box, *(entry.box for entry in entries)]), tuple(entries))


def _has_words_before(picker: Picker, entry: LegendEntry, size: float) -> bool:
    """Whether its symbol may belong to the words of the column before."""
    before = entry.box._replace(x0=entry.box.x0 - COLUMN_REACH * size, x1=entry.box.x0 - 1)
    return any(map(_describes, picker.lettering.lines_touching(before)))


def _variety(entries: list[LegendEntry]) -> int:
    return len({(round(entry.shape.length), entry.letters_inside) for entry in entries if entry.shape})


def _entries(picker: Picker, heading: TextLine, taken: list[Box], finder: SymbolFinder) -> list[LegendEntry]:
    size, box = heading.size_pt, heading.box
    below = Box(box.x0 - FIRST_ASIDE * size, box.y1, box.x1 + FIRST_ASIDE * size, box.y1 + FIRST_BELOW * size)
    tops = [line for line in picker.lettering.lines_touching(below) if line is not heading]
    entries: list[LegendEntry] = []
    while tops and len(entries) < MOST_ENTRIES:
        free = [line for line in tops if not any(other.holds(line.box) for other in taken)]
        starts = sorted(free, key=lambda line: (round(line.box.x0 / ALIGNED_PT), line.box.y0))
        column = next((found for line in starts if (found := list(_column(picker, line, finder)))), [])
        if not column or any(each.box.overlap(column[0].box) for each in entries):
            break
        entries += column
        right, first = max(entry.box.x1 for entry in column), column[0].box
        beside = Box(right, first.y0, right + COLUMN_REACH * size, first.y1)
        tops = [line for line in picker.lettering.lines_touching(beside) if line.box.x0 > right]
    return entries


def _column(picker: Picker, top: TextLine, finder: SymbolFinder) -> Iterator[LegendEntry]:
    """The entries whose words are flush with this line, from it downwards."""
    if top.angle or top.size_pt <= 0 or not _describes(top) or finder(picker, top) is None:
        return
    flush = [
        line
        for line in picker.lettering.lines_touching(top.box._replace(y1=picker.sheet.sheet.height))
        if abs(line.box.x0 - top.box.x0) <= ALIGNED_PT
        or (finder is _symbol_above and abs(line.box.center[0] - top.box.center[0]) <= top.size_pt)
        or (finder is _symbol_after and abs(line.box.x1 - top.box.x1) <= ALIGNED_PT)
    ]
    rows: list[tuple[Shape, list[TextLine]]] = []
    for line in sorted(flush, key=lambda line: line.box.y0):
        gap = line.box.y0 - rows[-1][1][-1].box.y1 if rows else 0.0
        if gap > ROW_REACH * line.size_pt:
            break
        shape = None if line.angle or line.size_pt <= 0 else finder(picker, line)
        if shape and not (rows and rows[-1][0].box.holds(shape.box)):
            rows.append((shape, [line]))
        elif rows and gap < 0.7 * line.size_pt:
            rows[-1][1].append(line)
    # A column of tags may stand between the symbols and their words.
    if 2 * sum(len(lines[0].text) > 5 and _describes(lines[0]) for _, lines in rows) > len(rows):
        yield from (_entry(picker, shape, lines) for shape, lines in rows)


def _describes(line: TextLine) -> bool:
    is_tag = " " not in line.text and (bool(tags_in(line)) or "#" in line.text or "-X" in line.text.upper())
    return bool(WORD.search(line.text)) and not is_tag


def _entry(picker: Picker, shape: Shape, lines: list[TextLine]) -> LegendEntry:
    words = " ".join(line.text for line in lines)
    box = Box.around([shape.box, *(line.box for line in lines)])
    room, first = shape.box.grown(lines[0].size_pt / 2), lines[0].box
    inside, beside = picker.letters(shape, room._replace(x1=first.x0) if shape.box.x1 <= first.x0 else room)
    for table in picker.sheet.text.tables:
        for row in table.rows if table.box.holds(lines[0].box) else ():
            if any(cell.box.holds(lines[0].box) for cell in row):
                box = Box.around([box, *(cell.box for cell in row)])
                return LegendEntry(words, box, shape, inside, beside, columns_of(table, row))
    return LegendEntry(words, box, shape, inside, beside)


def _symbol_before(picker: Picker, line: TextLine) -> Shape | None:
    size, box = line.size_pt, line.box
    near = picker.inside(Box(box.x0 - 3 * SYMBOL_REACH * size, box.y0 - 3 * size, box.x0, box.y1 + 3 * size))
    shape = _level_with(picker, line, near[~_are_rules(picker, near, box)])
    return shape if shape and _belong_together(picker, shape, line) else None


def _symbol_after(picker: Picker, line: TextLine) -> Shape | None:
    """Symbols line up beyond the longest words, so they may be far from short ones."""
    size, box = line.size_pt, line.box
    near = picker.inside(Box(box.x1, box.y0 - 3 * size, box.x1 + 3 * SYMBOL_REACH * size, box.y1 + 3 * size))
    shape = _level_with(picker, line, near)
    return shape if shape and _is_clear(picker, box._replace(x1=shape.box.x0), line) else None


def _symbol_above(picker: Picker, line: TextLine) -> Shape | None:
    size, box = line.size_pt, line.box
    near = picker.inside(Box(box.x0 - 3 * size, box.y0 - SYMBOL_REACH * size, box.x1 + 3 * size, box.y0 + 1))
    x0, _, x1, y1 = picker.boxes[near].T
    over = picker.bold[near] & (x1 >= box.x0) & (x0 <= box.x1) & (y1 >= box.y0 - ABOVE_REACH * size)
    if not over.any():
        return None
    shape = _cluster(picker, near, over & (y1 == y1[over].max()), over, size)
    return shape if shape and _is_clear(picker, box._replace(y0=shape.box.y1), line) else None


def _is_clear(picker: Picker, gap: Box, line: TextLine) -> bool:
    return not any(each is not line and gap.holds(each.box) for each in picker.lettering.lines_touching(gap))


def _level_with(picker: Picker, line: TextLine, near: ink.Indexes) -> Shape | None:
    """The nearest cluster of these paths that stands level with a line."""
    x0, y0, x1, y1 = picker.boxes[near].T
    level = picker.bold[near] & (y1 >= line.box.y0) & (y0 <= line.box.y1)
    if not level.any():
        return None
    gaps = np.maximum(line.box.x0 - x1, x0 - line.box.x1)
    return _cluster(picker, near, level & (gaps == gaps[level].min()), level, line.size_pt)


def _cluster(
    picker: Picker, near: ink.Indexes, members: ink.Flags, level: ink.Flags, size: float
) -> Shape | None:
    x0, y0, x1, y1 = picker.boxes[near].T
    while True:
        # Parts of a symbol may stand apart sideways, as dashes do; the next row's symbol is close below.
        joined = (x1 >= x0[members].min() - 0.8 * size) & (x0 <= x1[members].max() + 0.8 * size)
        joined &= picker.bold[near] & (
            level | ((y1 >= y0[members].min() - 1) & (y0 <= y1[members].max() + 1))
        )
        if not (joined & ~members).any():
            return picker.shape(near[members])
        members = members | joined


def _belong_together(picker: Picker, shape: Shape, line: TextLine) -> bool:
    """Whether they are close, with no other words between them. A tag may stand there."""
    gap = Box(shape.box.x1, line.box.y0, line.box.x0 - 0.5, line.box.y1)
    between = [each for each in picker.lettering.lines_touching(gap) if each is not line]
    if any(len(each.text) > MOST_LETTERS or each.box.x0 < shape.box.x0 - line.size_pt for each in between):
        return False
    return gap.width <= SYMBOL_REACH * line.size_pt * (2 if between else 1)


def _are_rules(picker: Picker, near: ink.Indexes, words: Box) -> ink.Flags:
    """Which of these paths are a table's rules, which come right up to the words."""
    x0, y0, x1, y1 = picker.boxes[near].T
    at_words, is_wide = x1 > words.x0 - 0.8 * words.height, x1 - x0 > 3.5 * words.height
    spans_row = (y0 < words.y0) & (y1 > words.y1) & ((x1 - x0 < 0.5) | is_wide)
    between_rows = (y1 - y0 < 0.5) & ((y0 < words.y0) | (y0 > words.y1)) & is_wide
    return np.asarray(at_words & (spans_row | between_rows))
