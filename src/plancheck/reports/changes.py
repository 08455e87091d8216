"""Finds the sheets that were added, removed and changed since the last cycle, and draws each change."""

import io
import math
from collections.abc import Callable, Hashable

import numpy as np
import pymupdf
import shapely
from numpy.typing import NDArray
from PIL import Image

from plancheck.model.geometry import Box
from plancheck.reports.binder import turning
from plancheck.reports.markup import show_as_submitted
from plancheck.reports.record import SheetChange, SheetEntry

PIXELS_PER_POINT = 1.5
MOST_PIXELS = 12_000_000
# Two plots of the same line differ by less than this in any color channel.
SAME_INK = 56
# Changed pixels are gathered into squares of this side, and neighboring squares into one region.
CELL_PIXELS = 12
FEWEST_CHANGED_PIXELS = 2
CAPTION_HEIGHT_SHARE = 0.03

GRAYS = 16
PALEST_BLACK = 120
REMOVED, ADDED = (214, 39, 40), (0, 90, 220)
FRAME = (0.95, 0.6, 0)

Pixels = NDArray[np.uint8]

# How a sheet is known again, surest first.
_IDENTITIES: tuple[Callable[[SheetEntry], Hashable], ...] = (
    lambda sheet: (sheet.number, sheet.fingerprint),
    lambda sheet: sheet.is_plan and sheet.number,
    lambda sheet: not sheet.number and sheet.is_plan and sheet.title,
    lambda sheet: not sheet.number and (sheet.is_plan, sheet.file, sheet.page),
    lambda sheet: not sheet.number and sheet.is_plan and (sheet.page, round(sheet.width)),
)


def pair_sheets(old: list[SheetEntry], new: list[SheetEntry]) -> dict[int, int]:
    """For each new sheet that was there before, its index among the old."""
    pairs: dict[int, int] = {}
    for identity in _IDENTITIES:
        taken = set(pairs.values())
        free: dict[Hashable, list[int]] = {}
        for index, sheet in enumerate(old):
            if index not in taken and identity(sheet):
                free.setdefault(identity(sheet), []).append(index)
        for index, sheet in enumerate(new):
            if index not in pairs and free.get(identity(sheet)):
                pairs[index] = free[identity(sheet)].pop(0)
    return pairs


def compare_sheets(
    old: list[SheetEntry],
    new: list[SheetEntry],
    old_pages: pymupdf.Document | None,
    new_pages: pymupdf.Document,
) -> tuple[list[SheetChange], pymupdf.Document]:
    """The changes, and an overlay for each changed plan sheet whose old page is at hand."""
    pairs = pair_sheets(old, new)
    overlays = pymupdf.open()
    changes = []
    for index, sheet in enumerate(new):
        if index not in pairs:
            changes.append(SheetChange(kind="added", sheet=sheet))
            continue
        before = old[pairs[index]]
        differs = before.fingerprint != sheet.fingerprint
        old_page = _old_page(old_pages, pairs[index], before) if differs or sheet.has_pictures else None
        if old_page is not None and (
            regions := _overlay(old_page, before.turn, new_pages[index], sheet, overlays)
        ):
            page = overlays[-1]
            size = (page.rect.width, page.rect.height)
            changes.append(
                SheetChange(kind="changed", sheet=sheet, regions=regions, overlay=page.number, size=size)
            )
        elif differs and old_page is None:
            changes.append(SheetChange(kind="changed", sheet=sheet))
    kept = set(pairs.values())
    changes += [
        SheetChange(kind="removed", sheet=sheet) for index, sheet in enumerate(old) if index not in kept
    ]
    overlays.set_toc(
        [[1, each.sheet.label, each.overlay + 1] for each in changes if each.overlay is not None]
    )
    return changes, overlays


def _old_page(pages: pymupdf.Document | None, index: int, sheet: SheetEntry) -> pymupdf.Page | None:
    if pages is None or not sheet.is_plan or index >= pages.page_count:
        return None
    page: pymupdf.Page = pages[index]
    show_as_submitted(page)
    return page


