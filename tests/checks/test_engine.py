import pytest

from plancheck.checks import engine
from plancheck.checks.checklist import Rule
from plancheck.checks.jurisdictions import mismatch_warnings, named_jurisdiction
from plancheck.checks.loading import load_checklist
from plancheck.checks.registry import Check, Options
from plancheck.checks.verdict import broken, met, missing, silent
from plancheck.model.findings import Evidence
from plancheck.model.problems import Problem
from plancheck.model.submittal import Submittal
from tests.drafting import notes, read

CLEAR = Evidence("a.pdf", 1, text="CLASS B")
DOUBTFUL = Evidence("a.pdf", 1, text="CLASS B", confidence=0.3)
LOST = (Problem("b.pdf", "is empty"),)
REPAIRED = (Problem("b.pdf", "was repaired", lost=False),)


def status(monkeypatch, run, problems=(), when_silent="fail"):
    monkeypatch.setattr(engine, "all_checks", lambda: {"it": Check("it", run, Options, "")})
    rule = Rule(
        id="r", title="T", citation="1", requirement="R.", check="it", comment="Do.", silent=when_silent
    )
    return engine.apply_rule(rule, Submittal((), problems)).status


@pytest.mark.parametrize(
    ("verdict", "problems", "when_silent", "wanted"),
    [
        (silent("None."), (), "fail", "fail"),
        (silent("None."), (), "na", "na"),
        (silent("None."), LOST, "fail", "review"),
        (silent("None."), LOST, "na", "review"),
        (missing("No part."), (), "review", "fail"),
        (missing("No part."), LOST, "fail", "review"),
        (missing("No part."), REPAIRED, "fail", "fail"),
        (broken("Wrong.", [CLEAR]), LOST, "fail", "fail"),
        (broken("Wrong.", [DOUBTFUL]), (), "fail", "review"),
        (met("Right.", [DOUBTFUL]), (), "fail", "review"),
        (met("Right.", [DOUBTFUL, CLEAR]), (), "fail", "pass"),
    ],
)
def test_absence_and_doubt_are_earned(monkeypatch, verdict, problems, when_silent, wanted):
    assert status(monkeypatch, lambda *_: verdict, problems, when_silent) == wanted


def test_a_fault_in_a_check_goes_to_a_person(monkeypatch):
    assert status(monkeypatch, lambda *_: 1 / 0) == "review"


def test_plans_for_another_place_get_a_warning():
    submittal = read(notes("SITE: 12 BOSTON ROAD, BEVERLY HILLS, CA."))
    assert named_jurisdiction(submittal)[0].id == "beverly-hills"
    assert "The plans name Beverly Hills" in mismatch_warnings(submittal, load_checklist("boston"))[0]
    assert mismatch_warnings(submittal, load_checklist("beverly-hills")) == ()
    assert mismatch_warnings(submittal, load_checklist("drawing-basics")) == ()
