"""The grid maps by which a building's coverage will be tested."""

import math
import statistics
from collections.abc import Sequence
from itertools import pairwise

from pydantic import Field

from plancheck.checks.drawn import cite_sheets, floor_levels, levels_named, levels_of, whole_plans
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, inapplicable, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import counted, figure, listed, places, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.grid_maps import GridMap, grid_maps
from plancheck.radio.language import Wording, about

MEASURING_ERROR = 0.015
# A grid's last row and column may be cut short by the building, so a few cells may be small.
REMNANT_SHARE = 0.45

_ALTERNATE = ("alternate", "alternating", "every other", "every second")
_SIMILAR = ("similar", "typical", "identical", "same layout", "alike")
_CRITICAL = ("critical (area|coverage area|cell|zone|space|room)", "crit area")


class GridMaps(Options):
    may_alternate: bool = False
    """Whether similar floors may alternate, where the plans say so and the lowest and highest have a grid."""


@check("grid-map")
def grid_map(submittal: Submittal, options: GridMaps) -> Verdict:
    """There is a test grid for every floor that the plans show."""
    maps = grid_maps(submittal)
    if not maps:
        return _no_grid()
    evidence = [each.evidence for each in maps]
    levels = floor_levels(submittal)
    gridded = {level for each in maps for level in levels_of(each.view, submittal)}
    lacking = [level for level in levels if level not in gridded]
    if not lacking or (len(levels) == 1 and not gridded):
        return met(f"There is a test grid for every floor shown, on {places(evidence)}.", evidence)
    notes = _alternation_notes(submittal) if options.may_alternate else []
    if notes:
        ends = [level for level in (levels[0], levels[-1]) if level in lacking]
        runs = [level for pair in pairwise(levels) if set(pair) <= set(lacking) for level in pair]
        if not ends and not runs:
            found = f"Grids are on {places(evidence)}. They skip {levels_named(lacking)}, "
            return met(
                f"{found}and {places(notes[:1])} says that similar floors alternate.", [*notes, *evidence]
            )
        lacking = [level for level in lacking if level in (*ends, *runs)]
    if any(not each.view.levels for each in maps):
        return undecided(
            f"The grids on {places(evidence)} do not all say which floor they are for.", evidence
        )
    plans = [
        each
        for each in whole_plans(submittal, "floor-plan")
        if set(levels_of(each[1], submittal)) & set(lacking)
    ]
    found = f"There is no test grid for {levels_named(lacking)}, shown on {places(cite_sheets(plans))}."
    return missing(found, [*cite_sheets(plans), *notes])


class GridCells(Options):
    least: int = Field(gt=0)
    """The fewest cells on a floor or in a sector."""
    smallest_side_ft: float = Field(gt=0)
    """A floor too small for that many cells of this side may have fewer."""


@check("grid-cells")
def grid_cells(submittal: Submittal, options: GridCells) -> Verdict:
    """Each floor or sector has enough cells, as counted on the drawing."""
    maps = grid_maps(submittal)
    if not maps:
        return _no_grid()
    few = [each for each in maps if each.count and _cells_on_floor(each, maps) < options.least * each.sectors]
    if short := [
        each for each in few if each.cells and _room_for(each, options) >= options.least * each.sectors
    ]:
        told = listed(f"the grid on {places([each.evidence])} has {_count_of(each)}" for each in short)
        return broken(sentence(f"{told}, though there is room for {options.least}"), _evidence(short))
    if unread := [each for each in maps if not each.count or (each in few and not each.cells)]:
        return undecided(
            f"The cells on {places(_evidence(unread))} could not be counted and measured.", _evidence(unread)
        )
    counts = listed((str(count) for count in sorted(each.count or 0 for each in maps)), "or")
    excuse = f" Where there are fewer than {options.least}, the floor is too small for more." * bool(few)
    return met(f"Each grid on {places(_evidence(maps))} has {counts} cells.{excuse}", _evidence(maps))


class GridDimensions(Options):
    least_ft: float = Field(gt=0)
    """The shortest side that a cell may have."""
    most_ft: float = Field(gt=0)
    """The longest."""


@check("grid-dimensions")
def grid_dimensions(submittal: Submittal, options: GridDimensions) -> Verdict:
    """Cells' sides, measured at the drawing's scale, lie between two lengths.

    Cells that the building's edge cuts short are allowed.
    """
    maps = grid_maps(submittal)
    if not maps:
        return _no_grid()
    allowed = f"{figure(options.least_ft)} to {figure(options.most_ft)} ft"
    if wrong := [(each, cell) for each in maps if (cell := _wrong_cell(each, options))]:
        told = listed(
            f"cells on {places([each.evidence])} measure {_size_name(cell)}" for each, cell in wrong
        )
        return broken(sentence(f"{told}; each side must be {allowed}"), [each.evidence for each, _ in wrong])
    if unread := [each for each in maps if not each.cells]:
        return undecided(
            f"The cells on {places(_evidence(unread))} could not be measured.", _evidence(unread)
        )
    sizes = listed((_size_name(_usual_cell(each.cells)) for each in maps), "or", most=4)
    return met(f"Cells on {places(_evidence(maps))} measure {sizes}, within {allowed}.", _evidence(maps))


class GridSectors(Options):
    largest_sqft: float = Field(gt=0)
    """The largest floor or sector that one grid may cover."""
    required: bool = True
    """False where sectors are only recommended, so that an undivided floor goes to the reviewer."""


