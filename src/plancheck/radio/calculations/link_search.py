"""Finds the link budgets, in tables and in prose."""

from collections.abc import Iterator
from itertools import groupby

from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.model.text_layout import Table
from plancheck.radio.calculations.lines import note_lines, words_of
from plancheck.radio.calculations.link_budget import SAME_LEVEL_DB, LinkBudget, Path, redo
from plancheck.radio.calculations.link_terms import prose_terms, table_paths
from plancheck.radio.equipment.wording import has
from plancheck.radio.figures import designers_sheets, titled_places
from plancheck.radio.language import Wording, about

_LISTS = "parameter|schedule|setting|data|summary|assumption|input|note|criteria"
# A note that names the link budget and gives more figures than this is one, whether or not it is followed.
MOST_FIGURES_IN_A_MENTION = 2


@fact
def link_budgets(submittal: Submittal) -> tuple[LinkBudget, ...]:
    """One that is not understood is kept, for its place."""
    tables = ((sheet, table) for sheet in designers_sheets(submittal) for table in sheet.text.tables)
    found = [*filter(None, (_from_table(*each) for each in tables)), *_from_prose(submittal)]
    if any(budget.sums for budget in found):
        # "Link budget assumptions" beside a budget that was followed is no second budget.
        return tuple(budget for budget in found if budget.sums or not has(budget.title, _LISTS))
    return tuple(
        found or (LinkBudget(place.text, place) for place in titled_places(submittal, "link-budget")[:1])
    )


def _from_table(sheet: ReadSheet, table: Table) -> LinkBudget | None:
    words = words_of(table)
    is_titled = Wording(table.title).has("link-budget")
    if (not is_titled and not (has(words, "dbm") and has(words, "loss*|gain"))) or has(table.title, "index"):
        return None
    paths = tuple(Path(name, tuple(terms), tuple(redo(terms))) for name, terms in table_paths(sheet, table))
    budget = LinkBudget(table.title, sheet.cite(table.box, table.title), paths, table)
    # A table that is called something else may be a list of settings. It is a budget if most of it adds up.
    adds_up = 2 * sum(each.error <= SAME_LEVEL_DB for each in budget.sums) > len(budget.sums)
    is_of_a_path = (
        bool(budget.sums)
        and has(table.title, "uplink|downlink|calc*|analysis")
        and not has(table.title, _LISTS)
    )
    return budget if is_titled or adds_up or is_of_a_path else None


def _from_prose(submittal: Submittal) -> Iterator[LinkBudget]:
    sheets = set(designers_sheets(submittal))
    chosen = [
        clause
        for clause in about(submittal, "dbm", "db", "dbi", "dbd", attachments=True)
        if clause.sheet in sheets
        and clause.passage.table is None
        and (clause.concerns("link-budget") or ("=" in clause.text and clause.quantities("dBm")))
    ]
    for (_, heading), group in groupby(chosen, lambda clause: (clause.sheet, clause.passage.heading)):
        clauses = list(group)
        terms = [term for line in note_lines(clauses) for term in prose_terms(line)]
        path = Path("", tuple(terms), tuple(redo(terms)))
        is_named = any(clause.concerns("link-budget") for clause in clauses)
        is_written_sum = path.sums and any("+" in clause.text or " - " in clause.text for clause in clauses)
        if is_written_sum or (is_named and len(terms) > MOST_FIGURES_IN_A_MENTION):
            title = heading if Wording(heading).has("link-budget") else ""
            yield LinkBudget(title, terms[0].evidence, (path,))
