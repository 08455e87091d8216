"""The reviewer's worksheet: every finding with pictures of its evidence, and what is left to a person."""

import io
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import pymupdf
from PIL import Image, ImageDraw

from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.reports.binder import turning
from plancheck.reports.comments import comment_numbers, in_comment_order
from plancheck.reports.letter import Letter
from plancheck.reports.record import STANDING_NAMES, Item, Review
from plancheck.reports.templating import render
from plancheck.reports.typeset import write_pdf

# Two pictures fit side by side; sizes are in points on the worksheet.
PICTURE_WIDTH, PICTURE_HEIGHT = 236, 150
PIXELS_PER_POINT = 2.2
# How much of the sheet shows around the evidence, in points on the sheet.
CONTEXT = 22
NARROWEST_VIEW = 300
FRAME = (224, 112, 0)
# Past these, a finding's further places are listed in words.
MOST_PICTURES = 12
MOST_PICTURES_OF_A_PASS = 2

Spot = tuple[int, Box | None]


@dataclass(frozen=True)
class Picture:
    jpeg: bytes
    width: float
    height: float


@dataclass(frozen=True)
class Entry:
    item: Item
    number: int | None
    pictured: list[tuple[Evidence, Picture]]
    unpictured: list[Evidence]


def write_worksheet(letter: Letter, pages: pymupdf.Document, path: Path) -> None:
    review = letter.review
    spots = {item.key: _spots(item, review) for item in review.items}
    pictures = _take_pictures({spot for each in spots.values() for spot in each.values()}, review, pages)
    numbers = comment_numbers(review)
    entries: dict[str, list[Entry]] = {standing: [] for standing in STANDING_NAMES}
    for item in in_comment_order(review):
        pictured = [(evidence, pictures[spot]) for evidence, spot in spots[item.key].items()]
        rest = [evidence for evidence in item.finding.evidence if evidence not in spots[item.key]]
        entries[item.standing].append(Entry(item, numbers.get(item.key), pictured, rest))
    html = render(
        "worksheet.html",
        letter.agency.templates,
        letter=letter,
        review=review,
        entries=entries,
        names=STANDING_NAMES,
        medium="print",
    )
    write_pdf(html, path, title="Reviewer's worksheet", foot=f"Worksheet  ·  {letter.foot}")


def _spots(item: Item, review: Review) -> dict[Evidence, Spot]:
    most = (
        MOST_PICTURES_OF_A_PASS if item.ruling is None and item.standing in ("pass", "na") else MOST_PICTURES
    )
    indexes = ((evidence, review.sheet_index(evidence)) for evidence in item.finding.evidence[:most])
    return {evidence: (index, evidence.box) for evidence, index in indexes if index is not None}


def _take_pictures(spots: set[Spot], review: Review, pages: pymupdf.Document) -> dict[Spot, Picture]:
    """Sheet by sheet, so that each is parsed once and only one is held."""
    by_sheet = defaultdict(list)
    for index, box in spots:
        by_sheet[index].append(box)
    pictures = {}
    for index, boxes in by_sheet.items():
        sheet, drawing = review.sheets[index], pages[index].get_displaylist()
        for box in boxes:
            pictures[index, box] = _picture(drawing, box, sheet.turn)
    return pictures


def _view(box: Box | None, paper: pymupdf.Rect) -> pymupdf.Rect:
    if box is None:
        return paper
    width = min(max(box.width + 2 * CONTEXT, NARROWEST_VIEW), paper.width)
    left = min(max(box.center[0] - width / 2, 0), paper.width - width)
    view = pymupdf.Rect(left, box.y0 - CONTEXT, left + width, box.y1 + CONTEXT) & paper
    return paper if view.width < 1 or view.height < 1 else view


def _picture(drawing: pymupdf.DisplayList, box: Box | None, turn: int) -> Picture:
    upright = turning(drawing.rect, turn)
    box = box and Box(*(pymupdf.Rect(box).normalize() * upright))
    view = _view(box, drawing.rect * upright)
    scale = min(PICTURE_WIDTH / view.width, PICTURE_HEIGHT / view.height)
    zoom = scale * PIXELS_PER_POINT
    pixmap = drawing.get_pixmap(
        matrix=upright * pymupdf.Matrix(zoom, zoom), clip=view * ~upright, alpha=False
    )
    image = Image.frombytes("RGB", (pixmap.width, pixmap.height), pixmap.samples)
    pen = ImageDraw.Draw(image)
    pen.rectangle((0, 0, image.width - 1, image.height - 1), outline=(184, 190, 198))
    if box is not None:
        frame = pymupdf.Rect(box.grown(3)) * zoom
        pen.rectangle(
            (frame.x0 - pixmap.x, frame.y0 - pixmap.y, frame.x1 - pixmap.x, frame.y1 - pixmap.y),
            None,
            FRAME,
            2,
        )
    # A JPEG goes into the PDF as it is, where a PNG would be unpacked and packed again.
    stream = io.BytesIO()
    image.save(stream, "JPEG", quality=80)
    return Picture(stream.getvalue(), round(view.width * scale, 1), round(view.height * scale, 1))
