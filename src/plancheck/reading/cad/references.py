"""Finds an external reference among the submittal's own files. The stored path is never opened."""

import os
from collections.abc import Sequence
from pathlib import PureWindowsPath

from plancheck.model.sheet import Source


def file_name(path: str) -> str:
    return PureWindowsPath(path).name


def find_reference(path: str, host: Source, siblings: Sequence[Source]) -> Source | None:
    """The CAD file of that name nearest to the host. Exporting to DXF leaves ".dwg" in the stored path."""
    wanted = PureWindowsPath(path.casefold())

    def likeness(source: Source) -> tuple[int, int, bool]:
        name = PureWindowsPath(source.name.casefold())
        folders = os.path.commonprefix([name.parent.parts[::-1], wanted.parent.parts[::-1]])
        nearness = os.path.commonprefix([name.parent.parts, PureWindowsPath(host.name.casefold()).parts])
        return len(nearness), len(folders), source.format == "dxf"

    matches = [
        source
        for source in siblings
        if source.format != "pdf"
        and source != host
        and PureWindowsPath(source.name.casefold()).stem == wanted.stem
    ]
    return max(matches, key=likeness, default=None)
