"""The general checks, set up with plain phrases for trades that the vocabulary does not know."""

from dataclasses import replace

import pytest
from pydantic import ValidationError

from plancheck.checks.registry import all_checks
from plancheck.model.drawing_layout import DrawingLayout, View
from plancheck.model.geometry import Box
from plancheck.model.submittal import Submittal
from tests.noting import noted, table


def outcome(name, options, *notes):
    check = all_checks()[name]
    return check.run(noted(*notes), check.options.model_validate(options)).outcome


KEY_BOX = {
    "what": "a key box",
    "about": ["(key|knox) box"],
    "needs": [{"name": "its place", "any": ["main (entrance|entry)"]}],
}


@pytest.mark.parametrize(
    ("notes", "expected"),
    [
        (["Provide Knox boxes at the main entry."], "met"),
        (["Provide a key box. Mount it at the main entrance."], "met"),
        (["Provide a key box at the main entrence."], "met"),
        (["Provide a key box."], "missing"),
        (["Key box: TBD"], "silent"),
        (["Provide a key box at the main entry, if required."], "silent"),
        (["Provide a key box at the main entry.", "The key box is not required."], "broken"),
        (["Provide a key box at the main entry.", "No key box is needed at the dock."], "met"),
        (["Paint the door."], "silent"),
    ],
)
def test_required_note(notes, expected):
    assert outcome("required-note", KEY_BOX, *notes) == expected


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("Branch lines are CPVC.", "broken"),
        ("CPVC is not permitted.", "met"),
        ("CPVC shall not be substituted.", "met"),
        ("Use steel instead of CPVC.", "met"),
        ("Use CPVC where required.", "undecided"),
        ("Branch lines are steel.", "silent"),
    ],
)
def test_forbidden_term(note, expected):
    assert outcome("forbidden-term", {"what": "plastic pipe", "about": ["CPVC"]}, note) == expected


HEIGHT = {"what": "the height", "about": ["pull station"], "rivals": ["strobe"], "unit": "in"}


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("Mount pull stations at 48 inches and strobes at 80 inches.", "met"),
        ("Pull stations go by the door. Mount them at 3'-8\".", "met"),
        ("Mount pull stations at five feet.", "broken"),
        ("Pull stations: 36 to 48 in", "broken"),
        ("Mount strobes at 80 inches.", "silent"),
    ],
)
def test_quantity_limit(note, expected):
    assert outcome("quantity-limit", {**HEIGHT, "at_least": 42, "at_most": 48}, note) == expected


@pytest.mark.parametrize("limits", [{}, {"at_least": 2, "at_most": 1}, {"at_least": 1, "unit": "furlong"}])
def test_limits_that_make_no_sense_are_refused(limits):
    with pytest.raises(ValidationError):
        outcome("quantity-limit", {**HEIGHT, **limits})


@pytest.mark.parametrize(
    ("notes", "expected"),
    [
        (["Sign: THIS DOOR TO REMAIN UNLOCKED WHEN THE BUILDING IS OCCUPIED"], "met"),
        (["THIS DOOR TO REMAIN", "UNLOCKED WHEN", "BUILDING IS OCCUPIED"], "met"),
        (["Sign: THIS DOOR TO REMAIN LOCKED WHEN THE BUILDING IS OCCUPIED"], "broken"),
        (["Provide door signs."], "silent"),
    ],
)
def test_prescribed_wording(notes, expected):
    options = {"what": "the door sign", "text": "This door to remain unlocked when building is occupied."}
    assert outcome("prescribed-wording", options, *notes) == expected


def test_manual_review_points_at_the_notes():
    check = all_checks()["manual-review"]
    options = check.options(ask="Check the hydrant spacing.", about=("hydrant",))
    verdict = check.run(noted("Two new hydrants are shown."), options)
    assert (verdict.outcome, verdict.evidence[0].text) == ("undecided", "Two new hydrants are shown.")


@pytest.mark.parametrize(
    ("kind", "phrase", "expected"),
    [
        ("floor-plan", "surge-device", "silent"),
        ("riser", "surge-device", "met"),
        ("floor-plan", "SPD", "met"),
    ],
)
def test_initials_alone_on_a_floor_plan_may_name_a_room(kind, phrase, expected):
    drawing = DrawingLayout(views=(View("LEVEL 1", kind, Box(0, 0, 1000, 1000)),))
    submittal = Submittal((replace(noted("SPD").plans[0], drawing=drawing),))
    check = all_checks()["required-note"]
    options = check.options.model_validate({"what": "surge protection", "about": [phrase]})
    assert check.run(submittal, options).outcome == expected


@pytest.mark.parametrize(("count", "expected"), [("2", "met"), ("0", "silent"), ("", "undecided")])
def test_a_legend_entry_counts_only_with_a_quantity(count, expected):
    legend = table("SYMBOL LEGEND", ["DESCRIPTION", "QTY"], ["Key box", count])
    assert outcome("required-note", {"what": "a key box", "about": ["key box"]}, legend) == expected
