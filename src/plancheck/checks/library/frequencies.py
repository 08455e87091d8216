"""The frequencies that the system amplifies."""

from collections.abc import Sequence

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import says
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.phrasing import figure, listed, places, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.figures import designers_words
from plancheck.radio.frequencies import Band, bands

# Less than half of the narrowest channel spacing.
SAME_CHANNEL_MHZ = 0.002


class Passband(Options):
    mhz: tuple[float, float]
    """Its lowest and highest frequency."""


class FrequencyOptions(Options):
    channels: tuple[float, ...] = ()
    """Frequencies in MHz that must each be listed, or lie within a stated passband."""
    ranges: tuple[Passband, ...] = ()
    """Ranges that the stated passbands must cover from end to end."""
    whole_mhz: tuple[int, ...] = ()
    """Frequencies given in whole MHz: 483 is met by 483.1625, or by a passband that holds some of it."""


@check("frequencies")
def frequencies(submittal: Submittal, options: FrequencyOptions) -> Verdict:
    """The plans list the required channels, or state passbands that cover them.

    The tuning range of a unit, on its data sheet or in a schedule, is not a passband.
    """
    stated = bands(submittal)
    if not stated:
        return silent("The plans list no frequencies or passbands.")
    evidence = [band.clause.evidence for band in stated]
    programmed = [band for band in stated if band.is_programmed and band.high > band.low]
    if lacking := _lacking(stated, options):
        return missing(
            f"The frequencies on {places(evidence)} leave out {listed(lacking, most=18)} MHz.", evidence
        )
    if programmed and (lacking := _lacking([band for band in stated if band.is_programmed], options)):
        filters = [band.clause.evidence for band in programmed]
        return broken(
            f"The passbands as set on {places(filters)} leave out {listed(lacking, most=18)} MHz.",
            [*filters, *evidence],
        )
    return met(f"The frequencies on {places(evidence)} cover all that are required.", evidence)


def _lacking(stated: Sequence[Band], options: FrequencyOptions) -> list[str]:
    lacking = [f"{channel:.4f}" for channel in options.channels if not _covers(stated, channel, channel)]
    ranges = (each.mhz for each in options.ranges)
    lacking += [f"{low:g}–{high:g}" for low, high in ranges if not _covers(stated, low, high)]
    return lacking + [
        str(whole)
        for whole in options.whole_mhz
        if not any(band.low < whole + 1 and band.high >= whole for band in stated)
    ]


def _covers(stated: Sequence[Band], low: float, high: float) -> bool:
    """Passbands that meet end to end cover as one."""
    for band in sorted(stated, key=lambda band: band.low):
        if band.low - SAME_CHANNEL_MHZ <= low <= band.high + SAME_CHANNEL_MHZ:
            if high <= band.high + SAME_CHANNEL_MHZ:
                return True
            low = band.high
    return False


class Agency(Options):
    name: str
    """The agency's name."""
    also_called: tuple[str, ...] = ()
    """Other names by which plans call it."""


class ControlChannelOptions(Options):
    agencies: tuple[Agency, ...]
    """The agencies whose control channels must be listed."""


@check("control-channels")
def control_channels(submittal: Submittal, options: ControlChannelOptions) -> Verdict:
    """A control channel frequency is listed for each agency. A band, a range or "TBD" is not one."""
    names = [name for agency in options.agencies for name in (agency.name, *agency.also_called)]
    channels = [band for band in bands(submittal) if band.low == band.high and band.low != int(band.low)]
    listings = {
        agency: [
            band
            for band in channels
            if {agency.name, *agency.also_called} & set(band.clause.subjects_of(band.quantity, names))
        ]
        for agency in options.agencies
    }
    controls = {agency: [band for band in own if _is_control(band)] for agency, own in listings.items()}
    evidence = [band.clause.evidence for own in controls.values() for band in own]
    near = [
        clause.evidence for clause in designers_words(submittal, *names) if clause.concerns("control-channel")
    ]
    if absent := [agency.name for agency, own in listings.items() if not own]:
        unnamed = [
            band.clause.evidence
            for band in channels
            if _is_control(band) and not band.clause.concerns(*names)
        ]
        if unnamed:
            return undecided(f"The control channels on {places(unnamed)} do not say whose they are.", unnamed)
        found = f"No control channel frequency is listed for {listed(absent, 'or')}."
        open_items = [place for place in near if place not in evidence]
        found += f" {sentence(says(open_items))}" if open_items else ""
        return missing(found, [*open_items, *evidence]) if near or evidence else silent(found)
    if unmarked := [agency for agency, own in controls.items() if not own]:
        cited = [band.clause.evidence for agency in unmarked for band in listings[agency]]
        found = f"Frequencies for {listed(agency.name for agency in unmarked)} are on {places(cited)}"
        return undecided(f"{found}, but none is marked as a control channel.", cited)
    firsts = listed(f"{agency.name} ({figure(own[0].low, 5)} MHz)" for agency, own in controls.items())
    return met(f"Control channels are listed for {firsts} on {places(evidence)}.", evidence)


def _is_control(band: Band) -> bool:
    return band.clause.concerns("control-channel") or band.clause.has("alternate", "primary")
