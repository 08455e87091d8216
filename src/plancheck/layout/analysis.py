"""The order of layout's stages."""

from dataclasses import replace

from plancheck.layout.drawing import find_drawing_layout
from plancheck.layout.kinds import classify
from plancheck.layout.reading_order import in_reading_order
from plancheck.layout.text import find_text_layout
from plancheck.layout.upright import reading_turn, turned
from plancheck.model.sheet import Sheet
from plancheck.model.submittal import ReadSheet


def lay_out(sheet: Sheet) -> ReadSheet:
    """All that one sheet shows by itself. `whole_set.reconcile` adds what only the set can tell."""
    turn = reading_turn(sheet)
    sheet = turned(sheet, turn)
    sheet = replace(sheet, lines=in_reading_order(sheet.lines))
    text = find_text_layout(sheet)
    drawing = find_drawing_layout(sheet, text)
    kind, is_plan = classify(sheet, text, drawing)
    return ReadSheet(sheet, text, drawing, kind, is_plan, turn)
