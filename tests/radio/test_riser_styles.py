"""One invented system, in the riser styles of several offices."""

from collections import Counter
from dataclasses import replace

import pytest

from plancheck.model.drawing_layout import DrawingLayout
from plancheck.model.submittal import Submittal
from plancheck.radio.riser import risers
from tests.drafting import Draft, finding, read
from tests.systems import Office, floor_plan, legend_sheet

OFFICE = Office()
FLOORS = {1: 1100, 2: 850, 3: 600}
THREE_A_LEVEL = {"1": 3, "2": 3, "3": 3}
GRAY = (0.6, 0.6, 0.6)


def box(draft, x, y, *words):
    draft.rect(x - 55, y - 16, x + 55, y + 16, fill=(1, 1, 1))
    for number, line in enumerate(words):
        draft.text(x - 50, y + 8 - 5 * len(words) + 10 * number, line, 8)


def by_symbol(draft, kind, x, y, tag):
    OFFICE.symbol(draft, kind, x, y)
    draft.text(x + 14, y - 12, tag, 8)


def by_name(draft, kind, x, y, tag):
    box(draft, x, y, {"antenna": "OMNI ANTENNA", "splitter": "3-WAY SPLITTER", "amplifier": "BDA"}[kind])


def by_name_and_tag(draft, kind, x, y, tag):
    box(draft, x, y, kind.upper(), tag)


def by_tag(draft, kind, x, y, tag):
    draft.circle(x, y, 8, fill=(1, 1, 1)).text(x + 12, y - 10, tag, 8)


def tree(draft, put):
    draft.line((500, 1000), (650, 1000), (650, 500))
    for level, floor in FLOORS.items():
        draft.line((650, floor - 100), (800, floor - 100))
        for number, y in enumerate((floor - 160, floor - 100, floor - 40), 1):
            draft.line((800, floor - 100), (900, floor - 100), (900, y), (1100, y))
            put(draft, "antenna", 1100, y, f"ANT-{level}-{number}")
        put(draft, "splitter", 800, floor - 100, f"SP-{level}")
    put(draft, "amplifier", 500, 1000, "BDA-1")
    return draft


def section(draft):
    draft.rect(400, 350, 1300, 1100, color=GRAY)
    for level, floor in FLOORS.items():
        draft.rect(400, floor, 1300, floor + 10, color=GRAY, fill=GRAY)
        draft.line((1310, floor), (1450, floor), dashes="[8 3] 0").circle(1455, floor, 5)
        draft.text(1370, floor - 5, f"LEVEL {level}", 12).text(1370, floor + 14, f"EL. {12 * level}'-0\"", 9)


def side_labels(draft):
    for level, floor in FLOORS.items():
        draft.line((300, floor), (1300, floor), color=GRAY)
        draft.text(320, floor - 90, f"LEVEL {level}", 14, rotate=90)


def brackets(draft):
    for level, floor in FLOORS.items():
        draft.line((1220, floor - 200), (1235, floor - 200), (1235, floor - 10), (1220, floor - 10))
        draft.text(1245, floor - 100, f"LEVEL {level}", 14)


def frames(draft):
    for level, floor in FLOORS.items():
        draft.rect(400, floor - 230, 1300, floor, dashes="[6 3] 0")
        draft.text(410, floor - 210, f"{('1ST', '2ND', '3RD')[level - 1]} FLOOR", 12)


def sheet(caption=True):
    draft = Draft("R-201", "RISER DIAGRAM AND CALCULATIONS")
    return draft.caption(400, 1180, "RISER DIAGRAM", "NOT TO SCALE") if caption else draft


def with_calculations(draft):
    draft.notes("THE BDA DRAWS 3 A.", "ANT-1-1 IS THE WORST CASE.", x=1600, y=900, heading="NOTES")
    rows = ("DEVICE", "GAIN", "LEVEL"), ("BDA-1", "80 dB", "20 dBm"), ("ANT-1-1", "2 dBi", "5 dBm")
    return draft.table("LINK BUDGET", *rows, x=1600, y=400)


