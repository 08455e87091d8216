"""The donor antenna: its gain, beamwidth and front-to-back ratio, and how it is mounted."""

from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.equipment import equipment_of
from plancheck.radio.figures import Figure, by_cell, designers_words, is_asserted, rated, stated, statements
from plancheck.radio.language import Clause, Quantity, Wording

_ANTENNAS = ("donor-antenna", "service-antenna", "other-antenna")
_ANGLES = ("vertical-beamwidth", "azimuth", "other-angle")
# No antenna has more gain than this, and no directional one a wider beam.
MOST_ANTENNA_GAIN_DB = 30.0
WIDEST_BEAM_DEGREES = 180.0


def _is_donors(submittal: Submittal, clause: Wording, quantity: Quantity, otherwise: bool) -> bool:
    """Whether the figure is the donor antenna's. `otherwise` answers where no antenna is named."""
    if subjects := clause.subjects_of(quantity, _ANTENNAS):
        return "donor-antenna" in subjects
    names = _donor_names(submittal)
    text = clause.passage.text if isinstance(clause, Clause) else clause.text
    return any(name in text for name in names) or (otherwise and not Wording(text).has(*_ANTENNAS[1:]))


@fact
def donor_gains(submittal: Submittal) -> tuple[Figure, ...]:
    """In dBi or dBd as written, or in plain dB where the plans do not say which."""
    found = []
    for clause in _cells_on_gain(submittal):
        for quantity in clause.quantities():
            is_gain = quantity.unit in ("dBi", "dBd") or (
                quantity.unit == "dB" and _is_plain_gain(clause, quantity)
            )
            if (
                is_gain
                and is_asserted(clause, quantity)
                and _is_donors(submittal, clause, quantity, otherwise=False)
            ):
                found.append(Figure(quantity, clause, clause.evidence))
    for figure in rated(equipment_of(submittal, "donor-antenna"), "dBi", "antenna-gain"):
        written = next(each for each in figure.wording.quantities() if each.start == figure.quantity.start)
        found.append(Figure(written, figure.wording, figure.evidence, from_data_sheet=True))
    return tuple(found)


def _cells_on_gain(submittal: Submittal) -> list[Clause]:
    """Indoor antennas can fill hundreds of rows, so only those that may be the donor's are cut up."""
    names = _donor_names(submittal)
    return [
        cell
        for clause in designers_words(submittal, "antenna-gain")
        if clause.concerns("donor-antenna") or any(name in clause.passage.text for name in names)
        for cell in by_cell(clause)
    ]


def _donor_names(submittal: Submittal) -> list[str]:
    return [
        name for item in equipment_of(submittal, "donor-antenna") for name in (*item.tags, item.model) if name
    ]


def _is_plain_gain(clause: Clause, quantity: Quantity) -> bool:
    rivals = ("front-to-back", "antenna-isolation", "amplifier", "loss", "beamwidth", "above-gain")
    is_gain = clause.subjects_of(quantity, ("gain", *rivals)) == ("gain",) and not clause.has(
        "antenna-isolation"
    )
    return is_gain and 0 < quantity.value < MOST_ANTENNA_GAIN_DB and not clause.concerns("link-budget")


@fact
def donor_beamwidths(submittal: Submittal) -> tuple[Figure, ...]:
    """Horizontal ones, in degrees."""
    on_plans = [
        figure
        for figure in stated(statements(submittal, "beamwidth"), "deg", "beamwidth", _ANGLES)
        if _is_donors(
            submittal, figure.wording, figure.quantity, otherwise=figure.value < WIDEST_BEAM_DEGREES
        )
    ]
    on_sheets = rated(equipment_of(submittal, "donor-antenna"), "deg", "beamwidth", _ANGLES)
    return tuple(figure for figure in (*on_plans, *on_sheets) if _is_horizontal(figure))


