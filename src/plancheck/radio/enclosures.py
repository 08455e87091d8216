"""The NEMA types and materials of the enclosures, and what each one houses."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.claims import notes_above, owners, statements
from plancheck.radio.equipment import EquipmentKind
from plancheck.radio.language import Clause, Mention, Span, Wording, about

Housed = Literal["amplifier", "battery"]
_HOUSED: dict[str, tuple[Housed, ...]] = {
    "amplifier": ("amplifier",),
    "battery": ("battery",),
    "charger": ("battery",),
    "every-enclosure": ("amplifier", "battery"),
}
_SUBJECTS = (*_HOUSED, "annunciator", "splitter", "coupler", "other-enclosure")
_KINDS: tuple[EquipmentKind, ...] = ("amplifier", "remote", "battery")
# "In the NEMA 4 amplifier cabinet", and "in the amplifier's NEMA 4 cabinet".
_OWN_CABINET = (
    "(4|x|r) (bda|amplifier|booster|battery) (cabinet|enclosure|housing)",
    "(in|inside|within) (bda|amplifier|booster) nema",
)
_SERIES = {("or",), (",",), ("/",), ("and",), (",", "or"), (",", "and")}


@dataclass(frozen=True)
class Enclosure:
    """One statement. "NEMA 4/12" has two types at once, and "not NEMA rated" has none."""

    houses: tuple[Housed, ...]
    types: tuple[str, ...]
    evidence: Evidence
    # Where the statement names a cabinet and nothing says what is in it.
    contents_unknown: bool
    on_plans: bool


@fact
def enclosures(submittal: Submittal) -> tuple[Enclosure, ...]:
    found = []
    for clause in statements(
        submittal, "nema", "enclosure-type", "lettered-nema-type", "no-enclosure", data_sheets=_KINDS
    ):
        typed = _types(clause)
        spans = [span for _, span in typed]
        for types, span in typed:
            if _is_given(clause, span) and not _is_compared(clause, span):
                found.append(_enclosure(submittal, clause, span, types, spans))
        bare = (
            [] if clause.has("option", "may") or not clause.sheet.is_plan else clause.affirmed("no-enclosure")
        )
        for mention in [
            *([] if typed else clause.denied("nema")),
            *(each for each in bare if not clause.part(each).has("nema")),
        ]:
            found.append(_enclosure(submittal, clause, mention, (), [mention]))
    return (*found, *_shared(submittal, found))


@fact
def materials(submittal: Submittal) -> tuple[Enclosure, ...]:
    """The same for what enclosures are made of: `types` holds the material's term, such as "steel"."""
    found = []
    terms = ("steel", "other-material")
    for clause in statements(submittal, *terms, data_sheets=_KINDS):
        for mention in clause.affirmed(*terms) if clause.concerns("enclosure", "nema") else ():
            if clause.subjects_of(mention, ("enclosure", "nema", "mounting-hardware", "conduit")) in (
                ("enclosure",),
                ("nema",),
            ):
                found.append(_enclosure(submittal, clause, mention, (mention.term,), clause.find(*terms)))
    return tuple(found)


def _types(clause: Clause) -> list[tuple[tuple[str, ...], Mention]]:
    """Each type with its place. Types parted by strokes are one enclosure's, so they go together."""
    named = clause.find("nema")
    if clause.concerns("enclosure", "nema", "ul 50", "ul type", "battery box"):
        named += clause.find("type")
    found: list[tuple[tuple[str, ...], Mention]] = []
    for code in clause.find("nema-code"):
        name = "".join(clause.stems_of(code)).upper().replace("FOUR", "4")
        lead = next((each for each in reversed(named) if _leads_to(clause, each, code)), None)
        link = clause.between(found[-1][1], code) if found else None
        if not _is_code(clause, code):
            continue
        if link == ("/",) or (lead and found and clause.between(found[-1][1], lead) == ("/",)):
            found[-1] = ((*found[-1][0], name), replace(found[-1][1], end=code.end))
        elif lead:
            start = min(each.start for each in named if _leads_to(clause, each, code))
            found.append(((name,), replace(code, start=start)))
        elif _needs_no_lead(clause, code, link):
            found.append(((name,), code))
    return found


