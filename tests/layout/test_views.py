import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from plancheck.layout.drawing import find_drawing_layout
from plancheck.layout.drawing.scales import stated_ratios
from plancheck.layout.drawing.view_kinds import view_kind
from plancheck.layout.levels import in_order, is_below_grade, levels_in
from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import Sheet, TextLine
from plancheck.model.text_layout import TextLayout, TitleBlock
from tests.drafting import Draft, read
from tests.plans import EIGHTH, building

LEVELS = {
    "SECOND FLOOR PLAN": "2",
    "LEVEL 02 - AREA B": "2",
    "L2 DAS PLAN": "2",
    "PARKING LEVEL P1": "P1",
    "PARKING LEVEL 3": "3",
    "LEVELS 3-5 (TYP.)": "3 4 5",
    "LEVELS 2, 4 & 6 THRU 7": "2 4 6 7",
    "3RD-5TH FLOORS": "3 4 5",
    "Twenty-first floor": "21",
    "LEVEL TWO": "2",
    "FLOOR PLAN - 1ST": "1",
    "GROUND FLOOR": "1",
    "BASEMENT LEVEL 2": "B2",
    "LEVEL -1": "B1",
    "LOWER LEVEL PLAN": "B1",
    "SUB-BASEMENT": "B2",
    "LEVELS B1-2": "B2 B1",
    "LEVEL 1 MEZZANINE": "MEZZANINE",
    "LEVEL 4 AND ROOF": "4 ROOF",
    "LEVEL 1 - 700 MHZ": "1",
    "LEVEL 2 - 20 CELL GRID": "2",
    'LEVEL 2 - 1/8" PLAN': "2",
    "PATHWAY SURVIVABILITY LEVEL 2": "",
    "SHEET L-100": "",
}
SCALES = {
    'SCALE: 3/32" = 1\'-0"': [128],
    "1/8”=1’–0”": [96],
    "1-1/2\" = 1'": [8],
    "SCALE: 1½″ = 1′-0″": [8],
    "Scale 1/4 in. = 1 ft": [48],
    "SCALE: 1 INCH = 1,000 FEET": [12000],
    "1\"=20'": [240],
    "SCALE 1 : 500": [500],
    "SCALE 1:100 @ A1, 1:200 @ A3": [100],
    "SCALE: 1 cm = 2 m": [200],
    '1/8" SCALE': [96],
    "N.T.S.": [None],
    "SCALE: NONE": [None],
    "SCALE: AS NOTED": [],
    "RAMP SLOPE 1:12": [],
    'SLOPE 1/4" = 1\'-0"': [],
    "PROVIDE 1:4 SPLITTER": [],
    "DO NOT SCALE DRAWINGS": [],
}
KINDS = {
    "floor-plan": [
        "3RD FLOOR ERRCS LAYOUT",
        "LEVEL 2 - SECTION A PLAN",
        "TERMINAL 2 LEVEL 1 PLAN",
        "PARKING LEVEL P1",
    ],
    "roof-plan": ["ROOF PLAN - DONOR ANTENNA MOUNTING", "ROOFTOP LAYOUT"],
    "site-plan": ["OVERALL SITE PLAN", "PLOT PLAN", "AERIAL SITE PLAN"],
    "heat-map": ["LEVEL 1 RF PROPAGATION", "LEVEL 2 COVERAGE - 800 MHZ", "L3 DOWNLINK RSSI"],
    "grid-map": ["LEVEL 1 ACCEPTANCE TEST GRID"],
    "riser": ["ONE-LINE DIAGRAM", "RISER DETAIL", "SYSTEM SCHEMATIC"],
    "detail": ["ROOF PENETRATION", "TYP. ANTENNA MOUNT", "FLOOR SLEEVE"],
    "line-of-sight": ["LOS - 700 MHZ", "DONOR PATH PROFILE"],
    "other": ["LOS ALAMOS"],
}


@pytest.mark.parametrize("title", LEVELS)
def test_levels(title):
    assert " ".join(levels_in(title)) == LEVELS[title]


def test_levels_sort_from_the_lowest():
    assert in_order(["ROOF", "10", "2", "MEZZANINE", "B1", "1", "B2"]) == (
        "B2",
        "B1",
        "1",
        "MEZZANINE",
        "2",
        "10",
        "ROOF",
    )
    assert is_below_grade("B1") and not is_below_grade("1")


@pytest.mark.parametrize("text", SCALES)
def test_scale_spellings(text):
    assert stated_ratios(text) == SCALES[text]


@pytest.mark.parametrize(("kind", "title"), [(kind, title) for kind in KINDS for title in KINDS[kind]])
def test_view_kinds(kind, title):
    assert view_kind(title) == kind


def views(draft):
    return read(draft).sheets[0].drawing.views


@pytest.mark.parametrize("offsets", [(400, 400), (-50, -50)], ids=["below", "above"])
def test_stacked_plans_each_get_their_own_caption(offsets):
    draft = Draft("R-101", "FLOOR PLANS")
    for level, (top, offset) in enumerate(zip((200, 800), offsets, strict=True), 1):
        building(draft, 300, top, 1200, 350).caption(300, top + offset, f"LEVEL {level} PLAN")
    assert [(view.levels, round(view.box.center[1], -2)) for view in views(draft)] == [
        (("1",), 400),
        (("2",), 1000),
    ]


def test_a_sheet_with_no_caption_takes_its_title_and_scale_from_the_title_block():
    [view] = views(building(Draft("R-102", "SECOND FLOOR PLAN")).text(2430, 1616, EIGHTH, 9))
    assert (view.kind, view.levels, view.scale.ratio) == ("floor-plan", ("2",), 96)
    assert view.box == pytest.approx((300, 300, 1740, 1056), abs=20)


