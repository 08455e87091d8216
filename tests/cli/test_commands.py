import json
import subprocess
import sys

import openpyxl
import pymupdf
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

import plancheck
from plancheck.cli import main
from plancheck.cli.extract import page_numbers
from plancheck.model.shipped import shipped
from tests.drafting import notes


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def command(*words):
        monkeypatch.setattr(sys, "argv", ["plancheck", *map(str, words)])
        with pytest.raises(SystemExit) as ended:
            main()
        printed = capsys.readouterr()
        assert "Traceback" not in printed.err
        return ended.value.code, printed.out, printed.err

    return command


@pytest.fixture
def plans(tmp_path):
    notes("THE BDA IS AN FCC CLASS B SIGNAL BOOSTER.", "SITE: HENDERSON, NEVADA.").document.save(
        tmp_path / "a.pdf"
    )
    return tmp_path / "a.pdf"


def test_the_demo_writes_a_letter_and_lists_corrections_first(run, tmp_path):
    code, out, _ = run("demo")
    assert code == 0
    assert out.index("corrections") < out.index("for a person") < out.index("Written to")
    with pymupdf.open(tmp_path / "plancheck-demo/letter.pdf") as letter:
        assert "Ocotillo".upper() in letter[0].get_text().upper()


def test_json_stands_alone_and_writes_no_file(run, plans, tmp_path):
    before = plans.read_bytes()
    code, out, _ = run("check", plans, "-j", "southern-nevada", "--json")
    report = json.loads(out)
    (finding,) = (each for each in report["findings"] if each["rule"] == "bda-class")
    assert (code, report["schema"], len(report["findings"]), finding["status"]) == (1, 1, 53, "fail")
    assert {"file": "a.pdf", "page": 1, "sheet": "R-001"}.items() <= finding["evidence"][0].items()
    assert (list(tmp_path.iterdir()), plans.read_bytes()) == ([plans], before)


def test_no_corrections_is_exit_code_0_and_an_earlier_review_is_kept(run, plans, tmp_path):
    assert [run("check", plans, "-j", "drawing-basics")[0] for _ in range(2)] == [0, 0]
    assert len(list(tmp_path.glob("plancheck-review*/letter.pdf"))) == 2


def locked():
    return notes("A").document.tobytes(encryption=pymupdf.PDF_ENCRYPT_AES_256, user_pw="x", owner_pw="y")


@pytest.mark.parametrize(
    ("content", "cause"),
    [(None, "does not exist"), (b"", "empty"), (b"%PDF-1.7\n1 0 obj", "truncated"), (locked(), "password")],
    ids=["missing", "empty", "truncated", "locked"],
)
def test_a_file_that_does_not_open_gets_one_line(run, tmp_path, content, cause):
    if content is not None:
        (tmp_path / "bad.pdf").write_bytes(content)
    code, out, error = run("check", "bad.pdf", "-j", "boston", "--json")
    assert (code, out, error.count("\n")) == (2, "", 1)
    assert error.startswith("bad.pdf: ") and cause in error


def test_with_one_bad_file_of_several_nothing_fails_for_silence(plans, tmp_path):
    (tmp_path / "survey.pdf").write_bytes(b"")
    report = plancheck.check([plans, tmp_path / "survey.pdf"], "southern-nevada", out=tmp_path / "out")
    assert [finding["rule"] for finding in report.corrections] == ["bda-class"]
    assert report.problems == ["survey.pdf: is empty"]
    assert "survey.pdf" in (tmp_path / "out/letter.html").read_text("utf-8")


def test_without_a_jurisdiction_it_says_which_the_plans_name(run, plans):
    code, _, error = run("check", plans)
    assert code == 2 and error.rstrip().endswith("add: -j southern-nevada")


def test_results_never_go_into_the_submittal(run, plans, tmp_path):
    assert "is the submittal itself" in run("check", tmp_path, "-j", "boston", "--out", tmp_path)[2]


def test_extract_writes_a_takeoff_and_overlays(run, tmp_path):
    code, out, _ = run(
        "extract", shipped("corpus/sample"), "--pages", "2-4", "--json", "--out", "t", "--overlay", "o"
    )
    sheets = json.loads(out)["sheets"]
    assert code == 0 and {sheet["page"] for sheet in sheets} == {2, 3, 4}
    counts = list(openpyxl.load_workbook(tmp_path / "t/takeoff.xlsx")["Counts"].values)[1:]
    assert sum(row[-1] for row in counts) == sum(len(sheet["devices"]) for sheet in sheets) > 0
    pictures = sorted((tmp_path / "o").glob("*.png"))
    assert len(pictures) == len(sheets)
    with Image.open(pictures[0]) as picture:
        assert (0x3B, 0x82, 0xF6) in {color for _, color in picture.getcolors(1 << 24)}


def test_checklists_are_listed_shown_and_validated(run):
    assert "southern-nevada  53 rules" in run("checklists")[1]
    assert "Conditions of approval" in run("checklists", "show", "boston")[1]
    assert "is valid" in run("checklists", "validate", shipped("docs") / "fire-alarm.yaml")[1]


def test_help_loads_no_heavy_library():
    code = "import sys, plancheck.cli.commands; print(*{'numpy', 'pydantic', 'pymupdf'} & set(sys.modules))"
    assert (
        subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
        == "\n"
    )


@given(st.sets(st.integers(1, 999), min_size=1), st.integers(1, 99), st.integers(0, 9))
def test_page_lists_are_read(singles, first, more):
    text = ", ".join([*map(str, singles), f"{first}-{first + more}"])
    assert page_numbers(text) == singles | set(range(first, first + more + 1))


@pytest.mark.parametrize("text", ["", "0", "5-3", "a", "1-", "²"])
def test_a_bad_page_list_is_refused(text):
    with pytest.raises(plancheck.PlancheckError, match="--pages"):
        page_numbers(text)
