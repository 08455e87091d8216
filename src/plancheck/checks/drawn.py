"""What the checks on views share: which views count, and how a comment names them."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from plancheck.checks.verdict import Verdict, silent
from plancheck.layout.levels import GROUND, PENTHOUSE, ROOF, in_order, level_phrase, levels_in
from plancheck.model.drawing_layout import View, ViewKind
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure, listed, places
from plancheck.model.submittal import ReadSheet, Submittal

Shown = tuple[ReadSheet, View]

# The inches to the foot on an architect's scale rule.
ARCHITECTS_INCHES = tuple(
    Fraction(sixty_fourths, 64) for sixty_fourths in (1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 192)
)
SAME_RATIO = 0.025


def whole_plans(submittal: Submittal, *kinds: ViewKind) -> list[Shown]:
    """The views of these kinds, without enlarged rooms, which are details of another plan."""
    shown = submittal.views(*kinds)
    whole = [(sheet, view) for sheet, view in shown if not view.enlarged or (view.part and view.levels)]
    return whole or shown


def none_found(*kinds: ViewKind) -> Verdict:
    names = listed((kind_name(kind) for kind in kinds), "or")
    return silent(f"No {names} was found in the plans.", cause=f"no-{kinds[0]}")


def kind_name(kind: ViewKind) -> str:
    return {"line-of-sight": "line-of-sight diagram", "wiring": "wiring diagram"}.get(
        kind, kind.replace("-", " ")
    )


def cite_view(sheet: ReadSheet, view: View) -> Evidence:
    return sheet.cite(view.caption_box or view.box, view.title)


def cite_sheets(shown: Iterable[Shown]) -> list[Evidence]:
    """For something that these views lack."""
    return [sheet.cite() for sheet, _ in shown]


def named(shown: Sequence[Shown]) -> str:
    """ "the floor plans on sheets A-1 and A-2"."""
    kinds = list(dict.fromkeys(view.kind for _, view in shown))
    noun = kind_name(kinds[0]) if len(kinds) == 1 else "plan"
    return f"the {noun}{'s' * (len(shown) > 1)} on {places(cite_sheets(shown))}"


def verb(items: Sequence[object], singular: str, plural: str) -> str:
    return singular if len(items) == 1 else plural


def scale_name(ratio: float) -> str:
    """96 is 1/8" = 1'-0", 240 is 1" = 20', and 100 is 1:100."""
    for inches in ARCHITECTS_INCHES:
        if abs(ratio * inches / 12 - 1) < SAME_RATIO:
            return f'{"1 1/2" if inches == Fraction(3, 2) else inches}" = 1\'-0"'
    feet = round(ratio / 120) * 10
    if feet and abs(ratio / (12 * feet) - 1) < SAME_RATIO:
        return f"1\" = {feet}'"
    return f"1:{figure(ratio, 0)}"


def floor_levels(submittal: Submittal) -> tuple[str, ...]:
    """The occupied levels that the floor plans show."""
    shown = (
        level for _, view in whole_plans(submittal, "floor-plan") for level in levels_of(view, submittal)
    )
    return in_order(level for level in shown if level not in (ROOF, PENTHOUSE))


def levels_of(view: View, submittal: Submittal) -> tuple[str, ...]:
    """The view's levels, with the ground floor apart from Level 1 where the plans show both."""
    if "1" not in view.levels:
        return view.levels
    plans = [levels_in(plan.title, GROUND) for _, plan in submittal.views("floor-plan")]
    # "GROUND FLOOR (LEVEL 1)" gives one level two names: they are two only where a plan shows one alone.
    alone = {GROUND in levels for levels in plans if (GROUND in levels) != ("1" in levels)}
    return levels_in(view.title, GROUND) or view.levels if len(alone) == 2 else view.levels


def levels_named(levels: Iterable[str]) -> str:
    return listed(map(level_phrase, levels))
