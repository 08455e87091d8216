"""Writes the cells of a table as lines of "label: value unit", so that one reader serves tables and prose."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, pairwise
from string import ascii_uppercase
from typing import NamedTuple

from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet
from plancheck.model.text_layout import Cell, Table
from plancheck.radio.equipment.schedules import cite_cells
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import Clause, parse_quantities

_NUMBER = re.compile(r"[-+−–(]?\s?(?:\d[\d,]*\.?\d*|\.\d+)\)?")
_BRACKETED = re.compile(r"[(\[]\s*([^()\[\]]{1,12})[)\]]")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d\d?\b)")
_LEADER = re.compile(r"\s*(?:\. ?){3,}\s*|\s*[_…]{2,}\s*")
_LABELLED = re.compile(r"(?:[:=…]|\.\.)\s*[-+−(]?\d")
_OPEN_ENDS = ("=", "+", "×", "÷", "/", ",", " x", " X")
_COUNTERS = "no|#|line|step|row|ref"
_COUNTS = "qty|quantity"
_FACTORS = "factor|multiplier|margin|derat*"
LONGEST_UNIT = 12
_REMARKS = "remark|note|comment|source|reference"
_CELL_FORMULA = re.compile(r"=.*\b[A-Z]\$?\d")


@dataclass(frozen=True)
class Line:
    # The row's words.
    label: str
    # The column's name.
    column: str
    # The cell, with the unit that its column or row gives it.
    value: str
    evidence: Evidence
    row: int = 0
    place: int = 0


@lru_cache(maxsize=8192)
def is_unit(text: str) -> bool:
    """Whether the text is a unit and nothing else. In a label, "in" and "min" are more often words."""
    if not 0 < len(text) <= LONGEST_UNIT or any(map(str.isdigit, text)):
        return False
    found = parse_quantities(f"1 {text}")
    return found[0].unit not in ("", "in", "min", "story") and found[0].end == len(text) + 2


@lru_cache(maxsize=8192)
def unit_named(label: str) -> str:
    """The unit that a label gives its figures: "Load (A)", "Gain, dB", "Hours"."""
    words = re.findall(r"[^\s,;:/]+", _BRACKETED.sub(" ", label))
    after_commas = re.findall(r", ([^\s,]+)", label)
    tails = [" ".join(words[-2:]), *words[-1:], *after_commas, *(word for word in words if len(word) > 1)]
    for spelling in [*reversed(_BRACKETED.findall(label)), *tails]:
        spelling = spelling.strip(" .")
        if is_unit(spelling):
            return spelling
        if spelling.lower() in ("minutes", "mins") or "(min)" in label.lower():
            return "minutes"
    return ""


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text.strip()))


@lru_cache(maxsize=8192)
def is_value(text: str) -> bool:
    """Whether a cell is one figure, with at most a word after it."""
    if text.lstrip(" x×X")[:2].isalpha():
        return False
    found = parse_quantities(text)
    return (
        len(found) == 1
        and not text[: found[0].start].strip(" +(x×X÷/~≈≥≤<>")
        and len(text[found[0].end :].split()) <= 1
    )


def table_lines(sheet: ReadSheet, table: Table) -> list[Line]:
    header, rows = _unframed(table)
    by_row = [_row_lines(sheet, header, row, number) for number, row in enumerate(rows)]
    lines = [line for row in by_row for line in row]
    # Lists that stand side by side are read one after the other.
    paired = sum(len({line.label for line in row}) > 1 for row in by_row)
    return sorted(lines, key=lambda line: line.place) if 2 * paired > len(rows) else lines


def _unframed(table: Table) -> tuple[Sequence[str], Sequence[Sequence[Cell]]]:
    """The true header and rows, without a spreadsheet's column letters."""
    header, rows = table.header, table.rows
    if rows and not header and _are_column_letters([cell.text for cell in rows[0]]):
        rows = rows[1:]
    if header and not _are_column_letters(header):
        return header, rows
    first = [cell.text for cell in rows[0]] if rows else []
    names = ["" if place == 0 and text.isdecimal() else text for place, text in enumerate(first)]
    if sum(map(bool, names)) > 1 and not any(char.isdigit() for char in "".join(names)):
        return names, rows[1:]
    return [""] * len(first), rows


def _are_column_letters(names: Sequence[str]) -> bool:
    letters = "".join(names)
    return len(letters) > 1 and ascii_uppercase.startswith(letters) and all(len(name) < 2 for name in names)


class _Field(NamedTuple):
    place: int
    column: str
    text: str


