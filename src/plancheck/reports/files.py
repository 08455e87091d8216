"""Writes a file whole or not at all, and says plainly why it could not."""

import errno
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from plancheck.model.problems import CannotWrite

_DISK_FULL = "the disk is full. Free some space and try again"


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a draft to write, which then takes the file's place."""
    draft = path.with_name(f".{secrets.token_hex(4)}-{path.name}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        yield draft
        draft.replace(path)
    except OSError as error:
        raise CannotWrite(f"{path}: cannot be written: {_cause(error, path)}.") from None
    except Exception as error:
        # MuPDF has its own errors, which carry the system's words.
        if os.strerror(errno.ENOSPC) in str(error):
            raise CannotWrite(f"{path}: cannot be written: {_DISK_FULL}.") from None
        raise
    finally:
        with suppress(OSError):
            draft.unlink()


def _cause(error: OSError, path: Path) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return _DISK_FULL
    if isinstance(error, FileExistsError | NotADirectoryError):
        return f"{path.parent} is not a folder"
    if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 (Path.is_file may raise)
        return "it is open in another program, or read-only. Close it and try again"
    return (error.strerror or str(error)).lower()
