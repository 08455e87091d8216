"""The set's symbol legends, in the trade's terms."""

from dataclasses import dataclass

from plancheck.layout.symbols.entries import Legend, LegendEntry
from plancheck.layout.symbols.legend import find_legends
from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.devices.device import DeviceKind
from plancheck.radio.devices.kinds import kind_of
from plancheck.radio.equipment.naming import kind_named
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import Wording


@dataclass(frozen=True, eq=False)
class SheetLegend:
    sheet: ReadSheet
    legend: Legend
    kinds: dict[LegendEntry, DeviceKind]

    @property
    def devices(self) -> list[LegendEntry]:
        """Its entries for the radio system's own devices."""
        return [entry for entry, kind in self.kinds.items() if kind != "other"]

    @property
    def evidence(self) -> Evidence:
        return self.sheet.cite(self.legend.box, self.legend.title)


@fact
def legends(submittal: Submittal) -> tuple[SheetLegend, ...]:
    """The fullest first."""
    found = [(sheet, legend) for sheet in submittal.plans for legend in find_legends(sheet)]
    # A fire alarm legend has an annunciator and a power supply too.
    is_radio = any(
        Wording(entry.description).has("radio-device") for _, legend in found for entry in legend.entries
    )
    read = [
        SheetLegend(sheet, legend, {entry: _kind(entry) if is_radio else "other" for entry in legend.entries})
        for sheet, legend in found
    ]
    return tuple(sorted(read, key=_fullness, reverse=True))


def _fullness(legend: SheetLegend) -> tuple[bool, bool, int]:
    """A legend of the trade's devices, with counts, is the project's own rather than an office standard."""
    entries = legend.legend.entries
    counted = any(has(label, "qty|quantity|count|total") for label, _ in entries[0].columns)
    return bool(legend.devices), counted, sum(1 + len(entry.columns) for entry in entries)


def _kind(entry: LegendEntry) -> DeviceKind:
    if (entry.shape and entry.shape.is_line) or Wording(entry.description.split(",")[0]).has("annotation"):
        return "other"
    # An office may head its names "Type" and keep "Description" for the particulars.
    named = (
        kind
        for text in (
            entry.description,
            *(text for label, text in entry.columns if has(label, "type|device|item|name")),
        )
        if (kind := kind_of(text))
    )
    return "other" if kind_named(entry.description) == "cable" else next(named, "other")
