"""Sheets from model space alone: the borders drawn in it, or else the whole drawing."""

from collections.abc import Iterator

import numpy as np
import shapely
from ezdxf.document import Drawing

from plancheck.model.geometry import POINTS_PER_INCH
from plancheck.model.sheet import CAP_HEIGHT_PER_EM
from plancheck.reading.cad.paper import Paper, fitted, long_side, paper_size, plot_scale
from plancheck.reading.cad.scene import Scene, bounds
from plancheck.reading.cad.sizes import IMPERIAL_RATIOS, METRIC_RATIOS, standard_sheet
from plancheck.reading.cad.units import inches_per_unit

Frame = tuple[complex, complex]

# A sheet's border is this many capital heights long, holds some text, and has a sheet's proportions.
SHORTEST_BORDER = 70
FEWEST_LINES = 4
NARROWEST, WIDEST = 1.2, 1.75
SHARE_IN_BORDERS = 0.7
# Edges meet within this share of a capital height.
CORNER_TOLERANCE = 0.1
MOST_EDGES = 4000
# The usual lettering of a sheet prints between these sizes, in points.
SMALLEST_LETTERING, LARGEST_LETTERING = 5.0, 16.0
EXACT_FIT_PT = 1.5
# Anything this many times the drawing's own size away from it is a stray.
STRAY_DISTANCE = 3.0


def bordered_papers(drawing: Drawing, scene: Scene) -> list[Paper]:
    """A paper for each sheet border, in reading order; none unless they hold most of the text."""
    runs = [run for run in scene.runs if np.isfinite([run.origin, run.up]).all()]
    if len(runs) < FEWEST_LINES:
        return []
    capital = float(np.median([abs(run.up) for run in runs]))
    places = np.array([run.origin for run in runs])
    frames: list[Frame] = []
    for frame in sorted(_rectangles(scene, capital), key=lambda frame: -abs(frame[1] - frame[0])):
        apart = not any(_holds(other, np.array([sum(frame) / 2]))[0] for other in frames)
        if apart and _holds(frame, places).sum() >= FEWEST_LINES:
            frames.append(frame)
    if sum(_holds(frame, places).sum() for frame in frames) < SHARE_IN_BORDERS * len(runs):
        return []
    heights = np.array([abs(run.up) for run in runs])
    return [
        _paper_for(frame, float(np.median(heights[_holds(frame, places)])), drawing)
        for frame in _in_reading_order(frames)
    ]


def whole_paper(scene: Scene) -> Paper:
    """Paper around all that is drawn, leaving out far strays that would shrink it to a dot."""
    corners = np.array([corner for item in scene.items for corner in item.outline], np.complex128)
    points = np.concatenate([scene.points, corners])
    points = points[np.isfinite(points)]
    if not len(points):
        return fitted(0, 1)
    low, high = (complex(*np.percentile([points.real, points.imag], share, axis=1)) for share in (2, 98))
    near = points[abs(points - (low + high) / 2) <= abs(high - low) * STRAY_DISTANCE]
    lettering = np.array([corner for run in scene.runs for corner in run.outline], np.complex128)
    lettering = lettering[np.isfinite(lettering)]
    if len(near) < 2 or (abs(lettering - (low + high) / 2) > abs(high - low) * STRAY_DISTANCE).sum() > 8:
        near = points
    return fitted(*bounds(near))


def _holds(frame: Frame, points: np.ndarray) -> np.ndarray:
    low, high = frame
    across = (points.real >= low.real) & (points.real <= high.real)
    return np.asarray(across & (points.imag >= low.imag) & (points.imag <= high.imag))


def _rectangles(scene: Scene, capital: float) -> Iterator[Frame]:
    """Upright rectangles of a sheet's size and shape, whether drawn as one path or as four lines."""
    keep = np.ones(max(len(scene.points) - 1, 0), bool)
    keep[scene.starts[1:-1] - 1] = False
    first, last = scene.points[:-1][keep], scene.points[1:][keep]
    step, slack = last - first, capital * CORNER_TOLERANCE
    square = np.minimum(abs(step.real), abs(step.imag)) <= slack
    long = np.flatnonzero(square & (abs(step) >= capital * SHORTEST_BORDER / WIDEST) & np.isfinite(step))
    long = long[np.argsort(-abs(step[long]))[:MOST_EDGES]]
    if not len(long) or not slack:
        return
    ends = np.stack([first[long].real, first[long].imag, last[long].real, last[long].imag], axis=1)
    edges = shapely.linestrings(ends.reshape(-1, 2, 2))
    for group in shapely.get_parts(shapely.union_all(shapely.buffer(edges, slack, cap_style="square"))):
        left, bottom, right, top = group.bounds
        low, high = complex(left + slack, bottom + slack), complex(right - slack, top - slack)
        size = high - low
        closed = shapely.Polygon(group.exterior).area > 0.98 * group.envelope.area
        if closed and NARROWEST * min(size.real, size.imag) <= long_side(size) <= WIDEST * min(
            size.real, size.imag
        ):
            yield low, high


def _in_reading_order(frames: list[Frame]) -> list[Frame]:
    rows: list[list[Frame]] = []
    for frame in sorted(frames, key=lambda frame: -frame[1].imag):
        if rows and frame[1].imag > sum(rows[-1][0]).imag / 2:
            rows[-1].append(frame)
        else:
            rows.append([frame])
    return [frame for row in rows for frame in sorted(row, key=lambda frame: frame[0].real)]


def _paper_for(frame: Frame, capital: float, drawing: Drawing) -> Paper:
    """The printed size is known where a standard sheet at a standard scale is the only one that fits."""
    low, high = frame
    fits = [
        (scale, size)
        for scale, metric in _standard_scales(drawing)
        if (size := standard_sheet((high - low) * scale, metric))
        and SMALLEST_LETTERING <= capital * scale / CAP_HEIGHT_PER_EM <= LARGEST_LETTERING
    ]
    setup = drawing.modelspace().dxf_layout.dxf
    as_set_up = [
        (scale, size)
        for scale, size in fits
        if abs(scale / (plot_scale(setup) or np.inf) - 1) < 0.002
        and abs(abs(size) / (abs(paper_size(setup)) or 1) - 1) < 0.01
    ]
    exact = [(scale, size) for scale, size in fits if abs((high - low) * scale - size) < EXACT_FIT_PT]
    fits = as_set_up or exact or fits
    if not fits:
        return fitted(low, high)
    # Of several sizes the likeliest is shown, the one nearest to a 36-inch sheet, but is not vouched for.
    scale, size = min(fits, key=lambda fit: abs(long_side(fit[1]) - 36 * POINTS_PER_INCH))
    return Paper((low + high - size / scale) / 2, (low + high + size / scale) / 2, scale, len(fits) == 1)


def _standard_scales(drawing: Drawing) -> list[tuple[float, bool]]:
    """Points for one drawing unit at each usual scale, and whether that scale is metric."""
    stated = inches_per_unit(drawing)
    scales = {}
    # The stated unit is often a template's and not the drafter's, so inches and millimetres are always tried.
    for unit in dict.fromkeys((stated or 1.0, 1.0, 1 / 25.4)):
        metric = unit not in (1.0, 12.0)
        for ratio in METRIC_RATIOS if metric else IMPERIAL_RATIOS:
            scale = unit * POINTS_PER_INCH / ratio
            scales[round(scale, 9)] = (scale, metric)
    return list(scales.values())
