"""Opens a DXF or DWG file as an ezdxf drawing."""

import logging

import ezdxf
from ezdxf import recover
from ezdxf.document import Drawing

from plancheck.model.limits import Limits
from plancheck.model.problems import Problem, UnreadableFile
from plancheck.model.sheet import Source
from plancheck.reading.cad.census import check_expansion

# ezdxf's remarks on odd files would otherwise reach the terminal.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())
logging.getLogger("ezdxf").propagate = False

TAIL_BYTES = 1024


def open_drawing(source: Source, limits: Limits) -> tuple[Drawing, list[Problem]]:
    try:
        if not source.path.stat().st_size:
            raise UnreadableFile(source.name, "is empty")
        if source.format == "dwg":
            from plancheck.reading.cad.dwg import open_dwg

            drawing, problems = open_dwg(source)
        else:
            drawing, problems = _open_dxf(source)
    except OSError as error:
        raise UnreadableFile(source.name, f"cannot be opened ({error.strerror})") from error
    check_expansion(drawing, source.name, limits)
    return drawing, problems


def _open_dxf(source: Source) -> tuple[Drawing, list[Problem]]:
    # The strict loader comes first: it is the faster, and the only one that reads binary DXF.
    try:
        return ezdxf.readfile(source.path), []
    except Exception:  # A damaged file can fail in any way.
        with source.path.open("rb") as stream:
            stream.seek(max(source.path.stat().st_size - TAIL_BYTES, 0))
            whole = b"EOF" in stream.read()
    try:
        drawing, audit = recover.readfile(source.path)
    except Exception as error:
        cause = "is damaged, or is not a DXF file" if whole else "is cut short, or is not a DXF file"
        raise UnreadableFile(source.name, f"{cause}; export it again") from error
    if not whole:
        return drawing, [
            Problem(source.name, "is cut short, and only its first part was read; export it again")
        ]
    lost = audit.has_errors or any(fix.message.lower().startswith(("delet", "remov")) for fix in audit.fixes)
    return drawing, [Problem(source.name, "was damaged, and was read after repair", lost=lost)]
