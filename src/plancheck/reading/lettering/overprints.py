"""Outlines that are printed several times, a hair apart, to look bold."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from plancheck.model.linework import NO_PAINT, Linework

Numbers = NDArray[np.intp]
HiddenTest = Callable[[Numbers], NDArray[np.bool_]]

# Printings lie within this many points of each other, or this share of a large glyph.
SHIFT_PT, SHIFT_SHARE = 0.5, 0.05
ROUNDING_PT = 0.15
# Lone triangles are the tiles of a glyph or a hatch, and lie close to their like without being copies.
FEWEST_SIDES = 4


class Overprints(NamedTuple):
    """Each spare printing, the path that is read in its place, and whether the two lie apart."""

    spare: Numbers
    kept: Numbers
    shifted: NDArray[np.bool_]


def overprints(linework: Linework, hidden: HiddenTest) -> Overprints:
    """Of the printings of an outline that show, the last is kept."""
    is_outline = (linework.fill != NO_PAINT) & (np.diff(linework.starts) >= FEWEST_SIDES)
    with_holes = np.isin(linework.shape, linework.shape[is_outline]) & (linework.fill != NO_PAINT)
    paths, piles = _piles(linework, np.flatnonzero(with_holes))
    if len(paths):
        showing = ~hidden(paths)
        paths, piles = paths[showing], piles[showing]
    last = np.zeros(piles.max(initial=0) + 1, np.intp)
    np.maximum.at(last, piles, paths)
    kept = last[piles]
    shift = linework.segments[linework.starts[paths], :2] - linework.segments[linework.starts[kept], :2]
    is_copy = (
        np.abs(linework.boxes[paths] - linework.boxes[kept] - np.tile(shift, 2)).max(axis=1) <= ROUNDING_PT
    )
    is_copy &= (np.abs(shift).max(axis=1) <= _reach(linework, paths)) & (paths != kept)
    return Overprints(paths[is_copy], kept[is_copy], shift[is_copy].any(axis=1))


def _piles(linework: Linework, paths: Numbers) -> tuple[Numbers, Numbers]:
    """The paths that lie on others of their color and build, and the pile that each is in."""
    piles = linework.fill[paths].astype(np.intp) << 32 | np.diff(linework.starts)[paths]
    # Across once more at the end, since glyphs of other lines can bridge two columns.
    for axis in (0, 1, 0):
        if not len(paths):
            break
        order = np.lexsort((linework.boxes[paths, axis], piles))
        paths, piles = paths[order], piles[order]
        apart = (np.diff(piles) != 0) | (np.diff(linework.boxes[paths, axis]) > _reach(linework, paths[1:]))
        piles = np.concatenate([[0], np.cumsum(apart)])
        has_company = np.bincount(piles)[piles] > 1
        paths, piles = paths[has_company], piles[has_company]
    return paths, piles


def _reach(linework: Linework, paths: Numbers) -> NDArray[np.float32]:
    """How far a second printing may lie. It always overlaps the first, as the next letter does not."""
    width, height = (linework.boxes[paths, 2:] - linework.boxes[paths, :2]).T
    usual = np.maximum(SHIFT_SHARE * np.maximum(width, height), SHIFT_PT)
    return np.asarray(np.minimum(usual, np.minimum(width, height)), np.float32)
