"""Draws a sheet from the sheet model, so that a CAD drawing can be shown and marked up like a PDF."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework
from plancheck.model.sheet import Sheet, TextLine, Word

if TYPE_CHECKING:
    import pymupdf

THINNEST_PT = 0.2
PICTURE_GRAY = 0.93
# The baseline lies this many ems below the middle of a line's box.
BASELINE_DROP = 0.3
FONTS = {False: "helv", True: "hebo"}
WESTERN = "cp1252"


def plot_sheet(sheet: Sheet) -> bytes:
    """A one-page PDF of the sheet's size, with real text. Pictures are shown as gray boxes."""
    import pymupdf

    with pymupdf.open() as document:
        page = document.new_page(width=sheet.width, height=sheet.height)
        fonts = {bold: pymupdf.Font(name) for bold, name in FONTS.items()}
        for name in FONTS.values():
            page.insert_font(name)
        words = [(line, word) for line in sheet.lines for word in line.words or (Word(line.text, line.box),)]
        commands = [f"q 1 0 0 -1 0 {sheet.height:.2f} cm 1 J 1 j {PICTURE_GRAY} g"]
        commands += [
            f"{box.x0:.2f} {box.y0:.2f} {box.width:.2f} {box.height:.2f} re f" for box in _pictures(sheet)
        ]
        commands += _paths(sheet.linework)
        commands += [_word(line, word, fonts[line.bold]) for line, word in words if _is_western(word.text)]
        stream = document.get_new_xref()
        document.update_object(stream, "<<>>")
        document.update_stream(stream, "\n".join([*commands, "Q"]).encode("ascii"))
        page.set_contents(stream)
        for line, word in words:
            if not _is_western(word.text):
                _write_with_fallback(page, line, word, fonts[line.bold])
        return bytes(document.tobytes(garbage=3, deflate=True, no_new_id=True))


def _pictures(sheet: Sheet) -> list[Box]:
    return [picture.box for picture in sheet.pictures]


def _channels(color: int) -> tuple[float, ...]:
    return tuple(round((color >> shift & 0xFF) / 0xFF, 3) for shift in (16, 8, 0))


def _color(color: int, operator: str) -> str:
    return "" if color == NO_PAINT else "{} {} {} {} ".format(*_channels(color), operator)


def _paths(linework: Linework) -> Iterator[str]:
    rows = linework.segments.astype(np.float64).round(2).tolist()
    starts, shapes = linework.starts.tolist(), [*linework.shape.tolist(), None]
    pens = zip(linework.stroke.tolist(), linework.fill.tolist(), linework.width.tolist(), strict=True)
    current, pending = None, []
    for number, pen in enumerate(pens):
        path = rows[starts[number] : starts[number + 1]]
        pending.append(f"{path[0][0]} {path[0][1]} m " + " ".join(f"{x} {y} l" for _, _, x, y in path))
        if shapes[number + 1] == shapes[number]:
            continue
        stroke, fill, width = pen
        if pen != current:
            current = pen
            yield f"{_color(stroke, 'RG')}{_color(fill, 'rg')}{max(width, THINNEST_PT):.2f} w"
        yield from pending
        yield ("n", "S", "f*", "B*")[(stroke != NO_PAINT) + 2 * (fill != NO_PAINT)]
        pending = []


def _is_western(text: str) -> bool:
    return text.encode(WESTERN, "ignore").decode(WESTERN) == text


def _baseline(line: TextLine, word: Word, font: "pymupdf.Font") -> tuple[complex, complex, float]:
    """Where the word starts, its direction on the sheet, and the stretch that makes it fill its box."""
    turn = math.radians(line.angle)
    direction = complex(math.cos(turn), -math.sin(turn))
    across, down = abs(direction.real), abs(direction.imag)
    if across >= down:
        length = (word.box.width - line.size_pt * down) / across
    else:
        length = (word.box.height - line.size_pt * across) / down
    natural = font.text_length(word.text, line.size_pt)
    length = length if length > 0 else natural
    start = complex(*word.box.center) + direction * complex(-length / 2, line.size_pt * BASELINE_DROP)
    return start, direction, length / natural if natural else 1.0


def _word(line: TextLine, word: Word, font: "pymupdf.Font") -> str:
    start, direction, stretch = _baseline(line, word, font)
    along, up = direction * stretch, direction * -1j
    matrix = " ".join(f"{part.real:.3f} {part.imag:.3f}" for part in (along, up, start))
    # The trailing space keeps words apart when the text is searched or copied.
    letters = f"{word.text} ".encode(WESTERN).hex()
    font_choice = f"/{FONTS[line.bold]} {line.size_pt:.2f} Tf"
    return f"BT {_color(line.color, 'rg')}{font_choice} {matrix} Tm <{letters}> Tj ET"


def _write_with_fallback(page: "pymupdf.Page", line: TextLine, word: Word, font: "pymupdf.Font") -> None:
    """The slower way, which embeds a font for letters that the standard ones lack."""
    import pymupdf

    start, _, stretch = _baseline(line, word, font)
    origin = pymupdf.Point(start.real, start.imag)
    writer = pymupdf.TextWriter(page.rect, color=_channels(line.color))
    writer.append(origin, word.text, font=font, fontsize=line.size_pt)
    writer.write_text(page, morph=(origin, pymupdf.Matrix(stretch, 1) * pymupdf.Matrix(line.angle)))
