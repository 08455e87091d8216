"""Reviews on disk: one SQLite row and one folder each. A change is committed before it is acknowledged."""

import datetime
import secrets
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from plancheck.model.problems import PlancheckError
from plancheck.reports.comments import open_comments
from plancheck.reports.record import Review, parse_review

FORMAT = 1
_TABLE = """
CREATE TABLE IF NOT EXISTS reviews (
    id TEXT PRIMARY KEY,
    created TEXT NOT NULL,
    name TEXT NOT NULL,
    checklist TEXT NOT NULL,
    self_check INTEGER NOT NULL,
    previous TEXT,
    state TEXT NOT NULL DEFAULT 'checking',
    error TEXT NOT NULL DEFAULT '',
    revision INTEGER NOT NULL DEFAULT 0,
    cycle INTEGER NOT NULL DEFAULT 0,
    issued INTEGER NOT NULL DEFAULT 0,
    comments INTEGER NOT NULL DEFAULT 0,
    undecided INTEGER NOT NULL DEFAULT 0,
    record TEXT
)
"""

State = Literal["checking", "ready", "failed", "interrupted"]


class NoSuchReview(PlancheckError):
    def __init__(self) -> None:
        super().__init__("There is no such review. It may have been deleted.")


class Conflict(PlancheckError):
    def __init__(self) -> None:
        super().__init__(
            "This was changed in another tab or window, so your change was not saved. "
            "The page now shows the latest. Make the change again if you still want it."
        )


@dataclass(frozen=True)
class Row:
    """What the list of reviews shows, and what is needed to run a check again."""

    id: str
    created: str
    name: str
    checklist: str
    self_check: bool
    previous: str | None
    state: State
    error: str
    revision: int
    cycle: int
    issued: bool
    comments: int
    undecided: int


_SELECT_ROWS = f"SELECT {', '.join(Row.__annotations__)} FROM reviews"


class Store:
    def __init__(self, folder: Path) -> None:
        self.root = folder
        self._database = folder / "desk.sqlite3"
        folder.mkdir(parents=True, exist_ok=True)
        with self._transaction() as database:
            if database.execute("PRAGMA user_version").fetchone()[0] > FORMAT:
                raise PlancheckError(
                    f"{self._database}: was written by a newer plancheck. Upgrade to use it."
                )
            database.execute(_TABLE)
            database.execute(f"PRAGMA user_version = {FORMAT}")

    @staticmethod
    def new_id() -> str:
        return secrets.token_hex(8)

    def folder(self, review_id: str) -> Path:
        if not (review_id.isascii() and review_id.isalnum()):
            raise NoSuchReview
        return self.root / "reviews" / review_id

    def add(self, review_id: str, name: str, checklist: str, self_check: bool, previous: str | None) -> None:
        created = datetime.datetime.now().isoformat(" ", "minutes")
        with self._transaction() as database:
            database.execute(
                "INSERT INTO reviews (id, created, name, checklist, self_check, previous)"
                " VALUES (?, ?, ?, ?, ?, ?)",
                (review_id, created, name, checklist, self_check, previous),
            )

    def rows(self) -> list[Row]:
        with self._transaction() as database:
            return [Row(*values) for values in database.execute(f"{_SELECT_ROWS} ORDER BY rowid DESC")]

    def row(self, review_id: str) -> Row:
        with self._transaction() as database:
            values = database.execute(f"{_SELECT_ROWS} WHERE id = ?", (review_id,)).fetchone()
        if values is None:
            raise NoSuchReview
        return Row(*values)

    def review(self, review_id: str) -> tuple[Review, int]:
        """The record, and the revision that a change to it must name."""
        with self._transaction() as database:
            query = "SELECT record, revision FROM reviews WHERE id = ? AND state = 'ready'"
            values = database.execute(query, (review_id,)).fetchone()
        if values is None:
            raise NoSuchReview
        return parse_review(values[0], "This review"), values[1]

    def save(self, review_id: str, review: Review, revision: int) -> None:
        """Store the record, unless someone else has stored one since `revision`."""
        tally = (review.cycle, bool(review.issued), len(open_comments(review)), len(review.having("review")))
        with self._transaction() as database:
            saved = database.execute(
                "UPDATE reviews SET record = ?, name = coalesce(nullif(?, ''), name),"
                " cycle = ?, issued = ?, comments = ?, undecided = ?,"
                " state = 'ready', revision = revision + 1 WHERE id = ? AND revision = ?",
                (review.model_dump_json(), review.project.name, *tally, review_id, revision),
            )
        if not saved.rowcount:
            raise Conflict

    def fail(self, review_id: str, error: str) -> None:
        with self._transaction() as database:
            query = "UPDATE reviews SET state = 'failed', error = ? WHERE id = ? AND state = 'checking'"
            database.execute(query, (error, review_id))

    def retry(self, review_id: str) -> bool:
        """Mark an unfinished check as running again. False if it is running or done."""
        with self._transaction() as database:
            query = (
                "UPDATE reviews SET state = 'checking' WHERE id = ? AND state IN ('failed', 'interrupted')"
            )
            return bool(database.execute(query, (review_id,)).rowcount)

    def mark_interrupted(self) -> None:
        """At start-up: a check that was running when the desk stopped will never finish."""
        with self._transaction() as database:
            database.execute("UPDATE reviews SET state = 'interrupted' WHERE state = 'checking'")

    def delete(self, review_id: str) -> None:
        with self._transaction() as database:
            database.execute("DELETE FROM reviews WHERE id = ?", (review_id,))
        shutil.rmtree(self.folder(review_id), ignore_errors=True)

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(self._database, timeout=30)) as database, database:
                yield database
        except sqlite3.Error as error:
            raise PlancheckError(f"{self._database}: cannot be used ({error}).") from None
