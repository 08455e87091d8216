"""Mends what fonts do not say for themselves: a broken character map, or the true size of a Type 3 font."""

import string
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from statistics import median

import numpy as np
import pymupdf
import shapely
from numpy.typing import NDArray
from pymupdf import mupdf

from plancheck.model.linework import NO_PAINT, Linework
from plancheck.model.sheet import CAP_HEIGHT_PER_EM
from plancheck.reading.lettering import spelling
from plancheck.reading.lettering.specimens import Reading, read_specimens
from plancheck.reading.pdf.glyphs import UNKNOWN, Glyphs, middles
from plancheck.reading.pdf.paths import painted_paths
from plancheck.reading.pdf.trace import trace_of

# A font's map is suspect when this share of its text is signs that prose seldom has.
RARE_SIGNS = set("!$%&*+;<>?@[\\]^`{|}~#")
TOO_MANY_SIGNS = 0.12
FEWEST_KINDS = 4
VOWELS = set("aeiouyAEIOUY")
TOO_FEW_VOWELS = 0.08
COMMON_CHARACTERS = string.printable[:95] + "°±×½¼¾≤≥Ω‘’“”–—•µ§"
# Glyphs are drawn at this size to be measured and recognised.
SPECIMEN_EM = 100.0
PATHS_PER_GLYPH = 8


@dataclass
class FontMender:
    """Remembers what it has worked out of each font of one document."""

    _readings: dict[tuple[str, int], dict[bytes, Reading]] = field(default_factory=lambda: defaultdict(dict))
    _fonts: list[mupdf.FzFont] = field(default_factory=list)

    def mend(self, page: mupdf.FzPage, glyphs: Glyphs, names: list[str], has_type3: bool) -> None:
        """Correct the glyphs in place."""
        numbers = np.unique(glyphs["font"]).tolist()
        suspects = {number for number in numbers if _is_suspect(glyphs["text"][glyphs["font"] == number])}
        gapped = set(glyphs["font"][glyphs["text"] == UNKNOWN].tolist())
        if not (suspects or gapped or has_type3):
            return
        fonts = _fonts_of(page)
        for number in numbers:
            if (font := fonts.get(names[number])) is None:
                continue
            own = glyphs[glyphs["font"] == number]
            if _is_type3(font):
                _resize(font, own)
            if number in suspects | gapped:
                self._respell(font, own, number in suspects)
            glyphs[glyphs["font"] == number] = own
        glyphs["text"][glyphs["text"] == UNKNOWN] = " "

    def _respell(self, font: mupdf.FzFont, glyphs: Glyphs, suspect: bool) -> None:
        unknown = glyphs["text"] == UNKNOWN
        if unknown.any() and (mapped := _own_map(font)):
            found = [mapped.get(_number(font, name), UNKNOWN) for name in glyphs["name"][unknown].tolist()]
            glyphs["text"][unknown] = found
            suspect, unknown = _is_suspect(glyphs["text"]), glyphs["text"] == UNKNOWN
        # A few strays among words are ligatures; a font of a few strays alone is bullets or symbols.
        in_words = (
            unknown & (np.roll(np.char.isalpha(glyphs["text"]), 1)) & (np.roll(glyphs["text"], -1) != " ")
        )
        if not suspect and not in_words.any():
            return
        self._fonts.append(font)  # kept alive, so that its address names no other font
        readings = self._readings[mupdf.fz_font_name(font), font.m_internal_value()]
        wanted = glyphs["name"].tolist() if suspect else glyphs["name"][in_words].tolist()
        if missing := set(wanted) - set(readings):
            specimens = {name: _specimen(font, name) for name in set(glyphs["name"].tolist())}
            readings |= read_specimens(specimens, glyphs["name"].tolist(), missing)
        read = [readings.get(name, Reading("", 1.0)) for name in glyphs["name"].tolist()]
        texts = np.array([reading.text for reading in read], glyphs["text"].dtype)
        is_wrong = suspect and np.mean(np.char.upper(texts) == np.char.upper(glyphs["text"])) < 0.5
        changed = np.ones(len(glyphs), np.bool_) if is_wrong else unknown
        glyphs["text"][changed] = np.where(texts == "", " ", texts)[changed]
        glyphs["confidence"][changed] = np.array([reading.confidence for reading in read])[changed]
        glyphs["recognised"] = is_wrong


def glyph_strokes(glyphs: Glyphs, linework: Linework) -> tuple[Glyphs, list[int]]:
    """Those Type 3 glyphs that left ink, in its color, and the paths that they painted."""
    middle, reach = middles(glyphs), np.maximum(glyphs["size"], glyphs["advance"]) * 0.75
    cells = shapely.box(middle.real - reach, middle.imag - reach, middle.real + reach, middle.imag + reach)
    paths, owners = shapely.STRtree(cells).query(shapely.box(*linework.boxes.T), predicate="within")
    # A run of text is listed straight after its paths.
    painted_before = glyphs["order"][owners] - linework.shape[paths]
    run_lengths = np.bincount(glyphs["order"])[glyphs["order"][owners]]
    own = (painted_before > 0) & (painted_before <= PATHS_PER_GLYPH * run_lengths)
    glyphs["color"][owners[own]] = np.maximum(linework.fill, linework.stroke)[paths[own]]
    inked = np.isin(glyphs["order"], glyphs["order"][owners[own]])
    glyphs["color"] = np.maximum(glyphs["color"], 0)
    return glyphs[inked], paths[own].tolist()