def test_a_bare_ratio_under_a_title_is_its_scale():
    [view] = views(building(Draft("R-101", "PLANS")).caption(300, 1120, "Level 1", "1 : 100"))
    assert (view.kind, view.scale.ratio) == ("floor-plan", 100)


def test_headings_and_references_are_not_captions():
    draft = building(Draft("R-101", "LEVEL 1 PLAN")).caption(300, 1120, "LEVEL 1 PLAN")
    draft.notes("See the roof plan.", x=1900, heading="FLOOR PLAN NOTES").text(
        700, 800, "SEE ENLARGED PLAN", 16
    )
    draft.text(1100, 700, "B4", 16).text(1100, 900, "LEVEL 1 LOBBY", 16)
    assert [(view.title, round(view.box.height, -2)) for view in views(draft)] == [("LEVEL 1 PLAN", 800)]


def test_enlarged_and_partial_plans():
    draft = building(Draft("R-101", "LEVEL 1 PLANS")).caption(300, 1120, "PARTIAL PLAN - AREA B")
    draft.rect(1950, 300, 2300, 600).caption(1950, 650, "BDA ROOM PLAN", 'SCALE: 1/2" = 1\'-0"')
    found = sorted((view.enlarged, view.part, view.levels) for view in views(draft))
    assert found == [(False, "AREA B", ("1",)), (True, "", ("1",))]


def test_a_small_view_beside_the_plan_does_not_take_the_plan():
    draft = building(Draft("R-101", "LEVEL 1 PLAN")).caption(300, 1180, "LEVEL 1 PLAN")
    draft.rect(1850, 750, 2250, 950).caption(1850, 1000, "EQUIPMENT LAYOUT", "SCALE: NTS")
    found = sorted((round(view.box.width, -2), view.title, view.enlarged) for view in views(draft))
    assert found == [(400, "EQUIPMENT LAYOUT", True), (1400, "LEVEL 1 PLAN", False)]


def test_plans_whose_ink_touches_are_cut_between_their_captions():
    draft = building(building(Draft("R-101", "PLANS"), 100, 300, 1000, 700), 1100, 300, 1000, 700)
    found = views(draft.caption(100, 1060, "FIRST FLOOR").caption(1140, 1060, "SECOND FLOOR"))
    assert sorted((view.levels, round(view.box.center[0], -2)) for view in found) == [
        (("1",), 600),
        (("2",), 1600),
    ]


def test_a_level_is_title_enough_on_a_sheet_of_plans():
    draft = Draft("R-401", "HEAT MAPS").notes("Levels are predicted.", x=1900)
    for left, title in ((150, "First Floor"), (1000, "Second Floor")):
        draft.rect(left, 300, left + 750, 800).text(left, 285, title, 18)
    assert [(view.kind, view.levels) for view in views(draft)] == [("heat-map", ("1",)), ("heat-map", ("2",))]


PIECES = [
    "LEVEL",
    "SCALE",
    "PLAN",
    "KEY",
    "N",
    "0",
    "1",
    "8",
    "12",
    "/",
    ":",
    "=",
    "'",
    '"',
    "-",
    " ",
    "TH",
    "²",
    "B",
]
JUNK = st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=30)
PLACES = st.integers(-100, 900)


@given(JUNK)
def test_parsers_take_any_text(text):
    assert levels_in(text) == in_order(levels_in(text))
    assert all(ratio is None or ratio > 0 for ratio in stated_ratios(text))


@given(st.lists(st.tuples(JUNK, PLACES, PLACES), max_size=8), st.lists(st.tuples(*[PLACES] * 4), max_size=12))
def test_any_sheet_can_be_laid_out(words, segments):
    count = len(segments)
    black, numbers = np.zeros(count, np.int32), np.arange(count + 1, dtype=np.int32)
    rows = np.array(segments, np.float32).reshape(-1, 4)
    work = Linework(rows, numbers, black, black, np.ones(count, np.float32), numbers[:-1])
    lines = tuple(TextLine(text, Box(x, y, x + 6 * len(text), y + 10), 10) for text, x, y in words)
    sheet = Sheet("junk.pdf", 1, "pdf", 800, 600, lines, work)
    layout = find_drawing_layout(sheet, TextLayout(title_block=TitleBlock(title="FLOOR PLAN")))
    assert all(view.box.width >= 0 and view.box.height >= 0 for view in layout.views)


def test_a_framed_key_plan_leaves_out_the_legend_above_it():
    draft = Draft().line((1900, 300), (1900, 1200)).rect(1900, 940, 2180, 1200)
    draft.table("LEGEND", ("TAG", "ITEM"), ("A", "Antenna"), ("S", "Splitter"), x=1910, y=400)
    draft.rect(1950, 990, 2130, 1110).text(1910, 1190, "KEY PLAN", 16, fontname="hebo")
    (view,) = read(draft).sheets[0].drawing.views
    assert Box(1890, 930, 2190, 1210).contains(view.box)
    assert view.box.contains(Box(1950, 990, 2130, 1110))


def test_stacked_drawings_keep_the_captions_over_them():
    draft = Draft(title="DONOR PATHS")
    draft.text(200, 190, "AERIAL MAP", 19, fontname="hebo").rect(200, 210, 1000, 750)
    draft.text(200, 820, "LINE OF SIGHT DIAGRAM", 19, fontname="hebo")
    draft.line((200, 1100), (200, 1220), (950, 1220), (950, 900), (200, 1100))
    for step in range(5):
        draft.text(220 + 150 * step, 1210, f"{step} mi")
    middles = {view.kind: view.box.center[1] for view in read(draft).sheets[0].drawing.views}
    assert middles["aerial-map"] < 750 < middles["line-of-sight"]
