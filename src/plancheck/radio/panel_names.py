"""Reads the name of an electrical panel and the number of a circuit."""

import re
from collections.abc import Iterator

from plancheck.radio.equipment.naming import kind_named
from plancheck.radio.language import Clause, Mention, Quantity

# What may stand between a word and its value: "PANEL: 'EL1'", "CKT. NO. 4".
_LEAD = r"\.?\s*(?:(?i:name|id|designation|nos?|number|is)\b\.?\s*)?[:#=(-]?\s*#?"
_NAME = re.compile(rf"""{_LEAD}(?P<quote>['"“‘])?(?P<name>[A-Z0-9]+(?:[-.][A-Z0-9]+)*)\b['"”’]?""")
_GAP = re.compile(_LEAD + r"\s*")
# A panel and its circuit in one: "EL2A-17", "LP-2-15".
_HOMERUN = re.compile(r"(?P<panel>\d?[A-Z]+(?:\d+[A-Z]*|-\d+[A-Z]*)?)-(?P<number>\d\d?)")
_NUMBER_AFTER = re.compile(r"\s?(?:[/:]|,?\s?#)\s?(\d\d?)\b(?!\s?[AV])")
_NO_NAMES = frozenset(
    [
        "A",
        "AN",
        "AND",
        "ARE",
        "AS",
        "AT",
        "BY",
        "CCT",
        "CIR",
        "CKT",
        "DOOR",
        "E.C",
        "EC",
        "FED",
        "FOR",
        "FROM",
        "HAS",
        "IF",
        "IN",
        "IS",
        "NEAR",
        "NO",
        "NOT",
        "OF",
        "ON",
        "ONLY",
        "OR",
        "PER",
        "ROOM",
        "SEE",
        "T.B.D",
        "TBA",
        "TBD",
        "THAT",
        "THE",
        "TO",
        "VIA",
        "W",
        "WILL",
        "WITH",
    ]
)
LONGEST_LETTERED_NAME = 4
MOST_CIRCUITS = 126


def panels_in(clause: Clause) -> Iterator[str]:
    for mention in clause.find("power-panel"):
        match = _NAME.match(clause.text, mention.end)
        if match and clause.stance(mention) != "negated" and _is_name(match, clause):
            yield match["name"]
    yield from (panel for panel, _ in _homeruns(clause))
    # "from LS-2, ckt 8"
    for mention in clause.find("from"):
        match = _NAME.match(clause.text, mention.end)
        if match and _is_name(match, clause) and any(
            not clause.text[match.end() : circuit.start].strip(" ,") and circuit.start >= match.end()
            for circuit in clause.find("circuit-number")
        ):  # fmt: skip
            yield match["name"]


def circuit_numbers_in(clause: Clause) -> Iterator[str]:
    for mention in clause.find("circuit-number"):
        yield from (
            f"{number.value:g}" for number in clause.quantities() if _numbers(clause, mention, number)
        )
    for mention in clause.find("power-panel"):
        name = _NAME.match(clause.text, mention.end)
        if name and (number := _NUMBER_AFTER.match(clause.text, name.end())):
            yield number[1]
    yield from (number for _, number in _homeruns(clause))


def _numbers(clause: Clause, mention: Mention, number: Quantity) -> bool:
    is_next = number.start >= mention.end and _GAP.fullmatch(clause.text, mention.end, number.start)
    is_poles = clause.after(number) in (("p",), ("pol",))
    # "Breaker 22 in panel L2" is no length.
    return (
        bool(is_next)
        and number.unit in ("", "in")
        and number.value in range(1, MOST_CIRCUITS + 1)
        and not is_poles
    )


def _homeruns(clause: Clause) -> Iterator[tuple[str, str]]:
    """After "circuit", any such name is one. Elsewhere "LP-2" is a panel alone."""
    for mention in clause.find("circuit-number", "power-panel", "fed from", "homerun to"):
        name = _NAME.match(clause.text, mention.end)
        both = _HOMERUN.fullmatch(name["name"]) if name else None
        if (
            both
            and not kind_named(both["panel"])
            and (mention.term == "circuit-number" or not both["panel"].isalpha())
        ):
            yield both["panel"], both["number"]


def _is_name(match: re.Match[str], clause: Clause) -> bool:
    name = match["name"]
    if match["quote"] or (name == "A" and not clause.text[match.end() :][:2].strip().isalpha()):
        return name not in ("TBD", "X", "XX")
    # "2A" is a panel, where "120V" and "20A" are ratings.
    is_rating = len(name) > 2 and any(
        each.unit in ("V", "A") and each.start == match.start("name") and each.end == match.end("name")
        for each in clause.quantities()
    )
    if name in _NO_NAMES or is_rating or set(name) <= set("X-") or kind_named(name):
        return False
    return not name.replace("-", "").isalpha() or all(
        len(part) <= LONGEST_LETTERED_NAME for part in name.split("-")
    )
