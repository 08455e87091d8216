"""Legends, device plans, the riser and details."""

from tests.drafting import Draft, Example, notes
from tests.systems import Office, floor_plan, legend_sheet, riser, roof_plan

NEVADA, HILLS = "southern-nevada", "beverly-hills"
BOTH = f"{NEVADA} {HILLS}"
OFFICE = Office()
BUILDING = "CONSTRUCTION TYPE I-B, 2-HOUR."


def with_legend(draw, **changes):
    return lambda: [legend_sheet(OFFICE), draw(OFFICE, **changes)]


def counted(antennas):
    return lambda: [legend_sheet(OFFICE, antennas), floor_plan(OFFICE, 1), floor_plan(OFFICE, 2)]


def cable_legend(length):
    header = ("MARK", "CABLE", "CONDUIT", "LENGTH")
    return lambda: Draft().table(
        "CABLE SCHEDULE",
        header,
        ("C1", '1/2" PLENUM COAX', '1" EMT', length),
        ("C2", "18 AWG FPLP", '3/4" EMT', "90 FT"),
    )


def detail(title, *labels):
    def draw():
        draft = Draft("R-501", "DETAILS").rect(300, 300, 700, 600).caption(300, 660, title, "NOT TO SCALE")
        for number, label in enumerate(labels):
            y = 340 + 40 * number
            draft.circle(560, y, 3).line((563, y), (700, y)).text(400, y + 3, label)
        return draft

    return draw


def rated_riser(rating):
    return lambda: [notes(BUILDING), riser(OFFICE, rating=rating)]


EXAMPLES = [
    Example(NEVADA, "symbol-legend", "pass", lambda: legend_sheet(OFFICE)),
    Example(NEVADA, "symbol-legend", "fail", lambda: legend_sheet(OFFICE, mounting=False)),
    Example(NEVADA, "symbol-legend", "fail", "SEE THE LEGEND FOR ANTENNA SYMBOLS."),
    Example(NEVADA, "cable-legend", "pass", cable_legend("640 FT")),
    Example(NEVADA, "cable-legend", "fail", cable_legend("TBD")),
    Example(NEVADA, "standard-symbols", "review", lambda: legend_sheet(OFFICE)),
    Example(BOTH, "device-counts", "pass", counted(6)),
    Example(BOTH, "device-counts", "fail", counted(5)),
    Example(BOTH, "device-locations", "pass", with_legend(floor_plan, level=1)),
    Example(BOTH, "device-locations", "fail", with_legend(floor_plan, level=1, head_end=False)),
    Example(
        HILLS, "device-locations", "fail", lambda: [legend_sheet(OFFICE), floor_plan(OFFICE.but(tag=""), 1)]
    ),
    Example(BOTH, "cable-routing", "pass", with_legend(floor_plan, level=1)),
    Example(BOTH, "cable-routing", "fail", with_legend(floor_plan, level=1, cables=False)),
    Example(NEVADA, "cable-routing", "fail", with_legend(floor_plan, level=1, callout='1/2" COAX')),
    Example(BOTH, "roof-plan", "pass", with_legend(roof_plan)),
    Example(BOTH, "roof-plan", "fail", with_legend(roof_plan, donor=False)),
    Example(HILLS, "roof-plan", "fail", with_legend(roof_plan, aim="")),
    Example(BOTH, "riser-diagram", "pass", with_legend(riser)),
    Example(BOTH, "riser-diagram", "fail", "SEE THE RISER DIAGRAM FOR DEVICES."),
    Example(HILLS, "riser-diagram", "fail", with_legend(riser, gains=False)),
    Example(NEVADA, "riser-cables", "pass", with_legend(riser)),
    Example(NEVADA, "riser-cables", "fail", with_legend(riser, callout='1/2" COAX IN CONDUIT')),
    Example(NEVADA, "riser-survivability", "pass", rated_riser("2-HOUR RATED SHAFT")),
    Example(NEVADA, "riser-survivability", "fail", rated_riser("1-HOUR RATED SHAFT")),
    Example(NEVADA, "riser-survivability", "fail", rated_riser("")),
    Example(NEVADA, "firestop", "pass", detail("RATED WALL PENETRATION", "UL SYSTEM W-L-1000")),
    Example(NEVADA, "firestop", "fail", detail("FIRESTOP DETAIL", "UL SYSTEM NO. TBD")),
    Example(NEVADA, "firestop", "fail", "FIRESTOP ALL PENETRATIONS OF RATED WALLS."),
    Example(NEVADA, "firestop", "na", "THE WORK DOES NOT PENETRATE ANY RATED CONSTRUCTION."),
    Example(
        NEVADA, "wiring-diagrams", "pass", detail("ALARM WIRING DIAGRAM", "TB1-1", "TB1-2", "COM", "DC+")
    ),
    Example(NEVADA, "wiring-diagrams", "fail", detail("ALARM WIRING DIAGRAM", "BOOSTER", "FIRE ALARM PANEL")),
    Example(NEVADA, "amplifier-location", "pass", "THE BDA IS IN A 2-HOUR RATED ROOM ON THE SECOND FLOOR."),
    Example(
        NEVADA,
        "amplifier-location",
        "pass",
        [
            "The booster shall not be installed below grade.",
            "The booster room has 1-hour walls.",
            "Construction: Type V-A",
        ],
    ),
    Example(NEVADA, "amplifier-location", "fail", "MOUNT THE BDA AND BATTERIES IN THE BASEMENT RADIO ROOM."),
    Example(NEVADA, "amplifier-location", "fail", "Head end: Level B2, Room B204, 2-hour rated."),
    Example(NEVADA, "amplifier-location", "fail", "The basement pump room houses the signal booster."),
    Example(
        NEVADA, "amplifier-location", "fail", "The amplifier is on parking level P1, one level below grade."
    ),
    Example(NEVADA, "amplifier-location", "fail", [BUILDING, "BDA IN 1-HR RATED CLOSET, LEVEL 3."]),
    Example(
        NEVADA, "amplifier-location", "pass", "BDA IN 2-HR ROOM ON LEVEL 1; IT ALSO SERVES THE BASEMENT."
    ),
    Example(NEVADA, "amplifier-location", "review", "THE BDA FEEDS THE ANTENNAS IN THE BASEMENT."),
    Example(NEVADA, "amplifier-location", "review", "The amplifier shall provide coverage in the basement."),
    Example(
        HILLS, "amplifier-location", "pass", "THE BOOSTER AND ITS BATTERY ARE IN THE FIRE COMMAND CENTER."
    ),
    Example(HILLS, "amplifier-location", "pass", "Fire control room 104 houses the BDA and the annunciator."),
    Example(
        HILLS, "amplifier-location", "review", "THE BDA IS IN A CLOSET ADJACENT TO THE FIRE CONTROL ROOM."
    ),
    Example(
        HILLS,
        "amplifier-location",
        "pass",
        [
            "For 2-hour survivability, keep active equipment in a fire-resistive closet.",
            "The booster is in the fire control room.",
        ],
    ),
    Example(HILLS, "amplifier-location", "review", "BDA ALARMS REPORT TO THE FIRE CONTROL ROOM."),
    Example(HILLS, "amplifier-location", "review", "The BDA is not in the fire control room."),
]
