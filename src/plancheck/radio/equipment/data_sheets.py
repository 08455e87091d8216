"""Ties a model to its data sheet, and reads that sheet's values for that model alone."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import IntEnum
from functools import lru_cache

from plancheck.model.findings import Evidence
from plancheck.model.text_layout import Cell, Table
from plancheck.radio.equipment.items import DataSheet, EquipmentKind, Spec
from plancheck.radio.equipment.naming import SHORTEST_MODEL, is_model_shaped, model_key, tokens
from plancheck.radio.equipment.pages import Page
from plancheck.radio.equipment.schedules import cite_cells, labelled, role_of
from plancheck.radio.equipment.wording import has

_OPTIONS = "option*|ordering information|ordering guide|accessor*|available|series|variant|configurations"
_TICK = re.compile(r"\s*(?:[Xx]\s|[Xx]$|\[[Xx✓]\]|\([Xx]\)|[✓✔✗✘☑☒■►▶➔→]|-+>|>>)")
_WILDCARD = re.compile(r"x+|X{2,}|\*+|(?<=-)X(?=-|$)")
_SEPARATOR = re.compile(r"[-‐-–_/.+]")
# A model may be printed with spaces in it: "Guardian 4 A".
MOST_MODEL_WORDS = 4


class Tie(IntEnum):
    """How firmly a page is a model's own."""

    MENTION = 1
    FAMILY = 2
    LISTED = 3
    HEADING = 4


def find_data_sheet(
    model: str, kind: EquipmentKind, pages: Sequence[Page]
) -> tuple[DataSheet | None, Evidence | None]:
    """The model's data sheet, or failing that a page that may be it."""
    ties = [
        (tie, number, evidence)
        for number, page in enumerate(pages)
        for tie, evidence in _ties(model, kind, page)
    ]
    if not ties:
        return None, next((page.sheet.cite() for page in pages if _is_unnamed(page, kind)), None)
    tie, number, evidence = max(ties, key=lambda found: found[0])
    if tie == Tie.MENTION:
        return None, evidence if _same_kind(pages[number].kind or kind, kind) else None
    own = [pages[number]]
    for page in pages[number + 1 :]:
        if not _continues(page, own[-1], model):
            break
        own.append(page)
    specs = [spec for page in own for spec in _specs(page, model)]
    if tie == Tie.LISTED and _is_of_sibling(own[0], model):
        specs = [replace(spec, optional=spec.optional or not names(spec.phrase, model)) for spec in specs]
    return DataSheet(evidence, tuple(specs)), None


@lru_cache(maxsize=8192)
def _keys(text: str) -> frozenset[str]:
    """The keys of each word, of each short run of words, and of each side of a slash."""
    words = tokens(text)
    runs = (words[at : at + size] for size in range(1, MOST_MODEL_WORDS + 1) for at in range(len(words)))
    sides = (side for word in words for side in word.split("/"))
    return frozenset([*(model_key("".join(run)) for run in runs), *map(model_key, sides)])


def names(text: str, model: str) -> bool:
    return model_key(model) in _keys(text)


def _is_family(word: str, model: str, text: str) -> bool:
    """Whether one stands for the other: "DC-xx" or "DC series" for "DC-10", "B24" for "B24-100"."""
    for pattern, member in ((word, model), (model, word)):
        parts = _WILDCARD.split(pattern)
        wildcard = ".{1,6}".join(map(model_key, parts))
        if len(parts) > 1 and len(parts[0]) > 1 and re.fullmatch(wildcard, model_key(member)):
            return True
        stems = {model_key(member[: cut.start()]) for cut in _SEPARATOR.finditer(member)}
        if model_key(pattern) in stems and len(pattern) >= SHORTEST_MODEL and not pattern.isalpha():
            return True
    is_series = has(text, f"{word} series|{word} family|series {word}") and len(word) > 1
    return is_series and model_key(model).startswith(model_key(word).rstrip("0"))


def _same_kind(first: EquipmentKind | None, second: EquipmentKind) -> bool:
    alike = ({"antenna", "donor-antenna"}, {"amplifier", "remote"}, {"splitter", "coupler"})
    return first == second or any({first, second} == pair for pair in alike)


def _ties(model: str, kind: EquipmentKind, page: Page) -> Iterator[tuple[Tie, Evidence]]:
    fits = page.kind is None or kind == "other" or _same_kind(page.kind, kind)
    for paragraph in page.paragraphs:
        is_heading = paragraph in page.headings
        if names(paragraph.text, model):
            is_own = is_heading or role_of(paragraph.text.partition(":")[0][:24]) == "model"
            tie = Tie.HEADING if is_own else Tie.LISTED if _same_kind(page.kind, kind) else Tie.MENTION
        elif (
            is_heading
            and fits
            and any(_is_family(word, model, paragraph.text) for word in tokens(paragraph.text))
        ):
            tie = Tie.FAMILY
        else:
            continue
        yield tie, page.sheet.cite(paragraph.box, paragraph.text, paragraph.confidence)
    for table in page.tables:
        if names(" ; ".join([table.title, *table.header]), model):
            yield Tie.HEADING, page.sheet.cite(table.box, model)
        for row in table.rows:
            is_member = _WILDCARD.search(model) and any(_is_family(cell.text, model, "") for cell in row[:2])
            if is_member or any(names(cell.text, model) for cell in row):
                own_row = role_of(row[0].text) == "model" and not has(row[0].text, "compatible")
                has_values = len(row) > 2 and not has(table.title, "accessor*|related|compatible")
                listed = _same_kind(page.kind, kind) or has_values
                yield (
                    Tie.HEADING if own_row else Tie.LISTED if listed else Tie.MENTION,
                    cite_cells(page.sheet, row),
                )


