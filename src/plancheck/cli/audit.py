"""`plancheck audit` and `plancheck cache`."""

from pathlib import Path
from typing import Annotated

import typer

from plancheck.cli.options import Jurisdiction, NoCache
from plancheck.cli.terminal import heading, item, progress_bar, warn
from plancheck.model.phrasing import counted


def audit(
    folder: Annotated[
        Path, typer.Argument(help="Each subfolder, ZIP archive or drawing in it is one submittal.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write the results.")],
    jurisdiction: Jurisdiction = None,
    manifest: Annotated[
        Path | None, typer.Option(metavar="CSV", help="Columns submittal, jurisdiction and permit.")
    ] = None,
    workers: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="[default: one for each core]")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None,
    retry_unreadable: Annotated[
        bool, typer.Option("--retry-unreadable", help="Try the unreadable ones again, though unchanged.")
    ] = False,
    no_cache: NoCache = False,
) -> None:
    """Check a whole archive. Run it again to resume, or to check what has changed.

    \b
    Examples:
      plancheck audit archive -j southern-nevada --out results
      plancheck audit archive --manifest permits.csv --out results
    """
    from plancheck.audit.run import AuditRequest, run_audit
    from plancheck.audit.summaries import OUTCOMES, SUMMARY_FILES

    request = AuditRequest(
        folder, out, jurisdiction, manifest, workers, scheduler, not no_cache, retry_unreadable
    )
    try:
        with progress_bar("Auditing") as progress:
            summary = run_audit(request, progress)
    except KeyboardInterrupt:
        warn(["Stopped. What was done is kept; run the same command to go on."])
        raise
    warn(summary.warnings)
    total = sum(summary.outcomes.values())
    unchanged = total - summary.checked
    heading(f"{counted(total, 'submittal')}: {summary.checked:,} checked now, {unchanged:,} unchanged")
    item(", ".join(f"{outcome} {summary.outcomes.get(outcome, 0):,}" for outcome in OUTCOMES))
    heading(f"Written to {out.resolve()}")
    item(", ".join(reversed(SUMMARY_FILES)) + ", and a folder for each submittal")
    if summary.outcomes.get("unreadable") == total:
        raise typer.Exit(2)
    raise typer.Exit(1 if summary.outcomes.get("corrections") else 0)


def cache(clear: Annotated[bool, typer.Option("--clear", help="Delete all of it.")] = False) -> None:
    """Show or clear the cache of what was read."""
    from plancheck.pipeline.cache import cache_folder, entries, trim

    if clear:
        trim(0)
    sizes = [size for _, size, _ in entries()]
    print(f"{cache_folder()}: {counted(len(sizes), 'entry', 'entries')}, {sum(sizes) / (1 << 20):.1f} MB")
