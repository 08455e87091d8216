"""Rebuilds a DWG file as an ezdxf drawing, from what ezdwg decodes, and says what it could not."""

from collections import Counter
from typing import Any

import ezdwg
import ezdxf
from ezdxf.document import Drawing
from ezdxf.lldxf.const import BLK_XREF

from plancheck.model.problems import Problem, UnreadableFile
from plancheck.model.sheet import Source
from plancheck.reading.cad.dwg_entities import BUILDERS, Record, add_attribute, pen_of
from plancheck.reading.cad.entities import UNPRINTED, left_out
from plancheck.reading.cad.pens import OFFICE_TABLE
from plancheck.reading.cad.shapes import Entity

ASK = "send it as DXF or PDF"
IN_ACTIVE_LAYOUT, IN_MODEL = 1, 2
# Parts of other entities, and ends of lists.
STRUCTURAL = ("BLOCK", "ENDBLK", "SEQEND", "VERTEX")
NOT_IN_NAMES = str.maketrans(dict.fromkeys('<>/\\":;?*|=`,', "_"))


def open_dwg(source: Source) -> tuple[Drawing, list[Problem]]:
    try:
        converter = _Converter(ezdwg.read(str(source.path)))
        converter.convert()
    except (KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # A panic in the native decoder is not an Exception.
        cause = f"is a DWG file that is damaged, or of a version that cannot be read; {ASK}"
        raise UnreadableFile(source.name, cause) from error
    finally:
        ezdwg.document.clear_decode_caches()
    return converter.drawing, left_out(source.name, +converter.unread, "could not be read", ASK)


class _Converter:
    def __init__(self, original: Any) -> None:
        self._original, self._path = original, original.path
        self.drawing = ezdxf.new("R2018")
        self.unread: Counter[str] = Counter()
        self._layers: dict[int, str] = {}
        self._spaces: dict[int, Entity] = {}
        self._active: Entity = None
        self._built: dict[int, Entity] = {}

    def convert(self) -> None:
        header = self._original.header_variables()
        self.drawing.header["$INSUNITS"] = header["insunits"] or 0
        self.drawing.header["$LUNITS"] = header["lunits"] or 2
        self._copy_layers()
        own_viewports = self._copy_layouts()
        self._copy_blocks()
        for *_, kind, category in ezdwg.raw.list_object_headers_with_type(self._path):
            if category == "E" and kind not in UNPRINTED and not kind.startswith(STRUCTURAL):
                self.unread[_family(kind)] += 1
        inserts = ezdwg.raw.decode_insert_write_properties(self._path)
        blocks = {handle: block for handle, _, block, _ in inserts}
        entities = sorted(self._original.entities().query(), key=lambda entity: entity.handle)
        for entity in sorted(entities, key=lambda entity: entity.dxftype == "ATTRIB"):
            record = {key: value for key, value in entity.dxf.items() if value is not None}
            block = self._spaces.get(blocks.get(entity.handle) or record.get("anonymous_block_handle", 0))
            record |= {"name": block.name} if block is not None else {}
            record["own"] = entity.handle in own_viewports
            self._copy_entity(entity.dxftype, entity.handle, record)
        self._link_viewports(entities)

    def _copy_layers(self) -> None:
        for layer in self._original.layers:
            name = self._layers[layer.handle] = layer.name.translate(NOT_IN_NAMES) or "0"
            table = self.drawing.layers
            copy = table.get(name) if table.has_entry(name) else table.add(name)
            copy.dxf.color = abs(layer.color or 7) * (1 if layer.on else -1)
            copy.dxf.flags, copy.dxf.plot = int(bool(layer.frozen)), int(layer.plot is not False)
            copy.dxf.lineweight = -3 if layer.lineweight is None else layer.lineweight
            if layer.true_color is not None:
                copy.dxf.true_color = layer.true_color

    def _copy_layouts(self) -> set[int]:
        """Returns the viewports that stand for the layouts themselves."""
        layouts, own = self.drawing.layouts, set()
        self._active = layouts.get("Layout1")
        for name, setup in self._original.layouts().items():
            if setup["model"] or name.lower() == "model":
                layout: Entity = self.drawing.modelspace()
            else:
                name = name.translate(NOT_IN_NAMES)
                layout = layouts.get(name) if name in layouts else layouts.new(name)
                layout.dxf_layout.dxf.taborder = setup["tab_order"]
                self._active = layout if setup["active"] else self._active
                own.update(setup["viewport_handles"][:1])
            self._spaces[setup["block_record_handle"]] = layout
            _copy_page_setup(setup, layout.dxf_layout.dxf)
        return own

    def _copy_blocks(self) -> None:
        for block in ezdwg.raw.decode_write_blocks(self._path):
            name = block["name"].translate(NOT_IN_NAMES)
            if block["handle"] in self._spaces:
                continue
            name = f"{name} {block['handle']:X}" if not name or name in self.drawing.blocks else name
            external = "xref" in block["losses"]
            # The decoder does not give a reference's path. Its block is nearly always named for the file.
            link = {"flags": BLK_XREF, "xref_path": f"{name}.dwg"} if external else {}
            self._spaces[block["handle"]] = self.drawing.blocks.new(name, block["base_point"], link)

    def _copy_entity(self, kind: str, handle: int, record: Record) -> None:
        mode, owner = self._original.entity_placement(handle) or (IN_MODEL, None)
        space = {IN_MODEL: self.drawing.modelspace(), IN_ACTIVE_LAYOUT: self._active}.get(mode)
        space = self._spaces.get(owner or 0) if space is None else space
        pen = pen_of(record, self._layers.get(record.get("layer_handle", 0), "0"))
        try:
            if kind == "ATTRIB":
                add_attribute(self._built[owner or record["owner_handle"]], record, pen)
            elif kind in BUILDERS and space is not None:
                self._built[handle] = BUILDERS[kind](space, record, pen)
            else:
                return
        except (
            Exception
        ):  # An entity that was decoded wrongly costs only itself, and stays counted as unread.
            return
        self.unread[_family(kind)] -= 1

    def _link_viewports(self, entities: list[Any]) -> None:
        for entity in entities:
            if entity.dxftype == "VIEWPORT" and (viewport := self._built.get(entity.handle)):
                frozen = entity.dxf.get("frozen_layer_handles", ())
                viewport.frozen_layers = [self._layers[handle] for handle in frozen if handle in self._layers]
                boundary = self._built.get(entity.dxf.get("clip_boundary_handle"))
                if boundary is not None:
                    viewport.dxf.clipping_boundary_handle = boundary.dxf.handle


def _family(kind: str) -> str:
    return "DIMENSION" if kind.startswith("DIM_") else kind


def _copy_page_setup(setup: Record, dxf: Entity) -> None:
    dxf.paper_width, dxf.paper_height = setup["paper_width"], setup["paper_height"]
    dxf.left_margin, dxf.bottom_margin, dxf.right_margin, dxf.top_margin = setup["margins"]
    dxf.plot_paper_units, dxf.plot_rotation = setup["paper_units"], setup["plot_rotation"]
    dxf.scale_numerator, dxf.scale_denominator = setup["plot_scale"]
    dxf.plot_layout_flags = setup["plot_layout_flags"]
    # The decoder says neither which plot style table is used nor whether the plot is scaled to fit.
    dxf.current_style_sheet = OFFICE_TABLE
    if dxf.scale_numerator != dxf.scale_denominator and not setup["model"]:
        dxf.paper_width = dxf.paper_height = 0
