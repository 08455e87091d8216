"""Paths taken together: layers of linework, and the triangles that a plotter cuts a filled glyph into."""

import numpy as np
from numpy.typing import NDArray

from plancheck.model.linework import NO_PAINT, Linework

# Fewer triangles than this are arrowheads.
FEWEST_TILES = 60


def together(*layers: Linework) -> Linework:
    """One linework of several, painted in this order."""
    drawn = [layer for layer in layers if len(layer)]
    if len(drawn) < 2:
        return drawn[0] if drawn else Linework()
    counts = np.concatenate([[0], *(np.diff(layer.starts) for layer in drawn)])
    first_shapes = np.cumsum([0, *(layer.shape.max() + 1 for layer in drawn)])
    shapes = np.concatenate([layer.shape + first for layer, first in zip(drawn, first_shapes, strict=False)])
    parts = {
        name: np.concatenate([vars(layer)[name] for layer in drawn])
        for name in ("segments", "stroke", "fill", "width")
    }
    return Linework(starts=counts.cumsum().astype(np.int32), shape=shapes.astype(np.int32), **parts)


def mosaics(linework: Linework) -> NDArray[np.intp] | None:
    """For each path, the first of the filled triangles that it is joined to; None on a sheet without many."""
    counts = np.diff(linework.starts)
    tiles = np.flatnonzero((linework.fill != NO_PAINT) & (counts == 3))
    if len(tiles) < FEWEST_TILES:
        return None
    corners = linework.segments[linework.starts[tiles, None] + np.arange(3), :2]
    vertices = np.unique(np.ascontiguousarray(corners).view(np.int64), return_inverse=True)[1].reshape(-1, 3)
    leaders = np.arange(len(tiles))
    while True:
        at_vertex = np.full(vertices.max() + 1, len(tiles))
        np.minimum.at(at_vertex, vertices, leaders[:, None])
        lowest = at_vertex[vertices].min(axis=1)
        if (lowest == leaders).all():
            break
        np.minimum.at(leaders, leaders.copy(), lowest)
        while ((jumped := leaders[leaders]) != leaders).any():
            leaders = jumped
    mosaic = np.arange(len(linework))
    mosaic[tiles] = tiles[leaders]
    return mosaic
