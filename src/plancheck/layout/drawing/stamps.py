"""Seals, logos, plot stamps and approval stamps: ink on a sheet that is no part of the design."""

import re
from collections.abc import Sequence

from plancheck.layout.drawing.figures import LARGEST_FIGURE, find_circles
from plancheck.layout.drawing.placing import Lettering, quarter_turns, upright
from plancheck.model.drawing_layout import Mark
from plancheck.model.geometry import Box
from plancheck.model.sheet import Sheet, TextLine

SMALLEST_SEAL = 40.0
LARGEST_SEAL = 220.0
SMALLEST_LOGO = 18.0
# A plot stamp lies within this share of the sheet's shorter side from its edge.
STAMP_MARGIN = 0.06
# In heights of its lettering.
STAMP_GAP = 8
LARGEST_APPROVAL_STAMP = 400.0

_SEAL_WORD = re.compile(
    r"PROFESSIONAL|REGISTERED|LICENSED|STATEOF|COMMONWEALTH|ENGINEER|ARCHITECT|SURVEYOR|RCDD|NICET|SEAL|EXP"
)
_FILE_NAME = re.compile(r"\.(?:DWG|DXF|RVT|DGN|PLN|VSDX?|IBX|IBW|CTB|STB)\b|\b[A-Z]:[\\/]|\\\\\w|://")
_PLOT_WORD = re.compile(
    r"\bPLOT(?:TED)?\b(?! PLAN)|\bPRINTED\b|\bLAST SAVED\b|\b\d{1,2}:\d\d(?::\d\d| ?[AP]M)"
)
_APPROVAL = re.compile(
    r"(?:PLANS? )?(?:APPROVED|REVIEWED|ACCEPTED) (?:AS NOTED|FOR (?:CODE )?COMPLIANCE|FOR CONSTRUCTION)\W*"
    r"|APPROVED|REVIEWED|RECEIVED|NO EXCEPTIONS? TAKEN"
)


def find_stamps(
    sheet: Sheet, lettering: Lettering, figures: Sequence[Box], title_block: Box | None
) -> list[Mark]:
    inner = sheet.box.grown(-STAMP_MARGIN * min(sheet.width, sheet.height))
    seals = _seals(sheet, lettering, figures, title_block)
    logos = _logos(sheet, lettering, figures, title_block) if title_block else []
    return [
        *(Mark("seal", box) for box in seals),
        *(Mark("logo", box) for box in logos if not any(seal.holds(box) for seal in seals)),
        *(Mark("approval-stamp", box) for box in _approval_stamps(sheet, lettering)),
        *(
            Mark("plot-stamp", _whole_stamp(line, lettering))
            for line in sheet.lines
            if _is_plot_stamp(line, inner, title_block)
        ),
    ]


def _seals(sheet: Sheet, lettering: Lettering, figures: Sequence[Box], title_block: Box | None) -> list[Box]:
    squares = [
        box
        for box in (*figures, *(picture.box for picture in sheet.pictures))
        if SMALLEST_SEAL <= box.width <= LARGEST_SEAL and 0.85 < box.height / box.width < 1.18
    ]
    circles = find_circles(sheet.linework, SMALLEST_SEAL, LARGEST_SEAL)
    seals: list[Box] = []
    for box in sorted([*circles, *squares], key=lambda box: -box.area):
        if any(seal.holds(box) for seal in seals):
            continue
        lines = [line for line in lettering.held_by(box) if box.grown(line.size_pt).contains(line.box)]
        words = set(_SEAL_WORD.findall("".join(line.text.upper().replace(" ", "") for line in lines)))
        lettered_round = len({round(line.angle / 15) for line in lines}) > 4
        # Lettering round a rim is often not read, but the rings and the name within them are.
        ringed = box in circles and sum(len(line.text) > 5 for line in lines) > 1
        in_place = bool(title_block and title_block.holds(box)) or _has_inner_ring(box, circles)
        if lettered_round or (ringed and in_place) or len(words) >= (1 if box in circles else 2):
            seals.append(box)
    return seals


def _approval_stamps(sheet: Sheet, lettering: Lettering) -> list[Box]:
    """Small frames whose largest lettering is a reviewer's verdict."""
    work = sheet.linework
    stamps = []
    for verdict in (line for line in sheet.lines if _APPROVAL.fullmatch(line.text.strip().upper())):
        around = (Box(*row) for row in work.boxes[work.touching(verdict.box)].tolist())
        frames = [
            box
            for box in around
            if box.contains(verdict.box) and max(box.width, box.height) <= LARGEST_APPROVAL_STAMP
        ]
        if frame := min(frames, key=lambda box: box.area, default=None):
            others = [line.size_pt for line in lettering.held_by(frame) if line is not verdict]
            if others and verdict.size_pt > max(others):
                stamps.append(frame)
    return stamps


def _has_inner_ring(box: Box, circles: Sequence[Box]) -> bool:
    return any(other != box and box.contains(other) and other.width > box.width / 2 for other in circles)


def _whole_stamp(line: TextLine, lettering: Lettering) -> Box:
    """A plot stamp with the rest of its row, such as the name of who plotted it."""
    turns = quarter_turns(line)
    row = upright(line.box, turns)
    row = row._replace(x0=row.x0 - STAMP_GAP * line.size_pt, x1=row.x1 + STAMP_GAP * line.size_pt).grown(-1)
    alike = (
        other for other in lettering.touching(upright(row, -turns)) if other.size_pt < 1.1 * line.size_pt
    )
    return Box.around([line.box, *(other.box for other in alike)])


def _logos(sheet: Sheet, lettering: Lettering, figures: Sequence[Box], title_block: Box) -> list[Box]:
    """Pictures in the title block, and its emblems: figures that are more than a ruled box."""
    logos = [picture.box for picture in sheet.pictures if title_block.grown(4).contains(picture.box)]
    work = sheet.linework
    for box in figures:
        if title_block.holds(box) and SMALLEST_LOGO <= min(box.width, box.height) <= LARGEST_FIGURE / 2:
            segments = work.take(work.inside(box)).segments
            slanted = abs(segments[:, 2:] - segments[:, :2]).min(axis=1) > 0.5
            if slanted.sum() >= max(1, len(segments) / 8) and len(lettering.held_by(box)) <= 3:
                logos.append(box)
    return logos


def _is_plot_stamp(line: TextLine, inner: Box, title_block: Box | None) -> bool:
    """A file's name or the time of plotting, at the sheet's edge; anywhere else it takes both."""
    words = line.text.upper()
    signs = bool(_FILE_NAME.search(words)) + bool(_PLOT_WORD.search(words))
    if signs != 1:
        return signs > 1
    return not inner.contains(line.box) or bool(title_block and title_block.holds(line.box))