def _needs_no_lead(clause: Clause, code: Mention, link: tuple[str, ...] | None) -> bool:
    """A type goes on a series, as in "NEMA 4 or 12", or is plain by its letter, as in "3R cabinet"."""
    if not code.text.isdecimal():
        return link in _SERIES or clause.concerns("enclosure", "nema")
    return link in _SERIES and (link != (",",) or clause.after(code) in _SERIES)


def _is_given(clause: Clause, span: Span) -> bool:
    """ "A NEMA 4 cabinet by others" still gives the type."""
    is_by_others = clause.stance(span) == "placeholder" and clause.part(span).has("by others")
    return is_by_others or clause.calls_for(span)


def _is_compared(clause: Clause, span: Span) -> bool:
    """As in "4X, which exceeds NEMA 3R"."""
    words = set(clause.before(span, 3))
    return bool(words & {"exceed", "better", "higher"}) and not words & {"or", "not"}


def _leads_to(clause: Clause, word: Mention, code: Mention) -> bool:
    fillers = {"typ", "rat", ":", "250", "enclosur", "class", "/", "ul", "of", "is", "(", ")", "-", ","}
    between = clause.between(word, code)
    if word.term == "type" and set(clause.before(word)) & {"construction", "cabl", "connector", "spd"}:
        return False
    return word.end <= code.start and len(between) <= 4 and set(between) <= fillers and between[-1:] != (",",)


def _is_code(clause: Clause, code: Mention) -> bool:
    """Not a plug such as 5-20R, a size such as 12X12, or a figure with a unit."""
    rest = clause.text[code.end : code.end + 2]
    if rest[:1].isalnum() or (rest[:1] == "-" and rest[1:].isdecimal()):
        return False
    return not any(each.unit and each.start <= code.start < each.end for each in clause.quantities())


def _enclosure(
    submittal: Submittal, clause: Clause, span: Span, types: tuple[str, ...], peers: list[Mention]
) -> Enclosure:
    subjects = _named_cabinet(submittal, clause, span) or owners(submittal, clause, span, _SUBJECTS, peers)
    if not subjects and clause.stems[:1] in (("enclosur",), ("cabinet",), ("housing",), ("nema",), ("it",)):
        above = (Wording(note.text).find(*_SUBJECTS) for note in notes_above(clause))
        subjects = next(((named[0].term,) for named in above if named), ())
    if not subjects and {"enclosures", "cabinets"} & set(clause.text.lower().replace(":", " ").split()):
        subjects = ("every-enclosure",)
    houses = {housed for subject in subjects for housed in _HOUSED.get(subject, ())}
    part = clause.part(span)
    is_inside = set(clause.before(span, 2)) & {"in", "insid", "within"} and part.has(*_OWN_CABINET)
    if (
        houses
        and len(peers) == 1
        and (_houses_both(part) or (is_inside and part.has("amplifier") and part.has("battery")))
    ):
        houses = {"amplifier", "battery"}
    unknown = not subjects and clause.has("enclosure")
    return Enclosure(tuple(sorted(houses)), types, clause.evidence, unknown, clause.sheet.is_plan)


def _houses_both(wording: Wording) -> bool:
    return wording.has("amplifier") and wording.has("battery") and bool(wording.affirmed("shared-enclosure"))


def _named_cabinet(submittal: Submittal, clause: Clause, span: Span) -> tuple[str, ...]:
    """What other notes put in "cabinet B"."""
    names = [each for each in clause.part(span).find("named-cabinet") if not clause.part(span).has(*_HOUSED)]
    if not names:
        return ()
    return tuple(
        subject
        for other in about(submittal, names[0].text)
        for mention in other.find(names[0].text)
        if other.part(mention).has(*_SUBJECTS)
        for subject in other.subjects_of(mention, _SUBJECTS, other.find("named-cabinet"))
    )


def _shared(submittal: Submittal, found: list[Enclosure]) -> Iterator[Enclosure]:
    """Equipment with no type of its own that is said to be in the other's cabinet has that cabinet's type."""
    lacking = [kind for kind in _HOUSED["every-enclosure"] if not any(kind in each.houses for each in found)]
    if len(lacking) != 1:
        return
    for clause in about(submittal, "shared-enclosure"):
        is_shared = clause.has("same (cabinet|enclosure|housing)") or _houses_both(clause)
        if is_shared and clause.affirmed("shared-enclosure") and clause.has(lacking[0]):
            yield from (replace(each, houses=(lacking[0],)) for each in found if each.houses)
