"""The inside of a worker process: answers calls from its parent, one at a time."""

import logging
import os
import pickle
import signal
import sys
import threading
import time
from typing import Any

import psutil

from plancheck.model.problems import PlancheckError
from plancheck.model.tuning import collect_garbage_seldom
from plancheck.pipeline.isolation import WorkerLost


def serve(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to act on.
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    collect_garbage_seldom()
    # Answers get a pipe of their own, so that nothing a library prints can spoil them.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)

    def send(kind: str, value: Any) -> None:
        answers.write(pickle.dumps((kind, value), pickle.HIGHEST_PROTOCOL))
        answers.flush()

    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        function, arguments, reports_progress = pickle.load(sys.stdin.buffer)
        extra = {"progress": lambda *step: send("progress", step)} if reports_progress else {}
        try:
            send("result", function(*arguments, **extra))
        except PlancheckError as error:
            send("error", error)
        except MemoryError:
            send("error", WorkerLost("took more memory to read than this computer has"))
        except Exception as error:
            logging.getLogger(__name__).exception("fault in a worker")
            send(
                "error",
                WorkerLost(f"could not be read because of a fault in plancheck ({type(error).__name__})"),
            )


def _end_with(parent: int) -> None:
    """A parent that is killed leaves no worker running."""
    try:
        process = psutil.Process(parent)
        while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.5)
    finally:
        os._exit(1)
