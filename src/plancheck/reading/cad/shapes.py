"""The outlines of CAD entities as runs of points, seen from above."""

import cmath
import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np
from ezdxf import path as paths
from ezdxf.math import OCS, Matrix44, Vec3

from plancheck.reading.cad.scene import Transform

SEGMENTS_PER_TURN = 32
# A free curve is flattened to within this share of its own size.
CURVE_TOLERANCE = 0.004
# A pattern with more lines than this in one direction is too dense to tell anything.
MOST_PATTERN_LINES = 400
MOST_PATTERN_CROSSINGS = 400_000

# ezdxf gives an entity its attributes at run time, so no narrower type holds.
Entity = Any
Outline = list[complex]


def flat(point: Any) -> complex:
    return complex(point[0], point[1])


def plane_of(entity: Entity) -> Transform:
    """From the entity's own plane to the drawing; a mirrored entity is stored seen from below."""
    extrusion = entity.dxf.get("extrusion")
    if extrusion is None or extrusion.is_null:
        return Transform()
    system = OCS(extrusion)
    return Transform(flat(system.ux), flat(system.uy))


def from_matrix(matrix: Matrix44) -> Transform:
    return Transform(flat(matrix.ux), flat(matrix.uy), flat(matrix.origin))


def outline_of(entity: Entity) -> Outline:
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "LINE":
        return [flat(dxf.start), flat(dxf.end)]
    if kind == "LWPOLYLINE":
        points = _polyline(entity.get_points("xyb"), entity.closed)
    elif kind == "CIRCLE":
        points = _arc(flat(dxf.center), abs(dxf.radius), math.tau)
        points[-1] = points[0]
    elif kind == "ARC":
        sweep = math.radians((dxf.end_angle - dxf.start_angle) % 360 or 360)
        points = _arc(flat(dxf.center), cmath.rect(abs(dxf.radius), math.radians(dxf.start_angle)), sweep)
    elif kind in ("SOLID", "TRACE", "3DFACE"):
        return [flat(vertex) for vertex in entity.wcs_vertices(close=True)]
    else:
        return _flattened(paths.make_path(entity))
    return list(map(plane_of(entity).point, points)) if dxf.hasattr("extrusion") else points


def breadth_of(entity: Entity) -> float:
    """The width that a polyline has of its own, in drawing units."""
    if entity.dxftype() == "POLYLINE":
        return float(min(entity.dxf.default_start_width, entity.dxf.default_end_width))
    if entity.dxftype() != "LWPOLYLINE" or not len(entity):
        return 0.0
    return float(entity.dxf.const_width or min(entity[0][2:4]))


def tapers_of(entity: Entity) -> Iterator[Outline]:
    """The stretches of a polyline that widen or narrow, which is how arrowheads are often drawn."""
    if entity.dxftype() != "LWPOLYLINE" or not entity.has_width:
        return
    plane, vertices = plane_of(entity), entity.get_points("xyseb")
    for (x, y, first, last, bulge), following in pairwise(vertices):
        start, end = complex(x, y), flat(following)
        if first != last and not bulge and start != end:
            side = (end - start) / abs(end - start) * 0.5j
            corners = [start + side * first, end + side * last, end - side * last, start - side * first]
            yield [plane.point(corner) for corner in (*corners, corners[0])]


def hatch_rings(hatch: Entity) -> list[Outline]:
    rings = [_flattened(part) for path in paths.from_hatch(hatch) for part in path.sub_paths()]
    return [ring if ring[0] == ring[-1] else [*ring, ring[0]] for ring in rings if len(ring) > 2]


def pattern_lines(hatch: Entity, rings: list[Outline]) -> Iterator[Outline]:
    """The unbroken lines of a hatch pattern. Dots and dashes are texture, and are left out."""
    if not rings or hatch.pattern is None:
        return
    plane = plane_of(hatch)
    edges = np.array([edge for ring in rings for edge in pairwise(ring)])
    for family in hatch.pattern.lines:
        direction = plane.vector(cmath.rect(1, math.radians(family.angle)))
        base = plane.point(flat(family.base_point))
        spacing = abs((plane.vector(flat(family.offset)) / direction).imag)
        if spacing and not any(length < 0 for length in family.dash_length_items):
            for start, end in _level_lines((edges - base) / direction, spacing):
                yield [start * direction + base, end * direction + base]


def _level_lines(edges: np.ndarray, spacing: float) -> list[list[complex]]:
    """Level lines at this spacing, inside the rings that the edges make."""
    first, last = math.ceil(edges.imag.min() / spacing), math.floor(edges.imag.max() / spacing)
    if last - first > MOST_PATTERN_LINES or (last - first) * len(edges) > MOST_PATTERN_CROSSINGS:
        return []
    levels = np.arange(first, last + 1)[:, None] * spacing
    line, edge = np.nonzero((edges[:, 0].imag <= levels) != (edges[:, 1].imag <= levels))
    start, end, height = edges[edge, 0], edges[edge, 1], levels[line, 0]
    across = start.real + (height - start.imag) / (end - start).imag * (end - start).real
    crossings = (across + 1j * height)[np.lexsort((across, line))]
    return list(crossings.reshape(-1, 2).tolist())


def _arc(center: complex, radius: complex, sweep: float) -> Outline:
    """From `center + radius`, turning by `sweep`."""
    steps = max(2, math.ceil(abs(sweep) / math.tau * SEGMENTS_PER_TURN))
    return [center + radius * cmath.rect(1, sweep * step / steps) for step in range(steps + 1)]


def _polyline(vertices: Iterable[tuple[float, float, float]], closed: bool) -> Outline:
    corners = [(complex(x, y), float(bulge)) for x, y, bulge in vertices]
    if closed and corners and corners[0][0] != corners[-1][0]:
        corners.append(corners[0])
    points = [corner for corner, _ in corners[:1]]
    for (start, bulge), (end, _) in pairwise(corners):
        if bulge and start != end:
            center = (start + end) / 2 + (end - start) * 1j * (1 - bulge * bulge) / (4 * bulge)
            points += _arc(center, start - center, 4 * math.atan(bulge))[1:-1]
        points.append(end)
    return points


def _flattened(path: paths.Path) -> Outline:
    controls: list[Vec3] = path.control_vertices()
    if not path.has_curves:
        return [flat(vertex) for vertex in controls]
    reach = sum(abs(flat(vertex - controls[0])) for vertex in controls) / len(controls)
    # Rounding far from the origin would keep a tiny curve from ever being flat enough.
    precision = max(abs(number) for vertex in controls for number in vertex.xyz) * 1e-9
    if not 0 < reach + precision < 1e100:
        return []
    return [flat(vertex) for vertex in path.flattening(reach * CURVE_TOLERANCE + precision, segments=2)]
