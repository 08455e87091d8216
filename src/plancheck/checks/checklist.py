"""The checklist format."""

from typing import Any, Literal

from pydantic import Field

from plancheck.checks.applicability import Applicability
from plancheck.checks.grid_test import GridRules
from plancheck.checks.registry import Options
from plancheck.model.findings import Severity

FORMAT = 1


class Rule(Options):
    id: str = Field(pattern=r"^[a-z0-9][a-z0-9-]*$")
    """The topic's name, in lower case with hyphens."""
    title: str = Field(min_length=1)
    """A few words that head the comment."""
    citation: str = Field(min_length=1)
    """The clause of the source that asks for it."""
    requirement: str = Field(min_length=1)
    """What is required, as one reads it in a list of requirements."""
    check: str
    """The check that decides it."""
    options: dict[str, Any] = Field(default_factory=dict)
    """That check's options."""
    silent: Literal["fail", "review", "na"] = "fail"
    """The status when the submittal says nothing on the topic."""
    severity: Severity = "major"
    """Major comments come first in a first letter."""
    comment: str = Field(min_length=1)
    """What the applicant must do. It follows the tool's account of what it found."""
    also: str = ""
    """What else the clause asks, which the worksheet hands to the reviewer."""


class Clause(Options):
    citation: str = Field(min_length=1)
    text: str = Field(min_length=1)


class Checklist(Options):
    format: int = Field(ge=1, le=FORMAT)
    """The version of this file format."""
    id: str = Field(pattern=r"^[a-z0-9][a-z0-9-]*$")
    """The short name that findings carry."""
    name: str = Field(min_length=1)
    """The jurisdiction's name as the letter prints it."""
    subject: str = "Plan review"
    """What is being reviewed, for the letter's heading."""
    source: str = Field(min_length=1)
    """The document that the rules come from."""
    edition: str = ""
    """That document's edition or date."""
    named_by: tuple[str, ...] = ()
    """Names of places and agencies by which plans show that they are meant for this jurisdiction."""
    rules: tuple[Rule, ...] = Field(min_length=1)
    conditions: tuple[Clause, ...] = ()
    """Conditions of approval: what cannot be seen on plans."""
    standing_comments: tuple[Clause, ...] = ()
    """Comments that every letter carries."""
    reviewer_items: tuple[Clause, ...] = ()
    """Clauses that no rule covers. The worksheet hands them to the reviewer."""
    applicability: Applicability | None = None
    """Which buildings need a system."""
    grid_test: GridRules | None = None
    """How a coverage test is judged."""
