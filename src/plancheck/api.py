"""The Python API. `plancheck` exports these names; no other module is public."""

import functools
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from plancheck.model.findings import Project
from plancheck.model.problems import PlancheckError, Problem

if TYPE_CHECKING:
    from plancheck.checks.checklist import Checklist

StrPath = str | PathLike[str]
Progress = Callable[[int, int, str], None]


@dataclass(frozen=True)
class Report:
    """`json` is what `plancheck check --json` prints, and `files` what was written."""

    json: dict[str, Any]
    files: tuple[Path, ...] = ()

    @property
    def findings(self) -> list[dict[str, Any]]:
        return list(self.json["findings"])

    @property
    def corrections(self) -> list[dict[str, Any]]:
        return [finding for finding in self.findings if finding["status"] == "fail"]

    @property
    def problems(self) -> list[str]:
        return [str(Problem(**problem)) for problem in self.json["problems"]]

    @property
    def warnings(self) -> list[str]:
        return list(self.json["warnings"])


def check(
    paths: StrPath | Iterable[StrPath],
    jurisdiction: StrPath,
    *,
    out: StrPath | None = None,
    previous: StrPath | None = None,
    self_check: bool = False,
    agency: StrPath | None = None,
    permit: str = "",
    cache: bool = True,
    progress: Progress | None = None,
) -> Report:
    """Check one submittal; with `out`, write its letter and the other files there."""
    from plancheck.pipeline import Settings, open_submittal

    @functools.cache
    def checklist() -> "Checklist":
        from plancheck.checks.loading import load_checklist

        return load_checklist(str(jurisdiction))

    given = _as_paths(paths)
    if previous and not out:
        raise PlancheckError("A comparison with the previous cycle is written to files: give --out as well.")
    _keep_apart(given, out)
    if previous:
        from plancheck.reports.record import load_review

        load_review(Path(previous))  # A wrong folder is refused before the long wait.
    with open_submittal(given, Settings(cache=cache), progress, checklist, _load_language) as submittal:
        from plancheck.pipeline import judge
        from plancheck.reports.findings_json import findings_json

        result = judge(submittal, checklist())
        if not out:
            return Report(findings_json(result))
        from plancheck.reports.outputs import write_outputs

        files = write_outputs(
            result,
            Path(out),
            previous=Path(previous) if previous else None,
            self_check=self_check,
            agency=Path(agency) if agency else None,
            project=Project(permit=permit),
        )
        return Report(findings_json(result), tuple(files))


def extract(
    paths: StrPath | Iterable[StrPath],
    *,
    pages: Collection[int] | None = None,
    out: StrPath | None = None,
    overlay: StrPath | None = None,
    cache: bool = True,
    progress: Progress | None = None,
) -> dict[str, Any]:
    """What `plancheck extract --json` prints. The takeoff goes to `out`, and pictures to `overlay`."""
    from plancheck.pipeline import Settings, open_submittal
    from plancheck.reports.extract_json import extract_json

    given = _as_paths(paths)
    _keep_apart(given, out)
    with open_submittal(given, Settings(cache=cache, pages=pages), progress) as submittal:
        data = extract_json(submittal)
        if out:
            from plancheck.reports.takeoff import write_takeoff

            write_takeoff(data, Path(out))
        if overlay:
            from plancheck.reports.overlay import write_overlays

            write_overlays(submittal, Path(overlay))
        return data


def _load_language() -> None:
    from plancheck.radio.language import warm_up

    warm_up()


def _as_paths(paths: StrPath | Iterable[StrPath]) -> list[Path]:
    given = [Path(paths)] if isinstance(paths, str | PathLike) else [Path(path) for path in paths]
    if not given:
        raise PlancheckError("No file was given.")
    return given


def _keep_apart(given: list[Path], out: StrPath | None) -> None:
    if out and Path(out).resolve() in {path.resolve() for path in given}:
        raise PlancheckError(f"{out}: is the submittal itself. Choose another folder for the results.")
