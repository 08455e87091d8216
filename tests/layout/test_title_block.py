from dataclasses import replace

import pytest

from plancheck.layout.analysis import lay_out
from plancheck.layout.whole_set import reconcile
from tests.drafting import Draft, read
from tests.layout.text_sheets import column, laid_out


def bare(size=(2592, 1728)):
    return Draft(None, size=size).notes("Verify all dimensions in the field.", "Label each box.")


def bottom_strip():
    draft = bare().rect(36, 1560, 2556, 1692)
    draft.text(1700, 1580, "DRAWING", 7).text(2200, 1580, "PROJECT No", 7).text(2380, 1580, "DRWG No.", 7)
    column(draft, 1700, 1620, "SECOND FLOOR", "POWER PLAN", pitch=24, size=20)
    return draft.text(2200, 1640, "P2041", 32).text(2380, 1640, "E2.1", 32)


def unlabelled():
    draft = column(bare(), 1900, 1620, "KESTREL POINT LIBRARY", "410 ALDER BASIN ROAD", pitch=26, size=24)
    return draft.text(1900, 1672, "SECOND FLOOR POWER PLAN", 24).text(2400, 1672, "E2.1", 50)


def rotated_strip():
    draft = bare().rect(2400, 36, 2556, 1692).text(2440, 1670, "E2.1", 36)
    draft.text(2460, 1560, "SECOND FLOOR", 20, rotate=90).text(2486, 1560, "POWER PLAN", 20, rotate=90)
    return draft.text(2460, 900, "KESTREL POINT LIBRARY", 28, rotate=90)


def inline_labels():
    return bare((1224, 792)).text(950, 740, "TITLE: SECOND FLOOR POWER PLAN").text(950, 765, "SHEET NO: E2.1")


@pytest.mark.parametrize("draft", [bottom_strip, unlabelled, rotated_strip, inline_labels])
def test_number_and_title(draft):
    sheet = laid_out(draft())
    assert (sheet.number, sheet.title, sheet.kind) == ("E2.1", "SECOND FLOOR POWER PLAN", "floor-plan")


@pytest.mark.parametrize("rotation", [90, 180, 270])
def test_a_turned_sheet_reads_the_same_and_is_cited_as_displayed(rotation):
    draft = Draft().notes("Label each box.").table("PARTS", ("TAG", "QTY"), ("A", "1"), ("B", "2"))
    upright = laid_out(draft)
    shown = draft.page.search_for("R-001")[0]
    draft.page.set_rotation(rotation)
    sheet = laid_out(draft)
    assert sorted(each.text for each in sheet.text.paragraphs) == sorted(
        each.text for each in upright.text.paragraphs
    )
    assert sheet.text.tables[0].box == pytest.approx(upright.text.tables[0].box, abs=0.1)
    assert sheet.displayed_size == (draft.page.rect.width, draft.page.rect.height)
    assert (shown * draft.page.rotation_matrix).contains(
        sheet.cite(sheet.text.title_block.number_box).box.center
    )


def test_a_number_on_every_sheet_is_the_jobs():
    drafts = [bare().text(2300, 1600, "J2041", 40).text(2400, 1670, f"E-{n}", 24) for n in (1, 2, 3)]
    assert [sheet.number for sheet in read(*drafts).sheets] == ["E-1", "E-2", "E-3"]


def test_a_data_sheet_bound_into_the_set_is_an_attachment():
    plans = Draft(size=(1224, 792))
    rows = [("Model", "X100"), ("Gain", "80 dB"), ("Weight", "40 lb"), ("Enclosure", "NEMA 4")]
    plans.document.insert_pdf(
        Draft.attachment().table("Specifications", *rows, x=72).text(500, 760, "X100", 24).document
    )
    plan, data_sheet = read(plans).sheets
    assert plan.is_plan
    assert (data_sheet.is_plan, data_sheet.kind, data_sheet.number) == (False, "datasheet", None)


def test_a_cad_sheet_and_its_plot_are_one():
    plot = laid_out(Draft("E-1"))
    cad, other = (lay_out(replace(laid_out(Draft(number)).sheet, format="dxf")) for number in ("E-1", "E-2"))
    sheets, twins = reconcile([cad, other, plot])
    assert [(sheet.number, sheet.sheet.format) for sheet in sheets] == [("E-2", "dxf"), ("E-1", "pdf")]
    assert [(sheet.number, sheet.sheet.format) for sheet in twins] == [("E-1", "dxf")]
