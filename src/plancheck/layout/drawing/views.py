"""Puts captions, extents, scales and marks together as views."""

import re
from collections.abc import Sequence
from dataclasses import replace

from plancheck.layout.drawing.captions import Caption
from plancheck.layout.drawing.extents import extents, main_drawing, share_out
from plancheck.layout.drawing.ink import LONGEST_LABEL, Ink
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
LEAST_KEY_STEPS = 3
_COVERAGE = re.compile(r"COVERAGE|MHZ|SIGNAL|\b[UV]HF\b")
_SIGNAL_STEP = re.compile(r"[^\d]{0,14}[-−–]\s?(?:[4-9]|1[01])[05](?:\.0+)?(?!\d).{0,24}")
# In points.
LARGEST_BUBBLE = 45.0
# A box with more than this share of it in sentences is a note.
MOST_PROSE = 0.25
# A floor plan with no scale or bubble is at least this share of the sheet's largest drawing.
SMALLEST_SECOND_PLAN = 0.1
INSET_SHARE = 0.25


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
    views = _with_main_drawing([*views, *_uncaptioned(views, ink, sheet_title)], ink)
    views = [replace(view, kind="heat-map") if _is_keyed_by_signal(view, sheet) else view for view in views]
    return _with_sheet_scale(_with_sheet_levels(_with_insets(views), sheet_title), scales)


def _is_keyed_by_signal(view: View, sheet: Sheet) -> bool:
    """A "coverage plan" is a heat map when its sheet has a key of signal levels."""
    if view.kind != "floor-plan" or not _COVERAGE.search(view.title.upper()):
        return False
    return sum(bool(_SIGNAL_STEP.fullmatch(line.text.upper())) for line in sheet.lines) >= LEAST_KEY_STEPS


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
    kept = [each for each in kept if each.certain or not _labels_a_drawing(each, certain, ink)]
    insets = [view_kind(caption.title) == "key-plan" for caption in kept]
    boxes = _shared(kept, extents(ink, [caption.box for caption in kept], insets))
    pairs = [(caption, box or caption.box) for caption, box in zip(kept, boxes, strict=True)]
    plans = [box.grown(-0.1 * min(box.width, box.height)) for caption, box in pairs if caption.certain]
    largest = max((box.area for _, box in pairs), default=0.0)

    def is_a_view(caption: Caption, box: Box) -> bool:
        is_floor = view_kind(caption.title) == "floor-plan" and not is_enlarged(caption.title)
        if box is caption.box:
            return caption.scale is not None and not (is_floor and any(boxes))
        if caption.certain:
            return not is_floor or box.area > SMALLEST_SECOND_PLAN**2 * largest
        is_label = _holds_prose(box, text) or any(plan.holds(caption.box) for plan in plans)
        return view_kind(caption.title) == "key-plan" or not (
            is_label or (is_floor and box.area < SMALLEST_SECOND_PLAN * largest)
        )

    return [(caption, box) for caption, box in pairs if is_a_view(caption, box)]


def _shared(captions: Sequence[Caption], boxes: list[Box | None]) -> list[Box | None]:
    """Gives a caption that was left with no drawing its part of a neighbour's."""
    for number, caption in enumerate(captions):
        for other, box in enumerate(boxes):
            if box and caption.certain and boxes[number] is None:
                boxes[other], boxes[number] = share_out(box, captions[other].box, caption.box) or (box, None)
    return boxes


def _labels_a_drawing(caption: Caption, certain: Sequence[Caption], ink: Ink) -> bool:
    """Whether the words lie well inside a drawing that has a proper caption of its own."""
    if view_kind(caption.title) == "key-plan":
        return False
    return any(
        box.grown(-0.1 * min(box.width, box.height)).holds(caption.box)
        and any(0 < box.gap(other.box) < box.height / 3 for other in certain)
        for box in ink.clusters
    )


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
    elif kind == "floor-plan" and not levels and sheet_kind in ("roof-plan", "site-plan"):
        kind = kind if "FLOOR" in title.upper() or is_enlarged(title) else sheet_kind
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


def _with_main_drawing(views: list[View], ink: Ink) -> list[View]:
    """A sheet's only plan is its large drawing, even where the caption stands nearer to something small."""
    plans = [view for view in views if view.kind in PLAN_KINDS and not view.enlarged]
    if len(plans) != 1 or plans[0].box.area > SMALLEST_SECOND_PLAN * ink.sheet.box.area:
        return views
    main = main_drawing(ink, [view.box for view in views])
    if main is None or main.area * 2 * SMALLEST_SECOND_PLAN < plans[0].box.area:
        return views
    return [replace(view, box=main) if view is plans[0] else view for view in views]


def _with_insets(views: list[View]) -> list[View]:
    """A small plan that names no floor, beside a large one, shows a room of it."""
    largest = max((view.box.area for view in views if view.kind != "key-plan"), default=0.0)

    def is_inset(view: View) -> bool:
        return (
            view.kind == "floor-plan"
            and not (view.levels or view.part)
            and view.box.area < INSET_SHARE * largest
        )

    return [replace(view, enlarged=True) if is_inset(view) else view for view in views]


def _with_sheet_levels(views: list[View], sheet_title: str) -> list[View]:
    """A plan whose caption names no level shows the level that the sheet's title names."""
    named = tuple(level for level in levels_in(sheet_title) if level != ROOF)
    unclaimed = tuple(level for level in named if not any(level in view.levels for view in views))
    levels = named if len(named) == 1 else unclaimed
    return [
        replace(view, levels=levels) if view.kind in _BY_LEVEL and not view.levels else view for view in views
    ]


def _with_sheet_scale(views: list[View], scales: Sequence[Scale]) -> list[View]:
    """A scale that no caption holds, in the title block or at a bar, serves the views that have none."""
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
