"""The signals that are monitored, and the system's connection to the fire alarm."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Literal, get_args

from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.claims import Claim, notes_above
from plancheck.radio.language import Clause, Mention, Passage, Wording, about

# In order of precedence: "BDA battery charger failure" is the charger's signal.
Signal = Literal[
    "oscillation", "link", "low-fuel", "charger", "low-battery", "ac-loss", "donor-antenna",
    "critical-component", "rf-device", "booster",
]  # fmt: skip
_TERMS: dict[str, Signal] = {f"signal-{name}": name for name in get_args(Signal)}
_FIRE_ALARM = ("fire-alarm", "monitor module", "slc", "signaling line circuit")
_NEED_NO_FAULT = ("oscillation", "link")
_RUN_LOW = ("low-fuel", "low-battery")
_SEPARATORS = frozenset({",", ";", ":", "/", "-", "and", "or"})
_MARK = re.compile(r"[x✓✔√☒☑■●•]|y|yes", re.I)
_NO_MARK = re.compile(r"[-–—\s]*|no?|n/?a|none|not used|spare|future", re.I)
# So many signals together are a list of signals, whatever stands over them.
LIST_LENGTH = 3
LABEL_WORDS = 7
PANEL_LABEL_WORDS = 5
# A symbol lies within this many text heights of its label.
SYMBOL_REACH = 3
TOUCHING_PT = 1.5


@dataclass(frozen=True)
class Monitored:
    signal: Signal
    # False where the plans say that it is not reported.
    reported: bool
    evidence: Evidence


@fact
def monitored_signals(submittal: Submittal) -> tuple[Monitored, ...]:
    found: list[Monitored] = []
    labels: list[Monitored] = []
    for clause in about(submittal, *_TERMS):
        items = _items(clause.text)
        is_list = len({mention.term for mention, _ in items}) >= LIST_LENGTH
        monitoring = _is_about_monitoring(clause)
        named = [each for each in items if _names_signal(clause, *each, len(items), is_list and monitoring)]
        signals = [each for mention, _ in named if (each := _monitored(clause, mention))]
        if monitoring or len(named) >= LIST_LENGTH:
            found += signals
        elif clause.passage.fields or (len(clause.stems) <= LABEL_WORDS and not clause.has("cue-verb")):
            labels += signals
    pages = Counter(page for page, _ in {(_page(each), each.signal) for each in labels})
    return (*found, *(each for each in labels if pages[_page(each)] >= LIST_LENGTH))


def _page(monitored: Monitored) -> tuple[str, int]:
    return monitored.evidence.file, monitored.evidence.page


@lru_cache(maxsize=4096)
def _items(text: str) -> tuple[tuple[Mention, Wording], ...]:
    return tuple(_split_list(Wording(text)))


def _split_list(clause: Wording) -> Iterator[tuple[Mention, Wording]]:
    """Each item of the list that names a signal's subject, with that subject."""
    mentions = clause.find(*_TERMS)
    cuts = [
        token
        for token in clause.tokens
        if token.stem in _SEPARATORS and not any(each.start < token.start < each.end for each in mentions)
    ]
    starts, ends = [0, *(cut.end for cut in cuts)], [*(cut.start for cut in cuts), len(clause.text)]
    order = list(_TERMS)
    for start, end in zip(starts, ends, strict=True):
        inside = [each for each in mentions if start <= each.start < end]
        # A list set on separate lines has no commas, so a subject straight after a fault starts a new item.
        fresh = [each.start for each in inside if each.start > inside[0].end and _follows_fault(clause, each)]
        for first, last in pairwise([start, *dict.fromkeys(fresh), end]):
            if named := [each for each in inside if first <= each.start < last]:
                yield min(named, key=lambda each: order.index(each.term)), Wording(clause.text[first:last])


def _follows_fault(clause: Wording, mention: Mention) -> bool:
    return bool(set(clause.before(mention)) & {"fail", "failur", "fault", "malfunction", "troubl", "loss"})


def _is_about_monitoring(clause: Clause) -> bool:
    reports = ("fire-alarm", "annunciator", "reporting-word")
    if clause.has("self-correction") and not clause.has(*reports):
        return False
    if clause.concerns(*reports, "monitoring-word") or clause.has("not-reported"):
        return True
    lead_ins = (note.text for note in notes_above(clause) if note.text.endswith(":"))
    return any(Wording(text).has(*reports, "monitoring-word") for text in lead_ins)


def _names_signal(clause: Clause, mention: Mention, item: Wording, count: int, in_list: bool) -> bool:
    signal = _TERMS[mention.term]
    if signal in _NEED_NO_FAULT:
        return signal == "oscillation" or in_list or clause.has("fault-word", "supervised", "monitored")
    if signal in _RUN_LOW:
        return item.has("running-low") or bool({"low", "deplet", "70", "30"} & set(clause.after(mention, 4)))
    if item.has("fault-word"):
        return True
    if signal == "booster":
        # The amplifier is named in passing too often to count without a fault of its own.
        after = clause.after(mention, 3)
        if after[:1] == ("or",) and clause.piece(mention).has("fault-word"):
            return True
        return after[:1] in ((":",), (",",)) and bool(
            {"fail", "failur", "fault", "malfunction"} & set(after[1:2])
        )
    return in_list or (count == 1 and clause.has("fault-word")) or _shares_fault(clause, mention)


