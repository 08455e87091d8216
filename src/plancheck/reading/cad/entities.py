"""How each simple entity prints."""

from collections import Counter
from collections.abc import Callable, Iterator

from plancheck.model.linework import NO_PAINT
from plancheck.model.problems import Problem
from plancheck.reading.cad import shapes
from plancheck.reading.cad.layers import Style
from plancheck.reading.cad.mtext import mtext_runs
from plancheck.reading.cad.pens import WHITE, indexed
from plancheck.reading.cad.scene import Patch, Run, SceneBuilder
from plancheck.reading.cad.shapes import Entity, Outline, flat
from plancheck.reading.cad.text import text_runs

Painter = Callable[[Entity, Style, int, SceneBuilder], None]

HAS_BACKGROUND, PAPER_BACKGROUND = 1, 2
BACKING_MARGIN = 0.35
# These put nothing on paper that a check could use.
UNPRINTED = {"POINT", "VIEWPORT", "XLINE", "RAY", "LIGHT", "SEQEND", "VERTEX", "SHAPE", "SUN"}
UNPRINTED |= {"3DSOLID", "BODY", "REGION", "MESH", "SURFACE", "PLANESURFACE", "EXTRUDEDSURFACE"}


# Parts of the names of the kinds that may hold words. Losing any other kind loses linework alone.
WORDED = ("TEXT", "ATT", "INSERT", "TABLE", "MULTILEADER", "MLEADER", "VIEWPORT")
WORDED_FOREIGN = ("OLE", "UNDERLAY", "REFERENCE", "PROXY", "UNKNOWN")
PLAIN_NAMES = {"OLE2FRAME": "pasted document", "PDFUNDERLAY": "PDF underlay", "PDFREFERENCE": "PDF underlay"}


def left_out(file: str, counts: Counter[str], why: str, remedy: str) -> list[Problem]:
    if not counts:
        return []
    kinds = ", ".join(
        f"{count} {PLAIN_NAMES.get(kind, kind.lower())}" for kind, count in counts.most_common(4)
    )
    lost = any(part in kind for kind in counts for part in WORDED + WORDED_FOREIGN)
    return [Problem(file, f"has objects that {why} ({kinds}); {remedy}", lost=lost)]


def attribute_runs(attribute: Entity, color: int, gate: int) -> Iterator[Run]:
    if attribute.has_embedded_mtext_entity:
        return mtext_runs(attribute.virtual_mtext_entity(), color, gate)
    return text_runs(attribute, attribute.dxf.text, color, gate)


def _stroked(entity: Entity, style: Style, gate: int, builder: SceneBuilder) -> None:
    pen = (style.color, NO_PAINT, style.weight, shapes.breadth_of(entity), 0, gate)
    builder.add_path(shapes.outline_of(entity), pen)
    for taper in shapes.tapers_of(entity):
        _fill([taper], style.color, gate, builder)


def _solid(entity: Entity, style: Style, gate: int, builder: SceneBuilder) -> None:
    _fill([shapes.outline_of(entity)], style.color, gate, builder)


def _hatch(entity: Entity, style: Style, gate: int, builder: SceneBuilder) -> None:
    rings = shapes.hatch_rings(entity)
    if entity.dxf.solid_fill:
        _fill(rings, style.color, gate, builder)
        return
    for line in shapes.pattern_lines(entity, rings):
        builder.add_path(line, (style.color, NO_PAINT, style.weight, 0, 0, gate))


def _wipeout(entity: Entity, style: Style, gate: int, builder: SceneBuilder) -> None:
    outline = [flat(corner) for corner in entity.boundary_path_wcs()]
    if outline:
        _fill([outline], WHITE, gate, builder)
        builder.items.append(Patch("mask", tuple(outline), gate))


def _image(entity: Entity, style: Style, gate: int, builder: SceneBuilder) -> None:
    outline = tuple(flat(corner) for corner in entity.boundary_path_wcs())
    size = entity.dxf.image_size
    if outline and entity.dxf.flags & entity.SHOW_IMAGE:
        builder.items.append(Patch("picture", outline, gate, pixels=(int(size.x), int(size.y))))


def _text(entity: Entity, style: Style, gate: int, builder: SceneBuilder) -> None:
    builder.items.extend(text_runs(entity, entity.dxf.text, style.color, gate))


def _mtext(entity: Entity, style: Style, gate: int, builder: SceneBuilder) -> None:
    runs = list(mtext_runs(entity, style.color, gate))
    background = entity.dxf.get("bg_fill", 0)
    if background & HAS_BACKGROUND:
        true_color = entity.dxf.get("bg_fill_true_color")
        own = indexed(entity.dxf.get("bg_fill_color", 0)) if true_color is None else true_color & WHITE
        for run in runs:
            _fill([_backing(run)], WHITE if background & PAPER_BACKGROUND else own, gate, builder)
    builder.items.extend(runs)


def _backing(run: Run) -> Outline:
    start, end, *_ = run.outline
    side, rise = run.along * BACKING_MARGIN, run.up * BACKING_MARGIN
    low_left, low_right = start - side - rise, end + side - rise
    height = run.up + 2 * rise
    return [low_left, low_right, low_right + height, low_left + height, low_left]


def _fill(rings: list[Outline], color: int, gate: int, builder: SceneBuilder) -> None:
    for number, ring in enumerate(rings):
        builder.add_path(ring, (NO_PAINT, color, 0, 0, number > 0, gate))


PAINTERS: dict[str, Painter] = {
    **dict.fromkeys(("LINE", "LWPOLYLINE", "POLYLINE", "CIRCLE", "ARC", "ELLIPSE", "SPLINE"), _stroked),
    **dict.fromkeys(("3DFACE", "HELIX"), _stroked),
    **dict.fromkeys(("SOLID", "TRACE"), _solid),
    **dict.fromkeys(("HATCH", "MPOLYGON"), _hatch),
    **dict.fromkeys(("TEXT", "ATTRIB"), _text),
    "MTEXT": _mtext,
    "WIPEOUT": _wipeout,
    "IMAGE": _image,
}
