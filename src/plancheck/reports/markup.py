"""The plans with each comment as a numbered cloud, in annotations that PDF editors list as comments."""

from collections import defaultdict
from pathlib import Path

import pymupdf

from plancheck.model.geometry import Box
from plancheck.reports.agency import Agency
from plancheck.reports.comments import Comment, open_comments
from plancheck.reports.record import Review

NAME_PREFIX = "plancheck-"
# A key of our own in a page that we turned, so that the next cycle can turn it back.
SUBMITTED_ROTATION = "PlancheckRotate"
RED, WHITE = (0.8, 0.08, 0.08), (1, 1, 1)
# The sizes below suit a sheet of this length, and are scaled for others.
USUAL_SHEET = 2592
SMALLEST_SCALE = 0.45
CLOUD_MARGIN = 8
TAG_SIZE = 20
MOST_CLOUDS_ON_A_SHEET = 40


def write_markup(review: Review, pages: pymupdf.Document, agency: Agency, path: Path) -> None:
    """Mark `pages` in place and save them: every plan sheet, then the attachments that a comment cites."""
    marks = _marks(review)
    kept = [index for index, sheet in enumerate(review.sheets) if sheet.is_plan or index in marks] or [0]
    author = "Self-check" if review.self_check else agency.reviewer.name or "Plan review"
    comment_marks: dict[int, list[object]] = {}
    for position, index in enumerate(kept, 1):
        sheet = review.sheets[index]
        _turn_upright(pages[index], sheet.turn)
        marker = _Marker(pages[index], author)
        for comment, boxes in marks.get(index, ()):
            spot = marker.mark(comment, [sheet.upright(box) for box in boxes])
            target = {"kind": pymupdf.LINK_GOTO, "to": spot}
            comment_marks.setdefault(
                comment.number, [2, f"{comment.number}. {comment.title}", position, target]
            )
    if len(kept) < pages.page_count:
        pages.delete_pages(sorted(set(range(pages.page_count)) - set(kept)))
    bookmarks = [[1, "Comments", 1], *(mark for _, mark in sorted(comment_marks.items()))] if marks else []
    bookmarks.append([1, "Sheets", 1])
    bookmarks += [[2, review.sheets[index].label, position] for position, index in enumerate(kept, 1)]
    pages.set_toc(bookmarks, collapse=2)
    pages.set_pagemode("UseOutlines")
    pages.set_metadata(
        {"title": f"Marked-up plans: {review.project.name}".rstrip(": "), "creator": "plancheck"}
    )
    pages.save(path, garbage=1, deflate=True)


def _turn_upright(page: pymupdf.Page, turn: int) -> None:
    if turn:
        page.parent.xref_set_key(page.xref, SUBMITTED_ROTATION, str(page.rotation))
        page.set_rotation((page.rotation + turn) % 360)


def show_as_submitted(page: pymupdf.Page) -> None:
    """Undo the markup of a page: turn it back and hide our comments."""
    kind, rotation = page.parent.xref_get_key(page.xref, SUBMITTED_ROTATION)
    if kind == "int":
        page.set_rotation(int(rotation))
    for annotation in page.annots():
        if annotation.info["id"].startswith(NAME_PREFIX):
            annotation.set_flags(pymupdf.mupdf.PDF_ANNOT_IS_HIDDEN)


def _marks(review: Review) -> dict[int, list[tuple[Comment, list[Box]]]]:
    """For each sheet, its comments and their places. A comment on the whole set goes on the first sheet."""
    marks = defaultdict(list)
    for comment in open_comments(review):
        boxes: dict[int, list[Box]] = {}
        for evidence in comment.evidence:
            if (index := review.sheet_index(evidence)) is not None:
                boxes.setdefault(index, []).extend([evidence.box] if evidence.box else [])
        for index, on_sheet in (boxes or {0: []}).items():
            marks[index].append((comment, on_sheet[:MOST_CLOUDS_ON_A_SHEET]))
    return marks


def _joined(boxes: list[Box]) -> list[Box]:
    """The boxes, with those that touch made one."""
    joined: list[Box] = []
    for box in boxes:
        while touching := [other for other in joined if other.touches(box)]:
            joined = [other for other in joined if other not in touching]
            box = Box.around([box, *touching])
        joined.append(box)
    return joined


