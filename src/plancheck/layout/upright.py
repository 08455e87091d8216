"""Turns a page that is displayed sideways or upside down, so that the rest of layout reads only one way."""

from collections import Counter
from dataclasses import replace

import numpy as np

from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import Sheet, TextLine, Word

# A landscape sheet is often upright though its title strip, which reads upwards, holds most of its words.
LEVEL_SHARE_OF_UPRIGHT_LANDSCAPE = 0.12


def reading_turn(sheet: Sheet) -> int:
    """The degrees clockwise that bring most of the lettering level."""
    letters: Counter[int] = Counter()
    for line in sheet.lines:
        letters[round(line.angle / 90) % 4 * 90] += len(line.text)
    if not letters:
        return 0
    turn = max((0, 90, 180, 270), key=letters.__getitem__)
    lies_flat = sheet.width > sheet.height and turn != 180
    if lies_flat and letters[0] > LEVEL_SHARE_OF_UPRIGHT_LANDSCAPE * letters.total():
        return 0
    return turn


def turned(sheet: Sheet, turn: int) -> Sheet:
    """The sheet after a clockwise turn."""
    if not turn:
        return sheet

    def moved(box: Box) -> Box:
        return box.turned(turn, sheet.width, sheet.height)

    def moved_line(line: TextLine) -> TextLine:
        words = tuple(Word(word.text, moved(word.box)) for word in line.words)
        return replace(line, box=moved(line.box), angle=(line.angle - turn) % 360, words=words)

    page = moved(sheet.box)
    return replace(
        sheet,
        width=page.width,
        height=page.height,
        lines=tuple(map(moved_line, sheet.lines)),
        linework=_turned_linework(sheet, turn),
        pictures=tuple(replace(picture, box=moved(picture.box)) for picture in sheet.pictures),
        blocks=tuple(replace(block, box=moved(block.box)) for block in sheet.blocks),
        viewports=tuple(replace(viewport, box=moved(viewport.box)) for viewport in sheet.viewports),
        signed_areas=tuple(map(moved, sheet.signed_areas)),
    )


def _turned_linework(sheet: Sheet, turn: int) -> Linework:
    x, y = sheet.linework.segments.reshape(-1, 2).T
    width, height = sheet.width, sheet.height
    for _ in range(turn // 90):
        x, y, width, height = height - y, x, height, width
    return replace(sheet.linework, segments=np.column_stack([x, y]).reshape(-1, 4).astype(np.float32))
