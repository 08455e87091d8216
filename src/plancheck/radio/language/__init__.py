"""The one place where words are understood: passages, clauses, vocabulary and quantities."""

from plancheck.radio.language.clauses import Clause, about, clauses, passage_clauses, sentences
from plancheck.radio.language.lexicon import warm_up
from plancheck.radio.language.passages import Passage, passages
from plancheck.radio.language.quantities import Quantity, parse_quantities
from plancheck.radio.language.wording import Mention, Span, Wording

__all__ = [
    "Clause",
    "Mention",
    "Passage",
    "Quantity",
    "Span",
    "Wording",
    "about",
    "clauses",
    "parse_quantities",
    "passage_clauses",
    "passages",
    "sentences",
    "warm_up",
]