def _is_horizontal(figure: Figure) -> bool:
    wording = figure.wording
    planes = wording.find("horizontal", "vertical")
    if not wording.has("vertical"):
        return True
    angles = [
        each
        for each in wording.quantities("deg")
        if "beamwidth" in wording.subjects_of(each, ("beamwidth", "azimuth", "other-angle"))
    ]
    if len(planes) == len(angles) and figure.quantity in angles:
        return planes[angles.index(figure.quantity)].term == "horizontal"
    return "horizontal" in wording.subjects_of(figure.quantity, ("horizontal", "vertical"))


@fact
def donor_front_to_back(submittal: Submittal) -> tuple[Figure, ...]:
    rivals = ("gain", "antenna-isolation", "loss", "beamwidth")
    on_plans = [
        figure
        for figure in stated(statements(submittal, "front-to-back"), "dB", "front-to-back", rivals)
        if _is_donors(submittal, figure.wording, figure.quantity, otherwise=True)
    ]
    return (*on_plans, *rated(equipment_of(submittal, "donor-antenna"), "dB", "front-to-back", rivals))


def on_donor_data_sheet(submittal: Submittal, term: str) -> list[Evidence]:
    """Where the donor antenna's data sheet names a property, whether or not its value could be read."""
    sheets = [item.data_sheet for item in equipment_of(submittal, "donor-antenna") if item.data_sheet]
    return [spec.evidence for sheet in sheets for spec in sheet.specs if Wording(spec.phrase).has(term)]


@dataclass(frozen=True)
class Mounting:
    to_structure: tuple[Evidence, ...]
    to_vent: tuple[Evidence, ...]
    heights_ft: tuple[Figure, ...]
    # How many guy wires each statement gives: 0 where it denies them, None where it gives no count.
    guy_wires: tuple[tuple[int | None, Evidence], ...]


@fact
def donor_mounting(submittal: Submittal) -> Mounting:
    clauses = [
        clause
        for clause in designers_words(submittal, "mast", "vent-pipe", "load-bearing", "guy-wire")
        if clause.concerns("mast") or _in_mast_detail(clause)
    ]
    fastened = [
        clause for clause in clauses if clause.has("fastened", "on") and not clause.has("grounding", "sign")
    ]
    heights = stated(
        [c for c in clauses if c.has("mast")],
        "ft",
        "mast",
        (
            "cable",
            "guy-wire",
            "kept-clear",
            "vent-pipe",
            "parapet",
            "interval",
            "conduit",
            "elevation",
            "roof edge",
        ),
    )
    return Mounting(
        tuple(
            clause.evidence for clause in fastened if clause.affirmed("load-bearing") and not _on_vent(clause)
        ),
        tuple(clause.evidence for clause in fastened if _on_vent(clause)),
        tuple(figure for figure in heights if _is_mast_height(figure)),
        tuple((_guy_count(clause), clause.evidence) for clause in designers_words(submittal, "guy-wire")),
    )


def _in_mast_detail(clause: Clause) -> bool:
    view = clause.passage.view
    return view is not None and view.kind == "detail" and Wording(view.title).has("mast")


def _on_vent(clause: Clause) -> bool:
    return any(not clause.part(vent).has("kept-clear") for vent in clause.affirmed("vent-pipe"))


def _is_mast_height(figure: Figure) -> bool:
    """Not a pipe's width, a height above the ground, or the height from which a rule applies."""
    wording, quantity = figure.wording, figure.quantity
    is_threshold = bool({"over", "than", "exceed", "abov"} & set(wording.before(quantity))) and wording.has(
        "guy-wire"
    )
    elsewhere = wording.piece(quantity).has("agl", "amsl", "above (grade|ground|sea level)", "from", "apart")
    return 2 <= quantity.value <= 60 and not is_threshold and not elsewhere


def _guy_count(clause: Clause) -> int | None:
    guy = clause.find("guy-wire")[0]
    if clause.stance(guy) == "negated" or clause.has("unguyed"):
        return 0
    counts = [
        each
        for each in clause.quantities("")
        if each.value in range(1, 13) and len(clause.between(each, guy)) <= 4
    ]
    return int(min(counts, key=lambda each: len(clause.between(each, guy))).value) if counts else None
