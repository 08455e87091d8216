"""Invented ways to word gains, isolation, the donor antenna and frequencies."""

import pytest

from tests.typeset import cases, data_sheet, judged

HILLS = "beverly-hills"
SCHEDULE = "EQUIPMENT\n#Tag|Item|Model\nBDA-1|Signal booster|ZB-4500\nDA-1|Donor antenna|ZY-4513"
BOOSTER = data_sheet(
    "ZB-4500 booster", "Data\nMaximum gain|90 dB\nGroup delay|35 µs\nTuning range|136-174 MHz"
)
YAGIS = data_sheet(
    "ZY series yagi antennas",
    (
        "Data\n#Model|ZY-4507|ZY-4513\nGain (dBd)|7|11\nBeamwidth (H/V)|60°/50°|40°/52°\n"
        "Front-to-back (dB)|15|22"
    ),
)
NEAR_GRAPE = "Site coordinates: 33.8800, -117.5600"
CASES = [
    *cases(HILLS, "isolation",
        passes=[
            "Antenna isolation shall be system gain plus 20 dB.",
            "ISOLATION = GAIN + 25 DB MIN.",
            "Keep a twenty decibel isolation margin.",
            "Required isolation: 80 dB + 20 dB = 100 dB.",
            "Isolation 101 dB - 75 dB gain = 26 dB margin.",
            "DL/UL gain 75/62 dB. Isolation is 95 dB.",
            "With 70 dB of gain and 100 dB of isolation the system is stable.",
            "The BDA can do 90 dB but is set to 70 dB. Isolation measured 92 dB.",
            "Isolation shall not be less than 20 dB greater than the maximum system gain.",
            (
                "ISOLATION\n#Item|dB\nBDA gain|72\nRequired isolation|92\nPredicted isolation|104\n"
                "Margin over required|12"
            ),
            [SCHEDULE, "Isolation: 112 dB", BOOSTER],
        ],
        fails=[
            "Isolation shall be 15 dB above the system gain.",
            "Isolation exceeds gain by 10 dB.",
            "Gain 85 dB; isolation 100 dB.",
            "Isolation 90 dB, uplink gain 60 dB, downlink gain 75 dB.",
            "Provide adequate antenna isolation.",
            "Duplexer isolation: 90 dB.",
            [SCHEDULE, "Isolation is 20 dB above gain.", "Isolation: 100 dB", BOOSTER],
            "SETTINGS\n#Parameter|Uplink|Downlink\nGain (dB)|60|80\nIsolation (dB)|95|95",
        ],
        reviews=["Donor isolation: 100 dB."],
    ),
    *cases(HILLS, "uplink-gain",
        passes=[
            "GAIN: 80 DB DOWNLINK, 60 DB UPLINK.",
            "DL/UL GAIN: 75/62 DB",
            "Talk-in gain is 58 dB.",
            "Never set the uplink gain above 65 dB.",
            "Max. UL gain 65 dB.",
            "Gain is set to 63 dB in both directions.",
            "Uplink and downlink gains are 61 dB and 78 dB respectively.",
            "Amplifier rated gain 90 dB; uplink setting 60 dB.",
            "BDA SCHEDULE\n#Tag|Max gain (dB)|UL gain (dB)|DL gain (dB)\nBDA-1|90|60|78",
            "SETTINGS\n#Parameter|Uplink|Downlink\nGain (dB)|60|80",
        ],
        fails=[
            "UL GAIN = 70 DB",
            "Uplink gain is seventy decibels.",
            "Downlink gain 60 dB, uplink gain 66 dB.",
            "Downlink gain is set to 60 dB.",
            "Gain set to 75 dB in each direction.",
            "The amplifier is capable of 90 dB of gain.",
            "Uplink gain shall not exceed 75 dB.",
            "Uplink gain is 72 dB. No exception has been granted.",
            ["Uplink gain shall not exceed 65 dB unless approved in writing.", "Uplink gain: 70 dB"],
            "Uplink gain: TBD",
        ],
        reviews=[
            "Uplink gain is 70 dB under the Fire Marshal's written exception of March 3.",
            [
                "Uplink gain: 72 dB",
                "The Fire Marshal has approved an exception to the gain limit in writing.",
            ],
        ],
    ),
    *cases(HILLS, "uplink-noise",
        passes=[
            "UL noise: -50 dBm in band, -75 dBm out of band.",
            "Quiescent noise shall not exceed -43 dBm within the passband, nor -70 dBm at 1 MHz outside it.",
            "In-band / out-of-band uplink noise: -45 / -72 dBm. Squelch opens at -95 dBm.",
        ],
        fails=[
            "Uplink noise is -38 dBm in the passband.",
            "Noise: -50 dBm in band and -60 dBm 1 MHz outside.",
        ],
        reviews=["The noise floor at the site is -120 dBm.", "Noise figure 5 dB."],
    ),
    *cases(HILLS, "propagation-delay",
        passes=[
            "Propagation delay shall not exceed fifteen microseconds.",
            "Total latency 9500 ns.",
            "Delay is 28 us, with 20 dB of dominance over the macro signal.",
            "Delay shall be 15 µs or less; where it is exceeded, keep a 16 dB differential.",
        ],
        fails=["GROUP DELAY 22 µS.", [SCHEDULE, "System delay is under 15 µs.", BOOSTER]],
        reviews=["Surge rating 20 kA, 8/20 µs.", "Propagation delay: TBD"],
    ),
    *cases(HILLS, "donor-gain",
        passes=[
            "Roof antenna, 12.15 dBi.",
            "The donor has ten dBd of gain and the indoor antennas 3 dBi.",
            "14 dBi yagi; 2 dBi omnis.",
            "Donor antenna gain 15 dB.",
            "ANTENNAS\n#Type|Gain (dBi)\nDonor yagi|13\nCeiling omni|2",
            [SCHEDULE, YAGIS],
        ],
        fails=[
            "Donor: corner reflector, 10 dBi.",
            "Indoor panel antenna, 14 dBi.",
            [SCHEDULE.replace("4513", "4507"), YAGIS],
        ],
        reviews=["Donor antenna gain: 11 dB"],
    ),
    *cases(HILLS, "donor-beamwidth",
        passes=[
            "Donor HPBW 40 deg, azimuth 210 deg.",
            "Yagi beamwidth: 42° horizontal, 55° vertical.",
            "Donor antenna: vertical beamwidth 60°, horizontal beamwidth 44°.",
            "The donor's azimuth beamwidth is thirty degrees.",
            ["Donor beamwidth 38°.", "Indoor omni beamwidth 360°."],
            [SCHEDULE, YAGIS],
        ],
        fails=["Donor beamwidth 60° H x 40° V.", "Donor azimuth 30°.", "Donor vertical beamwidth 30°."],
    ),
    *cases(HILLS, "donor-front-to-back",
        passes=["Donor yagi, 12 dB gain, F/B 25 dB.", "Front/back ratio > 20 dB", [SCHEDULE, YAGIS]],
        fails=["Donor: 18 dB front-to-back, 22 dB gain.", "Donor isolation 25 dB."],
    ),
    *cases(HILLS, "donor-mounting",
        passes=[
            "Bolt the mast to the concrete parapet. Keep it 10 ft away from plumbing vents.",
            "15 ft mast anchored to the roof structure, with (3) guy wires.",
            "Anchor the mast to building steel. Masts over 10 ft get three guy wires.",
        ],
        fails=[
            "Strap the donor antenna to the existing vent stack.",
            "The 14 ft mast is anchored to the structure.",
            "A 12 ft mast is bolted to the parapet with two guy wires.",
            "20' mast, bolted to structure, no guys.",
        ],
        reviews=[
            "Do not attach the antenna to vent pipes.",
            "Donor antenna on a non-penetrating roof mount.",
        ],
    ),
    *cases(HILLS, "donor-site",
        passes=[
            "AIM YAGI AT WALKER DR. REPEATER.",
            "The donor antenna faces the BHPD site.",
            [
                "Lat 34° 04' 02\" N",
                "Long 118° 23' 38\" W",
                "Donor azimuth 5° to Walker Drive, beamwidth 40°.",
            ],
        ],
        fails=[
            "Aim the donor antenna at the Mount Lee repeater site.",
            "Project address: 12 Walker Drive.",
            "Notify the Police Department before testing.",
            "Aim the donor antenna at the nearest city site.",
            "Donor site: TBD",
            ["34.0671 N, 118.3938 W", "Donor azimuth 95° to Walker Drive, beamwidth 40°."],
        ],
    ),
    *cases("corona", "donor-site",
        passes=[
            [NEAR_GRAPE, "Donor aimed at Grape, bearing 57 degrees."],
            [
                NEAR_GRAPE,
                "Grape site coordinates: 33° 53' 38\" by 117° 32' 02\"",
                "Donor aimed at Grape, azimuth 60°.",
            ],
        ],
        fails=["Donor site: Sierra Peak", "The Grape site is not used as the donor."],
        reviews=[[NEAR_GRAPE, "The donor antenna points to Green River."]],
    ),
    *cases("corona", "frequencies",
        passes=[
            "The system passes 150 to 160 MHz.",
            "PASSBANDS\n#Filter|Start (MHz)|Stop (MHz)\n1|154.0|156.2\n2|158.7|159.2",
            "Bands: 154.0-154.8, 155.3-156.2 & 158.7-159.2 mHz",
        ],
        fails=[
            "Donor antenna, 136-174 MHz.",
            "Amplifier tuning range: 136-174 MHz.",
            "Passbands: 154.0-154.5, 155.3-156.2, 158.7-159.2 MHz.",
            "154.0-154.8 and 155.3-156.2 MHz are amplified. 158.7-159.2 MHz is not included.",
            ["The system shall cover 154-160 MHz.", "Programmed passband: 154.0-156.2 MHz"],
            [SCHEDULE, "The system is VHF.", BOOSTER],
        ],
    ),
    *cases("boston", "frequencies",
        passes=["BFD CH 1: 483.1625 / 486.1625", "Amplify UHF 483/486 MHz.", "Passband 482-487 MHz."],
        fails=["700/800 MHz system.", "Downlink 483.1625 MHz.", "UHF 453 and 458 MHz."],
    ),
    *cases("southern-nevada", "frequencies",
        passes=[
            "Control channels: 851.2125 MHz (SNACC) and 771.10625 MHz (LVMPD).",
            "CONTROL CHANNELS\n#No.|SNACC|Metro\n1|851.2125|771.10625",
            "FREQUENCIES\n#MHz|Use|Agency\n851.2125|Control|SNACC\n771.10625|Control|LVMPD",
        ],
        fails=[
            "SNACC control channel 851.2125 MHz; LVMPD to be confirmed.",
            "Control channels per SNACC (851-861 MHz) and LVMPD (769-775 MHz).",
            "Obtain control channels from SNACC and LVMPD.",
        ],
        reviews=["Control channels: 851.2125 and 771.10625 MHz."],
    ),
]  # fmt: skip
CASES += [
    (HILLS, "donor-beamwidth", "review", [SCHEDULE, data_sheet("ZY-4513 yagi", "Beamwidth: see the plot")]),
    ("boston", "frequencies", "pass", "UHF: 486 up, 483 down (MHz)."),
    ("beverly-hills", "isolation", "pass", "We'll keep at least 20 dB more isolation than gain."),
    ("beverly-hills", "isolation", "pass", "ISO. 105 DB / GAIN 80 DB"),
    ("beverly-hills", "isolation", "fail", "The 20 dB isolation margin over gain is not maintained."),
    ("beverly-hills", "propagation-delay", "pass", "Signal gets through the system in about 9 microseconds."),
    ("beverly-hills", "frequencies", "fail", "The amplifier can be tuned anywhere from 450 to 512 MHz."),
    (
        "boston",
        "frequencies",
        "pass",
        "The amplifier shall encompass BFD UHF frequencies 483/486 (Channels 1 through 4).",
    ),
    ("boston", "frequencies", "fail", "483 MHz is amplified; 486 MHz is not."),
    ("beverly-hills", "isolation", "pass", "Gain shall be kept at least 20 dB below the measured isolation."),
    ("beverly-hills", "isolation", "pass", "Isolation came in at 105 dB against a top gain of 80 dB."),
    (
        "beverly-hills",
        "isolation",
        "fail",
        "Isolation came in at 90 dB and we run 75 dB downlink and 60 dB uplink.",
    ),
    ("beverly-hills", "uplink-gain", "pass", "Uplink gain is 60 dB (90 dB max less 30 dB attenuation)."),
    ("beverly-hills", "uplink-gain", "pass", "Uplink gain was reduced from 75 dB to 63 dB."),
    ("beverly-hills", "donor-gain", "pass", ["Donor antenna: UHF yagi", "Gain: 11 dBd"]),
    ("beverly-hills", "donor-site", "fail", "Donor antenna aimed per the Police Department's instructions."),
    (
        "corona",
        "donor-site",
        "review",
        "Aim the donor at Grape, Eagle Glen or Green River, whichever is closest.",
    ),
    ("beverly-hills", "propagation-delay", "pass", "Delay is 0.012 ms."),
    (
        "beverly-hills",
        "isolation",
        "pass",
        "BDA SCHEDULE\n#Tag|DL gain|UL gain|Isolation\nBDA-1|80 dB|60 dB|105 dB\nBDA-2|70 dB|60 dB|92 dB",
    ),
    (
        "beverly-hills",
        "isolation",
        "pass",
        (
            "ISOLATION CALCULATION\n#Item|Value\nFree-space loss, roof to level 3|52 dB\n"
            "Roof slab loss|30 dB\nDonor front-to-back|22 dB\nTotal isolation|104 dB\nBDA gain|75 dB\n"
            "Margin|29 dB\nRequired margin|20 dB"
        ),
    ),
    (
        "beverly-hills",
        "donor-beamwidth",
        "pass",
        "DONOR ANTENNA\n#Model|Gain|H BW|V BW|F/B\nZY-4513|11 dBd|42°|55°|22 dB",
    ),
]


@pytest.mark.parametrize(("checklist", "rule", "status", "given"), CASES)
def test_wording(checklist, rule, status, given):
    finding = judged(checklist, rule, given)
    assert finding.status == status, finding.found
