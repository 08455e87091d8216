"""Which of the legends' symbols stands where, when several fit the same place."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from statistics import median

from plancheck.layout.symbols import ink
from plancheck.layout.symbols.labels import Lettering
from plancheck.layout.symbols.legend import LegendEntry
from plancheck.layout.symbols.search import Field, Match
from plancheck.layout.symbols.shape import Placement, Shape
from plancheck.model.geometry import Box
from plancheck.model.linework import Linework

# Two symbols may touch; matches that share more of the smaller one's box are rivals.
RIVAL_OVERLAP = 0.5
# A plain shape must be drawn within this factor of the size that the view's other symbols have.
PLAIN_SCALE_SPREAD = 1.6
_PLACEHOLDER = re.compile(r"[\W\d_]|X{2,}|(?<![A-Z])[XN](?![A-Z])")


@dataclass(frozen=True, eq=False)
class Instance:
    entry: LegendEntry
    box: Box
    scale: float
    pen: int
    # False for a bare circle, box or triangle, which other things on a plan may look like.
    distinctive: bool
    rank: float

    def is_drawn_like(self, other: "Instance") -> bool:
        return self.pen == other.pen and abs(self.scale / other.scale - 1) < 0.15


class SymbolSet:
    """The symbols of all the legends of a set. Where several draw the same one, the first explains it."""

    def __init__(self, entries: Iterable[LegendEntry]) -> None:
        self._groups: list[tuple[Shape, list[LegendEntry]]] = []
        for entry in entries:
            if entry.shape is None or entry.shape.is_line:
                continue
            group = next((group for shape, group in self._groups if _alike(shape, entry.shape)), None)
            if group is None:
                self._groups.append((entry.shape, [entry]))
            elif all(_letters(entry) != _letters(other) for other in group):
                group.append(entry)

    def __bool__(self) -> bool:
        return bool(self._groups)

    def find(self, linework: Linework, area: Box, lettering: Lettering) -> list[Instance]:
        found = []
        fields: dict[bool, Field] = {}
        for shape, entries in self._groups:
            screened = not ink.prints(ink.pens(shape.linework)).any()
            if screened and shape.is_plain:
                continue
            field = fields[screened] = fields.get(screened) or Field(linework, area, screened)
            needs_letters = shape.is_plain and all(_fixed(entry.letters_inside) for entry in entries)
            matches = (
                field.find(shape, lambda box: bool(lettering.words_in(box)))
                if needs_letters
                else field.find(shape)
            )
            found += [each for match in matches if (each := _explain(match, shape, entries, lettering))]
        return _like_the_rest(_without_rivals(found))


def _letters(entry: LegendEntry) -> tuple[str, str]:
    return entry.letters_inside, entry.letters_beside


def _fixed(letters: str) -> str:
    """The letters without the numbers and blanks that change from one instance to the next."""
    return _PLACEHOLDER.sub("", letters.upper())


def _alike(one: Shape, other: Shape) -> bool:
    scale = other.size / one.size
    if abs(one.length * scale / other.length - 1) > 0.03:
        return False
    fit = one.fit(other.linework, Placement(other.middle, scale), 0.97)
    return fit.surplus < 0.03 and fit.fill_error < 0.03


def _explain(match: Match, shape: Shape, entries: list[LegendEntry], lettering: Lettering) -> Instance | None:
    """The entry whose letters are those of this instance."""
    around = lettering.words_in(match.box.grown(0.9 * shape.size * match.scale))
    inside = " ".join(word.text for word in around if match.box.holds(word.box))
    beside = {word.text.upper() for word in around}
    scored = [(_agreement(entry, inside, beside, shape.is_plain), entry) for entry in entries]
    agreement, entry = max(scored, key=lambda pair: pair[0])
    if agreement < 0:
        return None
    fit = match.fit
    explained = shape.length * match.scale * (fit.covered - fit.surplus - 2 * fit.fill_error) ** 2
    distinctive = not shape.is_plain or bool(_fixed(entry.letters_inside))
    return Instance(entry, match.box, match.scale, match.pen, distinctive, explained * (1 + agreement))


def _agreement(entry: LegendEntry, inside: str, beside: set[str], is_plain: bool) -> float:
    """From 0 to 1, or below 0 where the letters rule the entry out."""
    wanted, found = _fixed(entry.letters_inside), _fixed(inside)
    if wanted == found:
        score = 0.6 if inside.upper() == entry.letters_inside.upper() else 0.4
    elif is_plain or (wanted and found):
        return -1.0
    else:
        # A room name may run across a symbol, and a lone letter may go unread.
        score = 0.15
    if entry.letters_beside:
        score += 0.3 if set(entry.letters_beside.upper().split()) <= beside else -0.1
    return score


def _without_rivals(found: list[Instance]) -> list[Instance]:
    kept: list[Instance] = []
    for each in sorted(found, key=lambda instance: -instance.rank):
        box = each.box
        rivals = (other.box for other in kept if other.box.touches(box))
        if not any(box.overlap(other) >= RIVAL_OVERLAP * min(box.area, other.area) for other in rivals):
            kept.append(each)
    return sorted(kept, key=lambda instance: (instance.box.y0, instance.box.x0))


def _like_the_rest(found: list[Instance]) -> list[Instance]:
    """Drop the plain shapes that are not drawn as the legend or the unmistakable symbols are."""
    sure = [each for each in found if each.distinctive]
    scales = (1.0, median(each.scale for each in sure)) if sure else (1.0,)
    pens = {each.pen for each in sure}

    def belongs(each: Instance) -> bool:
        sized = any(1 / PLAIN_SCALE_SPREAD <= each.scale / scale <= PLAIN_SCALE_SPREAD for scale in scales)
        own_pen = each.entry.shape is not None and each.pen == each.entry.shape.pen
        return sized and (own_pen or not pens or each.pen in pens)

    return [each for each in found if each.distinctive or belongs(each)]
