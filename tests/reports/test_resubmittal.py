import io

import pymupdf
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from plancheck.model.geometry import Box
from plancheck.model.problems import PlancheckError
from plancheck.reports.record import load_review, parse_review
from tests.reports.cycles import Said, pdf_text, rule_on, run_cycle, sheet, states


@pytest.fixture
def folders(tmp_path):
    return tmp_path / "one", tmp_path / "two", tmp_path / "three"


def changes(out):
    return {change.sheet.name: change for change in load_review(out).changes}


def test_numbers_stay_and_a_cleared_number_is_not_used_again(folders):
    one, two, three = folders
    run_cycle(one, [Said("new", "pass"), Said("sign"), Said("scale"), Said("font")])
    run_cycle(
        two, [Said("new", "pass"), Said("sign", "pass"), Said("scale"), Said("font", "na")], previous=one
    )
    assert states(two) == [(1, "sign", "cleared"), (2, "scale", "open"), (3, "font", "cleared")]
    assert "Of 3 earlier comments, 2 are cleared and 1 is still open." in pdf_text(two / "letter.pdf")
    assert "Fix the sign." not in pdf_text(two / "letter.pdf")
    run_cycle(three, [Said("new"), Said("sign", "pass"), Said("scale"), Said("font", "na")], previous=two)
    assert states(three) == [(2, "scale", "open"), (4, "new", "new")]
    assert load_review(three).cycle == 3


@pytest.mark.parametrize("now", [[Said("sign", "review")], []], ids=["undecided", "rule dropped"])
def test_a_comment_is_not_cleared_because_the_tool_cannot_decide(folders, now):
    one, two, three = folders
    run_cycle(one, [Said("sign")])
    run_cycle(two, now, previous=one)
    assert states(two) == [(1, "sign", "unconfirmed")]
    assert "Fix the sign." in pdf_text(two / "letter.pdf")
    run_cycle(three, now, previous=two)
    assert states(three) == [(1, "sign", "unconfirmed")]
    rule_on(three, "sign", "met")
    assert states(three) == [(1, "sign", "cleared")]


def test_an_undecided_part_keeps_a_merged_comment_from_clearing(folders):
    one, two, three = folders
    run_cycle(one, [Said("riser", cause="no-riser"), Said("levels", cause="no-riser")])
    run_cycle(two, [Said("riser"), Said("levels", "review")], previous=one)
    run_cycle(three, [Said("riser", "pass"), Said("levels", "review")], previous=two)
    assert states(three) == [(1, "levels", "unconfirmed")]


def test_leaving_the_faulty_sheet_out_does_not_clear_its_comment(folders):
    one, two, _ = folders
    run_cycle(one, [Said("raceway", quote="J-HOOKS")], [sheet("R-001"), sheet("R-002", "USE J-HOOKS.")])
    run_cycle(two, [Said("raceway", "pass", "CONDUIT")], [sheet("R-001")], previous=one)
    assert states(two) == [(1, "raceway", "unconfirmed")]
    assert "cited R-002, which this set does not include" in pdf_text(two / "worksheet.pdf")


def test_decisions_carry_over_only_while_their_evidence_is_unchanged(folders):
    one, two, _ = folders
    said = [Said("sign", quote="SIGN"), Said("raceway", quote="CABLE"), Said("symbols", "review", "OMNI")]

    def plans(cable):
        return sheet("R-001", "NO SIGN.").text(500, 300, cable).text(500, 500, "OMNI")

    run_cycle(one, said, [plans("CABLE IN TRAY")])
    for key, outcome in (("sign", "dismissed"), ("raceway", "dismissed"), ("symbols", "met")):
        rule_on(one, key, outcome)
    run_cycle(two, said, [plans("CABLE IN AIR").circle(512, 496, 6)], previous=one)
    sign, raceway, symbols = load_review(two).items
    assert (sign.standing, sign.ruling.cycle, sign.finding.status) == ("dismissed", 1, "fail")
    assert (raceway.standing, raceway.lapsed.outcome) == ("fail", "dismissed")
    assert (symbols.standing, symbols.lapsed.outcome) == ("review", "met")