class _Marker:
    """Draws on one page. Boxes are as displayed; annotations want them before the page's rotation."""

    def __init__(self, page: pymupdf.Page, author: str) -> None:
        self.page = page
        self.author = author
        self.scale = max(max(page.rect.width, page.rect.height) / USUAL_SHEET, SMALLEST_SCALE)
        self.size = TAG_SIZE * self.scale
        self.tags: list[Box] = []

    def mark(self, comment: Comment, boxes: list[Box]) -> pymupdf.Point:
        """Cloud each place, or list the comment in the corner. Returns the spot for its bookmark."""
        clouds = _joined([self._on_page(box.grown(CLOUD_MARGIN * self.scale)) for box in boxes])
        for box in clouds:
            cloud = self._cloud(box, comment)
            tag = self._tag(str(comment.number), box.x0 - 2.3 * self.size, box.y0 - self.size / 2, comment)
            # Grouped with its cloud, the number is not listed as a second comment.
            tag.set_irt_xref(cloud.xref)
            self.page.parent.xref_set_key(tag.xref, "RT", "/Group")
        if clouds:
            return pymupdf.Point(max(clouds[0].x0 - 72, 0), max(clouds[0].y0 - 72, 0))
        label = f"{comment.number}  {comment.title}"
        tag = self._tag(label, self.size / 2, self.size / 4, comment)
        # A free-text annotation shows its contents, so the full comment goes in a note beside it.
        corner = pymupdf.Point(self.tags[-1].x1, self.tags[-1].y0)
        self.tags[-1] = self.tags[-1]._replace(x1=corner.x + 24)
        note = self.page.add_text_annot((corner + 10) * self.page.derotation_matrix, "", icon="Comment")
        note.set_colors(stroke=(1, 0.85, 0.3))
        self._describe(note, comment, content=f"{comment.number}. {comment.title}\n{comment.text}")
        note.update()
        tag.set_irt_xref(note.xref)
        self.page.parent.xref_set_key(tag.xref, "RT", "/Group")
        return pymupdf.Point(0, 0)

    def _on_page(self, box: Box) -> Box:
        width, height = self.page.rect.width, self.page.rect.height
        x0, y0 = min(max(box.x0, 0), width - 1), min(max(box.y0, 0), height - 1)
        return Box(x0, y0, max(min(box.x1, width), x0 + 1), max(min(box.y1, height), y0 + 1))

    def _cloud(self, box: Box, comment: Comment) -> pymupdf.Annot:
        rect = pymupdf.Rect(box) * self.page.derotation_matrix
        cloud: pymupdf.Annot = self.page.add_polygon_annot([rect.tl, rect.tr, rect.br, rect.bl])
        cloud.set_border(width=2 * self.scale, clouds=2 if self.scale > 0.7 else 1)
        cloud.set_colors(stroke=RED)
        self._describe(cloud, comment, content=f"{comment.number}. {comment.title}\n{comment.text}")
        cloud.update()
        self.page.parent.xref_set_key(cloud.xref, "IT", "/PolygonCloud")
        return cloud

    def _tag(self, text: str, left: float, top: float, comment: Comment) -> pymupdf.Annot:
        width = pymupdf.get_text_length(text, fontsize=self.size) + self.size
        box = self._free_spot(left, top, width, 1.1 * self.size)
        tag: pymupdf.Annot = self.page.add_freetext_annot(
            pymupdf.Rect(box) * self.page.derotation_matrix,
            text,
            fontsize=self.size,
            text_color=WHITE,
            fill_color=RED,
            rotate=self.page.rotation,
            align=pymupdf.TEXT_ALIGN_CENTER,
        )
        self._describe(tag, comment)
        return tag

    def _free_spot(self, left: float, top: float, width: float, height: float) -> Box:
        """The first place from here, in reading order, that no other tag has taken."""
        right_edge, gap = self.page.rect.width, self.size / 4
        start = left = max(min(left, right_edge - width), 0)
        top = max(top, 0)
        while True:
            box = Box(left, top, left + width, top + height)
            taken = next((tag for tag in self.tags if tag.touches(box)), None)
            if taken is None:
                self.tags.append(box)
                return box
            left = taken.x1 + gap
            if left + width > right_edge:
                left, top = start, top + height + gap

    def _describe(self, annotation: pymupdf.Annot, comment: Comment, content: str | None = None) -> None:
        now = pymupdf.get_pdf_now()
        subject = f"Comment {comment.number}"
        annotation.set_info(
            content=content, title=self.author, subject=subject, creationDate=now, modDate=now
        )
        self.page.parent.xref_set_key(annotation.xref, "NM", f"({NAME_PREFIX}{annotation.xref})")
