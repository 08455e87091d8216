"""Invented grid test logs, read and judged."""

import json

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

from plancheck.checks.grid_test import judge_grids
from plancheck.checks.loading import load_checklist
from plancheck.cli.commands import app
from plancheck.model.problems import UnreadableFile
from plancheck.reading.grid_log import read_grid_log

HEADINGS = ["Floor", "Grid Cell", "Critical area?", "DAQ", "Downlink dBm", "Comments"]
SHAPES = {20: ("ABCDE", 4), 40: ("ABCDEFGH", 5), 80: ("ABCDEFGHIJ", 8)}


def floor(size=20, failed="", critical="", name="Level 1"):
    letters, depth = SHAPES[size]
    areas = [f"{letter}{number}" for letter in letters for number in range(1, depth + 1)]
    readings = {False: ["3.4", "-80.5"], True: ["2", "-101.5"]}
    return [
        [
            name,
            area,
            "Yes - stair" if area in critical.split() else "No",
            *readings[area in failed.split()],
            "",
        ]
        for area in areas
    ]


def saved(folder, rows, separator=",", encoding="utf-8"):
    (folder / "log.csv").write_bytes("\r\n".join(map(separator.join, rows)).encode(encoding))
    return folder / "log.csv"


def judged(path, jurisdiction="corona"):
    rules = load_checklist(jurisdiction).grid_test
    return judge_grids(read_grid_log(path, rules.sizes), rules)


@pytest.mark.parametrize(
    ("jurisdiction", "rows", "result"),
    [
        ("corona", floor(20, "B2", "B2"), "pass"),
        ("corona", floor(20, "A1 A2"), "retest"),
        ("corona", floor(20, "A1 C1 E1"), "fail"),
        ("corona", floor(40, "A1 C1"), "pass"),
        ("corona", floor(40, "A1 B1"), "fail"),
        ("corona", floor(20, "A1 C1") + floor(40, "A1 D1"), "pass"),
        ("corona", floor(20, "A1 C1") + floor(40, name="Level 1 (retest)"), "pass"),
        ("corona", floor(20, "A1 C1 E1") + floor(40), "fail"),
        ("corona", floor(20, "A1") + floor(20, "A1", name="Level 2"), "pass"),
        ("southern-nevada", floor(20, "B2", "B2"), "fail"),
        ("beverly-hills", floor(20, "A1"), "pass"),
        ("beverly-hills", [[*row[:3], "3", *row[4:]] for row in floor()], "fail"),
        ("boston", floor(40, "A1 C1"), "pass"),
        ("boston", floor(40, "A1 A2"), "fail"),
        ("boston", floor(40, "A1 C1 E1"), "retest"),
        ("boston", floor(80, "A1 C1 E1 G1"), "pass"),
        ("boston", floor(80, "A1 C1 E1 G1 I1"), "fail"),
        ("ocean-city", floor(20, "A1 C1"), "pass"),
        ("ocean-city", floor(20, "A1 A2"), "retest"),
        ("ocean-city", floor(20, "A1 C1") + floor(20, "A1", name="Level 2"), "retest"),
        ("ocean-city", floor(20, "A1", "A1"), "fail"),
        ("ocean-city", floor(80, "A1 A2 A3 A4 A5 C1 C3 C5 C7 E1 E3 E5 E7"), "pass"),
        ("ocean-city", floor(80, "A1 A2 A3 A4 A5 A6"), "fail"),
        ("ocean-city", floor(80, "A1 C1 C3 C5 C7 E1 E3 E5 E7"), "fail"),
    ],
)
def test_each_jurisdiction_counts_in_its_own_way(tmp_path, jurisdiction, rows, result):
    assert judged(saved(tmp_path, [HEADINGS, *rows]), jurisdiction).result == result


def test_a_corner_that_would_change_the_result_is_pointed_out(tmp_path):
    outcome = judged(saved(tmp_path, [HEADINGS, *floor(40, "A1 B2")]))
    assert outcome.result == "pass"
    assert "A1 and B2 meet only at a corner" in outcome.floors[0].rounds[0].notes[0]


