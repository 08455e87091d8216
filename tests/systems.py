"""Draws a small invented radio system in the styles of several invented offices."""

import cmath
import itertools
import math
from dataclasses import dataclass, field, replace

from tests.drafting import Draft

BOX = [(-14, -8), (14, -8), (14, 8), (-14, 8), (-14, -8)]
SQUARE = [(-7, -7), (7, -7), (7, 7), (-7, 7), (-7, -7)]
TRIANGLE = [(-8, 7), (8, 7), (0, -8), (-8, 7)]
YAGI = [[(-12, 0), (12, 0)], [(-9, -8), (-9, 8)], [(-1, -6), (-1, 6)], [(7, -4), (7, 4)]]

# A symbol is a list of parts: a polyline, ("solid", polyline), a circle's radius, or letters.
PICTORIAL = {
    "antenna": [[(0, 9), (0, -9)], [(-7, -9), (0, 0), (7, -9), (-7, -9)]],
    "donor-antenna": YAGI,
    "amplifier": [BOX, [(-6, -6), (8, 0), (-6, 6), (-6, -6)]],
    "battery": [BOX, [(-3, -6), (-3, 6)], [(3, -3), (3, 3)]],
    "splitter": [SQUARE, [(-7, 0), (0, 0), (7, -5)], [(0, 0), (7, 5)]],
    "coupler": [SQUARE, [(-7, 0), (7, 0)], [(2, 0), (2, 7)]],
    "annunciator": [BOX, 4],
}
LETTERED = {
    "antenna": [9, "A"],
    "donor-antenna": [9, "D"],
    "amplifier": [BOX, "BDA"],
    "battery": [BOX, "UPS"],
    "splitter": [SQUARE, "S"],
    "coupler": [SQUARE, "T"],
    "annunciator": [BOX, "RA"],
}
PLAIN = {
    "antenna": [7],
    "donor-antenna": [TRIANGLE],
    "amplifier": [("solid", BOX)],
    "battery": [BOX],
    "splitter": [("solid", TRIANGLE)],
    "coupler": [SQUARE, ("solid", [(-7, -7), (7, 7), (-7, 7), (-7, -7)])],
    "annunciator": [BOX, [(-14, -8), (14, 8)]],
}
NAMES = {
    "antenna": "SERVICE ANTENNA",
    "donor-antenna": "DONOR ANTENNA",
    "amplifier": "SIGNAL BOOSTER",
    "battery": "BATTERY CABINET",
    "splitter": "POWER DIVIDER",
    "coupler": "TAPPER",
    "annunciator": "ANNUNCIATOR",
}
CUSTOMARY = dict(zip(NAMES, ("ANT", "DA", "BDA", "BBU", "SPL", "TAP", "ANN"), strict=True))
UNUSUAL = dict(zip(NAMES, ("Q", "Y", "Z", "K", "V", "U", "M"), strict=True))
CALLOUT = '1/2" PLENUM COAX IN 1" EMT'


@dataclass(frozen=True)
class Office:
    symbols: dict = field(default_factory=lambda: PICTORIAL)
    letters: dict = field(default_factory=lambda: CUSTOMARY)
    # How a tag is made from its letters, level and number; empty for no tags.
    tag: str = "{letters}-{level}.{number:02}"
    legend: str = "ruled"
    riser: str = "vertical"
    scale: float = 1.0
    turned: bool = False
    exploded: bool = False
    dashed: bool = False
    cable_color: tuple = (0, 0, 0)

    def but(self, **changes):
        return replace(self, **changes)

    def tag_of(self, kind, level, number):
        return self.tag.format(letters=self.letters[kind], level=level, number=number)

    def symbol(self, draft, kind, x, y, scale=1.0, degrees=0, mirrored=False, exploded=False):
        turn = scale * cmath.exp(1j * math.radians(degrees))
        for part in self.symbols[kind]:
            if isinstance(part, str):
                draft.text(x - 2.7 * scale * len(part), y + 2.8 * scale, part, 8 * scale)
            elif isinstance(part, int):
                draft.circle(x, y, part * scale)
            else:
                solid = part[0] == "solid"
                placed = [
                    turn * complex(-px if mirrored else px, py) for px, py in (part[1] if solid else part)
                ]
                points = [(x + point.real, y + point.imag) for point in placed]
                if exploded and not solid:
                    for start, stop in itertools.pairwise(points):
                        draft.line(stop, start)
                else:
                    draft.line(*points, fill=(0, 0, 0) if solid else None)

    def cable(self, draft, *points):
        if not self.dashed:
            draft.line(*points, color=self.cable_color, width=1.4)
            return
        for start, stop in itertools.pairwise(points):
            start, stop = complex(*start), complex(*stop)
            steps = 3 * max(round(abs(stop - start) / 14), 1) - 1
            for at in range(0, steps, 3):
                ends = (start + (stop - start) * share / steps for share in (at, at + 2))
                draft.line(*((end.real, end.imag) for end in ends), color=self.cable_color, width=1.4)


