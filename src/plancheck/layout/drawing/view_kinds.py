"""What a view shows, from the words of its title."""

import re
from functools import lru_cache

from plancheck.layout.levels import ROOF, levels_in
from plancheck.model.drawing_layout import ViewKind


def _any_of(phrases: str) -> re.Pattern[str]:
    """Matches any of the comma-separated phrases as whole words, singular or plural."""
    choices = "|".join(phrase.strip() for phrase in phrases.split(", "))
    return re.compile(rf"\b(?:{choices})S?\b")


_PLAN = _any_of("PLAN, LAYOUT, FLOORPLAN, RCP")
# The first that matches decides.
_KINDS: tuple[tuple[ViewKind, re.Pattern[str]], ...] = (
    ("key-plan", _any_of("KEY ?(?:PLAN|MAP), (?:BUILDING|AREA|SECTOR) KEY$, LOCATOR (?:PLAN|MAP)")),
    (
        "line-of-sight",
        _any_of(
            "LINE OF SIGHT, LINE OF SITE, "
            r"L ?O ?S(?= \d| DIAGRAM| PROFILE| STUDY| ANALYSIS| EXHIBIT| TO |$), SIGHT ?LINE, "
            "(?:PATH|TERRAIN|LINK|ELEVATION|DONOR) PROFILE, FRESNEL, "
            "PATH (?:CLEARANCE|ELEVATION|SECTION)"
        ),
    ),
    (
        "aerial-map",
        _any_of(
            "AERIAL(?! SITE PLAN), SATELLITE, ORTHOPHOTO, (?:DONOR|RF|SIGNAL|RADIO) (?:SITE|PATH) MAP, "
            "PATH (?:MAP|PLAN|EXHIBIT), AZIMUTH (?:MAP|PLAN), DONOR (?:PATH|MAP)"
        ),
    ),
    ("grid-map", _any_of("(?<!CEILING )(?<!COLUMN )GRID(?! LINE), TEST (?:AREA|CELL|PLAN|MAP|LAYOUT)")),
    (
        "heat-map",
        _any_of(
            "HEAT ?MAP, PROPAGATION, PREDICT(?:ED|ION|IVE), RSSI, SIMULAT(?:ED|ION), "
            "SIGNAL (?:STRENGTH|LEVEL), COVERAGE (?:MAP|PLOT|MODEL|STUDY|ANALYSIS), "
            r"(?:MHZ|VHF|UHF|DOWNLINK|UPLINK|DL|UL|MODELL?ED) COVERAGE, COVERAGE \d{3} ?MHZ"
        ),
    ),
    ("vicinity-map", _any_of("VICINITY, (?:LOCATION|LOCALITY|AREA|LOCUS) MAP, LOCALITY PLAN")),
    (
        "wiring",
        _any_of(
            "(?:WIRING|CONNECTION|INTERCONNECT(?:ION)?|INTERFACE) (?:DIAGRAM|DETAIL|SCHEMATIC), "
            "TERMINAL, TERMINATION, POINT TO POINT, WIRING$"
        ),
    ),
    (
        "riser",
        _any_of(
            "RISER(?! (?:ROOM|CLOSET|SHAFT|SLEEVE|PENETRATION|SUPPORT)), (?:ONE|SINGLE) LINE, "
            "(?:BLOCK|SYSTEM|DAS|RF|ERRCS|ERCES|DISTRIBUTION) DIAGRAM, "
            "SCHEMATIC(?! (?:DESIGN|SITE|FLOOR)), SYSTEM (?:ARCHITECTURE|TOPOLOGY)"
        ),
    ),
    ("detail", _any_of("DETAIL, DTL")),
    ("elevation", _any_of("(?<!SPOT )ELEVATION, FACADE, (?:WALL|RACK|BACKBOARD) LAYOUT")),
    ("section", _any_of("SECTION")),
    (
        "site-plan",
        _any_of(
            r"SITE (?:\w+ ){0,2}(?:PLAN|LAYOUT|MAP), SITEPLAN, PLAN SITE, "
            "(?:PLOT|CAMPUS|LANDSCAPE|LANDSCAPING|GRADING|PLANTING|PROPERTY) PLAN"
        ),
    ),
)
_DETAIL_SUBJECT = _any_of(
    "MOUNT(?:ING)?, PENETRATION, FIRESTOP(?:PING)?, GROUNDING, SUPPORT, SIGN, SIGNAGE, BRACKET, "
    "MAST, SLEEVE, HANGER, ASSEMBLY, LABEL"
)
_NOT_A_FLOOR = _any_of("FOUNDATION, FOOTING, FRAMING, PILE, ACTION")
_FLOOR_WORD = _any_of("FLOOR, FLR, FLOORPLAN, LEVEL")
_ENLARGED = _any_of("ENLARGED, ENLARGEMENT, ENL, BLOW ?UP, LARGE SCALE")
_ONE_ROOM = _any_of("ROOM, RM, CLOSET, HEAD ?END, IDF, MDF, FIRE COMMAND CENTER, STAIR")
_TEXT_BLOCK = _any_of(
    "NOTE, KEYNOTE, LEGEND, SCHEDULE, INDEX, LIST, ABBREVIATION, SYMBOL, CALCULATION, SUMMARY, "
    "TABLE, MATRIX, REQUIREMENT, SPECIFICATION, CRITERIA, DATA(?! (?:ROOM|CENTER|HALL)), "
    "PARAMETER, RESULT, INFORMATION, PROCEDURE, KEY$, REVIEW, CHECK, WORKSHEET, "
    "^(?:PLAN|PROJECT|GRID) NORTH$, BUDGET, SUBMITTAL, APPROVAL, LOG"
)
_REFERENCE = _any_of(
    "SEE, REFER, PER, SHALL, MUST, PROVIDE, VERIFY, IS, ARE, MATCH ?LINE, ^TO, "
    "(?:OF|THE|THESE|APPROVED) PLAN, ^FROM, UP TO, BELOW, ABOVE, DN, DOWN TO, CONTINUED ON, NOT"
)
_DRAWING_WORD = _any_of(
    "PLAN, LAYOUT, FLOORPLAN, KEYPLAN, MAP, HEATMAP, DIAGRAM, SCHEMATIC, DETAIL, ELEVATION, "
    "SECTION, PROFILE, RISER, GRID, VIEW, COVERAGE, LINE OF SIGHT, PLOT, EXHIBIT, PREDICTION, "
    "PROPAGATION"
)
_PART = re.compile(r"\b(?:AREA|PART|SECTOR|ZONE|WING|SEGMENT|BUILDING|BLDG|TOWER) ([A-Z]|\d{1,4}[A-Z]?)\b")
_JOINER = re.compile(r"\bAND\b|&|\bWITH\b")
_SIDE = re.compile(r"\b(?:NORTH|SOUTH|EAST|WEST){1,2}\b")


