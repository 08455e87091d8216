"""One ezdxf entity for each kind of record that ezdwg decodes."""

from collections.abc import Callable
from functools import partial
from itertools import zip_longest
from typing import Any

from plancheck.reading.cad.shapes import Entity

Record = dict[str, Any]
Builder = Callable[[Entity, Record, Record], Entity]

TEXT_KEYS = "text insert align_point height rotation width text_generation_flag halign valign extrusion"
INSERT_KEYS = "name insert xscale yscale zscale rotation extrusion"
ARRAY_KEYS = "column_count row_count column_spacing row_spacing"
MTEXT_KEYS = "insert char_height rect_width:width attachment_point text_direction extrusion"
MTEXT_KEYS += " line_spacing_style line_spacing_factor"
VIEWPORT_KEYS = "center width height view_height view_twist_angle view_center:view_center_point"
VIEWPORT_KEYS += " view_target:view_target_point view_direction:view_direction_vector status_flags:flags"
IMAGE_KEYS = "insert u_vector:u_pixel v_vector:v_pixel size:image_size display_props:flags"


def pen_of(record: Record, layer: str) -> Record:
    pen = _picked(record, "color_index:color true_color lineweight")
    return {**pen, "layer": layer, "invisible": int(record.get("invisible", 0))}


def add_attribute(insert: Entity, record: Record, pen: Record) -> None:
    given = pen | _picked(record, f"{TEXT_KEYS} attribute_flags:flags")
    insert.add_attrib(record.get("tag", ""), given.pop("text", ""), given.pop("insert"), given)


def _picked(record: Record, keys: str) -> Record:
    """The named values. "ours:theirs" gives one the name that ezdxf has for it."""
    names = (key.partition(":") for key in keys.split())
    return {theirs or ours: record[ours] for ours, _, theirs in names if ours in record}


def _plain(kind: str, keys: str, space: Entity, record: Record, pen: Record) -> Entity:
    return space.new_entity(kind, pen | _picked(record, keys))


def _polyline(space: Entity, record: Record, pen: Record) -> Entity:
    points = record.get("interpolated_points") or record["points"]
    shaping = zip_longest(points, record.get("widths", ()), record.get("bulges", ()))
    vertices = [(*point[:2], *(widths or (0, 0)), bulge or 0) for point, widths, bulge in shaping if point]
    given = pen | _picked(record, "const_width extrusion")
    return space.add_lwpolyline(vertices, close=bool(record.get("closed")), dxfattribs=given)


def _spline(space: Entity, record: Record, pen: Record) -> Entity:
    controls, degree = record.get("control_points"), record["degree"]
    if not controls:
        return space.add_spline(record["fit_points"], degree, pen)
    spline = space.add_open_spline(controls, degree, record["knots"], pen)
    spline.weights = record.get("weights", [])
    return spline


def _corners(kind: str, space: Entity, record: Record, pen: Record) -> Entity:
    return space.new_entity(kind, pen | {f"vtx{n}": point for n, point in enumerate(record["points"][:4])})


def _mtext(space: Entity, record: Record, pen: Record) -> Entity:
    return space.add_mtext(record.get("raw_text") or record["text"], pen | _picked(record, MTEXT_KEYS))


def _hatch(space: Entity, record: Record, pen: Record) -> Entity:
    hatch = space.new_entity("HATCH", pen | _picked(record, "extrusion"))
    for path in record["paths"]:
        hatch.paths.add_polyline_path([point[:2] for point in path["points"]])
    hatch.dxf.solid_fill = int(record["solid_fill"])
    lines = record.get("pattern_lines", ())
    hatch.set_pattern_definition(
        [[line[key] for key in ("angle", "base", "offset", "dashes")] for line in lines]
    )
    return hatch


def _dimension(space: Entity, record: Record, pen: Record) -> Entity:
    """A dimension is saved as a block of what it shows."""
    return space.add_blockref(record["name"], (0, 0), pen)


def _viewport(space: Entity, record: Record, pen: Record) -> Entity:
    # Before R2004 no list says which viewport is the layout's own; it is the first, and shows paper 1:1.
    first = not any(entity.dxftype() == "VIEWPORT" for entity in space)
    own = record["own"] or (first and record["center"][:2] == record["view_center"])
    return space.new_entity(
        "VIEWPORT", pen | _picked(record, VIEWPORT_KEYS) | {"id": 1 if own else 2, "status": 1}
    )


def _image(space: Entity, record: Record, pen: Record) -> Entity:
    width, height = record["size"]
    definition = space.doc.add_image_def("picture", (int(width), int(height)))
    image = space.add_image(definition, record["insert"], (1, 1), dxfattribs=pen)
    image.update_dxf_attribs(_picked(record, IMAGE_KEYS))
    return image


BUILDERS: dict[str, Builder] = {
    "LINE": partial(_plain, "LINE", "start end"),
    "ARC": partial(_plain, "ARC", "center radius start_angle end_angle extrusion"),
    "CIRCLE": partial(_plain, "CIRCLE", "center radius extrusion"),
    "ELLIPSE": partial(
        _plain,
        "ELLIPSE",
        "center major_axis extrusion axis_ratio:ratio start_angle:start_param end_angle:end_param",
    ),
    "TEXT": partial(_plain, "TEXT", TEXT_KEYS),
    "ATTDEF": partial(_plain, "ATTDEF", f"{TEXT_KEYS} attribute_flags:flags"),
    "INSERT": partial(_plain, "INSERT", INSERT_KEYS),
    "MINSERT": partial(_plain, "INSERT", f"{INSERT_KEYS} {ARRAY_KEYS}"),
    **dict.fromkeys(("LWPOLYLINE", "POLYLINE_2D", "POLYLINE_3D", "LEADER", "MLINE"), _polyline),
    **{kind: partial(_corners, kind) for kind in ("SOLID", "TRACE", "3DFACE")},
    "SPLINE": _spline,
    "MTEXT": _mtext,
    "HATCH": _hatch,
    "DIMENSION": _dimension,
    "VIEWPORT": _viewport,
    "IMAGE": _image,
}
