"""Ties each north arrow and scale bar to the views that it serves, and measures the views."""

from collections.abc import Sequence
from dataclasses import replace

from plancheck.layout.drawing.dimensions import dimensions_among, measured_ratio
from plancheck.layout.drawing.placing import Lettering
from plancheck.layout.drawing.scales import is_metric
from plancheck.layout.drawing.views import PLAN_KINDS
from plancheck.model.drawing_layout import Mark, View
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet

# In points: a mark this near to a view or its caption is that view's own.
OWN_REACH = 72.0
SAME_SCALE = 0.04
# An arrow with no letter may lie this far into a plan, as a share of the plan's shorter side.
PLAN_FRINGE = 0.15
_MAPS = ("key-plan", "vicinity-map", "aerial-map")


def is_place_for_arrow(box: Box, views: Sequence[View], bars: Sequence[Mark]) -> bool:
    """An arrow known only by its shape belongs by a caption or a scale bar, or at the edge of a plan."""
    oriented = [view for view in views if view.kind in (*PLAN_KINDS, *_MAPS, "other")]
    anchors = [*(bar.box for bar in bars), *(view.caption_box for view in oriented if view.caption_box)]
    if any(box.gap(anchor) < OWN_REACH for anchor in anchors):
        return True
    for view in views:
        fringe = PLAN_FRINGE * min(view.box.width, view.box.height) if view in oriented else -OWN_REACH / 4
        if view.box.grown(-fringe).holds(box):
            return False
    return bool(oriented)


def lacks_an_arrow(views: Sequence[View], arrows: Sequence[Mark]) -> bool:
    """Whether it is worth looking further: there is a plan that none of these arrows orients."""
    owners = [_owner(mark, views) for mark in arrows]
    return any(
        not any(_orients(owner, view) for owner in owners)
        for view in views
        if view.kind in (*PLAN_KINDS, "other") or (view.kind in _MAPS and not arrows)
    )


def attach(
    views: Sequence[View], marks: Sequence[Mark], sheet: Sheet, lettering: Lettering, title_block: Box | None
) -> list[View]:
    maps = [view for view in views if view.kind in _MAPS]
    # An arrow in the title block serves the whole sheet, whichever plan happens to reach near it.
    arrows = [
        (mark, _owner(mark, maps if title_block and title_block.holds(mark.box) else views))
        for mark in marks
        if mark.kind == "north-arrow"
    ]
    bars = [(mark, _owner(mark, views)) for mark in marks if mark.kind == "scale-bar"]
    attached = []
    for view in views:
        arrow = _north_arrow(view, arrows) if view.kind in (*PLAN_KINDS, *_MAPS) else None
        bar, its_own = _scale_bar(view, bars, views)
        attached.append(_measured(replace(view, north_arrow=arrow, scale_bar=bar), its_own, sheet, lettering))
    return attached


def _distance(box: Box, view: View) -> float:
    return min(box.gap(view.box), box.gap(view.caption_box or view.box))


def _owner(mark: Mark, views: Sequence[View]) -> View | None:
    """The view that the mark stands by; None for a mark that serves the whole sheet."""
    nearest = min(views, key=lambda view: (_distance(mark.box, view), view.box.area), default=None)
    return nearest if nearest and _distance(mark.box, nearest) < OWN_REACH else None


def _orients(owner: View | None, view: View) -> bool:
    """Plans share an arrow, but a site or a map is often turned otherwise than the building's plans."""
    if owner is None or owner is view:
        return True
    if owner.kind == "site-plan":
        return view.kind not in ("floor-plan", "roof-plan")
    return owner.kind not in _MAPS


def _north_arrow(view: View, arrows: Sequence[tuple[Mark, View | None]]) -> Mark | None:
    serving = [mark for mark, owner in arrows if _orients(owner, view)]
    return min(serving, key=lambda mark: _distance(mark.box, view), default=None)


def _agree(first: float | None, second: float | None) -> bool:
    return bool(first and second and abs(first / second - 1) < SAME_SCALE)


def _scale_bar(
    view: View, bars: Sequence[tuple[Mark, View | None]], views: Sequence[View]
) -> tuple[Mark | None, bool]:
    """The view's bar, and whether it surely measures this view."""
    stated = view.scale.ratio if view.scale else None
    ordered = sorted(bars, key=lambda entry: _distance(entry[0].box, view))
    for mark, owner in ordered:
        if owner is view:
            return mark, True
    for mark, owner in ordered:
        if _agree(mark.ratio, stated) or (owner and owner.scale and _agree(owner.scale.ratio, stated)):
            return mark, True
    shared = [mark for mark, owner in ordered if owner is None or owner.kind == "key-plan"]
    if not shared or view.kind not in PLAN_KINDS:
        return None, False
    others = {other.scale.ratio for other in views if other.scale and other.scale.ratio} - {stated}
    if any(_agree(shared[0].ratio, ratio) for ratio in others):
        return None, False
    return shared[0], len(shared) == 1 and not others


def _measured(view: View, by_its_bar: bool, sheet: Sheet, lettering: Lettering) -> View:
    """Dimensions measure the drawing itself, so they come before a bar, which may have been pasted in."""
    if view.kind in PLAN_KINDS:
        metric = bool(view.scale and view.scale.ratio and is_metric(view.scale))
        bar = view.scale_bar.box if view.scale_bar else None
        lines = [line for line in lettering.held_by(view.box) if not (bar and bar.holds(line.box))]
        dimensions = dimensions_among(lines, metric, shortest=0)
        if ratio := measured_ratio(dimensions, sheet.linework):
            return replace(view, measured_ratio=ratio, measured_by="dimensions")
    if by_its_bar and view.scale_bar and view.scale_bar.ratio:
        return replace(view, measured_ratio=view.scale_bar.ratio, measured_by="scale bar")
    ports = [port for port in sheet.viewports if port.ratio and port.box.holds(view.box)]
    if ports:
        ratio = min(ports, key=lambda port: port.box.area).ratio
        return replace(view, measured_ratio=ratio, measured_by="viewport")
    return view
