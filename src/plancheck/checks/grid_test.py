"""Judges a coverage test by a checklist's counting and adjacency rules."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pydantic import Field

from plancheck.checks.registry import Options
from plancheck.model.grid_log import Area, Grid, GridLog
from plancheck.model.phrasing import counted, figure, listed
from plancheck.model.problems import UnreadableFile

Result = Literal["pass", "retest", "fail"]
BEST_TO_WORST: tuple[Result, ...] = ("pass", "retest", "fail")
# A floor seldom divides evenly. Any more areas than this are a finer grid with some missing.
LARGEST_FIRST_GRID = 1.25
EDGES = ((1, 0), (-1, 0), (0, 1), (0, -1))
CORNERS = ((1, 1), (1, -1), (-1, 1), (-1, -1))


class Allowance(Options):
    areas: int = Field(ge=1)
    """The number of test areas on a floor."""
    most_failed: int | None = Field(default=None, ge=0)
    """How many may fail on one floor."""
    most_adjacent: int | None = Field(default=None, ge=0)
    """How many failed areas may share an edge with another failed area."""
    most_apart: int | None = Field(default=None, ge=0)
    """How many failed areas may stand alone."""
    most_in_building: int | None = Field(default=None, ge=0)
    """How many may fail on all the floors that were tested on this grid."""


class GridRules(Options):
    citation: str = Field(min_length=1)
    """The clause that describes the test."""
    least_dbm: float | None = Field(default=None, lt=0)
    """An area with a weaker signal fails."""
    least_daq: float | None = Field(default=None, ge=1, le=5)
    """An area with poorer audio fails."""
    critical_areas: bool = False
    """Whether one failed critical area fails the test."""
    first: Allowance
    """What passes on the first grid."""
    finer: Allowance | None = None
    """What passes on the finer grid of a retest."""
    finer_when_failed: int | None = Field(default=None, ge=1)
    """The number of failed areas that allows the finer grid. Without it, any failure does."""

    @property
    def sizes(self) -> list[int]:
        return [allowance.areas for allowance in (self.first, self.finer) if allowance]


@dataclass(frozen=True)
class JudgedGrid:
    grid: Grid
    finer: bool
    # Why each failed area failed, by its name.
    failed: dict[str, str]
    result: Result = "pass"
    reason: str = ""
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class JudgedFloor:
    """A floor's rounds of testing, of which the last decides."""

    name: str
    rounds: tuple[JudgedGrid, ...]

    @property
    def result(self) -> Result:
        return self.rounds[-1].result


@dataclass(frozen=True)
class GridOutcome:
    log: GridLog
    rules: GridRules
    floors: tuple[JudgedFloor, ...]
    notes: tuple[str, ...]

    @property
    def result(self) -> Result:
        return max((floor.result for floor in self.floors), key=BEST_TO_WORST.index)


def judge_grids(log: GridLog, rules: GridRules) -> GridOutcome:
    marked = [_marked(grid, rules, log.file) for grid in log.grids]
    floors: dict[str, list[JudgedGrid]] = {}
    for grid in sorted(marked, key=lambda grid: grid.finer):
        floors.setdefault(grid.grid.floor, []).append(grid)
    deciding = [rounds[-1] for rounds in floors.values()]
    judged = []
    for name in dict.fromkeys(grid.floor for grid in log.grids):
        rounds: list[JudgedGrid] = []
        for grid in floors[name]:
            peers = [other for other in deciding if other.finer == grid.finer and other.grid.floor != name]
            in_building = len(grid.failed) + sum(len(other.failed) for other in peers)
            rounds.append(_after(rounds, _judged(grid, rules, in_building, log.file)))
        judged.append(JudgedFloor(name, tuple(rounds)))
    return GridOutcome(log, rules, tuple(judged), tuple(_unjudged(log, rules)))


def _marked(grid: Grid, rules: GridRules, file: str) -> JudgedGrid:
    count = len(grid.areas)
    finer = rules.finer is not None and count >= rules.finer.areas
    if not finer and not rules.first.areas <= count <= rules.first.areas * LARGEST_FIRST_GRID:
        sizes = listed(map(str, rules.sizes), "or")
        cause = f"has {counted(count, 'area')} on {grid.floor}, where the test takes {sizes}"
        raise UnreadableFile(file, f"{cause}; the last is in {grid.areas[-1].place}")
    faults = {area.name: _fault(area, rules, file) for area in grid.areas}
    return JudgedGrid(grid, finer, {name: fault for name, fault in faults.items() if fault})


def _fault(area: Area, rules: GridRules, file: str) -> str:
    measures = (
        ("DAQ {}", area.daq, rules.least_daq),
        ("downlink {} dBm", area.downlink_dbm, rules.least_dbm),
        ("uplink {} dBm", area.uplink_dbm, rules.least_dbm),
    )
    judged = [
        (form, value, least) for form, value, least in measures if value is not None and least is not None
    ]
    if not judged and area.marked_passed is None:
        wanted = [name for name, least in (("DAQ", rules.least_daq), ("dBm", rules.least_dbm)) if least]
        readings = listed([*wanted, "pass or fail"], "or")
        raise UnreadableFile(file, f"{area.place} has no {readings} for area {area.name}")
    faults = [form.format(figure(value)) for form, value, least in judged if value < least]
    return listed(faults) or ("marked as failed" if area.marked_passed is False else "")


