"""Title blocks, scale bars and north arrows in many styles. All names and figures are invented."""

from itertools import pairwise

import pymupdf
import pytest

from plancheck.checks.drawn import floor_levels
from tests.drafting import Draft, finding, read
from tests.layout.text_sheets import laid_out

PROJECT = "KESTREL POINT LIBRARY"
BLACK = (0, 0, 0)


def bordered(width=2592, height=1728):
    draft = Draft(None, size=(width, height)).rect(30, 30, width - 30, height - 30)
    return draft.notes(*["Verify all dimensions in the field and label each box that is installed."] * 8)


def centered(draft, x, y, *lines, size=10):
    for row, words in enumerate(lines):
        draft.text(x - pymupdf.get_text_length(words, fontsize=size) / 2, y + 1.2 * size * row, words, size)
    return draft


def cell(draft, box, label, *lines, size=10):
    x0, y0, x1, y1 = box
    draft.rect(*box).text(x0 + 3, y0 + 8, label, 6)
    return centered(
        draft, (x0 + x1) / 2, (y0 + y1) / 2 + 4 + size * (0.95 - 0.6 * len(lines)), *lines, size=size
    )


def strip(project=PROJECT):
    draft = bordered().rect(2300, 30, 2562, 1698)
    return centered(draft, 2431, 1380, project, "410 ALDER BASIN ROAD", size=16)


def iso_corner():
    draft = bordered(1191, 842)
    cell(draft, (750, 690, 1161, 720), "CLIENT", "HALDEN WATER BOARD", size=12)
    cell(draft, (750, 720, 1161, 765), "TITLE", "PUMP HOUSE", "GENERAL ARRANGEMENT", size=12)
    cell(draft, (750, 765, 800, 795), "SIZE", "A3", size=16)
    cell(draft, (800, 765, 1110, 795), "DWG NO", "4471-203", size=14)
    cell(draft, (1110, 765, 1161, 795), "REV", "P02", size=16)
    draft.text(755, 807, "SCALE 1:50", 8).text(1070, 807, "SHEET 1 OF 1", 8)
    return draft, "4471-203", "PUMP HOUSE GENERAL ARRANGEMENT", 50


def iso_7200():
    draft = bordered(1191, 842)
    cell(draft, (650, 740, 820, 812), "Legal owner", "HALDEN WORKS", size=14)
    cell(draft, (820, 740, 990, 812), "Title, Supplementary title", "Valve chamber", size=12)
    cell(draft, (990, 740, 1161, 780), "Identification number", "AB123 456-7", size=12)
    cell(draft, (990, 780, 1030, 812), "Rev.", "A")
    cell(draft, (1030, 780, 1110, 812), "Date of issue", "2024-05-14")
    cell(draft, (1110, 780, 1161, 812), "Sheet", "1/5")
    return draft, "AB123 456-7", "Valve chamber", None


def counted_beside():
    draft = cell(strip(), (2300, 1500, 2562, 1610), "SHEET TITLE", "LIGHTING PLAN", size=16)
    draft.text(2315, 1670, "E-201", 34).text(2450, 1670, "SHEET 3 OF 12", 12)
    return draft, "E-201", "LIGHTING PLAN", None


def civil_count_only():
    draft = cell(strip(), (2300, 1500, 2562, 1610), "", "GRADING AND DRAINAGE", size=16)
    cell(draft, (2300, 1610, 2430, 1698), "JOB NO.", "24-118", size=14)
    centered(draft.rect(2430, 1610, 2562, 1698), 2496, 1625, "SHEET")
    centered(centered(draft, 2496, 1665, "3", size=32), 2496, 1688, "OF 12 SHEETS")
    return draft, "3", "GRADING AND DRAINAGE", None


def civil_in_one_line():
    draft = cell(strip(), (2300, 1500, 2562, 1640), "", "UTILITY PLAN", size=16)
    return centered(draft, 2431, 1678, "SHEET 3 OF 12", size=22), "3", "UTILITY PLAN", None


def civil_under_label():
    draft = cell(strip(), (2300, 1500, 2562, 1640), "", "UTILITY PLAN", size=16)
    return cell(draft, (2300, 1640, 2562, 1698), "SHEET NO.", "3 OF 12", size=22), "3", "UTILITY PLAN", None


