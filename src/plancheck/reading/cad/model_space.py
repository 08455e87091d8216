"""Paper for model space alone: for each border drawn in it, or else around the whole drawing."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from ezdxf.document import Drawing

from plancheck.model.geometry import POINTS_PER_INCH
from plancheck.model.sheet import CAP_HEIGHT_PER_EM
from plancheck.reading.cad.borders import Border, find_borders
from plancheck.reading.cad.paper import (
    MM_PER_INCH,
    USUAL_SHEET,
    Paper,
    fitted,
    long_side,
    paper_size,
    plot_scale,
)
from plancheck.reading.cad.scene import Scene, bounds, sound
from plancheck.reading.cad.sizes import IMPERIAL_RATIOS, METRIC_RATIOS, standard_sheet
from plancheck.reading.cad.units import inches_per_unit

# The usual lettering of a sheet prints between these sizes, in points.
SMALLEST_LETTERING, LARGEST_LETTERING = 5.0, 16.0
SETUP_TOLERANCE = 0.005
EXACT_FIT_PT = 1.5
INCHES_PER_FOOT = 12
# Anything this many times the drawing's own size away from it is a stray, unless much text is.
STRAY_DISTANCE = 3.0
MOST_STRAY_CORNERS = 8
BULK_PERCENTILES = (2, 98)
# 1/8" = 1', 1" = 20' and 1:100. Enough to choose between two sizes; the layout stage reads scales in full.
_IMPERIAL_SCALE = re.compile(r"\b([1-9])(?:/([1-9]\d?))?\W{1,2}=\s?(\d{1,3})['’]")
_METRIC_SCALE = re.compile(r"\b1\s?:\s?(\d{2,4})\b")


class _Fit(NamedTuple):
    """A way to print a border: a usual scale, on a standard sheet."""

    ratio: int
    points_per_unit: float
    sheet: complex


def bordered_papers(drawing: Drawing, scene: Scene) -> list[Paper]:
    return [_paper_for(border, drawing) for border in find_borders(scene)]


def whole_paper(scene: Scene) -> Paper:
    """Paper around all that is drawn, leaving out far strays that would shrink it to a dot."""
    corners = np.array([corner for item in scene.items for corner in item.outline], np.complex128)
    points = sound(np.concatenate([scene.points, corners]))
    if not len(points):
        return fitted(0, 1)
    axes = [points.real, points.imag]
    low, high = (complex(*np.percentile(axes, share, axis=1)) for share in BULK_PERCENTILES)
    middle, reach = (low + high) / 2, abs(high - low) * STRAY_DISTANCE
    near = points[abs(points - middle) <= reach]
    lettering = sound(np.array([corner for run in scene.runs for corner in run.outline], np.complex128))
    far_text = (abs(lettering - middle) > reach).sum() > MOST_STRAY_CORNERS
    return fitted(*bounds(points if far_text or not reach else near))


def _paper_for(border: Border, drawing: Drawing) -> Paper:
    """The printed size is known where one fit is left after every clue has been used."""
    size, fits = border.high - border.low, list(_fits(border, drawing))
    if not fits:
        return fitted(border.low, border.high)
    setup, stated = drawing.modelspace().dxf_layout.dxf, _stated_ratios(border)
    set_up = (plot_scale(setup) or 0, paper_size(setup))
    clues: tuple[Callable[[_Fit], bool], ...] = (
        lambda fit: np.allclose((fit.points_per_unit, fit.sheet), set_up, rtol=SETUP_TOLERANCE, atol=0),
        lambda fit: fit.ratio == 1 or fit.ratio in stated,
        lambda fit: abs(size * fit.points_per_unit - fit.sheet) < EXACT_FIT_PT,
    )
    for clue in clues:
        fits = list(filter(clue, fits)) or fits
    # Of several sizes the most usual is shown, but is not vouched for.
    _, scale, sheet = min(fits, key=lambda fit: abs(long_side(fit.sheet) - USUAL_SHEET.real))
    middle, half = (border.low + border.high) / 2, sheet / scale / 2
    return Paper(middle - half, middle + half, scale, size_known=len(fits) == 1)


def _fits(border: Border, drawing: Drawing) -> Iterator[_Fit]:
    em, tried = border.capital / CAP_HEIGHT_PER_EM, set()
    # The stated unit is often a template's and not the drafter's, so inches and millimetres are always tried.
    for unit in (inches_per_unit(drawing) or 1.0, 1.0, 1 / MM_PER_INCH):
        metric = unit not in (1, INCHES_PER_FOOT)
        for ratio in METRIC_RATIOS if metric else IMPERIAL_RATIOS:
            scale = unit * POINTS_PER_INCH / ratio
            sheet = standard_sheet((border.high - border.low) * scale, metric)
            if sheet and sheet not in tried and SMALLEST_LETTERING <= em * scale <= LARGEST_LETTERING:
                tried.add(sheet)
                yield _Fit(ratio, scale, sheet)


def _stated_ratios(border: Border) -> set[float]:
    text = "\n".join(" ".join(word.text for word in run.words) for run in border.runs)
    return {float(ratio) for ratio in _METRIC_SCALE.findall(text)} | {
        int(feet) * INCHES_PER_FOOT * int(parts or 1) / int(inches)
        for inches, parts, feet in _IMPERIAL_SCALE.findall(text)
    }