def antennas(*drafts):
    (riser,) = risers(read(*drafts))
    counts = Counter()
    for device in riser.devices:
        if device.kind == "antenna":
            counts.update(dict.fromkeys(device.levels or ("",), device.repeats))
    assert riser.unfed == []
    return counts


@pytest.mark.parametrize("levels", [section, side_labels, brackets, frames])
@pytest.mark.parametrize("put", [by_symbol, by_name, by_name_and_tag, by_tag])
def test_levels_and_devices_in_any_style(levels, put):
    draft = sheet()
    levels(draft)
    assert antennas(legend_sheet(OFFICE), tree(draft, put)) == THREE_A_LEVEL


@pytest.mark.parametrize("caption", [True, False])
@pytest.mark.parametrize("put", [by_symbol, by_name])
def test_a_riser_beside_calculations(caption, put):
    draft = with_calculations(sheet(caption))
    section(draft)
    assert antennas(legend_sheet(OFFICE), tree(draft, put)) == THREE_A_LEVEL


def test_an_uncaptioned_riser_beside_a_captioned_detail():
    draft = with_calculations(sheet(caption=False)).rect(1600, 1100, 1900, 1300)
    side_labels(draft.caption(1600, 1350, "FIRESTOP DETAIL", "NOT TO SCALE"))
    assert antennas(legend_sheet(OFFICE), tree(draft, by_symbol)) == THREE_A_LEVEL


def test_levels_as_columns():
    draft = sheet().line((450, 1000), (1300, 1000))
    by_tag(draft, "amplifier", 450, 1000, "BDA-1")
    for level in FLOORS:
        x = 400 + 300 * level
        draft.text(x - 30, 560, f"LEVEL {level}", 14).line((x, 1000), (x, 850))
        for number in (1, 2, 3):
            draft.line((x, 850), (x + 90 * (number - 2), 650))
            by_tag(draft, "antenna", x + 90 * (number - 2), 650, f"ANT-{level}-{number}")
        by_tag(draft, "splitter", x, 850, f"SP-{level}")
    assert antennas(draft) == THREE_A_LEVEL


@pytest.mark.parametrize(
    "words",
    [
        ("OMNI ANTENNA", "TYP. OF 3"),
        ("ANTENNA (3 TYP.)",),
        ("3 x OMNI ANTENNA",),
        ("OMNI ANTENNA x3",),
        ("ANTENNAS (3)",),
        ("3 OMNI ANTENNAS",),
        ("ANTENNA", "(3 PLACES)"),
        ("ANTENNAS", "ANT-1 THRU ANT-3"),
    ],
)
def test_a_fiber_system_with_groups_of_antennas(words):
    draft = sheet().line((500, 1000), (650, 1000), (650, 500))
    side_labels(draft)
    box(draft, 500, 1000, "FIBER MASTER UNIT")
    for floor in FLOORS.values():
        draft.line((650, floor - 100), (1100, floor - 100))
        box(draft, 800, floor - 100, "REMOTE UNIT")
        box(draft, 1100, floor - 100, *words)
    assert antennas(draft) == THREE_A_LEVEL
    plans = [floor_plan(OFFICE, level) for level in FLOORS]
    result = finding("southern-nevada", "device-counts", legend_sheet(OFFICE, 9), *plans, draft)
    assert "antenna" not in result.found or result.status == "pass"


def antenna_groups(*levels):
    draft = sheet().line((500, 1000), (650, 1000), (650, 750))
    box(draft, 500, 1000, "BDA")
    for floor, name in zip((1100, 850), levels, strict=True):
        draft.line((300, floor), (1300, floor), color=GRAY).text(300, floor - 6, name, 14)
        draft.line((650, floor - 100), (1100, floor - 100))
        box(draft, 1100, floor - 100, "OMNI ANTENNA", "(TYP. OF 3)")
    return draft


