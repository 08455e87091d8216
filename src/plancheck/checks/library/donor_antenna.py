"""The donor antenna's figures, its mounting and the site that it is aimed at."""

from pydantic import Field

from plancheck.checks.comparing import Limit, given, held_to, sorted_by, unstated
from plancheck.checks.registry import Options, check
from plancheck.checks.saying import shown
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.phrasing import figure, places, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.calculations.link_budget import DBD_TO_DBI
from plancheck.radio.donor import (
    donor_beamwidths,
    donor_front_to_back,
    donor_gains,
    donor_mounting,
    on_donor_data_sheet,
)
from plancheck.radio.figures import Figure, designers_words, statements

# 12.1 dBi is 10 dBd, as a data sheet rounds it.
GAIN_ROUNDING_DB = 0.051


def _unread(submittal: Submittal, what: str, term: str) -> Verdict:
    """No figure was found. That is an absence only if the data sheet does not name the property either."""
    if named := on_donor_data_sheet(submittal, term):
        return undecided(sentence(f"{what} could not be read from its data sheet ({places(named)})"), named)
    return unstated(
        what, [clause for clause in statements(submittal, term) if clause.concerns("donor-antenna")]
    )


class DonorGainOptions(Options):
    least_dbd: float
    """The least gain over a dipole. A gain in dBi is 2.15 dB more."""


def _dbd(gain: Figure) -> float:
    return gain.value - DBD_TO_DBI if gain.quantity.unit == "dBi" else gain.value


def _gain_words(gain: Figure) -> str:
    written = f"{figure(gain.value)} {gain.quantity.unit}"
    return f"{written} ({figure(_dbd(gain))} dBd)" if gain.quantity.unit == "dBi" else written


@check("donor-gain")
def donor_gain(submittal: Submittal, options: DonorGainOptions) -> Verdict:
    """The donor antenna has enough gain, wherever the plans or its data sheet give it."""

    def meets(gain: Figure) -> bool:
        return _dbd(gain) >= options.least_dbd - (GAIN_ROUNDING_DB if gain.quantity.unit == "dBi" else 0)

    stated = donor_gains(submittal)
    gains = [gain for gain in stated if gain.quantity.unit != "dB"] or list(stated)
    if not gains:
        return _unread(submittal, "the donor antenna's gain", "gain")
    unclear = [
        gain for gain in gains if gain.quantity.unit == "dB" and gain.value < options.least_dbd + DBD_TO_DBI
    ]
    if unclear and all(map(meets, gains)):
        found = f"The donor antenna's gain is {given(unclear, 'dB')}, which is enough in dBd but not in dBi."
        return undecided(found, (gain.evidence for gain in unclear))
    return sorted_by(
        "the donor antenna's gain",
        gains,
        meets,
        f"at least {figure(options.least_dbd)} dBd is required",
        _gain_words,
    )


class BeamwidthOptions(Options):
    most_degrees: float = Field(gt=0)
    """The widest horizontal half-power beamwidth allowed."""


@check("donor-beamwidth")
def donor_beamwidth(submittal: Submittal, options: BeamwidthOptions) -> Verdict:
    """The donor antenna's horizontal beamwidth is narrow enough, on the plans and on its data sheet."""
    what = "the donor antenna's horizontal beamwidth"
    if widths := donor_beamwidths(submittal):
        return held_to(what, widths, Limit("°", most=options.most_degrees))
    return _unread(submittal, what, "beamwidth")


class FrontToBackOptions(Options):
    least_db: float
    """The least front-to-back ratio."""


@check("donor-front-to-back")
def donor_front_to_back_ratio(submittal: Submittal, options: FrontToBackOptions) -> Verdict:
    """The donor antenna's front-to-back ratio is high enough, on the plans and on its data sheet."""
    what = "the donor antenna's front-to-back ratio"
    if ratios := [ratio.with_value(abs(ratio.value)) for ratio in donor_front_to_back(submittal)]:
        return held_to(what, ratios, Limit("dB", least=options.least_db))
    return _unread(submittal, what, "front-to-back")


class MountingOptions(Options):
    guyed_above_ft: float = Field(gt=0)
    """The mast height above which guy wires are needed."""
    guy_wires: int = Field(gt=0)
    """How many such a mast needs."""


@check("donor-mounting")
def donor_mounting_check(submittal: Submittal, options: MountingOptions) -> Verdict:
    """The donor antenna is secured to structure and never to a vent pipe, and a tall mast is guyed."""
    mounting = donor_mounting(submittal)
    if vents := mounting.to_vent:
        found = shown("the donor antenna is supported by a vent pipe", vents)
        return broken(found, (*vents, *mounting.to_structure))
    if tall := [height for height in mounting.heights_ft if height.value > options.guyed_above_ft]:
        mast = f"The donor mast is {given(tall, 'ft')}"
        needs = f"above {figure(options.guyed_above_ft)} ft it needs {options.guy_wires} or more"
        evidence = [*(height.evidence for height in tall), *(place for _, place in mounting.guy_wires)]
        counts = [count for count, _ in mounting.guy_wires if count is not None]
        if not mounting.guy_wires:
            return missing(f"{mast}, and no guy wires are shown; {needs}.", evidence)
        if not counts:
            return undecided(f"{mast}, and the number of its guy wires is not stated; {needs}.", evidence)
        if min(counts) < options.guy_wires:
            return broken(f"{mast}, and its guy wires number {min(counts)}; {needs}.", evidence)
    if secured := mounting.to_structure:
        return met(shown("the donor antenna is secured to structure", secured), secured)
    near = [clause.evidence for clause in designers_words(submittal, "mast") if clause.has("fastened")]
    return silent("The plans do not say that the donor antenna is secured to structure.", near[:3])
