"""Walks a drawing's entities, through its blocks and external references, into scenes."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from ezdxf import reorder
from ezdxf.document import Drawing
from ezdxf.proxygraphic import ProxyGraphic
from ezdxf.xclip import XClip

from plancheck.model.limits import Limits
from plancheck.model.problems import Problem, UnreadableFile
from plancheck.model.sheet import Source
from plancheck.reading.cad.census import DEEPEST_POSSIBLE, too_deep, too_many
from plancheck.reading.cad.clipping import clipped
from plancheck.reading.cad.entities import PAINTERS, UNPRINTED, attribute_runs
from plancheck.reading.cad.layers import Layers, Style
from plancheck.reading.cad.opening import open_drawing
from plancheck.reading.cad.references import file_name, find_reference
from plancheck.reading.cad.scene import Patch, Scene, SceneBuilder, Transform, rectangle
from plancheck.reading.cad.shapes import Entity, flat, from_matrix
from plancheck.reading.cad.text import decoded, plain

# Entities that draw through simpler ones.
COMPOUND = {"DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "LEADER", "MULTILEADER", "MLEADER"}
COMPOUND |= {"ACAD_TABLE", "MLINE"}
POINTS_PER_ENTITY = 4
OVERLAY = 8


@dataclass
class Reading:
    """What a drawing and its external references share while they are read."""

    source: Source
    siblings: Sequence[Source]
    limits: Limits
    layers: Layers = field(default_factory=Layers)
    problems: list[Problem] = field(default_factory=list)
    references: list[str] = field(default_factory=list)
    damaged: Counter[str] = field(default_factory=Counter)
    unsupported: Counter[str] = field(default_factory=Counter)
    depth: int = 0


def _is_reference(block: Entity) -> bool:
    return bool(block.block and (block.block.is_xref or block.block.is_xref_overlay) and not len(block))


def _stored_path(block: Entity) -> str:
    return decoded(block.block.dxf.xref_path or block.name)


class Expander:
    """Expands one drawing. Each block is drawn once for each style that it inherits."""

    def __init__(
        self, drawing: Drawing, reading: Reading, chain: tuple[Source, ...], prefix: str = ""
    ) -> None:
        self._drawing, self._reading, self._chain, self._prefix = drawing, reading, chain, prefix
        self._blocks: dict[tuple[str, Style], Scene] = {}
        self._references: dict[str, Expander | None] = {}
        reading.layers.learn(drawing, prefix)
        # A background is no sheet of its own, even where this drawing has it frozen or unloaded.
        for block in filter(_is_reference, drawing.blocks):
            if found := find_reference(_stored_path(block), chain[-1], reading.siblings):
                reading.references.append(found.name)

    def scene(self, space: Entity, style: Style | None = None) -> Scene:
        """All that a layout or a block prints, in the order drawn."""
        order = dict(space.get_redraw_order())
        builder = SceneBuilder()
        self._draw_all(reorder.ascending(space, order) if order else space, style or Style(), builder)
        return builder.build()

    def _draw_all(self, entities: Iterable[Entity], parent: Style, builder: SceneBuilder) -> None:
        reading = self._reading
        if reading.depth > min(reading.limits.block_depth, DEEPEST_POSSIBLE) + 1:
            raise too_deep(reading.source.name, reading.limits)
        reading.depth += 1
        try:
            for entity in entities:
                try:
                    self._draw(entity, parent, builder)
                except (UnreadableFile, MemoryError):
                    raise
                except Exception:  # A damaged entity can fail in any way, and costs only itself.
                    reading.damaged[entity.dxftype()] += 1
        finally:
            reading.depth -= 1

    def _draw(self, entity: Entity, parent: Style, builder: SceneBuilder) -> None:
        kind, layers = entity.dxftype(), self._reading.layers
        style = None if kind in UNPRINTED else layers.style(entity, parent, self._prefix)
        if style is None:
            return
        if kind == "INSERT":
            for insert in entity.multi_insert() if entity.mcount > 1 else (entity,):
                self._insert(insert, style, builder)
        elif not style.prints:
            return
        elif kind == "ATTDEF":
            # Inside a block a definition is only a template for attributes, unless it is constant.
            if entity.is_const and not entity.is_invisible:
                builder.items.extend(attribute_runs(entity, style.color, layers.gate(style)))
        elif kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh):
            self._draw_all(entity.virtual_entities(), style, builder)
        elif kind in PAINTERS:
            PAINTERS[kind](entity, style, layers.gate(style), builder)
        elif kind in COMPOUND:
            self._draw_all(self._parts(entity), style, builder)
        elif getattr(entity, "proxy_graphic", None):
            self._draw_all(
                ProxyGraphic(entity.proxy_graphic, self._drawing).virtual_entities(), style, builder
            )
        else:
            self._reading.unsupported[kind] += 1

    def _parts(self, entity: Entity) -> Iterable[Entity]:
        if entity.dxftype() == "DIMENSION":
            if entity.get_geometry_block() is None:
                entity.render()
            # Copying is slow, and is needed only where the dimension's block has to be moved.
            if not entity.dxf.get("insert") and entity.dxf.extrusion.z > 0:
                return list(entity.get_geometry_block())
        return list(entity.virtual_entities())

    def _insert(self, insert: Entity, style: Style, builder: SceneBuilder) -> None:
        reading, name = self._reading, insert.dxf.name
        block = self._block(name, style)
        transform = from_matrix(insert.matrix44())
        placed, extent = block.moved(transform), block.extent
        outline = tuple(map(transform.point, rectangle(*extent))) if extent else ()
        if insert.has_extension_dict and (clip := XClip(insert)).has_clipping_path:
            boundary = clip.get_wcs_clipping_path()
            if clip.is_clipping_enabled and not boundary.is_inverted_clip:
                placed = clipped(placed, [flat(vertex) for vertex in boundary.vertices])
                outline = rectangle(*placed.extent) if placed.extent else ()
        builder.add_scene(placed)
        attributes = []
        for attribute in insert.attribs:
            own = reading.layers.style(attribute, style, self._prefix)
            if own and own.prints and not attribute.is_invisible:
                runs = list(attribute_runs(attribute, own.color, reading.layers.gate(own)))
                builder.items.extend(runs)
                value = " ".join(word.text for run in runs for word in run.words)
                attributes.append((plain(attribute.dxf.tag), value))
                outline = outline or (runs[0].outline if runs else ())
        if outline:
            builder.items.append(Patch("block", outline, reading.layers.gate(style), name, tuple(attributes)))
        if builder.point_count / POINTS_PER_ENTITY + len(builder.items) > reading.limits.block_entities:
            raise too_many(reading.source.name, reading.limits)

    def _block(self, name: str, style: Style) -> Scene:
        key = (name.lower(), style)
        if key not in self._blocks:
            block: Entity = self._drawing.blocks[name]
            if _is_reference(block):
                self._blocks[key] = self._reference_scene(block, style)
            else:
                self._blocks[key] = self.scene(block, style)
        return self._blocks[key]

    def _reference_scene(self, block: Entity, style: Style) -> Scene:
        if block.name not in self._references:
            nested_overlay = block.block.dxf.flags & OVERLAY and len(self._chain) > 1
            self._references[block.name] = None if nested_overlay else self._open_reference(block)
        other = self._references[block.name]
        if other is None:
            return Scene()
        base = flat(other._drawing.header.get("$INSBASE", (0, 0)))
        return other.scene(other._drawing.modelspace(), style).moved(Transform(origin=-base))

    def _open_reference(self, block: Entity) -> "Expander | None":
        reading, host = self._reading, self._chain[-1]
        path = _stored_path(block)
        found = find_reference(path, host, reading.siblings)
        if found in self._chain:
            return None
        if found is None:
            cause = f"draws in {file_name(path)}, which is not in the submittal; send it, or bind it in"
            reading.problems.append(Problem(host.name, cause))
            return None
        try:
            drawing, problems = open_drawing(found, reading.limits)
        except UnreadableFile as error:
            reading.problems.append(Problem(host.name, f"draws in {found.name}, which {error.problem.cause}"))
            return None
        reading.problems += problems
        return Expander(drawing, reading, (*self._chain, found), f"{block.name.lower()}|")