def _is_suspect(texts: NDArray[np.str_]) -> bool:
    """Whether a font's text is too unlike any language, or any table of figures, to be what prints."""
    counts = Counter(texts.tolist())
    total = len(texts) - counts[" "]
    if counts[UNKNOWN] > max(0.5 * total, FEWEST_KINDS) and total > FEWEST_KINDS:
        return True
    signs = [
        count for text, count in counts.items() if text in RARE_SIGNS or text > "\u024f" or text == UNKNOWN
    ]
    if len(signs) >= FEWEST_KINDS and sum(signs) > TOO_MANY_SIGNS * total:
        return True
    letters = [count for text, count in counts.items() if text.isalpha()]
    vowels = sum(counts[vowel] for vowel in VOWELS)
    return len(letters) > 12 and sum(letters) > 60 and vowels < TOO_FEW_VOWELS * sum(letters)


class _FontCollector(mupdf.FzDevice2):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.fonts: dict[str, mupdf.FzFont] = {}
        self.use_virtual_fill_text()
        self.use_virtual_stroke_text()
        self.use_virtual_ignore_text()

    def fill_text(self, _context: object, text: mupdf.fz_text, *_paint: object) -> None:
        span = text.head
        while span:
            if (name := mupdf.ll_fz_font_name(span.font)) not in self.fonts:
                self.fonts[name] = mupdf.FzFont(mupdf.ll_fz_keep_font(span.font))
            span = span.next

    stroke_text = ignore_text = fill_text


def _fonts_of(page: mupdf.FzPage) -> dict[str, mupdf.FzFont]:
    collector = _FontCollector()
    mupdf.fz_run_page(page, collector, mupdf.FzMatrix(), mupdf.FzCookie())
    mupdf.fz_close_device(collector)
    return collector.fonts


def _is_type3(font: mupdf.FzFont) -> bool:
    return bool(font.m_internal.t3procs)


def _number(font: mupdf.FzFont, name: bytes) -> int:
    """A glyph's number, from its name in the trace."""
    if name.isdigit():
        return int(name)
    return int(mupdf.fz_encode_character_by_glyph_name(font, name.decode("ascii", "replace")))


def _own_map(font: mupdf.FzFont) -> dict[int, str]:
    """What the embedded font says that its glyphs are, where it kept its Unicode table."""
    if _is_type3(font):
        return {}
    found = {mupdf.fz_encode_character(font, ord(text)): text for text in reversed(COMMON_CHARACTERS)}
    found.pop(0, None)
    return found


def _specimen(font: mupdf.FzFont, name: bytes) -> Linework:
    number = _number(font, name)
    matrix = mupdf.FzMatrix(SPECIMEN_EM, 0, 0, -SPECIMEN_EM, 0, 0)
    if _is_type3(font):
        trace = trace_of(lambda device: mupdf.fz_run_t3_glyph(font, number, matrix, device))
        if trace.images:
            return _traced_bitmap(font, number)
        runs = painted_paths(trace).runs
        return runs.take(np.flatnonzero((runs.fill != NO_PAINT) | (runs.stroke != NO_PAINT)))
    outline = mupdf.fz_outline_glyph(font, number, matrix)
    if not outline.m_internal:
        return Linework()

    def draw(device: mupdf.FzDevice) -> None:
        # As a clip, because the bindings have no way to pass a color.
        mupdf.fz_clip_path(device, outline, 0, mupdf.FzMatrix(), mupdf.FzRect(mupdf.fz_infinite_rect))
        mupdf.fz_pop_clip(device)

    runs = painted_paths(trace_of(draw)).runs
    return replace(runs, fill=np.zeros_like(runs.fill))


def _traced_bitmap(font: mupdf.FzFont, number: int) -> Linework:
    """The outline of a glyph that is a small picture, as printer drivers make them."""
    from plancheck.reading.lettering.tracing import outlines

    bounds = mupdf.fz_bound_glyph(font, number, mupdf.FzMatrix())
    scale = SPECIMEN_EM / max(bounds.y1 - bounds.y0, bounds.x1 - bounds.x0, 1e-6)
    matrix = mupdf.FzMatrix(scale, 0, 0, -scale, 0, 0)
    area = pymupdf.Rect(mupdf.fz_transform_rect(bounds, matrix)).irect + (-2, -2, 2, 2)  # noqa: RUF005
    pixmap = pymupdf.Pixmap(pymupdf.csGRAY, area)
    pixmap.clear_with(255)
    device = mupdf.fz_new_draw_device(mupdf.FzMatrix(), pixmap.this)
    mupdf.fz_run_t3_glyph(font, number, matrix, device)
    mupdf.fz_close_device(device)
    picture = np.frombuffer(pixmap.samples, np.uint8).reshape(pixmap.height, pixmap.width)
    return outlines(picture, (area.x0, area.y0), SPECIMEN_EM / scale)


def _resize(font: mupdf.FzFont, glyphs: Glyphs) -> None:
    """A Type 3 font has no em of its own, so its size is taken from its ink."""
    named = dict(zip(glyphs["text"].tolist(), glyphs["name"].tolist(), strict=True))
    is_unmapped = _is_suspect(glyphs["text"])
    capitals = [name for text, name in named.items() if text in spelling.FLAT_CAPITALS and not is_unmapped]
    inks = [
        _specimen(font, name) for name in capitals[:5] or list(dict.fromkeys(glyphs["name"].tolist()))[:20]
    ]
    heights = sorted(float(np.ptp(ink.segments[:, 1::2])) for ink in inks if len(ink))
    if heights:
        cap = median(heights) if capitals else heights[len(heights) * 3 // 4]
        ratio = cap / SPECIMEN_EM / CAP_HEIGHT_PER_EM
        # A typeface that was embedded as Type 3 keeps its em.
        glyphs["size"] *= 1.0 if 0.88 < ratio < 1.08 else ratio
    # MuPDF paints some Type 3 glyphs as paths, and then lists their text as unpainted.
    glyphs["drawn"] = glyphs["color"] == NO_PAINT
