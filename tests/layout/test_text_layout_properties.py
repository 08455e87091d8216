import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from plancheck.layout.text import find_text_layout
from plancheck.layout.upright import turned
from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.model.sheet import Sheet, TextLine

WORDS = st.sampled_from(
    [
        "1.",
        "a)",
        "-",
        "TAG",
        "QTY",
        "PANEL:",
        "Signature:",
        "SHEET NO.",
        "E-1",
        "NOTES",
        "X",
        " ",
        "____________",
        "run all of the cable in metal conduit",
    ]
)
PLACES = st.integers(0, 12).map(lambda step: 400.0 + 14 * step)


@st.composite
def lines(draw):
    text, x, y = draw(WORDS | st.text(max_size=8)), draw(PLACES), draw(PLACES)
    size = draw(st.sampled_from([0.0, 10.0, 10.0, 24.0]))
    return TextLine(
        text,
        Box(x, y, x + size * len(text) / 2, y + size),
        size,
        angle=draw(st.sampled_from([0, 0, 0, 45, 90])),
    )


@st.composite
def sheets(draw):
    heights, sides = draw(st.lists(PLACES, max_size=8)), draw(st.lists(PLACES, max_size=6))
    segments = [(390, y - 2, 600, y - 2) for y in heights] + [(x - 10, 398, x - 10, 566) for x in sides]
    segments += draw(st.lists(st.tuples(PLACES, PLACES, PLACES, PLACES), max_size=4))
    count, zeros = len(segments), np.zeros(len(segments), np.int32)
    starts = np.arange(count + 1, dtype=np.int32)
    linework = Linework(
        np.array(segments, np.float32).reshape(-1, 4),
        starts,
        zeros,
        zeros - 1,
        zeros + np.float32(1),
        starts[:-1],
    )
    return Sheet("junk.pdf", 1, "pdf", 700, 612, tuple(draw(st.lists(lines(), max_size=25))), linework)


@settings(max_examples=150)
@given(sheets())
def test_any_sheet_is_laid_out_and_no_line_is_used_twice(sheet):
    layout = find_text_layout(sheet)
    used = [number for paragraph in layout.paragraphs for number in paragraph.lines]
    assert len(used) == len(set(used))
    if not layout.tables:
        assert set(used) == {number for number, line in enumerate(sheet.lines) if line.text.strip()}
    for table in layout.tables:
        assert len({len(row) for row in (*table.rows, table.header) if row}) == 1


@settings(max_examples=25)
@given(sheets(), st.sampled_from([90, 180, 270]))
def test_turning_back_restores_the_sheet(sheet, turn):
    restored = turned(turned(sheet, turn), 360 - turn)
    assert restored.lines == sheet.lines
    assert np.array_equal(restored.linework.segments, sheet.linework.segments)
