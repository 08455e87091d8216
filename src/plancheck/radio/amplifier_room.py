"""Where the amplifier stands: its level, its room and that room's rating."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.layout.levels import is_below_grade, level_phrase, levels_in
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.claims import Claim
from plancheck.radio.devices import Device, devices
from plancheck.radio.language import Clause, Mention, Wording, about
from plancheck.radio.riser import risers
from plancheck.radio.survivability import Protection, protections

# What else a sentence may be placing.
_RIVALS = ("antenna", "donor-antenna", "annunciator", "fire-alarm", "generator", "battery", "cable", "switch")
# The nearest room name on a plan is the amplifier's if the next one is this many times as far.
CLEARLY_NEAREST = 1.5
ROOM_REACH_PT = 220.0


@dataclass(frozen=True)
class AmplifierRoom:
    # Each says whether it is below grade.
    grade: tuple[Claim[bool], ...]
    # Each is the words that name its room.
    rooms: tuple[Claim[str], ...]
    hours: tuple[Claim[float], ...]


@fact
def amplifier_room(submittal: Submittal) -> AmplifierRoom:
    placing = [(clause, part) for clause in about(submittal, "amplifier") for part in _placing_parts(clause)]
    rooms = [
        Claim(part.text, clause.evidence)
        for clause, part in placing
        if part.affirmed("room-word", "fire-control-room") and not _only_asks_for_a_rating(clause, part)
    ]
    grade = [
        Claim(below, clause.evidence)
        for clause, part in placing
        if (below := _is_below_grade(part)) is not None
    ]
    on_plans = [device for device in devices(submittal) if device.kind == "amplifier"]
    on_risers = [
        device for riser in risers(submittal) for device in riser.devices if device.kind == "amplifier"
    ]
    for device in (*on_plans, *on_risers):
        if device.level and not (device.level_guessed or device.level.startswith("P")):
            where = device.sheet.cite(device.box, f"{device.name} on {level_phrase(device.level)}")
            grade.append(Claim(is_below_grade(device.level), where))
    labels = [label for device in (*on_plans, *on_risers) if (label := _room_label(device))]
    hours = [Claim(each.hours, each.evidence) for each in protections(submittal) if _rates_the_room(each)]
    return AmplifierRoom(tuple(grade), tuple(rooms or labels), tuple(hours))


def _placing_parts(clause: Clause) -> Iterator[Wording]:
    """The words from each mention of the amplifier up to the next thing that is given a place of its own."""
    if clause.passage.role == "heading":
        return
    mentions = clause.find("amplifier", *_RIVALS)
    places = clause.find("room-word", "fire-control-room", "below-grade", "above-grade", "level", "floor")
    for mention in clause.find("amplifier"):
        if clause.stance(mention) not in ("affirmed", "negated") or _is_a_modifier(clause, mention):
            continue
        if clause.stance(mention) == "negated" and clause.negated("below-grade"):
            yield clause.part(mention)
        if clause.stance(mention) == "negated":
            continue
        after = [place for place in places if place.start >= mention.end]
        if not after:
            # "Room 112 houses the BDA."
            if not any(
                each.term != "amplifier" and each.start < mention.start and clause.together(each, mention)
                for each in mentions
            ):
                yield clause.part(mention)
            continue
        rivals = [each for each in mentions if each.term != "amplifier" and each.start >= mention.end]
        between = [each for each in rivals if each.start < after[0].start]
        if between and not clause.passage.fields and not _is_listed_with(clause, mention, between[0]):
            continue
        serves = [each for each in clause.find("serving") if each.start >= mention.end]
        if serves and serves[0].start < after[0].start:
            continue
        end = min(
            (each.start for each in (*rivals, *serves) if each.start > after[0].start),
            default=len(clause.text),
        )
        yield Wording(clause.text[mention.start : end])


def _only_asks_for_a_rating(clause: Clause, part: Wording) -> bool:
    """A note on survivability says what kind of room is needed, and names none."""
    is_named = part.has("fire-control-room") or re.search(r"\b[A-Z]?\d{3}\b", part.text)
    return clause.has("survivability") and not is_named


def _is_a_modifier(clause: Clause, mention: Mention) -> bool:
    """As in "BDA annunciator" or "from the BDA"."""
    followed = any(
        0 <= other.start - mention.end <= 1 for other in clause.find(*_RIVALS, "alarm", "system", "status")
    )
    return followed or clause.before(mention) == ("from",)


def _is_listed_with(clause: Clause, amplifier: Mention, other: Mention) -> bool:
    """As in "the BDA and its batteries"."""
    joiners = {"and", "with", "w", "&", ",", "/", "its", "it", "a", "all"}
    return all(stem in joiners or stem.isdigit() for stem in clause.between(amplifier, other))


def _is_below_grade(part: Wording) -> bool | None:
    if part.affirmed("below-grade") and not part.affirmed("above-grade"):
        return True
    if part.affirmed("above-grade") or part.negated("below-grade"):
        return False
    named = re.search(r"floor|flr|level|lvl|roof|penthouse|mezz", part.text, re.IGNORECASE)
    levels = [level for level in levels_in(part.text) if not re.fullmatch(r"P\d+", level)] if named else []
    return is_below_grade(levels[0]) if levels else None


def _room_label(device: Device) -> Claim[str] | None:
    """The room name that stands by the amplifier, where no other stands nearly as close."""
    near = sorted(
        (gap, paragraph.text, paragraph.box)
        for paragraph in device.sheet.text.paragraphs
        if (gap := paragraph.box.gap(device.box)) < ROOM_REACH_PT and len(paragraph.text.split()) <= 8
    )
    rooms = [each for each in near if Wording(each[1]).has("room-word", "fire-control-room")]
    if not rooms or (len(rooms) > 1 and rooms[1][0] < CLEARLY_NEAREST * rooms[0][0]):
        return None
    _, text, box = rooms[0]
    return Claim(text, device.sheet.cite(box, text))


def _rates_the_room(protection: Protection) -> bool:
    """A survivability level speaks of the pathway, and gives the room no rating."""
    return protection.of == "equipment" and protection.level is None
