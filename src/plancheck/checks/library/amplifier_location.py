"""Where the amplifier may stand."""

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, met, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure, places, quoted
from plancheck.model.submittal import Submittal
from plancheck.radio.amplifier_room import AmplifierRoom, amplifier_room
from plancheck.radio.construction import building
from plancheck.radio.language import Wording


class AmplifierLocationOptions(Options):
    above_grade: bool = False
    """Whether the amplifier may not be below grade."""
    rated_hours: float = 0
    """The rating that its room needs, unless the building's own rating is lower."""
    room: str = ""
    """The room that it belongs in: a vocabulary term or a phrase. Any other room goes to a person."""


@check("amplifier-location")
def amplifier_location(submittal: Submittal, options: AmplifierLocationOptions) -> Verdict:
    """The notes, plans and riser put the amplifier on an allowed level, in an allowed room."""
    room = amplifier_room(submittal)
    if not (room.grade or room.rooms or room.hours):
        return silent("The plans do not say where the amplifier is.")
    parts = [
        *([_grade(room)] if options.above_grade else []),
        *([_rating(submittal, room, options.rated_hours)] if options.rated_hours else []),
        *([_named_room(room, options.room)] if options.room else []),
    ]
    for outcome, answer in (("broken", broken), ("undecided", undecided), ("met", met)):
        if chosen := [part for part in parts if part.outcome == outcome]:
            return answer(
                " ".join(part.found for part in chosen), [each for part in chosen for each in part.evidence]
            )
    return silent("The rule sets no condition on the amplifier's place.")


def _source(evidence: Evidence) -> str:
    return f"{places([evidence])}: {quoted(evidence.text)}"


def _grade(room: AmplifierRoom) -> Verdict:
    below = [claim.evidence for claim in room.grade if claim.value]
    above = [claim.evidence for claim in room.grade if not claim.value]
    if below:
        return broken(f"The amplifier is below grade ({_source(below[0])}).", [*below, *above[:1]])
    if above:
        return met(f"The amplifier is not below grade ({_source(above[0])}).", above[:2])
    known = [claim.evidence for claim in room.rooms] or [claim.evidence for claim in room.hours]
    return undecided("The plans do not say whether the amplifier is below grade.", known[:1])


def _rating(submittal: Submittal, room: AmplifierRoom, most: float) -> Verdict:
    structure = building(submittal)
    needed = most if structure.hours is None else min(most, structure.hours)
    if not room.hours:
        if needed == 0:
            return met("The building is not rated, so the room need not be.", structure.evidence)
        return undecided(
            "No fire rating is given for the amplifier's room.", [each.evidence for each in room.rooms[:1]]
        )
    least = min(room.hours, key=lambda claim: claim.value)
    stated = f"is rated {figure(least.value)} h" if least.value else "is not rated"
    found = f"The amplifier's room {stated} ({_source(least.evidence)})"
    if least.value >= needed:
        return met(f"{found}.", [least.evidence])
    if structure.hours is None:
        return undecided(f"{found}, and the building's own rating could not be learned.", [least.evidence])
    return broken(
        f"{found}, where this building needs {figure(needed)} h.", [least.evidence, *structure.evidence]
    )


def _named_room(room: AmplifierRoom, wanted: str) -> Verdict:
    name = wanted.replace("-", " ")
    inside = [claim.evidence for claim in room.rooms if _is_in(Wording(claim.value), wanted)]
    elsewhere = [
        claim.evidence for claim in room.rooms if claim.evidence not in inside and _names_a_place(claim.value)
    ]
    if elsewhere:
        found = f"The amplifier is placed outside the {name} ({_source(elsewhere[0])}), which needs approval."
        return undecided(found, [*elsewhere, *inside[:1]])
    if inside:
        return met(f"The amplifier is in the {name} ({_source(inside[0])}).", inside)
    return undecided(
        f"The plans do not say whether the amplifier is in the {name}.",
        [each.evidence for each in room.grade[:1]],
    )


def _is_in(words: Wording, room: str) -> bool:
    return bool(words.affirmed(room)) and not words.has("beside-a-room")


def _names_a_place(text: str) -> bool:
    """ "The head-end room" is whichever room holds the amplifier, and "rated rooms" is none in particular."""
    return not Wording(text).has("any-equipment-room")
