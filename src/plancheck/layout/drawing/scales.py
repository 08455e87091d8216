"""Stated scales, in architectural, engineering and metric spellings."""

import re
from collections.abc import Sequence

from plancheck.layout.drawing.placing import gap_across, quarter_turns, upright
from plancheck.model.drawing_layout import Scale
from plancheck.model.sheet import TextLine

INCHES_PER = {
    "in": 1.0,
    "ft": 12.0,
    "mile": 63360.0,
    "mm": 1 / 25.4,
    "cm": 1 / 2.54,
    "m": 1000 / 25.4,
    "km": 1e6 / 25.4,
}
LARGEST_RATIO = 1_000_000
# A ratio with no word beside it is taken for a scale only when drafters use it.
USUAL_METRIC_RATIOS = frozenset({5, 10, 20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000,
                                 1250, 2000, 2500, 5000, 10000})  # fmt: skip
# A line that holds a scale among more words than this is a sentence about scales.
MOST_WORDS_BESIDE = 7
# How far a value may lie from its label, in heights of its lettering.
LABEL_REACH = 4.0

_FOLDED = str.maketrans(
    {
        **dict.fromkeys("“”„″˝ʺ", '"'),
        **dict.fromkeys("‘’′´`ʹ", "'"),
        **dict.fromkeys("‐‑‒–—−", "-"),
        **{"⁄": "/", "∕": "/", "：": ":", "＝": "="},
        **{"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"},
    }
)
_MISREAD_ZERO = re.compile(r"(?<=['\d-])O(?![A-Z])|(?<='\s)O(?=\")")
_MISREAD_ONE = re.compile(r"(?<![A-Z])[IL|](?=\s?/\s?\d|'|\"\s*=|:\d)")

_HINT = re.compile(r"[=＝]|\d ?[:：]|[\"”″] ?:|SCALE|N\.? ?T\.? ?S\b|NONE")
_AMOUNT = r"(?:\d{1,3}[ -]+)?\d{1,2}\s?/\s?\d{1,3}|\d{1,3}(?:,\d{3})+|\d{0,6}\.\d{1,6}|\d{1,7}"
_UNITS = {
    "in": r"\"|IN(?:CH(?:ES)?)?\b\.?",
    "ft": r"'|(?:FT|FEET|FOOT)\b\.?",
    "mile": r"MI(?:LES?)?\b",
    "mm": r"MM\b",
    "cm": r"CM\b",
    "km": r"KM\b|KILOMET(?:ER|RE)S?\b",
    "m": r"M\b|MET(?:ER|RE)S?\b",
}
_UNIT = "|".join(_UNITS.values())
_EQUATION = re.compile(
    rf"(?<![\d/.])(?P<paper>{_AMOUNT})\s*(?P<paper_unit>{_UNIT})?\s*(?:=|:(?=\s*1\s*')|EQUALS)\s*"
    rf"(?P<real>{_AMOUNT})\s*(?P<real_unit>{_UNIT}|(?=-\s?0))(?:\s*-?\s*(?P<inches>\d{{1,2}})(?:\s*\"|\b))?"
)
_RATIO = re.compile(r"(?<![\d.:/])(\d{1,2})\s*:\s*(\d{1,3}(?:,\d{3})+|\d{1,7})(?![\d:]|\s*[AP]\.?M\b)")
_FRACTION_RATIO = re.compile(r"SCALE\W{0,3}(1)\s?/\s?(\d{2,5})\s*$")
_INCH_SCALE = re.compile(r"(?<![\d/])(\d{1,2}/\d{1,2})\s*(?:\"|IN(?:CH)?\b\.?)\s*SCALE\b")
_NOT_TO_SCALE = re.compile(r"\bN\.?\s?T\.?\s?S\b|\bNOT\s*TO\s*SCALE\b|\bNO\s*SCALE\b|SCALE\W*(?:NONE|N/?A)\b")
_FULL_SIZE = re.compile(r"SCALE\W*FULL\b|^FULL SCALE$")
_AS_NOTED = re.compile(r"^(?:SCALE\W*)?AS\s*(?:NOTED|SHOWN|INDICATED)$")
_SCALE_WORD = re.compile(
    r"(?<![A-Z])(?:SCALES?|SCL|SC|ESCALA|[EÉ]CHELLE|MASSSTAB)(?![A-Z])|(?<!\S)M\.?(?= ?1 ?:)"
)
_LABEL = re.compile(r"^(?:DRAWING |DWG\.? |SHEET |PLAN )?SCALES?\W*(?:(?:@|AT)\s*\w+\W*|\(.*\)\W*)?$")
_PAPER_NOTE = re.compile(r"\(?\s*(?:@|AT|ON)?\s*\bA[0-4]\b\)?")
_RATIO_ON_PAPER = re.compile(r"1 ?: ?\d+ ?\(?(?:@|AT|ON) ?A[0-4]\b")
_OTHER_MEANING = re.compile(r"SLOPE|PITCH|\bFALL|GRADIENT|\bRAMP\b|TAPER|PLOT\s*SCALE|DO NOT SCALE|\bMIN\b")
_OTHER_PRINT = re.compile(r"HALF[- ]SIZE|REDUCED|\bIF\b|\bWHEN\b")


