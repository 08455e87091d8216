"""Whether the lettering on the plan sheets can be read."""

import re
from collections.abc import Iterator, Sequence

from pydantic import Field

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, met, undecided
from plancheck.layout.drawing.paint import Grounds, contrast
from plancheck.layout.drawing.placing import WHITE, Lettering
from plancheck.layout.drawing.views import PLAN_KINDS
from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.phrasing import counted, figure, listed, places, quoted
from plancheck.model.sheet import TextLine
from plancheck.model.submittal import ReadSheet, Submittal

Placed = tuple[ReadSheet, TextLine]

# Sizes are rounded when a sheet is plotted, and estimated where lettering is drawn or pictured.
ROUNDING = 0.02
DRAWN_SIZE_ERROR = 0.07
LEAST_PICTURED_LINES = 5
MOST_CITED_PER_SHEET = 12
# Pale lettering this large is a watermark.
WATERMARK_PT = 30.0
# Pale lettering on a plan is a note, and no longer the background's, from this many words on.
NOTE_WORDS = 7
MOST_DARK_FILLS = 200
# A word or two under this size is the detail of a pictured device, and not meant to be read.
SPECK_PT = 2.0
SPECK_WORDS = 2
MOST_SYMBOL_LETTERS = 4
# In heights of its lettering.
LARGEST_SYMBOL = 4.0
_STAMPS = ("seal", "logo", "plot-stamp", "approval-stamp")

_RAISED = re.compile(r"[\d/ ]{1,5}\"?|ST|ND|RD|TH|TM|SM|[®©°*†]|MAX|MIN|[A-Z]", re.IGNORECASE)
_SYSTEM_WORD = re.compile(
    r"\b(?:BDA|BBU|DAS|ANT|SPL?|DC|ANN|COAX|EMT|ERRCS|ERCES|DBM?"
    r"|AMPLIFIER|BOOSTER|ANTENNA|SPLITTER|COUPLER|TAPPER|ANNUNCIATOR|CONDUIT|CABLE|DONOR)S?(?![A-Z])"
)


class FontSize(Options):
    least_pt: float = Field(gt=0)
    """The smallest lettering allowed, as the font's size in points on the printed sheet."""
    allowed_share: float = Field(default=0, ge=0, le=1)
    """The share of a sheet's characters that may be smaller, from 0 to 1."""
    title_block: bool = True
    """Whether the title block's lettering is measured too."""


@check("font-size")
def font_size(submittal: Submittal, options: FontSize) -> Verdict:
    """All lettering on plan sheets is at least a given size.

    Seals, logos, stamps, letters inside a symbol, superscripts and stacked fractions are exempt. Lettering in
    a scan or a pasted picture, and a CAD sheet with no printed size, go to the reviewer.
    """
    least = f"{figure(options.least_pt, 1)} pt"
    sized = [sheet for sheet in submittal.plans if sheet.sheet.printed_size_known]
    small = [(sheet, line) for sheet in sized for line in _small_lines(sheet, options)]
    sure = [(sheet, line) for sheet, line in small if _is_surely_small(line, options.least_pt)]
    if sure:
        sure.sort(key=lambda placed: (len(placed[1].text) < NOTE_WORDS, round(placed[1].size_pt, 1)))
        evidence = _cite(sure)
        sizes = sorted({round(line.size_pt, 1) for _, line in sure})
        span = figure(sizes[0], 1) + (f" to {figure(sizes[-1], 1)}" if len(sizes) > 1 else "")
        return broken(
            f"On {places(evidence)}, {counted(len(sure), 'line of lettering is', 'lines of lettering are')} "
            f"{span} pt, under the {least} minimum; for example {quoted(sure[0][1].text, 70)}.",
            evidence,
        )
    if len(small) >= LEAST_PICTURED_LINES:
        evidence = _cite(small)
        return undecided(
            f"Lettering on {places(evidence)} looks smaller than {least}, but it is drawn or pictured "
            "and its size can only be estimated.",
            evidence,
        )
    if unsized := [sheet.cite() for sheet in submittal.plans if not sheet.sheet.printed_size_known]:
        return undecided(f"The CAD file gives no printed size for {places(unsized)} to measure by.", unsized)
    lettered = [
        (sheet, line) for sheet in sized for line in sheet.sheet.lines if line.size_pt >= options.least_pt
    ]
    if not lettered:
        return undecided("No lettering was read on any plan sheet.")
    smallest = _cite([min(lettered, key=lambda placed: placed[1].size_pt)])
    allowance = "Nearly all" if options.allowed_share else "All"
    return met(
        f"{allowance} lettering on {counted(len(sized), 'plan sheet')} is {least} or larger.", smallest
    )


class Contrast(Options):
    least_ratio: float = Field(default=3, ge=1, le=21)
    """The least contrast between lettering and what lies behind it. Black on white is 21."""


@check("contrast")
def lettering_contrast(submittal: Submittal, options: Contrast) -> Verdict:
    """Notes and system labels stand out from what lies behind them.

    A screened architectural background is exempt, as are seals, logos, plot stamps and watermarks.
    """
    faint = [
        (sheet, line, ratio)
        for sheet in submittal.plans
        for line, ratio in _faint_lines(sheet, options.least_ratio)
    ]
    least = f"{figure(options.least_ratio, 1)}:1"
    if faint:
        faint.sort(key=lambda entry: -len(entry[1].text))
        evidence = _cite([(sheet, line) for sheet, line, _ in faint])
        ratios = listed((f"{figure(ratio, 1)}:1" for ratio in sorted(entry[2] for entry in faint)), most=3)
        return broken(
            f"On {places(evidence)}, {counted(len(faint), 'line of lettering is', 'lines of lettering are')} "
            f"too faint to read easily (contrast {ratios}; {least} is needed); "
            f"for example {quoted(faint[0][1].text, 70)}.",
            evidence,
        )
    if scans := [sheet.cite() for sheet in submittal.plans if sheet.sheet.scanned]:
        return undecided(f"Contrast cannot be measured on a scan: see {places(scans)}.", scans)
    lettered = [sheet.cite() for sheet in submittal.plans if sheet.sheet.lines]
    if not lettered:
        return undecided("No lettering was read on any plan sheet.")
    return met(f"Notes and labels on {places(lettered)} have a contrast of {least} or better.", lettered)


