"""One submittal of an archive, checked in a worker."""

import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from plancheck.checks.checklist import Checklist
from plancheck.model.findings import Project
from plancheck.model.limits import Limits
from plancheck.model.problems import CannotWrite, PlancheckError

Outcome = Literal["clear", "review", "corrections", "unreadable"]


@dataclass(frozen=True)
class Job:
    name: str
    path: Path
    checklist: Checklist
    permit: str
    # A hash of all that the result depends on.
    signature: str
    cache: bool
    limits: Limits


@dataclass(frozen=True)
class Row:
    outcome: Outcome
    project: Project = field(default_factory=Project)
    sheets: int = 0
    amplifier_class: str = ""
    # What could not be read, and any warning.
    notes: str = ""
    # Each rule's id, title and status.
    findings: tuple[tuple[str, str, str], ...] = ()
    # The files for the submittal's folder. They travel back, so that a remote worker needs no write access.
    files: dict[str, bytes] = field(default_factory=dict)


def unreadable(job: Job, cause: str) -> Row:
    return Row("unreadable", Project(permit=job.permit), notes=cause.replace("\n", "; "))


def check_one(job: Job) -> Row:
    from plancheck.pipeline import Settings, judge, open_submittal
    from plancheck.radio.amplifier_class import stated_class
    from plancheck.reports.outputs import write_outputs

    try:
        with open_submittal([job.path], Settings(cache=job.cache, workers=1, limits=job.limits)) as submittal:
            result = judge(submittal, job.checklist)
            try:
                with tempfile.TemporaryDirectory(prefix="plancheck-") as folder:
                    paths = write_outputs(
                        result, Path(folder), project=Project(permit=job.permit), letter_only=True
                    )
                    files = {path.name: path.read_bytes() for path in paths}
            except (OSError, PlancheckError) as error:
                raise CannotWrite(str(error)) from error
    except CannotWrite:
        raise
    except PlancheckError as error:
        return unreadable(job, str(error))
    statuses = {finding.status for finding in result.findings}
    lost = [str(problem) for problem in submittal.problems if problem.lost]
    project = result.project
    return Row(
        outcome="corrections"
        if "fail" in statuses
        else "review"
        if "review" in statuses or lost
        else "clear",
        project=Project(project.name, project.address, job.permit or project.permit, project.applicant),
        sheets=len(submittal.plans),
        amplifier_class=stated_class(submittal),
        notes="; ".join([*lost, *result.warnings]),
        findings=tuple((finding.rule, finding.title, finding.status) for finding in result.findings),
        files=files,
    )
