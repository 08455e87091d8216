"""The link budget, gains, isolation, noise and delay."""

from collections.abc import Callable, Sequence

from pydantic import Field

from plancheck.checks.comparing import given, held_to, quote, unstated
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.phrasing import counted, figure, listed, places, quoted, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.calculations.link_budget import link_budgets, signed
from plancheck.radio.figures import Figure, designers_words
from plancheck.radio.gains import Gain, Isolation, gains, isolations
from plancheck.radio.interference import delays, differentials, uplink_noise

MOST_SUMS_SHOWN = 3


class BudgetOptions(Options):
    tolerance_db: float = Field(default=1, gt=0)
    """How far a stated level may lie from the sum of the gains and losses before it."""


@check("link-budget")
def link_budget(submittal: Submittal, options: BudgetOptions) -> Verdict:
    """A link budget in dBm is shown, and each level follows from the gains and losses before it.

    Stages may run down rows, across columns or along a written sum. One in any other form goes to a person.
    """
    budgets = link_budgets(submittal)
    wrong = [each for budget in budgets for each in budget.sums if each.error > options.tolerance_db + 1e-6]
    if wrong:
        slips = [
            f"At {quoted(each.label, 60)}, {each}, but {signed(each.shown)} {each.unit} is shown."
            for each in wrong[:MOST_SUMS_SHOWN]
        ]
        more = (
            f" {counted(len(wrong) - len(slips), 'more level')} cannot be borne out."
            if len(wrong) > len(slips)
            else ""
        )
        found = (
            f"The link budget on {places(each.evidence for each in wrong)} does not add up. {' '.join(slips)}"
        )
        return broken(found + more, (each.evidence for each in wrong))
    if unread := [budget.evidence for budget in budgets if not budget.sums]:
        return undecided(
            f"The link budget on {places(unread)} is in a form that plancheck could not follow. Redo it by hand.",
            unread,
        )
    if budgets:
        evidence = [budget.evidence for budget in budgets]
        levels = counted(sum(len(budget.sums) for budget in budgets), "level")
        return met(
            f"The link budget on {places(evidence)} adds up within {figure(options.tolerance_db)} dB at {levels}.",
            evidence,
        )
    headings = [
        clause.evidence
        for clause in designers_words(submittal, "link-budget")
        if clause.passage.role == "heading"
    ]
    if headings:
        return undecided(
            f"The figures under the link budget's heading on {places(headings)} could not be read.", headings
        )
    return silent("No link budget is shown.")


def _decibels(items: Sequence[Gain | Isolation]) -> str:
    values = dict.fromkeys(item.value for item in items)
    return listed(
        f"{figure(value)} dB on {places(i.evidence for i in items if i.value == value)}" for value in values
    )


class IsolationOptions(Options):
    margin_db: float
    """How far the isolation must exceed the highest gain."""


