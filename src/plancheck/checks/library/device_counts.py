"""Counts of devices, checked between the legend, the schedules, the plans and the riser."""

from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, met, silent, undecided
from plancheck.layout.levels import in_order, level_phrase
from plancheck.layout.symbols.labels import same_tag
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import counted, listed, places, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.devices.device import NOUNS, Device, DeviceKind
from plancheck.radio.devices.sightings import sightings
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import Wording
from plancheck.radio.tallies import Tally, tallies

# Levels are compared only where at least this share of the tags are on the same level in both places.
LEVELS_AGREE = 0.6


@dataclass(frozen=True)
class Difference:
    found: str
    evidence: tuple[Evidence, ...]
    # Why the difference may lie in how the drawing was read.
    doubt: str = ""


@check("device-counts")
def device_counts(submittal: Submittal, options: Options) -> Verdict:
    """The legend, the schedules, the plans and the riser agree on the count of each kind of device.

    Places that do not show a kind at all are left out of its comparison. Indoor antennas are also compared
    level by level. A difference that could come from how the drawing was read goes to a person.
    """
    every = {kind: tallies(submittal, kind) for kind in NOUNS if kind != "other"}
    compared = {kind: found for kind, found in every.items() if len(found) > 1}
    differences = [each for kind, found in compared.items() for each in _differences(submittal, kind, found)]
    sure = [each for each in differences if not each.doubt]
    if sure:
        return broken(
            " ".join(each.found for each in sure), (place for each in sure for place in each.evidence)
        )
    if differences:
        found = " ".join(
            [*(each.found for each in differences), differences[0].doubt, "Count them on the sheets."]
        )
        return undecided(found, (place for each in differences for place in each.evidence))
    evidence = [place for found in compared.values() for tally in found for place in tally.evidence]
    if not compared:
        return silent(
            "Devices could be counted in no two of the legend, the schedules, the plans and the riser."
        )
    if unread := _unread(submittal, every["antenna"]):
        return undecided(
            f"No indoor antennas could be counted on the {unread}. Count them on the sheets.", evidence
        )
    wheres = listed(f"the {tally.where}" for found in compared.values() for tally in found)
    totals = listed(counted(found[0].total, NOUNS[kind]) for kind, found in compared.items())
    return met(sentence(f"{wheres} agree on {totals}"), evidence)


def _unread(submittal: Submittal, antennas: list[Tally]) -> str:
    """The drawings that the set has, but in which no antenna was found."""
    drawn = {"plans": submittal.views("floor-plan"), "riser": submittal.views("riser")}
    return listed(
        (where for where, views in drawn.items() if views and all(each.where != where for each in antennas)),
        "or",
    )


def _differences(submittal: Submittal, kind: DeviceKind, found: list[Tally]) -> Iterator[Difference]:
    drawn = [tally for tally in found if tally.devices]
    tag_words, tag_evidence = _tags_that_differ(*drawn) if len(drawn) == 2 else ("", [])
    if len({tally.total for tally in found}) > 1:
        counts = [
            f"{_shows(tally)} {counted(tally.total, NOUNS[kind]) if tally is found[0] else tally.total}"
            for tally in found
        ]
        words = " ".join([sentence(listed(counts)), tag_words or _levels_that_differ(found)]).strip()
        evidence = [*tag_evidence, *(place for tally in found for place in tally.evidence)]
        yield Difference(words, tuple(evidence), _doubt(submittal, found))
    elif kind == "antenna" and _levels_are_sure(drawn) and (words := _levels_that_differ(found)):
        evidence = [*tag_evidence, *(place for tally in found if tally.by_level for place in tally.evidence)]
        doubt = _doubt(submittal, found)
        yield Difference(
            f"Indoor antennas differ by level. {words} {tag_words}".strip(), tuple(evidence), doubt
        )


def _shows(tally: Tally) -> str:
    if tally.where == "plans":
        return "the plans show"
    return f"the {tally.where} on {places(tally.evidence)} {'shows' if tally.devices else 'counts'}"


def _tags_that_differ(plans: Tally, riser: Tally) -> tuple[str, list[Evidence]]:
    if not plans.tags.keys() & riser.tags.keys():
        return "", []
    words, evidence = [], []
    for one, other in ((riser, plans), (plans, riser)):
        only = [device for tag, device in one.tags.items() if tag not in other.tags]
        if only and all(device.tag for device in other.devices):
            names = listed(_with_level(device) for device in only)
            verb = "is" if len(only) == 1 else "are"
            words.append(f"{names} {verb} on the {one.where} but not on the {other.where}.")
            evidence += [device.evidence for device in only]
    return " ".join(words), evidence


def _with_level(device: Device) -> str:
    return f"{device.tag} ({level_phrase(device.levels[0])})" if len(device.levels) == 1 else device.tag


def _levels_that_differ(found: list[Tally]) -> str:
    known = [tally for tally in found if tally.by_level]
    levels = in_order(level for tally in known for level in tally.by_level)
    if len(known) < 2 or not set.intersection(*(set(tally.by_level) for tally in known)):
        return ""
    return " ".join(
        sentence(
            f"{level_phrase(level)} has "
            + listed(f"{tally.by_level.get(level, 0)} on the {tally.where}" for tally in known)
        )
        for level in levels
        if len({tally.by_level.get(level, 0) for tally in known}) > 1
    )


def _levels_are_sure(drawn: list[Tally]) -> bool:
    """Whether the plans and the riser name the same levels, and put most tags on the same one."""
    if len(drawn) < 2:
        return True
    plans, riser = drawn
    shared = plans.tags.keys() & riser.tags.keys()
    alike = sum(plans.tags[tag].levels == riser.tags[tag].levels for tag in shared)
    return plans.by_level.keys() == riser.by_level.keys() and alike >= LEVELS_AGREE * len(shared)


def _doubt(submittal: Submittal, found: list[Tally]) -> str:
    """A count that two kinds of evidence do not bear out, or that may be short through our reading."""
    most = max(tally.total for tally in found)
    for tally in (tally for tally in found if not tally.devices and tally.total == most):
        if any(has(place.text, "spare|future|attic stock") for place in tally.evidence):
            return f"The count in the {tally.where} may take in spares or future devices."
    for tally in (tally for tally in found if tally.devices):
        if not all(device.certain for device in tally.devices):
            return f"Some on the {tally.where} could not be told for certain from other things drawn there."
        if tally.total < most and (why := _may_be_short(submittal, tally, found)):
            return why
    return ""


def _may_be_short(submittal: Submittal, tally: Tally, found: list[Tally]) -> str:
    if any(problem.lost for problem in submittal.problems):
        return "Part of the submittal could not be read."
    kind = tally.devices[0].kind
    wanted = {tag for other in found for tag in other.tags} - tally.tags.keys()
    for scene, drawn in sightings(submittal).items():
        if (scene.view.kind == "riser") != (tally.where == "riser") or scene.view.kind == "site-plan":
            continue
        if scene.sheet.sheet.scanned:
            return f"{sentence(places([scene.sheet.cite()]))[:-1]} is a scan."
        if any(tag.leads and same_tag(tag.text) in wanted for tag in scene.tags):
            return f"A tag on {places([scene.sheet.cite()])} could not be tied to a symbol."
        titles = [
            scene.view.title,
            *(device.label for device in drawn if device.kind == kind and device.repeats == 1),
        ]
        if all(len(device.levels) < 2 for device in tally.devices) and Wording("; ".join(titles)).has(
            "typical"
        ):
            return f"What is drawn as typical on {places([scene.sheet.cite()])} may stand for more."
    return ""
