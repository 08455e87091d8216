"""Reads DXF and DWG drawings as the sheets that they would print."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from plancheck.model.limits import Limits
from plancheck.model.problems import UnreadableFile
from plancheck.model.sheet import Sheet, Source
from plancheck.reading.cad.entities import left_out
from plancheck.reading.cad.expansion import Reading
from plancheck.reading.cad.opening import open_drawing
from plancheck.reading.cad.sheets import Plotter

__all__ = ["read_cad"]


def read_cad(source: Source, siblings: Sequence[Source], limits: Limits) -> list[Sheet]:
    """One sheet for each layout that shows something, or else for each sheet found in model space."""
    try:
        with np.errstate(all="ignore"):
            drawing, problems = open_drawing(source, limits)
            reading = Reading(source, siblings, limits, problems=problems)
            sheets = Plotter(drawing, reading).sheets()
    except UnreadableFile:
        raise
    except MemoryError as error:
        raise UnreadableFile(source.name, "is too large to read; send it as PDF") from error
    except Exception as error:  # Damaged tables and page setups can fail in any way.
        raise UnreadableFile(source.name, "is damaged; export it again, or send it as PDF") from error
    problems += left_out(source.name, reading.damaged, "are damaged", "export it again")
    problems += left_out(source.name, reading.unsupported, "only a CAD program can draw", "send it as PDF")
    if not sheets:
        raise UnreadableFile(source.name, problems[0].cause if problems else "has nothing drawn in it")
    references = tuple(name for name in dict.fromkeys(reading.references) if name != source.name)
    # What was lost from the file is told once, on its first sheet.
    sheets[0] = replace(sheets[0], problems=(*dict.fromkeys(problems), *sheets[0].problems))
    return [replace(sheet, references=references) for sheet in sheets]
