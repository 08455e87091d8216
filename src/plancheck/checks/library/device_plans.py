"""What the floor and roof plans must draw: devices and the cables between them."""

from collections.abc import Iterable

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import says
from plancheck.checks.verdict import Verdict, met, missing, silent, undecided
from plancheck.layout.levels import ROOF
from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import counted, listed, places, sentence
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.cable_routes import Callouts, Routing, callouts, routings, said_elsewhere
from plancheck.radio.devices import Device, DeviceKind, devices
from plancheck.radio.devices.device import NOUNS
from plancheck.radio.devices.kinds import kinds_in
from plancheck.radio.devices.legends import legends
from plancheck.radio.devices.listings import listings
from plancheck.radio.devices.scene import is_picture
from plancheck.radio.devices.sightings import sightings
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import Wording, about
from plancheck.radio.pointers import keynotes
from plancheck.radio.riser import risers


class LocationOptions(Options):
    required: tuple[DeviceKind, ...] = ()
    """The kinds of device that the plans must locate."""
    where_used: tuple[DeviceKind, ...] = ()
    """The kinds that they must locate if a legend, schedule or riser has any."""
    numbered: tuple[DeviceKind, ...] = ()
    """The kinds that must each carry a number or tag."""


class RoutingOptions(Options):
    labelled: bool = False
    """Whether each plan must give the cable type and conduit size, directly or by a legend's key."""


class RoofOptions(Options):
    orientation: bool = False
    """Whether the direction in which each donor antenna points must be given."""
    site_plan_suffices: bool = False
    """Whether any plan view will do in place of a roof plan."""


def _cite(views: list[tuple[ReadSheet, View]]) -> list[Evidence]:
    return [sheet.cite() for sheet, _ in views]


@check("device-locations")
def device_locations(submittal: Submittal, options: LocationOptions) -> Verdict:
    """The plan views draw or label each kind of device. A legend, a note or the riser locates nothing."""
    floors = submittal.views("floor-plan")
    if not floors:
        return silent("The set has no floor plan that locates the devices.", cause="no-floor-plan")
    drawn = [device for device in devices(submittal) if device.kind != "other"]
    used = {row.kind for listing in listings(submittal) for row in listing.rows if row.count}
    used |= {device.kind for riser in risers(submittal) for device in riser.devices}
    wanted = [*options.required, *(kind for kind in options.where_used if kind in used)]
    absent = [kind for kind in wanted if all(device.kind != kind for device in drawn)]
    in_words = {kind: _located_in_words(submittal, kind, drawn) for kind in absent}
    if nowhere := [kind for kind in absent if not in_words[kind]]:
        return _not_located(submittal, nowhere, drawn)
    bare = [device for device in drawn if device.kind in options.numbered and not _is_numbered(device)]
    if bare:
        found = f"{counted(len(bare), NOUNS[bare[0].kind])} on {places(each.evidence for each in bare)}"
        evidence = [device.evidence for device in bare]
        if any(line.source == "ocr" for line in bare[0].sheet.sheet.lines) and len(bare) < 3:
            return undecided(f"No number could be read for {found}.", evidence)
        return missing(f"No number is given for {found}.", evidence)
    if absent:
        notes = [each[0] for each in in_words.values()]
        names = listed((NOUNS[kind] for kind in absent), "or")
        found = sentence(f"No {names} was found as a symbol of its own, but {says(notes)}")
        return undecided(f"{found} Check that this locates it.", notes)
    shown = [device for device in drawn if device.kind in wanted]
    firsts = {(device.sheet, device.kind): device.evidence for device in reversed(shown)}
    totals = listed(
        counted(sum(each.count for each in shown if each.kind == kind), NOUNS[kind]) for kind in wanted
    )
    return met(
        f"The plans on {places(each.evidence for each in shown)} locate {totals}.", reversed(firsts.values())
    )


def _located_in_words(submittal: Submittal, kind: DeviceKind, drawn: list[Device]) -> list[Evidence]:
    """Where a keynote or a shared label such as "BDA/BBU" names it, or it is built into a drawn device."""
    said = [note for plan in submittal.views("floor-plan", "roof-plan") for note in keynotes(*plan)]
    said += [device.sheet.cite(device.box, device.label) for device in drawn]
    said += [
        row.evidence
        for listing in listings(submittal)
        for row in listing.rows
        if has(row.evidence.text, "integral|integrated|built in|internal")
        and any(device.kind == row.kind for device in drawn)
    ]
    return [each for each in said if kind in kinds_in(each.text)]


