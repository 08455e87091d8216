"""The many ways in which offices lay out contractors, signatures and surveys. All names are invented."""

import pytest

from plancheck.radio.contractor import contractor
from tests.drafting import Draft, finding, read

FIRM, STREET, TOWN, PHONE = "Quill Radio Works", "410 Slate Road", "Reno, NV 89501", "775-555-0142"
LICENSE = "NV Lic. 0099417, Class C-2D, Limit $950,000"
PARTIES = ("Las Vegas Metropolitan Police Department", "SNACC", "Building Owner")


def stack(draft, x, y, *lines):
    for number, line in enumerate(lines):
        draft.text(x, y + 13 * number, line)
    return draft


def abreast():
    draft = stack(Draft(), 100, 200, "PROJECT:", "Elm Court", "12 Elm Street", TOWN)
    stack(draft, 300, 200, "ERRCS CONTRACTOR:", FIRM, STREET, TOWN, PHONE)
    stack(draft, 500, 200, "OWNER:", "Elm Holdings LLC", "9 Oak Avenue", TOWN)
    return stack(draft, 2300, 900, LICENSE)


def bold_first_row():
    rows = [("Address", f"{STREET}, {TOWN}"), ("Telephone", PHONE), ("License", "Nevada No. 0099417")]
    rows += [("Classification", "C-2D"), ("Monetary limit", "$950,000")]
    draft = Draft().table("INSTALLING CONTRACTOR", ("Company", ""), *rows)
    return draft.text(800, 136, FIRM, fontname="hebo")


CONTRACTORS = {
    "title block": lambda: stack(Draft(), 2300, 900, FIRM, STREET, TOWN, PHONE, LICENSE),
    "split": lambda: stack(
        stack(Draft(), 100, 200, f"CONTRACTOR: {FIRM}", LICENSE), 2300, 900, FIRM, STREET, TOWN, PHONE
    ),
    "run on": lambda: Draft().text(100, 200, f"Installer: {FIRM} | {STREET}, {TOWN} | {PHONE} | {LICENSE}"),
    "unlabelled": lambda: stack(Draft(), 100, 200, FIRM, STREET, TOWN, PHONE, LICENSE),
    "shorthand": lambda: stack(Draft(), 100, 200, FIRM, STREET, TOWN, PHONE, "NV C-2D #0099417 / $950K"),
    "number first": lambda: stack(
        Draft(), 100, 200, "DAS INTEGRATOR:", FIRM, STREET, TOWN, PHONE, "#0099417 (C-2D) Unlimited"
    ),
    "parties as columns": lambda: Draft().table(
        "PROJECT TEAM",
        ("OWNER:", "CONTRACTOR:"),
        ("Elm Holdings LLC", FIRM),
        ("9 Oak Avenue", STREET),
        ("775-555-0100", PHONE),
        ("", LICENSE),
    ),
    "blocks abreast": abreast,
    "bold first row": bold_first_row,
}


@pytest.mark.parametrize("form", CONTRACTORS)
def test_contractor_is_read_in_any_form(form):
    found = {part: each.text for part, each in contractor(read(CONTRACTORS[form]())).items()}
    assert (found["name"], found["phone"], found["license"]) == (FIRM, PHONE, "0099417")
    assert found["address"].startswith(STREET)
    assert "C-2D" in found["classification"]
    assert "limit" in found


def pen(draft, x, y):
    draft.line(*((x + 10 + 7 * step, y - 4 - 12 * (step % 2)) for step in range(12)))


def typed(draft, x, y):
    draft.text(x + 6, y - 4, "/s/ Ana Reyes")


def under(draft, party, number):
    y = 300 + 100 * number
    draft.line((60, y), (280, y)).text(60, y + 13, f"{party}: A. Reyes")
    return 60, y


def before(draft, party, number):
    y = 300 + 100 * number
    draft.text(40, y, party).line((300, y), (480, y)).text(300, y + 13, "Signature")
    return 300, y


def before_bare_line(draft, party, number):
    y = 300 + 100 * number
    draft.text(290 - 5.2 * len(party) - 20, y, party).line((300, y), (480, y))
    return 300, y


def after(draft, party, number):
    y = 300 + 100 * number
    draft.line((60, y), (240, y)).text(60, y + 13, "Signature").text(270, y, party)
    return 60, y


