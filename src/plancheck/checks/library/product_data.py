"""Data sheets for the equipment that the plans schedule."""

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed, places
from plancheck.model.submittal import Submittal
from plancheck.radio.equipment import Equipment, equipment
from plancheck.radio.equipment.pages import data_sheet_pages, product_indexes


class ProductDataOptions(Options):
    index: bool = False
    """Whether the product data must have an index of makes and models."""


def _name(item: Equipment) -> str:
    kind = item.description.split(",")[0].lower() if item.kind == "other" else item.kind.replace("-", " ")
    return f"{item.model} ({kind})" if kind else item.model


@check("product-data")
def product_data(submittal: Submittal, options: ProductDataOptions) -> Verdict:
    """Every model that the plans schedule has a data sheet: attached, bound in, or pasted on a plan sheet.

    A line in an index is not a data sheet, and neither is a mention on the sheet of another product.
    """
    pages = data_sheet_pages(submittal)
    items = [item for item in equipment(submittal) if item.model]
    if not pages:
        wanted = f" The plans schedule {listed(map(_name, items))}." if items else ""
        return silent(
            f"The submittal holds no manufacturer's data sheets.{wanted}", (item.evidence for item in items)
        )
    if not items:
        cited = [page.sheet.cite() for page in pages]
        return undecided(
            "Data sheets are included, but no model numbers were found on the plans to match them with.",
            cited[:3],
        )
    lacking = [item for item in items if not item.data_sheet]
    absent = [item for item in lacking if not item.possible_sheet and _is_scheduled(item)]
    is_unindexed = options.index and not product_indexes(submittal)
    possible = _possible_indexes(submittal, items) if is_unindexed else []
    no_index = " The product data has no index of makes and models." if is_unindexed and not possible else ""
    if absent:
        evidence = [item.evidence for item in absent]
        found = f"No data sheet is included for {listed(map(_name, absent))}"
        return missing(f"{found}, scheduled on {places(evidence)}.{no_index}", evidence)
    if no_index:
        return missing(no_index.strip(), [pages[0].sheet.cite()])
    if lacking:
        unsure: list[Evidence] = [
            place for item in lacking for place in (item.evidence, item.possible_sheet) if place
        ]
        return undecided(
            f"No data sheet could be tied to {listed(map(_name, lacking))}. See {places(unsure)}.", unsure
        )
    if possible:
        found = f"Every scheduled model has a data sheet. Confirm that {places(possible)} is their index."
        return undecided(found, possible)
    evidence = [*(item.data_sheet.evidence for item in items if item.data_sheet), *product_indexes(submittal)]
    return met(f"Every scheduled model has a data sheet: {listed(item.model for item in items)}.", evidence)


def _possible_indexes(submittal: Submittal, items: list[Equipment]) -> list[Evidence]:
    """Attached pages that name most of the scheduled models, whatever they are headed."""
    found = []
    for sheet in submittal.sheets:
        text = "" if sheet.is_plan else " ".join(line.text for line in sheet.sheet.lines)
        if sum(item.model in text for item in items) > max(2, len(items) / 2):
            found.append(sheet.cite())
    return found[:1]


def _is_scheduled(item: Equipment) -> bool:
    """A code in a callout may be no model at all."""
    return any(entry.source != "note" or not entry.model_guessed for entry in item.entries)
