"""How the cable is run and rated."""

from collections.abc import Iterable

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import contradiction, few, says, shown
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.phrasing import sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.cabling import Method, Routing, Runs, jackets, routings

_FAULTS: dict[Method, str] = {
    "open": "Cable is run outside any raceway",
    "plastic": "Cable is run in plastic raceway",
    "other-metal": "Cable is run in something other than EMT or heavier steel conduit",
}


class RacewayOptions(Options):
    steel_conduit_only: bool = False
    """Accept only EMT, IMC and rigid steel, and not metal-clad cable, wireway or enclosed tray."""
    exposed_only: bool = False
    """Whether the rule binds exposed cable alone."""

    def accepts(self, routing: Routing) -> bool:
        return routing.method == "steel-conduit" or (
            routing.method == "other-metal" and not self.steel_conduit_only
        )


@check("cable-raceway")
def cable_raceway(submittal: Submittal, options: RacewayOptions) -> Verdict:
    """The cable is in metal raceway, and no note or label runs any of it otherwise.

    J-hooks, free air, open tray and plastic raceway fail wherever they are called for, but not where they
    are forbidden. A liquid-tight whip at an enclosure is ignored.
    """
    bound = [
        each for each in routings(submittal) if not (options.exposed_only and each.exposure == "concealed")
    ]
    good = [each for each in bound if options.accepts(each)]
    agreeing = [each.evidence for each in good]
    if bad := [each for each in bound if not options.accepts(each) and each.method in _FAULTS]:
        against = [each.evidence for each in bad]
        sets_exposed_apart = options.exposed_only and any(each.exposure == "exposed" for each in good)
        if sets_exposed_apart and all(each.exposure == "any" and each.method == "open" for each in bad):
            claim = "Exposed cable is in conduit, but other cable is not, and it may be exposed too"
            return undecided(shown(claim, against), [*few(against), agreeing[0]])
        return broken(*contradiction(_FAULTS[bad[0].method], against, agreeing))
    if not good:
        if unnamed := [each.evidence for each in bound if options.exposed_only or each.exposure == "any"]:
            return undecided(
                shown("The cable is in conduit, but its material is not given", unnamed), few(unnamed)
            )
        return silent("The plans do not say that the cable is in metal raceway.")
    exposures = {each.exposure for each in bound}
    absent = _left_out(each.runs for each in bound)
    if not options.exposed_only and exposures in ({"exposed"}, {"concealed"}):
        absent = "concealed cable" if exposures == {"exposed"} else "exposed cable"
    if absent:
        return missing(sentence(f"{says(agreeing)}, but no raceway is given for the {absent}"), few(agreeing))
    return met(shown("The cable is in metal raceway", agreeing), few(agreeing))


@check("plenum-cable")
def plenum_cable(submittal: Submittal, options: Options) -> Verdict:
    """Backbone and distribution cable is plenum rated in the notes, the schedules and its data sheet."""
    stated = jackets(submittal)
    agreeing = [each.evidence for each in stated if each.plenum]
    if against := [each.evidence for each in stated if not each.plenum]:
        return broken(*contradiction("Cable is not plenum rated", against, agreeing))
    if not agreeing:
        return silent("The plans do not say that the cable is plenum rated.")
    if absent := _left_out(each.runs for each in stated):
        return missing(sentence(f"{says(agreeing)}, but no rating is given for the {absent}"), few(agreeing))
    return met(shown("The cable is plenum rated", agreeing), few(agreeing))


def _left_out(runs: Iterable[Runs]) -> str:
    named = set(runs)
    return "distribution cable" if named == {"backbone"} else "backbone" if named == {"distribution"} else ""
