"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Paths = Annotated[
    list[Path], typer.Argument(metavar="PATH...", help="Files, folders or ZIP archives: one submittal.")
]
Jurisdiction = Annotated[
    str | None,
    typer.Option(
        "--jurisdiction",
        "-j",
        metavar="NAME",
        help="A name from 'plancheck checklists', or your own .yaml file.",
    ),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON alone.")]
NoCache = Annotated[bool, typer.Option("--no-cache", help="Neither read nor write the cache.")]
