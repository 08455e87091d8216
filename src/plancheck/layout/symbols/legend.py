"""Reads a sheet's legends: each symbol with the words that explain it, in a table or in a loose list."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from plancheck.layout.symbols import ink
from plancheck.layout.symbols.labels import Lettering
from plancheck.layout.symbols.shape import Shape
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine
from plancheck.model.submittal import ReadSheet
from plancheck.model.text_layout import Cell, Table

HEADING = re.compile(
    r"\b(legends?|symbols?|symbology|sym|icons?|key)\b(?! ?(plan|map|notes?))", re.IGNORECASE
)
WORD = re.compile(r"[^\W\d_]{3}")
MOST_HEADING_WORDS = 7
LARGEST_SYMBOL_PT = 90.0
SMALLEST_SYMBOL_PT = 2.5
# The most letters that a symbol holds, as in "FACP" or "ANT-X-X".
MOST_LETTERS = 10
# In text heights: from a symbol to its words, from one entry down to the next, and across to a column.
SYMBOL_REACH, ROW_REACH, COLUMN_REACH = 9.0, 7.0, 22.0
ALIGNED_PT = 3.0
MOST_ENTRIES = 200


@dataclass(frozen=True, eq=False)
class LegendEntry:
    description: str
    # The whole entry, symbol and words.
    box: Box
    # None where the symbol is a picture or only letters.
    shape: Shape | None
    letters_inside: str = ""
    letters_beside: str = ""
    # The heading and text of each column of its row.
    columns: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, eq=False)
class Legend:
    title: str
    box: Box
    entries: tuple[LegendEntry, ...]


def find_legends(sheet: ReadSheet) -> list[Legend]:
    headings = [line for line in sheet.sheet.lines if _is_heading(line, sheet)]
    tables = [table for table in sheet.text.tables if _symbol_columns(table)]
    if not headings and not tables:
        return []
    reader = _Reader(sheet)
    legends = [legend for table in tables if (legend := reader.from_table(table))]
    for heading in sorted(headings, key=lambda line: line.box.y0):
        taken = [legend.box for legend in legends]
        if not any(box.holds(heading.box) for box in taken) and (legend := reader.under(heading, taken)):
            legends.append(legend)
    return legends


def _is_heading(line: TextLine, sheet: ReadSheet) -> bool:
    if line.text.count(" ") >= MOST_HEADING_WORDS or line.text.endswith(".") or not HEADING.search(line.text):
        return False
    title_box = sheet.text.title_block.title_box
    return not (title_box and title_box.holds(line.box))


def _symbol_columns(table: Table) -> list[int]:
    """Columns with room for a symbol: mostly without words, and not just a grid of marks."""
    found = []
    for column, cells in enumerate(zip(*table.rows, strict=False)):
        heading = table.header[column] if column < len(table.header) else ""
        bare = sum(len(cell.text) <= MOST_LETTERS for cell in cells)
        empty = sum(not cell.text for cell in cells)
        named = HEADING.search(heading) or (column == 0 and HEADING.search(table.title))
        if 2 * bare >= len(cells) and (named or (2 * empty >= len(cells) and len(cells) > 2)):
            found.append(column)
    return found


class _Reader:
    def __init__(self, sheet: ReadSheet) -> None:
        self.sheet = sheet
        self.lettering = Lettering(sheet.sheet.lines)
        linework = sheet.sheet.linework
        visible = ink.prints(linework.stroke, True) | ink.prints(linework.fill, True)
        self.paths = np.flatnonzero(visible & (ink.extents(linework) <= LARGEST_SYMBOL_PT))
        self.boxes = linework.boxes[self.paths]
        self.bold = ink.prints(ink.pens(linework)[self.paths])

    def _inside(self, box: Box) -> ink.Indexes:
        x0, y0, x1, y1 = self.boxes.T
        return np.flatnonzero((x0 >= box.x0) & (y0 >= box.y0) & (x1 <= box.x1) & (y1 <= box.y1))

    def _shape(self, chosen: ink.Indexes) -> Shape | None:
        if not len(chosen):
            return None
        # Shading and a screened background are no part of a bold symbol.
        chosen = chosen[self.bold[chosen]] if self.bold[chosen].any() else chosen
        shape = Shape(self.sheet.sheet.linework.take(self.paths[chosen]))
        return shape if shape.size >= SMALLEST_SYMBOL_PT else None

    def _entry(self, words: str, box: Box, shape: Shape | None, room: Box) -> LegendEntry:
        """`room` is the space that is the symbol's own."""
        letters = self.lettering.words_in(room)
        inside = [word for word in letters if shape and shape.box.holds(word.box)]
        beside = [word for word in letters if word not in inside]
        columns: tuple[tuple[str, str], ...] = ()
        for table in self.sheet.text.tables:
            for row in table.rows if table.box.touches(box) else ():
                if any(cell.text and words.startswith(cell.text) and box.holds(cell.box) for cell in row):
                    header = table.header or ("",) * len(row)
                    columns = tuple(zip(header, (cell.text for cell in row), strict=False))
        spelled = (" ".join(word.text for word in part) for part in (inside, beside))
        return LegendEntry(words, box, shape, next(spelled), next(spelled), columns)

    def from_table(self, table: Table) -> Legend | None:
        entries: list[LegendEntry] = []
        for column in _symbol_columns(table):
            found = [entry for row in table.rows if (entry := self._from_row(table, row, column))]
            drawn = [entry.shape for entry in found if entry.shape]
            heading = table.header[column] if table.header else ""
            if HEADING.search(f"{table.title} {heading}"):
                pictured = any(table.box.contains(picture.box) for picture in self.sheet.sheet.pictures)
                entries += found if drawn or pictured else []
            elif (
                table.header
                and len({round(shape.length) for shape in drawn}) > 2
                and 2 * len(drawn) > len(table.rows)
            ):
                entries += found
        return Legend(table.title, table.box, tuple(entries)) if entries else None

    def _from_row(self, table: Table, row: tuple[Cell, ...], column: int) -> LegendEntry | None:
        cell = row[column]
        described = _description(table, row, column)
        if described is None or len(cell.text) > 2 * MOST_LETTERS:
            return None
        chosen = self._inside(cell.box.grown(1.5))
        # The cell's own rules and shading run its whole width or height, along an edge.
        x0, y0, x1, y1 = self.boxes[chosen].T
        on_side = (
            (x1 < cell.box.x0 + 1) | (x0 > cell.box.x1 - 1) | (y1 < cell.box.y0 + 1) | (y0 > cell.box.y1 - 1)
        )
        is_cell = (x1 - x0 > cell.box.width - 1) & (y1 - y0 > cell.box.height - 1)
        shape = self._shape(chosen[~on_side & ~is_cell])
        pictured = any(cell.box.holds(picture.box) for picture in self.sheet.sheet.pictures)
        if not (shape or cell.text or pictured):
            return None
        return self._entry(described.text, Box.around(each.box for each in row), shape, cell.box)

    def under(self, heading: TextLine, taken: list[Box]) -> Legend | None:
        """The entries that follow a heading, column by column."""
        reach = heading.size_pt
        below = Box(heading.box.x0 - 14 * reach, heading.box.y1, heading.box.x1 + 14 * reach, heading.box.y1)
        tops = self.lettering.lines_touching(below._replace(y1=below.y1 + 5 * reach))
        entries: list[LegendEntry] = []
        while tops and len(entries) < MOST_ENTRIES:
            free = [line for line in tops if not any(box.holds(line.box) for box in taken)]
            starts = sorted(free, key=lambda line: (line.box.x0, line.box.y0))
            column = next((found for line in starts if (found := list(self._column(line, heading)))), [])
            if not column or any(each.box.overlap(column[0].box) for each in entries):
                break
            entries += column
            right, first = max(entry.box.x1 for entry in column), column[0].box
            beside = Box(right, first.y0, right + COLUMN_REACH * reach, first.y1)
            tops = [line for line in self.lettering.lines_touching(beside) if line.box.x0 > right]
        if len({round(entry.shape.length) for entry in entries if entry.shape}) < 2:
            return None
        return Legend(
            heading.text, Box.around([heading.box, *(entry.box for entry in entries)]), tuple(entries)
        )

    def _column(self, top: TextLine, heading: TextLine) -> Iterator[LegendEntry]:
        """The entries whose words are flush with this line, from it downwards."""
        if top is heading or not WORD.search(top.text) or self._symbol_before(top) is None:
            return
        strip = Box(top.box.x0 - ALIGNED_PT, top.box.y0, top.box.x0 + ALIGNED_PT, self.sheet.sheet.height)
        flush = [line for line in self.lettering.lines_touching(strip) if line.box.x0 >= strip.x0]
        rows: list[tuple[Shape, list[TextLine]]] = []
        for line in sorted(flush, key=lambda line: line.box.y0):
            gap = line.box.y0 - rows[-1][1][-1].box.y1 if rows else 0.0
            if gap > ROW_REACH * line.size_pt:
                break
            shape = self._symbol_before(line)
            if shape and not (rows and rows[-1][0].box.holds(shape.box)):
                rows.append((shape, [line]))
            elif rows and gap < 0.7 * line.size_pt:
                rows[-1][1].append(line)
        for shape, lines in rows:
            box = Box.around([shape.box, *(line.box for line in lines)])
            room = shape.box.grown(lines[0].size_pt / 2)._replace(x1=lines[0].box.x0)
            yield self._entry(" ".join(line.text for line in lines), box, shape, room)

    def _symbol_before(self, line: TextLine) -> Shape | None:
        """The cluster of paths that stands level with a line, to its left."""
        if line.angle or line.size_pt <= 0:
            return None
        size, box = line.size_pt, line.box
        near = self._inside(
            Box(box.x0 - (SYMBOL_REACH + 5) * size, box.y0 - 3 * size, box.x0, box.y1 + 3 * size)
        )
        near = near[self.bold[near]]
        x0, y0, x1, y1 = self.boxes[near].T
        is_rule = self._rules(near, box)
        level = (y1 >= box.y0) & (y0 <= box.y1) & ~is_rule
        if not level.any() or box.x0 - x1[level].max() > SYMBOL_REACH * size:
            return None
        members = level & (x1 == x1[level].max())
        while True:
            # Parts of a symbol may stand apart sideways, as dashes do; the next row's symbol is close below.
            joined = (x1 >= x0[members].min() - 0.8 * size) & (x0 <= x1[members].max() + 0.8 * size)
            joined &= level | ((y1 >= y0[members].min() - 1) & (y0 <= y1[members].max() + 1))
            joined = (joined & ~is_rule) | members
            if joined.sum() == members.sum():
                shape = self._shape(near[members])
                return shape if shape and self._belong_together(shape, line) else None
            members = joined

    def _belong_together(self, shape: Shape, line: TextLine) -> bool:
        """Whether no other words stand between them. A tag may."""
        between = Box(shape.box.x1, line.box.y0, line.box.x0 - 0.5, line.box.y1)
        others = (each for each in self.lettering.lines_touching(between) if each is not line)
        return not any(
            len(each.text) > MOST_LETTERS or each.box.x0 < shape.box.x0 - line.size_pt for each in others
        )

    def _rules(self, near: ink.Indexes, words: Box) -> ink.Flags:
        """Which of these paths are a table's rules: they come up to the words' cell, or meet one that does."""
        x0, y0, x1, y1 = self.boxes[near].T
        at_words = x1 > words.x0 - 0.8 * words.height
        spans_row = (y0 < words.y0) & (y1 > words.y1) & ((x1 - x0 < 0.5) | (x1 - x0 > 3.5 * words.height))
        between_rows = (y1 - y0 < 0.5) & ((y0 < words.y0) | (y0 > words.y1)) & (x1 - x0 > 3.5 * words.height)
        return np.asarray(at_words & (spans_row | between_rows))


def _description(table: Table, row: tuple[Cell, ...], symbol_column: int) -> Cell | None:
    after = [number for number in range(symbol_column + 1, len(row)) if WORD.search(row[number].text)]
    before = [number for number in range(symbol_column) if WORD.search(row[number].text)]
    for number in after + before if table.header else ():
        if re.search("descr|device$|item$|name|equipment$|component", table.header[number], re.IGNORECASE):
            return row[number]
    worded = [number for number in after + before if not re.fullmatch(r"\S*[\d#]\S*", row[number].text)]
    return row[worded[0]] if worded else None