def _cite(lines: Sequence[Placed]) -> list[Evidence]:
    by_sheet: dict[ReadSheet, list[Evidence]] = {}
    for sheet, line in lines:
        cited = by_sheet.setdefault(sheet, [])
        if len(cited) < MOST_CITED_PER_SHEET:
            cited.append(sheet.cite(line.box, line.text))
    in_order = sorted(by_sheet, key=lambda sheet: (sheet.sheet.file, sheet.sheet.page))
    return [item for sheet in in_order for item in by_sheet[sheet]]


def _is_exempt(line: TextLine, sheet: ReadSheet) -> bool:
    stamps = (mark for mark in sheet.drawing.marks if mark.kind in _STAMPS)
    return not any(map(str.isalnum, line.text)) or any(mark.box.grown(2).holds(line.box) for mark in stamps)


def _small_lines(sheet: ReadSheet, options: FontSize) -> list[TextLine]:
    lines = sheet.sheet.lines
    small = [
        line
        for line in lines
        if line.size_pt < options.least_pt * (1 - (DRAWN_SIZE_ERROR if line.in_image else ROUNDING))
        and not _is_exempt(line, sheet)
        and not (line.size_pt < SPECK_PT and len(line.text.split()) <= SPECK_WORDS)
    ]
    if not options.title_block and (block := sheet.text.title_block.box):
        small = [line for line in small if not block.holds(line.box)]
    if not small:
        return []
    lettering = Lettering(lines)
    small = [line for line in small if not _is_raised(line, lettering) and not _is_in_symbol(line, sheet)]
    share = sum(len(line.text) for line in small) / sum(len(line.text) for line in lines)
    return small if share > options.allowed_share else []


def _is_raised(line: TextLine, lettering: Lettering) -> bool:
    """A superscript, subscript or half of a stacked fraction, set against larger lettering."""
    if not _RAISED.fullmatch(line.text.strip()):
        return False
    return any(
        other.size_pt > 1.15 * line.size_pt for other in lettering.touching(line.box.grown(line.size_pt / 2))
    )


def _is_in_symbol(line: TextLine, sheet: ReadSheet) -> bool:
    """A few letters in an outline that is little larger than they are."""
    if len(line.text.strip()) > MOST_SYMBOL_LETTERS:
        return False
    work = sheet.sheet.linework
    outlines = (Box(*row) for row in work.boxes[work.touching(line.box)].tolist())
    return any(
        box.grown(line.size_pt / 4).contains(line.box)
        and line.size_pt <= min(box.width, box.height)
        and max(box.width, box.height) <= LARGEST_SYMBOL * line.size_pt
        for box in outlines
    )


def _is_surely_small(line: TextLine, least: float) -> bool:
    if line.in_image:
        return False
    if line.source in ("ocr", "annotation"):
        # A word or two may lack the capitals that the size is measured by.
        return line.size_pt < least * (1 - DRAWN_SIZE_ERROR) and sum(map(str.isalnum, line.text)) > 3
    return True


def _faint_lines(sheet: ReadSheet, least: float) -> Iterator[tuple[TextLine, float]]:
    grounds = Grounds(sheet.sheet)
    lines = [line for line in sheet.sheet.lines if not line.in_image and line.size_pt < WATERMARK_PT]
    suspects = [line for line in lines if contrast(line.color, WHITE) < least]
    screens = {line.color for line in suspects if _is_on_a_plan(line, sheet)}
    suspects = [line for line in suspects if not (line.color in screens and _is_background(line, sheet))]
    for color in {line.color for line in lines if contrast(line.color, WHITE) >= least}:
        fills = sorted(grounds.lost_on_fills(color, least), key=lambda box: -box.area)[:MOST_DARK_FILLS]
        lettering = Lettering(
            [line for line in lines if line.color == color and len(line.text) > 3] if fills else []
        )
        on_fills = [line for fill in fills for line in lettering.held_by(fill) if fill.contains(line.box)]
        suspects += [line for line in dict.fromkeys(on_fills) if not _is_background(line, sheet)]
    for line in suspects:
        behind = None if _is_exempt(line, sheet) else grounds.behind(line.box)
        # Lettering in the very color of its ground is masked or reversed in a way that was not read.
        if behind is not None and behind != line.color and (ratio := contrast(line.color, behind)) < least:
            yield line, ratio


def _is_on_a_plan(line: TextLine, sheet: ReadSheet) -> bool:
    kinds = (*PLAN_KINDS, "key-plan", "vicinity-map", "aerial-map", "section", "elevation")
    return any(
        view.box.grown(4 * line.size_pt).holds(line.box) for view in sheet.drawing.views if view.kind in kinds
    )


def _is_background(line: TextLine, sheet: ReadSheet) -> bool:
    """A room name, dimension or other label of the building, and not a note or a label of the system."""
    words = line.text.split()
    if not _is_on_a_plan(line, sheet):
        return len(words) == 1 and not any(table.box.holds(line.box) for table in sheet.text.tables)
    if len(words) >= NOTE_WORDS:
        return False
    capitals = line.text.upper()
    return "ROOM" in capitals or not _SYSTEM_WORD.search(capitals)