FAILING = floor(20, "A1 C3")
FORMS = {
    "titles and a footer": [
        ["Grid test"],
        ["Building:", "Café"],
        [],
        HEADINGS,
        *FAILING,
        ["Average", "", "", "3.3"],
    ],
    "other names and order": [["RSSI (dBm)", "Location", "Lvl", "Test Point"]]
    + [
        [f"{row[4].replace('-', '−')} dBm", "Hall", "1", f"{row[1][0].lower()}-{row[1][1]}"]
        for row in FAILING
    ],
    "decimal commas": [HEADINGS, *([cell.replace(".", ",") for cell in row] for row in FAILING)],
    "floor written once": [HEADINGS, FAILING[0], *(["", *row[1:]] for row in FAILING[1:])],
    "pass or fail alone": [["Test Floor/Area:", "Level 1"], ["Grid Cell", "Pass/Fail (>DAQ 3)"]]
    + [[row[1], "F" if row[3] == "2" else "Pass"] for row in FAILING]
    + [["DAQ Score", "Description"], ["1", "Unusable"]],
    "row and column": [["Level 1"], ["Column", "Row", "Signal level", "Required dBm", "Noise floor"]]
    + [[*row[1], row[4], "-95", "-120"] for row in FAILING],
    "uplink decides": [
        ["Floor", "Area", "DL (dBm)", "UL (dBm)"],
        *([*row[:2], "-70", row[4]] for row in FAILING),
    ],
    "two rows of headings": [
        ["Floor", "Grid", "Signal"],
        ["", "", "dBm"],
        *([*row[:2], row[4]] for row in FAILING),
    ],
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("separator", "encoding"), [(";", "utf-8-sig"), ("\t", "utf-16")])
def test_a_log_reads_the_same_however_it_is_laid_out(tmp_path, form, separator, encoding):
    (only,) = judged(saved(tmp_path, FORMS[form], separator, encoding)).floors
    assert (only.name, only.result, list(only.rounds[0].failed)) == ("Level 1", "retest", ["A1", "C3"])


def test_a_workbook_may_have_a_sheet_for_each_floor(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Invented log"])
    for name, failed in (("Basement", "A1 C1"), ("Roof", "")):
        sheet = book.create_sheet(name)
        sheet.append(["Cell", "DAQ", "dBm"])
        for row in floor(20, failed):
            sheet.append([row[1], float(row[3]), float(row[4])])
    book.save(tmp_path / "log.xlsx")
    floors = judged(tmp_path / "log.xlsx").floors
    assert [(each.name, each.result) for each in floors] == [("Basement", "retest"), ("Roof", "pass")]


def changed(column, text):
    rows = floor()
    rows[5][column] = text
    return rows


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (floor()[:5] + floor()[6:], "no row for area B2 of Level 1; it belongs beside B1 in row 6"),
        (floor()[:-1], "no row for area E4"),
        (floor()[:16], "has 16 areas on Level 1"),
        (floor(40)[:35], "has 35 areas on Level 1"),
        (changed(1, "B1"), "row 7 repeats area B1 of Level 1, from row 6"),
        (changed(1, ""), "row 7 has readings"),
        (changed(4, "n/a"), "row 7 has “n/a” under “Downlink dBm”"),
        (changed(4, "nan"), "row 7 has “nan”"),
        (changed(4, "98"), "row 7 has “98”"),
        (changed(4, "-95,5"), "row 7 has more cells"),
        (changed(4, ""), "row 7 has nothing under"),
        (changed(3, "34"), "row 7 has “34” under “DAQ”"),
        ([], "holds no grid test"),
    ],
)
def test_a_faulty_log_gets_its_row_and_no_result(tmp_path, rows, message):
    with pytest.raises(UnreadableFile, match=message):
        judged(saved(tmp_path, [HEADINGS, *rows]))


def test_numbered_areas_serve_until_adjacency_decides(tmp_path):
    def numbered(rows):
        return saved(tmp_path, [["Area", "dBm"], *([str(n), row[4]] for n, row in enumerate(rows, 1))])

    assert judged(numbered(floor(20, "A1 A2"))).result == "retest"
    with pytest.raises(UnreadableFile, match=r"whether areas 1 and 11 .* are adjacent"):
        judged(numbered(floor(40, "A1 C1")))


def test_an_l_shaped_floor_is_whole(tmp_path):
    rows = [row for row in floor(40) if row[1][0] in "AB" or (row[1][0] < "H" and row[1][1] in "12")]
    assert judged(saved(tmp_path, [HEADINGS, *rows])).result == "pass"


@given(
    st.lists(st.tuples(st.integers(0, 19), st.integers(0, 5), st.text(max_size=6)), max_size=3), st.binary()
)
def test_junk_never_crashes_the_reader(tmp_path_factory, edits, tail):
    rows = floor(20, "A1 B2 C3 D4 E1 E3")
    for row, column, text in edits:
        rows[row][column] = text
    path = saved(tmp_path_factory.mktemp("junk"), [HEADINGS, *rows])
    path.write_bytes(path.read_bytes() + b"\n" + tail)
    try:
        assert judged(path).result == "fail"
    except UnreadableFile as error:
        assert str(error).startswith("log.csv: ")


def test_the_command_prints_json_and_writes_a_report(tmp_path):
    rows = floor(20, "A1 C1")
    rows[0][5] = "<script>"
    arguments = [
        "grid",
        str(saved(tmp_path, [HEADINGS, *rows])),
        "-j",
        "corona",
        "--json",
        "--out",
        str(tmp_path),
    ]
    run = CliRunner().invoke(app, arguments)
    assert (run.exit_code, json.loads(run.stdout)["result"]) == (1, "retest")
    page = (tmp_path / "grid-report.html").read_text(encoding="utf-8")
    assert (page.count("✗ FAIL"), page.count("✓ pass")) == (2, 18)
    assert "&lt;script&gt;" in page