def folded(text: str) -> str:
    """Capitals, with one spelling for each quote, dash and fraction."""
    return " ".join(text.upper().translate(_FOLDED).replace("''", '"').split())


def amount(text: str) -> float | None:
    """The value of "3/32", "1 1/2", "1-1/2" or "1,000"."""
    fraction = re.fullmatch(r"(?:(\d+)[ -]+)?(\d+)\s?/\s?(\d+)", text)
    if not fraction:
        return float(text.replace(",", ""))
    whole, above, below = int(fraction[1] or 0), int(fraction[2]), int(fraction[3])
    return whole + above / below if below else None


def find_scales(lines: Sequence[TextLine]) -> list[Scale]:
    """Every stated scale. A bare "1:100" counts under a label or a larger title."""
    scales = []
    for line in lines:
        if not _HINT.search(line.text.upper()):
            continue
        words = folded(line.text)
        if line.source == "ocr":
            words = _MISREAD_ONE.sub("1", _MISREAD_ZERO.sub("0", words))
        if _is_bare_value(words) and _is_introduced(line, lines, words):
            words = f"SCALE {words}"
        scales += [Scale(line.text.strip(), ratio, line.box) for ratio in stated_ratios(words)]
    return scales


def stated_ratios(text: str) -> list[float | None]:
    """The ratio of each scale that one line states; None stands for "not to scale"."""
    words = folded(text)
    if _OTHER_MEANING.search(words):
        return []
    labelled = bool(_SCALE_WORD.search(words) or _RATIO_ON_PAPER.match(words))
    if len(without_scale(words).split()) > MOST_WORDS_BESIDE * (2 if labelled else 1):
        return []
    ratios = [_equation_ratio(match, labelled) for match in _EQUATION.finditer(words)]
    if labelled and not ratios:
        pairs = _RATIO.findall(words) or _FRACTION_RATIO.findall(words)
        ratios = [int(real.replace(",", "")) / int(paper) for paper, real in pairs if int(paper)]
        ratios += [12 / inches for inches in map(amount, _INCH_SCALE.findall(words)) if inches]
    found: list[float | None] = [round(ratio, 3) for ratio in ratios if ratio and ratio <= LARGEST_RATIO]
    if found:
        # "1:100 @ A1, 1:200 @ A3" is one scale and its reduction.
        return found[:1] if _OTHER_PRINT.search(words) or _PAPER_NOTE.search(words) else found
    if _FULL_SIZE.search(words):
        return [1.0]
    return [None] if _NOT_TO_SCALE.search(words) and len(words.split()) <= MOST_WORDS_BESIDE + 3 else []


def without_scale(text: str) -> str:
    """What else the line says, in capitals."""
    words = folded(text)
    for pattern in (_EQUATION, _NOT_TO_SCALE, _FULL_SIZE, _INCH_SCALE, _RATIO, _PAPER_NOTE, _SCALE_WORD):
        words = pattern.sub(" ", words)
    return re.sub(r"\(\s*\)", "", " ".join(words.split())).strip(" :-,.=@")


def defers_scale(text: str) -> bool:
    """Whether the line says "as noted"."""
    return "AS" in text.upper() and len(text) < 25 and bool(_AS_NOTED.match(folded(text)))


def is_metric(scale: Scale) -> bool:
    return not re.search(r"['\"]|INCH|FEET|FT", folded(scale.text))


def unit_of(text: str) -> str | None:
    return next((unit for unit, pattern in _UNITS.items() if re.fullmatch(pattern, text)), None)


def _equation_ratio(match: re.Match[str], labelled: bool) -> float | None:
    paper, real = amount(match["paper"]), amount(match["real"])
    if not paper or not real or not (match["paper_unit"] or labelled or "/" in match["paper"]):
        return None
    paper_unit = unit_of(match["paper_unit"] or '"') or "in"
    real_unit = unit_of(match["real_unit"] or "'") or "ft"
    # Inch and foot marks are easily confused, but nobody draws a foot to the foot.
    if paper_unit == "ft" and (labelled or "/" in match["paper"]):
        paper_unit = "in"
    if real_unit == "in" and match["inches"]:
        real_unit = "ft"
    if not labelled and (paper_unit, real_unit) != ("in", "ft"):
        return None
    return (real * INCHES_PER[real_unit] + int(match["inches"] or 0)) / (paper * INCHES_PER[paper_unit])


def _is_bare_value(words: str) -> bool:
    return words == "NONE" or bool(_RATIO.fullmatch(_PAPER_NOTE.sub("", words).strip()))


def _is_introduced(value: TextLine, lines: Sequence[TextLine], words: str) -> bool:
    turns = quarter_turns(value)
    box = upright(value.box, turns)
    ratio = _RATIO.search(words)
    usual = bool(ratio and ratio[1] == "1" and int(ratio[2].replace(",", "")) in USUAL_METRIC_RATIOS)
    reach = value.box.grown(LABEL_REACH * value.size_pt)
    for line in lines:
        if line is value or not line.box.touches(reach):
            continue
        if _LABEL.match(folded(line.text)):
            return True
        other = upright(line.box, turns)
        above = other.center[1] < box.y0 and box.y0 - other.y1 < 2 * value.size_pt
        if usual and above and not gap_across(other, box) and line.size_pt > 1.15 * value.size_pt:
            return not _OTHER_MEANING.search(line.text.upper())
    return False
