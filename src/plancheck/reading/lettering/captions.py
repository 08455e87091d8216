"""Stroked lettering whose words the file gives beside it, as AutoCAD's SHX annotations do."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.sheet import CAP_HEIGHT_PER_EM, TextLine, Word
from plancheck.reading.lettering import spelling
from plancheck.reading.lettering.lines import Piece
from plancheck.reading.lettering.marks import Frame, Row
from plancheck.reading.lettering.rows import RowFinder, usual_directions
from plancheck.reading.lettering.typesetting import lines_of_pieces, word_pieces
from plancheck.reading.lettering.vote import Vote

BOX_SLACK_PT = 1.0
# Strokes are taken for a caption's when their glyphs number within this share of its characters.
COUNT_SLACK = 0.34
# A caption's box is about this many times as high as its capitals.
BOX_PER_CAP = 1.5
LESSON_ROWS = 150


class Caption(NamedTuple):
    text: str
    # Padded, and square to the sheet whatever the angle of the lettering.
    box: Box

    @property
    def characters(self) -> str:
        return "".join(self.text.split())


class Placed(NamedTuple):
    lines: list[TextLine]
    # The strokes of those lines, and the rows that no caption accounts for.
    paths: list[int]
    rows: list[Row]
    # Captions that do not match what is drawn in their box, as AutoCAD writes for some formatted text.
    unmatched: list[TextLine]


def place_captions(
    captions: Sequence[Caption],
    finder: RowFinder,
    rows: list[Row],
    vote: Vote,
    hidden: Callable[[NDArray[np.intp]], NDArray[np.bool_]],
) -> Placed:
    """Give each caption the size and place of its strokes."""
    matcher = _Matcher(finder, rows)
    placed: dict[Row, str] = {}
    unmatched = []
    for caption in sorted(dict.fromkeys(captions), key=lambda caption: -len(caption.text)):
        inside = matcher.paths_in(caption.box)
        if matcher.is_on_arc(caption, inside):
            continue
        if own := matcher.claim(caption, inside):
            placed |= _shared_out(caption.text, own)
        elif len(inside) and not hidden(inside).all():
            unmatched.append(_estimated(caption))
    left = [row for row in rows if not matcher.taken[row.paths].any()]
    for row in set(rows) - set(left):
        finder.free[row.paths] = True
    finder.free[matcher.taken] = False
    if left:
        _teach(vote, finder, placed)
    paths = np.flatnonzero(matcher.taken)
    covered = set(paths[hidden(paths)].tolist())
    pieces = {
        row: _pieces(finder, row, text) for row, text in placed.items() if not covered.issuperset(row.paths)
    }
    return Placed(lines_of_pieces(pieces, "annotation"), paths.tolist(), left, unmatched)


class _Matcher:
    def __init__(self, finder: RowFinder, rows: list[Row]) -> None:
        self.finder = finder
        self.boxes = finder.ink.linework.boxes[finder.paths]
        self.tree = shapely.STRtree(np.asarray(shapely.points((self.boxes[:, :2] + self.boxes[:, 2:]) / 2)))
        self.chain_of = np.zeros(len(finder.free), np.intp)
        self.chain_of[finder.paths] = finder.chains
        self.taken = np.zeros(len(finder.free), np.bool_)
        self.frame_of = {path: row.frame for row in rows for path in row.paths}
        self.usual = [Frame(direction) for direction in usual_directions(rows)]

    def paths_in(self, box: Box) -> NDArray[np.intp]:
        box = box.grown(BOX_SLACK_PT + 0.1 * min(box.width, box.height))
        found = np.sort(self.tree.query(shapely.box(*box)))
        inside = ((self.boxes[found, :2] >= box[:2]) & (self.boxes[found, 2:] <= box[2:])).all(axis=1)
        paths: NDArray[np.intp] = self.finder.paths[found[inside]]
        return paths[~self.taken[paths]]

    def is_on_arc(self, caption: Caption, paths: NDArray[np.intp]) -> bool:
        """Lettering round a seal has a caption for each letter, and is better read as one row."""
        frames = (self.frame_of.get(path) for path in paths.tolist())
        return len(caption.characters) == 1 and any(frame and frame.radius for frame in frames)

    def claim(self, caption: Caption, paths: NDArray[np.intp]) -> list[Row]:
        """The rows in a caption's box, one after another, that have about as many glyphs as it has."""
        wanted = len(caption.characters)
        known = dict.fromkeys(self.frame_of[path] for path in paths.tolist() if path in self.frame_of)
        best: list[Row] = []
        least = COUNT_SLACK * wanted + 1.5
        for frame in dict.fromkeys([*list(known)[:3], *self.usual]):
            rows = [
                row for row in self.finder.ink.rows(paths, self.chain_of[paths], frame) if row.height > 0.5
            ]
            for first in range(len(rows)):
                for last, count in enumerate(accumulate(len(row.marks) for row in rows[first:]), start=first):
                    if count > 2 * wanted + 1:
                        break
                    chosen = rows[first : last + 1]
                    misfit = abs(count - wanted) + 0.3 * (last - first)
                    if misfit < least and (misfit := misfit + self._emptiness(caption, chosen)) < least:
                        best, least = chosen, misfit
            if least < 0.9:
                break
        for row in best:
            self.taken[row.paths] = True
        return best

    def _emptiness(self, caption: Caption, rows: list[Row]) -> float:
        """From 0 when the rows reach across the caption's box to 1.5 when they are a speck in it."""
        boxes = self.finder.ink.linework.boxes[[path for row in rows for path in row.paths]]
        width, height = boxes[:, 2:].max(axis=0) - boxes[:, :2].min(axis=0)
        return 1.5 * max(
            1 - math.hypot(width, height) / (math.hypot(caption.box.width, caption.box.height) + 1e-6), 0
        )


