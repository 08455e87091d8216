"""The drawings on a sheet: views, their scales, and the marks that go with them."""

from collections.abc import Sequence

from plancheck.layout.drawing.attaching import attach, is_place_for_arrow, lacks_an_arrow
from plancheck.layout.drawing.bars import find_scale_bars
from plancheck.layout.drawing.captions import find_captions
from plancheck.layout.drawing.figures import find_figures
from plancheck.layout.drawing.key_plans import other_key_plans
from plancheck.layout.drawing.north import named_arrows, unlettered_arrows
from plancheck.layout.drawing.placing import Lettering
from plancheck.layout.drawing.scales import find_scales
from plancheck.layout.drawing.stamps import find_stamps
from plancheck.layout.drawing.views import find_views
from plancheck.model.drawing_layout import DrawingLayout, Mark
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import TextLayout

__all__ = ["find_drawing_layout"]


def find_drawing_layout(sheet: Sheet, text: TextLayout) -> DrawingLayout:
    lettering = Lettering(sheet.lines)
    figures = find_figures(sheet)
    scales = find_scales(sheet.lines)
    captions = find_captions(sheet, text, lettering, scales)
    stamps = find_stamps(sheet, lettering, figures, text.title_block.box)
    bars = find_scale_bars(sheet, lettering, scales)
    seals = [stamp for stamp in stamps if stamp.kind == "seal"]
    figures = _outside(figures, [*bars, *seals])
    unsealed = lettering.without([seal.box for seal in seals])
    arrows = named_arrows(sheet, unsealed, figures, len(captions))
    views = find_views(sheet, text, captions, scales, [*bars, *arrows, *stamps])

    # Where an office letters its arrows, an unlettered emblem in its title block is its logo.
    taken = [*arrows, *seals, *(stamp for stamp in stamps if arrows and stamp.kind == "logo")]

    def is_placed(box: Box) -> bool:
        in_table = any(table.box.holds(box) and len(table.rows) > 2 for table in text.tables)
        return not in_table and is_place_for_arrow(box, views, bars) and bool(_outside([box], taken))

    if lacks_an_arrow(views, arrows) or (bars and not arrows):
        arrows += unlettered_arrows(sheet, lettering, figures, is_placed, len(captions))
    views += other_key_plans(sheet, text, lettering, _outside(figures, arrows), views)
    marks = [*arrows, *bars, *(Mark("key-plan", view.box) for view in views if view.kind == "key-plan")]
    marks += [stamp for stamp in stamps if stamp.kind != "logo" or _outside([stamp.box], marks)]
    views = attach(views, marks, sheet, lettering, text.title_block.box)
    return DrawingLayout(tuple(views), tuple(marks), tuple(scales))


def _outside(boxes: Sequence[Box], marks: Sequence[Mark]) -> list[Box]:
    return [box for box in boxes if not any(mark.box.holds(box) for mark in marks)]
