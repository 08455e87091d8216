"""Which level each part of a riser stands for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from plancheck.layout.levels import levels_in
from plancheck.layout.symbols import ink
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine
from plancheck.radio.devices.device import Device
from plancheck.radio.devices.kinds import kind_of
from plancheck.radio.devices.scene import LARGEST_FRAME_PT, Scene
from plancheck.radio.language import Wording

MOST_LABEL_WORDS = 8
MARGIN_PT = 200.0
# A floor line runs along at least this share of the diagram, dashes added up.
FLOOR_LINE_SHARE = 0.3
FLAT_PT, SLAB_PT = 8.0, 14.0
# In label heights: a label this near a floor line names that line.
ON_THE_LINE = 1.6


@dataclass(frozen=True)
class LevelLabel:
    levels: tuple[str, ...]
    box: Box


def level_labels(scene: Scene, devices: Sequence[Device]) -> list[LevelLabel]:
    box = scene.box
    wide = box._replace(x0=box.x0 - MARGIN_PT, x1=box.x1 + MARGIN_PT)
    if labels := _naming_levels([*scene.lines, *_in_margins(scene, wide)], devices):
        return labels
    # Column headings stand over or under the diagram.
    labels = _naming_levels(_in_margins(scene, box.grown(MARGIN_PT)), devices)
    return labels if _are_columns(labels) else []


def _are_columns(labels: list[LevelLabel]) -> bool:
    if len({label.levels for label in labels}) < 2:
        return False
    return bool(np.ptp([label.box.center[1] for label in labels]) < 2 * labels[0].box.height)


def _naming_levels(lines: list[TextLine], devices: Sequence[Device]) -> list[LevelLabel]:
    labels = []
    for line in lines:
        levels = levels_in(line.text) if line.text.count(" ") < MOST_LABEL_WORDS else ()
        if not levels or kind_of(line.text) or Wording(line.text).has("not-a-level-label"):
            continue
        if not any(device.box.holds(line.box) or line.text == device.tag for device in devices):
            labels.append((line.size_pt, LevelLabel(levels, line.box)))
    # Level names are lettered alike, and no smaller than a passing mention of a level.
    largest = max((size for size, _ in labels), default=0.0)
    return [label for size, label in labels if size > 0.8 * largest]


def _in_margins(scene: Scene, wide: Box) -> list[TextLine]:
    """Level names often stand well clear of the diagram."""
    sheet, box = scene.sheet, scene.box
    others = [box, *(view.box for view in sheet.drawing.views), *(table.box for table in sheet.text.tables)]
    others += filter(None, [sheet.text.title_block.box])
    short = (line for line in sheet.sheet.lines if line.text.count(" ") < 3 and wide.holds(line.box))
    return [line for line in short if not any(other.holds(line.box) for other in others)]


def place_on_levels(scene: Scene, labels: list[LevelLabel], found: list[Device]) -> list[Device]:
    """By frames or by floor lines. Without either, a device's level is a guess from the nearest name."""
    if not labels or not found:
        return [_on_its_labels_level(device) for device in found]
    boxes = [device.box for device in found]
    across, down = np.array([label.box.center for label in labels]).T
    lines, are_named = _floor_lines(scene, labels, boxes)
    guessed = True
    if frames := _frames(scene, labels, boxes):
        levels = [next((label.levels for frame, label in frames if frame.holds(box)), ()) for box in boxes]
        guessed = False
    elif _are_columns(labels):
        levels = [labels[np.abs(across - box.center[0]).argmin()].levels for box in boxes]
    elif len(lines):
        bands = lines.searchsorted([box.center[1] for box in boxes])
        named = _name_bands(labels, lines, bands)
        levels, guessed = [named.get(int(band), ()) for band in bands], not are_named
    else:
        levels = [labels[np.abs(down - box.center[1]).argmin()].levels for box in boxes]
    return [replace(each, levels=on, level_guessed=guessed) for each, on in zip(found, levels, strict=True)]


def _on_its_labels_level(device: Device) -> Device:
    """A block diagram may name the level in each box: "LEVEL 2 ANTENNAS"."""
    parts = (part for part in device.label.split("; ") if Wording(part).has("level", "floor"))
    levels = next((found for part in parts if (found := levels_in(part))), ())
    # A quantity for several levels may be for each or for all.
    return replace(device, levels=levels, level_guessed=True, certain=device.certain and len(levels) < 2)


