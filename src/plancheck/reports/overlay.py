"""A picture of each sheet with what was read drawn over it, so that a wrong answer can be looked at."""

import re
from collections.abc import Iterator
from pathlib import Path

import pymupdf
from PIL import Image, ImageDraw, ImageFont

from plancheck.model.geometry import Box
from plancheck.model.phrasing import counted
from plancheck.model.sheet import DOUBTFUL_BELOW
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.devices import devices
from plancheck.radio.riser import risers
from plancheck.reports.binder import bind
from plancheck.reports.files import replacing

_LONG_SIDE_PIXELS = 4200
_MOST_ZOOM = 2.5
_LABEL_PIXELS = 18
_COLORS = {
    "text": "#3b82f6",
    "recognised text": "#06a6b8",
    "doubtful text": "#f59e0b",
    "table": "#15803d",
    "title block": "#7c3aed",
    "view": "#a16207",
    "mark": "#db2777",
    "device": "#dc2626",
}
# What it is, where it is, and its label.
Outline = tuple[str, Box, str]


def write_overlays(submittal: Submittal, folder: Path) -> None:
    with bind(submittal.sheets, submittal.sources) as pages:
        for number, read in enumerate(submittal.sheets):
            outlines = [*_layout_outlines(read), *_system_outlines(read, submittal)]
            picture = _drawn(pages[number], read, outlines)
            name = re.sub(r"[^\w.-]+", "-", read.name)[-60:]
            with replacing(folder / f"{number + 1:03}-{name}.png") as draft:
                picture.save(draft, compress_level=3)


def _layout_outlines(read: ReadSheet) -> Iterator[Outline]:
    for line in read.sheet.lines:
        if line.confidence < DOUBTFUL_BELOW:
            yield "doubtful text", line.box, line.text
        else:
            yield "recognised text" if line.source == "ocr" else "text", line.box, ""
    for table in read.text.tables:
        yield "table", table.box, f"{table.title} ({counted(len(table.rows), 'row')})"
    if read.text.title_block.box:
        yield "title block", read.text.title_block.box, f"{read.number or '?'}: {read.title or '?'}"
    for view in read.drawing.views:
        scale = f", 1:{view.scale.ratio:g}" if view.scale and view.scale.ratio else ""
        yield "view", view.box, f"{view.kind}{scale}: {view.title}"
    for mark in read.drawing.marks:
        yield "mark", mark.box, f"{mark.kind} 1:{mark.ratio:.0f}" if mark.ratio else mark.kind
    for signature in read.text.signatures:
        yield "mark", signature.box, "signed" if signature.signed else "not signed"


def _system_outlines(read: ReadSheet, submittal: Submittal) -> Iterator[Outline]:
    for device in devices(submittal):
        if device.sheet is read:
            kind = device.description[:24] if device.kind == "other" else device.kind
            yield "device", device.box, f"{kind} {device.tag or ''}"
    for riser in risers(submittal):
        for node in riser.devices if riser.sheet is read else ():
            yield (
                "device",
                node.box,
                f"{node.kind} {node.tag or ''}{' (not fed)' if node in riser.unfed else ''}",
            )


def _drawn(page: pymupdf.Page, read: ReadSheet, outlines: list[Outline]) -> Image.Image:
    zoom = min(_LONG_SIDE_PIXELS / max(page.rect.width, page.rect.height), _MOST_ZOOM)
    pixels = page.get_pixmap(matrix=pymupdf.Matrix(zoom, zoom), alpha=False)
    picture = Image.new("RGB", (pixels.width, pixels.height + 2 * _LABEL_PIXELS), "white")
    picture.paste(Image.frombytes("RGB", (pixels.width, pixels.height), pixels.samples))
    pen, font = ImageDraw.Draw(picture), ImageFont.load_default(_LABEL_PIXELS)
    for kind, box, label in outlines:
        x0, y0, x1, y1 = (side * zoom for side in read.displayed(box))
        pen.rectangle((x0, y0, max(x0, x1), max(y0, y1)), outline=_COLORS[kind], width=3 if label else 1)
        pen.text(
            (x0, max(y0 - _LABEL_PIXELS - 4, 0)),
            label,
            _COLORS[kind],
            font,
            stroke_width=2,
            stroke_fill="white",
        )
    left = float(_LABEL_PIXELS)
    for kind, color in _COLORS.items():
        pen.text((left, pixels.height + _LABEL_PIXELS / 2), kind, color, font)
        left += pen.textlength(kind, font) + 2 * _LABEL_PIXELS
    return picture
