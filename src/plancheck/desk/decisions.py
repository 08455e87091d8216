"""The changes that a reviewer can make to a review. None of them alters the tool's own finding."""

import datetime
import secrets
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, Field, FiniteFloat

from plancheck.model.findings import Evidence, Finding
from plancheck.model.geometry import Box
from plancheck.model.problems import PlancheckError
from plancheck.reports.comments import comment_numbers
from plancheck.reports.record import Item, Outcome, Review, Ruling, Wording
from plancheck.reports.recording import correct_project, printable

_CLEANED = BeforeValidator(lambda text: printable(text).strip() if isinstance(text, str) else text)
Line = Annotated[str, Field(max_length=300), _CLEANED, AfterValidator(lambda text: " ".join(text.split()))]
Text = Annotated[str, Field(max_length=10_000), _CLEANED]


class _OnItem(BaseModel):
    key: str

    def item(self, review: Review) -> Item:
        for item in review.items:
            if item.key == self.key:
                return item
        raise PlancheckError("That finding is no longer in the review.")


class Decide(_OnItem):
    kind: Literal["decide"]
    outcome: Outcome
    reason: Text = ""

    def apply(self, review: Review) -> None:
        if self.outcome == "dismissed" and not self.reason:
            raise PlancheckError("Give a reason for dismissing it.")
        self.item(review).ruling = Ruling(outcome=self.outcome, reason=self.reason, cycle=review.cycle)


class Reword(_OnItem):
    """Puts the reviewer's words in the letter, which makes the item a correction if it was not one."""

    kind: Literal["reword"]
    found: Text
    action: Text
    # Only a comment of the reviewer's own takes these.
    title: Line = ""
    citation: Line = ""

    def apply(self, review: Review) -> None:
        item = self.item(review)
        item.wording = _wording(self.found, self.action)
        if item.own:
            words = {
                "title": self.title or item.finding.title,
                "citation": self.citation,
                **dict(item.wording),
            }
            item.finding, item.wording = replace(item.finding, **words), None
        item.ruling = Ruling(outcome="correction", cycle=review.cycle)


class Undo(_OnItem):
    kind: Literal["undo"]

    def apply(self, review: Review) -> None:
        item = self.item(review)
        item.ruling = item.wording = None


class Add(BaseModel):
    kind: Literal["add"]
    title: Line
    found: Text
    action: Text
    citation: Line = ""
    sheet: int = Field(ge=0)
    box: tuple[FiniteFloat, FiniteFloat, FiniteFloat, FiniteFloat]

    def apply(self, review: Review) -> None:
        box = Box(*(round(side, 1) for side in self.box))
        if self.sheet >= len(review.sheets) or min(box.width, box.height) <= 0:
            raise PlancheckError("Mark a place on one of the sheets.")
        sheet, wording = review.sheets[self.sheet], _wording(self.found, self.action)
        finding = Finding(
            # No rule's id holds a colon.
            rule=f"own:{secrets.token_hex(4)}",
            title=self.title or "Reviewer's comment",
            status="fail",
            citation=self.citation,
            requirement="",
            found=wording.found,
            action=wording.action,
            evidence=(Evidence(sheet.file, sheet.page, sheet.number, box),),
        )
        review.items.append(Item(finding=finding, own=True))


class Remove(_OnItem):
    kind: Literal["remove"]

    def apply(self, review: Review) -> None:
        item = self.item(review)
        if not item.own or item.key in review.earlier_numbers:
            raise PlancheckError(
                "Only a comment that you added in this cycle can be deleted. Dismiss this one."
            )
        review.items.remove(item)


class CorrectProject(BaseModel):
    kind: Literal["project"]
    name: Line
    address: Line
    permit: Line
    applicant: Line

    def apply(self, review: Review) -> None:
        values = self.model_dump(exclude={"kind"})
        correct_project(
            review, {name: text for name, text in values.items() if text != getattr(review.project, name)}
        )


class Issue(BaseModel):
    kind: Literal["issue"]

    def apply(self, review: Review) -> None:
        if review.self_check:
            raise PlancheckError("A self-check cannot be issued.")
        review.issued = datetime.date.today()


class Reopen(BaseModel):
    kind: Literal["reopen"]

    def apply(self, review: Review) -> None:
        if review.issued:
            review.sent |= comment_numbers(review)
        review.issued = None


Change = Decide | Reword | Undo | Add | Remove | CorrectProject | Issue | Reopen


def apply_change(review: Review, change: Change) -> None:
    if review.issued and not isinstance(change, Reopen):
        raise PlancheckError("The letter has been issued. Reopen the review to change it.")
    change.apply(review)


def _wording(found: str, action: str) -> Wording:
    if not (found or action):
        raise PlancheckError("Say what was found, or what the applicant must do.")
    return Wording(found=found, action=action)
