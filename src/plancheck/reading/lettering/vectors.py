"""Reads lettering that is drawn as strokes or filled outlines."""

import cmath
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from plancheck.model.linework import Linework
from plancheck.model.sheet import TextLine
from plancheck.reading.lettering.captions import Caption, place_captions
from plancheck.reading.lettering.marks import SMALLEST_HEIGHT_PT, WIDEST_GLYPH, Frame, Ink, Row
from plancheck.reading.lettering.rows import CONVINCING, RowFinder, usual_directions
from plancheck.reading.lettering.shapes import UNKNOWN_SHAPE
from plancheck.reading.lettering.typesetting import lines_of_rows
from plancheck.reading.lettering.vote import Vote

# Letters that doors, fixtures and hatching also look like.
COMMON_SHAPES = set("IlOo0CcDUuLTVvXxJ17Y")
SURE = 0.85
LEGIBLE = 0.7
SAME_HEIGHT = 0.06
# Short rows of unknown shapes are mostly symbols, so only this many on a sheet are shown to the network.
MOST_GUESSES = 60

HiddenTest = Callable[[NDArray[np.intp]], NDArray[np.bool_]]


@dataclass
class Lettering:
    lines: list[TextLine] = field(default_factory=list)
    # The paths that were lettering, and so are not linework.
    paths: list[int] = field(default_factory=list)


def read_vectors(
    linework: Linework, vote: Vote, captions: Sequence[Caption], hidden: HiddenTest, expected: bool
) -> Lettering:
    """The lettering among a sheet's paths. Unless some is `expected`, only a row that is surely text starts OCR."""
    finder = RowFinder(linework)
    rows = finder.likely_rows()
    found = Lettering()
    if captions:
        found.lines, found.paths, rows = place_captions(captions, finder, rows, vote, hidden)
    if not (rows if expected else any(finder.variety(row) >= CONVINCING for row in rows)):
        return found
    usual = usual_directions(rows)[0]
    read = _recognised(finder, [row for row in rows if row.frame.direction == usual], vote)
    turned = [row for row in rows if row.frame.direction != usual]
    read |= _recognised(finder, [row for row in turned if not _is_column(finder, row, usual, vote)], vote)
    if read or expected:
        read |= _short_rows(finder, list(read), vote)
    found.paths += [path for row in read for path in row.paths]
    found.lines += lines_of_rows(finder.ink, _showing(read, hidden, len(linework)), vote)
    return found


def _recognised(finder: RowFinder, rows: list[Row], vote: Vote) -> dict[Row, list[int]]:
    """The rows that turn out to be text, each with its shapes. The paths of the rest are free again."""
    shapes = vote.shapes.numbers(finder.ink, rows)
    vote.recognise(finder.ink, rows, shapes)
    read = {}
    for row, numbers in zip(rows, shapes, strict=True):
        if _is_text(row, numbers, vote):
            read[row] = numbers
        else:
            finder.free[row.paths] = True
    return read


def _is_column(finder: RowFinder, row: Row, usual: complex, vote: Vote) -> bool:
    """Whether a row that runs down the sheet is really short items one above another. If so it is freed."""
    if (row.frame.direction / usual).imag < 0.9 or row.frame.radius:
        return False
    paths = np.array(row.paths)
    items = finder.ink.rows(paths, np.zeros_like(paths), Frame(usual))
    ballots = [
        vote.ballots.get(shape)
        for item in vote.shapes.numbers(finder.ink, items, learn=False)
        for shape in item
    ]
    if sum(bool(ballot and ballot.winner.isalnum()) for ballot in ballots) < 0.7 * len(row.letters):
        return False
    finder.free[paths] = True
    return True


def _showing(read: dict[Row, list[int]], hidden: HiddenTest, path_count: int) -> dict[Row, list[int]]:
    paths = np.array([path for row in read for path in row.paths], np.intp)
    covered = np.zeros(path_count, np.bool_)
    covered[paths] = hidden(paths)
    if not covered.any():
        return read
    showing = {}
    for row, numbers in read.items():
        kept = [place for place, mark in enumerate(row.marks) if not covered[mark.paths].all()]
        if kept:
            showing[replace(row, marks=[row.marks[place] for place in kept])] = [
                numbers[place] for place in kept
            ]
    return showing


def _is_text(row: Row, shapes: list[int], vote: Vote) -> bool:
    ballots = [
        vote.ballots[shape]
        for shape, mark in zip(shapes, row.marks, strict=True)
        if mark.height > row.height / 2
    ]
    legible = [ballot.winner for ballot in ballots if ballot.winner and ballot.confidence >= LEGIBLE]
    if len(legible) < 0.7 * len(ballots) or not any(map(str.isalnum, legible)):
        return False
    familiar = all(ballot.showings > 1 for ballot in ballots)
    return familiar or any(text.isalnum() and text not in COMMON_SHAPES for text in legible)