def _frames(scene: Scene, labels: list[LevelLabel], boxes: list[Box]) -> list[tuple[Box, LevelLabel]]:
    """Outlines that each hold one level's name and some devices, if most levels have one."""
    linework = scene.sheet.sheet.linework
    paths = linework.touching(scene.view.box)
    outlines = [
        Box(*map(float, box))
        for box in linework.boxes[paths[(ink.closed(linework) & (ink.extents(linework) > 60))[paths]]]
    ]
    frames = []
    for outline in sorted(outlines, key=lambda box: box.area):
        inside = [label for label in labels if outline.holds(label.box)]
        if len(inside) == 1 and any(outline.contains(box) for box in boxes):
            frames.append((outline, inside[0]))
    return frames if 2 * len({label for _, label in frames}) > len(labels) else []


def _floor_lines(scene: Scene, labels: list[LevelLabel], boxes: list[Box]) -> tuple[ink.Numbers, bool]:
    """The heights of the level lines from the top, and whether each level's name stands on one."""
    diagram = Box.around([*boxes, *(label.box for label in labels)])
    x0, x1, down = _level_lines(scene, diagram.grown(30), boxes)
    heights, which = np.unique(np.round(down), return_inverse=True)
    lengths = np.bincount(which, x1 - x0, len(heights))
    left, right = np.full(len(heights), np.inf), np.full(len(heights), -np.inf)
    np.minimum.at(left, which, x0)
    np.maximum.at(right, which, x1)
    long = lengths >= FLOOR_LINE_SHARE * diagram.width
    # Cables are long too, but do not run out to the levels' names or across the whole diagram.
    beside = np.array([long & _stands_on(label.box, heights, left, right) for label in labels])
    named = {label.levels for label, lines in zip(labels, beside, strict=True) if lines.any()}
    are_named = named == {label.levels for label in labels}
    chosen = beside.any(axis=0) if are_named else long & (right - left >= 0.8 * diagram.width)
    found = heights[chosen].astype(float)
    # A slab is drawn with two lines.
    return found[np.diff(found, prepend=-np.inf) > SLAB_PT], are_named


def _level_lines(scene: Scene, area: Box, devices: list[Box]) -> ink.Numbers:
    """The left end, right end and height of each: flat paths, and the long edges of slabs and storeys."""
    linework = scene.sheet.sheet.linework
    paths = linework.touching(area)
    paths = np.setdiff1d(paths, np.concatenate([linework.inside(box.grown(1)) for box in devices]))
    boxes = linework.boxes[paths]
    is_flat = boxes[:, 3] - boxes[:, 1] < FLAT_PT
    edges = linework.take(paths[~is_flat & ink.closed(linework)[paths]]).segments
    edges = edges[
        (np.abs(edges[:, 1] - edges[:, 3]) < 1) & (np.abs(edges[:, 0] - edges[:, 2]) > LARGEST_FRAME_PT)
    ]
    edges = edges[(edges[:, 1] >= area.y0) & (edges[:, 1] <= area.y1)]
    x0, _, x1, down = np.concatenate([boxes[is_flat], edges]).T
    return np.array([np.minimum(x0, x1), np.maximum(x0, x1), down], float)


def _stands_on(label: Box, heights: ink.Numbers, left: ink.Numbers, right: ink.Numbers) -> ink.Flags:
    reach = label.grown(3 * label.height)
    level_with = np.abs(heights - label.center[1]) <= ON_THE_LINE * label.height
    return np.asarray(level_with & (left <= reach.x1) & (right >= reach.x0))


def _name_bands(
    labels: list[LevelLabel], lines: ink.Numbers, bands: ink.Indexes
) -> dict[int, tuple[str, ...]]:
    """Band n lies above line n. `bands` are those that hold the devices."""
    first, last = lines.searchsorted(
        [min(each.box.y0 for each in labels), max(each.box.y0 for each in labels)]
    )
    # Names under their lines head the band below, unless the devices stand above the lines.
    heads_band = bands.min() >= first and bands.max() >= last
    named: dict[int, tuple[str, ...]] = {}
    for label in labels:
        middle = label.box.center[1]
        nearest = int(np.abs(lines - middle).argmin())
        beside = abs(lines[nearest] - middle) <= ON_THE_LINE * label.box.height
        under = label.box.y0 > lines[nearest]
        band = nearest if beside and not (under and heads_band) else int(lines.searchsorted(middle))
        named.setdefault(band, label.levels)
    return named
