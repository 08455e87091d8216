"""The devices that a riser diagram must show."""

from collections.abc import Iterable, Iterator

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import says
from plancheck.checks.verdict import Verdict, met, missing, silent, undecided
from plancheck.layout.levels import ROOF, in_order, level_phrase
from plancheck.layout.sheet_index import sheet_index
from plancheck.layout.symbols.labels import family
from plancheck.model.phrasing import counted, listed, places, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.devices import Device, DeviceKind, devices
from plancheck.radio.devices.device import NOUNS, RF_KINDS
from plancheck.radio.devices.kinds import kind_of
from plancheck.radio.equipment.wording import has
from plancheck.radio.pointers import keynotes, referrals
from plancheck.radio.riser import Riser, risers
from plancheck.radio.riser.gains import GAIN_UNITS, POWER_UNITS, loose_figures, without_figure
from plancheck.radio.riser.graph import figures

# The tracing is trusted when it reaches this share of the devices from an amplifier.
TRACED_SHARE = 0.75


class RiserOptions(Options):
    levels: bool = False
    """Whether it must show the devices of each level, with the battery unit and the annunciator."""
    gains: bool = False
    """Whether it must give each component's gain or loss."""
    antenna_output: bool = False
    """Whether it must give each indoor antenna's output."""


def no_riser(submittal: Submittal) -> Verdict:
    """The verdict where no riser view was found."""
    indexed = [each.number for each in sheet_index(submittal.plans) if has(each.title, "riser|schematic")]
    titled = [sheet.cite() for sheet in submittal.plans if sheet.kind == "riser" or sheet.number in indexed]
    if titled:
        return undecided(f"The diagram on {places(titled)} could not be made out. Check it by eye.", titled)
    only_listed = f" The sheet index lists {indexed[0]}, which is not in the set." if indexed else ""
    return silent(f"The set has no riser diagram.{only_listed}", cause="no-riser")


def not_understood(riser: Riser) -> Verdict:
    found = f"The riser on {places([riser.evidence])} is in a form that could not be read. Check it by eye."
    return undecided(found, [riser.evidence])


@check("riser-diagram")
def riser_diagram(submittal: Submittal, options: RiserOptions) -> Verdict:
    """A riser diagram or schematic shows the amplifier and the antennas, and a cable feeds each device.

    A device that nothing feeds is reported only when the rest of the diagram could be traced.
    """
    found = risers(submittal)
    if not found:
        return no_riser(submittal)
    drawn = [device for riser in found for device in riser.devices if device.kind != "other"]
    if not {"amplifier", "antenna"} <= {device.kind for device in drawn}:
        return _without_devices(submittal, found, drawn)
    faults = [fault for fault in _faults(submittal, found, options) if fault]
    for answer, outcome in ((missing, "missing"), (undecided, "undecided")):
        if chosen := [fault for fault in faults if fault.outcome == outcome]:
            evidence = [place for fault in chosen for place in fault.evidence]
            return answer(" ".join(fault.found for fault in chosen), evidence)
    evidence = [riser.evidence for riser in found]
    levels = {level for device in drawn for level in device.levels}
    shown = counted(_total(drawn), "device") + (f" on {counted(len(levels), 'level')}" if levels else "")
    return met(f"The riser on {places(evidence)} shows {shown}.", evidence)


def _faults(
    submittal: Submittal, found: tuple[Riser, ...], options: RiserOptions
) -> Iterator[Verdict | None]:
    if options.levels:
        yield _levels(submittal, found)
        yield from (_left_off(submittal, found, kind) for kind in ("battery", "annunciator"))
    # A power or grounding riser beside the system's own shows no antennas and needs no figures.
    for riser in (riser for riser in found if _antennas(riser.devices)):
        if options.gains:
            yield _figures(riser, GAIN_UNITS, "gain or loss", RF_KINDS)
        if options.antenna_output:
            yield _figures(riser, POWER_UNITS, "output", ("antenna",))
        yield _unfed(riser, goes_on=len(found) > 1 or riser.says("continuation"))


def _total(drawn: Iterable[Device]) -> int:
    return sum(device.count for device in drawn)


def _antennas(drawn: Iterable[Device]) -> list[Device]:
    return [device for device in drawn if device.kind == "antenna"]


def _without_devices(submittal: Submittal, found: tuple[Riser, ...], drawn: list[Device]) -> Verdict:
    """Antennas are called absent only where the legend's symbols were found on plans and riser alike."""
    riser = found[0]
    if _antennas(drawn):
        return _left_off(submittal, found, "amplifier") or not_understood(riser)
    on_plans = _antennas(devices(submittal))
    legible = all(any(device.basis == "symbol" for device in place) for place in (drawn, on_plans))
    named = any(kind_of(line.text) == "antenna" for each in found for line in each.lines)
    if legible and not (named or riser.is_picture):
        return missing(f"The riser on {places([riser.evidence])} shows no indoor antennas.", [riser.evidence])
    return not_understood(riser)


