"""Every shipped rule is shown to work by examples, which live in `tests/examples`."""

import importlib
from collections import defaultdict
from pathlib import Path

import pytest

from plancheck.checks.loading import load_checklist, shipped_names
from tests.drafting import finding

CASES = [
    pytest.param(checklist, example, id=f"{path.stem}-{checklist}-{example.rule}-{example.status}")
    for path in sorted(Path(__file__).with_name("examples").glob("*.py"))
    for example in getattr(importlib.import_module(f"tests.examples.{path.stem}"), "EXAMPLES", [])
    for checklist in example.checklists.split()
]


@pytest.mark.parametrize(("checklist", "example"), CASES)
def test_example(checklist, example):
    result = finding(checklist, example.rule, *example.drafts())
    assert result.status == example.status, result.message
    assert "hit a fault" not in result.message
    assert result.evidence or result.status != "pass"


@pytest.mark.parametrize("name", shipped_names())
def test_every_rule_is_cited_worded_and_shown_by_example(name):
    shown = defaultdict(set)
    for case in CASES:
        checklist, example = case.values
        if checklist == name:
            shown[example.rule].add(example.status)
    lacking = []
    for rule in load_checklist(name).rules:
        assert rule.citation.strip() and rule.comment.strip()
        statuses = shown[rule.id]
        # A rule that fails for silence can fail, so it needs a failing example.
        if not ({"pass", "fail"} <= statuses or (rule.silent != "fail" and "review" in statuses)):
            lacking.append(rule.id)
    assert not lacking
