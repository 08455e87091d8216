"""The letter N where it was drawn as part of a symbol, and so was not read as lettering."""

import numpy as np

from plancheck.layout.drawing.placing import Mask, lengths
from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import CAP_HEIGHT_PER_EM, TextLine

# In points.
SHORTEST_N = 6.0
TALLEST_N = 70.0
STROKED_SIDES = 3
OUTLINED_SIDES = 10


def drawn_ns(work: Linework) -> list[TextLine]:
    """Upright or leaning paths in the shape of an N, as one stroke or as an outline."""
    heights, sides = work.boxes[:, 3] - work.boxes[:, 1], np.diff(work.starts)
    sized = (heights >= SHORTEST_N) & (heights <= TALLEST_N)
    found = []
    for count, is_n in ((STROKED_SIDES, _is_stroked_n), (OUTLINED_SIDES, _is_outlined_n)):
        paths = work.take(np.flatnonzero(sized & (sides == count)))
        for row in paths.boxes[is_n(paths)].tolist():
            box = Box(*row)
            found.append(TextLine("N", box, box.height / CAP_HEIGHT_PER_EM))
    return found


def _is_stroked_n(paths: Linework) -> Mask:
    """Two equal stems that run the same way, joined by a diagonal that falls to the right."""
    moves = (paths.segments[:, 2:] - paths.segments[:, :2]).reshape(-1, STROKED_SIDES, 2)
    stem, diagonal, other_stem = moves[:, 0], moves[:, 1], moves[:, 2]
    height, across = np.hypot(*stem.T), stem + diagonal
    width = np.hypot(*across.T)
    is_n: Mask = (
        (np.hypot(*(stem - other_stem).T) < 0.1 * height)
        & (np.abs(stem[:, 1]) > np.abs(stem[:, 0]))
        & (np.abs((stem * across).sum(axis=1)) < 0.25 * height * width)
        & (width > 0.4 * height)
        & (width < 1.1 * height)
        & (stem[:, 0] * diagonal[:, 1] - stem[:, 1] * diagonal[:, 0] > 0)
    )
    return is_n


def _is_outlined_n(paths: Linework) -> Mask:
    """Ten sides that match when turned half round: four along the stems and two along the diagonal."""
    moves = (paths.segments[:, 2:] - paths.segments[:, :2]).reshape(-1, OUTLINED_SIDES, 2)
    sides = lengths(paths.segments).reshape(-1, OUTLINED_SIDES)
    height = paths.boxes[:, 3] - paths.boxes[:, 1]
    long = sides > 0.4 * height[:, None]
    plumb = long & (np.abs(moves[..., 0]) < 0.1 * sides)
    falling = long & ~plumb & (moves[..., 0] * moves[..., 1] > 0)
    turned = np.abs(moves[:, :5] + moves[:, 5:]).max(axis=(1, 2), initial=0) < 0.12 * height
    is_n: Mask = turned & (plumb.sum(axis=1) == 4) & (falling.sum(axis=1) == 2)
    return is_n
