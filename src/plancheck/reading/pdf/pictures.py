"""A page's pictures: where they are, and the lettering in them."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pymupdf
from pymupdf import mupdf

from plancheck.model.geometry import Box
from plancheck.model.limits import Limits
from plancheck.model.linework import Linework
from plancheck.model.sheet import Picture, TextLine
from plancheck.reading.lettering.models import Pixels
from plancheck.reading.pdf.trace import PlacedImage, print_page
from plancheck.reading.pdf.visibility import Visibility

# Pictures that fill this share of a page with next to no other lettering are a scan of it.
SCAN_SHARE = 0.6
FEW_LINES = 12
# Smaller or coarser pictures hold no legible word.
SMALLEST_SIDE_PT, FEWEST_PIXELS = 8.0, 1500
LEAST_SHARPNESS = 0.3
GRID_CELLS = 700
# An area is rendered once, whole, if that takes no more pixels than this; a larger one part by part.
WHOLE_RENDER_PX = 100e6
SHARPEST_RENDER = 300 / 72


@dataclass
class PictureReading:
    pictures: tuple[Picture, ...] = ()
    lines: list[TextLine] = field(default_factory=list)
    traced: Linework = field(default_factory=Linework)
    scanned: bool = False


def oversized(images: list[PlacedImage], limits: Limits) -> bool:
    return any(math.prod(image.pixels) > limits.image_megapixels * 1e6 for image in images)


def read_pictures(
    page: pymupdf.Page, visibility: Visibility, known: list[TextLine], legible: bool
) -> PictureReading:
    """The pictures that show and, if they are `legible`, their lettering that is not already known."""
    boxes = map(Box._make, visibility.image_boxes.tolist())
    placed = [(image, box) for image, box in zip(visibility.trace.images, boxes, strict=True) if box.area]
    found = PictureReading(tuple(Picture(box, image.pixels) for image, box in placed))
    areas = _areas(placed) if legible else []
    if not areas:
        return found
    from plancheck.reading.lettering.pixels import read_pixels

    content = _pictures_of(page)
    for area, sharpness, order in areas:
        inside = [line for line in known if area.holds(line.box)]
        is_scan = area.area > SCAN_SHARE * page.rect.get_area() and len(inside) <= FEW_LINES
        scan = read_pixels(_Renderer(content, area, sharpness).render, area, sharpness, is_scan)
        cores = np.array([line.box.grown(-line.size_pt / 4) for line in scan.lines]).reshape(-1, 4)
        covered = visibility.covered(cores, np.full(len(cores), order), under_pictures=False)
        showing = (line for line, hidden in zip(scan.lines, covered, strict=True) if not hidden)
        found.lines += [line for line in showing if not _is_known(line, inside)]
        if is_scan:
            found.traced, found.scanned = scan.linework, True
    return found


def _is_known(line: TextLine, known: list[TextLine]) -> bool:
    return sum(line.box.overlap(other.box) for other in known) > 0.4 * line.box.area


def _areas(placed: list[tuple[PlacedImage, Box]]) -> list[tuple[Box, float, int]]:
    """Touching pictures, as plotters cut one into bands: each group's box, sharpness and painting order."""
    sharp = [(image, box) for image, box in placed if _sharpness(image) >= LEAST_SHARPNESS]
    areas = []
    for members in _touching(sharp) if sharp else ():
        area = Box.around(box for _, box in members)
        largest = max(members, key=lambda member: member[1].area)[0]
        sharpness = max(
            _sharpness(image) for image, box in members if image is largest or box.area > area.area / 20
        )
        if min(area.width, area.height) >= SMALLEST_SIDE_PT and area.area * sharpness**2 >= FEWEST_PIXELS:
            areas.append((area, sharpness, max(image.order for image, _ in members)))
    return areas


def _touching(placed: list[tuple[PlacedImage, Box]]) -> Iterable[list[tuple[PlacedImage, Box]]]:
    import cv2

    boxes = np.array([box for _, box in placed])
    cells = (boxes * (GRID_CELLS - 1) / boxes.max()).astype(np.intp).tolist()
    grid = np.zeros((GRID_CELLS, GRID_CELLS), np.uint8)
    for left, top, right, bottom in cells:
        grid[top : bottom + 1, left : right + 1] = 1
    labels = cv2.connectedComponents(grid)[1]
    groups = defaultdict(list)
    for member, (left, top, _, _) in zip(placed, cells, strict=True):
        groups[labels[top, left]].append(member)
    return groups.values()


