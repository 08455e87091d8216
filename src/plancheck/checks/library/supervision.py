"""What is monitored, and whether the fire alarm is connected."""

from pydantic import Field

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import contradiction, few, shown
from plancheck.checks.verdict import Verdict, broken, met, missing, silent
from plancheck.model.phrasing import counted, listed, places
from plancheck.model.submittal import Submittal
from plancheck.radio.generator import generator
from plancheck.radio.supervision import (
    Signal,
    fire_alarm_connections,
    fire_alarm_on_risers,
    monitored_signals,
)

_NAMES: dict[Signal, str] = {
    "ac-loss": "loss of normal AC power",
    "charger": "battery charger failure",
    "donor-antenna": "donor antenna malfunction",
    "rf-device": "active RF-emitting device failure",
    "booster": "signal booster failure",
    "low-battery": "low battery capacity",
    "critical-component": "critical component failure",
    "link": "failure of the link to the fire alarm",
    "oscillation": "oscillation",
    "low-fuel": "low generator fuel",
}


class SignalOptions(Options):
    signals: tuple[Signal, ...] = Field(min_length=1)
    """What must be listed. `link` is the link to the fire alarm. `low-fuel` applies only with a generator."""


@check("monitored-signals")
def listed_signals(submittal: Submittal, options: SignalOptions) -> Verdict:
    """The plans list every required supervisory signal, in a note, a schedule or a wiring diagram.

    Amplifier failure counts as failure of an RF-emitting device unless `booster` is required as well.
    """
    required = [each for each in options.signals if each != "low-fuel" or generator(submittal).present]
    alias: dict[Signal, Signal] = {} if "booster" in required else {"booster": "rf-device"}
    found = [(alias.get(each.signal, each.signal), each) for each in monitored_signals(submittal)]
    found = [(signal, each) for signal, each in found if signal in required]
    reported = [each.evidence for _, each in found if each.reported]
    if denied := [(signal, each.evidence) for signal, each in found if not each.reported]:
        claim = f"{listed(_NAMES[signal] for signal, _ in denied)} is not monitored"
        listing = [each.evidence for signal, each in found if each.reported and signal == denied[0][0]]
        return broken(*contradiction(claim, [evidence for _, evidence in denied], listing))
    if not reported:
        return silent("The plans do not list the signals that the fire alarm system monitors.")
    if absent := [_NAMES[each] for each in required if each not in {signal for signal, _ in found}]:
        return missing(
            f"The monitored signals on {places(reported)} do not include {listed(absent, 'or')}.",
            few(reported),
        )
    connections = fire_alarm_connections(submittal)
    if connections and not any(claim.value for claim in connections):
        apart = [claim.evidence for claim in connections]
        return broken(
            shown("The signals do not reach the fire alarm system", apart), [*few(apart), reported[0]]
        )
    firsts = {signal: each.evidence for signal, each in reversed(found)}
    evidence = list(firsts.values())[::-1]
    return met(f"All {counted(len(required), 'required signal')} are listed on {places(evidence)}.", evidence)


@check("fire-alarm-isolation")
def fire_alarm_isolation(submittal: Submittal, options: Options) -> Verdict:
    """The plans keep the system apart from the fire alarm, and nothing on them connects the two."""
    claims = fire_alarm_connections(submittal)
    apart = [claim.evidence for claim in claims if not claim.value]
    if joined := [*(claim.evidence for claim in claims if claim.value), *fire_alarm_on_risers(submittal)]:
        return broken(*contradiction("The system is connected to the fire alarm", joined, apart))
    if apart:
        return met(shown("The system is kept apart from the fire alarm", apart), few(apart))
    return silent("The plans do not say whether the system is connected to the fire alarm.")