def _is_numbered(device: Device) -> bool:
    return bool(device.tag) or any(
        word.strip("#;").replace("-", "").replace(".", "").isdigit() for word in device.label.split()
    )


def _not_located(submittal: Submittal, absent: list[DeviceKind], drawn: list[Device]) -> Verdict:
    floors = submittal.views("floor-plan")
    names = listed(
        (
            f"the {NOUNS[kind]}" if kind in ("amplifier", "battery", "annunciator") else f"any {NOUNS[kind]}"
            for kind in absent
        ),
        "or",
    )
    known = {kind for legend in legends(submittal) for entry, kind in legend.kinds.items() if entry.shape}
    readable = not any(is_picture(*floor) for floor in floors) or any(
        each.basis == "symbol" for each in drawn
    )
    if not readable or not (drawn or known) or (known and not drawn and any(risers(submittal))):
        found = f"The symbols on {places(_cite(floors))} could not be made out well enough to find {names}."
        return undecided(f"{found} Look for them on the plans.", _cite(floors))
    elsewhere = [
        row.evidence for listing in listings(submittal) for row in listing.rows if row.kind in absent
    ]
    return missing(f"No plan view locates {names}.", [*_cite(floors), *elsewhere[:1]])


@check("cable-routing")
def cable_routing(submittal: Submittal, options: RoutingOptions) -> Verdict:
    """Every floor plan that has antennas or passives draws the cables that join them."""
    if not submittal.views("floor-plan"):
        return silent("The set has no floor plan that shows cable routes.", cause="no-floor-plan")
    plans = [each for each in routings(submittal) if _needs_routes(each)]
    routed = [each for each in plans if each.is_routed]
    # Devices and cables may be on two plans of the same floor.
    covered = {(each.view.levels, each.view.part) for each in routed if each.view.levels}
    rest = [
        each for each in plans if not each.is_routed and (each.view.levels, each.view.part) not in covered
    ]
    bare = _sheets(
        [each for each in rest if each.is_routed is False and not is_picture(each.sheet, each.view)]
    )
    faults = [(f"Devices are drawn without cable routes on {places(bare)}.", bare)] if bare else []
    said = {
        plan: callouts(submittal, plan.sheet, plan.view, plan.runs) for plan in routed if options.labelled
    }
    notes = {plan: said_elsewhere(submittal, plan.sheet, each) for plan, each in said.items()}
    faults += _unlabelled({plan: each for plan, each in said.items() if not notes[plan]})
    if faults:
        return missing(
            " ".join(words for words, _ in faults), (each for _, evidence in faults for each in evidence)
        )
    if rest or not plans:
        evidence = _sheets(rest) or _cite(submittal.views("floor-plan"))
        return undecided(
            f"The cable routes on {places(evidence)} could not be traced. Check them by eye.", evidence
        )
    if by_note := [plan for plan in notes if notes[plan]]:
        found = f"The cable routes on {places(_sheets(by_note))} are not labelled in full"
        words = sentence(f"{found}, but {says(notes[by_note[0]])}")
        return undecided(f"{words} Check whether that serves.", [*notes[by_note[0]], *_sheets(by_note)])
    evidence = [each.sheet.cite(each.view.box, each.view.title) for each in routed]
    labelled = ", with cable type and conduit size" if options.labelled else ""
    return met(f"Cable routes are drawn on {places(evidence)}{labelled}.", evidence)


def _needs_routes(plan: Routing) -> bool:
    return not plan.view.enlarged and any(
        each.kind in ("antenna", "splitter", "coupler") for each in plan.devices
    )


def _sheets(plans: list[Routing]) -> list[Evidence]:
    return [plan.sheet.cite() for plan in plans]


def _unlabelled(plans: dict[Routing, Callouts]) -> list[tuple[str, list[Evidence]]]:
    by_lack: dict[str, list[Routing]] = {}
    for plan, said in plans.items():
        lack = listed(
            (
                name
                for name, given in (("cable type", said.type), ("conduit size", said.conduit))
                if not given
            ),
            "or",
        )
        if lack:
            by_lack.setdefault(lack, []).append(plan)
    return [
        (f"The cable routes on {places(_sheets(each))} give no {lack}.", _sheets(each))
        for lack, each in by_lack.items()
    ]


