"""How much of the building a floor plan shows, and what its rooms are called."""

import re
from dataclasses import dataclass

import numpy as np

from plancheck.layout.drawing.figures import Picture, find_circles
from plancheck.layout.drawing.placing import Lettering, Rows, lengths, visible
from plancheck.layout.drawing.view_kinds import plain
from plancheck.model.drawing_layout import View
from plancheck.model.geometry import POINTS_PER_INCH, Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import Sheet, TextLine

# A plan with no scale is taken to be about this many feet across.
USUAL_FLOOR_FEET = 180.0
# In feet.
DOOR_LEAF = (1.9, 4.6)
SHORTEST_WALL = 2.5
OUTER_WALL_ZONE = 4.0
SMALLEST_ROOM = 5.0
PIXEL = 0.25
MOST_PIXELS = 1400
MOST_LABEL_WORDS = 4

_USES = """
    APARTMENT APT ATRIUM ATTIC AUDITORIUM BAKERY BALCONY BALLROOM BANQUET BAR BATH BATHROOM BAY BED BEDROOM
    BIKE BOILER BREAK BREAKROOM CAFE CAFETERIA CASINO CHAPEL CHASE CLASS CLASSROOM CLINIC CLOSET CLUBHOUSE
    COMMONS CONCOURSE CONDO CONF CONFERENCE COOLER COPY CORR CORRIDOR COURT COURTYARD CUSTODIAL DATA DINING
    DOCK DORM DRESSING DWELLING ELEC ELECT ELECTRICAL ELEV ELEVATOR ENTRANCE ENTRY EXAM FILE FITNESS FOYER
    FREEZER GALLERY GARAGE GUEST GUESTROOM GYM GYMNASIUM HALL HALLWAY HOUSEKEEPING IDF IMAGING JAN JANITOR
    KING KITCHEN KITCHENETTE LAB LABORATORY LAUNDRY LEASING LIBRARY LINEN LIVING LOADING LOBBY LOCKER LOUNGE
    MAIL MAINTENANCE MANUFACTURING MDF MECH MECHANICAL MEETING MEN MPOE MULTIPURPOSE NURSE NURSERY OFFICE
    PANTRY PARKING PASSAGE PASSAGEWAY PATIENT PATIO PHARMACY POOL PORCH PRODUCTION PUMP QUEEN RAMP RECEIVING
    RECEPTION RESIDENCE RESTAURANT RESTROOM RETAIL RM SALES SANCTUARY SECURITY SERVER SHIPPING SHOP SHOWER
    SHOWROOM SPA STAFF STAGE STAGING STAIR STAIRWAY STAIRWELL STOCK STOR STORAGE STORE STUDIO STUDY SUITE
    TELCO TELECOM TENANT TERRACE THEATER TOILET TRAINING TRASH TREATMENT UNIT UTILITY VAULT VEST VESTIBULE
    WAITING WARD WAREHOUSE WASHROOM WC WOMEN WORKROOM WORKSHOP COMMAND
"""
_ROOM_USES = frozenset(_USES.split())
_NAMED_ROOM = re.compile(r"[A-Z]{3} ROOM\b")
_ROOM_NUMBER = re.compile(r"[A-Z]?-?\d{3,4}[A-Z]?")
_CALLOUT_WORD = re.compile(r"\b(?:TO|FROM|IN|AT|SEE|ABOVE|BELOW|VIA|PER|ON|PLAN|DETAIL|NOTES?|SCALE)\b")


@dataclass(frozen=True)
class Background:
    doors: int
    # Length of double-line wall inside the outer walls, as a share of the way round the building.
    inner_walls: float = 0.0
    # Spaces that lines close in, however the walls are drawn.
    spaces: int = 0


def is_pictured(sheet: Sheet, view: View) -> bool:
    """Whether the view is a scan or lies on a pasted picture, so that its lines cannot all be seen."""
    return sheet.scanned or sum(each.box.overlap(view.box) for each in sheet.pictures) > 0.3 * view.box.area


def points_per_foot(view: View) -> float | None:
    stated = view.scale.ratio if view.scale else None
    # A viewport's ratio rests on the file's units, which are often set wrongly.
    ratio = stated or view.measured_ratio if view.measured_by == "viewport" else view.measured_ratio or stated
    return 12 * POINTS_PER_INCH / ratio if ratio else None


