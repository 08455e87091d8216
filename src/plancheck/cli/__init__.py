"""The `plancheck` command. Its modules import the heavy libraries only when a command runs."""

import io
import logging
import os
import sys

from plancheck.model.problems import PlancheckError
from plancheck.model.tuning import collect_garbage_seldom

UNUSABLE = 2
INTERRUPTED = 130


def main() -> None:
    """Run the command, and turn every failure into a message and an exit code."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    debug = bool(os.environ.get("PLANCHECK_DEBUG"))
    logging.basicConfig(level=logging.WARNING if debug else logging.CRITICAL)
    logging.getLogger("plancheck").setLevel(logging.DEBUG if debug else logging.CRITICAL)
    # The arrays are small, and a pool of threads only slows the start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    collect_garbage_seldom()
    from plancheck.cli.commands import app

    try:
        app(prog_name="plancheck")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:
        if debug:
            raise
        print(_explained(error), file=sys.stderr)
        sys.exit(UNUSABLE)


def _explained(error: Exception) -> str:
    if isinstance(error, PlancheckError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename or 'plancheck'}: {error.strerror}"
    return f"plancheck hit a fault ({type(error).__name__}: {error}). Set PLANCHECK_DEBUG=1 to see where."
