"""Reads a coverage test log, one row for each area, into complete grids."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path

from plancheck.model.grid_log import Grid, GridLog
from plancheck.model.problems import UnreadableFile
from plancheck.reading.grid_log.cells import letters_of
from plancheck.reading.grid_log.rows import Entry, LogReader
from plancheck.reading.spreadsheet import read_tables

__all__ = ["read_grid_log"]

# Letters that grids often skip, because they look like figures.
SKIPPED_LETTERS = {ord(letter) - ord("A") for letter in "IO"}
# Numbered areas are shown in rows of this many.
NUMBERED_ROW = 5
_RETEST = re.compile(r"\W*\b(re-?test\w*|\d+[ -](area|cell|grid)s?( grid)?)\b\W*", re.IGNORECASE)


def read_grid_log(path: Path, sizes: Collection[int]) -> GridLog:
    """`sizes` are the numbers of areas that a grid may have. A missing or repeated area is an error."""
    tables = read_tables(path)
    reader = LogReader(path.name)
    tests: dict[tuple[str, str], list[Entry]] = {}
    for table in tables:
        for entry in reader.entries(table, names_floor=len(tables) > 1):
            tests.setdefault((entry.floor.casefold(), entry.round.casefold()), []).append(entry)
    if not tests:
        raise UnreadableFile(
            path.name,
            "holds no grid test. It needs a row of headings such as Floor, Grid cell, DAQ and dBm, "
            "and under it a row for each area",
        )
    names: dict[str, str] = {}
    grids: list[Grid] = []
    for entries in tests.values():
        name = _RETEST.sub(" ", entries[0].floor).strip() or (grids[-1].floor if grids else entries[0].floor)
        floor = names.setdefault(name.casefold(), name)
        grids += [_grid(floor, each, sizes, path.name) for each in _rounds(entries, sizes)]
    return GridLog(path.name, tuple(grids), tuple(reader.details.items()), reader.marks_critical_areas)


def _rounds(entries: list[Entry], sizes: Collection[int]) -> Iterator[list[Entry]]:
    """A retest may follow the first grid under the same floor's name."""
    first = min(sizes)
    if len(sizes) > 1 and len(entries) == first + max(sizes) and _first_repeat(entries):
        yield entries[:first]
        yield entries[first:]
    else:
        yield entries


def _first_repeat(entries: list[Entry]) -> tuple[Entry, Entry] | None:
    seen: dict[tuple[int | None, int], Entry] = {}
    for entry in entries:
        earlier = seen.setdefault((entry.spot.across, entry.spot.down), entry)
        if earlier is not entry:
            return earlier, entry
    return None


def _grid(floor: str, entries: list[Entry], sizes: Collection[int], file: str) -> Grid:
    if repeat := _first_repeat(entries):
        earlier, again = (entry.area for entry in repeat)
        raise UnreadableFile(
            file, f"{again.place} repeats area {again.name} of {floor}, from {earlier.place}"
        )
    positioned = entries[0].spot.across is not None
    for entry in entries:
        if (entry.spot.across is not None) != positioned:
            cause = (
                f"{entry.area.place} names an area {entry.area.name}, unlike {entries[0].area.name} above it"
            )
            raise UnreadableFile(file, cause)
    places = {(entry.spot.across or 0, entry.spot.down): entry for entry in entries}
    columns, rows = (_axis({place[axis] for place in places}, axis == 0) for axis in (0, 1))
    if len(entries) not in sizes or not _is_solid(places, columns, rows):
        _check_complete(floor, places, columns, rows, file)
    areas = []
    for (column, row), entry in places.items():
        across, down = columns.index(column), rows.index(row)
        if not positioned:
            down, across = divmod(down, NUMBERED_ROW)
        areas.append(replace(entry.area, across=across, down=down))
    return Grid(floor, tuple(areas), positioned)


def _axis(used: set[int], lettered: bool) -> list[int]:
    span = range(min(used), max(used) + 1)
    return [step for step in span if step in used or not (lettered and step in SKIPPED_LETTERS)]


def _is_solid(places: Collection[tuple[int, int]], columns: list[int], rows: list[int]) -> bool:
    """Whether no row or column has a gap. The grid of an L-shaped floor is solid, but not a rectangle."""
    lines = [[(column, row) in places for row in rows] for column in columns]
    lines += [[(column, row) in places for column in columns] for row in rows]
    return all(re.fullmatch(b"\0*\1+\0*", bytes(line)) for line in lines)


def _check_complete(
    floor: str, places: dict[tuple[int, int], Entry], columns: list[int], rows: list[int], file: str
) -> None:
    near = places[min(places)]
    for column, row in product(columns, rows):
        if (column, row) in places:
            near = places[column, row]
            continue
        if near.spot.across is None:
            name = str(row)
        elif re.fullmatch(r"R\d+C\d+", near.spot.name):
            name = f"R{row}C{column + 1}"
        else:
            name = f"{letters_of(column)}{row}"
        cause = (
            f"has no row for area {name} of {floor}; it belongs beside {near.area.name} in {near.area.place}"
        )
        raise UnreadableFile(file, cause)
