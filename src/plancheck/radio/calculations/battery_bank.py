"""The capacity of batteries in series and in parallel."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.radio.calculations.battery_figures import Entry, text_of
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import parse_quantities

_WIRING = re.compile(r"\b(\d)S\s?(\d)P\b", re.IGNORECASE)
_COUNTED = re.compile(
    r"\)?\s*(?:[x×]\s*|ea\.?\s|-\s)?\(?(?:\d[\d.]*\s?-?(?:v|ah)|batter|units|modules|cabinets)", re.I
)
_STRINGS = re.compile(r"\)?\s*(?:parallel\s+)?(?:strings|in parallel|parallel)", re.IGNORECASE)
MOST_BATTERIES = 32


@dataclass(frozen=True)
class Bank:
    """Where the wiring is not given, the capacity lies between `least` and `most`."""

    least: float
    most: float
    evidence: Evidence
    # What the calculation takes it to be, where that is more than the wiring gives.
    claimed: float | None = None


def bank_of(provided: Sequence[Entry], entries: Sequence[Entry], volts: float | None) -> Bank | None:
    sizes = [
        (entry.value if entry.unit == "Ah" else entry.value / (volts or 1), entry)
        for entry in provided
        if entry.unit == "Ah" or volts
    ]
    if not sizes:
        return None
    one, smallest = min(sizes, key=lambda size: size[0])
    whole, largest = max(sizes, key=lambda size: size[0])
    lines = dict.fromkeys(text_of(entry.line) for entry in entries if _is_of_bank(entry, provided))
    text = " ; ".join(lines)
    counts = [int(entry.value) for entry in entries if entry.part == "count" and _is_of_bank(entry, provided)]
    each = min((q.value for q in parse_quantities(text) if q.unit == "V" and q.value > 0), default=None)
    least, most = _strings(text, counts, each, volts)
    if one < whole:
        # The calculation gives one battery and the bank's total.
        return (
            Bank(
                min(whole, one * most),
                min(whole, one * most),
                largest.evidence,
                whole if whole > one * most * 1.01 else None,
            )
            if most
            else Bank(one, whole, largest.evidence)
        )
    if not most or has(text, "total|bank capacity|combined"):
        least = most = 1
    return Bank(one * least, one * most, smallest.evidence)


def _is_of_bank(entry: Entry, provided: Sequence[Entry]) -> bool:
    same_row = any(entry.line.evidence == other.line.evidence for other in provided)
    return same_row or has(entry.line.label, "string|series|parallel|batteries|battery qty|battery quantity")


def _strings(text: str, counts: list[int], each: float | None, volts: float | None) -> tuple[float, float]:
    """The fewest and the most strings in parallel that the words allow; none where they give no count."""
    if wiring := _WIRING.search(text):
        return int(wiring[2]), int(wiring[2])
    for number in parse_quantities(text):
        if (
            number.unit
            or not 1 <= number.value <= MOST_BATTERIES
            or re.search(r"[A-Za-z]-?$", text[: number.start])
        ):
            continue
        labelled = (
            re.search(r"(?:strings|parallel)\W*$", text[: number.start], re.IGNORECASE)
            and ":" in text[number.start - 2 : number.start]
        )
        if _STRINGS.match(text, number.end) or labelled:
            return number.value, number.value
        if _COUNTED.match(text, number.end):
            counts = [*counts, int(number.value)]
    count = max(counts, default=0)
    series, parallel = has(text, "series"), has(text, "parallel")
    if count and each and volts and volts > each:
        return count * each // volts, count * each // volts
    if series != parallel:
        return (1, 1) if series else (count, count)
    return (count, count) if each and each == volts else (min(count, 1), count)
