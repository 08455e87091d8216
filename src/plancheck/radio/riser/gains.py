"""The gains, losses and powers that a riser gives for its devices."""

import re
from collections.abc import Sequence

from plancheck.layout.symbols.labels import family
from plancheck.radio.devices.device import RF_KINDS, Device
from plancheck.radio.devices.kinds import kind_of
from plancheck.radio.equipment.wording import has
from plancheck.radio.language.passages import sheet_passages
from plancheck.radio.riser.graph import Riser, figures

GAIN_UNITS = ("dB", "dBi", "dBd")
POWER_UNITS = ("dBm",)
_NOT_ITS_GAIN = "antenna|donor|isolation|above|exceed*|margin"
_SIGNED_FIGURE = re.compile(r"(?<!\w)[-+−]\d+\.\d(?! ?dBm)", re.IGNORECASE)


def without_figure(riser: Riser, wanted: Sequence[Device], units: tuple[str, ...]) -> list[Device]:
    """The devices with no such figure in their label, nor in a note or table on the same sheet."""
    stated = [text for text in _notes_and_rows(riser) if figures(text, *units)]
    amplified = _amplifiers_with_gain(riser) if units == GAIN_UNITS else set()
    return [
        device
        for device in wanted
        if not (device in amplified or _has_figure(device, units))
        and not any(_is_about(text, device) for text in stated)
    ]


def _amplifiers_with_gain(riser: Riser) -> set[Device]:
    """A gain that is lettered by no radio device, as under the battery unit, is the nearest amplifier's."""
    amplifiers = [device for device in riser.devices if device.kind == "amplifier"]
    taken = " ".join(device.label for device in riser.devices if device.kind in RF_KINDS)
    loose = [(line.text, line.box) for line in riser.lines if line.text not in taken]
    loose += [(each.text, each.box) for each in sheet_passages(riser.sheet) if each.view is None]
    return {
        min(amplifiers, key=lambda device: device.box.gap(box))
        for text, box in loose
        if amplifiers and has(text, "gain") and figures(text, "dB") and not has(text, _NOT_ITS_GAIN)
    }


def loose_figures(riser: Riser, units: tuple[str, ...]) -> int:
    """How many lines give such a figure, but were tied to no device or cable."""
    labels = " ".join([*(each.label for each in riser.devices), *(each.label for each in riser.cables)])
    return sum(bool(figures(line.text, *units)) for line in riser.lines if line.text not in labels)


def _has_figure(device: Device, units: tuple[str, ...]) -> bool:
    own = "; ".join(part for part in device.label.split("; ") if not has(part.split(" ")[0], "coax|cable"))
    if figures(own, *units):
        return True
    # An antenna's radiated power takes its gain in, and a signed figure needs no unit.
    radiates = device.kind in ("antenna", "donor-antenna") and figures(own, *POWER_UNITS)
    return units == GAIN_UNITS and bool(radiates or _SIGNED_FIGURE.search(own))


def _notes_and_rows(riser: Riser) -> list[str]:
    labels = " ".join(device.label for device in riser.devices).replace(";", "")
    return [
        passage.text
        for passage in sheet_passages(riser.sheet)
        if passage.text not in labels
        and (
            passage.table or not riser.view.box.holds(passage.box) or has(passage.text, "all|each|typ*|incl*")
        )
    ]


def _is_about(text: str, device: Device) -> bool:
    # A cable's loss may be given "incl. LA".
    by_tag = bool(device.tag) and has(text, f"{device.tag}|incl {family(device.tag)}")
    return by_tag or any(kind_of(part) == device.kind for part in text.split(";"))
