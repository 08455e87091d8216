"""The grounding conductor, and where it lands."""

from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.figures import Figure, designers_words, stated
from plancheck.radio.language import Clause, Mention, Quantity, Wording

# "2 AWG solid tinned copper": the most words between a conductor's size and what is said of it.
DESCRIBING_WORDS = 4
LARGEST_CIRCUIT_AWG = 10


@dataclass(frozen=True)
class Grounding:
    clauses: tuple[Clause, ...]
    sizes: tuple[Figure, ...]
    stranded: tuple[Evidence, ...]
    solid: tuple[Evidence, ...]
    copper: tuple[Evidence, ...]
    other_metal: tuple[Evidence, ...]
    to_master_bus: tuple[Evidence, ...]


@fact
def grounding(submittal: Submittal) -> Grounding:
    chosen = [
        clause
        for clause in designers_words(
            submittal, "grounding", "awg", "stranded", "copper", "not-copper", "solid"
        )
        if _is_about_grounding(clause)
    ]
    sizes = [*_numbered_sizes(chosen)]
    sizes += [
        figure
        for unit in ("AWG", "gauge")
        for figure in stated(chosen, unit, "grounding", ("non-ground-wiring", "steel", "sheet metal"))
        if not _is_in_branch_circuit(figure)
    ]

    def said(term: str) -> tuple[Evidence, ...]:
        return tuple(
            clause.evidence
            for clause in chosen
            if any(_describes_conductor(clause, mention, sizes) for mention in clause.affirmed(term))
        )

    to_bus = tuple(clause.evidence for clause in chosen if clause.affirmed("master-ground-bus"))
    return Grounding(
        tuple(chosen),
        tuple(sizes),
        said("stranded"),
        said("solid"),
        said("copper"),
        said("not-copper"),
        to_bus,
    )


def _numbered_sizes(clauses: list[Clause]) -> Iterator[Figure]:
    """ "#2 or larger", where the clause speaks of the wire and gives no other size."""
    for clause in clauses:
        if clause.has("grounding") and clause.has("stranded", "conductor") and not clause.quantities("AWG"):
            for number in clause.quantities(""):
                if clause.text[: number.start].endswith("#") and number.value < LARGEST_CIRCUIT_AWG:
                    yield Figure(number, clause, clause.evidence)


def _is_about_grounding(clause: Clause) -> bool:
    view = clause.passage.view
    in_detail = view is not None and view.kind == "detail" and Wording(view.title).has("grounding")
    return clause.concerns("grounding") or in_detail


def _is_in_branch_circuit(figure: Figure) -> bool:
    """ "2 #12 and 1 #12 ground" is the circuit's own ground wire, which the electrical code sizes."""
    wording = figure.wording
    is_bonding = wording.has("master-ground-bus", "ground-bus", "mast", "bond")
    is_among_wires = wording.has("conduit", "thhn", "c", "power") or len(wording.quantities("AWG")) > 1
    is_circuit_size = figure.value >= LARGEST_CIRCUIT_AWG and is_among_wires
    return not is_bonding and (is_circuit_size or wording.has("branch-circuit", "line-voltage", "egc"))


def _describes_conductor(clause: Clause, mention: Mention, sizes: list[Figure]) -> bool:
    is_of_other = any(other.start == mention.start for other in clause.find("not-a-conductor"))
    if is_of_other or clause.part(mention).has("contact", "touch", "dissimilar"):
        return False
    own = [figure.quantity for figure in sizes if figure.wording is clause]
    nouns: list[Quantity | Mention] = [*own, *clause.find("wire", "conductor", "cable", "jumper", "stranded")]
    if clause.quantities("AWG") and not own:
        return False
    return (
        any(noun != mention and len(clause.between(mention, noun)) <= DESCRIBING_WORDS for noun in nouns)
        or mention.term == "stranded"
        or (mention.term == "copper" and clause.has("master-ground-bus"))
    )
