"""The branch circuit that feeds the equipment."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.figures import Figure, by_cell, designers_words, stated
from plancheck.radio.language import Clause, Mention, Wording

BREAKER_SIZES = (10, 15, 20, 25, 30, 40, 50, 60)
# "a dedicated 120 VAC, 20 A, single-pole branch circuit"
MOST_WORDS_TO_CIRCUIT = 10
_PANEL_NAME = re.compile(
    r"""\.?\s*(?:(?i:name|no\.?|id|designation|is)\s*)?[:\#=]?\s*(?P<quote>['"“‘(])?(?P<name>[A-Z0-9]+(?:[-.][A-Z0-9]+)*)(?![a-z\w])"""
)
_CIRCUIT_NUMBER = re.compile(
    r"\b(?:circuits?|ckts?|cct|cir|breaker|bkr|position|space)\b\.?\s*(?:(?:no|nos|number|is)\b\.?\s*)?[:#=(-]?\s*#?\s*"
    r"(?:(?P<panel>(?-i:[A-Z\d]*[A-Z][A-Z\d-]*?))[-/:])?(?P<number>\d{1,3})\b(?!\s?-?(?:a\b|amp|v|p\b|pole|/\d{3}|\.\d|[\"']))",
    re.IGNORECASE,
)
_PANEL_AND_NUMBER = re.compile(r"\s?(?:[/:]|,?\s?#)\s?(\d{1,3})\b(?!\s?[AV])")
_NO_NAMES = frozenset(
    "A AN AND ARE AS AT BY CCT CKT FED FOR FROM IF IN IS NAME NEAR NO OF ON OR PER SEE TBD TBA THAT THE TO VIA W WITH "
    "WILL X XX XXX XXXX ONLY NOT HAS DOOR ROOM BBU BDA EC E.C T.B.D".split()
)
LONGEST_LETTERED_NAME = 4


@dataclass(frozen=True)
class Circuit:
    clauses: tuple[Clause, ...]
    panels: tuple[tuple[str, Evidence], ...]
    numbers: tuple[tuple[str, Evidence], ...]
    ratings: tuple[Figure, ...]
    dedicated: tuple[Evidence, ...]
    # With loads that are not the system's.
    shared: tuple[Evidence, ...]
    # By more than one amplifier.
    shared_by_amplifiers: tuple[Evidence, ...]


@fact
def branch_circuit(submittal: Submittal) -> Circuit:
    chosen = [
        clause
        for clause in designers_words(
            submittal, "branch-circuit", "line-voltage", "power-panel", "nothing-else", "shared-circuit"
        )
        if _is_about_supply(clause)
    ]
    cells = [cell for clause in chosen for cell in by_cell(clause)]
    ratings = stated(
        cells, "A", "branch-circuit", ("fuse", "charger", "load", "draw", "main", "bus", "switch")
    )
    ratings += [
        Figure(q, cell, cell.evidence)
        for cell in cells
        if not cell.has("branch-circuit") and cell.has("line-voltage")
        for q in cell.quantities("A")
        if not cell.has("draw", "load", "main", "switch")
    ]
    return Circuit(
        tuple(chosen),
        tuple((name, clause.evidence) for clause in chosen for name in _panel_names(clause)),
        tuple((number, clause.evidence) for clause in chosen for number in _circuit_numbers(clause)),
        tuple(
            figure
            for figure in ratings
            if figure.value in BREAKER_SIZES and not figure.wording.piece(figure.quantity).has("vdc", "dc")
        ),
        tuple(clause.evidence for clause in chosen if _is_dedicated(clause)),
        tuple(clause.evidence for clause in chosen if _is_shared(clause)),
        tuple(clause.evidence for clause in chosen if _serves_several(clause)),
    )


def _is_about_supply(clause: Clause) -> bool:
    if clause.has("fire-alarm", "class (a|b)", "supervisory") and not clause.has(
        "line-voltage", "amplifier", "own-circuit"
    ):
        return False
    if clause.has("branch-circuit", "line-voltage"):
        return True
    if clause.has("power-panel"):
        return clause.concerns("power", "fed", "source", "electrical", "supply", "feed") or ":" in clause.text
    return clause.previous is not None and clause.previous.has("branch-circuit")


