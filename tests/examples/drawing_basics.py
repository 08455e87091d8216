"""Invented sets of any trade."""

from functools import partial

from tests.drafting import Draft, Example

BASICS = "drawing-basics"


def sheets(*numbers):
    return [Draft(number, "DETAILS") for number in numbers]


def indexed(listed, present):
    rows = [(number, "DETAILS") for number in listed]
    cover = Draft("E-001", "COVER").table("DRAWING LIST", ("NO.", "TITLE"), ("E-001", "COVER"), *rows)
    return [cover, *sheets(*present)]


def plan(scale='SCALE: 1/8" = 1\'-0"', arrow=True):
    draft = Draft("E-101", "FLOOR PLAN").rect(300, 300, 1500, 900).caption(300, 980, "FLOOR PLAN", scale)
    if arrow:
        draft.circle(1400, 1000, 24).text(1395, 968, "N", 14)
        draft.line((1400, 977), (1410, 1018), (1400, 1008), (1390, 1018), closePath=True, fill=(0, 0, 0))
    return draft


def lettered(size):
    return Draft().text(200, 200, "VERIFY ALL DIMENSIONS IN THE FIELD", size)


EXAMPLES = [
    Example(BASICS, "font-size", "pass", partial(lettered, 7)),
    Example(BASICS, "font-size", "fail", partial(lettered, 4)),
    Example(BASICS, "sheet-size", "pass", partial(sheets, "E-1", "E-2")),
    Example(BASICS, "sheet-size", "fail", lambda: [Draft("E-1"), Draft("E-2", size=(3024, 2160))]),
    Example(BASICS, "number-and-title", "pass", partial(sheets, "E-1", "E-2")),
    Example(BASICS, "number-and-title", "fail", partial(sheets, "E-1", " ")),
    Example(BASICS, "number-and-title", "fail", lambda: Draft("E-1", "")),
    Example(BASICS, "unique-numbers", "pass", partial(sheets, "E1.01", "E10.1")),
    Example(BASICS, "unique-numbers", "fail", partial(sheets, "E-1", "E-2", "E-1")),
    Example(BASICS, "sheet-index", "pass", partial(indexed, ["E-501"], ["E501"])),
    Example(BASICS, "sheet-index", "fail", partial(indexed, ["E-501", "E-502"], ["E-501"])),
    Example(BASICS, "sheet-index", "fail", partial(indexed, ["E-501"], ["E-501", "E-502"])),
    Example(BASICS, "sheet-index", "review", partial(indexed, ["E-501", "M-501"], ["E-501"])),
    Example(BASICS, "sheet-index", "na", partial(sheets, "E-1")),
    Example(BASICS, "scale", "pass", plan),
    Example(BASICS, "scale", "fail", partial(plan, scale="NOT TO SCALE")),
    Example(BASICS, "north-arrow", "pass", plan),
    Example(BASICS, "north-arrow", "fail", partial(plan, arrow=False)),
]