@check("isolation")
def isolation(submittal: Submittal, options: IsolationOptions) -> Verdict:
    """Donor-to-indoor isolation exceeds the highest gain by the margin.

    Where figures are given they decide: the highest gain as set, or the data sheet's maximum where no setting is
    given. Otherwise a note that promises the margin is enough.
    """
    stated = isolations(submittal)
    margins = [each for each in stated if each.standing == "margin"]
    figures = [each for each in stated if each.standing == "figure"] or [
        each for each in stated if each.standing == "required"
    ]
    highest = _highest_gain(gains(submittal))
    required = f"{figure(options.margin_db)} dB is required"
    compared = None
    if figures and highest:
        least = min(figures, key=lambda each: each.value)
        margin = least.value - highest.value
        kind = "gain" if highest.standing == "set" else "maximum gain, as no setting is given"
        found = (
            f"Isolation of {figure(least.value)} dB ({places([least.evidence])}) less {figure(highest.value)} dB of {kind} "
            f"({places([highest.evidence])}) leaves {signed(margin)} dB; {required}."
        )
        evidence = (least.evidence, highest.evidence, *(each.evidence for each in margins))
        if margin < options.margin_db - 1e-6:
            return broken(found, evidence)
        compared = met(found, evidence)
    if small := [each for each in margins if each.value < options.margin_db]:
        return broken(
            f"The isolation's margin over the gain is {_decibels(small)}; {required}.",
            (each.evidence for each in small),
        )
    if compared or margins:
        return compared or met(
            f"Isolation is to exceed the gain by {_decibels(margins)}.", (each.evidence for each in margins)
        )
    if figures:
        return undecided(
            f"Isolation is {_decibels(figures)}, but no gain was found to compare it with.",
            (each.evidence for each in figures),
        )
    return unstated(
        "the isolation between the donor and indoor antennas, or its margin over the gain",
        designers_words(submittal, "antenna-isolation"),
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

    A data sheet's maximum is not the setting. A higher gain goes to a person where the plans cite a written exception.
    """
    stated = [gain for gain in gains(submittal) if gain.direction != "downlink"]
    chosen = [gain for gain in stated if gain.standing != "capability" and gain.direction != "unsaid"]
    if not any(gain.standing == "set" for gain in chosen):
        # A gain that is given for no direction holds for both, unless the uplink has a limit of its own.
        chosen += [
            gain
            for gain in stated
            if gain.standing != "capability"
            and gain.direction == "unsaid"
            and (not chosen or gain.value <= options.most_db)
        ]
    settings = [gain for gain in chosen if gain.standing == "set"]
    over = [gain for gain in settings or chosen if gain.value > options.most_db]
    within = [gain for gain in chosen if gain.value <= options.most_db]
    if over:
        found = f"Uplink gain is {_decibels(over)}; at most {figure(options.most_db)} dB is allowed."
        evidence = [gain.evidence for gain in (*over, *within)]
        for clause in designers_words(submittal, "written-exception"):
            cited = [
                mention
                for mention in clause.affirmed("written-exception")
                if not clause.part(mention).has("unless", "without", "shall", "will be")
            ]
            if cited and clause.concerns("amplifier-gain", "uplink", "exception"):
                return undecided(
                    f"{found} Confirm the exception: {quote(clause.evidence)}.", [*evidence, clause.evidence]
                )
        return broken(found + (f" That contradicts {_decibels(within)}." if within else ""), evidence)
    if within:
        found = (
            f"Uplink gain is set to {_decibels(settings)}."
            if settings
            else f"Uplink gain is limited to {_decibels(within)}."
        )
        return met(found, (gain.evidence for gain in (*settings, *within)))
    if stated and all(gain.value <= options.most_db for gain in stated):
        return met(
            f"The amplifier's gain cannot exceed {_decibels(stated)}.", (gain.evidence for gain in stated)
        )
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
    parts = [
        (
            where,
            held_to(
                f"uplink noise {where}",
                figures,
                _at_most(limit),
                f"at most {signed(limit)} dBm is allowed",
                _dbm,
            )
            if figures
            else None,
        )
        for where, figures, limit in (
            ("in the passband", inside, options.in_band_dbm),
            ("outside the passband", outside, options.out_of_band_dbm),
        )
    ]
    judged = [verdict for _, verdict in parts if verdict]
    chosen = [verdict for verdict in judged if verdict.outcome == "broken"] or judged
    found = " ".join(verdict.found for verdict in chosen)
    evidence = [place for verdict in chosen for place in verdict.evidence]
    if not judged:
        return unstated("the amplifier's uplink noise")
    if chosen[0].outcome == "broken":
        return broken(found, evidence)
    if absent := [where for where, verdict in parts if verdict is None]:
        return silent(f"{found} The noise {absent[0]} is not stated.", evidence)
    return met(found, evidence)


def _at_most(limit: float) -> Callable[[Figure], bool]:
    return lambda each: -abs(each.value) <= limit


def _dbm(each: Figure) -> str:
    return f"{signed(-abs(each.value))} dBm"


class DelayOptions(Options):
    most_us: float = Field(gt=0)
    """The longest delay allowed, in microseconds."""
    differential_db: float
    """The difference between the boosted and the direct signal that excuses a longer delay."""


@check("propagation-delay")
def propagation_delay(submittal: Submittal, options: DelayOptions) -> Verdict:
    """The system's delay is within the limit, or the plans keep the required signal differential.

    The amplifier's data sheet can show that the delay is too long, but not that the whole system's is short enough.
    """

    def microseconds(each: Figure) -> str:
        return f"{figure(each.value)} µs"

    def decibels(each: Figure) -> str:
        return f"{figure(each.value)} dB"

    stated, apart = delays(submittal), differentials(submittal)
    long = [each for each in stated if each.value > options.most_us or each.quantity.bound == "at-least"]
    own = [each for each in stated if not each.from_data_sheet]
    small = [each for each in apart if each.value < options.differential_db]
    if own and not long:
        return met(f"The delay is {given(own, microseconds)}.", (each.evidence for each in own))
    evidence = [each.evidence for each in (*long, *(small or apart))]
    delay = (
        f"The delay is {given(long, microseconds)}, more than {figure(options.most_us)} µs"
        if long
        else "No delay is stated"
    )
    if apart and not small:
        return met(f"{delay}, and the signal differential is {given(apart, decibels)}.", evidence)
    if long and small:
        return broken(f"{delay}, and the signal differential is only {given(small, decibels)}.", evidence)
    if long:
        return missing(
            sentence(f"{delay}, and no {figure(options.differential_db)} dB signal differential is stated"),
            evidence,
        )
    return silent(
        "The plans do not state the system's propagation delay.", (each.evidence for each in stated)
    )
