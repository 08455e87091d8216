"""Redoes each path of each link budget."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Table
from plancheck.radio.calculations.link_terms import BUDGET_TITLES, Term, prose_terms, table_paths
from plancheck.radio.equipment.wording import has
from plancheck.radio.figures import designers_sheets
from plancheck.radio.language import about

DBD_TO_DBI = 2.15
# A stated level this close to the sum is taken to follow from it, when a term could be read two ways.
SAME_LEVEL_DB = 0.25
# Past this many ways to read a path's signs, almost any level would seem to hold.
MOST_READINGS = 32
_LOSSES = (
    "loss*|attenuat*|pad|cable|coax|feed*|jumper|splitter|coupler|tap*|passive|connector|arrest*|surge|"
    "fspl|free space|wall|body|clutter|penetration|backoff|back off|derat*|duplexer|filter|combiner"
)
_GAINS = "gain|antenna|ant|bda|amplifier|booster|lna|preamp*|yagi|omni|adds"
_TOTALS = "total|subtotal|net|sum|overall"
_TARGETS = "target|threshold|required|requirement|minimum|min|criteri*|goal|sensitivity|code|limit|max*|rated"
_HELD_DOWN = "agc|alc|limited|capped|max*|rated"
_STARTS = "transmit*|tx|portable power|radio power|site erp|source|start*|measured|donor signal|peak"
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
        return f"{signed(self.start)} dBm{steps} = {signed(self.value)} {self.unit}"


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
        return [each for path in self.paths for each in path.sums]


def signed(value: float) -> str:
    return figure(value).replace("-", "−")


@fact
def link_budgets(submittal: Submittal) -> tuple[LinkBudget, ...]:
    found = [
        budget
        for sheet in designers_sheets(submittal)
        for table in sheet.text.tables
        if (budget := _from_table(sheet, table))
    ]
    return (*found, *_from_prose(submittal))


def _from_table(sheet: ReadSheet, table: Table) -> LinkBudget | None:
    words = " ".join([table.title, *table.header, *(cell.text for row in table.rows for cell in row)])
    titled = has(table.title or (sheet.title or ""), BUDGET_TITLES) and has(
        f"{table.title} {words}", f"{BUDGET_TITLES}|db|dbm"
    )
    if has(table.title, "batt*|index") or not (titled or (has(words, "dbm") and has(words, "loss*"))):
        return None
    paths = tuple(Path(name, tuple(terms), tuple(redo(terms))) for name, terms in table_paths(sheet, table))
    budget = LinkBudget(table.title or "link budget", sheet.cite(table.box, table.title), paths, table)
    is_chain = bool(budget.sums) and (
        not has(table.title, "parameter|schedule|setting|data|summary") or _holds(budget)
    )
    return budget if is_chain or has(table.title, BUDGET_TITLES) else None


def _holds(budget: LinkBudget) -> bool:
    """A table that is not called a budget may be a list of settings. It is one if most of it adds up."""
    return 2 * sum(each.error <= SAME_LEVEL_DB for each in budget.sums) > len(budget.sums)


def _from_prose(submittal: Submittal) -> Iterator[LinkBudget]:
    sheets = set(designers_sheets(submittal))
    chosen = [
        clause
        for clause in about(submittal, "dbm", "db", "dbi", "dbd", attachments=True)
        if clause.sheet in sheets
        and clause.passage.table is None
        and (clause.concerns("link-budget") or ("=" in clause.text and clause.quantities("dBm")))
    ]
    for (sheet, heading), group in groupby(chosen, lambda clause: (clause.sheet, clause.passage.heading)):
        clauses = list(group)
        terms = [term for clause in clauses for term in prose_terms(clause)]
        path = Path("", tuple(terms), tuple(redo(terms)))
        named = any(clause.concerns("link-budget") for clause in clauses)
        if path.sums or (named and len(terms) > 2):
            yield LinkBudget(
                heading if has(heading, BUDGET_TITLES) else "link budget", terms[0].evidence, (path,)
            )


def redo(terms: Sequence[Term]) -> Iterator[Sum]:
    """Each stated level against the level before it and the gains and losses between."""
    level: float | None = None
    target: float | None = None
    pending: list[Term] = []
    for at, term in enumerate(terms):
        in_running_column = (
            at > 0 and terms[at - 1].evidence == term.evidence and terms[at - 1].label == term.label
        )
        if not term.unit:
            level, target, pending = None, None, []
        elif term.unit != "dBm":
            if level is not None and target is not None and has(term.label, "margin|headroom"):
                yield from _margin(level, target, term)
            else:
                pending.append(term)
        elif (
            level is not None
            and not in_running_column
            and has(term.label, _TARGETS)
            and not has(term.label, "output|out")
        ):
            target = term.value
        else:
            found = _sum_for(level, pending, term, in_running_column) if level is not None else None
            if found:
                yield found
            # The exact sum is carried on, so that small slips cannot add up unseen.
            level = found.value if found and found.error <= 4 * SAME_LEVEL_DB else term.value
            pending = []


def _margin(level: float, target: float, term: Term) -> Iterator[Sum]:
    if not has(term.label, "required|design|fade|minimum"):
        yield Sum(term.label, level, (-target,), term.value, term.evidence, "dB")


def _sum_for(level: float, pending: list[Term], stated: Term, in_running_column: bool) -> Sum | None:
    readings: list[tuple[float, ...]] = [()]
    for at, term in enumerate(pending):
        readings = [(*reading, value) for reading in readings for value in _values(term, pending[:at])]
        if len(readings) > MOST_READINGS:
            return None
    if has(f"{stated.label} {stated.column}", "erp") and pending:
        readings += [(*reading, -DBD_TO_DBI) for reading in readings]
    sums = [
        Sum(stated.label, level, tuple(filter(None, reading)), stated.value, stated.evidence)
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
    return [*values, 0.0] if is_subtotal or has(term.label, "margin") else values
