"""Model space as a layout's viewports show it."""

import math
from typing import NamedTuple

from plancheck.reading.cad.clipping import clipped
from plancheck.reading.cad.layers import Layers
from plancheck.reading.cad.scene import Scene, rectangle
from plancheck.reading.cad.shapes import Entity, flat, from_matrix, outline_of

TURNED_OFF = 0x20000
SHAPED = 0x10000


class Window(NamedTuple):
    outline: tuple[complex, ...]
    # Paper units for one model unit.
    scale: float
    shown: Scene


def open_viewports(layout: Entity) -> list[Entity]:
    """The viewports that are on, without the one that stands for the layout's own place on screen."""
    viewports = [entity for entity in layout if entity.dxftype() == "VIEWPORT"]
    own = [each for each in viewports if each.dxf.id == 1] or [
        each for each in viewports[:1] if each.dxf.id < 1
    ]
    own += [each for each in viewports if _shows_paper(each)]
    # A layout that was not on screen when it was saved has the status 0 on every viewport.
    has_status = any(each.dxf.status for each in viewports)
    return [
        each
        for each in viewports
        if each not in own
        and not each.dxf.flags & TURNED_OFF
        and (each.dxf.status or not has_status)
        and min(each.dxf.width, each.dxf.height, each.dxf.view_height) > 0
    ]


def _shows_paper(viewport: Entity) -> bool:
    """Some programs save the layout's own viewport twice, or renumber it. It looks at itself, full size."""
    dxf = viewport.dxf
    same_view = dxf.center.isclose(dxf.view_center_point) and math.isclose(dxf.height, dxf.view_height)
    return bool(same_view and dxf.status <= 1)


def frame_of(viewport: Entity) -> tuple[complex, ...]:
    boundary = viewport.doc.entitydb.get(viewport.dxf.clipping_boundary_handle)
    if viewport.dxf.flags & SHAPED and boundary is not None and len(outline := outline_of(boundary)) > 2:
        return tuple(outline)
    center, half = flat(viewport.dxf.center), complex(viewport.dxf.width, viewport.dxf.height) / 2
    return rectangle(center - half, center + half)


def window_of(viewport: Entity, model: Scene, layers: Layers) -> Window:
    frame, transform = frame_of(viewport), from_matrix(viewport.get_transformation_matrix())
    # The frame is taken to the model, so that only what shows has to be moved.
    seen = clipped(model, [(corner - transform.origin) / transform.x_axis for corner in frame])
    shown = seen.without(layers.closed_gates(viewport.frozen_layers)).moved(transform)
    return Window(frame, transform.scale, shown)
