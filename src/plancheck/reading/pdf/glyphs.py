"""The characters that a page's fonts paint, each with its place, size and direction."""

import html
import math
import re
import unicodedata
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from plancheck.reading.lettering.lines import ASCENT, DESCENT
from plancheck.reading.pdf.trace import TextRun, numbers

SPAN = re.compile(rb'<span font="([^\n]*)" wmode="(\d)"[^\n]* trm="([^"]*)"')
GLYPH = re.compile(rb'<g(?: unicode="([^"]*)")?(?: glyph="([^\n]*?)")? x="([^"]*)" y="([^"]*)" adv="([^"]*)"')
BOLD_FONT = re.compile(r"bold|black|heavy|demi|[-,]bd", re.IGNORECASE)
UNKNOWN = "\ufffd"
# Symbol fonts put their characters in a private block, at their usual codes.
SYMBOL_BLOCK = range(0xF020, 0xF100)
SYMBOL_SIGNS = {0xA2: "′", 0xA3: "≤", 0xB2: "″", 0xB3: "≥", 0xB4: "×", 0xB7: "•", 0xA7: "•", 0x57: "Ω"}

# Choose rows with `compress` or `take`: indexing copies a record field by field, many times slower.
Glyphs = NDArray[Any]
GLYPH_FIELDS = np.dtype(
    [
        ("text", "U3"),
        # The start of the glyph's baseline and the unit step along it, as x + yj.
        ("origin", "c16"),
        ("direction", "c16"),
        ("advance", "f8"),
        ("size", "f8"),
        ("color", "i4"),
        ("bold", "?"),
        ("font", "i4"),
        ("clip", "i8"),
        ("order", "i8"),
        # The glyph's name or number in its font.
        ("name", "S24"),
        # Whether it was painted as paths, and whether its text comes from OCR.
        ("drawn", "?"),
        ("recognised", "?"),
        ("confidence", "f8"),
    ],
    align=True,
)


def glyphs_of(runs: list[TextRun]) -> tuple[Glyphs, list[str]]:
    """The glyphs in the order painted, and the names of the fonts that they refer to by number."""
    fonts: dict[str, int] = {}
    found: list[tuple[bytes, ...]] = []
    spans, counts = [], []
    for run in runs:
        for span in run.spans.split(b"</span>"):
            if not (head := SPAN.search(span)):
                continue
            name, bold = _font(head[1])
            font = fonts.setdefault(name, len(fonts))
            axes = _axes(head[3], run.matrix[:4])
            spans.append((*run.matrix, *axes, run.color, bold, font, run.clip, run.order))
            items = GLYPH.findall(span, head.end())
            counts.append(len(items))
            found += items
    glyphs = np.zeros(len(found), GLYPH_FIELDS)
    if not found:
        return glyphs, []
    codes, names, *places = zip(*found, strict=True)
    x, y, advance = (np.fromiter(map(float, column), np.float64, len(found)) for column in places)
    a, b, c, d, e, f, along_x, along_y, em_width, size, *style = np.repeat(spans, counts, axis=0).T
    kinds = {code: kind for kind, code in enumerate(set(codes))}
    characters = np.array(list(map(_character, kinds)), GLYPH_FIELDS["text"])
    glyphs["text"] = characters[np.fromiter(map(kinds.__getitem__, codes), np.intp, len(codes))]
    glyphs["name"], glyphs["confidence"] = names, 1.0
    glyphs["origin"] = (a * x + c * y + e) + 1j * (b * x + d * y + f)
    glyphs["direction"], glyphs["advance"], glyphs["size"] = along_x + 1j * along_y, advance * em_width, size
    for name, column in zip(("color", "bold", "font", "clip", "order"), style, strict=True):
        glyphs[name] = column
    return glyphs.compress((size > 0) & np.isfinite(glyphs["origin"] + size + advance)), list(fonts)


def middles(glyphs: Glyphs) -> NDArray[np.complex128]:
    """The middle of each glyph's ink, near enough."""
    rise = (ASCENT - DESCENT) / 2 * glyphs["size"]
    return np.asarray(glyphs["origin"] + glyphs["direction"] * (glyphs["advance"] / 2 - 1j * rise))


@lru_cache(maxsize=1024)
def _font(name: bytes) -> tuple[str, bool]:
    text = name.decode("utf-8", "replace")
    return text, bool(BOLD_FONT.search(text))


@lru_cache(maxsize=4096)
def _axes(text_matrix: bytes, page_matrix: tuple[float, ...]) -> tuple[float, float, float, float]:
    """The baseline's direction, and the em along it and square to it: narrowing or slant leaves the size."""
    a, b, c, d = page_matrix
    along_u, along_v, up_u, up_v = numbers(text_matrix)
    along_x, along_y = along_u * a + along_v * c, along_u * b + along_v * d
    up_x, up_y = up_u * a + up_v * c, up_u * b + up_v * d
    width = math.hypot(along_x, along_y)
    if not width:
        return 1.0, 0.0, 0.0, 0.0
    return along_x / width, along_y / width, width, abs(along_x * up_y - along_y * up_x) / width


@lru_cache(maxsize=4096)
def _character(escaped: bytes) -> str:
    if escaped.startswith(b"&#x"):
        code = int(escaped[3:-1], 16)
        text = chr(code) if code < 0x110000 else UNKNOWN
    else:
        text = html.unescape(escaped.decode("utf-8", "replace"))
    if len(text) != 1:
        return text
    if ord(text) in SYMBOL_BLOCK:
        text = SYMBOL_SIGNS.get(ord(text) & 0xFF, chr(ord(text) & 0xFF))
    if text.isspace():
        return " "
    if "\ufb00" <= text <= "\ufb06":
        return unicodedata.normalize("NFKC", text)
    if text == "\N{SOFT HYPHEN}":
        return "-"
    category = unicodedata.category(text)
    return "" if category == "Cf" else UNKNOWN if category.startswith("C") else text