def _row_lines(sheet: ReadSheet, header: Sequence[str], row: Sequence[Cell], number: int) -> list[Line]:
    fields = [
        _Field(place, name, cell.text)
        for place, (name, cell) in enumerate(zip(header, row, strict=False))
        if cell.text.strip(" -–—") and not _is_remark(name, cell) and not _is_counter(place, name, cell)
    ]
    if not fields:
        return []
    evidence = cite_cells(sheet, [cell for cell in row if cell.text])
    if any(field.text == "=" for field in fields) and sum(is_value(field.text) for field in fields) > 2:
        # A form that is filled in like a written sum.
        return [Line(" ".join(field.text for field in fields), "", "", evidence, number)]
    return [line for part in _side_by_side(fields) for line in _labelled(part, evidence, number)]


def _is_remark(column: str, cell: Cell) -> bool:
    """A column such as "Source (dBm)" holds figures, and no remarks."""
    return (has(column, _REMARKS) and not unit_named(column)) or bool(_CELL_FORMULA.match(cell.text))


def _is_unit_field(field: _Field) -> bool:
    return bool(field.place) and is_unit(field.text.strip(" ."))


def _side_by_side(fields: list[_Field]) -> list[list[_Field]]:
    """A row of "label, value, label, value" is cut before each label."""
    plain = [field for field in fields if not _is_unit_field(field)]
    alternates = all(is_value(field.text) == bool(at % 2) for at, field in enumerate(plain))
    if len(plain) % 2 or not plain or not alternates or has(plain[1].column, _COUNTS):
        return [fields]
    cuts = [0, *(fields.index(label) for label in plain[2::2]), len(fields)]
    return [fields[start:stop] for start, stop in pairwise(cuts)]


def _labelled(fields: list[_Field], evidence: Evidence, number: int) -> list[Line]:
    units = [field for field in fields if _is_unit_field(field)]
    fields = [field for field in fields if field not in units]
    values = [field for field in fields if is_value(field.text)]
    if not values and len(fields) > 1 and parse_quantities(fields[-1].text):
        values = fields[-1:]
    label = " ".join(field.text for field in fields if field not in values)
    lines = []
    for place, name, text in values:
        following = [unit for unit in units if unit.place > place] or units
        unit = following[0].text if following else _unit_of(label, name, len(values))
        is_bare = is_number(text) and not has(name, _COUNTS)
        value = _DECIMAL_COMMA.sub(".", f"{text} {unit}".strip() if is_bare else text)
        lines.append(Line(label, name, value, evidence, number, place))
    return lines or [Line(label, "", "", evidence, number)]


def _unit_of(label: str, column: str, values: int) -> str:
    """A lone figure in a row such as "Standby time (h)" has the row's unit, whatever column it stands in."""
    of_column = unit_named(column)
    in_brackets = next(filter(None, (unit_named(f"({text})") for text in _BRACKETED.findall(label))), "")
    of_row = in_brackets or ("" if any(map(str.isdigit, label)) else unit_named(label))
    if values == 1 and not of_column.lower().startswith("db") and (of_row or has(label, _FACTORS)):
        return of_row
    return of_column or of_row


def note_lines(notes: Sequence[Clause]) -> list[Line]:
    """A line for each sentence. A paragraph that is a list of figures keeps its printed lines instead."""
    lines: list[Line] = []
    for passage, sentences in groupby(notes, lambda clause: clause.passage):
        sheet = passage.sheet
        paragraph = next((each for each in sheet.text.paragraphs if each.box == passage.box), None)
        printed = [sheet.sheet.lines[number] for number in paragraph.lines] if paragraph else []
        if _is_list([line.text for line in printed]):
            texts = [(line.text, sheet.cite(line.box, line.text, line.confidence)) for line in printed]
        else:
            texts = [(clause.sentence, clause.evidence) for clause in sentences]
        lines += [Line(_LEADER.sub(": ", text), "", "", evidence) for text, evidence in texts]
    return lines


def _is_list(texts: Sequence[str]) -> bool:
    """Most lines label or work a figure, and none breaks off in the middle of a sum."""
    labelled = [text for text in texts if _LABELLED.search(text)]
    is_wrapped = any(text.rstrip().endswith(_OPEN_ENDS) or text.startswith(_OPEN_ENDS[:4]) for text in texts)
    return len(labelled) > max(1, len(texts) / 2) and not is_wrapped


def words_of(table: Table) -> str:
    return " ".join([table.title, *table.header, *(cell.text for row in table.rows for cell in row)])


def _is_counter(place: int, name: str, cell: Cell) -> bool:
    numbered = has(name, f"{_COUNTERS}|item") or not name
    return place == 0 and numbered and len(cell.text.rstrip(".")) <= 2