def test_sheets_added_removed_and_changed_are_listed_and_an_unclouded_change_is_shown(folders):
    one, two, _ = folders
    said = [Said("raceway", quote="CONDUIT")]
    run_cycle(one, said, [sheet("R-001"), sheet("R-002").circle(600, 400, 8), sheet("R-003")])
    run_cycle(two, said, [sheet("R-004"), sheet("R-002").circle(700, 400, 8), sheet("R-001")], previous=one)
    found = changes(two)
    assert {name: change.kind for name, change in found.items()} == {
        "R-002": "changed",
        "R-003": "removed",
        "R-004": "added",
    }
    gone, come = sorted(found["R-002"].regions)
    assert gone.contains(Box(594, 394, 606, 406))
    assert come.contains(Box(694, 394, 706, 406))
    with pymupdf.open(two / "changes.pdf") as overlays:
        [page] = overlays
        for x, strongest in ((600, 0), (700, 2)):
            pixmap = page.get_pixmap(clip=(x - 9, 391, x + 9, 409), dpi=108)
            ink = min((tuple(color) for color in pixmap.color_count(colors=True)), key=sum)
            assert ink.index(max(ink)) == strongest


@pytest.mark.parametrize("rotation", [90, 180, 270])
def test_a_change_is_found_against_a_sheet_that_the_markup_turned_upright(folders, rotation):
    one, two, _ = folders
    turned = sheet("R-001")
    turned.page.set_rotation(rotation)
    run_cycle(one, [Said("raceway", quote="CONDUIT")], [turned])
    run_cycle(two, [], [sheet("R-001").text(500, 400, "NEW")], previous=one)
    [region] = changes(two)["R-001"].regions
    assert Box(470, 370, 570, 430).contains(region)


@pytest.mark.parametrize("rotation", [90, 180, 270])
def test_a_sheet_that_was_only_turned_is_unchanged_and_keeps_its_decisions(folders, rotation):
    one, two, _ = folders
    said, turned = [Said("raceway", quote="CONDUIT")], sheet("R-001")
    turned.page.set_rotation(rotation)
    run_cycle(one, said)
    rule_on(one, "raceway", "dismissed")
    run_cycle(two, said, [turned], previous=one)
    assert changes(two) == {}
    assert load_review(two).items[0].standing == "dismissed"


def test_a_change_inside_a_picture_is_seen(folders):
    def heat_map(color):
        png = io.BytesIO()
        Image.new("RGB", (20, 20), color).save(png, "PNG")
        draft = sheet("R-001")
        draft.page.insert_image((600, 200, 630, 230), stream=png.getvalue())
        return [draft]

    one, two, three = folders
    run_cycle(one, [], heat_map("red"))
    run_cycle(two, [], heat_map("lime"), previous=one)
    run_cycle(three, [], heat_map("lime"), previous=two)
    assert (list(changes(two)), list(changes(three))) == (["R-001"], [])


def test_changes_are_still_listed_when_the_old_plans_are_gone(folders):
    one, two, _ = folders
    run_cycle(one, [])
    (one / "marked-up-plans.pdf").unlink()
    run_cycle(two, [], [sheet("R-001", "CABLE IS IN TRAY.")], previous=one)
    assert (changes(two)["R-001"].kind, changes(two)["R-001"].overlay) == ("changed", None)


def test_an_unusable_earlier_review_is_refused(folders):
    one, two, three = folders
    run_cycle(one, [])
    with pytest.raises(PlancheckError, match=r"holds no review\.json"):
        run_cycle(two, [], previous=three)
    with pytest.raises(PlancheckError, match="holds the earlier review"):
        run_cycle(one, [], previous=one)
    record = one / "review.json"
    record.write_bytes(record.read_bytes().replace(b'"invented"', b'"elsewhere"'))
    with pytest.raises(PlancheckError, match="same checklist"):
        run_cycle(two, [], previous=one)
    record.write_text('{"format": 2}', encoding="utf-8")
    with pytest.raises(PlancheckError, match="newer plancheck"):
        run_cycle(two, [], previous=one)


@given(st.text() | st.sampled_from(["[]", "{}", '{"format": 1}', "[" * 100_000]))
def test_junk_is_not_a_review_record(text):
    with pytest.raises(PlancheckError, match="is damaged"):
        parse_review(text, "review.json")
