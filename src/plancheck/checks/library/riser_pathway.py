"""What a riser diagram must say of its cables and of their protection from fire."""

from plancheck.checks.library.riser import no_riser, not_understood
from plancheck.checks.library.survivability import shortfall
from plancheck.checks.registry import Options, check
from plancheck.checks.saying import says, shown
from plancheck.checks.verdict import Verdict, met, missing, undecided
from plancheck.model.phrasing import listed, places, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.cable_routes import Callouts, callouts, said_elsewhere
from plancheck.radio.cables import cable_keys, keyed_in
from plancheck.radio.equipment.wording import has
from plancheck.radio.pointers import referrals
from plancheck.radio.riser import Riser, risers
from plancheck.radio.survivability import Protection, protections

# With fewer lines of lettering than this, a riser was not read.
LEAST_LINES = 3


class RiserSurvivabilityOptions(Options):
    least_hours: float = 0
    """The rating that is needed whatever the building's."""
    most_hours: float | None = None
    """The most that is asked, however high the building's rating."""


def _lacks(found: tuple[Riser, ...], what: str) -> Verdict:
    for riser in found:
        if riser.is_picture or len(riser.lines) < LEAST_LINES:
            return not_understood(riser)
    evidence = [riser.evidence for riser in found]
    return missing(f"The riser on {places(evidence)} gives no {what}.", evidence)


@check("riser-cables")
def riser_cables(submittal: Submittal, options: Options) -> Verdict:
    """The riser gives the radio cables' type and conduit size: in callouts, in its notes or by a key."""
    found = risers(submittal)
    if not found:
        return no_riser(submittal)
    said = [callouts(submittal, riser.sheet, riser.view) for riser in found]
    given = {
        "cable type": next((each.type for each in said if each.type), None),
        "conduit size": next((each.conduit for each in said if each.conduit), None),
    }
    if absent := [name for name, place in given.items() if place is None]:
        what = f"{listed(absent, 'or')} for the radio cables"
        if notes := said_elsewhere(submittal, found[0].sheet, Callouts(*given.values())):
            words = sentence(f"The riser itself gives no {what}, but {says(notes)}")
            return undecided(f"{words} Check whether that serves.", [*notes, found[0].evidence])
        return _lacks(found, what)
    evidence = [place for place in reversed(given.values()) if place]
    return met(shown("The riser gives cable types and conduit sizes", evidence), evidence)


@check("riser-survivability")
def riser_survivability(submittal: Submittal, options: RiserSurvivabilityOptions) -> Verdict:
    """The riser's sheet rates the backbone's shaft or cable, and as highly as the building needs."""
    found = risers(submittal)
    if not found:
        return no_riser(submittal)
    stated = [protection for riser in found for protection in _protections_on(submittal, riser)]
    pathway = [each for each in stated if each.of != "equipment"]
    if not pathway:
        return _unrated(found, stated)
    for group in (pathway, stated):
        if short := shortfall(submittal, group, options.least_hours, options.most_hours):
            return short
    evidence = [each.evidence for each in pathway]
    return met(shown("The riser shows the rating that is needed", evidence), evidence)


def _protections_on(submittal: Submittal, riser: Riser) -> list[Protection]:
    """Those in the diagram, in its sheet's notes, and in the cable legend's rows that it keys."""
    keys = cable_keys(submittal)
    keyed = {entry.passage for line in riser.lines for entry in keyed_in(line.text, keys)}
    return [
        each
        for each in protections(submittal)
        if each.clause.passage in keyed
        or (each.clause.sheet is riser.sheet and each.clause.passage.view in (None, riser.view))
    ]


def _may_be_a_rating(text: str) -> bool:
    """As in a bare "2HR" or "120 MIN FRR" by a wall."""
    is_a_time = has(text, "1 hr|2 hr|3 hr|1hr|2hr|3hr|1 hour|2 hour|3 hour|60 min*|120 min*|frr|mi cable")
    return is_a_time and not has(text, "batt*|standby|backup|bbu|ups|generator|room|firestop*")


def _unrated(found: tuple[Riser, ...], of_rooms: list[Protection]) -> Verdict:
    unread = [
        riser.sheet.cite(line.box, line.text)
        for riser in found
        for line in riser.lines
        if has(line.text, "survivab*|2196|rated shaft|rated cable")
        or (_may_be_a_rating(line.text) and not any(line.text in each.clause.text for each in of_rooms))
    ]
    unread += [each for riser in found for each in referrals(riser.sheet, "rating|survivab*")]
    if unread:
        return undecided(f"{sentence(says(unread))} Check that this is rating enough.", unread)
    return _lacks(found, "rating for the backbone's shaft or cable")
