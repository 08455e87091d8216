"""Legends that are tables with a column of symbols."""

import re

from plancheck.layout.symbols.entries import LEGEND_WORD, MOST_LETTERS, WORD, Legend, LegendEntry, Picker
from plancheck.layout.symbols.shape import Shape
from plancheck.model.geometry import Box
from plancheck.model.text_layout import Cell, Table

# Where a table has no rules, a symbol may stand out of its cell by this share of the row's height.
OVERHANG = 0.4
RULE_PT = 1.5
MOST_QUALIFIER_LETTERS = 4
_DESCRIBES = re.compile("descr|device$|item$|name|equipment$|component", re.IGNORECASE)


def symbol_columns(table: Table) -> list[int]:
    """Columns with room for a symbol: mostly without words."""
    found = []
    for column, cells in enumerate(zip(*table.rows, strict=False)):
        heading = table.header[column] if column < len(table.header) else ""
        bare = sum(len(cell.text) <= MOST_LETTERS for cell in cells)
        empty = sum(not cell.text for cell in cells)
        named = LEGEND_WORD.search(heading) or (column == 0 and LEGEND_WORD.search(table.title))
        if 2 * bare >= len(cells) and (named or (2 * empty >= len(cells) and len(cells) > 2)):
            found.append(column)
    return found


def legend_in_table(picker: Picker, table: Table) -> Legend | None:
    pictured = any(table.box.holds(picture.box) for picture in picker.sheet.sheet.pictures)
    columns = []
    for column in symbol_columns(table):
        found = [entry for row in table.rows if (entry := _entry(picker, table, row, column))]
        shapes = {(round(entry.shape.length), entry.letters_inside) for entry in found if entry.shape}
        if LEGEND_WORD.search(" ".join([table.title, *table.header[column : column + 1]])):
            is_legend = bool(shapes) or pictured
        else:
            bold = sum(not entry.shape.is_screened for entry in found if entry.shape)
            is_legend = bool(table.header) and len(shapes) > 2 and 2 * bold > len(table.rows)
        if is_legend:
            columns.append((len(shapes), found))
    # A legend may set several lists side by side, but each description has one symbol.
    entries: list[LegendEntry] = []
    for _, found in sorted(columns, key=lambda column: -column[0]):
        described = {(entry.description, entry.box) for entry in entries}
        if not any((entry.description, entry.box) in described for entry in found):
            entries += found
    if not entries:
        return None
    return Legend(table.title, Box.around([table.box, *(entry.box for entry in entries)]), tuple(entries))


def columns_of(table: Table, row: tuple[Cell, ...]) -> tuple[tuple[str, str], ...]:
    return tuple(zip(table.header or ("",) * len(row), (cell.text for cell in row), strict=False))


def _entry(picker: Picker, table: Table, row: tuple[Cell, ...], column: int) -> LegendEntry | None:
    cell = row[column]
    described = _description(table, row, column)
    if not described or len(cell.text) > 2 * MOST_LETTERS:
        return None
    pictured = any(cell.box.holds(picture.box) for picture in picker.sheet.sheet.pictures)
    shape = None if pictured else _symbol_in(picker, cell.box)
    inside, beside = picker.letters(shape, cell.box)
    # A subheading or a long description runs across the symbols' column.
    if not (shape or cell.text or pictured) or beside == described or len(inside + beside) > 2 * MOST_LETTERS:
        return None
    box = Box.around(each.box for each in row)
    return LegendEntry(
        described, box, shape, inside, beside, columns_of(table, row), _qualifier(table, row, column)
    )


def _qualifier(table: Table, row: tuple[Cell, ...], symbol_column: int) -> str:
    """The row's short words in columns that most rows leave empty."""
    return " ".join(
        cell.text
        for column, cell in enumerate(row)
        if column != symbol_column
        and cell.text.isalpha()
        and len(cell.text) <= MOST_QUALIFIER_LETTERS
        and 2 * sum(bool(each.text) for other in table.rows for each in other[column : column + 1])
        <= len(table.rows)
    )


def _symbol_in(picker: Picker, cell: Box) -> Shape | None:
    margin = OVERHANG * cell.height
    near = picker.inside(Box(cell.x0 - 2 * margin, cell.y0 - margin, cell.x1 + margin, cell.y1 + margin))
    x0, y0, x1, y1 = picker.boxes[near].T
    in_row = (y0 + y1 > 2 * cell.y0 + RULE_PT) & (y0 + y1 < 2 * cell.y1 - RULE_PT) & (x0 + x1 < 2 * cell.x1)
    on_side = (x1 - x0 < RULE_PT) & ((abs(x0 - cell.x0) < RULE_PT) | (abs(x1 - cell.x1) < RULE_PT))
    fills_cell = (x1 - x0 > cell.width - RULE_PT) & (abs(y1 - y0 - cell.height) < RULE_PT)
    shape = picker.shape(near[in_row & ~on_side & ~fills_cell])
    # Where a table lies over hatching or a plan, that runs right across the cell.
    return None if shape and shape.box.width > cell.width and shape.box.height > cell.height else shape


def _description(table: Table, row: tuple[Cell, ...], symbol_column: int) -> str:
    order = [*range(symbol_column + 1, len(row)), *range(symbol_column)]
    worded = [number for number in order if WORD.search(row[number].text)]
    headed = [number for number in worded if table.header and _DESCRIBES.search(table.header[number])]
    # A tag or a model number is a single word, and a description seldom is.
    prose = [number for number in worded if " " in row[number].text or len(row[number].text) > MOST_LETTERS]
    return next(
        (
            row[number].text
            for number in (*sorted(headed, key=lambda each: each not in prose), *prose, *worded)
        ),
        "",
    )
