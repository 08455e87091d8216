from tests.drafting import Draft, Example, notes
from tests.plans import building, captioned, floor_plan, grid_map, north_arrow

NEVADA, BEVERLY, OCEAN = "southern-nevada", "beverly-hills", "ocean-city"
BOTH = f"{NEVADA} {BEVERLY}"
YELLOW, NAVY, PALE = (1, 0.9, 0), (0, 0, 0.3), (0.75, 0.75, 0.75)
SIXTEENTH = 'SCALE: 1/16" = 1\'-0"'
PROFILE_LABELS = ("DONOR SITE EL. 2,860 FT", "ROOF EL. 2,190 FT")
ALTERNATING = "Levels 2 and 3 are alike, so test grids are given for alternate floors."


def site_plan():
    return building(Draft("R-010", "SITE PLAN")).caption(300, 1180, "SITE PLAN", "SCALE: 1\" = 20'")


def heat_maps(*captions):
    return lambda: [floor_plan(1), floor_plan(2), captioned("R-401", "HEAT MAPS", *captions)]


def paths(*captions, labels=PROFILE_LABELS):
    return lambda: captioned("R-501", "EXHIBITS", *captions, labels=labels)


def three_floors(*gridded, note="Provide firestopping."):
    return lambda: [notes(note), *map(floor_plan, (1, 2, 3)), *map(grid_map, gridded)]


def half_size():
    draft = Draft(number=None, size=(1296, 864))
    draft.page.show_pdf_page(draft.page.rect, floor_plan().document)
    return draft


def dimensioned(feet, scale):
    draft = floor_plan(scale=scale, without="bar")
    for bay in range(6):
        draft.line((300 + 240 * bay, 280), (540 + 240 * bay, 280)).text(405 + 240 * bay, 276, feet)
    return draft


def banner(ink):
    return (
        notes("Mount antennas level.")
        .rect(900, 300, 1300, 330, fill=NAVY)
        .text(910, 320, "SIGN TEXT", color=ink)
    )


