"""Hands work to other processes, so that a crash or a hang costs one review and not the desk."""

import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from plancheck.desk import work
from plancheck.desk.folder import ReviewFolder
from plancheck.desk.store import Row, Store
from plancheck.model.limits import Limits
from plancheck.model.phrasing import listed
from plancheck.model.problems import PlancheckError
from plancheck.pipeline.isolation import Worker, WorkerLost

T = TypeVar("T")

CHECKS_AT_ONCE = 2
LONGEST_TILE_SECONDS = 120


class SharedWorker:
    """One process that the server's threads take turns with."""

    def __init__(self, limits: Limits) -> None:
        self._worker = Worker(limits)
        self._turn = threading.Lock()

    def call(self, function: Callable[..., T], *arguments: Any) -> T:
        with self._turn:
            try:
                return self._worker.call(function, *arguments)
            except WorkerLost as error:
                raise PlancheckError(f"This review {error}.") from None

    def let_go(self) -> None:
        """Close the files that it holds, which Windows would not let anyone delete."""
        with self._turn:
            self._worker.restart()

    def close(self) -> None:
        self._worker.close()


@dataclass
class Running:
    worker: Worker
    total: int = 0
    sheets: list[str] = field(default_factory=list)
    started: bool = False
    stopped: bool = False

    def step(self, done: int, total: int, name: str) -> None:
        self.total = total
        self.sheets.append(name)


class Workers:
    def __init__(self, store: Store, limits: Limits) -> None:
        self.tiles = SharedWorker(
            replace(limits, worker_seconds=min(limits.worker_seconds, LONGEST_TILE_SECONDS))
        )
        self.documents = SharedWorker(limits)
        self.running: dict[str, Running] = {}
        self._store = store
        self._limits = limits
        self._places = threading.Semaphore(CHECKS_AT_ONCE)

    def start_check(self, review_id: str) -> None:
        row = self._store.row(review_id)
        running = self.running[review_id] = Running(Worker(self._limits))
        threading.Thread(target=self._check, args=(row, running), daemon=True).start()

    def stop_check(self, review_id: str) -> None:
        if running := self.running.get(review_id):
            running.stopped = True
            running.worker.close()

    def close(self) -> None:
        for review_id in list(self.running):
            self.stop_check(review_id)
        self.tiles.close()
        self.documents.close()

    def _check(self, row: Row, running: Running) -> None:
        folder = ReviewFolder(self._store.folder(row.id))
        last_sheets = ReviewFolder(self._store.folder(row.previous)).sheets if row.previous else None
        try:
            with self._places, running.worker as worker:
                running.started = True
                arguments = (folder, row.checklist, bool(row.self_check), last_sheets)
                review = worker.call(work.check, *arguments, progress=running.step)
            self._store.save(row.id, review, row.revision)
        except (PlancheckError, OSError) as error:
            files = listed((path.name for path in folder.uploads()), most=4)
            message = f"{files}: {error}" if isinstance(error, WorkerLost) else str(error)
            if not running.stopped:
                # If even this cannot be stored, the next start shows the check as cut off.
                with suppress(PlancheckError):
                    self._store.fail(row.id, folder.without_paths(message))
        finally:
            if self.running.get(row.id) is running:
                del self.running[row.id]
