"""External references, DWG files, limits and damage."""

import ezdwg
import ezdxf
import pytest
from ezdxf import xref
from hypothesis import given
from hypothesis import strategies as st

from plancheck.model.problems import UnreadableFile
from tests.cad_drafting import on_paper, read_drawing, read_file, texts, write
from tests.reading.test_cad_traps import TRAPS


def with_background(stored_path):
    drawing, layout = on_paper()
    xref.define(drawing, "base", stored_path)
    drawing.modelspace().add_blockref("base", (0, 0))
    layout.add_viewport((8, 5), (10, 8), (0, 0), 768)
    return drawing


@pytest.fixture
def background(tmp_path):
    drawing = ezdxf.new()
    for y, (text, layer) in enumerate((("LOBBY", "ROOMS"), ("SOFA", "FURNITURE"))):
        drawing.layers.add(layer)
        write(drawing.modelspace(), text, 0, y * 50, 9, layer=layer)
    xref.define(drawing, "plan", "plan.dwg")
    drawing.modelspace().add_blockref("plan", (0, 0))
    drawing.saveas(tmp_path / "Base.DXF")
    return tmp_path / "Base.DXF"


def test_a_reference_is_drawn_in_with_the_hosts_layer_states(tmp_path, background):
    drawing = with_background(r"P:\Jobs\Xrefs\base.dwg")
    layer = drawing.layers.add("renamed")
    layer.freeze()
    layer.dxf.unprotected_set("name", "base|FURNITURE")
    (sheet,) = read_drawing(drawing, tmp_path, background)
    assert (texts(sheet), sheet.references, sheet.problems) == (["LOBBY"], ("Base.DXF",), ())


def test_a_reference_outside_the_submittal_is_reported_and_never_opened(tmp_path, background):
    (sheet,) = read_drawing(with_background(str(background)), tmp_path)
    assert texts(sheet) == []
    assert "Base.DXF, which is not in the submittal" in sheet.problems[0].cause


def nested(levels, copies):
    drawing, layout = on_paper()
    drawing.blocks.new("B0").add_line((0, 0), (1, 1))
    for level in range(1, levels):
        block = drawing.blocks.new(f"B{level}")
        for _ in range(copies):
            block.add_blockref(f"B{level - 1}", (0, 0))
    layout.add_blockref(f"B{levels - 1}", (1, 1))
    return drawing


@pytest.mark.parametrize(
    ("levels", "copies", "setting"),
    [(12, 10, "PLANCHECK_MAX_BLOCK_ENTITIES"), (40, 1, "PLANCHECK_MAX_BLOCK_DEPTH")],
)
def test_runaway_blocks_are_refused_by_name(tmp_path, levels, copies, setting):
    with pytest.raises(UnreadableFile, match=setting):
        read_drawing(nested(levels, copies), tmp_path)


def test_a_limit_can_be_raised(tmp_path):
    assert len(read_drawing(nested(40, 1), tmp_path, block_depth=40)[0].blocks) == 40


def test_a_block_that_holds_itself_and_a_vast_array_are_refused(tmp_path):
    drawing = nested(2, 1)
    drawing.blocks["B0"].add_blockref("B1", (0, 0))
    with pytest.raises(UnreadableFile, match="contains itself"):
        read_drawing(drawing, tmp_path)
    drawing = nested(1, 1)
    drawing.modelspace().add_blockref("B0", (0, 0)).grid((30_000, 30_000), (1, 1))
    with pytest.raises(UnreadableFile, match="too many objects"):
        read_drawing(drawing, tmp_path)


def test_a_dwg_is_read_with_its_blocks_and_attributes(tmp_path):
    drawing = ezdwg.new()
    block = drawing.blocks.new("ANTENNA")
    block.add_circle((0, 0), 5)
    model = drawing.modelspace()
    model.add_line((0, 0), (600, 400))
    model.add_text("PUMP ROOM", insert=(100, 100), height=9)
    model.add_attrib(model.add_blockref("ANTENNA", (300, 100)), "TAG", "A-1", (310, 100))
    drawing.save(str(tmp_path / "plan.dwg"))
    (sheet,) = read_file(tmp_path / "plan.dwg")
    assert (texts(sheet), len(sheet.linework), sheet.problems) == (["PUMP ROOM", "A-1"], 2, ())
    assert (sheet.format, sheet.blocks[0].attributes) == ("dwg", {"TAG": "A-1"})


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.dxf", b"", "is empty"),
        ("a.dxf", b"Dear reviewer,\nplans follow.", "not a DXF file"),
        ("a.dwg", b"AC1027" + bytes(300), "send it as DXF or PDF"),
        ("a.dwg", b"AC1009" + bytes(300), "send it as DXF or PDF"),
    ],
)
def test_an_unusable_file_is_named_with_its_cause(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(UnreadableFile, match=f"{name}: .*{cause}"):
        read_file(tmp_path / name)


def test_a_file_cut_short_is_never_taken_for_whole(tmp_path):
    whole = (TRAPS / "viewports.dxf").read_bytes()
    for percent in range(5, 100, 10):
        (tmp_path / "cut.dxf").write_bytes(whole[: len(whole) * percent // 100])
        try:
            problem = read_file(tmp_path / "cut.dxf")[0].problems[0]
        except UnreadableFile as error:
            problem = error.problem
        assert problem.lost and "cut short" in problem.cause


@given(
    st.sampled_from(["binary", "blocks", "leader-dimension", "mtext-codes", "table"]),
    st.lists(st.tuples(st.floats(0, 0.999), st.integers(0, 7)), min_size=1, max_size=4),
)
def test_flipped_bits_give_sheets_or_a_plain_refusal(tmp_path_factory, trap, flips):
    data = bytearray((TRAPS / f"{trap}.dxf").read_bytes())
    for place, bit in flips:
        data[int(place * len(data))] ^= 1 << bit
    path = tmp_path_factory.mktemp("flipped") / "plan.dxf"
    path.write_bytes(data)
    try:
        assert all(sheet.width > 0 and sheet.height > 0 for sheet in read_file(path))
    except UnreadableFile as error:
        assert str(error).startswith("plan.dxf: ")
