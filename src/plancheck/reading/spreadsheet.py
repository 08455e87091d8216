"""Reads the rows of a CSV or XLSX file as text, however it was saved."""

import codecs
import csv
import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from plancheck.model.problems import UnreadableFile

LARGEST_MB = 64
MOST_ROWS = 200_000
MOST_COLUMNS = 256
SEPARATORS = "\t;,|"
SAMPLE_ROWS = 200
MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "is an old or password-locked Excel file; save it as .xlsx or .csv with no password",
    b"%PDF": "is a PDF file, not a CSV or XLSX file",
    b"\x1f\x8b": "is compressed; unpack it first",
}
_SEPARATOR_HINT = re.compile(r'"?sep=(.)"?[ \t]*(?=[\r\n])', re.IGNORECASE)
# How Excel is told to keep a value as text.
_KEPT_AS_TEXT = re.compile(r'="(.*)"')


class Row(NamedTuple):
    # As a spreadsheet program numbers it.
    number: int
    cells: tuple[str, ...]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Table(NamedTuple):
    # The worksheet's name; empty for a CSV file.
    name: str
    # Trimmed, and without the empty rows.
    rows: tuple[Row, ...]


def read_tables(path: Path) -> list[Table]:
    """One table for a CSV file, or one for each visible worksheet that holds something."""
    if path.is_dir():
        raise UnreadableFile(path.name, "is a folder, not a CSV or XLSX file")
    try:
        with path.open("rb") as stream:
            data = stream.read((LARGEST_MB << 20) + 1)
    except FileNotFoundError:
        raise UnreadableFile(str(path), "does not exist") from None
    except OSError as error:
        raise UnreadableFile(path.name, f"cannot be opened ({error.strerror})") from None
    if len(data) > LARGEST_MB << 20:
        raise UnreadableFile(path.name, f"is larger than {LARGEST_MB} MB")
    for signature, cause in OTHER_FORMATS.items():
        if data.startswith(signature):
            raise UnreadableFile(path.name, cause)
    tables = _worksheets(data, path.name) if data.startswith(b"PK\x03\x04") else [_csv_table(data, path.name)]
    if not any(table.rows for table in tables):
        raise UnreadableFile(path.name, "is empty")
    return [table for table in tables if table.rows]


def _worksheets(data: bytes, name: str) -> list[Table]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > 4 * LARGEST_MB << 20:
                raise UnreadableFile(name, f"unpacks to more than {4 * LARGEST_MB} MB")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            tables = []
            for sheet in book.worksheets:
                if sheet.sheet_state == "visible":
                    # Some programs record the used range wrongly.
                    sheet.reset_dimensions()
                    tables.append(Table(sheet.title, _rows(sheet.iter_rows(values_only=True), name)))
            return tables
    except UnreadableFile:
        raise
    except Exception:  # A damaged workbook can fail in any way.
        raise UnreadableFile(
            name, "is damaged, or is not an Excel workbook; save it as .xlsx or .csv"
        ) from None


def _csv_table(data: bytes, name: str) -> Table:
    text = _decoded(data).lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise UnreadableFile(name, "is not a CSV or XLSX file")
    hint = _SEPARATOR_HINT.match(text)
    text = text[hint.end() :] if hint else text
    try:
        separator = hint[1] if hint else max(SEPARATORS, key=lambda each: _regularity(text, each))
        return Table("", _rows(_split(text, separator), name))
    except (csv.Error, ValueError):
        raise UnreadableFile(name, "cannot be read as CSV; a quotation mark may be left open") from None


def _decoded(data: bytes) -> str:
    for mark, encoding in MARKED_ENCODINGS:
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    start = data[:1000]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2:
            return data.decode(encoding, "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def _split(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


def _regularity(text: str, separator: str) -> int:
    """The true separator cuts the most rows into the same number of cells."""
    widths = Counter(len(row) for row in islice(_split(text, separator), SAMPLE_ROWS) if len(row) > 1)
    return max(widths.values(), default=0)


def _rows(rows: Iterable[Iterable[object]], name: str) -> tuple[Row, ...]:
    kept = []
    for number, values in enumerate(rows, 1):
        cells = tuple(_text(value) for value in islice(values, MOST_COLUMNS))
        if any(cells):
            kept.append(Row(number, cells))
        if len(kept) > MOST_ROWS:
            raise UnreadableFile(name, f"has more than {MOST_ROWS:,} rows")
    return tuple(kept)


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    text = "" if value is None else unicodedata.normalize("NFC", str(value))
    if not text.isascii():
        text = "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
    text = " ".join(text.split())
    return kept[1] if (kept := _KEPT_AS_TEXT.fullmatch(text)) else text
