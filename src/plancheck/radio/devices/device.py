"""One drawn device, and what its kind is called."""

from dataclasses import dataclass
from typing import Literal

from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.submittal import ReadSheet

DeviceKind = Literal[
    "antenna", "donor-antenna", "amplifier", "battery", "splitter", "coupler", "annunciator",
    "surge-protector", "other",
]  # fmt: skip
# What it was recognised by: the legend's symbol, a CAD block, a tag such as "ANT-3", or its name in words.
Basis = Literal["symbol", "block", "tag", "name"]

NOUNS: dict[DeviceKind, str] = {
    "antenna": "indoor antenna",
    "donor-antenna": "donor antenna",
    "amplifier": "amplifier",
    "battery": "battery unit",
    "splitter": "splitter",
    "coupler": "coupler",
    "annunciator": "annunciator",
    "surge-protector": "surge protector",
    "other": "other device",
}
# The kinds that coax joins.
RF_KINDS: tuple[DeviceKind, ...] = (
    "antenna",
    "donor-antenna",
    "amplifier",
    "splitter",
    "coupler",
    "surge-protector",
)


@dataclass(frozen=True, eq=False)
class Device:
    sheet: ReadSheet
    view: View
    kind: DeviceKind
    box: Box
    tag: str = ""
    # The legend's words for it.
    description: str = ""
    # More than one on a typical floor.
    levels: tuple[str, ...] = ()
    # On a riser without floor lines or frames, the level is only that of the nearest name.
    level_guessed: bool = False
    # All the lettering that goes with it.
    label: str = ""
    basis: Basis = "symbol"
    # Whether it is surely one device: not a bare circle without a tag, nor a tag without a symbol.
    certain: bool = True
    # How many its label says that it stands for: "TYP. OF 4".
    repeats: int = 1

    @property
    def level(self) -> str | None:
        return self.levels[0] if self.levels else None

    @property
    def count(self) -> int:
        """How many there are in the building."""
        return self.repeats * max(len(self.levels), 1)

    @property
    def name(self) -> str:
        return self.tag or f"the {NOUNS[self.kind]}"

    @property
    def evidence(self) -> Evidence:
        return self.sheet.cite(self.box, self.tag or self.description or self.label)
