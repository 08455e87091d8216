"""The installing contractor's name, address and license, as the plans give them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.documents import documents
from plancheck.radio.language import Wording, about, passages
from plancheck.radio.language.passages import Passage
from plancheck.radio.particulars import FIRM, LOOSE_PHONE, PHONE, POST_BOX, TOWN, holds_name, street_in

Particular = Literal["name", "address", "phone", "license", "classification", "limit"]

LICENSE_NUMBER = re.compile(
    r"\b(?:licen[sc]e[sd]?|lic|cslb|csl|nscb|nvcl|roc|ccb)\b[^:;\d]{0,22}?[\s:#.]*"
    r"(?:[A-Z][A-Za-z.]{1,11} ){0,3}"
    r"(?:[A-C]-?\d{1,2}[A-Z]?\b[ ,/&]*(?:no\.? ?|# ?)?)*#?([A-Z]{0,3}-?\d{4,9}(?:-?[A-Z])?)\b",
    re.I,
)
# In shorthand the class stands for the word: "CA C-10 #1084412", "#0087412 (C-2D)".
SHORT_LICENSE = re.compile(
    r"\b[A-C]-?\d{1,2}[A-Z]?[ ,:]+(?:# ?|no\.? ?)?(\d{6,7})\b"
    r"|# ?(\d{6,7})[ ,(/]+[A-C]-?\d{1,2}[A-Z]?\b",
    re.I,
)
AMOUNT = re.compile(r"\$ ?\d[\d,.]*(?: ?(?:million|mm?|k)\b)?|\bunlimited\b", re.I)
LICENSE_CLASS = re.compile(r"\b[A-D] ?[-–]? ?\d{1,2}[A-Za-z]?\b")
CLASS_FIELD = re.compile(r"\bclass(?:ifications?)?\.? ?: *([^;:]+)", re.I)
MONEY_LIMIT = re.compile(
    r"\blimit\b[^$\d;]{0,20}(\$? ?\d[\d,.]*(?: ?(?:million|m|k)\b)?|unlimited"
    r"|none)|(\$[\d,.]+\w?|unlimited) (?:\w+ )?limit",
    re.I,
)
NAME_FIELD = re.compile(
    r"(?:[\w/ ]*(?:contractor|installer|integrator|installed by|vendor)(?:['’]s)?(?: name)?"
    r"|company(?: name)?|firm|name) ?: *(.+)",
    re.I,
)
# Licenses that are not a contractor's.
OTHER_LICENSE = (
    "operator-license",
    "fcc",
    "nicet",
    "professional engineer",
    "pe",
    "p.e",
    "architect",
    "business license",
)
OTHER_TRADES = ("engineer", "(general|electrical|mechanical|roofing|sprinkler|plumbing) contractor")
NOT_THE_CONTRACTORS = ("obligation", "other-party", "project", "job", "permit", "fax", "bond", "valuation")
# In points: how far apart the paragraphs of one firm's block may stand.
BLOCK_GAP = 22.0
LABEL_WORDS = 5
EDGE_STRIP = 0.85
# The particulars stand at the front of a set, or on every sheet.
SHEETS_SEARCHED = 3
# What a particular looks like when nothing labels it.
LOOKS_LIKE: dict[Particular, re.Pattern[str]] = {
    "name": FIRM,
    "address": re.compile(rf"\b(?:\d+|One|ONE) [A-Za-z].*{TOWN.pattern}"),
    "phone": LOOSE_PHONE,
    "license": re.compile(r"(?<![\w$.,-])[A-Z]{0,2}-?(?!0+\b)\d{6,8}\b"),
    "classification": re.compile(r"\b[A-C]-?\d{1,2}[A-Z]?\b|\b(?i:low voltage)\b"),
    "limit": AMOUNT,
}


@fact
def contractor(submittal: Submittal) -> dict[Particular, Evidence]:
    """Each particular that is given; the evidence's text is its value."""
    naming = dict.fromkeys(
        clause.sheet
        for clause in about(submittal, "installing-firm", everywhere=True)
        if len(clause.text.partition(":")[0].split()) <= LABEL_WORDS
    )
    searched = {*submittal.plans[:SHEETS_SEARCHED], *list(naming)[:SHEETS_SEARCHED]}
    on_plans = [
        each for passage in passages(submittal) if passage.sheet in searched for each in _paired(passage)
    ]
    found: dict[Particular, Evidence] = {}
    _take(found, _labelled_block(on_plans))
    # The rest may stand apart: in the title block, under the firm's name again, or by its license.
    for passage in on_plans:
        if _is_signature_of(passage, found.get("name")):
            _take(found, _block_around(passage, on_plans))
        elif _is_trade_license(passage):
            _take(found, [passage] if "name" in found else _block_around(passage, on_plans))
    for clause in about(submittal, "license", "cslb", "nscb", "(monetary|bid) limit"):
        if not clause.has(*OTHER_LICENSE) and clause.concerns(
            "installing-firm", "cslb", "nscb", "(monetary|bid) limit"
        ):
            for part, value in _license_terms(clause.text):
                found.setdefault(
                    part, clause.sheet.cite(clause.passage.box, value, clause.passage.confidence)
                )
    return found


