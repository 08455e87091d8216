from collections import Counter
from dataclasses import replace

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from plancheck.model.geometry import Box
from plancheck.model.submittal import Submittal
from plancheck.model.text_layout import Paragraph, TextLayout, TitleBlock
from plancheck.radio.language import Wording, about, clauses, sentences
from plancheck.radio.language.lexicon import FOLDER, MOST_READINGS, spelled_out
from tests.noting import noted, table


@pytest.mark.parametrize("text", ["BATT.", "batteries", "BATERY", "BATTERY'S", "8ATTERY", "Battrey"])
def test_a_word_is_found_however_it_is_spelt(text):
    assert Wording(text).has("battery")


@pytest.mark.parametrize(
    ("text", "term"), [("conduct", "conduit"), ("repeater site", "amplifier"), ("uncovered", "covered")]
)
def test_other_words_are_left_alone(text, term):
    assert not Wording(text).has(term)


@pytest.mark.parametrize(
    ("text", "stance"),
    [
        ("The generator feeds the BDA.", "affirmed"),
        ("There is no generator.", "negated"),
        ("A generator is not provided.", "negated"),
        ("Generator: none", "negated"),
        ("Use batteries in lieu of a generator.", "negated"),
        ("No UPS, fuel cell or generator.", "negated"),
        ("The BDA shall not be run without the generator.", "affirmed"),
        ("No UPS is fitted, but the generator is.", "affirmed"),
        ("No UPS is fitted and the generator is on the roof.", "affirmed"),
        ("The load shall not exceed the generator rating.", "affirmed"),
        ("If a generator is fitted, tell the engineer.", "conditional"),
        ("Optional generator kit", "conditional"),
        ("Generator by others.", "placeholder"),
        ("Generator size: ______", "placeholder"),
    ],
)
def test_stance(text, stance):
    wording = Wording(text)
    assert wording.stance(wording.find("generator")[0]) == stance


def test_forbidding_an_act_does_not_deny_the_thing():
    assert not Wording("Do not paint the annunciator.").denied("annunciator")
    assert Wording("Do not provide an annunciator.").denied("annunciator")


def test_nor_repeats_a_limit():
    wording = Wording("Noise shall not exceed -43 dBm in band, nor -70 dBm outside.")
    assert [wording.stance(each) for each in wording.quantities("dBm")] == ["affirmed", "affirmed"]


@pytest.mark.parametrize(
    "text",
    [
        "Downlink gain is 80 dB and uplink gain is 60 dB.",
        "80 dB DL / 60 dB UL",
        "Downlink and uplink are set to 80 dB and 60 dB respectively.",
        "Set 60 dB for the uplink and 80 dB for the downlink.",
    ],
)
def test_a_value_goes_to_its_own_subject(text):
    assert [each.value for each in Wording(text).values("dB", "uplink", ["downlink"])] == [60]


def test_a_sentence_goes_on_about_the_one_before():
    second = clauses(noted("The battery is in the closet. It lasts 12 hours."))[1]
    assert [each.value for each in second.values("h", "battery", ["generator"])] == [12]


def test_a_thousands_comma_does_not_end_a_piece():
    wording = Wording("AREA: 13,200 SF / FLOOR")
    assert wording.piece(wording.quantities("sqft")[0]).text == wording.text


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("BDA ENCL. IS RED. LOCK IT.", 2),
        ("12 IN ABOVE FIN. FLOOR.", 1),
        ("STANDBY IS 12-HR. TEST IT.", 2),
        ("2-HR. RATED", 1),
    ],
)
def test_sentences_end_at_stops_and_not_at_abbreviations(text, count):
    assert len(sentences(text)) == count


def test_an_item_is_read_with_its_lead_in():
    item = Paragraph("J-hooks", Box(0, 0, 9, 9), lead_in="The following are not permitted:")
    assert about(noted(item), "j hook")[0].negated("j hook")


def test_rows_read_as_labels_and_values():
    schedule = table("SCHEDULE", ["TAG", "CLASS", "NOTE"], ["BDA-1", "A", "-"])
    data = table("DATA", [], ["Generator", "None"])
    assert [each.text for each in clauses(noted(schedule, data))] == [
        "TAG: BDA-1; CLASS: A",
        "Generator: None",
    ]


def test_an_index_or_abbreviation_is_no_statement():
    index = table("SHEET INDEX", ["SHEET", "TITLE"], ["R-301", "GENERATOR DETAILS"])
    submittal = noted(index, table("ABBREVIATIONS", [], ["GEN", "Generator"]))
    assert (len(about(submittal, "generator")), len(about(submittal, "generator", everywhere=True))) == (0, 2)


def test_a_numbered_note_in_the_title_strip_is_a_statement():
    box = Box(10, 10, 20, 20)
    paragraphs = (
        Paragraph("No generator.", box, marker="1.", heading="NOTES"),
        Paragraph("Generator Co.", box),
    )
    text = TextLayout(paragraphs, title_block=TitleBlock(box=Box(0, 0, 99, 99)))
    submittal = Submittal((replace(noted().sheets[0], text=text),))
    assert [each.text for each in about(submittal, "generator")] == ["No generator."]


def test_a_data_sheet_pasted_on_a_plan_sheet_counts_as_an_attachment():
    submittal = Submittal(
        (replace(noted(table("", [], ["Input", "Generator"])).sheets[0], kind="datasheet"),)
    )
    assert (len(about(submittal, "generator")), len(about(submittal, "generator", attachments=True))) == (
        0,
        1,
    )


def test_choices_nest_and_are_bounded():
    assert set(spelled_out("(a|b (c|d))")) == {"a", "b c", "b d"}
    assert len(spelled_out("(a|b) " * 40)) == MOST_READINGS


def test_vocabulary_files_hold_only_phrases():
    for path in FOLDER.glob("*.yaml"):
        file = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
        assert set(file) <= {"abbreviations", "terms", "words"}, path.name
        for name, entry in file.get("terms", {}).items():
            lists = entry if isinstance(entry, dict) else {"phrases": entry}
            assert set(lists) <= {"phrases", "unless"}, name
            for phrase in (phrase for listed in lists.values() for phrase in listed):
                brackets = Counter(phrase)
                assert isinstance(phrase, str) and brackets["("] == brackets[")"], (name, phrase)


WORDS = "no not without and or , ; : ( ) - / if is shall BDA battery generator 12 hours TBD respectively"


@given(st.text(max_size=80) | st.lists(st.sampled_from(WORDS.split()), max_size=25).map(" ".join))
def test_any_text_can_be_analysed(text):
    for clause in clauses(noted(text)):
        for item in [*clause.find("amplifier", "battery", "generator"), *clause.quantities()]:
            assert clause.stance(item) in ("affirmed", "negated", "conditional", "placeholder")
            assert set(clause.subjects_of(item, ["amplifier", "battery"])) <= {"amplifier", "battery"}
            assert clause.piece(item).text in clause.text
            assert clause.calls_for(item) <= (clause.stance(item) == "affirmed")
        assert set(clause.denied("battery")) <= set(clause.negated("battery"))
