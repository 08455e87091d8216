"""How a sheet's words are organised: tables, paragraphs, the title block and places to sign."""

from plancheck.layout.text.paragraphs import find_paragraphs
from plancheck.layout.text.rulings import find_rulings
from plancheck.layout.text.runs import runs_of
from plancheck.layout.text.signatures import find_signatures
from plancheck.layout.text.tables import find_tables
from plancheck.layout.text.title_block import find_title_block
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import TextLayout


def find_text_layout(sheet: Sheet) -> TextLayout:
    runs = runs_of(sheet.lines)
    if not runs:
        return TextLayout()
    rulings = find_rulings(sheet.linework)
    title_block = find_title_block(sheet, runs, rulings)
    tables, free = find_tables(sheet, runs, rulings, title_block.number_box)
    signatures = find_signatures(sheet, runs, rulings, tables)
    paragraphs = find_paragraphs(free, sheet.lines, rulings)
    return TextLayout(tuple(paragraphs), tuple(tables), title_block, tuple(signatures))
