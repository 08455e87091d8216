"""From a submittal to findings."""

from plancheck.checks.checklist import Checklist
from plancheck.checks.engine import Result, apply_rule
from plancheck.checks.jurisdictions import mismatch_warnings
from plancheck.model.submittal import Submittal
from plancheck.radio.project import find_project


def judge(submittal: Submittal, checklist: Checklist) -> Result:
    findings = tuple(apply_rule(rule, submittal) for rule in checklist.rules)
    return Result(
        checklist, submittal, findings, find_project(submittal), mismatch_warnings(submittal, checklist)
    )
