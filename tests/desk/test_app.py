import io
import os
import re
import shutil
import zipfile

import pytest
from fastapi.testclient import TestClient
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from plancheck.desk.app import create_app, run
from plancheck.desk.folder import safe_name
from plancheck.model.problems import PlancheckError
from plancheck.reports.agency import data_folder, load_agency
from plancheck.reports.comments import comment_numbers
from plancheck.reports.record import load_review
from tests.desk.serving import finished, plans, submit
from tests.reports.cycles import Said, run_cycle

TOKEN = "an-invented-token-for-tests"


def open_client(token=None, caller="127.0.0.1"):
    return TestClient(create_app(token), base_url="http://127.0.0.1:8417", client=(caller, 50000))


@pytest.fixture
def client():
    with open_client() as opened:
        yield opened


@pytest.fixture
def review(client, tmp_path):
    """A finished review, put in place without a check."""
    run_cycle(
        tmp_path / "out", [Said("raceway", quote="CONDUIT"), Said("symbols", "review")], project='A "B"\r\né;'
    )
    desk = client.app.state.desk
    desk.store.add("abc", "plans.pdf", "invented", False, None)
    desk.store.save("abc", load_review(tmp_path / "out"), 0)
    desk.folder("abc").path.mkdir(parents=True)
    shutil.copy(tmp_path / "out-plans.pdf", desk.folder("abc").sheets)
    return "/reviews/abc"


def change(client, review, revision=None, **fields):
    revision = revision or client.app.state.desk.store.row("abc").revision
    return client.post(f"{review}/changes", json={"revision": revision, "change": fields})


def stored(client):
    return client.app.state.desk.store.review("abc")[0]


def test_a_stale_tab_cannot_overwrite_a_newer_decision(client, review):
    assert change(client, review, 1, kind="decide", key="symbols", outcome="met").status_code == 200
    stale = change(client, review, 1, kind="decide", key="symbols", outcome="correction")
    assert stale.status_code == 409
    assert "another tab" in stale.json()["error"]
    assert stored(client).items[1].standing == "pass"


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"kind": "decide", "key": "raceway", "outcome": "dismissed", "reason": " "}, "Give a reason"),
        ({"kind": "decide", "key": "other", "outcome": "met"}, "no longer in the review"),
        ({"kind": "reword", "key": "raceway", "found": "", "action": ""}, "Say what was found"),
        ({"kind": "remove", "key": "raceway"}, "Dismiss this one"),
        (
            {"kind": "add", "title": "", "found": "x", "action": "", "sheet": 9, "box": [0, 0, 5, 5]},
            "Mark a place",
        ),
        ({"kind": "approve"}, "approve"),
    ],
)
def test_a_change_that_makes_no_sense_is_refused(client, review, fields, message):
    before = stored(client)
    assert message in change(client, review, **fields).json()["error"]
    assert stored(client) == before


def test_undo_returns_to_the_tools_verdict(client, review):
    before = stored(client)
    change(client, review, kind="reword", key="symbols", found="Odd symbols.", action="Use the standard.")
    assert (stored(client).items[1].standing, stored(client).items[1].finding.status) == ("fail", "review")
    change(client, review, kind="undo", key="symbols")
    assert stored(client) == before


def test_an_issued_letter_is_locked_and_keeps_its_letterhead_until_reopened(client, review):
    (data_folder() / "agency.yaml").write_text("name: Old Bureau", encoding="utf-8")
    change(client, review, kind="issue")
    (data_folder() / "agency.yaml").write_text("name: New Bureau", encoding="utf-8")
    assert "has been issued" in change(client, review, kind="undo", key="raceway").json()["error"]
    assert re.findall("DRAFT|... Bureau", client.get(f"{review}/files/letter.html").text) == ["Old Bureau"]
    change(client, review, kind="reopen")
    assert re.findall("DRAFT|... Bureau", client.get(f"{review}/files/letter.html").text) == [
        "New Bureau",
        "DRAFT",
    ]


def numbers(client):
    return comment_numbers(stored(client))


def test_reopening_keeps_the_numbers_that_were_sent(client, review):
    own = {"kind": "add", "title": "Panel", "found": "None.", "action": "", "sheet": 0, "box": [0, 0, 5, 5]}
    change(client, review, **own)
    panel = stored(client).items[-1].key
    change(client, review, kind="issue")
    change(client, review, kind="reopen")
    change(client, review, kind="decide", key="raceway", outcome="dismissed", reason="Seen on site.")
    change(client, review, kind="decide", key="symbols", outcome="correction")
    assert numbers(client) == {panel: 2, "symbols": 3}
    letter = client.get(f"{review}/files/letter.html").text
    assert "replaces the one issued earlier in this review cycle. Comment 1 is withdrawn." in letter

    change(client, review, kind="issue")
    change(client, review, kind="reopen")
    change(client, review, kind="undo", key="raceway")
    change(client, review, kind="undo", key="symbols")
    change(client, review, kind="remove", key=panel)
    change(client, review, **own)
    assert numbers(client) == {"raceway": 1, stored(client).items[-1].key: 4}
    assert "Comments 2 and 3 are withdrawn." in client.get(f"{review}/files/letter.html").text


