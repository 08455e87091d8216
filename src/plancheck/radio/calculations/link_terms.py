"""Finds link budgets, and reads each path as a run of levels and of the gains and losses between them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet
from plancheck.model.text_layout import Table
from plancheck.radio.calculations.arithmetic import figures_in
from plancheck.radio.calculations.lines import Line, is_number, table_lines
from plancheck.radio.equipment.wording import has

_LEVELS = "level|running|cumulative|cum|signal|rssi|eirp|erp|output|input|power|result"
_CHANGES = "gain|loss|change|delta|attenuation"
_RATES = "per 100*|db 100*|loss 100*|per ft|db ft|db m"
_NOT_IN_SUM = "noise|isolation|snr|sinr|vswr|front to back|f b"
_STAGES = "cable|coax|splitter|coupler|passive|antenna|ant|yagi|bda|amplifier|donor|feed*|wall|fspl|path loss"
_PHRASE_ENDS = (",", ";", " + ", " - ", " − ", " – ", "=", " and ", " AND ", " plus ", " less ", " minus ")
# A remark in brackets after a figure: "-68 dBm (average; the peak is -65 dBm)".
_ASIDE = re.compile(r"(\ddB[mid]?|\d dB[mid]?)\s*\([^()=]*\)", re.IGNORECASE)
# A sum without units, up to its "=" or to the end of a label: "24 - 4 + 2".
_BARE_SUM = re.compile(r"(?<![\w.+−–-])([-+−–]?\d[\d.]*)((?:\s+[-+−–]\s+\d[\d.]*)+)(?=\s*(?:=|$))")
# In a sum, "2 dB - 82 dB" is no range.
_MINUS = re.compile(r"(dB[mid]?) [-−–] (?=\d[\d.]* ?dB(?!m))", re.IGNORECASE)
_NUMBER = re.compile(r"\d[\d.]*")
FEWEST_STAGES_ACROSS = 3
_BANDS = "uplink|downlink|ul|dl|mhz|vhf|uhf|700|800|talk in|talk out|inbound|outbound|path|band"


@dataclass(frozen=True)
class Term:
    label: str
    value: float
    # dBm for a level; dB, dBi or dBd for a gain or loss.
    unit: str
    # Whether it is printed with a plus or minus sign.
    signed: bool
    evidence: Evidence
    column: str = ""
    # The heading inside the table that it stands under, such as "Uplink".
    section: str = ""
    # What its sentence works out, which names a figure that has no label of its own.
    subject: str = ""


def table_paths(sheet: ReadSheet, table: Table) -> Iterator[tuple[str, list[Term]]]:
    """Each path's name and terms: a row where stages run across, else a column or pair of columns."""
    lines = table_lines(sheet, table)
    columns = {line.place: line.column for line in lines if _term(line) and line.value}
    if not _runs_across(list(columns.values())):
        for places in _column_groups(columns):
            chosen = [line for line in lines if line.place in places or not line.value]
            yield columns[places[0]] if len(places) < len(columns) else "", list(_down(chosen))
        return
    rows = [list(row) for _, row in groupby(lines, lambda line: line.row)]
    if len(rows) == 2 and _is_change_column(rows[0][0].label) and has(rows[1][0].label, "dbm|level"):
        # The usual table on its side: a row of gains and losses over a row of levels.
        turned = [
            replace(line, label=line.column, column=line.label)
            for line in sorted(lines, key=lambda line: line.place)
        ]
        yield "", list(_down(turned))
        return
    for row in rows:
        yield row[0].label, [term for line in row if (term := _term(line, across=True))]


def _down(lines: Sequence[Line]) -> Iterator[Term]:
    section = ""
    last: Term | None = None
    for line in lines:
        if term := _term(line):
            if last and last.unit == term.unit == "dBm" and (working := _BARE_SUM.search(line.label)):
                # No row gives the gains and losses since the last level, but this row's working does.
                steps = prose_terms(replace(line, label=working[0]))
                yield from (replace(step, section=section) for step in steps)
            last = term
            yield replace(term, section=section)
        elif not line.value and has(line.label, _BANDS):
            section = line.label