def _overlay(
    old: pymupdf.Page, old_turn: int, new: pymupdf.Page, sheet: SheetEntry, overlays: pymupdf.Document
) -> list[Box]:
    """Add a page that shows the difference, if there is one, and say where it lies. Both are laid upright."""
    papers = (old.rect * pymupdf.Matrix(old_turn), new.rect * pymupdf.Matrix(sheet.turn))
    extent = pymupdf.Rect(0, 0, max(each.width for each in papers), max(each.height for each in papers))
    zoom = min(PIXELS_PER_POINT, math.sqrt(MOST_PIXELS / extent.get_area()))
    size = (math.ceil(extent.width * zoom), math.ceil(extent.height * zoom))
    before, after = _render(old, old_turn, zoom, size), _render(new, sheet.turn, zoom, size)
    changed = _darkest(255 - (np.maximum(before, after) - np.minimum(before, after))) < 255 - SAME_INK
    regions = _regions(changed, zoom)
    if regions:
        caption_height = extent.height * CAPTION_HEIGHT_SHARE
        page = overlays.new_page(width=extent.width, height=extent.height + caption_height)
        picture = _picture(_darkest(before), _darkest(after), changed)
        page.insert_image((0, 0, size[0] / zoom, size[1] / zoom), stream=picture)
        frames = page.new_shape()
        for region in regions:
            frames.draw_rect(region.grown(4))
        frames.finish(color=FRAME, width=2)
        frames.commit()
        _caption(page, sheet, caption_height)
    return regions


def _render(page: pymupdf.Page, turn: int, zoom: float, size: tuple[int, int]) -> Pixels:
    pixmap = page.get_pixmap(matrix=turning(page.rect, turn) * pymupdf.Matrix(zoom, zoom))
    paper = Image.new("RGB", size, "white")
    paper.paste(Image.frombytes("RGB", (pixmap.width, pixmap.height), pixmap.samples))
    return np.asarray(paper)


def _darkest(pixels: Pixels) -> Pixels:
    darkest: Pixels = np.minimum(np.minimum(pixels[..., 0], pixels[..., 1]), pixels[..., 2])
    return darkest


def _regions(changed: NDArray[np.bool_], zoom: float) -> list[Box]:
    pixels = np.argwhere(changed) // CELL_PIXELS
    across = changed.shape[1] // CELL_PIXELS + 1
    counts = np.bincount(pixels[:, 0] * across + pixels[:, 1])
    rows, columns = np.divmod(np.flatnonzero(counts >= FEWEST_CHANGED_PIXELS), across)
    if not len(rows):
        return []
    # Each row's unbroken runs of cells, so that a wholly new sheet is a few hundred boxes to join.
    starts = np.flatnonzero((np.diff(rows, prepend=-1) != 0) | (np.diff(columns, prepend=-9) > 2))
    ends = np.append(starts[1:], len(rows)) - 1
    runs = shapely.box(columns[starts] - 0.6, rows[starts] - 0.6, columns[ends] + 1.6, rows[starts] + 1.6)
    bounds = shapely.bounds(shapely.get_parts(shapely.union_all(runs))) * CELL_PIXELS / zoom
    return [Box(*sides).grown(-0.6 * CELL_PIXELS / zoom) for sides in bounds.round(1).tolist()]


def _picture(before: Pixels, after: Pixels, changed: NDArray[np.bool_]) -> bytes:
    """What stayed is pale gray; what went and what came each have a color."""
    indexes = after // (256 // GRAYS)
    indexes[changed] = np.where(before[changed] < after[changed], GRAYS, GRAYS + 1)
    pale = [
        PALEST_BLACK + (255 - PALEST_BLACK) * shade // (GRAYS - 1) for shade in range(GRAYS) for _ in "RGB"
    ]
    image = Image.fromarray(indexes)
    image.putpalette([*pale, *REMOVED, *ADDED])
    stream = io.BytesIO()
    image.save(stream, "PNG", compress_level=1)
    return stream.getvalue()


def _caption(page: pymupdf.Page, sheet: SheetEntry, height: float) -> None:
    size, left = height * 0.42, height
    pieces = [
        (f"{sheet.name}: changes since the last cycle, each in a frame.", (0, 0, 0)),
        ("Red: taken away.", REMOVED),
        ("Blue: added.", ADDED),
    ]
    for text, color in pieces:
        shade = [channel / 255 for channel in color]
        page.insert_text(
            (left, page.rect.height - height * 0.4), text, fontsize=size, fontname="hebo", color=shade
        )
        left += pymupdf.get_text_length(text, "hebo", size) + size
