"""Rewrites a submittal in ways that must not change a verdict, and lists each verdict that changes.

python tools/disguises.py corpus/sample -j southern-nevada [--seed 1] [--only bound,cairo]
"""

import argparse
import random
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import ezdxf
import pymupdf

import plancheck
from plancheck.model.limits import Limits
from plancheck.reading.sources import gather

# Each changes a scratch folder of the submittal's files in place.
Disguise = Callable[[Path, random.Random], None]
# A page longer than this is taken for a plan sheet, whose order is free. A report's pages keep theirs.
LONGEST_ATTACHMENT_PT = 1100
MOST_BLOCK_DEPTH = 8


def _files(folder: Path, suffix: str) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.suffix.lower() == suffix)


def _taken_pdfs(folder: Path) -> Iterator[tuple[Path, pymupdf.Document]]:
    for path in _files(folder, ".pdf"):
        document = pymupdf.open(stream=path.read_bytes())
        path.unlink()
        yield path, document


def _is_plan(page: pymupdf.Page) -> bool:
    return bool(max(page.rect.width, page.rect.height) > LONGEST_ATTACHMENT_PT)


def sideways(folder: Path, chance: random.Random) -> None:
    """Pages are displayed turned, as after a careless scan or merge."""
    for path, document in _taken_pdfs(folder):
        for page in document:
            page.set_rotation((page.rotation + chance.choice((90, 180, 270))) % 360)
        document.save(path)


def rotated(folder: Path, chance: random.Random) -> None:
    """Pages look the same, but are stored turned."""
    for path, document in _taken_pdfs(folder):
        for page in document:
            turn = chance.choice((90, 180, 270))
            if next(page.annots(), None) is None:  # Annotations' appearances would not turn with the page.
                page.set_rotation((page.rotation + turn) % 360)
                page.remove_rotation()
                page.set_rotation(360 - turn)
        document.save(path)


def shuffled(folder: Path, chance: random.Random) -> None:
    for path, document in _taken_pdfs(folder):
        plans = [page.number for page in document if _is_plan(page)]
        moved = dict(zip(plans, chance.sample(plans, len(plans)), strict=True))
        for position, xref in enumerate([document[moved.get(n, n)].xref for n in range(len(document))]):
            now = next(n for n in range(position, len(document)) if document[n].xref == xref)
            if now != position:
                document.move_page(now, position)
        document.save(path)


def split(folder: Path, chance: random.Random) -> None:
    """One file for each plan sheet, and bound-in attachments apart."""
    for path, document in _taken_pdfs(folder):
        parts = [[page.number] for page in document if _is_plan(page)]
        parts.append([page.number for page in document if not _is_plan(page)])
        for pages in filter(None, parts):
            part = pymupdf.open(stream=document.tobytes())
            # Deleting pages keeps the file's layers, which copying or selecting them would lose.
            if others := [n for n in range(len(document)) if n not in pages]:
                part.delete_pages(others)
            part.save(path.with_stem(f"{path.stem} {pages[0] + 1}"), garbage=1)


def bound(folder: Path, chance: random.Random) -> None:
    """Every PDF in one file."""
    documents = [document for _, document in _taken_pdfs(folder)]
    chance.shuffle(documents)
    documents.sort(key=lambda document: not document.get_ocgs())  # Only the first keeps its layers.
    for document in documents[1:]:
        documents[0].insert_pdf(document)
    if documents:
        documents[0].save(folder / "bound.pdf")


def renamed(folder: Path, chance: random.Random) -> None:
    """A drawing that another refers to keeps its name."""
    referred = {
        Path(block.block.dxf.xref_path.replace("\\", "/")).stem.lower()
        for path in _files(folder, ".dxf")
        for block in ezdxf.readfile(path).blocks
        if block.block and block.block.is_xref
    }
    for path in sorted(folder.iterdir()):
        if path.stem.lower() not in referred:
            path.rename(folder / f"Él {chance.randrange(10**9)}{path.suffix.upper()}")


def _rewritten_by(*command: str) -> Disguise:
    def rewrite(folder: Path, chance: random.Random) -> None:
        for path in _files(folder, ".pdf"):
            new = folder / "rewritten.tmp"
            words = [{"IN": str(path), "OUT": str(new)}.get(word, word) for word in command]
            subprocess.run(words, check=True, capture_output=True)
            new.replace(path)

    return rewrite


