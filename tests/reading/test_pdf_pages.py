"""Live text, linework and annotations on PDF pages."""

import subprocess
import sys

import numpy as np
import pymupdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from plancheck.model.geometry import Box
from plancheck.model.limits import Limits
from plancheck.model.linework import NO_PAINT
from tests.reading.pdfs import NOTES, notes_page, page_with, read, scanned, texts


def shown(text: str, x: float, y: float, size: float = 10) -> str:
    return f"BT /helv {size} Tf {x} {y} Td ({text}) Tj ET "


def test_a_line_has_its_words_size_color_and_weight(tmp_path):
    document = page_with("")
    document[0].insert_text((50, 100), "DONOR MAST", fontsize=10, fontname="hebo", color=(1, 0, 0))
    (line,) = read(document, tmp_path).lines
    assert (line.size_pt, line.color, line.bold, line.source) == (10, 0xFF0000, True, "live")
    assert [word.text for word in line.words] == ["DONOR", "MAST"]
    assert line.words[0].box == pytest.approx(Box(50, 92, 87.2, 102), abs=0.1)


def test_text_painted_out_of_order_makes_one_line_and_a_wide_gap_makes_two(tmp_path):
    content = shown("OR", 72.2, 100) + shown("QTY", 200, 100) + shown("MAST", 90, 100) + shown("DON", 50, 100)
    assert texts(read(page_with(content), tmp_path)) == ["DONOR MAST", "QTY"]


def test_letter_spacing_is_not_spaces(tmp_path):
    assert texts(read(page_with("2.5 Tc " + shown("ROOF PLAN", 50, 100)), tmp_path)) == ["ROOF PLAN"]


def test_columns_are_read_one_after_the_other(tmp_path):
    content = "".join(
        shown(f"{side} {row}", x, 150 - 12 * row) for row in (1, 2) for side, x in (("L", 20), ("R", 200))
    )
    assert texts(read(page_with(content), tmp_path)) == ["L 1", "L 2", "R 1", "R 2"]


def test_a_slashed_fraction_stays_in_its_line(tmp_path):
    fraction = shown("1", 72, 103, 7) + shown("/", 75.9, 101, 7) + shown("2", 77.9, 99.2, 7)
    content = shown("USE", 49, 100) + fraction + shown('" COAX', 81.8, 100)
    assert texts(read(page_with(content), tmp_path)) == ['USE 1/2" COAX']


def test_numbers_in_a_column_are_not_a_fraction(tmp_path):
    content = shown("1", 50, 100) + shown("MAST", 59, 100) + shown("2", 50, 89) + shown("CLAMP", 59, 89)
    assert texts(read(page_with(content), tmp_path)) == ["1 MAST", "2 CLAMP"]


def test_white_text_is_read_only_on_something_darker(tmp_path):
    content = "0 g 40 140 200 30 re f 1 g " + shown("ON BLACK", 50, 150) + shown("ON PAPER", 50, 50)
    assert texts(read(page_with(content), tmp_path)) == ["ON BLACK"]


def test_a_frame_or_a_slanted_clip_hides_only_what_it_really_covers(tmp_path):
    framed = shown("FRAMED", 50, 150) + "0 g 30 130 100 50 re 35 135 90 40 re f* "
    clipped = "0 0 m 400 0 l 400 120 l h W n " + shown("OUT", 20, 100) + shown("IN", 350, 20)
    assert texts(read(page_with(framed + clipped), tmp_path)) == ["FRAMED", "IN"]


def test_linework_is_clipped_and_a_filled_outline_is_one_path(tmp_path):
    content = "1 0 0 rg 0 0 1 RG 2 w 10 10 20 20 re B 100 0 100 200 re W n 0 50 m 400 50 l S 0 0 m 50 50 l S"
    linework = read(page_with(content), tmp_path).linework
    assert linework.fill.tolist() == [0xFF0000, NO_PAINT]
    assert linework.stroke.tolist() == [0x0000FF, 0x0000FF]
    assert linework.width.tolist() == [2, 2]
    assert linework.boxes[1] == pytest.approx([100, 150, 200, 150], abs=0.31)


