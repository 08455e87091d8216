"""The drawings on a sheet: views, their scales, and the marks that go with them."""

from plancheck.layout.drawing.captions import find_captions
from plancheck.layout.drawing.scales import find_scales
from plancheck.layout.drawing.views import find_views
from plancheck.model.drawing_layout import DrawingLayout
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import TextLayout

__all__ = ["find_drawing_layout"]


def find_drawing_layout(sheet: Sheet, text: TextLayout) -> DrawingLayout:
    scales = find_scales(sheet.lines)
    views = find_views(sheet, text, find_captions(sheet, text, scales), scales, ())
    return DrawingLayout(tuple(views), (), tuple(scales))
