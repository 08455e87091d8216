"""The codes and the other permits that plans refer to."""

import re
from collections.abc import Sequence
from typing import Literal

from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, broken, inapplicable, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed, places, quoted
from plancheck.model.submittal import Submittal
from plancheck.radio.language import Clause, Mention, Wording, about, passages
from plancheck.radio.particulars import DATE

# The numbers of a series, as in "NFPA 70, 72 (2019) and 1225".
SERIES = r"(?:[ -]?\d{1,4}[A-Z]?(?:[-:]\d{4})?(?: ?\([^)]{0,20}\))?(?: ?[,;/&]| and)+ ?)*"
# What may stand between a publisher and its numbers, as in "NFPA Standards Nos. 72 and 1225".
SERIES_LEAD = r"(?:[ :]+(?:standards?|stds?|codes?|publications?|pamphlets?|numbers?|nos?|and)\b\.?)*[ :#]*"
CODE_SECTION = re.compile(
    r"\b(?:nfpa|ifc|ibc|cfc|section|sec\.?|sheet|ul|cfr|dated?)\W{0,2}[A-Z-]*[\d.]+", re.I
)
PERMIT_NUMBER = re.compile(r"(?<![\w.])(?!(?:19|20)\d\d(?![\w-]))[A-Z0-9-]*\d{3}[A-Z0-9-]*", re.I)
NOT_APPLICABLE = re.compile(
    r"\b(?:n/?a|none|not (?:applicable|required|used)|(?:if|where) (?:applicable|any))\b|: *no\W*$", re.I
)


class Reference(Options):
    name: str
    """Its name, as the letter prints it. The plans are searched for this name too."""
    also_called: tuple[str, ...] = ()
    """Other names or abbreviations by which the plans may call it."""

    @property
    def phrases(self) -> tuple[str, ...]:
        return (self.name, *self.also_called)


class CodeReferences(Options):
    codes: tuple[Reference, ...]
    """The codes and standards that the plans must name."""
    substitutes: tuple[Reference, ...] = ()
    """Standards that plans sometimes name in place of a required one, such as the one that it replaced."""
    substitute_is: Literal["fail", "review"] = "fail"
    """The status when a substitute is named and a required code is not."""


@check("code-references")
def code_references(submittal: Submittal, options: CodeReferences) -> Verdict:
    """The plans name each of the codes and standards that they must be designed to."""
    named = {code.name: _citations(submittal, code) for code in options.codes}
    shown = [found[0] for found in named.values() if found]
    lacking = [name for name, found in named.items() if not found]
    if not lacking:
        return met(f"The plans name {listed(named)}, on {places(shown)}.", shown)
    instead = {code.name: found[0] for code in options.substitutes if (found := _citations(submittal, code))}
    if instead:
        evidence = list(instead.values())
        account = f"The plans name {listed(instead)}, on {places(evidence)}, but not {listed(lacking, 'or')}."
        return (broken if options.substitute_is == "fail" else undecided)(account, evidence)
    if not shown:
        return silent(f"The plans do not name {listed(lacking, 'or')}.")
    given = listed(name for name in named if name not in lacking)
    return missing(f"The plans name {given}, on {places(shown)}, but not {listed(lacking, 'or')}.", shown)


def _citations(submittal: Submittal, code: Reference) -> list[Evidence]:
    """Where the plans name the code, a list of codes first."""
    clauses = [clause for clause in about(submittal, *code.phrases) if not _is_disowned(clause, code)]
    if numbered := re.fullmatch(r"([A-Za-z]+) (\d+)", code.name):
        in_series = re.compile(rf"\b{numbered[1]}{SERIES_LEAD}{SERIES}{numbered[2]}\b", re.I)
        listing = (clause for clause in about(submittal, numbered[1]) if not clause.has(*code.phrases))
        clauses += [clause for clause in listing if in_series.search(clause.text)]
    return [
        clause.evidence
        for clause in sorted(clauses, key=lambda clause: not clause.concerns("code", "standard"))
    ]


