import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from plancheck.model.limits import Limits
from plancheck.model.phrasing import natural_order
from plancheck.reading.sources import PastLimit, gather
from tests.drafting import Draft


def pdf(number="R-001"):
    return Draft(number).document.tobytes()


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return content.getvalue()


def gathered(tmp_path, files, /, **limits):
    for name, data in files.items():
        (tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "in" / name).write_bytes(data)
    sources, problems = gather([tmp_path / "in"], tmp_path / "scratch", Limits(**limits))
    return [source.name for source in sources], [str(problem) for problem in problems]


def test_stray_files_are_skipped_and_any_name_works(tmp_path):
    strays = dict.fromkeys([".DS_Store", "Thumbs.db", "plans.bak", "__MACOSX/._a.pdf", "mono.ctb"], b"x")
    files = {
        "Étage 10.PDF": pdf("A"),
        "Étage 2.pdf": pdf("B"),
        "set.ZIP": zipped({**strays, "a/b.pdf": pdf("C")}),
    }
    assert gathered(tmp_path, strays | files) == (["set.ZIP/a/b.pdf", "Étage 2.pdf", "Étage 10.PDF"], [])


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.pdf", b"", "is empty"),
        ("a.pdf", b"<html>", "is named like a PDF but is not one"),
        ("a.docx", zipped({"word/document.xml": "x"}), "is not a PDF, DXF, DWG or ZIP file"),
        ("a.zip", zipped({"a.pdf": b"x" * 99})[:40], "is a damaged or incomplete ZIP archive"),
        ("a.zip", zipped({".DS_Store": "x"}), "is a ZIP archive with no drawings in it"),
    ],
    ids=["empty", "renamed", "word", "cut-zip", "bare-zip"],
)
def test_a_bad_file_is_named_with_its_cause(tmp_path, name, data, cause):
    names, (problem,) = gathered(tmp_path, {name: data, "good.pdf": pdf()})
    assert names == ["good.pdf"]
    assert problem.startswith(f"{name}: {cause}")


def test_members_cannot_leave_their_folder(tmp_path):
    names, _ = gathered(tmp_path, {"a.zip": zipped({"../../up.pdf": pdf("A"), "/root.pdf": pdf("B")})})
    assert names == ["a.zip/root.pdf", "a.zip/up.pdf"]
    assert {path.parent.name for path in tmp_path.rglob("*.pdf")} == {"scratch"}


def test_a_second_copy_is_read_once(tmp_path):
    data = pdf()
    names, problems = gathered(tmp_path, {"a.pdf": data, "b.zip": zipped({"a.pdf": data})})
    assert (names, problems) == (["a.pdf"], ["b.zip/a.pdf: is a copy of a.pdf, and was read once"])


def test_earlier_results_inside_the_folder_are_not_read(tmp_path):
    results = {"out/findings.json": b"{}", "out/letter.html": b"x", "out/letter.pdf": pdf("L")}
    assert gathered(tmp_path, {"a.pdf": pdf(), **results}) == (["a.pdf"], [])


def test_nesting_is_limited(tmp_path):
    nested = zipped({"b.zip": zipped({"c.zip": zipped({"a.pdf": pdf()})})})
    assert gathered(tmp_path, {"a.zip": nested})[0] == ["a.zip/b.zip/c.zip/a.pdf"]
    assert "PLANCHECK_MAX_ARCHIVE_DEPTH" in gathered(tmp_path, {"a.zip": nested}, archive_depth=2)[1][0]


@pytest.mark.parametrize(
    ("limit", "files"),
    [
        ("unpacked_mb", {"a.zip": zipped({"a.pdf": bytes(3 << 20)})}),
        ("submittal_mb", {"a.pdf": bytes(2 << 20)}),
        ("files", {"a.pdf": b"x", "b.pdf": b"y"}),
    ],
)
def test_input_past_a_limit_is_refused_by_name(tmp_path, limit, files):
    with pytest.raises(PastLimit, match=f"PLANCHECK_MAX_{limit.upper()}"):
        gathered(tmp_path, files, **{limit: 1})


ARCHIVE = zipped({"a.pdf": pdf("A"), "b/c.pdf": pdf("B")})


@given(st.integers(0, len(ARCHIVE) - 1), st.integers(1, 255))
def test_a_damaged_archive_loses_nothing_in_silence(tmp_path_factory, place, flip):
    damaged = bytearray(ARCHIVE)
    damaged[place] ^= flip
    names, problems = gathered(tmp_path_factory.mktemp("zip"), {"a.zip": bytes(damaged)})
    assert problems or len(names) == 2


@given(st.integers(0, 10**6), st.integers(0, 10**6))
def test_numbers_in_names_sort_by_value(a, b):
    assert (natural_order(f"Level {a}.pdf") < natural_order(f"level {b}.pdf")) == (a < b)