def test_all_documents_download_under_a_plain_name(client, review):
    response = client.get(f"{review}/files/all-files.zip")
    assert response.headers["content-disposition"] == 'attachment; filename="a-b-e-cycle-1-all-files.zip"'
    names = zipfile.ZipFile(io.BytesIO(response.content)).namelist()
    assert {"letter.docx", "marked-up-plans.pdf", "worksheet.pdf", "responses.xlsx", "review.json"} < set(
        names
    )
    assert client.get(f"{review}/files/sheets.pdf").status_code == 400


def test_tiles_come_back_after_their_worker_crashes(client, review):
    with pytest.raises(PlancheckError, match="crash"):
        client.app.state.desk.workers.tiles.call(os._exit, 1)
    tile = client.get(f"{review}/tiles/sheets/0/4/1/0.png")
    assert Image.open(io.BytesIO(tile.content)).size == (918 - 511, 513)
    assert client.get(f"{review}/tiles/sheets/0/4/9/9.png").status_code == 400


def test_deleting_removes_the_review_and_its_files(client, review):
    client.post(f"{review}/delete")
    assert client.get(review).status_code == 404
    assert list((data_folder() / "reviews").iterdir()) == []


def test_a_bad_checklist_is_named_as_the_user_knows_it(client):
    review = submit(client, plans(), checklist=b"format: 1\nid: [")
    assert finished(client, review) == "failed"
    assert re.search(r'role="alert">ours\.yaml', client.get(review).text)


def test_a_check_that_takes_too_much_costs_that_review_alone(monkeypatch):
    monkeypatch.setenv("PLANCHECK_MAX_WORKER_MEMORY_MB", "1")
    with open_client() as client:
        review = submit(client, plans())
        assert finished(client, review) == "failed"
        assert "plans.pdf: took too many MB" in client.get(review).text
        assert "Could not be checked" in client.get("/").text


def test_an_upload_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setenv("PLANCHECK_MAX_SUBMITTAL_MB", "1")
    with open_client() as client:
        response = client.post("/reviews", files={"files": ("plans.pdf", bytes(3 << 20))})
    assert (response.status_code, "PLANCHECK_MAX_SUBMITTAL_MB" in response.text) == (413, True)


def test_the_browser_cannot_name_a_checklist_by_its_path(client):
    response = client.post("/reviews", data={"checklist": "ours.yaml"}, files={"files": ("plans.pdf", b"x")})
    assert "Choose the jurisdiction" in response.text


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_another_site_cannot_change_anything(client, review, headers):
    assert client.post(f"{review}/delete", headers=headers).status_code == 403
    assert client.get(review).status_code == 200


def test_another_computer_needs_the_token():
    with pytest.raises(PlancheckError, match="Add --token"):
        run("desk.example", 0, None, [], browser=False)
    with open_client(caller="192.0.2.7") as client:
        assert client.get("/settings").status_code == 403
    with open_client(TOKEN, caller="192.0.2.7") as client:
        assert client.get("/settings?token=wröng").status_code == 403
        assert client.get(f"/?token={TOKEN}", follow_redirects=False).status_code == 303
        assert client.get("/settings").status_code == 200


def test_settings_are_saved_for_the_command_too_but_not_from_a_stale_page(client):
    version = re.search(r'name="version" value="(\w+)"', client.get("/settings").text)[1]
    form = {"version": version, "name": "Fire <Bureau>"}
    assert "is not a PNG" in client.post("/settings", data=form, files={"logo": ("seal.png", b"junk")}).text
    png = io.BytesIO()
    Image.new("RGB", (40, 40)).save(png, "PNG")
    assert (
        "Fire &lt;Bureau&gt;" in client.post("/settings", data=form, files={"logo": ("seal.png", png)}).text
    )
    assert "were not saved" in client.post("/settings", data={"version": version, "name": "Stale"}).text
    assert (load_agency().name, load_agency().logo.is_file()) == ("Fire <Bureau>", True)


@given(st.text(max_size=400) | st.sampled_from(["../../x.pdf", "C:\\x\\CON.pdf", "..", "é" * 300 + ".pdf"]))
def test_any_upload_name_becomes_one_plain_file_name(name):
    safe = safe_name(name)
    assert 0 < len(safe.encode()) <= 101
    assert not re.search(r'[/\\:*?"<>|\x00-\x1f]|^CON\.|[. ]$', safe)