def _is_disowned(clause: Clause, code: Reference) -> bool:
    """ "NFPA 1225 does not apply" disowns it; "no splices, per NFPA 1225" does not."""
    return all(
        {"not", "formerly"} & set(clause.before(mention, 1))
        or (
            clause.stance(mention) == "negated"
            and clause.part(mention).has("apply", "applicable", "adopted", "used")
        )
        for mention in clause.find(*code.phrases)
    )


class Permit(Reference):
    dated: bool = False
    """Whether its date must be given as well as its number."""


class RelatedPermits(Options):
    permits: tuple[Permit, ...]
    """The other approvals that plans may rely on."""


@check("related-permits")
def related_permits(submittal: Submittal, options: RelatedPermits) -> Verdict:
    """Each other approval that the plans rely on has its permit number, and its date where that is asked.

    One that the plans deny, or mark "N/A", needs neither.
    """
    faults, cited, given, denied = [], [], [], []
    for permit in options.permits:
        others = [phrase for other in options.permits if other is not permit for phrase in other.phrases]
        clauses = about(submittal, *permit.phrases)
        relied_on = [clause for clause in clauses if _relies_on(clause, permit, others)]
        denied += [clause.evidence for clause in clauses if clause not in relied_on]
        if not relied_on:
            continue
        text = " ; ".join(_particulars(submittal, clause, permit, others) for clause in relied_on)
        number = PERMIT_NUMBER.search(CODE_SECTION.sub("", DATE.sub("", text)))
        lacking = ["permit number"] * (not number) + ["date"] * (permit.dated and not DATE.search(text))
        evidence = relied_on[0].evidence
        if lacking:
            faults.append(
                f"The {permit.name} on {places([evidence])} has no {listed(lacking, 'or')}: "
                f"{quoted(relied_on[0].passage.text)}."
            )
            cited.append(evidence)
        elif number:
            given.append(
                (f"The {permit.name} has permit number {number[0]}, on {places([evidence])}.", evidence)
            )
    if faults:
        return missing(" ".join(faults), cited)
    if given:
        return met(" ".join(found for found, _ in given), [evidence for _, evidence in given])
    names = listed((permit.name for permit in options.permits), "or")
    if denied:
        return inapplicable(f"The plans say on {places(denied)} that no {names} applies.", denied)
    return silent(f"The plans mention no {names}.")


def _said_of(wording: Wording, mention: Mention, others: Sequence[str]) -> str:
    """The words that go with a mention: from the other permit before it, if any, to the one after."""
    rivals = wording.find(*others) if others else []
    start = mention.start if any(rival.end <= mention.start for rival in rivals) else 0
    end = min(
        (rival.start for rival in rivals if rival.start > mention.end + len(" and an ")),
        default=len(wording.text),
    )
    return wording.text[start:end]


def _relies_on(clause: Clause, permit: Permit, others: Sequence[str]) -> bool:
    if clause.passage.role == "heading":
        return False
    for mention in clause.find(*permit.phrases):
        words = _said_of(clause, mention, others)
        if (
            re.search(r"\d{3}", words)
            and re.search(r"(?i)permit|#|\bno\.", words)
            and not NOT_APPLICABLE.search(words)
        ):
            return True
        if clause.stance(mention) in ("affirmed", "placeholder") and not NOT_APPLICABLE.search(words):
            # "Alternate methods require approval" speaks of none in particular.
            is_general = mention.text.lower().endswith("methods") and clause.has("obligation")
            return not is_general and "any" not in clause.before(mention, 2)
    return False


def _particulars(submittal: Submittal, clause: Clause, permit: Permit, others: Sequence[str]) -> str:
    """The rest of the clause's note, and the fields "Permit no." and "Date" that follow it."""
    note = Wording(clause.passage.text)
    own = [_said_of(note, mention, others) for mention in note.find(*permit.phrases)] or [note.text]
    everything = passages(submittal)
    place = everything.index(clause.passage)
    for passage in everything[place + 1 : place + 3]:
        is_field = re.match(
            r"(?i)(?:report |approval )?(?:permit|dated?|approved)\b.{0,10}[:#]", passage.text
        )
        if not is_field or passage.box.gap(clause.passage.box) > 4 * passage.box.height:
            break
        own.append(passage.text)
    return " ".join(own)
