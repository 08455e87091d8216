"""The coverage that the design aims at or predicts: share of area, signal level and audio quality."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.claims import notes_above
from plancheck.radio.language import Clause, Quantity, Wording, about

Measure = Literal["percent", "dbm", "daq"]
# A smaller share is what is left uncovered, or one band of a heat map's legend.
LEAST_SHARE = 50
# Levels outside this span are not coverage thresholds. The minus sign is often lost.
THRESHOLD_DBM = (60, 125)
DAQ_SCALE = (1, 5)
DAQ_REACH_WORDS = 7
_PERCENT = "(%|percent|per cent|pct)"
_AREAS = ("critical-area", "general-area")


@dataclass(frozen=True)
class CoverageFigure:
    measure: Measure
    value: float
    critical: bool
    # From a heat map or its summary, not from the design criteria.
    predicted: bool
    evidence: Evidence
    # For a share: the signal level that it is counted at, where the same clause gives one.
    at_dbm: float | None = None


@fact
def coverage_figures(submittal: Submittal) -> tuple[CoverageFigure, ...]:
    found: list[CoverageFigure] = []
    for clause in about(submittal, _PERCENT, "dbm", "daq"):
        if not _is_of_existing_signal(clause):
            found += [*_shares(clause), *_levels(clause), *_audio(clause)]
    return tuple(found)


def _is_of_existing_signal(clause: Clause) -> bool:
    is_unassisted = clause.has("unassisted-signal") or Wording(clause.passage.heading).has(
        "unassisted-signal"
    )
    return is_unassisted and not clause.has("design-aim")


def _is_predicted(clause: Clause) -> bool:
    if clause.has("design-aim") or (clause.has("daq") and not clause.has("prediction-word")):
        return False
    view = clause.passage.view
    on_map = clause.sheet.kind == "heat-map" or (view is not None and view.kind == "heat-map")
    is_key = Wording(clause.passage.heading).has("legend") and not Wording(clause.passage.heading).has(
        "notes"
    )
    return on_map or is_key or clause.concerns("prediction-word")


def _shares(clause: Clause) -> Iterator[CoverageFigure]:
    if not clause.has(_PERCENT) or not (
        clause.concerns("coverage-word", *_AREAS) or clause.has("dbm", "daq")
    ):
        return
    shares = [
        share
        for share in (_covered(clause, each) for each in clause.quantities("%"))
        if LEAST_SHARE <= share.value <= 100
        and clause.stance(share) == "affirmed"
        and _is_coverage(clause, share)
    ]
    if any(level.high is not None for level in clause.quantities("dBm")):
        # The share of one band in a heat map's legend.
        return
    levels = [-abs(level.value) for level in clause.quantities("dBm")]
    for share in shares:
        for critical in _areas_of(clause, share, shares):
            at_dbm = min(levels, default=None)
            yield CoverageFigure(
                "percent", share.value, critical, _is_predicted(clause), clause.evidence, at_dbm
            )


def _covered(clause: Clause, share: Quantity) -> Quantity:
    """Turns "at most 5 % may fall below" into the share that is covered."""
    is_shortfall = share.bound == "at-most" and clause.part(share).has("below", "fail", "uncovered", "dead")
    return replace(share, value=100 - share.value) if is_shortfall and share.value < LEAST_SHARE else share


def _is_coverage(clause: Clause, share: Quantity) -> bool:
    subjects = clause.subjects_of(share, ("coverage-word", *_AREAS, "dbm", "daq", "other-share"))
    return (
        bool(subjects) and "other-share" not in subjects and not clause.part(share).has("covering-material")
    )


def _areas_of(clause: Clause, figure: Quantity, peers: list[Quantity]) -> list[bool]:
    """Whether the figure is of critical areas, general areas, or both."""
    critical = clause.affirmed("critical-area") or (
        []
        if clause.has(*_AREAS) or clause.previous
        else Wording(clause.passage.heading).find("critical-area")
    )
    if not critical:
        return [False]
    if len(peers) == 1:
        both = clause.has("general-and-critical") or (
            clause.has("general (building|) area") and clause.has("critical")
        )
        return [True, False] if both else [True]
    bound = [peer for peer in peers if "critical-area" in clause.subjects_of(peer, _AREAS, peers)]
    if len(bound) == len(peers) and not clause.has("general-area") and critical[0].start < peers[0].start:
        return [True]
    if len(bound) == len(peers) or not bound:
        bound = [min(peers, key=lambda peer: min(len(clause.between(peer, each)) for each in critical))]
    return [figure in bound]


def _levels(clause: Clause) -> Iterator[CoverageFigure]:
    if (len(clause.passage.fields) > 2 and not clause.concerns("design-aim")) or not _states_threshold(
        clause
    ):
        return
    levels = [
        level
        for level in clause.quantities("dBm")
        if THRESHOLD_DBM[0] <= abs(level.value) <= THRESHOLD_DBM[1] and _is_threshold(clause, level)
    ]
    for level in levels:
        for critical in _areas_with_general(clause, level, levels):
            yield CoverageFigure("dbm", -abs(level.value), critical, _is_predicted(clause), clause.evidence)


def _states_threshold(clause: Clause) -> bool:
    if clause.concerns("link budget") and not clause.has("design-aim"):
        return False
    if _is_predicted(clause):
        # A legend's bands run below the threshold on purpose.
        return clause.has("area at", "threshold")
    if clause.has("coverage-word", "signal-level", "daq", *_AREAS):
        return True
    lead_ins = [*clause.context, *(Wording(note.text) for note in notes_above(clause))]
    return any(
        each.has("coverage-word", "design criteria") and not each.has("prediction-word") for each in lead_ins
    )


def _is_threshold(clause: Clause, level: Quantity) -> bool:
    if level.high is not None or clause.stance(level) == "placeholder":
        return False
    return not clause.part(level).has("not-a-threshold") or clause.piece(level).has(
        "%", "percent", "daq", *_AREAS
    )


def _areas_with_general(clause: Clause, figure: Quantity, peers: list[Quantity]) -> list[bool]:
    """One level or audio quality in a clause on both kinds of area holds for both."""
    if (
        len(peers) == 1
        and clause.has("critical-area")
        and (clause.has("general-area") or len(clause.quantities("%")) > 1)
    ):
        return [True, False]
    return _areas_of(clause, figure, peers)


def _audio(clause: Clause) -> Iterator[CoverageFigure]:
    names = clause.find("daq")
    if not names or clause.has("daq-definition"):
        return
    numbers = [
        each
        for each in clause.quantities()
        if each.unit in ("", "min") and DAQ_SCALE[0] <= each.value <= DAQ_SCALE[1]
    ]
    scores = []
    for name in names:
        near = [
            number
            for number in numbers
            if _scores(clause, name.end <= number.start, clause.between(name, number))
        ]
        scores += [number for number in near if number.start > name.start][:1] or near[-1:]
    scores = list(dict.fromkeys(scores))
    for score in scores:
        is_failing_score = clause.part(score).has("fail", "unacceptable") and not clause.has(
            "below", "less than", "under"
        )
        if not is_failing_score and (clause.stance(score) != "negated" or clause.has("below", "less than")):
            for critical in _areas_with_general(clause, score, scores):
                yield CoverageFigure("daq", score.value, critical, False, clause.evidence)


def _scores(clause: Clause, follows: bool, between: tuple[str, ...]) -> bool:
    if not follows:
        return not between
    return len(between) <= DAQ_REACH_WORDS and not set(between[-1:]) & {
        "level",
        "floor",
        "option",
        "not",
        "note",
        "item",
    }
