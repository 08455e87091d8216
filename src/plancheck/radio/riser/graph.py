"""A riser's devices, their levels and the cables between them."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import shapely

from plancheck.layout.symbols.wiring import Run, trace
from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.sheet import TextLine
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.cables import CableEntry, cable_keys, keyed_in, read_cable
from plancheck.radio.devices.device import RF_KINDS, Device
from plancheck.radio.devices.scene import Scene, is_picture
from plancheck.radio.devices.sightings import sightings
from plancheck.radio.language import Wording, parse_quantities
from plancheck.radio.riser.floors import level_labels, place_on_levels

if TYPE_CHECKING:
    import networkx

# In text heights, from a callout to its cable or to its leader.
CALLOUT_REACH = 1.5
_RATING = re.compile(r"\b\d[- ]?(?:HR|HOUR)\b|\bUL ?2196\b|\bCIC?\b", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Cable:
    ends: tuple[Device, ...]
    label: str = ""
    type: str = ""
    conduit: str = ""
    rating: str = ""

    @property
    def loss_db(self) -> float | None:
        return next((abs(value) for value in figures(self.label, "dB")), None)


@dataclass(frozen=True, eq=False)
class Riser:
    sheet: ReadSheet
    view: View
    devices: tuple[Device, ...]
    cables: tuple[Cable, ...]
    # The levels that its labels name.
    levels: tuple[str, ...]
    lines: tuple[TextLine, ...]
    # The devices at which any line ends, whether or not it could be followed.
    touched: frozenset[Device]

    @property
    def evidence(self) -> Evidence:
        return self.sheet.cite(self.view.box, self.view.title)

    @property
    def is_picture(self) -> bool:
        return is_picture(self.sheet, self.view)

    def says(self, *terms: str) -> bool:
        return any(Wording(line.text).has(*terms) for line in self.lines)

    @cached_property
    def graph(self) -> "networkx.Graph[Device]":
        """Its nodes are devices, and each edge holds its `cable`."""
        import networkx

        graph: networkx.Graph[Device] = networkx.Graph()
        graph.add_nodes_from(self.devices)
        for cable in self.cables:
            graph.add_edges_from(((cable.ends[0], end) for end in cable.ends[1:]), cable=cable)
        return graph

    @cached_property
    def unfed(self) -> list[Device]:
        """The radio devices that no cable was traced to from an amplifier."""
        # Walked here, since loading NetworkX takes longer than reading a riser.
        fed = {device for device in self.devices if device.kind == "amplifier"}
        while onward := {
            end
            for cable in self.cables
            if not fed.isdisjoint(cable.ends)
            for end in cable.ends
            if end not in fed
        }:
            fed |= onward
        return [device for device in self.devices if device.kind in RF_KINDS and device not in fed]


def figures(label: str, *units: str) -> list[float]:
    """A label's figures in these units, such as its gains and losses."""
    return [quantity.value for quantity in parse_quantities(label) if quantity.unit in units]


@fact
def risers(submittal: Submittal) -> tuple[Riser, ...]:
    keys = cable_keys(submittal)
    return tuple(
        _read(scene, found, keys)
        for scene, found in sightings(submittal).items()
        if scene.view.kind == "riser"
    )


def _read(scene: Scene, found: list[Device], keys: dict[str, list[CableEntry]]) -> Riser:
    labels = level_labels(scene, found)
    devices = tuple(place_on_levels(scene, labels, found))
    runs = trace(scene.sheet.sheet.linework, scene.view.box, [device.box for device in devices])
    touched = frozenset(device for device in devices if scene.has_line_to(device.box))
    runs = [run for run in runs if len(run.joins) > 1]
    cables = tuple(
        _cable(tuple(devices[number] for number in run.joins), label, keys)
        for run, label in zip(runs, _callouts(scene, runs, keys), strict=True)
    )
    naming = [label.levels for label in labels] or [device.levels for device in devices]
    named = tuple(dict.fromkeys(level for levels in naming for level in levels))
    return Riser(scene.sheet, scene.view, devices, cables, named, tuple(scene.lines), touched)


def _callouts(scene: Scene, runs: list[Run], keys: dict[str, list[CableEntry]]) -> list[str]:
    """The words on each run: those that lie along it, or whose leader ends on it."""
    labels = ["" for _ in runs]
    tree = shapely.STRtree([run.lines for run in runs])
    for line in scene.lines:
        spec = read_cable(line.text)
        if not (spec.conduit or (spec.type and spec.size) or keyed_in(line.text, keys)):
            continue
        for place in (*map(shapely.Point, scene.leader_tips(line)), shapely.box(*line.box)):
            if len(nearest := tree.query_nearest(place, max_distance=CALLOUT_REACH * max(line.size_pt, 1))):
                words = " ".join(each.text for each in scene.lettering.block_from(line))
                labels[nearest[0]] = labels[nearest[0]] or words
                break
    return labels


def _cable(ends: tuple[Device, ...], label: str, keys: dict[str, list[CableEntry]]) -> Cable:
    keyed = keyed_in(label, keys)
    specs = [read_cable(label), *(entry.spec for entry in keyed)]
    rating = _RATING.search(" ".join([label, *(entry.passage.text for entry in keyed)]))
    return Cable(
        ends,
        label,
        type=next((f"{spec.size} {spec.type}".strip() for spec in specs if spec.type), ""),
        conduit=next((spec.conduit for spec in specs if spec.conduit), ""),
        rating=rating.group() if rating else "",
    )
