"""The words of title blocks: field labels, and what sheet numbers and titles look like."""

import re
from functools import lru_cache


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


LONGEST_TITLE = 110
SHEET = r"(?:sheet|sht|drawing|dwg|drwg|drg|plan|layout|document|doc)(?: (?:sheet|page))?"
NUMBER = r"(?:number|num|no|nr|#|id|identification|ref)"
OTHER_FIELDS = word_set(
    """
    project job client owner customer date scale drawn checked approved designed reviewed rev revision
    revisions issue issued file phase location address site building contract permit size seal stamp
    consultant architect engineer contractor status plot drafter designer by of cad format
    """
)
FIELDS = {
    "number": re.compile(rf"{SHEET} ?{NUMBER}|identification {NUMBER}|sheet|sht"),
    "title": re.compile(
        rf"(?:{SHEET} )?(?:title(?:, .* title)?|contents?)|{SHEET} (?:name|description)|page title"
    ),
    # Heads the title in some offices, and a column of the revisions in most.
    "description": re.compile("description"),
    # Where a block has both, the description is of the whole job.
    "subject": re.compile("subject|part"),
    # Heads the number in some offices and the title in others.
    "drawing": re.compile("drawing|dwg|drwg|drg|page"),
    "other": re.compile(
        rf"(?:(?:{SHEET}|page|paper|original) )?(?:{'|'.join(sorted(OTHER_FIELDS))})"
        rf"(?: ?(?:{NUMBER}|by|name|title|date|for|description|address))?"
    ),
}
DRAWING_NOUNS = word_set(
    """
    plan detail elevation section schedule diagram note legend cover riser schematic calculation calc
    specification layout map index datasheet coverage survey symbol abbreviation exhibit profile budget grid
    floor
    """
)
# Words that sheet titles use and the names of projects seldom do.
DRAWING_TOPICS = word_set(
    """
    arrangement isometric type grading drainage erosion paving striping planting irrigation demolition
    utility piping ductwork lighting wiring grounding framing foundation footing reinforcement ceiling
    finish assembly typical enlarged overall proposed existing condition general analysis criteria matrix
    """
)
DRAWING_PHRASE = re.compile(r"\b(?:(?:title|data|cut) ?sheets?|(?:one|single).line|level \w+)\b", re.I)
STREET_TYPES = word_set(
    """
    st street ave avenue blvd boulevard rd road dr drive ln lane way ct court pkwy parkway pl place hwy
    highway cir circle ter terrace trl trail sq square loop row plaza pike wharf alley broadway tpke
    """
)
STREET = re.compile(
    rf"\b\d{{1,6}}[A-Z]? (?:[\w.'’-]+ ){{0,5}}?(?:{'|'.join(sorted(STREET_TYPES))})\b\.?", re.I
)
DATE = re.compile(r"\b\d{1,4}[/.-]\d{1,2}[/.-]\d{2,4}\b")
NOT_A_TITLE = re.compile(
    r"^scale\b|\d\"? ?= ?\d|^n\.?t\.?s|www\.|@|©|copyright|not for construction"
    r"|\b[A-Z]{2},? \d{5}\b|\d{3}[-.]\d{4}"
    r"|^key ?plan$|^reference (?:drawings|documents)$|^revision (?:history|schedule|record)$|^\d+ of \d+$",
    re.I,
)


@lru_cache(maxsize=4096)
def field_of(text: str) -> str:
    """Which of `FIELDS` this text is the label of. Empty for none."""
    plain = " ".join(re.sub(r"[.:°º]", " ", text.lower()).split())
    return next((name for name, pattern in FIELDS.items() if pattern.fullmatch(plain)), "")


def split_field(text: str) -> tuple[str, str]:
    """The field and the value of a text that holds both, as "SHEET NO: E-1" does."""
    label, colon, value = text.partition(":")
    if colon and (field := field_of(label)):
        return field, value.strip()
    inline = re.fullmatch(rf"(?:{SHEET}\.? ?{NUMBER}\.?|sheet) (\S*\d.*)", text, re.I)
    return ("number", inline[1]) if inline else ("", text)


def without_sheet_count(text: str) -> str:
    """ "E-1 OF 4" is sheet E-1, but "1 OF 4" only counts pages."""
    counted = re.fullmatch(r"([A-Z]\S*) of \d+", text, re.I)
    return counted[1] if counted else text


def place_in_count(text: str) -> str:
    """The "3" of "3 OF 12"; empty for any other text."""
    counted = re.fullmatch(r"(\d{1,3}) of \d{1,3}(?: sheets)?", text, re.I)
    return counted[1] if counted else ""


def number_likeness(text: str) -> float:
    """How much the text looks like a sheet number; 0 when it cannot be one."""
    if re.fullmatch(r"[A-Z]{1,5} ?[-–._]? ?\d{1,4}(?:[-.]\w{1,3}){0,2}[A-Za-z]?", text):
        return 2.0
    if re.fullmatch(r"(?=.*[A-Z])(?=.*\d)[A-Z\d-]+(?:/[A-Z\d.-]+){2,5}|[A-Z]+\d+ \d[\d-]+", text):
        return 0.3
    if DATE.fullmatch(text) or not re.fullmatch(r"[A-Z0-9][A-Za-z0-9._-]{0,39}", text):
        return 0.0
    if re.search(r"\d", text):
        return 1.9 if re.search("[A-Z]", text) else 0.3
    return 0.2 if 1 < len(text) <= 5 and text.isupper() else 0.0


def may_be_title(text: str) -> bool:
    return bool(text) and not (
        DATE.search(text) or NOT_A_TITLE.search(text) or (STREET.match(text) and not names_a_drawing(text))
    )


def names_a_drawing(text: str) -> bool:
    return not DRAWING_NOUNS.isdisjoint(_singulars(text)) or bool(DRAWING_PHRASE.search(text))


def title_likeness(text: str) -> float:
    """How much the words alone speak for a sheet's title."""
    return 2.0 if names_a_drawing(text) else 1.2 * (not DRAWING_TOPICS.isdisjoint(_singulars(text)))


def _singulars(text: str) -> set[str]:
    return {form for word in re.findall("[a-z]+", text.lower()) for form in (word, word.removesuffix("s"))}