def _shares_fault(clause: Clause, mention: Mention) -> bool:
    """As in "failure of the charger or donor antenna"."""
    joined = {*clause.before(mention, 2), *clause.after(mention)} & {"and", "or", "/"}
    return bool(joined) and clause.piece(mention).has("fault-word")


def _monitored(clause: Clause, mention: Mention) -> Monitored | None:
    signal = _TERMS[mention.term]
    answers = [Wording(cell.text) for _, cell in clause.passage.fields if mention.text not in cell.text]
    answers = [answer for answer in answers if answer.stems and not answer.stems[-1].isdecimal()]
    if answers and all(
        answer.has("no", "none", "n/a", "not (used|monitored)", "spare", "future") for answer in answers
    ):
        return Monitored(signal, False, clause.evidence)
    if _is_unmarked(clause.passage):
        return Monitored(signal, False, clause.evidence)
    if clause.struck == "conditional":
        return None
    if clause.has("not-reported") and (
        clause.stance(mention) == "negated" or _is_only_signal(clause, mention)
    ):
        # A signal that only the dedicated panel shows is still shown.
        elsewhere = clause.affirmed("annunciator") and not clause.part(mention).negated("annunciator")
        return Monitored(signal, bool(elsewhere), clause.evidence)
    if clause.stance(mention) == "negated" and "no" not in clause.before(mention):
        return Monitored(signal, False, clause.evidence) if mention in clause.denied(mention.term) else None
    if clause.stance(mention) == "negated" or clause.piece(mention).has("tbd", "future", "to be determined"):
        return None
    return Monitored(signal, True, clause.evidence)


def _is_unmarked(passage: Passage) -> bool:
    """Whether it is a row of a matrix that has no mark in any column where other rows have theirs."""
    if not passage.table or not passage.fields:
        return False
    rows = passage.table.rows
    marked = {at for row in rows for at, cell in enumerate(row) if _MARK.fullmatch(cell.text.strip())}
    # Where most rows have none, the marks are remarks, or are drawn and were not read.
    marked_rows = sum(any(_MARK.fullmatch(cell.text.strip()) for cell in row) for row in rows)
    own = next((row for row in rows if any(cell is passage.fields[0][1] for cell in row)), None)
    if own is None or 2 * marked_rows <= len(rows):
        return False
    return all(_NO_MARK.fullmatch(cell.text.strip()) for at, cell in enumerate(own) if at in marked)


def _is_only_signal(clause: Clause, mention: Mention) -> bool:
    return {each.term for each, _ in _items(clause.text)} - {"signal-booster"} == {mention.term}


@fact
def fire_alarm_connections(submittal: Submittal) -> tuple[Claim[bool], ...]:
    """Each statement that the system is, or is not, connected to the fire alarm."""
    found = []
    for clause in about(submittal, *_FIRE_ALARM):
        connected = _is_connected(clause)
        if connected is not None:
            found.append(Claim(connected, clause.evidence))
    return tuple(found)


def fire_alarm_on_risers(submittal: Submittal) -> list[Evidence]:
    """Where a riser shows the fire alarm panel with a line that ends at it."""
    labels = [clause for clause in about(submittal, "fire-alarm") if len(clause.stems) <= PANEL_LABEL_WORDS]
    return [
        clause.evidence
        for clause in labels
        if (view := clause.passage.view) and view.kind == "riser" and clause.affirmed("fire-alarm")
        if _line_ends_at(clause.passage)
    ]


def _line_ends_at(label: Passage) -> bool:
    linework = label.sheet.sheet.linework
    symbol = label.box.grown(SYMBOL_REACH * min(label.box.width, label.box.height))
    outlines = [Box(*linework.boxes[number].tolist()) for number in linework.inside(symbol)]
    if around := [outline for outline in outlines if outline.contains(label.box)]:
        symbol = max(around, key=lambda outline: outline.area).grown(TOUCHING_PT)
    for number in linework.touching(symbol):
        path = linework.path(int(number))
        ends = [Box(x, y, x, y) for x, y in (path[0, :2].tolist(), path[-1, 2:].tolist())]
        if sum(symbol.contains(end) for end in ends) == 1:
            return True
    return False


def _is_connected(clause: Clause) -> bool | None:
    answers = [_says_connected(clause, mention) for mention in clause.find(*_FIRE_ALARM)]
    return max((answer for answer in answers if answer is not None), default=None)


def _says_connected(clause: Clause, mention: Mention) -> bool | None:
    part = clause.part(mention)
    if part.has("fire-alarm-neighbour") and not part.has("connection-proper"):
        return None
    links = part.find("wiring-word", "connection-proper")
    stances = {clause.stance(mention), *(part.stance(link) for link in links)}
    if "negated" in stances:
        if part.has("other than", "except", "apart from", "aside from"):
            return True
        return False if clause.has("wiring-word", "connection-proper", "standing-apart") else None
    if part.affirmed("standing-apart") and not part.has("connection-proper"):
        return False
    is_settled = "conditional" not in stances and not part.has("tbd", "to be determined")
    return True if links and is_settled else None
