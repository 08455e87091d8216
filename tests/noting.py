"""Builds a submittal straight from words, for tests of language that need no drawing."""

from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.model.text_layout import Cell, Paragraph, Table, TextLayout, TitleBlock


def _line(number):
    return Box(100, 100 + 30 * number, 560, 120 + 30 * number)


def table(title, header, *rows):
    cells = tuple(tuple(Cell(text, _line(number)) for text in row) for number, row in enumerate(rows))
    return Table(title, tuple(header), cells, Box.around([_line(0), _line(len(rows))]))


def noted(*items):
    """One plan sheet. Each item is a general note's text, a paragraph or a table."""
    paragraphs = tuple(
        Paragraph(item, _line(number), heading="GENERAL NOTES") if isinstance(item, str) else item
        for number, item in enumerate(items)
        if not isinstance(item, Table)
    )
    tables = tuple(item for item in items if isinstance(item, Table))
    text = TextLayout(paragraphs, tables, TitleBlock(number="R-001"))
    return Submittal((ReadSheet(Sheet("plans.pdf", 1, "pdf", 2592, 1728), text=text),))
