"""Where the project lies, and where its donor antenna points."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from math import copysign

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.figures import Figure, stated, statements
from plancheck.radio.language import Clause, clauses

METRES_PER_MILE = 1609.344
# 34.0671, 34.0671° N, N 34° 04' 01.6" or 34-04-01.6 N
_ANGLE = re.compile(
    r"""(?<![\d.])(?P<degrees>\d{1,3})
        (?: (?P<decimals>\.\d{3,10})(?!\s?MHz)
          | (?:\s?[°º˚]\s?|\s?deg\s?|-(?=\d\d-))(?P<minutes>\d\d?(?:\.\d+)?)\s?['’′-]\s?(?P<seconds>\d\d?(?:\.\d+)?)? )""",
    re.VERBOSE | re.IGNORECASE,
)
_COORDINATE_WORDS = (
    "lat",
    "latitude",
    "long",
    "lon",
    "lng",
    "longitude",
    "coordinates",
    "coords",
    "gps",
    "location",
    "located",
)
_GENERIC_WORDS = frozenset(
    "a an the nearest closest best serving designated approved assigned city county agency agencys public safety "
    "radio donor repeater site tower system fire police ahj line of sight true north south east west clear local "
    "municipal existing selected each its their same strongest simulcast transmit transmitter mhz uhf vhf "
    "antenna ant at from per see approximately about located primary preferred s to be as shown listed indicated required above below tbd".split()
)
_NAMED_TARGET = re.compile(
    r"\b(?:(?:aim|point|orient|direct)\w*\b[^;.]{0,30}?\b(?:at|to|towards?)|true to|facing|faces|towards?|donor):?\s+"
    r"((?:[\w'’.]+\s+){1,4}?)(?:site|tower|repeater|peak|mountain)\b"
    r"|\b(?:donor|repeater) site\s*(?::|is\b|shall be\b)\s*([^,;.(\d]{3,40})(?![^,;.(]*\d)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Position:
    """Degrees without their signs, which drawings often leave out."""

    latitude: float
    longitude: float
    evidence: Evidence
    # It is said of a radio site, and so is not the project's.
    of_radio_site: bool = False


@fact
def positions(submittal: Submittal) -> tuple[Position, ...]:
    """Each latitude that is followed by a longitude, in one clause or in the next."""
    found = []
    waiting: tuple[float, Clause] | None = None
    for clause in clauses(submittal):
        angles = list(_angles(clause.text)) if clause.sheet.is_plan else []
        if not angles or not (
            clause.concerns(*_COORDINATE_WORDS) or re.search(r"[\d°\"”] ?N\b", clause.text)
        ):
            continue
        for angle in angles:
            if waiting and waiting[1].sheet is clause.sheet:
                first = waiting[1]
                latitude, longitude = (
                    sorted((waiting[0], angle)) if max(waiting[0], angle) > 90 else (waiting[0], angle)
                )
                of_site = first.has("donor site", "repeater", "tower") and not first.has(
                    "project", "building"
                )
                found.append(Position(latitude, longitude, first.evidence, of_site))
                waiting = None
            else:
                waiting = angle, clause
    return tuple(position for position in found if position.latitude <= 90 and position.longitude <= 180)


def _angles(text: str) -> Iterator[float]:
    for match in _ANGLE.finditer(text):
        degrees = float(match["degrees"] + (match["decimals"] or ""))
        yield degrees + float(match["minutes"] or 0) / 60 + float(match["seconds"] or 0) / 3600


@fact
def azimuths(submittal: Submittal) -> tuple[Figure, ...]:
    chosen = [
        clause
        for clause in statements(submittal, "azimuth")
        if not clause.has("plan north", "project north", "service-antenna", "solar")
    ]
    return tuple(
        figure
        for figure in stated(chosen, "deg", "azimuth", ("beamwidth", "vertical-beamwidth", "other-angle"))
        if 0 <= figure.value <= 360
        and not _ANGLE.match(figure.wording.text, figure.quantity.start)
        and not figure.wording.text[: figure.quantity.start].rstrip().endswith(("±", "+/-", "+/"))
        and figure.wording.before(figure.quantity) != ("within",)
    )


def named_target(clause: Clause) -> str | None:
    """The proper name of the site that a clause aims the donor antenna at, whichever site that is."""
    if not (clause.affirmed("donor-aim") or clause.affirmed("donor site", "donor")) or clause.is_placeholder:
        return None
    for match in _NAMED_TARGET.finditer(clause.text):
        name = (match[1] or match[2]).strip()
        words = re.findall(r"[a-z]{2,}", name.lower())
        if any(word not in _GENERIC_WORDS for word in words) and name.removeprefix("the ")[0].isupper():
            return name
    return None


def bearing_and_miles(position: Position, latitude: float, longitude: float) -> tuple[float, float]:
    """From the position to a site, taking both to lie in the same quarter of the globe."""
    from geographiclib.geodesic import Geodesic

    here = copysign(position.latitude, latitude), copysign(position.longitude, longitude)
    line = Geodesic.WGS84.Inverse(*here, latitude, longitude)
    return line["azi1"] % 360, line["s12"] / METRES_PER_MILE
