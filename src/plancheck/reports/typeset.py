"""Sets HTML on letter-size pages, with a running foot and page numbers."""

import io
import re
from pathlib import Path

import pymupdf

from plancheck.model.problems import PlancheckError

PAPER = pymupdf.Rect(0, 0, 612, 792)
# MuPDF drops the rest of a paragraph whose lines fill a page exactly, so this is no round height.
BODY = pymupdf.Rect(62, 52, 550, 728.371)
ENDLESS = 1e6
FOOT_BASELINE = 756
FOOT_SIZE = 7.5
# Helvetica borrows most characters from here on, but drops marks that several scripts share.
FIRST_CJK = "\u2e80"
GRAY = (0.36, 0.39, 0.43)
MOST_PAGES_OF_A_BLOCK = 500

# What lies between two of these is kept on one page where it can be.
BLOCK_MARK = "<!-- block -->"
# Words that head a block only when it starts a page.
_CONTINUED = re.compile(r"<!-- on a new page: (.*?) -->")
_STYLE = re.compile(r"<style\b[^>]*>(.*?)</style>", re.DOTALL)
_HEAD = re.compile(r"\A.*?<body\b[^>]*>", re.DOTALL)
_MARKUP_OR_LIGATURE = re.compile(r"(<[^>]*>|&#?\w+;)|f(?=[fil])")


def write_pdf(html: str, path: Path, *, title: str, foot: str) -> None:
    css = "\n".join(_STYLE.findall(html))
    stream = io.BytesIO()
    pages = _Pages(pymupdf.DocumentWriter(stream), css)
    for block in _HEAD.sub("", html).split(BLOCK_MARK):
        if block.strip():
            pages.add(block)
    pages.close()
    with pymupdf.open(stream=stream, filetype="pdf") as document:
        _add_feet(document, foot)
        document.set_metadata({"title": title, "creator": "plancheck"})
        document.subset_fonts()
        document.save(path, garbage=2, deflate=True)


def _without_ligatures(html: str) -> str:
    """MuPDF would set "fi" as one character, and a search for "fire" would miss it."""
    return _MARKUP_OR_LIGATURE.sub(lambda match: match[1] or "<span>f</span>", html)


class _Pages:
    def __init__(self, writer: pymupdf.DocumentWriter, css: str) -> None:
        self.writer = writer
        self.css = css
        self.device = writer.begin_page(PAPER)
        self.top: float = BODY.y0

    def add(self, block: str) -> None:
        story = pymupdf.Story(_without_ligatures(block), user_css=self.css)
        bottom = self._place_whole(story)
        if bottom - self.top > BODY.height:
            self._flow(story)
            return
        if bottom > BODY.y1:
            self._turn()
            if continued := _CONTINUED.search(block):
                self.add(f'<p class="quiet">{continued[1]}</p>')
            bottom = self._place_whole(story)
        story.draw(self.device)
        self.top = bottom

    def close(self) -> None:
        self.writer.end_page()
        self.writer.close()

    def _place_whole(self, story: pymupdf.Story) -> float:
        _, filled = story.place((BODY.x0, self.top, BODY.x1, ENDLESS))
        return max(float(filled[3]), self.top)

    def _flow(self, story: pymupdf.Story) -> None:
        """A block that is longer than a page runs over several."""
        if self.top > BODY.y0 + BODY.height / 2:
            self._turn()
        for _ in range(MOST_PAGES_OF_A_BLOCK):
            more, filled = story.place((BODY.x0, self.top, BODY.x1, BODY.y1))
            story.draw(self.device)
            if not more:
                self.top = filled[3]
                return
            self._turn()
        raise PlancheckError("The template holds something that does not fit on a page.")

    def _turn(self) -> None:
        self.writer.end_page()
        self.device = self.writer.begin_page(PAPER)
        self.top = BODY.y0


def _add_feet(document: pymupdf.Document, foot: str) -> None:
    font = pymupdf.Font("cjk" if max(foot, default="") >= FIRST_CJK else "helv")
    while font.text_length(foot, FOOT_SIZE) > BODY.width - 70:
        foot = foot[:-4] + "…"
    for number, page in enumerate(document.pages(), 1):
        count = f"Page {number} of {document.page_count}"
        page.wrap_contents()
        text = pymupdf.TextWriter(PAPER, color=GRAY)
        text.append((BODY.x0, FOOT_BASELINE), foot, font, FOOT_SIZE)
        text.append((BODY.x1 - font.text_length(count, FOOT_SIZE), FOOT_BASELINE), count, font, FOOT_SIZE)
        text.write_text(page)
