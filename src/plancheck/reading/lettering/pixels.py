"""Reads the lettering of scans and pasted pictures, a tile at a time so that memory stays fixed."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import cv2
import numpy as np
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import TextLine
from plancheck.reading.lettering import tracing
from plancheck.reading.lettering.models import Pixels, text_map
from plancheck.reading.lettering.paths import together
from plancheck.reading.lettering.strips import Strip, read_strips

# Gives a gray picture of a box of the sheet, at so many pixels to the point.
Render = Callable[[Box, float], Pixels]

FINDING_SCALE = 2.0
SHARPEST_SCALE = 4.2
MOST_ENLARGED = 1.6
SQUEEZE = 0.45
TILE_PX, TILE_MARGIN_PX = 832, 32
# The map of where text is stays in memory for a whole area, so a huge one is searched more coarsely.
LARGEST_MAP_PX = 60e6
IN_TEXT, SURELY_TEXT = 0.3, 0.5
# The network marks the core of a line, shrunk by its area over its perimeter times this.
CORE_SHRINK = 1.5
SQUARE_WITHIN = math.radians(4)
# Blots the size of letters, in pixels of a tile.
LETTER_PX = (5, 200)
# How much darker or lighter than its ground ink is. In a pasted picture fainter marks are texture.
FAINT_INK, CLEAR_INK = 10, 55
# Letters are strokes, and fill less of their boxes than this.
MOST_INK = 0.72
# A second look is taken at letters of these sizes, this close together, with this much around them.
OVERLOOKED_PX, LETTER_GAP_PX, CONTEXT_PX = (7, 40), 9, 20
MOST_SECOND_LOOKS = 24
FULL_BAR = 0.8


@dataclass
class Scan:
    lines: list[TextLine] = field(default_factory=list)
    linework: Linework = field(default_factory=Linework)


def read_pixels(render: Render, area: Box, sharpness: float, is_scan: bool) -> Scan:
    """The lettering in an area that has `sharpness` pixels to the point; for a scan, its linework too."""
    scale = _finding_scale(area, sharpness)
    odds = np.zeros((math.ceil(area.height * scale), math.ceil(area.width * scale)), np.uint8)
    ink = np.zeros_like(odds) if is_scan else None
    rules = []
    for core, tile in _tiles(odds.shape):
        box = Box(*(origin + pixel / scale for origin, pixel in zip(area[:2] * 2, tile, strict=True)))
        picture = np.asarray(cv2.resize(render(box, scale), (int(tile.width), int(tile.height))), np.uint8)
        if ink is not None:
            rules.append(tracing.rules_in(picture, box))
            ink[_window(core)] = picture[_window(core, tile)] < tracing.FIGURE_BELOW
        if lettered := _lettered_part(picture, is_scan):
            found = np.zeros(picture.shape, np.uint8)
            found[_window(lettered)] = text_map(picture[_window(lettered)]) * 255
            _add_wide_lettering(picture, found)
            if is_scan:
                _add_steep_lettering(picture, found)
            odds[_window(core)] = found[_window(core, tile)]
    strips = [strip.moved(complex(area.x0, area.y0), 1 / scale) for strip in _strips(odds)]
    lines = read_strips(strips, render, min(max(sharpness, scale), SHARPEST_SCALE), is_scan)
    if ink is None:
        return Scan(lines)
    boxes = [line.box for line in lines]
    figures = tracing.figures_in(ink, (area.x0, area.y0), 1 / scale, boxes)
    return Scan(lines, together(tracing.as_linework(np.concatenate(rules), boxes), figures))


def _finding_scale(area: Box, sharpness: float) -> float:
    """Pixels to the point. A small picture is searched larger, as its lettering is often tiny."""
    wanted = max(FINDING_SCALE, min(sharpness, SHARPEST_SCALE, TILE_PX / math.sqrt(area.area)))
    return min(wanted, MOST_ENLARGED * sharpness, math.sqrt(LARGEST_MAP_PX / area.area))


def _tiles(shape: Sequence[int]) -> Iterator[tuple[Box, Box]]:
    """Each tile's own pixels, and those with a margin."""
    height, width = shape
    for top in range(0, height, TILE_PX):
        for left in range(0, width, TILE_PX):
            core = Box(left, top, min(left + TILE_PX, width), min(top + TILE_PX, height))
            x0, y0, x1, y1 = core.grown(TILE_MARGIN_PX)
            yield core, Box(max(x0, 0), max(y0, 0), min(x1, width), min(y1, height))


