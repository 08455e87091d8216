"""Reads DXF and DWG drawings as the sheets that they would print."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from plancheck.model.limits import Limits
from plancheck.model.problems import Problem, UnreadableFile
from plancheck.model.sheet import Sheet, Source
from plancheck.reading.cad.expansion import Reading
from plancheck.reading.cad.opening import open_drawing
from plancheck.reading.cad.sheets import Plotter

__all__ = ["read_cad"]

# Kinds of object that may hold words. Losing any other kind loses linework alone.
WORDED = ("TEXT", "ATT", "INSERT", "TABLE", "MULTILEADER", "MLEADER", "OLE", "UNDERLAY", "REFERENCE", "PROXY")
PLAIN_NAMES = {"OLE2FRAME": "pasted document", "PDFUNDERLAY": "PDF underlay", "PDFREFERENCE": "PDF underlay"}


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
    problems += _left_out(source, reading.damaged, "are damaged")
    problems += _left_out(source, reading.unsupported, "only a CAD program can draw")
    if not sheets:
        raise UnreadableFile(source.name, problems[0].cause if problems else "has nothing drawn in it")
    references = tuple(dict.fromkeys(reading.references))
    # What was lost from the file is told once, on its first sheet.
    sheets[0] = replace(sheets[0], problems=(*dict.fromkeys(problems), *sheets[0].problems))
    return [replace(sheet, references=references) for sheet in sheets]


def _left_out(source: Source, counts: Counter[str], why: str) -> list[Problem]:
    if not counts:
        return []
    kinds = ", ".join(f"{count} {PLAIN_NAMES.get(kind, kind)}" for kind, count in counts.most_common(4))
    lost = any(part in kind for kind in counts for part in WORDED)
    return [
        Problem(source.name, f"has objects that {why} ({kinds}); send it as PDF to have them read", lost=lost)
    ]
