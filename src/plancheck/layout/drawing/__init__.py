from plancheck.model.drawing_layout import DrawingLayout
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import TextLayout


def find_drawing_layout(sheet: Sheet, text: TextLayout) -> DrawingLayout:
    return DrawingLayout()
