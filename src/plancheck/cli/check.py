"""`plancheck check` and `plancheck demo`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from plancheck.cli.options import AsJson, Jurisdiction, NoCache, Paths
from plancheck.cli.terminal import heading, item, print_json, progress_bar, warn
from plancheck.model.phrasing import counted, listed, places, quoted
from plancheck.model.problems import PlancheckError
from plancheck.model.shipped import SAMPLE_JURISDICTION, shipped

if TYPE_CHECKING:
    from plancheck.api import Report

DEFAULT_FOLDER = Path("plancheck-review")
DEMO_FOLDER = Path("plancheck-demo")


def check(
    paths: Paths,
    jurisdiction: Jurisdiction = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help=f"Where to write the files.  [default: {DEFAULT_FOLDER}]"),
    ] = None,
    as_json: AsJson = False,
    previous: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="For a resubmittal: the --out folder of the cycle before."),
    ] = None,
    self_check: Annotated[
        bool,
        typer.Option("--self-check", help="Write a contractor's to-do list, not a jurisdiction's letter."),
    ] = False,
    agency: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A settings file with letterhead and reviewer block.")
    ] = None,
    permit: Annotated[str, typer.Option(metavar="NUMBER", help="The permit number for the letter.")] = "",
    no_cache: NoCache = False,
) -> None:
    """Check a submittal and write its correction letter.

    \b
    Examples:
      plancheck check plans.pdf -j southern-nevada
      plancheck check submittal.zip -j corona --self-check --out my-check
      plancheck check revised -j boston --previous cycle-1 --out cycle-2
    """
    from plancheck import api

    if jurisdiction is None:
        _ask_for_jurisdiction(paths, no_cache)
    if out is None and not as_json:
        out = _unused(DEFAULT_FOLDER)
    with progress_bar("Reading") as progress:
        report = api.check(
            paths, jurisdiction, out=out, previous=previous, self_check=self_check, agency=agency,
            permit=permit, cache=not no_cache, progress=progress,
        )  # fmt: skip
    warn([*report.problems, *report.warnings])
    if as_json:
        print_json(report.json)
    else:
        _summarise(report, resubmittal=previous is not None)
    raise typer.Exit(1 if report.corrections else 0)


def demo() -> None:
    """Check the invented sample submittal and write its letter."""
    from plancheck import api
    from plancheck.checks.loading import shipped_names

    sample = shipped("corpus/sample")
    with progress_bar("Reading") as progress:
        report = api.check(sample, SAMPLE_JURISDICTION, out=DEMO_FOLDER, cache=False, progress=progress)
    print("The sample is an invented project, with defects put in on purpose.")
    _summarise(report)
    print(
        f"\nFor your own plans: plancheck check PLANS -j NAME, where NAME is {listed(shipped_names(), 'or')}."
    )


def _unused(folder: Path) -> Path:
    """An earlier review is never overwritten unless --out names it."""
    chosen, number = folder, 1
    while chosen.exists():
        number += 1
        chosen = folder.with_name(f"{folder.name}-{number}")
    return chosen


def _ask_for_jurisdiction(paths: list[Path], no_cache: bool) -> NoReturn:
    from plancheck.checks.jurisdictions import named_jurisdiction
    from plancheck.checks.loading import shipped_names
    from plancheck.pipeline import Settings, open_submittal

    with (
        progress_bar("Reading") as progress,
        open_submittal(paths, Settings(cache=not no_cache), progress) as read,
    ):
        named = named_jurisdiction(read)
    if not named:
        choices = listed(shipped_names(), "or")
        raise PlancheckError(f"The plans name no jurisdiction that plancheck knows. Add -j with {choices}.")
    checklist, (first, *_) = named
    raise PlancheckError(
        f"The plans name {checklist.name} ({quoted(first.text, 60)} on {places([first])}). "
        f"To check against it, add: -j {checklist.id}"
    )


def _summarise(report: "Report", resubmittal: bool = False) -> None:
    by_status = {
        status: [finding for finding in report.findings if finding["status"] == status]
        for status in ("fail", "review", "pass", "na")
    }
    failed, open_items = by_status["fail"], by_status["review"]
    heading(counted(len(failed), "correction") if failed else "No corrections", "red" if failed else "green")
    for finding in failed:
        item(f"{finding['title']}: {finding['found']}", "-")
    if open_items:
        heading(f"{len(open_items)} for a person to decide", "yellow")
        item("; ".join(finding["title"] for finding in open_items) + ".")
    heading(f"{len(by_status['pass'])} met, {len(by_status['na'])} not applicable")
    if report.files:
        folder = report.files[0].parent
        if resubmittal:
            _compare_cycles(folder)
        heading(f"Written to {folder.resolve()}")
        item(", ".join(path.name for path in report.files if path.parent == folder))


def _compare_cycles(folder: Path) -> None:
    from plancheck.reports.agency import Agency
    from plancheck.reports.letter import Letter
    from plancheck.reports.record import load_review

    letter = Letter(load_review(folder), Agency())
    heading(letter.progress)
    for comment in letter.earlier:
        item(f"{comment.title}: {comment.state_name}", f"{comment.number}.")
    for label, names in letter.sheet_changes:
        item(f"{label}: {names}")
