"""Other ways in which offices draw legends, plans and risers."""

import io
from collections import Counter

import pytest
from PIL import Image

from plancheck.radio.devices import devices
from plancheck.radio.riser import risers
from tests.drafting import Draft, finding, read
from tests.systems import NAMES, PLAIN, Office, floor_plan, legend_sheet, riser, system

OFFICE = Office()
NEVADA = "southern-nevada"
FIRST_FLOOR = {"antenna": 3, "splitter": 1, "coupler": 1, "amplifier": 1, "battery": 1, "annunciator": 1}


def kinds(*drafts):
    return Counter(device.kind for device in devices(read(*drafts)))


def small_legend(draft, x, y):
    draft.text(x, y, "SYMBOLS", 12, fontname="hebo")
    for number, (kind, name) in enumerate(NAMES.items(), 1):
        OFFICE.symbol(draft, kind, x + 15, y + 26 * number)
        draft.text(x + 45, y + 26 * number + 3, name, 9)
    return draft


def test_a_legend_on_the_plan_adds_nothing():
    assert kinds(small_legend(floor_plan(OFFICE.but(tag=""), 1), 1720, 320)) == FIRST_FLOOR


def test_a_legend_in_one_row():
    draft = floor_plan(OFFICE.but(tag=""), 1).text(300, 1200, "LEGEND", 12, fontname="hebo")
    for number, (kind, name) in enumerate(NAMES.items()):
        OFFICE.symbol(draft, kind, 315 + 180 * number, 1230)
        draft.text(345 + 180 * number, 1233, name, 9)
    assert kinds(draft) == FIRST_FLOOR


def test_a_shaded_legend_with_its_symbols_last():
    draft = Draft("R-002", "SCHEDULES").text(200, 110, "DEVICE LEGEND", 13, fontname="hebo")
    for number, (kind, name) in enumerate([("", "DESCRIPTION"), *NAMES.items()]):
        y = 120 + 30 * number
        draft.rect(200, y, 520, y + 30, color=None, fill=(0.88,) * 3 if number % 2 == 0 else (1, 1, 1))
        draft.text(206, y + 19, name).text(380, y + 19, "1" if kind else "QTY")
        if kind:
            OFFICE.symbol(draft, kind, 472, y + 15)
        else:
            draft.text(450, y + 19, "SYMBOL")
    assert kinds(draft, floor_plan(OFFICE.but(tag=""), 1)) == FIRST_FLOOR


def test_symbols_that_are_pictures_are_counted_by_their_tags():
    icon = io.BytesIO()
    Image.new("RGB", (16, 16), "red").save(icon, "PNG")
    draft = (
        Draft("R-101", "LEVEL 1 FLOOR PLAN").rect(300, 300, 1200, 800).caption(300, 860, "LEVEL 1 FLOOR PLAN")
    )
    draft.line((400, 500), (1000, 500), color=(0, 0, 1))
    for x, tag in ((400, "ANT1"), (700, "SPT1"), (1000, "ANT2")):
        draft.page.insert_image((x - 9, 491, x + 9, 509), stream=icon.getvalue())
        draft.text(x - 10, 522, tag, 8)
    assert kinds(draft) == {"antenna": 2, "splitter": 1}
    assert finding("beverly-hills", "cable-routing", draft).status == "pass"


def test_a_schedule_beside_a_bare_legend_gives_its_parts():
    rows = [(name, "EXAMPLE RF", f"EX-{len(name)}0", "WALL", "1") for name in NAMES.values()]
    draft = small_legend(Draft(), 200, 200).table("EQUIPMENT", ("ITEM", "MFR", "MODEL", "MTG", "QTY"), *rows)
    assert finding(NEVADA, "symbol-legend", draft).status == "pass"
    assert finding(NEVADA, "symbol-legend", small_legend(Draft(), 200, 200)).status == "fail"


@pytest.mark.parametrize(("second", "status"), [("3", "pass"), ("4", "fail")])
def test_a_schedule_by_level(second, status):
    rows = ("LEVEL", "ANTENNAS", "SPLITTERS"), ("1", "3", "1"), ("2", second, "1")
    schedule = Draft().table("DEVICES PER FLOOR", *rows)
    result = finding(NEVADA, "device-counts", schedule, floor_plan(OFFICE, 1), floor_plan(OFFICE, 2))
    assert result.status == status, result.found
    assert ("Level 2 has 4" in result.found) == (status == "fail")


