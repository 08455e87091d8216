"""The letter as a Word document, in real styles and lists so that it is easy to edit."""

import datetime
import io
from collections.abc import Iterable
from pathlib import Path

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Inches, Pt, RGBColor
from docx.text.paragraph import Paragraph

from plancheck.reports.comments import Comment
from plancheck.reports.letter import Letter
from plancheck.reports.record import Clause

NAVY, GRAY, BLACK = "17324D", "5B636E", "1B1F24"
TEXT_WIDTH = Inches(6.8)
LABEL_WIDTH = Inches(1.3)
COMMENT_INDENT = Inches(0.3)

# Name: size, bold, color, space before, space after, and whether it stays with the next paragraph.
_STYLES = {
    "Normal": (10, False, BLACK, 0, 5, False),
    "Title": (16, True, NAVY, 12, 2, True),
    "Heading 1": (12, True, NAVY, 14, 5, True),
    "Heading 2": (10.5, True, BLACK, 10, 2, True),
    "Sender": (15, True, NAVY, 0, 1, True),
    "Small": (9, False, GRAY, 0, 2, False),
    "Notice": (9.5, True, "6B4300", 6, 8, False),
    "Field": (10, False, BLACK, 0, 2, False),
    "Comment": (10, False, BLACK, 0, 3, True),
    "Response": (9, False, GRAY, 3, 8, False),
    "List Bullet": (10, False, BLACK, 0, 3, False),
    "Footer": (8, False, GRAY, 0, 0, False),
}


def write_docx(letter: Letter, path: Path) -> None:
    document = _blank_document(letter)
    _add_head(document, letter)
    if letter.review.cycle > 1:
        _add_progress(document, letter)
    if letter.review.self_check:
        _add_to_do_list(document, letter)
    else:
        _add_corrections(document, letter)
    document.save(str(path))


def _blank_document(letter: Letter) -> Document:
    document = docx.Document()
    properties = document.core_properties
    properties.title, properties.author, properties.comments = (
        letter.title,
        letter.agency.reviewer.name[:255],
        "",
    )
    properties.created = properties.modified = datetime.datetime.now(datetime.UTC)
    properties.last_modified_by = ""
    section = document.sections[0]
    section.left_margin = section.right_margin = Inches(0.85)
    section.top_margin, section.bottom_margin = Inches(0.75), Inches(0.9)
    _define_styles(document)
    foot = section.footer.paragraphs[0]
    foot.add_run(f"{letter.foot[:100]}\tPage ")
    _add_field(foot, "PAGE")
    foot.add_run(" of ")
    _add_field(foot, "NUMPAGES")
    return document


def _define_styles(document: Document) -> None:
    styles = document.styles
    for name, (size, bold, color, before, after, with_next) in _STYLES.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        # The stock theme's fonts and rules would win over what is set here.
        for stock in style.element.xpath(".//w:rFonts | .//w:pBdr | .//w:tabs | .//w:contextualSpacing"):
            stock.getparent().remove(stock)
        style.font.name, style.font.size, style.font.bold = "Arial", Pt(size), bold
        style.font.color.rgb = RGBColor.from_string(color)
        form = style.paragraph_format
        form.space_before, form.space_after, form.line_spacing = Pt(before), Pt(after), 1.05
        form.keep_with_next = with_next
    styles["Footer"].paragraph_format.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
    styles["Response"].paragraph_format.left_indent = COMMENT_INDENT
    hanging = {
        "Field": (0, LABEL_WIDTH),
        "Heading 2": (0, COMMENT_INDENT),
        "Comment": (COMMENT_INDENT, LABEL_WIDTH),
    }
    for name, (start, indent) in hanging.items():
        form = styles[name].paragraph_format
        form.left_indent, form.first_line_indent = indent, start - indent
        form.tab_stops.add_tab_stop(indent)


def _add_field(paragraph: Paragraph, code: str) -> None:
    field = OxmlElement("w:fldSimple", {qn("w:instr"): code})
    field.append(paragraph.add_run("1")._r)
    paragraph._p.append(field)


def _add_border(paragraph: Paragraph, sides: Iterable[str], color: str, eighths: int = 4) -> None:
    border = OxmlElement("w:pBdr")
    for side in sides:
        line = {qn("w:val"): "single", qn("w:sz"): str(eighths), qn("w:space"): "4", qn("w:color"): color}
        border.append(OxmlElement(f"w:{side}", line))
    paragraph._p.get_or_add_pPr().append(border)