def _left_off(submittal: Submittal, found: tuple[Riser, ...], kind: DeviceKind) -> Verdict | None:
    """A kind of device that the plans locate, and that no riser draws or names."""
    located = [device for device in devices(submittal) if device.kind == kind and device.certain]
    drawn = [device for riser in found for device in riser.devices]
    if not located or any(device.kind == kind for device in drawn):
        return None
    families = {family(device.tag) for device in located if device.tag}
    for line in (line for riser in found for line in riser.lines):
        if any(kind_of(part) == kind or family(part) in families for part in (line.text, *line.text.split())):
            return None
    evidence = [*(riser.evidence for riser in found), located[0].evidence]
    subject, where = f"The riser on {places(evidence[:-1])}", places(evidence[-1:])
    # Where the riser uses the legend's symbols, this one would have been recognised too.
    legible = all(any(device.basis == "symbol" for device in place) for place in (drawn, located))
    if legible and not any(riser.is_picture or riser.says("continuation") for riser in found):
        return missing(f"{subject} leaves out the {NOUNS[kind]} that is shown on {where}.", evidence)
    return undecided(
        f"{subject} may leave out the {NOUNS[kind]} that is shown on {where}. Check it by eye.", evidence
    )


def _levels(submittal: Submittal, found: tuple[Riser, ...]) -> Verdict | None:
    on_plans = _antennas(devices(submittal))
    served = {level for device in on_plans for level in device.levels} - {ROOF}
    named = {level for riser in found for level in riser.levels} - {ROOF}
    if len(served) < 2:
        return None
    evidence = [riser.evidence for riser in found]
    subject = f"The riser on {places(evidence)}"
    if not named:
        if any(riser.is_picture or riser.says("level", "floor") for riser in found):
            return undecided(f"{subject} has no level names that could be read. Check it by eye.", evidence)
        return missing(f"{subject} does not show which level each device is on.", evidence)
    on_risers = _antennas(device for riser in found for device in riser.devices)
    if not named < served or _total(on_risers) >= _total(on_plans):
        return None
    absent = listed(map(level_phrase, in_order(served - named)))
    if any(riser.is_picture or riser.says("typical") for riser in found):
        return undecided(f"{subject} does not name {absent}. A typical level may stand for it.", evidence)
    return missing(f"{subject} leaves out {absent}, where the plans have antennas.", evidence)


def _figures(
    riser: Riser, units: tuple[str, ...], what: str, kinds: tuple[DeviceKind, ...]
) -> Verdict | None:
    lacking = without_figure(riser, [device for device in riser.devices if device.kind in kinds], units)
    if not lacking:
        return None
    evidence = [device.evidence for device in lacking]
    names, where = listed((device.name for device in lacking), "or"), places(evidence)
    # A surge protector's loss is a fraction of a decibel, and many leave it out.
    plain_fault = any(device.certain and device.kind != "surge-protector" for device in lacking)
    if riser.is_picture or not plain_fault or 2 * loose_figures(riser, units) >= len(lacking):
        return undecided(f"No {what} could be tied to {names} on {where}. Check it by eye.", evidence)
    found = f"The diagram on {where} gives no {what} for {names}."
    pointers = [each for each in keynotes(riser.sheet, riser.view) if figures(each.text, *units)]
    if pointers := pointers or referrals(riser.sheet, "gain|loss|losses|output|erp|eirp|link budget"):
        found += f" {sentence(says(pointers[:1]))} Check whether that supplies it."
        return undecided(found, [*pointers[:1], *evidence])
    return missing(found, evidence)


def _unfed(riser: Riser, goes_on: bool) -> Verdict | None:
    wired = [device for device in riser.devices if device.kind in RF_KINDS]
    unfed = [device for device in riser.unfed if device.certain]
    if not unfed or len(riser.unfed) > (1 - TRACED_SHARE) * len(wired):
        return None
    evidence = [device.evidence for device in unfed]
    names, where = listed(device.tag or f"one {NOUNS[device.kind]}" for device in unfed), places(evidence)
    if goes_on or riser.touched.intersection(unfed):
        found = f"No cable could be traced from the amplifier to {names} on {where}. Check it by eye."
        return undecided(found, evidence)
    return missing(f"No cable feeds {names} in the riser on {where}.", evidence)