def _window(box: Box, within: Box | None = None) -> tuple[slice, slice]:
    left, top = within[:2] if within else (0, 0)
    return slice(int(box.y0 - top), int(box.y1 - top)), slice(int(box.x0 - left), int(box.x1 - left))


def _lettered_part(picture: Pixels, is_scan: bool) -> Box | None:
    """The part of a tile with sharp blots like letters. Blank paper, photographs and heat maps have none."""
    ground = cv2.blur(picture, (25, 25))
    found = []
    for difference in (cv2.subtract(ground, picture), cv2.subtract(picture, ground)):
        ink = (difference > (FAINT_INK if is_scan else CLEAR_INK)).astype(np.uint8)
        if not ink.any():
            continue
        blots = cv2.connectedComponentsWithStats(ink)[2][1:]
        long, short = blots[:, 2:4].max(axis=1), blots[:, 2:4].min(axis=1)
        is_letter = (long >= LETTER_PX[0]) & (short <= LETTER_PX[1]) & (long < 12 * short) & (short >= 2)
        # Letters that touch an underline or a rule make one long blot with it.
        blots = blots[is_letter | (is_scan & (short > LETTER_PX[0]))]
        if len(blots) and (is_scan or _has_a_word(blots)):
            found.append(blots)
    if not found:
        return None
    left, top, width, height = np.concatenate(found)[:, :4].T
    x0, y0, x1, y1 = Box(left.min(), top.min(), (left + width).max(), (top + height).max()).grown(24)
    return Box(max(x0, 0), max(y0, 0), min(x1, picture.shape[1]), min(y1, picture.shape[0]))


