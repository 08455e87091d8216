"""The review record: the tool's findings and the reviewer's decisions. Every document is written from it."""

import datetime
import json
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, Field, ValidationError

from plancheck.model.findings import Evidence, Finding, Project, Status
from plancheck.model.geometry import Box
from plancheck.model.problems import PlancheckError, Problem

RECORD_FILE = "review.json"
FORMAT = 1

Outcome = Literal["correction", "met", "na", "dismissed"]
Standing = Literal["fail", "review", "pass", "na", "dismissed"]

_STANDING: dict[Outcome, Standing] = {
    "correction": "fail",
    "met": "pass",
    "na": "na",
    "dismissed": "dismissed",
}
STANDING_NAMES: dict[Standing, str] = {
    "fail": "Correction",
    "review": "Needs a person",
    "pass": "Met",
    "na": "Not applicable",
    "dismissed": "Dismissed",
}


class Ruling(BaseModel):
    """A reviewer's decision, and the cycle in which it was made."""

    outcome: Outcome
    reason: str = ""
    cycle: int

    @property
    def standing(self) -> Standing:
        return _STANDING[self.outcome]


class Wording(BaseModel):
    found: str
    action: str


class Item(BaseModel):
    """A finding as the tool gave it, with what the reviewer made of it beside it."""

    finding: Finding
    # A comment that the reviewer wrote, which no rule can clear.
    own: bool = False
    ruling: Ruling | None = None
    wording: Wording | None = None
    # Why a person must look again although the finding itself raises no doubt.
    doubt: str = ""
    # The last cycle's decision, where it was not carried over because the evidence changed.
    lapsed: Ruling | None = None

    @property
    def key(self) -> str:
        return self.finding.rule

    @property
    def undecided_standing(self) -> Status:
        return "review" if self.doubt else self.finding.status

    @property
    def standing(self) -> Standing:
        return self.ruling.standing if self.ruling else self.undecided_standing


class SheetEntry(BaseModel):
    file: str
    page: int
    number: str | None = None
    title: str | None = None
    is_plan: bool
    width: float
    height: float
    # Degrees clockwise that turn the page upright.
    turn: int = 0
    fingerprint: str
    # The fingerprint does not see inside pictures.
    has_pictures: bool = False

    @property
    def name(self) -> str:
        return self.number or f"{self.file} page {self.page}"

    @property
    def label(self) -> str:
        return f"{self.name} – {self.title}" if self.title and self.is_plan else self.name

    def upright(self, box: Box) -> Box:
        """Where a box of the displayed page lies once the page is turned upright."""
        return box.turned(self.turn, self.width, self.height)

    def displayed(self, box: Box) -> Box:
        page = self.upright(Box(0, 0, self.width, self.height))
        return box.turned(-self.turn % 360, page.width, page.height)


class SheetChange(BaseModel):
    kind: Literal["added", "removed", "changed"]
    sheet: SheetEntry
    # Where it changed, on the upright sheet.
    regions: list[Box] = Field(default_factory=list)
    # Its page in the overlays, counted from 0, and that page's size.
    overlay: int | None = None
    size: tuple[float, float] = (0, 0)


class Part(BaseModel):
    """One requirement of a comment, as the letter words it."""

    key: str
    title: str
    found: str
    action: str
    citation: str


class EarlierComment(BaseModel):
    number: int
    title: str
    parts: list[Part]
    places: list[str]


class Clause(BaseModel):
    citation: str
    text: str


class Basis(BaseModel):
    """What the documents need of the checklist, kept so that editing it later changes no past review."""

    id: str
    name: str
    subject: str
    source: str
    edition: str
    conditions: list[Clause]
    standing_comments: list[Clause]
    reviewer_items: list[Clause]


class Review(BaseModel):
    format: Literal[1] = 1
    program: str
    checklist: Basis
    date: datetime.date
    cycle: int = 1
    self_check: bool = False
    issued: datetime.date | None = None
    project: Project
    # The fields of the project block that a person set, which outlast what the next cycle reads.
    project_corrected: list[str] = Field(default_factory=list)
    warnings: list[str] = Field(default_factory=list)
    problems: list[Problem] = Field(default_factory=list)
    # Plan sheets first, then attachments.
    sheets: list[SheetEntry]
    items: list[Item]
    # The comments that the last cycle left open, and the highest number that any cycle has used.
    earlier: list[EarlierComment] = Field(default_factory=list)
    numbers_used: int = 0
    # The number under which each item went out, in a letter of this cycle that was since reopened.
    sent: dict[str, int] = Field(default_factory=dict)
    changes: list[SheetChange] = Field(default_factory=list)

    @property
    def plans(self) -> list[SheetEntry]:
        return [sheet for sheet in self.sheets if sheet.is_plan]

    @property
    def earlier_numbers(self) -> dict[str, int]:
        """The number of the earlier comment that each item was part of."""
        return {part.key: comment.number for comment in self.earlier for part in comment.parts}

    @property
    def highest_sent(self) -> int:
        """New comments are numbered from the one after this."""
        return max([self.numbers_used, *self.sent.values()])

    def having(self, *standings: Standing) -> list[Item]:
        return [item for item in self.items if item.standing in standings]

    def sheet_index(self, evidence: Evidence) -> int | None:
        """Where the cited page is in `sheets`."""
        for index, sheet in enumerate(self.sheets):
            if sheet.page == evidence.page and sheet.file == evidence.file:
                return index
        return None


def parse_review(text: str, name: str) -> Review:
    try:
        stored = json.loads(text)
        version = stored.get("format") if isinstance(stored, dict) else None
        if isinstance(version, int) and version > FORMAT:
            raise PlancheckError(f"{name}: was written by a newer plancheck. Upgrade to read it.")
        return Review.model_validate(stored)
    except (ValueError, ValidationError, RecursionError):
        raise PlancheckError(f"{name}: is damaged, or is not a review record.") from None


def load_review(folder: Path) -> Review:
    """The record that a check left in its output folder."""
    path = folder / RECORD_FILE
    try:
        return parse_review(path.read_text(encoding="utf-8-sig", errors="replace"), str(path))
    except (FileNotFoundError, NotADirectoryError):
        raise PlancheckError(
            f"{folder}: holds no {RECORD_FILE}. Give the folder that the earlier check wrote."
        ) from None
    except OSError as error:
        raise PlancheckError(f"{path}: cannot be read ({error.strerror}).") from None
