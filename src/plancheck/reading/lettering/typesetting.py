"""Turns rows of marks whose characters are known into lines of text."""

import cmath
from dataclasses import replace
from itertools import pairwise
from statistics import median_low

import numpy as np

from plancheck.model.geometry import Box
from plancheck.model.sheet import CAP_HEIGHT_PER_EM, DOUBTFUL_BELOW, TextLine, TextSource, Word
from plancheck.reading.lettering import spelling
from plancheck.reading.lettering.lines import Piece, angle_of, join_pieces
from plancheck.reading.lettering.marks import Ink, Row
from plancheck.reading.lettering.spacing import Setting
from plancheck.reading.lettering.vote import Ballot, Vote

# A glyph's ink stops about this far short of its width on either side, in ems.
SIDE_ROOM = 0.05
# Stems thicker than this share of the capitals' height are bold.
BOLD_STEM = 0.155
# A ring's company decides what it is when this share of it agrees.
CLEAR_MAJORITY = 0.85
SPACE_STEP = 1.2
# A typewriter face steps this far in ems, which is between these in capital heights.
FIXED_PITCH_EM, FIXED_PITCHES = 0.6, (0.88, 1.15)
PITCH_SLACK = 0.15
FEWEST_FOR_PITCH = 12
DOUBTFUL = DOUBTFUL_BELOW - 0.1


def lines_of_rows(ink: Ink, rows: dict[Row, list[int]], vote: Vote) -> list[TextLine]:
    settings, metrics = [], []
    for row, shapes in rows.items():
        voted = [vote.ballots[shape].winner for shape in shapes]
        cap, baseline = spelling.cap_height(row, voted), spelling.baseline_of(row, voted)
        texts = [
            spelling.by_place(text, mark, baseline, cap) for text, mark in zip(voted, row.marks, strict=True)
        ]
        gaps = [(after.start - before.end) / cap for before, after in pairwise(row.marks)]
        settings.append(Setting(shapes, texts, [mark.width / cap for mark in row.marks], gaps))
        metrics.append((cap, baseline))
        if pitch := _fixed_pitch(row, cap):
            for shape in shapes:
                vote.ballots[shape].em_per_cap = pitch / FIXED_PITCH_EM
    spaced = zip(rows, vote.spacing.spaces(settings), strict=True)
    spans = [
        _word_spans(_spaces_on_arc(row, spaces) if row.frame.radius else spaces) for row, spaces in spaced
    ]
    for setting, words in zip(settings, spans, strict=True):
        for span in words:
            _count_company(setting.texts[span], [vote.ballots[shape] for shape in setting.shapes[span]])
    pieces = {}
    for row, setting, words, (cap, baseline) in zip(rows, settings, spans, metrics, strict=True):
        spelled = [(span, *_spelled(row, setting, span, vote)) for span in words]
        pieces[row] = word_pieces(ink, row, [word for word in spelled if word[1]], cap, baseline)
        if em_per_cap := median_low(vote.ballots[shape].em_per_cap for shape in setting.shapes):
            pieces[row] = [replace(piece, size=cap * em_per_cap) for piece in pieces[row]]
    return lines_of_pieces(pieces, "ocr")


def _fixed_pitch(row: Row, cap: float) -> float:
    """The step from glyph to glyph in capital heights, if the row is typewritten; otherwise 0.

    Such typefaces have low capitals, so their pitch tells their size better.
    """
    if not row.filled or row.frame.radius or len(row.marks) < FEWEST_FOR_PITCH:
        return 0.0
    steps = np.diff([mark.start + mark.end for mark in row.marks]) / 2 / cap
    cells = np.maximum(np.round(steps / np.median(steps)), 1)
    pitch = float(steps.sum() / cells.sum())
    is_even = np.abs(steps / pitch - cells).max() < PITCH_SLACK and cells.max() > 1
    return pitch if is_even and FIXED_PITCHES[0] < pitch < FIXED_PITCHES[1] else 0.0


