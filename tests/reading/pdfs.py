"""Small invented PDFs, and the same pages with their lettering in other forms."""

from dataclasses import replace
from pathlib import Path

import pymupdf

from plancheck.layout.reading_order import in_reading_order
from plancheck.model.limits import Limits
from plancheck.model.sheet import Sheet, Source
from plancheck.reading.pdf import page_fingerprints, read_pdf

NOTES = (
    "GENERAL NOTES",
    "PROVIDE A DEDICATED 120V 20A CIRCUIT FOR THE BDA.",
    "Install all cable in metal raceway, 10 ft above the floor.",
    'SCALE: 1/8" = 1\'-0"',
    "ROOM 1100 IS RATED FOR 2 HOURS (LEVEL 2).",
    "Signal strength is -95 dBm over 90% of each floor.",
)


def source_of(path: Path) -> Source:
    return Source(path.name, path, "pdf")


def read_file(path: Path, limits: Limits | None = None) -> list[Sheet]:
    count = len(page_fingerprints(source_of(path), Limits()))
    sheets = read_pdf(source_of(path), range(1, count + 1), limits or Limits())
    return [replace(sheet, lines=in_reading_order(sheet.lines)) for sheet in sheets]


def read(document: pymupdf.Document, folder: Path, limits: Limits | None = None) -> Sheet:
    document.save(folder / "plans.pdf")
    return read_file(folder / "plans.pdf", limits)[0]


def texts(sheet: Sheet) -> list[str]:
    return [line.text for line in sheet.lines]


def page_with(content: str, size: tuple[int, int] = (400, 200)) -> pymupdf.Document:
    """One page with this content stream, in which the font /helv is Helvetica."""
    document = pymupdf.open()
    page = document.new_page(width=size[0], height=size[1])
    page.insert_text((0, 0), " ", fontname="helv")
    document.update_stream(page.get_contents()[0], content.encode("latin-1"))
    return document


def notes_page(font: str = "helv", notes: tuple[str, ...] = NOTES) -> pymupdf.Document:
    document = pymupdf.open()
    page = document.new_page(width=400, height=200)
    for row, note in enumerate(notes):
        page.insert_text((30, 40 + 22 * row), note, fontsize=10, fontname=font)
    return document


def outlined(document: pymupdf.Document) -> pymupdf.Document:
    drawing = document[0].get_svg_image(text_as_path=True)
    return pymupdf.open("pdf", pymupdf.open("svg", drawing.encode()).convert_to_pdf())


def scanned(document: pymupdf.Document, degrees: float = 0) -> pymupdf.Document:
    zoom = 200 / 72
    picture = document[0].get_pixmap(matrix=pymupdf.Matrix(zoom, zoom).prerotate(degrees))
    scan = pymupdf.open()
    page = scan.new_page(width=picture.width / zoom, height=picture.height / zoom)
    page.insert_image(page.rect, pixmap=picture)
    return scan


def turned(document: pymupdf.Document, degrees: float) -> pymupdf.Document:
    """The page placed on a larger one, turned counter-clockwise and at its own size."""
    size = (document[0].rect * pymupdf.Matrix(degrees)).normalize()
    result = pymupdf.open()
    page = result.new_page(width=size.width, height=size.height)
    page.show_pdf_page(page.rect, document, rotate=degrees)
    return result
