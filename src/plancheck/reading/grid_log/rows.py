"""Walks a log's rows: title rows, headings, floor captions and one entry for each test area."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import zip_longest
from typing import NamedTuple, TypeVar

from plancheck.model.grid_log import Area
from plancheck.model.phrasing import quoted
from plancheck.model.problems import UnreadableFile
from plancheck.reading.grid_log import cells
from plancheck.reading.grid_log.columns import READINGS, Columns, Role, find_columns, words_of
from plancheck.reading.spreadsheet import Row, Table

T = TypeVar("T")

FLOOR_WORDS = {"floor", "level", "story", "basement", "roof", "mezzanine", "penthouse", "sector", "retest"}
SUMMARY_WORDS = {"total", "totals", "average", "avg", "mean", "min", "minimum", "max", "maximum", "overall"}
SUMMARY_WORDS |= {"sum", "count", "summary"}
LONGEST_CAPTION = 6
UNNAMED_SHEET = re.compile(r"(sheet|tabelle|feuil|hoja)? ?\d*", re.IGNORECASE)


class Entry(NamedTuple):
    floor: str
    round: str
    spot: cells.Spot
    area: Area


@dataclass
class LogReader:
    file: str
    details: dict[str, str] = field(default_factory=dict)
    marks_critical_areas: bool = False
    _headings: tuple[str, ...] = ()
    _columns: Columns = field(default_factory=dict)
    _filled: set[int] = field(default_factory=set)
    _place: str = ""

    def entries(self, table: Table, names_floor: bool) -> Iterator[Entry]:
        """`names_floor`: the worksheet's name is the floor's, where nothing in it says otherwise."""
        sheet_floor = table.name if names_floor or not UNNAMED_SHEET.fullmatch(table.name) else ""
        carried: dict[Role, str] = {"floor": sheet_floor}
        self._columns, lettered = {}, False
        for index, row in enumerate(table.rows):
            self._place = f"row {row.number}" + (f" of {quoted(table.name)}" if names_floor else "")
            spot = self._spot(row) if self._columns else None
            if spot is None and self._take_headings(table.rows, index):
                continue

            # A key to the DAQ scores under the table has numbers where the areas' names were.
            if spot and (spot.across is not None or not lettered or self._has_readings(row)):
                lettered = lettered or spot.across is not None
                yield self._entry(row, spot, carried)
            elif self._has_readings(row):
                name = quoted(" ".join(self._texts(row, "area")), 30)
                raise self._fault(f"has readings, but {name} is not an area's name, such as B3")
            else:
                self._take_caption(row, carried)

    def _take_headings(self, rows: tuple[Row, ...], index: int) -> bool:
        headings = rows[index].cells
        columns = find_columns(headings)
        if not columns and index and not self._columns:
            # Headings may take two rows, such as "Signal" over "DL" and "UL".
            both = zip_longest(rows[index - 1].cells, headings, fillvalue="")
            headings = tuple(f"{upper} {lower}".strip() for upper, lower in both)
            columns = None if any(map(cells.spot_of, rows[index].cells)) else find_columns(headings)
        if not columns:
            return False
        self._headings, self._columns = headings, columns
        self._filled = set()
        for row in rows[index + 1 :]:
            if self._spot(row):
                self._filled.update(column for column, text in enumerate(row.cells) if text)
            elif find_columns(row.cells):
                break
        self.marks_critical_areas |= not self._filled.isdisjoint(columns.get("critical", ()))
        return True

    def _take_caption(self, row: Row, carried: dict[Role, str]) -> None:
        """A row such as "Level 2", or one of labels and values such as "Building:", "Annex"."""
        texts = [text for text in row.cells if text]
        if len(texts) == 1 and ":" in texts[0]:
            label, _, value = texts[0].partition(":")
            texts = [f"{label}:", value.strip()]
        pairs = [(label.rstrip(": "), value) for label, value in zip(texts[::2], texts[1::2], strict=False)]
        for label, value in pairs:
            if not value or value.endswith(":") or len(words_of(label)) > 3:
                continue
            if {"floor", "level"} & {*words_of(label)} and not {"signal", "noise"} & {*words_of(label)}:
                carried["floor"] = value
            elif not self._columns:
                self.details.setdefault(label, value)
        words = words_of(texts[0])
        if len(texts) == 1 and FLOOR_WORDS & {*words} and len(words) <= LONGEST_CAPTION:
            carried["floor"] = texts[0]

    def _spot(self, row: Row) -> cells.Spot | None:
        if "area" in self._columns:
            return cells.spot_of(row.cell(self._columns["area"][0]))
        return cells.spot_at(row.cell(self._columns["across"][0]), row.cell(self._columns["down"][0]))

    def _texts(self, row: Row, role: Role) -> list[str]:
        return [row.cell(column) for column in self._columns.get(role, ()) if row.cell(column)]

    def _has_readings(self, row: Row) -> bool:
        """Figures that are one area's, and no total or signature line."""
        readings = [text for role in READINGS for text in self._texts(row, role)]
        first = next(text for text in row.cells if text)
        summary = SUMMARY_WORDS & {word for text in row.cells for word in words_of(text)[:2]}
        measured = any(
            re.fullmatch(r"\W?[\d.,]+( ?dBm)?|pass|fail", text, re.IGNORECASE) for text in readings
        )
        return measured and not summary and not first.endswith(":")

    def _entry(self, row: Row, spot: cells.Spot, carried: dict[Role, str]) -> Entry:
        # A floor is often written once, in a cell merged down its rows.
        roles: tuple[Role, ...] = ("floor", "sector", "round")
        for role in roles:
            if texts := self._texts(row, role):
                if role == "floor" and texts[0] != carried["floor"]:
                    carried["sector"] = carried["round"] = ""
                carried[role] = " ".join(texts) if role == "sector" else texts[0]
        self._check_width(row)
        results = self._values(row, "result", cells.passed)
        area = Area(
            spot.name,
            0,
            0,
            self._place,
            min(self._values(row, "daq", cells.daq), default=None),
            min(self._signals(row, "downlink"), default=None),
            min(self._signals(row, "uplink"), default=None),
            all(results) if results else None,
            any(map(cells.critical, self._texts(row, "critical"))),
            " ".join(self._texts(row, "comment")),
        )
        floor = ", ".join(filter(None, (_floor_name(carried["floor"]), carried.get("sector"))))
        return Entry(floor, carried.get("round", ""), spot, area)

    def _check_width(self, row: Row) -> None:
        """-95,5 in a file of commas would be read as -95, which passes."""
        signals = [*self._columns.get("downlink", ()), *self._columns.get("uplink", ())]
        if len(row.cells) > len(self._headings) and any(row.cell(each + 1).isdecimal() for each in signals):
            raise self._fault("has more cells than there are headings; write decimals with a point")

    def _signals(self, row: Row, role: Role) -> list[float]:
        headings = [
            self._headings[column].lower().translate(cells.DASHES) for column in self._columns.get(role, ())
        ]
        unsigned = bool(headings) and all("(-dbm" in each or " -dbm" in each for each in headings)
        return self._values(row, role, partial(cells.dbm, unsigned=unsigned))

    def _values(self, row: Row, role: Role, read: Callable[[str], T]) -> list[T]:
        values = []
        for column in self._columns.get(role, ()):
            text, heading = row.cell(column), quoted(self._headings[column], 40)
            if not text and column in self._filled and role != "result":
                raise self._fault(f"has nothing under {heading}")
            try:
                values += [read(text)] if text else []
            except ValueError as error:
                raise self._fault(f"has {quoted(text, 30)} under {heading}, which {error}") from None
        return values

    def _fault(self, cause: str) -> UnreadableFile:
        return UnreadableFile(self.file, f"{self._place} {cause}")


def _floor_name(text: str) -> str:
    number = re.fullmatch(r"(-?\d{1,3})(?:[.,]0+)?", text)
    return f"Level {int(number[1])}" if number else text or "the floor"
