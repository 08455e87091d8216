"""What the plans say of the project, its contractor and its scope."""

from collections.abc import Iterator
from typing import Literal

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.layout.levels import levels_in
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed, places, quoted, sentence
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.contractor import Particular, contractor, license_classes, possible_particular
from plancheck.radio.language import Wording, about, passages
from plancheck.radio.language.passages import Passage
from plancheck.radio.particulars import holds_name, street_in
from plancheck.radio.project import cover_sheet, project_site, site_on

PARTICULARS: dict[Particular, str] = {
    "name": "name",
    "address": "address",
    "phone": "phone number",
    "license": "license number",
    "classification": "license classification",
    "limit": "monetary limit",
}
NO_PLANS = "The submittal has no plan sheets."


class ProjectInfo(Options):
    where: Literal["cover", "every-sheet"] = "cover"
    """Where the project's name and street address must stand."""
    floor_named: bool = False
    """Whether every floor plan must also say which floor it shows."""


@check("project-info")
def project_info(submittal: Submittal, options: ProjectInfo) -> Verdict:
    """The project's name and street address are on the cover, or on every plan sheet.

    The address of the engineer, the contractor or the owner does not count, and neither does "TBD".
    """
    cover = cover_sheet(submittal)
    if not cover:
        return silent(NO_PLANS)
    site = site_on(cover, submittal) if options.where == "cover" else project_site(submittal)
    field = site.address_field
    if site.name and not site.address and field and not Wording(field.text).is_placeholder:
        return undecided(
            f"{sentence(places([field]))[:-1]} gives the address as {quoted(field.text)}, "
            "which may not be a street address.",
            [field],
        )
    if site.address and not site.name and not site.name_is_blank:
        found = (
            "No project name could be made out with the address "
            f"{quoted(site.address.text)} on {places([site.address])}."
        )
        return undecided(found, [site.address])
    if not site.name or not site.address:
        lacking = [
            part for part, given in (("name", site.name), ("street address", site.address)) if not given
        ]
        where = f"The cover, {places([cover.cite()])}, does" if options.where == "cover" else "The plans do"
        return missing(f"{where} not give the project's {listed(lacking, 'or')}.", [field or cover.cite()])
    faults = (
        list(_sheets_without(submittal, site.name, site.address)) if options.where == "every-sheet" else []
    )
    if options.floor_named:
        unnamed = [
            sheet.cite(view.caption_box, view.title)
            for sheet, view in submittal.views("floor-plan")
            if not (view.levels or levels_in(sheet.title or "")) and len(submittal.views("floor-plan")) > 1
        ]
        faults += [("floor that the plan shows", unnamed)] if unnamed else []
    if faults:
        found = " ".join(f"The {part} is not given on {places(sheets)}." for part, sheets in faults)
        return missing(found, [sheet for _, sheets in faults for sheet in sheets])
    where = f"The cover, {places([site.name])}," if options.where == "cover" else "Every plan sheet"
    return met(
        f"{where} names {quoted(site.name.text)} at {quoted(site.address.text)}.", [site.address, site.name]
    )


def _sheets_without(
    submittal: Submittal, name: Evidence, address: Evidence
) -> Iterator[tuple[str, list[Evidence]]]:
    street = street_in(address.text)
    lacking: dict[str, list[Evidence]] = {"site name": [], "site address": []}
    for sheet in submittal.plans:
        text = " ".join(line.text for line in sheet.sheet.lines)
        has_name, has_address = (
            holds_name(text, name.text),
            holds_name(text, street[0] if street else address.text),
        )
        if not (has_name and has_address):
            # A title block may shorten what the cover spells out.
            own = site_on(sheet, submittal)
            same_number = own.address is not None and own.address.text.split()[0] == address.text.split()[0]
            lacking["site name"] += [] if has_name or own.name else [sheet.cite()]
            lacking["site address"] += [] if has_address or same_number else [sheet.cite()]
    return ((part, sheets) for part, sheets in lacking.items() if sheets)


class ContractorInfo(Options):
    parts: tuple[Particular, ...] = ("name", "address", "phone", "license")
    """The particulars that must be given."""
    classes: tuple[str, ...] = ()
    """License classifications, one of which the contractor must hold."""


