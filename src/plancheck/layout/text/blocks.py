"""Gathers lines into blocks: each a note, a callout or a label."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from plancheck.layout.text import markers
from plancheck.layout.text.rulings import Rulings
from plancheck.layout.text.runs import ALIGNED, Run, lower_neighbours, right_neighbours
from plancheck.model.geometry import Box

Block = list[Run]

# All in ems.
WORD_GAP = 0.9
JUSTIFIED_GAP = 1.6
MARKER_GAP = 5.0
VALUE_GAP = 16.0
LINE_PITCH = 1.62
# Widely spaced notes are joined only where the sentence plainly goes on.
LOOSE_LINE_PITCH = 2.3
GREATEST_INDENT = 4.5
RAGGED_EDGE = 2.0
TICK_BOX_REACH = 3.0
PITCH_JUMP = 1.25
PROSE_WORDS = 5
CALLOUT_LINES = 5
DATA_ENTRIES = 4
OPTION_LINES = 2
TICK_BOXES = ("☐", "☑", "☒", "[ ]", "[X]", "[x]")
STOPS = (".", ":", ";", "!", '."', ".”", ".)")
LABELLED = re.compile(r"[A-Za-z][\w .#/&()'-]{1,32}:(?: |$)")
UNFINISHED = re.compile(
    r"(?:\b(?:of|the|and|or|to|in|with|for|by|at|on|be|shall|per|from|an|is|are|not)|[&,/-])$", re.I
)


def find_blocks(runs: Sequence[Run], rulings: Rulings | None) -> list[Block]:
    """The blocks among runs of one angle. Rulings are given for level text."""
    if len(runs) == 1 and " " not in runs[0].text:
        return [list(runs)]
    runs = _joined_along(runs, rulings)
    below = lower_neighbours(runs, LOOSE_LINE_PITCH)
    _split_off_markers(runs, below)
    following: dict[Run, Run] = {}
    continued: set[Run] = set()
    in_item = {run for run in runs if run.marker}
    for upper, lower in sorted(below.items(), key=lambda pair: pair[0].middle):
        if lower not in continued and _continues(upper, lower, upper in in_item, rulings):
            following[upper] = lower
            continued.add(lower)
            if upper in in_item and (
                (upper.marker and lower.box.x0 > upper.box.x0 + upper.size) or not upper.marker
            ):
                in_item.add(lower)
    blocks: list[Block] = []
    for run in runs:
        if run not in continued:
            chain = [run]
            while chain[-1] in following:
                chain.append(following[chain[-1]])
            blocks += _broken_up(chain)
    return blocks


def _joined_along(runs: Sequence[Run], rulings: Rulings | None) -> list[Run]:
    """Markers joined to their items, labels to their values, and the pieces of a line to each other."""
    right = right_neighbours(runs, VALUE_GAP)
    keynotes = markers.in_sequence([(run, run.text) for run in right if markers.BARE.fullmatch(run.text)])
    used: set[Run] = set()
    whole = []
    for first in sorted(runs, key=lambda run: run.box.x0):
        if first in used:
            continue
        run = last = first
        while (after := right.get(last)) and after not in used:
            if last is first and _marks(first, after, first in keynotes):
                run = replace(_merged(run, after), text=after.text, marker=run.text, indent=after.box.x0)
            elif _reads_on(last, after, rulings):
                run = _merged(run, after)
            else:
                break
            used.add(last := after)
        whole.append(run)
    return sorted(whole, key=lambda run: run.lines[0])


def _merged(run: Run, after: Run) -> Run:
    box = Box.around([run.box, after.box])
    lines = run.lines + after.lines
    return replace(
        run, text=f"{run.text} {after.text}", box=box, lines=lines, size=after.size, bold=after.bold
    )


def _marks(run: Run, after: Run, is_keynote: bool) -> bool:
    if after.box.x0 - run.box.x1 > MARKER_GAP * after.size or not re.search("[A-Za-z]{2}", after.text):
        return False
    return markers.is_marker(run.text) or (is_keynote and run.same_size(after) and after.text.count(" ") > 1)


def _reads_on(run: Run, after: Run, rulings: Rulings | None) -> bool:
    gap = (after.box.x0 - run.box.x1) / run.size
    if markers.is_marker(after.text):
        return False
    if run.text.endswith((":", "=")):
        is_label = run.text.count(" ") < PROSE_WORDS and not LABELLED.match(after.text)
        return is_label and after.size <= 2 * run.size and not markers.is_marker(after.text.split()[0])
    is_prose = run.text.count(" ") + after.text.count(" ") >= PROSE_WORDS and run.text.endswith(STOPS)
    if gap > (JUSTIFIED_GAP if is_prose else WORD_GAP) or not run.same_size(after):
        return False
    if markers.is_marker(after.text.split()[0]):
        return False
    return not (rulings and rulings.plumb_across(Box(run.box.x1, run.box.y0, after.box.x0, run.box.y1)))


def _split_off_markers(runs: Sequence[Run], below: dict[Run, Run]) -> None:
    """Take markers off the starts of lines, but not the "4." of a wrapped "NEMA 4."."""
    starts = [(run, run.text.split()[0]) for run in runs if not run.marker and " " in run.text]
    candidates = [(run, word) for run, word in starts if markers.is_marker(word)]
    confirmed = markers.in_sequence([*candidates, *((run, run.marker) for run in runs if run.marker)])
    above = {lower: upper for upper, lower in below.items()}
    for run, word in candidates:
        upper = above.get(run)
        starts_afresh = upper is None or upper.text.endswith(STOPS) or not upper.same_size(run)
        # "N. MAIN ST" and "E. SMITH" start no list.
        is_plain = bool(markers.PUNCTUATED.fullmatch(word)) and not re.fullmatch(r"[B-Z]\.", word)
        if run in confirmed or markers.is_bullet(word) or (is_plain and starts_afresh):
            run.indent = run.box.x0 + run.box.width * (len(word) + 1) / len(run.text)
            run.marker, run.text = word, run.text[len(word) + 1 :]


def _continues(upper: Run, lower: Run, in_item: bool, rulings: Rulings | None) -> bool:
    """`in_item` tells that the upper line is part of a numbered item whose lines hang from its marker."""
    if lower.marker or not upper.same_size(lower):
        return False
    is_prose = upper.text.count(" ") >= PROSE_WORDS - 1
    goes_on = is_prose and not upper.text.endswith(STOPS)
    shift = (lower.box.x0 - upper.indent) / upper.size
    if (lower.middle - upper.middle) / upper.size > LINE_PITCH:
        hangs = in_item and is_prose and abs(shift) <= 2 * ALIGNED
        if not (hangs or (goes_on and (UNFINISHED.search(upper.text) or lower.text[0].islower()))):
            return False
    if upper.bold and not lower.bold and not is_prose and lower.text.count(" ") >= PROSE_WORDS:
        return False
    may_indent = is_prose or upper.marker or upper.text.endswith(":")
    hangs_from_label = goes_on and LABELLED.match(upper.text) and 0 < shift < VALUE_GAP
    if not (upper.alignment(lower) or (may_indent and abs(shift) <= GREATEST_INDENT) or hangs_from_label):
        return False
    if _is_option(lower, rulings) and _is_option(upper, rulings, lines_up=OPTION_LINES):
        return False
    between = Box(
        max(upper.box.x0, lower.box.x0), upper.middle, min(upper.box.x1, lower.box.x1), lower.middle
    )
    # A leader's shelf or a rule parts two labels; an underlined phrase in a sentence parts nothing.
    return goes_on or not (rulings and rulings.level_across(between))


def _is_option(run: Run, rulings: Rulings | None, lines_up: int = 0) -> bool:
    """Whether a tick box stands before this line, or before one a little above it."""
    if run.text.startswith(TICK_BOXES):
        return True
    if rulings is None:
        return False
    top = run.middle - lines_up * LINE_PITCH * run.size
    sides = rulings.plumb_in(
        Box(run.box.x0 - TICK_BOX_REACH * run.size, top, run.box.x0 + run.size, run.middle)
    )
    posts = [(x, y1 - y0) for x, y0, y1 in sides.tolist() if y1 - y0 < LINE_PITCH * run.size]
    return any(abs(right - left - high) < 0.2 * high for left, high in posts for right, _ in posts)


def _broken_up(chain: Block) -> Iterator[Block]:
    """A column of evenly spaced lines, parted where a line ends a note or an item of a list."""
    if len(chain) == 1 or all(
        upper.alignment(lower) in ("center", "right") for upper, lower in pairwise(chain)
    ):
        yield chain
        return
    edge = max(run.box.x1 for run in chain)
    short = [_stops_short(upper, lower, edge) for upper, lower in pairwise(chain)]
    if _is_data_block(chain, short):
        short = [True] * len(short)
    tightest = min(lower.middle - upper.middle for upper, lower in pairwise(chain))
    is_list = not chain[0].marker and len(chain) > CALLOUT_LINES and 2 * sum(short) >= len(short)
    is_long = len(chain) > CALLOUT_LINES or chain[0].text.count(" ") > PROSE_WORDS
    block, in_quote = [chain[0]], False
    for number, (upper, lower) in enumerate(pairwise(chain)):
        in_quote ^= sum(map(upper.text.count, "“”")) % 2 == 1 or bool(
            len(re.findall(r'(?<!\d)"', upper.text)) % 2
        )
        leads_in = upper.text.endswith(":") and sum(short[number + 1 :]) > 0 and lower.text[0] not in '"“'
        is_list |= leads_in and len(chain) - number > 3
        ends_note = short[number] and upper.text.endswith(STOPS[:1]) and is_long and not chain[0].marker
        ends_item = is_list and (short[number] or leads_in) and not UNFINISHED.search(upper.text)
        both_fields = not chain[0].marker and LABELLED.match(block[0].text) and LABELLED.match(lower.text)
        spaced = lower.middle - upper.middle > PITCH_JUMP * tightest
        if not in_quote and (
            ends_note or ends_item or spaced or (both_fields and not upper.text.endswith(":"))
        ):
            yield block
            block = []
        block.append(lower)
    yield block


def _is_data_block(chain: Block, short: Sequence[bool]) -> bool:
    """A label over one entry to a line. The longest entry sets the edge, and so only seems to wrap."""
    full = [number for number, stops in enumerate(short) if not stops]
    if not chain[0].text.endswith(":") or len(short) < DATA_ENTRIES or len(full) != 1:
        return False
    after = chain[full[0] + 1].text
    is_entry = after.count(" ") >= PROSE_WORDS - 1 and not after[0].islower()
    return is_entry and not any(run.text.endswith(".") for run in chain)


def _stops_short(upper: Run, lower: Run, edge: float) -> bool:
    """Whether the next line's first word would have fitted on this one."""
    word = lower.box.width * len(lower.text.split()[0]) / len(lower.text)
    return upper.box.x1 + word + RAGGED_EDGE * upper.size < edge
