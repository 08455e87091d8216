"""Writes a check's output folder."""

import json
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

from plancheck.checks.engine import Result
from plancheck.model.findings import Project
from plancheck.model.problems import PlancheckError
from plancheck.model.submittal import Submittal
from plancheck.reports.agency import Agency, load_agency
from plancheck.reports.files import replacing
from plancheck.reports.findings_json import findings_json
from plancheck.reports.letter import Letter
from plancheck.reports.record import RECORD_FILE, Review, load_review
from plancheck.reports.recording import correct_project, recorded_sheets, start_review

FINDINGS_FILE = "findings.json"


def write_outputs(
    result: Result,
    out: Path,
    *,
    previous: Path | None = None,
    self_check: bool = False,
    agency: Path | None = None,
    project: Project | None = None,
    letter_only: bool = False,
) -> list[Path]:
    """Write the letter and all that goes with it, and return the files, the letter first.

    Call it while the submittal is open. `previous` is the output folder of the last cycle, and `agency` a
    settings file to use in place of the user's own. The fields of `project` that are not empty replace
    what was read. With `letter_only`, just the HTML letter and the findings of a first cycle are written.
    """
    settings = load_agency(agency)
    review = start_review(result, self_check=self_check)
    given = {name: value for name, value in asdict(project or Project()).items() if value}
    if letter_only:
        correct_project(review, given)
        names = ["letter.html"]
        _refuse_to_overwrite(result.submittal, out, [*names, FINDINGS_FILE])
        with replacing(out / names[0]) as draft:
            draft.write_text(Letter(review, settings).html("screen"), encoding="utf-8")
    else:
        names = _write_documents(result, review, settings, out, previous, given)
    with replacing(out / FINDINGS_FILE) as draft:
        draft.write_text(json.dumps(findings_json(result), indent=2) + "\n", encoding="utf-8")
    return [out / name for name in (*names, FINDINGS_FILE)]


def _write_documents(
    result: Result, review: Review, agency: Agency, out: Path, previous: Path | None, given: dict[str, str]
) -> list[str]:
    from plancheck.reports.binder import bind
    from plancheck.reports.documents import CHANGES_FILE, MARKUP_FILE, document_names, write_documents

    names = list(document_names(review))
    _refuse_to_overwrite(result.submittal, out, [*names, CHANGES_FILE, FINDINGS_FILE])
    overlays, written_before = None, (out / RECORD_FILE).is_file()
    with bind(recorded_sheets(result), result.submittal.sources) as pages:
        if previous is not None:
            from plancheck.reports.resubmittal import continue_review

            last = load_review(previous)
            if out.exists() and out.samefile(previous):
                raise PlancheckError(f"{out}: holds the earlier review. Give this cycle a folder of its own.")
            overlays = continue_review(review, pages, last, previous / MARKUP_FILE)
        correct_project(review, given)
        write_documents(review, pages, agency, out, names)
    if overlays is None or not overlays.page_count:
        if written_before:
            # An earlier run's overlays would pass for this one's.
            with suppress(OSError):
                (out / CHANGES_FILE).unlink()
        return names
    with overlays, replacing(out / CHANGES_FILE) as draft:
        overlays.save(draft, deflate=True)
    return [*names, CHANGES_FILE]


def _refuse_to_overwrite(submittal: Submittal, out: Path, names: list[str]) -> None:
    # A file that did not open is known only by its name.
    unopened = {Path(problem.file).name.casefold() for problem in submittal.problems}
    unopened -= {Path(source.name).name.casefold() for source in submittal.sources}
    inputs = [source.path for source in submittal.sources if source.path.exists()]
    for target in (out / name for name in names):
        if target.exists() and (target.name in unopened or any(map(target.samefile, inputs))):
            raise PlancheckError(
                f"{target}: is part of the submittal and would be replaced. Choose another folder."
            )
