"""Joins pieces of text into printed lines, whatever order they were painted in."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from statistics import median

from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine, TextSource, Word

# All in ems.
DESCENT, ASCENT = 0.2, 0.8
WORD_GAP = 0.13
LINE_GAP = 1.0
OVERLAP = 0.3
BASELINE_SLACK = 0.15
SCRIPT_SHIFT = 0.55
SCRIPT_GAP = 0.45
STACK_PITCH = (0.6, 1.7)
# Pieces whose sizes differ by more than this factor are separate lines, unless they touch.
SIZE_STEP = 1.2
LARGEST_SIZE_STEP = 2.1
ROW_HEIGHT_PT = 4.0
FEWEST_ON_ARC = 4
SHARPEST_BEND = math.cos(math.radians(40))
FRACTION_SIZE = 0.7
SLASHES = ("/", "⁄")


@dataclass(slots=True)
class Piece:
    """Part or all of a word. `start`, `end` and `baseline` are measured in its own upright frame."""

    text: str
    start: float
    end: float
    baseline: float
    size: float
    # The unit step along the baseline, as x + yj.
    direction: complex = 1 + 0j
    color: int = 0
    bold: bool = False
    after_space: bool = False
    # In a fixed-pitch font two spaces are wider than an em.
    widest_gap: float = LINE_GAP
    confidence: float = 1.0

    def box(self) -> Box:
        top, bottom = self.baseline - ASCENT * self.size, self.baseline + DESCENT * self.size
        return turned_box(self.start, top, self.end, bottom, self.direction)


def turned_box(start: float, top: float, end: float, bottom: float, direction: complex) -> Box:
    """The box on the sheet around a box that is given in the upright frame of some lettering."""
    if direction == 1:
        return Box(start, top, end, bottom)
    corners = [complex(along, down) * direction for along in (start, end) for down in (top, bottom)]
    across, down = [corner.real for corner in corners], [corner.imag for corner in corners]
    return Box(min(across), min(down), max(across), max(down))


@lru_cache(maxsize=256)
def angle_of(direction: complex) -> float:
    return round(-math.degrees(cmath.phase(direction)), 1) % 360 + 0.0


def join_pieces(pieces: Iterable[Piece], source: TextSource) -> list[TextLine]:
    by_direction: dict[complex, list[Piece]] = defaultdict(list)
    bent = []
    for run in _turning_runs(pieces):
        if len(run) >= FEWEST_ON_ARC:
            bent.append(_bent_line(run, source))
            continue
        for piece in run:
            by_direction[piece.direction].append(piece)
    rows = (
        row
        for group in by_direction.values()
        for row in _rows(_with_fractions(_with_slashed_fractions(group)))
    )
    return [_line(row, source) for row in rows] + bent


def _turning_runs(pieces: Iterable[Piece]) -> list[list[Piece]]:
    """The pieces in runs: single letters that follow each other round a bend are one run."""
    runs: list[list[Piece]] = []
    for piece in pieces:
        last = runs[-1][-1] if runs else piece
        turns = last.direction != piece.direction and (piece.direction / last.direction).real > SHARPEST_BEND
        if turns and len(last.text) == len(piece.text) == 1 and _gap_on_bend(last, piece) < 1.5 * LINE_GAP:
            runs[-1].append(piece)
        else:
            runs.append([piece])
    return runs


def _gap_on_bend(last: Piece, piece: Piece) -> float:
    """In ems, at half the height of the letters."""
    end = complex(last.end, last.baseline - 0.35 * last.size) * last.direction
    return abs(complex(piece.start, piece.baseline - 0.35 * piece.size) * piece.direction - end) / piece.size


def _bent_line(run: list[Piece], source: TextSource) -> TextLine:
    gaps = [_gap_on_bend(last, piece) for last, piece in pairwise(run)]
    widest = median(gaps) + 1.5 * WORD_GAP
    # Some programs set the letters at equal steps, whatever their widths.
    steps = [abs(cmath.phase(piece.direction / last.direction)) for last, piece in pairwise(run)]
    words = [Word(run[0].text, run[0].box())]
    for piece, gap, step in zip(run[1:], gaps, steps, strict=True):
        if gap > widest and step > 1.1 * median(steps):
            words.append(Word(piece.text, piece.box()))
        else:
            words[-1] = Word(words[-1].text + piece.text, Box.around([words[-1].box, piece.box()]))
    text, box = " ".join(word.text for word in words), Box.around(word.box for word in words)
    return replace(_line([run[len(run) // 2]], source), text=text, box=box, words=tuple(words))


def _rows(pieces: list[Piece]) -> list[list[Piece]]:
    """Sweep along the baseline, adding each piece to the line that it continues best."""
    rows: list[list[Piece]] = []
    # The lines that may yet be continued, by the height of their largest piece.
    open_rows: dict[int, list[tuple[list[Piece], Piece]]] = defaultdict(list)
    for piece in sorted(pieces, key=lambda piece: piece.start):
        best, least = None, math.inf
        reach = min(piece.size * SCRIPT_SHIFT * SIZE_STEP, 20 * ROW_HEIGHT_PT)
        for level in range(_level(piece.baseline - reach), _level(piece.baseline + reach) + 1):
            for entry in open_rows[level][-3:]:
                if (misfit := _misfit(entry[0][-1], entry[1], piece)) < least:
                    best, least = entry, misfit
        if best is None:
            rows.append([piece])
            open_rows[_level(piece.baseline)].append((rows[-1], piece))
            continue
        best[0].append(piece)
        if piece.size > best[1].size * SIZE_STEP:
            open_rows[_level(piece.baseline)].append((best[0], piece))
    return rows


def _level(baseline: float) -> int:
    return int(baseline // ROW_HEIGHT_PT)


def _misfit(last: Piece, main: Piece, piece: Piece) -> float:
    """How badly a piece continues a line; infinite when it does not."""
    large, small = (main.size, piece.size) if main.size > piece.size else (piece.size, main.size)
    gap = (piece.start - last.end) / large
    if not -OVERLAP <= gap <= last.widest_gap or large > small * LARGEST_SIZE_STEP:
        return math.inf
    shift = abs(piece.baseline - main.baseline) / large
    if large > small * SIZE_STEP:
        fits = shift <= SCRIPT_SHIFT and gap <= (SCRIPT_GAP if shift <= BASELINE_SLACK else WORD_GAP)
    else:
        fits = shift <= BASELINE_SLACK
    return abs(gap) + 4 * shift if fits else math.inf


def _with_slashed_fractions(pieces: list[Piece]) -> list[Piece]:
    """A raised number, a slash and a lowered number, painted in that order, become one piece."""
    kept: list[Piece] = []
    for piece in pieces:
        if len(kept) < 2 or kept[-1].text not in SLASHES or not _is_slashed(kept[-2], kept[-1], piece):
            kept.append(piece)
            continue
        above = kept[-2]
        whole = replace(piece, text=f"{above.text}/{piece.text}", start=above.start, after_space=True)
        host = (
            kept[-3]
            if len(kept) > 2 and abs(kept[-3].baseline - piece.baseline) < SCRIPT_GAP * piece.size
            else None
        )
        if host and 0 <= host.size - piece.size < piece.size:
            kept[-2:] = [replace(whole, size=host.size, baseline=host.baseline)]
        else:
            kept[-2:] = [
                replace(whole, size=piece.size / FRACTION_SIZE, baseline=piece.baseline - 0.1 * piece.size)
            ]
    return kept


def _is_slashed(above: Piece, slash: Piece, below: Piece) -> bool:
    return (
        (above.text + below.text).isdecimal()
        and BASELINE_SLACK < (below.baseline - above.baseline) / below.size < 1
        and abs(slash.start - above.end) + abs(below.start - slash.end) < below.size
    )


def _with_fractions(pieces: list[Piece]) -> list[Piece]:
    """Two small numbers, one above the other beside larger text, become one piece such as "3/32"."""
    numbers = sorted((p for p in pieces if p.text.isdecimal() and len(p.text) <= 2), key=lambda p: p.start)
    replaced: dict[int, Piece | None] = {}
    for place, below in enumerate(numbers):
        if below.text not in ("2", "3", "4", "8", "16", "32", "64"):
            continue
        for above in numbers[max(place - 40, 0) : place + 40]:
            if _is_stacked(above, below) and (host := _host(above, below, pieces)):
                start, end = min(above.start, below.start), max(above.end, below.end)
                text = f"{above.text}/{below.text}"
                replaced[id(above)] = None
                replaced[id(below)] = replace(host, text=text, start=start, end=end, after_space=True)
                break
    return [kept for piece in pieces if (kept := replaced.get(id(piece), piece))] if replaced else pieces


def _is_stacked(above: Piece, below: Piece) -> bool:
    return (
        STACK_PITCH[0] <= (below.baseline - above.baseline) / below.size <= STACK_PITCH[1]
        and abs(above.start + above.end - below.start - below.end) < 0.7 * below.size
        and abs(above.size - below.size) < 0.1 * below.size
        and 0 < int(above.text) < int(below.text)
    )


def _host(above: Piece, below: Piece, pieces: list[Piece]) -> Piece | None:
    """The text that a stack is set into. Rows of a table have none: their neighbors share a baseline."""
    for piece in pieces:
        if (
            not above.baseline + BASELINE_SLACK * above.size
            < piece.baseline
            < below.baseline + below.size / 2
        ):
            continue
        gap = max(piece.start - below.end, below.start - piece.end)
        between = piece.baseline < below.baseline - BASELINE_SLACK * below.size
        if -OVERLAP < gap / piece.size < SCRIPT_GAP and (between or piece.size > below.size * SIZE_STEP):
            return piece
    return None


def _line(row: list[Piece], source: TextSource) -> TextLine:
    main = last = row[0]
    words, confidence = [Word(main.text, main.box())], main.confidence
    for piece in row[1:]:
        # A raised digit after a digit starts a fraction: 1 and 1/2, not 11/2.
        raised = (
            piece.size * SIZE_STEP < last.size and last.text[-1].isdecimal() and piece.text[0].isdecimal()
        )
        if piece.after_space or raised or piece.start - last.end > WORD_GAP * max(piece.size, last.size):
            words.append(Word(piece.text, piece.box()))
        else:
            words[-1] = Word(words[-1].text + piece.text, Box.around([words[-1].box, piece.box()]))
        if len(piece.text) * piece.size**2 > len(main.text) * main.size**2:
            main = piece
        if piece.confidence < confidence:
            confidence = piece.confidence
        last = piece
    text, box = words[0]
    if len(words) > 1:
        texts, boxes = zip(*words, strict=True)
        text, box = " ".join(texts), Box.around(boxes)
    return TextLine(
        text=text,
        box=box,
        size_pt=round(main.size, 2),
        source=source,
        angle=angle_of(main.direction),
        color=main.color,
        bold=main.bold,
        confidence=confidence,
        words=tuple(words),
    )
