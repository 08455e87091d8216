"""Invented calculations in layouts that differ widely, drawn and read as a PDF.

Each is judged as designed, and again with too small a battery or a wrong level.
"""

import pytest

from tests.drafting import Draft, finding, notes

# A blank line parts the blocks, which are drawn one under another. A table's first line is its title.
# {size} is the battery. Each needs more than 40 Ah and at most 75 Ah for 12 hours.
BATTERIES = {
    "untitled second table": """Battery calculation
        Load at 24 VDC|Qty|Each (A)|Total (A)
        Booster|1|3.30|3.30
        Monitor panel|1|0.20|0.20
        Total load|||3.50

        -
        Duration|12 h
        Safety factor|1.20
        Required capacity|50.4 Ah
        Battery provided|{size} Ah""",
    "spreadsheet with its frame": """BATTERY WORKSHEET
        |A|B|C|D
        1|Quantity|Value|Units|Formula
        2|BDA current|3.3|A|input
        3|Annunciator current|0.2|A|input
        4|Total current|3.5|A|=B2+B3
        5|Standby period|12|h|input
        6|Aging factor|1.25||input
        7|Capacity needed|52.5|Ah|=B4*B5*B6
        8|Capacity installed|{size}|Ah|input""",
    "lettered lines": """SECONDARY POWER CALCULATION
        Ref|Description|How found|Result
        A|Amplifier|Data sheet|3.3 A
        B|Annunciator|Data sheet|0.2 A
        C|System draw|A + B|3.5 A
        D|Backup period|Section 510.4.2.3|12 h
        E|Amp-hours|C x D|42 Ah
        F|With reserve|E x 1.2|50.4 Ah
        G|Battery selected|G > F|{size} Ah""",
    "pairs side by side": """BATTERY SIZING
        Input|Value|Output|Value
        Load current|3.5 A|Base capacity|42 Ah
        Standby time|12 h|Required capacity|50.4 Ah
        Safety factor|1.2|Battery provided|{size} Ah""",
    "three small tables": """CONNECTED EQUIPMENT
        Device|Draw (W)
        BDA|80
        Annunciator|4
        Total|84

        DESIGN BASIS
        DC bus|24 V
        Autonomy|12 h
        Derating|0.8

        RESULT
        Required|52.5 Ah
        Installed|{size} Ah""",
    "voltage left unsaid": """BATTERY CALCULATION
        Load|84 W
        Standby|12 h
        Energy|1008 Wh
        Required|42 Ah
        Provided|{size} Ah""",
    "symbols": """BATTERY CALCULATION
        Symbol|Meaning|Value
        I|Current|3.5 A
        t|Time|12 h
        k|Correction|1.25
        C|I x t x k|52.5 Ah
        Cn|Nominal|{size} Ah""",
    "size in the next sentence": """BATTERY CALCULATION
        Total load|3.5 A
        Standby|12 h
        Required with 20% margin|50.4 Ah

        Furnish one ZP24-R cabinet, {size} Ah at 24 V.""",
    "worked in prose": """BATTERY CALCULATION
        The booster draws 3.3 A and the annunciator draws 0.2 A.
        I = 3.3 A + 0.2 A = 3.5 A
        C = I x t = 3.5 A x 12 h = 42 Ah
        With 25% for aging, 42 Ah x 1.25 = 52.5 Ah
        Battery provided: one ZP24-R, {size} Ah at 24 V.""",
    "standby and alarm": """BATTERY CALCULATION
        Device|Qty|Standby|Total standby|Alarm|Total alarm
        Booster|1|3.300A|3.300A|3.300A|3.300A
        Annunciator|2|0.100A|0.200A|0.150A|0.300A
        ||Total standby amps|3.500A|Total alarm amps|3.600A

        Standby time: 12 Hrs
        Alarm time: 5 Min
        Battery requirement: 42.3Ah
        Requirement with compensation: 50.76Ah
        Battery supplied: {size}Ah""",
    "one row of steps": """BACKUP POWER
        Amps|x Hours|= Amp-hours|x Factor|= Minimum Ah|Battery Ah
        3.5|12|42|1.2|50.4|{size}""",
    "notes column": """BATTERY CALCULATION
        Item|Value|Basis
        Total DC load|3.5 A|Measured at 2 W output
        Required time|12 h|24 h is not asked for
        Design margin|20 %|Maker's advice
        Required capacity|50.4 Ah|3.5 x 12 x 1.2
        Battery|{size} Ah|2 x 12 V in series""",
    "energy": """BATTERY CALCULATION
        Step|Working|Answer
        Power|80 + 4|84 W
        Energy|84 x 12 hours|1008 Wh
        Charge at 24 V|1008 / 24|42 Ah
        At 80% depth of discharge|42 / 0.8|52.5 Ah
        Bank||{size} Ah""",
    "bare numbers in a formula": """BATTERY CALCULATION
        Ah = amps x hours x safety factor
        Ah = 3.5 x 12 x 1.2 = 50.4
        Use a {size} Ah battery.""",
    "comparison": """BATTERY CALCULATION
        Total load 3.5 A for 12 hours, plus 20% spare, comes to 50.4 Ah.
        The ZP24 holds {size} Ah.""",
    "form with blanks": """STANDBY BATTERY CALCULATION
        Total current|3.5|A|x|12|hours|=|42|Ah
        Subtotal|42|Ah|x|1.2|factor|=|50.4|Ah
        Battery provided|||||||{size}|Ah""",
    "required against provided": """BATTERY CALCULATION
        Check|Required|Provided|Status
        Load (A)|3.5||
        Standby (h)|12||
        Capacity (Ah)|50.4|{size}|OK""",
    "milliamps in the header": """BBU SIZING
        Equipment|Model|No.|Unit draw (mA)|Ext. (mA)
        Signal booster|ZB-45|1|3100|3100
        Remote annunciator|ZA-8|2|200|400
        TOTAL||||3500

        CAPACITY
        Hours|Derate|Ah req'd|Ah furnished
        12|1.2|50.4|{size}""",
    "section rows": """BATTERY CALCULATION
        Description|Amount|Units
        1. LOADS||
        BDA at 24 VDC|79|Watts
        Annunciator|5|Watts
        2. SIZING||
        Total power|84|Watts
        Current|3.5|Amps
        Backup time|12|Hours
        Temperature factor|1.11|
        Aging factor|1.25|
        Minimum size|58.3|Amp-hours
        3. SELECTION||
        ZP24 battery cabinet|{size}|Amp-hours""",
    "run time from the battery": """BATTERY RUN TIME
        A {size} Ah battery is supplied.
        The system draws 3.5 A at full load.
        Required: 3.5 A x 12 hr / 0.8 = 52.5 Ah""",
    "symbols defined after": """BATTERY CALCULATION
        C = (I x T) / D
        where I = 3.5 A, T = 12 hours and D = 0.80
        C = 52.5 Ah
        Selected: ZP24, {size} Ah > 52.5 Ah, OK""",
    "size in a schedule": """BATTERY CALCULATION
        Load|3.5 A
        Time|12 h
        Margin|1.2
        Minimum|50.4 Ah

        EQUIPMENT SCHEDULE
        Tag|Description|Model
        BBU-1|Battery unit, 24 V, {size} Ah|ZP-2400""",
    "units after a comma": """EMERGENCY POWER SIZING
        Parameter|Symbol|Figure
        Amplifier load, A|Ia|3.3
        Annunciator load, A|Ib|0.2
        Total load, A|It|3.5
        Standby, hours|T|12
        Spare capacity, %|S|20
        Required, Ah|Cr|50.4
        Provided, Ah|Cp|{size}""",
    "amp-hours by device": """BATTERY CALCULATION
        Device|Qty|Amps|Hours|Amp-hours
        BDA|1|3.3|12|39.6
        Annunciator|2|0.1|12|2.4
        Subtotal||||42.0
        Add 20%||||8.4
        Total required||||50.4
        Battery size||||{size}""",
    "alarm period in a sum": """BATTERY CALCULATION
        Standby: 3.5 A x 12 h = 42.0 Ah
        Alarm: 3.6 A x 0.083 h = 0.3 Ah
        Total: (42.0 + 0.3) x 1.2 = 50.8 Ah
        Batteries: two 12 V, {size} Ah, in series""",
    "charger and generator beside": """STANDBY POWER CALCULATION
        AC input|120 VAC, 2 A
        Charger output|10 A
        DC load|3.5 A
        Battery standby|12 h
        Recharge time|48 h
        Capacity required|42 Ah
        Capacity provided|{size} Ah""",
    "two figures in a cell": """BATTERY CALCULATION
        Item|Result
        System load|84 W (3.5 A at 24 V)
        Standby|12 hours
        Needed|42 Ah x 1.25 = 52.5 Ah
        Supplied|24 V / {size} Ah""",
}
# {level} is -60 dBm as designed.
BUDGETS = {
    "remark inside a sum": """LINK BUDGET
        Amplifier input = -69 dBm (average; peak -65 dBm) + 12 dBi - 3 dB = {level} dBm""",
    "spreadsheet with its frame": """LINK BUDGET
        |A|B|C|D
        1|Stage|Value|Units|Formula
        2|Roof signal|-69|dBm|survey
        3|Donor antenna gain|12|dBi|input
        4|Feeder loss|3|dB|input
        5|Amplifier input|{level}|dBm|=B2+B3-B4""",
    "lettered lines": """RF LINK BUDGET
        Ref|Description|How found|Result
        A|Amplifier output|Setting|24 dBm
        B|Cable, 200 ft at 2 dB/100 ft|Data sheet|4 dB
        C|Antenna gain|Data sheet|2 dBi
        D|Path loss|Model|82 dB
        E|Received level|A - B + C - D|{level} dBm""",
    "pairs side by side": """LINK BUDGET
        Downlink|Value|Uplink|Value
        Amplifier output|24 dBm|Portable power|34 dBm
        Cable loss|4 dB|Path loss|80 dB
        Antenna gain|2 dBi|Antenna gain|2 dBi
        Path loss|82 dB|Cable loss|4 dB
        At portable|{level} dBm|Amplifier input|-48 dBm""",
    "bare numbers in a formula": """LINK BUDGET
        Received level (dBm) = 24 - 4 + 2 - 82 = {level} dBm""",
    "sums in cells": """LINK BUDGET
        Point|Working|Level
        Amplifier output|as set|24 dBm
        Antenna EIRP|24 - 4 + 2|22 dBm
        At portable|22 - 82|{level} dBm""",
    "sentences": """LINK BUDGET
        The amplifier delivers 24 dBm. The cable loses 4 dB and the antenna adds 2 dBi.
        After 82 dB of path loss the portable receives {level} dBm.""",
    "stages across": """DOWNLINK BUDGET
        Roof (dBm)|Yagi (dBi)|Coax (dB)|BDA (dB)|DAS (dB)|Air (dB)|Portable (dBm)
        -69|12|-3|80|-10|-70|{level}""",
    "count times loss": """LINK BUDGET
        Item|Qty|Each (dB)|Total (dB)|Level (dBm)
        Amplifier output||||24
        Splitter|2|-3.5|-7|17
        Antenna|1|2|2|19
        Path|1|-79|-79|{level}""",
    "labelled lines": """LINK BUDGET
        Signal on the roof: -69 dBm
        Donor antenna: 12 dBi
        Feeder loss (80 ft): 3 dB
        Into the amplifier: {level} dBm""",
    "list of losses": """LINK BUDGET
        Antenna|Source (dBm)|Losses (dB)|Gain (dBi)|Path (dB)|Result (dBm)
        A1|24|4|2|82|{level}
        A2|24|6|2|82|-62""",
}


