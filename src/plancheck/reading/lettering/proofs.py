"""Draws some marks alone and upright, and has them recognised."""

from itertools import pairwise
from statistics import median

import numpy as np
from numpy.typing import NDArray

from plancheck.reading.lettering.marks import Ink, Mark, Row
from plancheck.reading.lettering.models import LINE_HEIGHT_PX, Character, Pixels, recognise

CAP_PX = 27
BASELINE_PX = 36
MARGIN_PX = 8
# The network reads one character in a step, with a blank step between twins.
NARROWEST_PITCH_PX = 13
WIDEST_GAP_PX = 20
SLIMMEST_LETTER = 0.52
OVERSAMPLING = 3
PEN_PX = 8
FRACTION_BITS = 3
BARS_AND_SLASH = set("Il|1/")
MOST_BAR_SIDES = 5
UPRIGHT_LEAN, LEAST_SLASH_LEAN = 0.03, 0.15


def read_marks(ink: Ink, row: Row, marks: list[Mark]) -> list[tuple[str, float]]:
    """What each mark was read as, and how surely. A mark may be two letters that touch, or nothing."""
    picture, spans = _draw(ink, row, marks)
    characters = [character for character in recognise(picture) if character.text != " "]
    owners = _owners(characters, spans)
    readings = []
    for place in range(len(marks)):
        own = [character for character, owner in zip(characters, owners, strict=True) if owner == place]
        text, width = "".join(character.text for character in own), spans[place][1] - spans[place][0]
        sure = min((character.probability for character in own), default=0.5)
        is_crowded = len(own) > 1 and width < 0.4 * CAP_PX * len(own)
        if text in BARS_AND_SLASH and _is_slash(ink, row, marks[place]):
            text, sure = "/", 1.0
        readings.append((text, sure / 2 if is_crowded else sure))
    return readings


def _is_slash(ink: Ink, row: Row, mark: Mark) -> bool:
    """Whether a mark is one bar that leans among upright letters. The network takes a steep one for I."""
    if len(mark.paths) > 1 or ink.counts[mark.paths[0]] > MOST_BAR_SIDES:
        return False
    own, others = (_leans(ink, row, paths) for paths in (mark.paths, row.paths))
    return bool(len(own) and own.min() > LEAST_SLASH_LEAN and (np.abs(others) < UPRIGHT_LEAN).sum() > 1)


def _leans(ink: Ink, row: Row, paths: list[int]) -> NDArray[np.float64]:
    """How far each tall segment leans forward, as a share of its height."""
    steps = np.diff(ink.segments(np.array(paths), row.frame))[:, 0]
    steps = steps[np.abs(steps.imag) > 0.7 * row.height]
    return np.asarray(-steps.real / steps.imag)


def _owners(characters: list[Character], spans: list[tuple[float, float]]) -> list[int]:
    """The mark that each character was seen at: the cheapest assignment that keeps their order."""
    if not characters:
        return []
    left, right = np.array(spans).T
    places = np.array([character.place for character in characters])[:, None]
    astray = np.maximum(np.maximum(left - places, places - right), 0) + 0.1 * np.abs(
        (left + right) / 2 - places
    )
    sharing = np.where(right - left > CAP_PX, 3.0, 14.0)
    costs = [astray[0]]
    for distances in astray[1:]:
        earlier = np.concatenate([[np.inf], np.minimum.accumulate(costs[-1])[:-1]])
        costs.append(distances + np.minimum(earlier, costs[-1] + sharing))
    owners = [int(costs[-1].argmin())]
    for cost in costs[-2::-1]:
        last = owners[-1]
        owners.append(int(np.append(cost[:last], cost[last] + sharing[last]).argmin()))
    return owners[::-1]


def _draw(ink: Ink, row: Row, marks: list[Mark]) -> tuple[Pixels, list[tuple[float, float]]]:
    """The picture, and where each mark lies across it."""
    import cv2

    scale = CAP_PX / max(row.height, row.baseline - min(mark.top for mark in marks) - 0.15 * row.height)
    slimness = median(mark.width / mark.height for mark in row.letters)
    stretch = scale * (
        min(SLIMMEST_LETTER / max(slimness, 0.1), 1.6)
        if slimness < SLIMMEST_LETTER and len(row.letters) > 3
        else 1
    )
    spans = _spread(marks, stretch)
    width = max(int(spans[-1][1]) + MARGIN_PX + 7, 40) // 8 * 8
    canvas = np.full((LINE_HEIGHT_PX * OVERSAMPLING, width * OVERSAMPLING), 255, np.uint8)
    for mark, (left, _) in zip(marks, spans, strict=True):
        ends = ink.segments(np.array(mark.paths), row.frame)
        x, y = (ends.real - mark.start) * stretch + left, (ends.imag - row.baseline) * scale + BASELINE_PX
        points = (np.stack([x, y], axis=-1) * OVERSAMPLING * 2**FRACTION_BITS).round().astype(np.int32)
        if not row.filled:
            cv2.polylines(canvas, list(points), False, (0,), PEN_PX, cv2.LINE_8, FRACTION_BITS)
            continue
        rings = np.split(points[:, 0].copy(), np.cumsum(ink.counts[mark.paths])[:-1])
        solid = [ring for ring, path in zip(rings, mark.paths, strict=True) if ink.filled[path]]
        cv2.fillPoly(canvas, solid, (0,), cv2.LINE_8, FRACTION_BITS)
        cv2.polylines(canvas, list(points), False, (0,), 1, cv2.LINE_8, FRACTION_BITS)
    return np.asarray(
        cv2.resize(canvas, (width, LINE_HEIGHT_PX), interpolation=cv2.INTER_AREA), np.uint8
    ), spans


def _spread(marks: list[Mark], stretch: float) -> list[tuple[float, float]]:
    spans = [(float(MARGIN_PX), MARGIN_PX + marks[0].width * stretch)]
    for before, mark in pairwise(marks):
        width = mark.width * stretch
        left = spans[-1][1] + min(max((mark.start - before.end) * stretch, 1), WIDEST_GAP_PX)
        left = max(left, sum(spans[-1]) / 2 + NARROWEST_PITCH_PX - width / 2)
        spans.append((left, left + width))
    return spans
