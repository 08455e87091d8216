"""Checks for any trade, set up with plain phrases."""

from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from plancheck.checks.registry import Options, check
from plancheck.checks.saying import contradiction, few, says, shown
from plancheck.checks.topics import Part, Phrases, Topic
from plancheck.checks.verdict import Verdict, broken, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import figure, listed, sentence
from plancheck.model.submittal import Submittal
from plancheck.radio.claims import untied_data_sheets
from plancheck.radio.equipment import EquipmentKind
from plancheck.radio.language import Clause, Mention, Quantity, Wording, about, passage_clauses
from plancheck.radio.language.units import UNITS

PARTICULAR_WORDS = 6
LONGEST_INITIALS = 3
Mentions = list[tuple[Clause, Mention]]


class RequiredNote(Topic):
    what: str = Field(min_length=1)
    """Words that finish the sentence "The plans do not call for ...", such as "a key box"."""
    or_else: tuple[Topic, ...] = ()
    """Other wordings that count too, each with its own `about`, `together_with` and `unless`."""
    needs: tuple[Part, ...] = ()
    """Details that the notes must also give, such as a color or a location. Several notes may share them."""
    incomplete: Literal["fail", "review"] = "fail"
    """The status when the plans call for the thing but leave out one of its `needs`."""
    contradicted_by: Phrases = ()
    """Phrases that fail the rule when they are said of the topic."""
    may_be_denied: bool = False
    """Set this where the topic is a harm, so that "no interference" counts as addressing interference."""
    data_sheets: tuple[EquipmentKind, ...] = ()
    """Kinds of scheduled equipment whose data sheets count as well as the plans."""


@check("required-note")
def required_note(submittal: Submittal, options: RequiredNote) -> Verdict:
    """The plans call for something, in a note, a label or a schedule.

    The plans must plainly ask for it: "no key box", "key box, if required" and "key box: TBD" do not count.
    A note that rules it out fails the rule, even beside a complying note. A legend entry with no quantity,
    and nothing else, goes to a person.
    """
    topics = (options, *options.or_else)
    raised = [each for topic in topics for each in topic.mentions(submittal, options.data_sheets)]
    raised = [(clause, mention) for clause, mention in raised if not _is_stray_initials(clause, mention)]
    counting = ("affirmed", "negated") if options.may_be_denied else ("affirmed",)
    affirming = list(
        dict.fromkeys(clause for clause, mention in raised if clause.stance(mention) in counting)
    )
    agreeing = [clause.evidence for clause in affirming]
    said = [*affirming, *_going_on(submittal, options, raised, affirming)] if options.needs else []
    supplied = {
        part.name: [each.evidence for each in said if each.affirmed(*part.any)] for part in options.needs
    }
    absent = listed([name for name, evidence in supplied.items() if not evidence], "or")
    if against := _against(raised, options, everywhere=bool(affirming)):
        found, cited = contradiction(f"The requirement for {options.what} is not met", against, agreeing)
        return broken(f"{found} The plans do not give {absent}." if absent and affirming else found, cited)
    if not affirming:
        return _not_called_for(submittal, options, raised)
    if absent:
        found = shown(f"The plans do not give {absent}", agreeing)
        return (missing if options.incomplete == "fail" else undecided)(found, few(agreeing))
    if all(_only_explains_a_symbol(clause) for clause in affirming):
        claim = f"Only a legend, with no quantity, speaks of {options.what}"
        return undecided(shown(claim, agreeing), few(agreeing))
    evidence = list(dict.fromkeys(each[0] for each in supplied.values())) or few(agreeing)
    return met(shown(f"The submittal calls for {options.what}", evidence), evidence)


def _is_stray_initials(clause: Clause, mention: Mention) -> bool:
    """Initials alone on a floor plan may be the architect's, unless the checklist itself asks for them."""
    text = clause.passage.text
    if len(text) > LONGEST_INITIALS or mention.term.lower() == text.lower():
        return False
    view = clause.passage.view
    return view is not None and view.kind == "floor-plan"


def _only_explains_a_symbol(clause: Clause) -> bool:
    """An office's standard legend lists things that the job may not have."""
    passage, heading = clause.passage, Wording(clause.passage.heading)
    if not heading.has("legend", "symbols") or heading.has("notes") or clause.has("cue-verb", "obligation"):
        return False
    counts = (cell.text for label, cell in passage.fields if Wording(label).has("qty", "quantity", "count"))
    return not any(number.value > 0 for count in counts for number in Wording(count).quantities())


def _against(raised: Mentions, options: RequiredNote, everywhere: bool) -> list[Evidence]:
    needed = [phrase for part in options.needs for phrase in part.any]
    against = []
    for clause, mention in raised:
        denied = not options.may_be_denied and mention in clause.denied(mention.term, everywhere=everywhere)
        contrary = [
            each
            for each in clause.find(*options.contradicted_by)
            if clause.together(each, mention) and clause.stance(each) in ("affirmed", "placeholder")
        ]
        if denied or contrary or clause.denied(*needed, everywhere=True):
            against.append(clause.evidence)
    return list(dict.fromkeys(against))


def _going_on(
    submittal: Submittal, options: RequiredNote, raised: Mentions, affirming: list[Clause]
) -> list[Clause]:
    """The rest of each note on the topic, and the next note where that goes on about the same thing."""
    notes = dict.fromkeys(clause.passage for clause in affirming)
    nouns = ["it", *{mention.text.split()[-1] for _, mention in raised}]
    supplying = about(submittal, *(phrase for part in options.needs for phrase in part.any))
    sequels = [
        clause for clause in supplying if clause.passage.follows in notes and _is_sequel(clause, nouns)
    ]
    return [*(clause for note in notes for clause in passage_clauses(note)), *sequels]


