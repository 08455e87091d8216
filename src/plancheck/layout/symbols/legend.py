"""Finds a sheet's legends: each symbol with the words that explain it."""

import re
from functools import lru_cache

from plancheck.layout.symbols.entries import LEGEND_WORD, Legend, Picker
from plancheck.layout.symbols.listed import legend_under
from plancheck.layout.symbols.tabled import legend_in_table, symbol_columns
from plancheck.model.sheet import TextLine
from plancheck.model.submittal import ReadSheet

MOST_HEADING_WORDS = 7
# A schedule is a legend too when it has symbols down its side.
_SCHEDULE = re.compile(r"\b(device|equipment|component|parts)s? (schedule|list)|bill of material", re.I)


def find_legends(sheet: ReadSheet) -> list[Legend]:
    headings = [line for line in sheet.sheet.lines if _is_heading(line, sheet)]
    tables = [table for table in sheet.text.tables if symbol_columns(table)]
    if not headings and not tables:
        return []
    picker = Picker(sheet)
    legends = [legend for table in tables if (legend := legend_in_table(picker, table))]
    for heading in sorted(headings, key=lambda line: line.box.y0):
        taken = [legend.box for legend in legends]
        if not any(box.holds(heading.box) for box in taken) and (
            legend := legend_under(picker, heading, taken)
        ):
            legends.append(legend)
    return legends


def _is_heading(line: TextLine, sheet: ReadSheet) -> bool:
    if not _names_a_legend(line.text):
        return False
    title_box = sheet.text.title_block.title_box
    return not (title_box and title_box.holds(line.box))


@lru_cache(maxsize=16384)
def _names_a_legend(text: str) -> bool:
    is_sentence = (text.endswith(".") and " " in text) or text.upper().startswith("SEE ")
    if is_sentence or text.count(" ") >= MOST_HEADING_WORDS:
        return False
    return bool(LEGEND_WORD.search(text) or _SCHEDULE.search(text))
