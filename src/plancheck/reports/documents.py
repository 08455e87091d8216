"""The documents that a review gives, by file name. The command and the desk both write them through here."""

from pathlib import Path

import pymupdf

from plancheck.reports.agency import Agency
from plancheck.reports.files import replacing
from plancheck.reports.letter import Letter
from plancheck.reports.markup import write_markup
from plancheck.reports.record import RECORD_FILE, Review
from plancheck.reports.typeset import write_pdf
from plancheck.reports.worksheet import write_worksheet

MARKUP_FILE = "marked-up-plans.pdf"
CHANGES_FILE = "changes.pdf"


def document_names(review: Review) -> dict[str, str]:
    """Each file's name, and what it is to its reader."""
    stem, noun = ("self-check", "To-do list") if review.self_check else ("letter", "Letter")
    names = {
        f"{stem}.pdf": noun,
        f"{stem}.docx": f"{noun}, to edit in Word",
        f"{stem}.html": f"{noun}, as a web page",
        MARKUP_FILE: "Marked-up plans",
        "responses.xlsx": "Comment and response table",
        "worksheet.pdf": "Worksheet, with the evidence",
        RECORD_FILE: "Review record, for the next cycle",
    }
    if review.self_check:
        del names["responses.xlsx"]
    return names


def write_documents(
    review: Review, pages: pymupdf.Document, agency: Agency, folder: Path, names: list[str]
) -> None:
    """Write the named documents. The marked-up plans come last, because they use `pages` up."""
    letter = Letter(review, agency)
    for name in sorted(names, key=lambda name: name == MARKUP_FILE):
        with replacing(folder / name) as draft:
            _write(name, letter, pages, draft)


def _write(name: str, letter: Letter, pages: pymupdf.Document, path: Path) -> None:
    if name == RECORD_FILE:
        path.write_text(letter.review.model_dump_json(indent=1), encoding="utf-8")
    elif name == MARKUP_FILE:
        write_markup(letter.review, pages, letter.agency, path)
    elif name == "worksheet.pdf":
        write_worksheet(letter, pages, path)
    elif name.endswith(".xlsx"):
        from plancheck.reports.responses import write_responses

        write_responses(letter, path)
    elif name.endswith(".docx"):
        from plancheck.reports.letter_docx import write_docx

        write_docx(letter, path)
    elif name.endswith(".html"):
        path.write_text(letter.html("screen"), encoding="utf-8")
    else:
        write_pdf(letter.html("print"), path, title=letter.title, foot=letter.foot)
