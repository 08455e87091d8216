"""The findings as JSON. Keys are only ever added."""

from dataclasses import asdict
from typing import Any

from plancheck.checks.engine import Result
from plancheck.model.findings import Evidence, Finding
from plancheck.model.geometry import Box
from plancheck.version import __version__

SCHEMA = 1


def findings_json(result: Result) -> dict[str, Any]:
    return {
        "schema": SCHEMA,
        "plancheck": __version__,
        "jurisdiction": result.checklist.id,
        "project": asdict(result.project),
        "warnings": list(result.warnings),
        "problems": [asdict(problem) for problem in result.submittal.problems],
        "findings": [_finding_json(finding) for finding in result.findings],
    }


def box_json(box: Box) -> list[float]:
    return [round(float(side), 1) for side in box]


def _finding_json(finding: Finding) -> dict[str, Any]:
    return {
        "rule": finding.rule,
        "title": finding.title,
        "status": finding.status,
        "severity": finding.severity,
        "citation": finding.citation,
        "message": finding.message,
        "found": finding.found,
        "evidence": [evidence_json(item) for item in finding.evidence],
    }


def evidence_json(item: Evidence) -> dict[str, Any]:
    box = box_json(item.box) if item.box else None
    return {"file": item.file, "page": item.page, "sheet": item.sheet, "bbox": box, "text": item.text}
