"""Runs jobs on this computer's cores or on a Dask cluster, and gives each row as it arrives."""

import itertools
import threading
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait

from plancheck.audit.job import Job, Row, check_one, unreadable
from plancheck.model.limits import Limits
from plancheck.model.problems import PlancheckError
from plancheck.pipeline.cache import code_version
from plancheck.pipeline.isolation import Worker, WorkerLost
from plancheck.pipeline.pool import Pool

# Only a few jobs wait for each worker, so that memory does not grow with the archive.
_WAITING_PER_WORKER = 2
_CONNECT_SECONDS = 15
_per_thread = threading.local()


def run_here(jobs: Iterable[Job], workers: int, limits: Limits) -> Iterator[tuple[Job, Row]]:
    waiting = iter(jobs)
    running: dict[Future[Row], Job] = {}
    with Pool(workers, limits) as pool:
        while True:
            for job in itertools.islice(waiting, workers * _WAITING_PER_WORKER - len(running)):
                running[pool.submit(check_one, job)] = job
            if not running:
                return
            # The timeout lets Ctrl-C through on Windows.
            for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
                job = running.pop(future)
                try:
                    row = future.result()
                except WorkerLost as error:
                    row = unreadable(job, f"{job.name}: {error}")
                yield job, row


def run_on_cluster(jobs: Iterable[Job], address: str) -> Iterator[tuple[Job, Row]]:
    try:
        from distributed import Client, KilledWorker, as_completed
    except ImportError as error:
        raise PlancheckError(
            '--scheduler needs Dask. In plancheck\'s folder, run: pip install ".[cluster]"'
        ) from error
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise PlancheckError(f"{address}: no Dask scheduler answers there") from error
    waiting = iter(jobs)
    running: dict[object, Job] = {}
    with client:
        arrivals = as_completed(loop=client.loop)
        while True:
            room = max(sum(client.nthreads().values()), 1) * _WAITING_PER_WORKER - len(running)
            for job in itertools.islice(waiting, max(room, 0)):
                future = client.submit(_on_dask_worker, job, code_version(), pure=False)
                running[future] = job
                arrivals.add(future)
            if not running:
                return
            future = next(arrivals)
            job = running.pop(future)
            try:
                row = future.result()
            except KilledWorker:
                row = unreadable(job, f"{job.name}: ended every worker that tried it")
            except PlancheckError:
                raise
            except Exception as error:
                raise PlancheckError(f"{address}: the cluster stopped answering ({error})") from error
            yield job, row


def _on_dask_worker(job: Job, version: str) -> Row:
    if version != code_version():
        raise PlancheckError(
            "A Dask worker has another version of plancheck. Install the same one everywhere."
        )
    if not job.path.parent.is_dir():
        raise PlancheckError(
            f"{job.path.parent}: a Dask worker cannot see it. Mount the archive at that path."
        )
    # Each thread has a child of its own, so a bad file never takes the Dask worker down.
    if getattr(_per_thread, "limits", None) != job.limits:
        if hasattr(_per_thread, "worker"):
            _per_thread.worker.close()
        _per_thread.worker, _per_thread.limits = Worker(job.limits), job.limits
    worker: Worker = _per_thread.worker
    try:
        return worker.call(check_one, job)
    except WorkerLost as error:
        return unreadable(job, f"{job.name}: {error}")