def plain(title: str) -> str:
    """Capitals and figures, with single spaces between."""
    return " ".join(re.sub(r"[^A-Z0-9]+", " ", title.upper()).split())


@lru_cache(maxsize=1024)
def view_kind(title: str) -> ViewKind:
    """Of two drawings in one title, as in "FLOOR PLAN AND DETAILS", the first decides."""
    first = _JOINER.split(title.upper())[0]
    kind = _kind_of(first) if _DRAWING_WORD.search(plain(first)) else "other"
    return _kind_of(title) if kind == "other" else kind


def _kind_of(title: str) -> ViewKind:
    words = plain(title)
    levels = levels_in(title)
    is_plan = bool(_PLAN.search(words))
    for kind, pattern in _KINDS:
        # "LEVEL 2 PLAN, SECTION A" and "TERMINAL 2 FLOOR PLAN" are floor plans.
        incidental = kind in ("section", "wiring", "riser", "detail") and is_plan and bool(levels)
        if pattern.search(words) and not incidental:
            return kind
    on_a_floor = bool(set(levels) - {ROOF})
    if _DETAIL_SUBJECT.search(words) and not on_a_floor and not (is_plan and levels):
        return "detail"
    if not on_a_floor and (levels or (is_plan and "DONOR" in words)):
        return "roof-plan"
    if _NOT_A_FLOOR.search(words):
        return "other"
    return "floor-plan" if is_plan or on_a_floor or _FLOOR_WORD.search(words) else "other"


def is_enlarged(title: str) -> bool:
    """Whether the title says that a plan shows one room or a small part at a larger scale."""
    words = plain(title)
    return bool(_ENLARGED.search(words) or (_ONE_ROOM.search(words) and "FLOOR PLAN" not in words))


def part_named(title: str) -> str:
    """The part of a floor that a partial plan shows, such as "AREA B" or "NORTH"; "" for a whole floor."""
    words = plain(title)
    return " ".join(match[0] for pattern in (_PART, _SIDE) for match in pattern.finditer(words))


def names_a_drawing(title: str) -> bool:
    """Whether the words alone read as the title of a drawing."""
    return bool(_DRAWING_WORD.search(plain(title))) and not heads_text(title) and not is_reference(title)


def is_reference(title: str) -> bool:
    """Whether the words point to a drawing or give an order, as in "SEE ROOF PLAN"."""
    return bool(_REFERENCE.search(plain(title)))


def heads_text(title: str) -> bool:
    """Whether the words head notes or a table: "FLOOR PLAN NOTES", but not "FLOOR PLAN AND NOTES"."""
    parts = [plain(part) for piece in title.upper().split(",") for part in _JOINER.split(piece)]
    has_drawing = any(_DRAWING_WORD.search(part) and not _TEXT_BLOCK.search(part) for part in parts)
    return not has_drawing and any(_TEXT_BLOCK.search(part) for part in parts)
