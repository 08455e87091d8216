"""The building's construction, and the protection of the backbone against fire."""

from collections.abc import Sequence

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import contradiction, few, says, shown
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.phrasing import figure, listed, places, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.construction import building
from plancheck.radio.language import about
from plancheck.radio.survivability import LEVEL_HOURS, Protection, protections, required_hours


class ConstructionOptions(Options):
    with_rating: bool = False
    """Whether the fire-resistance rating must be stated as well as the type."""


@check("construction-type")
def construction_type(submittal: Submittal, options: ConstructionOptions) -> Verdict:
    """The plans state the building's construction type, such as Type II-A."""
    facts = building(submittal)
    if not facts.types:
        raised = [clause.evidence for clause in about(submittal, "construction type", "type of construction")]
        cover = [sheet.cite() for sheet in submittal.plans[:1]]
        return silent("The plans do not state the building's construction type.", few(raised) or cover)
    stated = [claim.evidence for claim in facts.types]
    names = listed(f"Type {claim.value}" for claim in facts.types)
    if not options.with_rating:
        return met(f"The construction is given as {names} on {places(stated)}.", few(stated))
    if not facts.ratings and not any(claim.value == "IV-HT" for claim in facts.types):
        found = f"The construction is {names} on {places(stated)}, but no fire-resistance rating is given."
        return missing(found, few(stated))
    rated = listed(_hours(claim.value) for claim in facts.ratings) or "as heavy timber"
    evidence = [*few(stated), *few(claim.evidence for claim in facts.ratings)]
    return met(f"The construction is given as {names}, rated {rated}, on {places(evidence)}.", evidence)


class SurvivabilityOptions(Options):
    least_hours: float = 0
    """The rating that is required however low the building's is."""
    most_hours: float | None = None
    """The rating that is enough however high the building's is."""
    with_equipment: bool = False
    """Whether the active equipment must be protected as well as the backbone."""


@check("pathway-survivability")
def pathway_survivability(submittal: Submittal, options: SurvivabilityOptions) -> Verdict:
    """The plans state a survivability level or rating, and none is below the building's rating.

    Levels 2 and 3 count as two hours and Level 4 as one. Level 1 in a one-hour building goes to a person,
    as does less than two hours where the building's rating cannot be learned.
    """
    stated = [each for each in protections(submittal) if options.with_equipment or each.of != "equipment"]
    if not stated:
        raised = [clause.evidence for clause in about(submittal, "survivability")]
        found = "The plans do not state a pathway survivability level or rating"
        return silent(shown(found, raised) if raised else sentence(found), few(raised))
    if verdict := shortfall(submittal, stated, options.least_hours, options.most_hours):
        return verdict
    evidence = [
        each.evidence for each in sorted(stated, key=lambda each: not each.clause.has("survivability"))
    ]
    if absent := _unprotected(stated, options):
        return missing(sentence(f"{says(evidence)}, but no rating is given for the {absent}"), few(evidence))
    required = required_hours(submittal, options.least_hours, options.most_hours)
    claim = "The stated protection " + (f"meets the {_hours(required)} required" if required else "is enough")
    return met(shown(claim, evidence), [*few(evidence), *building(submittal).evidence])


def shortfall(
    submittal: Submittal, stated: Sequence[Protection], least: float = 0, most: float | None = None
) -> Verdict | None:
    """The verdict where some of these statements do not plainly meet the requirement."""
    required = required_hours(submittal, least, most)
    enough = required if required is not None else most if most is not None else LEVEL_HOURS[2]
    good = [each.evidence for each in stated if each.hours >= enough]
    short = [each for each in stated if each.hours < enough]
    if enough == 1 and any(each.hours >= 1 and each.of != "equipment" for each in stated):
        # Offices call a one-hour shaft "Level 1". The stated hours decide.
        short = [each for each in short if each.level != 1]
    if not short:
        return None
    short.sort(key=lambda each: each.level is not None)
    evidence, facts = [each.evidence for each in short], building(submittal)
    if required is None:
        claim = f"The protection is less than {_hours(enough)}, and the building's rating is not stated"
        return undecided(shown(claim, evidence), few(evidence))
    if required == 1 and all(each.level == 1 for each in short):
        claim = "Level 1 carries no hourly rating and the building is rated 1 hour, so a person must decide"
        return undecided(shown(claim, evidence), [*few(evidence), *facts.evidence])
    by_building = facts.hours is not None and facts.hours >= required
    reason = f" in this {figure(facts.hours or 0)}-hour building" if by_building else ""
    claim = f"{_described(short[0])}, but {_hours(required)} of protection is required{reason}"
    found, cited = contradiction(claim, evidence, good)
    return broken(found, [*cited, *(facts.evidence if by_building else ())], cause="survivability")


def _unprotected(stated: Sequence[Protection], options: SurvivabilityOptions) -> str:
    kinds = {each.of for each in stated}
    if not options.with_equipment or "pathway" in kinds:
        return ""
    if "backbone" not in kinds and not any(each.clause.has("backbone") for each in stated):
        return "backbone"
    if "equipment" not in kinds and not any(each.clause.has("amplifier", "equipment") for each in stated):
        return "active equipment"
    return ""


def _described(protection: Protection) -> str:
    subject = "active equipment" if protection.of == "equipment" else protection.of
    if protection.level is not None:
        return f"The {subject} has Level {protection.level} survivability"
    return f"The {subject} is " + (
        f"protected for {_hours(protection.hours)}" if protection.hours else "not rated"
    )


def _hours(hours: float) -> str:
    return f"{figure(hours)} hour{'' if hours == 1 else 's'}"