def relabelled(folder: Path, chance: random.Random) -> None:
    """CAD layers and blocks get names that say nothing."""
    for path in _files(folder, ".dxf"):
        drawing = ezdxf.readfile(path)
        for layer in list(drawing.layers):
            if layer.dxf.name.lower() not in ("0", "defpoints") and "|" not in layer.dxf.name:
                layer.rename(f"L{chance.randrange(10**9)}")
        inserts = [insert for block in drawing.blocks for insert in block.query("INSERT")]
        names = sorted({insert.dxf.name for insert in inserts if not insert.dxf.name.startswith(("*", "_"))})
        new_names = {name: f"B{chance.randrange(10**9)}" for name in names}
        for name, new in new_names.items():
            drawing.blocks.rename_block(name, new)
        for insert in inserts:
            insert.dxf.name = new_names.get(insert.dxf.name, insert.dxf.name)
        drawing.saveas(path)


def exploded(folder: Path, chance: random.Random) -> None:
    """CAD blocks are burst into lines and text that print as the blocks did."""
    for path in _files(folder, ".dxf"):
        drawing = ezdxf.readfile(path)
        for layout in drawing.layouts:
            for _ in range(MOST_BLOCK_DEPTH):
                for insert in layout.query("INSERT"):
                    _burst(insert)
        drawing.saveas(path)


def _burst(insert: ezdxf.entities.Insert) -> None:
    block = insert.block()
    if block is None or block.block.is_xref:
        return
    for attribute in [each.dxf.tag for each in insert.attribs if each.is_invisible]:
        insert.delete_attrib(attribute)
    layer, color = insert.dxf.layer, insert.dxf.color
    for entity in insert.explode():
        if entity.dxf.layer == "0":
            entity.dxf.layer = layer
        if entity.dxf.color == ezdxf.const.BYBLOCK:
            entity.dxf.color = color


_GHOSTSCRIPT = ("gs", "-q", "-sDEVICE=pdfwrite", "-dPrinted=false", "-o", "OUT")
PDF_DISGUISES: dict[str, Disguise] = {
    "sideways": sideways,
    "rotated": rotated,
    "shuffled": shuffled,
    "split": split,
    "bound": bound,
    "renamed": renamed,
    "ghostscript": _rewritten_by(*_GHOSTSCRIPT, "IN"),
    "cairo": _rewritten_by("pdftocairo", "-pdf", "-origpagesizes", "IN", "OUT"),
    "outlines": _rewritten_by(*_GHOSTSCRIPT, "-dNoOutputFonts", "IN"),
}
CAD_DISGUISES: dict[str, Disguise] = {"relabelled": relabelled, "exploded": exploded}
DISGUISES = PDF_DISGUISES | CAD_DISGUISES


def disguise(submittal: Path, names: list[str], seed: int, folder: Path) -> None:
    """Copy the submittal's files into the folder, and apply these disguises in turn."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        for number, source in enumerate(gather([submittal], Path(scratch), Limits())[0]):
            copy = folder / Path(source.name).name
            shutil.copyfile(source.path, copy.with_stem(f"{copy.stem} {number}") if copy.exists() else copy)
    for name in names:
        DISGUISES[name](folder, random.Random(f"{seed} {name}"))


def findings(submittal: Path, jurisdiction: str) -> dict[str, dict[str, str]]:
    return {
        finding["rule"]: finding for finding in plancheck.check(submittal, jurisdiction, cache=False).findings
    }


def changes(before: dict[str, dict[str, str]], after: dict[str, dict[str, str]]) -> list[str]:
    return [
        f"{rule}: {before[rule]['status']} became {after[rule]['status']}. {after[rule]['found']}"
        for rule in before
        if before[rule]["status"] != after[rule]["status"]
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("submittal", type=Path)
    parser.add_argument("-j", "--jurisdiction", required=True)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", help=f"of {', '.join(DISGUISES)}; a+b applies both at once")
    parser.add_argument("--keep", type=Path, help="a folder for the disguised files")
    options = parser.parse_args()

    has_cad = any(
        path.suffix.lower() == ".dxf" for path in [options.submittal, *options.submittal.rglob("*")]
    )
    chosen = options.only.split(",") if options.only else list(DISGUISES if has_cad else PDF_DISGUISES)
    before, faults = findings(options.submittal, options.jurisdiction), 0
    for name in chosen:
        with tempfile.TemporaryDirectory() as scratch:
            folder = (options.keep or Path(scratch)) / name
            disguise(options.submittal, name.split("+"), options.seed, folder)
            changed = changes(before, findings(folder, options.jurisdiction))
        print(f"{name}: {len(changed)} of {len(before)} verdicts changed", *changed, sep="\n  ", flush=True)
        faults += len(changed)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
