"""The list of commands."""

from typing import Annotated

import typer

from plancheck.cli.applies import applies
from plancheck.cli.audit import audit, cache
from plancheck.cli.check import check, demo
from plancheck.cli.checklists import checklists
from plancheck.cli.extract import extract
from plancheck.cli.grid import grid
from plancheck.cli.serve import serve
from plancheck.version import __version__

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"plancheck {__version__}")
        raise typer.Exit


@app.callback()
def plancheck(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Check a plan submittal against a jurisdiction's checklist and write the correction letter.

    \b
    Examples:
      plancheck demo
      plancheck check plans.pdf "data sheets.zip" -j southern-nevada --out review
      plancheck serve

    Exit codes: 0 no corrections, 1 corrections found, 2 the call or the input could not be used.
    """


for command in (check, demo, serve, extract, applies, grid, audit, cache):
    app.command()(command)
app.add_typer(checklists, name="checklists")
