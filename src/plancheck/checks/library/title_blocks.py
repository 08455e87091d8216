"""Sheet numbers and titles, against each other and against the sheet index."""

import re
from collections import defaultdict
from collections.abc import Sequence

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, inapplicable, met, missing, silent, undecided
from plancheck.layout.sheet_index import IndexEntry, number_key, sheet_index
from plancheck.layout.text.title_words import field_of, number_likeness
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import counted, listed, places, quoted
from plancheck.model.submittal import ReadSheet, Submittal

NO_PLANS = "The submittal has no plan sheets."
# "1 OF 1" may be all the number that a sheet has, and its lone figures are not always read.
SHEET_COUNT = re.compile(r"(?:SHEET )?\d* ?OF ?\d*", re.I)


def _cite_number(sheet: ReadSheet) -> Evidence:
    box = sheet.text.title_block.number_box
    confidence = min((line.confidence for line in sheet.sheet.lines if line.box == box), default=1.0)
    return sheet.cite(box, sheet.number or "", confidence)


def _page(sheet: ReadSheet) -> str:
    return f"{sheet.sheet.file} page {sheet.sheet.page}"


@check("number-and-title")
def number_and_title(submittal: Submittal, options: Options) -> Verdict:
    """Every plan sheet has a sheet number and a title in its title block.

    One is called missing where its labelled field is empty, where the rest of the set has one, or where
    there is no title block. A title block that was not understood goes to a person.
    """
    plans = submittal.plans
    if not plans:
        return silent(NO_PLANS)
    absent: dict[str, list[Evidence]] = defaultdict(list)
    unclear: dict[str, list[Evidence]] = defaultdict(list)
    for field, values in (("number", [s.number for s in plans]), ("title", [s.title for s in plans])):
        usual = 2 * sum(map(bool, values)) >= len(values)
        for sheet in (sheet for sheet, value in zip(plans, values, strict=True) if not value):
            (absent if _is_surely_absent(sheet, field, usual) else unclear)[field].append(sheet.cite())
    if absent:
        found = " ".join(
            f"There is no sheet {field} on {places(sheets)}." for field, sheets in absent.items()
        )
        return missing(found, [sheet for sheets in absent.values() for sheet in sheets])
    if unclear:
        found = " ".join(
            f"No sheet {field} could be made out on {places(sheets)}." for field, sheets in unclear.items()
        )
        return undecided(found, [sheet for sheets in unclear.values() for sheet in sheets])
    evidence = [_cite_number(sheet) for sheet in plans]
    return met(f"There is a number and a title on {places(evidence)}.", evidence)


def _is_surely_absent(sheet: ReadSheet, field: str, usual: bool) -> bool:
    page, block = sheet.sheet, sheet.text.title_block.box
    if page.scanned or not page.printed_size_known:
        return False
    # A bare "TITLE" may head a column of some other list.
    labels = {field_of(line.text) for line in page.lines if line.text.upper() != "TITLE"} - {""}
    if not block:
        return not labels or field in labels
    texts = [line.text for line in page.lines if block.holds(line.box)]
    rivals = any(number_likeness(text) > 1 or SHEET_COUNT.fullmatch(text) for text in texts)
    return usual or (field in labels and not (field == "number" and rivals))


@check("unique-numbers")
def unique_numbers(submittal: Submittal, options: Options) -> Verdict:
    """No sheet number is used twice. A CAD sheet and its PDF plot are one sheet."""
    by_number: dict[str, list[ReadSheet]] = defaultdict(list)
    for sheet in submittal.plans:
        if sheet.number:
            by_number[number_key(sheet.number)].append(sheet)
    if not by_number:
        return inapplicable("No plan sheet has a number.")
    repeats = [sheets for sheets in by_number.values() if len(sheets) > 1]
    if not repeats:
        evidence = [_cite_number(sheets[0]) for sheets in by_number.values()]
        return met(f"No number is used twice among {counted(len(evidence), 'numbered sheet')}.", evidence)
    found = " ".join(
        f"The number {sheets[0].number} is on {listed(map(_page, sheets))}." for sheets in repeats
    )
    evidence = [_cite_number(sheet) for sheets in repeats for sheet in sheets]
    if len(by_number) == 1 and len(repeats[0]) > 2:
        return undecided(f"{found} It may be the number of the set, and not of the sheet.", evidence)
    return broken(found, evidence)


class SheetIndex(Options):
    titles: bool = True
    """Whether a title that differs from the index's goes to a person."""


@check("sheet-index")
def index_matches(submittal: Submittal, options: SheetIndex) -> Verdict:
    """The sheet index lists the sheets that are present, and no others.

    Where all the sheets of another discipline are listed and absent, the set may be meant to be partial,
    and a person decides.
    """
    entries = sheet_index(submittal.plans)
    if not entries:
        return silent("The set has no sheet index.")
    present = {number_key(sheet.number): sheet for sheet in submittal.plans if sheet.number}
    indexed = {number_key(entry.number) for entry in entries}
    absent = [entry for entry in entries if number_key(entry.number) not in present]
    unlisted = [
        sheet for key, sheet in present.items() if key not in indexed and sheet is not entries[0].sheet
    ]
    own = [entry for entry in absent if _discipline(entry.number) in map(_discipline, present)]
    index = f"The sheet index on {places([entries[0].sheet.cite()])}"
    evidence = [*map(_cite_entry, own or absent), *map(_cite_number, unlisted)]
    faults = []
    if absent:
        numbers = [entry.number for entry in own or absent]
        faults.append(f"lists {listed(numbers)}, which {'are' if numbers[1:] else 'is'} not in the set")
    if unlisted:
        faults.append(f"does not list {listed((sheet.name for sheet in unlisted), 'or')}")
    found = f"{index} {', and '.join(faults)}."
    has_unnumbered = any(not sheet.number for sheet in submittal.plans)
    if unlisted:
        return broken(found, evidence)
    if absent:
        return missing(found, evidence) if own and not has_unnumbered else undecided(found, evidence)
    if options.titles and (verdict := _other_titles(entries, present, index)):
        return verdict
    return met(f"{index} lists the {counted(len(entries), 'sheet')} of the set.", [_cite_entry(entries[0])])


def _discipline(number: str) -> str:
    return re.split(r"[^A-Z]", number_key(number))[0]


def _cite_entry(entry: IndexEntry) -> Evidence:
    return entry.sheet.cite(entry.box, f"{entry.number} {entry.title}", entry.confidence)


def _other_titles(entries: Sequence[IndexEntry], present: dict[str, ReadSheet], index: str) -> Verdict | None:
    from rapidfuzz import fuzz

    for entry in entries:
        sheet = present[number_key(entry.number)]
        if sheet.title and fuzz.token_set_ratio(entry.title.upper(), sheet.title.upper()) < 60:
            found = (
                f"{index} calls {entry.number} {quoted(entry.title)}, but the "
                f"sheet is titled {quoted(sheet.title)}."
            )
            return undecided(
                found, [_cite_entry(entry), sheet.cite(sheet.text.title_block.title_box, sheet.title)]
            )
    return None
