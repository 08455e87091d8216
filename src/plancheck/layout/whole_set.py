"""What only the set as a whole can tell about each of its sheets."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from plancheck.layout.kinds import LONGEST_REPORT_PAPER, plan_kind
from plancheck.layout.sheet_index import IndexEntry, number_key, sheet_index
from plancheck.layout.text.rulings import find_rulings
from plancheck.layout.text.runs import runs_of
from plancheck.layout.text.title_block import find_title_block
from plancheck.layout.text.title_words import field_of, names_a_drawing, number_likeness
from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine
from plancheck.model.submittal import ReadSheet
from plancheck.model.text_layout import Table, TitleBlock

# Fewer sheets than this prove nothing by what they share.
FEWEST_TO_COMPARE = 3
# The share of their words that a CAD sheet and its plot have in common.
TWIN_WORDS = 0.6
UNNUMBERED_TWIN_WORDS = 0.85
CONTINUED = re.compile(r"[\s,–-]*\(?\b(?:continued|cont['’]?d|cont\.)\)?.*$", re.I)


def reconcile(sheets: Sequence[ReadSheet]) -> tuple[list[ReadSheet], list[ReadSheet]]:
    """The sheets as the set as a whole shows them, and the CAD twins of PDF sheets apart."""
    sheets = _with_plans_settled(sheets)
    blocks: dict[ReadSheet, TitleBlock] = {}
    for family in _families(sheets):
        blocks |= _confirmed(family)
    sheets = [_retitled(sheet, blocks.get(sheet)) for sheet in sheets]
    index = {number_key(entry.number): entry for entry in sheet_index(sheets)}
    sheets = _with_tables_continued([_retitled(sheet, _as_indexed(sheet, index)) for sheet in sheets])
    twins = _twins(sheets)
    return [sheet for sheet in sheets if sheet not in twins], [sheet for sheet in sheets if sheet in twins]


def _paper(sheet: ReadSheet) -> tuple[int, int]:
    return round(sheet.sheet.width / 10), round(sheet.sheet.height / 10)


def _with_plans_settled(sheets: Sequence[ReadSheet]) -> list[ReadSheet]:
    """A small page without a number is a plan sheet only where no set of numbered ones outranks it."""
    numbered = {_paper(sheet) for sheet in sheets if sheet.is_plan and sheet.number}
    in_set = {(sheet.sheet.file, _paper(sheet)) for sheet in sheets if sheet.is_plan}
    settled = []
    for sheet in sheets:
        is_small = max(sheet.sheet.width, sheet.sheet.height) <= LONGEST_REPORT_PAPER
        is_plan = sheet.is_plan
        if is_plan and is_small and not sheet.number and sheet.sheet.format == "pdf":
            is_plan = not numbered or _paper(sheet) in numbered
        elif not is_plan and sheet.number and sheet.kind != "datasheet":
            is_plan = (sheet.sheet.file, _paper(sheet)) in in_set
        if is_plan:
            settled.append(replace(sheet, is_plan=True))
        else:
            # What looks like a sheet number on a data sheet is a model number.
            text = replace(sheet.text, title_block=TitleBlock())
            settled.append(
                replace(sheet, text=text, is_plan=False, kind="other" if sheet.is_plan else sheet.kind)
            )
    return settled


def _retitled(sheet: ReadSheet, block: TitleBlock | None) -> ReadSheet:
    if block is None or block == sheet.text.title_block:
        return sheet
    text = replace(sheet.text, title_block=block)
    return replace(sheet, text=text, kind=plan_kind(text, sheet.drawing))


def _families(sheets: Sequence[ReadSheet]) -> list[list[ReadSheet]]:
    """Plan sheets of one size and format, which may be expected to share a title block."""
    families = defaultdict(list)
    for sheet in sheets:
        if sheet.is_plan:
            families[sheet.sheet.format, _paper(sheet)].append(sheet)
    return [family for family in families.values() if len(family) >= FEWEST_TO_COMPARE]


def _confirmed(family: Sequence[ReadSheet]) -> dict[ReadSheet, TitleBlock]:
    """What repeats on every sheet is the title block, and what changes inside it is the number and title."""
    blocks = {sheet: sheet.text.title_block for sheet in family}
    numbers, titles = {sheet.number for sheet in family}, {sheet.title for sheet in family}
    same_number = len(numbers) == 1 and None not in numbers
    same_title = len(titles) == 1 and None not in titles and not names_a_drawing(family[0].title or "")
    if same_number or same_title:
        repeated = set.intersection(*({line.text for line in sheet.sheet.lines} for sheet in family))
        again = {
            sheet: find_title_block(
                sheet.sheet, runs_of(sheet.sheet.lines), find_rulings(sheet.sheet.linework), repeated
            )
            for sheet in family
        }
        if same_number and all(block.number for block in again.values()):
            blocks = {
                s: replace(b, number=again[s].number, number_box=again[s].number_box)
                for s, b in blocks.items()
            }
        if same_title and all(block.title for block in again.values()):
            blocks = {
                s: replace(b, title=again[s].title, title_box=again[s].title_box) for s, b in blocks.items()
            }
    place = _usual_place([block.number_box for block in blocks.values()])
    return {sheet: _numbered_at(place, sheet, block) if place else block for sheet, block in blocks.items()}


def _usual_place(boxes: Sequence[Box | None]) -> Box | None:
    found = [box for box in boxes if box]
    if not found:
        return None
    middle = sorted(found, key=lambda box: box.y0 + box.x0)[len(found) // 2]
    return middle if 2 * sum(box.touches(middle) for box in found) > len(boxes) else None


def _numbered_at(place: Box, sheet: ReadSheet, block: TitleBlock) -> TitleBlock:
    """The block with the number that stands where the other sheets have theirs."""
    if block.number_box and block.number_box.touches(place):
        return block
    there = [line for line in sheet.sheet.lines if place.holds(line.box) and not field_of(line.text)]
    for line in there:
        if number_likeness(line.text) and line.box.height > place.height / 2:
            return replace(block, number=line.text, number_box=line.box, box=block.box or line.box)
    return block


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.upper().replace("&", "AND"))


def _as_indexed(sheet: ReadSheet, index: dict[str, IndexEntry]) -> TitleBlock | None:
    """The block with the title that the index gives, where the block holds those words."""
    block = sheet.text.title_block
    entry = index.get(number_key(block.number or ""))
    if not entry or not block.box or _letters(entry.title) in _letters(block.title or ""):
        return None
    if block.title and _letters(block.title) not in _letters(entry.title) and names_a_drawing(block.title):
        return None
    lines = [line for line in sheet.sheet.lines if block.box.holds(line.box)]
    spelled = _spelling(_letters(entry.title), lines)
    if not spelled:
        return None
    return replace(
        block,
        title=" ".join(line.text for line in spelled),
        title_box=Box.around(line.box for line in spelled),
    )


def _spelling(letters: str, lines: Iterable[TextLine]) -> list[TextLine]:
    """The lines that spell these letters one after another."""
    pieces = sorted(((_letters(line.text), line) for line in lines), key=lambda piece: -len(piece[0]))
    spelled = []
    while letters:
        piece = next((piece for piece in pieces if len(piece[0]) > 1 and letters.startswith(piece[0])), None)
        if not piece:
            return []
        letters = letters[len(piece[0]) :]
        spelled.append(piece[1])
    return spelled


def _with_tables_continued(sheets: Sequence[ReadSheet]) -> list[ReadSheet]:
    """A table that goes on from an earlier one takes that one's title and header."""
    by_title: dict[str, Table] = {}
    continued: list[ReadSheet] = []
    for sheet in sheets:
        tables = list(sheet.text.tables)
        for number, table in enumerate(tables):
            title = CONTINUED.sub("", table.title)
            earlier = by_title.get(_letters(title)) if title != table.title else None
            if not title and not number and continued:
                earlier = _run_over(continued[-1], sheet, table)
            if earlier and earlier.rows and table.rows and len(earlier.rows[0]) == len(table.rows[0]):
                tables[number] = replace(table, title=earlier.title, header=table.header or earlier.header)
            by_title.setdefault(_letters(title), table)
        changed = any(new is not old for new, old in zip(tables, sheet.text.tables, strict=True))
        continued.append(replace(sheet, text=replace(sheet.text, tables=tuple(tables))) if changed else sheet)
    return continued


