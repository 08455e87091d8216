"""Runs work in another process, so that a crash, a hang or a memory blow-up costs that work alone.

The child is a plain subprocess, not one of `multiprocessing`: it starts the same way on every system,
from a script with no `__main__` guard, and from inside a Dask worker.
"""

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Self, TypeVar, cast

import psutil

from plancheck.model.limits import Limits
from plancheck.model.problems import PlancheckError

T = TypeVar("T")
_WATCH_SECONDS = 0.25
_RESTART_ABOVE_SHARE = 0.25
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}


class WorkerLost(PlancheckError):
    """The worker ended without an answer. The message reads on from a file's name."""


class Worker:
    """One child process, which is reused from call to call and replaced when it is lost."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._process: subprocess.Popen[bytes] | None = None
        self._closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def call(
        self, function: Callable[..., T], *arguments: Any, progress: Callable[..., None] | None = None
    ) -> T:
        """`function(*arguments)` in the child. If given, `progress` is relayed to it by that name."""
        process = self._started()
        assert process.stdin and process.stdout
        finished, causes = threading.Event(), list[str]()
        threading.Thread(target=self._watch, args=(process, finished, causes), daemon=True).start()
        try:
            with suppress(OSError):  # A child that has died is noticed by the read below.
                process.stdin.write(pickle.dumps((function, arguments, progress is not None)))
                process.stdin.flush()
            while True:
                try:
                    kind, value = pickle.load(process.stdout)
                except (EOFError, OSError, ValueError, pickle.UnpicklingError):
                    raise WorkerLost(
                        causes[0] if causes else "made the program that reads it crash"
                    ) from None
                if kind != "progress":
                    break
                if progress:
                    progress(*value)
        except BaseException:
            self.restart()
            raise
        finally:
            finished.set()
        if kind == "error":
            raise value
        return cast(T, value)

    def restart(self) -> None:
        """End the child; the next call starts another."""
        process, self._process = self._process, None
        if process:
            _kill(process)
            process.wait()
            for pipe in filter(None, (process.stdin, process.stdout)):
                with suppress(OSError):
                    pipe.close()

    def close(self) -> None:
        self._closed = True
        self.restart()

    def _started(self) -> subprocess.Popen[bytes]:
        if self._closed:
            raise WorkerLost("was stopped")
        # Native libraries do not give back what a heavy sheet took, so a swollen child is replaced.
        swollen = self._limits.worker_memory_mb * _RESTART_ABOVE_SHARE
        if self._process and (self._process.poll() is not None or _memory_mb(self._process) > swollen):
            self.restart()
        if not self._process:
            search_path = os.pathsep.join(filter(None, sys.path))
            self._process = subprocess.Popen(
                [
                    sys.executable,
                    "-P",
                    "-c",
                    f"from plancheck.pipeline.child import serve; serve({os.getpid()})",
                ],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=None if os.environ.get("PLANCHECK_DEBUG") else subprocess.DEVNULL,
                env={**os.environ, **_ONE_THREAD, "PYTHONPATH": search_path},
            )
        return self._process

    def _watch(self, process: subprocess.Popen[bytes], finished: threading.Event, causes: list[str]) -> None:
        limits = self._limits
        deadline = time.monotonic() + limits.worker_seconds
        while not causes and not finished.wait(_WATCH_SECONDS):
            if time.monotonic() > deadline:
                causes.append(limits.refusal("worker_seconds", "took too many seconds to read"))
            elif _memory_mb(process) > limits.worker_memory_mb:
                causes.append(limits.refusal("worker_memory_mb", "took too many MB of memory to read"))
        if causes:
            _kill(process)


def _family(process: subprocess.Popen[bytes]) -> list[psutil.Process]:
    # On Windows a virtual environment's python.exe is a launcher, and the real one is its child.
    parent = psutil.Process(process.pid)
    return [parent, *parent.children(recursive=True)]


def _memory_mb(process: subprocess.Popen[bytes]) -> float:
    try:
        return float(max(member.memory_info().rss for member in _family(process))) / (1 << 20)
    except psutil.Error:
        return 0.0


def _kill(process: subprocess.Popen[bytes]) -> None:
    if process.poll() is None:
        with suppress(psutil.Error):
            for member in reversed(_family(process)):
                member.kill()
        process.kill()
