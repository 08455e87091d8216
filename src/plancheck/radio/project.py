"""Which project the plans are for, and where it is."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from plancheck.layout.sheet_index import sheet_index
from plancheck.layout.text.runs import Run, runs_of, usual_size
from plancheck.layout.text.title_words import field_of, names_a_drawing
from plancheck.model.findings import Evidence, Project
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.contractor import contractor
from plancheck.radio.documents import Document
from plancheck.radio.language import Wording
from plancheck.radio.language.passages import Passage, sheet_passages
from plancheck.radio.particulars import PHONE, TOWN, holds_name, street_in

SUBJECT = r"(?:project|site|job|job ?site|building|property|facility|premises)"
NAME_FIELD = re.compile(rf"(?:{SUBJECT}(?: name| title)?|name of {SUBJECT}) ?: *(.*)", re.I)
ADDRESS_FIELD = re.compile(rf"(?:{SUBJECT} |street )?(?:address|location) ?: *(.*)", re.I)
PERMIT_FIELD = re.compile(
    r"(?:(?:building|fire|erces|errcs) )?(?:permit|plan check|plan review"
    r"|application)(?: no\.?| number| ?#|:)[ :]*"
    r"([A-Z0-9-]*\d{3}[A-Z0-9-]*)",
    re.I,
)
# In ems: the widest step between two lines of one address block.
BLOCK_PITCH = 3.2
# Lettering this much larger than the rest is the sheet's banner, which names the project.
BANNER_RATIO = 1.5
# Beyond this share of the width, a large address may as well be a firm's letterhead.
SIDE_STRIP = 0.8


@dataclass(frozen=True)
class Site:
    """What one sheet says of the project."""

    name: Evidence | None = None
    address: Evidence | None = None
    # The place for the address, where it holds no street address.
    address_field: Evidence | None = None
    name_is_blank: bool = False


@fact
def cover_sheet(submittal: Submittal) -> ReadSheet | None:
    covers = [sheet for sheet in submittal.plans if sheet.kind == "cover"]
    indexed = [entry.sheet for entry in sheet_index(submittal.plans)]
    return next(iter([*covers, *indexed, *submittal.plans]), None)


@fact
def project_site(submittal: Submittal) -> Site:
    """The project as the cover gives it, or else the first sheets that do."""
    cover = cover_sheet(submittal)
    sites = [site_on(sheet, submittal) for sheet in ([cover, *submittal.plans[:3]] if cover else [])]
    return Site(
        next((site.name for site in sites if site.name), None),
        next((site.address for site in sites if site.address), None),
    )


@fact
def find_project(submittal: Submittal) -> Project:
    site, cover = project_site(submittal), cover_sheet(submittal)
    permits = [PERMIT_FIELD.match(passage.text) for passage in (sheet_passages(cover) if cover else ())]
    applicant = contractor(submittal).get("name")
    return Project(
        name=site.name.text if site.name else "",
        address=site.address.text if site.address else "",
        permit=next((found[1] for found in permits if found), ""),
        applicant=applicant.text if applicant else "",
    )


def is_for_another_site(document: Document, submittal: Submittal) -> bool:
    """Whether the document names a site, and nowhere this project's name or street."""
    site = project_site(submittal)
    street = street_in(site.address.text) if site.address else None
    if not site.name or not street:
        return False
    fields = [NAME_FIELD.match(passage.text) for passage in sheet_passages(document.sheets[0])]
    if not any(field and field[1] for field in fields):
        return False
    short_name, short_street = " ".join(site.name.text.split()[:2]), street[0].rsplit(" ", 1)[0]
    return not (holds_name(document.text, short_name) or holds_name(document.text, short_street))


def site_on(sheet: ReadSheet, submittal: Submittal) -> Site:
    runs = runs_of(sheet.sheet.lines)
    if not runs:
        return Site()
    passages = list(sheet_passages(sheet))
    own = [passage for passage in passages if not _is_of_another_party(passage.heading)]
    name = next((value for value in _field_values(own, NAME_FIELD) if _is_name(value.text)), None)
    fields = list(_field_values(own, ADDRESS_FIELD))
    firm = contractor(submittal).get("address")
    blocks = [
        block
        for block in _address_blocks(runs)
        if _is_the_site(block, passages, sheet, usual_size(runs))
        and not (firm and block.street.text in firm.text and not _is_labelled_site(block))
    ]
    blanks = [
        run for run in runs if re.search(r"(?i)\b(?:address|name)\b", run.text) and _is_left_open(run.text)
    ]
    fields += [_cited([run], sheet) for run in blanks if "address" in run.text.lower()]
    if any(_is_left_open(field.text) for field in fields):
        blocks = [block for block in blocks if _is_labelled_site(block)]
    block = max(blocks, key=lambda block: block.street.size, default=None)
    labelled = next(
        (field for field in fields if street_in(field.text) and field.text != (firm and firm.text)), None
    )
    return Site(
        name or (_name_over(block, sheet) if block else None) or _banner(runs, sheet),
        labelled or (_address(block, sheet) if block else None),
        next((field for field in fields if not street_in(field.text)), None),
        any(_is_left_open(value.text) for value in _field_values(own, NAME_FIELD))
        or any("name" in run.text.lower() for run in blanks),
    )


def _is_left_open(text: str) -> bool:
    return len(text.split()) < 10 and Wording(text).has("cue-placeholder", "__")


def _is_of_another_party(heading: str) -> bool:
    return Wording(heading).has(
        "other-party", "architects", "engineers", "inc", "llc", "llp", "ltd", "corp", "associates"
    )


def _is_system(text: str) -> bool:
    return Wording(text).has("radio-system", "emergency responder", "public safety", "enhancement system")


