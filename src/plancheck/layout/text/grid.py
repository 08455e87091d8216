"""Reads a grid of cells as a table: its title, its header and its rows."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from string import ascii_uppercase

import numpy as np

from plancheck.layout.text.runs import Run, baselines, joined
from plancheck.layout.text.title_words import word_set
from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import Cell, Table

# Words that name a column in any trade.
COLUMN_WORDS = word_set(
    """
    item items description desc value values sheet sheets dwg drawing title name number no symbol symbols
    sym qty quantity count model part manufacturer mfr make type size tag mark key id unit units remarks
    notes comments parameter parameters specification specifications spec location level floor page date
    rev abbreviation abbr meaning definition device equipment component result reading total stage
    function condition signal point rating requirement required provided basis amount load product
    characteristic feature property field data detail details band frequency agency status label code
    owner contractor engineer architect role firm
    """
)
TICKS = frozenset("✓✔✗✘×●•■☒☑√")
FIGURE_FIRST = re.compile(r"[-+−<>$#±(]?\s?\d|[A-Z]+[-.]?\d")
# A cell that is its own label and value: "Area 4: -97".
LABELLED_FIGURE = re.compile(r"(?:[:=] ?[-+−–]?|\d [-−–])\d[\d.]*(?: ?[A-Za-z%]{1,3})?$")
MOST_HEADER_ROWS = 3
SYMBOL_LETTERS = 4
# The least and greatest side of a drawn dot or tick, in points.
MARK_SIDES = (1.5, 16.0)


@dataclass(eq=False)
class Slot:
    """A cell as drawn. A merged one stands at several places of the grid."""

    box: Box
    runs: list[Run] = field(default_factory=list)

    @property
    def text(self) -> str:
        if len(self.runs) == 1:
            return self.runs[0].text
        return joined(run.text for row in baselines(self.runs) for run in row)


Row = list[Slot]


def read_grid(rows: Sequence[Row], sheet: Sheet) -> list[Table]:
    """The tables of a grid: more than one where several are stacked in one frame."""
    return [table for part in _stacked(rows) if (table := _table(part, sheet))]


def names_columns(texts: Sequence[str]) -> bool:
    """Whether most of these are the words that head columns."""
    filled = [text for text in texts if text]
    naming = [text for text in filled if len(text) < 40 and not _is_value(text) and _has_column_word(text)]
    return len(filled) > 1 and len(naming) >= max(2, len(filled) / 2)


def heads_blocks(first: Sequence[str], second: Sequence[str]) -> bool:
    """Whether the first row is all labels, each with its value under it and not beside it."""
    are_labels = len(first) > 1 and all(text.endswith(":") for text in first)
    return are_labels and not any(text.endswith(":") for text in second)


def _has_column_word(text: str) -> bool:
    return text == "#" or not COLUMN_WORDS.isdisjoint(re.findall(r"[a-z]+", text.lower()))


def _is_value(text: str) -> bool:
    return bool(FIGURE_FIRST.match(text) or LABELLED_FIGURE.search(text)) or text.endswith(":")


def _distinct(row: Row) -> Row:
    return list(dict.fromkeys(row))


def _spans(row: Row) -> bool:
    return row[0] is row[-1]


def _texts(row: Row) -> list[str]:
    return [slot.text for slot in _distinct(row)]


def _stacked(rows: Sequence[Row]) -> Iterator[list[Row]]:
    part: list[Row] = []
    for number, row in enumerate(rows):
        body = [earlier for earlier in part if not _spans(earlier)]
        if _spans(row) and len(body) > 1 and number + 2 < len(rows) and not _spans(rows[number + 1]):
            after = rows[number + 1]
            sides = [{round(slot.box.x0) for slot in each} for each in (body[-1], after)]
            if names_columns(_texts(after)) or not (sides[0] <= sides[1] or sides[1] <= sides[0]):
                yield part
                part = []
        part.append(row)
    yield part


def _table(rows: list[Row], sheet: Sheet) -> Table | None:
    box = Box.around(slot.box for row in rows for slot in row)
    titles = []
    while rows and _spans(rows[0]):
        titles.append(rows.pop(0)[0].text)
    rows = _without_needless_columns([row for row in rows if any(slot.runs for slot in row)])
    rows = _without_spreadsheet_margins(rows)
    if not rows:
        return None
    depth = _header_depth(rows)
    header = tuple(
        " ".join(filter(None, (slot.text for slot in _distinct(list(column))))).removesuffix(":")
        for column in zip(*rows[:depth], strict=True)
    )
    body = [_cells(row, sheet) for row in rows[depth:]]
    body = _with_drawn_marks(body, sheet) if header else _folded(body)
    return Table(" ".join(filter(None, titles)), header, tuple(body), box)


def _without_spreadsheet_margins(rows: list[Row]) -> list[Row]:
    """Drop a pasted spreadsheet's column letters and row numbers. A grid of figures needs its own."""
    if len(rows) < 3 or len(rows[0]) < 3:
        return rows
    is_lettered = [slot.text for slot in rows[0]] == ["", *ascii_uppercase[: len(rows[0]) - 1]]
    if not is_lettered or not all(row[0].text.isdecimal() for row in rows[1:]):
        return rows
    inner = [row[1:] for row in rows[1:] if any(slot.runs for slot in row[1:])]
    has_words = any(
        len(text) > SYMBOL_LETTERS and not _is_value(text) for row in inner[:2] for text in _texts(row)
    )
    return inner if has_words else rows


