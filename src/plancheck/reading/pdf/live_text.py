"""Lines of text from the glyphs that show."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from plancheck.model.sheet import TextLine, TextSource
from plancheck.reading.lettering.lines import LINE_GAP, WORD_GAP, Piece, join_pieces
from plancheck.reading.pdf.glyphs import Glyphs, middles
from plancheck.reading.pdf.visibility import WHITE, Visibility

# In ems: how far a second printing lies from the first, and how far kerning pulls a glyph back.
OVERPRINT_SHIFT = 0.12
TIGHTEST_KERN = 0.3
SAME_BASELINE = 0.05
FIXED_PITCH_GAP = 1.35
SAME_DIRECTION_RADIANS = 0.005
# Smaller text prints as a speck, if at all.
SMALLEST_SIZE_PT = 0.5


def showing(glyphs: Glyphs, visibility: Visibility) -> Glyphs:
    """The glyphs inside their clip that nothing covers, painted or not."""
    middle = middles(glyphs)
    x, y, reach = middle.real, middle.imag, glyphs["size"] / 5
    shown = visibility.within_clip(x, y, glyphs["clip"]) & (glyphs["size"] >= SMALLEST_SIZE_PT)
    shown &= ~visibility.covered(
        np.column_stack([x - reach, y - reach, x + reach, y + reach]), glyphs["order"]
    )
    white = np.flatnonzero(glyphs["color"] == WHITE)
    if len(white):
        shown[white] &= visibility.on_color(x[white], y[white])
    return glyphs.compress(shown)


def lines_of(glyphs: Glyphs, source: TextSource = "live") -> list[TextLine]:
    glyphs = glyphs.compress(glyphs["text"] != "")
    if not len(glyphs):
        return []
    glyphs["direction"] = _common_directions(glyphs["direction"])
    return join_pieces(_pieces(_once_each(glyphs)), source)


def _common_directions(directions: NDArray[np.complex128]) -> NDArray[np.complex128]:
    """Rounding in the file leaves the glyphs of one line at slightly different angles."""
    angles, which = np.unique(np.angle(directions), return_inverse=True)
    square = np.round(angles / (np.pi / 2)) * (np.pi / 2)
    angles = np.where(np.abs(angles - square) < SAME_DIRECTION_RADIANS / 5, square, angles)
    for place in range(1, len(angles)):
        if angles[place] - angles[place - 1] < SAME_DIRECTION_RADIANS / 5:
            angles[place] = angles[place - 1]
    return np.asarray(np.exp(1j * angles).round(12)[which])


def _once_each(glyphs: Glyphs) -> Glyphs:
    """Drop second printings of a glyph, which make it bold."""
    place = glyphs["origin"] / glyphs["direction"]
    slack = OVERPRINT_SHIFT * glyphs["size"]
    code = glyphs["text"].astype("U1").view(np.uint32)
    by_height = np.lexsort((place.imag, code))
    new_row = (np.diff(place.imag[by_height]) > slack[by_height[1:]]) | (np.diff(code[by_height]) != 0)
    row = np.zeros(len(glyphs), np.intp)
    row[by_height[1:]] = np.cumsum(new_row)
    order = np.lexsort((place.real, row))
    one, other = order[:-1], order[1:]
    apart = place[other] - place[one]
    same = (row[one] == row[other]) & (np.abs(apart.imag) <= slack[one])
    same &= np.abs(apart.real) <= np.minimum(slack[one], glyphs["advance"][one] / 2)
    same &= np.abs(glyphs["size"][one] - glyphs["size"][other]) < slack[one]
    if not same.any():
        return glyphs
    shifted = same & (apart != 0)
    glyphs["bold"][one[shifted]] = glyphs["bold"][other[shifted]] = True
    firsts = np.minimum.reduceat(order, np.flatnonzero(np.concatenate([[True], ~same])))
    return glyphs.take(np.sort(firsts))


def _pieces(glyphs: Glyphs) -> list[Piece]:
    """Runs of glyphs that were painted one after another with no gap between them."""
    is_space = glyphs["text"] == " "
    # Ghostscript kerns with spaces that it then steps back over, so a space counts only if it left room.
    after_space = np.concatenate([[False], is_space[:-1]])[~is_space]
    glyphs = glyphs.compress(~is_space)
    if not len(glyphs):
        return []
    place = glyphs["origin"] / glyphs["direction"]
    start, baseline, size = place.real, place.imag, glyphs["size"]
    end = start + glyphs["advance"]
    gap = (start[1:] - end[:-1]) / size[1:]
    in_line = (glyphs["direction"][1:] == glyphs["direction"][:-1]) & (gap > -TIGHTEST_KERN)
    in_line &= np.abs(np.diff(baseline)) < SAME_BASELINE * size[1:]
    after_space[1:] &= in_line & (gap > WORD_GAP / 3)
    # The letters after the first of a ligature have no width of their own.
    in_ligature = (glyphs["advance"][1:] == 0) & (np.abs(np.diff(place)) < size[1:])
    end[1:][in_ligature] = np.maximum(end[:-1], end[1:])[in_ligature]
    gap = (start[1:] - end[:-1]) / size[1:]
    joined = in_line & (gap < _word_gaps(gap, in_line, after_space[1:])) & ~after_space[1:]
    joined &= np.abs(np.diff(size)) < SAME_BASELINE * size[1:]
    firsts = np.flatnonzero(np.concatenate([[True], ~(joined | in_ligature)]))
    texts = glyphs["text"].tolist()
    bounds = [*firsts.tolist(), len(glyphs)]
    heads = glyphs.take(firsts)
    columns = (
        ["".join(texts[first:last]) for first, last in pairwise(bounds)],
        start[firsts].tolist(),
        np.maximum.reduceat(end, firsts).tolist(),
        baseline[firsts].tolist(),
        *(heads[name].tolist() for name in ("size", "direction", "color", "bold")),
        after_space[firsts].tolist(),
        _widest_gaps(glyphs)[heads["font"]].tolist(),
        np.minimum.reduceat(glyphs["confidence"], firsts).round(2).tolist(),
    )
    return list(map(Piece, *columns))


def _word_gaps(
    gap: NDArray[np.float64], in_line: NDArray[np.bool_], spaced: NDArray[np.bool_]
) -> NDArray[np.float64]:
    """The gap that parts two words. It is wider in letter-spaced text, where every glyph stands apart."""
    run = np.cumsum(~in_line | (gap > LINE_GAP))
    counted = in_line & (gap <= LINE_GAP) & ~spaced
    tracking = np.full(run.max(initial=0) + 1, np.inf)
    np.minimum.at(tracking, run[counted], gap[counted])
    is_tracked = (
        (np.bincount(run, counted, len(tracking)) >= 3) & (tracking > WORD_GAP / 2) & (tracking < 0.5)
    )
    return np.asarray(WORD_GAP + np.where(is_tracked, tracking, 0.0)[run])


def _widest_gaps(glyphs: Glyphs) -> NDArray[np.float64]:
    """For each font, the widest gap within a line."""
    widest = np.full(glyphs["font"].max() + 1, LINE_GAP)
    pitch = glyphs["advance"] / glyphs["size"]
    for font in np.unique(glyphs["font"]):
        pitches = pitch[glyphs["font"] == font]
        if len(pitches) > 20 and np.ptp(pitches) < 0.01 and pitches[0] > 0.59:
            widest[font] = FIXED_PITCH_GAP
    return widest
