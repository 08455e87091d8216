"""What a CAD drawing prints as."""

import cmath
from itertools import pairwise

import ezdxf
import numpy as np
import pymupdf
import pytest
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Vec2
from ezdxf.render import mleader
from ezdxf.xclip import XClip
from hypothesis import given
from hypothesis import strategies as st

from plancheck.model.sheet import Viewport
from plancheck.reading.cad.clipping import clipped
from plancheck.reading.cad.scene import SceneBuilder, rectangle
from plancheck.reading.plot import plot_sheet
from tests.cad_drafting import frame, line_of, on_paper, read_drawing, texts, write


def test_text_lies_in_points_from_the_top_left(tmp_path):
    drawing, layout = on_paper()
    write(layout, "STAIR 2", 1, 10, height=7 / 72)
    write(layout, "RISER", 2, 5, rotation=90)
    (sheet,) = read_drawing(drawing, tmp_path)
    assert line_of(sheet, "STAIR 2").box == pytest.approx((72, 64, 109, 74), abs=0.5)
    assert line_of(sheet, "RISER").angle == 90
    assert sheet.linework.boxes.tolist() == [[36, 36, 1188, 756]]


def test_aligned_text_is_placed_by_its_anchor(tmp_path):
    drawing, layout = on_paper()
    layout.add_text("LOBBY", height=0.1).set_placement((5, 5), align=TextEntityAlignment.MIDDLE_CENTER)
    assert read_drawing(drawing, tmp_path)[0].lines[0].box.center == pytest.approx((360, 432), abs=1)


def test_layouts_come_in_tab_order_without_the_empty_ones(tmp_path):
    drawing = ezdxf.new()
    for name, order in (("A", 3), ("B", 2)):
        layout = drawing.layouts.new(name)
        layout.dxf_layout.dxf.taborder = order
        write(layout, name, 10, 10, 5)
    assert [(sheet.page, sheet.layout_name) for sheet in read_drawing(drawing, tmp_path)] == [
        (1, "B"),
        (2, "A"),
    ]


def test_mtext_wraps_with_a_hanging_indent(tmp_path):
    drawing, layout = on_paper()
    note = r"\pi-3,l3;1.^IRun all cable in steel conduit with metal boxes."
    layout.add_mtext(note, {"insert": (1, 10), "char_height": 0.1, "width": 2.2})
    number, first, second = read_drawing(drawing, tmp_path)[0].lines
    assert [number.text, first.text, second.text] == [
        "1.",
        "Run all cable in steel conduit",
        "with metal boxes.",
    ]
    assert first.box.x0 == second.box.x0 == pytest.approx(1.3 * 72)
    assert second.box.y0 - first.box.y0 == pytest.approx(12)


def test_mtext_flows_into_columns(tmp_path):
    drawing, layout = on_paper()
    style = {"insert": (1, 10), "char_height": 0.1}
    layout.add_mtext_static_columns(["LEFT", "RIGHT"], width=2, gutter_width=1, height=3, dxfattribs=style)
    (sheet,) = read_drawing(drawing, tmp_path)
    assert line_of(sheet, "RIGHT").box.x0 - line_of(sheet, "LEFT").box.x0 == pytest.approx(216)


def test_words_drawn_one_by_one_are_joined_and_wide_gaps_are_not(tmp_path):
    drawing, layout = on_paper()
    for word, x in (("FIRE", 1), ("PU", 1.35), ("MP", 1.545), ("QTY      4", 3)):
        write(layout, word, x, 5)
    assert texts(read_drawing(drawing, tmp_path)[0]) == ["FIRE PUMP", "QTY", "4"]


@pytest.mark.parametrize(
    ("table", "colors"),
    [("", [0, 0xFFFF00, 0xC0C0C0]), ("monochrome.ctb", [0, 0, 0]), ("our pens.ctb", [0, 0, 0xC0C0C0])],
)
def test_colors_follow_the_plot_style(tmp_path, table, colors):
    drawing, layout = on_paper()
    layout.dxf_layout.dxf.current_style_sheet = table
    for index in (7, 2, 9):
        write(layout, f"PEN {index}", 1, index, color=index)
    write(layout, "TRUE", 1, 1, true_color=0xDDDDDD)
    assert [line.color for line in read_drawing(drawing, tmp_path)[0].lines] == [*colors, 0xDDDDDD]