def _is_sequel(clause: Clause, nouns: list[str]) -> bool:
    """ "The switch has a cover" takes up the noun, and "Cover: hinged" is a particular."""
    is_particular = ":" in clause.stems and len(clause.stems) <= PARTICULAR_WORDS
    return is_particular or any(not clause.before(mention) for mention in clause.find(*nouns))


def _not_called_for(submittal: Submittal, options: RequiredNote, raised: Mentions) -> Verdict:
    what = options.what
    if loose := untied_data_sheets(submittal, options.about, options.data_sheets):
        claim = f"Only a data sheet that could not be tied to a scheduled model speaks of {what}"
        return undecided(shown(claim, loose), few(loose))
    if not raised:
        return silent(f"The plans do not call for {what}.")
    evidence = [clause.evidence for clause, _ in raised]
    if all(clause.stance(mention) != "negated" for clause, mention in raised):
        return silent(shown(f"The plans leave open the need for {what}", evidence), few(evidence))
    return undecided(shown(f"It is not clear whether the plans call for {what}", evidence), few(evidence))


class ForbiddenTerm(Topic):
    what: str = Field(min_length=1)
    """Words that finish the sentence "The plans call for ...", such as "plastic pipe"."""


@check("forbidden-term")
def forbidden_term(submittal: Submittal, options: ForbiddenTerm) -> Verdict:
    """The plans do not call for something.

    A note that itself forbids the thing passes, and one that allows it under a condition goes to a person.
    When the plans never name it, the rule's `silent` setting gives the status.
    """
    by_stance: dict[str, list[Evidence]] = {}
    for clause, mention in options.mentions(submittal):
        stance = clause.stance(mention)
        is_ruled_out = stance == "affirmed" and not clause.calls_for(mention)
        by_stance.setdefault("negated" if is_ruled_out else stance, []).append(clause.evidence)
    forbidding = by_stance.get("negated", [])
    if calling := by_stance.get("affirmed"):
        return broken(*contradiction(f"The plans call for {options.what}", calling, forbidding))
    if doubtful := [*by_stance.get("conditional", []), *by_stance.get("placeholder", [])]:
        return undecided(shown(f"The plans may allow {options.what}", doubtful), few(doubtful))
    if forbidding:
        return met(shown(f"The plans rule out {options.what}", forbidding), few(forbidding))
    return silent(f"The plans do not mention {options.what}.")


class QuantityLimit(Options):
    what: str = Field(min_length=1)
    """The figure's name, with its article: "the standby time"."""
    about: Phrases = Field(min_length=1)
    """Phrases or vocabulary terms that name the thing that the figure belongs to."""
    rivals: Phrases = ()
    """Other things that have figures in the same unit and may be named in the same note."""
    unit: str
    """The unit of the limits, such as h, min, ft, in, sqft, dB, V, A, psi or %. Other units are converted."""
    at_least: float | None = None
    """The lowest value allowed."""
    at_most: float | None = None
    """The highest value allowed."""

    @field_validator("unit")
    @classmethod
    def _is_known(cls, unit: str) -> str:
        if unit not in UNITS:
            raise ValueError(f"the unit must be one of {', '.join(UNITS)}")
        return unit

    @model_validator(mode="after")
    def _has_limits(self) -> Self:
        if self.at_least is None and self.at_most is None:
            raise ValueError("give at_least, at_most or both")
        if self.at_least is not None and self.at_most is not None and self.at_least > self.at_most:
            raise ValueError("at_least is above at_most")
        return self

    def fault(self, quantity: Quantity) -> str:
        if self.at_least is not None and quantity.value < self.at_least:
            return f"below the least allowed, {figure(self.at_least)} {self.unit}"
        highest = quantity.value if quantity.high is None else quantity.high
        if self.at_most is not None and highest > self.at_most:
            return f"above the most allowed, {figure(self.at_most)} {self.unit}"
        return ""


@check("quantity-limit")
def quantity_limit(submittal: Submittal, options: QuantityLimit) -> Verdict:
    """Every figure that the plans give for something lies within limits.

    Figures may be in words or in another unit: "ninety minutes" is 1.5 h. Any one outside the limits fails.
    """
    notes = dict.fromkeys(clause.passage for clause in about(submittal, *options.about))
    subjects = (*options.about, *options.rivals)
    figures = [
        (quantity, clause.evidence)
        for note in notes
        for clause in passage_clauses(note)
        for quantity in clause.quantities(options.unit)
        if clause.stance(quantity) == "affirmed"
        and set(clause.subjects_of(quantity, subjects)) & set(options.about)
    ]
    if not figures:
        return silent(f"The plans do not give {options.what}.")
    within = [evidence for quantity, evidence in figures if not options.fault(quantity)]
    if outside := [(quantity, evidence) for quantity, evidence in figures if options.fault(quantity)]:
        first = outside[0][0]
        claim = f"{options.what} is given as {first.text}, {options.fault(first)}"
        return broken(*contradiction(claim, [evidence for _, evidence in outside], within))
    return met(shown(f"{options.what} is given as {figures[0][0].text}", within), few(within))


class ManualReview(Options):
    ask: str = Field(min_length=1)
    """What the reviewer must decide, as a sentence."""
    about: Phrases = ()
    """Phrases or vocabulary terms. The finding points at the notes that hold them."""


@check("manual-review")
def manual_review(submittal: Submittal, options: ManualReview) -> Verdict:
    """Always hands the rule to a person, with the places on the plans that speak of it."""
    evidence = [clause.evidence for clause in about(submittal, *options.about)]
    pointer = f" {sentence(says(evidence))}" if evidence else ""
    return undecided(sentence(options.ask) + pointer, few(evidence))
