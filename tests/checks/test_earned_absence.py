"""Paperwork in unforeseen forms is understood or goes to a person; a true omission fails. All invented."""

import pytest

from plancheck.radio.surveys import readings
from tests.checks.test_paperwork_forms import FIRM, LICENSE, PHONE, STREET, TOWN, stack
from tests.drafting import Draft, finding, read

SIDES = ("North", "East", "South", "West")


def paper(title, *lines):
    return stack(Draft.attachment().text(50, 60, title, 16), 50, 90, *lines)


def grid(cell):
    return [[cell(5 * row + column + 1) for column in range(5)] for row in range(4)]


def labelled_cells(band):
    draft = Draft.attachment().text(50, 40, FIRM, 18).text(50, 70, "Site Survey Results", 12)
    for level in range(4):
        rows = grid(lambda area: f"Area {area}: -{80 + area}")
        draft.table(f"Level {level + 1}, {band} MHz", *rows, x=50, y=120 + 140 * level)
    return draft


def survey_table(title, *rows, heading="RF Site Survey"):
    return paper(heading).table(title, *rows, x=50, y=150)


def callouts(band):
    draft = paper(f"RF Site Survey, {band} MHz")
    for area in range(20):
        draft.text(60 + 100 * (area % 5), 200 + 70 * (area // 5), f"-{80 + area} dBm")
    return draft


FIGURES = [f"-{80 + area}" for area in range(10)]
SITE_SURVEYS = {
    "labelled cells": labelled_cells,
    "callouts": callouts,
    "bare grid": lambda band: survey_table(f"Level 1, {band} MHz", *grid(lambda area: f"-{80 + area}")),
    "lettered grid": lambda band: survey_table(
        f"{band} MHz", ("", *"ABCDE"), *((str(row), *FIGURES[:5]) for row in (1, 2, 3, 4))
    ),
    "rows for levels": lambda band: survey_table(
        f"{band} band", ("Level", *map(str, range(1, 11))), ("1", *FIGURES), ("2", *FIGURES)
    ),
    "section rows": lambda band: survey_table(
        "Results", ("Area", "RSSI"), (f"{band} MHz", ""), *((f"Room {n}", "-90") for n in range(9))
    ),
    "channel in a column": lambda band: survey_table(
        "Results", ("Area", "Channel", "dBm"), *((str(n), f"{band + 55}.2125", "91") for n in range(9))
    ),
    "a run of figures": lambda band: paper(
        "RF Site Survey", f"Level 1 at {band} MHz, dBm: {', '.join(FIGURES)}"
    ),
    "other title": lambda band: paper("Field Notes", "Taken with a spectrum analyzer.").table(
        f"{band} MHz", *grid(lambda area: f"-{80 + area}"), x=50, y=150
    ),
}


@pytest.mark.parametrize("form", SITE_SURVEYS)
@pytest.mark.parametrize(("bands", "status"), [((700, 800), "pass"), ((800,), "fail")])
def test_site_survey_in_any_form(form, bands, status):
    found = finding("southern-nevada", "site-survey", Draft(), *map(SITE_SURVEYS[form], bands))
    assert found.status == status, found.message


def test_every_labelled_cell_is_a_reading():
    assert len(readings(read(labelled_cells(800)))) == 80


def outside(*rows, title="EXTERIOR SURVEY"):
    return Draft().table(title, *rows)


EXTERIOR_SURVEYS = {
    "pasted spreadsheet": lambda sides: outside(
        ("", "A", "B", "C"),
        ("1", "Location", "Peak dBm", "Average dBm"),
        *((str(row), side, "-70", "-74") for row, side in enumerate(sides, 2)),
    ),
    "unsigned pair": lambda sides: outside(("Side", "Pk/Avg dBm"), *((side, "70/74") for side in sides)),
    "unit in the title": lambda sides: outside(
        ("Side", "Peak", "Avg"), *((side, "70", "74") for side in sides), title="EXTERIOR SURVEY (-dBm)"
    ),
    "named in the cell": lambda sides: outside(
        ("Location", "Reading"), *((side, "Pk -70 Avg -74") for side in sides)
    ),
    "section rows": lambda sides: outside(
        ("Point", "Peak", "Avg"),
        ("Exterior", "", ""),
        *((side, "-70", "-74") for side in sides),
        ("Roof", "", ""),
        ("West", "-60", "-64"),
        title="SIGNAL SURVEY",
    ),
}


@pytest.mark.parametrize("form", EXTERIOR_SURVEYS)
@pytest.mark.parametrize(("count", "status"), [(4, "pass"), (3, "fail")])
def test_exterior_survey_in_any_form(form, count, status):
    found = finding("beverly-hills", "exterior-survey", EXTERIOR_SURVEYS[form](SIDES[:count]))
    assert found.status == status, found.message


def contractor_block(*lines):
    return stack(Draft(), 100, 200, "CONTRACTOR:", FIRM, STREET, TOWN, *lines)


def with_plans(*papers):
    return [Draft(), *papers]


PARTIES = "LVMPD and SNACC agree that the owner may amplify their channels."
TERMS = "Class C-2D, Limit $950,000"
NEVADA, BEVERLY = "southern-nevada", "beverly-hills"
# The checklist, the rule, a submittal that may hold what is asked, and its twin that does not.
CANDIDATES = {
    "figures under no known title": (
        NEVADA,
        "site-survey",
        lambda: with_plans(survey_table("Level 1", *grid(lambda n: f"-{80 + n}"), heading="Appendix C")),
        lambda: with_plans(survey_table("Level 1", *grid(lambda n: f"{n} ft"), heading="Appendix C")),
    ),
    "columns not understood": (
        BEVERLY,
        "exterior-survey",
        lambda: [outside(("Side", "Hi", "Typ"), *((side, "-70", "-74") for side in SIDES))],
        lambda: [outside(("Side", "Peak"), *((side, "-70") for side in SIDES))],
    ),
    "places not understood": (
        BEVERLY,
        "roof-survey",
        lambda: [
            outside(("Point", "Peak", "Avg"), *((f"R{n}", "-70", "-74") for n in range(4)), title="RSSI")
        ],
        lambda: [outside(("Side", "Peak", "Avg"), *((side, "-70", "-74") for side in SIDES))],
    ),
    "parties under no known title": (
        NEVADA,
        "rebroadcast-agreement",
        lambda: with_plans(paper("Memorandum of Understanding", PARTIES)),
        lambda: with_plans(paper("Channel List", "LVMPD and SNACC channels follow.")),
    ),
    "a variance": (
        "boston",
        "waiver-request",
        lambda: with_plans(paper("Petition", "We seek a variance for 12 Elm Street.")),
        lambda: with_plans(paper("Transmittal", "The waiver request will follow under separate cover.")),
    ),
    "telephone run together": (
        NEVADA,
        "contractor-info",
        lambda: [contractor_block("7755550142", LICENSE)],
        lambda: [contractor_block(LICENSE)],
    ),
    "number with no label": (
        NEVADA,
        "contractor-info",
        lambda: [contractor_block(PHONE, "State Board 0099417", TERMS)],
        lambda: [contractor_block(PHONE, TERMS)],
    ),
    "operator under another name": (
        "corona",
        "grol-license",
        lambda: [Draft().notes("Dana Whitlock, FCC commercial permit, license 4471902.")],
        lambda: [Draft().notes("Amplifiers are FCC certified.")],
    ),
}


@pytest.mark.parametrize("case", CANDIDATES)
def test_candidate_goes_to_a_person_and_omission_fails(case):
    checklist, rule, possible, omitted = CANDIDATES[case]
    found = finding(checklist, rule, *possible())
    assert (found.status, bool(found.evidence)) == ("review", True), found.message
    found = finding(checklist, rule, *omitted())
    assert found.status == "fail", found.message


def test_key_to_colors_is_no_survey():
    ranges = [(f"Shade {step}", f"-{60 + 5 * step} to -{65 + 5 * step} dBm") for step in range(8)]
    assert finding(NEVADA, "site-survey", Draft().table("KEY", ("Color", "Range"), *ranges)).status == "fail"


def test_limits_in_a_header_are_no_readings():
    table = survey_table("800 MHz", ("Area", "DL > -95", "UL > -95"), ("Lobby", "-80", "-85"))
    assert [reading.is_uplink for reading in readings(read(table))] == [False, True]