def drawn(layout):
    draft, y = Draft(title="CALCULATIONS"), 120
    for block in layout.split("\n\n"):
        lines = [line.strip() for line in block.splitlines()]
        if "|" in block:
            draft.table(lines[0].strip("-"), *(line.split("|") for line in lines[1:]), x=100, y=y)
            y += 20 * len(lines) + 20
            continue
        for line in lines:
            draft.text(100, y, line, **({"size": 14, "fontname": "hebo"} if line.isupper() else {}))
            y += 24
    return draft


@pytest.mark.parametrize(("size", "status"), [(75, "pass"), (40, "fail")])
@pytest.mark.parametrize("name", BATTERIES)
def test_battery_layout(name, size, status):
    found = finding("corona", "battery-calculation", drawn(BATTERIES[name].format(size=size)))
    assert found.status == status, found.found
    assert f"{size} Ah is provided" in found.found or f"provides {size} Ah" in found.found, found.found


@pytest.mark.parametrize(("level", "status"), [(-60, "pass"), (-55, "fail")])
@pytest.mark.parametrize("name", BUDGETS)
def test_budget_layout(name, level, status):
    found = finding("beverly-hills", "link-budget", drawn(BUDGETS[name].format(level=level)))
    assert found.status == status, found.found
    assert "“”" not in found.found


