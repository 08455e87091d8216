"""Lays out drafts for the tests of text layout."""

from tests.drafting import Draft, read


def laid_out(draft):
    return read(draft).sheets[0]


def body(draft):
    """The paragraphs outside the title block."""
    sheet = laid_out(draft)
    block = sheet.text.title_block.box
    return [paragraph for paragraph in sheet.text.paragraphs if not (block and block.holds(paragraph.box))]


def column(draft, x, y, *lines, pitch=13, **style):
    for number, line in enumerate(lines):
        if line:
            draft.text(x, y + pitch * number, line, **style)
    return draft


def aligned(rows, lefts, y=200, pitch=18, draft=None):
    draft = draft or Draft()
    for left, texts in zip(lefts, zip(*rows, strict=True), strict=True):
        column(draft, left, y, *texts, pitch=pitch)
    return draft


def texts(table):
    return [tuple(cell.text for cell in row) for row in table.rows]
