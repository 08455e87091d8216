"""Invented battery calculations and link budgets, in the forms that different offices use."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from plancheck.radio.calculations.arithmetic import equations
from plancheck.radio.takeoff import calculations_json, equipment_json
from tests.drafting import Draft, finding
from tests.typeset import cases, data_sheet, judged, submittal

COUNTED = """BATTERY SIZING
    #Device|Qty|Each (A)|Total (A)
    Booster|1|2.5|2.5
    Remote|2|0.5|{remotes}
    Annunciator|1|0.1|0.1
    Total current|||{total}
    Standby time (hours)|||12
    Safety factor|||1.2
    Required capacity (Ah)|||{needed}
    Battery supplied (Ah)|||{size}"""
UNIT_COLUMN = """SECONDARY POWER
    #Line|Description|Value|Unit
    1|BDA consumption|90|W
    2|Annunciator|6|W
    3|Total load|96|W
    4|System voltage|24|VDC
    5|Load current|4.0|A
    6|Duration|12|h
    7|Aging allowance|25|%
    8|Minimum battery|{needed}|Ah
    9|Selected battery|{size}|Ah"""
ACROSS = """BATTERY CALCULATIONS
    #Unit|Load (A)|Hours|Factor|Required (Ah)|Provided (Ah)
    BBU-1|3.0|12|1.25|45|55
    BBU-2|2.0|12|1.25|30|{size}"""
SIDE_BY_SIDE = """BATTERY CALCULATION
    #Item|BBU-1|BBU-2
    Load (A)|3.0|2.0
    Standby (h)|12|12
    Margin|20%|20%
    Required (Ah)|43.2|28.8
    Installed (Ah)|55|{size}"""
PER_LOAD = """BATTERY CALCULATION
    #Load|Current (mA)|Hours|Ah
    BDA|2500|12|30
    Annunciator|250|12|3
    Total|2750||33
    With 20% margin|||39.6
    Battery provided|||{size}"""
LOADS = "DC LOADS\n#Device|Watts\nBDA|100\nAnnunciator|20\nTotal|120"
STRINGS = "BATTERY CALCULATION\nLoad at 24 VDC|4 A\nStandby|12 h\nRequired|48 Ah\nBatteries provided|{}"
RUNTIME = "RUNTIME CALCULATION\nBattery capacity|{} Ah\nUsable|80%\nSystem load|4 A\nCalculated runtime|{} h"
FORMULA = "Battery: 3.2 A x 12 h x 1.2 = 46.1 Ah. Provide {} Ah."
BOOSTER = "EQUIPMENT\n#Item|Model\nSignal booster|ZB-4500"

RUNNING = """LINK BUDGET
    #Element|Gain (dB)|Loss (dB)|Level (dBm)
    Signal at roof|||-70
    Donor antenna|12||-58
    Feeder||3|-61
    BDA|75||{}"""
LISTED = """RF LINK BUDGET
    #Parameter|Downlink|Uplink|Unit
    Input signal|-70|-45|dBm
    Antenna gain|12|2|dBi
    Cable loss|3|4|dB
    Splitter loss|7|7|dB
    Total loss|10|11|dB
    Amplifier gain|75|60|dB
    Output level|7|{}|dBm"""
BY_ANTENNA = """ANTENNA LINK BUDGET
    #Antenna|BDA output (dBm)|Feet|Cable (dB)|Splitters (dB)|Antenna (dBi)|EIRP (dBm)|Path loss (dB)|RSSI
    A1|20|100|2|7|3|14|80|-66
    A2|20|200|4|10|3|9|80|{}"""
WITH_MARGIN = """LINK BUDGET
    DOWNLINK|
    BDA output|20 dBm
    Distribution loss|-18 dB
    Path loss|-80 dB
    Received level|-78 dBm
    Required level|-95 dBm
    Margin|{} dB
    UPLINK|
    Portable transmit power|34 dBm
    Path loss|-80 dB
    Level at antenna|-46 dBm"""
IN_AND_OUT = (
    "LINK BUDGET\n#Stage|In (dBm)|Gain/loss (dB)|Out (dBm)\nFeeder|-58|-3|-61\nBDA|-61|75|14\n"
    "Coupler|{}|-10|4"
)

CASES = [
    *cases("southern-nevada", "battery-calculation",
        passes=[
            COUNTED.format(remotes=1.0, total=3.6, needed=51.8, size=55),
            UNIT_COLUMN.format(needed=60, size=75),
            ACROSS.format(size=35),
            SIDE_BY_SIDE.format(size=35),
            PER_LOAD.format(size=40),
            [LOADS, "BATTERY SIZING\nVoltage|48 VDC\nBackup time|12 h\nRequired|30 Ah\nProvided|40 Ah"],
            STRINGS.format("(2) 12 V 55 Ah in series"),
            STRINGS.format("4 x 12 V, 26 Ah"),
            STRINGS.format("(2) 24 V 26 Ah in parallel"),
            STRINGS.format("12 V 26 Ah, 2S2P"),
            RUNTIME.format(100, 20),
            FORMULA.format(55),
            "BATTERY: (2.6A + 0.2A) X 12HR = 33.6AH X 1.25 = 42AH < 55AH PROVIDED",
            (
                "The system draws 3 amps. For 12 hours with a 20% margin it needs 43.2 Ah, so a 50 Ah "
                "battery is provided."
            ),
            "Run time = 100 Ah x 0.8 / 4 A = 20 hours.",
            "Load 120 W x 12 h = 1440 Wh; 1440 Wh / 0.8 = 1800 Wh required. Battery provided: 2.4 kWh.",
            [
                "== BATTERY CALCULATION",
                "Load: 96 W / 24 V = 4 A",
                "4 A x 12 h = 48 Ah",
                "48 Ah + 20% = 57.6 Ah",
                "Use 75 Ah",
            ],
            ["BATTERY CALCULATION\nLoad|2 A\nStandby|12 h\nRequired|24 Ah", "BBU-1 is a 40 Ah battery."],
            "Battery: 2 A x 24 h + 3 A x 0.25 h = 48.75 Ah required; 55 Ah provided.",
        ],
        fails=[
            COUNTED.format(remotes=1.0, total=3.6, needed=51.8, size=50),
            COUNTED.format(remotes=0.5, total=3.1, needed=44.6, size=45),
            COUNTED.format(remotes=1.0, total=2.6, needed=37.4, size=100),
            UNIT_COLUMN.format(needed=60, size=55),
            UNIT_COLUMN.format(needed=30, size=100),
            ACROSS.format(size=26),
            SIDE_BY_SIDE.format(size=26),
            PER_LOAD.format(size=35),
            STRINGS.format("(2) 12 V 26 Ah in series"),
            STRINGS.format("2 x 12 V 26 Ah in series = 52 Ah"),
            RUNTIME.format(40, 8),
            RUNTIME.format(40, 14),
            FORMULA.format(40),
            "Battery: 3.2 A x 12 h = 28.4 Ah. Provide 55 Ah.",
            "Battery: 3 A x 8 h = 24 Ah. Provide 100 Ah.",
            "Battery: 3 A x 12 h = 36 Ah required.",
            "Battery calculations shall be submitted by the contractor.",
            "Provide a 100 Ah battery for 12 hours.",
            [FORMULA.format(55), "LEGEND\n#Description|Model|Qty\nBattery backup unit, 35 Ah|ZP-2435|1"],
            [BOOSTER, FORMULA.format(55), data_sheet("ZB-4500 booster", "Data\nCurrent draw|6 A at 24 VDC")],
        ],
        reviews=[
            "BATTERY CALCULATION\n#Case|K|C\nWinter|0.7|88\nSummer|0.9|71",
            STRINGS.format("(2) 26 Ah batteries").replace(" at 24 VDC", ""),
        ],
    ),
    *cases("beverly-hills", "link-budget",
        passes=[
            RUNNING.format(14),
            RUNNING.format(14.9),
            LISTED.format(6),
            BY_ANTENNA.format(-71),
            WITH_MARGIN.format(17),
            IN_AND_OUT.format(14),
            "Link budget: -68 dBm + 13 dBi - 2 dB + 70 dB = 13 dBm.",
            [
                "== LINK BUDGET",
                "Donor signal: -70 dBm",
                "Antenna gain: 12 dBi",
                "Cable loss: 3 dB",
                "BDA gain: 70 dB",
                "Output: 9 dBm",
            ],
            (
                "LINK BUDGET\nDonor signal|-60 dBm\nBDA gain|90 dB\nBDA output (AGC limited)|20 dBm\n"
                "Cable loss|5 dB\nAt antenna|15 dBm"
            ),
        ],
        fails=[
            RUNNING.format(17),
            LISTED.format(13),
            BY_ANTENNA.format(-61),
            WITH_MARGIN.format(27),
            IN_AND_OUT.format(24),
            "Link budget: -68 dBm + 13 dBi - 2 dB + 70 dB = 17 dBm.",
            "A link budget will be provided at commissioning.",
        ],
        reviews=[
            "LINK BUDGET\n#Zone|Score\nNorth|A\nSouth|B",
            "LINK BUDGET\nDonor signal|-70 dBm\nBDA gain|70 dB",
        ],
    ),
]  # fmt: skip
CASES += [
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        (
            "SECONDARY POWER CALCULATION\n"
            "#Device|Qty|Standby (mA)|Total standby (mA)|Alarm (mA)|Total alarm (mA)\n"
            "BDA|1|2400|2400|3000|3000\nAnnunciator|2|50|100|80|160\nTotals|||2500||3160\n"
            "Standby hours|||12||\nStandby Ah|||30||\nDerating factor|||1.25||\nRequired Ah|||37.5||\n"
            "Battery supplied|||40 Ah||"
        ),
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        (
            "BATTERY RUN TIME\n#Item|Value\nBattery voltage|12 V\nBattery capacity (each)|35 Ah\n"
            "Number of batteries|4\nSystem voltage|24 V\nBDA draw|5 A\nRequired run time|12 h\n"
            "Result|PASS"
        ),
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        "BATTERY CALCULATION\nBDA, 700/800 MHz, 2 W|2,5 A\nTime|12 h\nRequired|30 Ah\nProvided|35 Ah",
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        (
            "BATTERY CALCULATION\nTotal DC load|150 W\nRequired backup|12 hours\n"
            "Energy required|1,800 Wh\nDepth of discharge|80 %\nInverter efficiency|90 %\n"
            "Required battery energy|2,500 Wh\nBattery|48 V, 55 Ah LiFePO4"
        ),
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        [
            "== BATTERY CALCULATIONS",
            "Ah = I x T x SF",
            "Ah = 3.2 x 12 x 1.2 = 46.08",
            "Battery: 55 Ah",
            "where I = 3.2 A, T = 12 h and SF = 1.2",
        ],
    ),
    (
        "beverly-hills",
        "link-budget",
        "pass",
        (
            "LINK BUDGET\n#|Roof|Yagi|Feeder|BDA|Splitter\nGain/loss (dB)||12|-3|70|-3.5\n"
            "Level (dBm)|-70|-58|-61|9|5.5"
        ),
    ),
    (
        "beverly-hills",
        "link-budget",
        "pass",
        (
            "LINK BUDGET\n#Item|Value\nDonor signal|-68 dBm\nAntenna gain|12 dBi\nBDA max gain|90 dB\n"
            "BDA gain setting|70 dB\nBDA output|14 dBm"
        ),
    ),
    (
        "beverly-hills",
        "link-budget",
        "fail",
        (
            "LINK BUDGET\n#Item|Value\nBDA output|20 dBm\nCable loss|3 dB\nAt antenna|17 dBm\n"
            "Path loss|90 dB\nMinimum predicted level|-60 dBm"
        ),
    ),
    (
        "beverly-hills",
        "link-budget",
        "fail",
        (
            "LINK BUDGET\n#Item|Value\nPortable|34 dBm\nPath loss|80 dB\nBDA input|-46 dBm\n"
            "BDA gain|60 dB\nUplink transmit level|24 dBm"
        ),
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        (
            "BATTERY CALCULATION\n#Device|Qty|Each (A)|Total (A)\nBDA|1|2|2\nController|1|0.1|0.1\n"
            "Head-end subtotal|||2.1\nRemote|2|0.5|1\nAnnunciator|1|0.1|0.1\nField subtotal|||1.1\n"
            "Total load|||3.2\nStandby time (h)|||12\nRequired (Ah)|||38.4\nProvided (Ah)|||40"
        ),
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        (
            "BATTERY CALCULATION\nLoad|3 A\nRequired standby|12 h\nBattery|55 Ah\n"
            "Run time (55 Ah / 3 A)|18.3 h\nMargin|53%"
        ),
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        (
            "BATTERY CALCULATION\nLoad|3 A\nStandby|12 h\nRequired|36 Ah\nProvided|55 Ah\n"
            "Low battery alarm at 70% depletion|16.5 Ah"
        ),
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        (
            "BATTERY CALCULATION\nAC input|120 VAC, 5 A\nDC load|3 A\nStandby|12 h\nRequired|36 Ah\n"
            "Provided|55 Ah"
        ),
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        (
            "BATTERY CALCULATION\nBDA typical draw|2 A\nBDA maximum draw|3 A\nStandby|12 h\n"
            "Required|36 Ah\nProvided|40 Ah"
        ),
    ),
    (
        "southern-nevada",
        "battery-calculation",
        "pass",
        "BATTERY CALCULATION\nLoad|3 A\nStandby|12 h\nRequired|36 Ah\nNext standard size|40 Ah",
    ),
]


@pytest.mark.parametrize(("checklist", "rule", "status", "shown"), CASES)
def test_form(checklist, rule, status, shown):
    result = judged(checklist, rule, shown)
    assert result.status == status, result.found


@pytest.mark.parametrize("between", [" = ", " .......... "])
def test_calculation_printed_as_a_list_of_lines(between):
    sheet = Draft().text(100, 120, "BATTERY CALCULATION", 13, fontname="hebo")
    rows = [("BDA", "3.0 A"), ("ANNUNCIATOR", "0.2 A"), ("STANDBY", "12 H"), ("REQUIRED (X 1.2)", "46.1 AH")]
    for number, row in enumerate([*rows, ("BATTERY PROVIDED", "40 AH")]):
        sheet.text(100, 142 + 13 * number, between.join(row))
    found = finding("southern-nevada", "battery-calculation", sheet).found
    assert "3.2 A × 12 h × 1.2 = 46.1 Ah is needed; 40 Ah is provided." in found


def test_comment_shows_the_sum():
    result = judged("southern-nevada", "battery-calculation", FORMULA.format(40))
    assert "3.2 A × 12 h × 1.2 = 46.1 Ah is needed; 40 Ah is provided." in result.found


def test_takeoff_gives_the_figures():
    battery, budget = calculations_json(submittal(UNIT_COLUMN.format(needed=60, size=75), RUNNING.format(17)))
    assert (battery["hours"], battery["margin"], battery["needed"], battery["provided"]) == (12, 1.25, 60, 75)
    assert budget["largest_error_db"] == 3


@given(st.integers(1, 999), st.integers(1, 99), st.integers(1, 99))
def test_written_sums_follow_precedence(first, second, third):
    (equation,) = equations(f"({first} A + {second} A) x {third} h / 0.5 = 1 Ah")
    assert equation.value == pytest.approx((first + second) * third / 0.5)


PIECES = st.sampled_from(
    [
        "0",
        "12",
        "0.5",
        "-3",
        "A",
        "Ah",
        "W",
        "V",
        "h",
        "%",
        "dB",
        "dBm",
        "x",
        "/",
        "+",
        "-",
        "=",
        "(",
        ")",
        "total",
        "load",
        "battery",
        "provided",
        "margin",
    ]
)
JUNK = st.lists(PIECES, max_size=9).map(" ".join)


@given(st.lists(st.tuples(JUNK, JUNK), min_size=1, max_size=5), JUNK)
def test_junk_raises_nothing(rows, note):
    body = "\n".join(f"{label}|{value}" for label, value in rows)
    parts = [f"BATTERY CALCULATION\n{body}", f"LINK BUDGET\n{body}", f"Battery {note}"]
    assert len(calculations_json(submittal(*parts))) >= 1
    assert equipment_json(submittal(*parts)) == []
    assert judged("beverly-hills", "battery-calculation", parts).found
