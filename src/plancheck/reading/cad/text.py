"""Single-line text and attributes."""

import cmath
import math
import re
from collections.abc import Iterator

from ezdxf.lldxf.encoding import decode_dxf_unicode, decode_mif_to_unicode
from ezdxf.tools.text import plain_text

from plancheck.reading.cad.fonts import advance, style_of
from plancheck.reading.cad.scene import Run, Span
from plancheck.reading.cad.shapes import Entity, flat, plane_of

LEFT, CENTER, RIGHT, ALIGNED, MIDDLE, FIT = range(6)
BACKWARD, UPSIDE_DOWN = 2, 4
SHARE_BEFORE_ANCHOR = {CENTER: 0.5, MIDDLE: 0.5, RIGHT: 1.0}
# The anchor's height over the baseline, in capitals, for bottom, middle and top alignment.
RISE_OF_ANCHOR = {1: -0.3, 2: 0.5, 3: 1.0}
# How far a true font can differ in width from the estimate.
LEAST_STRETCH, MOST_STRETCH = 0.5, 1.6
_NUMBERED_CHARACTER = re.compile(r"%%(\d{3}|%)")
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")
_WORD = re.compile(r"\S+")


def decoded(raw: str) -> str:
    """Text with its escapes for characters outside the file's code page resolved."""
    text = _NUMBERED_CHARACTER.sub(lambda code: "%" if code[1] == "%" else chr(int(code[1])), raw)
    if "\\" in text:
        text = decode_mif_to_unicode(decode_dxf_unicode(text))
    return text if text.isascii() else _LONE_SURROGATE.sub("\ufffd", text)


def plain(raw: str) -> str:
    text = decoded(raw)
    return plain_text(text) if "%%" in text or "^" in text else text


def text_runs(entity: Entity, raw: str, color: int, gate: int) -> Iterator[Run]:
    dxf, text = entity.dxf, plain(raw)
    font, _ = style_of(entity)
    words, position, done = [], 0.0, 0
    for word in _WORD.finditer(text):
        start = position + (word.start() - done) * advance(" ", font)
        position, done = start + advance(word[0], font), word.end()
        words.append(Span(word[0], start, position))
    if not words or dxf.height <= 0:
        return
    origin, along, up = _placement(dxf, advance(text, font))
    yield Run(tuple(words), origin, along, up, color, font.bold, gate).moved(plane_of(entity))


def _placement(dxf: Entity, length: float) -> tuple[complex, complex, complex]:
    """Where the baseline starts, and one capital height along it and above it."""
    insert = flat(dxf.insert)
    anchor = flat(dxf.align_point) if dxf.hasattr("align_point") else insert
    if dxf.halign in (ALIGNED, FIT) and anchor != insert:
        along = (anchor - insert) / length
        return insert, along, along / abs(along) * 1j * dxf.height
    direction = cmath.rect(dxf.height, math.radians(dxf.rotation))
    along = direction * (dxf.width or 1) * (-1 if dxf.text_generation_flag & BACKWARD else 1)
    up = direction * (-1j if dxf.text_generation_flag & UPSIDE_DOWN else 1j)
    if dxf.halign == LEFT and not dxf.valign:
        return insert, along, up
    share = SHARE_BEFORE_ANCHOR.get(dxf.halign, 0.0)
    rise = 0.5 if dxf.halign == MIDDLE else RISE_OF_ANCHOR.get(dxf.valign, 0.0)
    if share:
        # A CAD program stores where the text starts as well, which gives its width in the true font.
        stretch = ((anchor - insert) / along).real / (share * length)
        along *= stretch if LEAST_STRETCH < stretch < MOST_STRETCH else 1
    return anchor - along * length * share - up * rise, along, up
