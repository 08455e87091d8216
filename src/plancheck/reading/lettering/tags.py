"""Finds the angle and the ends of a short tag from its ink. The network sees only a square, or one letter."""

import cv2
import numpy as np
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.reading.lettering.models import Pixels

DIRECTIONS = np.exp(1j * np.radians(np.arange(0, 180, 3))).round(12)
SMALLEST_LETTER_PX = 9
# In heights of the tag's letters.
LINE_SLACK = 0.14
WIDEST_GAP = 0.7
WIDEST_LETTERS = 1.7
LARGEST_POINT = 0.3
MARGIN = 0.3


def tag_at(picture: Pixels, seen: Box) -> tuple[complex, Box] | None:
    """The line through the largest blot in `seen`: its direction, either way, and its box in that frame."""
    _, ink = cv2.threshold(picture, 0, 1, cv2.THRESH_BINARY_INV | cv2.THRESH_OTSU)
    inside = Box(1, 1, picture.shape[1] - 2, picture.shape[0] - 2)
    blots: list[NDArray[np.float64]] = []
    seed, largest = None, 0.0
    for contour in cv2.findContours(ink, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        left, top, width, height = cv2.boundingRect(contour)
        box = Box(left, top, left + width - 1, top + height - 1)
        is_hole = cv2.contourArea(contour, oriented=True) > 0
        if is_hole or not inside.contains(box):
            continue
        hull = cv2.convexHull(contour)
        if seen.holds(box) and (area := cv2.contourArea(hull)) > largest:
            seed, largest = len(blots), area
        blots.append(_turned_boxes(hull[:, 0, 0] + 1j * hull[:, 0, 1]))
    if seed is None:
        return None
    lines = [_line_through(boxes, seed) for boxes in np.stack(blots, axis=1)]
    best = max(range(len(lines)), key=lambda way: lines[way][0])
    fit, box = lines[best]
    return (complex(DIRECTIONS[best]), box.grown(MARGIN * box.height)) if fit else None


def _turned_boxes(pixels: NDArray[np.complex128]) -> NDArray[np.float64]:
    """A blot's box in the frame of each direction."""
    turned = (pixels + 0.5 + 0.5j) / DIRECTIONS[:, None]
    along, down = turned.real, turned.imag
    return np.column_stack([along.min(1) - 0.5, down.min(1) - 0.5, along.max(1) + 0.5, down.max(1) + 0.5])


def _line_through(boxes: NDArray[np.float64], seed: int) -> tuple[float, Box]:
    """How well other blots share the top and the foot of this one, and the box of those that do."""
    line = Box(*boxes[seed].tolist())
    height = line.height
    if height < SMALLEST_LETTER_PX or line.width > WIDEST_LETTERS * height:
        return 0.0, line
    start, top, end, bottom = boxes.T
    off_top, off_foot = np.abs(top - line.y0) / height, np.abs(bottom - line.y1) / height
    is_letter = (np.maximum(off_top, off_foot) < LINE_SLACK) & (end - start < WIDEST_LETTERS * height)
    is_point = np.maximum(end - start, bottom - top) < LARGEST_POINT * height
    is_point &= np.minimum(off_top, off_foot) < LINE_SLACK
    is_letter[seed] = False
    others = np.flatnonzero(is_letter | is_point)
    fit = 0.0
    for other in others[np.argsort(np.abs(start[others] - line.x0))]:
        if max(start[other] - line.x1, line.x0 - end[other]) < WIDEST_GAP * height:
            line = line._replace(x0=min(line.x0, float(start[other])), x1=max(line.x1, float(end[other])))
            fit += is_letter[other] * (1 - 2 * (off_top[other] + off_foot[other]))
    return float(fit), line
