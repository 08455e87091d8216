"""Signal surveys: inside the building, around it and on its roof."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, met, missing, silent, undecided
from plancheck.layout.levels import in_order, level_phrase
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import counted, listed, places, quoted
from plancheck.model.submittal import Submittal
from plancheck.radio.documents import Document, documents
from plancheck.radio.language import Wording, about
from plancheck.radio.project import is_for_another_site
from plancheck.radio.surveys import (
    MANY_FIGURES,
    MEASURE,
    PREDICTED,
    Reading,
    frequencies_in,
    readings,
    unread_figures,
)

SIDES = ("north", "east", "south", "west")
ROOF = re.compile(r"\broof(?:top)?\b|\bparapet\b", re.I)
OUTSIDE = re.compile(r"\b(?:exterior|outside|outdoors?|perimeter|ground(?! fl)|at grade|site plan)\b", re.I)
SIDE = re.compile(r"\b(?:side|face|fa[cç]ade|elevation|front|rear)s?\b", re.I)
FIGURE = re.compile(rf"{MEASURE.pattern}|^(?:rssi|signal|reading|level)\b", re.I)
# A picture that takes this share of a page may be a map of readings.
MAP_SHARE = 0.08


class SurveyBand(Options):
    name: str
    """What comments call the band."""
    mhz: tuple[float, float]
    """Its lowest and highest frequency. Start at its nominal frequency where that is lower."""

    def holds(self, frequencies: Sequence[float]) -> bool:
        low, high = self.mhz
        return any(low <= frequency <= high for frequency in frequencies)


class SiteSurvey(Options):
    what: str = "site survey"
    """The survey, as comments say it."""
    bands: tuple[SurveyBand, ...] = ()
    """The bands in which there must be readings."""
    proposed: bool = False
    """Whether it must give the signal with the proposed system as well as the existing one."""
    areas_per_level: int = 0
    """How many test areas each level of the floor plans must have."""


@check("site-survey")
def site_survey(submittal: Submittal, options: SiteSurvey) -> Verdict:
    """Measured signal strengths are included, in a report or on the plans, for each band and level asked.

    A note that promises a survey is none. Results that are given only as pictures go to a person.
    """
    reports = [document for document in documents(submittal) if document.kind == "survey"]
    inside = [reading for reading in readings(submittal) if not _zone(reading) and not _is_stray(reading)]
    measured = [reading for reading in inside if not reading.is_predicted and not reading.is_uplink]
    if not measured:
        return _unless_unread(submittal, _without_readings(submittal, reports, options.what))
    evidence = list(dict.fromkeys(reading.evidence for reading in measured))[:4]
    subject = f"The {options.what} ({places(evidence[:1])})"
    if reports and all(is_for_another_site(report, submittal) for report in reports):
        return undecided(f"{subject} does not name this project or its address.", [reports[0].cite()])
    if bands := [
        band for band in options.bands if not any(band.holds(each.frequencies) for each in measured)
    ]:
        found = f"{subject} has no readings for {listed((band.name for band in bands), 'or')}."
        is_pictured = _has_maps(reports) and all(
            band.holds(frequencies_in(report.text)) for band in bands for report in reports
        )
        unplaced = [each for each in measured if not each.frequencies]
        if is_pictured or len(unplaced) >= min(MANY_FIGURES, len(measured)):
            return undecided(
                f"{subject} has readings, but it could not be told which of them are "
                f"for {listed(band.name for band in bands)}.",
                evidence,
            )
        return _unless_unread(submittal, missing(found, evidence))
    if options.proposed and not any(each.is_predicted for each in inside) and not submittal.views("heat-map"):
        if _has_maps(reports) and any(PREDICTED.search(report.text) for report in reports):
            return undecided(
                f"{subject} may give the proposed signal strength only in its pictures.", evidence
            )
        found = f"{subject} gives the existing signal strength, but not the proposed."
        return _unless_unread(submittal, missing(found, evidence))
    if options.areas_per_level and (
        verdict := _short_levels(submittal, measured, options, subject, evidence)
    ):
        return _unless_unread(submittal, verdict)
    in_bands = f" for {listed(band.name for band in options.bands)}" if options.bands else ""
    return met(f"{subject} gives {counted(len(measured), 'reading')}{in_bands}.", evidence)


def _unless_unread(submittal: Submittal, verdict: Verdict) -> Verdict:
    """Readings are not called absent while there are figures that may be those readings."""
    unread = unread_figures(submittal)[:3]
    if not unread or verdict.outcome not in ("missing", "silent"):
        return verdict
    return undecided(
        f"The readings asked for were not found, but {places(unread)} may give them "
        "in a form that was not understood.",
        [*unread, *verdict.evidence],
    )


def _is_stray(reading: Reading) -> bool:
    """The signal at the donor antenna, which a riser or a link budget quotes, is no survey."""
    return bool(reading.evidence.sheet) and any(
        re.search(r"(?i)\bdonor\b", words) for words in reading.labels
    )


def _has_maps(reports: Sequence[Document]) -> bool:
    sheets = [sheet.sheet for report in reports for sheet in report.sheets]
    return any(
        picture.box.area >= MAP_SHARE * sheet.box.area for sheet in sheets for picture in sheet.pictures
    )


def _without_readings(submittal: Submittal, reports: Sequence[Document], what: str) -> Verdict:
    evidence = [
        report.cite()
        for report in reports
        if not any(_zone(each) for each in readings(submittal)) or _has_maps([report])
    ]
    evidence += [sheet.cite() for sheet in submittal.plans if Wording(sheet.title or "").has("survey-paper")]
    if evidence:
        return undecided(
            f"A {what} is included ({places(evidence)}), but no readings could be taken from it.", evidence
        )
    for clause in about(submittal, "survey-paper")[:1]:
        found = (
            f"No {what} of the building is included; {places([clause.evidence])} "
            f"says only {quoted(clause.sentence)}."
        )
        return silent(found, [clause.evidence])
    return silent(f"No {what} of the building is included.")


def _short_levels(
    submittal: Submittal,
    measured: Sequence[Reading],
    options: SiteSurvey,
    subject: str,
    evidence: list[Evidence],
) -> Verdict | None:
    drawn = {level for _, view in submittal.views("floor-plan") for level in view.levels} - {"ROOF"}
    tallies = Counter(
        (level, each.frequencies, each.measure) for each in measured for level in each.levels or ("",)
    )
    counts: dict[str, int] = defaultdict(int)
    for (level, _, _), count in tallies.items():
        counts[level] = max(counts[level], count)
    if len(drawn) < 2 and max(counts.values()) >= options.areas_per_level:
        return None
    short = [level for level in in_order(drawn) if counts[level] < options.areas_per_level]
    if not short and drawn:
        return None
    if (
        not short
        or counts[""] >= options.areas_per_level
        or set(filter(counts.get, list(counts))) - drawn - {"", "ROOF"}
    ):
        return undecided(
            f"{subject} has readings that could not be matched to the levels of the plans.", evidence
        )
    shortfalls = listed(f"{counts[level] or 'none'} on {level_phrase(level)}" for level in short)
    return missing(
        f"{subject} needs {options.areas_per_level} test areas on each level, and has {shortfalls}.", evidence
    )


def _zone(reading: Reading) -> str:
    """ "roof", "ground", or empty for a reading inside the building."""
    label, title = " ".join(reading.labels), reading.context[0]
    if ROOF.search(label):
        return "roof"
    if OUTSIDE.search(label):
        return "ground"
    if ROOF.search(title):
        return "ground" if OUTSIDE.search(title) and (SIDE.search(label) or _side(label)) else "roof"
    is_side = reading.measure and (SIDE.search(label) or _side(label))
    return "ground" if is_side or OUTSIDE.search(title) else ""


def _side(place: str) -> str:
    named = [
        side for side in SIDES if re.search(rf"(?i)\b{side}(?:ern)?\b|^{side[0]}\b(?![-.]?\d)", place.strip())
    ]
    return named[0] if len(named) == 1 else ""


class OutdoorSurvey(Options):
    least: int = 4
    """The fewest places at which there must be readings."""
    measures: tuple[str, ...] = ("peak", "average")
    """The figures that each place must have: peak, average or both."""


def _spots(submittal: Submittal, zone: str) -> dict[str, list[Reading]]:
    """The downlink readings of the zone, by the place at which they were taken."""
    spots: dict[str, list[Reading]] = defaultdict(list)
    taken = [each for each in readings(submittal) if _zone(each) == zone]
    # Beside a table of readings, a callout on the plans only repeats one of them.
    is_tabled = any(len(each.labels) > 1 and each.measure for each in taken)
    for reading in taken:
        repeats = is_tabled and len(reading.labels) == 1 and reading.evidence.sheet
        if not (repeats or reading.is_uplink or reading.is_predicted):
            # Of a column's heading and a row's label, the one that does not name the figure names the place.
            naming = [words for words in reading.labels if not FIGURE.search(words)] or reading.labels[-1:]
            place = " ".join(MEASURE.sub("", naming[-1]).replace("dBm", "").split())
            is_callout = len(reading.labels) == 1
            spots[f"{place} {reading.evidence.box}" if is_callout else place].append(reading)
    return spots


def _unplaced_peaks(submittal: Submittal) -> list[Evidence]:
    """Peak readings that are said to be neither outside, on the roof nor on any level."""
    peaks = [each for each in readings(submittal) if each.measure == "peak"]
    unplaced = [each for each in peaks if not (_zone(each) or each.levels or _is_stray(each))]
    return list(dict.fromkeys(each.evidence for each in unplaced))[:3]


def _is_misread(spots: dict[str, list[Reading]], options: OutdoorSurvey) -> bool:
    """Whether there are figures enough, and some place has several that nothing tells apart."""
    taken = [(place, each) for place, found in spots.items() for each in found]
    alike = Counter((place, each.evidence, each.frequencies, each.measure) for place, each in taken)
    return len(taken) >= options.least * len(options.measures) and max(alike.values()) > 1


def _judge_spots(submittal: Submittal, zone: str, where: str, options: OutdoorSurvey) -> Verdict:
    spots = _spots(submittal, zone)
    if not spots:
        pattern = ROOF if zone == "roof" else OUTSIDE
        reports = [
            each for each in documents(submittal) if each.kind == "survey" and pattern.search(each.text)
        ]
        if _has_maps(reports):
            evidence = [reports[0].cite()]
            return undecided(
                f"The survey ({places(evidence)}) may give readings {where} only in its pictures.", evidence
            )
        if unplaced := _unplaced_peaks(submittal):
            return undecided(
                f"There are peak readings on {places(unplaced)}, but it could not be told "
                f"whether they were taken {where}.",
                unplaced,
            )
        return silent(f"The submittal has no downlink readings taken {where}.")
    evidence = list(dict.fromkeys(reading.evidence for found in spots.values() for reading in found))
    subject = f"The readings {where} ({places(evidence)})"
    whole = [
        place for place, found in spots.items() if set(options.measures) <= {each.measure for each in found}
    ]
    if len(whole) < options.least and _is_misread(spots, options):
        return undecided(
            f"{subject} could not be sorted by place and by {listed(options.measures)}.", evidence
        )
    if len(whole) < min(len(spots), options.least):
        lacking = [
            name
            for name in options.measures
            if any(name not in {each.measure for each in found} for found in spots.values())
        ]
        return missing(f"{subject} do not give the {listed(lacking)} signal at each place.", evidence)
    sides = {_side(place) for place in whole} if zone == "ground" else {""}
    if "" not in sides and len(sides) < min(options.least, len(SIDES)):
        return missing(
            f"{subject} leave out the {listed(side for side in SIDES if side not in sides)} "
            f"{'sides' if len(sides) < 3 else 'side'} of the building.",
            evidence,
        )
    if len(whole) < options.least:
        return missing(
            f"{subject} cover only {counted(len(whole), 'location')}; {options.least} are required.", evidence
        )
    return met(
        f"{subject} give the {listed(options.measures)} signal at {counted(len(whole), 'location')}.",
        evidence,
    )


@check("exterior-survey")
def exterior_survey(submittal: Submittal, options: OutdoorSurvey) -> Verdict:
    """Downlink readings were taken outside at ground level, on each side of the building."""
    return _unless_unread(submittal, _judge_spots(submittal, "ground", "outside at ground level", options))


@check("roof-survey")
def roof_survey(submittal: Submittal, options: OutdoorSurvey) -> Verdict:
    """Downlink readings were taken at enough places on the roof."""
    return _unless_unread(submittal, _judge_spots(submittal, "roof", "on the roof", options))
