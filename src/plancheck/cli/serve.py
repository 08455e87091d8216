"""`plancheck serve`."""

from pathlib import Path
from typing import Annotated

import typer


def serve(
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, metavar="N", help="The port. By default, one that is free."),
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the browser.")] = False,
    checklist: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="A checklist of your own to offer. May be repeated."),
    ] = None,
    host: Annotated[
        str,
        typer.Option(metavar="ADDRESS", help="Where to listen. Any but this computer's own needs --token."),
    ] = "127.0.0.1",
    token: Annotated[
        str | None,
        typer.Option(envvar="PLANCHECK_TOKEN", metavar="SECRET", help="An access token to ask for."),
    ] = None,
) -> None:
    """Open the reviewer's desk in the browser.

    \b
    Examples:
      plancheck serve
      plancheck serve --port 8000 --no-browser --checklist our-city.yaml
    """
    from plancheck.desk.app import run

    run(host, port, token, checklist or [], browser=not no_browser)
