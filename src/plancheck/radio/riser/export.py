"""Risers as plain values, for `plancheck extract`."""

from typing import Any

from plancheck.model.submittal import Submittal
from plancheck.radio.devices.device import Device
from plancheck.radio.riser.graph import Cable, Riser, figures, risers


def riser_json(submittal: Submittal) -> list[dict[str, Any]]:
    """A cable's `ends` are indexes into its riser's `devices`."""
    return [
        {
            "file": riser.sheet.sheet.file,
            "page": riser.sheet.sheet.page,
            "sheet": riser.sheet.number,
            "title": riser.view.title,
            "levels": list(riser.levels),
            "devices": [_device(device, riser) for device in riser.devices],
            "cables": [_cable(cable, riser) for cable in riser.cables],
        }
        for riser in risers(submittal)
    ]


def _device(device: Device, riser: Riser) -> dict[str, Any]:
    return {
        "kind": device.kind,
        "tag": device.tag or None,
        "levels": list(device.levels),
        "count": device.count,
        "bbox": [round(edge, 1) for edge in riser.sheet.displayed(device.box)],
        "label": device.label,
        "gains_db": figures(device.label, "dB", "dBi", "dBd"),
        "powers_dbm": figures(device.label, "dBm"),
        "fed": device not in riser.unfed,
    }


def _cable(cable: Cable, riser: Riser) -> dict[str, Any]:
    return {
        "ends": [riser.devices.index(end) for end in cable.ends],
        "label": cable.label,
        "type": cable.type or None,
        "conduit": cable.conduit or None,
        "rating": cable.rating or None,
        "loss_db": cable.loss_db,
    }
