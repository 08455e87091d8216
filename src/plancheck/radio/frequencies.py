"""The channels and passbands that the plans say are amplified."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.model.submittal import Submittal, fact
from plancheck.radio.equipment import equipment
from plancheck.radio.equipment.pages import is_pasted
from plancheck.radio.language import Clause, Quantity, Wording, clauses

# Land mobile radio lies between these.
LOWEST_MHZ, HIGHEST_MHZ = 30.0, 1000.0
# "700 MHz" and "800 MHz" name bands, and no channel.
BAND_NAMES_MHZ = (150, 450, 700, 800, 900)
LOWEST_VHF_MHZ = 136
_MAY_HOLD_ONE = re.compile(r"\d{3}\.\d|hz|hertz|[uv]hf", re.IGNORECASE)
_THREE_DIGITS = re.compile(r"\W?\d{3}(?:\.\d+)?")
_DOTTED_PHONE = re.compile(r"\d{3}\.\d{3}\.\d{4}")
CHANNEL_DECIMALS = 3
_OFFSET = re.compile(
    r"(?:\+|plus )\s?(\d\d?(?:\.0+)?)\s?MHz|(\d\d?)\s?MHz (?:above|higher|up)", re.IGNORECASE
)


@dataclass(frozen=True)
class Band:
    """A passband, or a single channel where the two ends are the same."""

    low: float
    high: float
    clause: Clause
    quantity: Quantity

    @property
    def is_programmed(self) -> bool:
        """Whether it is said to be what the amplifier is set to, and not only what is asked of it."""
        words = Wording(f"{self.clause.passage.heading}; {self.clause.text}")
        return words.has("programmed-band") and not self.clause.has("shall", "must", "required")


@fact
def bands(submittal: Submittal) -> tuple[Band, ...]:
    scheduled = {entry.evidence.box for item in equipment(submittal) for entry in item.entries if entry.model}
    found = []
    for clause in clauses(submittal):
        passage = clause.passage
        if not (clause.sheet.is_plan and _MAY_HOLD_ONE.search(clause.text)) or passage.role not in (
            "note",
            "row",
        ):
            continue
        in_schedule = any(box and box.holds(passage.box) for box in scheduled) and passage.table is not None
        if not is_pasted(submittal, clause.sheet, passage.box):
            found += [band for band in _bands(clause) if not _is_hardware_range(band, in_schedule)]
    return (*found, *_offset_channels(found))


def _bands(clause: Clause) -> Iterator[Band]:
    figures = [
        in_megahertz
        for quantity in clause.quantities()
        if (in_megahertz := quantity if _is_bare_frequency(clause, quantity) else quantity.to("MHz"))
        and LOWEST_MHZ <= abs(in_megahertz.value) <= HIGHEST_MHZ
        and clause.stance(quantity) == "affirmed"
    ]
    while figures:
        first = figures.pop(0)
        high = first.high or abs(first.value)
        if figures and first.high is None and _is_range(clause, first, figures[0]):
            high = abs(figures.pop(0).value)
        if first.value not in BAND_NAMES_MHZ or high != first.value:
            yield Band(abs(first.value), high, clause, first)


def _is_bare_frequency(clause: Clause, quantity: Quantity) -> bool:
    """Nothing else on a drawing looks like 460.625; "483" needs words that say what it is."""
    if quantity.unit or not _THREE_DIGITS.fullmatch(quantity.text):
        return False
    if _DOTTED_PHONE.search(clause.text):
        return False
    if len(quantity.text.partition(".")[2]) >= CHANNEL_DECIMALS:
        return not clause.concerns("lat", "latitude", "long", "longitude", "coordinates", "elevation", "cfr")
    if "." in quantity.text:
        return clause.concerns("mhz", "frequency", "channel", "programmed-band", "control-channel")
    return (
        clause.has("(uhf|vhf) (frequency|channel|)")
        and clause.has("frequency", "channel", "mhz")
        and abs(quantity.value) > LOWEST_VHF_MHZ
    )


def _is_range(clause: Clause, first: Quantity, second: Quantity) -> bool:
    """Two ends that stand in columns of their own, or that have no unit."""
    between = clause.text[first.end : second.start].strip()
    ends = (
        Wording(between).has("(stop|end|high|upper|to|max)") and len(between.split()) <= 5 and ":" in between
    )
    return abs(second.value) > first.value and (
        ends or between.lower() in ("-", "–", "—", "to") or second.value < 0
    )


def _is_hardware_range(band: Band, in_schedule: bool) -> bool:
    words = band.clause.part(band.quantity)
    if words.has("programmed-band") and not words.has("tuning range", "can be"):
        return False
    if band.low == band.high:
        return words.has("loss", "attenuation", "heat map", "prediction", "sweep")
    is_of_passives = words.has("passive-hardware") and not words.has("radio-system", "amplifier", "system")
    return (
        in_schedule
        or is_of_passives
        or (words.has("tuning-range") and not words.has("system", "amplified", "required"))
    )


def _offset_channels(found: list[Band]) -> Iterator[Band]:
    """Uplinks that are given as "5 MHz above the downlink"."""
    for clause in dict.fromkeys(band.clause for band in found):
        offsets = (
            [float(a or b) for a, b in _OFFSET.findall(clause.text)] if clause.has("uplink", "offset") else []
        )
        for band in found if len(offsets) == 1 else ():
            if band.clause is clause:
                yield Band(band.low + offsets[0], band.high + offsets[0], clause, band.quantity)
