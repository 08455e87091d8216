"""Cuts a scene to the outline of a viewport, a clipped block or the paper."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from plancheck.model.linework import NO_PAINT
from plancheck.reading.cad.scene import (
    FARTHEST,
    FILL,
    Item,
    Points,
    Run,
    Scene,
    SceneBuilder,
    bounds,
    rectangle,
)

# What lies on the outline itself is inside, to this share of the outline's size.
EDGE_TOLERANCE = 1e-6
FEWEST_CORNERS = 3


def area_of(outline: Points | Sequence[complex]) -> BaseGeometry:
    points = np.asarray(outline, np.complex128)
    if len(points) < FEWEST_CORNERS or not (abs(points) < FARTHEST).all():
        return shapely.Polygon()
    return shapely.make_valid(shapely.Polygon(_pairs(points)), method="structure", keep_collapsed=False)


def clipped(scene: Scene, outline: Sequence[complex]) -> Scene:
    window = area_of(outline)
    if window.is_empty:
        return Scene()
    window = window.buffer(window.length * EDGE_TOLERANCE, join_style="mitre")
    shapely.prepare(window)
    return replace(_clipped_paths(scene, window), items=list(_clipped_items(scene.items, window)))


def _clipped_paths(scene: Scene, window: BaseGeometry) -> Scene:
    left, bottom, right, top = window.bounds
    x0, y0, x1, y1 = scene.boxes.T
    near = (
        (x1 >= left)
        & (x0 <= right)
        & (y1 >= bottom)
        & (y0 <= top)
        & (abs(scene.boxes) < FARTHEST).all(axis=1)
    )
    inside = (x0 >= left) & (x1 <= right) & (y0 >= bottom) & (y1 <= top)
    if not np.isclose(window.area, window.envelope.area):
        boxes = shapely.box(*scene.boxes[near].T)
        inside[near] = shapely.contains_properly(window, boxes)
        near[near] = shapely.intersects(window, boxes)
    whole = np.flatnonzero(inside)
    cut = SceneBuilder()
    cut.add_scene(replace(scene.taking(whole), items=()))
    origins = whole.tolist()
    for number in np.flatnonzero(near & ~inside).tolist():
        row = scene.paths[number].tolist()
        for piece in _pieces(scene.path(number), row[FILL] != NO_PAINT, window):
            cut.add_path(piece, row[1:])
            origins.append(number)
    return cut.build().taking(np.argsort(origins, kind="stable"))


def _pieces(path: Points, filled: bool, window: BaseGeometry) -> Iterator[list[complex]]:
    shape = area_of(path) if filled else shapely.LineString(_pairs(path))
    for part in shapely.get_parts(shape.intersection(window)):
        line = part.exterior if isinstance(part, shapely.Polygon) else part
        points = [complex(x, y) for x, y in shapely.get_coordinates(line).tolist()]
        if len(points) > 1:
            yield points


def _clipped_items(items: Sequence[Item], window: BaseGeometry) -> Iterator[Item]:
    left, bottom, right, top = window.bounds
    plain = bool(np.isclose(window.area, window.envelope.area))

    def shows(point: complex) -> bool:
        near = left <= point.real <= right and bottom <= point.imag <= top
        return near and (plain or bool(shapely.contains_xy(window, point.real, point.imag)))

    for item in items:
        if isinstance(item, Run):
            if words := tuple(word for word in item.words if shows(item.middle(word))):
                yield item if len(words) == len(item.words) else item._replace(words=words)
        elif all(map(shows, item.outline)):
            yield item
        elif item.kind != "block" or shows(sum(item.outline) / len(item.outline)):
            shown = shapely.get_coordinates(area_of(item.outline).intersection(window))
            corners = [complex(x, y) for x, y in shown.tolist()]
            if corners:
                outline = corners if item.kind == "mask" else rectangle(*bounds(corners))
                yield item._replace(outline=tuple(outline))


def _pairs(points: Points) -> np.ndarray:
    return np.column_stack([points.real, points.imag])
