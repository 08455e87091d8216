"""Invented one-sheet PDFs that an obvious library call misreads."""

import json
from pathlib import Path

import pytest

from tests.reading.pdfs import read_file, texts

FOLDER = Path(__file__).parents[2] / "corpus" / "traps"
TRAPS = [
    trap for trap in json.loads((FOLDER / "expected.json").read_text("utf-8")) if trap["format"] == "pdf"
]


@pytest.mark.parametrize("trap", TRAPS, ids=lambda trap: trap["file"])
def test_trap(trap):
    (sheet,) = read_file(FOLDER / trap["file"])
    text = "\n".join(texts(sheet))
    assert not sheet.problems
    for phrase in trap.get("must_read", []):
        assert phrase in text
    for phrase in trap.get("must_not_read", []):
        assert phrase not in text
    for phrase in trap.get("once", []):
        assert text.count(phrase) == 1
    for phrase, size in trap.get("size_pt", {}).items():
        assert [line.size_pt for line in sheet.lines if phrase in line.text] == [
            pytest.approx(size, rel=0.03)
        ]
    if "size_in" in trap:
        assert [sheet.width / 72, sheet.height / 72] == pytest.approx(trap["size_in"])


def test_stacked_fractions_get_a_slash_and_stay_apart_from_the_whole_number():
    (sheet,) = read_file(FOLDER / "scale-stacked.pdf")
    assert {'SCALE: 3/32" = 1\'-0"', 'SCALE: 1 1/2" = 1\'-0"'} <= set(texts(sheet))


@pytest.mark.parametrize("name", ["shx-comments.pdf", "type3-font.pdf"])
def test_strokes_that_are_lettering_leave_the_linework(name):
    (sheet,) = read_file(FOLDER / name)
    assert len(sheet.linework) == 2  # the border and the title block