def legend_sheet(office, antennas=6, mounting=True):
    draft = Draft("R-002", "SCHEDULES")
    counts = {"antenna": antennas, "splitter": 2, "coupler": 2}
    rows = [
        ("", name, "EXAMPLE RF", f"EX-{number}00A", "SURFACE" if mounting else "", str(counts.get(kind, 1)))
        for number, (kind, name) in enumerate(NAMES.items(), 1)
    ]
    if office.legend == "ruled":
        draft.table("DEVICES", ("SYM.", "ITEM", "MAKE", "PART NO.", "MOUNTING", "TOTAL"), *rows, x=200, y=120)
    elif office.legend != "none":
        draft.text(200, 118, "LEGEND", 14, fontname="hebo")
    for number, (kind, row) in enumerate(zip(NAMES, rows, strict=True)):
        column, line = divmod(number, 4) if office.legend == "two columns" else (0, number)
        x, y = 220 + 480 * column, 156 + line * (24 if office.legend == "ruled" else 30)
        if office.legend != "none":
            office.symbol(draft, kind, x, y)
        if office.legend in ("loose", "two columns"):
            draft.text(x + 36, y + 4, f"{row[1]}, {row[2]} {row[3]}, {row[4]} (QTY {row[5]})")
        elif office.legend in ("unruled", "tags first"):
            cells = (f"{office.letters[kind]}-#", *row[1:]) if office.legend == "tags first" else row[1:]
            for left, cell in zip((260, 380, 500, 620, 740, 860), cells, strict=False):
                draft.text(left, y + 4, cell)
    if office.legend in ("unruled", "tags first"):
        names = ("TAG",) * (office.legend == "tags first") + ("DEVICE", "MFR", "MODEL", "MOUNTING", "QTY")
        for left, name in zip((260, 380, 500, 620, 740, 860), names, strict=False):
            draft.text(left, 138, name, fontname="hebo")
    return draft


def _building(draft):
    """Black walls, with round and square columns that a careless count would take for devices."""
    draft.rect(300, 300, 1700, 900).rect(306, 306, 1694, 894)
    for x in range(500, 1700, 200):
        draft.line((x, 306), (x, 560)).line((x + 5, 306), (x + 5, 560)).text(x - 120, 400, "OFFICE")
        draft.circle(x + 60, 820, 7).rect(x + 100, 810, x + 114, 824)
    return draft.line((306, 560), (1694, 560)).line((306, 700), (1694, 700))


def _place(office, draft, kind, x, y, level, number):
    degrees = 35 * number + 20 if office.turned and office.symbols is not LETTERED else 0
    mirrored = office.turned and number % 2 == 1
    office.symbol(draft, kind, x, y, office.scale, degrees, mirrored, office.exploded)
    draft.text(x + 18 * office.scale, y - 8, office.tag_of(kind, level, number), 8)


def floor_plan(office, level, antennas=3, cables=True, callout=CALLOUT, head_end=True, title=None):
    title = title or f"LEVEL {level} FLOOR PLAN"
    draft = _building(Draft(f"R-10{level}", title)).caption(300, 980, title)
    spots = [(505, 700), (1000, 760), (1500, 640)]
    if cables:
        office.cable(draft, (800, 640), (505, 640), spots[0])
        office.cable(draft, (800, 640), (1000, 640), spots[2])
        office.cable(draft, (1000, 640), spots[1])
        office.cable(draft, (800, 640), (800, 480))
        draft.text(1150, 632, callout, 8)
    for number, spot in enumerate(spots[:antennas], 1):
        _place(office, draft, "antenna", *spot, level, number)
    _place(office, draft, "splitter", 800, 640, level, 1)
    _place(office, draft, "coupler", 1000, 640, level, 1)
    if level == 1 and head_end:
        for kind, spot in (("amplifier", (800, 480)), ("battery", (760, 520)), ("annunciator", (400, 480))):
            _place(office, draft, kind, *spot, level, 1)
    return draft


