"""The riser views, with one made for a diagram that has no caption or runs out of its view."""

from dataclasses import replace

from plancheck.layout.symbols import ink
from plancheck.layout.symbols.labels import tags_in
from plancheck.model.drawing_layout import View
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.devices.device import DeviceKind
from plancheck.radio.devices.kinds import customary_kind, is_a_name, kind_of
from plancheck.radio.devices.legends import legends
from plancheck.radio.devices.scene import Scene

FEWEST_LABELS = 3
MOST_NAME_WORDS = 4
MARGIN_PT = 40.0


def riser_views(submittal: Submittal) -> list[tuple[ReadSheet, View]]:
    found = []
    for sheet in submittal.plans:
        views = [view for view in sheet.drawing.views if view.kind == "riser"]
        if views or sheet.kind == "riser":
            keys = [each.legend.box for each in legends(submittal) if each.sheet is sheet]
            views = _with_strays(sheet, views, keys)
        found += [(sheet, view) for view in views]
    return found


def _with_strays(sheet: ReadSheet, views: list[View], legend_boxes: list[Box]) -> list[View]:
    """Where most wired devices stand in no view, they are the diagram."""
    others = [view.box for view in sheet.drawing.views if view.kind != "riser"]
    others += [*legend_boxes, *(table.box for table in sheet.text.tables if table.header)]
    others += filter(None, [sheet.text.title_block.box])
    page = Box(0, 0, sheet.sheet.width, sheet.sheet.height)
    lines = [line for line in sheet.sheet.lines if not any(box.holds(line.box) for box in others)]
    shown = [line for line in lines if any(view.box.holds(line.box) for view in views)]
    strays = [line for line in set(lines).difference(shown) if _kind_labelled(line)]
    if len(strays) < FEWEST_LABELS or len(strays) <= sum(bool(_kind_labelled(line)) for line in shown):
        return views
    scene = Scene(sheet, View("", "riser", page), [])
    wired = [line for line in strays if scene.is_wired(line)]
    # A wiring diagram has devices and lines too, but no antennas.
    if len(wired) < FEWEST_LABELS or "antenna" not in map(_kind_labelled, wired):
        return views
    box = _with_its_lines(sheet, Box.around(line.box for line in wired).grown(MARGIN_PT), page).grown(
        MARGIN_PT
    )
    apart = [view for view in views if not view.box.overlap(box) and view.caption_box]
    joined = [view for view in views if view.box.overlap(box)]
    model = joined[0] if joined else View(sheet.title or "", "riser", box)
    return [replace(model, box=Box.around([box, *(view.box for view in joined)])), *apart]


def _kind_labelled(line: TextLine) -> DeviceKind | None:
    for tag in tags_in(line):
        if tag.leads and (kind := customary_kind(tag.family)):
            return kind
    kind = kind_of(line.text) if line.text.count(" ") < MOST_NAME_WORDS else None
    return kind if kind and kind != "other" and is_a_name(line.text) else None


def _with_its_lines(sheet: ReadSheet, box: Box, page: Box) -> Box:
    """Out to the ends of the cables and level lines that enter it. The sheet's border is left out."""
    linework = sheet.sheet.linework
    paths = linework.touching(box)
    paths = paths[~ink.closed(linework)[paths] & (ink.extents(linework)[paths] < 0.85 * page.width)]
    return Box.around([box, *(Box(*map(float, each)) for each in linework.boxes[paths])])
