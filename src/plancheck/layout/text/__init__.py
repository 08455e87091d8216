from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import Paragraph, TextLayout


def find_text_layout(sheet: Sheet) -> TextLayout:
    return TextLayout(tuple(Paragraph(line.text, line.box, (n,)) for n, line in enumerate(sheet.lines)))
