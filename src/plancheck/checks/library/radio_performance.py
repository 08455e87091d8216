"""The link budget, gains, isolation, noise and delay."""

from collections.abc import Sequence

from pydantic import Field

from plancheck.checks.comparing import Limit, given, gravest, held_to, on_sheets, unstated, with_unit
from plancheck.checks.registry import Options, check
from plancheck.checks.saying import says
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.phrasing import counted, figure, places, quoted
from plancheck.model.submittal import Submittal
from plancheck.radio.calculations.link_budget import Sum
from plancheck.radio.calculations.link_search import link_budgets
from plancheck.radio.figures import designers_words
from plancheck.radio.gains import Gain, gain_exceptions, gains
from plancheck.radio.interference import delays, differentials, uplink_noise
from plancheck.radio.isolation import Isolation, isolations

MOST_SUMS_SHOWN = 3
# Figures that are equal on paper may differ by this much once they have been added up.
FLOATING_POINT_DB = 1e-6


class BudgetOptions(Options):
    tolerance_db: float = Field(default=1, gt=0)
    """How far a stated level may lie from the sum of the gains and losses before it."""


@check("link-budget")
def link_budget(submittal: Submittal, options: BudgetOptions) -> Verdict:
    """A link budget in dBm is shown, and each level follows from the gains and losses before it.

    Stages may run down rows, across columns or along a written sum. Any other form goes to a person.
    """
    budgets = link_budgets(submittal)
    if not budgets:
        return silent("No link budget is shown.")
    sums = [each for budget in budgets for each in budget.sums]
    if wrong := [each for each in sums if each.error > options.tolerance_db + FLOATING_POINT_DB]:
        evidence = [each.evidence for each in wrong]
        slips = " ".join(map(_slip, wrong[:MOST_SUMS_SHOWN]))
        more = f" In all, {len(wrong)} levels are wrong." if len(wrong) > MOST_SUMS_SHOWN else ""
        return broken(f"The link budget on {places(evidence)} does not add up. {slips}{more}", evidence)
    if unread := [budget.evidence for budget in budgets if not budget.sums]:
        found = f"The link budget on {places(unread)} is in a form that plancheck could not follow."
        return undecided(f"{found} Redo it by hand.", unread)
    evidence = [budget.evidence for budget in budgets]
    found = f"The link budget on {places(evidence)} adds up within {figure(options.tolerance_db)} dB"
    return met(f"{found} at {counted(len(sums), 'level')}.", evidence)


def _slip(wrong: Sum) -> str:
    place = f"At {quoted(wrong.label, 60)}, " if wrong.label.strip() else ""
    return f"{place}{wrong}, but {with_unit(wrong.shown, wrong.unit)} is shown."


def _decibels(items: Sequence[Gain | Isolation]) -> str:
    return on_sheets((with_unit(item.value, "dB"), item.evidence) for item in items)


class IsolationOptions(Options):
    margin_db: float
    """How far the isolation must exceed the highest gain."""


@check("isolation")
def isolation(submittal: Submittal, options: IsolationOptions) -> Verdict:
    """Donor-to-indoor isolation exceeds the highest gain by the margin.

    Where figures are given they decide: the highest gain as set, or the data sheet's maximum where no setting
    is given. Otherwise a note that promises the margin is enough.
    """
    stated = isolations(submittal)
    margins = [each for each in stated if each.standing == "margin"]
    actual = [each for each in stated if each.standing == "figure"]
    figures = actual or [each for each in stated if each.standing == "required"]
    verdicts = [
        _margin_left(least, highest, options.margin_db)
        for least, highest in _pairs(figures, gains(submittal))
    ]
    if small := [each for each in margins if each.value < options.margin_db]:
        found = f"Isolation is {_decibels(small)} above the gain; {figure(options.margin_db)} dB is required."
        verdicts.append(broken(found, (each.evidence for each in small)))
    elif margins:
        verdicts.append(
            met(f"The stated margin is {_decibels(margins)}.", (each.evidence for each in margins))
        )
    if verdicts:
        verdict = gravest(verdicts)
        return Verdict(
            verdict.outcome, verdict.found, (*verdict.evidence, *(each.evidence for each in margins))
        )
    if figures:
        found = f"Isolation is {_decibels(figures)}, but no gain was found to compare it with."
        return undecided(found, (each.evidence for each in figures))
    what = "the isolation between the donor and indoor antennas, or its margin over the gain"
    return unstated(what, designers_words(submittal, "antenna-isolation"))


def _pairs(figures: Sequence[Isolation], stated: Sequence[Gain]) -> list[tuple[Isolation, Gain]]:
    """The least isolation with the highest gain, unless each of several rows gives its own two figures."""
    by_row = [
        (each, gain)
        for each in figures
        if (gain := _highest_gain([gain for gain in stated if gain.evidence.box == each.evidence.box]))
    ]
    if len(by_row) == len(figures) and len({each.evidence.box for each in figures}) > 1:
        return by_row
    highest = _highest_gain(stated)
    return [(min(figures, key=lambda each: each.value), highest)] if figures and highest else []


