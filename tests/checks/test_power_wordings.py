"""Invented ways to word standby power, the branch circuit, grounding and the audible alarm."""

import pytest

from tests.typeset import cases, data_sheet, judged

NEVADA, HILLS = "southern-nevada", "beverly-hills"
AMPLIFIER = "EQUIPMENT\n#Item|Model\nSignal booster|ZB-4500"
CASES = [
    *cases(NEVADA, "standby-hours",
        passes=[
            "Provide twelve (12) hours of battery backup at full load.",
            "UPS AUTONOMY: 720 MINUTES.",
            "Batteries shall run the system for 12 hours and shall recharge within 8 hours.",
            "BBU in 2-hour rated room. 12-hr standby.",
            "Locate the 24-hour battery cabinet in the 1-hour rated closet.",
            "On loss of normal power the system shall operate for not less than 12 hours.",
            "4 HR BBU W/ GENSET BACKUP.",
            "Four hours of battery plus the building's emergency generator.",
            "Secondary power: 12 hours, or 4 hours where a generator is provided.",
            "Low battery signal when 3 hours remain. Battery capacity is 12 hours.",
            "The batteries are rated for 14 hours.",
            "Standby batteries: 24 hours standby followed by 15 minutes of alarm.",
            "Batteries carry the system for a full day (24 h). Load test them for 1 hour each year.",
            "The amplifier keeps running for 16 hours without AC power.",
            ["Battery: 4 hours", "Generator: yes"],
            "POWER\n#Parameter|Value|Unit\nBattery run time|12|hours\nRecharge time|8|hours",
            "BBU SCHEDULE\n#Tag|Capacity|Runtime (hrs)|Room rating\nBBU-1|100 Ah|12|2 HR",
        ],
        fails=[
            "Battery backup: 8 hrs.",
            "Batteries provide 240 minutes of run time.",
            "4-hour battery. The generator serves only the fire pump.",
            "4-hour battery. A generator may be added in the future.",
            "4 hour battery backup. The building has a generator, but the ERCES is not on it.",
            "The building has a generator. The system is not connected to it. Battery standby is 4 hours.",
            ["Battery: 4 hours", "Generator: none"],
            ["Battery: 4 hours", "Generator: N/A"],
            "Batteries shall be recharged within 12 hours.",
            "The battery room has a 2-hour rating. Service response within 24 hours.",
            ["Provide 12 hours of battery, or 4 hours with a generator.", "BBU-1 run time: 4 hours."],
            "Test with a signal generator. Battery standby is 4 hours.",
            "A 12-hour battery is not provided.",
            "Six-hour batteries are supplied in lieu of a generator.",
        ],
    ),
    *cases(HILLS, "standby-hours",
        passes=[
            "12 hours of battery plus a generator with 24 hours of fuel.",
            "BATTERY 12 HR; GENERATOR W/ 48-HR FUEL SUPPLY SERVES THE BDA CIRCUIT.",
            "The circuit is on the generator. Its tank holds three days of fuel. Batteries last 12 hours.",
            "Battery: one day at 100% load.",
            (
                "The generator can run for 36 hours without refueling and backs the BDA, whose battery "
                "lasts 12 hours."
            ),
        ],
        fails=[
            "12-hour battery with generator backup.",
            "Battery 12 hours, generator fuel 12 hours.",
            "Generator with 24 hours of fuel. Batteries ride through for 2 hours.",
            "The generator has 48 hours of fuel.",
        ],
    ),
    *cases("corona", "standby-hours",
        passes=["Two-hour batteries and a connection to the facility generator give 12 hours in total."],
        fails=[
            "2-hour batteries and the generator together provide a total of 8 hours.",
            "Batteries: 2 hours. The system is on the generator, which has 6 hours of fuel.",
            "1-hour battery, backed by the facility generator.",
        ],
    ),
    *cases("boston", "standby-hours",
        passes=[
            "The system shall operate on battery and/or generator for 12 hours.",
            "The amplifier is fed by the emergency generator, which has 24 hours of fuel.",
            "4 hours on battery and a further 8 hours on the generator.",
        ],
        fails=[
            "2 hours on battery and 6 hours on the generator.",
            "Generator run time is 8 hours. No battery.",
        ],
        reviews=["4-hour battery, and the circuit is on the generator."],
    ),
    *cases(NEVADA, "power-circuit",
        passes=[
            "Feed from panelboard 'EM', circuit 4.",
            "120 VAC FROM PNL. 2LB CKT. NO. 31",
            "Power: circuit 12 of panel LSA.",
            "HOMERUN TO CKT EL1-14, 120V.",
            "BDA power comes from breaker #9 in Panel B.",
            "120V, 20A: PANEL LP2/15",
            "Connect to circuits 7 and 9 in emergency panel ELP-1.",
            "POWER\n#Load|Panel|Circuit|Breaker\nBDA-1|EL2|17|20 A",
            "120 V feed from LS-2, ckt 8.",
        ],
        fails=[
            "PANEL ____ CKT ____",
            "120V FROM PANEL AND CIRCUIT AS DIRECTED BY THE ELECTRICIAN.",
            "PROVIDE A DEDICATED CIRCUIT, 120 V, 20 A FROM PANEL EL1.",
            "Use circuit 12 in the nearest panel.",
            "Fire alarm panel FACP-1, signaling line circuit 2.",
            "PANEL XX, CIRCUIT XX, 120 VAC",
            "DEDICATED CIRCUIT 20A FROM PANEL LS1.",
        ],
    ),
    *cases(HILLS, "power-circuit",
        passes=[
            "DED. 120V/20A CKT BY E.C.",
            "The branch circuit shall serve no other loads.",
            "The circuit feeding the BDA is dedicated to it.",
            "Provide a separate circuit for the booster. Do not share it with other equipment.",
            "The BDA and BBU share one dedicated branch circuit.",
        ],
        fails=[
            "A dedicated circuit is not required.",
            "Plug the BDA into the nearest receptacle.",
            "Provide dedicated standby batteries and a 120 V circuit.",
            ["Provide a dedicated circuit.", "Circuit 12 also serves the corridor lighting."],
            "Provide a dedicated annunciator on a supervised circuit.",
            "Power from panel EL1, circuit 4.",
        ],
    ),
    *cases("boston", "power-circuit",
        passes=[
            "One dedicated 20-amp circuit per amplifier, in EMT.",
            ["Each BDA has its own circuit.", "Breaker: 20 A", "Connect by L5-20 twist-lock cord."],
            "Dedicated 120 V, 20A/1P circuit in rigid steel conduit. The BDA draws 2 A.",
        ],
        fails=[
            "Each amplifier has its own 15 A circuit in EMT.",
            "Dedicated 20 A circuit with a standard straight-blade plug.",
            "Dedicated 20 A circuit.",
            "A single dedicated 20 A circuit in EMT feeds both amplifiers.",
            "Dedicated 20 A circuit in PVC conduit.",
            "20 A circuit in EMT.",
        ],
    ),
    *cases(HILLS, "grounding",
        passes=[
            "#2 STRANDED CU TO MGB.",
            "Bond the aluminum mast to the main building ground bar with No. 1 AWG stranded copper.",
            "Ground with 2/0 bare stranded copper to the TMGB. Copper shall not touch aluminum.",
            [
                "Ground to the master ground bus with #2 AWG stranded copper.",
                "Branch circuit: 2 #12 and 1 #12 AWG ground in EMT.",
            ],
            "Grounding: two AWG stranded copper, never solid, to the master building ground bus.",
            "GROUNDING\n#From|To|Size|Type\nBDA-1|Master ground bus|2 AWG|Stranded copper",
        ],
        fails=[
            "Ground to the master ground bus with #4 AWG stranded copper.",
            "Ground with #2 AWG stranded copper to a cold water pipe.",
            "Ground with #2 AWG copper to the master ground bus.",
            [
                "Ground with #2 AWG stranded copper to the master ground bus.",
                "Bond the arrestor with #10 AWG.",
            ],
            "Provide stranded copper grounding to the master ground bus.",
            "The amplifier is on the ground floor. Alarm wire is 2 AWG stranded copper.",
        ],
        reviews=["#2 AWG stranded copper to the ground bar."],
    ),
    *cases(HILLS, "battery-height",
        passes=[
            "Mount the battery cabinet 18 in. above the finished floor.",
            "BBU @ 2'-0\" AFF",
            "Keep batteries at least one foot off the floor.",
            "BDA at 60\" AFF, battery at 24\" AFF, receptacle at 6\" AFF.",
            "Batteries shall not be floor mounted; hang them 400 mm above the floor.",
        ],
        fails=[
            "BATTERY CABINET 8\" A.F.F.",
            "The battery cabinet sits on the floor.",
            "Set the battery cabinet on a 4\" housekeeping pad.",
        ],
        reviews=["Mount the annunciator 48\" AFF.", "Top of battery cabinet at 60\" AFF."],
    ),
    *cases("boston", "audible-alarm",
        passes=[
            "FAILURE BUZZER: 92 DBA AT 10 FT.",
            "A horn sounds on amplifier failure. It is rated 95 dB.",
            "Gain is 80 dB and the Sonalert is 90 dB.",
            [AMPLIFIER, "A sounder announces failure.", data_sheet("ZB-4500 booster", "Buzzer: 95 dB")],
        ],
        fails=[
            "Sonalert, 85 dB. Amplifier gain 95 dB.",
            "No audible alarm is provided.",
            "An eighty-decibel buzzer sounds on failure.",
            [AMPLIFIER, "Sonalert 90 dB min.", data_sheet("ZB-4500 booster", "Buzzer: 75 dB")],
        ],
    ),
]  # fmt: skip
CASES += [
    ("southern-nevada", "standby-hours", "fail", "Owner may connect a rental generator. Battery is 4 hours."),
    (
        "beverly-hills",
        "grounding",
        "pass",
        "Bonding conductors: #2 or larger, stranded, copper; to the MGB.",
    ),
    ("boston", "audible-alarm", "pass", "Local alarm: 94 dB(A) at 1 m, on amplifier or power failure."),
    (
        "southern-nevada",
        "standby-hours",
        "pass",
        (
            "Provide an uninterruptible power supply good for 13 hours; the charger restores full "
            "capacity in 10 hours."
        ),
    ),
    ("southern-nevada", "standby-hours", "pass", ["STANDBY POWER: BATTERIES", "DURATION: 12 HOURS"]),
    ("southern-nevada", "standby-hours", "pass", "SYSTEM IS ON EMERG. GEN. BBU = 4 HRS."),
    ("southern-nevada", "standby-hours", "pass", "The batteries have a 12-hour rating."),
    (
        "southern-nevada",
        "standby-hours",
        "pass",
        "Backup batteries sized for 12 hours at the 20-hour discharge rate.",
    ),
    (
        "beverly-hills",
        "standby-hours",
        "pass",
        (
            "A generator having a fuel supply for twenty-four hours of continuous operation shall serve "
            "the dedicated branch circuit, together with a storage battery of twelve hours capacity."
        ),
    ),
    (
        "beverly-hills",
        "standby-hours",
        "fail",
        "12-hour battery. The generator, which has 48 hours of fuel, does not serve this system.",
    ),
    (
        "southern-nevada",
        "power-circuit",
        "pass",
        "The amplifier shall be supplied at 120 volts from Panelboard ELA, circuit number twelve.",
    ),
    ("southern-nevada", "power-circuit", "pass", "FED FROM EL2A-17 (120V, 20A)."),
    ("beverly-hills", "power-circuit", "pass", "The amplifier's circuit is not shared with any other load."),
    ("boston", "power-circuit", "pass", "Every BDA gets a 20 amp circuit to itself, with a twist-lock plug."),
    ("boston", "power-circuit", "pass", ["Circuit: dedicated, 20 A", "Connection: metallic conduit"]),
    ("beverly-hills", "grounding", "pass", "GND: #1 AWG STR. CU TO MASTER GND BAR"),
    ("beverly-hills", "grounding", "pass", "2 GA. STRANDED COPPER GROUND TO MASTER GROUND BUS"),
    ("boston", "audible-alarm", "pass", ["Alarm: Sonalert on amplifier or AC failure", "Sound level: 92 dB"]),
    (
        "southern-nevada",
        "power-circuit",
        "pass",
        "Power comes from breaker 22 in panel L2B, a 120-volt circuit.",
    ),
    ("southern-nevada", "standby-hours", "pass", ["Battery standby 12 hours.", "BBU in 2 HR enclosure"]),
    (
        "southern-nevada",
        "standby-hours",
        "pass",
        ["Battery standby 12 hours.", "Battery cable is 2-hour CI cable."],
    ),
    (
        "southern-nevada",
        "standby-hours",
        "pass",
        ["Battery standby 12 hours.", "Run the system on battery for 1 hour during acceptance."],
    ),
    (
        "southern-nevada",
        "standby-hours",
        "pass",
        ["Battery standby 12 hours.", "BDA & BBU ARE IN THE FIRE COMMAND CENTER (2-HR)."],
    ),
    (
        "southern-nevada",
        "standby-hours",
        "pass",
        ["Battery standby 12 hours.", "Batteries need 10 hours to charge."],
    ),
    (
        "southern-nevada",
        "standby-hours",
        "pass",
        ["Battery standby 12 hours.", "The fire alarm panel has its own 4-hour battery."],
    ),
    (
        "beverly-hills",
        "grounding",
        "pass",
        [
            "#2 AWG STRANDED CU TO MASTER GROUND BUS",
            "WIRE LEGEND\n#Key|Use|Size\nP|Power with ground|3 #12 AWG\nM|Alarm|18 AWG",
        ],
    ),
]


@pytest.mark.parametrize(("checklist", "rule", "status", "given"), CASES)
def test_wording(checklist, rule, status, given):
    finding = judged(checklist, rule, given)
    assert finding.status == status, finding.found
