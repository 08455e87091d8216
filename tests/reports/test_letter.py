import errno
import html
import itertools
import re
from pathlib import Path

import docx
import openpyxl
import pymupdf
import pytest
from PIL import Image

from plancheck.checks.engine import Result
from plancheck.model.findings import Project
from plancheck.model.problems import PlancheckError
from plancheck.pipeline import Settings, open_submittal
from plancheck.reports.agency import data_folder
from plancheck.reports.outputs import write_outputs
from plancheck.reports.record import load_review
from tests.reports.cycles import CHECKLIST, Said, pdf_text, report_on, run_cycle, sheet, states


def letter_texts(out, stem="letter"):
    page = (out / f"{stem}.html").read_text(encoding="utf-8")
    word = " ".join(paragraph.text for paragraph in docx.Document(out / f"{stem}.docx").paragraphs)
    return [pdf_text(out / f"{stem}.pdf"), html.unescape(re.sub("<[^>]+>", "", page)), word]


def test_every_form_of_the_letter_says_where_what_and_under_which_clause(tmp_path):
    said = [Said("raceway", quote="CONDUIT"), Said("symbols", "review"), Said("battery", "pass", "CONDUIT")]
    files = run_cycle(tmp_path / "out", said)
    assert files[0].name == "letter.pdf"
    assert sorted(files) == sorted((tmp_path / "out").iterdir())
    for text in letter_texts(tmp_path / "out"):
        for words in ("R-001", "The raceway was looked at.", "Fix the raceway.", "Clause raceway"):
            assert words in text
        for words in ("DRAFT", "not an approval", "Test the system before occupancy.", "Invented Tower"):
            assert words in text
        assert not re.search("symbols|battery|neighbors", text, re.IGNORECASE)


def test_the_worksheet_holds_what_the_letter_leaves_out(tmp_path):
    run_cycle(
        tmp_path / "out", [Said("symbols", "review", "GENERAL NOTES"), Said("battery", "pass", "CONDUIT")]
    )
    text = pdf_text(tmp_path / "out/worksheet.pdf")
    for words in (
        "The symbols was looked at.",
        "Look at the battery on site.",
        "neighbors",
        "CABLE IS IN CONDUIT",
    ):
        assert words in text
    with pymupdf.open(tmp_path / "out/worksheet.pdf") as worksheet:
        assert sum(len(page.get_image_info()) for page in worksheet) == 3


def test_failures_with_one_cause_are_one_comment_and_major_ones_come_first(tmp_path):
    absent = {"found": "The set has no riser.", "cause": "no-riser"}
    run_cycle(
        tmp_path / "out", [Said("font", severity="minor"), Said("riser", **absent), Said("levels", **absent)]
    )
    assert states(tmp_path / "out") == [(1, "riser", "new"), (2, "font", "new")]
    text = pdf_text(tmp_path / "out/letter.pdf")
    assert text.count("The set has no riser.") == 1
    assert "Fix the riser." in text
    assert "Fix the levels." in text


def test_a_clean_letter_names_what_was_unread_and_approves_nothing(tmp_path):
    (tmp_path / "survey.pdf").touch()
    run_cycle(tmp_path / "out", [Said("battery", "pass")], extra=[tmp_path / "survey.pdf"])
    for text in letter_texts(tmp_path / "out"):
        assert "survey.pdf: is empty" in text
        assert "no corrections for the part of the submittal that could be read" in text
        assert "approved" not in text.lower()


def test_long_comments_lose_no_words_and_pages_are_numbered_at_the_foot(tmp_path):
    words = " ".join(f"word{number}" for number in range(1500))
    run_cycle(tmp_path / "out", [Said("long", found=f"{words} {'W' * 300}"), Said("last")])
    text = pdf_text(tmp_path / "out/letter.pdf")
    assert set(words.split()) <= set(text.split())
    assert text.count("W") >= 300
    with pymupdf.open(tmp_path / "out/letter.pdf") as letter:
        for number, page in enumerate(letter, 1):
            assert page.search_for(f"Page {number} of {len(letter)}")[0].y0 > 740
            assert all(word[2] < 560 for word in page.get_text("words"))


def test_text_from_a_drawing_stays_text(tmp_path):
    words = '=SUM(A1) <script>alert("x")</script> <!-- block --> {{ 7*7 }} fire floor é ≥'
    run_cycle(tmp_path / "out", [Said("note", found=f"{words}\x00\x0b\ud800")], project="<b>Tower</b>")
    assert "<script>" not in (tmp_path / "out/letter.html").read_text(encoding="utf-8")
    for text in letter_texts(tmp_path / "out"):
        assert words in text
        assert "<b>Tower</b>" in text
    cell = openpyxl.load_workbook(tmp_path / "out/responses.xlsx").active["E6"]
    assert (cell.data_type, cell.value[: len(words)]) == ("s", words)


def test_a_self_check_is_a_list_by_sheet_that_does_not_speak_for_the_agency(tmp_path):
    (data_folder() / "agency.yaml").write_text("name: Fire Bureau", encoding="utf-8")
    said = [Said("sign", quote="SIGN"), Said("raceway", quote="CONDUIT"), Said("symbols", "review")]
    run_cycle(tmp_path / "out", said, [sheet("R-001"), sheet("R-002", "NO SIGN.")], self_check=True)
    assert not list((tmp_path / "out").glob("letter.*"))
    for text in letter_texts(tmp_path / "out", "self-check"):
        assert "does not come from Invented City" in text
        assert "Fire Bureau" not in text
        assert (
            text.index("Fix the raceway.") < text.index("Fix the sign.") < text.index("The symbols is right.")
        )


