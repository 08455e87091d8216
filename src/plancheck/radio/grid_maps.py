"""The test grids that the plans lay over each floor."""

import re
from dataclasses import dataclass

from plancheck.layout.drawing.background import points_per_foot
from plancheck.layout.drawing.cells import find_cells
from plancheck.layout.drawing.placing import Lettering
from plancheck.layout.drawing.scales import folded
from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.submittal import ReadSheet, Submittal, fact

_SECTOR = re.compile(r"\bSECTOR[ -]?([A-Z]|\d{1,2})\b")
_GRID_NOTE = re.compile(r"TEST GRID|GRID CELL|GRID (?:TEST|OVERLAY)|TEST (?:CELL|AREA)S")
_STATED_COUNT = re.compile(r"(?<![\d'\"-])(\d{1,3})\)? (?:EQUAL |TEST |GRID ){0,3}(?:CELLS|AREAS|GRIDS)\b")
_FEET = r"(\d{1,3}(?:\.\d)?) ?(?:'|FT\.?|FEET)(?: ?-? ?(\d{1,2}) ?(?:\"|IN\b))?"
_STATED_SIZE = re.compile(rf"{_FEET} ?(?:X|×|BY) ?{_FEET}")


@dataclass(frozen=True)
class GridMap:
    sheet: ReadSheet
    view: View
    # None where the grid could not be made out.
    count: int | None
    # Each cell's width and depth in feet; empty where the grid has no scale.
    cells: tuple[tuple[float, float], ...]
    # The floor's width and depth in feet, where the cells fill a rectangle.
    extent: tuple[float, float] | None
    # How many sectors the one drawing is divided into.
    sectors: int
    evidence: Evidence

    @property
    def area(self) -> float:
        return sum(width * depth for width, depth in self.cells)


@fact
def grid_maps(submittal: Submittal) -> tuple[GridMap, ...]:
    """Grids that are drawn as views of their own, and those laid over a floor plan that says so."""
    maps = [_read(sheet, view, find_cells(sheet.sheet, view)) for sheet, view in submittal.views("grid-map")]
    gridded = {level for each in maps for level in each.view.levels}
    for sheet, view in submittal.views("floor-plan"):
        speaks_of_grid = any(_GRID_NOTE.search(line.text.upper()) for line in sheet.sheet.lines)
        if speaks_of_grid and not gridded & set(view.levels) and (cells := find_cells(sheet.sheet, view)):
            maps.append(_read(sheet, view, cells))
    return tuple(maps)


def _read(sheet: ReadSheet, view: View, cells: list[Box]) -> GridMap:
    labels = Lettering(sheet.sheet.lines).held_by(view.box.grown(36))
    sectors = max(len({name for line in labels for name in _SECTOR.findall(line.text.upper())}), 1)
    sectors = 1 if view.part else sectors
    if not cells:
        return _as_stated(sheet, view, sectors)
    whole = Box.around(cells)
    evidence = sheet.cite(whole, view.title)
    foot = (
        points_per_foot(view) if sheet.sheet.printed_size_known or view.measured_by == "dimensions" else None
    )
    if not foot:
        return GridMap(
            sheet, view, len(cells), _as_stated(sheet, view, sectors).cells, None, sectors, evidence
        )
    sizes = tuple((cell.width / foot, cell.height / foot) for cell in cells)
    is_rectangle = sum(cell.area for cell in cells) > 0.98 * whole.area
    extent = (whole.width / foot, whole.height / foot) if is_rectangle else None
    return GridMap(sheet, view, len(cells), sizes, extent, sectors, evidence)


def _as_stated(sheet: ReadSheet, view: View, sectors: int) -> GridMap:
    """What the sheet's notes say of a grid that cannot be measured."""
    alone = sum(other.kind == view.kind for other in sheet.drawing.views) == 1
    for paragraph in sheet.text.paragraphs if alone else ():
        words = folded(paragraph.text)
        count, size = _STATED_COUNT.search(words), _STATED_SIZE.search(words)
        if count and size:
            cell = float(size[1]) + int(size[2] or 0) / 12, float(size[3]) + int(size[4] or 0) / 12
            evidence = sheet.cite(paragraph.box, paragraph.text, paragraph.confidence)
            return GridMap(sheet, view, int(count[1]), (cell,) * int(count[1]), None, sectors, evidence)
    return GridMap(sheet, view, None, (), None, sectors, sheet.cite(view.box, view.title))
