import cmath
import itertools

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from plancheck.layout.symbols.labels import family, is_tag, same_tag
from plancheck.layout.symbols.search import Field
from plancheck.layout.symbols.shape import Placement, Shape
from plancheck.layout.symbols.wiring import trace
from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework

SHEET = Box(-500, -500, 1000, 1000)
SQUARE = [-7 - 7j, 7 - 7j, 7 + 7j, -7 + 7j, -7 - 7j]
FLAG = [SQUARE, [-7 - 7j, 3 + 0j], [3 + 0j, 3 + 7j]]


def drawn(paths, filled=()):
    segments = [(a.real, a.imag, b.real, b.imag) for path in paths for a, b in itertools.pairwise(path)]
    count = len(paths)
    return Linework(
        np.array(segments, np.float32).reshape(-1, 4),
        np.cumsum([0, *(len(path) - 1 for path in paths)]).astype(np.int32),
        np.zeros(count, np.int32),
        np.array([0 if number in filled else NO_PAINT for number in range(count)], np.int32),
        np.ones(count, np.float32),
        np.arange(count, dtype=np.int32),
    )


def moved(paths, to, turn=1, mirrored=False):
    return [[to + turn * (point.conjugate() if mirrored else point) for point in path] for path in paths]


def centers(shape, linework):
    return {tuple(map(round, match.box.center)) for match in Field(linework, SHEET).find(Shape(shape))}


@given(st.floats(0, 6.3), st.floats(0.5, 3), st.booleans(), st.booleans())
def test_a_symbol_is_found_however_it_is_placed(angle, scale, mirrored, exploded):
    paths = moved(FLAG, 200 + 300j, cmath.rect(scale, angle), mirrored)
    if exploded:
        paths = [[stop, start] for path in paths for start, stop in itertools.pairwise(path)]
    wall = [100 + 301j, 400 + 301j]
    assert centers(drawn(FLAG), drawn([wall, *paths])) == {(200, 300)}


def test_a_symbol_is_not_found_in_a_part_of_itself():
    assert centers(drawn(FLAG), drawn(moved([SQUARE], 100))) == set()


def test_fill_tells_symbols_apart():
    sheet = drawn([*moved([SQUARE], 100), *moved([SQUARE], 200)], filled={1})
    assert centers(drawn([SQUARE]), sheet) == {(100, 0)}
    assert centers(drawn([SQUARE], filled={0}), sheet) == {(200, 0)}


def test_a_turned_symbol_does_not_surround_its_neighbor():
    shape, placement = Shape(drawn([SQUARE])), Placement(100 + 100j, cmath.rect(1, cmath.pi / 4))
    assert shape.surrounds(placement, (108, 100))
    assert not shape.surrounds(placement, (108, 108))


points = st.builds(complex, st.integers(-20, 20), st.integers(-20, 20))
scribbles = st.lists(st.lists(points, min_size=2, max_size=6), max_size=8)


@given(scribbles, scribbles)
def test_scribbles_never_raise(symbol, sheet):
    linework = drawn(sheet, filled={0})
    shape = Shape(drawn([[0j, 4 + 3j], *symbol], filled={1}))
    assert all(SHEET.contains(match.box) for match in Field(linework, SHEET).find(shape))
    assert all(run.joins for run in trace(linework, SHEET, [Box(-3, -3, 3, 3), Box(10, 10, 15, 15)]))


def test_lines_join_at_a_tee_and_across_dashes_but_not_at_a_crossing():
    symbols = [Box(x - 5, y - 5, x + 5, y + 5) for x, y in ((0, 0), (100, 0), (30, 50), (70, -50), (70, 50))]
    lines = [[0j, 45 + 0j], [50 + 0j, 100 + 0j], [30 + 0j, 30 + 50j], [70 - 50j, 70 + 50j]]
    assert {run.joins for run in trace(drawn(lines), SHEET, symbols)} == {(0, 1, 2), (3, 4)}


def test_tags():
    assert all(map(is_tag, ["A2-1", "ANT.L3.04", "2-SP-1", "DCB1-1"]))
    assert not any(map(is_tag, ["120VAC", "20A/1P", "1LA", "2-HR", "OFFICE"]))
    assert {family(tag) for tag in ("ANT-2-1", "L2-ANT1", "3-ANT-4")} == {"ANT"}
    assert same_tag("A-2-01") == same_tag("A2.1") != same_tag("A21")
