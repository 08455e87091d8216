"""Turns a scene into the sheet model."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely

from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import CAP_HEIGHT_PER_EM, BlockInsert, Picture, Sheet, Source, TextLine, Word
from plancheck.reading.cad.clipping import area_of, clipped
from plancheck.reading.cad.paper import Paper
from plancheck.reading.cad.pens import POINTS_PER_WEIGHT, printed
from plancheck.reading.cad.scene import BREADTH, FILL, JOINED, STROKE, WEIGHT, Item, Patch, Run, Scene, Span

# A line's box, in capital heights from its baseline.
ASCENT, DESCENT = 0.8 / CAP_HEIGHT_PER_EM, 0.2 / CAP_HEIGHT_PER_EM
# A gap wider than this many capital heights starts another line.
WIDEST_SPACE = 1 / CAP_HEIGHT_PER_EM
# Separate entities are one line, or one word, within these capital heights.
SAME_BASELINE, WIDEST_JOIN, NARROWEST_SPACE = 0.05, 0.8, 0.12
# Copies of a line within this many points of each other print as one.
SAME_PLACE_PT = 1.0
SMALLEST_CAPITAL_PT = 0.01
WIDEST_PEN_PT = 720


def print_scene(scene: Scene, paper: Paper, plot_style: str, source: Source, page: int) -> Sheet:
    scene = clipped(scene, paper.outline).moved(paper.to_sheet)
    patches = [item for item in scene.items if isinstance(item, Patch)]
    return Sheet(
        source.name,
        page,
        source.format,
        paper.size.real,
        paper.size.imag,
        lines=_lines([run for run in _unmasked(scene.items) if _can_print(run, paper)], plot_style),
        linework=_linework(scene, plot_style),
        pictures=tuple(
            Picture(box_of(each.outline), each.pixels) for each in patches if each.kind == "picture"
        ),
        blocks=tuple(
            BlockInsert(each.name, box_of(each.outline), dict(each.attributes))
            for each in patches
            if each.kind == "block"
        ),
        printed_size_known=paper.size_known,
    )


def box_of(corners: Sequence[complex]) -> Box:
    across, down = [corner.real for corner in corners], [corner.imag for corner in corners]
    return Box(min(across), min(down), max(across), max(down))


def _linework(scene: Scene, plot_style: str) -> Linework:
    points, paths = scene.points, scene.paths
    pairs = np.column_stack([points.real[:-1], points.imag[:-1], points.real[1:], points.imag[1:]])
    return Linework(
        np.delete(pairs, scene.starts[1:-1] - 1, axis=0).astype(np.float32),
        (scene.starts - np.arange(len(scene.starts))).astype(np.int32),
        printed(paths[:, STROKE], plot_style),
        printed(paths[:, FILL], plot_style, fills=True),
        np.fmax(paths[:, WEIGHT] * POINTS_PER_WEIGHT, paths[:, BREADTH])
        .clip(0, WIDEST_PEN_PT)
        .astype(np.float32),
        np.cumsum(paths[:, JOINED] == 0).astype(np.int32),
    )


def _unmasked(items: Sequence[Item]) -> list[Run]:
    """The text that no later wipeout covers."""
    masks = [
        (order, item) for order, item in enumerate(items) if isinstance(item, Patch) and item.kind == "mask"
    ]
    runs = [(order, item) for order, item in enumerate(items) if isinstance(item, Run)]
    if not masks or not runs:
        return [run for _, run in runs]
    words = [(order, word, run.middle(word)) for order, run in runs for word in run.words]
    middles = shapely.points([(middle.real, middle.imag) for *_, middle in words])
    hits = shapely.STRtree(middles).query([area_of(mask.outline) for _, mask in masks], "contains")
    covered = {words[word][:2] for mask, word in hits.T.tolist() if masks[mask][0] > words[word][0]}
    left = (
        run._replace(words=tuple(word for word in run.words if (order, word) not in covered))
        for order, run in runs
    )
    return [run for run in left if run.words]


def _can_print(run: Run, paper: Paper) -> bool:
    """Damage can leave lettering with no size, or one larger than the sheet."""
    return all(SMALLEST_CAPITAL_PT < abs(side) < abs(paper.size) for side in (run.up, run.along))


def _lines(runs: list[Run], plot_style: str) -> tuple[TextLine, ...]:
    runs = _joined(runs)
    colors = printed(np.array([run.color for run in runs], np.float64), plot_style).tolist()
    lines: dict[tuple[str, int, int], TextLine] = {}
    for run, color in zip(runs, colors, strict=True):
        for words in _unbroken(run):
            line = _line(run, words, color)
            lines[line.text, round(line.box.x0 / SAME_PLACE_PT), round(line.box.y0 / SAME_PLACE_PT)] = line
    return tuple(lines.values())


def _joined(runs: list[Run]) -> list[Run]:
    """Exploded text, and text imported from a PDF, comes as an entity for each word or letter."""
    joined: list[Run] = []
    for run in runs:
        longer = _continued(joined[-1], run) if joined else None
        joined[-1:] = [longer] if longer else [*joined[-1:], run]
    return joined


def _continued(first: Run, second: Run) -> Run | None:
    capital, unit = abs(first.up), abs(first.along)
    offset, stretch = (second.origin - first.origin) / first.along, (second.along / first.along).real
    if abs(second.up - first.up) + abs(offset.imag) * unit > SAME_BASELINE * capital or stretch <= 0:
        return None
    words = [Span(text, offset.real + a * stretch, offset.real + b * stretch) for text, a, b in second.words]
    last = first.words[-1]
    gap = (words[0].start - last.end) * unit / capital
    if abs(gap) > WIDEST_JOIN or words[0].start < (last.start + last.end) / 2:
        return None
    if abs(gap) < NARROWEST_SPACE:
        whole = Span(last.text + words[0].text, last.start, words[0].end)
        return first._replace(words=(*first.words[:-1], whole, *words[1:]))
    return first._replace(words=(*first.words, *words))


def _unbroken(run: Run) -> Iterator[tuple[Span, ...]]:
    widest = WIDEST_SPACE * abs(run.up) / abs(run.along)
    breaks = [place for place, (a, b) in enumerate(pairwise(run.words), 1) if b.start - a.end > widest]
    for start, end in pairwise([0, *breaks, len(run.words)]):
        yield run.words[start:end]


def _line(run: Run, spans: tuple[Span, ...], color: int) -> TextLine:
    foot, rise = run.origin - run.up * DESCENT, run.up * (ASCENT + DESCENT)
    words = []
    for span in spans:
        start, end = foot + run.along * span.start, foot + run.along * span.end
        words.append(Word(span.text, box_of((start, end, start + rise, end + rise))))
    upright = run.up / run.along * abs(run.along)
    # Mirrored lettering takes the direction in which it would read if it were not.
    direction = run.along if upright.imag < 0 else -run.along
    return TextLine(
        " ".join(span.text for span in spans),
        Box.around(word.box for word in words),
        abs(upright.imag) / CAP_HEIGHT_PER_EM,
        "cad",
        round(-math.degrees(cmath.phase(direction)), 2) % 360,
        color,
        run.bold,
        words=tuple(words),
    )