def test_curves_are_flattened_closely(tmp_path):
    document = page_with("")
    document[0].draw_circle((200, 100), 50)
    linework = read(document, tmp_path).linework
    middles = (linework.segments[:, :2] + linework.segments[:, 2:]) / 2
    assert len(linework) == 1
    assert np.hypot(*(middles - (200, 100)).T) == pytest.approx(50, abs=0.15)


def test_a_pen_mark_is_a_signed_area_on_a_rotated_page(tmp_path):
    document = page_with("")
    document[0].add_ink_annot([[(300, 20), (320, 40), (340, 20)]])
    document[0].set_rotation(90)
    (area,) = read(document, tmp_path).signed_areas
    assert area.center == pytest.approx((170, 320), abs=1)


def test_a_markup_that_shows_only_in_print_is_read(tmp_path):
    document = page_with("")
    page = document[0]
    note = page.add_freetext_annot((20, 20, 300, 60), "NOT FOR CONSTRUCTION")
    note.set_flags(pymupdf.PDF_ANNOT_IS_PRINT | pymupdf.PDF_ANNOT_IS_NO_VIEW)
    assert texts(read(document, tmp_path)) == ["NOT FOR CONSTRUCTION"]


def test_a_layer_that_never_prints_is_not_read(tmp_path):
    document = page_with(shown("ISSUED", 50, 150))
    layer = document.add_ocg("Drafter's notes")
    document.xref_set_key(layer, "Usage", "<</Print<</PrintState/OFF>>>>")
    document[0].insert_text((50, 100), "DO NOT PLOT", oc=layer)
    assert texts(read(document, tmp_path)) == ["ISSUED"]


def test_a_page_past_the_size_limit_is_reported(tmp_path):
    sheet = read(page_with(shown("PLAN", 50, 100)), tmp_path, Limits(page_side_in=5))
    assert not sheet.lines
    assert "PLANCHECK_MAX_PAGE_SIDE_IN" in str(sheet.problems[0])


def test_a_picture_past_the_limit_is_reported_and_not_decoded(tmp_path):
    sheet = read(scanned(page_with("", (800, 600))), tmp_path, Limits(image_megapixels=1))
    assert len(sheet.pictures) == 1
    assert "PLANCHECK_MAX_IMAGE_MEGAPIXELS" in str(sheet.problems[0])


def test_a_page_of_live_text_does_not_load_ocr(tmp_path):
    document = notes_page()
    document[0].draw_circle((350, 30), 8)
    assert texts(read(document, tmp_path)) == list(NOTES)
    script = (
        "import sys, pathlib; from tests.reading.pdfs import read_file; read_file(pathlib.Path(sys.argv[1]));"
        "print(*{'onnxruntime', 'cv2', 'rapidocr'} & set(sys.modules))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, tmp_path / "plans.pdf"], capture_output=True, check=True
    )
    assert done.stdout.strip() == b""


NUMBERS = st.sampled_from(["0", "1", "-1", "7.5", "120", "0.0001", "99999999"])
OPERATORS = {
    "m": 2,
    "l": 2,
    "c": 6,
    "re": 4,
    "cm": 6,
    "w": 1,
    "h": 0,
    "S": 0,
    "f": 0,
    "B": 0,
    "W n": 0,
    "q": 0,
}
STEPS = st.sampled_from(sorted(OPERATORS)).flatmap(
    lambda name: st.lists(NUMBERS, min_size=OPERATORS[name], max_size=OPERATORS[name]).map(
        lambda operands: " ".join([*operands, name])
    )
)


@settings(max_examples=60, deadline=None)
@given(st.lists(STEPS | st.just(shown("A 1", 5, 5)), max_size=25))
def test_any_drawing_gives_connected_paths_on_the_sheet(tmp_path_factory, steps):
    sheet = read(page_with(" ".join(steps)), tmp_path_factory.mktemp("pdf"))
    assert not any("could not be read" in problem.cause for problem in sheet.problems)
    assert len(sheet.linework.inside(sheet.box.grown(1))) == len(sheet.linework)
    for number in range(len(sheet.linework)):
        path = sheet.linework.path(number)
        assert (path[1:, :2] == path[:-1, 2:]).all()
