"""`plancheck applies`."""

import math
from pathlib import Path
from typing import Annotated, Any

import typer

from plancheck.cli.options import AsJson, Jurisdiction, NoCache
from plancheck.cli.terminal import heading, item, print_json, progress_bar, warn
from plancheck.model.building import QUESTIONS, Building, Known, Trait
from plancheck.model.phrasing import listed, quoted
from plancheck.model.problems import PlancheckError

COLORS = {"required": "red", "not-required": "green", "ask": "yellow", "open": "yellow"}
MAY_ANSWER = {"required": "Required if", "not-required": "Not required if", "ask": "Ask the official if"}


def _ask(trait: Trait, *names: str, most: int | None = None) -> Any:
    question = QUESTIONS[trait]
    if question.yes_or_no:
        return typer.Option(*names, help=question.text, show_default=False)
    return typer.Option(help=question.text, min=0, max=most, metavar="NUMBER")


def applies(
    context: typer.Context,
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="[PATH...]", help="Plans to read the facts from.")
    ] = None,
    jurisdiction: Jurisdiction = None,
    stories: Annotated[int | None, _ask("stories")] = None,
    area: Annotated[float | None, _ask("area")] = None,
    floor_area: Annotated[float | None, _ask("floor_area")] = None,
    levels_below_grade: Annotated[int | None, _ask("levels_below_grade")] = None,
    basement_or_parking_area: Annotated[float | None, _ask("basement_or_parking_area")] = None,
    low_e_percent: Annotated[float | None, _ask("low_e_percent", most=100)] = None,
    existing: Annotated[bool | None, _ask("existing", "--existing/--new")] = None,
    photovoltaics: Annotated[bool | None, _ask("photovoltaics")] = None,
    wood: Annotated[bool | None, _ask("wood")] = None,
    steel_or_concrete: Annotated[bool | None, _ask("steel_or_concrete")] = None,
    single_family: Annotated[bool | None, _ask("single_family")] = None,
    multi_family: Annotated[bool | None, _ask("multi_family")] = None,
    walk_up: Annotated[bool | None, _ask("walk_up")] = None,
    interior_corridors: Annotated[bool | None, _ask("interior_corridors")] = None,
    high_rise: Annotated[bool | None, _ask("high_rise")] = None,
    alarm_replaced: Annotated[bool | None, _ask("alarm_replaced")] = None,
    renovation: Annotated[bool | None, _ask("renovation")] = None,
    as_json: AsJson = False,
    no_cache: NoCache = False,
) -> None:
    """Say whether a building needs responder radio coverage, and by which clause.

    \b
    Examples:
      plancheck applies -j southern-nevada --stories 1 --area 9500 --levels-below-grade 0
      plancheck applies plans.pdf -j beverly-hills --no-photovoltaics

    What you give overrules what the plans say. A building is taken as new unless either says otherwise.
    """
    from plancheck.checks.applicability import decide
    from plancheck.checks.loading import load_checklist, shipped_names
    from plancheck.reports.applicability_report import HEADLINES, applies_json

    if jurisdiction is None:
        choices = (name for name in shipped_names() if load_checklist(name).applicability)
        raise PlancheckError(f"Say whose rules apply: add -j with {listed(choices, 'or')}.")
    checklist = load_checklist(jurisdiction)
    if checklist.applicability is None:
        raise PlancheckError(f"The checklist {checklist.id} has no applicability section.")
    building: Building = {"existing": Known(0, 0, "assumed")}
    given = _given(context.params)
    building |= (_from_plans(paths, no_cache) if paths else {}) | given
    report = applies_json(decide(checklist.applicability, building), building, checklist)
    if as_json:
        print_json(report)
    else:
        heading(f"{HEADLINES[report['answer']]} ({checklist.name})", COLORS[report["answer"]])
        _explain(report)


def _given(options: dict[str, Any]) -> Building:
    values = {trait: float(options[trait]) for trait in QUESTIONS if options[trait] is not None}
    for trait, value in values.items():
        if not math.isfinite(value):
            raise PlancheckError(f"--{trait.replace('_', '-')} must be a number, not {value}.")
    return {trait: Known(value, value, "given") for trait, value in values.items()}


def _from_plans(paths: list[Path], no_cache: bool) -> Building:
    from plancheck.pipeline import Settings, open_submittal
    from plancheck.radio.building import building_traits

    settings = Settings(cache=not no_cache)
    with progress_bar("Reading") as progress, open_submittal(paths, settings, progress) as submittal:
        warn(submittal.problems)
        return building_traits(submittal)


def _explain(report: dict[str, Any]) -> None:
    for clause in report["clauses"]:
        lead = f"{MAY_ANSWER[clause['answer']]} this fits: " if report["missing"] else ""
        item(f"{lead}{clause['text']} ({clause['citation']})", "-")
    if report["missing"]:
        heading("What would settle it")
        for missing in report["missing"]:
            item(missing["question"], "-")
            item(missing["option"], " ")
    if report["remarks"]:
        heading("Also")
        for remark in report["remarks"]:
            item(f"{remark['text']} ({remark['citation']})", "-")
    heading("Facts used")
    for fact in report["facts"]:
        sources = [
            f"{each['sheet'] or each['file']}: {quoted(each['text'], 70)}" for each in fact["evidence"]
        ]
        origin = "; ".join(sources) or fact["origin"]
        item(f"{QUESTIONS[fact['fact']].text} {fact['value'].capitalize()} ({origin})", "-")