def _pictures_of(page: pymupdf.Page) -> mupdf.FzDisplayList:
    content = mupdf.FzDisplayList(mupdf.fz_bound_page(page.this))
    recorder = mupdf.fz_new_list_device(content)
    device = _PicturesOnly(recorder)
    print_page(page, device)
    mupdf.fz_close_device(device)
    mupdf.fz_close_device(recorder)
    return content


def _sharpness(image: PlacedImage) -> float:
    """Pixels to the point, the coarser way."""
    a, b, c, d = image.matrix[:4]
    return min(image.pixels[0] / max(math.hypot(a, b), 1e-6), image.pixels[1] / max(math.hypot(c, d), 1e-6))


class _Renderer:
    def __init__(self, content: mupdf.FzDisplayList, area: Box, sharpness: float) -> None:
        self.content = content
        # Decoding a scan again for each line would take minutes.
        self.scale = min(max(sharpness, 0.5), SHARPEST_RENDER)
        self.corner = area.grown(2)
        self.whole = (
            self._draw(self.corner, self.scale) if area.area * self.scale**2 <= WHOLE_RENDER_PX else None
        )

    def render(self, box: Box, scale: float) -> Pixels:
        import cv2

        if self.whole is None:
            return self._draw(box, scale)
        left, top, right, bottom = (
            round((edge - origin) * self.scale) for edge, origin in zip(box, self.corner[:2] * 2, strict=True)
        )
        part = np.full((max(bottom - top, 1), max(right - left, 1)), 255, np.uint8)
        shown = self.whole[max(top, 0) : max(bottom, 0), max(left, 0) : max(right, 0)]
        part[max(-top, 0) :, max(-left, 0) :][: shown.shape[0], : shown.shape[1]] = shown
        size = max(round(box.width * scale), 1), max(round(box.height * scale), 1)
        smoothing = cv2.INTER_AREA if scale < self.scale else cv2.INTER_CUBIC
        return np.asarray(cv2.resize(part, size, interpolation=smoothing), np.uint8)

    def _draw(self, box: Box, scale: float) -> Pixels:
        size = pymupdf.IRect(0, 0, max(round(box.width * scale), 1), max(round(box.height * scale), 1))
        pixmap = pymupdf.Pixmap(pymupdf.csGRAY, size)
        pixmap.clear_with(255)
        device = mupdf.fz_new_draw_device(mupdf.FzMatrix(), pixmap.this)
        matrix = mupdf.FzMatrix(scale, 0, 0, scale, -box.x0 * scale, -box.y0 * scale)
        mupdf.fz_run_display_list(
            self.content, device, matrix, mupdf.FzRect(0, 0, size.x1, size.y1), mupdf.FzCookie()
        )
        mupdf.fz_close_device(device)
        return np.frombuffer(pixmap.samples, np.uint8).reshape(pixmap.height, pixmap.width)


class _PicturesOnly(mupdf.FzDevice2):  # type: ignore[misc]
    """Passes a page's pictures on to another device, without the text and linework over them."""

    def __init__(self, target: mupdf.FzDevice) -> None:
        super().__init__()
        self.target = target.m_internal
        self.use_virtual_fill_image()
        self.use_virtual_fill_image_mask()

    def fill_image(self, _context: object, image: Any, matrix: Any, *paint: Any) -> None:
        if image.mask:
            mupdf.ll_fz_clip_image_mask(self.target, image.mask, matrix, mupdf.fz_infinite_rect)
        mupdf.ll_fz_fill_image(self.target, image, matrix, *paint)
        if image.mask:
            mupdf.ll_fz_pop_clip(self.target)

    def fill_image_mask(self, _context: object, image: Any, matrix: Any, *paint: Any) -> None:
        mupdf.ll_fz_fill_image_mask(self.target, image, matrix, *paint)
