"""The branch circuit that feeds the equipment."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.figures import Figure, by_cell, designers_words
from plancheck.radio.language import Clause, Mention
from plancheck.radio.panel_names import circuit_numbers_in, panels_in

BREAKER_SIZES = (10, 15, 20, 25, 30, 40, 50, 60)
# "a dedicated 120 VAC, 20 A, single-pole branch circuit"
MOST_WORDS_TO_CIRCUIT = 10
_SUPPLY = ("branch-circuit", "line-voltage", "power-panel", "nothing-else", "shared-circuit", "fed from")


@dataclass(frozen=True)
class Circuit:
    clauses: tuple[Clause, ...]
    panels: tuple[tuple[str, Evidence], ...]
    numbers: tuple[tuple[str, Evidence], ...]
    ratings: tuple[Figure, ...]
    dedicated: tuple[Evidence, ...]
    # With loads that are not the system's.
    shared: tuple[Evidence, ...]
    shared_by_amplifiers: tuple[Evidence, ...]
    # By a twist-lock cord or by metallic conduit.
    connected_securely: tuple[Evidence, ...]
    connected_otherwise: tuple[Evidence, ...]


@fact
def branch_circuit(submittal: Submittal) -> Circuit:
    chosen = [clause for clause in designers_words(submittal, *_SUPPLY) if _is_about_supply(clause)]
    supply = set(chosen)
    connections = [
        clause
        for clause in designers_words(submittal, "twist-lock", "steel-conduit", "loose-connection")
        if clause in supply or clause.previous in supply or clause.has("twist-lock", "power-connection")
    ]

    def where(holds: Callable[[Clause], object], clauses: list[Clause] = chosen) -> tuple[Evidence, ...]:
        return tuple(clause.evidence for clause in clauses if holds(clause))

    return Circuit(
        clauses=tuple(chosen),
        panels=tuple((name, clause.evidence) for clause in chosen for name in panels_in(clause)),
        numbers=tuple(
            (number, clause.evidence) for clause in chosen for number in circuit_numbers_in(clause)
        ),
        ratings=tuple(rating for clause in chosen for cell in by_cell(clause) for rating in _ratings(cell)),
        dedicated=where(_is_dedicated),
        shared=where(_is_shared),
        shared_by_amplifiers=where(_serves_several),
        connected_securely=where(lambda clause: clause.affirmed("twist-lock", "steel-conduit"), connections),
        connected_otherwise=where(_is_loosely_connected, connections),
    )


def _is_about_supply(clause: Clause) -> bool:
    is_of_alarm = clause.has("fire-alarm", "class (a|b)", "supervisory")
    if is_of_alarm and not clause.has("line-voltage", "amplifier", "own-circuit", "shared-circuit"):
        return False
    if clause.has("branch-circuit", "line-voltage"):
        return True
    if clause.has("power-panel"):
        return clause.concerns("power", "fed", "source", "electrical", "supply", "feed") or ":" in clause.text
    return clause.previous is not None and clause.previous.has("branch-circuit")


def _ratings(cell: Clause) -> Iterator[Figure]:
    for quantity in cell.quantities("A") if cell.has("branch-circuit", "line-voltage") else ():
        subjects = cell.subjects_of(quantity, ("branch-circuit", "line-voltage", "other-current"))
        is_ours = "other-current" not in subjects and not cell.piece(quantity).has("vdc", "dc")
        if is_ours and quantity.value in BREAKER_SIZES and cell.stance(quantity) == "affirmed":
            yield Figure(quantity, cell, cell.evidence)


def _of_circuit(clause: Clause, mention: Mention) -> bool:
    return any(
        len(clause.between(mention, circuit)) <= MOST_WORDS_TO_CIRCUIT and clause.together(mention, circuit)
        for circuit in clause.find("branch-circuit", "line-voltage")
    )


def _is_dedicated(clause: Clause) -> bool:
    # "Dedicated circuit by others" still says that it is dedicated.
    own = [each for each in clause.find("own-circuit") if clause.stance(each) in ("affirmed", "placeholder")]
    unshared = clause.negated("share")
    return clause.has("nothing-else") or any(_of_circuit(clause, mention) for mention in (*own, *unshared))


def _is_shared(clause: Clause) -> bool:
    if clause.has("nothing-else", "for (test equipment|service|maintenance|tools)"):
        return False
    if any(_of_circuit(clause, mention) for mention in clause.negated("own-circuit")):
        return True
    # The amplifier and its battery may share their own circuit.
    if clause.has("own-circuit") and not clause.has("foreign-loads"):
        return False
    return any(
        _of_circuit(clause, mention) or not clause.part(mention).has("conduit", "neutral")
        for mention in clause.affirmed("shared-circuit")
    )


def _serves_several(clause: Clause) -> bool:
    if not clause.affirmed("several-amplifiers") or clause.has(
        "each", "own", "separate", "individual", "per"
    ):
        return False
    return clause.has("one", "single", "a dedicated", "shared-circuit")


def _is_loosely_connected(clause: Clause) -> bool:
    return bool(clause.affirmed("loose-connection")) and not clause.affirmed("twist-lock")
