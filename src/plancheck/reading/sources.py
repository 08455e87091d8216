"""Turns any mix of files, folders, ZIP archives and PDF Portfolios into a list of drawing files."""

import errno
import filecmp
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path, PurePosixPath

from plancheck.model.limits import Limits
from plancheck.model.phrasing import natural_order
from plancheck.model.problems import CannotWrite, Problem, UnreadableFile
from plancheck.model.sheet import FileFormat, Source
from plancheck.reading.formats import sniff

MEGABYTE = 1 << 20
_STRAY_NAMES = {"thumbs.db", "desktop.ini", "__macosx", "plot.log"}
# Backups, lock files, and the fonts and plot settings that CAD programs pack with a drawing.
_STRAY_SUFFIXES = {".bak", ".tmp", ".dwl", ".dwl2", ".sv$", ".ac$", ".ctb", ".stb", ".pc3", ".pmp", ".fmp"}
_STRAY_SUFFIXES |= {".shx", ".ttf", ".lnk"}
_ZIP_ENCRYPTED = 0x1
_ZIP_UTF8_NAMES = 0x800


class PastLimit(UnreadableFile):
    """The submittal as a whole is too large, so none of it is checked."""


def is_stray(name: str) -> bool:
    folded = name.lower()
    return folded.startswith((".", "~$")) or folded in _STRAY_NAMES or Path(folded).suffix in _STRAY_SUFFIXES


def holds_results(folder: Path) -> bool:
    """Whether plancheck wrote this folder. Its letter is no part of the submittal around it."""
    return (folder / "findings.json").is_file() and any(
        (folder / n).is_file() for n in ("letter.html", "review.json")
    )


def gather(paths: Sequence[Path], scratch: Path, limits: Limits) -> tuple[list[Source], list[Problem]]:
    """The submittal's files, and what could not be opened. Archives are unpacked under `scratch`."""
    gatherer = _Gatherer(scratch, limits)
    for path in paths:
        gatherer.add_path(path)
    return gatherer.sources, gatherer.problems


