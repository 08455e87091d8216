"""What kind of sheet a page is, and whether it is a plan sheet or an attachment."""

import re
from collections import Counter

from plancheck.layout.text.tables import LONGEST_OFFICE_PAPER
from plancheck.layout.text.title_words import field_of, number_likeness
from plancheck.model.drawing_layout import DrawingLayout
from plancheck.model.geometry import POINTS_PER_INCH
from plancheck.model.sheet import Sheet
from plancheck.model.text_layout import Kind, TextLayout

LONGEST_REPORT_PAPER = 17.5 * POINTS_PER_INCH
# The first that matches a sheet's title gives its kind.
KINDS_BY_TITLE: tuple[tuple[Kind, str], ...] = (
    ("cover", r"\bcover\b|\btitle (?:sheet|page)"),
    ("datasheet", r"(?:data|cut|spec) ?sheets?|product data"),
    ("heat-map", r"heat ?maps?|propagation|predict|coverage (?:map|plot)"),
    ("riser", r"\briser|(?:one|single).line|schematic|block diagram"),
    ("site-plan", r"\b(?:site|plot|landscape|grading|parking lot)\b.*\b(?:plan|layout)"),
    ("roof-plan", r"^(?!.*\b(?:floor|level \d)).*\broof\b.*\b(?:plan|layout)"),
    ("floor-plan", r"^(?!.*\b(?:key plan|grids?)\b).*\bplans?\b"),
    ("elevation", r"\belevations?\b"),
    ("details", r"\bdetails?\b"),
    ("section", r"\bsections?\b"),
    ("schedule", r"schedules?\b|calculations?\b|\bcalcs?\b|\bbudgets?\b|bill of materials"),
)
KINDS_BY_VIEW: dict[str, Kind] = {
    "floor-plan": "floor-plan", "roof-plan": "roof-plan", "site-plan": "site-plan", "heat-map": "heat-map",
    "riser": "riser", "detail": "details", "wiring": "details",
    "elevation": "elevation", "section": "section",
}  # fmt: skip
DATA_SHEET_TITLE = re.compile(
    r"\b(?:data ?sheet|spec(?:ification)? sheet|specifications?|technical data|ordering|features)\b", re.I
)
PRODUCT_PROPERTY = re.compile(
    r"""\b(model|part\ n|impedance|vswr|dimensions|weight|temperature|connectors?|gain|insertion\ loss|voltage
    |frequency\ range|capacity|enclosure|humidity|polarization
    |attenuation|listing|mounting|warranty|supply)""",
    re.I | re.X,
)
OTHER_PAPER = re.compile(
    r"\b(?:survey|agreement|certificate|license|dear|sincerely|table of contents|index|transmittal)\b", re.I
)


def classify(sheet: Sheet, text: TextLayout, drawing: DrawingLayout) -> tuple[Kind, bool]:
    """The page's kind, and whether it is a plan sheet."""
    if _is_plan(sheet, text, drawing):
        return plan_kind(text, drawing), True
    return "datasheet" if _is_data_sheet(sheet, text) else "other", False


def plan_kind(text: TextLayout, drawing: DrawingLayout) -> Kind:
    title = text.title_block.title or ""
    for kind, pattern in KINDS_BY_TITLE:
        if re.search(pattern, title, re.I):
            return kind
    areas: Counter[Kind] = Counter()
    for view in drawing.views:
        if view.kind in KINDS_BY_VIEW:
            areas[KINDS_BY_VIEW[view.kind]] += round(view.box.area)
    if areas:
        return areas.most_common(1)[0][0]
    return "schedule" if re.search(r"\blegends?\b", title, re.I) and text.tables else "other"


def _is_plan(sheet: Sheet, text: TextLayout, drawing: DrawingLayout) -> bool:
    length = max(sheet.width, sheet.height)
    if sheet.format != "pdf":
        return True
    block = text.title_block
    fields = {line.text for line in sheet.lines if field_of(line.text)}
    has_number = number_likeness(block.number or "") > 1
    if length > LONGEST_REPORT_PAPER:
        # A scanner or a camera may give a letter any size, but it still has no title block.
        is_paper = sheet.scanned and (sheet.width < sheet.height or _is_paperwork(sheet, text))
        return has_number or bool(drawing.scales) or not is_paper
    if length > LONGEST_OFFICE_PAPER:
        return has_number or bool(drawing.scales) or not _is_paperwork(sheet, text)
    labelled = any(field_of(field) in ("number", "drawing") for field in fields)
    is_drawn = bool(drawing.scales) or sheet.width > sheet.height
    if _is_data_sheet(sheet, text) and not (has_number and labelled and block.title):
        return False
    return (has_number and (labelled or (is_drawn and bool(block.title)))) or (
        bool(drawing.scales) and not _is_paperwork(sheet, text)
    )


def _headline(sheet: Sheet) -> str:
    return " ".join(line.text for line in sorted(sheet.lines, key=lambda line: -line.size_pt)[:3])


def _is_paperwork(sheet: Sheet, text: TextLayout) -> bool:
    headline = _headline(sheet)
    return bool(OTHER_PAPER.search(headline) or re.search(r"\breport\b", headline, re.I)) or _is_data_sheet(
        sheet, text
    )


def _is_data_sheet(sheet: Sheet, text: TextLayout) -> bool:
    if OTHER_PAPER.search(_headline(sheet)) or text.signatures:
        return False
    if (
        any(line.text.lower().endswith(("data sheet", "datasheet")) for line in sheet.lines[:3])
        and text.tables
    ):
        return True
    if any(
        re.fullmatch(r"(?:page|tab|section)\b.{0,5}", name, re.I)
        for table in text.tables
        for name in table.header
    ):
        return False
    if any(re.match(r"(?i)model|part n", table.header[0]) for table in text.tables if table.header):
        return True
    short = [line.text for line in sheet.lines if line.text.count(" ") < 6]
    properties = {found[1].lower() for line in short if (found := PRODUCT_PROPERTY.search(line))}
    is_titled = any(DATA_SHEET_TITLE.search(line) for line in short)
    has_values = any(not table.header and len(table.rows) > 2 for table in text.tables)
    return len(properties) >= (1 if is_titled else 2 if has_values and "model" in properties else 3)
