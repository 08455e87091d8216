"""A legend's entries, and the means to pick their symbols out of a sheet."""

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from plancheck.layout.symbols import ink
from plancheck.layout.symbols.labels import Lettering
from plancheck.layout.symbols.shape import Shape
from plancheck.model.geometry import Box
from plancheck.model.submittal import ReadSheet

LEGEND_WORD = re.compile(r"\b(legends?|symbols?|symbology|sym|icons?|key)\b(?! ?(plan|map|notes?))", re.I)
WORD = re.compile(r"[^\W\d_]{3}")
SMALLEST_SYMBOL_PT, LARGEST_SYMBOL_PT = 2.5, 110.0
# The most letters that a symbol holds, as in "FACP" or "ANT-X-X".
MOST_LETTERS = 10


@dataclass(frozen=True, eq=False)
class LegendEntry:
    description: str
    # The whole entry, symbol and words.
    box: Box
    # None where the symbol is a picture or only letters.
    shape: Shape | None
    letters_inside: str = ""
    letters_beside: str = ""
    # The heading and text of each column of its row.
    columns: tuple[tuple[str, str], ...] = ()
    # Letters such as "WP" that its row gives in a column of their own, and plans write by the symbol.
    qualifier: str = ""

    @cached_property
    def marks(self) -> frozenset[str]:
        """The words that tell it from other entries with the same symbol."""
        return frozenset(f"{self.letters_beside} {self.qualifier}".upper().split())


@dataclass(frozen=True, eq=False)
class Legend:
    title: str
    box: Box
    entries: tuple[LegendEntry, ...]


class Picker:
    """A sheet's small visible paths, and its lettering."""

    def __init__(self, sheet: ReadSheet) -> None:
        self.sheet = sheet
        self.lettering = Lettering(sheet.sheet.lines)
        linework = sheet.sheet.linework
        visible = ink.prints(linework.stroke, True) | ink.prints(linework.fill, True)
        self._paths = np.flatnonzero(visible & (ink.extents(linework) <= LARGEST_SYMBOL_PT))
        self.boxes = linework.boxes[self._paths]
        self.bold = (ink.prints(linework.stroke) | ink.prints(linework.fill))[self._paths]

    def inside(self, box: Box) -> ink.Indexes:
        x0, y0, x1, y1 = self.boxes.T
        return np.flatnonzero((x0 >= box.x0) & (y0 >= box.y0) & (x1 <= box.x1) & (y1 <= box.y1))

    def shape(self, chosen: ink.Indexes) -> Shape | None:
        if not len(chosen):
            return None
        # Shading and a screened background are no part of a bold symbol.
        chosen = chosen[self.bold[chosen]] if self.bold[chosen].any() else chosen
        shape = Shape(self.sheet.sheet.linework.take(self._paths[chosen]))
        return shape if min(shape.size, shape.length) >= SMALLEST_SYMBOL_PT else None

    def letters(self, shape: Shape | None, room: Box) -> tuple[str, str]:
        """The words inside a symbol, and the other words in the room that is its own."""
        words = self.lettering.words_in(room)
        inside = [word for word in words if shape and shape.box.holds(word.box)]
        beside = [word for word in words if word not in inside]
        return " ".join(word.text for word in inside), " ".join(word.text for word in beside)
