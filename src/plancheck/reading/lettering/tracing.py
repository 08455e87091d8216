"""Turns pixels back into paths: a scan's rules and small figures, and the outlines of glyphs."""

import cv2
import numpy as np
import shapely
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework
from plancheck.reading.lettering.models import Pixels

INK_BELOW = 128
# Thin rules come out gray.
RULE_BELOW, FIGURE_BELOW = 215, 190
SHORTEST_RULE_PT = 14.0
THICKEST_RULE_PT = 5.0
FIGURE_PT, THINNEST_FIGURE_PT = (8.0, 450.0), 2.5
# Pieces of a rule this close, in points, are one rule.
RULE_SLACK, RULE_BREAK = 0.8, 2.0

Rules = NDArray[np.float32]


def outlines(picture: Pixels, corner: tuple[float, float], scale: float) -> Linework:
    """The edges of a picture's ink as filled paths. `corner` is its top left, in pixels."""
    contours, _ = cv2.findContours(
        (picture < INK_BELOW).astype(np.uint8), cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE
    )
    rings = [(contour.reshape(-1, 2) + np.array(corner) + 0.5) * scale for contour in contours]
    return _filled(rings, [0] * len(rings))


def figures_in(ink: Pixels, corner: tuple[float, float], scale: float, lines: list[Box]) -> Linework:
    """The outlines of small things that stand alone on a scan, such as a north arrow: one shape each."""
    contours, family = cv2.findContours(ink, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    lettering = shapely.STRtree([shapely.box(*box.grown(1.5)) for box in lines])
    rings, shapes = [], []
    for number, contour in enumerate(contours):
        left, top, width, height = (side * scale for side in cv2.boundingRect(contour))
        if family[0, number, 3] >= 0 or not FIGURE_PT[0] <= max(width, height) <= FIGURE_PT[1]:
            continue
        box = shapely.box(
            corner[0] + left, corner[1] + top, corner[0] + left + width, corner[1] + top + height
        )
        if min(width, height) < THINNEST_FIGURE_PT or len(lettering.query(box, predicate="within")):
            continue
        member, hole = number, family[0, number, 2]
        while member >= 0:
            if len(ring := cv2.approxPolyDP(contours[member], 0.8, closed=True).reshape(-1, 2)) > 2:
                rings.append((ring + 0.5) * scale + corner)
                shapes.append(number)
            member, hole = hole, family[0, hole, 0] if hole >= 0 else -1
    return _filled(rings, shapes)


def _filled(rings: list[NDArray[np.float64]], shapes: list[int]) -> Linework:
    if not rings:
        return Linework()
    segments = np.concatenate([np.hstack([ring, np.roll(ring, -1, axis=0)]) for ring in rings])
    starts = np.cumsum([0, *map(len, rings)]).astype(np.int32)
    black = np.zeros(len(rings), np.int32)
    numbers = np.unique(shapes, return_inverse=True)[1].astype(np.int32)
    return Linework(
        segments.astype(np.float32), starts, black + NO_PAINT, black, black.astype(np.float32), numbers
    )


def rules_in(picture: Pixels, area: Box) -> Rules:
    """The long level and plumb lines in a picture of this area. One row each: x0, y0, x1, y1, width."""
    scale = area.width / picture.shape[1]
    ink = (picture < RULE_BELOW).astype(np.uint8)
    level = _level_rules(ink, scale)
    plumb = _level_rules(np.ascontiguousarray(ink.T), scale)[:, [1, 0, 3, 2, 4]]
    return np.asarray(np.concatenate([level, plumb]) + np.array([*area[:2], *area[:2], 0]), np.float32)


def as_linework(rules: Rules, words: list[Box]) -> Linework:
    """The rules, joined across tiles, without the stems and bars of large letters."""
    is_level = np.abs(rules[:, 2] - rules[:, 0]) > np.abs(rules[:, 3] - rules[:, 1])
    turned = [1, 0, 3, 2, 4]
    rules = np.concatenate([_joined(rules[is_level]), _joined(rules[~is_level][:, turned])[:, turned]])
    for box in words:
        if min(box.width, box.height) > SHORTEST_RULE_PT:
            rules = rules[~((rules[:, :2] >= box[:2]) & (rules[:, 2:4] <= box[2:])).all(axis=1)]
    numbers = np.arange(len(rules) + 1, dtype=np.int32)
    black = np.zeros(len(rules), np.int32)
    return Linework(rules[:, :4].copy(), numbers, black, black + NO_PAINT, rules[:, 4].copy(), numbers[:-1])


def _level_rules(ink: Pixels, scale: float) -> Rules:
    def opened(width: float, height: float, source: Pixels) -> Pixels:
        kernel = np.ones((int(height / scale) | 1, int(width / scale) | 1), np.uint8)
        return np.asarray(cv2.morphologyEx(source, cv2.MORPH_OPEN, kernel), np.uint8)

    long = opened(SHORTEST_RULE_PT, 0, ink)
    # The edge of a shaded cell is a rule too, but its inside is not.
    solid = opened(0, THICKEST_RULE_PT, long)
    inside = cv2.erode(solid, np.ones((3, 1), np.uint8))
    _, _, boxes, _ = cv2.connectedComponentsWithStats(long - inside)
    left, top, width, height, area = boxes[1:].T * scale
    thickness = area / np.maximum(width, scale) * scale
    middle = top + height / 2
    rules = np.column_stack([left, middle, left + width, middle, thickness])
    return np.asarray(
        rules[(width >= SHORTEST_RULE_PT) & (height <= THICKEST_RULE_PT + 0.02 * width)], np.float32
    )


def _joined(level: Rules) -> Rules:
    joined: list[list[float]] = []
    by_height: dict[int, list[float]] = {}
    for rule in level[np.argsort(level[:, 0], kind="stable")].tolist():
        key = round(rule[1] / RULE_SLACK)
        near = (by_height.get(key + step) for step in (0, -1, 1))
        if earlier := next((other for other in near if other and other[2] + RULE_BREAK >= rule[0]), None):
            earlier[2] = max(earlier[2], rule[2])
        else:
            by_height[key] = rule
            joined.append(rule)
    return np.array(joined, np.float32).reshape(-1, 5)
