"""Counts what a drawing's blocks would expand to, before any is expanded."""

from collections.abc import Iterable

from ezdxf.document import Drawing

from plancheck.model.limits import Limits
from plancheck.model.problems import UnreadableFile
from plancheck.reading.cad.shapes import Entity

# Python's own stack gives out near here, whatever the limit is set to.
DEEPEST_POSSIBLE = 150
BLOCK_NAME_ATTRIBUTE = {"INSERT": "name", "DIMENSION": "geometry", "ACAD_TABLE": "geometry"}


def too_deep(file: str, limits: Limits) -> UnreadableFile:
    return UnreadableFile(file, limits.refusal("block_depth", "has blocks nested too deeply"))


def too_many(file: str, limits: Limits) -> UnreadableFile:
    return UnreadableFile(
        file, limits.refusal("block_entities", "has blocks that expand to too many objects")
    )


def check_expansion(drawing: Drawing, file: str, limits: Limits) -> None:
    deepest = min(limits.block_depth, DEEPEST_POSSIBLE)
    measured: dict[str, tuple[int, int]] = {}

    def measure(entities: Iterable[Entity], trail: tuple[str, ...]) -> tuple[int, int]:
        """How many entities these expand to, and through how many levels."""
        count = depth = 0
        for entity in entities:
            attribute = BLOCK_NAME_ATTRIBUTE.get(entity.dxftype())
            name = str(entity.dxf.get(attribute, "")).lower() if attribute else ""
            if not name or name not in drawing.blocks:
                count += 1
                continue
            if name in trail:
                raise UnreadableFile(file, limits.refusal("block_depth", "has a block that contains itself"))
            if name not in measured and len(trail) < deepest:
                measured[name] = measure(drawing.blocks[name], (*trail, name))
            inner, levels = measured.get(name, (0, deepest))
            count += (1 + inner) * (max(entity.mcount, 1) if attribute == "name" else 1)
            depth = max(depth, levels + 1)
            if len(trail) + depth > deepest:
                raise too_deep(file, limits)
        if count > limits.block_entities:
            raise too_many(file, limits)
        return count, depth

    measure((entity for layout in drawing.layouts for entity in layout), ())
