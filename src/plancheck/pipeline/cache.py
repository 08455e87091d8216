"""What was read, kept by content hash as data. It may be damaged, shared or deleted at any moment."""

import hashlib
import json
import math
import os
import tempfile
import time
import zlib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import fields, replace
from functools import cache, lru_cache
from importlib.metadata import version
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import platformdirs
from pydantic import ConfigDict, TypeAdapter

from plancheck.model.linework import Linework
from plancheck.model.submittal import ReadSheet

T = TypeVar("T")
_SUFFIX = ".cached"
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
def _sheets_adapter() -> TypeAdapter[Any]:
    return TypeAdapter(list[ReadSheet], config=ConfigDict(arbitrary_types_allowed=True))


def store(key: str, sheets: Sequence[ReadSheet]) -> None:
    arrays = {
        f"{n}-{name}": getattr(each.sheet.linework, name) for n, each in enumerate(sheets) for name in _ARRAYS
    }
    put(key, _sheets_adapter(), list(sheets), arrays, exclude={"__all__": {"sheet": {"linework"}}})


def load(key: str) -> list[ReadSheet] | None:
    entry = get(key, _sheets_adapter())
    if entry is None:
        return None
    sheets, arrays = entry
    return [
        replace(
            each, sheet=replace(each.sheet, linework=Linework(*(arrays[f"{n}-{name}"] for name in _ARRAYS)))
        )
        for n, each in enumerate(sheets)
    ]


def put(key: str, adapter: TypeAdapter[T], value: T, arrays: dict[str, Any], exclude: Any = None) -> None:
    with suppress(OSError, ValueError):
        # The fallback is for NumPy's scalars.
        text = adapter.dump_json(
            value, exclude=exclude, warnings=False, fallback=lambda number: number.item()
        )
        layout = [(name, array.dtype.str, array.shape) for name, array in arrays.items()]
        parts = [json.dumps(layout).encode(), text, b"".join(array.tobytes() for array in arrays.values())]
        cache_folder().mkdir(parents=True, exist_ok=True, mode=0o700)
        handle, name = tempfile.mkstemp(_SUFFIX, "writing-", cache_folder())
        with os.fdopen(handle, "wb") as file:
            file.write(zlib.compress(b"\n".join(parts), 1))
        Path(name).replace(cache_folder() / (key + _SUFFIX))


def get(key: str, adapter: TypeAdapter[T]) -> tuple[T, dict[str, Any]] | None:
    """An entry is a line that lists its arrays, a line of JSON, then their bytes. zlib detects damage."""
    path = cache_folder() / (key + _SUFFIX)
    try:
        layout, text, numbers = zlib.decompress(path.read_bytes()).split(b"\n", 2)
        arrays, start = {}, 0
        for name, kind, shape in json.loads(layout):
            arrays[name] = np.frombuffer(numbers, kind, math.prod(shape), start).reshape(shape).copy()
            start += arrays[name].nbytes
        value = adapter.validate_json(text)
    except (OSError, ValueError, zlib.error):
        return None
    with suppress(OSError):
        os.utime(path)
    return value, arrays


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
