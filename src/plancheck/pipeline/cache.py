"""What was read, kept by content hash as data. It may be damaged, shared or deleted at any moment."""

import hashlib
import io
import os
import tempfile
import time
import zipfile
import zlib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import fields, replace
from functools import cache, lru_cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
import platformdirs
from pydantic import ConfigDict, TypeAdapter

from plancheck.model.linework import Linework
from plancheck.model.submittal import ReadSheet

_SUFFIX = ".sheets"
_TRIM_EVERY_SECONDS = 20
_READERS = ("pymupdf", "ezdxf", "ezdwg", "rapidocr", "pdfplumber")
_ARRAYS = [each.name for each in fields(Linework)]


def cache_folder() -> Path:
    return Path(os.environ.get("PLANCHECK_CACHE_DIR") or platformdirs.user_cache_dir("plancheck", False))


@cache
def code_version(*packages: str) -> str:
    """A hash of these packages' files (all of plancheck when none is named), and of the readers' versions."""
    root = Path(__file__).parent.parent
    digest = hashlib.sha256(" ".join(map(version, _READERS)).encode())
    for package in packages or (".",):
        for path in sorted((root / package).rglob("*")):
            if path.suffix in (".py", ".yaml"):
                digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


def reading_key(content_hash: str) -> str:
    return hashlib.sha256(f"{code_version('model', 'reading', 'layout')} {content_hash}".encode()).hexdigest()


@cache
def _adapter() -> TypeAdapter[Any]:
    return TypeAdapter(list[ReadSheet], config=ConfigDict(arbitrary_types_allowed=True))


def store(key: str, sheets: Sequence[ReadSheet]) -> None:
    arrays = {
        f"{n}-{name}": getattr(each.sheet.linework, name) for n, each in enumerate(sheets) for name in _ARRAYS
    }
    with suppress(OSError, ValueError):
        text = _adapter().dump_json(
            list(sheets),
            exclude={"__all__": {"sheet": {"linework"}}},
            warnings=False,
            fallback=lambda n: n.item(),
        )
        content = io.BytesIO()
        np.savez(content, allow_pickle=False, json=np.frombuffer(zlib.compress(text, 1), np.uint8), **arrays)
        cache_folder().mkdir(parents=True, exist_ok=True, mode=0o700)
        handle, name = tempfile.mkstemp(_SUFFIX, "writing-", cache_folder())
        with os.fdopen(handle, "wb") as file:
            file.write(content.getbuffer())
        Path(name).replace(cache_folder() / (key + _SUFFIX))


def load(key: str) -> list[ReadSheet] | None:
    path = cache_folder() / (key + _SUFFIX)
    try:
        # The archive's checksums show damage.
        with np.load(io.BytesIO(path.read_bytes()), allow_pickle=False) as arrays:
            sheets = _adapter().validate_json(zlib.decompress(arrays["json"].tobytes()))
            drawn = [Linework(*(arrays[f"{n}-{name}"] for name in _ARRAYS)) for n in range(len(sheets))]
    except (OSError, ValueError, KeyError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error):
        return None
    with suppress(OSError):
        os.utime(path)
    return [
        replace(each, sheet=replace(each.sheet, linework=lines))
        for each, lines in zip(sheets, drawn, strict=True)
    ]


def entries() -> list[tuple[float, int, Path]]:
    """Each entry's time of last use, size and path."""
    found = []
    for path in cache_folder().glob("*" + _SUFFIX):
        with suppress(OSError):
            status = path.stat()
            found.append((status.st_mtime, status.st_size, path))
    return found


def trim_now_and_then(megabytes: int) -> None:
    """An audit's worker would otherwise list the whole cache after every submittal."""
    _trim_once(cache_folder(), megabytes, int(time.monotonic() // _TRIM_EVERY_SECONDS))


@lru_cache(maxsize=1)
def _trim_once(_folder: Path, megabytes: int, _period: int) -> None:
    trim(megabytes)


def trim(megabytes: int) -> None:
    """Drop the entries that have gone unused longest, down to this size."""
    room = megabytes << 20
    for _, size, path in sorted(entries(), reverse=True):
        room -= size
        if room < 0 or not megabytes:
            with suppress(OSError):
                path.unlink()
