"""Schedules and lists state things just as notes do, in the forms that different offices use."""

import pytest

from plancheck.checks.engine import apply_rule
from plancheck.checks.loading import load_checklist
from plancheck.model.geometry import Box
from plancheck.model.text_layout import Paragraph
from tests.noting import noted, table

SIGNALS = [
    "AC fail",
    "Charger fail",
    "Antenna fail",
    "Amplifier fail",
    "Low battery",
    "Component fail",
    "Comm fail",
]
CRITERIA = "Provide -95 dBm and DAQ 3.0 over 95% of each floor."


def matrix(*last):
    rows = [[name, "X", "X"] for name in SIGNALS]
    return table("INPUT / OUTPUT MATRIX", ["CONDITION", "FACP", "LED"], *rows, last)


def listed(lead_in, *items):
    return [Paragraph(item, Box(0, 0, 9, 9), lead_in=lead_in) for item in items]


def side_by_side(label, *values):
    return table("HEAD END", ["", "BDA", "BATTERY UNIT"], [label, *values])


CASES = [
    (
        "coverage",
        "pass",
        [CRITERIA, table("PREDICTED COVERAGE", ["SIGNAL", "AREA"], ["-85 to -75 dBm", "55%"])],
    ),
    ("bda-class", "pass", [table("EQUIPMENT", ["TAG", "ITEM", "CLASS"], ["AMP-1", "Booster", "A"])]),
    ("bda-class", "fail", ["The BDA is Class A.", table("BDA DATA", [], ["Class", "B"])]),
    ("bda-class", "fail", ["The BDA is Class A.", side_by_side("FCC class", "B", "-")]),
    ("bda-class", "fail", [table("CONTRACTOR", [], ["Classification", "Class A"])]),
    (
        "bda-class",
        "pass",
        ["The BDA is Class A.", table("CIRCUITS", ["ID", "SERVES", "CLASS"], ["SLC-1", "BDA", "B"])],
    ),
    ("amplifier-enclosure", "pass", [side_by_side("Enclosure", "NEMA 4", "NEMA 1")]),
    ("battery-enclosure", "fail", [side_by_side("Enclosure", "NEMA 4", "NEMA 1")]),
    (
        "amplifier-enclosure",
        "pass",
        [table("BOM", ["ITEM", "NEMA", "QTY"], ["BDA", "4X", "1"], ["Annunciator", "1", "1"])],
    ),
    (
        "amplifier-enclosure",
        "pass",
        [
            table(
                "BOM",
                ["ITEM", "ENCLOSURE", "REMARKS"],
                ["BDA", "NEMA 4", "Above battery"],
                ["BBU", "NEMA 3R", "Feeds BDA"],
            )
        ],
    ),
    (
        "battery-enclosure",
        "fail",
        [
            table("BOM", ["TAG", "DESCRIPTION", "RATING"], ["BBU-1", "Battery unit for BDA-1", "NEMA 1"]),
            "BBU: NEMA 3R",
        ],
    ),
    (
        "amplifier-enclosure",
        "pass",
        [
            table("BOM", ["TAG", "DESCRIPTION", "RATING"], ["BBU-1", "Battery unit for BDA-1", "NEMA 3R"]),
            "BDA: NEMA 4",
        ],
    ),
    ("amplifier-enclosure", "pass", listed("The amplifier shall have:", "AGC", "a NEMA 4 cabinet")),
    ("monitored-signals", "pass", [matrix("Oscillation", "X", "X")]),
    ("monitored-signals", "fail", [matrix("Oscillation", "No", "No")]),
    ("monitored-signals", "fail", [matrix("Oscillation", "", "")]),
    ("monitored-signals", "pass", listed("The FACP shall monitor the following:", *SIGNALS, "Oscillation")),
    (
        "cable-raceway",
        "pass",
        ["All cable is in EMT.", *listed("Do not use any of the following:", "J-hooks", "PVC conduit")],
    ),
    (
        "cable-raceway",
        "fail",
        [table("CABLES", ["TAG", "TYPE", "SUPPORT"], ["A", "Coax", "EMT"], ["B", "Coax", "J-hooks"])],
    ),
    (
        "construction-type",
        "pass",
        [table("CODE DATA", [], ["Construction type", "IIIA"], ["Fire rating", "1 hr"])],
    ),
    (
        "construction-type",
        "pass",
        [table("CODE DATA", ["OCC.", "CONST. TYPE", "RATING (HR)"], ["B", "II-A", "1"])],
    ),
    (
        "pathway-survivability",
        "fail",
        [table("CODE DATA", ["CONST. TYPE", "RATING", "SURVIVABILITY"], ["I-B", "2 HR", "1 HR"])],
    ),
    (
        "pathway-survivability",
        "pass",
        [
            "Type I-B.",
            table(
                "SURVIVABILITY", ["LEVEL", "RISER", "METHOD"], ["1", "2 HR", "Shaft"], ["2", "2 HR", "Shaft"]
            ),
        ],
    ),
    (
        "coverage",
        "pass",
        [
            table(
                "DESIGN CRITERIA",
                ["AREA", "SIGNAL (DBM)", "DAQ", "COVERAGE (%)"],
                ["General", "-95", "3.0", "95"],
            )
        ],
    ),
    (
        "coverage",
        "fail",
        [CRITERIA, table("PREDICTED COVERAGE", ["LEVEL", "GENERAL", "CRITICAL"], ["1", "93%", "99%"])],
    ),
    (
        "coverage",
        "pass",
        [CRITERIA, table("SITE SURVEY", ["LEVEL", "SIGNAL", "COVERAGE"], ["1", "-108 dBm", "60%"])],
    ),
    (
        "coverage",
        "pass",
        [
            CRITERIA,
            table("PREDICTED COVERAGE", ["SIGNAL", "AREA"], [">= -75 dBm", "61%"], [">= -95 dBm", "98%"]),
        ],
    ),
]


@pytest.mark.parametrize(("rule", "status", "content"), CASES)
def test_status(rule, status, content):
    chosen = next(each for each in load_checklist("southern-nevada").rules if each.id == rule)
    finding = apply_rule(chosen, noted(*content))
    assert finding.status == status, finding.found
