"""Runs a checklist's rules, and holds every check to the same standard of proof."""

import logging
from dataclasses import dataclass

from plancheck.checks.checklist import Checklist, Rule
from plancheck.checks.registry import all_checks
from plancheck.checks.verdict import Verdict, undecided
from plancheck.model.findings import Finding, Project, Status
from plancheck.model.phrasing import listed
from plancheck.model.sheet import DOUBTFUL_BELOW
from plancheck.model.submittal import Submittal

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Result:
    """All that the reports are written from."""

    checklist: Checklist
    submittal: Submittal
    findings: tuple[Finding, ...]
    project: Project
    warnings: tuple[str, ...] = ()


def apply_rule(rule: Rule, submittal: Submittal) -> Finding:
    verdict = _run_check(rule, submittal)
    status, caveat = _status(verdict, rule, submittal)
    return Finding(
        rule=rule.id,
        title=rule.title,
        status=status,
        citation=rule.citation,
        requirement=rule.requirement,
        found=f"{verdict.found} {caveat}".strip(),
        action=rule.comment,
        evidence=tuple(dict.fromkeys(verdict.evidence)),
        severity=rule.severity,
        cause=verdict.cause,
        also=rule.also,
    )


def _run_check(rule: Rule, submittal: Submittal) -> Verdict:
    check = all_checks()[rule.check]
    try:
        return check.run(submittal, check.options.model_validate(rule.options))
    except MemoryError:
        raise
    except Exception as error:
        # One fault costs one rule, and that rule goes to a person.
        log.debug("check %s failed", rule.check, exc_info=True)
        return undecided(
            f"plancheck hit a fault on this rule ({type(error).__name__}). A person must check it."
        )


def _status(verdict: Verdict, rule: Rule, submittal: Submittal) -> tuple[Status, str]:
    """The status, and a sentence to add when it is weaker than the check's own answer."""
    if verdict.outcome in ("missing", "silent"):
        status: Status = rule.silent if verdict.outcome == "silent" else "fail"
        unread = [problem.file for problem in submittal.problems if problem.lost]
        if unread:
            return "review", f"It may be in what could not be read of {listed(unread, most=4)}."
        return status, "A person must confirm that the requirement is met." if status == "review" else ""
    if verdict.outcome in ("met", "broken"):
        quotes = [item for item in verdict.evidence if item.text]
        if quotes and all(item.confidence < DOUBTFUL_BELOW for item in quotes):
            return "review", "This rests on lettering that was hard to read. Confirm it on the sheet."
        return "pass" if verdict.outcome == "met" else "fail", ""
    return "na" if verdict.outcome == "inapplicable" else "review", ""
