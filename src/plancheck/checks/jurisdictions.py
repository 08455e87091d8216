"""Which jurisdiction the plans say that they are for."""

import re

from plancheck.checks.checklist import Checklist
from plancheck.checks.loading import load_checklist, shipped_names
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import places, quoted
from plancheck.model.submittal import Submittal


def mentions(submittal: Submittal, checklist: Checklist) -> list[Evidence]:
    if not checklist.named_by:
        return []
    names = "|".join(r"\s+".join(map(re.escape, name.split())) for name in checklist.named_by)
    # "Boston Road" and "corona discharge" name no city.
    others = "road|rd|street|st|avenue|ave|boulevard|blvd|drive|dr|way|lane|ln|discharge"
    pattern = re.compile(rf"\b(?:{names})\b(?!\s+(?:{others})\b)", re.IGNORECASE)
    return [
        sheet.cite(line.box, line.text)
        for sheet in submittal.plans
        for line in sheet.sheet.lines
        if pattern.search(line.text)
    ]


def named_jurisdiction(submittal: Submittal) -> tuple[Checklist, list[Evidence]] | None:
    """The shipped checklist whose places and agencies the plans name most often."""
    found = [
        (checklist, mentions(submittal, checklist)) for checklist in map(load_checklist, shipped_names())
    ]
    best = max(found, key=lambda pair: len(pair[1]))
    return best if best[1] else None


def mismatch_warnings(submittal: Submittal, chosen: Checklist) -> tuple[str, ...]:
    if not chosen.named_by:
        return ()
    named = named_jurisdiction(submittal)
    if not named or len(mentions(submittal, chosen)) >= len(named[1]):
        return ()
    other, (first, *_) = named
    return (
        f"The plans name {other.name} ({quoted(first.text, 60)} on {places([first])}), but were checked "
        f"against {chosen.name}. Confirm the jurisdiction.",
    )
