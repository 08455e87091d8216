"""The people who answer for the design: their licenses, and where they have signed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Signature
from plancheck.radio.documents import documents
from plancheck.radio.language import Wording, about, passages
from plancheck.radio.language.passages import Passage
from plancheck.radio.particulars import person_in

# PG00012345, and the older PG-11-12345 and PG-GB-012345. Recognition may give the letter O for a zero.
GROL_NUMBER = re.compile(r"\bPG[- ]?(?:GB[- ]?|[\dO]{1,2}[- ])?[\dO]{4,8}\b", re.I)
OTHER_NUMBER = re.compile(
    r"(?:grol|licen[sc]e|lic)\W{0,3}(?:no|number|#)?\W{0,3}([A-Z]{0,3}-?\d[\d-]{4,})", re.I
)
LONG_NUMBER = re.compile(r"\d{5}")
# In points: how far from a license's number its holder's name may stand.
NEARBY = 30.0


@dataclass(frozen=True)
class Operator:
    """A mention of a General Radiotelephone Operator License."""

    name: str
    number: str
    evidence: Evidence
    # A number that is given for the license, but in no form that the FCC issues.
    odd_number: str = ""


@dataclass(frozen=True)
class SigningPlace:
    sheet: ReadSheet
    signature: Signature

    @property
    def evidence(self) -> Evidence:
        return self.sheet.cite(self.signature.box, self.signature.label)

    @property
    def is_doubtful(self) -> bool:
        """Not seen to be signed, but on a scan or with a typed name, where a person may judge otherwise."""
        return not self.signature.signed and (self.signature.typed or self.sheet.sheet.scanned)

    def is_for(self, *terms: str) -> bool:
        return Wording(self.signature.label).has(*terms)

    def bears(self, name: str) -> bool:
        return bool(name) and name.split()[-1].upper() in self.signature.label.upper()


def signing_places(sheets: tuple[ReadSheet, ...]) -> list[SigningPlace]:
    return [SigningPlace(sheet, signature) for sheet in sheets for signature in sheet.text.signatures]


@fact
def operators(submittal: Submittal) -> tuple[Operator, ...]:
    """Every mention, the most complete first."""
    found = [*_on_plans(submittal), *_attached(submittal)]
    return tuple(sorted(found, key=lambda each: (not each.number, not each.name, not each.odd_number)))


def possible_operator(submittal: Submittal) -> Evidence | None:
    """An attached license whose number was not read, or a person's FCC license under some other name."""
    for document in documents(submittal):
        if document.kind == "certificate" and Wording(document.title).has(
            "operator-license", "radiotelephone"
        ):
            return None if _number(document.text) else document.cite()
    for clause in about(submittal, "fcc", everywhere=True):
        is_personal = clause.has("license", "licensed", "lic", "operator") and person_in(clause.text)
        is_other = clause.has("operator-license", "frn", "call sign", "licensee", "obligation")
        if is_personal and not is_other and LONG_NUMBER.search(clause.text):
            return clause.evidence
    return None


def _on_plans(submittal: Submittal) -> Iterator[Operator]:
    named = {clause.passage for clause in about(submittal, "operator-license", everywhere=True)}
    everything = [passage for passage in passages(submittal) if passage.sheet.is_plan]
    for passage in everything:
        if (passage in named or GROL_NUMBER.search(passage.text)) and passage.role != "abbreviation":
            near = [other for other in everything if _is_beside(other, passage)]
            numbered = next((each for each in [passage, *near] if _number(each.text)), passage)
            holders = [
                other.text
                for other in near
                if Wording(other.text).has("name", "designer", "holder", "technician", "installer")
            ]
            bare = [other.text for other in near if person_in(other.text) == other.text]
            name = next(filter(None, map(person_in, [passage.text, *holders, *bare])), "")
            odd = (
                OTHER_NUMBER.search(passage.text)
                if not Wording(passage.text).has("frn", "nicet", "contractor")
                else None
            )
            yield Operator(name, _number(numbered.text), numbered.evidence, odd[1] if odd else "")


def _is_beside(other: Passage, passage: Passage) -> bool:
    return other.sheet is passage.sheet and other is not passage and other.box.gap(passage.box) <= NEARBY


def _number(text: str) -> str:
    found = GROL_NUMBER.search(text)
    return found[0] if found and re.search("[1-9]", found[0]) else ""


def _attached(submittal: Submittal) -> Iterator[Operator]:
    for document in documents(submittal):
        if document.kind not in ("datasheet", "index") and (number := _number(document.text)):
            sheet, line = next(
                (
                    (sheet, line)
                    for sheet in document.sheets
                    for line in sheet.sheet.lines
                    if number in line.text
                ),
                (document.sheets[0], None),
            )
            nearest = sorted(sheet.sheet.lines, key=lambda other: other.box.gap(line.box) if line else 0)
            name = next(filter(None, (person_in(other.text.replace(",", "")) for other in nearest)), "")
            yield Operator(
                name, number, sheet.cite(line.box, line.text, line.confidence) if line else document.cite()
            )