def civil_bottom_strip():
    draft = bordered()
    cell(draft, (1400, 1590, 1850, 1698), "", PROJECT, "CITY OF HALDEN", size=22)
    cell(draft, (1850, 1590, 2300, 1698), "", "EROSION CONTROL", size=22)
    for row, words in enumerate(("DATE: 05/14/24", "HORIZ. SCALE: 1\" = 20'", "DRAWN: KLM")):
        draft.text(2306, 1615 + 30 * row, words, 9)
    return cell(draft, (2440, 1590, 2562, 1698), "SHEET", "C3.0", size=34), "C3.0", "EROSION CONTROL", 240


def stacked_discipline():
    draft = cell(strip(), (2300, 1500, 2562, 1590), "SHEET TITLE", "POWER PLAN", size=16)
    return cell(draft, (2300, 1590, 2562, 1698), "SHEET", "E", "101", size=34), "E101", "POWER PLAN", None


def title_under_project():
    draft = bordered().rect(2300, 30, 2562, 1698)
    centered(draft, 2431, 1480, PROJECT, size=18)
    centered(draft, 2431, 1520, "SECOND FLOOR", "REFLECTED CEILING", "PLAN - AREA B", size=16)
    return (
        centered(draft, 2431, 1670, "A2.12B", size=44),
        "A2.12B",
        "SECOND FLOOR REFLECTED CEILING PLAN - AREA B",
        None,
    )


def title_rotated():
    draft = bordered().rect(2420, 30, 2562, 1698).rect(2420, 1600, 2562, 1698).text(2440, 1670, "M-401", 34)
    draft.text(2460, 1500, PROJECT, 24, rotate=90).text(2485, 1500, "410 ALDER BASIN ROAD", 12, rotate=90)
    draft.text(2520, 1500, "MECHANICAL ROOM", 18, rotate=90).text(
        2542, 1500, "PIPING ISOMETRICS", 18, rotate=90
    )
    return draft, "M-401", "MECHANICAL ROOM PIPING ISOMETRICS", None


def revit_default():
    draft = centered(
        bordered().rect(2250, 30, 2562, 1698), 2406, 1270, "Halden Trust", "Kestrel Library", size=26
    )
    cell(draft, (2250, 1350, 2562, 1480), "", "Wall Types", size=26)
    fields = (
        ("Project number", "0001"),
        ("Date", "Issue Date"),
        ("Drawn by", "Author"),
        ("Checked by", "Checker"),
    )
    for row, (label, value) in enumerate(fields):
        top = 1480 + 26 * row
        draft.rect(2250, top, 2562, top + 26).text(2258, top + 19, label, 12).text(2460, top + 19, value, 16)
    centered(draft, 2406, 1650, "A101", size=48).rect(2250, 1672, 2562, 1698).text(2258, 1690, "Scale", 12)
    draft.text(2460, 1690, '1/4" = 1\'-0"', 16).text(2574, 1698, "5/14/2024 3:12:09 PM", 8, rotate=90)
    return draft, "A101", "Wall Types", 48


def archicad_default():
    draft = bordered(1684, 1191).rect(1470, 30, 1654, 1161)
    fields = (
        ("Drawing Name", "Ground Storey"),
        ("Drawing Status", "Tender"),
        ("Modified by", "KLM"),
        ("Drawing Scale", "1:100"),
    )
    for row, (label, value) in enumerate(fields):
        top = 940 + 44 * row
        draft.rect(1470, top, 1654, top + 44).text(1475, top + 10, label, 7).text(1475, top + 28, value, 12)
    draft.text(1475, 1126, "Layout ID", 7).text(1475, 1152, "A.01.2", 20)
    return draft.text(1600, 1126, "Revision", 7).text(1600, 1152, "R1", 20), "A.01.2", "Ground Storey", 100


def british_coded():
    draft = bordered(2384, 1684)
    cell(draft, (2050, 1480, 2354, 1530), "Project", PROJECT, size=14)
    cell(draft, (2050, 1530, 2354, 1585), "Drawing Title", "Proposed Drainage", size=14)
    cell(draft, (2050, 1585, 2200, 1615), "Scale @ A1", "1 : 200")
    cell(draft, (2200, 1585, 2354, 1615), "Suitability", "S2", size=14)
    cell(draft, (2050, 1615, 2300, 1654), "Drawing Number", "KPL-HW-ZZ-00-DR-C-1001", size=14)
    return (
        cell(draft, (2300, 1615, 2354, 1654), "Rev", "P01", size=14),
        "KPL-HW-ZZ-00-DR-C-1001",
        "Proposed Drainage",
        200,
    )