def word_pieces(
    ink: Ink, row: Row, words: list[tuple[slice, str, float]], cap: float, baseline: float
) -> list[Piece]:
    """A piece for each word, given as its marks, its text and its confidence."""
    size = cap / CAP_HEIGHT_PER_EM
    color, bold = int(ink.color[row.marks[0].paths[0]]), _is_bold(ink, row, cap)
    shift, room = row.frame.slant * (baseline - cap / 2), SIDE_ROOM * size
    # Stroked fonts set their words much farther apart than typefaces do.
    widest_gap = 1.05 if row.filled else 1.15
    stretch = row.frame.stretch
    return [
        Piece(
            text,
            (row.marks[span][0].start - room) * stretch - shift,
            (row.marks[span][-1].end + room) * stretch - shift,
            baseline,
            size,
            row.frame.direction,
            color,
            bold,
            True,
            widest_gap * stretch,
            round(confidence, 2),
        )
        for span, text, confidence in words
    ]


def lines_of_pieces(pieces: dict[Row, list[Piece]], source: TextSource) -> list[TextLine]:
    straight = [piece for row, own in pieces.items() if not row.frame.radius for piece in own]
    bent = [_bent_line(row, own, source) for row, own in pieces.items() if row.frame.radius and own]
    return join_pieces(straight, source) + bent


def _bent_line(row: Row, pieces: list[Piece], source: TextSource) -> TextLine:
    frame, words = row.frame, []
    for piece in pieces:
        middles = np.linspace(piece.start, piece.end, 5) + 1j * (piece.baseline - 0.3 * piece.size)
        points = np.array([frame.sheet_point(middle) for middle in middles])
        box = Box(points.real.min(), points.imag.min(), points.real.max(), points.imag.max())
        words.append(Word(piece.text, Box(*map(float, box)).grown(piece.size / 2)))
    turn = cmath.rect(1, (pieces[0].start + pieces[-1].end) / 2 / frame.radius)
    return replace(
        join_pieces(pieces[:1], source)[0],
        text=" ".join(word.text for word in words),
        box=Box.around(word.box for word in words),
        angle=angle_of(frame.direction * turn),
        confidence=min(piece.confidence for piece in pieces),
        words=tuple(words),
    )


def _spaces_on_arc(row: Row, spaces: list[bool]) -> list[bool]:
    """Letters on a seal are often set at equal steps, so the room beside a narrow one is no space."""
    steps = np.diff([mark.start + mark.end for mark in row.marks])
    return [
        is_space and step > SPACE_STEP * np.median(steps)
        for is_space, step in zip(spaces, steps, strict=True)
    ]


def _word_spans(spaces: list[bool]) -> list[slice]:
    cuts = [0, *(place for place, is_space in enumerate(spaces, start=1) if is_space), len(spaces) + 1]
    return [slice(first, last) for first, last in pairwise(cuts)]


def _count_company(word: list[str], ballots: list[Ballot]) -> None:
    for place, text in enumerate(word):
        if text in ("O", "0"):
            context = spelling.ring_context(word, place)
            ballots[place].among_digits += context == "0"
            ballots[place].among_letters += context == "O"


def _spelled(row: Row, setting: Setting, span: slice, vote: Vote) -> tuple[str, float]:
    word, ballots = setting.texts[span], [vote.ballots[shape] for shape in setting.shapes[span]]
    confidence = 1.0
    spelled = list(word)
    for place, (text, ballot, mark) in enumerate(zip(word, ballots, row.marks[span], strict=True)):
        if text in ("O", "0"):
            spelled[place] = _ring(ballot, spelling.ring_context(word, place)) or text
        if mark.height > row.height / 2:
            confidence = min(confidence, ballot.confidence if text else DOUBTFUL)
    return "".join(spelling.spell_bars(spelled)).replace("''", '"'), confidence


def _ring(ballot: Ballot, context: str) -> str:
    """O or 0. Most fonts draw them differently, and then a shape's usual company outweighs one word."""
    seen = ballot.among_digits + ballot.among_letters
    usual = "0" if ballot.among_digits > ballot.among_letters else "O"
    is_clear = max(ballot.among_digits, ballot.among_letters) >= CLEAR_MAJORITY * seen > 0
    if is_clear and (context != "0" or usual == "0"):
        return usual
    return context


def _is_bold(ink: Ink, row: Row, cap: float) -> bool:
    if ink.overprinted[row.paths].all():
        return True
    if not row.filled:
        return bool(ink.pen[row.marks[0].paths[0]] > BOLD_STEM * cap)
    ends = ink.segments(np.array([path for mark in row.letters[:8] for path in mark.paths]), row.frame)
    area = abs((ends[:, 0].conjugate() * ends[:, 1]).imag.sum()) / 2
    return bool(2 * area > BOLD_STEM * 0.9 * cap * np.abs(ends[:, 1] - ends[:, 0]).sum())
