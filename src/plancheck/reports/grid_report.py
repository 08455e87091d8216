"""A judged grid test, as JSON and as a page that draws each floor."""

from typing import Any, NamedTuple

from plancheck.checks.checklist import Checklist
from plancheck.checks.grid_test import GridOutcome, GridRules, JudgedGrid
from plancheck.model.grid_log import Area
from plancheck.model.phrasing import figure, listed
from plancheck.reports.templating import render

SCHEMA = 1
RESULT_WORDS = {"pass": "Pass", "retest": "Retest on a finer grid", "fail": "Fail"}


class _Cell(NamedTuple):
    area: Area
    fault: str
    readings: list[str]


def grid_json(outcome: GridOutcome, checklist: Checklist) -> dict[str, Any]:
    return {
        "schema": SCHEMA,
        "jurisdiction": checklist.id,
        "citation": outcome.rules.citation,
        "result": outcome.result,
        "floors": [
            {
                "floor": floor.name,
                **_round_json(floor.rounds[-1]),
                "earlier": [_round_json(earlier) for earlier in floor.rounds[:-1]],
            }
            for floor in outcome.floors
        ],
        "notes": list(outcome.notes),
    }


def grid_html(outcome: GridOutcome, checklist: Checklist) -> str:
    floors = [(floor, [(each, _cells(each)) for each in floor.rounds]) for floor in outcome.floors]
    values = {"words": RESULT_WORDS, "limits": _limits(outcome.rules)}
    return render("grid.html", None, outcome=outcome, checklist=checklist, floors=floors, **values)


def _round_json(judged: JudgedGrid) -> dict[str, Any]:
    return {
        "result": judged.result,
        "reason": judged.reason,
        "areas": len(judged.grid.areas),
        "failed": [
            {
                "area": area.name,
                "why": judged.failed[area.name],
                "critical": area.critical,
                "where": area.place,
            }
            for area in judged.grid.areas
            if area.name in judged.failed
        ],
        "notes": list(judged.notes),
    }


def _cells(judged: JudgedGrid) -> list[list[_Cell | None]]:
    """The grid's rows, with None outside a floor that is not a rectangle."""
    cells = {
        (area.across, area.down): _Cell(area, judged.failed.get(area.name, ""), _readings(area))
        for area in judged.grid.areas
    }
    width, height = (max(place[axis] for place in cells) + 1 for axis in (0, 1))
    return [[cells.get((across, down)) for across in range(width)] for down in range(height)]


def _readings(area: Area) -> list[str]:
    both = area.uplink_dbm is not None
    forms = (
        ("DAQ {}", area.daq),
        ("DL {} dBm" if both else "{} dBm", area.downlink_dbm),
        ("UL {} dBm", area.uplink_dbm),
    )
    return [form.format(_signed(value)) for form, value in forms if value is not None]


def _limits(rules: GridRules) -> str:
    limits = (("{} dBm", rules.least_dbm), ("DAQ {}", rules.least_daq))
    return listed((form.format(_signed(least)) for form, least in limits if least is not None), "or")


def _signed(value: float) -> str:
    return figure(value).replace("-", "−")
