"""Tags, numbers and lone letters: rows too short to look like text, but made of the set's own glyphs."""

import cmath
import math

import numpy as np
from numpy.typing import NDArray

from plancheck.reading.lettering.marks import WIDEST_GLYPH, Frame, Ink, Row
from plancheck.reading.lettering.rows import RowFinder, usual_directions
from plancheck.reading.lettering.shapes import UNKNOWN_SHAPE
from plancheck.reading.lettering.vote import Vote

# Letters that doors, fixtures and hatching also look like.
COMMON_SHAPES = set("IlOo0CcDUuLTVvXxJ17Y")
SURE, LEGIBLE = 0.85, 0.7
SAME_HEIGHT = 0.06
# Short rows of unknown shapes are mostly symbols, so only this many on a sheet are shown to the network.
MOST_GUESSES = 60
# A slanting tag is tried at these angles to the way that its paths run, until its glyphs are known.
TURNS = np.radians(np.arange(-22, 23, 2))
MOST_TURNED = 40
PATHS_IN_A_TAG = range(2, 16)


def short_rows(finder: RowFinder, long_rows: list[Row], vote: Vote) -> dict[Row, list[int]]:
    """The short rows that are text, each with its shapes."""
    search = _Search(finder, long_rows, vote)
    usual, *others = usual_directions(long_rows)
    kinds = np.isin(finder.ink.filled, [row.filled for row in long_rows] or [False, True])
    strangers = search.take_known(usual, kinds)
    for direction in others:
        search.take_known(direction, kinds, lone_too=direction == usual * -1j)
    search.take_turned()
    search.take_guessed([row for row in strangers if finder.free[row.paths].all()])
    return search.read


