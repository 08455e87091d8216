"""Follows the lines that join symbols."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from plancheck.layout.symbols import ink
from plancheck.model.geometry import Box
from plancheck.model.linework import Linework

# Lines are cut this far outside a symbol, and reach it from this far.
CLEARANCE_PT, REACH_PT = 0.5, 4.0
JOINT_PT = 1.0
# The widest gap that is bridged between the dashes of a line, or where it hops over another.
DASH_GAP_PT = 9.0
IN_LINE_RADIANS = 0.35
MOST_PATHS = 6000

Geometries = NDArray[np.object_]


@dataclass(frozen=True, eq=False)
class Run:
    """Lines that join each other between symbols."""

    # Indexes of the symbols that it reaches.
    joins: tuple[int, ...]
    lines: shapely.Geometry
    pen: int

    def passes(self, box: Box, within: float) -> bool:
        return bool(shapely.dwithin(self.lines, shapely.box(*box), within))


def trace(linework: Linework, area: Box, symbols: Sequence[Box]) -> list[Run]:
    """Every run that reaches a symbol. Lines that only cross are not joined, nor are lines of two colors."""
    if not symbols:
        return []
    paths = linework.touching(area)
    paths = paths[ink.prints(linework.stroke[paths]) & ~ink.closed(linework)[paths]]
    outlines = shapely.box(*np.array([box.grown(CLEARANCE_PT) for box in symbols]).T)
    symbol_tree = shapely.STRtree(outlines)
    runs = []
    for pen in np.unique(linework.stroke[paths]):
        drawn = linework.take(_nearest(linework, paths[linework.stroke[paths] == pen], symbols))
        pieces = _cut(_as_lines(drawn), outlines, symbol_tree)
        piece_numbers, symbol_numbers = symbol_tree.query(pieces, "dwithin", REACH_PT)
        if not len(piece_numbers):
            continue
        groups = _groups(pieces, symbol_tree)
        for group in np.unique(groups[piece_numbers]):
            joins = np.unique(symbol_numbers[groups[piece_numbers] == group])
            runs.append(
                Run(tuple(map(int, joins)), shapely.MultiLineString(list(pieces[groups == group])), int(pen))
            )
    return runs


def _nearest(linework: Linework, paths: ink.Indexes, symbols: Sequence[Box]) -> ink.Indexes:
    """On a heavy sheet, the longest paths among the symbols: hatching is left out."""
    if len(paths) <= MOST_PATHS:
        return paths
    paths = np.intersect1d(paths, linework.touching(Box.around(symbols).grown(REACH_PT)))
    return np.sort(paths[np.argsort(-ink.extents(linework)[paths])[:MOST_PATHS]])


def _as_lines(linework: Linework) -> Geometries:
    last = linework.starts[1:]
    vertices = np.insert(linework.segments[:, :2], last, linework.segments[last - 1, 2:], axis=0)
    owners = np.repeat(np.arange(len(linework)), np.diff(linework.starts) + 1)
    return np.asarray(shapely.linestrings(vertices.astype(float), indices=owners), object)


def _cut(lines: Geometries, outlines: Geometries, symbol_tree: shapely.STRtree) -> Geometries:
    """The lines without their parts inside symbols."""
    for line, symbol in symbol_tree.query(lines, "intersects").T:
        lines[line] = shapely.difference(lines[line], outlines[symbol])
    parts = shapely.get_parts(lines)
    return np.asarray(parts[shapely.length(parts) > 0.01], object)


def _groups(pieces: Geometries, symbol_tree: shapely.STRtree) -> ink.Indexes:
    """A number for each piece, shared by those that are joined."""
    tips = np.concatenate([shapely.get_point(pieces, 0), shapely.get_point(pieces, -1)])
    inner = np.concatenate([shapely.get_point(pieces, 1), shapely.get_point(pieces, -2)])
    owners = np.tile(np.arange(len(pieces)), 2)
    free = np.ones(len(tips), bool)
    free[symbol_tree.query(tips, "dwithin", 0.1)[0]] = False
    tip, piece = shapely.STRtree(pieces).query(tips, "dwithin", JOINT_PT)
    pairs = [np.array([owners[tip], piece])[:, free[tip]]]
    free[tip[owners[tip] != piece]] = False

    at, behind = (shapely.get_coordinates(points) @ np.array([1, 1j]) for points in (tips, inner))
    one, other = shapely.STRtree(tips).query(tips, "dwithin", DASH_GAP_PT)
    ahead = np.abs(np.angle((at[other] - at[one]) * (at[one] - behind[one]).conj())) < IN_LINE_RADIANS
    bridged = ahead & free[one] & free[other]
    pairs.append(np.array([owners[one[bridged]], owners[other[bridged]]]))
    return _components(len(pieces), *np.concatenate(pairs, axis=1))


def _components(count: int, ones: ink.Indexes, others: ink.Indexes) -> ink.Indexes:
    groups = np.arange(count)
    while (groups[ones] != groups[others]).any():
        np.minimum.at(groups, groups[ones], groups[others])
        np.minimum.at(groups, groups[others], groups[ones])
        groups = groups[groups]
    return groups
