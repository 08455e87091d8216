"""Addresses, telephone numbers, dates and names, as people write them."""

import re

from plancheck.layout.text.title_words import STREET, word_set

TOWN = re.compile(r"[A-Za-z][A-Za-z .'’-]+,? (?:[A-Z]{2}|[A-Z][A-Za-z]{3,}),? \d{5}(?:-\d{4})?\b")
# A street with no word for its type, such as "410 El Camino Real", is known by the town after it.
STREET_AND_TOWN = re.compile(rf"\b\d{{1,6}} [A-Za-z][\w .'’#-]{{3,40}}?(?=,? {TOWN.pattern})")
POST_BOX = re.compile(r"\bp\.? ?o\.? box \d+", re.I)
NOT_A_HOUSE_NUMBER = re.compile(
    r"\d+ (?:way|ft|feet|in|sq|sf|db\w?|mhz|hr|hours?|amp|volts?|awg|ohm|of|or|and|to|x)\b", re.I
)
PHONE = re.compile(r"(?<![\d-])(?:\(\d{3}\) ?|\d{3}[-. ])\d{3}[-. ]\d{4}\b")
# Ten digits however they are parted, or seven without an area code.
LOOSE_PHONE = re.compile(r"(?<![\w-])(?:[2-9]\d\d\W{0,3}\d{3}\W{0,3}|[2-9]\d\d-)\d{4}\b")
MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
DATE = re.compile(
    rf"""(?<![\w-])(?:\d{{1,2}}[/.-]\d{{1,2}}[/.-](?:\d{{4}}|\d\d) | \d{{4}}-\d\d-\d\d
    | {MONTH}\ (?:\d{{1,2}}(?:st|nd|rd|th)?,?\ )?\d{{4}} | \d{{1,2}}[ -]{MONTH}[ -]\d{{2,4}})(?![\w-])""",
    re.I | re.X,
)
FIRM = re.compile(
    r"\b(?:inc|llc|l\.l\.c|llp|ltd|corp|corporation|company|co|incorporated"
    r"|associates|pllc|engineers|engineering"
    r"|architects?|consultants|consulting|communications|electric"
    r"|technologies|wireless|integrators?|solutions)\b",
    re.I,
)
CAPITALISED = re.compile(r"(?:\b[A-ZÀ-Þ](?:\.|[A-Za-zÀ-ž'’-]+\b) ?)+")
# Words that stand next to a person's name on drawings, and are none.
NOT_NAMES = word_set(
    """
    a all an and are as at be by for from has have hold holds holder in is of on or our per shall the this
    to who will with must may each any not no number num lic license licensed licensee licence fcc grol
    general radiotelephone radio telephone operator operators operator's federal communications commission
    designer design designed installer installation lead tech technician system systems contractor
    engineer rf valid current currently issued test tests testing tested run signed signature sign
    conducted performed documented acceptance annual name date tbd qualified employee master project
    manager certificate certification certified cert training trained nicet level bldg building
    in-building in-bldg public safety personnel person qualifications file copy record granted expires
    manufacturer manufacturer's factory provide submit prior work attached enclosed see sheet fire
    department witness possess maintain required responsible party information info frn call bda das erces
    errcs united states america wireless telecommunications bureau commercial grant print type class
    serial owner minimum both completed commissioning supervised supervision under one least staff employ
    proof upon request approved organization school equipment amplifier mfr authorized president his her
    their company firm held following
    """
)


def street_in(text: str) -> re.Match[str] | None:
    for pattern in (STREET, STREET_AND_TOWN):
        for found in pattern.finditer(text):
            follows_figure = text[: found.start()].endswith(("-", "/", ".", "#", ",")) and found.start() > 0
            if not NOT_A_HOUSE_NUMBER.match(found[0]) and not follows_figure:
                return found
    return None


def person_in(text: str) -> str:
    """The first name of a person: two or three capitalised words that are none of the trade's."""
    for run in CAPITALISED.findall(text):
        name: list[str] = []
        for word in [*run.replace(".", ". ").split(), "the"]:
            if (len(word) == 2 and word.endswith(".")) or word.lower() not in NOT_NAMES:
                name.append(word)
            elif len(name) > 1 and len(name[-1]) > 2:
                return " ".join(name[:4])
            else:
                name = []
    return ""


def letters_of(text: str) -> str:
    """The text without case, spacing or punctuation, for finding a name that is wrapped or abbreviated."""
    return re.sub(r"[\W_]", "", text.upper().replace("&", "AND"))


def holds_name(text: str, name: str) -> bool:
    from rapidfuzz import fuzz

    wanted, letters = letters_of(name), letters_of(text)
    return bool(wanted) and (
        wanted in letters or (len(letters) > len(wanted) and fuzz.partial_ratio(wanted, letters) >= 88)
    )