@pytest.mark.parametrize(("key", "status"), [("C1", "pass"), ("", "fail")])
def test_cables_keyed_to_the_legend(key, status):
    legend = legend_sheet(OFFICE).table(
        "CABLE TYPES",
        ("TAG", "CABLE", "CONDUIT"),
        ("C1", "LMR-400", '1"'),
        ("C2", "14 AWG THHN", '3/4"'),
        x=1200,
    )
    assert finding(NEVADA, "cable-routing", legend, floor_plan(OFFICE, 1, callout=key)).status == status


def schematic(antennas_label):
    """From left to right, with a row for each level and no level lines."""
    draft = Draft("R-201", "SYSTEM ONE-LINE").caption(300, 900, "SYSTEM ONE-LINE DIAGRAM", "NOT TO SCALE")
    draft.rect(300, 680, 420, 720).text(310, 704, "SIGNAL BOOSTER", 9).line(
        (420, 700), (600, 700), (600, 500)
    )
    for y, level, label in ((700, "LEVEL 1", "(3) OMNI ANTENNAS"), (500, "LEVELS 2-4", antennas_label)):
        draft.line((600, y), (800, y)).rect(800, y - 20, 920, y + 20).text(808, y + 4, label, 9)
        draft.text(1000, y + 4, level, 14)
    return draft


def test_a_schematic_that_states_quantities():
    (riser,) = risers(read(schematic("ANTENNA (TYP. OF 2)")))
    assert {each.levels: each.count for each in riser.devices if each.kind == "antenna"} == {
        ("1",): 3,
        ("2", "3", "4"): 6,
    }
    assert riser.unfed == []


def test_a_riser_that_does_not_count_its_antennas_fails_no_count():
    plans = floor_plan(OFFICE, 1), floor_plan(OFFICE, 2, title="TYPICAL FLOOR PLAN - LEVELS 2-4")
    assert finding(NEVADA, "device-counts", *plans, schematic("DAS ANTENNAS")).status == "review"


def test_another_trades_tags_are_no_radio_devices():
    draft = Draft("E-101", "LEVEL 1 FLOOR PLAN").rect(300, 300, 1200, 800).line((405, 500), (695, 500))
    draft.circle(400, 500, 5).text(390, 520, "SP-1", 8).circle(700, 500, 5).text(690, 520, "A-2", 8)
    assert kinds(draft.caption(300, 860, "LEVEL 1 FLOOR PLAN")) == {}


def fanned_riser(floor_lines):
    """Each level's antennas fan out far above its name, and its floor line is short."""
    draft = Draft("R-201", "RISER DIAGRAM").caption(300, 1250, "RISER DIAGRAM", "NOT TO SCALE")
    OFFICE.symbol(draft, "amplifier", 320, 1050)
    draft.line((334, 1050), (900, 1050)).line((900, 1130), (900, 550))
    for level, floor in ((1, 1200), (2, 850)):
        draft.text(1500, floor - 5, f"LEVEL {level}", 14)
        if floor_lines:
            draft.line((950, floor), (1570, floor), color=(0.7, 0.7, 0.7))
        for number, y in enumerate((floor - 300, floor - 200, floor - 70), 1):
            OFFICE.symbol(draft, "antenna", 1300, y)
            draft.line((900, y), (1300, y)).text(1285, y - 14, f"ANT-{level}.0{number}", 8)
            draft.text(1325, y - 24, "+3 dBm", 8)
    return draft


@pytest.mark.parametrize("floor_lines", [True, False])
def test_levels_differ_only_where_the_riser_marks_them_off(floor_lines):
    drafts = legend_sheet(OFFICE), floor_plan(OFFICE, 1), floor_plan(OFFICE, 2), fanned_riser(floor_lines)
    assert finding(NEVADA, "device-counts", *drafts).status == "pass"


