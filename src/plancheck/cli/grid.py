"""`plancheck grid`."""

from pathlib import Path
from typing import Annotated

import typer

from plancheck.cli.options import AsJson, Jurisdiction
from plancheck.cli.terminal import heading, item, print_json
from plancheck.model.phrasing import listed
from plancheck.model.problems import PlancheckError

DEFAULT_FOLDER = Path("plancheck-grid")
REPORT_NAME = "grid-report.html"
COLORS = {"pass": "green", "retest": "yellow", "fail": "red"}


def grid(
    log: Annotated[Path, typer.Argument(metavar="LOG", help="A CSV or XLSX log with a row for each area.")],
    jurisdiction: Jurisdiction = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help=f"Where to write the report.  [default: {DEFAULT_FOLDER}]"),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Judge a coverage test log and draw each floor's grid.

    \b
    Examples:
      plancheck grid test-log.xlsx -j corona
      plancheck grid test-log.csv -j boston --out acceptance

    The exit code is 0 for a pass, and 1 for a retest or a failure.
    """
    from plancheck.checks.grid_test import judge_grids
    from plancheck.checks.loading import load_checklist, shipped_names
    from plancheck.reading.grid_log import read_grid_log
    from plancheck.reports.files import replacing
    from plancheck.reports.grid_report import RESULT_WORDS, grid_html, grid_json

    if jurisdiction is None:
        choices = (name for name in shipped_names() if load_checklist(name).grid_test)
        raise PlancheckError(f"Say whose rules apply: add -j with {listed(choices, 'or')}.")
    checklist = load_checklist(jurisdiction)
    rules = checklist.grid_test
    if rules is None:
        raise PlancheckError(
            f"The checklist {checklist.id} has no grid_test section, so it cannot judge a log."
        )
    outcome = judge_grids(read_grid_log(log, rules.sizes), rules)
    report = (out or DEFAULT_FOLDER) / REPORT_NAME
    if out or not as_json:
        with replacing(report) as draft:
            draft.write_text(grid_html(outcome, checklist), encoding="utf-8")
    if as_json:
        print_json(grid_json(outcome, checklist))
    else:
        heading(
            f"{RESULT_WORDS[outcome.result]} ({checklist.name}, {rules.citation})", COLORS[outcome.result]
        )
        for floor in outcome.floors:
            last = floor.rounds[-1]
            item(" ".join([f"{floor.name}: {last.result}.", last.reason, *last.notes]), "-")
        for note in outcome.notes:
            item(note)
        heading(f"Written to {report.resolve()}")
    raise typer.Exit(0 if outcome.result == "pass" else 1)
