"""Details that the set must hold: firestopping, and wiring to terminals."""

import re

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, inapplicable, met, missing, silent, undecided
from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed, places, quoted
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.details import design_numbers, firestop_details, terminal_labels
from plancheck.radio.language import about

LEAST_TERMINALS = 4


def _has_picture(sheet: ReadSheet, view: View) -> bool:
    return sheet.sheet.scanned or any(view.box.holds(picture.box) for picture in sheet.sheet.pictures)


@check("firestop")
def firestop(submittal: Submittal, options: Options) -> Verdict:
    """A firestop detail is drawn, and its listed design number, such as C-AJ-1000, is given.

    It does not apply where the plans say that no rated construction is penetrated.
    """
    details, numbers = firestop_details(submittal), design_numbers(submittal)
    captions = [sheet.cite(view.caption_box or view.box, view.title) for sheet, view in details]
    if not details:
        return _without_detail(submittal, numbers)
    left_open = [
        clause.evidence
        for clause in about(submittal, "design-number")
        if clause.is_placeholder
        and any(clause.sheet is sheet and view.box.holds(clause.passage.box) for sheet, view in details)
    ]
    in_detail = [each for each in numbers if any(_lies_in(each, sheet, view) for sheet, view in details)]
    if left_open and not in_detail:
        found = f"The firestop detail on {places(left_open[:1])} has no design number: it says {quoted(left_open[0].text)}."
        return missing(found, left_open)
    if numbers:
        cited = in_detail or numbers
        found = f"The firestop detail on {places(captions)} is to listed design {listed(each.text for each in cited)}."
        return met(found, [*cited, *captions])
    if any(_has_picture(*detail) for detail in details):
        return undecided(
            f"The firestop detail on {places(captions)} is a picture in which no design number could be read.",
            captions,
        )
    return missing(f"The firestop detail on {places(captions)} gives no listed design number.", captions)


def _lies_in(place: Evidence, sheet: ReadSheet, view: View) -> bool:
    here = sheet.cite(view.box)
    return (place.file, place.page) == (here.file, here.page) and bool(
        here.box and place.box and here.box.holds(place.box)
    )


def _without_detail(submittal: Submittal, numbers: list[Evidence]) -> Verdict:
    attached = [
        clause.evidence
        for clause in about(submittal, "firestop", attachments=True)
        if not clause.sheet.is_plan
    ]
    if numbers and attached:
        found = f"The plans name firestop design {numbers[0].text} but draw no detail. Check whether {places(attached[:1])} is one."
        return undecided(found, [numbers[0], attached[0]])
    if numbers:
        return missing(
            f"Firestop design {numbers[0].text} is named on {places(numbers[:1])}, but no detail is drawn.",
            numbers,
        )
    mentions = about(submittal, "firestop", "penetration")
    for clause in mentions:
        if clause.has("no-rated-penetration") and not any(
            other.affirmed("firestop") for other in mentions if other is not clause
        ):
            return inapplicable(
                f"No rated construction is penetrated, says {places([clause.evidence])}.", [clause.evidence]
            )
    return silent(
        "The set has no firestop detail and no listed design number.",
        [each.evidence for each in mentions[:1]],
    )


@check("wiring-diagrams")
def wiring_diagrams(submittal: Submittal, options: Options) -> Verdict:
    """A diagram labels the equipment's terminals, such as TB1-3, NO, COM or DC+."""
    views = submittal.views("wiring", "detail", "riser", "other", "elevation")
    labelled = [(sheet, view, terminal_labels(sheet, view)) for sheet, view in views]
    shown = [each for each in labelled if len(each[2]) >= LEAST_TERMINALS]
    if shown:
        evidence = [sheet.cite(view.box, view.title) for sheet, view, _ in shown]
        examples = listed(list(dict.fromkeys(shown[0][2]))[:3])
        return met(f"The diagram on {places(evidence)} identifies terminals, such as {examples}.", evidence)
    diagrams = [(sheet, view) for sheet, view in views if view.kind == "wiring"]
    evidence = [sheet.cite(view.box, view.title) for sheet, view in diagrams]
    if any(_has_picture(*diagram) for diagram in diagrams) or any(
        labels for _, view, labels in labelled if view.kind == "wiring"
    ):
        return undecided(
            f"Few terminals could be read in the wiring diagram on {places(evidence)}. Check it by eye.",
            evidence,
        )
    tables = [
        sheet.cite(table.box, table.title)
        for sheet in submittal.plans
        for table in sheet.text.tables
        if re.search(r"\btermina(l|tion)", " ".join([table.title, *table.header]), re.IGNORECASE)
    ]
    if tables:
        return undecided(
            f"Terminals are listed in a table on {places(tables)}. Decide whether that serves as a diagram.",
            tables,
        )
    if diagrams:
        return missing(f"The wiring diagram on {places(evidence)} identifies no terminals.", evidence)
    return silent("No diagram in the set identifies wiring terminals.")
