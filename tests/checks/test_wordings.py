"""Each rule that reads notes gives the right status however the note is worded."""

from functools import cache
from pathlib import Path

import pytest

from plancheck.checks.engine import apply_rule
from plancheck.checks.loading import load_checklist
from tests.noting import noted


def cases():
    for path in sorted(Path(__file__).with_name("wordings").glob("*.txt")):
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if line.startswith("["):
                checklist, rule = line.strip("[]").split()
            elif line and not line.startswith("#"):
                status, notes = line.split(maxsplit=1)
                yield pytest.param(checklist, rule, status, notes.split(" || "), id=f"{path.stem}-{number}")


@cache
def rules(checklist):
    return {rule.id: rule for rule in load_checklist(checklist).rules}


@pytest.mark.parametrize(("checklist", "rule", "status", "notes"), list(cases()))
def test_wording(checklist, rule, status, notes):
    finding = apply_rule(rules(checklist)[rule], noted(*notes))
    assert finding.status == status, finding.found
    assert "hit a fault" not in finding.found
    assert finding.evidence or status != "pass"
