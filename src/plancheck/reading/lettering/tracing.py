"""Turns pixels back into paths: the rules of a scan's tables and borders, and the outlines of glyphs."""

import cv2
import numpy as np
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework
from plancheck.reading.lettering.models import Pixels

INK_BELOW = 128
# Thin rules come out gray.
RULE_BELOW = 215
SHORTEST_RULE_PT = 14.0
THICKEST_RULE_PT = 5.0
# Pieces of a rule this close, in points, are one rule.
RULE_SLACK, RULE_BREAK = 0.8, 2.0

Rules = NDArray[np.float32]


def outlines(picture: Pixels, corner: tuple[float, float], scale: float) -> Linework:
    """The edges of a picture's ink as filled paths. `corner` is its top left, in pixels."""
    contours, _ = cv2.findContours(
        (picture < INK_BELOW).astype(np.uint8), cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE
    )
    rings = [(contour.reshape(-1, 2) + np.array(corner) + 0.5) * scale for contour in contours]
    if not rings:
        return Linework()
    segments = np.concatenate([np.hstack([ring, np.roll(ring, -1, axis=0)]) for ring in rings]).astype(
        np.float32
    )
    starts = np.cumsum([0, *map(len, rings)]).astype(np.int32)
    black = np.zeros(len(rings), np.int32)
    return Linework(segments, starts, black + NO_PAINT, black, black.astype(np.float32), black)


def rules_in(picture: Pixels, area: Box) -> Rules:
    """The long level and plumb lines in a picture of this area. One row each: x0, y0, x1, y1, width."""
    scale = area.width / picture.shape[1]
    ink = (picture < RULE_BELOW).astype(np.uint8)
    level = _level_rules(ink, scale)
    plumb = _level_rules(np.ascontiguousarray(ink.T), scale)[:, [1, 0, 3, 2, 4]]
    return np.asarray(np.concatenate([level, plumb]) + [area.x0, area.y0, area.x0, area.y0, 0], np.float32)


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
