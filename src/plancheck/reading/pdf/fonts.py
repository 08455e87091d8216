"""Mends what fonts do not say for themselves: a broken character map, or the true size of a Type 3 font."""

import string
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from statistics import median

import numpy as np
import pymupdf
import shapely
from pymupdf import mupdf

from plancheck.model.linework import NO_PAINT, Linework
from plancheck.model.sheet import CAP_HEIGHT_PER_EM, DOUBTFUL_BELOW
from plancheck.reading.lettering import spelling
from plancheck.reading.lettering.specimens import Reading, read_specimens
from plancheck.reading.pdf.glyphs import UNKNOWN, Glyphs, middles
from plancheck.reading.pdf.paths import painted_paths
from plancheck.reading.pdf.trace import print_page, trace_of

# A font's map is suspect when this share of its text is signs that prose seldom has.
RARE_SIGNS = set("!$%&*+;<>?@[\\]^`{|}~#")
TOO_MANY_SIGNS = 0.12
FEWEST_KINDS = 4
MOST_STRAYS = 12
MOSTLY = 0.75
VOWELS = set("aeiouyAEIOUY")
TOO_FEW_VOWELS = 0.08
COMMON_CHARACTERS = string.printable[:95] + "°±×½¼¾≤≥Ω‘’“”–—•µ§"
# Glyphs are drawn at this size to be measured and recognised.
SPECIMEN_EM = 100.0
PATHS_PER_GLYPH = 8


@dataclass
class FontMender:
    """Remembers what it has worked out of each font of one document."""

    _readings: dict[int, dict[bytes, Reading]] = field(default_factory=lambda: defaultdict(dict))
    _fonts: list[mupdf.FzFont] = field(default_factory=list)

    def mend(self, page: pymupdf.Page, glyphs: Glyphs, names: list[str]) -> bool:
        """Correct the glyphs in place, and say whether all of their text can now be read."""
        members = {number: glyphs["font"] == number for number in np.unique(glyphs["font"]).tolist()}
        suspects = {number for number, own in members.items() if _is_suspect(glyphs.compress(own))}
        gapped = set(glyphs["font"][glyphs["text"] == UNKNOWN].tolist())
        if not (suspects or gapped or (names and any(font[2] == "Type3" for font in page.get_fonts()))):
            return True
        fonts, legible = _fonts_of(page), True
        for number, rows in members.items():
            if (font := fonts.get(names[number])) is None:
                continue
            own = glyphs[rows]
            if _is_type3(font):
                _resize(font, own)
            if number in suspects | gapped:
                self._respell(font, own, number in suspects)
                legible &= _fill_gaps(font, own)
            glyphs[rows] = own
        return legible

    def _respell(self, font: mupdf.FzFont, glyphs: Glyphs, suspect: bool) -> None:
        suspect = _from_own_map(font, glyphs, suspect)
        unknown = glyphs["text"] == UNKNOWN
        # Strays that touch a word or number are ligatures and signs; the rest are bullets and symbols.
        is_plain = np.char.isalnum(glyphs["text"])
        in_words = unknown & (np.roll(is_plain, 1) | np.roll(is_plain, -1))
        if not suspect and not in_words.any():
            return
        self._fonts.append(font)  # kept alive, so that its address names no other font
        readings = self._readings[font.m_internal_value()]
        names = glyphs["name"].tolist()
        if missing := set(names if suspect else glyphs["name"][in_words].tolist()) - set(readings):
            readings |= read_specimens({name: _specimen(font, name) for name in set(names)}, names, missing)
        read = [readings.get(name, Reading("", 0.0)) for name in names]
        texts = np.array([reading.text or UNKNOWN for reading in read], glyphs["text"].dtype)
        confidence = np.array([reading.confidence for reading in read])
        # Text in another script looks suspect too, but is not legible to the network.
        is_legible = np.mean((texts != UNKNOWN) & (confidence >= DOUBTFUL_BELOW)) > MOSTLY
        is_wrong = (
            suspect and is_legible and np.mean(np.char.upper(texts) == np.char.upper(glyphs["text"])) < MOSTLY
        )
        changed = unknown | is_wrong
        glyphs["text"][changed], glyphs["confidence"][changed] = texts[changed], confidence[changed]
        glyphs["recognised"] = is_wrong


def _fill_gaps(font: mupdf.FzFont, glyphs: Glyphs) -> bool:
    """Make each glyph that is still unknown a space or a dot. A font with many of them is not legible."""
    strays = set(glyphs["name"][glyphs["text"] == UNKNOWN].tolist())
    for name in strays:
        glyphs["text"][glyphs["name"] == name] = "•" if len(_specimen(font, name)) else " "
    return len(strays) <= MOST_STRAYS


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


def _is_suspect(glyphs: Glyphs) -> bool:
    """Whether a font's text is too unlike any language, or any table of figures, to be what prints."""
    counts = Counter(glyphs["text"].tolist())
    total = len(glyphs) - counts[" "]
    if counts[UNKNOWN] > total / 2:
        return len(np.unique(glyphs["name"])) >= FEWEST_KINDS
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


def _fonts_of(page: pymupdf.Page) -> dict[str, mupdf.FzFont]:
    collector = _FontCollector()
    print_page(page, collector)
    mupdf.fz_close_device(collector)
    return collector.fonts


def _is_type3(font: mupdf.FzFont) -> bool:
    return bool(font.m_internal.t3procs)


def _number(font: mupdf.FzFont, name: bytes) -> int:
    """A glyph's number, from its name in the trace."""
    if name.isdigit():
        return int(name)
    return int(mupdf.fz_encode_character_by_glyph_name(font, name.decode("ascii", "replace")))


def _from_own_map(font: mupdf.FzFont, glyphs: Glyphs, suspect: bool) -> bool:
    """Respell glyphs by the font's own table, where that makes sense of them. Are they still suspect?"""
    mapped = _own_map(font)
    names, which = np.unique(glyphs["name"], return_inverse=True)
    texts = np.array([mapped.get(_number(font, name), UNKNOWN) for name in names.tolist()])[which]
    respelled = glyphs.copy()
    respelled["text"] = texts
    if _is_suspect(respelled) or (texts == UNKNOWN).mean() > 0.5:
        return suspect
    changed = (texts != UNKNOWN) & (suspect | (glyphs["text"] == UNKNOWN))
    glyphs["text"][changed] = texts[changed]
    return False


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
    is_unmapped = _is_suspect(glyphs)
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
