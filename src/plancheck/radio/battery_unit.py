"""What the plans say of the battery outside its calculation: its size, its height, and the load on it."""

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.calculations.battery_bank import Bank, bank_of
from plancheck.radio.calculations.battery_figures import entries_in, is_named_need
from plancheck.radio.calculations.battery_search import battery_calculations, is_of_another_trade
from plancheck.radio.calculations.lines import Line
from plancheck.radio.equipment import equipment_of
from plancheck.radio.figures import Figure, designers_words, rated, stated, statements
from plancheck.radio.language import Clause, clauses

_OTHER_EQUIPMENT = (
    "amplifier",
    "annunciator",
    "antenna",
    "switch",
    "receptacle",
    "backboard",
    "conduit",
    "ground-bus",
)


@fact
def scheduled_capacities(submittal: Submittal) -> tuple[Bank, ...]:
    """The battery's size wherever a schedule, note or riser gives it."""
    calculations = battery_calculations(submittal)
    worked = {table for calculation in calculations for table in calculation.tables}
    cited = {line.evidence for calculation in calculations for line in calculation.lines}
    volts = next((calculation.volts for calculation in calculations), None)
    most = max((item.quantity or 1 for item in equipment_of(submittal, "battery")), default=1)
    banks = []
    for clause in designers_words(submittal, "battery"):
        sizes = [
            each
            for each in clause.quantities("Ah")
            if clause.stance(each) == "affirmed" and each.bound == "exact"
        ]
        if (
            not sizes
            or clause.has("as-required")
            or clause.passage.table in worked
            or clause.evidence in cited
            or is_of_another_trade(f"{clause.passage.heading} {clause.text}")
        ):
            continue
        entries = list(entries_in(Line(clause.text, "", "", clause.evidence)))
        if bank := bank_of([entry for entry in entries if entry.unit == "Ah"], entries, volts):
            banks.append(Bank(bank.least, bank.most * most, bank.evidence))
    if not banks and not any(calculation.bank for calculation in calculations):
        sizes_rated = rated(equipment_of(submittal, "battery"), "Ah", "capacity")
        if len({size.value for size in sizes_rated}) == 1:
            banks = [Bank(size.value, size.value * most, size.evidence) for size in sizes_rated[:1]]
    return tuple(banks)


@fact
def unplaced_capacities(submittal: Submittal) -> tuple[Evidence, ...]:
    """Amp-hours that may be the battery's: outside the calculations, or in one with no words to say what."""
    calculations = battery_calculations(submittal)
    worked = {table for calculation in calculations for table in calculation.tables}
    cited = {line.evidence for calculation in calculations for line in calculation.lines}
    unnamed = [
        entry.evidence
        for calculation in calculations
        for entry in calculation.of("needed")[-1:]
        if not (entry.is_result or is_named_need(entry) or (calculation.holds and entry.value % 1))
    ]
    elsewhere = [
        clause.evidence
        for clause in clauses(submittal)
        if "ah" in clause.stems and clause.passage.table not in worked and clause.evidence not in cited
        if clause.quantities("Ah")
    ]
    return (*unnamed, *elsewhere)


@fact
def rated_draw(submittal: Submittal) -> Figure | None:
    """The least DC draw that the amplifier's data sheet gives."""
    amplifiers = equipment_of(submittal, "amplifier")
    subject = "(consumption|draw|supply|dc input|dc power|input power)"
    for unit in ("W", "A"):
        figures = [
            each
            for each in rated(amplifiers, unit, subject)
            if not each.wording.has("vac", "ac", "rf", "fuse", "output power")
        ]
        if figures:
            return min(figures, key=lambda figure: figure.value)
    return None


@fact
def battery_heights(submittal: Submittal) -> tuple[Figure, ...]:
    """In inches. The height of its top says nothing of its underside."""
    said = [clause for clause in statements(submittal, "above-floor", "plinth") if clause.concerns("battery")]
    return tuple(figure for figure in stated(said, "in", "battery", _OTHER_EQUIPMENT) if _is_height(figure))


def _is_height(figure: Figure) -> bool:
    wording, quantity = figure.wording, figure.quantity
    marks = [mark for mark in wording.find("above-floor", "plinth") if wording.together(mark, quantity)]
    nearest = [
        min(wording.quantities("in"), key=lambda each: len(wording.between(each, mark))) for mark in marks
    ]
    is_top = wording.piece(quantity).has("top", "center", "centerline") and not wording.piece(quantity).has(
        "bottom"
    )
    return quantity in nearest and not is_top


@fact
def on_the_floor(submittal: Submittal) -> tuple[Evidence, ...]:
    return tuple(
        clause.evidence for clause in designers_words(submittal, "on-floor") if _battery_stands(clause)
    )


def _battery_stands(clause: Clause) -> bool:
    if clause.has("plinth", "rack", "above-floor"):
        return False
    subjects = ("battery", *_OTHER_EQUIPMENT)
    return any("battery" in clause.subjects_of(mention, subjects) for mention in clause.affirmed("on-floor"))
