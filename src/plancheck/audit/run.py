"""The audit from start to end."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from plancheck.audit.archive import DATABASE, files_signature, list_archive
from plancheck.audit.job import Job, Row
from plancheck.audit.manifest import Listing, read_manifest
from plancheck.audit.runners import run_here, run_on_cluster
from plancheck.audit.store import open_store
from plancheck.audit.summaries import SUMMARY_FILES, write_summaries
from plancheck.checks.checklist import Checklist
from plancheck.checks.loading import load_checklist
from plancheck.model.limits import Limits
from plancheck.model.phrasing import listed
from plancheck.model.problems import CannotWrite, PlancheckError
from plancheck.pipeline.cache import code_version, trim
from plancheck.pipeline.pool import usable_cores
from plancheck.reading.sources import printable

_RESULT_FILES = ("findings.json", "letter.html")


@dataclass(frozen=True)
class AuditRequest:
    folder: Path
    out: Path
    jurisdiction: str | None = None
    manifest: Path | None = None
    workers: int | None = None
    scheduler: str | None = None
    cache: bool = True
    retry_unreadable: bool = False


@dataclass(frozen=True)
class AuditSummary:
    outcomes: dict[str, int]
    checked: int
    warnings: list[str]


def run_audit(request: AuditRequest, progress: Callable[[int, int, str], None] | None = None) -> AuditSummary:
    limits = Limits.from_environment()
    jobs, warnings = _plan(request, limits)
    try:
        request.out.mkdir(parents=True, exist_ok=True)
        with open_store(request.out / DATABASE) as store:
            known = store.signatures()
            if request.retry_unreadable:
                known = {name: ("", "") if row[1] == "unreadable" else row for name, row in known.items()}
            due = [job for job in jobs if not _is_done(job, known, request.out)]
            store.forget(known.keys() - ({job.name for job in jobs} - {job.name for job in due}))
            if request.scheduler and due:
                rows = run_on_cluster(due, request.scheduler)
            else:
                rows = run_here(due, request.workers or usable_cores(), limits)
            for done, (job, row) in enumerate(rows, 1):
                # Files first: a row in the database vouches for them.
                _write_files(request.out / job.name, row)
                store.record(job, row)
                if progress:
                    progress(done, len(due), job.name)
            write_summaries(store, request.out, request.folder.resolve().name)
            outcomes = store.outcomes()
    except (OSError, CannotWrite) as error:
        cause = error
        if isinstance(error, OSError):
            cause = CannotWrite(f"{error.filename or request.out}: cannot be written ({error.strerror})")
        raise CannotWrite(f"{cause}. What was done is kept; run the same command to go on.") from error
    if request.cache:
        trim(limits.cache_mb)
    return AuditSummary(outcomes, len(due), warnings)


def _plan(request: AuditRequest, limits: Limits) -> tuple[list[Job], list[str]]:
    paths, others = list_archive(request.folder, request.out)
    listings, warnings = read_manifest(request.manifest, paths) if request.manifest else ({}, [])
    if skipped := [
        path.name for path in others if not (request.manifest and path.samefile(request.manifest))
    ]:
        warnings.append(f"Not audited, being no folder, ZIP archive or drawing: {listed(skipped)}.")
    unassigned = [path.name for path in paths if not listings.get(path, Listing()).jurisdiction]
    if unassigned and not request.jurisdiction:
        raise PlancheckError(
            f"No jurisdiction is given for {listed(unassigned, most=5)}. Add -j, or a --manifest row."
        )
    if taken := [path.name for path in paths if path.name.lower() in (DATABASE, *SUMMARY_FILES)]:
        raise PlancheckError(f"{taken[0]}: has the name of one of the audit's own files; rename it")

    @cache
    def checklist_and_hash(name: str) -> tuple[Checklist, str]:
        checklist = load_checklist(name)
        return checklist, hashlib.sha256(checklist.model_dump_json().encode()).hexdigest()

    jobs = []
    for path in paths:
        listing = listings.get(path, Listing())
        checklist, rules_hash = checklist_and_hash(listing.jurisdiction or request.jurisdiction or "")
        depends_on = ascii((files_signature(path), rules_hash, listing.permit, code_version(), limits))
        signature = hashlib.sha256(depends_on.encode()).hexdigest()
        jobs.append(
            Job(
                printable(path.name),
                path.absolute(),
                checklist,
                listing.permit,
                signature,
                request.cache,
                limits,
            )
        )
    return jobs, warnings


def _is_done(job: Job, known: dict[str, tuple[str, str]], out: Path) -> bool:
    signature, outcome = known.get(job.name, ("", ""))
    files = () if outcome == "unreadable" else _RESULT_FILES
    return signature == job.signature and all((out / job.name / name).is_file() for name in files)


def _write_files(folder: Path, row: Row) -> None:
    for name in _RESULT_FILES:
        (folder / name).unlink(missing_ok=True)
    for name, content in row.files.items():
        folder.mkdir(exist_ok=True)
        (folder / name).write_bytes(content)
