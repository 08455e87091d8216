"""Schedules in their several forms, and the tie from a model to its data sheet. All data is invented."""

import pytest

from plancheck.radio.equipment import equipment
from plancheck.radio.equipment.naming import kind_named, split_model_cell
from plancheck.radio.takeoff import equipment_json
from tests.drafting import Draft, finding
from tests.typeset import data_sheet, judged, page, submittal

BOOSTER = "EQUIPMENT\n#Item|Model\nSignal booster|ZB-7800A"


def listing(*parts):
    return [(item.kind, item.model, item.quantity) for item in equipment(submittal(*parts))]


def booster(*sheets):
    return equipment(submittal(BOOSTER, *sheets))[0]


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        (
            (
                "BILL OF MATERIALS\n#Item|Qty.|Mfr. / Part No.|Description\n"
                "1|2|Zedco ZB-7800A|BDA with battery alarm"
            ),
            [("amplifier", "ZB-7800A", 2)],
        ),
        (
            "SCHEDULE\n#Parameter|BDA-1|BBU-1\nMake|Zedco|Zedco\nModel|ZB-7800A|ZP-2455\nQuantity|1|2",
            [("amplifier", "ZB-7800A", 1), ("battery", "ZP-2455", 2)],
        ),
        (
            "HEAD END\nAmplifier model|ZB-7800A\nBattery model|ZP-2455",
            [("amplifier", "ZB-7800A", None), ("battery", "ZP-2455", None)],
        ),
        (
            "PARTS\n#Device|Cat. #|Count\nTappers|ZT-06, ZT-10|9",
            [("coupler", "ZT-06", 9), ("coupler", "ZT-10", None)],
        ),
        ("The amplifier is a Zedco model ZB-7800A, or equal.", [("amplifier", "ZB-7800A", None)]),
        ("PARTS\n#Device|Model\nAnnunciator|TBD", [("annunciator", "", None)]),
        ("The BDA has FCC ID 2ZQAB-78A. See sheet FA-501 and UL2524.", []),
        ("SHEET INDEX\n#Sheet|Name|Type\nFA-101|Antenna plan|Plan", []),
    ],
)
def test_schedule_forms(shown, expected):
    assert listing(shown) == expected


def test_legend_and_schedule_make_one_item():
    legend = "LEGEND\n#Symbol|Description|Qty\n|Signal booster|1"
    (item,) = equipment(submittal(legend, "SCHEDULE\n#Tag|Model|FCC class\nBDA-1|ZB-7800A|A"))
    assert (item.tags, item.quantity, [spec.text for spec in item.stated("class")]) == (("BDA-1",), 1, ["A"])


@pytest.mark.parametrize(
    "family",
    [
        "Models\n#Parameter|ZB-7800B|ZB-7800A\nClass|Class B|Class A",
        "Models\n#Model|Class|Gain\nZB-7800B|Class B|85 dB\nZB-7800A|Class A|90 dB",
        "Data\nClass|ZB-7800B: Class B; ZB-7800A: Class A",
        "Ordering options\n|Class B\nX|Class A",
    ],
)
def test_family_sheet_gives_this_models_value(family):
    values = " ".join(
        spec.text for spec in booster(data_sheet("ZB-7800 series boosters", family)).rated("class")
    )
    assert "Class A" in values and "Class B" not in values


@pytest.mark.parametrize(
    "options", ["Ordering options\n1|Class A\n2|Class B", "Available as Class A or Class B."]
)
def test_unmarked_options_state_nothing(options):
    assert booster(data_sheet("ZB-7800A booster", options)).rated("class") == []


def test_data_sheet_goes_on_to_its_next_page():
    sheets = (
        data_sheet("ZB-7800A booster", "A digital unit."),
        data_sheet("Mechanical", "Housing: NEMA 4", at=2),
    )
    assert [spec.text for spec in booster(*sheets).rated("nema")] == ["NEMA 4"]


@pytest.mark.parametrize(
    ("status", "pages"),
    [
        ("pass", [data_sheet("ZB 7800A signal booster", "Gain: 90 dB")]),
        ("pass", [data_sheet("ZB-78OOA signal booster", "Gain: 90 dB")]),
        ("pass", [data_sheet("ZB-7800x signal boosters", "Gain: 90 dB")]),
        (
            "pass",
            [page("== ZB-7800A booster", "Data\nGain|90 dB\nVSWR|1.5", number="R-9", title="CUT SHEETS")],
        ),
        ("fail", []),
        ("fail", [data_sheet("ZB-7800B signal booster", "Gain: 90 dB")]),
        ("fail", [data_sheet("ZP-2455 battery cabinet", "Compatible with the ZB-7800A booster.")]),
        (
            "fail",
            [
                data_sheet("Product data", "Index\n#Model|Page\nZB-7800A|2"),
                data_sheet("ZP-2455 battery", at=2),
            ],
        ),
        ("review", [data_sheet("Public safety signal booster", "Gain: 90 dB")]),
    ],
)
def test_what_counts_as_the_data_sheet(status, pages):
    result = judged("boston", "product-data", [BOOSTER, *pages])
    assert result.status == status, result.found


def test_index_is_required_where_the_checklist_asks():
    result = judged(
        "southern-nevada", "product-data", [BOOSTER, data_sheet("ZB-7800A booster", "Gain: 90 dB")]
    )
    assert (result.status, "no index" in result.found) == ("fail", True)


def test_takeoff_takes_from_the_data_sheet_what_the_plans_leave_out():
    (row,) = equipment_json(submittal(BOOSTER, data_sheet("ZB-7800A booster", "Data\nEnclosure|NEMA 4X")))
    assert (row["model"], row["enclosure"], row["data_sheet"]["file"]) == (
        "ZB-7800A",
        "NEMA 4X",
        "products.pdf",
    )


def test_page_that_does_not_call_itself_a_data_sheet():
    plans = Draft().table("EQUIPMENT LIST", ("QTY", "DESCRIPTION", "P/N"), ("1", "Donor yagi", "ZY-4513"))
    rows = [("Model", "ZY-4507", "ZY-4513"), ("Gain", "7 dBd", "11 dBd"), ("Elements", "3", "9")]
    sheet = (
        Draft.attachment().text(50, 80, "Heavy Duty UHF Yagis", 18).table("Electrical", *rows, x=50, y=300)
    )
    assert "11 dBd" in finding("beverly-hills", "donor-gain", plans, sheet).found


def test_names():
    assert kind_named("Coax surge arrestor") == "surge-protector"
    assert kind_named("Antenna, yagi") == "donor-antenna"
    assert split_model_cell("Zedco ZB-7800A or approved equal") == ("Zedco", ["ZB-7800A"])
    assert split_model_cell("By others") == ("", [])
