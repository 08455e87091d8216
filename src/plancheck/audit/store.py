"""The audit's database: one row for each submittal, committed as it arrives."""

import sqlite3
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from plancheck.audit.job import Job, Row
from plancheck.model.problems import CannotWrite, PlancheckError

# Kept in SQLite's user_version.
FORMAT = 1
_TABLES = f"""
BEGIN;
CREATE TABLE submittals (
    submittal TEXT PRIMARY KEY, signature TEXT NOT NULL, outcome TEXT NOT NULL, jurisdiction TEXT NOT NULL,
    permit TEXT NOT NULL, project TEXT NOT NULL, address TEXT NOT NULL, applicant TEXT NOT NULL,
    sheets INTEGER NOT NULL, amplifier_class TEXT NOT NULL, notes TEXT NOT NULL
);
CREATE TABLE findings (
    submittal TEXT NOT NULL REFERENCES submittals ON DELETE CASCADE,
    rule TEXT NOT NULL, title TEXT NOT NULL, status TEXT NOT NULL, PRIMARY KEY (submittal, rule)
);
PRAGMA user_version = {FORMAT};
COMMIT;
"""


class Store:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._db = connection

    def signatures(self) -> dict[str, tuple[str, str]]:
        """Each submittal's signature and outcome."""
        rows = self._db.execute("SELECT submittal, signature, outcome FROM submittals")
        return {name: (signature, outcome) for name, signature, outcome in rows}

    def forget(self, names: Collection[str]) -> None:
        with self._db:
            self._db.executemany("DELETE FROM submittals WHERE submittal = ?", [(name,) for name in names])

    def record(self, job: Job, row: Row) -> None:
        project = row.project
        values = (job.name, job.signature, row.outcome, job.checklist.id, project.permit, project.name)
        with self._db:
            self._db.execute("DELETE FROM submittals WHERE submittal = ?", (job.name,))
            self._db.execute(
                "INSERT INTO submittals VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                (*values, project.address, project.applicant, row.sheets, row.amplifier_class, row.notes),
            )
            findings = [(job.name, *finding) for finding in row.findings]
            self._db.executemany("INSERT INTO findings VALUES (?, ?, ?, ?)", findings)

    def rows(self) -> Iterator[tuple[sqlite3.Row, dict[str, str]]]:
        """Each submittal, with the status of each of its rules."""
        for row in self._db.execute("SELECT * FROM submittals ORDER BY submittal COLLATE NOCASE, submittal"):
            found = self._db.execute(
                "SELECT rule, status FROM findings WHERE submittal = ?", (row["submittal"],)
            )
            yield row, dict(map(tuple, found))

    def outcomes(self) -> dict[str, int]:
        return dict(map(tuple, self._db.execute("SELECT outcome, count(*) FROM submittals GROUP BY outcome")))

    def rules(self) -> list[sqlite3.Row]:
        """Each rule's title and counts, the most often failed first."""
        return self._db.execute(
            "SELECT rule, min(title) AS title, sum(status = 'fail') AS failed, "
            "sum(status = 'review') AS open, count(*) AS checked "
            "FROM findings GROUP BY rule ORDER BY failed DESC, rule"
        ).fetchall()


@contextmanager
def open_store(path: Path) -> Iterator[Store]:
    connection = None
    try:
        connection = sqlite3.connect(path, timeout=1)
        connection.row_factory = sqlite3.Row
        # The lock is held to the end, which keeps a second audit out of this folder.
        connection.executescript(
            "PRAGMA foreign_keys = ON; PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT"
        )
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        if version > FORMAT:
            raise PlancheckError(f"{path}: was written by a newer plancheck; update plancheck")
        if not version:
            connection.executescript(_TABLES)
        yield Store(connection)
    except sqlite3.Error as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code == sqlite3.SQLITE_BUSY:
            raise PlancheckError(f"{path}: is in use by another audit") from error
        if code in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT):
            raise PlancheckError(f"{path}: is damaged. Move it away, and the audit starts afresh.") from error
        raise CannotWrite(f"{path}: cannot be written ({error})") from error
    finally:
        if connection:
            connection.close()
