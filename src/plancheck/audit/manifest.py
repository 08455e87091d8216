"""The table that gives each submittal of a mixed archive its jurisdiction and permit number."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from plancheck.checks.loading import find_checklist
from plancheck.model.phrasing import listed
from plancheck.model.problems import PlancheckError
from plancheck.reading.spreadsheet import Row, read_tables

_HEADINGS = {
    "submittal": {"submittal", "file", "filename", "folder", "entry", "path"},
    "jurisdiction": {"jurisdiction", "checklist", "ahj"},
    "permit": {"permit"},
}


@dataclass(frozen=True)
class Listing:
    jurisdiction: str = ""
    permit: str = ""


def read_manifest(path: Path, submittals: Sequence[Path]) -> tuple[dict[Path, Listing], list[str]]:
    """Each listed submittal's row, and a warning about rows that name none."""
    columns, rows = _columns_and_rows(path)
    by_name = {_folded(each.name): [each] for each in submittals}
    by_stem = defaultdict(list)
    for each in submittals:
        by_stem[_folded(each.stem)].append(each)
    listings: dict[Path, Listing] = {}
    unknown = []
    for row in rows:
        name, jurisdiction, permit = (row.cell(columns[key]) if key in columns else "" for key in _HEADINGS)
        where = f"{path.name}, row {row.number}"
        matches = by_name.get(_folded(name)) or by_stem[_folded(name)]
        if not matches:
            unknown.append(f"{name!r} (row {row.number})")
            continue
        if len(matches) > 1:
            raise PlancheckError(f"{where}: {name!r} may be {listed((each.name for each in matches), 'or')}")
        try:
            listing = Listing(jurisdiction and str(find_checklist(jurisdiction, path.parent)), permit)
        except PlancheckError as error:
            raise PlancheckError(f"{where}: {error}") from error
        if listings.setdefault(matches[0], listing) != listing:
            raise PlancheckError(f"{where}: {name!r} is listed twice, with different values")
    return listings, [
        f"{path.name} lists what the archive does not hold: {listed(unknown)}."
    ] if unknown else []


def _columns_and_rows(path: Path) -> tuple[dict[str, int], Sequence[Row]]:
    for table in read_tables(path):
        for position, row in enumerate(table.rows):
            columns: dict[str, int] = {}
            for column, cell in enumerate(row.cells):
                words = re.findall(r"[a-z]+", cell.lower())
                key = next((key for key, names in _HEADINGS.items() if words and words[0] in names), None)
                if key and set(words[1:]) <= {"name", "number", "no", "id"}:
                    columns.setdefault(key, column)
            if "submittal" in columns and len(columns) > 1:
                return columns, table.rows[position + 1 :]
    raise PlancheckError(f"{path.name}: needs a header row with 'submittal', and 'jurisdiction' or 'permit'")


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).casefold().rstrip("/\\").split())
