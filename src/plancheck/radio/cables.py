"""What legends and callouts say of cables: type, size, conduit and quantity."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from plancheck.model.findings import Evidence
from plancheck.model.submittal import ReadSheet, Submittal, fact
from plancheck.radio.equipment.naming import is_model_shaped, kind_named, tokens
from plancheck.radio.equipment.wording import has, is_blank
from plancheck.radio.language import Wording, passages
from plancheck.radio.language.passages import Passage

_FIGURE = r"(?<![\w/.])(?:\d+[- ])?(?:\d+[/⁄]\d+|\d*[¼½¾⅜⅝⅞]|\d*\.?\d+)"
_INCHES = r"(?:\s?(?:[\"”″]|''|mm\b)|[- ]?in(?:ch)?\b\.?)"
_RACEWAY = (
    r"(?:EMT|IMC|RMC|GRC|RGS|GRS|FMC|LFMC|PVC|ENT|conduit|cond|cdt|raceway|rigid|innerduct|wireway|C)\b"
)
_MATERIAL = r"(?:(?:min\w*|dia|red|steel|metal\w*|galv\w*|trade size|sch\w*\.? ?\d+)\.?\s+){0,2}"
_CONDUIT_SIZE = re.compile(
    rf"{_FIGURE}{_INCHES}\s*{_MATERIAL}{_RACEWAY}\.?|{_FIGURE} (?:EMT|IMC|RMC)\b"
    # The size may also follow: `EMT, 1"`.
    rf"|\b(?!C\b){_RACEWAY}(?: size)?(?: is| shall be)?[\s,:(]*"
    rf"{_MATERIAL}{_FIGURE}{_INCHES}(?!\s*(?:plenum|coax))",
    re.IGNORECASE,
)
_CABLE_SIZE = re.compile(
    rf"{_FIGURE}{_INCHES}|#\s?\d+|\d+\s?(?:AWG|ga\b|kcmil)|\b(?:RG|LMR|LDF|CAT)[- ]?\d+"
    r"|\d+[- ]?(?:strand|fiber|µm|um\b)|\b(?:1[02468]|2[024])[/-]\d\b",
    re.IGNORECASE,
)
_QUANTITY = re.compile(
    r"\(\d+\)|\d[\d,]*\s?(?:ft|feet|lf|m|runs?|ea)\b|\d'(?!')|\bqty\W*\d|\b\d+\s?-?\s?#\d", re.I
)
_KEY = re.compile(r"[A-Z]{1,4}-?\d{0,2}[A-Z]?|\d{1,2}")
_KEY_LEADS = re.compile(rf"\(?({_KEY.pattern})\)?\s*[-–=:]\s")


@dataclass(frozen=True)
class CableSpec:
    """Each part as printed, or empty where it is not given."""

    type: str = ""
    size: str = ""
    conduit: str = ""
    quantity: str = ""
    # Whether it carries radio signals, as coax and fiber do.
    is_rf: bool = False


@dataclass(frozen=True)
class CableEntry:
    key: str
    spec: CableSpec
    passage: Passage

    @property
    def name(self) -> str:
        return self.key or (self.passage.fields[0][1].text if self.passage.fields else self.passage.text)


@dataclass(frozen=True)
class CableLegend:
    sheet: ReadSheet
    entries: tuple[CableEntry, ...]
    evidence: Evidence
    # False for the cable rows of a symbol legend or a bill of materials.
    dedicated: bool


@lru_cache(maxsize=4096)
def read_cable(text: str) -> CableSpec:
    """From a callout such as `(2) 1/2" plenum coax in 2" EMT`."""
    conduit = _CONDUIT_SIZE.search(text)
    rest = _CONDUIT_SIZE.sub(" ", text)
    words = Wording(rest)
    types = words.find("rf-cable-type", "wire-type")
    size, quantity = _CABLE_SIZE.search(rest), _QUANTITY.search(rest)
    return CableSpec(
        type=" ".join(dict.fromkeys(mention.text for mention in types)),
        size=size.group() if size else "",
        conduit=conduit.group() if conduit else "",
        quantity=quantity.group() if quantity else "",
        is_rf=words.has("rf-cable-type"),
    )


@fact
def cable_legends(submittal: Submittal) -> tuple[CableLegend, ...]:
    """The fullest first."""
    groups: dict[tuple[ReadSheet, str, int], list[Passage]] = {}
    for passage in passages(submittal):
        if passage.sheet.is_plan and passage.role in ("note", "row") and (passage.heading or passage.table):
            groups.setdefault((passage.sheet, passage.heading, id(passage.table)), []).append(passage)
    found = [legend for group in groups.values() if (legend := _legend(group))]
    return tuple(sorted(found, key=lambda legend: (not legend.dedicated, -_cells(legend))))


def cable_keys(submittal: Submittal) -> dict[str, list[CableEntry]]:
    keys: dict[str, list[CableEntry]] = {}
    for legend in cable_legends(submittal):
        for entry in legend.entries:
            if entry.key:
                keys.setdefault(entry.key, []).append(entry)
    return keys


def keyed_in(text: str, keys: dict[str, list[CableEntry]]) -> list[CableEntry]:
    """The legend's entries that a label refers to. A lone letter or figure must be nearly all of it."""
    words = tokens(text)
    named = [
        word for word in words if word in keys and (len(words) <= 3 or (len(word) > 1 and not word.isdigit()))
    ]
    return [entry for word in named for entry in keys[word] if not word.isdigit() or len(words) == 1]


