"""From paths to a submittal whose sheets are read and laid out."""

import itertools
import tempfile
from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from plancheck.model.limits import Limits
from plancheck.model.problems import PlancheckError, Problem, UnreadableFile
from plancheck.model.sheet import Source
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.pipeline import cache
from plancheck.pipeline.batches import Batch, content_hashes, from_cache, read_batch
from plancheck.pipeline.isolation import WorkerLost
from plancheck.pipeline.pool import Pool, usable_cores
from plancheck.reading.sources import gather

# Sheets done, sheets in all, and the name of the latest.
Progress = Callable[[int, int, str], None]

# Letter shapes vote within a batch. Its size is fixed so that findings do not depend on the number of cores.
BATCH_PAGES = 16
# More readers than this would cost more memory than they save time.
MOST_WORKERS = 6


@dataclass(frozen=True)
class Settings:
    cache: bool = True
    # 1 reads in this process; None uses the computer's cores.
    workers: int | None = None
    # The pages to read of each file; None for all.
    pages: Collection[int] | None = None
    limits: Limits = field(default_factory=Limits.from_environment)


@contextmanager
def open_submittal(
    paths: Sequence[Path],
    settings: Settings,
    progress: Progress | None = None,
    while_opening: Callable[[], object] = lambda: None,
    while_reading: Callable[[], object] = lambda: None,
) -> Iterator[Submittal]:
    """Files from archives last as long as the block.

    The two callbacks use the time spent waiting for workers. The second is skipped when all is cached.
    """
    with tempfile.TemporaryDirectory(prefix="plancheck-", ignore_cleanup_errors=True) as scratch:
        sources, problems = gather(paths, Path(scratch), settings.limits)
        workers = settings.workers or min(max(usable_cores(), 2), MOST_WORKERS)
        with Pool(workers if workers > 1 else 0, settings.limits) as pool:
            reading = _Reading(sources, problems, settings, pool, progress)
            surveys = [(source, pool.submit(content_hashes, source, settings.limits)) for source in sources]
            while_opening()
            reading.start(surveys)
            if reading.running:
                while_reading()
            sheets = reading.finish()
        submittal = _assembled(sheets, sources, problems, paths, settings)
        if settings.cache:
            content = ascii(
                (
                    [(each.name, reading.keys.get(each.name)) for each in sources],
                    submittal.problems,
                    settings.pages,
                )
            )
            submittal = replace(submittal, cache_key=cache.reading_key(content))
        yield submittal


class _Reading:
    def __init__(
        self,
        sources: list[Source],
        problems: list[Problem],
        settings: Settings,
        pool: Pool,
        progress: Progress | None,
    ) -> None:
        self.sources, self.problems, self.settings, self.pool = sources, problems, settings, pool
        self.progress = progress
        self.sheets: list[ReadSheet] = []
        self.running: list[tuple[Batch, Future[list[ReadSheet]]]] = []
        self.keys: dict[str, dict[int, str]] = {}
        self.total = 0
        self.done = itertools.count(1)

    def start(self, surveys: Sequence[tuple[Source, Future[list[str]]]]) -> None:
        limits = self.settings.limits
        files = []
        for source, survey in surveys:
            try:
                hashes = survey.result()
            except PlancheckError as error:
                self._lose(source, error)
                continue
            chosen = self.settings.pages if source.format == "pdf" else None
            files.append(
                (source, {n: each for n, each in enumerate(hashes, 1) if chosen is None or n in chosen})
            )
            self.total += len(files[-1][1])
            if self.total > limits.pages:
                raise UnreadableFile(
                    source.name, limits.refusal("pages", "takes the submittal past its pages")
                )
        # The largest first, so that no worker is left with a long batch at the end.
        for source, pages in sorted(files, key=lambda file: -file[0].path.stat().st_size):
            self._start_file(source, pages)

    def _start_file(self, source: Source, hashes: dict[int, str]) -> None:
        paged = source.format == "pdf"
        keys = {page: cache.reading_key(each) for page, each in hashes.items()} if self.settings.cache else {}
        self.keys[source.name] = keys
        unread = []
        for page in hashes:
            cached = from_cache(keys[page], source, page if paged else None) if keys else None
            if cached is None:
                unread.append(page)
            for sheet in cached or ():
                self.sheets.append(sheet)
                self._step(sheet.name)
        for first in range(0, len(unread), BATCH_PAGES):
            pages = tuple(unread[first : first + BATCH_PAGES])
            self._submit(Batch(source, pages if paged else (), tuple(keys[page] for page in pages if keys)))

    def _submit(self, batch: Batch) -> None:
        siblings = self.sources if not batch.pages else ()
        future = self.pool.submit(read_batch, batch, siblings, self.settings.limits, progress=self._step)
        self.running.append((batch, future))

    def _step(self, name: str) -> None:
        done = next(self.done)
        if self.progress:
            self.progress(done, max(done, self.total), name)

    def finish(self) -> list[ReadSheet]:
        stored = self.settings.cache and bool(self.running)
        while self.running:
            batch, future = self.running.pop(0)
            try:
                self.sheets += future.result()
            except PlancheckError as error:
                if isinstance(error, WorkerLost) and len(batch.pages) > 1:
                    # One page did this; find out which, and keep the others.
                    for n, page in enumerate(batch.pages):
                        self._submit(Batch(batch.source, (page,), batch.keys[n : n + 1]))
                else:
                    self._lose(batch.source, error, *batch.pages[:1])
        if stored:
            cache.trim_now_and_then(self.settings.limits.cache_mb)
        order = {source.name: n for n, source in enumerate(self.sources)}
        return sorted(self.sheets, key=lambda each: (order[each.sheet.file], each.sheet.page))

    def _lose(self, source: Source, error: PlancheckError, page: int | None = None) -> None:
        problem = (
            error.problem if isinstance(error, UnreadableFile) else Problem(source.name, str(error), page)
        )
        self.problems.append(problem)


def _assembled(
    sheets: list[ReadSheet],
    sources: list[Source],
    problems: list[Problem],
    paths: Sequence[Path],
    settings: Settings,
) -> Submittal:
    from plancheck.layout.whole_set import reconcile

    # A file that another draws as its background is no sheet of its own, unless it has a title block.
    referenced = {name for each in sheets for name in each.sheet.references}
    sheets = [each for each in sheets if each.sheet.file not in referenced or each.number] or sheets
    if settings.pages is not None:
        sheets = [each for each in sheets if each.sheet.page in settings.pages]
    problems = list(
        dict.fromkeys([*problems, *(problem for each in sheets for problem in each.sheet.problems)])
    )
    lost = [problem for problem in problems if problem.lost]
    if not sheets or (lost and not any(_holds_anything(each) for each in sheets)):
        nothing = "has no such page" if settings.pages and sources else "holds no PDF, DXF or DWG drawing"
        raise PlancheckError("\n".join(map(str, lost)) or f"{', '.join(map(str, paths))}: {nothing}")
    kept, twins = reconcile(sheets)
    return Submittal(tuple(kept), tuple(problems), tuple(sources), tuple(twins))


def _holds_anything(read: ReadSheet) -> bool:
    return bool(read.sheet.lines or len(read.sheet.linework) or read.sheet.pictures)
