"""Multiline text, wrapped into the lines that it prints as."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from ezdxf.enums import MTextParagraphAlignment as Alignment
from ezdxf.tools.text import MTextContext, MTextParser, MTextToken, ParagraphProperties, TokenType

from plancheck.reading.cad.fonts import Font, advance, style_of
from plancheck.reading.cad.pens import BY_BLOCK, BY_LAYER, indexed
from plancheck.reading.cad.scene import Run, Span
from plancheck.reading.cad.shapes import Entity, flat, plane_of
from plancheck.reading.cad.text import decoded

LINE_PITCH = 5 / 3
TAB_PITCH = 4
EXACT_SPACING = 2
# Widths are estimates, so a line may run this much past its column before it is wrapped.
WRAP_SLACK = 1.005
STACKED_WIDTH = 0.5
SHARE_BEFORE_LINE = {Alignment.LEFT: 0.0, Alignment.CENTER: 0.5, Alignment.RIGHT: 1.0}


@dataclass
class _Word:
    text: str
    width: float
    height: float
    color: int
    bold: bool
    start: float = 0.0


@dataclass
class _Gap:
    width: float
    kind: TokenType


@dataclass
class _Paragraph:
    height: float
    format: ParagraphProperties = field(default_factory=ParagraphProperties)
    parts: list[_Word | _Gap] = field(default_factory=list)
    starts_column: bool = False


@dataclass
class _Line:
    paragraph: _Paragraph
    words: list[_Word] = field(default_factory=list)

    @property
    def height(self) -> float:
        return max((word.height for word in self.words), default=self.paragraph.height)

    @property
    def end(self) -> float:
        return self.words[-1].start + self.words[-1].width if self.words else 0.0


def mtext_runs(entity: Entity, color: int, gate: int) -> Iterator[Run]:
    dxf, columns = entity.dxf, entity.columns
    if dxf.char_height <= 0:
        return
    width = columns.width if columns else dxf.get("width", 0.0)
    lines = [line for each in _paragraphs(entity, color) for line in _wrapped(each, width, dxf.char_height)]
    direction = _direction(entity)
    down, across = divmod(min(max(dxf.attachment_point, 1), 9) - 1, 3)
    width = width if width > 0 else max(line.end for line in lines)
    for number, column in enumerate(_columns(entity, lines)):
        left = number * (width + columns.gutter_width if columns else 0) - width * across / 2
        top = column[-1][1] * down / 2
        for line, depth in column:
            share = SHARE_BEFORE_LINE.get(line.paragraph.format.align, across / 2)
            corner = complex(left + (width - line.end) * share, top - depth)
            if line.words:
                yield _run(line.words, flat(dxf.insert) + corner * direction, direction, gate)
    for linked in columns.linked_columns if columns else ():
        yield from mtext_runs(linked, color, gate)


def _run(words: list[_Word], origin: complex, direction: complex, gate: int) -> Run:
    heights = [word.height for word in words for _ in word.text]
    height = sorted(heights)[len(heights) // 2]
    usual = max((word for word in words if word.height == height), key=lambda word: len(word.text))
    spans = tuple(Span(word.text, word.start / height, (word.start + word.width) / height) for word in words)
    bold = all(word.bold for word in words)
    return Run(spans, origin, direction * height, direction * height * 1j, usual.color, bold, gate)


def _direction(entity: Entity) -> complex:
    direction = flat(entity.dxf.get("text_direction", (0, 0)))
    if direction:
        return direction / abs(direction)
    return plane_of(entity).vector(cmath.rect(1, math.radians(entity.dxf.rotation)))


def _columns(entity: Entity, lines: list[_Line]) -> list[list[tuple[_Line, float]]]:
    """Each column's lines, with the depth of their baselines."""
    dxf, setup = entity.dxf, entity.columns
    flows = setup is not None and not setup.linked_columns
    columns: list[list[tuple[_Line, float]]] = [[]]
    previous = None
    for line in lines:
        exact = dxf.line_spacing_style == EXACT_SPACING
        pitch = (dxf.char_height if exact else line.height) * LINE_PITCH * (dxf.line_spacing_factor or 1)
        depth = columns[-1][-1][1] + pitch if columns[-1] else line.height
        if flows and columns[-1] and len(columns) < setup.count:
            room = (
                setup.heights[len(columns) - 1]
                if len(setup.heights) >= len(columns)
                else setup.defined_height
            )
            if 0 < room < depth or (line.paragraph.starts_column and line.paragraph is not previous):
                columns.append([])
                depth = line.height
        columns[-1].append((line, depth))
        previous = line.paragraph
    return columns


