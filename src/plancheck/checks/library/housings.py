"""The amplifier's class, and the enclosures of the equipment."""

from typing import Literal

from pydantic import Field

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import contradiction, few, says, shown
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.phrasing import listed, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.amplifier_class import amplifier_class
from plancheck.radio.enclosures import Enclosure, Housed, enclosures, materials

NemaType = Literal[
    "1", "2", "3", "3R", "3RX", "3S", "3SX", "3X", "4", "4X", "5", "6", "6P", "12", "12K", "13"
]


class ClassOptions(Options):
    prohibited: Literal["A", "B"] | None = None
    """The FCC class that no amplifier may be. Without it, any stated class passes."""


@check("amplifier-class")
def stated_amplifier_class(submittal: Submittal, options: ClassOptions) -> Verdict:
    """The plans state the amplifiers' FCC class, and none is of the prohibited class.

    Notes, schedules, riser labels, filter widths and the scheduled models' data sheets all count. Fire alarm
    circuits and Part 15 devices have classes of the same names, which are ignored. "Channelized" alone goes
    to a person.
    """
    facts = amplifier_class(submittal)
    claims = [*facts.on_plans, *facts.on_data_sheets]
    allowed = [claim.evidence for claim in claims if claim.value != options.prohibited]
    if barred := [claim.evidence for claim in claims if claim.value == options.prohibited]:
        claim = f"An amplifier is FCC Class {options.prohibited}, which is prohibited"
        return broken(*contradiction(claim, barred, allowed))
    suspect = [hint.evidence for hint in facts.hints if hint.value == options.prohibited]
    if suspect and facts.on_plans:
        claim = f"The stated class is allowed, but other words suggest Class {options.prohibited}"
        return undecided(shown(claim, suspect), [*few(suspect), allowed[0]])
    if facts.on_plans:
        return met(shown(f"The amplifier is FCC Class {facts.on_plans[0].value}", allowed), few(allowed))
    if suspect:
        claim = f"The plans state no FCC class, and describe a Class {options.prohibited} amplifier"
        return missing(shown(claim, suspect), few(suspect))
    if hints := [hint.evidence for hint in facts.hints]:
        return undecided(shown("These words do not settle the amplifier's FCC class", hints), few(hints))
    return silent("The plans do not state the amplifier's FCC class.", allowed[:1])


class EnclosureOptions(Options):
    houses: Housed
    """Whose enclosure is checked. Amplifiers include remote units, and batteries their charger."""
    types: tuple[NemaType, ...] = Field(min_length=1)
    """Every NEMA type that is accepted. The types are not a ladder, so list each one."""
    steel: bool = False
    """Whether the enclosure must be of steel."""
    on_plans: bool = False
    """Whether the plans themselves must give the type, so that a data sheet alone is not enough."""
    any_cabinet: bool = False
    """Whether a note on "the cabinet", which does not say what is in it, counts."""

    def concerns(self, enclosure: Enclosure) -> bool:
        return self.houses in enclosure.houses or (self.any_cabinet and enclosure.contents_unknown)


@check("enclosure")
def enclosure(submittal: Submittal, options: EnclosureOptions) -> Verdict:
    """Every statement of the enclosure, on the plans or the data sheet, gives an accepted NEMA type.

    "Weatherproof" and an IP code are not NEMA types.
    """
    name = f"The {options.houses} enclosure"
    stated = [each for each in enclosures(submittal) if options.concerns(each)]
    good = [each for each in stated if set(each.types) & set(options.types)]
    agreeing = [each.evidence for each in good]
    if bad := [each for each in stated if each not in good]:
        given = f"NEMA {'/'.join(bad[0].types)}" if bad[0].types else "not NEMA rated"
        claim = f"{name} is {given}, where NEMA {listed(options.types, 'or')} is required"
        return broken(*contradiction(claim, [each.evidence for each in bad], agreeing))
    if not good:
        if loose := [each.evidence for each in enclosures(submittal) if each.contents_unknown]:
            return undecided(
                shown("The plans give a NEMA type without saying what is in it", loose), few(loose)
            )
        return silent(f"The plans do not give a NEMA type for the {options.houses} enclosure.")
    if options.on_plans and not any(each.on_plans for each in good):
        return missing(shown("The plans do not give the NEMA type", agreeing), few(agreeing))
    if options.steel:
        made_of = [each for each in materials(submittal) if options.concerns(each)]
        steel = [each.evidence for each in made_of if each.types == ("steel",)]
        if other := [each.evidence for each in made_of if each.types != ("steel",)]:
            return broken(*contradiction(f"{name} is not of steel", other, steel))
        if not steel:
            return missing(sentence(f"{says(agreeing)}, but nothing says that it is of steel"), few(agreeing))
        agreeing.insert(1, steel[0])
    return met(shown(f"{name} is NEMA {'/'.join(good[0].types)}", agreeing), [*agreeing[:2], *few(agreeing)])
