import csv
import errno
import json
import sqlite3
import subprocess
import sys
import time
from contextlib import closing

import openpyxl
import psutil
import pytest

import plancheck
from plancheck.audit import run, runners
from plancheck.audit.run import AuditRequest, run_audit
from plancheck.audit.store import open_store
from plancheck.model.problems import CannotWrite, PlancheckError
from tests.drafting import notes
from tests.pipeline import misbehaving

CHECKLIST = "format: 1\nid: short\nname: Short\nsource: Invented\nextends: southern-nevada\n"
FORMULA = "=SUM(1) &lt;#.pdf"


def make_archive(folder, count=4):
    folder.mkdir()
    for number in range(count):
        notes(f"THE BDA IS FCC CLASS {'AB'[number % 2]}.", f"JOB {number}").document.save(
            folder / f"{number:02}.pdf"
        )
    (folder / "empty.pdf").write_bytes(b"")
    return folder


def summary(out):
    with (out / "summary.csv").open(encoding="utf-8", newline="") as file:
        return {row["submittal"]: row for row in csv.DictReader(file)}


@pytest.fixture
def request_(tmp_path):
    return AuditRequest(make_archive(tmp_path / "archive"), tmp_path / "out", "southern-nevada", workers=1)


def test_each_submittal_gets_a_row_its_findings_and_its_letter(request_):
    notes("NOTHING").document.save(request_.folder / FORMULA)
    (request_.folder / "readme.txt").write_text("x")
    assert "readme.txt" in run_audit(request_).warnings[0]
    rows = summary(request_.out)
    assert [rows[name]["outcome"] for name in ("00.pdf", "empty.pdf")] == ["corrections", "unreadable"]
    assert [name for name, row in rows.items() if row["amplifier_class"] == "B"] == ["01.pdf", "03.pdf"]
    assert sum(name.startswith("'=") for name in rows) == 1
    written = json.loads((request_.out / "01.pdf/findings.json").read_text("utf-8"))
    assert written == plancheck.check(request_.folder / "01.pdf", "southern-nevada").json
    sheet = openpyxl.load_workbook(request_.out / "summary.xlsx")["Submittals"]
    assert "bda-class" in next(sheet.values) and {cell.data_type for cell in sheet["A"]} == {"s"}
    page = (request_.out / "report.html").read_text("utf-8")
    assert 'href="01.pdf/letter.html"' in page and "&lt;#" not in page


def test_a_later_run_checks_only_what_changed(request_, tmp_path):
    assert [run_audit(request_).checked for _ in range(2)] == [5, 0]
    notes("THE BDA IS FCC CLASS B. REVISED.").document.save(request_.folder / "00.pdf")
    (request_.folder / "02.pdf").unlink()
    assert run_audit(request_).checked == 1
    rows = summary(request_.out)
    assert (rows["00.pdf"]["amplifier_class"], "02.pdf" in rows) == ("B", False)
    (tmp_path / "own.yaml").write_text(CHECKLIST)
    assert (
        run_audit(AuditRequest(request_.folder, request_.out, str(tmp_path / "own.yaml"), workers=1)).checked
        == 4
    )


def test_a_manifest_gives_jurisdictions_and_permits(request_, tmp_path):
    manifest = tmp_path / "permits.csv"
    manifest.write_text(
        "Permits\nFile;Jurisdiction;Permit No.\n00.pdf;Boston;007\n01;;F-2\ngone.pdf;;", "utf-16"
    )
    done = run_audit(AuditRequest(request_.folder, request_.out, "corona", manifest, workers=1))
    rows = [(row["jurisdiction"], row["permit"]) for row in summary(request_.out).values()]
    assert rows[:3] == [("boston", "007"), ("corona", "F-2"), ("corona", "")]
    assert "gone.pdf" in done.warnings[0]
    manifest.write_text("submittal,jurisdiction\n00.pdf,bostn\n")
    with pytest.raises(PlancheckError, match=r"permits\.csv, row 2: .*Did you mean 'boston'"):
        run_audit(AuditRequest(request_.folder, request_.out, "corona", manifest))


def test_a_crash_costs_one_row(request_, monkeypatch):
    (request_.folder / "crash.pdf").write_bytes(b"x")
    monkeypatch.setattr(runners, "check_one", misbehaving.audit_job)
    assert run_audit(request_).outcomes == {"corrections": 4, "unreadable": 2}
    assert "crash" in summary(request_.out)["crash.pdf"]["notes"]


def test_after_a_full_disk_it_goes_on_where_it_stopped(request_, monkeypatch):
    write_files = run._write_files

    def fill_up(folder, row):
        if folder.name == "02.pdf":
            raise OSError(errno.ENOSPC, "No space left on device", str(folder))
        write_files(folder, row)

    monkeypatch.setattr(run, "_write_files", fill_up)
    with pytest.raises(CannotWrite, match=r"No space left.*run the same command"):
        run_audit(request_)
    monkeypatch.setattr(run, "_write_files", write_files)
    resumed = run_audit(request_)
    assert resumed.checked < 5 and resumed.outcomes == {"corrections": 4, "unreadable": 1}


def test_a_database_in_use_or_from_a_later_release_is_left_alone(tmp_path):
    path = tmp_path / "audit.sqlite"
    with open_store(path), pytest.raises(PlancheckError, match="in use"), open_store(path):
        pass
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 99")
    with pytest.raises(PlancheckError, match="newer plancheck"), open_store(path):
        pass


def wait_for(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def kill(process):
    if process.poll() is None:
        for member in [psutil.Process(process.pid), *psutil.Process(process.pid).children(recursive=True)]:
            member.kill()
    process.wait()


def test_a_killed_audit_resumes_with_one_row_for_each(tmp_path):
    archive, out = make_archive(tmp_path / "archive", 30), tmp_path / "out"
    process = subprocess.Popen(
        [sys.executable, "-m", "plancheck", "audit", archive, "-j", "boston", "--out", out]
    )
    wait_for(lambda: len(list(out.glob("*/findings.json"))) >= 3)
    kill(process)
    resumed = run_audit(AuditRequest(archive, out, "boston"))
    assert 0 < resumed.checked < 31
    assert list(summary(out)) == sorted(path.name for path in archive.iterdir())


def test_a_dask_cluster_that_loses_a_worker_gives_the_same_summary(tmp_path):
    archive, address_file = make_archive(tmp_path / "archive", 24), tmp_path / "scheduler.json"
    run_audit(AuditRequest(archive, tmp_path / "local", "southern-nevada"))

    def dask(*words):
        common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        command = [sys.executable, "-m", "dask", *words, *common, "--scheduler-file", address_file]
        return subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL)

    processes = [dask("scheduler", "--port", "0")]
    try:
        wait_for(lambda: address_file.exists() and address_file.read_text().rstrip().endswith("}"))
        processes += [dask("worker", "--nthreads", "1", "--no-nanny") for _ in range(2)]
        address = json.loads(address_file.read_text())["address"]
        with pytest.importorskip("distributed").Client(address) as client:
            client.wait_for_workers(2, timeout=120)

        def kill_one_midway(done, total, name):
            if done == 8:
                kill(processes[1])

        run_audit(
            AuditRequest(archive, tmp_path / "cluster", "southern-nevada", scheduler=address), kill_one_midway
        )
        assert processes[1].poll() is not None
    finally:
        for process in processes:
            kill(process)
    assert summary(tmp_path / "cluster") == summary(tmp_path / "local")
