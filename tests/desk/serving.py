"""Starts and kills `plancheck serve`, and draws the invented plans that the desk's tests upload."""

import re
import subprocess
import sys
import time

import psutil
import pymupdf

from tests.drafting import Draft

CHECKLIST = b"""
format: 1
id: invented
name: Invented City
source: Invented radio guide
rules:
  - {id: raceway, title: Cable in raceway, citation: "4.1", requirement: Cable is in raceway.,
     check: cable-raceway, comment: Put all cable in raceway.}
  - {id: font, title: Lettering size, citation: "2.1", requirement: Text is 8 pt.,
     check: font-size, options: {least_pt: 8}, comment: Enlarge the lettering.}
  - {id: scale, title: Plan scale, citation: "2.2", requirement: Plans are at 1/8 inch.,
     check: scale, options: {largest_ratio: 96}, comment: Redraw the plan.}
  - {id: symbols, title: Standard symbols, citation: "3.1", requirement: Symbols are standard.,
     check: manual-review, options: {ask: Are the symbols standard?}, silent: review,
     comment: Use standard symbols.}
"""
LONGEST_WAIT_SECONDS = 120


def plans(cable="RUN COAX ON J-HOOKS.", scale='1/16" = 1\'-0"'):
    cover = Draft("R-001").notes("ALL CABLE SHALL BE INSTALLED IN EMT CONDUIT.")
    cover.text(100, 600, "SMALL PRINT <img src=x onerror=alert(1)>", 5)
    floor = (
        Draft("R-101", "LEVEL 1 FLOOR PLAN", size=(3024, 2160))
        .rect(300, 300, 1900, 1400)
        .text(900, 800, cable)
    )
    floor.caption(300, 1460, "LEVEL 1 FLOOR PLAN", f"SCALE: {scale}")
    with pymupdf.open() as bound:
        bound.insert_pdf(cover.document)
        bound.insert_pdf(floor.document)
        return bound.tobytes()


def submit(client, content, name="plans.pdf", checklist=CHECKLIST, **fields):
    """Uploads through an HTTP client, and returns the review's path."""
    files = [("files", (name, content)), ("own_checklist", ("ours.yaml", checklist))]
    response = client.post(
        "/reviews", data={"checklist": "own file", **fields}, files=files, follow_redirects=False
    )
    return response.headers["location"]


def finished(client, review):
    """Waits for the check, and returns its state."""
    deadline = time.monotonic() + LONGEST_WAIT_SECONDS
    while (
        state := client.get(f"{review}/progress").json()["state"]
    ) == "checking" and time.monotonic() < deadline:
        time.sleep(0.1)
    return state


class Server:
    def __enter__(self):
        command = [sys.executable, "-c", "from plancheck.cli import main; main()", "serve", "--no-browser"]
        self.process = subprocess.Popen([*command, "--port", "0"], stdout=subprocess.PIPE, text=True)
        self.address = re.search(r"http://127\.0\.0\.1:\d+", self.process.stdout.readline())[0]
        return self

    def __exit__(self, *_):
        # On Windows the real interpreter is the child of a launcher.
        if sys.platform == "win32":
            for child in psutil.Process(self.process.pid).children():
                child.kill()
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()