def _runs_across(names: Sequence[str]) -> bool:
    if len(names) > 2 and sum(has(name, _STAGES) and not has(name, "level") for name in names) >= 2:
        return True
    changes = "".join("c" if _is_change_column(name) else " " for name in names)
    return changes.startswith(" " + "c" * FEWEST_STAGES_ACROSS)


def _is_rate(label: str) -> bool:
    """ "Cable, 200 ft at 2 dB/100 ft" labels the loss of the whole run."""
    has_length = any(each.unit in ("ft", "m") and each.value != 100 for each in figures_in(label))
    return has(label, _RATES) and not has_length


def _column_groups(columns: dict[int, str]) -> list[list[int]]:
    """Columns belong to one path up to its level; plain columns of values are a path each."""
    groups: list[list[int]] = [[]]
    places = sorted(columns)
    for at, place in enumerate(places):
        groups[-1].append(place)
        name = columns[place]
        goes_on = _is_change_column(name) or has(name, "in|input") or (not name and len(places) == 2)
        if not goes_on and at + 1 < len(places):
            groups.append([])
    if len(groups) > 1 and all(_is_change_column(columns[place]) for place in groups[-1]):
        groups[-2:] = [groups[-1] + groups[-2]]
    return [group for group in groups if group]


def _is_change_column(name: str) -> bool:
    return has(name, f"{_CHANGES}|db") and not has(name, "dbm")


def _term(line: Line, across: bool = False) -> Term | None:
    found = figures_in(line.value)
    label = line.column if across else line.label
    if (
        len(found) != 1
        or has(f"{label} {line.column}", _NOT_IN_SUM)
        or _is_rate(f"{label} {line.column}")
        or has(line.column, "qty|quantity|each|length")
    ):
        return None
    quantity, unit = found[0], found[0].unit
    if not unit and is_number(line.value):
        about = line.column if has(line.column, f"{_CHANGES}|{_LEVELS}") else label
        unit = "dB" if has(about, _CHANGES) else "dBm" if has(about, _LEVELS) else ""
    if unit == "dB" and has(label, "dbd"):
        unit = "dBd"
    if not unit.startswith("dB"):
        return None
    value = -abs(quantity.value) if line.value.startswith("(") else quantity.value
    return Term(label, value, unit, value < 0 or line.value.startswith("+"), line.evidence, line.column)


def prose_terms(line: Line) -> Iterator[Term]:
    """A sentence's figures in decibels, each with the words that lead to it or follow it."""
    text = _BARE_SUM.sub(_with_units, _ASIDE.sub(r"\1", line.label))
    text = _MINUS.sub(r"\1 minus ", text) if "=" in text else text
    subject = re.split("[=:]", text)[0].strip()
    found = [quantity for quantity in figures_in(text) if quantity.unit.startswith("dB")]
    for at, quantity in enumerate(found):
        start = found[at - 1].end if at else 0
        stop = found[at + 1].start if at + 1 < len(found) else len(text)
        before, after = text[start : quantity.start], text[quantity.end : stop]
        lead = _last_phrase(before) if at else before
        label = f"{lead} {_first_phrase(after)}".strip(" :=+-−–")
        mark = before.rstrip()[-1:]
        minus = (mark in ("-", "−", "–") and at > 0) or has(lead, "less|minus")
        value = -abs(quantity.value) if minus and quantity.unit != "dBm" else quantity.value
        if not has(label, f"{_NOT_IN_SUM}|{_RATES}"):
            signed = minus or mark == "+" or value < 0
            yield Term(label, value, quantity.unit, signed, line.evidence, subject=subject)


def _with_units(bare_sum: re.Match[str]) -> str:
    return f"{bare_sum[1]} dBm" + _NUMBER.sub(r"\g<0> dB", bare_sum[2])


def _last_phrase(text: str) -> str:
    cut = max(text.rfind(end) for end in _PHRASE_ENDS if end != "=")
    return text[max(cut, 0) :].strip(" ,;")


def _first_phrase(text: str) -> str:
    cuts = [at for end in _PHRASE_ENDS if (at := text.find(end)) >= 0]
    return text[: min(cuts, default=len(text))].strip(" .")
