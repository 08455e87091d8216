"""Lines of text in their own reading frame, and the searches among them that every finder uses."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain
from statistics import median

import numpy as np
import shapely
from numpy.typing import NDArray

from plancheck.layout.text.title_words import word_set
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine

# Lines whose angles round to the same step, in degrees, are read together.
ANGLE_STEP = 3
# Up to this many are compared directly, which is quicker than building a tree.
FEW_BOXES = 16
# In ems.
SAME_BASELINE = 0.45
ALIGNED = 0.6
SAME_SIZE_RATIO = 1.18
# A hyphen after one of these is the word's own, and stays when a wrapped word is rejoined.
HYPHENED_PREFIXES = word_set(
    """
    bi non self anti multi fire line hour liquid water weather plenum metal near front back twist one two
    three four twelve twenty off built as low high stand third wall roof ceiling band channel free half
    full battery signal public factory field
    """
)


@dataclass(eq=False)
class Run:
    """Words on one baseline. `box` is in a frame in which they read from left to right."""

    text: str
    box: Box
    size: float
    lines: tuple[int, ...]
    bold: bool = False
    angle: int = 0
    marker: str = ""
    # Where the words start, which is after the marker.
    indent: float = 0.0
    middle: float = field(init=False)

    def __post_init__(self) -> None:
        self.middle = (self.box.y0 + self.box.y1) / 2

    def same_size(self, other: "Run") -> bool:
        return max(self.size, other.size) <= SAME_SIZE_RATIO * min(self.size, other.size)

    def alignment(self, other: "Run") -> str:
        """Which of "left", "center" and "right" the two share; empty for none."""
        slack = ALIGNED * self.size
        if abs(self.box.x0 - other.box.x0) <= slack:
            return "left"
        if abs(self.box.center[0] - other.box.center[0]) <= slack:
            return "center"
        return "right" if abs(self.box.x1 - other.box.x1) <= slack else ""


def runs_of(lines: Sequence[TextLine]) -> list[Run]:
    runs = []
    for number, line in enumerate(lines):
        if line.text.strip() and math.isfinite(sum(line.box) + line.size_pt + line.angle):
            angle = round(line.angle / ANGLE_STEP) * ANGLE_STEP % 360
            box = _reading_box(line, angle) if angle else line.box
            text = " ".join(line.text.split())
            runs.append(Run(text, box, max(line.size_pt, 0.1), (number,), line.bold, angle, indent=box.x0))
    return runs


def _reading_box(line: TextLine, angle: int) -> Box:
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    x, y = line.box.center
    along, down = x * cos - y * sin, x * sin + y * cos
    length = max(line.box.width, line.box.height)
    if angle % 90:
        length = (length - line.size_pt * min(abs(cos), abs(sin))) / max(abs(cos), abs(sin))
    else:
        length = line.box.height if angle % 180 else line.box.width
    half = line.size_pt / 2
    return Box(along - length / 2, down - half, along + length / 2, down + half)


def by_angle(runs: Iterable[Run]) -> dict[int, list[Run]]:
    groups = defaultdict(list)
    for run in runs:
        groups[run.angle].append(run)
    return groups


def touching(boxes: Sequence[Box], windows: Sequence[Box]) -> list[list[int]]:
    """For each window, the boxes that it touches."""
    if len(boxes) <= FEW_BOXES:
        return [[number for number, box in enumerate(boxes) if box.touches(window)] for window in windows]
    found: list[list[int]] = [[] for _ in windows]
    for window, box in shapely.STRtree(_shapes(boxes)).query(_shapes(windows)).T.tolist():
        found[window].append(box)
    return found


def _shapes(boxes: Sequence[Box]) -> NDArray[np.object_]:
    x0, y0, x1, y1 = np.fromiter(chain.from_iterable(boxes), np.float64).reshape(-1, 4).T
    return np.asarray(shapely.box(x0, y0, x1, y1))


def right_neighbours(runs: Sequence[Run], reach: float) -> dict[Run, Run]:
    """The next run on each run's baseline, within `reach` ems."""
    windows = [Box(run.box.x1, run.middle, run.box.x1 + reach * run.size, run.middle) for run in runs]

    def distance(run: Run, other: Run) -> float | None:
        level = abs(other.middle - run.middle) <= SAME_BASELINE * run.size
        return other.box.x0 if level and other.box.x0 > run.box.center[0] else None

    return _nearest(runs, windows, distance)


def lower_neighbours(runs: Sequence[Run], reach: float) -> dict[Run, Run]:
    """The first run under each run, within `reach` ems; of several on one baseline, the leftmost."""
    windows = [Box(run.box.x0, run.middle, run.box.x1, run.middle + reach * run.size) for run in runs]

    def distance(run: Run, other: Run) -> float | None:
        drop = (other.middle - run.middle) / run.size
        return (
            drop + abs(other.box.x0 - run.box.x0) / run.size / 200 if SAME_BASELINE < drop <= reach else None
        )

    return _nearest(runs, windows, distance)


def _nearest(
    runs: Sequence[Run], windows: Sequence[Box], distance: Callable[[Run, Run], float | None]
) -> dict[Run, Run]:
    nearest = {}
    for run, found in zip(runs, touching([run.box for run in runs], windows), strict=True):
        measured = [(far, other) for other in found if (far := distance(run, runs[other])) is not None]
        if measured:
            nearest[run] = runs[min(measured)[1]]
    return nearest


def baselines(runs: Iterable[Run]) -> list[list[Run]]:
    """The runs by baseline from the top, each baseline from the left."""
    rows: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: run.middle):
        if rows and run.middle - rows[-1][0].middle <= SAME_BASELINE * run.size:
            rows[-1].append(run)
        else:
            rows.append([run])
    return [sorted(row, key=lambda run: run.box.x0) for row in rows]


def usual_size(runs: Iterable[Run]) -> float:
    return median(run.size for run in runs)


def joined(texts: Iterable[str]) -> str:
    """Wrapped lines as one text, with broken words made whole."""
    whole = ""
    for text in texts:
        broken = re.search(r"(\w+)[-\u00ad\u2010]$", whole[-40:]) if text[:1].isalnum() else None
        if not broken:
            whole = f"{whole} {text}" if whole else text
        elif _is_syllable_break(broken[1], text):
            whole = whole[:-1] + text
        else:
            whole += text
    return whole


def _is_syllable_break(stem: str, rest: str) -> bool:
    ending = re.split(r"[ ,.;:)]", rest, maxsplit=1)[0]
    words = stem.isalpha() and ending.isalpha() and min(len(stem), len(ending)) > 1
    is_compound = stem.lower() in HYPHENED_PREFIXES or ending.lower() in ("building", "rated")
    # A syllable has a vowel, and is lettered like the rest of its word.
    is_abbreviation = not re.search("[aeiouy]", stem, re.I) or stem[1:].islower() != ending.islower()
    return words and not is_compound and not is_abbreviation


class RunIndex:
    """Finds the runs whose centers lie in a box."""

    def __init__(self, runs: Iterable[Run]) -> None:
        self.runs = sorted(runs, key=lambda run: run.middle)
        self._x = np.array([run.box.center[0] for run in self.runs])
        self._y = np.array([run.middle for run in self.runs])

    def within(self, box: Box) -> list[Run]:
        first, last = self._y.searchsorted(box.y0), self._y.searchsorted(box.y1)
        across = self._x[first:last]
        return [self.runs[first + step] for step in np.flatnonzero((across >= box.x0) & (across <= box.x1))]
