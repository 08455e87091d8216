"""The comment and response table, for the applicant to fill in."""

import math
from collections.abc import Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from plancheck.reports.letter import Letter

COLUMN_WIDTHS = {
    "No.": 6,
    "Status": 12,
    "Sheet": 16,
    "Subject": 22,
    "Comment": 68,
    "Reference": 24,
    "Applicant's response": 46,
    "Revised sheet": 14,
}
HEADER_ROW = 5
LINE_HEIGHT = 14
TALLEST_ROW = 409

_RULE = Side(style="thin", color="B8BEC6")


def write_responses(letter: Letter, path: Path) -> None:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Comments"
    block = "  ·  ".join(f"{label}: {value}" for label, value in letter.project_block[:6] if value)
    head = (f"{letter.sender}: comments and responses", block, letter.notice, letter.opening)
    for row, line in enumerate(head, 1):
        _put(sheet, row, 1, line)
    sheet["A1"].font = Font("Calibri", bold=True, size=14, color="17324D")
    sheet["A3"].font = Font("Calibri", bold=True, size=11, color="6B4300")
    _add_row(sheet, HEADER_ROW, list(COLUMN_WIDTHS))
    for column, width in enumerate(COLUMN_WIDTHS.values(), 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.cell(HEADER_ROW, column).font = Font("Calibri", bold=True, size=11, color="FFFFFF")
        sheet.cell(HEADER_ROW, column).fill = PatternFill("solid", fgColor="17324D")
    for row, comment in enumerate(letter.all_comments, HEADER_ROW + 1):
        text = f"{comment.found}\n{comment.action}".strip()
        cells = [comment.state_name, comment.where, comment.title, text, comment.citation, "", ""]
        _add_row(sheet, row, [comment.number, *cells])
    sheet.freeze_panes = f"B{HEADER_ROW + 1}"
    sheet.auto_filter.ref = f"A{HEADER_ROW}:{get_column_letter(len(COLUMN_WIDTHS))}{sheet.max_row}"
    sheet.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToPage = True
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    book.save(path)


def _put(sheet: Worksheet, row: int, column: int, value: str | int) -> None:
    cell = sheet.cell(row, column, value or None)
    if value and isinstance(value, str):
        # Text that starts with "=" would otherwise become a formula, now or when the cell is edited.
        cell.data_type = "s"
        cell.quotePrefix = value.startswith(("=", "+", "-", "@"))


def _add_row(sheet: Worksheet, row: int, values: Sequence[str | int]) -> None:
    lines = 1
    for column, (value, width) in enumerate(zip(values, COLUMN_WIDTHS.values(), strict=True), 1):
        _put(sheet, row, column, value)
        cell = sheet.cell(row, column)
        cell.alignment = Alignment(wrap_text=True, vertical="top", horizontal="left")
        cell.border = Border(left=_RULE, right=_RULE, top=_RULE, bottom=_RULE)
        lines = max(lines, sum(math.ceil(len(line) / (width - 2)) for line in str(value).splitlines()))
    sheet.row_dimensions[row].height = min(lines * LINE_HEIGHT + 8, TALLEST_ROW)
