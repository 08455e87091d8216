"""Figures that the designer states, and figures that a data sheet rates, each with its place."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.calculations.lines import is_number, is_unit, is_value, unit_named
from plancheck.radio.equipment import Equipment
from plancheck.radio.equipment.naming import tokens
from plancheck.radio.equipment.pages import data_sheet_pages, is_pasted
from plancheck.radio.language import Clause, Quantity, Wording, about, clauses
from plancheck.radio.language.passages import Passage

# The words that name a table row are in its first cells, and are few.
NAMING_CELLS = 2
BARE_LABEL_WORDS = 3
LINES_APART = 3


@dataclass(frozen=True)
class Figure:
    quantity: Quantity
    wording: Wording
    evidence: Evidence
    from_data_sheet: bool = False

    @property
    def value(self) -> float:
        return self.quantity.value

    def with_value(self, value: float) -> "Figure":
        return replace(self, quantity=replace(self.quantity, value=value))


@fact
def designers_sheets(submittal: Submittal) -> tuple[ReadSheet, ...]:
    """The pages where a calculation may stand: all but attached data sheets."""
    makers = {page.sheet for page in data_sheet_pages(submittal)}
    return tuple(
        sheet for sheet in submittal.sheets if sheet.is_plan or sheet not in makers or _is_worksheet(sheet)
    )


def _is_worksheet(sheet: ReadSheet) -> bool:
    titles = [
        *(table.title for table in sheet.text.tables),
        *(p.text for p in sheet.text.paragraphs if p.is_heading),
    ]
    return any(Wording(title).has("battery-calculation", "link-budget") for title in titles)


def titled_places(submittal: Submittal, term: str) -> list[Evidence]:
    """The sheet titles and headings that name this, which show that it is there even if it cannot be read."""
    sheets = designers_sheets(submittal)
    titles = [
        sheet.cite(None, sheet.title) for sheet in sheets if sheet.title and Wording(sheet.title).has(term)
    ]
    headings = [
        clause for clause in about(submittal, term, attachments=True) if clause.passage.role == "heading"
    ]
    return [*(clause.evidence for clause in headings if clause.sheet in sheets), *titles]


def designers_words(submittal: Submittal, *terms: str) -> list[Clause]:
    """The plans' clauses on these terms, without those of a pasted data sheet."""
    continued = _continued_labels(submittal)
    return [
        continued.get(clause, clause)
        for clause in about(submittal, *terms)
        if not is_pasted(submittal, clause.sheet, clause.passage.box)
    ]


@fact
def _continued_labels(submittal: Submittal) -> dict[Clause, Clause]:
    """Lines such as "Gain: 11 dBd", read as going on from the line above, which says whose gain it is."""
    continued: dict[Clause, Clause] = {}
    for above, clause in pairwise(clauses(submittal)):
        label, colon, _ = clause.sentence.partition(":")
        if not colon or clause.previous or len(label.split()) > BARE_LABEL_WORDS:
            continue
        is_below = above.sheet is clause.sheet and above.passage.heading == clause.passage.heading
        is_near = above.passage.box.gap(clause.passage.box) <= LINES_APART * clause.passage.box.height
        if is_below and is_near and any(each.text == label.strip() for each in clause.find("bare-label")):
            continued[clause] = Clause(clause.sentence, clause.passage, continued.get(above, above))
    return continued


def statements(submittal: Submittal, *terms: str) -> list[Clause]:
    """The same, with a schedule's row cut into a clause for each cell: "BDA-1 Uplink gain: 60 dB"."""
    cut = _cut_rows(submittal)
    found = []
    for clause in designers_words(submittal, *terms):
        if clause not in cut:
            cut[clause] = by_cell(clause)
        found += cut[clause]
    return found


@fact
def _cut_rows(submittal: Submittal) -> dict[Clause, list[Clause]]:
    """Filled as rows are asked for, since several checks ask for the same ones."""
    return {}


