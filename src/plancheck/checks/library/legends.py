"""The symbol legend and the cable legend."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Literal

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import says
from plancheck.checks.verdict import Verdict, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed, places, quoted, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.cables import CableEntry, cable_legends
from plancheck.radio.devices import devices
from plancheck.radio.devices.device import NOUNS
from plancheck.radio.devices.kinds import device_kind, kind_of, kinds_in
from plancheck.radio.devices.listings import Listing, Row, listings
from plancheck.radio.equipment import equipment
from plancheck.radio.equipment.naming import tokens
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import about, passages

SymbolPart = Literal["manufacturer", "model", "mounting", "count"]
CablePart = Literal["size", "type", "quantity", "conduit"]
LONGEST_HEADING_WORDS = 6
_NOTE_CUES: dict[SymbolPart, str] = {
    "manufacturer": "manufactured by|made by|manufacturer is|products of",
    "model": "for model|for part number",
    "mounting": "mount*",
    "count": "for quantit*|for count",
}
_EVERY_DEVICE = "all device|all equipment|all component|for mounting|for model|for quantit*"


class SymbolLegendOptions(Options):
    parts: tuple[SymbolPart, ...] = ()
    """What must be given for each device."""


class CableLegendOptions(Options):
    parts: tuple[CablePart, ...] = ()
    """What must be given for each cable."""


class StandardSymbolsOptions(Options):
    standard: str
    """The standard that the symbols must follow."""


@check("symbol-legend")
def symbol_legend(submittal: Submittal, options: SymbolLegendOptions) -> Verdict:
    """A legend draws the symbol of each device. It, or a schedule of the same devices, gives each part."""
    legend = _symbol_legend(submittal)
    if legend is None:
        if headings := _unread_headings(submittal, "symbol-legend-heading", but="cable-legend"):
            return undecided(
                f"The legend on {places(headings[:1])} could not be read. Check it by eye.", headings
            )
        return silent("The plans have no symbol legend.")
    others = [row for listing in listings(submittal) if listing is not legend for row in listing.rows]
    gaps = [
        (part, row)
        for row in legend.rows
        for part in options.parts
        if not _gives(submittal, row, part, [] if _has_column(legend, part) else others)
    ]
    subject = f"The symbol legend on {places([legend.evidence])}"
    notes = {(part, row.kind): _noted(submittal, row, part) for part, row in gaps}
    if gaps and not all(notes.values()):
        lacking = [(part, row.description.split(",")[0], row.evidence) for part, row in gaps]
        return _incomplete(subject, lacking, len(legend.rows), "device", legend.evidence)
    explained = {row.kind for listing in listings(submittal) if listing.is_legend for row in listing.rows}
    box = legend.evidence.box
    explained |= {
        kind
        for line in legend.sheet.sheet.lines
        if box and box.holds(line.box) and (kind := kind_of(line.text))
    }
    absent = [each for each in devices(submittal) if each.certain and each.kind not in {*explained, "other"}]
    if absent:
        names = listed(f"the {NOUNS[device.kind]}" for device in absent)
        return missing(
            f"{subject} leaves out {names}, which the plans draw.", [legend.evidence, absent[0].evidence]
        )
    if gaps:
        return _left_to_notes(subject, [part for part, _ in gaps], [each[0] for each in notes.values()])
    given = f", each with its {listed(options.parts)}" if options.parts else ""
    return met(f"{subject} shows {len(legend.rows)} devices{given}.", [legend.evidence])


def _symbol_legend(submittal: Submittal) -> Listing | None:
    """On a scan the symbols cannot be made out, and the table's title is taken at its word."""
    titled = (
        each
        for each in listings(submittal)
        if each.sheet.sheet.scanned and has(each.evidence.text, "legend|symbol")
    )
    return next((each for each in listings(submittal) if each.is_legend), next(titled, None))


def _has_column(legend: Listing, part: SymbolPart) -> bool:
    return 2 * sum(_stated(row, part) for row in legend.rows) > len(legend.rows)


def _stated(row: Row, part: SymbolPart) -> bool:
    return getattr(row, part) not in ("", None)


def _gives(submittal: Submittal, row: Row, part: SymbolPart, others: list[Row]) -> bool:
    if any(_stated(each, part) for each in (row, *others) if each.kind == row.kind):
        return True
    scheduled = (
        entry
        for item in equipment(submittal)
        for entry in item.entries
        if others and entry.source == "schedule" and device_kind(entry.kind) == row.kind
    )
    return any(getattr(entry, part, "") for entry in scheduled)


def _noted(submittal: Submittal, row: Row, part: SymbolPart) -> list[Evidence]:
    """General notes that may give this part for the row's kind of device, or for all of them."""
    return [
        each.evidence
        for each in passages(submittal)
        if each.sheet.is_plan and each.role == "note" and has(each.text, _NOTE_CUES[part]) and not each.view
        if row.kind in kinds_in(each.text) or has(each.text, _EVERY_DEVICE)
        if part != "mounting" or has(each.text, "ceiling|wall|surface|flush|rack|mast|pole|box|detail")
    ]


