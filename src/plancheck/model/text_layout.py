"""How a sheet's words are organised."""

from dataclasses import dataclass
from typing import Literal

from plancheck.model.geometry import Box

Kind = Literal[
    "cover", "site-plan", "floor-plan", "roof-plan", "riser", "heat-map", "details", "schedule",
    "elevation", "section", "datasheet", "other",
]  # fmt: skip


@dataclass(frozen=True)
class Paragraph:
    """A note, a callout or a lone label, with its wrapped lines joined."""

    text: str
    box: Box
    # Indexes into the sheet's lines.
    lines: tuple[int, ...] = ()
    # The item's own number or bullet, which `text` leaves out.
    marker: str = ""
    # The heading that it stands under.
    heading: str = ""
    # For an item of a list, the sentence that leads into the list.
    lead_in: str = ""
    is_heading: bool = False
    confidence: float = 1.0


@dataclass(frozen=True)
class Cell:
    text: str
    box: Box
    confidence: float = 1.0


@dataclass(frozen=True)
class Table:
    """Every row has one cell for each column. A table of labels and values has no header."""

    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]
    box: Box


@dataclass(frozen=True)
class TitleBlock:
    box: Box | None = None
    number: str | None = None
    title: str | None = None
    number_box: Box | None = None
    title_box: Box | None = None


@dataclass(frozen=True)
class Signature:
    """A place to sign, with the words that say whose it is."""

    label: str
    box: Box
    signed: bool
    # The place holds only a name in type, which may or may not be meant as a signature.
    typed: bool = False


@dataclass(frozen=True)
class TextLayout:
    """Each line of the sheet is in one table or one paragraph."""

    paragraphs: tuple[Paragraph, ...] = ()
    tables: tuple[Table, ...] = ()
    title_block: TitleBlock = TitleBlock()
    signatures: tuple[Signature, ...] = ()