def _cells(legend: CableLegend) -> int:
    return sum(max(len(entry.passage.fields), 1) for entry in legend.entries)


def _legend(group: list[Passage]) -> CableLegend | None:
    first = group[0]
    header = " ".join(first.table.header) if first.table else ""
    titled = Wording(first.heading).has("cable-legend") and not has(first.heading, "note")
    dedicated = titled or (not first.heading and Wording(header).has("cable-legend"))
    if dedicated:
        entries = [entry for entry in map(_entry, group) if first.table or entry.spec != CableSpec()]
    elif has(
        f"{first.heading} {header}", "legend|symbol|schedule|material|bom|equipment|part list|parts list"
    ):
        entries = [_entry(passage) for passage in group if _is_cable_row(passage)]
    else:
        return None
    entries = [entry for entry in entries if len(entry.passage.fields) != 1 or entry.spec != CableSpec()]
    if not entries:
        return None
    box = first.table.box if first.table else first.box.around(entry.passage.box for entry in entries)
    return CableLegend(first.sheet, tuple(entries), first.sheet.cite(box, first.heading), dedicated)


def _is_cable_row(passage: Passage) -> bool:
    cells = [cell.text for _, cell in passage.fields] or [passage.text]
    named = next((kind for text in cells if (kind := kind_named(text))), None)
    return named == "cable" and not has(" ".join(cells), "jumper|connector")


def _entry(passage: Passage) -> CableEntry:
    if not passage.fields:
        lead = _KEY_LEADS.match(passage.text)
        return CableEntry(lead[1] if lead else "", read_cable(passage.text), passage)
    fields = [(label, cell.text) for label, cell in passage.fields if not is_blank(cell.text)]

    def column(names: str, but: str = "fill") -> str:
        return _with_figure(text for label, text in fields if has(label, names) and not has(label, but))

    raceway = "conduit|cdt|raceway|pathway|emt|trade size|containment"
    spec = read_cable("; ".join(text for label, text in fields if not has(label, raceway)))
    named_type = next(
        (text for label, text in fields[1:] if has(label, "type|model|part") and not has(label, raceway)), ""
    )
    model = next((word for _, text in fields for word in tokens(text) if is_model_shaped(word)), "")
    spec = CableSpec(
        type=spec.type or named_type or model,
        size=spec.size or column("size|awg|gauge|ga|od|dia*", but=f"{raceway}|type"),
        conduit=column(raceway) or spec.conduit,
        quantity=column(
            "qty|quantity|count|length|footage|ft|feet|lf|len|lgth|total|runs|no of|# of|conductors"
        )
        or spec.quantity,
        is_rf=spec.is_rf or has(passage.text, "das|donor|backbone|antenna|rf"),
    )
    key = passage.fields[0][1].text.strip("()")
    return CableEntry(key if _KEY.fullmatch(key) else "", spec, passage)


def _with_figure(texts: Iterable[str]) -> str:
    return next((text for text in texts if any(map(str.isnumeric, text))), "")
