"""The cables that a view draws, and what its sheet says of them."""

from dataclasses import dataclass

from plancheck.layout.symbols.wiring import Run, trace
from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.cables import CableSpec, cable_keys, cable_legends, keyed_in, read_cable
from plancheck.radio.devices.device import RF_KINDS, Device
from plancheck.radio.devices.legends import legends
from plancheck.radio.devices.sightings import sightings
from plancheck.radio.language import Wording, about


@dataclass(frozen=True)
class Callouts:
    """Where the type and the conduit size of a view's radio cables are given, if they are."""

    type: Evidence | None
    conduit: Evidence | None


@dataclass(frozen=True, eq=False)
class Routing:
    sheet: ReadSheet
    view: View
    # The devices that coax should join.
    devices: tuple[Device, ...]
    runs: tuple[Run, ...]

    @property
    def joined(self) -> set[Device]:
        return {self.devices[number] for run in self.runs if len(run.joins) > 1 for number in run.joins}


@fact
def routings(submittal: Submittal) -> tuple[Routing, ...]:
    """One for each floor plan."""
    found = []
    for scene, drawn in sightings(submittal).items():
        if scene.view.kind == "floor-plan":
            wired = tuple(device for device in drawn if device.kind in RF_KINDS)
            runs = trace(scene.sheet.sheet.linework, scene.view.box, [device.box for device in wired])
            found.append(Routing(scene.sheet, scene.view, wired, tuple(runs)))
    return tuple(found)


def callouts(submittal: Submittal, sheet: ReadSheet, view: View) -> Callouts:
    """From the view's labels, the legend entries that they key, and the sheet's notes."""
    keys = cable_keys(submittal)
    others = [each.box for each in sheet.drawing.views if each is not view and each.kind != view.kind]
    said: list[tuple[CableSpec, Evidence]] = []
    texts = [(each.text, each.box, each.confidence) for each in sheet.text.paragraphs]
    texts += [
        (" ".join(cell.text for cell in row), row[0].box.around(cell.box for cell in row), 1.0)
        for table in sheet.text.tables
        for row in table.rows
    ]
    for text, box, confidence in sorted(texts, key=lambda each: not view.box.holds(each[1])):
        if any(other.holds(box) for other in others) and not view.box.holds(box):
            continue
        keyed = keyed_in(text, keys) if view.box.holds(box) else []
        spec = read_cable(text)
        if (
            spec.is_rf
            or any(entry.spec.is_rf for entry in keyed)
            or (not keyed and _is_bare_conduit(spec, text))
        ):
            said.append((spec, sheet.cite(box, text, confidence)))
        said += [(entry.spec, entry.passage.evidence) for entry in keyed if entry.spec.is_rf]
    said += _for_every_view(submittal)
    return Callouts(
        type=next((evidence for spec, evidence in said if spec.type), None),
        conduit=next((evidence for spec, evidence in said if spec.conduit), None),
    )


def _is_bare_conduit(spec: CableSpec, text: str) -> bool:
    """Whether a label gives a conduit and does not say that it is for power or alarm wiring."""
    return bool(spec.conduit) and not (spec.type or spec.size or Wording(text).has("power-or-alarm-wiring"))


@fact
def _for_every_view(submittal: Submittal) -> list[tuple[CableSpec, Evidence]]:
    """Legends that key cables by their line type, and notes that speak of all the cable."""
    said = []
    for legend in legends(submittal):
        for entry in legend.legend.entries:
            if entry.shape and entry.shape.is_line:
                text = " ".join(text for _, text in entry.columns) or entry.description
                said.append((read_cable(text), legend.sheet.cite(entry.box, text)))
    for cables in cable_legends(submittal):
        said += [
            (each.spec, each.passage.evidence) for each in cables.entries if cables.dedicated and not each.key
        ]
    for clause in about(submittal, "unless-noted"):
        if clause.has("cable", "conduit"):
            said.append((read_cable(clause.text), clause.evidence))
    return [(spec, evidence) for spec, evidence in said if spec.is_rf or not (spec.type or spec.size)]
