"""What a view says at one remove: by a keynote, or by sending its reader to another place."""

from plancheck.model.drawing_layout import View
from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet
from plancheck.radio.equipment.wording import has, is_blank

_BRACKETS = "()<>[]. "


def keynotes(sheet: ReadSheet, view: View) -> list[Evidence]:
    """The sheet's numbered notes whose number stands alone in the view."""
    notes = [each for each in sheet.text.paragraphs if each.marker and not is_blank(each.text)]
    marks = {
        line.text.strip(_BRACKETS)
        for line in sheet.sheet.lines
        if view.box.holds(line.box) and not any(note.box.holds(line.box) for note in notes)
    }
    return [
        sheet.cite(note.box, note.text, note.confidence)
        for note in notes
        if note.marker.strip(_BRACKETS) in marks and has(note.heading, "key*|sheet note|plan note|reference*")
    ]


def referrals(sheet: ReadSheet, topic: str) -> list[Evidence]:
    """Notes such as "See the schedule on R-002 for cable types". `topic` is choices parted by "|"."""
    return [
        sheet.cite(each.box, each.text, each.confidence)
        for each in sheet.text.paragraphs
        if has(each.text, "see|refer*|per sheet|per schedule|as scheduled") and has(each.text, topic)
    ]
