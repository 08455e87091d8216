"""Times plancheck against its yardsticks, side by side in one run.

python benchmarks/speed.py SUBMITTALS [--heavy DRAWING ...] [--only check,help,growth,audit]

SUBMITTALS is a folder of submittals, each a subfolder. Their live-text plan sheets make the 100-sheet set.
"""

import argparse
import itertools
import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil
import pymupdf

PLANCHECK = [sys.executable, "-m", "plancheck"]
JURISDICTION = ["-j", "southern-nevada"]
PYMUPDF_ONLY = """import sys, pymupdf
for page in pymupdf.open(sys.argv[1]): page.get_text("rawdict"); page.get_drawings()"""
PDFPLUMBER = """import sys, pdfplumber
for page in pdfplumber.open(sys.argv[1]).pages: page.extract_words(); page.extract_tables(); page.close()"""


class Cost(NamedTuple):
    seconds: float
    peak_mb: float


def measure(*words: object, repeat: int = 1) -> Cost:
    """The best wall time of a command, and the peak memory of it and its children together."""
    costs = []
    for _ in range(repeat):
        start, peak = time.perf_counter(), 0
        process = subprocess.Popen(list(map(str, words)), stdout=subprocess.DEVNULL)
        while process.poll() is None:
            with suppress(subprocess.TimeoutExpired, psutil.Error):
                parent = psutil.Process(process.pid)
                peak = max(
                    peak, sum(each.memory_info().rss for each in [parent, *parent.children(recursive=True)])
                )
                process.wait(0.005 if time.perf_counter() - start < 0.5 else 0.1)
        if process.returncode not in (0, 1):
            sys.exit(f"failed: {words}")
        costs.append(Cost(time.perf_counter() - start, peak / (1 << 20)))
    return min(costs)


def row(work: str, ours: Cost, against: str, theirs: Cost, reach: str) -> None:
    ratio = ours.seconds / theirs.seconds
    print(
        f"| {work} | {ours.seconds:.2f} s, {ours.peak_mb:.0f} MB | {against} | {theirs.seconds:.2f} s "
        f"| {ratio:.2f} | {reach} |",
        flush=True,
    )


def plan_set(submittals: Path, sheets: int, path: Path) -> Path:
    """Each sheet is stamped with its place, so that no two are the same to the cache."""
    documents = [pymupdf.open(file) for file in sorted(submittals.rglob("*.pdf"))]
    live = [
        page for each in documents for page in each if page.rect.width > 1100 and len(page.get_text()) > 400
    ]
    with pymupdf.open() as bound:
        for number, page in enumerate(itertools.islice(itertools.cycle(live), sheets)):
            bound.insert_pdf(page.parent, from_page=page.number, to_page=page.number, final=False)
            bound[-1].insert_text((40, 16), f"COPY {number}", fontsize=9)
        bound.ez_save(path)
    return path


def time_check(options: argparse.Namespace, scratch: Path) -> None:
    plans = plan_set(options.submittals, 100, scratch / "plans.pdf")
    check = [*PLANCHECK, "check", *JURISDICTION, "--json"]
    cold = measure(*check, plans, "--no-cache", repeat=3)
    row("100 sheets, no cache", cold, "pdfplumber", measure(sys.executable, "-c", PDFPLUMBER, plans), "0.10")
    bare = measure(sys.executable, "-c", PYMUPDF_ONLY, plans, repeat=3)
    row("100 sheets, no cache", cold, "PyMuPDF text and paths", bare, "6")
    with_files = measure(*check, plans, "--no-cache", "--out", scratch / "out")
    row("The same, with letter, markup and worksheet", with_files, "PyMuPDF text and paths", bare, "")
    first = measure(*check, plans)
    row("The same set again", measure(*check, plans), "the first run", first, "0.5")
    with pymupdf.open(plans) as changed:
        changed[3].insert_text((200, 16), "REVISED", fontsize=9)
        changed.ez_save(scratch / "changed.pdf")
    row("After one sheet changed", measure(*check, scratch / "changed.pdf"), "the first run", first, "0.5")


def time_help(options: argparse.Namespace, scratch: Path) -> None:
    spacy = measure(sys.executable, "-c", "import spacy", repeat=5)
    row("`--help`", measure(*PLANCHECK, "--help", repeat=5), "`import spacy`", spacy, "0.2")


def crowded(plans: Path, segments: int, path: Path) -> Path:
    """The set's fourth sheet, with short wall-like lines all over it."""
    with pymupdf.open(plans) as document:
        document.select([3])
        page = document[0]
        page.insert_text((40, 28), "CROWDED", fontsize=9)
        spots = ((100 + n * 7.31 % 1900, 400 + n * 0.7919 % 1100, n % 2 * 30) for n in range(segments))
        drawn = "".join(f"{x:.2f} {y:.2f} m {x + run:.2f} {y + 30 - run:.2f} l S\n" for x, y, run in spots)
        last = page.get_contents()[-1]
        document.update_stream(last, document.xref_stream(last) + f"\nq .7 G .1 w\n{drawn}Q".encode())
        document.ez_save(path)
    return path


def time_growth(options: argparse.Namespace, scratch: Path) -> None:
    check = [*PLANCHECK, "check", *JURISDICTION, "--json", "--no-cache"]
    usual, large = (plan_set(options.submittals, count, scratch / f"{count}.pdf") for count in (100, 1000))
    row("1,000 sheets", measure(*check, large), "100 sheets", measure(*check, usual), "11")
    light, heavy = (crowded(usual, count, scratch / f"{count}.pdf") for count in (100_000, 1_000_000))
    row("1,000,000 segments on a sheet", measure(*check, heavy), "100,000", measure(*check, light), "11")
    for drawing in options.heavy:
        ours = measure(*PLANCHECK, "check", drawing, "-j", "drawing-basics", "--json", "--no-cache")
        row(
            drawing.name,
            ours,
            "PyMuPDF text and paths",
            measure(sys.executable, "-c", PYMUPDF_ONLY, drawing),
            "",
        )


def time_audit(options: argparse.Namespace, scratch: Path) -> None:
    archive, runs = scratch / "archive", itertools.count()
    for copy, folder in itertools.product(range(2), filter(Path.is_dir, options.submittals.iterdir())):
        shutil.copytree(folder, archive / f"{folder.name}-{copy}", copy_function=shutil.copyfile)

    def audit(*words: object) -> Cost:
        out = scratch / f"audit-{next(runs)}"
        return measure(*PLANCHECK, "audit", archive, *JURISDICTION, "--no-cache", "--out", out, *words)

    def on_dask(workers: int) -> Cost:
        from distributed import LocalCluster

        with LocalCluster(
            n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
        ) as cluster:
            return audit("--scheduler", cluster.scheduler_address)

    row("Audit, 2 workers", audit("--workers", 2), "1 worker", audit("--workers", 1), "0.59")
    row("Audit, 2 Dask workers", on_dask(2), "1 Dask worker", on_dask(1), "0.59")


def main() -> None:
    parts = {"check": time_check, "help": time_help, "growth": time_growth, "audit": time_audit}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("submittals", type=Path)
    parser.add_argument("--heavy", type=Path, nargs="*", default=[], help="real PDF drawings to time as well")
    parser.add_argument("--only", default=",".join(parts))
    options = parser.parse_args()
    print(
        "| Work | Time, peak memory | Against | Its time | Ratio | Aim, at most |\n|---|---|---|---|---|---|"
    )
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["PLANCHECK_CACHE_DIR"] = str(Path(scratch, "cache"))
        for name in options.only.split(","):
            parts[name](options, Path(scratch))


if __name__ == "__main__":
    main()
