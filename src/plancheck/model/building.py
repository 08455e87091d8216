"""What is known of a building, for deciding whether a requirement applies to it."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from plancheck.model.findings import Evidence

Trait = Literal[
    "existing",
    "stories",
    "area",
    "floor_area",
    "levels_below_grade",
    "basement_or_parking_area",
    "photovoltaics",
    "low_e_percent",
    "wood",
    "steel_or_concrete",
    "single_family",
    "multi_family",
    "walk_up",
    "interior_corridors",
    "high_rise",
    "alarm_replaced",
    "renovation",
]


class Question(NamedTuple):
    text: str
    yes_or_no: bool = False


QUESTIONS: dict[Trait, Question] = {
    "existing": Question("Is it an existing building?", True),
    "stories": Question("How many stories are above grade?"),
    "area": Question("What is the total building area, in sq ft?"),
    "floor_area": Question("What is the area of the largest floor, in sq ft?"),
    "levels_below_grade": Question("How many levels are below grade?"),
    "basement_or_parking_area": Question("What is the total basement or parking area, in sq ft?"),
    "photovoltaics": Question("Does it have a photovoltaic system?", True),
    "low_e_percent": Question("What percentage of the envelope is low-emissivity material?"),
    "wood": Question("Is it of wood construction?", True),
    "steel_or_concrete": Question("Is its structure largely steel or concrete?", True),
    "single_family": Question("Is it a single-family home?", True),
    "multi_family": Question("Is it multi-family housing?", True),
    "walk_up": Question("Is it an exterior walk-up?", True),
    "interior_corridors": Question("Does it have interior corridors?", True),
    "high_rise": Question("Is it a high-rise?", True),
    "alarm_replaced": Question("Is its fire alarm being replaced, or upgraded and recertified?", True),
    "renovation": Question("Is the work a significant renovation?", True),
}


@dataclass(frozen=True)
class Known:
    """The range that a trait lies in; yes is 1 and no is 0. A plan of level 3 shows at least 3 stories."""

    least: float = 0.0
    most: float = math.inf
    origin: Literal["given", "plans", "assumed", "deduced"] = "deduced"
    evidence: tuple[Evidence, ...] = ()

    @property
    def exact(self) -> bool:
        return self.least == self.most


Building = dict[Trait, Known]
