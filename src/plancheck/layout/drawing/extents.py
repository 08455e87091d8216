"""Which part of a sheet's ink each caption names."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations

from plancheck.layout.drawing.ink import Ink, lies_in
from plancheck.layout.drawing.placing import (
    box_around,
    gap_across,
)
from plancheck.model.geometry import Box

# In cells of the ink's picture.
SMALLEST_DRAWING = 4
JOINING_GAP = 7
LABEL_GAP = 3
FURTHEST_CAPTION = 60
USUAL_INSET = 22
# Captions are usually below their drawing, so other places count as this many times further.
ABOVE_PENALTY = 2.5
BESIDE_PENALTY = 3.0
# A larger drawing may be further from its caption, by this power of its area.
SIZE_WEIGHT = 0.4
# Two pairings may together cost this many times the one that they replace.
SECOND_BEST = 5.0

# A caption and a cluster, each by its number.
Claim = tuple[int, int]
# As a share of the sheet.
LARGEST_INSET = 0.12


def extents(ink: Ink, captions: Sequence[Box], insets: Sequence[bool]) -> list[Box | None]:
    """The box of each caption's drawing, or None where no drawing goes with it. An inset's is small."""
    crowded = [box for box in ink.clusters if sum(box.holds(caption) for caption in captions) > 1]
    clusters = ink.find_clusters(crowded) if crowded else ink.clusters
    largest = [LARGEST_INSET * ink.sheet.box.area if inset else math.inf for inset in insets]
    seeds = _pair_off(captions, largest, clusters, ink.cell)
    boxes = {number: clusters[index] for number, index in seeds.items()}
    loose = [box for index, box in enumerate(clusters) if index not in seeds.values()]
    for number, box in boxes.items():
        panel = ink.panel_of(captions[number])
        if panel and panel.holds(box) and sum(map(panel.holds, captions)) == 1:
            inside = panel._replace(y1=captions[number].y0) if box.y1 < captions[number].y1 else panel
            boxes[number] = Box.around([box, *filter(inside.contains, loose)])
    seeded = dict(boxes)
    _gather(boxes, loose, captions, ink)
    _gather_labels(boxes, captions, ink)
    boxes |= {number: box for number, box in seeded.items() if boxes[number].area > largest[number]}
    for number, caption in enumerate(captions):
        if number not in boxes and insets[number]:
            boxes[number] = _inset_above(caption, ink)
        elif insets[number]:
            boxes[number] = _within_own_frame(boxes[number], caption, ink)
    return [boxes.get(number) for number in range(len(captions))]


def _within_own_frame(drawing: Box, caption: Box, ink: Ink) -> Box:
    """An inset that is framed together with its caption ends at the frame, whatever the frame touches."""
    paths = ink.sheet.linework.boxes
    around = (paths[:, :2] <= caption[:2]).all(axis=1) & (paths[:, 2:] >= caption[2:]).all(axis=1)
    tall = paths[:, 3] - paths[:, 1] > caption.height + SMALLEST_DRAWING * ink.cell
    frames = [Box(*row) for row in paths[around & tall].tolist()]
    return min([drawing, *filter(drawing.grown(ink.cell).contains, frames)], key=lambda box: box.area)


def _inset_above(caption: Box, ink: Ink) -> Box:
    """Where an inset lies when its ink runs into its neighbours'; the caption alone if nothing is there."""
    reach = USUAL_INSET * ink.cell
    x = caption.center[0]
    above = Box(x - reach / 2, caption.y0 - reach, x + reach / 2, caption.y0 - ink.cell)
    near = ink.segments[lies_in(ink.segments, above)]
    return box_around(near) if len(near) >= 4 else caption


def share_out(box: Box, owner: Box, other: Box) -> tuple[Box, Box] | None:
    """Cuts ink that two drawings share between their captions, which are stacked or side by side."""
    if abs(owner.y0 - other.y0) < 2 * owner.height:
        left, right = sorted((owner, other))
        if not box.x0 < right.x0 < box.x1 or box.gap(other) > box.gap(owner) + owner.height:
            return None
        cut = max(left.x1, min(right.x0 - owner.height, box.center[0]))
        first, second = box._replace(x1=cut), box._replace(x0=cut)
        return ((first, second) if left is owner else (second, first)) if box.x0 < cut < box.x1 else None
    upper = min(owner, other, key=lambda caption: caption.y0)
    lower = other if upper is owner else owner
    if (
        not box.holds(upper)
        or gap_across(box, lower)
        or upper.y1 >= box.y1
        or box.gap(lower) > box.height / 4
    ):
        return None
    first, second = box._replace(y1=upper.y1), box._replace(y0=upper.y1)
    return (first, second) if upper is owner else (second, first)


def main_drawing(ink: Ink, taken: Sequence[Box]) -> Box | None:
    """The largest drawing that no caption names."""
    free = [box for box in ink.clusters if not any(other.grown(ink.cell).contains(box) for other in taken)]
    largest = max(free, key=lambda box: box.area, default=None)
    if largest is None or min(largest.width, largest.height) < 3 * SMALLEST_DRAWING * ink.cell:
        return None
    boxes = {0: largest, **dict(enumerate(taken, 1))}
    _gather(boxes, free, (), ink)
    _gather_labels(boxes, (), ink)
    return boxes[0]