class _Search:
    def __init__(self, finder: RowFinder, long_rows: list[Row], vote: Vote) -> None:
        self.finder, self.ink, self.vote = finder, finder.ink, vote
        self.styles = _Styles(finder.ink, long_rows)
        self.read: dict[Row, list[int]] = {}

    def take_known(self, direction: complex, among: NDArray[np.bool_], lone_too: bool = True) -> list[Row]:
        """Take the rows in this direction whose glyphs are known, and give those that may be text too."""
        rows = [row for row in self.finder.other_rows(direction, among) if self._could_be_text(row)]
        rows = [self.finder.unslanted(row) if len(row.paths) > 2 else row for row in rows]
        waiting = list(zip(rows, self.vote.shapes.numbers(self.ink, rows, learn=False), strict=True))
        # A plain 1 or C is taken on the second round, if its like was taken on the first.
        for _ in range(2):
            for row, shapes in waiting:
                if (lone_too or len(row.marks) > 1) and self._is_known(row, shapes):
                    self._take(row, shapes)
            waiting = [(row, shapes) for row, shapes in waiting if row not in self.read]
        return [row for row, shapes in waiting if self._is_worth_a_guess(row, shapes)]

    def take_turned(self) -> None:
        """Find the angle of one slanting tag, and then take all that lie at that angle."""
        tried: set[tuple[tuple[int, ...], int]] = set()
        for paths in self.finder.free_chains(self.styles.in_use):
            build = tuple(self.ink.counts[paths].tolist())
            if len(paths) not in PATHS_IN_A_TAG or sum(build) < 12 or not self.finder.free[paths].all():
                continue
            first, last = (
                self.ink.linework.boxes[paths[[0, -1]]].astype(np.float64).view(np.complex128).mean(axis=1)
            )
            travel = cmath.phase(last - first)
            if (key := (build, round(math.degrees(travel) / 10))) in tried or len(tried) >= MOST_TURNED:
                continue
            tried.add(key)
            rows = [self.ink.row(paths.tolist(), Frame(cmath.rect(1, travel + turn))) for turn in TURNS]
            rows = [row for row in rows if len(row.marks) > 1 and _stands_level(row)]
            numbers = self.vote.shapes.numbers(self.ink, rows, learn=False)
            if fits := [
                row for row, shapes in zip(rows, numbers, strict=True) if self._is_known(row, shapes)
            ]:
                direction = sum(row.frame.direction for row in fits)
                self.take_known(direction / abs(direction), self.styles.in_use, lone_too=False)

    def take_guessed(self, rows: list[Row]) -> None:
        rows.sort(key=lambda row: (not self.styles.has(row), -min(len(row.letters), 2), -row.height))
        rows = rows[: 10 * MOST_GUESSES]
        shapes = self.vote.shapes.numbers(self.ink, rows)
        distinct = list(dict(zip(map(tuple, shapes), rows, strict=True)).items())[:MOST_GUESSES]
        self.vote.recognise(
            self.ink, [row for _, row in distinct], [list(numbers) for numbers, _ in distinct]
        )
        for row, numbers in zip(rows, shapes, strict=True):
            if self._is_known(row, numbers, SURE):
                self._take(row, numbers)

    def _take(self, row: Row, shapes: list[int]) -> None:
        self.read[row] = shapes
        self.styles.add(row)
        self.finder.free[row.paths] = False

    def _could_be_text(self, row: Row) -> bool:
        if any(mark.width > 2 * WIDEST_GLYPH * row.height for mark in row.letters):
            return False
        if all(self._segments(mark.paths) == 1 for mark in row.letters):
            return False
        return len(row.letters) > 2 or not self.finder.is_part_of_more(row)

    def _is_known(self, row: Row, shapes: list[int], least: float = LEGIBLE) -> bool:
        tall = [shape for shape, mark in zip(shapes, row.marks, strict=True) if mark.height > row.height / 2]
        ballots = [self.vote.ballots.get(shape) for shape in tall]
        texts = [ballot.winner if ballot and ballot.confidence >= least else "" for ballot in ballots]
        letters = [text for text in texts if text.isalnum()]
        if not all(texts) or not letters or len(row.marks) > 3 * len(letters) + 2:
            return False
        # One shape that is a letter in a word may be anything alone, unless the network is sure of it.
        if len(letters) == 1 and (
            len(letters[0]) > 1 or not all(ballot and ballot.confidence >= SURE for ballot in ballots)
        ):
            return False
        if any(text not in COMMON_SHAPES for text in letters):
            return True
        if set(letters) <= set("Il") or (len(letters) > 3 and len(set(letters)) == 1):
            return False
        if (
            len(letters) == 1
            and letters[0] in "Oo0"
            and abs(row.letters[0].width - row.height) < 0.08 * row.height
        ):
            return False
        is_outlined = (
            row.filled and letters[0] in "17CDJUX" and self._segments(row.paths) > 8 * len(row.paths)
        )
        return self.styles.has(row) or len(set(letters) - set("Il")) > 1 or is_outlined

    def _is_worth_a_guess(self, row: Row, shapes: list[int]) -> bool:
        if UNKNOWN_SHAPE not in shapes or len(row.marks) > 3 * len(row.letters):
            return False
        if len(row.letters) > 1:
            return self.finder.variety(row) > (0 if self.styles.has_pen(row) else 1)
        mark = row.letters[0]
        is_shaped = (
            self._segments(mark.paths) >= (6 if row.filled else 2) and 0.2 < mark.width / mark.height < 1.05
        )
        return is_shaped and (self.styles.has(row) or (row.filled and len(mark.paths) <= 3))

    def _segments(self, paths: list[int]) -> int:
        return sum(self.ink.segment_counts[path] for path in paths)


def _stands_level(row: Row) -> bool:
    return sum(abs(mark.bottom - row.baseline) < 0.06 * row.height for mark in row.letters) >= 0.6 * len(
        row.letters
    )


class _Styles:
    """The pens and heights of the lettering that has been read on a sheet."""

    def __init__(self, ink: Ink, rows: list[Row]) -> None:
        self.ink = ink
        self.heights: dict[tuple[int, float], set[float]] = {}
        for row in rows:
            self.add(row)
        firsts = [row.marks[0].paths[0] for row in rows]
        self.in_use = np.isin(ink.color, ink.color[firsts]) & np.isin(ink.pen, ink.pen[firsts])

    def add(self, row: Row) -> None:
        self.heights.setdefault(self._pen(row), set()).add(round(row.height, 1))

    def has_pen(self, row: Row) -> bool:
        return self._pen(row) in self.heights

    def has(self, row: Row) -> bool:
        heights = self.heights.get(self._pen(row), ())
        return any(abs(height - row.height) <= SAME_HEIGHT * height for height in heights)

    def _pen(self, row: Row) -> tuple[int, float]:
        path = row.marks[0].paths[0]
        return int(self.ink.color[path]), round(float(self.ink.pen[path]), 2)