def count_doors(sheet: Sheet, view: View) -> int:
    """Door swings: quarter circles about as wide as a door."""
    work, foot = sheet.linework, _foot(sheet, view)
    paths = work.inside(view.box)
    curves = work.take(paths[np.diff(work.starts)[paths] >= 3])
    if not len(curves):
        return 0
    steps = lengths(curves.segments)
    # A leaf that is drawn in one path with its swing is left out of the curve.
    steps[steps > DOOR_LEAF[0] * foot * 1.25] = 0
    moves = (curves.segments[:, 2:] - curves.segments[:, :2]) * (steps > 0)[:, None]
    arc = np.add.reduceat(steps, curves.starts[:-1])
    chord = np.hypot(*np.add.reduceat(moves, curves.starts[:-1]).T)
    pieces = np.add.reduceat((steps > 0).astype(int), curves.starts[:-1])
    leaf = chord / np.sqrt(2) / foot
    bowed = (arc > 1.06 * chord) & (arc < 1.16 * chord) & (pieces >= 3)
    return int(np.sum(bowed & (leaf >= DOOR_LEAF[0]) & (leaf <= DOOR_LEAF[1])))


def measure_background(sheet: Sheet, view: View) -> Background:
    import cv2

    foot = _foot(sheet, view)
    pixel = max(PIXEL * foot, view.box.width / MOST_PIXELS, view.box.height / MOST_PIXELS)
    picture = np.zeros((int(view.box.height / pixel) + 3, int(view.box.width / pixel) + 3), np.uint8)
    segments = _wall_like(sheet.linework, view.box, foot).reshape(-1, 2, 2)
    cv2.polylines(picture, list(((segments - view.box[:2]) / pixel + 1).astype(np.int32)), False, 1)
    stats = np.asarray(cv2.connectedComponentsWithStats(1 - picture, connectivity=4)[2])[2:]
    spaces = int(np.sum(stats[:, 2:4].min(axis=1) * pixel >= SMALLEST_ROOM * foot))
    return Background(
        count_doors(sheet, view), _inner_walls(picture, round(OUTER_WALL_ZONE * foot / pixel)), spaces
    )


def room_labels(sheet: Sheet, view: View) -> list[TextLine]:
    """Short labels that name a use, or that stand over a room number."""
    lines = Lettering(sheet.lines).held_by(view.box)
    numbers = Lettering([line for line in lines if _ROOM_NUMBER.fullmatch(line.text.strip())])
    labels = []
    for line in lines:
        words = plain(line.text)
        if len(words.split()) > MOST_LABEL_WORDS or _CALLOUT_WORD.search(words):
            continue
        uses = any(word in _ROOM_USES or word[:-1] in _ROOM_USES for word in words.split())
        under = line.box._replace(y0=line.box.y1, y1=line.box.y1 + line.size_pt)
        if (
            uses
            or _NAMED_ROOM.search(words)
            or (re.fullmatch(r"[A-Z ]{5,}", words) and numbers.touching(under))
        ):
            labels.append(line)
    return labels


def without_column_lines(segments: Rows, work: Linework, box: Box) -> Rows:
    """Leaves out the long lines that end at a grid bubble."""
    keep = np.ones(len(segments), bool)
    long = np.flatnonzero(lengths(segments) > 0.3 * min(box.width, box.height))
    ends = segments[long].reshape(-1, 2, 2)
    for bubble in find_circles(work, 14, 50)[:200]:
        keep[long[(np.linalg.norm(ends - bubble.center, axis=2) < 0.75 * bubble.width).any(axis=1)]] = False
    return segments[keep]


def _foot(sheet: Sheet, view: View) -> float:
    known = points_per_foot(view) if sheet.printed_size_known or view.measured_by == "dimensions" else None
    return known or max(view.box.width, view.box.height, 1.0) / USUAL_FLOOR_FEET


def _wall_like(work: Linework, box: Box, foot: float) -> Rows:
    paths = work.touching(box)
    segments = work.take(paths[visible(work)[paths]]).segments
    return without_column_lines(segments[lengths(segments) >= SHORTEST_WALL * foot], work, box)


def _inner_walls(picture: Picture, zone: int) -> float:
    import cv2

    # Two lines close together close up into a band, and a lone line does not.
    bands = cv2.morphologyEx(picture, cv2.MORPH_CLOSE, np.ones((5, 5), np.uint8))
    bands = cv2.morphologyEx(bands, cv2.MORPH_OPEN, np.ones((2, 2), np.uint8))
    x, y, wide, high = cv2.boundingRect(bands)
    if min(wide, high) <= 2 * zone:
        return 0.0
    inner = np.ascontiguousarray(bands[y + zone : y + high - zone, x + zone : x + wide - zone])
    outlines, _ = cv2.findContours(inner, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)
    runs = [cv2.arcLength(outline, True) / 2 for outline in outlines]
    return float(sum(run for run in runs if run > zone)) / (2 * (wide + high))
