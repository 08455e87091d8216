import pytest

from plancheck.layout.text.runs import joined
from tests.drafting import Draft
from tests.layout.text_sheets import body, column

LONG = "Run all coaxial cable in metal conduit from the amplifier to each of the antennas on every level."


def test_notes_are_joined_numbered_and_headed():
    heading, first, second = body(Draft().notes(LONG, "Label each box."))
    assert heading.is_heading
    assert (first.marker, first.text, first.heading) == ("1.", LONG, "GENERAL NOTES")
    assert (second.marker, second.text) == ("2.", "Label each box.")


def test_a_second_column_keeps_the_heading_and_comes_after_the_first():
    draft = Draft().notes(LONG, LONG)
    column(
        draft, 480, 146, "3. Sweep test each run of cable and tag both ends.", "4. Label each box.", pitch=22
    )
    assert [(each.marker, each.heading) for each in body(draft)[1:]] == [
        (f"{n}.", "GENERAL NOTES") for n in range(1, 5)
    ]


def test_a_wrapped_figure_is_no_marker():
    draft = column(
        Draft(), 100, 200, "House the amplifier in a red cabinet rated NEMA", "4. Lock the cabinet."
    )
    assert [each.text for each in body(draft)] == [
        "House the amplifier in a red cabinet rated NEMA 4. Lock the cabinet."
    ]


@pytest.mark.parametrize("starts", [("a. ", "b. ", "c. "), ("- ", "- ", "- "), ("", "", "")])
def test_items_know_their_lead_in(starts):
    lead_in = "The fire alarm system shall monitor the following signals:"
    signals = ("AC loss", "Low battery", "Charger failure")
    items = "\n".join(start + signal for start, signal in zip(starts, signals, strict=True))
    found = body(Draft().notes(f"{lead_in}\n{items}", "Label each box."))[2:]
    assert [(each.text, each.lead_in) for each in found] == [
        *((s, lead_in) for s in signals),
        ("Label each box.", ""),
    ]


def test_widely_spaced_lines_of_one_item_stay_together():
    draft = Draft().text(100, 200, "1.").text(100, 257, "2.").text(122, 257, "Label each box.")
    column(
        draft,
        122,
        200,
        "Bond the mast to the ground bus.",
        "Use stranded copper of the size",
        "SHOWN.",
        pitch=19,
    )
    assert body(draft)[0].text == "Bond the mast to the ground bus. Use stranded copper of the size SHOWN."


def test_a_label_takes_its_value_but_not_the_next_label():
    draft = (
        Draft().text(100, 200, "PANEL:").text(180, 200, "LP-1").text(260, 200, "CKT:").text(320, 200, "14")
    )
    assert [each.text for each in body(draft)] == ["PANEL: LP-1", "CKT: 14"]


def test_rotated_lines_are_joined():
    draft = Draft().notes(LONG).text(900, 600, "TWO-HOUR RATED", rotate=90).text(912, 600, "SHAFT", rotate=90)
    assert "TWO-HOUR RATED SHAFT" in [each.text for each in body(draft)]


@pytest.mark.parametrize(
    ("lines", "whole"),
    [
        (["pathway surviv-", "ability"], "pathway survivability"),
        (["a 2-", "hour shaft"], "a 2-hour shaft"),
        (["LIQUID-", "TIGHT"], "LIQUID-TIGHT"),
        (["LEVEL 1 -", "EAST"], "LEVEL 1 - EAST"),
    ],
)
def test_broken_words(lines, whole):
    assert joined(lines) == whole


@pytest.mark.parametrize(
    ("lines", "whole"),
    [
        (("RF-", "emitting"), "RF-emitting"),
        (("RF-", "EMITTING"), "RF-EMITTING"),
        (("NEMA-", "type"), "NEMA-type"),
        (("24-", "hour"), "24-hour"),
        (("Ampli-", "fier"), "Amplifier"),
        (("AMPLI-", "FIER"), "AMPLIFIER"),
    ],
)
def test_a_hyphen_stays_after_an_abbreviation_or_figure(lines, whole):
    assert joined(lines) == whole
