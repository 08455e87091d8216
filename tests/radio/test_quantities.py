import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from plancheck.radio.language import parse_quantities


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("twelve (12) hours", [(12, "h")]),
        ("ninety-five percent", [(95, "%")]),
        ("one hundred and twenty minutes", [(120, "min")]),
        ("one and a half hours", [(1.5, "h")]),
        ("three point four", [(3.4, "")]),
        ("half a day", [(0.5, "day")]),
        ('1-1/4" and ¾ in.', [(1.25, "in"), (0.75, "in")]),
        ("10'-6\"", [(10.5, "ft")]),
        ("12,000 sq ft", [(12000, "sqft")]),
        ("2,5 A", [(2.5, "A")]),
        ("−95 dBm, –90 dBm, minus 85 dBm", [(-95, "dBm"), (-90, "dBm"), (-85, "dBm")]),
        ("BDA-1 in a 2-HR room", [(1, ""), (2, "h")]),
        ("#2 AWG, 1/0, #6 CU", [(2, "AWG"), (0, "AWG"), (6, "AWG")]),
        ("2OA, 12OV", [(20, "A"), (120, "V")]),
        ("700/800 MHz", [(700, "MHz"), (800, "MHz")]),
        ("Level 2 in the shaft", [(2, "")]),
        ("Type 1A", [(1, "")]),
        ("Gain (dB): 60", [(60, "dB")]),
    ],
)
def test_figures_and_units(text, expected):
    assert [(each.value, each.unit) for each in parse_quantities(text)] == expected


def test_ranges_share_the_last_unit():
    found = parse_quantities("154.0–154.8 and 155.3 to 156.2 MHz")
    assert [(each.value, each.high, each.unit) for each in found] == [
        (154, 154.8, "MHz"),
        (155.3, 156.2, "MHz"),
    ]


@pytest.mark.parametrize(
    ("text", "bound"),
    [
        ("not less than 12 h", "at-least"),
        ("12 HRS MIN.", "at-least"),
        ("shall not exceed 65 dB", "at-most"),
        ("≤ 65 dB", "at-most"),
        ("65 dB", "exact"),
    ],
)
def test_bounds(text, bound):
    assert parse_quantities(text)[0].bound == bound


def test_conversion():
    minutes, gain = parse_quantities("90 minutes, 12.15 dBi")
    assert (minutes.to("h").value, gain.to("dBd").value, gain.to("h")) == (1.5, 10, None)


PIECES = st.sampled_from(
    [*"0123456789 ./,-–'\"()#%:½", "one", "ſix", "hundred", "half", "dBm", "ft", "in", " to ", "MHz"]
)


@given(st.text() | st.lists(PIECES, max_size=30).map("".join))
def test_any_text_gives_finite_figures_inside_it(text):
    for quantity in parse_quantities(text):
        assert math.isfinite(quantity.value)
        assert 0 <= quantity.start < quantity.end <= len(text)
