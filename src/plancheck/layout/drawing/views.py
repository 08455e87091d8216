"""Puts captions, extents, scales and marks together as views."""

from collections.abc import Sequence
from dataclasses import replace

from plancheck.layout.drawing.captions import Caption
from plancheck.layout.drawing.extents import LONGEST_LABEL, Ink, extents, main_drawing
from plancheck.layout.drawing.view_kinds import heads_text, is_enlarged, part_named, plain, view_kind
from plancheck.layout.levels import ROOF, levels_in
from plancheck.model.drawing_layout import Mark, Scale, View, ViewKind
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import TextLayout

PLAN_KINDS: tuple[ViewKind, ...] = ("floor-plan", "roof-plan", "site-plan", "heat-map", "grid-map")
_BY_LEVEL: tuple[ViewKind, ...] = ("floor-plan", "heat-map", "grid-map")
# A plan at this ratio or less shows a room or a piece of equipment, not a floor.
ROOM_SCALE = 32
# In points.
LARGEST_BUBBLE = 45.0
# A box with more than this share of it in sentences is a note.
MOST_PROSE = 0.25
# A floor plan with no scale or bubble is at least this share of the sheet's largest drawing.
SMALLEST_SECOND_PLAN = 0.1


def find_views(
    sheet: Sheet,
    text: TextLayout,
    captions: Sequence[Caption],
    scales: Sequence[Scale],
    marks: Sequence[Mark],
) -> list[View]:
    sheet_title = text.title_block.title or ""
    if not captions and not _titles_a_drawing(sheet_title):
        return []
    ink = Ink(sheet, text, [*map(_with_bubble, captions), *(mark.box for mark in marks)])
    views = [_view(caption.title, box, sheet_title, caption) for caption, box in _drawn(captions, ink, text)]
    views += _uncaptioned(views, ink, sheet_title)
    return _with_sheet_scale(_with_sheet_levels(views, sheet_title), scales)


def _with_bubble(caption: Caption) -> Box:
    box = caption.box
    reach = min(box.height, box.width, LARGEST_BUBBLE)
    return Box(box.x0 - 1.6 * reach, box.y0 - reach / 8, box.x1, box.y1 + reach / 4)


def _drawn(captions: Sequence[Caption], ink: Ink, text: TextLayout) -> list[tuple[Caption, Box]]:
    """The captions that have a drawing. A title with no scale or bubble may be a heading or a label."""
    certain = [caption for caption in captions if caption.certain]
    kept = [
        each for each in captions if each.certain or not _repeats(each, certain, text.title_block.title or "")
    ]
    insets = [view_kind(caption.title) == "key-plan" for caption in kept]
    pairs = list(zip(kept, extents(ink, [caption.box for caption in kept], insets), strict=True))
    plans = [
        box.grown(-0.1 * min(box.width, box.height)) for caption, box in pairs if box and caption.certain
    ]
    largest = max((box.area for _, box in pairs if box), default=0.0)
    drawn = []
    for caption, box in pairs:
        if caption.certain and (box or caption.scale):
            drawn.append((caption, box or caption.box))
        elif box and not _holds_prose(box, text) and not any(plan.holds(caption.box) for plan in plans):
            is_floor = view_kind(caption.title) == "floor-plan" and not is_enlarged(caption.title)
            if not is_floor or box.area > SMALLEST_SECOND_PLAN * largest:
                drawn.append((caption, box))
    return drawn


def _repeats(caption: Caption, certain: Sequence[Caption], sheet_title: str) -> bool:
    """Whether it is the sheet's own title again, or another view's."""
    kind = view_kind(caption.title)
    alike = [other for other in certain if view_kind(other.title) == kind]
    return bool(alike) and any(
        plain(caption.title) in plain(title) for title in (sheet_title, alike[0].title)
    )


def _holds_prose(box: Box, text: TextLayout) -> bool:
    prose = sum(each.box.overlap(box) for each in text.paragraphs if len(each.text) > LONGEST_LABEL / 3)
    return prose > MOST_PROSE * box.area


def _titles_a_drawing(title: str) -> bool:
    return (view_kind(title) != "other" or "PLAN" in plain(title).split()) and not heads_text(title)


def _view(title: str, box: Box, sheet_title: str, caption: Caption | None = None) -> View:
    kind = view_kind(title)
    sheet_kind = view_kind(sheet_title)
    levels = levels_in(title)
    # "LEVEL 2" on a sheet of heat maps is a heat map, and "AREA B" on a floor plan sheet is a floor plan.
    if kind in ("floor-plan", "roof-plan") and sheet_kind in ("heat-map", "grid-map"):
        kind = kind if "PLAN" in title.upper() and "PLAN" in sheet_title.upper() else sheet_kind
    elif kind == "other" and not heads_text(title):
        fits = sheet_kind not in PLAN_KINDS or part_named(title) or sheet_kind == "heat-map"
        kind = sheet_kind if fits else kind
    scale = caption.scale if caption else None
    close_up = bool(scale and scale.ratio and scale.ratio <= ROOM_SCALE)
    if kind == "floor-plan" and not levels and sheet_kind == "detail" and "FLOOR" not in title.upper():
        kind = "detail"
    enlarged = kind in PLAN_KINDS and (is_enlarged(title) or close_up)
    caption_box = caption.box if caption else None
    return View(
        title, kind, box, caption_box, scale, levels=levels, enlarged=enlarged, part=part_named(title)
    )


def _uncaptioned(views: list[View], ink: Ink, sheet_title: str) -> list[View]:
    """The drawing that the sheet's own title names, where no caption does."""
    if not _titles_a_drawing(sheet_title) or any(view.kind == view_kind(sheet_title) for view in views):
        return []
    box = main_drawing(ink, [view.box for view in views])
    if box is None and not views and (ink.sheet.scanned or ink.sheet.viewports):
        box = ink.sheet.box
    if box is None or any(view.box.area > box.area or view.box.overlap(box) > box.area / 3 for view in views):
        return []
    return [_view(sheet_title, box, sheet_title)]


def _with_sheet_levels(views: list[View], sheet_title: str) -> list[View]:
    """A plan whose caption names no level shows the level that the sheet's title names."""
    named = tuple(level for level in levels_in(sheet_title) if level != ROOF)
    unclaimed = tuple(level for level in named if not any(level in view.levels for view in views))
    levels = named if len(named) == 1 else unclaimed
    return [
        replace(view, levels=levels) if view.kind in _BY_LEVEL and not view.levels else view for view in views
    ]


def _with_sheet_scale(views: list[View], scales: Sequence[Scale]) -> list[View]:
    """A scale that no caption holds, in the title block or at a scale bar, serves the views that have none."""
    spare = [
        scale for scale in scales if not any(view.scale and view.scale.box == scale.box for view in views)
    ]
    largest = max(views, key=lambda view: view.box.area, default=None)
    result = []
    for view in views:
        if (
            spare
            and view.scale is None
            and (view is largest or (view.kind in PLAN_KINDS and not view.enlarged))
        ):
            anchor = view.caption_box or view.box
            result.append(
                replace(view, scale=min(spare, key=lambda scale: (not scale.ratio, scale.box.gap(anchor))))
            )
        else:
            result.append(view)
    return result