SIZED = "BATTERY CALCULATION\nLoad|3.5 A\nStandby|12 h\nMargin|1.2\nRequired|50.4 Ah"
OTHER_TRADE = "FIRE ALARM BATTERY CALCULATION\nPanel load|0.2 A\nStandby|4 h\nBattery provided|7 Ah"


@pytest.mark.parametrize(
    ("layout", "status", "words"),
    [
        (SIZED, "fail", "no battery size is given"),
        (f"{SIZED}\n\nGENERAL NOTES\nThe red cabinet is good for 75 Ah.", "review", "75 Ah"),
        (OTHER_TRADE, "fail", "No battery calculation"),
        (f"{OTHER_TRADE}\n\n{SIZED}\nProvided|75 Ah", "pass", "75 Ah is provided"),
        (BATTERIES["untitled second table"].format(size=75).replace("50.4", "35.0"), "fail", "does not hold"),
    ],
)
def test_accusation_is_earned(layout, status, words):
    found = finding("corona", "battery-calculation", drawn(layout))
    assert (found.status, words in found.found) == (status, True), found.found


@pytest.mark.parametrize(
    ("note", "status"),
    [
        ("The 90-minute batteries in the exit lights are by the electrician.", "pass"),
        ("Emergency lights have 90 minute battery packs.", "pass"),
        ("The UPS for the IT rack gives 2 hours of backup.", "pass"),
        ("Batteries of the fire alarm panel shall last 4 hours.", "pass"),
        ("The BBU in the IT room provides 8 hours of backup.", "fail"),
        ("Batteries in the elevator machine room provide 8 hours of standby.", "fail"),
        ("The battery shall last 4 hours and report to the fire alarm panel.", "fail"),
    ],
)
def test_hours_of_other_trades(note, status):
    found = finding(
        "corona", "standby-hours", notes("Provide 12 hours of battery standby for the BDA.", note)
    )
    assert found.status == status, found.found


