"""What a riser diagram must show."""

import re

from plancheck.checks.library.survivability import shortfall
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.layout.levels import ROOF, in_order, level_phrase
from plancheck.layout.sheet_index import sheet_index
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import counted, listed, places, quoted
from plancheck.model.submittal import Submittal
from plancheck.radio.cable_routes import callouts
from plancheck.radio.cables import cable_keys, keyed_in
from plancheck.radio.devices import Device, devices
from plancheck.radio.devices.device import NOUNS, RF_KINDS
from plancheck.radio.devices.kinds import kind_of
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import Wording
from plancheck.radio.riser import Riser, risers
from plancheck.radio.riser.graph import figures
from plancheck.radio.survivability import protections

# The tracing is trusted when it reaches this share of the devices from an amplifier.
TRACED_SHARE = 0.75
_GAIN_UNITS = ("dB", "dBi", "dBd")


class RiserOptions(Options):
    levels: bool = False
    """Whether it must show the devices of each level."""
    gains: bool = False
    """Whether it must give each component's gain or loss."""
    antenna_output: bool = False
    """Whether it must give each indoor antenna's output."""


class RiserSurvivabilityOptions(Options):
    least_hours: float = 0
    """The rating that is needed whatever the building's."""
    most_hours: float | None = None
    """The most that is asked, however high the building's rating."""


def _no_riser(submittal: Submittal) -> Verdict:
    titled = [sheet.cite() for sheet in submittal.plans if sheet.kind == "riser"]
    if titled:
        return undecided(f"The diagram on {places(titled)} could not be made out. Check it by eye.", titled)
    indexed = [
        entry for entry in sheet_index(submittal.plans) if has(entry.title, "riser|schematic|one line")
    ]
    present = {sheet.number: sheet for sheet in submittal.plans}
    for entry in indexed:
        if entry.number in present:
            found = f"Sheet {entry.number} is listed as {quoted(entry.title)}, but no riser could be made out on it."
            return undecided(found, [present[entry.number].cite()])
    listed_only = f" The sheet index lists {indexed[0].number}, which is not in the set." if indexed else ""
    return silent(f"The set has no riser diagram.{listed_only}", cause="no-riser")


def _not_understood(riser: Riser) -> Verdict:
    return undecided(
        f"The riser on {places([riser.evidence])} is in a form that could not be read. Check it by eye.",
        [riser.evidence],
    )


@check("riser-diagram")
def riser_diagram(submittal: Submittal, options: RiserOptions) -> Verdict:
    """A riser diagram or schematic shows the amplifier and the antennas, and a cable feeds each device.

    A device that nothing feeds is reported only when the rest of the diagram could be traced.
    """
    found = risers(submittal)
    if not found:
        return _no_riser(submittal)
    drawn = [device for riser in found for device in riser.devices if device.kind != "other"]
    if not {"amplifier", "antenna"} <= {device.kind for device in drawn}:
        return _without_devices(submittal, found, drawn)
    faults = [_levels(submittal, found)] if options.levels else []
    faults += [_figures(found, _GAIN_UNITS, "gain or loss", RF_KINDS)] if options.gains else []
    faults += [_figures(found, ("dBm",), "output", ("antenna",))] if options.antenna_output else []
    faults += [_unfed(riser) for riser in found] if len(found) == 1 else []
    for outcomes, answer in ((("broken", "missing"), missing), (("undecided",), undecided)):
        if chosen := [fault for fault in faults if fault and fault.outcome in outcomes]:
            return answer(
                " ".join(each.found for each in chosen), [place for each in chosen for place in each.evidence]
            )
    evidence = [riser.evidence for riser in found]
    levels = {level for device in drawn for level in device.levels}
    on_levels = f" on {counted(len(levels), 'level')}" if levels else ""
    return met(
        f"The riser on {places(evidence)} shows {counted(sum(each.count for each in drawn), 'device')}{on_levels}.",
        evidence,
    )


