"""Lettering with no text layer: outlines, strokes, broken fonts and scans."""

import functools
import re
from pathlib import Path

import numpy as np
import pymupdf
import pytest
import shapely

from plancheck.model.geometry import Box
from plancheck.model.sheet import DOUBTFUL_BELOW
from plancheck.reading.lettering import proofs, spelling
from plancheck.reading.lettering.marks import Mark
from plancheck.reading.lettering.vote import Ballot
from plancheck.reading.pdf.paths import painted_paths
from plancheck.reading.pdf.trace import print_page, trace_of
from tests.reading.pdfs import NOTES, notes_page, outlined, page_with, read, read_file, scanned, texts, turned

TRAPS = Path(__file__).parents[2] / "corpus" / "traps"


@pytest.mark.parametrize("font", ["helv", "tiro", "hebo", "heit"])
def test_outlines_are_read_and_leave_no_linework(tmp_path, font):
    sheet = read(outlined(notes_page(font)), tmp_path)
    assert texts(sheet) == list(NOTES)
    assert {(line.source, line.bold) for line in sheet.lines} == {("ocr", font == "hebo")}
    assert [line.size_pt for line in sheet.lines] == pytest.approx([10] * len(NOTES), rel=0.07)
    assert min(line.confidence for line in sheet.lines) >= DOUBTFUL_BELOW
    assert len(sheet.linework) == 0


@pytest.mark.parametrize("degrees", [90, 180, 270, 33, 200])
def test_outlines_are_read_at_any_angle(tmp_path, degrees):
    sheet = read(turned(outlined(notes_page()), degrees), tmp_path)
    assert sorted(texts(sheet)) == sorted(NOTES)
    assert [line.angle for line in sheet.lines] == pytest.approx([degrees] * len(NOTES), abs=0.7)


def test_outlines_cut_into_triangles_are_read(tmp_path):
    page = outlined(notes_page(notes=NOTES[:2]))[0]
    glyphs = painted_paths(trace_of(functools.partial(print_page, page))).runs
    content = []
    for shape in np.unique(glyphs.shape[glyphs.fill == 0]):
        rings = [shapely.Polygon(glyphs.path(path)[:, :2]) for path in np.flatnonzero(glyphs.shape == shape)]
        glyph = functools.reduce(shapely.symmetric_difference, rings)
        for triangle in shapely.constrained_delaunay_triangles(glyph).geoms:
            corners = [f"{x:.3f} {200 - y:.3f}" for x, y in triangle.exterior.coords]
            content.append("{} m {} l {} l f".format(*corners))
    assert texts(read(page_with(" ".join(content)), tmp_path)) == list(NOTES[:2])


def test_strokes_are_read_without_their_captions(tmp_path):
    document = pymupdf.open(TRAPS / "shx-comments.pdf")
    document.xref_set_key(document[0].xref, "Annots", "[]")
    found = {
        line.text: (line.size_pt, line.angle)
        for line in read(document, tmp_path).lines
        if line.source == "ocr"
    }
    assert found == {
        "ELECTRICAL ROOM 104": (pytest.approx(9.6, abs=0.2), 0),
        "ANTENNA ABOVE DOOR": (pytest.approx(6.4, abs=0.2), 0),
        'SCALE: 3/32" = 1\'-0"': (pytest.approx(9.6, abs=0.2), 0),
        "CONDUIT UP TO ROOF": (pytest.approx(12.8, abs=0.2), 90),
    }


def test_symbols_stay_linework_and_masked_lettering_is_not_read(tmp_path):
    document = outlined(notes_page())
    page = document[0]
    page.draw_rect((25, 28, 200, 44), color=None, fill=(1, 1, 1))
    for place in range(6):
        page.draw_circle((40 + 12 * place, 180), 4)
        page.draw_line((150 + 4 * place, 184), (154 + 4 * place, 176))
    page.draw_polyline([(300, 184), (304, 176), (308, 184), (300, 184)], fill=(0, 0, 0))
    sheet = read(document, tmp_path)
    assert texts(sheet) == list(NOTES[1:])
    assert len(sheet.linework) == 14


def test_a_known_glyph_is_not_recognised_again(tmp_path, monkeypatch):
    shown = []
    recognise = proofs.recognise
    monkeypatch.setattr(proofs, "recognise", lambda picture: shown.append(picture) or recognise(picture))
    document = outlined(notes_page())
    read(document, tmp_path)
    for_one_sheet = len(shown)
    for _ in range(3):
        document.fullcopy_page(0)
    document.save(tmp_path / "set.pdf")
    assert [texts(sheet) for sheet in read_file(tmp_path / "set.pdf")] == [list(NOTES)] * 4
    assert len(shown) == 2 * for_one_sheet


