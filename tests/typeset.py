"""Builds a submittal straight from notes and tables, for tests of many wordings that need no PDF."""

from functools import cache

from plancheck.checks.engine import apply_rule
from plancheck.checks.loading import load_checklist
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet, TextLine
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.model.text_layout import Cell, Paragraph, Table, TextLayout, TitleBlock

ROW, COLUMN = 20, 100


def page(*blocks, number="R-001", title="NOTES", at=1):
    """A block of several lines is a table: its title, then rows of cells parted by "|".

    A first row that starts with "#" is the header. Any other block is a note, and "== X" is a heading.
    """
    paragraphs, tables, lines, heading, top = [], [], [], "GENERAL NOTES", 20
    for block in blocks:
        if "\n" in block:
            tables.append(_table(block, top))
            lines += [TextLine(cell.text, cell.box, 10) for row in tables[-1].rows for cell in row]
            top = tables[-1].box.y1 + 2 * ROW
            continue
        box, is_heading = Box(20, top, 500, top + 12), block.startswith("== ")
        text = block.removeprefix("== ")
        paragraphs.append(
            Paragraph(text, box, (len(lines),), "", "" if is_heading else heading, "", is_heading)
        )
        lines.append(TextLine(text, box, 16 if is_heading else 10))
        heading, top = text if is_heading else heading, top + 2 * ROW
    size = (2592, 1728) if number else (612, 792)
    sheet = Sheet("plans.pdf" if number else "products.pdf", at, "pdf", *size, lines=tuple(lines))
    layout = TextLayout(
        tuple(paragraphs), tuple(tables), TitleBlock(number=number, title=title if number else None)
    )
    return ReadSheet(sheet, layout, kind="other" if number else "datasheet", is_plan=bool(number))


def data_sheet(heading, *blocks, at=1):
    return page(f"== {heading}", *blocks, number=None, at=at)


def _table(block, top):
    title, *written = (line.strip() for line in block.rstrip().split("\n"))
    header = tuple(name.strip() for name in written.pop(0)[1:].split("|")) if written[0][0] == "#" else ()
    rows = tuple(
        tuple(
            Cell(
                text.strip(),
                Box(
                    20 + across * COLUMN, top + down * ROW, 20 + (across + 1) * COLUMN, top + (down + 1) * ROW
                ),
            )
            for across, text in enumerate(line.split("|"))
        )
        for down, line in enumerate(written)
    )
    return Table(title, header, rows, Box.around(cell.box for row in rows for cell in row))


def submittal(*parts):
    """Of whole pages, after one plan sheet that holds all the loose notes and tables."""
    loose = [part for part in parts if isinstance(part, str)]
    return Submittal((page(*loose), *(part for part in parts if not isinstance(part, str))))


@cache
def _rules(checklist):
    return {rule.id: rule for rule in load_checklist(checklist).rules}


def judged(checklist, rule, given):
    finding = apply_rule(_rules(checklist)[rule], submittal(*([given] if isinstance(given, str) else given)))
    assert "hit a fault" not in finding.message
    return finding


def cases(checklist, rule, **by_status):
    """Parameters from lists that are named `passes`, `fails` and `reviews`."""
    statuses = {"passes": "pass", "fails": "fail", "reviews": "review"}
    return [(checklist, rule, statuses[name], given) for name, each in by_status.items() for given in each]
