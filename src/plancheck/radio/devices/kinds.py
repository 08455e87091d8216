"""What kind of device a description or a tag stands for."""

import re

from plancheck.radio.devices.device import DeviceKind
from plancheck.radio.equipment.items import EquipmentKind
from plancheck.radio.equipment.naming import kind_named
from plancheck.radio.language import Wording

# The letters that most offices use. A set's own legend, schedule and labels come first.
CUSTOMARY_TAGS: dict[DeviceKind, tuple[str, ...]] = {
    "antenna": ("ANT", "SA", "IA", "OA", "OMNI", "DAS", "AN", "AT", "A"),
    "donor-antenna": ("DA", "DON", "DONOR", "DANT", "YAGI"),
    "amplifier": ("BDA", "AMP", "SB", "RPT", "RU", "MU", "HE"),
    "battery": ("BBU", "UPS", "BAT", "BATT", "BB"),
    "splitter": ("SP", "SPL", "SPLT", "SPT", "PD"),
    "coupler": ("DC", "TAP", "CPL", "CPLR", "CP", "TP"),
    "annunciator": ("ANN", "ANNUN", "RA", "RAP"),
    "surge-protector": ("LA", "SPD", "LP"),
}
# These are as often a wall type, a duct or a panel, so they count only where a line leads to them.
DOUBTFUL_TAGS = frozenset({"A", "AN", "AT", "SA", "OA", "RA", "LP", "CP", "TP", "HE", "MU", "PD", "BB", "SB"})
_JOINERS = re.compile(r"[,/&+|(]|\b(?:and|with)\b", re.IGNORECASE)
_ELSEWHERE = re.compile(r"\b(?:to|from|see|no|not|without)\b.*", re.IGNORECASE)


def device_kind(kind: EquipmentKind | None) -> DeviceKind | None:
    """A remote counts as an amplifier, and a cable is no device."""
    if kind == "remote":
        return "amplifier"
    return None if kind == "cable" else kind


def kind_of(words: str) -> DeviceKind | None:
    kind = device_kind(kind_named(words))
    return "other" if kind and Wording(words.split(",")[0]).has("other-trade") else kind


def kinds_in(words: str) -> set[DeviceKind]:
    """Each kind that a list such as "BDA with battery unit" names. What a cable runs to is elsewhere."""
    here = [_ELSEWHERE.sub("", line) for line in words.split(";")]
    return {kind for line in here for part in _JOINERS.split(line) if (kind := kind_of(part))}


def customary_kind(family: str) -> DeviceKind | None:
    return next((kind for kind, families in CUSTOMARY_TAGS.items() if family in families), None)


def is_a_name(words: str, most_words: int = 6) -> bool:
    """Whether the words could label a device, rather than a room, a cable or a thing elsewhere."""
    head = words.split(",")[0]
    return (
        0 < len(head.split()) <= most_words
        and not Wording(head).has("not-a-device")
        and not Wording(words).has("cue-placeholder")
    )