def roof_plan(office, donor=True, aim="AZIMUTH 120°"):
    draft = Draft("R-110", "ROOF PLAN").rect(300, 300, 1700, 900).rect(306, 306, 1694, 894)
    if donor:
        _place(office, draft, "donor-antenna", 900, 500, 3, 1)
        draft.text(880, 550, aim, 8)
    return draft.caption(300, 980, "ROOF PLAN")


def riser(
    office,
    rating="2-HOUR RATED SHAFT",
    callout=CALLOUT,
    gains=True,
    cut=False,
    beside=("battery", "annunciator"),
):
    """With `cut`, no cable runs to the last antenna."""
    draft = Draft("R-201", "RISER DIAGRAM").caption(300, 1300, "RISER DIAGRAM", "NOT TO SCALE")
    boxed = office.riser == "boxes"
    reach = 50 if boxed else 7

    def node(kind, x, y, level, number, figure):
        words = [word for word in (office.tag_of(kind, level, number), figure if gains else "") if word]
        if boxed:
            draft.rect(x - 50, y - 22, x + 50, y + 22)
            words.insert(0, NAMES[kind])
        else:
            office.symbol(draft, kind, x, y)
        for line, word in enumerate(words):
            draft.text(*((x - 45, y - 8 + 11 * line) if boxed else (x + 18, y + 14 + 10 * line)), word, 8)

    def wire(start, stop):
        along = complex(*stop) - complex(*start)
        step = along / abs(along) * (22 if boxed and along.real == 0 else reach)
        office.cable(
            draft, (start[0] + step.real, start[1] + step.imag), (stop[0] - step.real, stop[1] - step.imag)
        )

    for level, floor in ((1, 1200), (2, 800)):
        y = floor - 250
        if boxed:
            draft.rect(660, y - 120, 1700, floor - 60, dashes="[6 3] 0").text(
                670, y - 100, f"LEVEL {level}", 14
            )
        else:
            draft.line((300, floor), (1800, floor), width=0.5).text(
                300, floor + 18, f"{('FIRST', 'SECOND')[level - 1]} FLOOR", 14
            )
        node("splitter", 800, y, level, 1, "-3.2 dB")
        node("coupler", 1100, y, level, 1, "-10 dB")
        for number, spot in enumerate([(800, y + 130), (1100, y + 130), (1450, y)], 1):
            node("antenna", *spot, level, number, "2 dBi, 4 dBm")
        wire((800, y), (1100, y))
        wire((800, y), (800, y + 130))
        wire((1100, y), (1100, y + 130))
        if not (cut and level == 2):
            wire((1100, y), (1450, y))
        office.cable(draft, (600, y), (800 - reach, y))
        draft.text(880, y - 5, callout, 8)
    office.cable(draft, (450 + (50 if boxed else 14), 1100), (600, 1100), (600, 550))
    node("amplifier", 450, 1100, 1, 1, "GAIN 70 dB")
    for number, kind in enumerate(beside):
        node(kind, 1300 + 200 * number, 1090, 1, 1, "")
    node("donor-antenna", 450, 330, 3, 1, "11 dBi")
    wire((450, 330), (450, 1100))
    if not boxed:
        draft.line((300, 400), (1800, 400), width=0.5).text(300, 418, "ROOF", 14)
    return draft.text(470, 720, rating, 9)


def system(office, **sheets):
    """The whole set. Each keyword replaces one sheet, or with None leaves it out."""
    usual = {
        "legend": lambda: legend_sheet(office),
        "first": lambda: floor_plan(office, 1),
        "second": lambda: floor_plan(office, 2),
        "roof": lambda: roof_plan(office),
        "riser": lambda: riser(office),
    }
    drafts = [sheets[name] if name in sheets else draw() for name, draw in usual.items()]
    return [draft for draft in drafts if draft is not None]


OFFICES = {
    "pictorial": Office(),
    "turned, scaled and exploded": Office(
        letters=UNUSUAL, turned=True, scale=1.4, exploded=True, legend="loose"
    ),
    "letters only, no tags": Office(symbols=LETTERED, tag="", legend="two columns", cable_color=(0, 0, 1)),
    "bare shapes": Office(
        symbols=PLAIN, letters=UNUSUAL, tag="{level}-{letters}{number}", dashed=True, legend="tags first"
    ),
    "no legend, boxes": Office(legend="none", riser="boxes", tag="{letters}-L{level}-{number}"),
    "no tags, boxes": Office(tag="", riser="boxes", legend="unruled", turned=True),
}
