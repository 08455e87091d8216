import ezdxf
import pymupdf
import pytest

from tests.drafting import Draft
from tests.reports.cycles import Said, report_on, run_cycle, sheet


def clouded_words(page):
    """For each cloud, its comment's first line and the words of the drawing that it encloses."""
    clouds = page.annots([pymupdf.PDF_ANNOT_POLYGON])
    return [(cloud.info["content"].splitlines()[0], page.get_textbox(cloud.rect)) for cloud in clouds]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_cloud_encloses_its_evidence_on_a_rotated_and_cropped_page(tmp_path, rotation):
    draft = sheet("R-001").text(500, 400, "J-HOOKS ALLOWED")
    draft.page.set_cropbox(pymupdf.Rect(20, 30, 1214, 782))
    draft.page.set_rotation(rotation)
    run_cycle(tmp_path / "out", [Said("raceway", quote="J-HOOKS")], [draft])
    with pymupdf.open(tmp_path / "out/marked-up-plans.pdf") as marked:
        page = marked[0]
        assert page.rotation == 0
        [(title, words)] = clouded_words(page)
        assert title == "1. Raceway"
        assert "J-HOOKS ALLOWED" in words
        cloud, tag = page.annots()
        assert cloud.border["clouds"] > 0
        assert (tag.info["content"], tag.irt_xref) == ("1", cloud.xref)


def test_cad_sheets_are_plotted_and_clouded(tmp_path):
    drawing = ezdxf.new(units=1)
    layout = drawing.layout("Layout1")
    layout.page_setup(size=(36, 24), margins=(0, 0, 0, 0), units="inch")
    layout.add_lwpolyline([(1, 1), (35, 1), (35, 23), (1, 23)], close=True)
    layout.add_text("J-HOOKS ALLOWED", height=0.2).set_placement((10, 15))
    drawing.saveas(tmp_path / "plan.dxf")
    report_on([tmp_path / "plan.dxf"], tmp_path / "out", [Said("raceway", quote="J-HOOKS")])
    with pymupdf.open(tmp_path / "out/marked-up-plans.pdf") as marked:
        assert "J-HOOKS" in clouded_words(marked[0])[0][1]


def test_every_comment_is_listed_and_bookmarked_and_only_cited_attachments_are_kept(tmp_path):
    data_sheets = [Draft.attachment().text(72, 72, f"DATA SHEET {words}") for words in ("ONE", "TWO")]
    run_cycle(tmp_path / "out", [Said("survey"), Said("model", quote="TWO")], [sheet("R-001"), *data_sheets])
    with pymupdf.open(tmp_path / "out/marked-up-plans.pdf") as marked:
        assert len(marked) == 2
        assert marked.get_toc()[:3] == [[1, "Comments", 1], [2, "1. Survey", 1], [2, "2. Model", 2]]
        assert any("Fix the survey." in note.info["content"] for note in marked[0].annots())


def test_a_layer_that_was_turned_off_stays_off(tmp_path):
    draft = sheet("R-001")
    draft.text(500, 400, "OLD LAYOUT", oc=draft.document.add_ocg("old", on=False))
    draft.text(500, 440, "NEW LAYOUT", oc=draft.document.add_ocg("new", on=True))
    draft.document.save(tmp_path / "plans.pdf")
    report_on([tmp_path / "plans.pdf"], tmp_path / "out", [Said("raceway", quote="CONDUIT")])
    with pymupdf.open(tmp_path / "out/marked-up-plans.pdf") as marked:
        assert "NEW LAYOUT" in marked[0].get_text()
        assert "OLD LAYOUT" not in marked[0].get_text()
