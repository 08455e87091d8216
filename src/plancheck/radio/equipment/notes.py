"""Reads notes and callouts that name a model."""

import re
from collections.abc import Iterator

from plancheck.model.submittal import ReadSheet
from plancheck.model.text_layout import Paragraph
from plancheck.radio.equipment.items import Entry, Spec
from plancheck.radio.equipment.naming import is_model_shaped, is_tag, kind_named, tokens
from plancheck.radio.equipment.wording import has

_MODEL_CUE = re.compile(
    r"\b(?:model|p/n|(?:part|cat\.?|catalog) (?:no|number|#))(?: no| number)?[ .:#]*", re.I
)
_SENTENCE_END = re.compile(r"[.;] (?=[A-Z]\w+ \w)")
# A code that closely follows one of these words is the name of something else.
_OTHER_CODES = "id|panel|panelboard|pnl|circuit|ckt|license|no|sheet|detail|permit|system"
CLOSELY_WORDS = 3
# In "Zedco X700-A amplifier" the kind comes after the model, and no more words than this come before it.
MAKER_WORDS = 4
# All that a callout of this length says is said of its model.
CALLOUT_WORDS = 12


def note_entries(sheet: ReadSheet, paragraph: Paragraph, sheet_numbers: set[str | None]) -> Iterator[Entry]:
    """Each model is of the kind that is named before it in its sentence."""
    text = paragraph.text
    words = tokens(text) if any(map(str.isdigit, text)) else []
    after_cues = (tokens(text[cue.end() :]) for cue in _MODEL_CUE.finditer(text))
    cued = {found[0] for found in after_cues if found and len(found[0]) > 2 and not found[0].isalpha()}
    models = [word for word in words if word not in sheet_numbers and (word in cued or is_model_shaped(word))]
    start = 0
    for model in dict.fromkeys(models):
        at = max(text.find(model, start), start)
        lead = _SENTENCE_END.split(text[start:at])[-1]
        start = at + len(model)
        kind = kind_named(lead) or kind_named(text[start:] if len(lead.split()) <= MAKER_WORDS else "")
        is_other_code = model not in cued and has(" ".join(lead.split()[-CLOSELY_WORDS:]), _OTHER_CODES)
        if kind is None or is_other_code or has(lead, "not|no longer|portable"):
            continue
        evidence = sheet.cite(paragraph.box, text, paragraph.confidence)
        tags = tuple(filter(is_tag, tokens(lead)))[:1]
        specs = (Spec("", text, evidence),) if len(words) <= CALLOUT_WORDS or len(models) == 1 else ()
        yield Entry("note", kind, evidence, model, tags=tags, specs=specs, model_guessed=model not in cued)
