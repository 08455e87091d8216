"""What a page paints, in order, from one run of MuPDF's trace device.

The trace is the only view of a page that gives text, paths, images and clips together, as displayed and with
their full matrices. It is also several times faster than PyMuPDF's dictionaries.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import pymupdf
from pymupdf import mupdf

from plancheck.model.linework import NO_PAINT

Matrix = tuple[float, ...]

TAG = re.compile(rb"<(/?\w+)(.*)\n")
ATTRIBUTE = re.compile(rb'(\w+)="([^"]*)"')
PATH_TAGS = {b"fill_path", b"stroke_path", b"clip_path", b"clip_stroke_path"}
TEXT_TAGS = {b"fill_text", b"stroke_text", b"ignore_text", b"clip_text", b"clip_stroke_text"}
IMAGE_TAGS = {b"fill_image", b"fill_image_mask"}
# Their content defines a pattern or a soft mask, and is not painted where it stands.
DEFINITION_TAGS = {b"tile", b"clip_mask"}
FAINTEST_ALPHA = 0.02
WHOLE_PAGE = 0


class Paint(NamedTuple):
    stroke: int = NO_PAINT
    fill: int = NO_PAINT
    width: float = 0.0
    # Whether a fill hides what was painted before it.
    opaque: bool = False


class Clip(NamedTuple):
    parent: int
    # The number of the path that bounds it, if a path does.
    path: int | None


class TextRun(NamedTuple):
    spans: bytes
    matrix: Matrix
    color: int
    stroked: bool
    clip: int
    # How many paths were painted before it.
    order: int


class PlacedImage(NamedTuple):
    matrix: Matrix
    pixels: tuple[int, int]
    opaque: bool
    clip: int
    order: int


@dataclass
class Trace:
    data: bytes
    # Five numbers for each path: where its commands start and end in `data`, its paint, matrix and clip.
    paths: list[int] = field(default_factory=list)
    paints: list[Paint] = field(default_factory=list)
    matrices: dict[bytes, int] = field(default_factory=dict)
    clips: list[Clip] = field(default_factory=lambda: [Clip(WHOLE_PAGE, None)])
    texts: list[TextRun] = field(default_factory=list)
    images: list[PlacedImage] = field(default_factory=list)
    # The clips through which a gradient or a pattern was painted.
    shaded: list[int] = field(default_factory=list)


def print_page(page: pymupdf.Page, device: mupdf.FzDevice) -> None:
    """Paint a page as a printer would: some layers and markups show only on screen, or only on paper."""
    own = page.this if isinstance(page.this, mupdf.PdfPage) else mupdf.pdf_page_from_fz_page(page.this)
    mupdf.pdf_run_page_with_usage(own, device, mupdf.FzMatrix(), "Print", mupdf.FzCookie())


def trace_of(draw: Callable[[mupdf.FzDevice], None]) -> Trace:
    """Everything that `draw` paints on the device that it is given."""
    buffer = mupdf.FzBuffer(1 << 18)
    output = mupdf.FzOutput(buffer)
    device = mupdf.fz_new_trace_device(output)
    try:
        draw(device)
    finally:
        mupdf.fz_close_device(device)
        output.fz_close_output()
    return _Scanner(buffer.fz_buffer_extract()).scan()


def numbers(text: bytes) -> Matrix:
    return tuple(map(float, text.split()))


class _Scanner:
    def __init__(self, data: bytes) -> None:
        self.trace = Trace(data)
        self.clips = [WHOLE_PAGE]
        self.masks: set[int] = set()
        # For each open group, its opacity and whether it lets what is behind it show.
        self.groups = [(1.0, False)]
        self.paint_numbers: dict[tuple[bytes, bytes, tuple[float, bool]], int] = {}

    def scan(self) -> Trace:
        data, position = self.trace.data, 0
        while found := TAG.search(data, position):
            tag, attributes = found.groups()
            position = found.end()
            if tag in PATH_TAGS:
                position = self._path(tag, attributes, position)
            elif tag in TEXT_TAGS:
                position = self._text(tag, attributes, position)
            elif tag in DEFINITION_TAGS:
                position = self._definition(tag, position)
            else:
                self._other(tag, attributes)
        return self.trace

    def _path(self, tag: bytes, attributes: bytes, start: int) -> int:
        trace = self.trace
        end = trace.data.index(b"</", start)
        style, _, matrix = attributes.partition(b' transform="')
        key = (tag, style, self.groups[-1])
        if (paint := self.paint_numbers.get(key)) is None:
            paint = self.paint_numbers[key] = len(trace.paints)
            trace.paints.append(_paint(*key))
        placed = trace.matrices.setdefault(matrix, len(trace.matrices))
        trace.paths += (start, end, paint, placed, self.clips[-1])
        if tag.startswith(b"clip"):
            self._push_clip(self._order() - 1 if tag == b"clip_path" else None)
        return end + len(tag) + 3

    def _text(self, tag: bytes, attributes: bytes, start: int) -> int:
        end = self.trace.data.index(b"</" + tag, start)
        color, matrix = _text_style(tag, attributes, self.groups[-1][0])
        spans = self.trace.data[start:end]
        run = TextRun(spans, matrix, color, tag == b"stroke_text", self.clips[-1], self._order())
        self.trace.texts.append(run)
        if tag.startswith(b"clip"):
            self._push_clip(None, mask=True)
        return end + len(tag) + 3

    def _definition(self, tag: bytes, position: int) -> int:
        if tag == b"clip_mask":
            self._push_clip(None, mask=True)
        else:
            self.trace.shaded.append(self.clips[-1])
        depth = 1
        for found in re.compile(rb"<(/?)" + tag + rb"\b").finditer(self.trace.data, position):
            depth -= 1 if found[1] else -1
            if not depth:
                return found.end()
        return len(self.trace.data)

    def _other(self, tag: bytes, attributes: bytes) -> None:
        if tag == b"pop_clip" and len(self.clips) > 1:
            if self.clips.pop() in self.masks and len(self.groups) > 1:
                self.groups.pop()
        elif tag == b"clip_image_mask":
            self._push_clip(None, mask=True)
        elif tag == b"group":
            values = _attributes(attributes)
            alpha, blends = float(values.get(b"alpha", 1)), values.get(b"blendmode", b"Normal") != b"Normal"
            self.groups.append((self.groups[-1][0] * alpha, self.groups[-1][1] or blends))
        elif tag == b"/group" and len(self.groups) > 1:
            self.groups.pop()
        elif tag == b"fill_shade":
            self.trace.shaded.append(self.clips[-1])
        elif tag in IMAGE_TAGS:
            self._image(tag, _attributes(attributes))

    def _image(self, tag: bytes, values: dict[bytes, bytes]) -> None:
        alpha = float(values.get(b"alpha", 1)) * self.groups[-1][0]
        if alpha >= FAINTEST_ALPHA:
            opaque = tag == b"fill_image" and alpha == 1 and not self.groups[-1][1]
            pixels = int(values[b"width"]), int(values[b"height"])
            image = PlacedImage(numbers(values[b"transform"]), pixels, opaque, self.clips[-1], self._order())
            self.trace.images.append(image)

    def _push_clip(self, path: int | None, mask: bool = False) -> None:
        self.trace.clips.append(Clip(self.clips[-1], path))
        self.clips.append(len(self.trace.clips) - 1)
        if mask:
            self.masks.add(self.clips[-1])
            self.groups.append((self.groups[-1][0], True))

    def _order(self) -> int:
        return len(self.trace.paths) // 5


def _attributes(text: bytes) -> dict[bytes, bytes]:
    return dict(ATTRIBUTE.findall(text))


@lru_cache(maxsize=1024)
def _text_style(tag: bytes, attributes: bytes, group_alpha: float) -> tuple[int, Matrix]:
    values = _attributes(attributes)
    return NO_PAINT if tag == b"ignore_text" else _color(values, group_alpha), numbers(values[b"transform"])


def _paint(tag: bytes, style: bytes, group: tuple[float, bool]) -> Paint:
    values = _attributes(style)
    group_alpha, see_through = group
    if tag == b"stroke_path":
        return Paint(stroke=_color(values, group_alpha), width=float(values.get(b"linewidth", 1)))
    if tag == b"fill_path":
        opaque = float(values.get(b"alpha", 1)) * group_alpha == 1 and not see_through
        return Paint(fill=_color(values, group_alpha), opaque=opaque)
    return Paint()


def _color(values: dict[bytes, bytes], group_alpha: float) -> int:
    alpha = float(values.get(b"alpha", 1)) * group_alpha
    if alpha < FAINTEST_ALPHA:
        return NO_PAINT
    return _printed_color(values.get(b"colorspace", b""), values.get(b"color", b"0"), alpha)


@lru_cache(maxsize=4096)
def _printed_color(space: bytes, components: bytes, alpha: float) -> int:
    """The color on white paper. Spot inks, whose color the trace does not give, count as black ink."""
    values = numbers(components) or (0.0,)
    if space.startswith((b"Separation", b"DeviceN")):
        rgb = [1 - max(values)] * 3
    elif space.startswith(b"Lab"):
        rgb = [values[0] / 100] * 3
    elif len(values) == 4:
        rgb = [(1 - ink) * (1 - values[3]) for ink in values[:3]]
    else:
        rgb = list(values) if len(values) == 3 else [values[0]] * 3
    red, green, blue = (round(255 * (1 - alpha * (1 - min(max(part, 0.0), 1.0)))) for part in rgb)
    return red << 16 | green << 8 | blue
