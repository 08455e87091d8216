"""What each column of a grid test log holds, from its heading."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Literal

Role = Literal[
    "floor",
    "sector",
    "round",
    "area",
    "across",
    "down",
    "critical",
    "daq",
    "downlink",
    "uplink",
    "result",
    "comment",
]
Columns = dict[Role, list[int]]
READINGS: tuple[Role, ...] = ("daq", "downlink", "uplink", "result")

LONGEST_HEADING = 12
# Columns of limits, and of measures other than the wanted signal.
NOT_A_READING = "required requirement threshold limit target criteria criterion noise sinr snr ber margin"
NOT_A_READING += " frequency freq channel donor outdoor exterior date"
SIGNAL = "dbm rssi signal strength rsl"
UPLINK = "uplink ul talkback"
DOWNLINK = "downlink dl talkout"
# A heading takes the first role that it has a word of.
ROLE_WORDS: tuple[tuple[Role | None, str], ...] = (
    ("critical", "critical crit"),
    ("comment", "comment comments note notes remark remarks description"),
    ("result", "pass passed fail result status outcome pf"),
    (None, NOT_A_READING),
    ("daq", "daq audio voice quality"),
    ("uplink", UPLINK),
    ("downlink", f"{DOWNLINK} {SIGNAL}"),
    ("round", "round attempt retest"),
    ("floor", "floor level story storey flr lvl"),
    ("sector", "sector wing building bldg tower"),
    ("across", "column col"),
    ("down", "row"),
)
# The likeliest name for the test area comes first: a log may have a "Location" beside its "Grid cell".
AREA_WORDS = ("cell", "grid", "square", "area", "zone", "point", "tile", "location", "position", "id")


def words_of(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", unicodedata.normalize("NFKC", text))
    joined = re.sub(r"(up|down|talk)[ -](link|back|out)|\b(p)/(f)\b", r"\1\2\3\4", spaced.lower())
    return re.findall(r"[a-z]+", re.sub(r"d bm", " dbm", joined))


def find_columns(headings: Sequence[str]) -> Columns | None:
    """None unless these headings name the test area and something that was found there."""
    columns: Columns = {}
    areas = []
    for number, heading in enumerate(headings):
        words = words_of(heading)
        if not words or len(words) > LONGEST_HEADING or (heading.endswith(":") and len(headings) < 3):
            continue
        role = _role(words, heading)
        if role and role != "area":
            columns.setdefault(role, []).append(number)
        elif role:
            areas.append((min(AREA_WORDS.index(word) for word in words if word in AREA_WORDS), number))
    if areas and not ("across" in columns and "down" in columns):
        columns["area"] = [min(areas)[1]]
    named = "area" in columns or ("across" in columns and "down" in columns)
    return columns if named and any(role in columns for role in READINGS) else None


def _role(words: list[str], heading: str) -> Role | None:
    # "DAQ (3.0 required)" is a reading and "Pass/Fail (DAQ 3)" a result: what is in brackets only explains.
    outside = words_of(re.sub(r"\(.*?\)|\[.*?\]", " ", heading))
    if "level" in outside and {*words} & {*f"{SIGNAL} {UPLINK} {DOWNLINK}".split()}:
        outside = [*outside, "dbm"]
    if "result" in outside and {*words} & {"daq", "dbm", "rssi"} and "pass" not in words:
        outside = [word for word in words if word != "result"]
    for choice in (outside, words):
        for role, names in ROLE_WORDS:
            if {*choice} & {*names.split()}:
                return "uplink" if role == "downlink" and {*words} & {*UPLINK.split()} else role
    return "area" if {*words} & {*AREA_WORDS} else None
