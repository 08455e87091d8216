import re

import pytest

from tests.desk.serving import CHECKLIST, plans
from tests.reports.cycles import pdf_text

expect = pytest.importorskip("playwright.sync_api").expect

# How much of the middle of the evidence's frame is dark, read from the viewer's own canvas.
INK_IN_FRAME = """pane => {
  const canvas = pane.querySelector("canvas"), frame = pane.querySelector(".evidence.current");
  if (!frame) return false;
  const view = canvas.getBoundingClientRect(), box = frame.getBoundingClientRect();
  if (box.width < view.width / 8 || box.left < view.left || box.right > view.right) return false;
  const {data} = canvas.getContext("2d").getImageData(box.x - view.x, box.y - view.y, box.width, box.height);
  return data.filter((red, at) => at % 4 === 0 && red < 60 && data[at + 3] > 0).length > 40;
}"""


def choose(page, field, name, content):
    page.locator(f"input[name={field}]").set_input_files({"name": name, "mimeType": "", "buffer": content})


def selected(page):
    return page.locator(".item.selected")


def download_letter(page, folder):
    with page.expect_download() as download:
        page.get_by_role("link", name="Letter", exact=True).click()
    download.value.save_as(folder / "letter.pdf")
    page.keyboard.press("Escape")
    return pdf_text(folder / "letter.pdf")


def upload(page):
    choose(page, "files", "plans é.pdf", plans())
    page.get_by_label("Jurisdiction").select_option(label="A checklist file of my own…")
    choose(page, "own_checklist", "ours.yaml", CHECKLIST)
    page.get_by_role("button", name="Check the submittal").click()
    expect(selected(page)).to_contain_text("1. Cable in raceway")


def see_both_places_of_the_contradiction(page):
    for pane, words in (("#first", "J-HOOKS"), ("#second", "EMT CONDUIT")):
        expect(page.locator(f"{pane} .caption")).to_contain_text(words)
        page.wait_for_function(INK_IN_FRAME, arg=page.locator(pane).element_handle(), polling=200)


def decide_from_the_keyboard(page):
    keys = page.keyboard
    keys.press("a")
    expect(selected(page)).to_contain_text("<img src=x")
    keys.press("d")
    keys.type("Only a plot note.\n")
    expect(selected(page)).to_contain_text("2. Plan scale")
    keys.press("e")
    page.get_by_label("What the applicant must do").fill("Redraw level 1 <larger>.")
    keys.press("Control+Enter")
    expect(selected(page)).to_contain_text("Reworded")
    keys.press("j")
    keys.press("m")
    expect(page.locator("#group-review")).to_contain_text("Nothing is left to decide.")


def add_a_comment_by_dragging(page):
    page.get_by_label("Sheet", exact=True).select_option("0")
    page.keyboard.press("o")
    page.mouse.move(800, 400)
    page.mouse.down()
    page.mouse.move(900, 460)
    page.mouse.up()
    page.get_by_label("Heading").fill("Panel location")
    page.get_by_label("What was found").fill("No panel is shown.")
    page.keyboard.press("Control+Enter")
    expect(selected(page)).to_contain_text("3. Panel location")


def issue(page):
    page.get_by_role("button", name="Project block").click()
    page.get_by_label("Permit number").fill("F-26-0042")
    page.keyboard.press("Enter")
    expect(page.locator("#project")).to_be_hidden()
    page.get_by_role("button", name="Issue the letter").click()
    page.get_by_role("button", name="Issue", exact=True).click()


def test_from_upload_to_an_issued_letter_and_through_a_resubmittal(page, tmp_path):
    upload(page)
    see_both_places_of_the_contradiction(page)
    decide_from_the_keyboard(page)
    add_a_comment_by_dragging(page)
    issue(page)
    letter = download_letter(page, tmp_path)
    assert re.search(
        "F-26-0042.*1. Cable in raceway.*Redraw level 1 <larger>.*3. Panel location Sheet R-001", letter
    )
    assert not re.search("DRAFT|Lettering size|plot note", letter)

    page.get_by_role("link", name="Resubmittal").click()
    choose(page, "files", "revised.pdf", plans(cable="RUN COAX IN EMT."))
    page.get_by_role("button", name="Check the resubmittal").click()
    expect(page.locator("#group-earlier")).to_contain_text("Cleared 1. Cable in raceway")
    expect(page.locator("#group-dismissed")).to_contain_text("carried over from cycle 1")
    expect(selected(page)).to_contain_text("R-101")
    page.keyboard.press("n")
    expect(page.locator("#first .caption")).to_have_text("Change 1")
    expect(page.locator("#first .evidence.current")).to_be_visible()
    page.keyboard.press("s")
    letter = download_letter(page, tmp_path)
    assert re.search("F-26-0042.*1 is cleared and 2 are still open.*Sheets changed R-101", letter)
    assert re.search(r"2\. Plan scale \(still open\).*<larger>.*3\. Panel location \(still open\)", letter)

    page.goto("/")
    page.get_by_role("button", name="Delete").first.click()
    expect(page.locator(".reviews tbody tr")).to_have_count(1)


def test_a_dropped_file_that_is_no_drawing_gets_a_plain_message(page):
    dropped = page.evaluate_handle(
        "() => { const t = new DataTransfer(); t.items.add(new File([], 'plans.pdf')); return t; }"
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": dropped})
    expect(page.locator("#chosen")).to_contain_text("plans.pdf")
    page.get_by_label("Jurisdiction").select_option("drawing-basics")
    page.get_by_role("button", name="Check the submittal").click()
    expect(page.get_by_role("alert")).to_contain_text("plans.pdf: is empty")
