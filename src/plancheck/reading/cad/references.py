"""Finds an external reference among the submittal's own files. The stored path is never opened."""

from collections.abc import Sequence
from itertools import takewhile
from pathlib import PureWindowsPath

from plancheck.model.sheet import Source


def file_name(path: str) -> str:
    return PureWindowsPath(path).name


def _shared(one: Sequence[str], other: Sequence[str]) -> int:
    """How many leading folders two paths have in common."""
    return len(list(takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=False))))


def find_reference(path: str, host: Source, siblings: Sequence[Source]) -> Source | None:
    """The CAD file of that name nearest to the host. Exporting to DXF leaves ".dwg" in the stored path."""
    wanted = PureWindowsPath(path.casefold())

    def likeness(source: Source) -> tuple[int, int, bool]:
        name = PureWindowsPath(source.name.casefold())
        folders = _shared(name.parent.parts[::-1], wanted.parent.parts[::-1])
        nearness = _shared(name.parent.parts, PureWindowsPath(host.name.casefold()).parts)
        return nearness, folders, source.format == "dxf"

    matches = [
        source
        for source in siblings
        if source.format != "pdf"
        and source != host
        and PureWindowsPath(source.name.casefold()).stem == wanted.stem
    ]
    return max(matches, key=likeness, default=None)
