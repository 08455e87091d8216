"""North arrows, with or without their letter."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import islice

import numpy as np

from plancheck.layout.drawing.drawn_letter import drawn_ns
from plancheck.layout.drawing.figures import LARGEST_FIGURE, MOST_SEGMENTS, SPAN, Shape, find_circles
from plancheck.layout.drawing.placing import (
    WHITE,
    Lettering,
    as_rows,
    box_around,
    is_gray,
    lengths,
    points_along,
    visible,
    within,
)
from plancheck.model.drawing_layout import Mark
from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework
from plancheck.model.sheet import Sheet, TextLine

# In points. Device symbols are mostly smaller than these.
SMALLEST_LETTERED = 14.0
SMALLEST_UNLETTERED = 21.0
LARGEST_UNLETTERED = 170.0
# A figure that is on a sheet more often than this is a symbol, unless there are as many views.
MOST_REPEATS = 2
MOST_STUDIED = 24
MOST_LETTERS = 24
MIRROR_MATCH = 0.86
LEAST_LOPSIDED = 0.1
# In radii of its circle.
LEAST_INNER_INK = 0.35
LEAST_IMBALANCE = 0.055
# In square radii: a circle, and a little that sticks out of it.
MOST_DIAL_AREA = 3.8
# As a share of the square on its length. A thinner arrow with no letter is a leader.
LEAST_ARROW_AREA = 0.1
MOST_ARROW_SIDES = 150
# How far the letter may be from its arrow, in heights of the letter.
LETTER_REACH = 2.0

_QUALIFIER = (
    r"(?:TRUE|PLAN|PROJECT|PROJ\.?|GRID|MAGNETIC|MAG\.?|BUILDING|BLDG\.?|SITE|REF\.?|REFERENCE|CALLED)"
)
_NORTH = re.compile(rf"(?:{_QUALIFIER} ?)?(?:N ?O ?R ?T ?H|NORTE|NORD|N)(?: ARROW| POINT)?|[TPM]\.?N\.?")
_COMPANION = re.compile(rf"{_QUALIFIER}|[NSEW]|[NS][EW]|SOUTH|EAST|WEST|[\d.]+ ?°")
_ARROW_GLYPHS = "↑⇑⇧⬆▲△➤⮝↗↖→←↓"
_BLOCK_NAME = re.compile(r"(?<![A-Z])(?:NORTH[ _-]?(?:ARR|POINT|SYM|SIGN|MARK)|N[ _-]?ARROW$|COMPASS|NORTH$)")


def named_arrows(sheet: Sheet, lettering: Lettering, figures: Sequence[Box], view_count: int) -> list[Mark]:
    """The arrows that a letter, a word or a block's name calls north."""
    named = [
        block.box
        for block in sheet.blocks
        if _BLOCK_NAME.search(block.name.upper()) and 0 < _size(block.box) < 1.5 * LARGEST_FIGURE
    ]
    letters = [line for line in lettering.lines if len(line.text) < 20 and _names_north(line.text)]
    letters += drawn_ns(sheet.linework)
    lone_letters = Counter(round(line.size_pt) for line in letters if len(line.text.strip()) == 1)
    circles = find_circles(sheet.linework, SMALLEST_LETTERED, LARGEST_UNLETTERED) if letters else []
    for letter in sorted(letters, key=lambda line: -line.size_pt)[:MOST_LETTERS]:
        is_tag = (
            len(letter.text.strip()) == 1
            and lone_letters[round(letter.size_pt)] > view_count + 2 * MOST_REPEATS
        )
        if not is_tag and not any(box.holds(letter.box) for box in named):
            box = _arrow_at(letter, sheet, lettering, [*figures, *circles])
            named += [box] if box and not any(box.overlap(other) for other in named) else []
    return [Mark("north-arrow", box) for box in named]


def unlettered_arrows(
    sheet: Sheet,
    lettering: Lettering,
    figures: Sequence[Box],
    is_placed: Callable[[Box], bool],
    view_count: int,
) -> list[Mark]:
    """The arrows that are known only by their shape and their place."""
    circles = find_circles(sheet.linework, SMALLEST_LETTERED, LARGEST_UNLETTERED)
    candidates = _unlettered_candidates(figures, circles, max(MOST_REPEATS, view_count))
    wordless = (
        box for box, core in candidates if is_placed(core) and not _other_words(lettering.held_by(core))
    )
    found: list[Box] = []
    for box in islice(wordless, MOST_STUDIED):
        if not any(box.overlap(other) for other in found):
            shape = _shape(sheet, box)
            if (
                shape
                and _is_one_color(shape)
                and _points_north(shape)
                and _stands_clear(shape, sheet.linework)
            ):
                found.append(shape.box)
    return [Mark("north-arrow", box) for box in found]


