"""The drawings on a sheet: views, their scales, and the marks that go with them."""

from plancheck.layout.drawing.attaching import attach, is_placed_like_north_arrow
from plancheck.layout.drawing.bars import find_scale_bars
from plancheck.layout.drawing.captions import find_captions
from plancheck.layout.drawing.figures import find_figures
from plancheck.layout.drawing.key_plans import other_key_plans
from plancheck.layout.drawing.north import find_north_arrows
from plancheck.layout.drawing.placing import Lettering
from plancheck.layout.drawing.scales import find_scales
from plancheck.layout.drawing.stamps import find_stamps
from plancheck.layout.drawing.views import find_views
from plancheck.model.drawing_layout import DrawingLayout, Mark
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import TextLayout

__all__ = ["find_drawing_layout"]


def find_drawing_layout(sheet: Sheet, text: TextLayout) -> DrawingLayout:
    lettering = Lettering(sheet.lines)
    figures = find_figures(sheet)
    scales = find_scales(sheet.lines)
    captions = find_captions(sheet, text, scales)
    bars = find_scale_bars(sheet, lettering, scales)
    stamps = find_stamps(sheet, lettering, figures, text.title_block.box)
    loose = [box for box in figures if not any(bar.box.holds(box) for bar in bars)]
    arrows, maybe_arrows = find_north_arrows(sheet, lettering, loose, len(captions))

    views = find_views(sheet, text, captions, scales, [*bars, *arrows, *stamps])
    arrows += [
        mark
        for mark in maybe_arrows
        if is_placed_like_north_arrow(mark, views, bars)
        and not any(table.box.holds(mark.box) and len(table.rows) > 2 for table in text.tables)
    ]
    marks = [*arrows, *bars]
    marks += [stamp for stamp in stamps if not any(mark.box.holds(stamp.box) for mark in marks)]
    unmarked = [
        box for box in figures if not any(mark.box.holds(box) for mark in marks if mark.kind != "logo")
    ]
    views += other_key_plans(sheet, text, lettering, unmarked, views)
    marks += [Mark("key-plan", view.box) for view in views if view.kind == "key-plan"]
    return DrawingLayout(tuple(attach(views, marks, sheet, lettering)), tuple(marks), tuple(scales))