def number_with_strokes():
    draft = cell(strip(), (2300, 1560, 2562, 1640), "DESCRIPTION", "BOUNDARY FENCING", size=14)
    cell(draft, (2300, 1640, 2562, 1698), "DRG. No.", "2417/PL/03", size=20)
    return draft, "2417/PL/03", "BOUNDARY FENCING", None


def federal_identification():
    draft = bordered().rect(2400, 30, 2562, 1698).rect(2400, 1580, 2562, 1698)
    centered(centered(draft, 2481, 1598, "SHEET", "IDENTIFICATION"), 2481, 1655, "FA101", size=28)
    centered(draft, 2481, 1688, "SHEET 14 OF 60").text(2440, 1560, PROJECT, 12, rotate=90)
    return draft.text(2510, 1560, "FIRE ALARM PLAN", 14, rotate=90), "FA101", "FIRE ALARM PLAN", None


def number_over_title():
    draft = cell(strip(), (2300, 1520, 2562, 1620), "", "FP-2", size=40)
    return (
        cell(draft, (2300, 1620, 2562, 1698), "", "SPRINKLER PIPING", size=14),
        "FP-2",
        "SPRINKLER PIPING",
        None,
    )


def labels_under_values():
    draft = centered(strip(), 2431, 1560, "Door Hardware", size=18).line((2310, 1566), (2552, 1566))
    draft.text(2310, 1576, "SHEET TITLE", 7).text(2310, 1670, "A6.1", 36).text(2310, 1688, "SHEET NUMBER", 7)
    return (
        draft.text(2460, 1670, "P2041", 18).text(2460, 1688, "PROJECT NUMBER", 7),
        "A6.1",
        "Door Hardware",
        None,
    )


def spaced_number():
    draft = cell(strip(), (2300, 1500, 2562, 1610), "SHEET CONTENTS:", "SITE PHOTOMETRICS", size=16)
    return (
        cell(draft, (2300, 1610, 2562, 1698), "SHEET #", "E - 1.1", size=34),
        "E - 1.1",
        "SITE PHOTOMETRICS",
        None,
    )


def building_prefix():
    draft = cell(strip(), (2300, 1500, 2562, 1610), "", "STAIR SECTIONS", size=16)
    return cell(draft, (2300, 1610, 2562, 1698), "", "B2-A4.01", size=34), "B2-A4.01", "STAIR SECTIONS", None


def abbreviated_labels():
    draft = cell(bordered(1224, 792), (900, 670, 1194, 720), "DWG. TITLE:", "HEAD END RACK", size=12)
    cell(draft, (900, 720, 1000, 762), "PROJ. NO.", "R2417", size=14)
    cell(draft, (1000, 720, 1100, 762), "DWG. NO.", "DAS-4", size=14)
    return cell(draft, (1100, 720, 1194, 762), "REV. NO.", "R2", size=14), "DAS-4", "HEAD END RACK", None


def page_label():
    draft = cell(bordered(1224, 792), (800, 712, 1100, 762), "PAGE TITLE", "Kitchen", size=14)
    return cell(draft, (1100, 712, 1194, 762), "PAGE", "4", size=18), "4", "Kitchen", None


def all_rotated():
    draft = bordered().rect(2440, 30, 2562, 1698).text(2520, 1680, "S-301", 36, rotate=90)
    draft.text(2510, 1480, "FOUNDATION DETAILS", 18, rotate=90).text(2510, 1000, PROJECT, 24, rotate=90)
    return draft, "S-301", "FOUNDATION DETAILS", None


def unlabelled_plain_title():
    draft = cell(strip(), (2300, 1520, 2562, 1610), "", "DOORS AND WINDOWS", size=16)
    return cell(draft, (2300, 1610, 2562, 1698), "", "A-601", size=36), "A-601", "DOORS AND WINDOWS", None


BLOCKS = [
    number_over_title,
    labels_under_values,
    spaced_number,
    building_prefix,
    abbreviated_labels,
    page_label,
    all_rotated,
    unlabelled_plain_title,
    iso_corner,
    iso_7200,
    counted_beside,
    civil_count_only,
    civil_in_one_line,
    civil_under_label,
    civil_bottom_strip,
    stacked_discipline,
    title_under_project,
    title_rotated,
    revit_default,
    archicad_default,
    british_coded,
    number_with_strokes,
    federal_identification,
]