def possible_particular(submittal: Submittal, part: Particular) -> Evidence | None:
    """Words that may give a particular that was not read: beside the others, or on an attached license."""
    given = contractor(submittal)
    for passage in passages(submittal):
        found = LOOKS_LIKE[part].search(passage.text) if passage.sheet.is_plan else None
        if not found or Wording(passage.text).has(*OTHER_LICENSE, *OTHER_TRADES, *NOT_THE_CONTRACTORS):
            continue
        is_beside = any(_is_beside(passage, place) for place in given.values())
        is_firms_number = part == "license" and FIRM.search(passage.text)
        if (is_beside or is_firms_number) and not Wording(passage.heading).has("other-party", "project"):
            return passage.evidence
    for document in documents(submittal):
        title = Wording(document.title)
        is_license = title.has("license") and title.has("contractor", "contractors", "contractor's")
        if is_license and LOOKS_LIKE[part].search(document.text):
            return document.cite()
    return None


def _is_beside(passage: Passage, place: Evidence) -> bool:
    page = passage.sheet.sheet
    is_on_page = (page.file, page.page) == (place.file, place.page)
    return is_on_page and place.box is not None and passage.box.gap(place.box) <= BLOCK_GAP


def license_classes(text: str) -> set[str]:
    return {re.sub(r"[ –-]", "", found).upper() for found in LICENSE_CLASS.findall(text)}


def _paired(row: Passage) -> list[Passage]:
    """A row of two cells as "label: value". A first such row in bold is no header, though it looks one."""
    table = row.table
    if not table or len(table.header) != 2 or len(row.fields) != 2:
        return [row]
    opening = ": ".join(table.header)
    if not NAME_FIELD.match(opening) or Wording(table.header[1]).has("other-party", "address", "phone"):
        return [row]
    pair = replace(row, text=": ".join(cell.text for _, cell in row.fields), fields=())
    if row.fields[0][1] is not table.rows[0][0]:
        return [pair]
    return [replace(pair, text=opening, box=table.box._replace(y1=row.box.y0)), pair]


def _is_trade_license(passage: Passage) -> bool:
    """A license number with a trade's class is a contractor's, wherever it stands."""
    if passage.table or not LICENSE_CLASS.search(passage.text):
        return False
    terms = dict(_license_terms(passage.text))
    return (
        "license" in terms
        and "classification" in terms
        and not Wording(f"{passage.heading} {passage.text}").has(*OTHER_LICENSE, *OTHER_TRADES)
    )


def _names_contractor(label: str) -> bool:
    wording = Wording(label)
    return (
        len(label.split()) <= LABEL_WORDS
        and wording.has("installing-firm")
        and not wording.has("obligation", "note", "responsibility")
    )


def _labelled_block(on_plans: Sequence[Passage]) -> list[Passage]:
    block: list[Passage] = []
    for passage in on_plans:
        label, colon, _ = passage.text.partition(":")
        if _names_contractor(passage.heading) or (passage.lead_in and _names_contractor(passage.lead_in)):
            block.append(passage)
        elif fields := _directory_fields(passage):
            block += fields
        elif (colon or passage.role != "row") and _names_contractor(label) and not Wording(label).has("by"):
            block += (
                _rows_from(passage, on_plans)
                if passage.table
                else _block_around(passage, on_plans, above=False)
            )
    return block


def _directory_fields(row: Passage) -> list[Passage]:
    """The contractor's cells of a table of firms, which may give each firm a column or a row."""
    if not row.table or not row.table.header or not row.fields:
        return []
    cells = [(label, cell) for label, cell in row.fields if _names_contractor(label)]
    if cells:
        return [replace(row, text=cell.text, box=cell.box) for _, cell in cells]
    if not _names_contractor(row.fields[0][1].text):
        return []
    return [replace(row, text=f"{label}: {cell.text}", box=cell.box) for label, cell in row.fields[1:]]


def _rows_from(first: Passage, on_plans: Sequence[Passage]) -> Iterator[Passage]:
    """The contractor's row of a project directory, and those after it up to the next party's."""
    yield first
    for row in on_plans:
        if row.table is first.table and row.box.y0 > first.box.y0:
            label = Wording(row.text.partition(":")[0])
            if label.has("other-party", "project", "site") and not label.has("installing-firm"):
                return
            yield row


