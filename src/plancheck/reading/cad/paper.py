"""Which part of a drawing is the printed sheet, and how large it prints."""

from typing import NamedTuple

from plancheck.model.geometry import POINTS_PER_INCH
from plancheck.reading.cad.scene import Scene, Transform, rectangle
from plancheck.reading.cad.shapes import Entity
from plancheck.reading.cad.sizes import standard_sheet

MM_PER_INCH = 25.4
POINTS_PER_MM = POINTS_PER_INCH / MM_PER_INCH
PLOT_WINDOW = 4
PIXELS = 2
USE_STANDARD_SCALE = 16
# The long side of a real sheet, in inches.
SMALLEST_SHEET, LARGEST_SHEET = 7.0, 64.0
# A page setup is believed when this share of the layout lies on its paper.
SHARE_ON_PAPER = 0.8
SPECK_SHARE, SPECK_CAPITAL_PT = 0.25, 3.5
LONGEST_PAPER_PT = 200 * POINTS_PER_INCH
USUAL_SHEET = complex(36, 24) * POINTS_PER_INCH
MARGIN_SHARE = 0.01


class Paper(NamedTuple):
    """The sheet's corners in drawing units, and the points that one unit prints as."""

    low: complex
    high: complex
    points_per_unit: float
    size_known: bool = True

    @property
    def size(self) -> complex:
        return (self.high - self.low) * self.points_per_unit

    @property
    def outline(self) -> tuple[complex, ...]:
        return rectangle(self.low, self.high)

    @property
    def to_sheet(self) -> Transform:
        scale = self.points_per_unit
        return Transform(scale, -1j * scale, complex(-self.low.real, self.high.imag) * scale)

    def share_of(self, scene: Scene) -> float:
        """How much of the scene lies on this paper, counting paths and lines of text."""
        boxes = scene.boxes
        middles = [*((boxes[:, 0] + boxes[:, 2]) / 2 + 0.5j * (boxes[:, 1] + boxes[:, 3])).tolist()]
        middles += [run.origin for run in scene.runs]
        low, high = self.low, self.high
        held = sum(
            low.real <= each.real <= high.real and low.imag <= each.imag <= high.imag for each in middles
        )
        return held / len(middles) if middles else 1.0


def long_side(size: complex) -> float:
    return max(size.real, size.imag)


def is_sheet_sized(size_pt: complex) -> bool:
    return SMALLEST_SHEET <= long_side(size_pt) / POINTS_PER_INCH <= LARGEST_SHEET


def fitted(low: complex, high: complex) -> Paper:
    """Paper of a usual size around a drawing whose printed size is not known."""
    margin = (long_side(high - low) or 1.0) * MARGIN_SHARE * (1 + 1j)
    size = high - low + 2 * margin
    scale = min(USUAL_SHEET.real / long_side(size), USUAL_SHEET.imag / min(size.real, size.imag))
    spare = complex(
        max(USUAL_SHEET.imag / scale - size.real, 0), max(USUAL_SHEET.imag / scale - size.imag, 0)
    )
    return Paper(low - margin - spare / 2, high + margin + spare / 2, scale, size_known=False)


def paper_size(setup: Entity) -> complex:
    """In points, as the sheet is displayed."""
    width, height = abs(setup.paper_width) * POINTS_PER_MM, abs(setup.paper_height) * POINTS_PER_MM
    return complex(height, width) if setup.plot_rotation % 2 else complex(width, height)


def plot_scale(setup: Entity) -> float | None:
    """The points that one drawing unit prints as, unless the plot is scaled to fit."""
    to_fit = setup.plot_layout_flags & USE_STANDARD_SCALE and setup.standard_scale_type == 0
    if to_fit or setup.scale_numerator <= 0 or setup.scale_denominator <= 0:
        return None
    unit = POINTS_PER_INCH if setup.plot_paper_units == 0 else POINTS_PER_MM
    return float(unit * setup.scale_numerator / setup.scale_denominator)


def layout_paper(setup: Entity, drawn: Scene) -> Paper:
    """The paper of a layout. Page setups are often stale, so each is tried on what is drawn."""
    low, high = drawn.extent or (0j, 1 + 1j)
    size, scale = paper_size(setup), plot_scale(setup)
    if (
        scale
        and min(size.real, size.imag) > 0
        and long_side(size) < LONGEST_PAPER_PT
        and setup.plot_paper_units != PIXELS
    ):
        span = size / scale
        corners = [_window_middle(setup) - span / 2] if setup.plot_type == PLOT_WINDOW else []
        corners += [_paper_corner(setup) / scale, 0j, (low + high - span) / 2]
        papers = [Paper(corner, corner + span, scale) for corner in corners]
        best = max(papers, key=lambda paper: paper.share_of(drawn))
        if best.share_of(drawn) >= SHARE_ON_PAPER and not _is_speck(drawn, best):
            return best
    return _full_size(low, high)


def _is_speck(drawn: Scene, paper: Paper) -> bool:
    """A sheet drawn in inches fits on paper that is set up in millimetres, but not legibly."""
    low, high = drawn.extent or (paper.low, paper.high)
    tallest = max((abs(run.up) for run in drawn.runs), default=0.0) * paper.points_per_unit
    return (
        long_side(high - low) < SPECK_SHARE * long_side(paper.high - paper.low) and tallest < SPECK_CAPITAL_PT
    )


def _window_middle(setup: Entity) -> complex:
    return (
        complex(setup.plot_window_x1 + setup.plot_window_x2, setup.plot_window_y1 + setup.plot_window_y2) / 2
    )


def _paper_corner(setup: Entity) -> complex:
    """The paper's lower left corner, in points from the layout's origin."""
    margins = (setup.left_margin, setup.bottom_margin, setup.right_margin, setup.top_margin)
    turns = setup.plot_rotation % 4
    margin = complex(margins[-turns], margins[(1 - turns) % 4])
    offset = (setup.plot_origin_x_offset, setup.plot_origin_y_offset)
    return -(margin + complex(offset[turns % 2], offset[1 - turns % 2])) * POINTS_PER_MM


def _full_size(low: complex, high: complex) -> Paper:
    """Paper space is drawn full size, and only one of inches and millimetres makes a sheet of it."""
    for unit in (POINTS_PER_INCH, POINTS_PER_MM):
        if is_sheet_sized((high - low) * unit):
            size = standard_sheet((high - low) * unit) or (high - low) * unit * (1 + MARGIN_SHARE)
            return Paper((low + high - size / unit) / 2, (low + high + size / unit) / 2, unit)
    return fitted(low, high)