@pytest.mark.parametrize(
    "names",
    [
        ("LEVEL 1", "LEVELS 2-3 (TYPICAL)"),
        ("FIRST FLOOR", "2ND & 3RD FLOORS"),
        ("L1", "L2-L3"),
        ("FLR 01", "FLRS 02 THRU 03"),
    ],
)
def test_a_typical_level(names):
    assert antennas(antenna_groups(*names)) == THREE_A_LEVEL


def test_a_quantity_beside_each_drawn_symbol_is_not_multiplied():
    draft = tree(sheet(), by_symbol).text(1114, 451, "(TYP. OF 9)", 8)
    side_labels(draft)
    assert antennas(legend_sheet(OFFICE), draft) == THREE_A_LEVEL


def test_a_quantity_for_one_level_is_not_multiplied():
    draft = tree(sheet(), by_symbol).text(1114, 451, "(TYP. OF 3)", 8)
    side_labels(draft)
    assert antennas(legend_sheet(OFFICE), draft) == THREE_A_LEVEL


@pytest.mark.parametrize("put", [by_symbol, by_name, by_tag])
def test_storeys_as_stacked_boxes(put):
    draft = sheet()
    for level, floor in FLOORS.items():
        draft.rect(400, floor - 250, 1300, floor).text(320, floor - 120, f"LEVEL {level}", 14)
    assert antennas(legend_sheet(OFFICE), tree(draft, put)) == THREE_A_LEVEL


def test_names_beside_plain_shapes():
    def beside(draft, kind, x, y, tag):
        draft.circle(x, y, 8, fill=(1, 1, 1)).text(x + 12, y - 10, kind.upper(), 8)

    draft = tree(sheet(), beside)
    side_labels(draft)
    assert antennas(draft) == THREE_A_LEVEL


def test_names_in_boxes_of_loose_lines():
    def loose(draft, kind, x, y, tag):
        draft.rect(x - 55, y - 16, x + 55, y + 16, color=None, fill=(1, 1, 1)).text(
            x - 40, y, kind.upper(), 8
        )
        for side in (-1, 1):
            draft.line((x - 55, y + 16 * side), (x + 55, y + 16 * side))
        for side in (-1, 1):
            draft.line((x + 55 * side, y - 16), (x + 55 * side, y + 16))

    draft = tree(sheet(), loose)
    side_labels(draft)
    assert antennas(draft) == THREE_A_LEVEL


def test_a_name_on_two_lines_is_one_device():
    def wrapped(draft, kind, x, y, tag):
        names = {"antenna": "INDOOR ANTENNA", "splitter": "POWER DIVIDER", "amplifier": "SIGNAL BOOSTER"}
        box(draft, x, y, *names[kind].split())

    draft = tree(sheet(), wrapped).line((500, 984), (500, 300))
    box(draft, 500, 300, "DONOR", "ANTENNA")
    side_labels(draft)
    assert antennas(draft) == THREE_A_LEVEL
    kinds = Counter(device.kind for device in risers(read(draft))[0].devices)
    assert kinds == {"antenna": 9, "splitter": 3, "amplifier": 1, "donor-antenna": 1}


def test_a_riser_that_was_given_no_view():
    submittal = read(legend_sheet(OFFICE), tree(with_calculations(sheet(caption=False)), by_symbol))
    legend, drawn = submittal.plans
    (riser,) = risers(Submittal((legend, replace(drawn, drawing=DrawingLayout())), (), (), ()))
    assert Counter(device.kind for device in riser.devices) == {"antenna": 9, "splitter": 3, "amplifier": 1}


@pytest.mark.parametrize("words", [("(3) OMNI ANTENNAS", "LEVEL {}"), ("LEVEL {} ANTENNAS (3)",)])
def test_boxes_that_name_their_own_level(words):
    draft = sheet().line((500, 1000), (650, 1000), (650, 500))
    box(draft, 500, 1000, "BDA")
    for level, floor in FLOORS.items():
        draft.line((650, floor - 100), (1100, floor - 100))
        box(draft, 1100, floor - 100, *(each.format(level) for each in words))
    assert antennas(draft) == THREE_A_LEVEL