def _short_rows(finder: RowFinder, rows: list[Row], vote: Vote) -> dict[Row, list[int]]:
    """Tags, numbers and lone letters: rows too short to look like text, but made of the set's glyphs."""
    ink = finder.ink
    styles = _Styles(ink, rows)
    read: dict[Row, list[int]] = {}
    among = np.isin(ink.filled, [row.filled for row in rows] or [False, True])
    directions = usual_directions(rows)
    strangers: list[Row] = []
    for direction in (*directions, *_other_directions(rows)):
        if direction not in directions:
            among = among & styles.in_use
        short = [row for row in finder.other_rows(direction, among) if _could_be_text(ink, row)]
        for row, shapes in zip(short, vote.shapes.numbers(ink, short, learn=False), strict=True):
            if _is_known(row, shapes, vote, styles, lone_too=direction in directions[:2]):
                read[row] = shapes
                finder.free[row.paths] = False
            elif direction == directions[0] and _is_worth_a_guess(finder, row, shapes, styles):
                strangers.append(row)
    strangers = [row for row in strangers if finder.free[row.paths].all()]
    return read | _guessed(ink, strangers, vote, styles)


def _other_directions(rows: list[Row]) -> list[complex]:
    """The slanting directions in which several rows read, as on a wing that is set at an angle."""
    by_degree: dict[int, list[complex]] = {}
    for row in rows:
        if (degree := round(np.degrees(cmath.phase(row.frame.direction)))) % 90 and not row.frame.radius:
            by_degree.setdefault(degree, []).append(row.frame.direction)
    return [group[0] for group in sorted(by_degree.values(), key=len, reverse=True)[:2] if len(group) > 2]


class _Styles:
    """The pens and heights of the lettering that has been read on a sheet."""

    def __init__(self, ink: Ink, rows: list[Row]) -> None:
        self.ink = ink
        self.heights: dict[tuple[int, float], set[float]] = {}
        for row in rows:
            self.heights.setdefault(self._pen(row), set()).add(round(row.height, 1))
        firsts = [row.marks[0].paths[0] for row in rows]
        self.in_use = np.isin(ink.color, ink.color[firsts]) & np.isin(ink.pen, ink.pen[firsts])

    def has_pen(self, row: Row) -> bool:
        return self._pen(row) in self.heights

    def has(self, row: Row) -> bool:
        heights = self.heights.get(self._pen(row), ())
        return any(abs(height - row.height) <= SAME_HEIGHT * height for height in heights)

    def _pen(self, row: Row) -> tuple[int, float]:
        path = row.marks[0].paths[0]
        return int(self.ink.color[path]), round(float(self.ink.pen[path]), 2)


def _could_be_text(ink: Ink, row: Row) -> bool:
    if row.height < SMALLEST_HEIGHT_PT or any(mark.width > WIDEST_GLYPH * row.height for mark in row.letters):
        return False
    return any(sum(ink.segment_counts[path] for path in mark.paths) > 1 for mark in row.letters)


def _is_known(row: Row, shapes: list[int], vote: Vote, styles: _Styles, lone_too: bool = True) -> bool:
    ballots = [
        vote.ballots.get(shape)
        for shape, mark in zip(shapes, row.marks, strict=True)
        if mark.height > row.height / 2
    ]
    texts = [ballot.winner if ballot and ballot.confidence >= LEGIBLE else "" for ballot in ballots]
    letters = [text for text in texts if text.isalnum()]
    if (
        not all(texts)
        or not letters
        or len(row.marks) > 3 * len(letters) + 2
        or (len(letters) == 1 and not lone_too)
    ):
        return False
    if any(text not in COMMON_SHAPES for text in letters):
        return True
    if set(letters) <= set("Il") or (len(letters) > 3 and len(set(letters)) == 1):
        return False
    # A ring is a zero only where it is not round.
    is_round = len(letters) == 1 and abs(row.letters[0].width - row.height) < 0.08 * row.height
    return not is_round and (
        styles.has(row) or len(set(letters) - set("Il")) > 1 or (row.filled and letters[0] in "17CDJU")
    )


def _is_worth_a_guess(finder: RowFinder, row: Row, shapes: list[int], styles: _Styles) -> bool:
    if UNKNOWN_SHAPE not in shapes or len(row.marks) > 3 * len(row.letters):
        return False
    if len(row.letters) > 1:
        return finder.variety(row) > (0 if styles.has_pen(row) else 1)
    mark = row.letters[0]
    segments = sum(finder.ink.segment_counts[path] for path in mark.paths)
    is_shaped = segments >= (6 if row.filled else 3) and 0.3 < mark.width / mark.height < 1.05
    return is_shaped and (styles.has(row) or (row.filled and len(mark.paths) <= 3))


def _guessed(ink: Ink, rows: list[Row], vote: Vote, styles: _Styles) -> dict[Row, list[int]]:
    rows.sort(key=lambda row: (not styles.has(row), -min(len(row.letters), 2), -row.height))
    rows = rows[: 10 * MOST_GUESSES]
    shapes = vote.shapes.numbers(ink, rows)
    distinct = list({tuple(numbers): row for row, numbers in zip(rows, shapes, strict=True)}.items())[
        :MOST_GUESSES
    ]
    vote.recognise(ink, [row for _, row in distinct], [list(numbers) for numbers, _ in distinct])
    read = {}
    for row, numbers in zip(rows, shapes, strict=True):
        ballots = [
            vote.ballots[shape]
            for shape, mark in zip(numbers, row.marks, strict=True)
            if mark.height > row.height / 2
        ]
        if all(ballot.confidence >= SURE and len(ballot.winner) == 1 for ballot in ballots) and _is_known(
            row, numbers, vote, styles
        ):
            read[row] = numbers
    return read
