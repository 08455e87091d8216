"""Puts an upright sheet's lines in one order, whatever order its file held them in."""

from collections import defaultdict
from collections.abc import Sequence

from plancheck.layout.text.runs import Run, runs_of
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine


def in_reading_order(lines: Sequence[TextLine]) -> tuple[TextLine, ...]:
    """Down each block of lines in turn, so that a note that wraps stays together beside another column."""
    blocks: list[list[Run]] = []
    open_blocks: dict[int, list[list[Run]]] = defaultdict(list)
    for run in sorted(runs_of(lines), key=lambda run: _row_key(run.box)):
        box, reach = run.box, run.box.y0 - run.size
        nearby = open_blocks[run.angle] = [
            each for each in open_blocks[run.angle] if each[-1].box.y1 >= reach
        ]
        for block in nearby:
            last = block[-1].box
            if last.x0 < box.x1 and box.x0 < last.x1 and last.y0 < box.y0:
                block.append(run)
                break
        else:
            blocks.append([run])
            nearby.append(blocks[-1])
    blocks.sort(key=lambda block: _row_key(lines[block[0].lines[0]].box))
    return tuple(lines[run.lines[0]] for block in blocks for run in block)


def _row_key(box: Box) -> tuple[int, float]:
    return round(box.y1 / 2), box.x0
