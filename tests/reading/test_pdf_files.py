"""Opening PDF files: damage, passwords, portfolios and page fingerprints."""

from pathlib import Path

import pymupdf
import pytest

from plancheck.model.limits import Limits
from plancheck.model.problems import UnreadableFile
from plancheck.reading.pdf import page_fingerprints, portfolio_members
from tests.reading.pdfs import notes_page, read_file, source_of, texts


def plan_set(*notes: str) -> pymupdf.Document:
    document = pymupdf.open()
    for note in notes:
        document.new_page().insert_text((50, 50), note)
    return document


def fingerprints(document: pymupdf.Document, path: Path) -> list[str]:
    document.save(path, garbage=4)
    return page_fingerprints(source_of(path), Limits())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"Dear reviewer,", "is not a PDF"),
        (b"%PDF-1.7\n1 0 obj\n<</Type", "is truncated"),
        (notes_page().tobytes(encryption=pymupdf.PDF_ENCRYPT_AES_256, user_pw="x"), "is locked"),
    ],
    ids=["empty", "text", "truncated", "locked"],
)
def test_a_file_that_does_not_open_is_named_with_the_cause(tmp_path, capfd, content, cause):
    (tmp_path / "plans.pdf").write_bytes(content)
    with pytest.raises(UnreadableFile, match=f"plans.pdf: {cause}"):
        read_file(tmp_path / "plans.pdf")
    assert capfd.readouterr() == ("", "")


def test_a_truncated_file_that_opens_does_not_pass_as_whole(tmp_path):
    whole = plan_set("COVER", "ROOF", "RISER").tobytes()
    (tmp_path / "plans.pdf").write_bytes(
        whole[: whole.rindex(b"stream\n", 0, whole.rindex(b"endstream")) + 12]
    )
    first = read_file(tmp_path / "plans.pdf")[0]
    assert texts(first) == ["COVER"]
    assert [(problem.lost, "truncated" in problem.cause) for problem in first.problems] == [(True, True)]


def test_a_damaged_page_costs_that_page_only(tmp_path, capfd):
    document = plan_set("COVER", "ROOF", "RISER")
    stream = document[1].get_contents()[0]
    document.update_stream(stream, b"not compressed at all", compress=False)
    document.xref_set_key(stream, "Filter", "/FlateDecode")
    document.save(tmp_path / "plans.pdf")
    sheets = read_file(tmp_path / "plans.pdf")
    assert [texts(sheet) for sheet in sheets] == [["COVER"], [], ["RISER"]]
    assert [problem.page for sheet in sheets for problem in sheet.problems] == [2]
    assert capfd.readouterr() == ("", "")


def test_a_fingerprint_follows_its_own_page_alone(tmp_path):
    before = fingerprints(plan_set("COVER", "ROOF"), tmp_path / "a.pdf")
    after = fingerprints(plan_set("NEW", "COVER, REVISED", "ROOF"), tmp_path / "b.pdf")
    assert before[1] == after[2]
    assert before[0] not in after


@pytest.mark.parametrize(
    "change",
    [
        lambda document: document[0].set_rotation(90),
        lambda document: document[0].set_cropbox((0, 0, 100, 100)),
        lambda document: document[0].add_freetext_annot((0, 0, 90, 30), "VOID"),
        lambda document: document.add_ocg("Alternate", on=False),
    ],
)
def test_a_fingerprint_changes_with_whatever_changes_the_print(tmp_path, change):
    changed = plan_set("COVER")
    change(changed)
    assert fingerprints(changed, tmp_path / "b.pdf") != fingerprints(plan_set("COVER"), tmp_path / "a.pdf")


def test_only_a_portfolio_has_members(tmp_path):
    document = plan_set("OPEN THIS PORTFOLIO IN A PDF READER")
    document.embfile_add("1", b"%PDF inner", ufilename="Plan étage.pdf")
    document.save(tmp_path / "attached.pdf")
    document.xref_set_key(document.pdf_catalog(), "Collection", "<</Type/Collection>>")
    document.save(tmp_path / "portfolio.pdf")
    assert list(portfolio_members(tmp_path / "attached.pdf")) == []
    assert list(portfolio_members(tmp_path / "portfolio.pdf")) == [("Plan étage.pdf", b"%PDF inner")]
