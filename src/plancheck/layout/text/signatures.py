"""Places to sign, and whether each is signed."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from plancheck.layout.text.rulings import Rulings
from plancheck.layout.text.runs import Run, RunIndex, baselines
from plancheck.model.geometry import Box
from plancheck.model.sheet import DOUBTFUL_BELOW, Sheet
from plancheck.model.text_layout import Signature, Table

PROMPT = re.compile(
    r"\b(?:signature|signed|sign here)\b|^(?:(?:accepted|agreed|approved) )?by ?:|^x ?_{4}", re.I
)
ELECTRONIC = re.compile(r"(?:^|\s)/s/ ?[A-Z]|\b(?:digitally |electronically |docu|e-)signed by\b", re.I)
SIGNER = re.compile(
    r"\b(?:owner|licensee|qualified (?:employee|party|individual)|master(?= or| electrician| licensee|$)"
    r"|authorized|representative|grol|holder|qualifier|q\.?e|rm[eo]"
    r"|president|manager|director|administrator|officer|designer|technician|chief|applicant)\b",
    re.I,
)
CLOSING = re.compile(r"(?:sincerely|respectfully|regards|(?:very )?truly yours|yours \w+)\b.{0,12}$", re.I)
NO_NAME = re.compile(
    r"^\W*$|^[(\[]|\b(?:date|tbd|pending|follow|required|sign|signature|name|title)\b|\d|:$", re.I
)
ASKING = re.compile("|".join(each.pattern for each in (PROMPT, ELECTRONIC, SIGNER, CLOSING)), re.I)
DATING = re.compile(r"(?i)date[d:\s_]*(?:$|\d)|[\d/. _-]+$")
PROMPT_WORDS = 9
# In points: the longer side of an office page, on which any line with a few words to it may be for signing.
PAPER_SIDE = 1010.0
# In ems.
LINE_LENGTHS = (6.0, 45.0)
SIGNING_HEIGHT = 3.0
TALLEST_BOX = 14.0
CAPTION_PITCH = 1.65
PARTY_REACH = 32.0
# Handwriting turns up or down at least this often, over this many ems. A door swing or a circle does not.
LEAST_TURNS = 4
LEAST_SPREAD = 2.0


@dataclass(frozen=True)
class _Place:
    prompt: Run
    # The space to sign in, which ends at the line.
    box: Box


def find_signatures(
    sheet: Sheet, runs: Sequence[Run], rulings: Rulings, tables: Sequence[Table]
) -> list[Signature]:
    level = [run for run in runs if not run.angle]
    index = RunIndex(level)
    signatures = list(_in_tables(sheet, tables))
    asked = [
        _Place(run, box)
        for run in level
        if ASKING.search(run.text) and (box := _signing_space(run, sheet, rulings))
    ]
    if max(sheet.width, sheet.height) <= PAPER_SIDE:
        asked += _unprompted(level, sheet, rulings, index, asked)
    places: list[_Place] = []
    # An "/s/" on a line belongs to that line's place, so those come last.
    for place in sorted(asked, key=lambda place: bool(ELECTRONIC.search(place.prompt.text))):
        if _is_new(place.box, [*places, *signatures]):
            places.append(place)
    captions = [_caption(place, index) for place in places]
    claimed = {run for caption in captions for run in caption} | {place.prompt for place in places}
    for place, caption in zip(places, captions, strict=True):
        written = [run for run in index.within(place.box) if run is not place.prompt]
        signed = _is_signed(place.box, place.prompt.size, [place.prompt, *written], sheet)
        if signed or PROMPT.search(place.prompt.text) or not CLOSING.match(place.prompt.text):
            party = [run for run in _party(place, index) if run not in claimed]
            if not any(SIGNER.search(run.text) for run in [place.prompt, *caption]):
                party += _party_beside(place, places, index, claimed, look_right=not party)
            electronic = [run for run in written if ELECTRONIC.search(run.text)]
            label = " ".join(run.text for run in dict.fromkeys([*party, place.prompt, *electronic, *caption]))
            typed = not signed and any(_is_name(run.text) for run in written if run not in party)
            box = Box.around([place.box, place.prompt.box, *(run.box for run in caption)])
            signatures.append(Signature(" ".join(label.replace("_", " ").split()), box, signed, typed))
    return signatures


def _is_new(box: Box, known: Sequence[_Place | Signature]) -> bool:
    return not any(other.box.overlap(box) > min(box.area, other.box.area) / 2 for other in known)


def _unprompted(
    runs: Sequence[Run], sheet: Sheet, rulings: Rulings, index: RunIndex, prompted: Sequence[_Place]
) -> list[_Place]:
    """Lines that bear only a name: those that are written on or dated, and empty ones just like them."""
    lined = [
        _Place(run, box)
        for run in runs
        if _is_short(run)
        and not ELECTRONIC.search(run.text)
        and not DATING.match(run.text)
        and (box := _lined_space(run, sheet, rulings, True))
    ]
    lined = [place for place in lined if not _is_dating(place, index)]
    sure = [
        place
        for place in lined
        if _is_signed(place.box, place.prompt.size, [place.prompt, *index.within(place.box)], sheet)
    ]
    empty = [place for place in lined if not _underlines_words(place.box, sheet, place.prompt.size)]
    return sure + [
        place
        for place in empty
        if any(abs(other.box.width - place.box.width) < 2 for other in sure)
        or (not prompted and any(DATING.match(run.text) for run in index.within(_band(place))))
    ]


def _is_short(run: Run) -> bool:
    words = run.text.replace("_", " ").split()
    return 0 < len(words) <= PROMPT_WORDS


def _is_dating(place: _Place, index: RunIndex) -> bool:
    """Whether the line is for the date, or for a name or title in print."""
    under = place.box._replace(y0=place.box.y1, y1=place.box.y1 + 1.5 * place.prompt.size)
    is_field = re.match(r"(?i)(?:print\w* )?(?:name|title|its)\b", place.prompt.text)
    return bool(is_field) or any(DATING.match(run.text) for run in index.within(under)[:1])


def _band(place: _Place) -> Box:
    """What stands level with the line, on either side."""
    box, size = place.box, place.prompt.size
    return Box(
        box.x0 - PARTY_REACH * size, box.y1 - 2 * size, box.x1 + PARTY_REACH * size, box.y1 + 1.5 * size
    )


def _party_beside(
    place: _Place, places: Sequence[_Place], index: RunIndex, claimed: set[Run], look_right: bool
) -> list[Run]:
    """The words level with the line: before it, or else after it, and never beyond another line."""
    band = _band(place)
    abreast = [other.box for other in places if other is not place and other.box.touches(band)]
    start = max((box.x1 for box in abreast if box.x1 <= place.box.x0), default=0.0)
    reach = band._replace(x0=band.x0 - PARTY_REACH * place.prompt.size / 2)
    free = [run for run in index.within(reach) if run not in claimed and not DATING.match(run.text)]
    before = [run for run in free if start <= run.box.x0 and run.box.x1 <= place.box.x0]
    after = [run for run in free if run.box.x0 >= place.box.x1 and look_right and not abreast]
    nearest = min(before or after, key=lambda run: run.box.gap(place.box), default=None)
    return [run for run in before or after if nearest and (run is nearest or run.alignment(nearest))]


def _is_name(text: str) -> bool:
    return " " in text and not NO_NAME.search(text)


def _signing_space(run: Run, sheet: Sheet, rulings: Rulings) -> Box | None:
    """The space to sign in that this text asks for, if it asks for one."""
    box, size = run.box, run.size
    if ELECTRONIC.search(run.text):
        return box
    if run.text.replace("_", " ").strip().count(" ") >= PROMPT_WORDS and "___" not in run.text:
        return None
    if CLOSING.match(run.text):
        return Box(box.x0 - size, box.y1, box.x0 + 20 * size, box.y1 + (SIGNING_HEIGHT + 0.5) * size)
    asks = bool(PROMPT.search(run.text))
    if not asks and not SIGNER.search(run.text):
        return None
    return _lined_space(run, sheet, rulings, asks) or _unlined_space(run, sheet, rulings)


def _lined_space(run: Run, sheet: Sheet, rulings: Rulings, asks: bool) -> Box | None:
    """The space on a line that follows the text or runs over it."""
    box, size = run.box, run.size
    if blank := re.search("_{6,}", run.text):
        start, end = (box.x0 + box.width * place / len(run.text) for place in blank.span())
        return Box(start, box.y1 - SIGNING_HEIGHT * size, end, box.y1) if asks else None
    after = Box(box.x1 + size, run.middle, box.x1 + 8 * size, box.y1 + size)
    over = Box(box.x0, box.y0 - 1.2 * size, box.x1, box.y0 + size / 4)
    for window in (after, over) if asks or run.text.endswith(":") else (over,):
        for y, left, right in rulings.level_in(window).tolist():
            fits = LINE_LENGTHS[0] * size <= right - left <= LINE_LENGTHS[1] * size
            starts_after = window is over or left >= box.x1 - size
            if fits and starts_after and not rulings.plumb_in(Box(left - 2, y - 1, left + 2, y + 1)).size:
                space = Box(left, y - SIGNING_HEIGHT * size, right, y)
                if asks or not _underlines_words(space, sheet, size):
                    return space
    return _typed_line(run, sheet)


def _underlines_words(space: Box, sheet: Sheet, size: float) -> bool:
    return any(
        space.holds(line.box) and line.box.y1 > space.y1 - size and not line.in_image for line in sheet.lines
    )


def _typed_line(run: Run, sheet: Sheet) -> Box | None:
    """A line of underscores over the text or after it."""
    near = Box(run.box.x0, run.box.y0 - 1.2 * run.size, run.box.x1 + 6 * run.size, run.box.y1)
    for line in sheet.lines:
        is_blank = line.text.startswith("______") and line.box.touches(near)
        if is_blank and (PROMPT.search(run.text) or line.box.y1 < run.middle):
            return line.box._replace(y0=line.box.y1 - SIGNING_HEIGHT * run.size)
    return None


def _unlined_space(run: Run, sheet: Sheet, rulings: Rulings) -> Box | None:
    """A box with the prompt in its corner, the space after "Signed:", or handwriting over a name."""
    box, size = run.box, run.size
    if re.search(r"(?i)\bsignature\W*$|\bsigned ?:$", run.text):
        cell = rulings.cell_around(box, sheet.box)
        if (
            cell.width <= LINE_LENGTHS[1] * size
            and SIGNING_HEIGHT * size <= cell.height <= TALLEST_BOX * size
        ):
            return cell
        if run.text.endswith(":"):
            return Box(box.x1, box.y0 - 1.5 * size, box.x1 + 16 * size, box.y1 + size / 2)
    over = Box(box.x0, box.y0 - SIGNING_HEIGHT * size, box.x1, box.y0)
    return over if "," in run.text and _is_signed(over, size, [], sheet) else None


def _caption(place: _Place, index: RunIndex) -> list[Run]:
    """The name and title under the line."""
    size = place.prompt.size
    window = Box(
        min(place.box.x0, place.prompt.box.x0) - size,
        place.box.y1,
        place.box.x1 + 4 * size,
        place.box.y1 + 9 * size,
    )
    caption: list[Run] = []
    last = place.box.y1
    for line in baselines(run for run in index.within(window) if run.box.x0 < place.box.x1):
        is_field = re.match(r"(?:print\w* )?(?:name|title|its)\b", line[0].text, re.I)
        starts_next = line[0].text.lower().startswith("for ") or PROMPT.match(line[0].text)
        if line[0].middle - last > (2.6 if is_field else CAPTION_PITCH) * size:
            break
        if starts_next and line[0] is not place.prompt:
            break
        caption += line
        last = line[0].middle
    return caption


def _party(place: _Place, index: RunIndex) -> list[Run]:
    """The short line above the place, which says for whom it is signed."""
    size, left = place.prompt.size, min(place.box.x0, place.prompt.box.x0)
    bottom = min(place.prompt.box.y0, place.box.y1 - size)
    above = index.within(Box(left - size, place.box.y0 - 3 * size, place.box.x1 + 8 * size, bottom))
    lines = baselines(run for run in above if abs(run.box.x0 - left) <= 2 * size)
    party = [line[0] for line in lines[-2:]]
    if len(party) == 2 and party[1].middle - party[0].middle > CAPTION_PITCH * size:
        party = party[1:]
    is_prose = any(run.text.count(" ") > 12 or re.search(r"[a-z0-9]{4}\.$", run.text) for run in party)
    return [] if is_prose else party


def _in_tables(sheet: Sheet, tables: Sequence[Table]) -> Iterator[Signature]:
    """Cells under a heading "Signature", or after such a label."""
    for table in tables:
        column = next(
            (n for n, name in enumerate(table.header) if re.search(r"(?i)\bsignature\b", name)), None
        )
        for row in table.rows:
            asks = (
                len(row) > 1
                and len(row[0].text) < 50
                and re.search(r"(?i)\bsignature\b|^signed\b", row[0].text)
            )
            if column is None and not asks:
                continue
            cell = row[1 if column is None else column]
            named = row if column is not None or table.header else [c for each in table.rows for c in each]
            if column is None and not re.fullmatch(r"(?i)\W*(?:signature|signed)\W*", row[0].text):
                named = row
            label = " ".join(filter(None, [table.title, *(each.text for each in named)]))
            size = min(cell.box.height / 2, 10.0)
            signed = bool(ELECTRONIC.search(cell.text)) or _is_signed(cell.box, size, [], sheet)
            yield Signature(label, cell.box, signed, not signed and _is_name(cell.text))


def _is_signed(space: Box, size: float, written: Sequence[Run], sheet: Sheet) -> bool:
    if any(ELECTRONIC.search(run.text) for run in written):
        return True
    around = space.grown(size)
    pasted = [*sheet.signed_areas, *(picture.box for picture in sheet.pictures)]
    if any(space.holds(box) and box.area < 6 * around.area for box in pasted):
        return True
    # On a scan, handwriting comes back as lettering that could not be made out.
    lines = [sheet.lines[run.lines[0]] for run in written[1:]]
    if any(
        line.source == "ocr" and line.confidence < DOUBTFUL_BELOW and len(line.text) > 2 for line in lines
    ):
        return True
    return _has_handwriting(space, size, sheet)


def _has_handwriting(space: Box, size: float, sheet: Sheet) -> bool:
    ink = sheet.linework.take(sheet.linework.inside(space.grown(3 * size)))
    x0, y0, x1, y1 = ink.segments.T
    x, y = (x0 + x1) / 2, (y0 + y1) / 2
    slanted = (np.abs(x1 - x0) > 0.01) & (np.abs(y1 - y0) > 0.01)
    # The top of the space may catch the tails of the signature above.
    within = (x > space.x0) & (x < space.x1) & (y > space.y0 + space.height / 3) & (y < space.y1)
    strokes = slanted & within
    turns = np.count_nonzero(np.diff(np.sign(y1 - y0)[strokes]))
    return int(turns) >= LEAST_TURNS and float(np.ptp(x[strokes])) >= LEAST_SPREAD * size
