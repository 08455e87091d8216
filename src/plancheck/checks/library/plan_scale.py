"""Whether plans state their scale, are drawn to it, and are large enough."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from plancheck.checks.drawn import Shown, cite_view, named, none_found, scale_name, verb, whole_plans
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict
from plancheck.layout.drawing.dimensions import dimensions_among
from plancheck.layout.drawing.placing import Lettering
from plancheck.model.drawing_layout import View, ViewKind
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import sentence
from plancheck.model.submittal import ReadSheet, Submittal

# A measured scale this near to the stated one is that scale.
MEASURING_ERROR = 0.05
# A measure further than this factor from its caption comes from wrong units or a misreading.
WRONG_UNITS = 5.0
LEAST_DIMENSIONS = 2

Standing = Literal["broken", "missing", "undecided", "met"]
_WORST_FIRST: tuple[Standing, ...] = ("broken", "missing", "undecided", "met")


class PlanScale(Options):
    largest_ratio: float | None = Field(default=None, gt=0)
    """The smallest scale allowed, as a ratio: 96 for 1/8" = 1'-0". Left out, any scale will do."""
    views: tuple[ViewKind, ...] = Field(default=("floor-plan",), min_length=1)
    """The kinds of view that must have a scale."""
    dimensions_suffice: bool = False
    """Whether a dimensioned plan needs no scale."""
    bar_suffices: bool = False
    """Whether a scale bar stands in for a stated scale."""


@dataclass(frozen=True)
class _Reading:
    standing: Standing
    # The rest of a sentence about one view, and about several.
    of_one: str
    of_several: str


@check("scale")
def plan_scale(submittal: Submittal, options: PlanScale) -> Verdict:
    """Every plan states a scale, and that scale is large enough.

    A reduced print is judged by what its dimensions or scale bar measure. Enlarged rooms are not counted,
    nor is an overall plan of a level that partial plans show.
    """
    shown = whole_plans(submittal, *options.views)
    if not shown:
        return none_found(*options.views)
    groups: dict[_Reading, list[Shown]] = defaultdict(list)
    for sheet, view in shown:
        if not _is_overview(view, shown):
            groups[_read(sheet, view, options)].append((sheet, view))
    worst = min((reading.standing for reading in groups), key=_WORST_FIRST.index)
    told = {worst, "missing"} if worst == "broken" else {worst}
    reported = {reading: views for reading, views in groups.items() if reading.standing in told}
    found = " ".join(
        sentence(f"{named(views)} {verb(views, reading.of_one, reading.of_several)}")
        for reading, views in reported.items()
    )
    evidence = [item for views in reported.values() for sheet, view in views for item in _cite(sheet, view)]
    return Verdict(worst, found, tuple(evidence))


def _is_overview(view: View, shown: Sequence[Shown]) -> bool:
    if view.part or not view.levels:
        return False
    parts = {other.part for _, other in shown if other.part and set(view.levels) <= set(other.levels)}
    return len(parts) > 1


def _reading(standing: Standing, words: str) -> _Reading:
    """The words give each verb both ways, as in "is|are drawn"."""
    forms = [word.split("|") for word in words.split(" ")]
    return _Reading(standing, " ".join(each[0] for each in forms), " ".join(each[-1] for each in forms))


def _read(sheet: ReadSheet, view: View, options: PlanScale) -> _Reading:
    stated = view.scale.ratio if view.scale else None
    if stated is None:
        return _read_unstated(sheet, view, options)
    measured = _disagreeing(sheet, view, stated)
    limit = options.largest_ratio
    if measured is None:
        if limit and stated > limit * 1.001:
            return _reading(
                "broken", f"is|are drawn at {scale_name(stated)}, smaller than {scale_name(limit)}"
            )
        return _reading("met", f"is|are drawn at {scale_name(stated)}")
    measures = "dimensions measure" if view.measured_by == "dimensions" else f"{view.measured_by} measures"
    differs = f"states|state {scale_name(stated)}, but as printed the {measures} {scale_name(measured)}"
    if _is_far_off(measured, stated):
        return _reading("undecided", differs)
    if limit and measured > limit * (1 + MEASURING_ERROR):
        return _reading("broken", f"{differs}, smaller than {scale_name(limit)}")
    bar = view.scale_bar.ratio if view.scale_bar else None
    reduced_print = bar is not None and measured > stated and abs(bar / measured - 1) < MEASURING_ERROR
    return _reading("met" if reduced_print else "undecided", differs)


def _read_unstated(sheet: ReadSheet, view: View, options: PlanScale) -> _Reading:
    if options.dimensions_suffice:
        lines = Lettering(sheet.sheet.lines).held_by(view.box)
        if len(dimensions_among(lines, metric=True)) >= LEAST_DIMENSIONS:
            return _reading("met", "is|are dimensioned")
    if view.scale:
        return _reading("broken", "is|are marked not to scale")
    if options.bar_suffices and view.scale_bar:
        return _reading("met", "has|have a scale bar")
    if sheet.sheet.scanned:
        return _reading("undecided", "is|are scanned, and no scale could be read")
    if not sheet.sheet.printed_size_known:
        return _reading(
            "undecided", "is|are in CAD model space with no printed size, and states|state no scale"
        )
    return _reading("missing", "states|state no scale")


def _disagreeing(sheet: ReadSheet, view: View, stated: float) -> float | None:
    """The measured ratio, where it can be trusted and is not the stated one."""
    measured = view.measured_ratio
    if not measured or not sheet.sheet.printed_size_known or abs(measured / stated - 1) <= MEASURING_ERROR:
        return None
    return None if view.measured_by == "viewport" and _is_far_off(measured, stated) else measured


def _is_far_off(measured: float, stated: float) -> bool:
    return not 1 / WRONG_UNITS < measured / stated < WRONG_UNITS


def _cite(sheet: ReadSheet, view: View) -> list[Evidence]:
    if view.scale is None:
        return [cite_view(sheet, view) if view.scale_bar else sheet.cite()]
    confidence = min(
        (line.confidence for line in sheet.sheet.lines if line.box == view.scale.box), default=1.0
    )
    evidence = [sheet.cite(view.scale.box, view.scale.text, confidence)]
    if view.scale_bar and view.scale.ratio and _disagreeing(sheet, view, view.scale.ratio):
        evidence.append(sheet.cite(view.scale_bar.box))
    return evidence