@pytest.mark.parametrize("style", BLOCKS)
def test_title_block(style):
    draft, number, title, ratio = style()
    sheet = laid_out(draft)
    ratios = [scale.ratio for scale in sheet.drawing.scales if scale.ratio]
    assert (sheet.number, sheet.title, ratios) == (number, title, [ratio] if ratio else [])


def labelled(places, labels, y=792):
    draft = Draft()
    for x, label in zip(places, labels, strict=True):
        centered(draft, x, y, label, size=8)
    return draft


def ticked(draft, places):
    for x in places:
        draft.line((x, 796), (x, 804))
    return draft


def ticks_only():
    places = (900, 972, 1044, 1116)
    return ticked(labelled(places, ("0", "8'", "16'", "24'")), places), 96


def double_row():
    places = (900, 936, 972, 1044, 1188)
    draft = labelled(places, ("0", "10", "20", "40", "80")).rect(900, 796, 1188, 804)
    for step, (left, right) in enumerate(pairwise(places)):
        draft.rect(left, 796 + 4 * (step % 2), right, 800 + 4 * (step % 2), fill=BLACK)
    return centered(draft, 1044, 818, "( IN FEET )", size=8), 240


def stepped_line():
    places = (900, 918, 936, 972, 1044)
    heights = (796, 804, 796, 804)
    points = [(x, y) for span, y in zip(pairwise(places), heights, strict=True) for x in span]
    return labelled(places, ("0", "1", "2", "4", "8 FT")).line(*points), 48


def labels_below():
    places = (900, 972, 1044)
    draft = labelled(places, ("0'", "16'", "32'"), y=815).line((900, 800), (1044, 800))
    return ticked(draft, places), 192


def part_left_of_zero():
    places = (828, 864, 900, 972, 1044)
    draft = labelled(places, ("30", "15", "0", "30", "60")).line((828, 804), (1044, 804))
    return ticked(draft, (*places, 846, 882)).text(1056, 804, "Feet", 8), 360


def metric():
    places = [900 + 28.35 * metres for metres in (0, 1, 2, 3, 4, 5)]
    draft = labelled(places, ("0m", "1m", "2m", "3m", "4m", "5m")).rect(900, 796, places[-1], 802)
    return draft.rect(900, 796, places[1], 802, fill=BLACK), 100


def signed_left_of_zero():
    places = (828, 900, 972, 1044)
    draft = labelled(places, ("-20", "0", "20", "40 feet")).line((828, 804), (1044, 804))
    return ticked(draft, places), 240


def kilometres():
    places = (900, 1041.7, 1183.5)
    return ticked(labelled(places, ("0", "0.5", "1 km")).line((900, 804), (1183.5, 804)), places), 10000


BARS = [
    ticks_only,
    double_row,
    stepped_line,
    labels_below,
    part_left_of_zero,
    metric,
    signed_left_of_zero,
    kilometres,
]


@pytest.mark.parametrize("style", BARS)
def test_scale_bar(style):
    draft, ratio = style()
    bars = [mark.ratio for mark in laid_out(draft).drawing.marks if mark.kind == "scale-bar"]
    assert bars == [pytest.approx(ratio, rel=0.04)]


def test_a_corner_block_runs_as_far_as_its_top_line():
    draft = iso_corner()[0].rect(450, 690, 750, 812).text(460, 720, "Copyright of the designer.", 4)
    assert laid_out(draft).text.title_block.box.x0 == pytest.approx(450, abs=1)


def test_short_dimensions_count_in_a_chain():
    draft = Draft("A-1", "FLOOR PLAN").rect(300, 300, 1400, 1000).caption(300, 1060, "LEVEL 1 FLOOR PLAN")
    for bay in range(6):
        centered(draft, 400 + 126 * bay, 400, "12'-0\"", size=7)
        centered(draft, 463 + 126 * bay, 400, "2'-0\"", size=7)
    assert laid_out(draft).drawing.views[0].measured_ratio == pytest.approx(96, rel=0.01)


