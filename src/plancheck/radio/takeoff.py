"""The equipment list and the calculations as plain data, for `plancheck extract`."""

from typing import Any

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal
from plancheck.radio.calculations.battery import BatteryCalculation
from plancheck.radio.calculations.battery_search import battery_calculations
from plancheck.radio.calculations.battery_slips import slips_in
from plancheck.radio.calculations.link_budget import LinkBudget
from plancheck.radio.calculations.link_search import link_budgets
from plancheck.radio.equipment import Equipment, equipment
from plancheck.radio.equipment.wording import has

# Each value's column names, and the words by which it is known inside a description.
_VALUES = {
    "class": ("fcc class|booster class|class", "class a|class b"),
    "enclosure": ("enclosure|housing|nema|cabinet", "nema"),
    "gain": ("gain", "dbi|dbd"),
    "mounting": ("mounting|mount|mtg", "wall mount*|ceiling mount*"),
}


def equipment_json(submittal: Submittal) -> list[dict[str, Any]]:
    return [
        {
            "kind": item.kind,
            "tags": list(item.tags),
            "description": item.description,
            "manufacturer": item.manufacturer or None,
            "model": item.model or None,
            "quantity": item.quantity,
            **{name: _value(item, *words) for name, words in _VALUES.items()},
            "evidence": [_place(entry.evidence) for entry in item.entries],
            "data_sheet": _place(item.data_sheet.evidence) if item.data_sheet else None,
        }
        for item in equipment(submittal)
    ]


def _value(item: Equipment, labels: str, inside: str) -> str | None:
    """As the plans give it, or else as the data sheet does."""
    for specs in (item.stated(f"{labels}|{inside}"), item.rated(f"{labels}|{inside}")):
        specs = [spec for spec in specs if not has(spec.phrase, "part 15|digital device")]
        if named := [spec for spec in specs if has(spec.label, labels)]:
            return named[0].text if len(named) == 1 else "; ".join(spec.phrase for spec in named)
        if parts := [part for spec in specs for part in spec.text.split(",") if has(part, inside)]:
            return parts[0].strip()
    return None


def calculations_json(submittal: Submittal) -> list[dict[str, Any]]:
    return [*map(_battery, battery_calculations(submittal)), *map(_budget, link_budgets(submittal))]


def _battery(calculation: BatteryCalculation) -> dict[str, Any]:
    hours = calculation.hours.value if calculation.hours and calculation.is_understood else None
    return {
        "kind": "battery",
        "title": calculation.title,
        "understood": calculation.is_understood,
        "working": [calculation.working(hours)] if hours else [],
        "slips": [slip.words for slip in slips_in(calculation)],
        "loads": [
            {"label": load.label, "value": load.value, "unit": load.unit} for load in calculation.loads
        ],
        "hours": hours,
        "margin": round(calculation.margin, 3),
        "needed": round(calculation.needed(hours), 2) if hours else None,
        "provided": calculation.bank.least if calculation.bank else None,
        "unit": f"{calculation.unit}h",
        "evidence": [_place(calculation.evidence)],
    }


def _budget(budget: LinkBudget) -> dict[str, Any]:
    return {
        "kind": "link-budget",
        "title": budget.title,
        "understood": bool(budget.sums),
        "working": [f"{each.label}: {each} (shown as {each.shown:g})" for each in budget.sums],
        "largest_error_db": round(max(each.error for each in budget.sums), 2) if budget.sums else None,
        "evidence": [_place(budget.evidence)],
    }


def _place(evidence: Evidence) -> dict[str, Any]:
    box = [round(side, 1) for side in evidence.box] if evidence.box else None
    return {
        "file": evidence.file,
        "page": evidence.page,
        "sheet": evidence.sheet,
        "bbox": box,
        "text": evidence.text,
    }