def by_line(draft, party, number):
    x, y = 50 + 280 * (number % 2), 300 + 160 * (number // 2)
    draft.text(x, y - 36, party).text(x, y, "By:").line((x + 22, y), (x + 220, y))
    stack(draft, x, y + 15, "Name: Ana Reyes", "Title: Director")
    return x + 22, y


@pytest.mark.parametrize("sign", [pen, typed])
@pytest.mark.parametrize("form", [under, before, before_bare_line, after, by_line])
@pytest.mark.parametrize("absent", ["", "SNACC"])
def test_each_party_is_matched_to_its_own_line(form, sign, absent):
    paper = Draft.attachment().text(50, 70, "Frequency Rebroadcasting Agreement", 18)
    paper.text(
        50, 110, "The parties below consent to the rebroadcast of the licensed frequencies in the building."
    )
    for number, party in enumerate(PARTIES):
        place = form(paper, party, number)
        if party != absent:
            sign(paper, *place)
    found = finding("southern-nevada", "rebroadcast-agreement", Draft(), paper)
    assert found.status == ("fail" if absent else "pass"), found.message
    assert not absent or "not signed by SNACC." in found.message


@pytest.mark.parametrize(("is_signed", "status"), [(True, "pass"), (False, "fail")])
def test_licensee_named_far_before_the_line(is_signed, status):
    draft = Draft()
    for y, role in ((300, "Qualified Employee: Ana Reyes"), (365, "FCC GROL holder: Tom Vale")):
        draft.text(140, y, role, 13).line((600, y), (860, y)).text(600, y + 13, "Signature")
    pen(draft, 600, 365)
    if is_signed:
        pen(draft, 600, 300)
    assert finding("southern-nevada", "licensee-signature", draft).status == status


def test_a_callout_that_repeats_a_roof_reading_is_no_further_place():
    rows = [(f"Roof {place}", "-70", "-74") for place in ("north", "east", "south")]
    draft = Draft().table("ROOF SURVEY", ("Location", "Peak (dBm)", "Average (dBm)"), *rows)
    draft.text(100, 900, "Roof antenna: -70 dBm peak, -74 dBm average")
    assert finding("beverly-hills", "roof-survey", draft).status == "fail"


def test_short_unruled_table_on_a_data_sheet():
    paper = Draft.attachment().text(50, 300, "Electrical", 13, fontname="hebo")
    rows = [["Impedance", "50 ohm"], ["VSWR", "1.2"], ["Power", "200 W"]]
    for number, (label, value) in enumerate(rows):
        paper.text(50, 322 + 16 * number, label).text(230, 322 + 16 * number, value)
    (table,) = read(Draft(), paper).sheets[1].text.tables
    assert [[cell.text for cell in row] for row in table.rows] == rows


def letter(*lines):
    paper = Draft.attachment().text(50, 60, FIRM, 18).text(50, 140, "Re: Request for Waiver")
    for number, line in enumerate(lines):
        paper.text(50, 180 + 28 * number, line)
    return paper


WAIVERS = {
    "fields": lambda: letter(
        "Premises: 12 Elm Street, Boston",
        "Owner: Elm Holdings LLC",
        f"Vendor: {FIRM}",
        f"Contact: A. Reyes, {PHONE}",
    ),
    "prose": lambda: letter(
        "On behalf of Elm Holdings LLC, owner of the building at 12 Elm Street, we request a waiver.",
        f"{FIRM} will furnish and install the equipment.",
        f"Please call Ana Reyes at {PHONE}.",
    ),
    "parties as rows": lambda: letter("We request a waiver for 12 Elm Street.").table(
        "Parties",
        ("Role", "Firm", "Phone"),
        ("Owner", "Elm Holdings LLC", "617-555-0100"),
        ("Vendor", FIRM, PHONE),
        x=50,
        y=260,
    ),
    "parties as columns": lambda: letter("We request a waiver for 12 Elm Street.").table(
        "Parties",
        ("Property", "Owner", "Vendor"),
        ("Elm Court", "Elm Holdings LLC", FIRM),
        ("", PHONE, PHONE),
        x=50,
        y=260,
    ),
}


@pytest.mark.parametrize("form", WAIVERS)
def test_waiver_request_in_any_form(form):
    found = finding("boston", "waiver-request", Draft(), WAIVERS[form]())
    assert found.status == "pass", found.message


CORNERS = ("NE", "NW", "SE", "SW")
ROOF_SURVEYS = {
    "places as columns": lambda places: Draft().table(
        "ROOF READINGS (dBm)",
        ("", *places),
        ("Peak", *["-70"] * len(places)),
        ("Average", *["-74"] * len(places)),
    ),
    "two figures to a cell": lambda places: Draft().table(
        "ROOFTOP SURVEY", ("Point", "Peak / Avg (dBm)"), *((place, "-70 / -74") for place in places)
    ),
    "zone in a column": lambda places: Draft().table(
        "SIGNAL SURVEY",
        ("Area", "Point", "Max dBm", "Mean dBm"),
        *(("Roof", place, "70", "74") for place in places),
    ),
    "a row to each figure": lambda places: Draft().table(
        "ROOF SURVEY",
        ("Point", "Type", "RSSI (dBm)"),
        *((place, kind, "-70") for place in places for kind in ("Peak", "Average")),
    ),
    "notes": lambda places: Draft().notes(
        *(f"{place} corner: peak -70 dBm, average -74 dBm" for place in places), heading="ROOF SURVEY"
    ),
}


@pytest.mark.parametrize("form", ROOF_SURVEYS)
@pytest.mark.parametrize(("count", "status"), [(4, "pass"), (3, "fail")])
def test_roof_survey_in_any_form(form, count, status):
    found = finding("beverly-hills", "roof-survey", ROOF_SURVEYS[form](CORNERS[:count]))
    assert found.status == status, found.message
    assert f"{count} locations" in found.message


def test_longest_entry_of_a_data_block_does_not_run_into_the_next():
    entries = ["GROUP M, TWO STORIES, NO BASEMENT LEVEL", "TYPE II-A, 1 HR RATED", "18,000 SF", "SPRINKLERED"]
    sheet = read(stack(Draft(), 100, 200, "BUILDING:", *entries)).sheets[0]
    assert set(entries) <= {paragraph.text for paragraph in sheet.text.paragraphs}