@pytest.mark.parametrize(
    ("titles", "levels"),
    [
        (("GROUND FLOOR (LEVEL 1) PLAN", "SECOND FLOOR (LEVEL 2) PLAN"), ("1", "2")),
        (("GROUND FLOOR PLAN", "FIRST FLOOR PLAN"), ("G", "1")),
    ],
)
def test_two_names_in_one_caption_are_one_level(titles, levels):
    drafts = [
        Draft(f"A-{number}", title).rect(300, 300, 1400, 1000).caption(300, 1060, title)
        for number, title in enumerate(titles, 1)
    ]
    assert floor_levels(read(*drafts)) == levels


def test_a_risers_floor_lines_are_no_table():
    draft = Draft("R-2", "RISER DIAGRAM").line((100, 800), (900, 800))
    for level, top in ((2, 400), (1, 600)):
        draft.line((100, top), (900, top)).text(104, top + 194, f"LEVEL {level}")
        draft.line((330, top), (330, top + 200)).line((430, top), (430, top + 200))
        for branch in range(3):
            y = top + 45 + 55 * branch
            draft.line((530, top + 100), (580, y), (720, y)).text(590, y - 8, "W1, -2.0 dB")
            draft.text(740, y + 4, f"A-{level}{branch}, 2 dBi")
    assert not laid_out(draft).text.tables


def test_each_option_with_a_tick_box_is_its_own_paragraph():
    draft = Draft.attachment()
    options = ["KP-70 Class A, 32 channels", "KP-71 Class B, two bands"]
    for row, option in enumerate(options):
        draft.rect(40, 496 + 13 * row, 48, 504 + 13 * row).text(55, 503 + 13 * row, option, 9)
    assert [paragraph.text for paragraph in laid_out(draft).text.paragraphs] == options


def half_filled_dart(draft):
    draft.line((1600, 900), (1585, 960), (1600, 948), closePath=True, fill=BLACK)
    return centered(draft.line((1600, 900), (1615, 960), (1600, 948)), 1600, 892, "N", size=16)


def dial_with_one_bold_radius(draft):
    draft.circle(1600, 930, 22).line((1578, 930), (1622, 930)).line((1600, 908), (1600, 952))
    return centered(draft.line((1600, 908), (1600, 930), width=4), 1600, 968, "PLAN", "NORTH", size=9)


def shaft_through_its_letter(draft):
    draft.line((1600, 1000), (1600, 860), (1610, 895), (1600, 890))
    return centered(draft, 1600, 950, "N", size=24)


def compass_rose(draft):
    points = [(0, -40), (7, -7), (40, 0), (7, 7), (0, 40), (-7, 7), (-40, 0), (-7, -7)]
    draft.line(*((1600 + x, 930 + y) for x, y in points), closePath=True).circle(1600, 930, 24)
    for letter, x, y in (("N", 0, -46), ("E", 50, 4), ("S", 0, 54), ("W", -50, 4)):
        centered(draft, 1600 + x, 930 + y, letter, size=12)
    return draft


def pointing_sideways(draft):
    draft.line((1560, 930), (1630, 930)).line(
        (1645, 930), (1625, 923), (1625, 937), closePath=True, fill=BLACK
    )
    return draft.text(1652, 936, "N", 16)


def letter_under_a_chevron(draft):
    return centered(draft.line((1584, 925), (1600, 900), (1616, 925), width=2), 1600, 948, "N", size=22)


def wedge_in_a_circle(draft):
    return draft.circle(1600, 930, 24).line(
        (1600, 906), (1612, 951), (1600, 940), (1588, 951), closePath=True, fill=BLACK
    )


@pytest.mark.parametrize(
    "arrow",
    [
        half_filled_dart,
        dial_with_one_bold_radius,
        shaft_through_its_letter,
        compass_rose,
        pointing_sideways,
        letter_under_a_chevron,
        wedge_in_a_circle,
    ],
)
def test_north_arrow(arrow):
    draft = Draft("A-1", "FLOOR PLAN").rect(300, 300, 1400, 1000).caption(1100, 1060, "LEVEL 1 FLOOR PLAN")
    assert laid_out(arrow(draft)).drawing.views[0].north_arrow


@pytest.mark.parametrize(("written", "status"), [("1 OF 1", "review"), ("", "fail")])
def test_a_small_sheet_count_may_be_the_number(written, status):
    draft = cell(strip(), (2300, 1500, 2562, 1640), "SHEET TITLE", "SITE PLAN", size=16)
    cell(draft, (2300, 1640, 2562, 1698), "SHEET", written, size=8)
    assert finding("drawing-basics", "number-and-title", draft).status == status
