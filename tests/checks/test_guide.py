"""The guide's examples work as it says."""

import re
from pathlib import Path

import pytest

from plancheck.checks.loading import load_checklist
from tests.drafting import finding, notes

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize(
    ("rule", "note", "status"),
    [
        ("standby-hours", "BATTERIES SHALL PROVIDE TWENTY-FOUR HOURS OF STANDBY.", "pass"),
        ("standby-hours", "BATTERY STANDBY: 4 HRS.", "fail"),
        ("key-box", "PROVIDE LOCK BOXES AT BOTH ENTRANCES.", "pass"),
        ("key-box", "NO KEY BOX IS PROVIDED.", "fail"),
        ("ionization-detectors", "SMOKE DETECTORS SHALL BE IONIZATION TYPE.", "fail"),
        ("ionization-detectors", "DO NOT USE IONIZATION DETECTORS.", "pass"),
        ("ionization-detectors", "SMOKE DETECTORS ARE PHOTOELECTRIC.", "na"),
        ("riser", "SEE THE RISER DIAGRAM.", "fail"),
    ],
)
def test_the_fire_alarm_checklist(rule, note, status):
    assert finding(DOCS / "fire-alarm.yaml", rule, notes(note)).status == status


def test_the_checklist_that_extends_another(tmp_path):
    example = re.search(r"```yaml\n(.*?)```", (DOCS / "checklists.md").read_text("utf-8"), re.DOTALL)[1]
    (tmp_path / "my-city.yaml").write_text(example, "utf-8")
    assert len(load_checklist(tmp_path / "my-city.yaml").rules) == 52
    assert (
        finding(tmp_path / "my-city.yaml", "font-size", notes("NINE POINT TITLE BLOCK LABELS.")).status
        == "fail"
    )
