"""Reads schedules and legends, whichever way they run."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.submittal import ReadSheet
from plancheck.model.text_layout import Cell, Table
from plancheck.radio.equipment.items import Entry, Spec
from plancheck.radio.equipment.naming import (
    is_model_shaped,
    is_tag,
    kind_named,
    split_model_cell,
    tokens,
)
from plancheck.radio.equipment.wording import has, is_blank

MODEL_LABELS = (
    "model|part no|part number|part #|part|p n|pn|mpn|catalog*|cat no|cat #|sku|ordering number|order code|"
    "product no|product number|product code|basis of design"
)
_ROLES = (
    ("model", MODEL_LABELS),
    ("maker", "manufacturer|mfr|mfg|mfgr|manuf|make|vendor|brand|oem"),
    ("quantity", "qty|quantity|count|quan|qnty|no reqd|total"),
    ("tag", "tag|mark|id|designation|ref|label|key|callout"),
    ("description", "description|desc|device|equipment|item|component|product|name|type|use|service"),
)  # fmt: skip
_NOT_SCHEDULES = "calc*|budget|sheet index|drawing index|sheet list|abbreviation|revision|monitor*|matrix"
_COUNT = re.compile(r"\(?(\d{1,4})\)?(?: ?(?:ea|each|pcs?|units?|total)\.?)?", re.IGNORECASE)


def cite_cells(sheet: ReadSheet, cells: Sequence[Cell], text: str = "") -> Evidence:
    words = text or " | ".join(cell.text for cell in cells if cell.text)
    return sheet.cite(Box.around(cell.box for cell in cells), words, min(cell.confidence for cell in cells))


def labelled(sheet: ReadSheet, label: str, cell: Cell) -> Spec:
    return Spec(label, cell.text, cite_cells(sheet, [cell], f"{label}: {cell.text}" if label else ""))


def role_of(label: str) -> str | None:
    if has(label, "fcc|license|permit|sheet|page"):
        return None
    return next((role for role, words in _ROLES if has(label, words)), None)


def table_entries(sheet: ReadSheet, table: Table) -> Iterator[Entry]:
    if not table.rows or has(table.title, _NOT_SCHEDULES):
        return
    is_legend = has(f"{table.title} {' '.join(table.header)}", "legend|symbol|sym")
    for specs, cells, name in _records(sheet, table):
        yield from _entries(specs, "legend" if is_legend else "schedule", cite_cells(sheet, cells), name)


def _records(sheet: ReadSheet, table: Table) -> Iterator[tuple[list[Spec], list[Cell], str]]:
    """Each item's values, its cells, and the words outside them that say what it is."""
    roles = {role_of(name) for name in table.header} - {None}
    down_side = {role_of(row[0].text) for row in table.rows if len(tokens(row[0].text)) <= 4}
    if "model" in down_side and "model" not in roles:
        yield from _transposed(sheet, table)
    elif roles & {"model", "maker", "quantity", "tag"} or has(" ".join(table.header), "symbol|sym"):
        for row in table.rows:
            specs = [labelled(sheet, *pair) for pair in zip(table.header, row, strict=False) if pair[1].text]
            if len(specs) > 1:
                yield specs, list(row), table.title
    elif not table.header or len(table.header) == 2:
        # "Amplifier | Acme X700-A"
        for row in table.rows:
            if kind_named(row[0].text) and any(map(is_model_shaped, tokens(row[-1].text))):
                yield [labelled(sheet, "", row[0]), labelled(sheet, "", row[-1])], list(row), ""


def _transposed(sheet: ReadSheet, table: Table) -> Iterator[tuple[list[Spec], list[Cell], str]]:
    """A column for each item. Rows that name their own kind ("Battery model") go to an item of that kind."""
    for column in range(1, len(table.rows[0])):
        head = table.header[column] if column < len(table.header) else ""
        if has(head, "remark|note|unit|comment") and not kind_named(head):
            continue
        own = kind_named(head) or kind_named(table.title)
        groups: dict[str, list[tuple[Cell, ...]]] = {}
        for row in table.rows:
            kind = kind_named(row[0].text)
            apart = kind if kind != own and (own is None or len(table.rows[0]) == 2) else None
            if row[column].text:
                groups.setdefault(apart or "", []).append(row)
        for kind_name, rows in groups.items():
            specs = [labelled(sheet, row[0].text, row[column]) for row in rows]
            if not any(role_of(spec.label) == "model" for spec in specs):
                continue
            if not kind_name and any(map(is_tag, tokens(head))):
                specs.append(Spec("Tag", head, specs[0].evidence))
            name = rows[0][0].text if kind_name else head if kind_named(head) else table.title
            yield specs, [row[column] for row in rows], name


def _entries(
    specs: list[Spec], source: Literal["schedule", "legend"], evidence: Evidence, name: str
) -> Iterator[Entry]:
    def values(role: str | None) -> list[str]:
        return [spec.text for spec in specs if role_of(spec.label) == role and not is_blank(spec.text)]

    descriptions = [text for text in values("description") if not text.isdigit()]
    clues = [*descriptions, *values("tag"), name, *values(None)]
    named = next((clue for clue in clues if kind_named(clue)), "")
    # In a cable legend a row's use ("Donor feed") must not make it an antenna.
    kind = "cable" if kind_named(name) == "cable" and not has(name, "equipment") else kind_named(named)
    maker, models = split_model_cell(next(iter(values("model")), ""))
    guessed = not any(role_of(spec.label) == "model" for spec in specs)
    if guessed and kind:
        models = _model_in_description(specs)
    if kind is None and not models:
        return
    tag_cells = values("tag") or [text for text in descriptions if is_tag(text)]
    counts = [match for text in values("quantity") if (match := _COUNT.fullmatch(text.strip()))]
    entry = Entry(
        source=source,
        kind=kind or "other",
        evidence=evidence,
        manufacturer=next(iter(values("maker")), maker),
        description=named if named in descriptions else next(iter(descriptions), named),
        tags=tuple(word for text in tag_cells for word in tokens(text) if is_tag(word)),
        quantity=int(counts[-1][1]) if counts and kind != "cable" else None,
        specs=tuple(specs),
        model_guessed=guessed,
    )
    for number, model in enumerate(models or [""]):
        yield replace(entry, model=model, quantity=None if number else entry.quantity)


def _model_in_description(specs: list[Spec]) -> list[str]:
    texts = [spec.text for spec in specs if role_of(spec.label) != "tag" and not has(spec.label, "fcc|panel")]
    return [word for text in texts for word in tokens(text) if is_model_shaped(word)][:1]
