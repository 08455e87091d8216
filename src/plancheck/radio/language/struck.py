"""Notes and rows that a mark takes back as a whole: "(DELETED)", a quantity of 0, NO under "Provided"."""

import re
from collections.abc import Sequence
from functools import lru_cache

from plancheck.model.text_layout import Cell
from plancheck.radio.language.structure import Stance
from plancheck.radio.language.wording import Wording

LONGEST_MARK = 60
_LEADING = re.compile(r"[(\[]([^()\[\]]+)[)\]]|([^:–—]+?)(?::|\s[-–—]\s)")
_TRAILING = re.compile(r"(.*)[(\[]([^()\[\]]+)[)\]]\W*", re.S)
_REVISION = re.compile(r"\b(?:per|by|in|see) (?:rev|add|delta|rfi|asi|bulletin|owner).*", re.I)
# What follows the last full stop, unless that stop is the next item's, as in "... roof. 7. Not used."
_LAST_WORDS = re.compile(r"(?<!\.\s\d)(?<!\.\s\d\d)[.?][\"”)]?\s+([^.]+)\.?$")
_NO_QUANTITY = re.compile(r"\b(?:qty|quantity)\W{1,3}(?:0|zero|none)\b(?![.,]\d)", re.I)
_ZERO = re.compile(r"(?:0|zero|none|n/a)(?: ?ea\.?)?", re.I)
_NO = re.compile(r"(?:no?|off|false|none)\.?", re.I)
_TICK = re.compile(r"\W?[x✓✔☒☑■●•]\W?", re.I)
_JOINERS = frozenset({"and", "with", ",", ";"})
_SMALL_WORDS = frozenset({"this", "item", "is", "note"})


def is_withdrawn(note: str) -> bool:
    """Whether it ends in a mark that stands alone, as in "Provide a sign. (DELETED)"."""
    last = _LAST_WORDS.search(note, max(0, len(note) - LONGEST_MARK))
    return last is not None and _is_mark(last[1], "mark-struck", "mark-void")


def struck_sentence(sentence: str, note: Sequence[str]) -> Stance | None:
    """What is left of a sentence that its note takes back, or None where it stands."""
    if sentence.endswith("?") and sentence in note[-2:-1] and _NO.fullmatch(note[-1]):
        return "negated"
    leading = _LEADING.match(note[0][:LONGEST_MARK])
    if leading and _is_mark(leading[1] or leading[2], "mark-struck"):
        return "conditional"
    trailing = _TRAILING.fullmatch(sentence)
    if trailing and _is_mark(trailing[2], "mark-struck", "mark-void", "mark-later"):
        # After several things, the mark may be for the last alone.
        return "conditional" if _JOINERS.isdisjoint(Wording(trailing[1]).stems) else None
    return "conditional" if _NO_QUANTITY.search(sentence) else None


def struck_row(fields: Sequence[tuple[str, Cell]]) -> Stance | None:
    """The same for a table's row. A quantity of 0 denies nothing, since another sheet may count some."""
    answers = [(Wording(label), cell.text.strip()) for label, cell in fields]
    ticked = [label for label, text in answers if _TICK.fullmatch(text)]
    if len(ticked) == 1 and (_NO.fullmatch(ticked[0].text) or _is_mark(ticked[0].text, "mark-void")):
        return "conditional"
    given = [text for label, text in answers if _is_mark(label.text, "column-provided")]
    if given and all(_NO.fullmatch(text) or _is_mark(text, "mark-off") for text in given):
        return "negated"
    counts = [text for label, text in answers if label.has("qty", "quantity", "count")]
    if counts and all(_ZERO.fullmatch(text) for text in counts):
        return "conditional"
    remarks = [text for label, text in answers if _is_mark(label.text, "column-provided", "column-remarks")]
    is_struck = any(_is_mark(text, "mark-struck", "mark-later") for text in remarks)
    return "conditional" if is_struck or any(_is_mark(text, "mark-void") for text in given) else None


@lru_cache(maxsize=4096)
def _is_mark(text: str, *terms: str) -> bool:
    """Whether it holds these terms and nothing else of weight."""
    if len(text) > LONGEST_MARK:
        return False
    wording = Wording(_REVISION.sub("", text))
    marks = wording.find(*terms)
    words = (token for token in wording.tokens if token.stem.isalnum() and token.stem not in _SMALL_WORDS)
    return bool(marks) and all(any(mark.start <= word.start < mark.end for mark in marks) for word in words)
