"""Which of the legends' symbols stands where, when several fit the same place."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from statistics import median

import numpy as np
import shapely

from plancheck.layout.symbols.entries import Legend, LegendEntry
from plancheck.layout.symbols.labels import Lettering, is_tag, words_of
from plancheck.layout.symbols.search import ANY_SCALE, Field, Match
from plancheck.layout.symbols.shape import Placement, Shape
from plancheck.model.geometry import Box
from plancheck.model.linework import Linework

# Two symbols may touch; matches that share more of the smaller one's box are rivals.
RIVAL_OVERLAP = 0.65
# A plain shape must be drawn within this factor of the size that the view's other symbols have.
SCALE_SPREAD = 1.6
# In symbol sizes, how far off the letters that go with a symbol may stand.
MARK_REACH = 1.5
_PLACEHOLDER = re.compile(r"[\W\d_]|X{2,}|(?<![A-Z])[XN](?![A-Z])")


@dataclass(frozen=True, eq=False)
class Instance:
    entry: LegendEntry
    box: Box
    scale: float
    pen: int
    weight: float
    # False for a bare circle, box or triangle, which other things on a plan may look like.
    distinctive: bool
    rank: float

    @property
    def has_its_own_pen(self) -> bool:
        return self.entry.shape is not None and self.pen == self.entry.shape.pen

    def is_drawn_like(self, other: "Instance") -> bool:
        return self.pen == other.pen and abs(self.scale / other.scale - 1) < 0.15


class SymbolSet:
    """The symbols of all the legends of a set. Where several draw the same one, the first explains it."""

    def __init__(self, legends: Iterable[Legend]) -> None:
        self._groups: list[_Group] = []
        for legend in legends:
            for entry in legend.entries:
                if entry.shape and not entry.shape.is_line:
                    self._add(entry, entry.shape, legend)

    def _add(self, entry: LegendEntry, shape: Shape, legend: Legend) -> None:
        group = next((group for group in self._groups if _alike(group.shape, shape)), None)
        if group is None:
            self._groups.append(_Group(shape, [entry]))
            return
        # Within one legend, the letters beside a symbol tell its variants apart.
        twins = (other for other in group.entries if other.letters_inside == entry.letters_inside)
        if all(other in legend.entries and other.marks != entry.marks for other in twins):
            group.entries.append(entry)

    def __bool__(self) -> bool:
        return bool(self._groups)

    def find(self, linework: Linework, area: Box, lettering: Lettering) -> list[Instance]:
        """The unmistakable symbols come first, and show at what size and color to expect the plain ones."""
        field = cache(lambda screened: Field(linework, area, screened))
        marked = [group for group in self._groups if not group.is_bare]
        sure = [each for group in marked for each in group.find(field(group.shape.is_screened), lettering)]
        sure = _without_rivals(sure)
        usual = median(each.scale for each in sure) if sure else 1.0
        sure = [
            each for each in sure if each.has_its_own_pen or _near(each.scale, usual) or _near(each.scale, 1)
        ]
        pens = {each.pen for each in sure}
        scales = (min(usual, 1) / SCALE_SPREAD, max(usual, 1) * SCALE_SPREAD)
        bare = [group for group in self._groups if group.is_bare and not group.shape.is_screened]
        plain = [each for group in bare for each in group.find(field(False), lettering, scales)]
        plain = [
            each for each in plain if each.distinctive or each.has_its_own_pen or not pens or each.pen in pens
        ]
        return _without_rivals([*sure, *plain])


@dataclass(frozen=True)
class _Group:
    """Entries that have one shape, and differ in their letters."""

    shape: Shape
    entries: list[LegendEntry]

    @property
    def is_bare(self) -> bool:
        return self.shape.is_plain and not all(_fixed(entry.letters_inside) for entry in self.entries)

    def find(
        self, field: Field, lettering: Lettering, scales: tuple[float, float] = ANY_SCALE
    ) -> list[Instance]:
        needs_letters = self.shape.is_plain and not self.is_bare
        matches = field.find(
            self.shape, scales, lambda box: not needs_letters or bool(lettering.words_in(box))
        )
        return [each for match in matches if (each := _explain(match, self.shape, self.entries, lettering))]


def _near(scale: float, other: float) -> bool:
    return 1 / SCALE_SPREAD <= scale / other <= SCALE_SPREAD


def _fixed(letters: str) -> str:
    """The letters without the numbers and blanks that change from one instance to the next."""
    return _PLACEHOLDER.sub("", letters.upper())


def _alike(one: Shape, other: Shape) -> bool:
    scale = other.size / one.size
    if abs(one.length * scale / other.length - 1) > 0.03:
        return False
    if one.is_copy_of(other):
        return True
    fit = one.fit(other.linework, Placement(other.middle, scale), 0.97)
    return fit.surplus < 0.03 and fit.fill_error < 0.03


def _explain(match: Match, shape: Shape, entries: list[LegendEntry], lettering: Lettering) -> Instance | None:
    """The entry whose letters are those of this instance."""
    words = lettering.words_in(match.box)
    inside = " ".join(word.text for word in words if shape.surrounds(match.placement, word.box.center))
    reach = MARK_REACH * shape.size * match.scale
    beside = _nearness(match.box, reach, lettering) if any(entry.marks for entry in entries) else {}
    scored = [(_agreement(entry, inside, beside, shape.is_plain), entry) for entry in entries]
    agreement, entry = max(scored, key=lambda pair: pair[0])
    if agreement < 0:
        return None
    fit = match.fit
    explained = shape.length * match.scale * (fit.covered - fit.surplus - 2 * fit.fill_error) ** 2
    distinctive = not shape.is_plain or bool(_fixed(entry.letters_inside))
    rank = explained * (1 + agreement)
    return Instance(entry, match.box, match.scale, match.pen, match.weight, distinctive, rank)


def _nearness(box: Box, reach: float, lettering: Lettering) -> dict[str, float]:
    """The words round a symbol, each from 1 where it touches to 0 at the end of the reach."""
    nearness: dict[str, float] = {}
    for line in lettering.lines_touching(box.grown(reach)):
        for word in words_of(line):
            across = max(word.box.x0 - box.x1, box.x0 - word.box.x1, 0)
            gap = math.hypot(across, max(word.box.y0 - box.y1, box.y0 - word.box.y1, 0))
            text = word.text.upper()
            nearness[text] = max(nearness.get(text, 0), 1 - gap / reach)
    return nearness


def _agreement(entry: LegendEntry, inside: str, beside: dict[str, float], is_plain: bool) -> float:
    """Higher for a better agreement, and below 0 where the letters rule the entry out."""
    wanted, found = _fixed(entry.letters_inside), _fixed(inside)
    if wanted == found:
        score = 0.6 if inside.upper() == entry.letters_inside.upper() else 0.4
    elif is_tag(inside) and not wanted:
        score = 0.3
    elif is_plain or (wanted and found):
        return -1.0
    else:
        # A room name may run across a symbol, and a lone letter may go unread.
        score = 0.15
    # Each mark counts for the entry when it is close by, and against it when it is far or absent.
    return max(score + sum(0.35 * beside.get(mark, 0) - 0.1 for mark in entry.marks), 0.0)


def _without_rivals(found: list[Instance]) -> list[Instance]:
    ranked = sorted(found, key=lambda instance: -instance.rank)
    outlines = shapely.box(*np.array([each.box for each in ranked]).reshape(-1, 4).T)
    beaten: set[int] = set()
    for better, worse in sorted(shapely.STRtree(outlines).query(outlines).T.tolist()):
        if better < worse and better not in beaten:
            one, other = ranked[better].box, ranked[worse].box
            if one.overlap(other) >= RIVAL_OVERLAP * min(one.area, other.area):
                beaten.add(worse)
    kept = (each for number, each in enumerate(ranked) if number not in beaten)
    return sorted(kept, key=lambda instance: (instance.box.y0, instance.box.x0))