def _field_values(passages: Sequence[Passage], label: re.Pattern[str]) -> Iterator[Evidence]:
    for passage in passages:
        text = f"{passage.lead_in} {passage.text}" if label.fullmatch(passage.lead_in) else passage.text
        if re.match(r"(?i)name ?:", text) and re.search(SUBJECT, passage.heading, re.I):
            text = f"project {text}"
        if (found := label.fullmatch(text)) and found[1]:
            street = street_in(found[1]) if label is NAME_FIELD else None
            value = found[1][: street.start()] if street else found[1]
            yield passage.sheet.cite(passage.box, value.strip(" ,;-"), passage.confidence)


def _is_name(text: str) -> bool:
    if not re.search("[A-Za-z]{3}", text) or len(text.split()) > 12 or field_of(text) or TOWN.fullmatch(text):
        return False
    if Wording(text).has("architects", "engineers", "consultants"):
        return False
    is_figure = re.match(r"(?i)[\d,]+[ -](?:stor|sq|sf|level)|[A-Z]*-?\d+$", text)
    return not (
        is_figure or Wording(text).is_placeholder or re.fullmatch(rf"(?i){SUBJECT} (?:data|info\w*)", text)
    )


@dataclass(frozen=True)
class _AddressBlock:
    street: Run
    # The lines of the same block, nearest first.
    above: list[Run]
    below: list[Run]


def _address_blocks(runs: Sequence[Run]) -> Iterator[_AddressBlock]:
    for run in runs:
        street = street_in(run.text) if run.text.count(" ") < 16 else None
        if street:
            column = [other for other in runs if other.angle == run.angle and other.alignment(run)]
            yield _AddressBlock(run, _stacked(run, column, -1), _stacked(run, column, 1))


def _stacked(start: Run, column: Sequence[Run], direction: int) -> list[Run]:
    stack = [start]
    for run in sorted(column, key=lambda run: direction * run.middle):
        step = direction * (run.middle - stack[-1].middle)
        if start.size / 2 < step <= BLOCK_PITCH * max(run.size, stack[-1].size) and len(stack) <= 3:
            stack.append(run)
    return stack[1:]


def _is_labelled_site(block: _AddressBlock) -> bool:
    label = re.compile(rf"{SUBJECT}(?: (?:name|address|location|title|info\w*))? ?(?::|$)", re.I)
    return any(label.match(run.text) for run in [block.street, *block.above[:2]])


def _is_the_site(block: _AddressBlock, passages: Sequence[Passage], sheet: ReadSheet, usual: float) -> bool:
    """Whether the address is the project's, and not that of one of the firms."""
    box = sheet.sheet.lines[block.street.lines[0]].box
    passage = next((passage for passage in passages if passage.box.holds(box)), None)
    street = street_in(block.street.text)
    label = block.street.text[: street.start() if street else 0].split(":")[0]
    if passage and passage.table:
        label = f"{passage.heading} {passage.text.split(':')[0]}"
        return not _is_of_another_party(label) and bool(re.search(rf"(?i){SUBJECT}|address|location", label))
    if _is_of_another_party(label):
        return False
    if _is_labelled_site(block):
        return True
    area = sheet.text.title_block.box
    is_aside = (area and area.holds(box)) or box.x0 > SIDE_STRIP * sheet.sheet.width
    if block.street.size >= BANNER_RATIO * usual and not is_aside:
        return True
    lines = [block.street, *block.below]
    if any(PHONE.search(run.text) or re.search(r"(?i)www\.|@|\blic\b", run.text) for run in lines):
        return False
    largest = sorted(block.above, key=lambda run: -run.size)[:1]
    return not any(_is_of_another_party(run.text) for run in [*block.above[:2], *largest])


def _address(block: _AddressBlock, sheet: ReadSheet) -> Evidence:
    line = sheet.sheet.lines[block.street.lines[0]]
    street = street_in(block.street.text)
    text = block.street.text[street.start() if street else 0 :]
    if block.below and not TOWN.search(text) and TOWN.match(block.below[0].text):
        text = f"{text.rstrip(',')}, {block.below[0].text}"
    return sheet.cite(line.box, text, line.confidence)


def _name_over(block: _AddressBlock, sheet: ReadSheet) -> Evidence | None:
    """The name before the street on its line, or in the largest lines over it."""
    street = street_in(block.street.text)
    before = block.street.text[: street.start() if street else 0].strip(" ,-–|")
    if _is_name(before) and not before.endswith(":"):
        return _cited([block.street], sheet, before)
    names = [
        run
        for run in block.above
        if _is_name(run.text) and not _is_system(run.text) and run.text not in (sheet.title or "")
    ]
    largest = max(names, key=lambda run: run.size, default=None)
    if not largest or largest.size < block.street.size * 0.9:
        return None
    stands_out = largest.size > block.street.size * 1.1
    return _cited(
        [run for run in reversed(names) if run.same_size(largest)] if stands_out else names[:1], sheet
    )


def _banner(runs: Sequence[Run], sheet: ReadSheet) -> Evidence | None:
    block = sheet.text.title_block
    least = BANNER_RATIO * usual_size(runs)
    large = [
        run
        for run in runs
        if run.size >= least and not (block.box and block.box.holds(sheet.sheet.lines[run.lines[0]].box))
    ]
    largest = max(large, key=lambda run: run.size, default=None)
    if not largest or sheet.kind != "cover" or not _is_name(largest.text) or street_in(largest.text):
        return None
    return None if _is_system(largest.text) or names_a_drawing(largest.text) else _cited([largest], sheet)


def _cited(runs: Sequence[Run], sheet: ReadSheet, text: str = "") -> Evidence:
    line = sheet.sheet.lines[runs[0].lines[0]]
    return sheet.cite(line.box, text or " ".join(run.text for run in runs), line.confidence)
