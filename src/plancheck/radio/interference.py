"""What the amplifier does to the agency's own signal: uplink noise and delay."""

from plancheck.model.submittal import Submittal, fact
from plancheck.radio.equipment import equipment_of
from plancheck.radio.figures import Figure, rated, stated, statements
from plancheck.radio.language import Quantity, Wording

# No differential between two signals at a portable radio is larger. A larger figure is a gain.
LARGEST_DIFFERENTIAL_DB = 40.0
# A longer delay is that of an alarm or a transfer switch.
LONGEST_DELAY_US = 1000.0


@fact
def uplink_noise(submittal: Submittal) -> tuple[tuple[Figure, ...], tuple[Figure, ...]]:
    """In dBm: within the passband, and outside it."""
    clauses = statements(submittal, "uplink-noise", "outside-passband", "inside-passband")
    rivals = ("other-level", "link-budget")
    figures = stated(clauses, "dBm", "uplink-noise", rivals)
    figures += rated(equipment_of(submittal, "amplifier"), "dBm", "uplink-noise", rivals)
    figures = [
        each
        for each in figures
        if each.wording.subjects_of(each.quantity, ("uplink", "downlink")) != ("downlink",)
    ]
    # Noise is never above 0 dBm, so a figure without a sign has lost it.
    figures = [each.with_value(-abs(each.value)) for each in figures]
    outside = [each for each in figures if _is_outside(each.wording, each.quantity)]
    return tuple(each for each in figures if each not in outside), tuple(outside)


def _is_outside(wording: Wording, quantity: Quantity) -> bool:
    places = wording.find("inside-passband", "outside-passband")
    places = [place for at, place in enumerate(places) if not at or place.term != places[at - 1].term]
    levels = wording.quantities("dBm")
    if not wording.has("outside-passband"):
        return False
    if len(places) == len(levels):
        return places[[level.start for level in levels].index(quantity.start)].term == "outside-passband"
    # Only the second is placed, as in "-43 dBm, and -70 dBm at 1 MHz outside".
    outside = wording.find("outside-passband")[0]
    return quantity.start == min(levels, key=lambda level: len(wording.between(level, outside))).start


@fact
def delays(submittal: Submittal) -> tuple[Figure, ...]:
    """In microseconds. Of a data sheet's delays, which depend on the filter chosen, only the shortest."""

    on_plans = stated(statements(submittal, "signal-delay"), "us", "signal-delay", ("surge",))
    on_sheets = rated(equipment_of(submittal, "amplifier"), "us", "signal-delay")
    shortest = sorted(on_sheets, key=lambda each: each.value)[:1]
    return tuple(each for each in (*on_plans, *shortest) if each.value < LONGEST_DELAY_US)


@fact
def differentials(submittal: Submittal) -> tuple[Figure, ...]:
    """In dB, between the boosted signal and the signal that comes straight from the radio site."""
    return tuple(
        Figure(quantity, clause, clause.evidence)
        for clause in statements(submittal, "signal-differential")
        if not clause.has("antenna-isolation", "link-budget", "near far", "loss", "amplifier-gain")
        for quantity in clause.quantities("dB")
        if 0 <= quantity.value <= LARGEST_DIFFERENTIAL_DB and clause.stance(quantity) != "negated"
    )
