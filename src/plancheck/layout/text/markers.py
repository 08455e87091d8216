"""The numbers, letters and bullets that start the items of a list."""

import re
from collections import defaultdict
from collections.abc import Sequence

from plancheck.layout.text.runs import Run

BULLETS = "•●○◦▪■□‣·∙*–—-\uf0b7\uf0a7"
ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
COUNTER = r"(?:\d{1,2}|\d{3}(?=\.)|[A-Za-z]|[ivx]{2,4}|[IVX]{2,4})"
# "3.", "b)", "(iv)", "[2]", "G4." or a bullet.
PUNCTUATED = re.compile(
    rf"{COUNTER}\.?\)|{COUNTER}\.|[(\[]{COUNTER}[)\]]|[A-Z]{{1,2}}\d{{1,2}}\.|[{re.escape(BULLETS)}]"
)
# "2.4" and "2.4.1", which may as well be figures.
OUTLINE = re.compile(r"\d{1,2}(?:\.\d{1,2}){1,3}\.?")
# A keynote's number in its bubble.
BARE = re.compile(r"\d{1,2}")
# In ems: how far apart, across and down, two markers of one list may stand.
SIBLING_DRIFT = 1.2
SIBLING_REACH = 40


def is_marker(text: str) -> bool:
    return bool(PUNCTUATED.fullmatch(text) or OUTLINE.fullmatch(text))


def is_bullet(marker: str) -> bool:
    return len(marker) == 1 and marker in BULLETS


def style(marker: str) -> str:
    """What the markers of one list share: "7." and "12." are both "0."."""
    return re.sub(r"[A-Z]+", "A", re.sub(r"[a-z]+", "a", re.sub(r"\d+", "0", marker)))


def ordinals(marker: str) -> set[int]:
    """Its possible places in its list; "i." may be the first or the ninth."""
    if digits := re.findall(r"\d+", marker):
        return {int(digits[-1])}
    letters = marker.strip("()[].").lower()
    places = {ROMAN.index(letters) + 1} if letters in ROMAN else set()
    return places | ({ord(letters) - ord("a") + 1} if len(letters) == 1 and letters.isalpha() else set())


def follows(marker: str, earlier: str) -> bool:
    return style(marker) == style(earlier) and any(
        place - 1 in ordinals(earlier) for place in ordinals(marker)
    )


def in_sequence(candidates: Sequence[tuple[Run, str]]) -> set[Run]:
    """The runs whose would-be marker has the one before or after it in the same column."""
    places = defaultdict(list)
    for run, marker in candidates:
        for place in ordinals(marker):
            places[style(marker), place].append(run)
    confirmed = set()
    for (kind, place), runs in places.items():
        for run in runs:
            for later in places.get((kind, place + 1), ()):
                in_column = abs(later.box.x0 - run.box.x0) <= SIBLING_DRIFT * run.size
                if in_column and 0 < later.middle - run.middle <= SIBLING_REACH * run.size:
                    confirmed |= {run, later}
    return confirmed
