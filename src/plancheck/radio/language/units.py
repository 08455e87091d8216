"""Units of measure, how they are written, and how they convert."""

from typing import NamedTuple


class Unit(NamedTuple):
    measures: str
    # One of this unit, in the first unit of its kind.
    size: float
    # A regular expression, matched in any case.
    spellings: str
    offset: float = 0.0


# Where one spelling begins another, the longer comes first.
UNITS = {
    "dBm": Unit("level", 1, r"dbm|db\s?\(?mw\)?"),
    "dBi": Unit("antenna gain", 1, r"dbi"),
    "dBd": Unit("antenna gain", 1, r"dbd", offset=2.15),
    "dB": Unit("ratio", 1, r"db\s?\(a\)|db[ac]?|decibels?"),
    "MHz": Unit("frequency", 1, r"mhz|megahertz"),
    "kHz": Unit("frequency", 1e-3, r"khz|kilohertz"),
    "GHz": Unit("frequency", 1e3, r"ghz|gigahertz"),
    "Hz": Unit("frequency", 1e-6, r"hz|hertz"),
    "mAh": Unit("charge", 1e-3, r"mah"),
    "Ah": Unit("charge", 1, r"a[-·.]?h(?:rs?)?|amp(?:ere)?s?[- ]?(?:hours?|hrs?)"),
    "kWh": Unit("energy", 1e3, r"kwh"),
    "Wh": Unit("energy", 1, r"w-?h(?:rs?)?|watt[- ]?(?:hours?|hrs?)"),
    "us": Unit("time", 1 / 3.6e9, r"[µμu]s(?:ecs?)?|micro-?\s?sec(?:ond)?s?"),
    "ns": Unit("time", 1 / 3.6e12, r"ns(?:ecs?)?|nanoseconds?"),
    "ms": Unit("time", 1 / 3.6e6, r"ms(?:ecs?)?|milliseconds?"),
    "s": Unit("time", 1 / 3600, r"seconds?|secs?"),
    "min": Unit("time", 1 / 60, r"minutes?|mins?"),
    "h": Unit("time", 1, r"hours?|hrs?|h"),
    "day": Unit("time", 24, r"days?"),
    "month": Unit("calendar", 1, r"months?"),
    "year": Unit("calendar", 12, r"years?|yrs?"),
    "sqft": Unit("area", 1, r"sq(?:uare|\.)?[- ]?(?:feet|foot|ft)|g?s\.?f|ft[²2]"),
    "sqm": Unit("area", 10.7639, r"sq(?:uare|\.)?[- ]?(?:met(?:er|re)s?|m)|m[²2]"),
    "in": Unit("length", 1, r"inch(?:es)?|in|[\"”″]|''"),
    "ft": Unit("length", 12, r"feet|foot|ft|l\.?f|['’′]"),
    "mm": Unit("length", 1 / 25.4, r"mm|millimet(?:er|re)s?"),
    "cm": Unit("length", 1 / 2.54, r"cm|centimet(?:er|re)s?"),
    "km": Unit("length", 1e6 / 25.4, r"km|kilomet(?:er|re)s?"),
    "mi": Unit("length", 63360, r"miles?|mi"),
    "m": Unit("length", 1000 / 25.4, r"met(?:er|re)s?|m"),
    "%": Unit("share", 1, r"%|per\s?cent|pct"),
    "deg": Unit("angle", 1, r"[°º˚]|degrees?|deg"),
    "kVA": Unit("apparent power", 1e3, r"kva"),
    "VA": Unit("apparent power", 1, r"va"),
    "V": Unit("voltage", 1, r"volts?|v\s?[ad]c|v"),
    "AWG": Unit("wire size", 1, r"awg"),
    "gauge": Unit("gauge", 1, r"gauge|ga"),
    "mA": Unit("current", 1e-3, r"ma|milliamp(?:ere)?s?"),
    "A": Unit("current", 1, r"amp(?:ere)?s?|a[ad]c|(?-i:A)"),
    "kW": Unit("power", 1e3, r"kw|kilowatts?"),
    "mW": Unit("power", 1e-3, r"mw|milliwatts?"),
    "W": Unit("power", 1, r"watts?|w(?!/)"),
    "ohm": Unit("impedance", 1, r"ohms?|Ω"),
    "psi": Unit("pressure", 1, r"psig?"),
    "gpm": Unit("flow", 1, r"gpm"),
    "cd": Unit("intensity", 1, r"cd|candelas?"),
    "lb": Unit("weight", 1, r"lbs?|pounds?"),
    "mph": Unit("speed", 1, r"mph"),
    "story": Unit("stories", 1, r"stor(?:y|ies|eys?)"),
}


def convert(value: float, unit: str, to: str) -> float | None:
    """The value in another unit, or None where the two measure different things."""
    if unit == to:
        return value
    if unit not in UNITS or to not in UNITS or UNITS[unit].measures != UNITS[to].measures:
        return None
    given, wanted = UNITS[unit], UNITS[to]
    return round((value * given.size + given.offset - wanted.offset) / wanted.size, 9)
