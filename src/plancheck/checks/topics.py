"""How a checklist says, in plain phrases, which notes a rule is about."""

from collections.abc import Iterable, Iterator
from typing import Annotated

from pydantic import Field, StringConstraints

from plancheck.checks.registry import Options
from plancheck.model.submittal import Submittal
from plancheck.radio.claims import statements
from plancheck.radio.equipment import EquipmentKind
from plancheck.radio.language import Clause, Mention, Wording, about

Phrase = Annotated[str, StringConstraints(pattern=r"[\w%]", max_length=400)]
Phrases = tuple[Phrase, ...]


class Topic(Options):
    about: Phrases = Field(min_length=1)
    """Phrases or vocabulary terms to look for. One is enough. `(key|knox) box` finds either wording."""
    together_with: Phrases = ()
    """Phrases that must all be in the same note, in its heading, or in the title of its detail."""
    elsewhere: Phrases = ()
    """Phrases that the plans must all state, and not deny, in this note or any other."""
    unless: Phrases = ()
    """Phrases that show a sentence to be about something else, so that it is ignored."""
    belongs_to: Phrases = ()
    """Used with `rivals`: the thing that the note must be about, such as "antenna cable"."""
    rivals: Phrases = ()
    """Things that such a note may be about instead, such as "power circuit". Those notes are ignored."""

    def mentions(
        self, submittal: Submittal, data_sheets: Iterable[EquipmentKind] = ()
    ) -> Iterator[tuple[Clause, Mention]]:
        if not all(
            any(each.affirmed(phrase) for each in about(submittal, phrase)) for phrase in self.elsewhere
        ):
            return
        for clause in statements(submittal, *self.about, data_sheets=data_sheets):
            accompanied = all(_is_around(clause, phrase) for phrase in self.together_with)
            if accompanied and not clause.has(*self.unless):
                yield from (
                    (clause, each) for each in clause.find(*self.about) if self._is_ours(clause, each)
                )

    def _is_ours(self, clause: Clause, mention: Mention) -> bool:
        if not self.rivals or not clause.has(*self.rivals):
            return True
        return bool(set(clause.subjects_of(mention, (*self.belongs_to, *self.rivals))) - set(self.rivals))


def _is_around(clause: Clause, phrase: str) -> bool:
    passage = clause.passage
    if clause.has(phrase) or Wording(passage.text).has(phrase) or Wording(passage.heading).has(phrase):
        return True
    view = passage.view
    return view is not None and view.kind == "detail" and Wording(view.title).has(phrase)


class Part(Options):
    name: str = Field(min_length=1)
    """What the letter calls this detail when it is left out."""
    any: Phrases = Field(min_length=1)
    """Phrases or vocabulary terms, any one of which gives the detail."""
