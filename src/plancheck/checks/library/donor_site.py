"""The radio site that the donor antenna is aimed at."""

from collections.abc import Sequence

from pydantic import Field

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, met, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure, listed, places, quoted
from plancheck.model.submittal import Submittal
from plancheck.radio.aim import Position, azimuths, bearing_and_miles, named_target, positions
from plancheck.radio.donor import donor_beamwidths
from plancheck.radio.figures import Figure, designers_words
from plancheck.radio.language import Clause

# Coordinates this near a site are the site's own; coordinates this far off are of somewhere else.
AT_SITE_MILES, FARTHEST_MILES = 0.03, 60.0
# Without a stated beamwidth, a site is surely inside the first and surely outside the second.
NARROW_BEAM_DEGREES, WIDE_BEAM_DEGREES = 30.0, 120.0
# The most that magnetic north lies from true north, short of the far north.
DECLINATION_DEGREES = 20.0


class Site(Options):
    name: str
    """The site's name."""
    also_called: tuple[str, ...] = ()
    """Other names by which plans call it."""
    latitude: float = Field(ge=-90, le=90)
    """Decimal degrees, north positive."""
    longitude: float = Field(ge=-180, le=180)
    """Decimal degrees, east positive."""


class SiteOptions(Options):
    sites: tuple[Site, ...] = Field(min_length=1)
    """The sites that a donor antenna may be aimed at."""
    nearest: bool = False
    """Whether a site that is not the nearest goes to a person."""


@check("donor-site")
def donor_site(submittal: Submittal, options: SiteOptions) -> Verdict:
    """The plans name an allowed donor site.

    Where they give the project's coordinates and an azimuth, that site lies within the antenna's beamwidth.
    """
    allowed = listed((site.name for site in options.sites), "or")
    named = {site: clauses for site in options.sites if (clauses := _naming(submittal, site))}
    names = [name for site in options.sites for name in (site.name, *site.also_called)]
    for clause in designers_words(submittal, "donor-site", "donor-antenna", "donor-aim"):
        target = named_target(clause) if clause.concerns("donor-site", "donor-antenna") else None
        if target and not clause.affirmed(*names):
            found = f"The donor antenna is aimed at {quoted(target)} on {places([clause.evidence])}"
            found += f", which is not {allowed}."
            return broken(
                found, [clause.evidence, *(other.evidence for each in named.values() for other in each)]
            )
    if not named:
        near = [clause.evidence for clause in designers_words(submittal, "donor site")]
        return silent(f"The plans do not name {allowed} as the donor site.", near[:3])
    evidence = [clause.evidence for clauses in named.values() for clause in clauses]
    found = f"The donor site is {listed(site.name for site in named)} ({places(evidence)})."
    if len(named) > 1 and all(clause.has("or") for clauses in named.values() for clause in clauses):
        return undecided(
            f"The plans do not choose between {listed(site.name for site in named)} ({places(evidence)}).",
            evidence,
        )
    here = _project_position(submittal, options.sites)
    if here is None:
        return met(found, evidence)
    judged = [_aim(submittal, here, azimuth, named, evidence) for azimuth in azimuths(submittal)]
    for outcome in ("broken", "undecided"):
        if chosen := [verdict for verdict in judged if verdict.outcome == outcome]:
            places_cited = [*(verdict.evidence[0] for verdict in chosen), *chosen[0].evidence]
            return Verdict(chosen[0].outcome, chosen[0].found, tuple(places_cited))
    miles = {site: bearing_and_miles(here, site.latitude, site.longitude)[1] for site in options.sites}
    nearest = min(miles, key=lambda site: miles[site])
    if options.nearest and nearest not in named:
        distances = listed(f"{site.name} is {miles[site]:.1f} miles away" for site in (*named, nearest))
        return undecided(
            f"{found} It is not the nearest: {distances}. Confirm that the nearer site has no line of sight.",
            [*evidence, here.evidence],
        )
    return met(f"{found} {judged[0].found}" if judged else found, [*evidence, here.evidence])


def _naming(submittal: Submittal, site: Site) -> list[Clause]:
    """A street or an agency of the same name is not the site, nor is a site that is ruled out."""
    names = (site.name, *site.also_called)
    return [
        clause
        for clause in designers_words(submittal, *names)
        if not clause.has("not-a-site")
        if clause.concerns("donor-site", "donor-aim")
        or any(clause.after(name) == ("site",) for name in clause.find(*names))
        if any(
            not clause.part(name).affirmed("obstructed", "no line of sight")
            for name in clause.affirmed(*names)
        )
    ]


def _project_position(submittal: Submittal, sites: Sequence[Site]) -> Position | None:
    for position in positions(submittal):
        miles = min(bearing_and_miles(position, site.latitude, site.longitude)[1] for site in sites)
        if not position.of_radio_site and AT_SITE_MILES < miles < FARTHEST_MILES:
            return position
    return None


def _aim(
    submittal: Submittal,
    here: Position,
    azimuth: Figure,
    named: dict[Site, list[Clause]],
    cited: list[Evidence],
) -> Verdict:
    """An azimuth is held to the site named beside it, or else to whichever named site suits it best."""

    def off_axis(site: Site) -> float:
        return abs(
            (bearing_and_miles(here, site.latitude, site.longitude)[0] - azimuth.value + 180) % 360 - 180
        )

    beside = [
        site
        for site, clauses in named.items()
        if any(c.evidence.box == azimuth.evidence.box for c in clauses)
    ]
    site = min(beside or named, key=off_axis)
    bearing, miles = bearing_and_miles(here, site.latitude, site.longitude)
    widths = [width.value for width in donor_beamwidths(submittal)]
    beam = f" with a {figure(min(widths))}° beam" if widths else ""
    found = (
        f"From the project's coordinates ({places([here.evidence])}) the {site.name} site bears "
        f"{bearing:.0f}° at {miles:.1f} miles; the antenna is aimed at {figure(azimuth.value)}° "
        f"({places([azimuth.evidence])}){beam}"
    )
    evidence = [azimuth.evidence, here.evidence, *cited]
    slack = DECLINATION_DEGREES if azimuth.wording.has("magnetic", "mag") else 0.0
    if off_axis(site) > max(widths, default=WIDE_BEAM_DEGREES) / 2 + slack + 0.5:
        return broken(f"{found}, {off_axis(site):.0f}° off the site.", evidence)
    if off_axis(site) > min(widths, default=NARROW_BEAM_DEGREES) / 2 + 0.5:
        return undecided(f"{found}. Confirm that the site lies within the beam.", evidence)
    return met(f"{found}.", evidence)