def _own_models(page: Page) -> set[str]:
    """The models that the page says it is of."""
    texts = [heading.text for heading in page.headings]
    texts += [row[-1].text for table in page.tables for row in table.rows if role_of(row[0].text) == "model"]
    return {
        word for text in texts for word in tokens(text) if is_model_shaped(word) or _is_lettered_code(word)
    }


def _is_lettered_code(word: str) -> bool:
    return (
        word.isupper()
        and "-" in word
        and word[0].isalpha()
        and max(map(len, word.split("-"))) <= SHORTEST_MODEL
    )


def _is_unnamed(page: Page, kind: EquipmentKind) -> bool:
    return _same_kind(page.kind, kind) and page.kind == kind and not _own_models(page)


def _is_of_sibling(page: Page, model: str) -> bool:
    text = " ".join(heading.text for heading in page.headings)
    own = _own_models(page)
    return (
        len(own) == 1
        and not any(_is_family(word, model, text) for word in own)
        and not has(text, "series|family")
    )


def _continues(page: Page, last: Page, model: str) -> bool:
    here, there = page.sheet.sheet, last.sheet.sheet
    if page.sheet.is_plan or (here.file, here.page) != (there.file, there.page + 1):
        return False
    own = _own_models(page)
    return any(names(word, model) for word in own) or (not own and page.kind in (None, last.kind))


def _specs(page: Page, model: str) -> Iterator[Spec]:
    for table in page.tables:
        yield from _table_specs(page, table, model)
    ticks = [paragraph.box for paragraph in page.paragraphs if _TICK.fullmatch(paragraph.text)]
    for paragraph in page.paragraphs:
        box = paragraph.box
        beside = any(
            tick.y0 < box.center[1] < tick.y1 and 0 <= box.x0 - tick.x1 < 3 * tick.height for tick in ticks
        )
        picked = beside or bool(_TICK.match(f"{paragraph.marker} {paragraph.text}".strip()))
        label, colon, value = paragraph.text.partition(": ")
        evidence = page.sheet.cite(box, paragraph.text, paragraph.confidence)
        spec = (
            Spec(label, value, evidence)
            if colon and len(label.split()) <= 6
            else Spec("", paragraph.text, evidence)
        )
        yield from _weighed(spec, model, has(f"{paragraph.heading} {paragraph.lead_in}", _OPTIONS), picked)


def _table_specs(page: Page, table: Table, model: str) -> Iterator[Spec]:
    among_options = has(table.title, "option*|ordering|accessor*")
    heads = [
        table.header,
        *([cell.text for cell in row] for row in table.rows if role_of(row[0].text) == "model"),
    ]
    column = next((at for head in heads for at, name in enumerate(head) if at and names(name, model)), None)
    own_rows = [row for row in table.rows if any(names(cell.text, model) for cell in row[:2])]
    if column is not None:
        for row in table.rows:
            # A value for several models stands in the first column of those that it spans.
            cell = next((cell for cell in row[column:0:-1] if cell.text), None)
            if cell:
                yield from _weighed(labelled(page.sheet, _label(table, row), cell), model, False, False)
    elif own_rows and len(table.header) > 2:
        for name, cell in zip(table.header, own_rows[0], strict=False):
            yield from _weighed(labelled(page.sheet, name, cell), model, False, False)
    else:
        is_family = sum(any(map(is_model_shaped, tokens(name))) for name in table.header) > 1
        for row in table.rows:
            picked = any(_TICK.match(cell.text) for cell in row)
            for spec in _row_specs(page, table, row):
                yield from _weighed(spec, model, among_options or is_family, picked)


def _label(table: Table, row: Sequence[Cell]) -> str:
    """The row's label, with its unit where units have a column of their own."""
    units = [
        cell.text for name, cell in zip(table.header, row, strict=False) if has(name, "unit") and cell.text
    ]
    return f"{row[0].text} ({units[0]})" if units and units[0] != row[0].text else row[0].text


def _row_specs(page: Page, table: Table, row: Sequence[Cell]) -> Iterator[Spec]:
    filled = [cell for cell in row if cell.text]
    if len(filled) == 1:
        yield labelled(page.sheet, "", filled[0])
    elif len(row) == 4 and not table.header:
        yield from (labelled(page.sheet, row[at].text, row[at + 1]) for at in (0, 2))
    else:
        for name, cell in zip(table.header[1:] or [""] * len(row), row[1:], strict=False):
            if cell.text and not has(name, "unit"):
                direction = name if has(name, "uplink|downlink|ul|dl") else ""
                yield labelled(page.sheet, f"{direction} {_label(table, row)}".strip(), cell)


def _weighed(spec: Spec, model: str, among_options: bool, picked: bool) -> Iterator[Spec]:
    """The value, marked optional unless it holds for this model. Its parts are weighed one by one."""
    for part in re.split(r";\s+|(?<=standard),\s+", spec.text):
        own = names(f"{spec.label} {part}", model)
        siblings = [word for word in tokens(f"{spec.label} {part}") if _is_sibling(word, model)]
        is_choice = (
            among_options or has(f"{spec.label} {part}", f"{_OPTIONS}|or|selectable") or bool(siblings)
        )
        yield replace(spec, text=part, optional=is_choice and not (picked or (own and not siblings)))


def _is_sibling(word: str, model: str) -> bool:
    same_start = model_key(word)[:3] == model_key(model)[:3]
    return same_start and is_model_shaped(word) and not names(word, model) and not _is_family(word, model, "")
