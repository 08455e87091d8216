"""Carries a review into its next cycle: the comments, their numbers, and the decisions that still hold."""

import logging
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import pymupdf

from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed
from plancheck.model.problems import PlancheckError
from plancheck.reports.binder import open_binder
from plancheck.reports.changes import compare_sheets, pair_sheets
from plancheck.reports.comments import all_comments, unsettled_parts
from plancheck.reports.record import EarlierComment, Item, Review
from plancheck.reports.recording import correct_project

log = logging.getLogger(__name__)

# Evidence that has moved by less than this, in points, is in the same place.
SAME_PLACE = 3.0


def continue_review(
    review: Review, pages: pymupdf.Document, last: Review, last_pages: Path
) -> pymupdf.Document:
    """Make `review` the cycle after `last`, and return the overlays of its changed sheets.

    `last_pages` is a PDF that starts with the last cycle's plan sheets. Without it there are no overlays.
    """
    if last.checklist.id != review.checklist.id:
        raise PlancheckError(
            f"The earlier review was against {last.checklist.id}, not {review.checklist.id}. "
            "A resubmittal must use the same checklist."
        )
    with ExitStack() as stack:
        old_pages = _open_old_pages(last_pages, last)
        if old_pages is not None:
            stack.enter_context(old_pages)
        review.changes, overlays = compare_sheets(last.sheets, review.sheets, old_pages, pages)
    review.cycle = last.cycle + 1
    _carry_project(last, review)
    _carry_comments(last, review)
    _carry_items(last, review)
    return overlays


def _open_old_pages(path: Path, last: Review) -> pymupdf.Document | None:
    try:
        pages = open_binder(path)
        if pages.page_count >= len(last.plans) and not pages.needs_pass:
            return pages
        pages.close()
    except (OSError, RuntimeError):
        log.debug("could not open %s", path, exc_info=True)
    return None


def _carry_project(last: Review, review: Review) -> None:
    blanks = {name: value for name, value in vars(last.project).items() if not getattr(review.project, name)}
    review.project = replace(review.project, **blanks)
    correct_project(review, {name: getattr(last.project, name) for name in last.project_corrected})


def _carry_comments(last: Review, review: Review) -> None:
    comments = all_comments(last)
    unsettled = {comment.number: unsettled_parts(comment, last) for comment in last.earlier}
    review.numbers_used = max([last.highest_sent, *(comment.number for comment in comments)])
    for comment in comments:
        if comment.state != "cleared":
            # A part that nobody could decide stays with the comment, so that it is not cleared unseen.
            parts = [*comment.parts, *(unsettled[comment.number] if comment.state == "open" else ())]
            review.earlier.append(
                EarlierComment(
                    number=comment.number, title=comment.title, parts=parts, places=list(comment.places)
                )
            )


def _carry_items(last: Review, review: Review) -> None:
    sheets = _SheetHistory(last, review)
    numbers = review.earlier_numbers
    items = {item.key: item for item in review.items}
    for old in last.items:
        new = items.get(old.key)
        if new is not None:
            _carry_decision(old, new, sheets)
            if old.key in numbers and new.ruling is None and new.finding.status in ("pass", "na"):
                new.doubt = _doubt(old, numbers[old.key], sheets, review)
        elif old.key in numbers:
            review.items.append(_carried_by_hand(old, numbers[old.key], sheets))


def _carry_decision(old: Item, new: Item, sheets: "_SheetHistory") -> None:
    before, now = old.finding, new.finding
    unchanged = (
        (before.status, before.requirement) == (now.status, now.requirement)
        and sheets.reworded(before.found) == now.found
        and len(before.evidence) == len(now.evidence)
        and all(map(sheets.same_place, before.evidence, now.evidence))
        # Where a person judged a whole sheet, any change to it matters; a mere absence is still an absence.
        and not any(sheets.touched(each) for each in now.evidence if each.box or now.status != "fail")
    )
    if unchanged:
        new.ruling, new.wording = old.ruling, old.wording
    elif old.ruling:
        new.lapsed = old.ruling


def _doubt(old: Item, number: int, sheets: "_SheetHistory", review: Review) -> str:
    """Why the tool's pass is not enough to clear the comment."""
    if old.standing == "review":
        return (
            old.doubt and f"Comment {number} was left in doubt in the last cycle, and nobody has settled it."
        )
    if old.finding.status in ("pass", "na"):
        return f"The reviewer made comment {number} against the tool's verdict, so the tool cannot clear it."
    gone = [each.sheet for each in old.finding.evidence if each.sheet and sheets.follow(each) is None]
    if gone:
        return f"Comment {number} cited {listed(gone)}, which this set does not include."
    if any(problem.lost for problem in review.problems):
        return f"Comment {number} may still apply to what could not be read."
    return ""


def _carried_by_hand(old: Item, number: int, sheets: "_SheetHistory") -> Item:
    """A comment that no rule decides. It stays open while its place is unchanged, and else needs a person."""
    followed = [sheets.follow(each) for each in old.finding.evidence]
    evidence = tuple(each for each in followed if each)
    item = old.model_copy(update={"finding": replace(old.finding, evidence=evidence), "lapsed": None})
    unchanged = all(followed) and not any(sheets.touched(each) for each in evidence)
    if not (old.own and unchanged and (evidence or not sheets.changes)):
        item.ruling = None
        item.doubt = f"No rule can clear comment {number}. See whether the resubmittal answers it."
    return item


class _SheetHistory:
    """Where the last cycle's sheets are now, and what changed on them."""

    def __init__(self, last: Review, review: Review) -> None:
        self.pairs = {
            (last.sheets[old].file, last.sheets[old].page): (last.sheets[old], review.sheets[new])
            for new, old in pair_sheets(last.sheets, review.sheets).items()
        }
        self.changes = {
            (change.sheet.file, change.sheet.page): change
            for change in review.changes
            if change.kind != "removed"
        }

    def follow(self, old: Evidence) -> Evidence | None:
        if (old.file, old.page) not in self.pairs:
            return None
        before, now = self.pairs[old.file, old.page]
        box = old.box and now.displayed(before.upright(old.box))
        return replace(old, file=now.file, page=now.page, sheet=now.number, box=box)

    def reworded(self, text: str) -> str:
        """The text with the old files' names replaced by their new ones."""
        for old, new in {before.file: now.file for before, now in self.pairs.values()}.items():
            text = text.replace(old, new)
        return text

    def same_place(self, old: Evidence, new: Evidence) -> bool:
        moved = self.follow(old)
        if moved is None or (moved.file, moved.page, moved.text) != (new.file, new.page, new.text):
            return False
        if moved.box is None or new.box is None:
            return moved.box == new.box
        return all(abs(before - now) <= SAME_PLACE for before, now in zip(moved.box, new.box, strict=True))

    def touched(self, evidence: Evidence) -> bool:
        change = self.changes.get((evidence.file, evidence.page))
        if change is None:
            return False
        box = evidence.box and change.sheet.upright(evidence.box)
        return box is None or not change.regions or any(region.touches(box) for region in change.regions)