EXAMPLES = [
    Example(NEVADA, "font-size", "pass", floor_plan),
    Example(NEVADA, "font-size", "pass", lambda: floor_plan().text(40, 1715, "C:\\jobs\\r101.dwg", 5)),
    Example(
        NEVADA, "font-size", "pass", lambda: [floor_plan(), Draft.attachment().text(72, 72, "Fine print", 5)]
    ),
    Example(NEVADA, "font-size", "fail", lambda: floor_plan().text(1900, 300, "SEAL ALL PENETRATIONS", 7)),
    Example(NEVADA, "contrast", "pass", lambda: floor_plan().text(700, 800, "CONFERENCE", color=PALE)),
    Example(NEVADA, "contrast", "pass", lambda: banner((1, 1, 1))),
    Example(NEVADA, "contrast", "fail", lambda: banner((0, 0, 0))),
    Example(NEVADA, "contrast", "fail", lambda: floor_plan().text(700, 800, "ANT-1-2", color=YELLOW)),
    Example(NEVADA, "contrast", "fail", lambda: floor_plan().text(1900, 300, "SEAL ALL SLEEVES", color=PALE)),
    Example(BOTH, "scale", "pass", floor_plan),
    Example(BOTH, "scale", "fail", lambda: floor_plan(scale="NOT TO SCALE", without="bar")),
    Example(BOTH, "scale", "fail", lambda: floor_plan(scale="", without="bar")),
    Example(NEVADA, "scale", "fail", lambda: floor_plan(scale=SIXTEENTH, without="bar")),
    Example(NEVADA, "scale", "fail", half_size),
    Example(NEVADA, "scale", "fail", lambda: dimensioned("53'-4\"", 'SCALE: 1/8" = 1\'-0"')),
    Example(BEVERLY, "scale", "pass", half_size),
    Example(BEVERLY, "scale", "pass", lambda: dimensioned("26'-8\"", "")),
    Example(BEVERLY, "scale", "review", lambda: dimensioned("26'-8\"", SIXTEENTH)),
    Example(BOTH, "sheet-size", "pass", lambda: [floor_plan(1), floor_plan(2), Draft.attachment()]),
    Example(NEVADA, "sheet-size", "fail", lambda: [floor_plan(1), floor_plan(2, size=(2448, 1584))]),
    Example(BEVERLY, "sheet-size", "fail", lambda: Draft("R-101", "LEVEL 1 FLOOR PLAN", (1008, 612))),
    Example(BOTH, "north-arrow", "pass", floor_plan),
    Example(BOTH, "north-arrow", "fail", lambda: [floor_plan(1), floor_plan(2, without="north")]),
    Example(BEVERLY, "north-arrow", "fail", lambda: [floor_plan(), site_plan()]),
    Example(NEVADA, "north-arrow", "review", lambda: north_arrow(floor_plan(without="north"), 2200, 1350)),
    Example(NEVADA, "graphic-scale", "pass", floor_plan),
    Example(NEVADA, "graphic-scale", "fail", lambda: floor_plan(without="bar")),
    Example(NEVADA, "key-plan", "pass", floor_plan),
    Example(
        NEVADA, "key-plan", "fail", lambda: floor_plan(without="key").text(1900, 300, "SEE KEY PLAN ON R-001")
    ),
    Example(NEVADA, "floor-background", "pass", floor_plan),
    Example(NEVADA, "floor-background", "fail", lambda: floor_plan(without="walls")),
    Example(NEVADA, "room-labels", "pass", floor_plan),
    Example(
        NEVADA, "room-labels", "fail", lambda: floor_plan(without="names").text(700, 800, "UP TO ELEC. ROOM")
    ),
    Example(BOTH, "site-plan", "pass", lambda: north_arrow(site_plan())),
    Example(BOTH, "site-plan", "fail", lambda: captioned("R-001", "COVER", "VICINITY MAP")),
    Example(NEVADA, "site-plan", "fail", site_plan),
    Example(
        NEVADA, "heat-maps", "pass", heat_maps("LEVELS 1-2, 700 MHZ", "L1 - 851.5 MHZ", "2ND FLOOR - SNACC")
    ),
    Example(NEVADA, "heat-maps", "pass", heat_maps("LEVEL 1 - 700/800 MHZ", "LEVEL 2 - 700/800 MHZ")),
    Example(NEVADA, "heat-maps", "fail", heat_maps("LEVEL 1 - 700/800 MHZ", "LEVEL 2 - 800 MHZ")),
    Example(NEVADA, "heat-maps", "fail", heat_maps("LEVELS 1-2 EXISTING SIGNAL SURVEY, 700/800 MHZ")),
    Example(NEVADA, "heat-maps", "review", heat_maps("LEVEL 1", "LEVEL 2")),
    Example(NEVADA, "aerial-map", "pass", paths("AERIAL VIEW", labels=("700 MHZ DONOR", "800 MHZ DONOR"))),
    Example(NEVADA, "aerial-map", "fail", paths("AERIAL VIEW", labels=("800 MHZ DONOR SITE",))),
    Example(NEVADA, "aerial-map", "fail", paths("AERIAL VIEW", labels=("PROJECT SITE",))),
    Example(NEVADA, "line-of-sight", "pass", paths("PATH PROFILE - LVMPD", "PATH PROFILE - SNACC")),
    Example(NEVADA, "line-of-sight", "pass", paths("700 MHZ PATH STUDY", "800 MHZ PATH STUDY")),
    Example(NEVADA, "line-of-sight", "fail", paths("LINE OF SIGHT - 700 MHZ")),
    Example(NEVADA, "line-of-sight", "fail", paths("LINE OF SIGHT - 700 & 800 MHZ", labels=("TOWER",))),
    Example(BEVERLY, "pdf-copy", "pass", floor_plan),
    Example(BEVERLY, "pdf-copy", "fail", lambda: Draft.attachment().text(72, 72, "Dear reviewer,")),
    Example(OCEAN, "grid-map", "pass", three_floors(1, 2, 3)),
    Example(OCEAN, "grid-map", "pass", three_floors(1, 3, note=ALTERNATING)),
    Example(OCEAN, "grid-map", "fail", three_floors(1, 3)),
    Example(OCEAN, "grid-map", "fail", three_floors(1, 2, note=ALTERNATING)),
    Example(OCEAN, "grid-cells", "pass", grid_map),
    Example(OCEAN, "grid-cells", "pass", lambda: grid_map(named=False)),
    Example(OCEAN, "grid-cells", "pass", lambda: grid_map(columns=4, rows=2, scale='SCALE: 1/4" = 1\'-0"')),
    Example(OCEAN, "grid-cells", "fail", lambda: grid_map(columns=4, rows=3)),
    Example(OCEAN, "grid-dimensions", "pass", grid_map),
    Example(OCEAN, "grid-dimensions", "fail", lambda: grid_map(columns=10)),
    Example(OCEAN, "grid-dimensions", "fail", lambda: grid_map(scale="SCALE: 1\" = 30'")),
    Example(OCEAN, "grid-dimensions", "review", lambda: grid_map(scale="SCALE: NTS")),
    Example(OCEAN, "grid-sectors", "na", grid_map),
    Example(OCEAN, "grid-sectors", "review", lambda: grid_map(scale="SCALE: 1\" = 30'")),
    Example(
        OCEAN,
        "grid-sectors",
        "pass",
        lambda: [
            grid_map(n, scale="SCALE: 1\" = 20'", title=f"LEVEL 1 TEST GRID, SECTOR {n}") for n in (1, 2)
        ],
    ),
    Example(OCEAN, "critical-areas", "pass", grid_map),
    Example(OCEAN, "critical-areas", "review", lambda: grid_map(critical=False)),
]