def _add_box(document: Document, text: str, style: str, color: str) -> None:
    _add_border(document.add_paragraph(text, style), ("top", "left", "bottom", "right"), color)


def _add_labelled(document: Document, label: str, text: str, style: str) -> None:
    paragraph = document.add_paragraph(style=style)
    paragraph.add_run(label).font.color.rgb = RGBColor.from_string(GRAY)
    paragraph.add_run(text)


def _add_list(document: Document, heading: str, lines: list[str]) -> None:
    if lines:
        document.add_heading(heading, 1)
        for line in lines:
            document.add_paragraph(line, "List Bullet")


def _cited(clauses: list[Clause]) -> list[str]:
    return [f"{clause.text} ({clause.citation})" for clause in clauses]


def _add_head(document: Document, letter: Letter) -> None:
    if not letter.review.self_check:
        if letter.logo:
            document.add_picture(io.BytesIO(letter.logo.png), width=Pt(letter.logo.width))
        last = document.add_paragraph(letter.sender, "Sender")
        for line in letter.letterhead:
            last = document.add_paragraph(line, "Small")
        _add_border(last, ["bottom"], NAVY, eighths=12)
    document.add_paragraph(letter.title, "Title")
    document.add_paragraph(letter.review.checklist.subject)
    if letter.notice:
        _add_box(document, letter.notice, "Notice", "C98A1B")
    for label, value in letter.project_block:
        _add_labelled(document, f"{label}\t", value, "Field")
    document.add_paragraph(letter.opening).paragraph_format.space_before = Pt(10)
    if letter.unread:
        _add_list(document, "What could not be read", letter.unread)
        document.add_paragraph(letter.about_unread)


def _add_progress(document: Document, letter: Letter) -> None:
    document.add_heading("Since the last cycle", 1)
    if letter.progress:
        document.add_paragraph(letter.progress)
    for comment in letter.earlier:
        _add_labelled(document, f"{comment.state_name}\t", f"{comment.number}. {comment.title}", "Field")
    for label, names in letter.sheet_changes:
        _add_labelled(document, f"{label}\t", names, "Field")


def _add_comment(document: Document, comment: Comment, letter: Letter) -> None:
    state = f" ({comment.state_name.lower()})" if letter.review.cycle > 1 else ""
    lead = f"☐\t{comment.number}. " if letter.review.self_check else f"{comment.number}.\t"
    document.add_heading(f"{lead}{comment.title}{state}", 2)
    for label, text in comment.rows:
        _add_labelled(document, f"{label}\t", text, "Comment")


def _add_corrections(document: Document, letter: Letter) -> None:
    checklist = letter.review.checklist
    _add_list(document, "How to resubmit", letter.instructions)
    if letter.comments:
        document.add_heading("Corrections", 1)
    for comment in letter.comments:
        _add_comment(document, comment, letter)
        _add_box(document, "Applicant's response:\n", "Response", "B8BEC6")
    _add_list(document, "General comments", _cited(checklist.standing_comments))
    _add_list(document, "Conditions of approval", _cited(checklist.conditions))
    # The signature never stands alone on a page.
    document.paragraphs[-1].paragraph_format.keep_with_next = bool(checklist.conditions)
    closing = document.add_paragraph(letter.closing).paragraph_format
    closing.space_before, closing.space_after, closing.keep_with_next = Pt(12), Pt(26), True
    document.add_paragraph("\n".join(["_" * 40, *letter.signature])).paragraph_format.keep_together = True


def _add_to_do_list(document: Document, letter: Letter) -> None:
    for sheet, comments, repeated in letter.by_sheet:
        document.add_heading(sheet, 1)
        for comment in comments:
            _add_comment(document, comment, letter)
            document.paragraphs[-1].paragraph_format.keep_with_next = False
        for comment in repeated:
            where = f"concerns this sheet too. See it under {comment.places[0]}"
            document.add_paragraph(f"☐  {comment.number}. {comment.title}: {where}.")
    review = letter.review
    findings = [item.finding for item in review.having("review")]
    undecided = [f"{each.title}. {each.requirement} {each.found} ({each.citation})" for each in findings]
    _add_list(document, "Check these yourself", undecided + _cited(review.checklist.reviewer_items))
    _add_list(
        document,
        "Expect these conditions",
        _cited(review.checklist.standing_comments + review.checklist.conditions),
    )
