"""A note or a row that is struck, switched off or left unmarked does not meet a rule."""

import pytest

from plancheck.checks.engine import apply_rule
from tests.checks.test_statements_in_tables import matrix
from tests.checks.test_wordings import rules
from tests.noting import noted, table

THINGS = {
    "annunciator": "Dedicated annunciator",
    "amplifier-enclosure": "NEMA 4 BDA enclosure",
    "standby-hours": "12-hour battery backup",
}


def status(rule, *items):
    return apply_rule(rules("southern-nevada")[rule], noted(*items)).status


def stated(form, thing):
    return form.format(thing) if isinstance(form, str) else table("SCHEDULE", form[0], [thing, *form[1:]])


@pytest.mark.parametrize("rule", THINGS)
@pytest.mark.parametrize(
    "form",
    [
        "Provide {}. (DELETED)",
        "Provide {}. N/A",
        "VOID - Provide {}.",
        "{} (optional, not included)",
        "{} (future)",
        "{}, qty 0",
        "{}? No.",
        "{} bypassed.",
        "{} removed from scope.",
        "{} available on request.",
        "We will leave the {} switched off.",
        "We are not providing a {}; lamps will do.",
        (["ITEM", "PROVIDED (Y/N)"], "N"),
        (["DESCRIPTION", "QTY"], "0"),
        (["DESCRIPTION", "QTY", "REMARKS"], "1", "Deleted"),
        (["REQUIREMENT", "YES", "NO"], "", "X"),
        (["FEATURE", "STATUS"], "Disabled"),
    ],
    ids=str,
)
def test_what_is_taken_back_fails(rule, form):
    assert status(rule, stated(form, THINGS[rule])) == "fail"


@pytest.mark.parametrize("rule", THINGS)
@pytest.mark.parametrize(
    "form",
    [
        "Provide {} and a printer (future).",
        (["REQUIREMENT", "YES", "NO"], "X", ""),
        (["DESCRIPTION", "QTY", "REMARKS"], "1", "N/A"),
    ],
    ids=str,
)
def test_what_stands_passes(rule, form):
    assert status(rule, stated(form, THINGS[rule])) == "pass"


def test_forbidding_to_switch_it_off_keeps_it():
    assert status("annunciator", "The dedicated annunciator shall not be switched off.") == "pass"


def test_a_deleted_note_cites_no_code():
    note = "Work to the IBC, the IFC, NFPA 72 and NFPA 1225."
    assert status("code-references", f"{note} 7. Not used.") == "pass"
    assert status("code-references", f"{note} (DELETED)") == "review"


def test_a_struck_note_does_not_contradict_the_one_that_replaces_it():
    notes = ["Provide 4 hours of battery backup. (DELETED)", "Provide 12 hours of battery backup."]
    assert status("standby-hours", *notes) == "pass"


def test_an_outage_is_no_condition_on_the_standby_time():
    assert (
        status("standby-hours", "If power is lost the batteries keep us on the air for 12 hours.") == "pass"
    )


@pytest.mark.parametrize("mark", ["", "-", "N/A", "Not used", "Spare", "Future"])
def test_a_matrix_row_without_marks_is_not_monitored(mark):
    assert status("monitored-signals", matrix("Oscillation", "X", mark)) == "pass"
    assert status("monitored-signals", matrix("Oscillation", mark, mark)) == "fail"
