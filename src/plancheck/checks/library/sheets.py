"""The plan sheets as paper and as files."""

from collections import defaultdict

from plancheck.checks.drawn import cite_view, verb
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.layout.drawing.view_kinds import plain
from plancheck.model.drawing_layout import ViewKind
from plancheck.model.findings import Evidence
from plancheck.model.geometry import POINTS_PER_INCH
from plancheck.model.phrasing import counted, figure, listed, places, sentence
from plancheck.model.submittal import ReadSheet, Submittal

Size = tuple[float, float]

# In inches. Plotters and scanners trim a sheet a little.
SAME_SIZE = 0.5
TRIM = 0.15


class SheetSize(Options):
    same: bool = False
    """Whether all plan sheets must be one size."""
    least_in: tuple[float, float] | None = None
    """The smallest sheet allowed, in inches, either way round."""


@check("sheet-size")
def sheet_size(submittal: Submittal, options: SheetSize) -> Verdict:
    """Plan sheets are all one size, or at least a given size. Attachments are not counted."""
    groups = _by_size([sheet for sheet in submittal.plans if sheet.sheet.printed_size_known])
    sizes = sorted(groups, key=lambda size: (-len(groups[size]), -size[0]))
    if options.least_in:
        least = max(options.least_in), min(options.least_in)
        if small := [size for size in sizes if size[0] < least[0] - TRIM or size[1] < least[1] - TRIM]:
            found = f"{_sized(small, groups)}, smaller than {_size_name(least)}"
            return broken(sentence(found), [item for size in small for item in groups[size]])
    if options.same and len(sizes) > 1:
        usual = groups[sizes[0]]
        rest = f"the other {verb(usual, 'sheet is', f'{len(usual)} sheets are')} {_size_name(sizes[0])}"
        odd = [item for size in sizes[1:] for item in groups[size]]
        return broken(sentence(f"{_sized(sizes[1:], groups)}, but {rest}"), odd)
    if unsized := [sheet.cite() for sheet in submittal.plans if not sheet.sheet.printed_size_known]:
        return undecided(f"The CAD file gives no printed size for {places(unsized)}.", unsized)
    if not sizes:
        return undecided("No plan sheet was found.")
    cited = [item for size in sizes for item in groups[size]]
    subject = verb(cited, "The plan sheet is", f"All {len(cited)} plan sheets are")
    return met(f"{subject} {listed(map(_size_name, sizes), 'or')}.", cited)


@check("pdf-copy")
def pdf_copy(submittal: Submittal, options: Options) -> Verdict:
    """Every plan sheet is there as a PDF. PDF attachments beside CAD files do not count."""
    if not submittal.plans:
        return missing("No plan sheet was found, as a PDF or otherwise.")
    plotted = [sheet for sheet in submittal.plans if sheet.sheet.format == "pdf"]
    numbers = {sheet.number for sheet in plotted}
    cad_only = [
        sheet
        for sheet in submittal.plans
        if sheet.sheet.format != "pdf" and not (sheet.number and sheet.number in numbers)
    ]
    files = listed(sheet.sheet.file for sheet in cad_only)
    evidence = [sheet.cite() for sheet in cad_only]
    if not plotted:
        return missing(f"The plans came only as CAD ({files}), with no PDF plot.", evidence)
    if any(sheet.number for sheet in cad_only):
        numbered = [item for item in evidence if item.sheet]
        return missing(f"There is no PDF plot of {places(numbered)}, which came only as CAD.", numbered)
    plots = listed(sheet.sheet.file for sheet in plotted)
    found = f"The plans came as PDF: {counted(len(plotted), 'sheet')} in {plots}."
    return met(found, [plotted[0].cite()])


class RequiredSheet(Options):
    what: str
    """What the comment calls it, without an article: "site plan"."""
    views: tuple[ViewKind, ...] = ()
    """Kinds of view that satisfy the rule."""
    title_words: tuple[str, ...] = ()
    """Phrases that satisfy it when one stands in the title of a sheet or a view."""


@check("required-sheet")
def required_sheet(submittal: Submittal, options: RequiredSheet) -> Verdict:
    """The plans hold a view of a given kind, or a sheet or view with given words in its title.

    An entry in the sheet index does not count.
    """

    def is_titled(title: str | None) -> bool:
        return any(f" {plain(phrase)}" in f" {plain(title or '')}" for phrase in options.title_words)

    shown = [
        (sheet, view)
        for sheet in submittal.plans
        for view in sheet.drawing.views
        if view.kind in options.views or is_titled(view.title)
    ]
    evidence = [cite_view(sheet, view) for sheet, view in shown]
    evidence += [
        sheet.cite(sheet.text.title_block.title_box, sheet.title or "")
        for sheet in submittal.plans
        if is_titled(sheet.title)
    ]
    if not evidence:
        return silent(f"No {options.what} was found in the plans.")
    return met(f"The {options.what} is on {places(evidence)}.", evidence)


def _by_size(sheets: list[ReadSheet]) -> dict[Size, list[Evidence]]:
    groups: dict[Size, list[Evidence]] = defaultdict(list)
    for sheet in sheets:
        short, long = sorted(side / POINTS_PER_INCH for side in (sheet.sheet.width, sheet.sheet.height))
        alike = (size for size in groups if max(abs(size[0] - long), abs(size[1] - short)) <= SAME_SIZE)
        groups[next(alike, (long, short))].append(sheet.cite())
    return groups


def _size_name(size: Size) -> str:
    return f"{figure(size[0], 1)} × {figure(size[1], 1)} in"


def _sized(sizes: list[Size], groups: dict[Size, list[Evidence]]) -> str:
    return listed(
        f"{places(groups[size])} {verb(groups[size], 'is', 'are')} {_size_name(size)}" for size in sizes
    )
