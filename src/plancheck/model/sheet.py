"""One printed page, the same whether it came from a PDF, a CAD file or a scan."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from plancheck.model.geometry import Box
from plancheck.model.linework import Linework
from plancheck.model.problems import Problem

TextSource = Literal["live", "annotation", "cad", "ocr"]
FileFormat = Literal["pdf", "dxf", "dwg"]

CAP_HEIGHT_PER_EM = 0.7
# Recognised text below this confidence may hold a wrong character.
DOUBTFUL_BELOW = 0.6


@dataclass(frozen=True)
class Source:
    """A file of the submittal: its name as the user knows it, and where it lies while it is being checked."""

    name: str
    path: Path
    format: FileFormat


class Word(NamedTuple):
    text: str
    box: Box


@dataclass(frozen=True)
class TextLine:
    """Words on one baseline. A gap much wider than a space starts another line."""

    text: str
    box: Box
    size_pt: float
    source: TextSource = "live"
    # Degrees counter-clockwise as displayed, 0 to 360; 90 reads upwards.
    angle: float = 0.0
    color: int = 0x000000
    bold: bool = False
    confidence: float = 1.0
    words: tuple[Word, ...] = ()
    # Lettering that is part of a pasted picture or a scan; its size is an estimate.
    in_image: bool = False


@dataclass(frozen=True)
class Picture:
    box: Box
    pixels: tuple[int, int] = (0, 0)


@dataclass(frozen=True)
class BlockInsert:
    """A placed CAD block. Its linework and visible attributes are on the sheet as well."""

    name: str
    box: Box
    attributes: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Viewport:
    """A CAD window on model space, with its true scale ratio where the units are known."""

    box: Box
    ratio: float | None = None


@dataclass(frozen=True, eq=False)
class Sheet:
    file: str
    page: int
    format: FileFormat
    width: float
    height: float
    lines: tuple[TextLine, ...] = ()
    linework: Linework = field(default_factory=Linework)
    pictures: tuple[Picture, ...] = ()
    blocks: tuple[BlockInsert, ...] = ()
    viewports: tuple[Viewport, ...] = ()
    # Pen marks and signed signature fields that were added to the page.
    signed_areas: tuple[Box, ...] = ()
    layout_name: str = ""
    # False for model space that gives no printed size: sizes are then only relative.
    printed_size_known: bool = True
    # A page that is one picture. Its linework was traced from pixels, and is partial.
    scanned: bool = False
    problems: tuple[Problem, ...] = ()
    # The other files of the submittal that this CAD sheet draws in as external references.
    references: tuple[str, ...] = ()

    @property
    def box(self) -> Box:
        return Box(0, 0, self.width, self.height)
