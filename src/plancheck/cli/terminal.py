"""Progress and plain text on the terminal."""

import json
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import typer


@contextmanager
def progress_bar(doing: str) -> Iterator[Callable[[int, int, str], None] | None]:
    """A bar on standard error, where that is a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.SpinnerColumn("line"),
        progress.TextColumn(doing),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        progress.TextColumn("{task.description}", markup=False),
    )
    with progress.Progress(
        *columns, console=Console(stderr=True), transient=True, speed_estimate_period=600
    ) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total, name: bar.update(
            task, completed=done, total=total, description=_safe(name)[-40:]
        )


def heading(text: str, color: str | None = None) -> None:
    typer.secho(f"\n{_safe(text)}", bold=True, fg=color)


def item(text: str, marker: str = "") -> None:
    width = min(shutil.get_terminal_size().columns, 110) - 1
    lead = f"  {marker} " if marker else "  "
    print(textwrap.fill(_safe(text), max(width, 40), initial_indent=lead, subsequent_indent=" " * len(lead)))


def warn(messages: Iterable[object]) -> None:
    for message in messages:
        typer.secho(_safe(str(message)), fg="yellow", err=True)


def print_json(data: Any) -> None:
    # ASCII with escapes, so that it survives whatever code page a Windows pipe has.
    print(json.dumps(data, indent=2 if sys.stdout.isatty() else None))


def _safe(text: str) -> str:
    """Words from a drawing cannot send commands to the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)
