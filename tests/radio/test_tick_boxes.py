import pytest
from hypothesis import given
from hypothesis import strategies as st

from plancheck.radio.language.tick_boxes import ticked_only
from tests.drafting import finding, notes


def form(ticked, mark):
    draft = notes("ALL CABLE IN EMT.")
    for left, label in ((900, "IN CONDUIT"), (1200, "OPEN WIRING")):
        is_ticked = label == ticked
        draft.rect(left, 200, left + 12, 212, fill=(0, 0, 0) if is_ticked and mark == "fill" else None)
        draft.text(left + 20, 211, label, 12)
        if is_ticked and mark == "stroke":
            draft.line((left + 2, 206), (left + 5, 210), (left + 13, 197))
    return draft


@pytest.mark.parametrize("mark", ["fill", "stroke"])
@pytest.mark.parametrize(("ticked", "status"), [("IN CONDUIT", "pass"), ("OPEN WIRING", "fail")])
def test_only_the_option_in_a_ticked_box_counts(ticked, status, mark):
    assert finding("southern-nevada", "cable-raceway", form(ticked, mark)).status == status


def test_a_lone_empty_box_is_a_bullet():
    assert ticked_only("□ ALL CABLE IN EMT", among_ticks=False) == "□ ALL CABLE IN EMT"


@given(st.text("☐☒[]()xA :;"), st.booleans())
def test_no_empty_box_is_left_among_ticks(text, among_ticks):
    assert "☐" not in ticked_only(text, among_ticks) or not among_ticks
