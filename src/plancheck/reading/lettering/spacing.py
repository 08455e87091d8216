"""Finds the spaces between marks by learning how much room each glyph of a font keeps beside it."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

# In heights of a capital.
DIGIT_WIDTH = 0.64
NARROWEST_SPACE, WIDEST_SPACE = 0.2, 1.3
USUAL_SPACE = 0.42
LEAST_TRACKING = 0.07
CLINGING = set("\"'.,:%)°")
ROUNDS = 3
REMEMBERED_PAIRS = 4000
# These shapes are alike in many fonts, so they say nothing of which font a row is in.
PLAIN = set("Il|-_—.,'•:=/\"")


class Setting(NamedTuple):
    """A row as it was set. Widths and gaps are in heights of a capital."""

    shapes: list[int]
    texts: list[str]
    widths: list[float]
    gaps: list[float]


class Spacing:
    """Shapes that appear in one row are taken to be of one font."""

    def __init__(self) -> None:
        self._leaders: dict[int, int] = {}
        self._seen: list[Setting] = []

    def spaces(self, settings: list[Setting]) -> list[list[bool]]:
        """For each row, whether each of its gaps is a space."""
        for setting in settings:
            telling = [self._font(shape) for shape in _telling(setting)]
            for font in telling[1:]:
                self._leaders[self._font(font)] = self._font(telling[0])
        fonts: dict[int, list[Setting]] = defaultdict(list)
        for setting in (*settings, *self._seen):
            fonts[self._font((_telling(setting) or setting.shapes)[0])].append(setting)
        current = {id(setting) for setting in settings}
        found: dict[int, list[bool]] = {}
        for rows in fonts.values():
            if id(rows[0]) in current:
                flags = iter(_spaces_in_font(rows).tolist())
                found |= {id(row): [next(flags) for _ in row.gaps] for row in rows}
        self._seen = [*settings, *self._seen]
        kept = np.searchsorted(np.cumsum([len(setting.gaps) for setting in self._seen]), REMEMBERED_PAIRS)
        del self._seen[kept + 1 :]
        return [found[id(setting)] for setting in settings]

    def _font(self, shape: int) -> int:
        while (leader := self._leaders.get(shape, shape)) != shape:
            self._leaders[shape] = self._leaders.get(leader, leader)
            shape = leader
        return shape


def _telling(setting: Setting) -> list[int]:
    return [
        shape for shape, text in zip(setting.shapes, setting.texts, strict=True) if text and text not in PLAIN
    ]


def _spaces_in_font(rows: list[Setting]) -> NDArray[np.bool_]:
    """A gap is the room after one glyph, plus the room before the next, plus perhaps a space."""
    gaps = np.array([gap for row in rows for gap in row.gaps])
    if not len(gaps):
        return np.zeros(0, np.bool_)
    widths = {text: width for row in rows for text, width in zip(row.texts, row.widths, strict=True)}
    numbers = {text: number for number, text in enumerate(widths)}
    left = np.array([numbers[text] for row in rows for text in row.texts[:-1]])
    right = np.array([numbers[text] for row in rows for text in row.texts[1:]])
    usual = float(np.quantile(gaps, 0.4)) if len(gaps) > 3 else min(float(gaps.min()), 0.3)
    room = np.array([_expected_room(text, width, widths, usual) for text, width in widths.items()])
    before, after = room.copy(), room.copy()
    gaps -= _tracking(rows, gaps - after[left] - before[right])
    for _ in range(ROUNDS):
        spare = gaps - after[left] - before[right]
        wide = spare[(spare > NARROWEST_SPACE) & (spare < WIDEST_SPACE)]
        space = float(np.quantile(np.append(wide, USUAL_SPACE), 0.35))
        for sides, glyphs in ((after, left), (before, right)):
            spare = gaps - after[left] - before[right]
            error = np.where(spare > 0.55 * space, spare - space, spare)
            telling = np.abs(error) < 0.45 * space
            sides += np.bincount(glyphs, error * telling, len(room)) / (
                np.bincount(glyphs, telling, len(room)) + 1.5
            )
    # A sign that belongs to a number is seldom set apart from it.
    clings = (
        np.array([text in CLINGING for text in widths])[right]
        & np.array([text.isnumeric() for text in widths])[left]
    )
    return np.asarray(gaps - after[left] - before[right] > np.where(clings, 0.9, 0.55) * space)


def _tracking(rows: list[Setting], spare: NDArray[np.float64]) -> NDArray[np.float64]:
    """For each gap, the room that its row adds between all its letters, as titles and seals do."""
    added: list[float] = []
    remaining = iter(spare.tolist())
    for row in rows:
        own = sorted(next(remaining) for _ in row.gaps)
        is_wording = len(own) >= 4 and sum(map(str.isalpha, row.texts)) > len(row.texts) / 2
        extra = own[len(own) // 4] if is_wording else 0.0
        added += [own[len(own) * 2 // 5] if extra > LEAST_TRACKING else 0.0] * len(own)
    return np.array(added)


def _expected_room(text: str, width: float, widths: dict[str, float], usual: float) -> float:
    """The room on either side of a glyph, before the font itself has been measured."""
    if text == "1":
        # Figures are all set equally wide, so the narrow one stands in more room.
        digit = max((widths[other] for other in "023456789" if other in widths), default=DIGIT_WIDTH)
        return usual / 2 + max(digit - width, 0) * 0.45
    if text in tuple("AVWTYXvwyxfjt/7"):
        return usual / 5
    return usual / 2 + (0.04 if text in tuple("Il.,:;|") else 0.0)