def test_one_misreading_is_outvoted_and_a_tie_is_doubtful():
    ballot = Ballot()
    ballot.cast("8", 0.9)
    ballot.cast("B", 0.95)
    assert ballot.confidence < DOUBTFUL_BELOW
    assert not ballot.settled
    for _ in range(3):
        ballot.cast("8", 0.99)
    assert ballot.winner == "8"
    assert ballot.confidence >= DOUBTFUL_BELOW


@pytest.mark.parametrize("first_code", [b"e000", b"0003"], ids=["private", "shifted"])
def test_a_font_with_a_broken_map_is_read_from_its_glyphs(tmp_path, first_code):
    document = pymupdf.open()
    page = document.new_page(width=400, height=200)
    writer = pymupdf.TextWriter(page.rect)
    for row, note in enumerate(NOTES):
        writer.append((30, 40 + 22 * row), note, font=pymupdf.Font("helv"), fontsize=10)
    writer.write_text(page)
    table = int(document.xref_get_key(page.get_fonts()[0][0], "ToUnicode")[1].split()[0])
    ranges = b"1 beginbfrange <0001> <005e> <%s> endbfrange" % first_code
    document.update_stream(
        table, re.sub(rb"\d+ beginbf.*endbf\w+", ranges, document.xref_stream(table), flags=re.S)
    )
    sheet = read(document, tmp_path)
    assert texts(sheet) == list(NOTES)
    assert {line.size_pt for line in sheet.lines} == {10}


@pytest.mark.parametrize(("degrees", "angle"), [(0, 0), (90, 270), (180, 180), (-1.5, 1.5)])
def test_a_scan_is_read_whichever_way_up(tmp_path, degrees, angle):
    sheet = read(scanned(notes_page(), degrees), tmp_path)
    assert sheet.scanned
    assert {text.replace(" ", "") for text in texts(sheet)} == {note.replace(" ", "") for note in NOTES}
    longest = max(sheet.lines, key=lambda line: len(line.text))
    assert (longest.angle, longest.size_pt, longest.in_image) == (
        pytest.approx(angle, abs=0.6),
        pytest.approx(10, rel=0.12),
        True,
    )


def test_a_scan_gives_its_rules_and_figures(tmp_path):
    document = notes_page(notes=NOTES[:1])
    document[0].draw_line((20, 100), (380, 100))
    document[0].draw_polyline([(300, 180), (306, 150), (312, 180), (306, 172), (300, 180)], fill=(0, 0, 0))
    linework = read(scanned(document), tmp_path).linework
    assert linework.boxes[linework.touching(Box(0, 90, 400, 110))] == pytest.approx(
        np.array([[20, 100, 380, 100]]), abs=1.5
    )
    assert linework.boxes[linework.fill == 0] == pytest.approx(np.array([[300, 150, 312, 180]]), abs=2.5)


def test_a_pasted_picture_is_read_beside_live_text(tmp_path):
    document = page_with("", (800, 600))
    document[0].insert_text((50, 400), "BATTERY CALCULATION")
    document[0].insert_image((50, 50, 450, 250), pixmap=notes_page(notes=NOTES[1:2])[0].get_pixmap(dpi=150))
    sheet = read(document, tmp_path)
    assert [(line.text, line.in_image) for line in sheet.lines] == [
        (NOTES[1], True),
        ("BATTERY CALCULATION", False),
    ]
    assert not sheet.scanned


@pytest.mark.parametrize(
    ("word", "place", "ring"),
    [
        ("2OA", 1, "0"),
        ("12OV", 2, "0"),
        ("R0OM", 1, "O"),
        ("O.5", 0, "0"),
        ("1'-O\"", 3, "0"),
        ("0'Neill", 0, ""),
        ("O", 0, ""),
    ],
)
def test_a_ring_is_a_letter_or_a_figure_by_its_word(word, place, ring):
    assert spelling.ring_context(list(word), place) == ring


@pytest.mark.parametrize("word", ["Install", "level", "All", "FILL", "II", "lb", "Cable", "In-line"])
def test_a_bar_is_a_capital_i_or_a_small_l_by_its_word(word):
    assert "".join(spelling.spell_bars(list(word.replace("l", "I")))) == word


def test_faint_lettering_on_a_scan_is_read_and_is_known_to_be_faint(tmp_path):
    document = page_with("")
    document[0].insert_text((30, 100), NOTES[1], fontsize=10, color=(0.92, 0.92, 0.92))
    (line,) = read(scanned(document), tmp_path).lines
    assert line.text == NOTES[1]
    assert line.color & 0xFF == pytest.approx(235, abs=8)


