"""Spreads calls over worker processes."""

import os
import queue
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, Self, TypeVar

from plancheck.model.limits import Limits
from plancheck.pipeline.isolation import Worker

T = TypeVar("T")


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool:
    """Up to `size` workers, each started when it is first needed. With size 0 the work is done here."""

    def __init__(self, size: int, limits: Limits) -> None:
        self._workers = [Worker(limits) for _ in range(size)]
        self._idle: queue.LifoQueue[Worker] = queue.LifoQueue()
        for worker in self._workers:
            self._idle.put(worker)
        self._threads = ThreadPoolExecutor(max(size, 1))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.close()

    def submit(
        self, function: Callable[..., T], *arguments: Any, **progress: Callable[..., None]
    ) -> Future[T]:
        if self._workers:
            return self._threads.submit(lambda: self._call(function, *arguments, **progress))
        future: Future[T] = Future()
        try:
            future.set_result(function(*arguments, **progress))
        except Exception as error:
            future.set_exception(error)
        return future

    def _call(self, function: Callable[..., T], *arguments: Any, **progress: Callable[..., None]) -> T:
        worker = self._idle.get()
        try:
            return worker.call(function, *arguments, **progress)
        finally:
            self._idle.put(worker)