def test_the_agency_sets_letterhead_reviewer_and_instructions(tmp_path):
    Image.new("RGB", (80, 80), "red").save(tmp_path / "seal.png")
    settings = """
        name: Fire Bureau
        logo: seal.png
        reviewer: {name: Pat Doe, phone: 5550100}
        instructions: [Use the portal.]
    """
    (tmp_path / "ours.yaml").write_text(settings, encoding="utf-8")
    run_cycle(tmp_path / "out", [Said("sign")], agency=tmp_path / "ours.yaml")
    for text in letter_texts(tmp_path / "out"):
        assert all(words in text for words in ("Fire Bureau", "Pat Doe", "5550100", "Use the portal."))
    with pymupdf.open(tmp_path / "out/letter.pdf") as letter:
        assert len(letter[0].get_image_info()) == 1


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("nmae: Bureau", "nmae: is not a setting"),
        ("name: [", "line 1: is not valid YAML"),
        ("logo: gone.png", "logo is missing"),
        ("templates: gone", "templates is missing"),
    ],
)
def test_bad_settings_are_named(tmp_path, settings, message):
    (data_folder() / "agency.yaml").write_text(settings, encoding="utf-8")
    with pytest.raises(PlancheckError, match=message):
        run_cycle(tmp_path / "out", [Said("sign")])


def use_own_letterhead(template):
    (data_folder() / "agency.yaml").write_text("templates: ours", encoding="utf-8")
    (data_folder() / "ours").mkdir()
    (data_folder() / "ours/letterhead.html").write_text(template, encoding="utf-8")


def test_an_agency_template_replaces_the_shipped_one(tmp_path):
    use_own_letterhead("<p>Our own head for {{ review.project.name }}</p>")
    run_cycle(tmp_path / "out", [Said("sign")])
    assert pdf_text(tmp_path / "out/letter.pdf").startswith("Our own head for Invented Tower")


@pytest.mark.parametrize(
    "template",
    ["{{ letter.__class__ }}", "{{ agency.templates.exists() }}", "{{ review.model_dump() }}", "{% if %}"],
)
def test_an_agency_template_can_only_read(tmp_path, template):
    use_own_letterhead(template)
    with pytest.raises(PlancheckError, match=r"\.html"):
        run_cycle(tmp_path / "out", [Said("sign")])


def test_given_project_fields_replace_what_was_read(tmp_path):
    sheet("R-001").document.save(tmp_path / "plans.pdf")
    with open_submittal([tmp_path / "plans.pdf"], Settings(cache=False, workers=1)) as submittal:
        result = Result(CHECKLIST, submittal, (), Project(name="Tower", permit="TBD"))
        write_outputs(result, tmp_path / "out", project=Project(permit="F-7"))
        short = write_outputs(result, tmp_path / "short", project=Project(permit="F-7"), letter_only=True)
    assert load_review(tmp_path / "out").project == Project(name="Tower", permit="F-7")
    assert [path.name for path in short] == ["letter.html", "findings.json"]
    assert "F-7" in short[0].read_text(encoding="utf-8")


def test_an_input_file_is_never_overwritten(tmp_path):
    sheet("R-001").document.save(tmp_path / "letter.pdf")
    before = (tmp_path / "letter.pdf").read_bytes()
    with pytest.raises(PlancheckError, match="is part of the submittal"):
        report_on([tmp_path], tmp_path, [Said("sign")])
    assert (tmp_path / "letter.pdf").read_bytes() == before


@pytest.mark.parametrize(
    ("code", "message"), [(errno.EACCES, "open in another program"), (errno.ENOSPC, "disk is full")]
)
def test_a_file_that_cannot_be_replaced_is_named_and_left_whole(tmp_path, monkeypatch, code, message):
    files = run_cycle(tmp_path / "out", [Said("sign")])

    def refuse(*_):
        raise OSError(code, "refused")

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(PlancheckError, match=rf"letter\.pdf.*{message}"):
        run_cycle(tmp_path / "out", [Said("other")])
    assert "Fix the sign." in pdf_text(files[0])
    assert sorted(files) == sorted((tmp_path / "out").iterdir())


def test_a_long_comment_runs_on_to_the_next_page_under_its_number(tmp_path):
    found = "The note is wrong in many ways. " * 12
    run_cycle(tmp_path / "out", [Said(f"rule{number}", found=found) for number in range(20)])
    with pymupdf.open(tmp_path / "out/letter.pdf") as letter:
        pages = [page.get_text(sort=True).split() for page in letter]
    continued = [(before, page) for before, page in itertools.pairwise(pages) if page[2] == "continued"]
    assert continued
    for before, page in continued:
        assert page[3] == "Required"
        assert page[1].replace(",", ".") in before


def test_a_name_in_any_script_is_whole_in_the_project_block_and_the_foot(tmp_path):
    name = "École Щёлково 東京タワー"
    run_cycle(tmp_path / "out", [], project=name)
    assert pdf_text(tmp_path / "out/letter.pdf").count(name) == 2


def test_no_corrections_is_said_in_every_document(tmp_path):
    out = tmp_path / "out"
    run_cycle(out, [Said("sign", "pass")])
    table = openpyxl.load_workbook(out / "responses.xlsx").active
    assert all("lists no corrections" in text for text in (*letter_texts(out), table["A4"].value))
    assert "Correction: 0 · Needs a person: 0 · Met: 1" in pdf_text(out / "worksheet.pdf")