def _shared_out(text: str, rows: list[Row]) -> dict[Row, str]:
    """The words that fall to each row of a caption that wraps."""
    words = text.split()
    ends = np.cumsum([len(row.marks) for row in rows]) / sum(len(row.marks) for row in rows)
    lengths = np.array([len(word) for word in words])
    shares: dict[Row, list[str]] = defaultdict(list)
    for word, place in zip(
        words, np.searchsorted(ends, (lengths.cumsum() - lengths / 2) / lengths.sum()), strict=True
    ):
        shares[rows[place]].append(word)
    return {row: " ".join(share) for row, share in shares.items()}


def _pieces(finder: RowFinder, row: Row, text: str) -> list[Piece]:
    words, characters = text.split(), "".join(text.split())
    if _lines_up(row, characters):
        cap, baseline = (
            spelling.cap_height(row, list(characters)),
            spelling.baseline_of(row, list(characters)),
        )
    else:
        cap, baseline = row.height, row.baseline
    cuts = [
        round(count * len(row.marks) / len(characters)) for count in accumulate(map(len, words), initial=0)
    ]
    if len(set(cuts)) < len(cuts):
        words, cuts = [text], [0, len(row.marks)]
    spans = [
        (slice(first, last), word, 1.0) for first, last, word in zip(cuts, cuts[1:], words, strict=False)
    ]
    return word_pieces(finder.ink, row, spans, cap, baseline)


def _teach(vote: Vote, finder: RowFinder, placed: dict[Row, str]) -> None:
    """The same font is often used where there is no caption, as in blocks and references."""
    lessons = {"".join(text.split()): row for row, text in placed.items()}
    exact = [(row, text) for text, row in lessons.items() if len(text) > 3 and _lines_up(row, text)][
        :LESSON_ROWS
    ]
    for shapes, (_, text) in zip(
        vote.shapes.numbers(finder.ink, [row for row, _ in exact]), exact, strict=True
    ):
        vote.tell(shapes, text)


def _lines_up(row: Row, characters: str) -> bool:
    """Whether each mark has the height and width that its character should."""
    if len(characters) != len(row.marks):
        return False
    for character, mark in zip(characters, row.marks, strict=True):
        is_low, is_thin = mark.height < row.height / 2, mark.width < row.height / 5
        if character in "-.,'\"_" and not is_low:
            return False
        if character.isalnum() and (is_low or (is_thin and character not in "Iil1j")):
            return False
    return True


def _estimated(caption: Caption) -> TextLine:
    """A caption whose strokes were not told from the rest: its size is only that of its box."""
    text, box = " ".join(caption.text.split()), caption.box
    is_upright = box.width >= box.height or len(text) < 3
    cap = min((box.height if is_upright else box.width) / BOX_PER_CAP, math.sqrt(box.area / len(text)))
    line = TextLine(text, box, round(cap / CAP_HEIGHT_PER_EM, 2), "annotation", 0.0 if is_upright else 90.0)
    return replace(line, words=(Word(text, box),), in_image=True)