@check("grid-sectors")
def grid_sectors(submittal: Submittal, options: GridSectors) -> Verdict:
    """A floor over a given area is divided into sectors no larger than that."""
    maps = grid_maps(submittal)
    if not maps:
        return _no_grid()
    largest = f"{figure(options.largest_sqft, 0)} sq ft"
    limit = options.largest_sqft * (1 + MEASURING_ERROR)
    if over := [each for each in maps if each.area / each.sectors > limit]:
        areas = (
            f"{figure(round(each.area / each.sectors, -2), 0)} sq ft on {places([each.evidence])}"
            for each in over
        )
        found = f"One grid covers about {listed(areas)}, with no division into sectors of {largest} or less."
        return broken(found, _evidence(over)) if options.required else undecided(found, _evidence(over))
    if unread := [each for each in maps if not each.cells]:
        return undecided(
            f"The area of the grid on {places(_evidence(unread))} could not be measured.", _evidence(unread)
        )
    if divided := [each for each in maps if sum(other.area for other in _same_floor(each, maps)) > limit]:
        return met(
            f"The floor on {places(_evidence(divided))} is in sectors of {largest} or less.",
            _evidence(divided),
        )
    biggest = figure(round(max(each.area for each in maps), -2), 0)
    return inapplicable(f"The largest grid covers about {biggest} sq ft, under {largest}.", _evidence(maps))


@check("critical-areas")
def critical_areas(submittal: Submittal, options: Options) -> Verdict:
    """Each grid map identifies its critical areas, by labels, a legend or a table on its own sheet."""
    maps = grid_maps(submittal)
    if not maps:
        return _no_grid()
    marked = [_critical_labels(each) for each in maps]
    if bare := [each.sheet.cite() for each, labels in zip(maps, marked, strict=True) if not labels]:
        return silent(f"No critical areas are identified on the grid map on {places(bare)}.", bare)
    evidence = [labels[0] for labels in marked]
    return met(f"Critical areas are identified on {places(evidence)}.", evidence)


def _no_grid() -> Verdict:
    return silent("No test grid map was found in the plans.", cause="no-grid-map")


def _evidence(maps: Sequence[GridMap]) -> list[Evidence]:
    return [each.evidence for each in maps]


def _alternation_notes(submittal: Submittal) -> list[Evidence]:
    return [
        clause.evidence
        for clause in about(submittal, *_ALTERNATE)
        if clause.affirmed(*_ALTERNATE)
        and clause.concerns("floor", "level")
        and clause.concerns("grid", "test", *_SIMILAR)
    ]


def _same_floor(grid: GridMap, maps: Sequence[GridMap]) -> list[GridMap]:
    """The grid with the others that show parts of its floor."""
    parts = [other for other in maps if other.view.part and other.view.levels == grid.view.levels]
    return parts if grid.view.part else [grid]


def _cells_on_floor(grid: GridMap, maps: Sequence[GridMap]) -> int:
    """A sector is a grid of its own, but a floor that is only drawn in parts has one grid."""
    together = [grid] if "SECTOR" in grid.view.part else _same_floor(grid, maps)
    return sum(each.count or 0 for each in together)


def _count_of(grid: GridMap) -> str:
    return counted(grid.count or 0, "cell") + f" in {grid.sectors} sectors" * (grid.sectors > 1)


def _room_for(grid: GridMap, options: GridCells) -> int:
    side = options.smallest_side_ft * (1 - MEASURING_ERROR / 3)
    return (
        math.prod(int(length / side) for length in grid.extent) if grid.extent else int(grid.area / side**2)
    )


def _usual_cell(cells: Sequence[tuple[float, float]]) -> tuple[float, float]:
    return statistics.median_high(cell[0] for cell in cells), statistics.median_high(
        cell[1] for cell in cells
    )


def _wrong_cell(grid: GridMap, options: GridDimensions) -> tuple[float, float] | None:
    large = [cell for cell in grid.cells if max(cell) > options.most_ft * (1 + MEASURING_ERROR)]
    small = [cell for cell in grid.cells if min(cell) < options.least_ft * (1 - MEASURING_ERROR)]
    wrong = large or (small if len(small) > REMNANT_SHARE * len(grid.cells) else [])
    return _usual_cell(wrong) if wrong else None


def _size_name(cell: tuple[float, float]) -> str:
    return " by ".join("{}'-{}\"".format(*divmod(round(feet * 12), 12)) for feet in cell)


def _critical_labels(grid: GridMap) -> list[Evidence]:
    """Labels on the grid, and legends or tables beside it. A general note on critical areas marks none."""
    sheet = grid.sheet
    found = [
        sheet.cite(line.box, line.text, line.confidence)
        for line in sheet.sheet.lines
        if "CRIT" in line.text.upper()
        and len(line.text.split()) <= 6
        and not Wording(line.text).negated("critical")
        and grid.view.box.holds(line.box)
    ]
    for paragraph in sheet.text.paragraphs:
        if "CRIT" in paragraph.text.upper() and (wording := Wording(paragraph.text)).affirmed(*_CRITICAL):
            keyed = wording.has(
                "shaded", "hatched", "outlined", "marked", "denote", "indicate", "shown", "cell"
            )
            if (keyed and not wording.has("will", "to be", "by others")) or len(paragraph.text.split()) <= 5:
                found.append(sheet.cite(paragraph.box, paragraph.text, paragraph.confidence))
    for table in sheet.text.tables:
        cells = (cell.text for row in table.rows for cell in row)
        if table.rows and "CRITICAL" in " ".join([table.title, *table.header, *cells]).upper():
            found.append(sheet.cite(table.box, table.title))
    return found
