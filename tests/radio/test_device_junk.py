from hypothesis import example, given
from hypothesis import strategies as st

from plancheck.checks.engine import apply_rule
from plancheck.checks.loading import load_checklist
from plancheck.model.drawing_layout import DrawingLayout, View
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet, TextLine
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.model.text_layout import Cell, Paragraph, Table, TextLayout
from plancheck.radio.devices import devices
from plancheck.radio.riser import riser_json
from tests.layout.test_symbols import drawn

AREA = Box(0, 0, 200, 200)
WORDS = [
    "LEGEND",
    "OMNI ANTENNA",
    "BDA-1",
    "ANT-1",
    "LEVEL 1",
    "ROOF",
    "TYP. OF 0",
    '1" EMT',
    "-3 dB",
    "",
    " ",
]
RULES = [
    rule
    for rule in load_checklist("southern-nevada").rules
    if rule.id.startswith(("riser", "device", "cable-ro"))
]

steps = st.integers(0, 20).map(lambda step: 5.0 * step)
paths = st.lists(st.lists(st.builds(complex, steps, steps), min_size=2, max_size=5), max_size=12)
labels = st.lists(st.tuples(st.sampled_from(WORDS), steps, steps, st.sampled_from([0.0, 8.0])), max_size=8)


@given(paths, labels)
@example([[10 + 10j] * 2, [20 + 15j] * 2, [10 + 40j] * 2, [20 + 45j] * 2], [])
@example([], [("OMNI ANTENNA", 40.0, 5.0, 8.0), ("LEGEND", 50.0, 5.0, 8.0), ("", 65.0, 0.0, 8.0)])
def test_junk_never_raises(scribbles, words):
    lines = tuple(
        TextLine(text, Box(x, y, x + size * len(text) / 2, y + size), size) for text, x, y, size in words
    )
    rows = tuple(
        (Cell("", Box(0, y, 30, y + 30)), Cell("YAGI ANTENNA", Box(30, y, 60, y + 30))) for y in (0, 30)
    )
    table = Table("LEGEND", ("SYMBOL", "DESCRIPTION"), rows, Box(0, 0, 60, 60))
    text = TextLayout(tuple(Paragraph(line.text, line.box) for line in lines), (table,))
    views = tuple(View("", kind, AREA) for kind in ("floor-plan", "riser"))
    sheet = Sheet("junk.pdf", 1, "pdf", 200, 200, lines, drawn(scribbles, filled={0}))
    submittal = Submittal((ReadSheet(sheet, text, DrawingLayout(views)),))
    assert all(device.count >= 1 for device in devices(submittal))
    assert len(riser_json(submittal)) == 1
    assert not [rule.id for rule in RULES if "hit a fault" in apply_rule(rule, submittal).found]