@check("contractor-info")
def contractor_info(submittal: Submittal, options: ContractorInfo) -> Verdict:
    """The plans give the installing contractor's particulars, and its license is of an accepted class.

    They are read from a block that is headed or labelled for the contractor, from the title block
    where that is the contractor's own, and from notes. A note that demands a license gives none.
    """
    given, cover = contractor(submittal), cover_sheet(submittal)
    held = given.get("classification")
    accepted = {name for each in options.classes for name in license_classes(each)}
    if held and accepted and accepted.isdisjoint(license_classes(held.text)):
        found = (
            f"The contractor's license on {places([held])} is {quoted(held.text)}, "
            f"not {listed(options.classes, 'or')}."
        )
        return broken(found, [held])
    unread = [part for part in options.parts if part not in given]
    possible = [place for part in unread if (place := possible_particular(submittal, part))]
    if possible and (len(possible) == len(unread) or not given):
        return undecided(
            f"The contractor's {listed(PARTICULARS[part] for part in unread)} could not be made out, "
            f"but may be on {places(possible)}: {quoted(possible[0].text)}.",
            dict.fromkeys(possible),
        )
    if not given:
        return silent(
            "The plans do not identify the installing contractor or its license.",
            [cover.cite()] if cover else [],
        )
    if lacking := [PARTICULARS[part] for part in unread]:
        shown = list(given.values())[:1]
        return missing(
            f"The contractor's information on {places(shown)} does not give its {listed(lacking, 'or')}.",
            shown,
        )
    evidence = [given[part] for part in options.parts]
    values = "; ".join(f"{PARTICULARS[part]} {given[part].text.rstrip('.')}" for part in options.parts)
    return met(f"The contractor's information on {places(evidence)} gives: {values}.", evidence)


class Narrative(Options):
    least_words: int = 15
    """The fewest words that can describe a scope and a system."""


@check("narrative")
def narrative(submittal: Submittal, options: Narrative) -> Verdict:
    """A plan sheet carries a written scope of work and description of the system.

    A heading with nothing but "TBD" under it is none. Without such a heading, a paragraph that tells
    what is to be furnished and installed, amplifier and antennas, will do.
    """
    sections: dict[tuple[ReadSheet, str], list[Passage]] = {}
    for passage in passages(submittal):
        if passage.sheet.is_plan and passage.role in ("note", "row") and (title := _narrative_title(passage)):
            sections.setdefault((passage.sheet, title), []).append(passage)
    texts = [(" ".join(passage.text for passage in section), section) for section in sections.values()]
    texts.sort(key=lambda each: -len(each[0]))
    for text, section in texts:
        if len(text.split()) >= options.least_words and Wording(text).has(
            "radio-system", "amplifier", "antenna", "radio"
        ):
            evidence = [passage.evidence for passage in section[:3]]
            return met(f"The narrative on {places(evidence)} reads {quoted(text)}.", evidence)
    for passage in dict.fromkeys(clause.passage for clause in about(submittal, "radio-system")):
        if _tells_scope(passage, options.least_words):
            evidence = [passage.evidence]
            return met(f"The work is described on {places(evidence)}: {quoted(passage.text)}.", evidence)
    for text, section in texts[:1]:
        evidence = [section[0].evidence]
        if Wording(text).is_placeholder or len(text.split()) < options.least_words / 3:
            return missing(f"The narrative on {places(evidence)} reads only {quoted(text)}.", evidence)
        return undecided(
            f"The narrative on {places(evidence)}, {quoted(text)}, may not describe the system.", evidence
        )
    for passage in dict.fromkeys(clause.passage for clause in about(submittal, "amplifier")):
        if _may_describe(passage, options.least_words):
            evidence = [passage.evidence]
            return undecided(
                f"No narrative is headed as one, but {places(evidence)} reads {quoted(passage.text)}.",
                evidence,
            )
    cover = cover_sheet(submittal)
    return silent(
        "The plans have no written scope of work or system description.", [cover.cite()] if cover else []
    )


def _narrative_title(passage: Passage) -> str:
    label, colon, _ = passage.text.partition(":")
    titles = [passage.heading, passage.lead_in, label if colon else ""]
    return next(
        (title for title in titles if 0 < len(title.split()) < 8 and Wording(title).has("narrative-heading")),
        "",
    )


def _may_describe(passage: Passage, least_words: int) -> bool:
    """A long paragraph that tells of the system from end to end, and demands nothing."""
    wording = Wording(passage.text)
    return (
        passage.sheet.is_plan
        and len(passage.text.split()) >= 2 * least_words
        and all(wording.has(term) for term in ("donor", "antenna", "building"))
        and not wording.has("obligation")
    )


def _tells_scope(passage: Passage, least_words: int) -> bool:
    wording = Wording(passage.text)
    opens = wording.has(
        "(furnish|design|provide) and install",
        "(this|the) (project|work|scope) (consists|includes|provides|is|covers|installs)",
        "system consists of",
        "scope of work",
    )
    return (
        opens
        and len(passage.text.split()) >= least_words
        and wording.has("amplifier")
        and wording.has("antenna")
    )
