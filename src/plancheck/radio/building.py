"""The size and kind of the building, as far as the plans state or show them."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator

from plancheck.layout.levels import is_below_grade
from plancheck.model.building import Building, Known, Trait
from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.language import Clause, Quantity, Wording, clauses

# A trait, the least and the most that a statement allows for it.
Statement = tuple[Trait, float, float]

# A figure beside these is a code limit or a neighbor's, and not this building's own.
NOT_OURS = "building-not-ours"
# Plainly stated when the term is there and not denied.
NAMED_TRAITS: dict[Trait, str] = {
    "photovoltaics": "building-photovoltaics",
    "high_rise": "building-high-rise",
    "wood": "building-wood",
    "steel_or_concrete": "building-steel-or-concrete",
    "walk_up": "building-walk-up",
}
# The first that stands beside an area says what it is the area of.
AREA_TERMS: tuple[tuple[str, Trait | None], ...] = (
    ("building-other-area", None),
    ("building-basement-area", "basement_or_parking_area"),
    ("building-each-floor", "floor_area"),
    ("building-total-area", "area"),
)
TOPIC = re.compile(
    r"stor(y|ie|ey)|floors|levels|basement|grade|subterranean|underground|s\.?f\b|sq|ft2|ft²|m²|occupancy"
    r"|group|solar|photovoltaic|\bpv\b|rise\b|wood|steel|concrete|walk|existing|construction|family",
    re.IGNORECASE,
)
OCCUPANCY_GROUP = re.compile(r"\b(?:[AFHIRS]-?[1-5]|[BEMU])\b")
NONCOMBUSTIBLE_TYPE = re.compile(r"\b(?:TYPE|CONSTRUCTION)\W+(?:II?|[12])[ -]?[AB]\b")
WOOD_TYPE = re.compile(r"\b(?:TYPE|CONSTRUCTION)\W+[V5][ -]?[AB]\b")
MOST_STORIES = 170
LONGEST_LABEL = 8


@fact
def building_traits(submittal: Submittal) -> Building:
    """Where statements disagree, a trait is known only to lie between them."""
    stated: dict[Trait, list[tuple[float, float, Evidence]]] = defaultdict(list)
    for clause in clauses(submittal):
        if clause.sheet.is_plan and TOPIC.search(clause.text) and not _labels_a_neighbor(clause):
            for trait, least, most in _statements(clause):
                stated[trait].append((least, most, clause.evidence))
    for sheet, view in submittal.views("floor-plan"):
        place = sheet.cite(view.caption_box, view.title)
        for level in view.levels:
            if level.isdecimal():
                stated["stories"].append((int(level), math.inf, place))
            elif is_below_grade(level):
                stated["levels_below_grade"].append((int(level[1:] or 1), math.inf, place))
    return {trait: _agreed(statements) for trait, statements in stated.items()}


def _agreed(statements: list[tuple[float, float, Evidence]]) -> Known:
    highest = max(statements, key=lambda statement: (statement[0], -statement[1]))
    lowest = min(statements, key=lambda statement: statement[1])
    if highest[0] <= lowest[1]:
        return Known(highest[0], lowest[1], "plans", (highest[2],))
    return Known(lowest[1], highest[1], "plans", (lowest[2], highest[2]))


def _labels_a_neighbor(clause: Clause) -> bool:
    view = clause.passage.view
    on_a_map = view is not None and view.kind not in ("floor-plan", "riser")
    is_label = ":" not in clause.text and len(clause.text.split()) <= LONGEST_LABEL
    return on_a_map and is_label and not clause.has("building-ours")


def _statements(clause: Clause) -> Iterator[Statement]:
    label, _, _ = clause.text.partition(":")
    for text in clause.text.split(";"):
        part = Wording(text.strip() if ":" in text or label == clause.text else f"{label}: {text}")
        if not part.has(NOT_OURS) and not part.is_placeholder:
            yield from _levels(part)
            yield from _areas(part)
            yield from _kind(part)


def _levels(part: Wording) -> Iterator[Statement]:
    labelled = Wording(part.text.partition(":")[0]).has("building-stories") and ":" in part.text
    below = part.find("building-below-grade")
    counted_below = False
    for quantity in part.quantities():
        count = quantity.value
        if (
            quantity.unit not in ("", "story")
            or quantity.bound != "exact"
            or count % 1
            or count > MOST_STORIES
        ):
            continue
        after, before = part.text[quantity.end :], part.text[: quantity.start]
        if _counts_levels_below(before, after) and (below or part.has("building-stories")):
            counted_below = True
            yield "levels_below_grade", count, count
        elif count and part.stance(quantity) == "affirmed" and (labelled or _sizes_building(quantity, part)):
            labelled = False
            yield "stories", count, count
    if below and not counted_below and part.has("building-stories", "building-noun", "building-no-basement"):
        if part.has("building-no-basement"):
            yield "levels_below_grade", 0, 0
        elif part.has("building-with-basement"):
            yield "levels_below_grade", 1, math.inf


def _counts_levels_below(before: str, after: str) -> bool:
    """Such as "2 levels below grade", "one basement level" or "Stories below grade: 2"."""
    leads = any(mention.start <= 1 for mention in Wording(after).find("building-count-below"))
    return leads or (before.rstrip().endswith(":") and Wording(before).has("building-label-below"))


def _sizes_building(quantity: Quantity, part: Wording) -> bool:
    following = Wording(part.text[quantity.start :]).find("building-floors-above")
    if any(mention.start <= len(quantity.text) + 1 for mention in following):
        return True
    return quantity.unit == "story" and part.has("building-noun")


def _areas(part: Wording) -> Iterator[Statement]:
    for quantity in part.quantities("sqft"):
        if quantity.bound != "exact" or part.stance(quantity) != "affirmed":
            continue
        # The words after the figure are the more exact: "Total area: 9,000 sq ft per floor".
        after = Wording(re.split(r"[\d,(]", part.text[quantity.end :])[0])
        before = Wording(re.split(r"[\d,]", part.text[: quantity.start])[-1])
        for words in (after, before):
            found = [trait for term, trait in AREA_TERMS if words.has(term)]
            if found:
                if found[0]:
                    yield found[0], quantity.value, quantity.value
                break


def _kind(part: Wording) -> Iterator[Statement]:
    for trait, term in NAMED_TRAITS.items():
        denied = re.search(r":\s*(no|none|n/?a)\W*$", part.text, re.IGNORECASE)
        if part.has(term) and (denied or part.negated(term)):
            yield trait, 0, 0
        elif part.affirmed(term):
            yield trait, 1, 1
    if NONCOMBUSTIBLE_TYPE.search(part.text.upper()):
        yield "steel_or_concrete", 1, 1
    elif WOOD_TYPE.search(part.text.upper()) and not part.has("building-steel-or-concrete"):
        yield "wood", 1, 1
    if part.affirmed("building-existing"):
        yield "existing", 1, 1
    elif part.affirmed("building-new"):
        yield "existing", 0, 0
    if part.has("building-occupancy"):
        groups = {group.replace("-", "") for group in OCCUPANCY_GROUP.findall(part.text)}
        if groups:
            house, apartments = float(groups <= {"R3", "U"} and "R3" in groups), float("R2" in groups)
            yield "single_family", house, house
            yield "multi_family", apartments, apartments
