"""The cables that a view draws, and what its sheet says of them."""

from collections.abc import Sequence
from dataclasses import dataclass

from plancheck.layout.symbols.wiring import Run, trace
from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.cables import CableSpec, cable_keys, cable_legends, keyed_in, read_cable
from plancheck.radio.devices.device import RF_KINDS, Device
from plancheck.radio.devices.legends import legends
from plancheck.radio.devices.sightings import sightings
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import Wording, about
from plancheck.radio.pointers import referrals

BLACK = 0x000000
KEY_REACH_PT = 40.0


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
    # How many of the devices a line ends at. A wall may run through a symbol, but seldom stops at one.
    reached: int

    @property
    def is_routed(self) -> bool | None:
        """Whether cables are drawn to the devices. None where the lines could not be told from walls."""
        if not self.reached:
            # A cable ends somewhere. Lines that only run past the devices are the building's.
            return None if any(run.pen != BLACK and len(run.joins) > 1 for run in self.runs) else False
        joining = [run for run in self.runs if len(run.joins) > 1]
        half_joined = 2 * len({number for run in joining for number in run.joins}) >= len(self.devices)
        in_color = any(run.pen != BLACK for run in joining)
        if half_joined and (in_color or 3 * self.reached >= len(self.devices)):
            return True
        # Each may have a line of its own that runs off to the riser.
        if self.reached == len(self.devices) and (
            len(self.devices) <= 2 or any(run.pen != BLACK for run in self.runs)
        ):
            return True
        return None if half_joined or 2 * self.reached >= len(self.devices) else False


@fact
def routings(submittal: Submittal) -> tuple[Routing, ...]:
    """One for each floor plan."""
    found = []
    for scene, drawn in sightings(submittal).items():
        if scene.view.kind == "floor-plan":
            wired = tuple(device for device in drawn if device.kind in RF_KINDS)
            runs = trace(scene.sheet.sheet.linework, scene.view.box, [device.box for device in wired])
            reached = sum(scene.has_cable_to(device.box) for device in wired)
            found.append(Routing(scene.sheet, scene.view, wired, tuple(runs), reached))
    return tuple(found)


def callouts(submittal: Submittal, sheet: ReadSheet, view: View, runs: Sequence[Run] = ()) -> Callouts:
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
        # A lone letter is a grid line's unless it stands by a cable.
        if keyed and len(text) == 1 and runs and not any(run.passes(box, KEY_REACH_PT) for run in runs):
            continue
        spec = read_cable(text)
        if (
            spec.is_rf
            or any(entry.spec.is_rf for entry in keyed)
            or (not keyed and _is_bare_conduit(spec, text))
        ):
            said.append((spec, sheet.cite(box, text, confidence)))
        said += [(entry.spec, entry.passage.evidence) for entry in keyed if entry.spec.is_rf]
    said += _for_every_plan(submittal) if view.kind == "floor-plan" else []
    return Callouts(
        type=next((evidence for spec, evidence in said if spec.type), None),
        conduit=next((evidence for spec, evidence in said if spec.conduit), None),
    )


def said_elsewhere(submittal: Submittal, sheet: ReadSheet, said: Callouts) -> list[Evidence]:
    """What may supply the parts that `said` lacks: a note on all the cable, or a referral on this sheet."""
    general = [
        (spec, clause.evidence)
        for clause in about(submittal, "cable", "conduit")
        if has(clause.text, "all|every|throughout|uno|uon|unless") and not clause.passage.view
        if (spec := read_cable(clause.text)).is_rf or _is_bare_conduit(spec, clause.text)
    ]
    general += _for_every_plan(submittal)
    types = [place for spec, place in general if spec.type and spec.size]
    conduits = [place for spec, place in general if spec.conduit]
    wanted = [
        *([] if said.type else [types or referrals(sheet, "cable type|cable schedule|cable legend")]),
        *([] if said.conduit else [conduits or referrals(sheet, "conduit siz*|conduit schedule")]),
    ]
    return [places[0] for places in wanted] if all(wanted) else []


def _is_bare_conduit(spec: CableSpec, text: str) -> bool:
    """Whether a label gives a conduit and does not say that it is for power or alarm wiring."""
    return bool(spec.conduit) and not (spec.type or spec.size or Wording(text).has("power-or-alarm-wiring"))


@fact
def _for_every_plan(submittal: Submittal) -> list[tuple[CableSpec, Evidence]]:
    """Legends that key cables by their line type, and notes that speak of all the cable."""
    said = []
    for legend in legends(submittal):
        for entry in legend.legend.entries:
            if entry.shape and entry.shape.is_line:
                text = " ".join(text for _, text in entry.columns) or entry.description
                said.append((read_cable(text), legend.sheet.cite(entry.box, text)))
    for cables in cable_legends(submittal):
        for each in cables.entries:
            table = each.passage.table
            if not each.key and table and has(" ".join(table.header), "line|linetype|symbol|sym|style"):
                said.append((each.spec, each.passage.evidence))
    for clause in about(submittal, "unless-noted"):
        if clause.has("cable", "conduit"):
            said.append((read_cable(clause.text), clause.evidence))
    return [(spec, evidence) for spec, evidence in said if spec.is_rf or not (spec.type or spec.size)]
