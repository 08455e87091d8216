"""How CAD colors and line weights print."""

from functools import cache
from pathlib import PureWindowsPath

import numpy as np
from ezdxf.colors import DXF_DEFAULT_COLORS
from numpy.typing import NDArray

BY_BLOCK, BY_LAYER = 0, 256
FOREGROUND = 7
BLACK, WHITE = 0x000000, 0xFFFFFF
# An indexed color is held as its index plus this, until the sheet's plot style table is known.
INDEXED = 0x1000000
GRAYS = (8, 9, *range(250, 256))
COLOR_TABLES = ("", "acad", "acadlt", "default", "none", "dwf virtual pens", "fill patterns")
# Stands for an office's own plot style table, where a drawing does not say what it is printed with.
OFFICE_TABLE = "office.ctb"
DEFAULT_WEIGHT = 25
POINTS_PER_WEIGHT = 72 / 2540


def indexed(index: int) -> int:
    return INDEXED + (index if BY_BLOCK < index < BY_LAYER else FOREGROUND)


@cache
def palette(plot_style: str, fills: bool) -> NDArray[np.int32]:
    """What each indexed color prints as.

    The table itself is never sent with a drawing. An office's own table nearly always prints the
    screen colors black and keeps the grays for backgrounds, so that is what is assumed. What it does
    with fills varies, and they keep their color so that no label is taken for black on black.
    """
    name = PureWindowsPath(plot_style).stem.lower()
    colors = np.array(DXF_DEFAULT_COLORS, np.int32) & WHITE
    colors[FOREGROUND] = BLACK
    if "mono" in name:
        colors[: GRAYS[-1]] = BLACK
    elif not fills and name not in COLOR_TABLES and "colo" not in name:
        colors[~np.isin(np.arange(len(colors)), GRAYS)] = BLACK
    return colors


def printed(colors: NDArray[np.float64], plot_style: str, fills: bool = False) -> NDArray[np.int32]:
    codes = colors.astype(np.int32)
    by_index = codes >= INDEXED
    codes[by_index] = palette(plot_style, fills)[codes[by_index] - INDEXED]
    return codes
