"""Draws invented plans and the marks that go with them, in the styles of different offices."""

import math
from itertools import pairwise

from tests.drafting import Draft

BLACK, WHITE, GRAY = (0, 0, 0), (1, 1, 1), (0.7, 0.7, 0.7)
EIGHTH = 'SCALE: 1/8" = 1\'-0"'
ROOMS = ("OFFICE", "STORAGE", "LOBBY", "ELEC.", "STAIR 1", "CORRIDOR")


class Pen:
    """Draws about a point, in units of `size`, turned by `angle` degrees."""

    def __init__(self, draft, x, y, size=24, angle=0, exploded=False):
        self.draft, self.x, self.y, self.size = draft, x, y, size
        self.turn, self.exploded = math.radians(angle), exploded

    def at(self, x, y):
        cos, sin = math.cos(self.turn), math.sin(self.turn)
        return self.x + (x * cos + y * sin) * self.size, self.y + (x * sin - y * cos) * self.size

    def line(self, *points, width=0.7):
        placed = [self.at(*point) for point in points]
        for run in pairwise(placed) if self.exploded else [placed]:
            self.draft.line(*run, width=width)
        return self

    def outline(self, *points):
        return self.line(*points, points[0])

    def solid(self, *points, fill=BLACK):
        self.draft.line(
            *(self.at(*point) for point in points), closePath=True, fill=fill, color=fill, width=0.3
        )
        return self

    def ring(self, radius=1, **style):
        if self.exploded and not style:
            steps = [step * math.pi / 16 for step in range(33)]
            return self.line(*((radius * math.cos(step), radius * math.sin(step)) for step in steps))
        self.draft.circle(self.x, self.y, radius * self.size, width=0.7, **style)
        return self

    def word(self, x, y, text, size=12):
        left, middle = self.at(x, y)
        self.draft.text(left - 0.35 * size * len(text), middle + 0.35 * size, text, size)
        return self


def _rose(pen):
    for x, y in ((0, 1), (1, 0), (0, -1), (-1, 0)):
        pen.solid((0, 0), (x, y), (0.15 * (x + y), 0.15 * (y - x)))
        pen.outline((0, 0), (x, y), (0.15 * (x - y), 0.15 * (y + x)))
    return pen


DART = ((0, 1), (0.45, -0.8), (0, -0.4), (-0.45, -0.8))
FAT_ARROW = ((0, 1), (0.6, 0.1), (0.25, 0.1), (0.25, -0.9), (-0.25, -0.9), (-0.25, 0.1), (-0.6, 0.1))
CROSS = (((-1, 0), (1, 0)), ((0, -1), (0, 1)))

# These are north arrows with or without a letter.
POINTERS = {
    "needle": lambda pen: pen.ring().outline(*DART).solid(*DART[:3]),
    "heavy radius": lambda pen: pen.ring().line(*CROSS[0]).line(*CROSS[1]).line((0, 0), (0, 1), width=3.5),
    "one radius": lambda pen: pen.ring().line((0, 0), (0, 1)),
    "long radius": lambda pen: pen.ring().line((0, 0), (0, 1.4), width=2.5),
    "wedge": lambda pen: pen.ring().solid((0, 1), (0.25, 0), (-0.25, 0)).line(*CROSS[0]),
    "triangle": lambda pen: pen.ring().outline((0, 1), (0.6, -0.8), (-0.6, -0.8)),
    "arrow in a circle": lambda pen: pen.ring().outline(*FAT_ARROW),
    "white on black": lambda pen: pen.ring(fill=BLACK).solid((0, 0.9), (0.4, -0.6), (-0.4, -0.6), fill=WHITE),
    "dart": lambda pen: pen.solid(*DART),
    "half-filled dart": lambda pen: pen.outline(*DART).solid(*DART[:3]),
    "block arrow": lambda pen: pen.outline(*FAT_ARROW),
}
# These need their letter.
LETTERED_ONLY = {
    "rose": _rose,
    "shaft": lambda pen: pen.line((0, -1), (0, 1)).solid((0, 1), (0.18, 0.5), (-0.18, 0.5)),
    "open head": lambda pen: pen.line((0, -1), (0, 1)).line((-0.3, 0.5), (0, 1), (0.3, 0.5)),
    "one barb": lambda pen: pen.line((0, -1), (0, 1), (-0.35, 0.1), (0.35, 0.1)),
    "triangle alone": lambda pen: pen.solid((0, 1), (0.6, 0), (-0.6, 0)),
}


