"""Firestop details with their design numbers, and the terminals that diagrams label."""

import re

from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.language import Wording

_DESIGN_NUMBER = re.compile(
    r"""\b(?:
        [CFW] [-–\s]? (?:[AB][JK]|[A-EJ-N]) [-–\s]? [0-8]\d{3}   # UL: C-AJ-1226, WL1054
      | [A-Z]{2,4} / [A-Z]{2,4} [-\s] \d{2,3} - \d{2}            # Intertek: AB/PF 120-01
    )\b""",
    re.VERBOSE,
)
_TERMINAL = re.compile(
    r"""(?:
        (?:TB|TS|TERM|PIN|CN|J|X)[-.#]?\d{1,2}[A-Z]?(?:[-.:/]\w{1,3})?   # a strip or plug, and its position
      | (?:N\.?[OC]\.?|COM|COMMON)\d{0,2}                                # relay contacts
      | (?:IN|OUT|DC|V|BATT?|B|SLC|IDC|PWR|\d\dV(?:DC)?)?\d?[-+−]        # a polarity
      | [-+−]\d\dV(?:DC)? | (?:IN|OUT|RLY)\d{1,2} | GND | NEUT
    )""",
    re.VERBOSE,
)
# These are terminals only in a view that is titled as a wiring diagram.
_BARE_TERMINAL = re.compile(r"\d{1,2}[AB]?|[LNGC]\d?")
MOST_LABEL_WORDS = 6


def firestop_details(submittal: Submittal) -> list[tuple[ReadSheet, View]]:
    """Details that are titled as firestopping, or as a penetration, or that carry a design number."""
    found = []
    for sheet, view in submittal.views("detail", "section", "elevation", "other"):
        title = Wording(view.title)
        inside = " ".join(line.text for line in sheet.sheet.lines if view.box.holds(line.box))
        is_rated = title.has("rated", "fire") or not title.has("roof", "exterior", "weatherhead")
        if (
            title.has("firestop")
            or (title.has("penetration") and is_rated)
            or _DESIGN_NUMBER.search(f"{view.title} {inside}")
        ):
            found.append((sheet, view))
    return found


def design_numbers(submittal: Submittal) -> list[Evidence]:
    """Each listed firestop design that the plans name; the evidence's text is the number."""
    return [
        sheet.cite(line.box, number, line.confidence)
        for sheet in submittal.plans
        for line in sheet.sheet.lines
        for number in _DESIGN_NUMBER.findall(line.text)
        if len(re.sub(r"[\W\d]", "", number)) > 2
        or number.count("-") == 2
        or re.search("UL|SYSTEM", line.text.upper())
    ]


def terminal_labels(sheet: ReadSheet, view: View) -> list[str]:
    found = []
    for line in sheet.sheet.lines:
        if not view.box.holds(line.box) or (view.caption_box and view.caption_box.grown(40).holds(line.box)):
            continue
        words = re.split(r"[\s,/()]+", line.text.upper().strip())
        if len(words) > MOST_LABEL_WORDS:
            continue
        # "NO" starts many a remark, and a dash stands between many words.
        named = [
            word
            for word in words
            if _TERMINAL.fullmatch(word) and (len(words) == 1 or word not in ("NO", "NO.", "-"))
        ]
        if named or (view.kind == "wiring" and all(map(_BARE_TERMINAL.fullmatch, words))):
            found.append(named[0] if named else line.text)
    return found