def test_a_wipeout_hides_only_what_was_drawn_before_it(tmp_path):
    drawing, layout = on_paper()
    write(layout, "OLD", 2, 2)
    layout.add_wipeout([(1, 1), (4, 4)])
    write(layout, "NEW", 2, 3)
    assert texts(read_drawing(drawing, tmp_path)[0]) == ["NEW"]


def test_blocks_pictures_hatches_and_leaders(tmp_path):
    drawing, layout = on_paper()
    block = drawing.blocks.new("ANTENNA", base_point=(1, 1))
    block.add_circle((1, 1), 1, {"color": 0})
    layout.add_blockref("ANTENNA", (5, 5), {"color": 1}).set_scale(0.25).add_attrib(
        "TAG", "A-1", (6, 5), {"height": 0.1}
    )
    layout.add_image(drawing.add_image_def("map.png", (400, 200)), (1, 1), (2, 1))
    hatch = layout.add_hatch(color=5)
    for low, high in ((8, 10), (8.5, 9.5)):
        hatch.paths.add_polyline_path([(low, low), (high, low), (high, high), (low, high)])
    leader = layout.add_multileader_mtext("Standard")
    leader.set_content("CORE HERE", char_height=0.1)
    leader.add_leader_line(mleader.ConnectionSide.left, [Vec2(11, 2)])
    leader.build(insert=Vec2(13, 3))
    (sheet,) = read_drawing(drawing, tmp_path)
    antenna = sheet.blocks[0]
    assert (antenna.name, antenna.attributes) == ("ANTENNA", {"TAG": "A-1"})
    assert antenna.box == pytest.approx((342, 414, 378, 450))
    assert sheet.pictures[0].box == pytest.approx((72, 648, 216, 720))
    assert sheet.linework.stroke[1] == 0xFF0000
    assert sheet.linework.fill[2:4].tolist() == [0x0000FF] * 2
    assert sheet.linework.shape[2] == sheet.linework.shape[3]
    assert texts(sheet) == ["A-1", "CORE HERE"]


def test_a_clipped_block_shows_only_its_inside(tmp_path):
    drawing, layout = on_paper()
    block = drawing.blocks.new("BASE")
    write(block, "SHOWN", 1, 1)
    write(block, "CUT", 6, 1)
    XClip(layout.add_blockref("BASE", (1, 1))).set_block_clipping_path([(0, 0), (3, 3)])
    assert texts(read_drawing(drawing, tmp_path)[0]) == ["SHOWN"]


def test_a_viewport_clips_and_turns_model_space(tmp_path):
    drawing, layout = on_paper()
    drawing.modelspace().add_line((-5000, 0), (5000, 0))
    write(drawing.modelspace(), "HALL", 0, 20, 9)
    layout.add_viewport((5, 5), (4, 2), (0, 0), 192).dxf.view_twist_angle = 90
    (sheet,) = read_drawing(drawing, tmp_path)
    assert sheet.viewports == (Viewport(pytest.approx((216, 360, 504, 504)), 96),)
    assert sheet.linework.boxes[0] == pytest.approx((360, 360, 360, 504), abs=0.01)
    assert (sheet.lines[0].angle, round(sheet.lines[0].size_pt, 1)) == (90, 9.6)


def test_a_stale_page_setup_gives_way_to_the_border(tmp_path):
    drawing = ezdxf.new()
    layout = drawing.layout("Layout1")
    frame(layout, 1, 0.5, 35.5, 23.5)
    write(layout, "NOTES", 3, 20, 3 / 32)
    (sheet,) = read_drawing(drawing, tmp_path)
    assert (sheet.width, sheet.height, sheet.lines[0].size_pt) == pytest.approx((2592, 1728, 9.64), abs=0.01)


def draw_sheet(drawing, number, left, inches, ratio, capital=3 / 32):
    """A border of four loose lines in model space, with notes and a sheet number."""
    model, width, height = drawing.modelspace(), inches[0] * ratio, inches[1] * ratio
    for start, end in pairwise(
        [(left, 0), (left + width, 0), (left + width, height), (left, height), (left, 0)]
    ):
        model.add_line(start, end)
    write(model, number, left + width * 0.9, height * 0.05, 4 * capital * ratio)
    for row in range(2, 7):
        write(model, f"NOTE {row}", left + width / 2, row * height / 8, capital * ratio)
    return drawing