def _size(box: Box) -> float:
    return max(box.width, box.height)


def _names_north(text: str) -> bool:
    return bool(_NORTH.fullmatch(text.upper().strip(_ARROW_GLYPHS + " ")))


def _other_words(lines: Sequence[TextLine]) -> list[TextLine]:
    """Lettering that no compass carries, such as the numbers in a section marker."""
    return [
        line
        for line in lines
        if not _names_north(line.text)
        and not _COMPANION.fullmatch(line.text.upper().strip())
        and any(character.isalnum() for character in line.text)
        # Recognition sometimes takes part of an arrow for a letter.
        and not (line.source == "ocr" and len(line.text) == 1 and line.confidence < 0.9)
    ]


def _shape(sheet: Sheet, box: Box) -> Shape | None:
    work = sheet.linework
    inside = work.inside(box.grown(0.5))
    filled = inside[work.fill[inside] >= 0]
    # A scan's traced outlines are true to the ink, and the rules traced over them are not.
    paths = work.take(filled if sheet.scanned and len(filled) else inside)
    if not 0 < len(paths.segments) <= MOST_SEGMENTS or not visible(paths).any():
        return None
    return Shape(paths, box_around(paths.boxes[visible(paths)]))


def _arrow_at(letter: TextLine, sheet: Sheet, lettering: Lettering, figures: Sequence[Box]) -> Box | None:
    reach = letter.box.grown(LETTER_REACH * letter.size_pt)
    if any(set(line.text) & set(_ARROW_GLYPHS) and len(line.text) < 8 for line in lettering.touching(reach)):
        return letter.box
    near = [box for box in figures if box.touches(reach) and _size(box) >= SMALLEST_LETTERED]
    for box in sorted(near, key=lambda box: (box.gap(letter.box), -box.area))[:4]:
        shape = _shape(sheet, box)
        if shape and _is_lettered_arrow(shape, letter, lettering, sheet.linework):
            return Box.around([shape.box, letter.box])
    for picture in sheet.pictures:
        small = SMALLEST_LETTERED <= _size(picture.box) <= LARGEST_FIGURE
        if small and picture.box.touches(reach) and not _other_words(lettering.held_by(picture.box)):
            return Box.around([picture.box, letter.box])
    return None


def _is_lettered_arrow(shape: Shape, letter: TextLine, lettering: Lettering, work: Linework) -> bool:
    box = shape.box
    if _size(box) < max(SMALLEST_LETTERED, 1.1 * letter.size_pt) or _is_in_a_word(letter, box):
        return False
    if _other_words(lettering.held_by(box.grown(-0.12 * min(box.width, box.height)))):
        return False
    spelt_out = len(letter.text.strip()) > 2
    if spelt_out and _is_part_of_phrase(letter, lettering):
        return False
    if shape.ring:
        # A grid bubble is an empty circle, and a section marker stands on its cutting line.
        marked = shape.inner_ink(but=letter.box) > LEAST_INNER_INK or shape.has_point_outside
        return marked and (spelt_out or not box.holds(letter.box) or not _is_on_a_line(box, work))
    if not shape.has_slant or not _is_in_line_with(letter.box, box):
        return False
    if shape.is_arrow_shaped:
        return True
    # A letter in a diamond or a hexagon is a tag.
    is_tag = box.holds(letter.box) and _size(box) < 3.2 * letter.size_pt and shape.solidity > 0.45
    return not is_tag and _stands_clear(shape, work)


def _is_in_a_word(letter: TextLine, figure: Box) -> bool:
    """Lettering that was not read, such as a logo's, makes a figure no taller than its own N."""
    return (
        figure.height < 1.3 * letter.box.height
        and abs(figure.center[1] - letter.box.center[1]) < letter.size_pt / 4
        and figure.holds(letter.box)
    )


def _is_part_of_phrase(letter: TextLine, lettering: Lettering) -> bool:
    """NORTH stacked over STAIR names a room."""
    stacked = lettering.touching(letter.box.grown(0.5 * letter.size_pt))
    return any(
        abs(line.size_pt - letter.size_pt) < 0.5 for line in _other_words(stacked) if line.text != "ARROW"
    )


