"""Which north arrow serves which plan, what small lettering is exempt, and how scales are spelt."""

import pytest

from plancheck.layout.drawing.scales import stated_ratios
from tests.drafting import Draft, finding, read


@pytest.mark.parametrize(
    ("words", "ratios"),
    [
        ("1/8\"=1'", [96]),
        ("1 : 100 @ A1", [100]),
        ("M 1:50", [50]),
        ("Maßstab 1:200", [200]),
        ("1 inch = 20 ft.", [240]),
        ("ROOM 1:50", []),
        ("RAMP 6 M 1:12", []),
    ],
)
def test_scale_spellings(words, ratios):
    assert stated_ratios(words) == ratios


def two_plans(first):
    draft = Draft("A-1", "PLANS")
    for top, title in ((100, first), (950, "ROOF PLAN")):
        draft.rect(200, top, 1400, top + 500)
        for x in range(300, 1400, 100):
            draft.line((x, top), (x, top + 500))
        draft.caption(200, top + 560, title)
    draft.line((600, 690), (612, 645), (624, 690), (612, 680), (600, 690))
    draft.text(607, 640, "N", 14)
    return draft


@pytest.mark.parametrize(("first", "status"), [("SITE PLAN", "fail"), ("FIRST FLOOR PLAN", "pass")])
def test_a_site_plans_arrow_does_not_orient_a_roof_plan(first, status):
    assert finding("drawing-basics", "north-arrow", two_plans(first)).status == status


def stamped(heading):
    draft = Draft()
    draft.rect(900, 900, 1150, 980)
    draft.text(910, 925, heading, 12)
    draft.text(910, 950, "Subject to field inspection and to the adopted codes", 4)
    return draft


@pytest.mark.parametrize(("heading", "status"), [("APPROVED AS NOTED", "pass"), ("NOTES", "fail")])
def test_an_approval_stamp_may_have_fine_print(heading, status):
    assert finding("drawing-basics", "font-size", stamped(heading)).status == status


def test_an_approval_stamp_is_no_seal():
    marks = read(stamped("APPROVED AS NOTED")).plans[0].drawing.marks
    assert [mark.kind for mark in marks] == ["approval-stamp"]


@pytest.mark.parametrize(
    ("size", "ringed", "status"), [(4, True, "pass"), (0.6, False, "pass"), (4, False, "fail")]
)
def test_specks_and_letters_in_symbols_are_exempt(size, ringed, status):
    draft = Draft()
    for x in range(300, 900, 60):
        draft.text(x - 3, 501.5, "SD", size)
        if ringed:
            draft.circle(x, 500, 6)
    assert finding("drawing-basics", "font-size", draft).status == status