@pytest.mark.parametrize(("heading", "status"), [("Product data index", "pass"), ("Product data", "review")])
def test_index_among_the_data_sheets(heading, status):
    items = [("Signal booster", "ZB-4500"), ("Battery unit", "ZP-2400"), ("Donor antenna", "ZY-110")]
    plan = Draft().table("EQUIPMENT SCHEDULE", ("Description", "Model"), *items)
    index = Draft.attachment().text(72, 72, heading, 18)
    index.table("", ("Description", "Model"), *items, x=72, y=260)
    sheets = [Draft.attachment().text(72, 72, f"{model} {name} data sheet", 18) for name, model in items]
    found = finding("southern-nevada", "product-data", plan, index, *sheets)
    assert found.status == status, found.found


@pytest.mark.parametrize(
    "name", ["lettered lines", "pairs side by side", "one row of steps", "amp-hours by device"]
)
def test_slip_in_the_margin(name):
    layout = BATTERIES[name].format(size=75).replace("50.4", "30.4")
    found = finding("corona", "battery-calculation", drawn(layout))
    assert found.status == "fail"
    assert "is 50.4 Ah, but is shown as 30.4" in found.found


def test_hours_in_another_trades_table():
    layout = f"GENERAL NOTES\nProvide 12 hours of battery standby for the BDA.\n\n{OTHER_TRADE}"
    assert finding("corona", "standby-hours", drawn(layout)).status == "pass"


@pytest.mark.parametrize(("isolation", "status"), [(101, "pass"), (85, "fail")])
def test_isolation_in_lists_side_by_side(isolation, status):
    layout = f"""SYSTEM FIGURES
        Item|Value|Item|Value
        Downlink gain|72 dB|Antenna isolation|{isolation} dB
        Uplink gain|60 dB|Delay|12 us"""
    found = finding("corona", "isolation", drawn(layout))
    assert (found.status, f"{isolation} dB" in found.found) == (status, True), found.found
