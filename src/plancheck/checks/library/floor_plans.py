"""Whether floor plans show the building and name its rooms."""

from plancheck.checks.drawn import Shown, cite_sheets, cite_view, named, none_found, verb, whole_plans
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, met, missing, undecided
from plancheck.layout.drawing.background import count_doors, is_pictured, measure_background, room_labels
from plancheck.layout.drawing.view_kinds import plain
from plancheck.model.drawing_layout import View
from plancheck.model.phrasing import listed, quoted, sentence
from plancheck.model.submittal import ReadSheet, Submittal

ENOUGH_DOORS = 3
# Inner wall, as a share of the way round the building.
ENOUGH_WALLS = 0.35
HARDLY_ANY_WALLS = 0.15
ENOUGH_SPACES = 6
FEW_SPACES = 3
ENOUGH_LABELS = 3
# With more doors than this to each label, most rooms have none.
DOORS_PER_LABEL = 8


@check("floor-background")
def floor_background(submittal: Submittal, options: Options) -> Verdict:
    """Floor plans show walls, doors and stairs, and are not an empty outline."""
    shown = whole_plans(submittal, "floor-plan")
    if not shown:
        return none_found("floor-plan")
    judged = [((sheet, view), _shows_building(sheet, view)) for sheet, view in shown]
    if empty := [each for each, shows in judged if shows is False]:
        found = (
            f"{named(empty)} {verb(empty, 'shows', 'show')} only an outline: no inner walls, doors or stairs"
        )
        return missing(sentence(found), cite_sheets(empty), cause="empty-floor-plan")
    if unsure := [each for each, shows in judged if shows is None]:
        found = f"Few walls and doors could be made out on {named(unsure)}. Check that the building is shown."
        if all(is_pictured(sheet.sheet, view) for sheet, view in unsure):
            found = f"The background of {named(unsure)} is a picture. Check that it shows walls and doors."
        return undecided(found, [sheet.cite(view.box) for sheet, view in unsure])
    found = f"{named(shown)} {verb(shown, 'shows', 'show')} the building's walls and rooms"
    return met(sentence(found), [cite_view(sheet, view) for sheet, view in shown])


@check("room-labels")
def rooms_are_labelled(submittal: Submittal, options: Options) -> Verdict:
    """Rooms on every floor plan are labelled by use. Numbers alone need a room schedule."""
    shown = whole_plans(submittal, "floor-plan")
    if not shown:
        return none_found("floor-plan")
    bare: list[Shown] = []
    sparse: list[Shown] = []
    examples = []
    for sheet, view in shown:
        labels = room_labels(sheet.sheet, view)
        if not labels:
            excused = is_pictured(sheet.sheet, view) or _has_room_schedule(submittal)
            (sparse if excused else bare).append((sheet, view))
        elif len(labels) * DOORS_PER_LABEL < count_doors(sheet.sheet, view):
            sparse.append((sheet, view))
        else:
            examples.append(sheet.cite(labels[0].box, labels[0].text, labels[0].confidence))
    if bare:
        return missing(f"No room is labelled by its use on {named(bare)}.", cite_sheets(bare))
    if sparse:
        found = f"Few or no room names were read on {named(sparse)}. Check that each room's use is given."
        return undecided(found, [sheet.cite(view.box) for sheet, view in sparse])
    names = listed(list(dict.fromkeys(quoted(item.text) for item in examples))[:3])
    return met(f"Rooms are labelled by use on {named(shown)}, such as {names}.", examples)


def _shows_building(sheet: ReadSheet, view: View) -> bool | None:
    if count_doors(sheet.sheet, view) >= ENOUGH_DOORS:
        return True
    drawn = measure_background(sheet.sheet, view)
    if (
        drawn.inner_walls >= ENOUGH_WALLS
        or drawn.spaces >= ENOUGH_SPACES
        or (drawn.doors and drawn.spaces > 1)
    ):
        return True
    if is_pictured(sheet.sheet, view):
        # Room names that are part of the picture show that it is the architect's plan.
        return sum(line.in_image for line in room_labels(sheet.sheet, view)) >= ENOUGH_LABELS or None
    is_empty = not drawn.doors and drawn.inner_walls < HARDLY_ANY_WALLS and drawn.spaces <= FEW_SPACES
    return False if is_empty else None


def _has_room_schedule(submittal: Submittal) -> bool:
    titles = (plain(table.title) for sheet in submittal.plans for table in sheet.text.tables)
    return any(
        title.startswith("ROOM") and title.endswith(("SCHEDULE", "LEGEND", "KEY", "LIST")) for title in titles
    )
