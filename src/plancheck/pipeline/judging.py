"""From a submittal to findings."""

from pydantic import TypeAdapter

from plancheck.checks.checklist import Checklist
from plancheck.checks.engine import Result, apply_rule
from plancheck.checks.jurisdictions import mismatch_warnings
from plancheck.model.findings import Finding, Project
from plancheck.model.submittal import Submittal
from plancheck.pipeline import cache
from plancheck.radio.project import find_project

Judgment = tuple[tuple[Finding, ...], Project, tuple[str, ...]]
_JUDGMENT: TypeAdapter[Judgment] = TypeAdapter(Judgment)


def judge(submittal: Submittal, checklist: Checklist) -> Result:
    if not submittal.cache_key:
        return Result(checklist, submittal, *_judgment(submittal, checklist))
    key = cache.reading_key(f"{submittal.cache_key} {cache.code_version()} {checklist.model_dump_json()}")
    if known := cache.get(key, _JUDGMENT):
        return Result(checklist, submittal, *known[0])
    judgment = _judgment(submittal, checklist)
    cache.put(key, _JUDGMENT, judgment, {})
    return Result(checklist, submittal, *judgment)


def _judgment(submittal: Submittal, checklist: Checklist) -> Judgment:
    findings = tuple(apply_rule(rule, submittal) for rule in checklist.rules)
    return findings, find_project(submittal), mismatch_warnings(submittal, checklist)
