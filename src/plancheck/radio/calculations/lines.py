"""Writes the cells of a table as lines of "label: value unit", so that one reader serves tables and prose."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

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
_FACTORS = "factor|multiplier|margin|derat*"
LONGEST_UNIT = 12
_REMARKS = "remark|note|comment|source|reference"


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
    tails = [" ".join(words[-2:]), *words[-1:], *(word for word in words if len(word) > 1)]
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
    header = table.header or ("",) * len(table.rows[0] if table.rows else ())
    return [line for number, row in enumerate(table.rows) for line in _row_lines(sheet, header, row, number)]


def _row_lines(sheet: ReadSheet, header: Sequence[str], row: Sequence[Cell], number: int) -> list[Line]:
    cells = [
        (place, name, cell)
        for place, (name, cell) in enumerate(zip(header, row, strict=False))
        if cell.text.strip(" -–—") and not has(name, _REMARKS) and not _is_counter(place, name, cell)
    ]
    if not cells:
        return []
    units = [cell.text for place, _, cell in cells if place and is_unit(cell.text.strip(" ."))]
    cells = [each for each in cells if each[2].text not in units]
    values = [each for each in cells if is_value(each[2].text)]
    if not values and len(cells) > 1 and parse_quantities(cells[-1][2].text):
        values = cells[-1:]
    label = " ".join(cell.text for place, name, cell in cells if (place, name, cell) not in values)
    evidence = cite_cells(sheet, [cell for cell in row if cell.text])
    lines = []
    for place, name, cell in values:
        unit = next(iter(units), "") if not has(name, "qty|quantity") else " "
        unit = unit or _unit_of(label, name, len(values))
        value = _DECIMAL_COMMA.sub(".", f"{cell.text} {unit}".strip() if is_number(cell.text) else cell.text)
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