def _judged(marked: JudgedGrid, rules: GridRules, in_building: int, file: str) -> JudgedGrid:
    allowance = rules.finer if marked.finer and rules.finer else rules.first
    grid = marked.grid
    failed = [area for area in grid.areas if area.name in marked.failed]
    result, reason = _verdict(marked, rules, _touching(failed, EDGES), in_building)
    notes = []
    if not grid.positioned:
        extremes = {_verdict(marked, rules, each, in_building)[0] for each in ([], failed[:2], failed)}
        if len(failed) > 1 and len(extremes) > 1:
            cause = f"does not show whether areas {_names(failed)} on {grid.floor} are adjacent"
            raise UnreadableFile(file, f"{cause}; name areas by letter and number, such as B3")
        result, reason = _verdict(marked, rules, [], in_building)
    elif (other := _verdict(marked, rules, _touching(failed, EDGES + CORNERS), in_building)[0]) != result:
        notes.append(
            f"Areas {_names(_touching(failed, CORNERS))} meet only at a corner, which is not counted as "
            f"adjacent. If it were, the result would be “{other}”."
        )
    if len(grid.areas) != allowance.areas:
        notes.append(
            f"The grid has {len(grid.areas)} areas, and is held to the limits for {allowance.areas}."
        )
    return replace(marked, result=result, reason=reason, notes=tuple(notes))


def _verdict(
    marked: JudgedGrid, rules: GridRules, adjacent: list[Area], in_building: int
) -> tuple[Result, str]:
    areas = marked.grid.areas
    failed = [area for area in areas if area.name in marked.failed]
    if not failed:
        return "pass", f"All {len(areas)} areas pass."
    tally = (
        f"{len(failed)} of {len(areas)} areas {'fails' if len(failed) == 1 else 'fail'} ({_names(failed)})"
    )
    if rules.critical_areas and (critical := [area for area in failed if area.critical]):
        return "fail", f"{tally}. No critical area may fail, and there is one in {_names(critical)}."
    allowance = rules.finer if marked.finer and rules.finer else rules.first
    excess = _excess(allowance, len(failed), adjacent, in_building)
    if not excess:
        return "pass", f"{tally}, which is allowed."
    if rules.finer and not marked.finer and rules.finer_when_failed in (None, len(failed)):
        return "retest", f"{tally}. {excess} The floor may be tested again with {rules.finer.areas} areas."
    return "fail", f"{tally}. {excess}"


def _excess(allowed: Allowance, failed: int, adjacent: list[Area], in_building: int) -> str:
    """The limit that was passed, as a sentence; empty when none was."""
    apart = failed - len(adjacent)
    if allowed.most_failed is not None and failed > allowed.most_failed:
        return f"At most {allowed.most_failed} may fail."
    if allowed.most_adjacent is not None and len(adjacent) > allowed.most_adjacent:
        limit = f"at most {allowed.most_adjacent}" if allowed.most_adjacent else "no failed areas"
        return f"{_names(adjacent)} are adjacent, and {limit} may be."
    if allowed.most_apart is not None and apart > allowed.most_apart:
        return f"{apart} of them stand apart, and at most {allowed.most_apart} may."
    if allowed.most_in_building is not None and in_building > allowed.most_in_building:
        return f"{in_building} fail in the whole building, and at most {allowed.most_in_building} may."
    return ""


def _after(earlier: list[JudgedGrid], grid: JudgedGrid) -> JudgedGrid:
    """A finer grid cannot make good a first grid that allowed no retest."""
    if (
        grid.finer
        and grid.result == "pass"
        and earlier
        and earlier[-1].result == "fail"
        and not earlier[-1].finer
    ):
        reason = f"{grid.reason} But the first grid failed outright, which allows no finer grid."
        return replace(grid, result="fail", reason=reason)
    return grid


def _touching(failed: list[Area], steps: Sequence[tuple[int, int]]) -> list[Area]:
    places = {(area.across, area.down) for area in failed}
    return [
        area
        for area in failed
        if any((area.across + over, area.down + down) in places for over, down in steps)
    ]


def _names(areas: list[Area]) -> str:
    return listed(area.name for area in areas)


def _unjudged(log: GridLog, rules: GridRules) -> list[str]:
    """What the rules ask for and the log does not record."""
    areas = [area for grid in log.grids for area in grid.areas]
    notes = []
    if rules.least_daq and all(area.daq is None for area in areas):
        notes.append(
            f"The log has no DAQ scores. Confirm that passing areas reach DAQ {figure(rules.least_daq)}."
        )
    if rules.least_dbm and all(area.downlink_dbm is None and area.uplink_dbm is None for area in areas):
        notes.append(
            f"The log has no signal levels. Confirm that passing areas reach {figure(rules.least_dbm)} dBm."
        )
    if rules.critical_areas and not log.marks_critical_areas:
        notes.append("The log does not mark critical areas. Confirm that no failed area holds one.")
    return notes
