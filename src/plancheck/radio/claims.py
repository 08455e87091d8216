"""What the submittal states, and the places where statements about equipment are found."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.equipment import EquipmentKind, Spec, equipment
from plancheck.radio.language import Clause, Passage, Span, about, sentences

T = TypeVar("T")
# How many notes up a list a bare "Enclosure: NEMA 4" may look for its subject.
NOTES_ABOVE = 3
_NOUNS: dict[EquipmentKind, str] = {"remote": "amplifier", "donor-antenna": "donor antenna"}


@dataclass(frozen=True)
class Claim(Generic[T]):
    value: T
    evidence: Evidence


class SpecClause(Clause):
    """A value from a model's data sheet. Its heading is the kind of equipment, which is thus its subject."""

    def __init__(self, sentence: str, spec: Spec, sheet: ReadSheet, kind: EquipmentKind) -> None:
        box = spec.evidence.box or sheet.sheet.box
        super().__init__(sentence, Passage(spec.phrase, sheet, box, heading=_NOUNS.get(kind, kind)))
        self._evidence = spec.evidence

    @property
    def evidence(self) -> Evidence:
        return self._evidence


@fact
def _data_sheet_clauses(submittal: Submittal) -> list[tuple[EquipmentKind, Clause]]:
    pages = {(sheet.sheet.file, sheet.sheet.page): sheet for sheet in submittal.sheets}
    return [
        (item.kind, SpecClause(sentence, spec, pages[spec.evidence.file, spec.evidence.page], item.kind))
        for item in equipment(submittal)
        if item.data_sheet
        for spec in item.data_sheet.specs
        if not spec.optional
        for sentence in sentences(spec.phrase)
    ]


def statements(submittal: Submittal, *terms: str, data_sheets: Iterable[EquipmentKind] = ()) -> list[Clause]:
    """The plans' clauses on these terms, then those from the data sheets of these kinds of equipment."""
    found, kinds = about(submittal, *terms), set(data_sheets)
    if kinds:
        found += [
            clause for kind, clause in _data_sheet_clauses(submittal) if kind in kinds and clause.has(*terms)
        ]
    return found


def untied_data_sheets(
    submittal: Submittal, terms: Sequence[str], kinds: Sequence[EquipmentKind]
) -> list[Evidence]:
    """Where data sheets affirm these terms, when no equipment of these kinds was tied to its data sheet."""
    if not kinds or any(item.data_sheet for item in equipment(submittal) if item.kind in kinds):
        return []
    found = about(submittal, *terms, attachments=True)
    return [
        clause.evidence for clause in found if clause.sheet.kind == "datasheet" and clause.affirmed(*terms)
    ]


def owners(
    submittal: Submittal, clause: Clause, item: Span, subjects: Sequence[str], peers: Sequence[Span] = ()
) -> tuple[str, ...]:
    """Which of the subjects a value is about, even where the clause gives only a model or a tag."""
    if named := clause.subjects_of(item, subjects, peers):
        return named
    text = clause.passage.text.upper()
    for each in equipment(submittal):
        if any(len(name) > 2 and name.upper() in text for name in (each.model, *each.tags)):
            return ("amplifier" if each.kind == "remote" else each.kind,)
    return ()


def notes_above(clause: Clause) -> Iterator[Passage]:
    """The few notes that lead up to it, nearest first. Rows of a schedule do not lean on each other."""
    passage = clause.passage.follows if len(clause.passage.fields) <= 2 else None
    for _ in range(NOTES_ABOVE):
        if passage:
            yield passage
            passage = passage.follows
