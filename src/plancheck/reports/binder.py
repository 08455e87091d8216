"""Binds a submittal's pages into one PDF, in the record's order, whatever formats they came in."""

import logging
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import pymupdf
from pymupdf import mupdf

from plancheck.model.sheet import Source
from plancheck.model.submittal import ReadSheet
from plancheck.reading.pdf import open_pdf

log = logging.getLogger(__name__)


def bind(sheets: Sequence[ReadSheet], sources: Sequence[Source]) -> pymupdf.Document:
    """One page for each sheet, as displayed. A page that cannot be copied is left blank and says so."""
    binder = pymupdf.open()
    by_name = {source.name: source for source in sources}
    opened: dict[str, pymupdf.Document] = {}
    with ExitStack() as stack:
        for run in _runs(sheets):
            first, start = run[0].sheet, binder.page_count
            try:
                if first.format != "pdf":
                    _add_plot(binder, run[0])
                    continue
                if first.file not in opened:
                    opened[first.file] = stack.enter_context(open_pdf(by_name[first.file]))
                pages = {"from_page": first.page - 1, "to_page": run[-1].sheet.page - 1}
                binder.insert_pdf(opened[first.file], **pages, links=False, final=False)
            except Exception:
                # MuPDF's errors share no base class, and one damaged page must not cost the letter.
                log.debug("could not copy from %s", first.file, exc_info=True)
                for read in run[binder.page_count - start :]:
                    _add_blank(binder, *read.displayed_size)
        _keep_layers(binder, list(opened.values()))
    return binder


def open_binder(path: Path) -> pymupdf.Document:
    pymupdf.TOOLS.mupdf_display_errors(False)
    return pymupdf.open(path, filetype="pdf")


def turning(paper: pymupdf.Rect, degrees: int) -> pymupdf.Matrix:
    """Turns a page clockwise, and brings its new top left corner to the origin."""
    turned = paper * pymupdf.Matrix(degrees)
    matrix: pymupdf.Matrix = pymupdf.Matrix(degrees) * pymupdf.Matrix(1, 0, 0, 1, -turned.x0, -turned.y0)
    return matrix


def _runs(sheets: Sequence[ReadSheet]) -> list[list[ReadSheet]]:
    """Consecutive pages of one PDF, which are copied together."""
    runs: list[list[ReadSheet]] = []
    expected = None
    for read in sheets:
        if read.sheet.format != "pdf" or (read.sheet.file, read.sheet.page) != expected:
            runs.append([])
        runs[-1].append(read)
        expected = (read.sheet.file, read.sheet.page + 1)
    return runs


def _add_plot(binder: pymupdf.Document, read: ReadSheet) -> None:
    from plancheck.reading.plot import plot_sheet

    with pymupdf.open(stream=plot_sheet(read.sheet), filetype="pdf") as plot:
        binder.insert_pdf(plot, rotate=-read.turn % 360)


def _add_blank(binder: pymupdf.Document, width: float, height: float) -> None:
    page = binder.new_page(width=width, height=height)
    page.insert_text((36, height / 2), "This page could not be copied. See the original file.", fontsize=14)


def _keep_layers(binder: pymupdf.Document, documents: list[pymupdf.Document]) -> None:
    """Copying pages drops the list of layers, and every layer that was turned off would show."""
    layers: dict[str, bool] = {}
    for document in documents:
        copies = binder.Graftmaps.get(document._graft_id)
        if copies is None:
            continue
        for xref, layer in document.get_ocgs().items():
            original = mupdf.pdf_new_indirect(mupdf.pdf_specifics(document.this), xref, 0)
            copy = mupdf.pdf_graft_mapped_object(copies.this, original)
            layers[f"{mupdf.pdf_to_num(copy)} 0 R"] = layer["on"]
    if layers:
        every = " ".join(layers)
        hidden = " ".join(reference for reference, shown in layers.items() if not shown)
        properties = f"<</OCGs[{every}]/D<</Order[{every}]/OFF[{hidden}]>>>>"
        binder.xref_set_key(binder.pdf_catalog(), "OCProperties", properties)
        mupdf.ll_pdf_drop_ocg(mupdf.pdf_specifics(binder.this).m_internal)
