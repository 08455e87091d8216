"""Which buildings need a system: a checklist's clauses, tried on what is known of a building."""

import math
from dataclasses import dataclass, replace
from typing import Literal, Self

from pydantic import Field, model_validator

from plancheck.checks.registry import Options
from plancheck.model.building import QUESTIONS, Building, Known, Trait

Answer = Literal["required", "not-required", "ask"]


class Range(Options):
    at_least: float = 0.0
    """The smallest value that meets the condition."""
    at_most: float = math.inf
    """The largest value that meets the condition."""


class Remark(Options):
    citation: str = Field(min_length=1)
    text: str = Field(min_length=1)
    when: dict[Trait, bool | Range] = Field(default_factory=dict)
    """What must all be so of the building. With none, it holds for every building."""

    @model_validator(mode="after")
    def _conditions_fit_their_traits(self) -> Self:
        for trait, wanted in self.when.items():
            if QUESTIONS[trait].yes_or_no != isinstance(wanted, bool):
                form = "true or false" if QUESTIONS[trait].yes_or_no else "at_least or at_most"
                raise ValueError(f"{trait} takes {form}")
        return self


class Case(Remark):
    answer: Answer
    """Whether coverage is required. `ask` leaves it to the fire official."""


class Applicability(Options):
    cases: tuple[Case, ...] = Field(min_length=1)
    """The first case that fits the building answers. The last has no `when`, and takes all the rest."""
    remarks: tuple[Remark, ...] = ()
    """Said with the answer, where they fit the building."""

    @model_validator(mode="after")
    def _last_case_takes_the_rest(self) -> Self:
        if self.cases[-1].when:
            raise ValueError("the last case must have no `when`, so that every building gets an answer")
        return self


@dataclass(frozen=True)
class Decision:
    answer: Answer | Literal["open"]
    # The cases that give the answer or, when it is open, that may yet give one.
    cases: tuple[Case, ...]
    # The unknown traits that an open answer hangs on.
    missing: tuple[Trait, ...]
    remarks: tuple[Remark, ...]


def decide(rules: Applicability, building: Building) -> Decision:
    known = _with_deductions(building)
    possible: list[Case] = []
    for case in rules.cases:
        fits = _fits(case, known)
        if fits is not False:
            possible.append(case)
        if fits:
            break
    remarks = tuple(remark for remark in rules.remarks if _fits(remark, known))
    settled = possible[-1]
    # An unknown matters only as far as the last case that would answer otherwise.
    while len(possible) > 1 and possible[-2].answer == settled.answer:
        del possible[-2]
    if len(possible) == 1:
        others = [case for case in rules.cases if case.when and case.answer == settled.answer]
        reasons = [case for case in others if case is not settled and _fits(case, known)]
        return Decision(settled.answer, (settled, *reasons), (), remarks)
    missing = [
        trait
        for case in possible
        for trait in case.when
        if _meets(known.get(trait), case.when[trait]) is None
    ]
    return Decision("open", tuple(possible), tuple(dict.fromkeys(missing)), remarks)


def _fits(clause: Remark, building: Building) -> bool | None:
    """None when what is known does not tell."""
    results = {_meets(building.get(trait), wanted) for trait, wanted in clause.when.items()}
    return False if False in results else None if None in results else True


def _meets(known: Known | None, wanted: bool | Range) -> bool | None:
    known = known or Known()
    if isinstance(wanted, bool):
        return bool(known.least) == wanted if known.exact else None
    if wanted.at_least <= known.least and known.most <= wanted.at_most:
        return True
    return False if known.most < wanted.at_least or known.least > wanted.at_most else None


def _with_deductions(building: Building) -> Building:
    """What follows from what is known, so that nobody is asked what cannot matter."""
    known = {trait: building.get(trait, Known()) for trait in QUESTIONS}

    def narrow(trait: Trait, least: float = 0.0, most: float = math.inf) -> None:
        old = known[trait]
        if not old.exact and max(old.least, least) <= min(old.most, most):
            known[trait] = replace(old, least=max(old.least, least), most=min(old.most, most))

    floors = known["stories"].most + known["levels_below_grade"].most
    floor, parking = known["floor_area"], known["basement_or_parking_area"]
    narrow("area", floor.least, floor.most * floors if floors and floor.most else math.inf)
    narrow("area", parking.least)
    narrow("floor_area", known["area"].least / max(floors, 1), known["area"].most)
    narrow("basement_or_parking_area", most=known["area"].most)
    exclusive: tuple[tuple[Trait, Trait], ...] = (
        ("single_family", "multi_family"),
        ("wood", "steel_or_concrete"),
    )
    for one, other in (*exclusive, *((second, first) for first, second in exclusive)):
        if known[one].least:
            narrow(other, most=0)
    return known
