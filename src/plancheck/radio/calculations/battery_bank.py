"""The capacity of batteries in series and in parallel."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.radio.calculations.arithmetic import figures_in
from plancheck.radio.calculations.battery_figures import ROUNDING_SHARE, Entry, text_of
from plancheck.radio.equipment.wording import has

_WIRING = re.compile(r"\b\dS\s?(\d)P\b", re.IGNORECASE)
# What follows the count in "(2) 12 V", "4 x 55 Ah" and "two batteries".
_BATTERIES = re.compile(
    r"[\s)(x×-]*(?:ea\.?\s)?(?:\d[\d.]*\s?-?(?:v|ah)|batter|units|modules|cabinets)", re.I
)
_STRINGS = re.compile(r"\)?\s*(?:strings|in parallel|parallel)", re.IGNORECASE)
_BANK_LABELS = "string|series|parallel|batteries|battery qty|battery quantity|battery voltage|block voltage"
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
    in_amp_hours = [(entry.value, entry) for entry in provided if entry.unit == "Ah"]
    sizes = in_amp_hours or [(entry.value / volts, entry) for entry in provided if volts]
    if not sizes:
        return None
    one, smallest = min(sizes, key=lambda size: size[0])
    whole, largest = max(sizes, key=lambda size: size[0])
    places = {entry.evidence for entry in provided}
    own = [entry for entry in entries if entry.evidence in places or has(entry.line.label, _BANK_LABELS)]
    strings = _strings(own, volts)
    if one == whole:
        is_total = has(f"{smallest.line.label} {smallest.line.column}", "total|bank capacity")
        least, most = (1, 1) if is_total or strings is None else strings
        return Bank(one * least, one * most, smallest.evidence)
    # The calculation gives the size of one battery and of the whole bank.
    if strings is None:
        is_multiple = abs(whole / (one or 1) - round(whole / (one or 1))) < ROUNDING_SHARE
        return Bank(
            whole if is_multiple and has(largest.line.label, "total") else one, whole, largest.evidence
        )
    true = min(whole, one * strings[1])
    return Bank(true, true, largest.evidence, whole if whole > true * (1 + ROUNDING_SHARE) else None)


def _strings(entries: Sequence[Entry], volts: float | None) -> tuple[float, float] | None:
    """The fewest and the most strings in parallel that the words allow, where they count the batteries."""
    text = " ; ".join(dict.fromkeys(text_of(entry.line) for entry in entries))
    counts = [entry for entry in entries if entry.part == "count"]
    strings = [
        *map(int, _WIRING.findall(text)),
        *(
            entry.value
            for entry in counts
            if entry.is_row_value and has(entry.line.label, "strings|in parallel")
        ),
        *_counts_before(_STRINGS, text),
    ]
    if strings:
        return strings[0], strings[0]
    count = max([*(entry.value for entry in counts), *_counts_before(_BATTERIES, text)], default=0)
    if not 1 <= count <= MOST_BATTERIES:
        return None
    each = min((entry.value for entry in entries if entry.part == "volts"), default=None)
    if each and volts and volts > each:
        return (max(1, count * each // volts),) * 2
    if has(text, "series") != has(text, "parallel"):
        return (1, 1) if has(text, "series") else (count, count)
    return 1, count


def _counts_before(pattern: re.Pattern[str], text: str) -> Iterator[float]:
    for number in figures_in(text):
        if (
            not number.unit
            and number.value in range(1, MOST_BATTERIES + 1)
            and pattern.match(text, number.end)
        ):
            yield number.value
