"""The branch circuit, grounding and the audible alarm."""

from collections.abc import Iterator

from pydantic import Field

from plancheck.checks.comparing import Limit, gravest, held_to, sorted_by
from plancheck.checks.registry import Options, check
from plancheck.checks.saying import says, shown
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure, listed, places, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.circuit import Circuit, branch_circuit
from plancheck.radio.figures import designers_words
from plancheck.radio.grounding import grounding
from plancheck.radio.sounder import sound_levels, sounders


class CircuitOptions(Options):
    identified: bool = False
    """Whether the panel's name and the circuit's number must be given."""
    dedicated: bool = False
    """Whether the circuit must serve nothing but the system."""
    one_each: bool = False
    """Whether each amplifier needs a circuit of its own."""
    amps: float | None = Field(default=None, gt=0)
    """The rating that the circuit must have, in amperes."""
    secure_connection: bool = False
    """Whether it must connect by a twist-lock cord or by metallic conduit."""


@check("power-circuit")
def power_circuit(submittal: Submittal, options: CircuitOptions) -> Verdict:
    """The branch circuit is as the options require, in every note, schedule and riser that describes it."""
    circuit = branch_circuit(submittal)
    if faults := list(_circuit_faults(circuit, options)):
        return gravest(faults)
    parts: dict[str, list[Evidence]] = {}
    if options.identified:
        parts["the panel's name"] = [place for _, place in circuit.panels]
        parts["the circuit's number"] = [place for _, place in circuit.numbers]
    if options.dedicated or options.one_each:
        parts["that the circuit is dedicated"] = list(circuit.dedicated)
    if options.amps:
        parts[f"its {figure(options.amps)} A rating"] = [rating.evidence for rating in circuit.ratings]
    if options.secure_connection:
        parts["a twist-lock cord or metallic conduit"] = list(circuit.connected_securely)
    if not circuit.clauses:
        return silent("The plans do not describe the branch circuit that feeds the equipment.")
    if absent := [name for name, evidence in parts.items() if not evidence]:
        near = sorted(
            circuit.clauses, key=lambda clause: (not clause.is_placeholder, not clause.has("circuit"))
        )
        found = f"The plans do not state {listed(absent, 'or')}. {sentence(says([near[0].evidence]))}"
        return missing(found, (clause.evidence for clause in near[:6]))
    evidence = [place for each in parts.values() for place in each]
    if options.identified:
        (panel, _), (number, _) = circuit.panels[0], circuit.numbers[0]
        return met(f"Power is from panel {panel}, circuit {number} ({places(evidence)}).", evidence)
    return met(sentence(f"the plans state {listed(parts)} on {places(evidence)}"), evidence)


def _circuit_faults(circuit: Circuit, options: CircuitOptions) -> Iterator[Verdict]:
    shared = [*(circuit.shared if options.dedicated or options.one_each else ())]
    shared += circuit.shared_by_amplifiers if options.one_each else ()
    if shared:
        yield broken(shown("the circuit is shared", shared), [*shared, *circuit.dedicated])
    if options.amps and any(rating.value != options.amps for rating in circuit.ratings):
        yield held_to("the circuit's rating", circuit.ratings, Limit("A", options.amps, options.amps))
    if options.secure_connection and (loose := circuit.connected_otherwise):
        yield broken(shown("the connection is neither a twist-lock cord nor metallic conduit", loose), loose)


class GroundingOptions(Options):
    smallest_awg: int
    """The thinnest ground wire or grounding-kit lead allowed, in AWG. Write 0 for 1/0 and -1 for 2/0."""


def _gauge(size: float) -> str:
    return f"{figure(size)} AWG" if size > 0 else f"{figure(1 - size)}/0 AWG"


@check("grounding")
def grounding_check(submittal: Submittal, options: GroundingOptions) -> Verdict:
    """Grounding is by stranded copper of at least the given size, to the master building ground bus."""
    ground = grounding(submittal)
    if not ground.clauses:
        return silent("The plans do not specify the grounding.")
    limit = f"{_gauge(options.smallest_awg)} or larger is required"
    sized = sorted_by(
        "the grounding conductor",
        ground.sizes,
        lambda size: size.value <= options.smallest_awg,
        limit,
        lambda size: _gauge(size.value),
    )
    if sized.outcome == "broken":
        return sized
    for fault, evidence in (("solid, not stranded", ground.solid), ("not copper", ground.other_metal)):
        if evidence:
            return broken(shown(f"the grounding conductor is {fault}", evidence), evidence)
    parts = {
        "the conductor's size": [size.evidence for size in ground.sizes],
        "that it is stranded": list(ground.stranded),
        "that it is copper": list(ground.copper),
        "that it runs to the master building ground bus": list(ground.to_master_bus),
    }
    absent = [name for name, cited in parts.items() if not cited]
    cited = [place for each in parts.values() for place in each] or [
        clause.evidence for clause in ground.clauses[:3]
    ]
    buses = [clause.evidence for clause in ground.clauses if clause.affirmed("ground-bus")]
    if len(absent) == 1 and not ground.to_master_bus and buses:
        return undecided(shown("confirm that this is the master building ground bus", buses), buses)
    if absent:
        return missing(f"The grounding on {places(cited)} does not state {listed(absent, 'or')}.", cited)
    return met(f"{sized.found} It is stranded copper, to the master building ground bus.", cited)


class SounderOptions(Options):
    least_db: float = Field(gt=0)
    """The lowest sound level allowed, in dB."""


@check("audible-alarm")
def audible_alarm(submittal: Submittal, options: SounderOptions) -> Verdict:
    """An audible failure alarm is loud enough, on the plans and on the data sheet of its unit."""
    clauses, levels = sounders(submittal), sound_levels(submittal)
    affirmed = [clause.evidence for clause in clauses if clause.affirmed("sounder")]
    if not affirmed and (denied := [clause.evidence for clause in clauses if clause.negated("sounder")]):
        return broken(shown("there is no audible alarm", denied), denied)
    if levels:
        return held_to("the audible alarm", levels, Limit("dB", least=options.least_db))
    if affirmed:
        return missing(f"The audible alarm on {places(affirmed)} has no stated sound level.", affirmed)
    return silent(
        "The plans show no audible failure alarm.",
        (c.evidence for c in designers_words(submittal, "sounder")),
    )
