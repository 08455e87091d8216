"""Reads lettering that is drawn as strokes or filled outlines."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from plancheck.model.linework import Linework
from plancheck.model.sheet import TextLine
from plancheck.reading.lettering.captions import Caption, Placed, place_captions
from plancheck.reading.lettering.marks import Frame, Row
from plancheck.reading.lettering.overprints import HiddenTest, overprints
from plancheck.reading.lettering.rows import CONVINCING, RowFinder, usual_directions
from plancheck.reading.lettering.short_rows import COMMON_SHAPES, LEGIBLE, short_rows
from plancheck.reading.lettering.typesetting import lines_of_rows
from plancheck.reading.lettering.vote import Vote

FEWEST_TAGS = 3


@dataclass
class Lettering:
    lines: list[TextLine] = field(default_factory=list)
    # The paths that were lettering, and so are not linework.
    paths: list[int] = field(default_factory=list)


def read_vectors(
    linework: Linework, vote: Vote, captions: Sequence[Caption], hidden: HiddenTest, expected: bool
) -> Lettering:
    """The lettering among a sheet's paths. Unless some is `expected`, only what is surely text starts OCR."""
    copies = overprints(linework, hidden)
    finder = RowFinder(linework, copies)
    rows = finder.likely_rows()
    placed = place_captions(captions, finder, rows, vote, hidden) if captions else Placed([], [], rows, [])
    read: dict[Row, list[int]] = {}
    if expected or _is_surely_text(finder, placed.rows):
        read = _read_rows(finder, placed.rows, vote, expected)
    lines = lines_of_rows(finder.ink, _showing(read, hidden, len(linework)), vote) if read else []
    unread = [
        caption for caption in placed.unmatched if not any(caption.box.holds(line.box) for line in lines)
    ]
    paths = placed.paths + [path for row in read for path in row.paths]
    paths += copies.spare[np.isin(copies.kept, paths)].tolist()
    return Lettering(placed.lines + lines + unread, paths)


def _is_surely_text(finder: RowFinder, rows: list[Row]) -> bool:
    """One line of many different letters, or several tags of a few."""
    return len(rows) >= FEWEST_TAGS or any(finder.variety(row) >= CONVINCING for row in rows)


def _read_rows(finder: RowFinder, rows: list[Row], vote: Vote, expected: bool) -> dict[Row, list[int]]:
    usual = usual_directions(rows)[0]
    read = _recognised(finder, [row for row in rows if row.frame.direction == usual], vote)
    turned = [row for row in rows if row.frame.direction != usual]
    read |= _recognised(finder, [row for row in turned if not _is_column(finder, row, usual, vote)], vote)
    return read | short_rows(finder, list(read), vote) if read or expected else read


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