@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
def test_borders_in_model_space_are_sheets_each_at_its_own_scale(tmp_path, version):
    drawing = draw_sheet(ezdxf.new(version), "E-2", 100, (42, 30), 96)
    sheets = read_drawing(draw_sheet(drawing, "E-1", 0, (42, 30), 1), tmp_path)
    assert [texts(sheet)[0] for sheet in sheets] == ["E-1", "E-2"]
    for sheet in sheets:
        assert sheet.printed_size_known
        assert (sheet.width, sheet.lines[1].size_pt) == pytest.approx((42 * 72, 9.64), abs=0.01)


def test_a_border_that_fits_two_sheets_needs_a_stated_scale(tmp_path):
    # 34 x 22 in at 1/8" is also 17 x 11 in at 1/16".
    drawing = draw_sheet(ezdxf.new(units=1), "E-1", 0, (34, 22), 96, capital=1 / 8)
    assert not read_drawing(drawing, tmp_path)[0].printed_size_known
    write(drawing.modelspace(), 'SCALE: 1/16" = 1\'-0"', 500, 100, 12)
    (sheet,) = read_drawing(drawing, tmp_path)
    assert (sheet.printed_size_known, sheet.width) == (True, pytest.approx(17 * 72))


def test_a_buildings_outline_is_no_border(tmp_path):
    drawing = ezdxf.new(units=1)
    frame(drawing.modelspace(), 0, 0, 36 * 96, 24 * 96)
    for room in range(1, 9):
        write(drawing.modelspace(), f"ROOM {room}", room * 380, 200, 9)
    write(drawing.modelspace(), "GENERAL NOTES", 4000, 2000, 9)
    (sheet,) = read_drawing(drawing, tmp_path)
    assert "GENERAL NOTES" in texts(sheet) and not sheet.printed_size_known


def test_model_space_with_no_border_is_fitted_to_a_sheet(tmp_path):
    drawing = ezdxf.new()
    frame(drawing.modelspace(), 0, 0, 60_000, 30_000)
    write(drawing.modelspace(), "OFFICE", 1000, 1000, 250)
    (sheet,) = read_drawing(drawing, tmp_path)
    assert (texts(sheet), sheet.printed_size_known, round(sheet.width)) == (["OFFICE"], False, 2592)


def test_a_plot_has_the_words_and_lines_in_place(tmp_path):
    drawing, layout = on_paper()
    write(layout, "PUMP (ROOM)", 2, 5)
    write(layout, "RISER", 6, 5, rotation=90)
    write(layout, "50Ω≥", 9, 5)
    (sheet,) = read_drawing(drawing, tmp_path)
    page = pymupdf.open("pdf", plot_sheet(sheet))[0]
    assert tuple(page.get_drawings()[0]["rect"]) == (36, 36, 1188, 756)
    plotted = [((x0 + x1) / 2, (y0 + y1) / 2) for x0, y0, x1, y1, *_ in page.get_text("words")]
    wanted = [word.box.center for line in sheet.lines for word in line.words]
    assert np.allclose(plotted, wanted, atol=1.5)
    assert page.get_text().split()[:3] == ["PUMP", "(ROOM)", "RISER"]


coordinates = st.floats(-50, 50) | st.sampled_from([float("nan"), float("inf"), 0.0, 10.0])
paths = st.lists(st.builds(complex, coordinates, coordinates), min_size=2, max_size=6)


@given(st.lists(st.tuples(paths, st.booleans()), max_size=5), st.floats(0, 3))
def test_nothing_is_left_outside_a_clip(drawn, turn):
    builder = SceneBuilder()
    for path, filled in drawn:
        builder.add_path(path, (0, 0 if filled else -1, 0, 0, 0, 0))
    rotation = cmath.rect(1, turn)
    with np.errstate(all="ignore"):
        left = clipped(builder.build(), [corner * rotation for corner in rectangle(-10 - 10j, 10 + 10j)])
    upright = left.points / rotation
    assert (np.maximum(abs(upright.real), abs(upright.imag)) < 10.01).all()
    assert left.starts[-1] == len(left.points)
