"""Heat maps, aerial maps and line-of-sight diagrams, each of which is needed for every band."""

import re
from collections.abc import Sequence

from pydantic import Field

from plancheck.checks.drawn import (
    Shown,
    cite_sheets,
    cite_view,
    floor_levels,
    kind_name,
    levels_named,
    levels_of,
    named,
    none_found,
    verb,
)
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, met, missing, silent, undecided
from plancheck.layout.drawing.background import is_pictured
from plancheck.layout.drawing.placing import Lettering
from plancheck.layout.drawing.view_kinds import plain
from plancheck.model.drawing_layout import View, ViewKind
from plancheck.model.phrasing import listed, places, sentence
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.language import Wording

# In points: labels may stand this far outside a view's lines.
LABEL_REACH = 24.0

_PREDICTED = re.compile(r"PREDICT|PROPAGATION|SIMULAT|MODEL+ED|DESIGN REPORT")
_MEASURED = re.compile(r"SURVEY|MEASURED|EXISTING|BASELINE|BENCHMARK|AS FOUND")
_DONOR_PATH = re.compile(
    r"DONOR|AZIMUTH|\bAZ\b|BEARING|\bPATH|TOWER|(?:RADIO|REPEATER|AGENCY|SIMULCAST) SITE"
)
_PATH_TITLE = re.compile(
    r"\b(?:PATHS?|PROFILE|BEARING|AZIMUTH|DIRECTION|SIGHT|(?:DONOR|AGENCY|RADIO) SITES?)\b"
)
_HEIGHT = re.compile(r"\b(?:EL|ELEV|ELEVATION)\W{1,3}\d|\b(?:A?MSL|ASL)\b|ELEVATION\W+(?:FT|FEET|M)\b")
_ELEVATION = re.compile(r"\b(?:EL|ELEV|ELEVATIONS?|A?MSL|AGL|ASL|HEIGHT|ALTITUDE)\b|\d ?(?:FT|FEET|M)\b|\d'")


class Band(Options):
    name: str
    """What the comment calls it, such as "VHF"."""
    mhz: tuple[float, float]
    """Its lowest and highest frequency."""
    also_called: tuple[str, ...] = ()
    """Other words by which a drawing names it, such as the agency that uses it."""


class Bands(Options):
    bands: tuple[Band, ...] = Field(default=())
    """The bands that must each be shown. With none, one drawing is enough."""


@check("heat-maps")
def heat_maps(submittal: Submittal, options: Bands) -> Verdict:
    """There is a predictive heat map for every level that has a floor plan, in every band.

    Maps in an attached design report count. Maps of a survey do not.
    """
    maps = [
        (sheet, view) for sheet, view in _everywhere(submittal, "heat-map") if _is_predictive(sheet, view)
    ]
    if not maps:
        return _in_an_attachment(submittal, "heat map", _PREDICTED, "HEAT MAP") or none_found("heat-map")
    levels = floor_levels(submittal)
    read = [(levels_of(view, submittal), _bands_of(sheet, view, options.bands)) for sheet, view in maps]
    gaps: dict[str, list[str]] = {}
    vague = False
    for band in [band.name for band in options.bands] or [""]:
        for level in levels or ("",):
            possible = [
                (not level or level in shows or len(levels) == 1) and (not band or band in bands)
                for shows, bands in read
                if (not level or level in shows or not shows) and (not band or band in bands or not bands)
            ]
            vague |= bool(possible) and not any(possible)
            if not possible:
                gaps.setdefault(band, []).append(level)
    evidence = [cite_view(sheet, view) for sheet, view in maps]
    if gaps:
        lacks = [
            f"no {band} heat map{f' for {levels_named(each)}' * bool(levels)}" for band, each in gaps.items()
        ]
        in_band = [each for each, (_, bands) in zip(maps, read, strict=True) if bands & set(gaps)]
        found = f"There is {listed(lacks)}. The heat maps given are on {places(evidence)}."
        return missing(" ".join(found.split()), cite_sheets([*in_band, *maps]))
    if vague:
        return undecided(
            f"The heat maps on {places(evidence)} do not all name their level and band.", evidence
        )
    covered = f" for {levels_named(levels)}" * bool(levels) + _in_bands(options.bands)
    return met(f"There are heat maps{covered} on {places(evidence)}.", evidence)


@check("aerial-map")
def aerial_map(submittal: Submittal, options: Bands) -> Verdict:
    """An aerial map shows the path from the donor antenna to the agency's site, for every band."""
    maps = [
        (sheet, view)
        for sheet, view in _everywhere(submittal, "aerial-map", "vicinity-map", "site-plan", "other")
        if _maps_the_path(sheet, view)
    ]
    if not maps:
        absent = silent("No aerial map of the path to the donor site was found in the plans.")
        return _in_an_attachment(submittal, "aerial map", _DONOR_PATH, "AERIAL") or absent
    return _for_every_band(maps, "aerial-map", options.bands)


@check("line-of-sight")
def line_of_sight(submittal: Submittal, options: Bands) -> Verdict:
    """A line-of-sight diagram gives the elevations along the path to the agency's site, for every band."""
    diagrams = _everywhere(submittal, "line-of-sight")
    diagrams += [
        each for each in _everywhere(submittal, "other", "section", "elevation") if _is_profile(*each)
    ]
    if not diagrams:
        attached = _in_an_attachment(submittal, "line-of-sight diagram", _ELEVATION, "LINE OF SIGHT")
        return attached or none_found("line-of-sight")
    verdict = _for_every_band(diagrams, "line-of-sight", options.bands)
    bare = [(sheet, view) for sheet, view in diagrams if not _gives_elevations(sheet, view)]
    if not bare or verdict.outcome == "missing":
        return verdict
    if all(is_pictured(sheet.sheet, view) for sheet, view in bare):
        return undecided(
            f"No elevations could be read on {named(bare)}.", [cite_view(*each) for each in bare]
        )
    return missing(sentence(f"{named(bare)} {verb(bare, 'gives', 'give')} no elevations"), cite_sheets(bare))