def _margin_left(least: Isolation, highest: Gain, required: float) -> Verdict:
    margin = least.value - highest.value
    kind = "gain" if highest.standing == "set" else "maximum gain, since no setting is given"
    found = (
        f"Isolation of {figure(least.value)} dB ({places([least.evidence])}) less "
        f"{figure(highest.value)} dB of {kind} ({places([highest.evidence])}) leaves "
        f"{with_unit(margin, 'dB')}; {figure(required)} dB is required."
    )
    return (met if margin >= required - FLOATING_POINT_DB else broken)(
        found, (least.evidence, highest.evidence)
    )


def _highest_gain(stated: Sequence[Gain]) -> Gain | None:
    settings = [gain for gain in stated if gain.standing == "set"]
    # A limit on the uplink says nothing of the downlink, which is usually higher.
    limits = [gain for gain in stated if gain.standing == "limit" and gain.direction != "uplink"]
    capabilities = [gain for gain in stated if gain.standing == "capability"]
    return max(settings or limits or capabilities, key=lambda gain: gain.value, default=None)


class GainOptions(Options):
    most_db: float
    """The highest uplink gain allowed."""


@check("uplink-gain")
def uplink_gain(submittal: Submittal, options: GainOptions) -> Verdict:
    """Uplink gain as set is within the limit, in notes, schedules, the riser and the link budget.

    A data sheet's maximum is not the setting. More goes to a person where the plans cite a written exception.
    """
    stated = [gain for gain in gains(submittal) if gain.direction != "downlink"]
    chosen = [gain for gain in stated if gain.standing != "capability"]
    # A gain that is given for no direction holds for both, unless the uplink has a figure of its own.
    chosen = [gain for gain in chosen if gain.direction != "unsaid"] or chosen
    settings = [gain for gain in chosen if gain.standing == "set"]
    within = [gain for gain in chosen if gain.value <= options.most_db]
    if over := [gain for gain in settings or chosen if gain.value > options.most_db]:
        found = f"Uplink gain is {_decibels(over)}; at most {figure(options.most_db)} dB is allowed."
        evidence = [gain.evidence for gain in (*over, *within)]
        if exceptions := gain_exceptions(submittal):
            return undecided(f"{found} Confirm the exception: {says(exceptions)}.", [*evidence, *exceptions])
        return broken(found + (f" That contradicts {_decibels(within)}." if within else ""), evidence)
    if within:
        found = f"Uplink gain is {'set' if settings else 'limited'} to {_decibels(settings or within)}."
        return met(found, (gain.evidence for gain in (*settings, *within)))
    if stated and all(gain.value <= options.most_db for gain in stated):
        found = f"The amplifier's gain cannot exceed {_decibels(stated)}."
        return met(found, (gain.evidence for gain in stated))
    near = [clause for clause in designers_words(submittal, "amplifier-gain") if clause.has("uplink")]
    return unstated("the uplink gain as set", near)


class NoiseOptions(Options):
    in_band_dbm: float
    """The most uplink noise allowed within the passband."""
    out_of_band_dbm: float
    """The most allowed just outside it."""


@check("uplink-noise")
def uplink_noise_check(submittal: Submittal, options: NoiseOptions) -> Verdict:
    """Quiescent uplink noise is within both limits, on the plans and on the amplifier's data sheet."""
    inside, outside = uplink_noise(submittal)
    if not inside and not outside:
        return unstated("the amplifier's uplink noise")
    return gravest(
        [
            held_to("the uplink noise in the passband", inside, Limit("dBm", most=options.in_band_dbm)),
            held_to(
                "the uplink noise outside the passband", outside, Limit("dBm", most=options.out_of_band_dbm)
            ),
        ]
    )


class DelayOptions(Options):
    most_us: float = Field(gt=0)
    """The longest delay allowed, in microseconds."""
    differential_db: float
    """The difference between the boosted and the direct signal that excuses a longer delay."""


@check("propagation-delay")
def propagation_delay(submittal: Submittal, options: DelayOptions) -> Verdict:
    """The system's delay is within the limit, or the plans keep the required signal differential.

    The amplifier's data sheet can show that the delay is too long, but not that the system's is short enough.
    """
    stated, apart = delays(submittal), differentials(submittal)
    long = [each for each in stated if each.value > options.most_us or each.quantity.bound == "at-least"]
    own = [each for each in stated if not each.from_data_sheet]
    if own and not long:
        return met(f"The delay is {given(own, 'µs')}.", (each.evidence for each in own))
    small = [each for each in apart if each.value < options.differential_db]
    evidence = [each.evidence for each in (*long, *(small or apart))]
    delay = f"The delay is {given(long, 'µs')}, more than {figure(options.most_us)} µs"
    if apart and not small:
        differential = f"signal differential is {given(apart, 'dB')}."
        return met(f"{delay}, but the {differential}" if long else f"The {differential}", evidence)
    if long and small:
        return broken(f"{delay}, and the signal differential is only {given(small, 'dB')}.", evidence)
    if long:
        return missing(f"{delay}, and no signal differential is stated.", evidence)
    return silent(
        "The plans do not state the system's propagation delay.", (each.evidence for each in stated)
    )
