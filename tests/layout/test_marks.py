import pytest

from tests.drafting import read
from tests.plans import CROSS, LETTERED_ONLY, POINTERS, Pen, floor_plan, key_plan, scale_bar

ARROWS = POINTERS | LETTERED_ONLY


def marks(draft, kind):
    return [mark for mark in read(draft).sheets[0].drawing.marks if mark.kind == kind]


def bare_plan():
    return floor_plan(without="north bar key")


@pytest.mark.parametrize("style", ARROWS)
@pytest.mark.parametrize(("word", "angle", "exploded"), [("N", 0, False), ("NORTH", -35, True)])
def test_a_lettered_north_arrow_is_found(style, word, angle, exploded):
    draft = bare_plan()
    ARROWS[style](Pen(draft, 1900, 900, angle=angle, exploded=exploded)).word(0, 1.9, word)
    assert len(marks(draft, "north-arrow")) == 1


@pytest.mark.parametrize("style", POINTERS)
@pytest.mark.parametrize(("size", "angle", "exploded"), [(18, 0, False), (30, 70, True)])
def test_a_north_arrow_needs_no_letter(style, size, angle, exploded):
    draft = bare_plan()
    POINTERS[style](Pen(draft, 700, 1180, size, angle, exploded))
    assert len(marks(draft, "north-arrow")) == 1


STROKED_N = ((-0.3, -0.4), (-0.3, 0.4), (0.3, -0.4), (0.3, 0.4))


def test_the_letter_may_be_drawn_through_the_shaft():
    draft = bare_plan()
    LETTERED_ONLY["shaft"](Pen(draft, 1900, 900, 36)).line(*STROKED_N)
    assert len(marks(draft, "north-arrow")) == 1


LOOKALIKES = {
    "break line": lambda pen: pen.line(*STROKED_N),
    "grid bubble": lambda pen: pen.ring().word(0, 0, "N").line((0, -1), (0, -12)),
    "loose grid bubble": lambda pen: pen.ring().word(0, 0, "N").line((0, -1), (0, -2)),
    "section marker": lambda pen: (
        pen.ring()
        .line(*CROSS[0])
        .solid((-0.7, 0.7), (0, 1.4), (0.7, 0.7))
        .word(0, 0.45, "N")
        .word(0, -0.45, "A301", 9)
    ),
    "tag": lambda pen: pen.outline((0, 0.7), (0.7, 0), (0, -0.7), (-0.7, 0)).word(0, 0, "N"),
    "room name": lambda pen: (
        pen.outline((-1, -1), (1, -1), (0, 0.5)).word(0, 1.6, "NORTH").word(0, 1, "STAIR")
    ),
    "target": lambda pen: pen.ring().line(*CROSS[0]).line(*CROSS[1]),
    "revision": lambda pen: pen.outline((0, 1), (0.9, -0.6), (-0.9, -0.6)).word(0, 0, "2"),
    "empty bubble": lambda pen: pen.ring(),
    "box": lambda pen: pen.outline((-1, -1), (1, -1), (1, 1), (-1, 1)).word(0, 1.6, "N"),
}


@pytest.mark.parametrize("style", LOOKALIKES)
def test_other_symbols_are_not_north_arrows(style):
    draft = bare_plan()
    LOOKALIKES[style](Pen(draft, 1900, 600, 20))
    assert not marks(draft, "north-arrow")


def test_a_traffic_arrow_inside_the_plan_is_not_north():
    draft = bare_plan()
    POINTERS["block arrow"](Pen(draft, 900, 700, 30))
    assert not marks(draft, "north-arrow")


@pytest.mark.parametrize("style", ["blocks", "ticks", "stepped", "below", "staggered"])
@pytest.mark.parametrize(
    ("graduations", "per_unit", "unit", "ratio"),
    [((0, 4, 8, 16, 32), 9, "'", 96), ((0, 20, 40, 60), 3.6, " FT", 240), ((0, 1, 2, 5), 28.35, "m", 100)],
)
def test_a_scale_bar_is_measured(style, graduations, per_unit, unit, ratio):
    draft = scale_bar(bare_plan(), marks=graduations, per_unit=per_unit, unit=unit, style=style)
    assert [bar.ratio for bar in marks(draft, "scale-bar")] == [pytest.approx(ratio, rel=0.02)]


def test_a_scale_bar_needs_no_zero():
    draft = scale_bar(bare_plan(), marks=(4, 8, 16, 32)).rect(900, 1180, 936, 1186)
    assert [bar.ratio for bar in marks(draft, "scale-bar")] == [pytest.approx(96, rel=0.02)]


def test_a_bar_that_checks_the_print_is_not_a_scale_bar():
    assert not marks(scale_bar(bare_plan(), marks=(0, 1, 2), per_unit=72, unit='"'), "scale-bar")


def test_a_chart_axis_is_not_a_scale_bar():
    draft = scale_bar(bare_plan(), 1900, 700, (0, 100, 200, 300), 1, " FT", "below")
    assert not marks(draft.line((1900, 400), (1900, 700)), "scale-bar")


@pytest.mark.parametrize("title", ["KEY PLAN", "Keyplan", "KEY MAP", ""])
def test_a_key_plan_is_found_with_or_without_its_title(title):
    [found] = marks(key_plan(bare_plan(), title=title), "key-plan")
    assert found.box.center == pytest.approx((2050, 1352), abs=15)


def test_a_seal_is_known_by_its_rings_when_its_rim_was_not_read():
    draft = bare_plan().circle(2400, 400, 60).circle(2400, 400, 42)
    assert len(marks(draft.text(2375, 400, "A. EXAMPLE", 6).text(2380, 410, "NO. 00000", 6), "seal")) == 1


def test_a_seal_is_known_by_its_words():
    draft = (
        bare_plan().circle(2400, 400, 60).text(2370, 400, "PROFESSIONAL", 6).text(2380, 410, "ENGINEER", 6)
    )
    assert len(marks(draft, "seal")) == 1
