from plancheck.model.drawing_layout import DrawingLayout
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import Kind, TextLayout


def classify(sheet: Sheet, text: TextLayout, drawing: DrawingLayout) -> tuple[Kind, bool]:
    return "other", max(sheet.width, sheet.height) > 1100
