"""One list of equipment from every schedule, legend and note."""

from collections.abc import Iterator
from dataclasses import replace

from plancheck.model.submittal import Submittal, fact
from plancheck.radio.equipment.data_sheets import find_data_sheet
from plancheck.radio.equipment.items import Entry, Equipment, EquipmentKind
from plancheck.radio.equipment.naming import model_key
from plancheck.radio.equipment.notes import note_entries
from plancheck.radio.equipment.pages import data_sheet_pages, is_pasted
from plancheck.radio.equipment.schedules import table_entries


@fact
def equipment(submittal: Submittal) -> tuple[Equipment, ...]:
    """One item for each model, and for each scheduled item that has none."""
    entries = sorted(_entries(submittal), key=lambda entry: (not entry.model, entry.source == "note"))
    groups: dict[str, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(_group_of(entry, groups), []).append(entry)
    pages = data_sheet_pages(submittal)
    items = []
    for group in groups.values():
        item = Equipment(
            next((entry.kind for entry in group if entry.kind != "other"), "other"), tuple(group)
        )
        if item.model:
            data_sheet, possible = find_data_sheet(item.model, item.kind, pages)
            item = replace(item, data_sheet=data_sheet, possible_sheet=possible)
        items.append(item)
    return tuple(items)


def equipment_of(submittal: Submittal, *kinds: EquipmentKind) -> list[Equipment]:
    return [item for item in equipment(submittal) if item.kind in kinds]


def _entries(submittal: Submittal) -> Iterator[Entry]:
    numbers = {sheet.number for sheet in submittal.plans}
    for sheet in submittal.plans:
        for table in sheet.text.tables:
            if not is_pasted(submittal, sheet, table.box):
                yield from table_entries(sheet, table)
        block = sheet.text.title_block.box
        for paragraph in sheet.text.paragraphs:
            for entry in note_entries(sheet, paragraph, numbers):
                if not (block and block.holds(paragraph.box)) and not is_pasted(
                    submittal, sheet, paragraph.box
                ):
                    yield entry


def _group_of(entry: Entry, groups: dict[str, list[Entry]]) -> str:
    """A row without a model joins the item that has its tag, or else the only item of its kind."""
    if entry.model:
        return model_key(entry.model)
    alike = {key: group for key, group in groups.items() if group[0].kind == entry.kind and group[0].model}
    for key, group in alike.items():
        if any(tag in other.tags for other in group for tag in entry.tags):
            return key
    if len(alike) == 1 and entry.kind not in ("other", "cable"):
        ((key, group),) = alike.items()
        beside = any(other.specs[:1] and _columns(other) >= _columns(entry) for other in group)
        if not beside:
            return key
    return f"{entry.kind} {entry.description} {entry.tags}"


def _columns(entry: Entry) -> set[str]:
    """Rows of one table share their columns, and are separate items."""
    return {spec.label for spec in entry.specs}
