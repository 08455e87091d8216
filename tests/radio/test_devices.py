from collections import Counter
from functools import cache

import pytest

from plancheck.checks.engine import apply_rule
from plancheck.checks.loading import load_checklist
from plancheck.radio.devices import devices
from plancheck.radio.riser import riser_json, risers
from tests.drafting import Draft, finding, read
from tests.systems import OFFICES, Office, floor_plan, legend_sheet, riser, system

DRAWN = {
    "antenna": 6,
    "splitter": 2,
    "coupler": 2,
    "amplifier": 1,
    "donor-antenna": 1,
    "battery": 1,
    "annunciator": 1,
}
each_office = pytest.mark.parametrize("name", OFFICES)


@cache
def complete(name):
    return read(*system(OFFICES[name]))


def judged(submittal, checklist, rule):
    return apply_rule(next(each for each in load_checklist(checklist).rules if each.id == rule), submittal)


@each_office
def test_plans_are_counted(name):
    found = devices(complete(name))
    assert Counter(device.kind for device in found) == DRAWN
    assert {device.level for device in found if device.kind == "antenna"} == {"1", "2"}


@each_office
def test_riser_is_traced(name):
    (diagram,) = risers(complete(name))
    assert Counter(device.kind for device in diagram.devices) == DRAWN
    assert sorted(each.level for each in diagram.devices if each.kind == "antenna") == list("111222")
    assert diagram.unfed == []
    assert diagram.graph.number_of_edges() == 11


@each_office
def test_a_sound_set_passes(name):
    rules = {
        "southern-nevada": "device-counts device-locations cable-routing riser-diagram riser-cables",
        "beverly-hills": "roof-plan riser-diagram",
    }
    if OFFICES[name].legend != "none":
        rules["southern-nevada"] += " symbol-legend"
    results = [
        judged(complete(name), checklist, rule) for checklist in rules for rule in rules[checklist].split()
    ]
    assert [result.found for result in results if result.status != "pass"] == []


@each_office
def test_an_antenna_left_off_a_plan_is_caught(name):
    office = OFFICES[name]
    result = finding(
        "southern-nevada", "device-counts", *system(office, second=floor_plan(office, 2, antennas=2))
    )
    assert result.status == "fail", result.found
    assert office.tag_of("antenna", 2, 3) in result.found
    assert "Level 2" in result.found
    assert {"R-102", "R-201"} <= {place.sheet for place in result.evidence}


@each_office
def test_a_plan_without_cables_is_caught(name):
    office = OFFICES[name]
    drafts = legend_sheet(office), floor_plan(office, 1), floor_plan(office, 2, cables=False)
    result = finding("beverly-hills", "cable-routing", *drafts)
    assert (result.status, [place.sheet for place in result.evidence]) == ("fail", ["R-102"])


@pytest.mark.parametrize("name", ["pictorial", "no legend, boxes"])
def test_a_device_that_nothing_feeds_is_named(name):
    office = OFFICES[name]
    result = finding("southern-nevada", "riser-diagram", legend_sheet(office), riser(office, cut=True))
    assert result.status == "fail"
    assert f"No cable feeds {office.tag_of('antenna', 2, 3)}" in result.found


def test_a_riser_that_is_not_understood_goes_to_a_person():
    draft = Draft("R-201", "RISER DIAGRAM").caption(300, 900, "RISER DIAGRAM", "NOT TO SCALE")
    for x in range(300, 900, 150):
        draft.rect(x, 500, x + 60, 800).line((x + 60, 600), (x + 150, 600))
    result = finding("southern-nevada", "riser-diagram", draft)
    assert (result.status, result.evidence[0].sheet) == ("review", "R-201")


@pytest.mark.parametrize("office", [Office(), Office(tag="")])
def test_an_enlarged_plan_adds_nothing(office):
    enlarged = floor_plan(office.but(scale=2), 1, title="ENLARGED PLAN - LEVEL 1")
    assert len(devices(read(legend_sheet(office), floor_plan(office, 1), enlarged))) == 8


def test_a_typical_floor_counts_for_each_level():
    office = Office()
    typical = floor_plan(office, 2, title="TYPICAL FLOOR PLAN - LEVELS 2-4")
    found = devices(read(legend_sheet(office), typical))
    assert [device.count for device in found if device.kind == "antenna"] == [3, 3, 3]


def test_a_tag_without_its_symbol_makes_a_difference_doubtful():
    office = Office()
    plan = floor_plan(office, 2).text(1300, 780, "ANT-2.04", 8)
    assert finding("southern-nevada", "device-counts", *system(office, second=plan)).status == "review"


def test_the_riser_is_exported_with_gains_and_cables():
    (diagram,) = riser_json(complete("pictorial"))
    antenna = next(device for device in diagram["devices"] if device["tag"] == "ANT-2.01")
    assert (antenna["levels"], antenna["gains_db"], antenna["powers_dbm"]) == (["2"], [2], [4])
    assert {cable["conduit"] for cable in diagram["cables"]} == {None, '1" EMT'}
