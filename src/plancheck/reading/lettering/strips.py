"""Recognises strips of pixels that each hold one line, whichever way up it is."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import compress, groupby, pairwise
from statistics import mean
from typing import NamedTuple

import cv2
import numpy as np

from plancheck.model.geometry import Box
from plancheck.model.sheet import CAP_HEIGHT_PER_EM, TextLine
from plancheck.reading.lettering import spelling
from plancheck.reading.lettering.lines import Piece, join_pieces, turned_box
from plancheck.reading.lettering.models import LINE_HEIGHT_PX, STEP_PX, Character, Pixels, recognise
from plancheck.reading.lettering.tags import tag_at

# A reading this sure on average is not tried another way up; one less sure than LEGIBLE is not text.
SURE, LEGIBLE = 0.93, 0.75
CLEAR, SECOND_LOOK_STRETCH = 0.8, 1.35
CROWDED_PITCH_PX = 12.5
# Thin black strokes scan as gray, so only ink paler than this is given as other than black.
PALE_ABOVE = 185
# A strip shorter than this many heights may be a tag at any angle, which may reach this far beyond it.
STUBBY, TAG_REACH = 2.0, 1.6
LARGEST_TAG_PX = 400
SAMPLE_STRIPS = 8
LONGEST_STRIP_PX = 3200
NO_TALL_LETTERS = re.compile(r"[acegmnopqrsuvwxyz\W]+")


class Strip(NamedTuple):
    center: complex
    direction: complex
    length: float
    height: float

    def moved(self, origin: complex, scale: float) -> "Strip":
        return Strip(origin + self.center * scale, self.direction, self.length * scale, self.height * scale)

    def facing(self, direction: complex) -> "Strip":
        is_crosswise = abs((direction / self.direction).real) < 0.5
        length, height = (self.height, self.length) if is_crosswise else (self.length, self.height)
        return Strip(self.center, direction, length, height)

    @property
    def upright(self) -> Box:
        middle = self.center / self.direction
        return Box(
            middle.real - self.length / 2,
            middle.imag - self.height / 2,
            middle.real + self.length / 2,
            middle.imag + self.height / 2,
        )


class _Reading(NamedTuple):
    strip: Strip
    picture: Pixels
    characters: list[Character]
    darkest: int
    is_refitted: bool = False

    @property
    def sureness(self) -> float:
        return mean([each.probability for each in self.characters if each.text != " "] or [0.0])

    @property
    def weight(self) -> float:
        return sum(each.probability**3 - 0.4 for each in self.characters if each.text != " ")


def read_strips(
    strips: list[Strip], render: Callable[[Box, float], Pixels], scale: float, is_scan: bool
) -> list[TextLine]:
    reader, strips = _Reader(render, scale), _merged(strips)
    if is_scan:
        reader.find_way_up(strips)
    readings = [reading for strip in strips if _is_text(reading := reader.best(strip), is_scan)]
    lines = join_pieces([piece for reading in _once_each(readings) for piece in _pieces(reading)], "ocr")
    return [replace(line, in_image=True) for line in lines]


def _merged(strips: list[Strip]) -> list[Strip]:
    """Strips that run into each other end to end are one line, and would read its letters twice."""
    merged: list[Strip] = []
    for strip in sorted(
        strips, key=lambda strip: (strip.direction.real, strip.direction.imag, strip.upright.x0)
    ):
        box = strip.upright
        for place in range(len(merged) - 1, -1, -1):
            other = merged[place]
            if other.direction != strip.direction:
                merged.append(strip)
                break
            is_alike = (
                abs(((other.center - strip.center) / strip.direction).imag) + abs(other.height - strip.height)
                < 0.35 * strip.height
            )
            if is_alike and other.upright.x1 > box.x0 + 0.3 * strip.height:
                both = Box.around([box, other.upright])
                merged[place] = Strip(
                    complex(*both.center) * strip.direction, strip.direction, both.width, both.height
                )
                break
        else:
            merged.append(strip)
    return merged


def _once_each(readings: list[_Reading]) -> list[_Reading]:
    """A tag that was fitted to its ink may take in what another strip has read. The fuller reading stays."""
    centers = np.array([reading.strip.center for reading in readings])
    kept = np.ones(len(readings), np.bool_)
    for place, tag in enumerate(readings):
        if tag.is_refitted and kept[place]:
            apart = (centers - tag.strip.center) / tag.strip.direction
            within = (np.abs(apart.real) < tag.strip.length / 2) & (np.abs(apart.imag) < tag.strip.height / 3)
            rivals = np.flatnonzero(within & kept)
            kept[rivals] = False
            kept[max(rivals, key=lambda rival: readings[rival].weight)] = True
    return list(compress(readings, kept))


class _Reader:
    def __init__(self, render: Callable[[Box, float], Pixels], scale: float) -> None:
        self.render, self.scale = render, scale
        self.usual = 1 + 0j

    def find_way_up(self, strips: list[Strip]) -> None:
        """A sheet may have been scanned sideways or upside down. A few lines read both ways tell."""
        square = [strip for strip in strips if 4 < strip.length / strip.height < 16]
        weights: Counter[complex] = Counter()
        for strip in square[:: max(len(square) // SAMPLE_STRIPS, 1)]:
            best = max(
                (self._read(strip.facing(strip.direction * way)) for way in (1, -1)),
                key=lambda each: each.weight,
            )
            weights[complex(round(best.strip.direction.real), round(best.strip.direction.imag))] += 1
        self.usual = next((way for way, _ in weights.most_common() if abs(way) == 1), self.usual)

    def best(self, strip: Strip) -> _Reading:
        first, *others = self._ways(strip)
        best = self._read(strip.facing(first))
        for direction in others:
            # A short strip may be one tall letter, or a few that read upwards.
            is_full = len(best.characters) >= 0.5 * best.strip.length / best.strip.height
            if best.sureness >= SURE and is_full and best.strip.height < 1.15 * best.strip.length:
                break
            if (reading := self._read(strip.facing(direction))).weight > best.weight + 0.3:
                best = reading
        readings = (
            [best, *self._tag_readings(strip, best)] if strip.length < STUBBY * strip.height else [best]
        )
        if best.sureness < SURE and strip.length < 1.5 * strip.height:
            readings += self._diagonal_readings(strip)
        best = max(readings, key=lambda each: each.weight)
        # Narrow letters that stand close merge in the network's steps, and are read better drawn out.
        is_crowded = best.picture.shape[1] < CROWDED_PITCH_PX * len(best.characters)
        is_doubtful = any(each.probability < CLEAR and each.text != " " for each in best.characters)
        if best.sureness >= LEGIBLE and (is_crowded or is_doubtful):
            again = self._read(best.strip, SECOND_LOOK_STRETCH)._replace(is_refitted=best.is_refitted)
            return max(best, again, key=lambda each: each.weight)
        return best

    def _tag_readings(self, strip: Strip, so_far: _Reading) -> Iterator[_Reading]:
        """The strip read along the line that its ink makes, unless that is how it was read already."""
        seen = turned_box(*strip.upright, strip.direction)
        around = seen.grown(TAG_REACH * strip.height)
        scale = min(self.scale, LARGEST_TAG_PX / max(around.width, around.height))
        around = Box(*(round(edge * scale) / scale for edge in around))
        in_pixels = Box(*((edge - origin) * scale for edge, origin in zip(seen, around[:2] * 2, strict=True)))
        if not (found := tag_at(self.render(around, scale), in_pixels)):
            return
        direction, box = found
        tag = Strip(complex(*box.center) * direction, direction, box.width, box.height)
        tag = tag.moved(complex(around.x0, around.y0), 1 / scale)
        is_same_line = abs((direction / so_far.strip.direction).imag) < 0.15
        if is_same_line and so_far.sureness >= SURE and tag.length < so_far.strip.length + 0.2 * tag.height:
            return
        along = direction / self.usual
        first = direction if along.real - 0.2 * along.imag > 0 else -direction
        for way in (first, -first):
            reading = self._read(tag.facing(way))._replace(is_refitted=True)
            if reading.sureness >= LEGIBLE:
                yield reading
                return

    def _diagonal_readings(self, strip: Strip) -> Iterator[_Reading]:
        """A short tag at a slant is found as a square, which tells nothing of its angle."""
        for turn in (1 - 1j, 1 + 1j):
            slanted = Strip(
                strip.center, self.usual * turn / abs(turn), 1.15 * strip.length, 0.9 * strip.height
            )
            if (reading := self._read(slanted)).sureness >= SURE and len(reading.characters) > 1:
                yield reading
                return

    def _ways(self, strip: Strip) -> Iterator[complex]:
        # Lettering reads from the bottom of the sheet or from its right.
        along = strip.direction / self.usual
        first = strip.direction if along.real - 0.2 * along.imag > 0 else -strip.direction
        if abs(along.real) < 0.1 and strip.length < 1.8 * strip.height:
            yield self.usual
        yield first
        if strip.length >= 1.8 * strip.height:
            yield -first

    def _read(self, strip: Strip, stretch: float = 1.0) -> _Reading:
        box = turned_box(*strip.upright, strip.direction).grown(1)
        zoom = LINE_HEIGHT_PX / strip.height
        scale = min(self.scale, 1.3 * zoom, 4000 / max(box.width, box.height))
        box = Box(*(round(edge * scale) / scale for edge in box.grown(1 / scale)))
        width = min(max(round(strip.length * zoom * stretch), 2 * STEP_PX), LONGEST_STRIP_PX)
        along, down = strip.direction * strip.length / width * scale, strip.direction * 1j * scale / zoom
        corner = (strip.center - complex(box.x0, box.y0)) * scale - along * (width - 1) / 2
        corner -= down * (LINE_HEIGHT_PX - 1) / 2 + (0.5 + 0.5j)
        matrix = np.array([[along.real, down.real, corner.real], [along.imag, down.imag, corner.imag]])
        flags = cv2.INTER_CUBIC | cv2.WARP_INVERSE_MAP
        picture = cv2.warpAffine(
            self.render(box, scale),
            matrix,
            (width, LINE_HEIGHT_PX),
            flags=flags,
            borderMode=cv2.BORDER_REPLICATE,
        )
        darkest = int(picture.min())
        gray = np.asarray(cv2.normalize(picture, picture, 0, 255, cv2.NORM_MINMAX), np.uint8)
        if np.median(gray) < 110:
            gray = 255 - gray
        padded = np.pad(gray, ((0, 0), (0, STEP_PX + -width % STEP_PX)), constant_values=int(np.median(gray)))
        return _Reading(strip, gray, recognise(padded), darkest)


def _is_text(reading: _Reading, is_scan: bool) -> bool:
    letters = [each.text for each in reading.characters if each.text.isalnum()]
    if len(letters) > 2:
        is_texture = len(letters) > 12 and Counter(letters).most_common(1)[0][1] > 0.7 * len(letters)
        return (
            not is_texture
            and reading.sureness >= LEGIBLE
            and (len(set(letters)) > 1 or letters[0].isdecimal())
        )
    # Symbols and textures are easily taken for a letter or two.
    return (
        bool(letters) and reading.sureness >= (0.85 if is_scan else 0.97) and not set(letters) <= set("OoIl")
    )


def _pieces(reading: _Reading) -> Iterator[Piece]:
    box, picture = reading.strip.upright, reading.picture
    across, down = box.width / picture.shape[1], box.height / LINE_HEIGHT_PX
    ink = _letters_only(picture)
    text = "".join(each.text for each in reading.characters)
    top, baseline = _cap_lines(ink, text)
    size = (baseline - top) * down / CAP_HEIGHT_PER_EM
    columns = np.flatnonzero(ink[int(top) : int(baseline) + 1].any(axis=0))
    words = [
        list(group)
        for is_space, group in groupby(reading.characters, lambda each: each.text == " ")
        if not is_space
    ]
    reach = 0.6 * (baseline - top) * down / across
    cuts = [
        -np.inf,
        *((before[-1].place + after[0].place) / 2 for before, after in pairwise(words)),
        np.inf,
    ]
    for word, left, right in zip(words, cuts, cuts[1:], strict=False):
        left, right = max(left, word[0].place - reach), min(right, word[-1].place + reach)
        inked = columns[(columns >= left) & (columns <= right)]
        first, last = (inked[0] - 1, inked[-1] + 2) if len(inked) else (left, right)
        start, end = box.x0 + float(first) * across, box.x0 + float(last) * across
        spelled, confidence = _spelled(word)
        yield Piece(
            spelled,
            start,
            end,
            box.y0 + baseline * down,
            size,
            reading.strip.direction,
            color=reading.darkest * 0x010101 if reading.darkest > PALE_ABOVE else 0,
            after_space=True,
            widest_gap=1.15,
            confidence=confidence,
        )


def _letters_only(picture: Pixels) -> Pixels:
    """The strip's ink, less the rules that run along it or right across it."""
    _, ink = cv2.threshold(picture, 0, 1, cv2.THRESH_BINARY_INV | cv2.THRESH_OTSU)
    ink[:, ink.all(axis=0)] = 0
    if picture.shape[1] > LINE_HEIGHT_PX:
        ink[ink.mean(axis=1) > 0.85] = 0
    return np.asarray(ink, np.uint8)