def _panel_names(clause: Clause) -> Iterator[str]:
    for mention in clause.find("power-panel", "from"):
        match = _PANEL_NAME.match(clause.text, mention.end)
        if match and clause.stance(mention) != "negated" and _is_panel_name(match, mention, clause):
            yield match["name"]
    for match in _CIRCUIT_NUMBER.finditer(clause.text):
        before = re.search(r"\b([A-Z]+-?\d[A-Z\d-]*),?\s$", clause.text[: match.start()])
        if match["panel"] or (before and not Wording(before[1]).has("amplifier", "battery")):
            yield match["panel"] or (before[1] if before else "")


def _is_panel_name(match: re.Match[str], mention: Mention, clause: Clause) -> bool:
    name = match["name"]
    is_rating = any(
        quantity.unit and quantity.start == match.start("name") and not re.fullmatch(r"\d[A-Z]+", name)
        for quantity in clause.quantities()
    )
    if name in _NO_NAMES or is_rating or set(name) <= set("X-"):
        return bool(match["quote"]) and name == "A"
    if mention.term == "from":
        return bool(_CIRCUIT_NUMBER.match(clause.text[match.end() :].lstrip(" ,'\"”"))) and name != "PANEL"
    return (
        any(map(str.isdigit, name))
        or "-" in name
        and len(name) < 9
        or len(name) <= LONGEST_LETTERED_NAME
        or bool(match["quote"])
    )


def _circuit_numbers(clause: Clause) -> Iterator[str]:
    yield from (match["number"] for match in _CIRCUIT_NUMBER.finditer(clause.text))
    for mention in clause.find("power-panel"):
        name = _PANEL_NAME.match(clause.text, mention.end)
        if name and (number := _PANEL_AND_NUMBER.match(clause.text, name.end() + bool(name["quote"]))):
            yield number[1]
        elif name and (joined := re.fullmatch(r".*[A-Z].*\d[A-Z]?-(\d\d?)", name["name"])):
            yield joined[1]


def _of_circuit(clause: Clause, mention: Mention) -> bool:
    return any(
        len(clause.between(mention, circuit)) <= MOST_WORDS_TO_CIRCUIT and clause.together(mention, circuit)
        for circuit in clause.find("branch-circuit")
    )


def _is_dedicated(clause: Clause) -> bool:
    own = [
        mention
        for mention in clause.find("own-circuit")
        if clause.stance(mention) in ("affirmed", "placeholder")
    ]
    return any(_of_circuit(clause, mention) or clause.has("line-voltage") for mention in own) or clause.has(
        "nothing-else"
    )


def _is_shared(clause: Clause) -> bool:
    if any(_of_circuit(clause, mention) for mention in clause.negated("own-circuit")) and not clause.has(
        "nothing-else"
    ):
        return True
    among_own = clause.has("own-circuit") and not clause.has(
        "lighting", "receptacle", "fire-alarm", "other (load|equipment)"
    )
    sharing = [
        mention
        for mention in clause.affirmed("shared-circuit")
        if not clause.part(mention).has("conduit", "neutral") or _of_circuit(clause, mention)
    ]
    return bool(sharing) and not among_own and not clause.has("nothing-else")


def _serves_several(clause: Clause) -> bool:
    several = clause.affirmed("several-amplifiers") and not clause.has(
        "each", "own", "separate", "individual", "per"
    )
    return bool(several) and clause.has("one", "single", "a dedicated", "shared-circuit")


@fact
def connections(submittal: Submittal) -> tuple[tuple[Evidence, ...], tuple[Evidence, ...]]:
    """Where power connects by a twist-lock cord or metallic conduit, and where by something else."""
    supply = set(branch_circuit(submittal).clauses)
    chosen = [
        clause
        for clause in designers_words(submittal, "twist-lock", "steel-conduit", "loose-connection")
        if clause in supply
        or clause.previous in supply
        or clause.has("twist-lock", "cord", "plug", "power", "hard wired", "hardwired")
    ]
    secure = [clause for clause in chosen if clause.affirmed("twist-lock", "steel-conduit")]
    loose = [
        clause
        for clause in chosen
        if clause.affirmed("loose-connection") and not clause.affirmed("twist-lock")
    ]
    return tuple(clause.evidence for clause in secure), tuple(clause.evidence for clause in loose)
