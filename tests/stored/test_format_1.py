"""Every release must open these files whole. Never edit them: a new format gets a folder of its own.

They hold invented data: an issued first cycle on the desk, and the record of the cycle after it.
"""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
import yaml
from fastapi.testclient import TestClient
from PIL import Image

from plancheck.desk.app import create_app
from plancheck.desk.store import Store
from plancheck.reports.agency import data_folder, load_agency
from plancheck.reports.comments import comment_numbers
from plancheck.reports.letter import Letter
from plancheck.reports.record import load_review
from tests.reports.cycles import Said, pdf_text, run_cycle, sheet, states

STORED = Path(__file__).parent / "format-1"


def leaves(value, path=()):
    """Each plain value of a JSON document, with the keys that lead to it."""
    if not isinstance(value, dict | list):
        return {(path, value)}
    members = value.items() if isinstance(value, dict) else enumerate(value)
    return {leaf for key, member in members for leaf in leaves(member, (*path, key))}


def lost(stored, opened):
    return {
        leaf for leaf in leaves(stored) - leaves(opened.model_dump(mode="json")) if leaf[0] != ("format",)
    }


@pytest.fixture
def stored_rows():
    """Puts the old database in the data folder, and gives its rows as they were."""
    with closing(sqlite3.connect(data_folder() / "desk.sqlite3")) as database:
        database.executescript((STORED / "desk.sql").read_text(encoding="utf-8"))
        database.row_factory = sqlite3.Row
        return {row["id"]: dict(row) for row in database.execute("SELECT * FROM reviews")}


def test_the_record_opens_whole_and_gives_the_same_comments():
    review = load_review(STORED)
    assert lost(json.loads((STORED / "review.json").read_bytes()), review) == set()
    assert states(STORED) == [(1, "raceway", "cleared"), (2, "scale", "open"), (3, "own:6981db94", "open")]
    letter = Letter(review, load_agency()).html("screen")
    for words in ("Invented Café 東京", "Redraw it at 1:96.", "survey.pdf", "Comment 4 is withdrawn."):
        assert words in letter


def test_the_record_starts_the_next_cycle_without_using_a_number_again(tmp_path):
    said = [Said("sign"), Said("scale", quote="SCALE")]
    run_cycle(tmp_path / "out", said, [sheet("R-001", "SCALE IS 1:200.")], previous=STORED)
    review = load_review(tmp_path / "out")
    assert (review.cycle, review.project.permit) == (3, "F-0001")
    assert comment_numbers(review) == {"scale": 2, "own:6981db94": 3, "sign": 5}


def test_the_settings_open_whole_and_head_a_letter(tmp_path):
    settings = Path(shutil.copy(STORED / "agency.yaml", tmp_path))
    Image.new("RGB", (40, 40)).save(tmp_path / "seal.png")
    (tmp_path / "our-templates").mkdir()
    stored = yaml.safe_load(settings.read_bytes())
    stored |= {key: str(tmp_path / stored[key]) for key in ("logo", "templates")}
    assert lost(stored, load_agency(settings)) == set()
    run_cycle(tmp_path / "out", [Said("sign")], agency=settings)
    letter = pdf_text(tmp_path / "out/letter.pdf")
    for words in ("Example County Fire Department", "permit portal", "Renée Example"):
        assert words in letter


def test_the_database_opens_whole(stored_rows):
    store = Store(data_folder())
    assert [row.id for row in store.rows()] == ["cutoff", "failed", "first"]
    review, _ = store.review("first")
    assert lost(json.loads(stored_rows["first"].pop("record")), review) == set()
    for row in store.rows():
        stored_rows[row.id].pop("record", None)
        assert stored_rows[row.id].items() <= vars(row).items()


@pytest.mark.usefixtures("stored_rows")
def test_the_desk_shows_the_old_reviews_and_saves_changes_to_them():
    with TestClient(create_app(None), base_url="http://127.0.0.1", client=("127.0.0.1", 50000)) as client:
        home = client.get("/").text
        for words in ("Invented Café 東京", "Issued", "Could not be checked", "Cut off"):
            assert words in home
        assert "Seen on site." in client.get("/reviews/first").text
        dismissal = {"kind": "decide", "key": "raceway", "outcome": "dismissed", "reason": "In conduit."}
        for revision, change in enumerate(({"kind": "reopen"}, dismissal), 1):
            client.post("/reviews/first/changes", json={"revision": revision, "change": change})
    review, _ = Store(data_folder()).review("first")
    assert comment_numbers(review) == {"scale": 2, "own:6981db94": 3}
