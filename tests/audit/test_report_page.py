from plancheck.audit.run import AuditRequest, run_audit
from tests.desk.conftest import browser  # noqa: F401 (a fixture)
from tests.drafting import notes


def test_the_list_sorts_and_class_b_takes_one_filter(browser, tmp_path):  # noqa: F811
    (tmp_path / "archive").mkdir()
    for name, fcc_class in (("job 9", "B"), ("job 10", "A"), ("job 11", "B")):
        notes(f"THE BDA IS FCC CLASS {fcc_class}.").document.save(tmp_path / "archive" / f"{name}.pdf")
    run_audit(AuditRequest(tmp_path / "archive", tmp_path / "out", "southern-nevada", workers=1))
    page = browser.new_page()
    page.goto((tmp_path / "out/report.html").as_uri())
    names = page.locator("tbody tr:visible td:first-child")

    page.get_by_role("button", name="Submittal", exact=True).click()
    assert names.all_inner_texts() == ["job 9.pdf", "job 10.pdf", "job 11.pdf"]
    page.locator("select[name=amplifier]").select_option("B")
    assert names.all_inner_texts() == ["job 9.pdf", "job 11.pdf"]
    page.get_by_role("link", name="Letter").first.click()
    assert "CLASS B" in page.inner_text("body")