def north_arrow(draft, x=1500, y=1180):
    POINTERS["needle"](Pen(draft, x, y)).word(0, 1.45, "N")
    return draft


def scale_bar(draft, x=900, y=1180, marks=(0, 4, 8, 16, 32), per_unit=9, unit="'", style="blocks"):
    for number, mark in enumerate(marks):
        left, label = x + mark * per_unit, f"{mark}{unit if mark else ''}"
        below = style == "below" or (style == "staggered" and number % 2)
        draft.text(left - 2.4 * len(label), y + (18 if below else -4), label, 9)
        if style == "ticks":
            draft.line((left, y), (left, y + 6))
        if number:
            start = x + marks[number - 1] * per_unit
            if style == "ticks":
                draft.line((start, y + 6), (left, y + 6))
            elif style == "stepped":
                draft.line(
                    (start, y + 6 * (number % 2)),
                    (left, y + 6 * (number % 2)),
                    (left, y + 6 - 6 * (number % 2)),
                )
            else:
                draft.rect(start, y, left, y + 6, fill=BLACK if number % 2 else None)
    return draft


def building(draft, x=300, y=300, width=1440, depth=756, walls=True, names=True):
    """A floor with a room in each bay; at 1/8" = 1'-0" it is 160 ft by 84 ft."""
    draft.rect(x, y, x + width, y + depth).rect(x + 8, y + 8, x + width - 8, y + depth - 8)
    bay = width / len(ROOMS)
    for number, name in enumerate(ROOMS):
        left = x + number * bay
        if walls and number:
            draft.rect(left, y + 8, left + 5, y + depth - 8)
        if names:
            draft.text(left + bay / 3, y + depth / 3, name)
    return draft


def key_plan(draft, x=1950, y=1300, title="KEY PLAN"):
    draft.rect(x, y, x + 200, y + 105).rect(x, y, x + 100, y + 105, fill=GRAY)
    return draft.text(x, y + 130, title, 13) if title else draft


def floor_plan(level=1, scale=EIGHTH, without="", size=(2592, 1728), title=None):
    """A whole floor plan sheet. `without` names what to leave out: north, bar, key, walls, names."""
    title = title or f"LEVEL {level} FLOOR PLAN"
    draft = Draft(f"R-10{level}", title, size)
    building(draft, walls="walls" not in without, names="names" not in without).caption(
        300, 1180, title, scale
    )
    for name, draw in (("north", north_arrow), ("bar", scale_bar), ("key", key_plan)):
        if name not in without:
            draw(draft)
    return draft


def captioned(number, title, *captions, labels=()):
    """A sheet of framed drawings side by side, each with the same labels in it."""
    draft = Draft(number, title)
    for place, caption in enumerate(captions):
        x = 120 + place * 560
        draft.rect(x, 300, x + 440, 700).line((x, 640), (x + 440, 360)).caption(x, 750, caption, "SCALE: NTS")
        for row, label in enumerate(labels):
            draft.text(x + 20, 330 + 40 * row, label)
    return draft


def grid_map(level=1, columns=5, rows=4, scale=EIGHTH, named=True, critical=True, title=None):
    title = title or f"LEVEL {level} TEST GRID"
    draft = building(Draft(f"R-60{level}", title)).caption(300, 1180, title, scale)
    across, down = 1440 / columns, 756 / rows
    for column in range(columns):
        for row in range(rows):
            x, y = 300 + column * across, 300 + row * down
            draft.rect(x, y, x + across, y + down, color=(0.8, 0, 0), width=2)
            if named:
                draft.text(x + 14, y + 26, f"{chr(65 + column)}{row + 1}", 14, color=(0.8, 0, 0))
    return draft.text(340, 420, "CRITICAL AREA") if critical else draft