def _cap_lines(ink: Pixels, text: str) -> tuple[float, float]:
    """The top of the capitals and the baseline, in pixels from the top of the strip."""
    _, _, stats, _ = cv2.connectedComponentsWithStats(ink)
    tops, bottoms = stats[1:, 1], stats[1:, 1] + stats[1:, 3]
    middle = LINE_HEIGHT_PX / 2
    letters = (
        (tops < middle)
        & (bottoms > middle)
        & (bottoms - tops > 0.25 * LINE_HEIGHT_PX)
        & (bottoms - tops < LINE_HEIGHT_PX)
    )
    if not letters.any():
        return 0.2 * LINE_HEIGHT_PX, 0.8 * LINE_HEIGHT_PX
    baseline = float(np.quantile(bottoms[letters], 0.35))
    is_mixed = sum(map(str.islower, text)) > 0.3 * len(text)
    height = baseline - float(np.quantile(tops[letters], 0.08 if is_mixed else 0.4))
    if NO_TALL_LETTERS.fullmatch(text):
        height /= spelling.X_HEIGHT_PER_CAP
    return max(baseline - height, 0.0), baseline


def _spelled(word: list[Character]) -> tuple[str, float]:
    """The word, with O and 0 as their neighbors ask. A doubt between twins that this settles is no doubt."""
    texts = [each.text for each in word]
    spelled, confidence = list(texts), 1.0
    for place, each in enumerate(word):
        is_twin = spelling.family(each.text) == spelling.family(each.runner_up)
        if (
            each.text in ("O", "0")
            and (ring := spelling.ring_context(texts, place))
            and (ring == "0" or each.probability < 0.9)
        ):
            spelled[place] = ring
        elif each.text.isalnum() and not is_twin:
            confidence = min(confidence, each.probability)
    # The network prefers the sign, but on drawings it is nearly always the letter.
    return "".join(spelled).replace("×", "x"), round(confidence, 2)
