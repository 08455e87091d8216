"""How the cable is run, and how its jacket is rated."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.claims import statements
from plancheck.radio.language import Clause, Mention, about

Method = Literal["steel-conduit", "other-metal", "unnamed-conduit", "open", "plastic"]
Runs = Literal["backbone", "distribution", "all"]
Exposure = Literal["exposed", "concealed", "any"]

_METHODS: dict[str, Method] = {
    "steel-tubing": "steel-conduit",
    "other-metal-raceway": "other-metal",
    "open-wiring": "open",
    "plastic-raceway": "plastic",
    "unnamed-conduit": "unnamed-conduit",
}
_OURS = ("backbone", "distribution-cable", "radio-cable")
_CABLES = (*_OURS, "non-radio-wiring")


@dataclass(frozen=True)
class Routing:
    method: Method
    runs: Runs
    exposure: Exposure
    evidence: Evidence


@dataclass(frozen=True)
class Jacket:
    plenum: bool
    runs: Runs
    evidence: Evidence


@fact
def routings(submittal: Submittal) -> tuple[Routing, ...]:
    return tuple(routing for clause in about(submittal, *_METHODS) for routing in _routings(clause))


def _routings(clause: Clause) -> Iterator[Routing]:
    mentions = _outermost(clause.find(*_METHODS))
    for mention in mentions:
        if _is_spelled_out_next(clause, mention, mentions):
            continue
        method = _method(clause, mention)
        subjects = clause.subjects_of(mention, (*_CABLES, "other-piping"), mentions)
        if method and _is_about_radio_cable(clause, mention, method, subjects):
            for runs in _runs(clause, subjects):
                yield Routing(method, runs, _exposure(clause, mention, mentions), clause.evidence)


def _method(clause: Clause, mention: Mention) -> Method | None:
    """The wiring method that this mention calls for, if it calls for one."""
    method, stance = _METHODS[mention.term], clause.stance(mention)
    if stance == "negated":
        return "open" if _goes_without_conduit(clause, mention) else None
    if method in ("open", "plastic"):
        # "J-hooks where required" allows them.
        is_allowed = stance == "conditional" and clause.has("cue-proviso")
        return method if is_allowed or clause.calls_for(mention) else None
    return method if stance == "affirmed" else None


def _is_spelled_out_next(clause: Clause, mention: Mention, mentions: list[Mention]) -> bool:
    """As in "metal raceway (EMT)"."""
    tubing = [each for each in mentions if each.term == "steel-tubing" and each.start > mention.start]
    is_general = mention.term in ("other-metal-raceway", "unnamed-conduit")
    return is_general and any(clause.between(mention, each) in (("(",), (",",), (":",)) for each in tubing)


def _outermost(mentions: list[Mention]) -> list[Mention]:
    """ "Steel conduit" and "EMT conduit" are each one mention."""
    kept: list[Mention] = []
    for mention in mentions:
        reach = kept[-1].end if kept else -2
        if mention.start > reach + 1 or (mention.term != "unnamed-conduit" and mention.end > reach):
            kept.append(mention)
    return kept


def _goes_without_conduit(clause: Clause, mention: Mention) -> bool:
    """ "No conduit is required" says so, and "no conduit smaller than 1 inch" does not."""
    if mention.term != "unnamed-conduit" or mention not in clause.denied(mention.term):
        return False
    part = clause.part(mention)
    return not part.has("conduit-restriction", "steel-tubing", "other-metal-raceway")


def _is_about_radio_cable(
    clause: Clause, mention: Mention, method: Method, subjects: tuple[str, ...]
) -> bool:
    part = clause.part(mention)
    if method in ("open", "plastic"):
        if subjects == ("non-radio-wiring",) and part.has("annunciator", "alarm (wiring|cable|contacts)"):
            return not part.has("fire alarm (wiring|cable)")
        if part.has("conduit-support") or (part.has("existing") and not part.has(*_OURS)):
            return False
        if subjects:
            shares = part.has("radio-cable") and part.has("share", "with") and "other-piping" not in subjects
            return shares or bool(set(subjects) & set(_OURS))
        return mention.term != "plastic-raceway" or part.has("unnamed-conduit", "innerduct")
    if set(subjects) - {"other-piping"}:
        return bool(set(subjects) & set(_OURS))
    return part.has("whole-installation")


def _runs(clause: Clause, subjects: tuple[str, ...]) -> list[Runs]:
    runs: list[Runs] = []
    if "backbone" in subjects:
        runs.append("backbone")
    if "distribution-cable" in subjects:
        runs.append("distribution")
    if "radio-cable" in subjects and not runs and not clause.has("all", "every"):
        # "Backbone: 1/2 in. coax" is about the backbone alone.
        named = [term for term in ("backbone", "distribution-cable") if clause.has(term)]
        return _runs(clause, tuple(named))
    return runs if len(subjects) == len(runs) == 1 and not clause.has("all (cable|coax|wiring)") else ["all"]


def _exposure(clause: Clause, mention: Mention, peers: list[Mention]) -> Exposure:
    part = clause.part(mention)
    if part.has("exposed-or-concealed") or not part.has("left-exposed", "kept-concealed"):
        return "any"
    if part.has("kept-concealed") or len([peer for peer in peers if clause.together(peer, mention)]) > 1:
        if not part.has("kept-concealed") and not clause.piece(mention).has("left-exposed"):
            return "any"
        return (
            "exposed"
            if "left-exposed" in clause.subjects_of(mention, ("left-exposed", "kept-concealed"), peers)
            else "concealed"
        )
    return "concealed" if part.negated("left-exposed") and not part.has("all") else "exposed"


@fact
def jackets(submittal: Submittal) -> tuple[Jacket, ...]:
    found = []
    for clause in statements(submittal, "plenum-rated", "not-plenum", data_sheets=("cable",)):
        lesser = clause.find("not-plenum")
        plenum = [
            mention
            for mention in clause.find("plenum-rated")
            if not any(each.start <= mention.start < each.end for each in lesser)
        ]
        mentions = sorted([*lesser, *plenum], key=lambda mention: mention.start)
        for mention in mentions:
            rated = _is_plenum(clause, mention)
            subjects = clause.subjects_of(
                mention, (*_CABLES, "antenna", "splitter", "coupler", "enclosure"), mentions
            )
            if rated is not None and (set(subjects) & set(_OURS) or (not subjects and not rated)):
                found += [Jacket(rated, runs, clause.evidence) for runs in _runs(clause, subjects)]
    return tuple(found)


def _is_plenum(clause: Clause, mention: Mention) -> bool | None:
    if clause.stance(mention) == "affirmed":
        if mention.term == "not-plenum":
            # Plenum cable may carry the lesser listings as well.
            is_dual = clause.piece(mention).has("(cmp|plenum) / cmr", "cmr / cmp")
            is_outdoors = clause.has("outdoor", "exterior") and clause.has("transition")
            return False if clause.calls_for(mention) and not (is_dual or is_outdoors) else None
        return (
            None
            if clause.part(mention).has("only-in-plenums") and "use" not in mention.text.lower()
            else True
        )
    is_denied = mention.term == "plenum-rated" and mention in clause.denied(mention.term)
    return False if is_denied and not clause.part(mention).has("non-radio-wiring") else None
