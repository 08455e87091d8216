"""The audible alarm that sounds when the amplifier or its power fails."""

from plancheck.model.submittal import Submittal, fact
from plancheck.radio.equipment import equipment
from plancheck.radio.figures import Figure, designers_words, rated, stated, statements
from plancheck.radio.language import Clause

_OTHER_DECIBELS = ("amplifier-gain", "antenna-isolation", "other-decibels", "front-to-back", "ambient")
# A smaller figure is a margin, such as "15 dB above ambient".
QUIETEST_DB = 40.0


@fact
def sounders(submittal: Submittal) -> tuple[Clause, ...]:
    return tuple(designers_words(submittal, "sounder"))


@fact
def sound_levels(submittal: Submittal) -> tuple[Figure, ...]:
    """In dB. A sounder that is scheduled as an item of its own stands in for the amplifier's built-in one."""
    clauses = [
        clause
        for clause in statements(submittal, "sounder", "db", "dba", "decibel")
        if clause.concerns("sounder")
    ]
    items = equipment(submittal)
    separate = [
        item for item in items if item.kind == "other" and item.stated("sonalert|sounder|horn|buzzer|audible")
    ]
    on_sheets = rated(separate, "dB", "(sound|spl|loudness|output|audible)") or rated(
        separate or [item for item in items if item.kind in ("amplifier", "annunciator", "battery")],
        "dB",
        "sounder",
        _OTHER_DECIBELS,
    )
    # The loudest of the units is the one that is heard.
    loudest = sorted(on_sheets, key=lambda figure: figure.value)[-1:]
    return tuple(
        each
        for each in (*stated(clauses, "dB", "sounder", _OTHER_DECIBELS), *loudest)
        if each.value >= QUIETEST_DB
    )