def test_short_floor_lines_give_levels_and_figures_go_with_the_tag():
    (riser,) = risers(read(legend_sheet(OFFICE), fanned_riser(floor_lines=True)))
    antennas = [each for each in riser.devices if each.kind == "antenna"]
    assert [(each.level, each.level_guessed) for each in antennas] == [("2", False)] * 3 + [("1", False)] * 3
    assert all("+3 dBm" in each.label for each in antennas)


def test_an_enclosure_type_is_no_quantity():
    (riser,) = risers(read(schematic("ANTENNA, NEMA TYPE 4")))
    assert {each.repeats for each in riser.devices if each.level == "2"} == {1}


@pytest.mark.parametrize("columns", [1, 2, 4, 7])
@pytest.mark.parametrize("side", ["left", "right", "above"])
def test_a_loose_legend_in_any_arrangement(side, columns):
    draft = Draft("R-002", "SYMBOLS AND NOTES").text(200, 200, "LEGEND", 12, fontname="hebo")
    for number, (kind, name) in enumerate(NAMES.items()):
        row, column = divmod(number, columns)
        x, y = 200 + 190 * column, 230 + 55 * row
        OFFICE.symbol(draft, kind, x + {"left": 15, "right": 125, "above": 40}[side], y)
        offsets = {"left": (45, 3), "right": (0, 3), "above": (40 - 2.7 * len(name), 24)}[side]
        draft.text(x + offsets[0], y + offsets[1], name, 9)
    assert kinds(draft, floor_plan(OFFICE.but(tag=""), 1)) == FIRST_FLOOR


def test_letters_beside_a_symbol_choose_its_entry():
    rows = [("", "INDOOR ANTENNA", ""), ("", "WEATHERPROOF ANTENNA", "WP"), ("", "POWER DIVIDER", "")]
    legend = Draft("R-002", "SCHEDULES")
    legend.table("LEGEND", ("SYMBOL", "DESCRIPTION", "MARK"), *rows, x=200, y=120)
    for number, kind in enumerate(("antenna", "antenna", "splitter")):
        OFFICE.symbol(legend, kind, 220, 156 + 24 * number)
    plan = floor_plan(OFFICE.but(tag=""), 2).text(1012, 765, "WP", 7)
    found = Counter(each.description for each in devices(read(legend, plan)) if each.kind == "antenna")
    assert found == {"INDOOR ANTENNA": 2, "WEATHERPROOF ANTENNA": 1}


def test_walls_that_run_past_the_devices_are_not_cables():
    plan = floor_plan(OFFICE, 2, cables=False).line((306, 641), (1694, 641))
    for x in (800, 1000, 1500):
        plan.line((x - 2, 306), (x - 2, 628)).line((x + 2, 306), (x + 2, 628))
    assert finding("beverly-hills", "cable-routing", legend_sheet(OFFICE), plan).status == "fail"


def test_a_battery_unit_left_off_the_riser():
    result = finding(NEVADA, "riser-diagram", *system(OFFICE, riser=riser(OFFICE, beside=["annunciator"])))
    assert result.status == "fail"
    named = riser(OFFICE, beside=["annunciator"]).text(320, 1160, "WITH INTEGRAL BATTERY", 8)
    assert finding(NEVADA, "riser-diagram", *system(OFFICE, riser=named)).status == "pass"


@pytest.mark.parametrize("pen", [{"color": (0.1, 0.3, 0.5)}, {"width": 0.2}])
def test_a_look_alike_in_the_backgrounds_pen_is_no_device(pen):
    office = OFFICE.but(symbols=PLAIN)
    roof = Draft("R-110", "ROOF PLAN").rect(300, 300, 1200, 800).caption(300, 860, "ROOF PLAN")
    roof.circle(600, 500, 7, **pen).line((607, 500), (900, 500), **pen)
    drafts = legend_sheet(office), floor_plan(office, 1)
    assert kinds(*drafts, roof) == FIRST_FLOOR


@pytest.mark.parametrize(("number", "size"), [("160", 8), ("", 13)])
def test_a_room_named_like_a_device_is_none(number, size):
    plan = floor_plan(OFFICE, 1).text(1400, 400, "SPD", size).text(1400, 410, number, 8)
    assert kinds(legend_sheet(OFFICE), plan) == FIRST_FLOOR
