"""Whether an entity prints, and with what pen, from its layer and the blocks that it is nested in."""

from typing import NamedTuple

from ezdxf.document import Drawing

from plancheck.reading.cad.pens import BY_BLOCK, BY_LAYER, DEFAULT_WEIGHT, FOREGROUND, WHITE, indexed
from plancheck.reading.cad.shapes import Entity

WEIGHT_BY_LAYER, WEIGHT_BY_BLOCK = -1, -2


class Layer(NamedTuple):
    frozen: bool = False
    prints: bool = True
    color: int = indexed(FOREGROUND)
    weight: int = DEFAULT_WEIGHT


class Style(NamedTuple):
    """How an entity draws, and what a block hands down to the entities in it."""

    layer: str = "0"
    color: int = indexed(FOREGROUND)
    weight: int = DEFAULT_WEIGHT
    # Freezing any of these layers in a viewport hides the entity.
    hidden_by: frozenset[str] = frozenset()
    prints: bool = True


class Layers:
    """The layers of a drawing and of its external references, which are named "reference|layer"."""

    def __init__(self) -> None:
        self._layers = {"defpoints": Layer(prints=False)}
        self._gates: dict[frozenset[str], int] = {}

    def learn(self, drawing: Drawing, prefix: str = "") -> None:
        """What the host drawing says of a reference's layer overrules the reference."""
        for layer in drawing.layers:
            dxf = layer.dxf
            color = dxf.true_color & WHITE if dxf.hasattr("true_color") else indexed(abs(dxf.color))
            weight = dxf.lineweight if dxf.lineweight >= 0 else DEFAULT_WEIGHT
            state = Layer(layer.is_frozen(), layer.is_on() and bool(dxf.plot), color, weight)
            self._layers.setdefault(_key(str(dxf.name), prefix), state)

    def style(self, entity: Entity, parent: Style, prefix: str = "") -> Style | None:
        """None for a frozen entity. A layer that is only off still shows a block's parts on other layers."""
        stated = vars(entity.dxf)
        name = _key(stated.get("layer", "0"), prefix)
        name = parent.layer if name == "0" else name
        layer = self._layers.get(name) or Layer()
        if layer.frozen or stated.get("invisible"):
            return None
        index, weight = stated.get("color", BY_LAYER), stated.get("lineweight", WEIGHT_BY_LAYER)
        color = layer.color if index == BY_LAYER else parent.color if index == BY_BLOCK else indexed(index)
        if weight < 0:
            weight = {WEIGHT_BY_LAYER: layer.weight, WEIGHT_BY_BLOCK: parent.weight}.get(
                weight, DEFAULT_WEIGHT
            )
        if stated.get("true_color") is not None:
            color = stated["true_color"] & WHITE
        return Style(name, color, weight, parent.hidden_by | {name}, layer.prints)

    def gate(self, style: Style) -> int:
        return self._gates.setdefault(style.hidden_by, len(self._gates))

    def closed_gates(self, frozen_layers: list[str]) -> set[int]:
        frozen = {name.lower() for name in frozen_layers}
        return {gate for layers, gate in self._gates.items() if layers & frozen}


def _key(name: str, prefix: str) -> str:
    name = name.lower()
    return name if name in ("0", "defpoints") else prefix + name
