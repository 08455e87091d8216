"""Details that the set must hold: firestopping, and wiring to terminals."""

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import says, shown
from plancheck.checks.verdict import Verdict, inapplicable, met, missing, silent, undecided
from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed, places, quoted, sentence
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.details import (
    design_numbers,
    diagrams,
    firestop_details,
    lines_in,
    other_numbers,
    terminal_labels,
)
from plancheck.radio.equipment.wording import has, is_blank
from plancheck.radio.language import about

LEAST_TERMINALS = 4
MOST_TITLE_WORDS, TITLE_REACH_PT = 8, 40.0


def _has_picture(sheet: ReadSheet, view: View) -> bool:
    return sheet.sheet.scanned or any(view.box.holds(picture.box) for picture in sheet.sheet.pictures)


def _pictures_under(submittal: Submittal, *terms: str) -> list[Evidence]:
    """Short titles on this topic that stand by a picture pasted on a plan sheet."""
    return [
        clause.evidence
        for clause in about(submittal, *terms, attachments=True)
        if clause.sheet.is_plan
        and not clause.sheet.sheet.scanned
        and len(clause.text.split()) <= MOST_TITLE_WORDS
        if any(each.box.gap(clause.passage.box) < TITLE_REACH_PT for each in clause.sheet.sheet.pictures)
    ]


@check("firestop")
def firestop(submittal: Submittal, options: Options) -> Verdict:
    """A firestop detail is drawn, and its listed design number, such as C-AJ-1000, is given.

    It does not apply where the plans say that no rated construction is penetrated.
    """
    details = firestop_details(submittal)
    anywhere = [number for sheet in submittal.plans for number in design_numbers(sheet, sheet.sheet.lines)]
    if not details:
        return _without_detail(submittal, anywhere)
    captions = [sheet.cite(view.caption_box or view.box, view.title) for sheet, view in details]
    subject = f"The firestop detail on {places(captions)}"
    lines = [(sheet, line) for sheet, view in details for line in lines_in(sheet, view)]
    own = [number for sheet, line in lines for number in design_numbers(sheet, [line])]
    left_open = [
        sheet.cite(line.box, line.text, line.confidence)
        for sheet, line in lines
        if has(line.text, "system|design|ul") and is_blank(line.text)
    ]
    if left_open and not own:
        return missing(f"{subject} has no design number: it says {quoted(left_open[0].text)}.", left_open)
    if numbers := own or anywhere:
        return met(
            f"{subject} is to listed design {listed(each.text for each in numbers)}.", numbers + captions
        )
    if any(_has_picture(*detail) for detail in details):
        return undecided(f"{subject} is a picture in which no design number could be read.", captions)
    others = [each for sheet, line in lines for each in other_numbers(sheet, [line])]
    if others := others or _attached_designs(submittal):
        found = f"{subject} gives no design number in a known form, but {says(others[:1])}"
        return undecided(
            f"{sentence(found)} Check whether that is its listed design.", [others[0], *captions]
        )
    return missing(f"{subject} gives no listed design number.", captions)


def _attached_designs(submittal: Submittal) -> list[Evidence]:
    sheets = {clause.sheet for clause in about(submittal, "firestop", attachments=True)}
    attached = [sheet for sheet in submittal.attachments if sheet in sheets]
    return [number for sheet in attached for number in design_numbers(sheet, sheet.sheet.lines)]


def _without_detail(submittal: Submittal, numbers: list[Evidence]) -> Verdict:
    if numbers:
        named = f"Firestop design {numbers[0].text} is named on {places(numbers[:1])}"
        on_topic = about(submittal, "firestop", attachments=True)
        if other := [
            each.evidence for each in on_topic if not each.sheet.is_plan or each.sheet.kind == "details"
        ]:
            return undecided(
                f"{named}. Check whether {places(other[:1])} details it.", [numbers[0], other[0]]
            )
        return missing(f"{named}, but no detail is drawn.", numbers)
    if attached := _attached_designs(submittal)[:1]:
        found = f"The plans have no firestop detail, but {places(attached)} names design {attached[0].text}."
        return undecided(f"{found} Check whether it serves as the detail.", attached)
    if pictures := _pictures_under(submittal, "firestop"):
        return undecided(f"The firestop detail on {places(pictures)} may be a picture. Check it.", pictures)
    mentions = about(submittal, "firestop", "penetration")
    denials = [clause for clause in mentions if clause.has("no-rated-penetration")]
    if denials and not any(clause.affirmed("firestop") for clause in mentions if clause not in denials):
        evidence = [denials[0].evidence]
        return inapplicable(shown("No rated construction is penetrated", evidence), evidence)
    evidence = [clause.evidence for clause in mentions[:1]]
    return silent("The set has no firestop detail and no listed design number.", evidence)


@check("wiring-diagrams")
def wiring_diagrams(submittal: Submittal, options: Options) -> Verdict:
    """A diagram labels the equipment's terminals, such as TB1-3, NO, COM or DC+."""
    labelled = {(sheet, view): terminal_labels(sheet, view) for sheet, view in diagrams(submittal)}
    for (sheet, view), labels in sorted(labelled.items(), key=lambda pair: -len(pair[1]))[:1]:
        if len(labels) >= LEAST_TERMINALS:
            evidence, examples = [sheet.cite(view.box, view.title)], listed(list(dict.fromkeys(labels))[:3])
            return met(f"The diagram on {places(evidence)} labels terminals, such as {examples}.", evidence)
    titled = [(sheet, view) for sheet, view in labelled if view.kind == "wiring"]
    evidence = [sheet.cite(view.box, view.title) for sheet, view in titled]
    if any(_has_picture(*diagram) or labelled[diagram] for diagram in titled):
        return undecided(f"Few terminals could be read on {places(evidence)}. Check the diagram.", evidence)
    if tables := _terminal_tables(submittal):
        found = (
            f"Terminals are listed in a table on {places(tables)}. Decide whether that serves as a diagram."
        )
        return undecided(found, tables)
    if pictures := _pictures_under(submittal, "wiring diagram", "connection diagram", "terminal"):
        return undecided(f"The wiring on {places(pictures)} may be shown in a picture. Check it.", pictures)
    if titled:
        return missing(f"The wiring diagram on {places(evidence)} identifies no terminals.", evidence)
    return silent("No diagram in the set identifies wiring terminals.")


def _terminal_tables(submittal: Submittal) -> list[Evidence]:
    return [
        sheet.cite(table.box, table.title)
        for sheet in submittal.plans
        for table in sheet.text.tables
        if has(
            " ".join([table.title, *table.header]), "terminal|termination|term|tb|pin|pinout|point to point"
        )
    ]
