"""The coverage that the design promises."""

from typing import Self

from pydantic import Field, model_validator

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import contradiction, few, shown
from plancheck.checks.verdict import Verdict, broken, met, missing, silent
from plancheck.model.phrasing import figure, listed
from plancheck.model.submittal import Submittal
from plancheck.radio.coverage import CoverageFigure, Measure, coverage_figures

_WRITTEN: dict[Measure, str] = {"percent": "{} % of the area", "dbm": "{} dBm", "daq": "DAQ {}"}
_NAMES: dict[Measure, str] = {
    "percent": "the share of each floor that is covered",
    "dbm": "the signal level",
    "daq": "the delivered audio quality (DAQ)",
}


class CoverageOptions(Options):
    critical: bool = False
    """Whether the rule is about critical areas. Their signal level and audio quality need not be restated."""
    percent: float | None = Field(default=None, gt=0, le=100)
    """The least share of the area."""
    dbm: float | None = Field(default=None, lt=0)
    """The weakest signal, with its minus sign."""
    daq: float | None = Field(default=None, ge=1, le=5)
    """The lowest delivered audio quality."""

    @model_validator(mode="after")
    def _has_a_limit(self) -> Self:
        if not self.limits:
            raise ValueError("give percent, dbm or daq")
        return self

    @property
    def limits(self) -> dict[Measure, float]:
        given: dict[Measure, float | None] = {"percent": self.percent, "dbm": self.dbm, "daq": self.daq}
        return {measure: limit for measure, limit in given.items() if limit is not None}


@check("coverage")
def coverage(submittal: Submittal, options: CoverageOptions) -> Verdict:
    """The design criteria, and the coverage that the heat maps predict, reach the required figures.

    Readings of the existing signal, link budgets and the bands of a heat map's legend are not criteria.
    """
    limits = options.limits
    areas = "critical areas" if options.critical else "general areas"
    figures = [
        each
        for each in coverage_figures(submittal)
        if each.critical == options.critical and each.measure in limits
    ]
    figures.sort(key=lambda each: each.predicted)
    good = [each for each in figures if each.value >= limits[each.measure]]
    if short := [
        each
        for each in figures
        if each not in good and not _is_of_stronger_signal(each, figures, options.dbm)
    ]:
        worst = {each.measure: each.value for each in reversed(short)}
        given = listed(_written(measure, value) for measure, value in worst.items())
        wanted = listed(_written(measure, limits[measure]) for measure in worst)
        claim = f"Coverage of {areas} is given as {given}, where {wanted} is required"
        agreeing = [each.evidence for each in good if each.measure in worst and not each.predicted]
        return broken(*contradiction(claim, [each.evidence for each in short], agreeing))
    needed = ["percent"] if options.critical else list(limits)
    firsts = {each.measure: each for each in reversed(good)}
    evidence = list(dict.fromkeys(firsts[measure].evidence for measure in limits if measure in firsts))
    absent = [_NAMES[measure] for measure in limits if measure in needed and measure not in firsts]
    if not absent:
        given = listed(_written(measure, firsts[measure].value) for measure in limits if measure in firsts)
        return met(shown(f"Coverage of {areas} is given as {given}", evidence), evidence)
    if options.critical or all(each.predicted for each in good):
        return silent(f"The plans do not state the coverage that {areas} are designed for.", few(evidence))
    return missing(shown(f"The plans do not give {listed(absent, 'or')}", evidence), evidence)


def _is_of_stronger_signal(
    share: CoverageFigure, figures: list[CoverageFigure], needed_dbm: float | None
) -> bool:
    """A prediction may also give the smaller share that gets a stronger signal than it needs."""
    if not share.predicted or share.at_dbm is None:
        return False
    levels = [needed_dbm, *(other.at_dbm for other in figures)]
    return any(level is not None and level < share.at_dbm for level in levels)


def _written(measure: Measure, value: float) -> str:
    return _WRITTEN[measure].format(f"{value:.1f}" if measure == "daq" else figure(value))
