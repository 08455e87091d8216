"""Recognises the glyphs of a font whose character map is broken, by setting them again as the page does."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from statistics import median
from typing import NamedTuple, TypeVar

import numpy as np

from plancheck.model.linework import Linework
from plancheck.reading.lettering import spelling
from plancheck.reading.lettering.marks import Frame, Ink, Mark, Row
from plancheck.reading.lettering.paths import together
from plancheck.reading.lettering.proofs import read_marks
from plancheck.reading.lettering.vote import Ballot

Name = TypeVar("Name", bound=Hashable)
GLYPHS_SHOWN = 10
# In heights of the tallest glyphs.
LETTER_GAP, WORD_GAP = 0.14, 0.5


class Reading(NamedTuple):
    text: str
    confidence: float


def read_specimens(
    specimens: Mapping[Name, Linework], text: Sequence[Name], wanted: set[Name]
) -> dict[Name, Reading]:
    """What each wanted glyph is. Specimens stand upright on 0, 0; `text` is their order on the page."""
    inked = {name: specimen for name, specimen in specimens.items() if len(specimen)}
    readings = {name: Reading(" ", 1.0) for name in wanted if name not in inked}
    if not wanted & set(inked):
        return readings
    boxes = {name: _mark(ink) for name, ink in inked.items()}
    tall = sorted(-boxes[name].top for name in inked)[len(inked) * 3 // 4]
    ballots: dict[Name, Ballot] = defaultdict(Ballot)
    for first in range(0, len(text), GLYPHS_SHOWN):
        shown = text[max(first - 1, 0) : first + GLYPHS_SHOWN]
        names = [name for name in shown if name in inked]
        if tall > 0 and any(name in wanted and not ballots[name].settled for name in names):
            ink, row = _set_in_a_row([inked.get(name) for name in shown], tall)
            for name, reading in zip(names, read_marks(ink, row, row.marks), strict=True):
                ballots[name].cast(*reading)
    capitals = [
        boxes[name].height for name, ballot in ballots.items() if ballot.winner in spelling.FLAT_CAPITALS
    ]
    cap = median(capitals) if capitals else max(tall, 1.0)
    texts = {name: spelling.by_place(ballots[name].winner, boxes[name], 0.0, cap) for name in inked}
    _settle_twins(texts, text)
    return readings | {name: Reading(texts[name], ballots[name].confidence) for name in wanted & set(inked)}


def _mark(ink: Linework) -> Mark:
    return Mark(
        list(range(len(ink))), *ink.boxes[:, :2].min(axis=0).tolist(), *ink.boxes[:, 2:].max(axis=0).tolist()
    )


def _set_in_a_row(glyphs: list[Linework | None], height: float) -> tuple[Ink, Row]:
    marks: list[Mark] = []
    placed, left, count = [], 0.0, 0
    for glyph in glyphs:
        if glyph is None:
            left += WORD_GAP * height
            continue
        box = _mark(glyph)
        shift = np.array([left - box.start, 0] * 2, np.float32)
        placed.append(replace(glyph, segments=glyph.segments + shift))
        marks.append(Mark([count + path for path in box.paths], left, box.top, left + box.width, box.bottom))
        left, count = left + box.width + LETTER_GAP * height, count + len(glyph)
    ink = Ink(together(*placed))
    row = Row(Frame(), marks, bool(ink.filled[0]))
    row.height, row.baseline = height, 0.0
    return ink, row


def _settle_twins(texts: dict[Name, str], text: Sequence[Name]) -> None:
    """Each glyph of a font is one character, so all its words together say whether it is O or 0, I or l."""
    spelled = [texts.get(name, " ") for name in text]
    votes: dict[Name, list[str]] = defaultdict(list)
    for place, name in enumerate(text):
        first = max(place - 3, 0)
        around = spelled[first : place + 4]
        if spelled[place] == spelling.BAR:
            votes[name].append(spelling.spell_bars(around)[place - first])
        elif spelled[place] in ("O", "0") and (ring := spelling.ring_context(around, place - first)):
            votes[name].append(ring)
    texts.update({name: max(sorted(set(cast)), key=cast.count) for name, cast in votes.items()})