def _block_around(start: Passage, on_plans: Sequence[Passage], above: bool = True) -> list[Passage]:
    """The short paragraphs that stand close under one another with this one."""
    column = [
        passage
        for passage in on_plans
        if passage.sheet is start.sheet and passage.box.x0 < start.box.x1 and start.box.x0 < passage.box.x1
    ]
    column.sort(key=lambda passage: passage.box.y0)
    place = column.index(start) if start in column else 0
    block = [start]
    for passage in column[place + 1 :]:
        label = passage.text.partition(":")[0]
        is_next_party = len(label.split()) <= LABEL_WORDS and Wording(label).has("other-party", "project")
        if passage.box.gap(block[-1].box) > BLOCK_GAP or (is_next_party and not _names_contractor(label)):
            break
        block.append(passage)
    for passage in reversed(column[max(place - 3, 0) : place] if above else []):
        if passage.box.gap(block[0].box) <= BLOCK_GAP:
            block.insert(0, passage)
    return block


def _is_signature_of(passage: Passage, name: Evidence | None) -> bool:
    """Whether this is the contractor's own block: by its name, or else by a license that is no engineer's."""
    area, page = passage.sheet.text.title_block.box, passage.sheet.sheet
    at_edge = passage.box.x0 > EDGE_STRIP * page.width or passage.box.y0 > EDGE_STRIP * page.height
    if not (at_edge or (area and area.holds(passage.box))):
        return bool(name and not passage.table and passage.text.upper().startswith(name.text.upper()))
    if name:
        return holds_name(passage.text, name.text)
    is_designer = Wording(f"{passage.heading} {passage.text}").has(*OTHER_LICENSE, "engineer")
    return bool(LICENSE_NUMBER.search(passage.text)) and not is_designer


def _take(found: dict[Particular, Evidence], block: Sequence[Passage]) -> None:
    named = [(passage, name) for passage in block if (name := _labelled_name(passage.text))]
    firms = [(passage, name) for passage in block if FIRM.search(name := _leading_name(passage.text))]
    has_contact = any(street_in(passage.text) or PHONE.search(passage.text) for passage in block)
    plain = [(passage, name) for passage in block if has_contact and (name := _leading_name(passage.text))]
    values: list[tuple[Passage, Particular, str]] = [
        (p, "name", name) for p, name in [*named, *firms, *plain]
    ]
    for passage in block:
        text = passage.text
        if street := street_in(text) or POST_BOX.search(text):
            values.append((passage, "address", text[street.start() :]))
        if phone := PHONE.search(re.sub(rf"(?i)\b(?:fax|f)\b\W*{PHONE.pattern}", "", text)):
            values.append((passage, "phone", phone[0]))
        if not Wording(text).has(*OTHER_LICENSE) or Wording(text).has("contractor", "cslb", "nscb", "limit"):
            values += [(passage, part, value) for part, value in _license_terms(text)]
            if (field := CLASS_FIELD.search(text)) and _is_given(field[1]):
                values.append((passage, "classification", field[1].strip()))
    for passage, part, value in values:
        found.setdefault(part, passage.sheet.cite(passage.box, value, passage.confidence))


def _is_given(value: str) -> bool:
    return (
        bool(re.search(r"\w", value)) and not Wording(value).is_placeholder and value.strip().upper() != "N/A"
    )


def _labelled_name(text: str) -> str:
    field = NAME_FIELD.match(text)
    return _leading_name(field[1]) if field else ""


def _leading_name(text: str) -> str:
    """The words before the address, the telephone or the next field."""
    ends = [
        found.start()
        for found in (
            street_in(text),
            PHONE.search(text),
            SHORT_LICENSE.search(text),
            re.search(r"(?i)[;|•·]|\b(?:(?:nv|ca|nevada|california|state) )?(?:lic|cslb|nscb)", text),
        )
        if found
    ]
    name = text[: min(ends, default=len(text))].strip(" ,-|(")
    is_label = (
        ":" in name
        or (_names_contractor(name) and not FIRM.search(name))
        or re.fullmatch(r"(?i)(?:ph|tel|phone|[a-z]{2})\.?", name)
    )
    return (
        name
        if _is_given(name) and len(name.split()) <= 8 and not is_label and not Wording(name).has("obligation")
        else ""
    )


def _license_terms(text: str) -> Iterator[tuple[Particular, str]]:
    number = LICENSE_NUMBER.search(text) or SHORT_LICENSE.search(text)
    digits = number[number.lastindex or 0] if number else ""
    if digits.strip("0") and not digits.upper().startswith("PG"):
        yield "license", digits
    is_demand = Wording(text).has("obligation") and not number
    start = number or re.search(r"(?i)\b(?:lic|class|cslb|nscb|contractor)|^[A-D]-\d", text)
    if (
        start
        and not is_demand
        and (classes := LICENSE_CLASS.findall(re.sub(r"(?i)\b(?:ste|suite|unit)\.? \S+", "", text)))
    ):
        yield "classification", ", ".join(classes)
    if limit := MONEY_LIMIT.search(text):
        yield "limit", (limit[1] or limit[2]).rstrip(".,")
    elif number and not Wording(text).has("limit", "bond", "insurance", "valuation", "value", "cost", "fee"):
        # The only sum that belongs on a license's line is its limit.
        for amount in AMOUNT.findall(text, number.end())[:1]:
            yield "limit", amount.rstrip(".,")