def _run_over(before: ReadSheet, sheet: ReadSheet, table: Table) -> Table | None:
    """The table at the foot of the page before, of which this one at the head of its page is the rest."""
    height = sheet.sheet.height
    if before.sheet.file != sheet.sheet.file or table.box.y0 > height / 5:
        return None
    for earlier in before.text.tables:
        same_width = abs(earlier.box.width - table.box.width) < table.box.width / 20
        if earlier.box.y1 > height * 4 / 5 and same_width and table.header in ((), earlier.header):
            return earlier
    return None


def _words(sheet: ReadSheet) -> Counter[str]:
    return Counter(word for line in sheet.sheet.lines for word in line.text.upper().split())


def _twins(sheets: Sequence[ReadSheet]) -> set[ReadSheet]:
    """CAD sheets that are also there as a PDF plot, or in a second CAD format."""
    twins: set[ReadSheet] = set()
    for cad in (sheet for sheet in sheets if sheet.sheet.format != "pdf"):
        preferred = ("pdf",) if cad.sheet.format == "dxf" else ("pdf", "dxf")
        plots = [sheet for sheet in sheets if sheet.is_plan and sheet.sheet.format in preferred]
        if any(_is_twin(cad, plot) for plot in plots):
            twins.add(cad)
    return twins


def _is_twin(cad: ReadSheet, plot: ReadSheet) -> bool:
    least = UNNUMBERED_TWIN_WORDS
    if cad.number and plot.number:
        if number_key(cad.number) != number_key(plot.number):
            return False
        if _letters(cad.title or "") == _letters(plot.title or ""):
            return True
        least = TWIN_WORDS
    words = _words(cad)
    return bool(words) and (words & _words(plot)).total() >= least * words.total()