def _distance(caption: Box, drawing: Box, cell: float) -> float:
    """How far a caption is from a drawing, with unusual places counted as further."""
    distance = caption.gap(drawing) + BESIDE_PENALTY * gap_across(caption, drawing) + 3 * cell
    middle = caption.center[1]
    if middle < drawing.y0 + 0.15 * drawing.height:
        return distance * ABOVE_PENALTY
    if middle < drawing.y1 - 0.3 * drawing.height:
        return distance * BESIDE_PENALTY
    return distance


def _pair_off(
    captions: Sequence[Box], largest: Sequence[float], clusters: Sequence[Box], cell: float
) -> dict[int, int]:
    """Each caption's own cluster: a near and large one, that no other caption needs more."""
    costs = {
        (number, index): _distance(caption, box, cell) / cell / (box.area / cell**2) ** SIZE_WEIGHT
        for index, box in enumerate(clusters)
        if max(box.width, box.height) >= SMALLEST_DRAWING * cell and min(box.width, box.height) > 1.5 * cell
        for number, caption in enumerate(captions)
        if box.area < largest[number]
        and caption.gap(box) < min(FURTHEST_CAPTION * cell + math.sqrt(box.area) / 2, 3 * math.sqrt(box.area))
    }
    claims = sorted(costs, key=costs.__getitem__)
    seeds: dict[int, int] = {}
    for number, index in claims:
        if number not in seeds and index not in seeds.values():
            seeds[number] = index
    for number, index in claims:
        if number not in seeds:
            _make_room(number, index, seeds, costs, claims)
    _uncross(seeds, costs)
    return seeds


def _uncross(seeds: dict[int, int], costs: dict[Claim, float]) -> None:
    """Where captions stand over their drawings, a lower one may have taken the drawing above it."""
    for first, second in combinations(seeds, 2):
        held = costs[first, seeds[first]] + costs[second, seeds[second]]
        swapped = costs.get((first, seeds[second]), math.inf) + costs.get((second, seeds[first]), math.inf)
        if swapped < held:
            seeds[first], seeds[second] = seeds[second], seeds[first]


def _make_room(
    number: int, index: int, seeds: dict[int, int], costs: dict[Claim, float], claims: Sequence[Claim]
) -> None:
    """Gives a caption the cluster that it claims, if the holder has a free one that is nearly as good."""
    holder = next((other for other, held in seeds.items() if held == index), None)
    instead = next((claim for claim in claims if claim[0] == holder and claim[1] not in seeds.values()), None)
    if instead and costs[number, index] + costs[instead] < SECOND_BEST * costs[instead[0], index]:
        seeds.update([instead, (number, index)])


def _gather(boxes: dict[int, Box], loose: list[Box], captions: Sequence[Box], ink: Ink) -> None:
    """Grows each drawing by the loose ink that is near it or in its viewport."""
    for port in ink.sheet.viewports:
        shown = [number for number, box in boxes.items() if port.box.holds(box)]
        if len(shown) == 1 and port.box.area < 4 * boxes[shown[0]].area:
            boxes[shown[0]] = Box.around([boxes[shown[0]], *filter(port.box.grown(ink.cell).contains, loose)])
    while boxes:
        loose = [box for box in loose if not any(view.contains(box) for view in boxes.values())]
        pieces = [box for box in loose if not _underlines_a_heading(box, boxes.values(), ink.cell)]
        joined = [_join(boxes, box, captions, JOINING_GAP * ink.cell) for box in pieces]
        if not any(joined):
            return


def _underlines_a_heading(piece: Box, drawings: Iterable[Box], cell: float) -> bool:
    """A lone rule that is not over or under any drawing."""
    is_rule = piece.height < 2.5 * cell and piece.width > 2 * JOINING_GAP * cell
    return is_rule and all(gap_across(piece, drawing) for drawing in drawings)


def _gather_labels(boxes: dict[int, Box], captions: Sequence[Box], ink: Ink) -> None:
    drawn = dict(boxes)
    for label in ink.labels:
        near = [number for number, box in drawn.items() if box.gap(label) < LABEL_GAP * ink.cell]
        sticks_out = len(near) == 1 and not boxes[near[0]].contains(label)
        if sticks_out and not any(box.holds(label) for box in ink.blanks):
            _join(boxes, label, captions, LABEL_GAP * ink.cell)


def _join(boxes: dict[int, Box], piece: Box, captions: Sequence[Box], reach: float) -> bool:
    """Adds the piece to the nearest drawing, unless that would run over a neighbour or past the caption."""
    number = min(boxes, key=lambda each: boxes[each].gap(piece))
    box = boxes[number]
    if box.gap(piece) > reach:
        return False
    grown = Box.around([box, piece])

    if number < len(captions) and box.center[1] < captions[number].y1 < piece.y0:
        return False
    others = [other for each, other in (*boxes.items(), *enumerate(captions)) if each != number]
    if any(grown.overlap(other) and not box.overlap(other) for other in others):
        return False
    boxes[number] = grown
    return True