def _everywhere(submittal: Submittal, *kinds: ViewKind) -> list[Shown]:
    pages = (sheet for sheet in submittal.sheets if sheet.kind != "datasheet")
    return [(sheet, view) for sheet in pages for view in sheet.drawing.views if view.kind in kinds]


def _in_an_attachment(submittal: Submittal, what: str, topic: re.Pattern[str], words: str) -> Verdict | None:
    """A page of a report that speaks of the exhibit beside a picture may be that exhibit."""
    pages = [
        sheet.cite()
        for sheet in submittal.attachments
        if sheet.kind != "datasheet"
        and any(picture.box.area > 0.1 * sheet.sheet.box.area for picture in sheet.sheet.pictures)
        and words in plain(text := _page_words(sheet))
        and topic.search(text)
    ]
    return undecided(f"The plans have no {what}, but {places(pages)} may hold one.", pages) if pages else None


def _page_words(sheet: ReadSheet) -> str:
    block = sheet.text.title_block.box
    return "\n".join(line.text for line in sheet.sheet.lines if not (block and block.holds(line.box))).upper()


def _words_of(sheet: ReadSheet, view: View) -> str:
    lines = Lettering(sheet.sheet.lines).held_by(view.box.grown(LABEL_REACH))
    return "\n".join([view.title, *(line.text for line in lines)]).upper()


def _is_predictive(sheet: ReadSheet, view: View) -> bool:
    titles = f"{view.title} {sheet.title or ''}".upper()
    if _PREDICTED.search(titles) or _MEASURED.search(titles):
        return bool(_PREDICTED.search(titles))
    return sheet.is_plan or bool(_PREDICTED.search(_page_words(sheet)))


def _maps_the_path(sheet: ReadSheet, view: View) -> bool:
    """An aerial picture that only locates the project is not a map of the path."""
    if view.kind == "site-plan" and "AERIAL" not in view.title.upper():
        return False
    if view.kind == "other":
        return _is_titled_as_path(view) and is_pictured(sheet.sheet, view) and not _is_profile(sheet, view)
    beside_profile = any(other.kind == "line-of-sight" for other in sheet.drawing.views)
    on_donor_sheet = beside_profile or bool(_DONOR_PATH.search((sheet.title or "").upper()))
    return bool(_DONOR_PATH.search(_words_of(sheet, view))) or (view.kind == "aerial-map" and on_donor_sheet)


def _is_titled_as_path(view: View) -> bool:
    return bool(_PATH_TITLE.search(view.title.upper()))


def _is_profile(sheet: ReadSheet, view: View) -> bool:
    """A view of the path under some other title, known by the heights on it."""
    return _is_titled_as_path(view) and bool(_HEIGHT.search(_words_of(sheet, view)))


def _gives_elevations(sheet: ReadSheet, view: View) -> bool:
    tables = " ".join(" ".join(table.header) for table in sheet.text.tables).upper()
    return bool(_ELEVATION.search(_words_of(sheet, view)) or _ELEVATION.search(tables))


def _bands_in(text: str, bands: Sequence[Band], bare_figures: bool = False) -> set[str]:
    """The bands that the text names by frequency or by name. In a title, "700" needs no unit."""
    words = f" {plain(text)} "
    lines = [line for line in text.upper().splitlines() if "HZ" in line]
    figures = {
        value
        for line in lines
        for quantity in Wording(line).quantities("MHz")
        for value in (quantity.value, quantity.high or quantity.value)
    }
    found = set()
    for band in bands:
        short_name = plain(band.name).removesuffix(" MHZ")
        called = any(f" {plain(name)} " in words for name in (band.name, f"{short_name} BAND"))
        by_figure = any(
            band.mhz[0] <= value <= band.mhz[1] or f"{value:g}" == short_name for value in figures
        )
        if called or by_figure or (bare_figures and f" {short_name} " in words):
            found.add(band.name)
    by_other_name = {
        band.name for band in bands if any(f" {plain(name)} " in words for name in band.also_called)
    }
    return found or by_other_name


def _bands_of(sheet: ReadSheet, view: View, bands: Sequence[Band]) -> set[str]:
    """The nearest words that name a band decide: the caption, the view, the sheet's title, then its notes."""
    return (
        _bands_in(view.title, bands, bare_figures=True)
        or _bands_in(_words_of(sheet, view), bands)
        or _bands_in(sheet.title or "", bands, bare_figures=True)
        or _bands_in(_page_words(sheet), bands)
    )


def _in_bands(bands: Sequence[Band]) -> str:
    return f" at {listed(band.name for band in bands)}" if bands else ""


def _for_every_band(shown: Sequence[Shown], kind: ViewKind, bands: Sequence[Band]) -> Verdict:
    covered = [_bands_of(sheet, view, bands) for sheet, view in shown]
    lacking = [band.name for band in bands if not any(band.name in each for each in covered)]
    evidence = [cite_view(sheet, view) for sheet, view in shown]
    what = kind_name(kind)
    if not lacking:
        return met(f"The {what} on {places(evidence)} shows the path{_in_bands(bands)}.", evidence)
    if not all(covered):
        return undecided(f"The {what} on {places(evidence)} does not say which band it is for.", evidence)
    given = listed(band.name for band in bands if band.name not in lacking)
    found = f"There is no {what} for {listed(lacking)}: {places(evidence)} shows the path for {given} only."
    return missing(found, cite_sheets(shown))
