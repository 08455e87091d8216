"""`plancheck extract`."""

import re
from collections import Counter
from pathlib import Path
from typing import Annotated, Any

import typer

from plancheck.cli.options import AsJson, NoCache, Paths
from plancheck.cli.terminal import heading, item, print_json, progress_bar, warn
from plancheck.model.phrasing import counted
from plancheck.model.problems import PlancheckError, Problem


def extract(
    paths: Paths,
    pages: Annotated[str | None, typer.Option(metavar="1,3-5", help="Only these pages of each file.")] = None,
    as_json: AsJson = False,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write extract.json and takeoff.xlsx here.")
    ] = None,
    overlay: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Write a picture of each sheet with what was read drawn on it."),
    ] = None,
    no_cache: NoCache = False,
) -> None:
    """Show what was read, before any checklist.

    \b
    Examples:
      plancheck extract plans.pdf --overlay pictures
      plancheck extract submittal --out takeoff
      plancheck extract plans.pdf --pages 1,3-5 --json
    """
    from plancheck import api

    chosen = page_numbers(pages) if pages is not None else None
    with progress_bar("Reading") as progress:
        data = api.extract(
            paths, pages=chosen, out=out, overlay=overlay, cache=not no_cache, progress=progress
        )
    warn(Problem(**problem) for problem in data["problems"])
    if as_json:
        print_json(data)
        return
    for sheet in data["sheets"]:
        _describe(sheet)
    for folder in filter(None, (out, overlay)):
        heading(f"Written to {folder.resolve()}")


def page_numbers(text: str) -> frozenset[int]:
    numbers: set[int] = set()
    for part in text.split(","):
        span = re.fullmatch(r"\s*([0-9]{1,5})\s*(?:[-–]\s*([0-9]{1,5})\s*)?", part)
        if not span or not 0 < int(span[1]) <= int(span[2] or span[1]):
            raise PlancheckError(
                f"--pages {text!r} is not a list of pages. Write it like 1,3-5; pages count from 1."
            )
        numbers.update(range(int(span[1]), int(span[2] or span[1]) + 1))
    return frozenset(numbers)


def _describe(sheet: dict[str, Any]) -> None:
    name = " ".join(filter(None, (sheet["sheet_number"], sheet["sheet_title"])))
    heading(f"{sheet['file']}, page {sheet['page']}{': ' + name if name else ''}")
    facts = [
        sheet["kind"] if sheet["plan_sheet"] else "attachment",
        "{:g} x {:g} in".format(*sheet["size_in"]),
    ]
    facts += [f"scale 1:{ratio:g}" for ratio in sheet["scales"]]
    facts += [mark.replace("_", " ") for mark in ("north_arrow", "graphic_scale", "key_plan") if sheet[mark]]
    facts += [f"{counted(len(sheet['text']), 'line')} of text", counted(len(sheet["tables"]), "table")]
    item(", ".join(facts))
    kinds = (each["description"] if each["kind"] == "other" else each["kind"] for each in sheet["devices"])
    if counts := Counter(kinds):
        item("devices: " + ", ".join(f"{kind} {count}" for kind, count in counts.most_common()))
