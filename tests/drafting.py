"""Draws small invented sheets, so that a rule's test is a few lines long."""

import tempfile
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pymupdf

from plancheck.checks.engine import apply_rule
from plancheck.checks.loading import load_checklist
from plancheck.pipeline import Settings, open_submittal


class Draft:
    """One page. With a number it is a plan sheet with a title block; `page` is there for anything else."""

    def __init__(self, number="R-001", title="GENERAL NOTES", size=(2592, 1728)):
        self.document = pymupdf.open()
        self.page = self.document.new_page(width=size[0], height=size[1])
        if number:
            right, bottom = size[0] - 36, size[1] - 36
            self.rect(36, 36, right, bottom)
            self.rect(right - 276, bottom - 192, right, bottom - 92).rect(
                right - 276, bottom - 92, right, bottom
            )
            self.text(right - 266, bottom - 176, "SHEET TITLE", 9).text(right - 266, bottom - 132, title, 14)
            self.text(right - 266, bottom - 76, "SHEET NUMBER", 9).text(right - 266, bottom - 22, number, 36)

    @classmethod
    def attachment(cls):
        return cls(number=None, size=(612, 792))

    def text(self, x, y, words, size=10, **style):
        self.page.insert_text((x, y), words, fontsize=size, **style)
        return self

    def line(self, *points, **style):
        self.page.draw_polyline(points, **{"closePath": False, "color": (0, 0, 0), **style})
        return self

    def rect(self, x0, y0, x1, y1, **style):
        self.page.draw_rect((x0, y0, x1, y1), **style)
        return self

    def circle(self, x, y, radius, **style):
        self.page.draw_circle((x, y), radius, **style)
        return self

    def notes(self, *notes, x=100, y=120, heading="GENERAL NOTES"):
        self.text(x, y, heading, 14, fontname="hebo")
        y += 26
        for number, note in enumerate(notes, 1):
            self.text(x, y, f"{number}.")
            for line in (wrapped for part in note.split("\n") for wrapped in textwrap.wrap(part, 64)):
                self.text(x + 22, y, line)
                y += 13
            y += 8
        return self

    def table(self, title, *rows, x=700, y=120):
        """A ruled table; its first row is the header."""
        self.text(x, y - 8, title, 13, fontname="hebo")
        widths = [
            max(40, *(pymupdf.get_text_length(c, fontsize=10) + 14 for c in col))
            for col in zip(*rows, strict=True)
        ]
        for row in rows:
            left = x
            for cell, width in zip(row, widths, strict=True):
                self.rect(left, y, left + width, y + 24).text(left + 6, y + 16, cell)
                left += width
            y += 24
        return self

    def caption(self, x, y, title, scale='SCALE: 1/8" = 1\'-0"'):
        """The title under a view."""
        return (
            self.text(x, y, title, 18, fontname="hebo")
            .line((x, y + 5), (x + 320, y + 5))
            .text(x, y + 19, scale)
        )


def notes(*texts):
    return Draft().notes(*texts)


def read(*drafts):
    """The drafts as a submittal, through the real reader."""
    with tempfile.TemporaryDirectory() as folder:
        for number, draft in enumerate(drafts, 1):
            draft.document.save(Path(folder, f"file-{number:02}.pdf"))
        with open_submittal([Path(folder)], Settings(cache=False, workers=1)) as submittal:
            return submittal


def finding(checklist, rule, *drafts):
    chosen = next(each for each in load_checklist(checklist).rules if each.id == rule)
    return apply_rule(chosen, read(*drafts))


@dataclass(frozen=True)
class Example:
    """A rule's status on a submittal, in each of the checklists named (separated by spaces).

    `given` is a note, a list of notes, or a function that returns a draft or a list of drafts.
    """

    checklists: str
    rule: str
    status: str
    given: object

    def drafts(self):
        if callable(self.given):
            drawn = self.given()
            return drawn if isinstance(drawn, list) else [drawn]
        return [notes(*([self.given] if isinstance(self.given, str) else self.given))]
