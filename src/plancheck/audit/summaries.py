"""What the auditor gets: a CSV, a workbook and a page. Each is written row by row from the database."""

import csv
import sqlite3
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote

import jinja2

from plancheck.audit.store import Store
from plancheck.model.shipped import shipped
from plancheck.reports.workbook import Workbook

SUMMARY_FILES = ("summary.csv", "summary.xlsx", "report.html")
OUTCOMES = ("corrections", "review", "clear", "unreadable")
_COLUMNS = (
    "submittal", "outcome", "jurisdiction", "permit", "project", "address", "applicant", "sheets",
    "amplifier_class", "corrections", "to_review", "failed_rules", "notes",
)  # fmt: skip
_CHARTED_DEFECTS = 15


def write_summaries(store: Store, out: Path, archive: str) -> None:
    table, workbook, page = (out / name for name in SUMMARY_FILES)
    _write_csv(store, table)
    _write_workbook(store, workbook)
    _write_page(store, page, archive)


def _records(store: Store) -> Iterator[tuple[dict[str, str | int], dict[str, str]]]:
    for row, statuses in store.rows():
        failed = [rule for rule, status in statuses.items() if status == "fail"]
        counts = {"corrections": len(failed), "to_review": list(statuses.values()).count("review")}
        record = dict(row) | counts | {"failed_rules": " ".join(failed)}
        yield {column: record[column] for column in _COLUMNS}, statuses


def _write_csv(store: Store, path: Path) -> None:
    # No byte-order mark: scripts read this file, and people open the workbook.
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(_COLUMNS)
        writer.writerows(map(_no_formula, record.values()) for record, _ in _records(store))


def _no_formula(value: str | int) -> str | int:
    return (
        f"'{value}"
        if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r"))
        else value
    )


def _write_workbook(store: Store, path: Path) -> None:
    rules = store.rules()
    columns = [column for column in _COLUMNS if column != "failed_rules"]
    workbook = Workbook()
    workbook.add(
        "Submittals",
        [*(column.replace("_", " ").capitalize() for column in columns), *(rule["rule"] for rule in rules)],
        (
            [*(record[column] for column in columns), *(statuses.get(rule["rule"], "") for rule in rules)]
            for record, statuses in _records(store)
        ),
    )
    workbook.add("Rules", ["Rule", "Title", "Failed", "To review", "Checked"], map(tuple, rules))
    workbook.save(path)


def _write_page(store: Store, path: Path, archive: str) -> None:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(shipped("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.filters["folder_link"] = lambda name: quote(name, safe="")
    counts = store.outcomes()
    failed: list[sqlite3.Row] = [rule for rule in store.rules() if rule["failed"]]
    parts = environment.get_template("audit.html").generate(
        archive=archive,
        total=sum(counts.values()),
        outcomes=[(outcome, counts.get(outcome, 0)) for outcome in OUTCOMES],
        charted=failed[:_CHARTED_DEFECTS],
        defects=sorted(failed, key=lambda rule: rule["title"]),
        records=(record for record, _ in _records(store)),
    )
    with path.open("w", encoding="utf-8") as file:
        file.writelines(parts)
