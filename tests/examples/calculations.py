"""Equipment, arithmetic, the donor antenna and power."""

from tests.drafting import Draft, Example

STANDBY = "southern-nevada beverly-hills corona boston"
DATA = "southern-nevada beverly-hills boston"
HILLS = "beverly-hills"


def battery(provided):
    return lambda: Draft().table(
        "BATTERY CALCULATION",
        ("ITEM", "VALUE"),
        ("Signal booster", "2.0 A"),
        ("Annunciator", "0.2 A"),
        ("Total load", "2.2 A"),
        ("Standby time", "24 h"),
        ("Required with 20% margin", "63.4 Ah"),
        ("Battery provided", provided),
    )


def budget(output):
    return lambda: Draft().table(
        "LINK BUDGET",
        ("STAGE", "GAIN/LOSS (dB)", "LEVEL (dBm)"),
        ("Signal at roof", "", "-70"),
        ("Donor antenna", "+12", "-58"),
        ("Feeder", "-3", "-61"),
        ("Amplifier", "+75", output),
    )


def products(*included):
    def drawn():
        rows = [("Signal booster", "Zedco", "ZB-4500"), ("Donor antenna", "Zedco", "ZY-4513")]
        plans = Draft().table("EQUIPMENT SCHEDULE", ("ITEM", "MAKE", "MODEL"), *rows)
        index = Draft.attachment().text(60, 60, "PRODUCT DATA SUBMITTAL", 18)
        index.table("INDEX", ("ITEM", "MAKE", "MODEL", "PAGE"), *((*row, "2") for row in rows), x=60)
        return [plans, index, *(data_sheet(item, model) for item, _, model in rows if model in included)]

    return drawn


def data_sheet(item, model):
    page = Draft.attachment().text(60, 50, "Zedco data sheet", 12).text(60, 80, f"{model} {item}", 18)
    specs = [("Model", model), ("Impedance", "50 ohm"), ("VSWR", "1.5:1"), ("Weight", "9 lb")]
    return page.table("Specifications", *specs, x=60, y=140)


def pair(checklists, rule, passing, failing):
    return [Example(checklists, rule, "pass", passing), Example(checklists, rule, "fail", failing)]


EXAMPLES = [
    *pair(DATA, "product-data", products("ZB-4500", "ZY-4513"), products("ZB-4500")),
    *pair(STANDBY, "standby-hours", "Batteries run the system for 24 hours.", "Battery standby is 8 hours."),
    *pair(STANDBY, "battery-calculation", battery("75 Ah"), battery("55 Ah")),
    *pair(HILLS, "battery-height", "Mount the battery 18 in above the floor.", 'Battery cabinet at 6" AFF.'),
    *pair(HILLS, "link-budget", budget("14"), budget("18")),
    *pair(
        f"{HILLS} corona",
        "isolation",
        "Gain is 70 dB. Isolation is 95 dB.",
        "Gain is 80 dB. Isolation is 95 dB.",
    ),
    *pair(HILLS, "uplink-gain", "Uplink gain is set to 60 dB.", "Uplink gain is set to 70 dB."),
    *pair(
        HILLS, "uplink-noise", "Uplink noise: -50 dBm in band, -75 dBm outside.", "Uplink noise is -38 dBm."
    ),
    *pair(HILLS, "propagation-delay", "Delay is 9 microseconds.", "Delay is 30 microseconds."),
    *pair(HILLS, "donor-site", "The donor site is Walker Drive.", "The donor site is Mount Lee."),
    *pair("corona", "donor-site", "Aim the donor at the Grape site.", "Aim the donor at the Sierra site."),
    *pair(HILLS, "donor-gain", "Donor antenna: 11 dBd.", "Donor antenna: 11 dBi."),
    *pair(HILLS, "donor-beamwidth", "Donor beamwidth is 40 degrees.", "Donor beamwidth is 60 degrees."),
    *pair(HILLS, "donor-front-to-back", "Donor front-to-back is 22 dB.", "Donor front-to-back is 15 dB."),
    *pair(HILLS, "donor-mounting", "Bolt the mast to the parapet.", "Clamp the mast to a vent pipe."),
    *pair(HILLS, "frequencies", "Passbands: 453-466 MHz and 482-486 MHz.", "Passband: 453-466 MHz."),
    *pair("corona", "frequencies", "Passband: 154-160 MHz.", "Passband: 154-157 MHz."),
    *pair("boston", "frequencies", "The system amplifies 483 and 486 MHz.", "The system amplifies 460 MHz."),
    *pair(
        "southern-nevada",
        "frequencies",
        "Control channels: SNACC 851.2125 MHz, LVMPD 771.10625 MHz.",
        "Control channels: SNACC 851.2125 MHz, LVMPD TBD.",
    ),
    *pair(
        HILLS,
        "grounding",
        "Ground to the master ground bus with 2 AWG stranded copper.",
        "Ground to the master ground bus with 6 AWG stranded copper.",
    ),
    *pair(
        DATA,
        "power-circuit",
        "Each amplifier has a dedicated 20 A circuit in EMT: panel EL1, circuit 4.",
        "The amplifier shares a 15 A circuit.",
    ),
    *pair("boston", "audible-alarm", "A 90 dB horn sounds on failure.", "An 80 dB horn sounds on failure."),
]