class _Gatherer:
    def __init__(self, scratch: Path, limits: Limits) -> None:
        self.scratch, self.limits = scratch, limits
        self.sources: list[Source] = []
        self.problems: list[Problem] = []
        self.by_size: dict[int, list[Source]] = {}
        self.folders: set[Path] = set()
        self.names: set[str] = set()
        self.files = self.given_bytes = self.unpacked_bytes = self.members = 0

    def add_path(self, path: Path) -> None:
        try:
            if path.is_dir():
                self._add_folder(path, "")
            elif not path.exists():
                self.problems.append(Problem(str(path), "does not exist"))
            elif not is_stray(path.name) or path.suffix.lower() in (".pdf", ".dxf", ".dwg", ".zip"):
                self._add_given(path, path.name)
        except OSError as error:
            self.problems.append(Problem(str(path), f"cannot be opened ({error.strerror})"))

    def _add_folder(self, folder: Path, prefix: str) -> None:
        if folder.resolve() in self.folders:  # A link may lead back to a folder above it.
            return
        self.folders.add(folder.resolve())
        for entry in sorted(folder.iterdir(), key=lambda entry: natural_order(entry.name)):
            if is_stray(entry.name):
                continue
            try:
                if not entry.is_dir():
                    self._add_given(entry, prefix + entry.name)
                elif not holds_results(entry):
                    self._add_folder(entry, f"{prefix}{entry.name}/")
            except OSError as error:
                self.problems.append(
                    Problem(printable(prefix + entry.name), f"cannot be opened ({error.strerror})")
                )

    def _add_given(self, path: Path, name: str) -> None:
        name = printable(name)
        self.given_bytes += path.stat().st_size
        if self.given_bytes > self.limits.submittal_mb * MEGABYTE:
            raise PastLimit(
                name, self.limits.refusal("submittal_mb", "takes the submittal past its size in MB")
            )
        if path.is_file():
            self._add_file(path, name, depth=0)
        else:
            self.problems.append(Problem(name, "is not an ordinary file"))

    def _add_file(self, path: Path, name: str, depth: int) -> None:
        self.files += 1
        if self.files > self.limits.files:
            raise PastLimit(
                name, self.limits.refusal("files", "takes the submittal past its number of files")
            )
        try:
            kind = sniff(path, name)
            if kind == "zip":
                self._add_members(self._zip_members(path, name), name, depth)
            elif kind != "pdf" or not self._add_members(_portfolio_members(path), name, depth):
                self._add_source(path, name, kind)
        except PastLimit:
            raise
        except UnreadableFile as error:
            self.problems.append(error.problem)

    def _add_source(self, path: Path, name: str, kind: FileFormat) -> None:
        same_size = self.by_size.setdefault(path.stat().st_size, [])
        original = next((other for other in same_size if filecmp.cmp(other.path, path, shallow=False)), None)
        if original:
            self.problems.append(
                Problem(name, f"is a copy of {original.name}, and was read once", lost=False)
            )
            return
        unique, number = name, 1
        while unique in self.names:
            number += 1
            unique = f"{name} ({number})"
        self.names.add(unique)
        self.sources.append(Source(unique, path, kind))
        same_size.append(self.sources[-1])

    def _add_members(self, members: Iterable[tuple[str, Iterable[bytes]]], archive: str, depth: int) -> bool:
        found = False
        for member, content in members:
            found = True
            if depth >= self.limits.archive_depth:
                raise UnreadableFile(
                    archive, self.limits.refusal("archive_depth", "lies in too many archives")
                )
            name = printable(f"{archive}/{member}")
            try:
                path = self._unpack(content, name)
            except PastLimit:
                raise
            except UnreadableFile as error:
                self.problems.append(error.problem)
            else:
                self._add_file(path, name, depth + 1)
        return found

    def _unpack(self, content: Iterable[bytes], name: str) -> Path:
        # The member's own name never reaches the disk, so it cannot lead out of the folder.
        self.members += 1
        suffix = PurePosixPath(name).suffix.lower()
        path = self.scratch / f"{self.members}{suffix if suffix in ('.pdf', '.dxf', '.dwg') else ''}"
        try:
            self.scratch.mkdir(parents=True, exist_ok=True)
            with path.open("wb") as file:
                for block in content:
                    self._require_room(len(block), name)
                    self.unpacked_bytes += file.write(block)
        except OSError as error:
            if error.errno == errno.ENOSPC:
                raise CannotWrite(f"{name}: could not be unpacked, because the disk is full") from error
            raise UnreadableFile(name, f"could not be unpacked ({error.strerror or error})") from error
        return path

    def _require_room(self, size: int, name: str) -> None:
        if self.unpacked_bytes + size > self.limits.unpacked_mb * MEGABYTE:
            raise PastLimit(name, self.limits.refusal("unpacked_mb", "unpacks to too many MB"))

    def _zip_members(self, path: Path, name: str) -> Iterator[tuple[str, Iterable[bytes]]]:
        try:
            archive = zipfile.ZipFile(path)
        except (zipfile.BadZipFile, NotImplementedError, ValueError, OSError) as error:
            raise UnreadableFile(name, "is a damaged or incomplete ZIP archive") from error
        with archive:
            members = [
                (_member_parts(info), info) for info in archive.infolist() if not info.filename.endswith("/")
            ]
            wanted = [
                ("/".join(parts), info) for parts, info in members if parts and not any(map(is_stray, parts))
            ]
            if not wanted:
                raise UnreadableFile(name, "is a ZIP archive with no drawings in it")
            self._require_room(sum(info.file_size for _, info in wanted), name)
            for member, info in sorted(wanted, key=lambda pair: natural_order(pair[0])):
                yield member, _zip_content(archive, info, printable(f"{name}/{member}"))


def printable(name: str) -> str:
    """A file name with no control characters or undecodable bytes."""
    return "".join(
        letter if letter.isprintable() else " " if letter.isspace() else "\ufffd" for letter in name
    )


def _member_parts(info: zipfile.ZipInfo) -> list[str]:
    name = info.filename
    if not info.flag_bits & _ZIP_UTF8_NAMES:
        # macOS writes UTF-8 names without saying so.
        decoded = name.encode("cp437", "replace").decode("utf-8", "replace")
        name = name if "\ufffd" in decoded else decoded
    return [part for part in re.split(r"[/\\]", name) if part not in ("", ".", "..")]


def _zip_content(archive: zipfile.ZipFile, info: zipfile.ZipInfo, name: str) -> Iterator[bytes]:
    if info.flag_bits & _ZIP_ENCRYPTED:
        raise UnreadableFile(name, "is locked with a password; send an archive without one")
    try:
        with archive.open(info) as member:
            yield from iter(lambda: member.read(MEGABYTE), b"")
    except NotImplementedError as error:
        raise UnreadableFile(name, "is packed in an unusual way; unpack the archive first") from error
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError) as error:
        raise UnreadableFile(name, "is damaged inside its archive") from error


def _portfolio_members(path: Path) -> Iterator[tuple[str, Iterable[bytes]]]:
    from plancheck.reading.pdf import portfolio_members

    for name, data in portfolio_members(path):
        if not is_stray(name):
            yield name, [data]
