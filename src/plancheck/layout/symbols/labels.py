"""The lettering near a place, and the tags among it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine, Word

_DASHES = str.maketrans("‐‑‒–—−", "------")
# "A2-1", "ANT.L3.04", "2-SP-1": letters and figures in short runs.
_TAG = re.compile(r"(?:\d{1,2}[-.]?(?=.*\d))?[A-Z][A-Z\d]{0,9}(?:[-._#][A-Z\d]{1,5}){0,4}")
_SPACED_TAG = re.compile(r"[A-Z]{2,4} #?\d{1,3}(?:[-.]\d{1,3})?[A-Z]?(?=$|[,:;]| \(| [-+]\d)")
_LEVEL_PART = re.compile(r"^(?:L|LV|LVL|F|FL|B|P)?\d+[-.]?(?=[A-Z])")


class Lettering:
    """A sheet's lines, indexed by place."""

    def __init__(self, lines: Sequence[TextLine]) -> None:
        self.lines = lines
        self._boxes = np.array([line.box for line in lines], float).reshape(-1, 4).T.copy()

    def lines_touching(self, box: Box) -> list[TextLine]:
        x0, y0, x1, y1 = self._boxes
        touching = (x1 >= box.x0) & (y1 >= box.y0) & (x0 <= box.x1) & (y0 <= box.y1)
        return [self.lines[number] for number in np.flatnonzero(touching).tolist()]

    def words_in(self, box: Box) -> list[Word]:
        return [word for line in self.lines_touching(box) for word in words_of(line) if box.holds(word.box)]

    def block_from(self, first: TextLine) -> list[TextLine]:
        """A line and those stacked under it, as far as the next tag."""
        block = [first]
        while not first.angle:
            last = block[-1].box
            under = Box(last.x0, last.y1, last.x1, last.y1 + 0.7 * first.size_pt)
            following = [
                line
                for line in self.lines_touching(under)
                if line.box.center[1] > last.y1 and not line.angle and _aligned(line.box, last, first.size_pt)
            ]
            if not following or (len(following[0].text.split()) == 1 and _same_family(following[0], first)):
                break
            block.append(following[0])
        return block


def _aligned(one: Box, other: Box, tolerance: float) -> bool:
    offsets = (one.x0 - other.x0, one.x1 - other.x1, one.center[0] - other.center[0])
    return min(map(abs, offsets)) < tolerance


def _same_family(one: TextLine, other: TextLine) -> bool:
    return family(one.text) == family(other.text.partition(" ")[0])


def words_of(line: TextLine) -> tuple[Word, ...]:
    return line.words or (Word(line.text, line.box),)


@dataclass(frozen=True, eq=False)
class Tag:
    text: str
    box: Box
    line: TextLine
    # Whether its line starts with it, as a device's label does and a sentence about the device does not.
    leads: bool

    @property
    def family(self) -> str:
        return family(self.text)


def is_tag(text: str) -> bool:
    return len(text) <= 16 and any(map(str.isdigit, text)) and _TAG.fullmatch(text) is not None


@lru_cache(maxsize=16384)
def family(tag: str) -> str:
    """The letters that tags of one kind share: "ANT" for both "ANT-2-1" and "L2-ANT1"."""
    letters = re.search("[A-Z]+", _LEVEL_PART.sub("", tag.upper()))
    return letters.group() if letters else ""


@lru_cache(maxsize=16384)
def same_tag(tag: str) -> str:
    """One spelling for "A-2-01", "A2.1" and "a2-1"."""
    return "-".join(part.lstrip("0") or "0" for part in re.findall(r"[A-Z]+|\d+", tag.upper()))


def tags_in(line: TextLine) -> list[Tag]:
    text = line.text.translate(_DASHES)
    if not any(map(str.isdigit, text)):
        return []
    if spaced := _SPACED_TAG.match(text):
        return [Tag(spaced.group(), line.box, line, True)]
    found = []
    parts = text.split()
    for number, part in enumerate(parts):
        if is_tag(bare := part.strip(",:;.()[]")):
            box = line.words[number].box if len(line.words) == len(parts) else line.box
            found.append(Tag(bare, box, line, number == 0))
    return found