def _add_wide_lettering(picture: Pixels, odds: Pixels) -> None:
    """The network overlooks letters much wider than tall, so it is shown any such squeezed."""
    blots = cv2.connectedComponentsWithStats((picture < tracing.FIGURE_BELOW).astype(np.uint8))[2][1:]
    left, top, width, height = blots[:, :4].T
    unread = odds[top + height // 2, left + width // 2] < IN_TEXT * 255
    wide = blots[unread & (width > 1.2 * height) & (width < 5 * height) & (height >= 2 * LETTER_PX[0])]
    if len(wide) and _has_a_word(wide):
        squeezed = cv2.resize(
            picture, (max(int(picture.shape[1] * SQUEEZE), 1), len(picture)), interpolation=cv2.INTER_AREA
        )
        found = cv2.resize(text_map(np.asarray(squeezed, np.uint8)), picture.shape[::-1]) * 255
        # Only beside the wide letters: elsewhere the first look was the better one.
        near = np.zeros_like(odds)
        for x, y, across, down in wide[:, :4].tolist():
            near[y : y + down, max(x - 2 * across, 0) : x + 3 * across] = 1
        np.maximum(odds, found.astype(np.uint8) * near, out=odds)


def _add_steep_lettering(picture: Pixels, odds: Pixels) -> None:
    """The network overlooks some lettering that reads upwards, so it is shown any such turned level."""
    _, labels, blots, _ = cv2.connectedComponentsWithStats((picture < tracing.FIGURE_BELOW).astype(np.uint8))
    left, top, width, height, area = blots.T
    long, short = np.maximum(width, height), np.minimum(width, height)
    is_letter = (long >= OVERLOOKED_PX[0]) & (long <= OVERLOOKED_PX[1]) & (long < 4 * short)
    is_letter &= (area < MOST_INK * width * height) & (
        odds[top + height // 2, left + width // 2] < IN_TEXT * 255
    )
    for blot in np.flatnonzero(is_letter):
        own = labels[top[blot] : top[blot] + height[blot], left[blot] : left[blot] + width[blot]] == blot
        is_letter[blot] = not _is_corner(own)
    if is_letter.sum() < 2:
        return
    joined = cv2.dilate(is_letter[labels].astype(np.uint8), np.ones((LETTER_GAP_PX, LETTER_GAP_PX), np.uint8))
    _, words, boxes, _ = cv2.connectedComponentsWithStats(joined)
    members = np.bincount(words[top + height // 2, left + width // 2], is_letter, len(boxes))[1:]
    boxes = boxes[1:][(members > 1) & (boxes[1:, 3] > 0.9 * boxes[1:, 2])]
    for x, y, across, down, _ in boxes[:MOST_SECOND_LOOKS].tolist():
        x0, y0, x1, y1 = Box(x, y, x + across, y + down).grown(CONTEXT_PX)
        part = _window(Box(max(x0, 0), max(y0, 0), x1, y1))
        found = np.rot90(text_map(np.rot90(picture[part], -1))) * 255
        # Only at these letters: level lines nearby were seen better the first time.
        near = cv2.dilate(joined[part], np.ones((2 * LETTER_GAP_PX, 1), np.uint8))
        np.maximum(odds[part], (found * near).astype(np.uint8), out=odds[part])


def _is_corner(blot: NDArray[np.bool_]) -> bool:
    """Whether a blot is only level and plumb bars right across it, as where dashed lines meet."""
    rest = blot[blot.mean(axis=1) < FULL_BAR][:, blot.mean(axis=0) < FULL_BAR]
    return not rest.any()


def _has_a_word(blots: NDArray[np.int32]) -> bool:
    """Whether three blots of about one height stand side by side on one line, level or plumb."""
    blots = blots[blots[:, 4] < MOST_INK * blots[:, 2] * blots[:, 3]]
    for start, top, length, height in (blots[:, :4].T, blots[:, [1, 0, 3, 2]].T):
        for shift in (0, 1):
            order = np.lexsort((start, (top + height + 2 * shift) // 4))
            gap, tall = np.diff(start[order]) - length[order][:-1], height[order]
            follows = (
                (gap >= -1)
                & (gap < tall[1:])
                & (np.abs(np.diff(tall)) <= 0.35 * tall[1:])
                & (tall[1:] >= LETTER_PX[0])
            )
            follows &= np.abs(np.diff((top + height)[order])) <= 1 + 0.05 * tall[1:]
            if (follows[1:] & follows[:-1]).any():
                return True
    return False


def _strips(odds: Pixels) -> Iterator[Strip]:
    """Each line that the map shows, in pixels of the map."""
    contours, _ = cv2.findContours(
        (odds > IN_TEXT * 255).astype(np.uint8), cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE
    )
    for contour in contours:
        (x, y), (length, height), degrees = cv2.minAreaRect(contour)
        left, top, wide, high = cv2.boundingRect(contour)
        core = odds[top : top + high, left : left + wide]
        if min(length, height) < 2 or core[core > IN_TEXT * 255].mean() < SURELY_TEXT * 255:
            continue
        if height > length:
            length, height, degrees = height, length, degrees + 90
        angle = (math.radians(degrees) + math.pi / 2) % math.pi - math.pi / 2
        off_square = abs((angle + math.pi / 4) % (math.pi / 2) - math.pi / 4)
        # A short line's own angle is mostly noise, but a long one shows how askew the scan is.
        if length < 2 * height or (off_square < 2 * SQUARE_WITHIN and off_square * length < 0.5 * height):
            x, y, length, height = (
                left + (wide - 1) / 2,
                top + (high - 1) / 2,
                max(wide, high) - 1,
                min(wide, high) - 1,
            )
            angle = 0.0 if wide >= high else -math.pi / 2
        margin = CORE_SHRINK * (length + 1) * (height + 1) / (length + height + 2) + 1
        direction = complex(round(math.cos(angle), 12), round(math.sin(angle), 12))
        yield Strip(complex(x + 0.5, y + 0.5), direction, length + margin, height + margin)
