"""North arrows, scale bars and key plans, and the site plan that shows how the building lies."""

from collections.abc import Callable, Sequence

from pydantic import Field

from plancheck.checks.drawn import Shown, cite_sheets, cite_view, named, none_found, verb, whole_plans
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, met, missing, undecided
from plancheck.layout.drawing.background import is_pictured
from plancheck.model.drawing_layout import Mark, View, ViewKind
from plancheck.model.phrasing import places, sentence
from plancheck.model.submittal import ReadSheet, Submittal


class PlanViews(Options):
    views: tuple[ViewKind, ...] = Field(default=("floor-plan",), min_length=1)
    """The kinds of view that must have it."""


@check("north-arrow")
def north_arrow(submittal: Submittal, options: PlanViews) -> Verdict:
    """Every plan has a north arrow.

    Plans on one sheet may share one, but a key plan's or a site plan's arrow orients no floor or roof plan.
    """
    shown = whole_plans(submittal, *options.views)
    if not shown:
        return none_found(*options.views)
    verdict = _on_every(shown, "north arrow", lambda _, view: view.north_arrow)
    lacking = [(sheet, view) for sheet, view in shown if not view.north_arrow]
    others = [sheet.cite(mark.box) for sheet, _ in lacking for mark in _marks(sheet, "north-arrow")]
    if verdict.outcome == "missing" and all(_has_only_a_maps_arrow(sheet) for sheet, _ in lacking):
        return undecided(f"The only north arrow on {places(others)} belongs to a key plan or a map.", others)
    return verdict


@check("graphic-scale")
def graphic_scale(submittal: Submittal, options: PlanViews) -> Verdict:
    """Every plan has a scale bar. Plans at one scale on one sheet may share a bar."""
    shown = whole_plans(submittal, *options.views)
    return (
        _on_every(shown, "scale bar", lambda _, view: view.scale_bar) if shown else none_found(*options.views)
    )


@check("key-plan")
def key_plan(submittal: Submittal, options: PlanViews) -> Verdict:
    """Every sheet with a plan has a key plan."""
    shown = whole_plans(submittal, *options.views)
    if not shown:
        return none_found(*options.views)
    return _on_every(shown, "key plan", lambda sheet, _: next(iter(_marks(sheet, "key-plan")), None))


class SitePlan(Options):
    oriented: bool = False
    """Whether the site plan must have a north arrow."""


@check("site-plan")
def site_plan(submittal: Submittal, options: SitePlan) -> Verdict:
    """The plans hold a site plan, on any sheet. A vicinity map or a key plan is not one."""
    shown = submittal.views("site-plan")
    if not shown:
        return none_found("site-plan")
    oriented = [(sheet, view) for sheet, view in shown if view.north_arrow]
    if options.oriented and not oriented:
        return _on_every(shown, "north arrow to show the building's orientation", lambda _, view: None)
    evidence = [cite_view(sheet, view) for sheet, view in oriented or shown]
    return met(
        f"There is a site plan{' with a north arrow' * bool(oriented)} on {places(evidence)}.", evidence
    )


def _marks(sheet: ReadSheet, kind: str) -> list[Mark]:
    return [mark for mark in sheet.drawing.marks if mark.kind == kind]


def _has_only_a_maps_arrow(sheet: ReadSheet) -> bool:
    on_site = any(view.north_arrow for view in sheet.drawing.views if view.kind == "site-plan")
    return bool(_marks(sheet, "north-arrow")) and not on_site


def _on_every(shown: Sequence[Shown], what: str, find: Callable[[ReadSheet, View], Mark | None]) -> Verdict:
    marks = [(sheet, view, find(sheet, view)) for sheet, view in shown]
    lacking = [(sheet, view) for sheet, view, mark in marks if mark is None]
    drawn_elsewhere = len(lacking) < len(shown)
    surely = [(sheet, view) for sheet, view in lacking if _was_searched(sheet, view, drawn_elsewhere)]
    if surely:
        return missing(
            sentence(f"{named(surely)} {verb(surely, 'has', 'have')} no {what}"), cite_sheets(surely)
        )
    if lacking:
        found = f"No {what} was recognised on {named(lacking)}."
        return undecided(
            f"{found} A scan, a picture or unplotted CAD cannot be searched fully.", cite_sheets(lacking)
        )
    evidence = [sheet.cite(mark.box) for sheet, _, mark in marks if mark]
    return met(sentence(f"{named(shown)} {verb(shown, 'has', 'each have')} a {what}"), evidence)


def _was_searched(sheet: ReadSheet, view: View, drawn_elsewhere: bool) -> bool:
    """A pasted picture may hide the mark, unless the other plans show that this office draws it in lines."""
    if sheet.sheet.scanned or not sheet.sheet.printed_size_known:
        return False
    return drawn_elsewhere or not is_pictured(sheet.sheet, view)
