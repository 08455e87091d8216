"""A coverage test as its log records it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Area:
    """One test area. `across` and `down` place it in its floor's grid, from 0."""

    name: str
    across: int
    down: int
    # Where the log has it, such as "row 12".
    place: str = ""
    daq: float | None = None
    downlink_dbm: float | None = None
    uplink_dbm: float | None = None
    # The tester's own pass or fail.
    marked_passed: bool | None = None
    critical: bool = False
    comment: str = ""


@dataclass(frozen=True)
class Grid:
    """One round of testing on one floor or sector."""

    floor: str
    areas: tuple[Area, ...]
    # False where the areas are only numbered, so that nothing says which are neighbors.
    positioned: bool = True


@dataclass(frozen=True)
class GridLog:
    file: str
    grids: tuple[Grid, ...]
    # What the title rows say, such as ("Building", "North Annex").
    details: tuple[tuple[str, str], ...] = ()
    marks_critical_areas: bool = False
