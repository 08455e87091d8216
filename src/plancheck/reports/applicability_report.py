"""Whether a building needs a system, as JSON that the terminal prints from as well."""

import math
from typing import Any

from plancheck.checks.applicability import Decision, Remark
from plancheck.checks.checklist import Checklist
from plancheck.model.building import QUESTIONS, Building, Known, Trait
from plancheck.model.phrasing import figure

SCHEMA = 1
HEADLINES = {
    "required": "Radio coverage is required",
    "not-required": "Radio coverage is not required",
    "ask": "The fire official decides",
    "open": "It depends on facts that are not known yet",
}


def option_for(trait: Trait) -> str:
    """How the command line is told."""
    name = trait.replace("_", "-")
    if trait == "existing":
        return "--existing or --new"
    return f"--{name} or --no-{name}" if QUESTIONS[trait].yes_or_no else f"--{name} NUMBER"


def applies_json(decision: Decision, building: Building, checklist: Checklist) -> dict[str, Any]:
    return {
        "schema": SCHEMA,
        "jurisdiction": checklist.id,
        "answer": decision.answer,
        "clauses": [{**_clause(case), "answer": case.answer} for case in decision.cases],
        "missing": [
            {"fact": trait, "question": QUESTIONS[trait].text, "option": option_for(trait)}
            for trait in decision.missing
        ],
        "remarks": [_clause(remark) for remark in decision.remarks],
        "facts": [_fact(trait, building[trait]) for trait in QUESTIONS if trait in building],
    }


def _clause(clause: Remark) -> dict[str, str]:
    return {"citation": clause.citation, "text": clause.text}


def _fact(trait: Trait, known: Known) -> dict[str, Any]:
    return {
        "fact": trait,
        "value": _in_words(trait, known),
        "least": known.least,
        "most": known.most if known.most < math.inf else None,
        "origin": known.origin,
        "evidence": [
            {"file": each.file, "page": each.page, "sheet": each.sheet, "bbox": each.box, "text": each.text}
            for each in known.evidence
        ],
    }


def _in_words(trait: Trait, known: Known) -> str:
    if QUESTIONS[trait].yes_or_no:
        return ("yes" if known.least else "no") if known.exact else "the plans disagree"
    if known.exact:
        return figure(known.least)
    if known.most == math.inf:
        return f"at least {figure(known.least)}"
    return f"{figure(known.least)} to {figure(known.most)} (the plans disagree)"