def _paragraphs(entity: Entity, color: int) -> list[_Paragraph]:
    base_font, stretch = style_of(entity)
    start = MTextContext()
    start.cap_height, start.width_factor, start.aci = entity.dxf.char_height, stretch, BY_LAYER
    paragraphs = [_Paragraph(start.cap_height)]
    for token in MTextParser(decoded(entity.text), start):
        context, paragraph = token.ctx, paragraphs[-1]
        height = abs(context.cap_height) or start.cap_height
        if token.type in (TokenType.NEW_PARAGRAPH, TokenType.NEW_COLUMN, TokenType.WRAP_AT_DIMLINE):
            paragraphs.append(_Paragraph(height, starts_column=token.type == TokenType.NEW_COLUMN))
            continue
        face = context.font_face
        font = base_font if face is start.font_face else Font.named(face.family, face.is_bold)
        unit = height * (abs(context.width_factor) or 1)
        paragraph.format = context.paragraph
        if token.type == TokenType.WORD:
            word = _Word(
                token.data, advance(token.data, font) * unit, height, _color(context, color), font.bold
            )
            _append(paragraph.parts, word)
        elif token.type == TokenType.STACK:
            _append_stack(paragraph.parts, token, _Word("", 0, start.cap_height, color, font.bold), font)
        else:
            paragraph.parts.append(_Gap(advance(" ", font) * unit, token.type))
    return paragraphs


def _color(context: MTextContext, inherited: int) -> int:
    if context.rgb is not None:
        red, green, blue = context.rgb
        return int(red << 16 | green << 8 | blue)
    return inherited if context.aci in (BY_BLOCK, BY_LAYER) else indexed(context.aci)


def _append(parts: list[_Word | _Gap], word: _Word) -> None:
    """A change of format inside a word does not end the word."""
    if parts and isinstance(last := parts[-1], _Word):
        last.text += word.text
        last.width += word.width
    elif word.text:
        parts.append(word)


def _append_stack(parts: list[_Word | _Gap], token: MTextToken, word: _Word, font: Font) -> None:
    upper, lower, _ = token.data
    word.text = "/".join(part.strip() for part in (upper, lower) if part.strip())
    word.height = next((part.height for part in reversed(parts) if isinstance(part, _Word)), word.height)
    word.width = advance(word.text, font) * word.height * STACKED_WIDTH
    if "/" in word.text and parts and isinstance(parts[-1], _Word) and parts[-1].text[-1].isdigit():
        parts.append(_Gap(0.0, TokenType.NBSP))
    _append(parts, word)


def _wrapped(paragraph: _Paragraph, width: float, unit: float) -> list[_Line]:
    form = paragraph.format
    room = (width - form.right * unit) * WRAP_SLACK if width > 0 else math.inf
    lines = [_Line(paragraph)]
    position, may_break = (form.left + form.indent) * unit, False
    for part in paragraph.parts:
        if isinstance(part, _Gap):
            tab = part.kind == TokenType.TABULATOR
            position = _next_tab(position / unit, form) * unit if tab else position + part.width
            may_break = part.kind != TokenType.NBSP
            continue
        if may_break and lines[-1].words and position + part.width > room:
            lines.append(_Line(paragraph))
            position = form.left * unit
        part.start, position = position, position + part.width
        lines[-1].words.append(part)
    return lines


def _next_tab(position: float, form: ParagraphProperties) -> float:
    stops = [form.left, *(float(str(stop).lstrip("cr")) for stop in form.tab_stops)]
    return min((stop for stop in stops if stop > position), default=(position // TAB_PITCH + 1) * TAB_PITCH)
