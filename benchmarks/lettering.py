"""Measures how well lettering with no text layer is read, against the text of the same PDF.

    python benchmarks/lettering.py outlines plans.pdf ...   live text turned to outlines (needs Ghostscript)
    python benchmarks/lettering.py raster plans.pdf ...     pages turned to pictures at 200 dpi
    python benchmarks/lettering.py strokes plans.pdf ...    a plot with SHX annotations, with those removed

With --tesseract, each sheet is also given to Tesseract at 300 dpi; rendering it is not counted in its time.
A character counts when it is read in its place, in the right case.
Spaces and the style of quotes do not count.
"""

import argparse
import cmath
import csv
import math
import os
import subprocess
import tempfile
import time
import unicodedata
from dataclasses import dataclass
from pathlib import Path

import psutil
import pymupdf
import shapely
from rapidfuzz.distance import LCSseq

from plancheck.model.geometry import Box
from plancheck.model.limits import Limits
from plancheck.model.sheet import Sheet, Source, TextLine, Word
from plancheck.reading.pdf import read_pdf

RASTER_DPI, TESSERACT_DPI = 200, 300
PLAIN = str.maketrans("‘’′“”″–—−⁄", "'''\"\"\"---/")


@dataclass
class Score:
    right: int = 0
    wanted: int = 0
    whole_lines: int = 0
    lines: int = 0

    def __add__(self, other: "Score") -> "Score":
        return Score(*(mine + vars(other)[name] for name, mine in vars(self).items()))

    def __str__(self) -> str:
        share = 100 * self.right / max(self.wanted, 1)
        return f"{share:.2f} % of {self.wanted:,} characters, {self.whole_lines} of {self.lines} lines exact"


def plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(PLAIN).replace("''", '"')


def score(truth: list[TextLine], words: list[Word], show_misses: bool) -> Score:
    tree = shapely.STRtree([shapely.box(*word.box) for word in words])
    total = Score()
    for line in truth:
        along = cmath.rect(1, math.radians(line.angle))
        near = [words[place] for place in tree.query(shapely.box(*line.box))]
        near = [word for word in near if line.box.holds(word.box) or word.box.holds(line.box)]
        near.sort(key=lambda word: (complex(*word.box.center) * along).real)
        wanted, found = plain(line.text), plain(" ".join(word.text for word in near))
        characters = wanted.replace(" ", "")
        right = LCSseq.similarity(characters, found.replace(" ", ""))
        total += Score(right, len(characters), wanted in found, 1)
        if show_misses and wanted not in found:
            print(f"    {wanted!r} was read as {found!r}")
    return total


def read(path: Path, pages: list[int]) -> list[Sheet]:
    return list(read_pdf(Source(path.name, path, "pdf"), pages, Limits()))


def convert(form: str, original: Path, pages: list[int], converted: Path) -> None:
    if form == "outlines":
        options = ["-q", "-sDEVICE=pdfwrite", "-dNoOutputFonts", "-dAutoRotatePages=/None", "-dUseCropBox"]
        chosen = f"-sPageList={','.join(map(str, pages))}"
        subprocess.run(["gs", *options, chosen, "-o", converted, original], check=True, capture_output=True)
        return
    with pymupdf.open(original) as source, pymupdf.open() as result:
        for number in pages:
            page = source[number - 1]
            if form == "raster":
                copy = result.new_page(width=page.rect.width, height=page.rect.height)
                copy.insert_image(copy.rect, pixmap=page.get_pixmap(dpi=RASTER_DPI))
            else:
                result.insert_pdf(source, from_page=number - 1, to_page=number - 1, annots=False)
        result.save(converted, deflate=True)


def tesseract(page: pymupdf.Page, folder: Path) -> tuple[list[Word], float]:
    picture = folder / "page.pgm"
    page.get_pixmap(dpi=TESSERACT_DPI, colorspace=pymupdf.csGRAY).save(picture)
    before = psutil.Process().cpu_times()
    command = ["tesseract", str(picture), "-", "--dpi", str(TESSERACT_DPI), "tsv"]
    one_thread = {**os.environ, "OMP_THREAD_LIMIT": "1"}
    table = subprocess.run(command, capture_output=True, encoding="utf-8", env=one_thread, check=True).stdout
    after = psutil.Process().cpu_times()
    words = []
    for row in csv.DictReader(table.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE):
        if (row["text"] or "").strip():
            x, y, width, height = (
                int(row[key]) * 72 / TESSERACT_DPI for key in ("left", "top", "width", "height")
            )
            words.append(Word(row["text"], Box(x, y, x + width, y + height)))
    return words, after.children_user + after.children_system - before.children_user - before.children_system


def measure(path: Path, options: argparse.Namespace, folder: Path) -> None:
    with pymupdf.open(path) as document:
        pages = [page for page in options.pages or range(1, len(document) + 1) if page <= len(document)]
    known = {"outlines": ("live",), "strokes": ("annotation",), "raster": ("live", "annotation")}[
        options.form
    ]
    truths = [[line for line in sheet.lines if line.source in known] for sheet in read(path, pages)]
    converted = folder / "converted.pdf"
    convert(options.form, path, pages, converted)
    started = time.process_time()
    sheets = read(converted, list(range(1, len(pages) + 1)))
    seconds = time.process_time() - started
    ours = [
        score(truth, [word for line in sheet.lines for word in line.words], options.misses)
        for truth, sheet in zip(truths, sheets, strict=True)
    ]
    print(f"{path.name}: {sum(ours, Score())}, {seconds:.1f} s of CPU for {len(pages)} sheets")
    if options.tesseract:
        with pymupdf.open(converted) as document:
            results = [tesseract(page, folder) for page in document]
        theirs = [score(truth, words, False) for truth, (words, _) in zip(truths, results, strict=True)]
        their_seconds = sum(spent for _, spent in results)
        better = sum(mine.right > other.right for mine, other in zip(ours, theirs, strict=True))
        print(f"  Tesseract: {sum(theirs, Score())}, {their_seconds:.1f} s of CPU")
        print(f"  better on {better} of {len(pages)} sheets, in {seconds / their_seconds:.2f} of its time")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("form", choices=("outlines", "raster", "strokes"))
    parser.add_argument("paths", nargs="+", type=Path)
    parser.add_argument("--pages", nargs="+", type=int, help="only these pages of each file")
    parser.add_argument("--tesseract", action="store_true", help="compare with Tesseract")
    parser.add_argument("--misses", action="store_true", help="print each line that was misread")
    options = parser.parse_args()
    for path in options.paths:
        with tempfile.TemporaryDirectory() as folder:
            measure(path, options, Path(folder))


if __name__ == "__main__":
    main()
