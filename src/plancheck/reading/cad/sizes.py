"""The paper sizes and scales that offices use."""

from plancheck.model.geometry import POINTS_PER_INCH

# Long and short sides in inches: ANSI and architectural, then ISO A4 to A0.
IMPERIAL_SHEETS = ((11, 8.5), (17, 11), (18, 12), (22, 17), (24, 18), (34, 22), (36, 24), (42, 30))
IMPERIAL_SHEETS_LARGE = ((44, 34), (48, 36))
METRIC_SHEETS = ((11.693, 8.268), (16.535, 11.693), (23.386, 16.535), (33.110, 23.386), (46.811, 33.110))
IMPERIAL_RATIOS = (1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 120, 128, 192, 240, 360, 384, 480, 600, 720, 1200)
METRIC_RATIOS = (1, 2, 5, 10, 20, 25, 50, 75, 100, 125, 150, 200, 250, 500, 1000, 1250, 2000, 2500)
# A border stands at most this far in from the paper's edges, both sides together, in inches.
WIDEST_MARGINS = 2.6
MARGIN_SHARE = 1 / 7
RATIO_TOLERANCE = 0.002
SIZE_TOLERANCE = 0.03


def standard_sheet(border_pt: complex, metric: bool | None = None) -> complex | None:
    """The smallest standard sheet, in points, that a border of this size would be drawn for."""
    short, long = sorted((border_pt.real / POINTS_PER_INCH, border_pt.imag / POINTS_PER_INCH))
    sheets = [*(() if metric else IMPERIAL_SHEETS + IMPERIAL_SHEETS_LARGE)]
    sheets += METRIC_SHEETS if metric is not False else ()
    for sheet_long, sheet_short in sorted(sheets):
        spares = (sheet_long - long, sheet_short - short)
        if all(
            -SIZE_TOLERANCE <= spare <= min(WIDEST_MARGINS, sheet_short * MARGIN_SHARE) for spare in spares
        ):
            upright = border_pt.imag > border_pt.real
            size = complex(sheet_short, sheet_long) if upright else complex(sheet_long, sheet_short)
            return size * POINTS_PER_INCH
    return None


def is_standard_ratio(ratio: float) -> bool:
    return any(abs(ratio / usual - 1) < RATIO_TOLERANCE for usual in IMPERIAL_RATIOS + METRIC_RATIOS)