def test_outlined_typewriter_lettering_keeps_its_size(tmp_path):
    sheet = read(outlined(notes_page("cour", (*NOTES[:3], "ROOM"))), tmp_path)
    assert [line.size_pt for line in sheet.lines] == pytest.approx([10] * 4, rel=0.04)


@pytest.mark.parametrize(
    ("font", "note"), [("hebo", "SIZE / TYPE"), ("hebo", "TR000"), ("tiro", "6 W"), ("helv", "78 W x 8 h")]
)
def test_short_outlined_lines_are_read_surely(tmp_path, font, note):
    line = read(outlined(notes_page(font, (*NOTES, note))), tmp_path).lines[-1]
    assert line.text == note
    assert line.confidence >= DOUBTFUL_BELOW


def test_drawn_tags_are_read_beside_live_text_without_any_drawn_sentence(tmp_path):
    tags = ("ANT-1", "ANT-2", "BDA", "SP-3", "A2", "104")
    document = outlined(notes_page(notes=tags))
    document[0].insert_text((200, 180), "LEVEL 1 PLAN")
    assert sorted(texts(read(document, tmp_path))) == sorted((*tags, "LEVEL 1 PLAN"))


@pytest.mark.parametrize("percent", [180, 240])
def test_outlines_with_a_large_width_factor_are_read(tmp_path, percent):
    note = "SOUTH LOADING DOCK"
    document = page_with(f"BT /helv 10 Tf {percent} Tz 30 100 Td ({note}) Tj ET")
    (live,) = read(document, tmp_path).lines
    (line,) = read(outlined(document), tmp_path).lines
    assert (line.text, line.size_pt) == (note, pytest.approx(10, rel=0.07))
    assert (line.box.x0, line.box.x1) == pytest.approx((live.box.x0, live.box.x1), abs=2)


def test_outlines_printed_over_to_look_bold_are_read_once(tmp_path):
    document = notes_page()
    for right, down in ((0, 0), (0.25, 0), (0, 0.25), (0.25, 0.25)):
        document[0].insert_text((30 + right, 180 + down), "FILL ALL SLEEVES.", fontsize=10)
        document[0].insert_text((300 + right, 180 + down), "R2", fontsize=10)
    sheet = read(outlined(document), tmp_path)
    assert texts(sheet) == [*NOTES, "FILL ALL SLEEVES.", "R2"]
    assert [line.text for line in sheet.lines if line.bold] == ["FILL ALL SLEEVES.", "R2"]
    assert len(sheet.linework) == 0


@pytest.mark.parametrize("degrees", [90, 60, 30, -55])
def test_a_short_tag_on_a_scan_is_read_at_its_own_angle(tmp_path, degrees):
    document = notes_page(notes=NOTES[:2])
    place = pymupdf.Point(200, 140)
    document[0].insert_text(place, "A.3", fontsize=10, morph=(place, pymupdf.Matrix(degrees)))
    (tag,) = [line for line in read(scanned(document), tmp_path).lines if line.box.y0 > 100]
    assert (tag.text, tag.angle) == ("A.3", pytest.approx(degrees % 360, abs=7))


def test_a_mask_painted_behind_each_part_of_an_outlined_tag_does_not_part_it(tmp_path):
    document, left = notes_page(), 30.0
    for part in ("ANT", "-", "4"):
        right = left + pymupdf.get_text_length(part, fontsize=10)
        document[0].draw_rect((left, 170, right, 183), color=None, fill=(1, 1, 1))
        document[0].insert_text((left, 180), part, fontsize=10)
        left = right
    assert texts(read(outlined(document), tmp_path)) == [*NOTES, "ANT-4"]


def test_a_stubby_hyphen_is_not_a_bullet():
    mark = Mark([0], start=0, top=-4.7, end=2.9, bottom=-2.8)
    assert [spelling.by_place(text, mark, baseline=0, cap=10) for text in "-."] == ["-", "•"]


def test_an_upward_tag_beside_dashed_lines_is_found_on_a_scan(tmp_path):
    document = notes_page(notes=NOTES[:1])
    for left in (100, 200, 300):
        document[0].insert_text((left, 140), "J.2", fontsize=8, rotate=90)
        for rule in (left + 2, left + 10):
            document[0].draw_line((rule, 70), (rule, 190), dashes="[9 4] 0", width=1)
    angles = [line.angle for line in read(scanned(document), tmp_path).lines if line.text == "J.2"]
    assert len(angles) >= 2
    assert angles == pytest.approx([90] * len(angles), abs=7)