def _without_devices(submittal: Submittal, found: tuple[Riser, ...], drawn: list[Device]) -> Verdict:
    """Antennas are called absent only where the same symbols were found on the plans and the riser alike."""
    riser = found[0]
    legible = any(each.basis == "symbol" for each in drawn) and any(
        each.kind == "antenna" and each.basis == "symbol" for each in devices(submittal)
    )
    named = any(kind_of(line.text) == "antenna" for each in found for line in each.lines)
    if legible and not named and not riser.is_picture and all(each.kind != "antenna" for each in drawn):
        return missing(f"The riser on {places([riser.evidence])} shows no indoor antennas.", [riser.evidence])
    return _not_understood(riser)


def _levels(submittal: Submittal, found: tuple[Riser, ...]) -> Verdict | None:
    served = {
        level for device in devices(submittal) if device.kind == "antenna" for level in device.levels
    } - {ROOF}
    named = {level for riser in found for level in riser.levels}
    evidence = [riser.evidence for riser in found]
    where = f"The riser on {places(evidence)}"
    if len(served) < 2 and len(submittal.views("floor-plan")) < 2:
        return None
    if not named - {ROOF}:
        if any(
            riser.is_picture or any(has(line.text, "level|floor|lvl|flr") for line in riser.lines)
            for riser in found
        ):
            return undecided(
                f"{where} has no level names that could be read. Check that it shows each level.", evidence
            )
        return missing(f"{where} does not show which level each device is on.", evidence)
    absent = served - named
    if absent and named - {ROOF} <= served:
        names = listed(map(level_phrase, in_order(absent)))
        if any(
            riser.is_picture or Wording(" ".join(line.text for line in riser.lines)).has("typical")
            for riser in found
        ):
            return undecided(
                f"{where} does not name {names}. Check whether a typical level stands for it.", evidence
            )
        if _antennas(found) < sum(each.count for each in devices(submittal) if each.kind == "antenna"):
            return missing(f"{where} leaves out {names}, where the plans have antennas.", evidence)
    return None


def _antennas(found: tuple[Riser, ...]) -> int:
    return sum(device.count for riser in found for device in riser.devices if device.kind == "antenna")


def _figures(
    found: tuple[Riser, ...], units: tuple[str, ...], what: str, kinds: tuple[str, ...]
) -> Verdict | None:
    """Whether each device of these kinds has a figure: in its label, or in a note or table on the same sheet."""
    lacking: list[Device] = []
    unclaimed = 0
    for riser in found:
        stated = [text for text in _notes_and_rows(riser) if figures(text, *units)]
        wanted = [device for device in riser.devices if device.kind in kinds]
        lacking += [
            each
            for each in wanted
            if not _has_figure(each, units) and not any(_is_about(text, each) for text in stated)
        ]
        labels = " ".join(each.label for each in (*riser.devices, *riser.cables))
        unclaimed += sum(bool(figures(line.text, *units)) for line in riser.lines if line.text not in labels)
    if not lacking:
        return None
    evidence = [device.evidence for device in lacking]
    names = listed(dict.fromkeys(device.name for device in lacking), "or")
    if (
        unclaimed >= len(lacking)
        or any(riser.is_picture for riser in found)
        or not any(each.certain and each.kind != "surge-protector" for each in lacking)
    ):
        return undecided(
            f"No {what} could be tied to {names} on {places(evidence)}. Check the figures by eye.", evidence
        )
    return missing(f"The diagram on {places(evidence)} gives no {what} for {names}.", evidence)


def _has_figure(device: Device, units: tuple[str, ...]) -> bool:
    own = "; ".join(part for part in device.label.split("; ") if not has(part.split(" ")[0], "coax|cable"))
    if "dB" not in units:
        return bool(figures(own, *units))
    # An antenna's radiated power takes its gain in, and a signed figure needs no unit.
    radiates = device.kind in ("antenna", "donor-antenna") and figures(own, "dBm")
    return bool(figures(own, *units) or radiates or re.search(r"(?<!\w)[-+−]\d+\.\d(?! ?dBm)", own, re.I))


