"""Reads each page into a sheet. A page that cannot be read costs that page only."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import pymupdf
from pymupdf import mupdf

from plancheck.model.geometry import Box
from plancheck.model.limits import Limits
from plancheck.model.problems import Problem
from plancheck.model.sheet import Picture, Sheet, Source
from plancheck.reading.lettering.lines import in_reading_order
from plancheck.reading.pdf import live_text
from plancheck.reading.pdf.document import MUPDF_ERRORS, file_damage, open_pdf
from plancheck.reading.pdf.glyphs import glyphs_of
from plancheck.reading.pdf.paths import painted_paths
from plancheck.reading.pdf.trace import trace_of
from plancheck.reading.pdf.visibility import Visibility


def read_pdf(source: Source, pages: Sequence[int], limits: Limits) -> Iterator[Sheet]:
    """One sheet for each of these pages, which count from 1."""
    with open_pdf(source) as document:
        for number in pages:
            try:
                sheet = _read_page(document[number - 1], source)
            except MUPDF_ERRORS:
                problem = Problem(source.name, "is damaged and could not be read", number)
                sheet = Sheet(source.name, number, "pdf", 612, 792, problems=(problem,))
            if damage := file_damage(document, source):
                sheet = replace(sheet, problems=(*sheet.problems, damage))
            yield sheet


def _read_page(page: pymupdf.Page, source: Source) -> Sheet:
    box = Box(*page.rect)
    trace = trace_of(lambda device: mupdf.fz_run_page(page.this, device, mupdf.FzMatrix(), mupdf.FzCookie()))
    visibility = Visibility(trace, painted_paths(trace), box)
    glyphs, _ = glyphs_of(trace.texts)
    lines = live_text.lines_of(live_text.painted(live_text.showing(glyphs, visibility)))
    pictures = tuple(Picture(visibility.image_box(image), image.pixels) for image in trace.images)
    return Sheet(
        source.name,
        page.number + 1,
        "pdf",
        box.width,
        box.height,
        in_reading_order(lines),
        visibility.linework,
        pictures,
    )
