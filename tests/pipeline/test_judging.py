from plancheck.checks.loading import load_checklist
from plancheck.pipeline import Settings, judge, judging, open_submittal
from tests.drafting import notes


def test_findings_are_reused_only_while_files_and_checklist_are_the_same(tmp_path, monkeypatch):
    applied, apply_rule = [], judging.apply_rule
    monkeypatch.setattr(
        judging, "apply_rule", lambda rule, read: applied.append(rule) or apply_rule(rule, read)
    )

    def judged(name):
        applied.clear()
        with open_submittal([tmp_path], Settings(workers=1)) as submittal:
            return judge(submittal, load_checklist(name)).findings, bool(applied)

    notes("THE BDA IS CLASS B.").document.save(tmp_path / "a.pdf")
    first, _ = judged("southern-nevada")
    assert judged("southern-nevada") == (first, False)
    assert judged("boston")[1]
    (tmp_path / "a.pdf").rename(tmp_path / "b.pdf")
    assert judged("southern-nevada")[1]
    (tmp_path / "empty.pdf").touch()
    assert judged("southern-nevada")[1]
    notes("THE BDA IS CLASS A.").document.save(tmp_path / "b.pdf")
    assert judged("southern-nevada")[1]