def _is_in_line_with(letter: Box, figure: Box) -> bool:
    """Whether the letter is about as near to the figure as an arrow's own letter is."""
    return figure.gap(letter) < 0.6 * _size(figure)


def _is_on_a_line(box: Box, work: Linework) -> bool:
    """Whether a long line runs out from the figure's middle."""
    others = work.take(np.setdiff1d(work.touching(box.grown(2)), work.inside(box.grown(0.5)))).segments
    others = others[lengths(others) > 1.5 * _size(box)]
    starts, ends = others[:, :2] - box.center, others[:, 2:] - box.center
    off_center = np.abs(starts[:, 0] * ends[:, 1] - starts[:, 1] * ends[:, 0]) / lengths(others)
    nearest_end = np.minimum(np.hypot(*starts.T), np.hypot(*ends.T))
    return bool(np.any((off_center < 0.08 * _size(box)) & (nearest_end < 0.75 * _size(box))))


def _stands_clear(shape: Shape, work: Linework) -> bool:
    """Whether there is open paper round the figure, but for a rule or two."""
    box, size = shape.box, _size(shape.box)
    around = box.grown(0.2 * size)
    others = np.setdiff1d(work.touching(around), work.inside(box.grown(0.08 * size)))
    near = work.take(others)
    segments = near.segments[visible(near)[near.owners]]
    xs, ys = points_along(segments, size / 10).T
    crossing = (xs > box.x0) & (xs < box.x1) & (ys > box.y0) & (ys < box.y1)
    beside = (xs > around.x0) & (xs < around.x1) & (ys > around.y0) & (ys < around.y1)
    cells = {(int(x * 10 / size), int(y * 10 / size)) for x, y in zip(xs[beside], ys[beside], strict=True)}
    return int(crossing.sum()) < 6 and len(cells) < 45


def _unlettered_candidates(
    figures: Sequence[Box], circles: Sequence[Box], most: int
) -> list[tuple[Box, Box]]:
    """Figures of a likely size that are not repeated, round ones first: all of each, and its core."""
    diameters = Counter(round(box.width) for box in circles)
    rare = [
        box for box in circles if box.width >= SMALLEST_UNLETTERED and diameters[round(box.width)] <= most
    ]
    common = as_rows(box for box in circles if diameters[round(box.width)] > most + MOST_REPEATS)
    sized = [box for box in figures if SMALLEST_UNLETTERED <= _size(box) <= LARGEST_UNLETTERED]
    apart = [
        box
        for box in sorted(sized, key=lambda box: abs(box.width - box.height) / _size(box))
        if min(box.width, box.height) > _size(box) / 7
        and not np.any(within(common, box) & (common[:, 2] - common[:, 0] > _size(box) / 2))
    ]
    return [*((box.grown(0.3 * box.width), box) for box in rare), *((box, box) for box in apart)]


def _is_one_color(shape: Shape) -> bool:
    """A logo has colors, and an arrow is drawn with one pen."""
    colors = {*shape.paths.stroke.tolist(), *shape.paths.fill.tolist()} - {NO_PAINT, WHITE}
    return len(colors) == 1 or all(is_gray(color) for color in colors)


def _points_north(shape: Shape) -> bool:
    """A compass is its own mirror image about the way it points, and unlike itself turned half round."""
    if _size(shape.box) < SMALLEST_UNLETTERED:
        return False
    area = float(shape.silhouette.sum())
    if not shape.ring:
        is_bold = _size(shape.box) > 1.3 * SMALLEST_UNLETTERED and area > LEAST_ARROW_AREA * SPAN**2
        is_plain = len(shape.paths.segments) <= MOST_ARROW_SIDES
        return (
            is_bold
            and is_plain
            and shape.has_slant
            and shape.mirror[0] >= MIRROR_MATCH
            and shape.is_arrow_shaped
        )
    is_dial = shape.ring.radius > SPAN / 4 and area < MOST_DIAL_AREA * shape.ring.radius**2
    if not is_dial or shape.inner_ink() < LEAST_INNER_INK or shape.mirror[0] < MIRROR_MATCH:
        return False
    return shape.lopsided > LEAST_LOPSIDED or shape.imbalance > LEAST_IMBALANCE