def _without_needless_columns(rows: list[Row]) -> list[Row]:
    """Drop the columns that only a symbol's strokes, or another table of the same frame, gave rise to."""
    if not rows:
        return rows
    kept = [0, *(column for column in range(1, len(rows[0])) if _is_column(rows, column))]
    for row in rows:
        for start, end in pairwise([*kept, len(row)]):
            for slot in _distinct(row[start:end])[1:]:
                if slot not in row[end:]:
                    row[start].runs += slot.runs
                    row[start].box = Box.around([row[start].box, slot.box])
                    slot.runs = []
    return [[row[column] for column in kept] for row in rows]


def _is_column(rows: Sequence[Row], column: int) -> bool:
    own = [row[column] for row in rows if row[column] is not row[column - 1]]
    is_headed = rows[0][column] is not rows[0][column - 1] and bool(rows[0][column].runs)
    return is_headed or 3 * len(own) >= len(rows) or any(len(slot.text) > SYMBOL_LETTERS for slot in own)


def _is_bold(row: Row) -> bool:
    return all(run.bold for slot in row for run in slot.runs)


def _header_depth(rows: Sequence[Row]) -> int:
    if len(rows) < 2 or not _is_header(rows[0], rows[1:]):
        return 0
    depth = 1
    while depth < min(MOST_HEADER_ROWS, len(rows) - 1) and _subdivides(rows[depth - 1], rows[depth]):
        depth += 1
    return depth


def _is_header(row: Row, body: Sequence[Row]) -> bool:
    texts = _texts(row)
    filled = [text for text in texts if text]
    if any(text.endswith(":") for text in filled[:1]):
        return heads_blocks(texts, _texts(body[0]))
    if names_columns(texts) or (len(filled) > 1 and _is_bold(row) and not _is_bold(body[-1])):
        return True
    if len(row) < 3:
        return False
    values = sum(map(_is_value, filled))
    named_corner = not texts[0] or (_has_column_word(texts[0]) and not _is_value(texts[0]))
    return values <= len(filled) / 4 or (named_corner and len(filled) > 1 and values >= len(filled) - 1)


def _subdivides(upper: Row, lower: Row) -> bool:
    """Whether the lower row holds the sub-headings of a merged heading above it."""
    divided = any(upper[n] is upper[n - 1] and lower[n] is not lower[n - 1] for n in range(1, len(upper)))
    shares_a_cell = any(top is bottom for top, bottom in zip(upper, lower, strict=True))
    all_words = not any(_is_value(text) for text in _texts(lower))
    return divided and (shares_a_cell or all_words or not lower[0].runs)


def _cells(row: Row, sheet: Sheet) -> tuple[Cell, ...]:
    cells = []
    for column, slot in enumerate(row):
        if column and slot is row[column - 1]:
            cells.append(Cell("", slot.box))
            continue
        confidence = min((sheet.lines[n].confidence for run in slot.runs for n in run.lines), default=1.0)
        text = slot.text
        cells.append(Cell("X" if column and text in TICKS else text, slot.box, confidence))
    return tuple(cells)


def _folded(rows: list[tuple[Cell, ...]]) -> list[tuple[Cell, ...]]:
    """Labels and values that are set two or three pairs abreast, as one pair to a row."""
    labels = [cell.text for row in rows for cell in row[::2] if cell.text]
    if len(rows[0]) % 2 or 2 * sum(label.endswith(":") for label in labels) <= len(labels):
        return rows
    pairs = [row[start : start + 2] for start in range(0, len(rows[0]), 2) for row in rows]
    return [pair for pair in pairs if pair[0].text or pair[1].text]


def _with_drawn_marks(rows: list[tuple[Cell, ...]], sheet: Sheet) -> list[tuple[Cell, ...]]:
    """In a matrix, read a drawn dot, tick or cross as "X". One column without words holds symbols instead."""
    wordless = [n for n in range(1, len(rows[0])) if all(row[n].text in ("", "X") for row in rows)]
    if len(wordless) < 2:
        return rows
    linework = sheet.linework
    paths = linework.inside(Box.around([rows[0][0].box, rows[-1][-1].box]))
    boxes = linework.boxes[paths]
    sides = boxes[:, 2:] - boxes[:, :2]
    is_checkbox = (linework.fill[paths] == NO_PAINT) & (np.diff(linework.starts)[paths] == 4)
    small = (sides.min(axis=1) >= MARK_SIDES[0]) & (sides.max(axis=1) <= MARK_SIDES[1]) & ~is_checkbox
    marks = [Box(*box) for box in boxes[small].tolist()]

    def marked(row: tuple[Cell, ...]) -> Iterator[Cell]:
        in_row = [mark for mark in marks if mark.y1 >= row[-1].box.y0 and mark.y0 <= row[-1].box.y1]
        for column, cell in enumerate(row):
            drawn = column in wordless and any(cell.box.grown(-0.5).contains(mark) for mark in in_row)
            yield Cell("X", cell.box) if drawn else cell

    return [tuple(marked(row)) for row in rows]
