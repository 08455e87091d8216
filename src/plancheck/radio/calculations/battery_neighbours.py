"""Completes a battery calculation from the tables and notes that stand around it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from plancheck.model.geometry import Box
from plancheck.model.submittal import ReadSheet
from plancheck.radio.calculations.battery import BatteryCalculation, joined
from plancheck.radio.calculations.battery_figures import Part
from plancheck.radio.calculations.lines import note_lines, table_lines
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import Clause

# The widest gap between two blocks of one calculation, in points.
REACH = 110.0
NOT_CALCULATIONS = "legend|index|panel schedule|panelboard|monitor*|alarm|bill of material"
_OTHER_SUBJECTS = f"{NOT_CALCULATIONS}|schedule|budget|gain|note"
_WANTED: tuple[tuple[Part, ...], ...] = (
    ("load", "total"),
    ("hours",),
    ("factor",),
    ("needed",),
    ("provided",),
)


def completed(
    piece: BatteryCalculation, sheet: ReadSheet, notes: Sequence[Clause], taken: Sequence[BatteryCalculation]
) -> BatteryCalculation:
    """Takes in the nearest block that supplies what is lacking, until nothing is or none does."""
    claimed = {line.evidence for each in taken for line in each.lines}
    rivals = [table.box for each in taken for table in each.tables if table not in piece.tables]
    while not (piece.is_understood and piece.bank):
        claimed |= {line.evidence for line in piece.lines}
        blocks = sorted(_blocks_near(piece, sheet, notes, rivals), key=lambda near: near[0])
        free = (block for _, block in blocks if claimed.isdisjoint(line.evidence for line in block.lines))
        block = next((block for block in free if _supplies(block, piece)), None)
        if block is None:
            break
        piece = joined([block, piece] if block.loads and not piece.loads else [piece, block], piece)
    return piece


def _blocks_near(
    piece: BatteryCalculation, sheet: ReadSheet, notes: Sequence[Clause], rivals: Sequence[Box]
) -> Iterator[tuple[float, BatteryCalculation]]:
    own = [table.box for table in piece.tables]
    own += [line.evidence.box for line in piece.lines if line.evidence.box]
    for table in sheet.text.tables if own else ():
        gap = min(table.box.gap(box) for box in own)
        if _belongs(table.box, own, rivals) and not has(table.title, _OTHER_SUBJECTS):
            yield gap, replace(piece, lines=tuple(table_lines(sheet, table)), tables=(table,))
    for passage, sentences in groupby(notes if own else (), lambda clause: clause.passage):
        gap = min(passage.box.gap(box) for box in own)
        if _belongs(passage.box, own, rivals) and not has(passage.heading, "general note"):
            yield gap, replace(piece, lines=tuple(note_lines(list(sentences))), tables=())


def _belongs(block: Box, own: Sequence[Box], rivals: Sequence[Box]) -> bool:
    """A block between two calculations goes on from the one above it."""

    def claim(boxes: Sequence[Box]) -> tuple[bool, float]:
        near = [box for box in boxes if box.gap(block) <= REACH]
        claims = (
            (box.y0 > block.y0 or box.x0 > block.x1 or box.x1 < block.x0, box.gap(block)) for box in near
        )
        return min(claims, default=(True, math.inf))

    return claim(own) < claim(rivals)


def _supplies(block: BatteryCalculation, piece: BatteryCalculation) -> bool:
    if block.loads and piece.loads and not block.of("hours", "needed", "provided"):
        return False
    return any(block.of(*parts) and not piece.of(*parts) for parts in _WANTED)
