"""Whether a building needs a system, from given facts and from plans."""

import json
import math

import pytest
from pydantic import ValidationError
from typer.testing import CliRunner

from plancheck.checks.applicability import Applicability, decide
from plancheck.checks.loading import load_checklist
from plancheck.cli.commands import app
from plancheck.model.building import Known
from plancheck.radio.building import building_traits
from tests.drafting import notes, read

SMALL = {"stories": 1, "levels_below_grade": 0}
WALK_UP = {"multi_family": True, "walk_up": True, "interior_corridors": False, "stories": 3}


def decision(jurisdiction, facts):
    building = {trait: Known(value, value) for trait, value in ({"existing": False} | facts).items()}
    return decide(load_checklist(jurisdiction).applicability, building)


@pytest.mark.parametrize(
    ("jurisdiction", "facts", "answer", "missing"),
    [
        ("southern-nevada", SMALL | {"area": 12_000}, "not-required", ()),
        ("southern-nevada", SMALL | {"area": 12_001}, "required", ()),
        ("southern-nevada", SMALL | {"floor_area": 9000}, "not-required", ()),
        ("southern-nevada", {"stories": 2}, "required", ()),
        ("southern-nevada", {"stories": 1, "area": 9000}, "open", ("levels_below_grade",)),
        ("southern-nevada", {"existing": True, "multi_family": True}, "ask", ()),
        ("beverly-hills", {"levels_below_grade": 1}, "required", ()),
        ("beverly-hills", SMALL | {"area": 9999}, "not-required", ()),
        ("beverly-hills", SMALL | {"area": 10_000, "photovoltaics": True}, "required", ()),
        (
            "beverly-hills",
            SMALL | {"area": 15_000, "basement_or_parking_area": 0},
            "open",
            ("photovoltaics", "low_e_percent"),
        ),
        ("beverly-hills", {"existing": True, "stories": 3}, "open", ("alarm_replaced",)),
        ("corona", {"wood": True, "stories": 1, "area": 10_000}, "not-required", ()),
        ("corona", WALK_UP | {"levels_below_grade": 0}, "not-required", ()),
        ("corona", WALK_UP | {"levels_below_grade": 1}, "required", ()),
        ("boston", {}, "ask", ()),
        ("ocean-city", {}, "required", ()),
        ("ocean-city", {"existing": True}, "open", ("renovation",)),
    ],
)
def test_the_answer_and_what_would_settle_it(jurisdiction, facts, answer, missing):
    decided = decision(jurisdiction, facts)
    assert (decided.answer, decided.missing) == (answer, missing)


def test_the_clause_that_fits_is_cited():
    assert [case.citation for case in decision("beverly-hills", {"area": 20_000}).cases] == [
        "Applicability, second condition"
    ]
    assert [remark.citation for remark in decision("ocean-city", {"stories": 5}).remarks] == [
        "Opening paragraphs, criterion 1"
    ]


@pytest.mark.parametrize("when", [{"stories": True}, {"wood": {"at_least": 1}}, {"storeys": {"at_least": 1}}])
def test_a_condition_must_fit_its_fact(when):
    case = {"citation": "1", "text": "Text.", "answer": "required"}
    with pytest.raises(ValidationError):
        Applicability.model_validate({"cases": [case | {"when": when}, case]})


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (["Stories: 3 above grade, no basement"], {"stories": 3, "levels_below_grade": 0}),
        (["Stories: 2 above grade, 1 below"], {"stories": 2, "levels_below_grade": 1}),
        (["Mount the steel box 2 below the ceiling."], {}),
        (["Number of floors: 6", "Levels below grade: 2"], {"stories": 6, "levels_below_grade": 2}),
        (["5 levels above grade and 1 level below grade."], {"stories": 5, "levels_below_grade": 1}),
        (["A new four-story hotel of 52,000 sq ft total."], {"stories": 4, "area": 52_000}),
        (["Area: 9,200 SF / floor; 27,600 SF total"], {"floor_area": 9200, "area": 27_600}),
        (["Gross building area: 8,400 SF", "Site area: 44,000 SF"], {"area": 8400}),
        (["Basement area: 11,000 sq ft"], {"basement_or_parking_area": 11_000}),
        (["Allowable stories: 5", "Allowable building area: 60,000 SF"], {}),
        (["The adjacent 9-story building blocks the path."], {}),
        (["A 2-story building with a basement."], {"stories": 2, "levels_below_grade": (1, math.inf)}),
        (["Stories: 1", "The work is a 2-story office building."], {"stories": (1, 2)}),
        (["Occupancy: R-2 / S-2", "High-rise: No"], {"multi_family": 1, "single_family": 0, "high_rise": 0}),
        (["Construction type: V-B"], {"wood": 1}),
        (["The amplifier shall not be below grade."], {}),
    ],
)
def test_facts_are_read_from_the_plans(written, expected):
    traits = building_traits(read(notes(*written)))
    found = {
        trait: known.least if known.exact else (known.least, known.most) for trait, known in traits.items()
    }
    assert found == expected
    assert all(known.evidence[0].sheet == "R-001" for known in traits.values())


def test_the_command_lets_options_overrule_the_plans(tmp_path):
    notes("Stories: 1, no basement", "Total area: 9,000 SF").document.save(tmp_path / "plans.pdf")
    arguments = ["applies", str(tmp_path / "plans.pdf"), "-j", "southern-nevada"]
    assert json.loads(CliRunner().invoke(app, [*arguments, "--json"]).stdout)["answer"] == "not-required"
    printed = CliRunner().invoke(app, [*arguments, "--area", "13000"]).stdout
    assert "Radio coverage is required" in printed and "13,000 (given)" in printed
