"""Reads each page into a sheet. A page that cannot be read costs that page only."""

import logging
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import pymupdf
from numpy.typing import NDArray

from plancheck.model.geometry import POINTS_PER_INCH, Box
from plancheck.model.limits import Limits
from plancheck.model.linework import NO_PAINT, Linework
from plancheck.model.problems import PlancheckError, Problem
from plancheck.model.sheet import Sheet, Source, TextLine
from plancheck.reading.lettering.paths import together
from plancheck.reading.lettering.vectors import read_vectors
from plancheck.reading.lettering.vote import Vote
from plancheck.reading.pdf import live_text
from plancheck.reading.pdf.annotations import take_annotations
from plancheck.reading.pdf.document import file_damage, open_pdf
from plancheck.reading.pdf.fonts import FontMender, glyph_strokes
from plancheck.reading.pdf.glyphs import glyphs_of
from plancheck.reading.pdf.paths import painted_paths
from plancheck.reading.pdf.pictures import oversized, read_pictures
from plancheck.reading.pdf.trace import print_page, trace_of
from plancheck.reading.pdf.visibility import Visibility

log = logging.getLogger(__name__)

LETTER_PAPER = (612.0, 792.0)
# MuPDF carries on past damage and only warns. These warnings mean that something was left unpainted.
CONTENT_LOST = re.compile(
    "zlib error|premature end|read error|ignoring error|not a stream|cannot find XObject|cannot load|"
    "page may not be correct|too many syntax errors|object out of range|unknown keyword|non-page object",
    re.IGNORECASE,
)


def read_pdf(source: Source, pages: Sequence[int], limits: Limits) -> Iterator[Sheet]:
    """One sheet for each of these pages, which count from 1. They share what is learned of their glyphs."""
    with open_pdf(source) as document:
        reader = _PageReader(document, source, limits)
        for number in pages:
            sheet = reader.read(number)
            if damage := file_damage(document, source):
                sheet = replace(sheet, problems=(*sheet.problems, damage))
            yield sheet


class _PageReader:
    def __init__(self, document: pymupdf.Document, source: Source, limits: Limits) -> None:
        self.document, self.source, self.limits = document, source, limits
        self.vote = Vote()
        self.fonts = FontMender()

    def read(self, number: int) -> Sheet:
        blank = Sheet(self.source.name, number, "pdf", *LETTER_PAPER)
        try:
            return self._filled(blank)
        except PlancheckError as error:
            return _with_problem(blank, f"could not be read. {error}")
        except MemoryError:
            return _with_problem(blank, "needs more memory than there is, and was not read")
        except Exception:
            log.debug("Page %d of %s was not read", number, self.source.name, exc_info=True)
            return _with_problem(blank, "is damaged and could not be read")

    def _filled(self, sheet: Sheet) -> Sheet:
        page, annotations = take_annotations(self.document, sheet.page)
        if max(page.rect.width, page.rect.height) > self.limits.page_side_in * POINTS_PER_INCH:
            return _with_problem(
                sheet, self.limits.refusal("page_side_in", "is too many inches long to read")
            )
        sheet = replace(sheet, width=page.rect.width, height=page.rect.height)
        pymupdf.TOOLS.reset_mupdf_warnings()
        visibility = _paint(page)
        lines, linework, legible = self._font_text(page, visibility)

        def hidden(paths: NDArray[np.intp]) -> NDArray[np.bool_]:
            return visibility.unseen(linework.take(paths))

        expected = not lines and not annotations.captions
        lettering = read_vectors(linework, self.vote, annotations.captions, hidden, expected)
        lines += _not_among(lettering.lines, lines)
        too_large = oversized(visibility.trace.images, self.limits)
        pictures = read_pictures(page, visibility, lines, legible=not too_large)
        sheet = replace(
            sheet,
            lines=(*lines, *pictures.lines),
            linework=together(pictures.traced, _without(linework, lettering.paths)),
            pictures=pictures.pictures,
            signed_areas=tuple(annotations.signed_areas),
            scanned=pictures.scanned,
        )
        if too_large:
            cause = self.limits.refusal("image_megapixels", "has a picture with too many megapixels to read")
            return _with_problem(sheet, cause)
        if CONTENT_LOST.search(pymupdf.TOOLS.mupdf_warnings()):
            return _with_problem(sheet, "is damaged, and part of it may not have been read")
        if not legible:
            return _with_problem(sheet, "has lettering in a font that could not be read")
        if pictures.scanned and not sheet.lines and len(sheet.linework):
            return _with_problem(sheet, "is a picture in which no lettering could be read")
        return sheet

    def _font_text(self, page: pymupdf.Page, visibility: Visibility) -> tuple[list[TextLine], Linework, bool]:
        """The lines set in fonts, the linework less what those fonts drew, and whether all are legible."""
        glyphs, fonts = glyphs_of(visibility.trace.texts)
        legible = self.fonts.mend(page, glyphs, fonts)
        glyphs = live_text.showing(glyphs, visibility)
        linework = visibility.linework
        if len(drawn := glyphs.compress(glyphs["drawn"])):
            drawn, strokes = glyph_strokes(drawn, linework)
            linework = _without(linework, strokes)
        glyphs = glyphs.compress(glyphs["color"] != NO_PAINT)
        if len(drawn):
            glyphs = np.concatenate([glyphs, drawn])
        mapped, recognised = glyphs.compress(~glyphs["recognised"]), glyphs.compress(glyphs["recognised"])
        return live_text.lines_of(mapped) + live_text.lines_of(recognised, "ocr"), linework, legible


def _paint(page: pymupdf.Page) -> Visibility:
    trace = trace_of(partial(print_page, page))
    paths = painted_paths(trace)
    trace.data, trace.paths = b"", []  # hundreds of megabytes on a heavy sheet
    return Visibility(trace, paths, Box(*page.rect))


def _not_among(found: list[TextLine], known: list[TextLine]) -> list[TextLine]:
    """Some plotters paint lettering both as text and as outlines."""
    boxes: dict[str, list[Box]] = {}
    for line in known if found else ():
        boxes.setdefault(line.text, []).append(line.box)
    return [line for line in found if not any(box.holds(line.box) for box in boxes.get(line.text, ()))]


def _without(linework: Linework, paths: list[int]) -> Linework:
    return linework.take(np.delete(np.arange(len(linework)), paths)) if paths else linework


def _with_problem(sheet: Sheet, cause: str) -> Sheet:
    return replace(sheet, problems=(Problem(sheet.file, cause, sheet.page),))