def _notes_and_rows(riser: Riser) -> list[str]:
    text = riser.sheet.text
    labels = " ".join(device.label for device in riser.devices).replace(";", "")
    notes = [
        each.text
        for each in text.paragraphs
        if each.marker or not riser.view.box.holds(each.box) or has(each.text, "all|each|typ*")
    ]
    rows = [
        "; ".join(
            f"{name}: {cell.text}" if name else cell.text
            for name, cell in zip(table.header or [""] * len(row), row, strict=False)
        )
        for table in text.tables
        for row in table.rows
    ]
    return [words for words in (*notes, *rows) if words not in labels]


def _is_about(text: str, device: Device) -> bool:
    named = bool(device.tag) and has(text, device.tag)
    return (
        named or kind_of(text) == device.kind or any(kind_of(part) == device.kind for part in text.split(";"))
    )


def _unfed(riser: Riser) -> Verdict | None:
    wired = [device for device in riser.devices if device.kind in RF_KINDS]
    unfed = [device for device in riser.unfed if device.certain]
    if not unfed or len(riser.unfed) > (1 - TRACED_SHARE) * len(wired):
        return None
    evidence: list[Evidence] = [device.evidence for device in unfed]
    names = listed(device.tag or f"one {NOUNS[device.kind]}" for device in unfed)
    goes_on = any(Wording(line.text).has("continuation") for line in riser.lines)
    if goes_on or any(device in riser.touched for device in unfed):
        return undecided(
            f"No cable could be traced from the amplifier to {names} on {places(evidence)}. Check it by eye.",
            evidence,
        )
    return broken(f"No cable feeds {names} on the riser on {places(evidence)}.", evidence)


@check("riser-cables")
def riser_cables(submittal: Submittal, options: Options) -> Verdict:
    """The riser gives the radio cables' type and conduit size, in callouts, in its notes or by a legend's key."""
    found = risers(submittal)
    if not found:
        return _no_riser(submittal)
    said = [callouts(submittal, riser.sheet, riser.view) for riser in found]
    types, conduits = (
        [each.type for each in said if each.type],
        [each.conduit for each in said if each.conduit],
    )
    evidence = [riser.evidence for riser in found]
    if types and conduits:
        return met(
            f"The riser on {places(evidence)} gives cable types and conduit sizes, as in {quoted(conduits[0].text, 80)}.",
            [conduits[0], types[0]],
        )
    if any(riser.is_picture or len(riser.lines) < 3 for riser in found):
        return _not_understood(found[0])
    lack = listed(
        (name for name, given in (("cable type", types), ("conduit size", conduits)) if not given), "or"
    )
    return missing(f"The riser on {places(evidence)} gives no {lack} for the radio cables.", evidence)


@check("riser-survivability")
def riser_survivability(submittal: Submittal, options: RiserSurvivabilityOptions) -> Verdict:
    """The riser's sheet gives the rating of the backbone's shaft or cable, and it is what the building needs."""
    found = risers(submittal)
    if not found:
        return _no_riser(submittal)
    keys = cable_keys(submittal)
    keyed = {entry.passage for riser in found for line in riser.lines for entry in keyed_in(line.text, keys)}
    shown = [
        each
        for each in protections(submittal)
        if each.clause.passage in keyed
        or any(
            each.clause.sheet is riser.sheet and each.clause.passage.view in (None, riser.view)
            for riser in found
        )
    ]
    evidence = [riser.evidence for riser in found]
    if not any(each.of != "equipment" for each in shown):
        unread = [
            riser.sheet.cite(line.box, line.text)
            for riser in found
            for line in riser.lines
            if has(line.text, "survivab*|2196|rated shaft|rated cable")
        ]
        if unread:
            return undecided(
                f"The riser on {places(unread)} says {quoted(unread[0].text)}. Check that this is rating enough.",
                unread,
            )
        if any(riser.is_picture or len(riser.lines) < 3 for riser in found):
            return _not_understood(found[0])
        return missing(
            f"The riser on {places(evidence)} gives no rating for the backbone's shaft or cable.", evidence
        )
    short = shortfall(submittal, shown, options.least_hours, options.most_hours)
    first = next(each.evidence for each in shown if each.of != "equipment")
    return short or met(
        f"The riser on {places(evidence)} shows the rating that is needed: {quoted(first.text)}.",
        [each.evidence for each in shown],
    )
