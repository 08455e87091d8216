"""Redoes each path of each link budget."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure
from plancheck.model.text_layout import Table
from plancheck.radio.calculations.link_terms import Term
from plancheck.radio.equipment.wording import has

DBD_TO_DBI = 2.15
# A stated level this close to the sum is taken to follow from it, when a term could be read two ways.
SAME_LEVEL_DB = 0.25
# Past this many ways to read a path's signs, almost any level would seem to hold.
MOST_READINGS = 32
SMALL_SLIP_DB = 1.0
# A designer who slips is seldom this far out. A reader who has misread the form is.
LARGEST_LIKELY_SLIP_DB = 30.0
_LOSSES = (
    "loss*|loses|attenuat*|pad|cable|coax|feed*|jumper|splitter|coupler|tap*|passive|connector|arrest*|surge|"
    "fspl|path|free space|wall|body|clutter|penetration|backoff|back off|derat*|duplexer|filter|combiner"
)
_GAINS = "gain|antenna|ant|bda|amplifier|booster|lna|preamp*|yagi|omni|adds"
_TOTALS = "total|subtotal|net|sum|overall"
_TARGETS = "target|threshold|required|requirement|minimum|min|criteri*|goal|sensitivity|code|limit|max*|rated"
_HELD_DOWN = "agc|alc|limited|capped|max*|rated"
_STARTS = (
    "portable power|portable tx|portable transmit*|radio power|radio tx|site erp|start*|donor signal|peak"
)
_RESULTS = "received|rx|result*|at portable|at edge|at site|at donor site|predicted|calculated"


@dataclass(frozen=True)
class Sum:
    """One stated level, and what the terms before it come to."""

    label: str
    start: float
    changes: tuple[float, ...]
    shown: float
    evidence: Evidence
    unit: str = "dBm"

    @property
    def value(self) -> float:
        return self.start + sum(self.changes)

    @property
    def error(self) -> float:
        return abs(self.value - self.shown)

    def __str__(self) -> str:
        steps = "".join(f" {'−' if change < 0 else '+'} {figure(abs(change))} dB" for change in self.changes)
        return f"{_signed(self.start)} dBm{steps} = {_signed(self.value)} {self.unit}"


@dataclass(frozen=True)
class Path:
    name: str
    terms: tuple[Term, ...]
    sums: tuple[Sum, ...]


@dataclass(frozen=True)
class LinkBudget:
    """With no sums, its form was not understood."""

    title: str
    evidence: Evidence
    paths: tuple[Path, ...] = ()
    table: Table | None = None

    @property
    def sums(self) -> list[Sum]:
        sums = [each for path in self.paths for each in path.sums]
        is_misread = all(each.error > LARGEST_LIKELY_SLIP_DB or not each.changes for each in sums)
        return [] if is_misread else sums


def _signed(value: float) -> str:
    return figure(value).replace("-", "−")


def redo(terms: Sequence[Term]) -> Iterator[Sum]:
    """Each stated level against the level before it and the gains and losses between."""
    level: float | None = None
    target: float | None = None
    pending: list[Term] = []
    for before, term in zip([None, *terms], terms, strict=False):
        if before and before.section != term.section:
            level, target, pending = None, None, []
        # A level beside a gain or loss in the same row is the running total, whatever the row is called.
        is_running = before is not None and (before.evidence, before.label) == (term.evidence, term.label)
        if term.unit != "dBm":
            if level is None or target is None or not has(term.label, "margin|headroom"):
                pending.append(term)
            elif not has(term.label, "required|design|fade|minimum"):
                yield Sum(term.label, level, (-target,), term.value, term.evidence, "dB")
        elif level is not None and not is_running and _is_target(term):
            target = term.value
        else:
            found = None if level is None else _sum_for(level, pending, term, is_running)
            yield from [found] if found else []
            # The exact sum is carried on, so that small slips cannot add up unseen.
            level = found.value if found and found.error <= SMALL_SLIP_DB else term.value
            pending = []


def _is_target(term: Term) -> bool:
    return has(term.label, _TARGETS) and not has(term.label, "output|out|predicted|calculated|received")


def _sum_for(level: float, pending: list[Term], stated: Term, in_running_column: bool) -> Sum | None:
    readings: list[tuple[float, ...]] = [()]
    for at, term in enumerate(pending):
        readings = [(*reading, value) for reading in readings for value in _values(term, pending[:at])]
        if len(readings) > MOST_READINGS:
            return None
    if has(f"{stated.label} {stated.column}", "erp") and pending:
        readings += [(*reading, -DBD_TO_DBI) for reading in readings]
    sums = [
        Sum(
            stated.label or stated.subject, level, tuple(filter(None, reading)), stated.value, stated.evidence
        )
        for reading in readings
    ]
    best = next(
        (each for each in sums if each.error <= SAME_LEVEL_DB), min(sums, key=lambda each: each.error)
    )
    if best.error <= SAME_LEVEL_DB:
        return best if pending else None
    if has(stated.label, _HELD_DOWN) and stated.value < best.value:
        return None
    starts_anew = has(stated.label, _STARTS) and not in_running_column
    return None if starts_anew or not (pending or has(stated.label, _RESULTS)) else best


def _values(term: Term, earlier: Sequence[Term]) -> list[float]:
    """What the term may add, the likeliest first."""
    one_way = has(term.column, "gain") != has(term.column, "loss*")
    words = term.column if one_way else term.label
    size = abs(term.value)
    if has(words, "loss*") and not (term.signed and has(words, "gain")):
        values = [-size]
    elif term.signed or has(words, "gain") or term.unit != "dB":
        values = [term.value]
    elif has(words, f"{_LOSSES}|margin"):
        values = [-size]
    else:
        values = [size] if has(words, _GAINS) else [size, -size]
    if term.unit == "dBd":
        values.append(term.value + DBD_TO_DBI)
    is_subtotal = has(term.label, _TOTALS) and bool(earlier)
    return [*values, 0.0] if is_subtotal or has(term.label, "margin|max*|rated|range") else values
