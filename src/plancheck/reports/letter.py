"""What the letter says, the same in PDF, HTML and Word. A self-check says it as a to-do list by sheet."""

import datetime
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from plancheck.model.phrasing import counted, listed, sentence
from plancheck.reports.agency import Agency, Logo, read_logo
from plancheck.reports.comments import Comment, all_comments, withdrawn_numbers
from plancheck.reports.record import Review
from plancheck.reports.templating import render

INSTRUCTIONS = (
    "Answer every comment in writing, by its number, and say on which sheet the change is made.",
    "Cloud each change and mark it with a revision number and date.",
    "Resubmit the complete set with its attachments, not only the sheets that changed.",
)
MOST_FILES_NAMED = 6
NOT_AN_APPROVAL = "This letter is not an approval or a permit, and does not authorize any work."


def long_date(date: datetime.date) -> str:
    return f"{date:%B} {date.day}, {date.year}"


@dataclass(frozen=True)
class Letter:
    review: Review
    agency: Agency

    def html(self, medium: Literal["screen", "print"]) -> str:
        name = "self-check.html" if self.review.self_check else "letter.html"
        return render(
            name, self.agency.templates, letter=self, review=self.review, agency=self.agency, medium=medium
        )

    @cached_property
    def all_comments(self) -> list[Comment]:
        return all_comments(self.review)

    @property
    def comments(self) -> list[Comment]:
        return [comment for comment in self.all_comments if comment.state != "cleared"]

    @property
    def earlier(self) -> list[Comment]:
        return [comment for comment in self.all_comments if comment.state != "new"]

    @cached_property
    def logo(self) -> Logo | None:
        return read_logo(self.agency.logo, str(self.agency.logo)) if self.agency.logo else None

    @property
    def sender(self) -> str:
        return self.agency.name or self.review.checklist.name

    @property
    def letterhead(self) -> list[str]:
        return [line for line in (self.agency.division, self.agency.address, self.agency.contact) if line]

    @property
    def title(self) -> str:
        if self.review.self_check:
            return "Self-check: to-do list"
        return "Plan review correction letter" if self.comments else "Plan review letter"

    @property
    def notice(self) -> str:
        """What the reader must know about the letter's standing. An issued letter has none."""
        if self.review.self_check:
            return (
                f"This self-check does not come from {self.review.checklist.name}. "
                "It is not a plan review, and does not predict approval."
            )
        if self.review.issued:
            return ""
        waiting = len(self.review.having("review"))
        pending = f" The reviewer has {counted(waiting, 'item')} still to decide." if waiting else ""
        return f"DRAFT. This letter has not been issued by a reviewer.{pending}"

    @property
    def foot(self) -> str:
        review = self.review
        standing = "" if review.issued else "DRAFT"
        if review.self_check:
            standing = "SELF-CHECK, not from the jurisdiction"
        pieces = (standing, review.project.permit, f"Review cycle {review.cycle}", review.project.name)
        return "  ·  ".join(filter(None, pieces))

    @property
    def project_block(self) -> list[tuple[str, str]]:
        review, project = self.review, self.review.project
        basis = ", ".join(filter(None, (review.checklist.source, review.checklist.edition)))
        return [
            ("Project", project.name),
            ("Address", project.address),
            ("Permit number", project.permit),
            ("Applicant", project.applicant),
            ("Review cycle", str(review.cycle)),
            ("Date", long_date(review.issued or review.date)),
            ("Reviewed", self._reviewed()),
            ("Checked against", basis),
        ]

    @property
    def opening(self) -> str:
        count = counted(len(self.comments), "comment")
        if self.review.self_check:
            found = counted(len(self.comments), "thing") if self.comments else "nothing"
            return f"The check found {found} to correct before you submit."
        if self.comments:
            outcome = f"The submittal has been reviewed. Please answer the {count} below and resubmit."
        else:
            subject = "the part of the submittal that could be read" if self.unread else "the submittal"
            outcome = f"This review lists no corrections for {subject}."
        return " ".join((outcome, *self._revision()))

    @property
    def closing(self) -> str:
        return NOT_AN_APPROVAL

    @property
    def instructions(self) -> list[str]:
        return list(self.agency.instructions or INSTRUCTIONS) if self.comments or self.unread else []

    @property
    def unread(self) -> list[str]:
        """What could not be read. Pages of one file with one cause are one line."""
        pages: dict[tuple[str, str], list[str]] = {}
        for problem in self.review.problems:
            if problem.lost:
                pages.setdefault((problem.file, problem.cause), []).extend(
                    [str(problem.page)] if problem.page else []
                )
        return [
            f"{file}{_on_pages(numbers)}: {cause.rstrip('.')}." for (file, cause), numbers in pages.items()
        ]

    @property
    def about_unread(self) -> str:
        return "These parts were not reviewed. Supply readable copies; they may lead to further comments."

    @property
    def progress(self) -> str:
        """What became of the earlier comments, in a sentence."""
        states = Counter(comment.state_name.lower() for comment in self.earlier)
        if len(states) == 1:
            [(state, count)] = states.items()
            return f"{'The' if count == 1 else 'Every'} earlier comment is {state}."
        tally = listed(f"{count} {'is' if count == 1 else 'are'} {state}" for state, count in states.items())
        return f"Of {counted(len(self.earlier), 'earlier comment')}, {tally}." if states else ""

    @property
    def attachment_changes(self) -> Counter[tuple[str, str]]:
        """How many pages of each file were added, removed or changed."""
        return Counter((each.kind, each.sheet.file) for each in self.review.changes if not each.sheet.is_plan)

    @property
    def sheet_changes(self) -> list[tuple[str, str]]:
        names: dict[str, list[str]] = {"added": [], "removed": [], "changed": []}
        for change in self.review.changes:
            if change.sheet.is_plan:
                names[change.kind].append(change.sheet.name)
        for (kind, file), pages in self.attachment_changes.items():
            names[kind].append(f"{counted(pages, 'page')} of {file}")
        return [(f"Sheets {kind}", listed(each, most=60) or "None") for kind, each in names.items()]

    @property
    def by_sheet(self) -> list[tuple[str, list[Comment], list[Comment]]]:
        """Each sheet with the comments that cite it first, and the others that concern it too."""
        lists: dict[int, tuple[list[Comment], list[Comment]]] = {}
        for comment in self.comments:
            cited = dict.fromkeys(self.review.sheet_index(each) for each in comment.evidence)
            for rank, index in enumerate([index for index in cited if index is not None] or [-1]):
                own, shared = lists.setdefault(index, ([], []))
                (shared if rank else own).append(comment)
        return [
            (self.review.sheets[index].label if index >= 0 else "The whole submittal", own, shared)
            for index, (own, shared) in sorted(lists.items())
        ]

    @property
    def signature(self) -> list[str]:
        reviewer = self.agency.reviewer
        contact = "  ·  ".join(filter(None, (reviewer.phone, reviewer.email)))
        return [line for line in (reviewer.name or "Plan reviewer", reviewer.title, contact) if line]

    def _revision(self) -> Iterator[str]:
        """What someone who holds the letter as it was first issued needs to know."""
        if self.review.sent:
            yield "This letter replaces the one issued earlier in this review cycle."
        if numbers := [str(number) for number in withdrawn_numbers(self.review)]:
            noun, verb = ("Comment", "is") if len(numbers) == 1 else ("Comments", "are")
            yield f"{noun} {listed(numbers, most=len(numbers))} {verb} withdrawn."

    def _reviewed(self) -> str:
        plans = self.review.plans
        attachments = [sheet for sheet in self.review.sheets if not sheet.is_plan]
        pieces = []
        for noun, sheets in (("plan sheet", plans), ("attachment page", attachments)):
            if sheets:
                files = dict.fromkeys(each.file for each in sheets)
                where = listed(files) if len(files) <= MOST_FILES_NAMED else counted(len(files), "file")
                pieces.append(f"{counted(len(sheets), noun)} in {where}")
        return sentence("; ".join(pieces)) if pieces else "Nothing could be read."


def _on_pages(numbers: list[str]) -> str:
    return f", {'page' if len(numbers) == 1 else 'pages'} {listed(numbers)}" if numbers else ""
