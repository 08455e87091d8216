"""What was concluded about a rule, and on what evidence."""

from dataclasses import dataclass
from typing import Literal

from plancheck.model.geometry import Box

Status = Literal["pass", "fail", "review", "na"]
Severity = Literal["major", "minor"]


@dataclass(frozen=True)
class Evidence:
    """A place in the submittal. Where something is missing from a sheet there is no box."""

    file: str
    page: int
    sheet: str | None = None
    box: Box | None = None
    text: str = ""
    confidence: float = 1.0

    @property
    def place(self) -> str:
        return self.sheet or f"{self.file} page {self.page}"


@dataclass(frozen=True)
class Finding:
    rule: str
    title: str
    status: Status
    citation: str
    requirement: str
    # What the submittal shows, in whole sentences.
    found: str
    # What the applicant must do if this is a correction.
    action: str
    evidence: tuple[Evidence, ...] = ()
    severity: Severity = "major"
    # Failures that share a cause, such as a missing riser, become one comment.
    cause: str = ""
    # What else the clause asks, which a person must check.
    also: str = ""

    @property
    def message(self) -> str:
        return f"{self.found} {self.action}" if self.status == "fail" else self.found


@dataclass(frozen=True)
class Project:
    """The letter's project block, as far as the plans give it."""

    name: str = ""
    address: str = ""
    permit: str = ""
    applicant: str = ""
