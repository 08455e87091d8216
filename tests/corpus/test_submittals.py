"""Whole submittals get their expected findings, however they are disguised or damaged."""

import json
import random
import shutil
from collections import Counter
from pathlib import Path

import pytest

from plancheck.checks.loading import load_checklist
from plancheck.model.problems import PlancheckError
from plancheck.pipeline import Settings, judge, open_submittal
from plancheck.reports.extract_json import extract_json
from tools.disguises import disguise

CORPUS = Path(__file__).parents[2] / "corpus"
CASES = {Path(case["case"]).name: case for case in json.loads((CORPUS / "cases.json").read_text("utf-8"))}


def judged(path, case):
    with open_submittal([path], Settings(cache=False, workers=1)) as submittal:
        return judge(submittal, load_checklist(case["jurisdiction"]))


def statuses(result, case):
    return {finding.rule: finding.status for finding in result.findings if finding.rule in case["expect"]}


@pytest.mark.parametrize("name", CASES)
def test_findings_sheets_and_devices_are_as_expected(name):
    case = CASES[name]
    result = judged(CORPUS / case["case"], case)
    assert statuses(result, case) == case["expect"]
    for finding in result.findings:
        if wanted := case["sheets"].get(finding.rule):
            assert {item.sheet for item in finding.evidence} & set(wanted), finding.rule
    sheets = {sheet["sheet_number"]: sheet for sheet in extract_json(result.submittal)["sheets"]}
    for number, wanted in case["devices"].items():
        kinds = Counter(device["kind"] for device in sheets[number]["devices"] if device["kind"] != "other")
        assert kinds == +Counter(wanted), number


@pytest.mark.parametrize(
    ("name", "disguises", "program"),
    [
        ("sample", "sideways shuffled bound renamed", None),
        ("sample", "ghostscript split", "gs"),
        ("camellia-house-hotel", "cairo rotated", "pdftocairo"),
        ("baywick-center", "outlines", "gs"),
        ("orchard-gate-school", "relabelled exploded", None),
    ],
)
def test_a_disguise_changes_no_verdict(tmp_path, name, disguises, program):
    if program and not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    case = CASES[name]
    disguise(CORPUS / case["case"], disguises.split(), 1, tmp_path)
    assert statuses(judged(tmp_path, case), case) == case["expect"]


@pytest.mark.parametrize("name", ["sample", "orchard-gate-school"])
@pytest.mark.parametrize("seed", range(4))
def test_damaged_plans_give_findings_or_a_message(tmp_path, name, seed):
    case, chance = CASES[name], random.Random(seed)
    plans = max((CORPUS / case["case"]).iterdir(), key=lambda path: path.stat().st_size)
    content = bytearray(plans.read_bytes())
    truncated = seed % 2
    if truncated:
        del content[chance.randrange(len(content) * 9 // 10) :]
    else:
        for _ in range(20):
            content[chance.randrange(len(content))] ^= 1 << chance.randrange(8)
    (tmp_path / plans.name).write_bytes(content)
    try:
        result = judged(tmp_path, case)
    except PlancheckError as error:
        assert str(error).startswith(plans.name)
        return
    assert not any("fault" in str(problem) for problem in result.submittal.problems)
    assert not any("hit a fault" in finding.found for finding in result.findings)
    assert not truncated or any(problem.lost for problem in result.submittal.problems)
