"""Firestop details with their design numbers, and the terminals that diagrams label."""

import re
from collections.abc import Iterable

from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.sheet import TextLine
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.equipment.wording import has
from plancheck.radio.language import Wording

_UNMISTAKABLE = re.compile(r"^[CFW] ?- ?[A-Z]+ ?-|[AB]J|/.*-.*-")
_DESIGN_NUMBER = re.compile(
    r"""\b(?:
        [CFW] [-.\s]{0,3} (?:[AB][JK]|[A-EJ-N]) [-.\s]{0,3} [0-8]\d{3}   # UL: C-AJ-1226, WL1054
      | [A-Z]{2,4} [-/] [A-Z]{2,4} [-\s] \d{2,3} - \d{2}                # Intertek: AB/PF 120-01
    )\b""",
    re.VERBOSE,
)
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-"))
# What follows "system" or "design" where the number is in no form known here.
_OTHER_NUMBER = re.compile(
    r"\b(?:SYSTEM|DESIGN|LISTING|JUDGE?MENT|EJ)(?: NO| NUMBER)?[\s.:#]+[A-Z/-]*\d{2,}[\w-]*"
)
_NUMBERED_TERMINAL = re.compile(r"\b(?:TB|TERMINALS?|TERM|PINS?)[-.# ]{0,2}\d{1,2}[A-Z]?(?:[-.:/]\w{1,3})?\b")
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
_BARE_TERMINAL = re.compile(r"\d{1,2}[AB]?|[LNGC]\d?|[A-Z]{1,2}\d-\d{1,2}|LINE|HOT|NEUTRAL|GROUND|POS|NEG")
MOST_LABEL_WORDS = 6
CAPTION_BUBBLE_PT = 40.0


def diagrams(submittal: Submittal) -> list[tuple[ReadSheet, View]]:
    """The views that are not plans or maps. A details sheet without captions counts as one detail."""
    whole = [
        (sheet, View(sheet.title or "", "detail", sheet.sheet.box))
        for sheet in submittal.plans
        if sheet.kind == "details" and not sheet.drawing.views
    ]
    return [*submittal.views("wiring", "detail", "riser", "section", "elevation", "other"), *whole]


def lines_in(sheet: ReadSheet, view: View) -> list[TextLine]:
    return [line for line in sheet.sheet.lines if view.box.holds(line.box)]


def firestop_details(submittal: Submittal) -> list[tuple[ReadSheet, View]]:
    """Details that are titled as firestopping or as a penetration, or that carry a design number."""
    found = []
    for sheet, view in diagrams(submittal):
        title = Wording(view.title)
        is_rated = title.has("rated", "fire") or not title.has("roof", "exterior", "weatherhead")
        numbered = view.kind != "riser" and design_numbers(sheet, lines_in(sheet, view))
        passes_through = title.has("penetration") or (
            has(view.title, "through|thru|at") and title.has("rated")
        )
        if title.has("firestop") or (passes_through and is_rated) or numbered:
            found.append((sheet, view))
    return found


def design_numbers(sheet: ReadSheet, lines: Iterable[TextLine]) -> list[Evidence]:
    """Each listed firestop design that these lines name. The evidence's text is the number."""
    return [
        sheet.cite(line.box, number, line.confidence)
        for line in lines
        for number in _DESIGN_NUMBER.findall(line.text.upper().translate(_DASHES))
        # "CB1000" alone might be a model.
        if _UNMISTAKABLE.search(number) or has(line.text, "ul|cul*|intertek|system|design|firestop*")
    ]


def other_numbers(sheet: ReadSheet, lines: Iterable[TextLine]) -> list[Evidence]:
    """Lines that seem to name a listed design in some other form. A wall's own design is not one."""
    return [
        sheet.cite(line.box, line.text, line.confidence)
        for line in lines
        if _OTHER_NUMBER.search(line.text.upper()) and not has(line.text, "wall|floor|partition|gypsum")
    ]


def terminal_labels(sheet: ReadSheet, view: View) -> list[str]:
    caption = view.caption_box.grown(CAPTION_BUBBLE_PT) if view.caption_box else None
    lines = [line for line in lines_in(sheet, view) if not (caption and caption.holds(line.box))]
    found = [label for line in lines if (label := _terminal(line.text, view.kind == "wiring"))]
    # On a riser, "J-1" is as likely a junction box's tag.
    return found if view.kind != "riser" or has(" ".join(found), "tb*|term*|com*|nc") else []


def _terminal(text: str, in_wiring_diagram: bool) -> str:
    words = re.split(r"[\s,/()]+", re.sub(r"\bN/([OC])\b", r"N\1", text.upper().strip()))
    if in_wiring_diagram and (numbered := _NUMBERED_TERMINAL.search(text.upper())):
        return numbered.group()
    if len(words) > MOST_LABEL_WORDS:
        return ""
    if in_wiring_diagram and all(map(_BARE_TERMINAL.fullmatch, words)):
        return text
    # "NO" starts many a remark, and a dash stands between many words.
    telling = [word for word in words if len(words) == 1 or word not in ("NO", "NO.", "-")]
    return next(filter(_TERMINAL.fullmatch, telling), "")