def by_cell(clause: Clause) -> list[Clause]:
    passage = clause.passage
    is_label_and_value = len(passage.fields) == 2 and not any(
        unit_named(label) or Wording(label).has("uplink", "downlink", "gain") for label, _ in passage.fields
    )
    if len(passage.fields) < 2 or is_label_and_value:
        return [clause]
    return [] if clause.previous else list(_cells(passage))


def _cells(passage: Passage) -> Iterator[Clause]:
    fields = [(label, cell.text) for label, cell in passage.fields]
    units = [text for _, text in fields[1:] if is_unit(text)]
    fields = [(label, text) for label, text in fields if text not in units]
    texts = [text for _, text in fields]
    if not units and len({label for label, _ in fields[1::2]}) == 1 and _are_pairs(texts):
        yield from (
            Clause(f"{name}: {value}", passage) for name, value in zip(texts[::2], texts[1::2], strict=True)
        )
        return
    names = [text for _, text in fields[: min(NAMING_CELLS, len(fields) - 1)] if _is_name(text)]
    for at, (label, text) in enumerate(fields):
        name = " ".join(each for each in names if each != text) if at else ""
        if text in names and not Wording(text).quantities():
            continue
        unit = next(iter(units), "") or unit_named(label) or unit_named(name) if is_number(text) else ""
        lead = f"{name} {label}".strip()
        yield Clause(f"{lead}: {text} {unit}".strip(": "), passage)


def _are_pairs(texts: Sequence[str]) -> bool:
    """Whether a row is two or more labels, each with its figure and unit beside it."""
    is_even = len(texts) > 2 and len(texts) % 2 == 0
    return (
        is_even
        and all(_is_name(text) for text in texts[::2])
        and all(is_value(text) and not is_number(text) for text in texts[1::2])
    )


def _is_name(text: str) -> bool:
    return any(map(str.isalpha, text)) and not any(quantity.unit for quantity in Wording(text).quantities())


def stated(among: Iterable[Clause], unit: str, subject: str, rivals: Sequence[str] = ()) -> list[Figure]:
    """The figures that are said of this subject. A limit such as "never above 65 dB" is one."""
    return [
        Figure(quantity, clause, clause.evidence)
        for clause in among
        for quantity in clause.quantities(unit)
        if is_asserted(clause, quantity) and subject in clause.subjects_of(quantity, (subject, *rivals))
    ]


def is_followed_by(wording: Wording, quantity: Quantity, *terms: str) -> bool:
    return any(
        mention.start >= quantity.end and not wording.between(quantity, mention)
        for mention in wording.find(*terms)
    )


def is_asserted(wording: Wording, quantity: Quantity) -> bool:
    stance = wording.stance(quantity)
    return stance == "affirmed" or (stance == "negated" and is_denied_limit(wording, quantity))


def is_denied_limit(wording: Wording, quantity: Quantity) -> bool:
    """As in "do not set it above 65 dB"."""
    return wording.stance(quantity) == "negated" and any(
        word.end <= quantity.start and len(wording.between(word, quantity)) <= 1
        for word in wording.find("beyond-limit")
    )


def rated(items: Iterable[Equipment], unit: str, subject: str, rivals: Sequence[str] = ()) -> list[Figure]:
    """The same from the data sheets of these items."""
    specs = [spec for item in items if item.data_sheet for spec in item.data_sheet.specs if not spec.optional]
    return [
        Figure(quantity, wording, spec.evidence, from_data_sheet=True)
        for spec in specs
        if (wording := Wording(_with_unit(spec.label, spec.text))).has(subject)
        for quantity in wording.values(unit, subject, rivals)
    ]


def _with_unit(label: str, text: str) -> str:
    """Bare numbers take their label's units, in order where it has several: "Gain, dBd (dBi): 11 (13.1)"."""
    units = [word for word in tokens(label) if is_unit(word) and word.lower().startswith("db")]
    numbers = text.replace("(", " ").replace(")", " ").replace("/", " ").split()
    if len(units) == len(numbers) > 1 and all(map(is_number, numbers)):
        return f"{label}: {', '.join(map(' '.join, zip(numbers, units, strict=True)))}"
    return f"{label}: {text} {unit_named(label) if is_number(text) else ''}".strip(": ")
