"""Finds and loads checklists."""

from pathlib import Path

import yaml

from plancheck.checks.checklist import Checklist
from plancheck.model.shipped import shipped


def shipped_names() -> list[str]:
    return sorted(path.stem for path in shipped("checklists").glob("*.yaml"))


def load_checklist(name: str | Path) -> Checklist:
    path = shipped("checklists") / f"{name}.yaml"
    return Checklist.model_validate(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader))
