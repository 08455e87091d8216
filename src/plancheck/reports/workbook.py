"""Plain tables as an XLSX file, in which text stays text."""

import io
import itertools
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import get_column_letter

_STATUS_FILLS = {
    word: PatternFill("solid", fgColor=color)
    for words, color in (("fail corrections", "F8D0CC"), ("review", "FCEBB6"), ("pass clear", "D9EDD5"))
    for word in words.split()
}
_ROWS_MEASURED = 200
_WIDEST_COLUMN = 60


class Workbook:
    def __init__(self) -> None:
        self._book = openpyxl.Workbook(write_only=True)

    def add(self, title: str, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        """A sheet with a frozen header and filters. Rows are not kept in memory."""
        sheet = self._book.create_sheet(title)
        rest = iter(rows)
        first = list(itertools.islice(rest, _ROWS_MEASURED))
        for number, column in enumerate(itertools.zip_longest(header, *first, fillvalue=""), 1):
            width = min(max(len(str(value)) for value in column) + 4, _WIDEST_COLUMN)
            sheet.column_dimensions[get_column_letter(number)].width = width
        sheet.freeze_panes = "B2"
        heads = [_cell(sheet, name) for name in header]
        for head in heads:
            head.font = Font(bold=True)
        sheet.append(heads)
        count = 1
        for row in itertools.chain(first, rest):
            sheet.append([_cell(sheet, value) for value in row])
            count += 1
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(header))}{count}"

    def save(self, path: Path) -> None:
        content = io.BytesIO()
        self._book.save(content)
        path.write_bytes(content.getbuffer())


def _cell(sheet: Any, value: Any) -> Cell:
    if not isinstance(value, str):
        return WriteOnlyCell(sheet, value)
    cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value))
    cell.data_type = "s"  # openpyxl would take a leading "=" for a formula.
    if value in _STATUS_FILLS:
        cell.fill = _STATUS_FILLS[value]
    return cell