@check("roof-plan")
def roof_plan(submittal: Submittal, options: RoofOptions) -> Verdict:
    """A roof plan draws or labels the donor antennas."""
    plans = {scene: found for scene, found in sightings(submittal).items() if scene.view.kind != "riser"}
    roofs = [scene for scene in plans if scene.view.kind == "roof-plan" or ROOF in scene.view.levels]
    donors = [device for scene in roofs for device in plans[scene] if _is_donor(device)]
    if not donors and options.site_plan_suffices:
        donors = [device for found in plans.values() for device in found if device.kind == "donor-antenna"]
    if not donors and not roofs and (elsewhere := _donors_on_roofs(plans.values())):
        found = f"No view is titled as a roof plan, but {places(elsewhere)} locates the donor antenna."
        return undecided(f"{found} Check whether that serves.", elsewhere)
    if not donors:
        return _no_donor([(scene.sheet, scene.view) for scene in roofs])
    evidence = [device.evidence for device in donors]
    located = (
        f"The donor {'antenna is' if len(donors) == 1 else 'antennas are'} located on {places(evidence)}"
    )
    return _orientation(submittal, donors, located) if options.orientation else met(f"{located}.", evidence)


def _donors_on_roofs(plans: Iterable[list[Device]]) -> list[Evidence]:
    """Donor antennas on another plan, where its title or their label speaks of the roof."""
    return [
        device.evidence
        for found in plans
        for device in found
        if device.kind == "donor-antenna"
        and has(f"{device.view.title} {device.label}", "roof*|penthouse|donor antenna plan")
    ]


def _is_donor(device: Device) -> bool:
    """On a roof plan, what is labelled only as an antenna is the donor."""
    by_words = device.kind == "antenna" and device.view.kind == "roof-plan" and device.basis != "symbol"
    return device.kind == "donor-antenna" or by_words


def _orientation(submittal: Submittal, donors: list[Device], located: str) -> Verdict:
    evidence = [device.evidence for device in donors]
    sheets = {device.sheet for device in donors}
    aims = [clause for clause in about(submittal, "antenna-aim") if not clause.is_placeholder]
    on_plan = [clause.evidence for clause in aims if clause.sheet in sheets and _gives_aim(clause)]
    if on_plan or all(Wording(device.label).quantities("deg") for device in donors):
        return met(f"{located}, with the direction of aim.", [*evidence, *on_plan[:1]])
    for clause in aims:
        if _gives_aim(clause) or (clause.sheet in sheets and clause.has("toward", "donor site")):
            found = (
                f"{located}, and {says([clause.evidence])}. Check that the plan shows the direction of aim."
            )
            return undecided(found, [*evidence, clause.evidence])
    if hints := [each for device in donors for each in _hints_of_aim(device)]:
        return undecided(
            f"{sentence(f'{located}, and {says(hints[:1])}')} Check that this is the direction of aim.",
            [*evidence, hints[0]],
        )
    return missing(f"{located}, but no direction of aim is given.", evidence)


def _hints_of_aim(donor: Device) -> list[Evidence]:
    """An angle or a destination that is lettered on the donor's plan, with no word for aiming."""
    return [
        donor.sheet.cite(line.box, line.text)
        for line in donor.sheet.sheet.lines
        if donor.view.box.holds(line.box)
        and not has(line.text, "slope|pitch|bend|elbow|lat*|long*|beam*|tilt|coax|cable|conduit|f|c")
        and (
            Wording(line.text).quantities("deg")
            or (has(line.text, "to|toward|direction") and has(line.text, "site|tower|repeater"))
        )
    ]


def _gives_aim(clause: Wording) -> bool:
    has_figure = clause.quantities("deg") or (
        clause.has("azimuth", "az", "bearing") and clause.quantities("")
    )
    return bool(has_figure or clause.has("compass-point"))


def _no_donor(views: list[tuple[ReadSheet, View]]) -> Verdict:
    if not views:
        return silent("The set has no roof plan.", cause="no-roof-plan")
    evidence = _cite(views)
    mentions = [
        sheet.cite(paragraph.box, paragraph.text)
        for sheet, view in views
        for paragraph in sheet.text.paragraphs
        if view.box.holds(paragraph.box)
        and not paragraph.marker
        and (words := Wording(paragraph.text)).affirmed("donor-antenna", "antenna")
        and not words.is_placeholder
    ]
    mentions += [note for view in views for note in keynotes(*view) if "donor-antenna" in kinds_in(note.text)]
    if mentions or any(is_picture(*view) for view in views):
        return undecided(
            f"No donor antenna could be made out on the roof plan on {places(evidence)}. Look for it there.",
            mentions or evidence,
        )
    return missing(f"The roof plan on {places(evidence)} does not locate a donor antenna.", evidence)