def _left_to_notes(subject: str, parts: Iterable[str], notes: list[Evidence]) -> Verdict:
    found = f"{subject} does not give every {listed(parts, 'or')} itself, but {says(notes[:1])}"
    return undecided(f"{sentence(found)} Check whether the notes supply the rest.", notes)


def _unread_headings(submittal: Submittal, term: str, but: str = "") -> list[Evidence]:
    """Headings of a legend under which there is a picture or device names, but no entry was made out."""
    found = []
    for clause in about(submittal, term):
        box = clause.passage.box
        if (
            clause.passage.role == "row"
            or len(clause.text.split()) > LONGEST_HEADING_WORDS
            or (but and clause.has(but))
        ):
            continue
        under = box._replace(y0=box.y1, y1=box.y1 + 8 * box.height).grown(2 * box.height)
        sheet = clause.sheet.sheet
        named = (line for line in sheet.lines if under.touches(line.box) and kind_of(line.text))
        if (clause.passage.role == "heading" or not clause.has("see")) and (
            any(under.touches(each.box) for each in sheet.pictures) or any(named)
        ):
            found.append(clause.evidence)
    for listing in listings(submittal) if but else ():
        tables = [each for each in listing.sheet.text.tables if each.box == listing.evidence.box]
        columns = " ".join(name for table in tables for name in table.header)
        if has(listing.evidence.text, "legend|symbol") or has(columns, "symbol|sym|icon"):
            found.append(listing.evidence)
    return found


def _incomplete(
    subject: str, lacking: Iterable[tuple[str, str, Evidence]], rows: int, noun: str, whole: Evidence
) -> Verdict:
    """`lacking` holds each absent part with the name and place of its row."""
    by_part: dict[str, list[tuple[str, Evidence]]] = defaultdict(list)
    for part, name, evidence in lacking:
        by_part[part].append((name, evidence))
    nowhere = [part for part, absent in by_part.items() if len(absent) == rows]
    gaps = [f"no {listed(nowhere, 'or')} for any {noun}"] if nowhere else []
    places_lacking = [whole] if nowhere else []
    for part, absent in by_part.items():
        if part not in nowhere:
            gaps.append(f"no {part} for {listed((quoted(name, 40) for name, _ in absent), 'or')}")
            places_lacking += [evidence for _, evidence in absent]
    return missing(sentence(f"{subject} gives {listed(gaps)}"), places_lacking)


@check("cable-legend")
def cable_legend(submittal: Submittal, options: CableLegendOptions) -> Verdict:
    """A cable legend, or the cable rows of another legend or schedule, gives each part for each cable."""
    found = cable_legends(submittal)
    if not found:
        if headings := _unread_headings(submittal, "cable-legend"):
            return undecided(
                f"The cable legend on {places(headings[:1])} could not be read. Check it by eye.", headings
            )
        return silent("The plans have no wire and cable legend.")
    legend = found[0]
    entries = [
        each for each in legend.entries if not has(each.passage.text, "by others|nic|existing")
    ] or legend.entries
    others = [entry for other in found[1:] if not other.dedicated for entry in other.entries]
    elsewhere = [entry for other in found[1:] for entry in other.entries]
    lacking = [
        (part, entry.name, entry.passage.evidence)
        for entry in entries
        for part in options.parts
        if not any(getattr(each.spec, part) for each in (entry, *others) if each.spec.type == entry.spec.type)
        and not any(getattr(each.spec, part) for each in elsewhere if _same_cable(entry, each))
    ]
    subject = f"The {'cable legend' if legend.dedicated else 'list of cables'} on {places([legend.evidence])}"
    if lacking:
        return _incomplete(subject, lacking, len(entries), "cable", legend.evidence)
    given = f" with their {listed(options.parts)}" if options.parts else ""
    return met(f"{subject} lists the cables{given}.", [legend.evidence])


def _same_cable(entry: CableEntry, other: CableEntry) -> bool:
    """Two tables may key a cable alike, or word the same coax differently."""
    by_key = len(entry.key) > 1 and entry.key in tokens(other.passage.text)
    one, two = entry.spec, other.spec
    return by_key or (one.is_rf and two.is_rf and bool(one.size) and one.size == two.size)


@check("standard-symbols")
def standard_symbols(submittal: Submittal, options: StandardSymbolsOptions) -> Verdict:
    """Shows the legend to a person, who compares its symbols with the standard. It never passes or fails."""
    legend = _symbol_legend(submittal)
    claims = [clause.evidence for clause in about(submittal, options.standard)][:1]
    said = f" {sentence(places(claims))[:-1]} says {quoted(claims[0].text)}" if claims else ""
    if legend is None:
        return undecided(
            f"No symbol legend was found. Compare the plans' symbols with {options.standard}.{said}", claims
        )
    ask = f"Compare the symbols in the legend on {places([legend.evidence])} with {options.standard}."
    return undecided(ask + said, [legend.evidence, *claims])
