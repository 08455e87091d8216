"""Invented one-sheet drawings that an obvious library call misreads."""

from pathlib import Path

import pytest

from tests.cad_drafting import read_file

TRAPS = Path(__file__).parents[2] / "corpus" / "traps"
TITLE_BLOCK = [("RADIO COVERAGE PLAN", 12), ("FA-101", 24)]
# Every line that prints, with its size in points.
PRINTED = {
    "binary": {"REMOTE UNIT IN TELECOM CLOSET": 10},
    "blocks": {"ANT-2-07": 9, "DIRECTIONAL COUPLER": 12, "EXIT STAIR": 7},
    "code-page": dict.fromkeys(["CAÑON VIEW CAFÉ", "OWNER’S ROOM – RATED 40°C", "SCALE: ½” = 1’-0”"], 10),
    "layers": {"INSTALL NEW BOOSTER": 10},
    "leader-dimension": {"CORE DRILL AND FIRESTOP": 11, "42.5 FT": 9, "FIELD VERIFY": 9},
    "millimetre-paper": {"CABLE TRAY OVER CORRIDOR": 10.1, "DIMENSIONS ARE NOMINAL": 7.3},
    "mtext-codes": {"SYSTEM NOTES": 16, "TORQUE ALL CONNECTORS": 6}
    | dict.fromkeys(
        ["USE PLENUM RATED COAX", "KEEP BENDS WIDE", "MAST DETAIL", 'SCALE: 1 1/2" = 1\'-0"'], 10
    ),
    "table": dict.fromkeys(
        ["DEVICE", "QTY", "MODEL", "AMPLIFIER", "1", "QX-7800", "OMNI ANTENNA", "14", "CM-360"], 9
    ),
    "text-codes": dict.fromkeys(
        ["DONOR DATA", "AZIMUTH 135° ±5°", "Ø2 IN STEEL MAST", "ISOLATION ≥ 100 DB", "50 Ω LOAD"], 10
    ),
    "viewport-frozen": {"GROUND FLOOR LOBBY": 9, "UPPER FLOOR LOUNGE": 12},
    "viewports": {"OPEN OFFICE 210": 9.6, "RADIO CLOSET": 6.4}
    | dict.fromkeys(['SCALE: 1/8" = 1\'-0"', 'SCALE: 1/2" = 1\'-0"'], 10),
}


@pytest.mark.parametrize("trap", PRINTED)
def test_exactly_what_prints_is_read(trap):
    (sheet,) = read_file(TRAPS / f"{trap}.dxf")
    read = [(line.text, round(line.size_pt, 1)) for line in sheet.lines]
    assert sorted(read) == sorted([*TITLE_BLOCK, *PRINTED[trap].items()])
    inches = (33.11, 23.39) if trap == "millimetre-paper" else (17, 11)
    assert (sheet.width / 72, sheet.height / 72) == pytest.approx(inches, abs=0.01)
    assert sheet.printed_size_known and not sheet.problems
