"""What is known of one piece of equipment."""

from dataclasses import dataclass
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.radio.equipment.wording import has

EquipmentKind = Literal[
    "amplifier", "remote", "battery", "donor-antenna", "antenna", "splitter", "coupler", "annunciator",
    "surge-protector", "cable", "other",
]  # fmt: skip


@dataclass(frozen=True)
class Spec:
    """A column name or label with its value, as printed. Prose has no label."""

    label: str
    text: str
    evidence: Evidence
    # An ordering option that nothing picks, or another model's value. It states nothing.
    optional: bool = False

    @property
    def phrase(self) -> str:
        return f"{self.label}: {self.text}" if self.label else self.text


@dataclass(frozen=True)
class Entry:
    """One row of a schedule or legend, or one note, that names equipment."""

    source: Literal["schedule", "legend", "note"]
    kind: EquipmentKind
    evidence: Evidence
    model: str = ""
    manufacturer: str = ""
    description: str = ""
    tags: tuple[str, ...] = ()
    quantity: int | None = None
    specs: tuple[Spec, ...] = ()
    # The model was told only by its shape: no column name or word says that it is one.
    model_guessed: bool = False


@dataclass(frozen=True)
class DataSheet:
    """Where a model's data sheet names it, and that sheet's values for that model."""

    evidence: Evidence
    specs: tuple[Spec, ...] = ()


@dataclass(frozen=True)
class Equipment:
    """One model, with every place on the plans that lists it."""

    kind: EquipmentKind
    entries: tuple[Entry, ...]
    data_sheet: DataSheet | None = None
    # Without a data sheet: a page that may be it, though it could not be tied to the model.
    possible_sheet: Evidence | None = None

    @property
    def evidence(self) -> Evidence:
        return self.entries[0].evidence

    @property
    def model(self) -> str:
        return next((entry.model for entry in self.entries if entry.model), "")

    @property
    def manufacturer(self) -> str:
        return next((entry.manufacturer for entry in self.entries if entry.manufacturer), "")

    @property
    def description(self) -> str:
        return next((entry.description for entry in self.entries if entry.description), "")

    @property
    def tags(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(tag for entry in self.entries for tag in entry.tags))

    @property
    def quantity(self) -> int | None:
        """The count that the first table to give one gives, over all its rows for this model."""
        counted = [entry for entry in self.entries if entry.quantity is not None]
        if not counted:
            return None
        first = counted[0]
        table = (first.source, first.evidence.file, first.evidence.page)
        rows = [row for row in counted if (row.source, row.evidence.file, row.evidence.page) == table]
        return sum(row.quantity or 0 for row in rows)

    @property
    def specs(self) -> tuple[Spec, ...]:
        """What the plans say of it."""
        return tuple(spec for entry in self.entries for spec in entry.specs)

    def stated(self, words: str) -> list[Spec]:
        """The plans' values that have one of the words, such as "enclosure|nema"."""
        return [spec for spec in self.specs if has(spec.phrase, words)]

    def rated(self, words: str) -> list[Spec]:
        """The same of its data sheet, leaving out options that nothing picks."""
        specs = self.data_sheet.specs if self.data_sheet else ()
        return [spec for spec in specs if not spec.optional and has(spec.phrase, words)]
