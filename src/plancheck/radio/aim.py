"""Where the project lies, and where its donor antenna points."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import copysign

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.figures import Figure, stated, statements
from plancheck.radio.language import Clause, clauses

METRES_PER_MILE = 1609.344
# 34.0671, 34.0671° N, N 34° 04' 01.6" or 34-04-01.6 N
_ANGLE = re.compile(
    r"""(?<![\d.]) (?P<degrees>\d{1,3})
        (?: (?P<decimals>\.\d{3,10}) (?!\s?MHz)
          | (?: \s?[°º˚]\s? | \s?deg\s? | -(?=\d\d-) )
            (?P<minutes>\d\d?(?:\.\d+)?) \s?['’′-]\s? (?P<seconds>\d\d?(?:\.\d+)?)? )""",
    re.VERBOSE | re.IGNORECASE,
)
_NORTH = re.compile(r"[\d°\"”] ?N\b")
_NAMED_TARGET = re.compile(
    r"""\b(?: (?:aim|point|orient|direct)\w*\b [^;.]{0,30}? \b(?:at|to|towards?)
           | true\ to | facing | faces | donor )
        :?\s+ (?P<before_noun>(?:[\w'’.]+\s+){1,4}?) (?:site|tower|repeater|peak|mountain)\b
      | \b(?:donor|repeater)\ site \s* (?::|is\b|shall\ be\b) \s*
        (?P<labelled>[^,;(\d]{3,40}) (?![^,;.(]*\d)""",
    re.VERBOSE | re.IGNORECASE,
)
# A site that is described in these words alone has not been named.
_GENERIC_WORDS = frozenset(
    [
        "about",
        "above",
        "agency",
        "ahj",
        "an",
        "ant",
        "antenna",
        "approved",
        "approximately",
        "as",
        "assigned",
        "at",
        "be",
        "below",
        "best",
        "city",
        "clear",
        "closest",
        "county",
        "designated",
        "donor",
        "each",
        "east",
        "existing",
        "fire",
        "from",
        "indicated",
        "its",
        "line",
        "listed",
        "local",
        "located",
        "mhz",
        "municipal",
        "nearest",
        "north",
        "of",
        "per",
        "police",
        "preferred",
        "primary",
        "public",
        "radio",
        "repeater",
        "required",
        "safety",
        "same",
        "see",
        "selected",
        "serving",
        "shown",
        "sight",
        "simulcast",
        "site",
        "south",
        "strongest",
        "system",
        "the",
        "their",
        "to",
        "tower",
        "transmit",
        "transmitter",
        "true",
        "uhf",
        "vhf",
        "west",
    ]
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
    angles = [
        (angle, clause)
        for clause in clauses(submittal)
        for angle in _angles(clause.text)
        if clause.sheet.is_plan and (clause.concerns("coordinates") or _NORTH.search(clause.text))
    ]
    found = []
    for (first, clause), (second, following) in pairwise(angles):
        if first <= 90 and first < second <= 180 and clause.sheet is following.sheet:
            of_site = clause.has("donor site", "repeater", "tower") and not clause.has("project", "building")
            found.append(Position(first, second, clause.evidence, of_site))
    return tuple(found)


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
        name = (match["before_noun"] or match["labelled"]).strip(" .")
        words = re.findall(r"[a-z]{2,}", name.lower())
        if any(word not in _GENERIC_WORDS for word in words) and name.removeprefix("the ")[:1].isupper():
            return name
    return None


def bearing_and_miles(position: Position, latitude: float, longitude: float) -> tuple[float, float]:
    """From the position to a site, taking both to lie in the same quarter of the globe."""
    from geographiclib.geodesic import Geodesic

    here = copysign(position.latitude, latitude), copysign(position.longitude, longitude)
    line = Geodesic.WGS84.Inverse(*here, latitude, longitude)
    return line["azi1"] % 360, line["s12"] / METRES_PER_MILE
