"""Tells kinds of equipment, tags and model numbers from the words around them."""

import re
from functools import lru_cache

from plancheck.radio.equipment.items import EquipmentKind
from plancheck.radio.equipment.wording import has, is_blank, position

_ANNUNCIATORS = (
    "annunc*|ann|status panel|monitoring panel|alarm panel|monitor panel|status display|remote indicator"
)
# The first kind that fits wins, so "coax surge arrestor" is no cable and "BDA battery" no amplifier.
_KINDS: tuple[tuple[EquipmentKind, str], ...] = (
    ("surge-protector", "surge|arrest*|lightning|spd|suppressor|protector|polyphaser"),
    ("annunciator", _ANNUNCIATORS),
    ("other", "connector|mast|bracket|antenna mount|roof mount|sign|terminat*|attenuator|generator|facp"),
    ("coupler", "coupler|tapper|tap|unequal splitter"),
    ("splitter", "splitter|divider|combiner"),
    ("cable", "cable|coax*|feedline|hardline|jumper|wire|awg|fiber optic|feeder"),
    ("battery", "batt*|bbu|ups|backup power|back up power|standby power|power supply|backup unit"),
    ("donor-antenna", "donor|yagi|corner reflector|log periodic|off air ant*|outdoor ant*"),
    ("antenna", "antenna|ant|omni*|dome"),
    ("remote", "remote|ru"),
    ("amplifier", "bda|amplifier|booster|repeater|amp|head end|headend|master unit|fiber master"),
)  # fmt: skip
_ASIDE = re.compile(r"[,;(]| - |\b(?:with|for|in|to|on|incl\w*)\b|\bw/", re.IGNORECASE)
_TOKEN = re.compile(r"[A-Za-z0-9][A-Za-z0-9*]*(?:[-‐-–_/.+][A-Za-z0-9*]+)*")
_TAG = re.compile(r"[A-Z]{1,4}(?:-?[A-Z]?\d{1,2}|-[A-Z])(?:[-.]\d{1,2}){0,2}[A-Z]?")
_STANDARD = re.compile(r"(?:UL|NFPA|NEMA|ASTM|ANSI|IEC|ISO|TIA|RG|CAT|IP|RS|RJ|APX|TYPE|LIFEPO|PG|CFR)-?\d")
_FIRESTOP_DESIGN = re.compile(r"[CFW]-[A-Z]{1,2}-\d{4}")
_LOOK_ALIKES = str.maketrans("OIL", "011")
SHORTEST_MODEL = 4
LONGEST_MODEL = 40


@lru_cache(maxsize=4096)
def kind_named(text: str) -> EquipmentKind | None:
    """What a description is of. Its first phrase decides: "BDA with battery alarm" is an amplifier."""
    for phrase in _ASIDE.split(text):
        kind = next((kind for kind, words in _KINDS if has(phrase, words)), None)
        if kind == "antenna" and has(text, "donor|yagi|outdoor|roof|rooftop|exterior"):
            return "antenna" if has(text, "indoor|omni*|ceiling") else "donor-antenna"
        if kind:
            return kind
    return None


def tokens(text: str) -> list[str]:
    return _TOKEN.findall(text)


def is_tag(token: str) -> bool:
    return bool(_TAG.fullmatch(token))


def is_model_shaped(token: str) -> bool:
    """Capitals and digits that are no tag, standard or measurement."""
    return (
        SHORTEST_MODEL < len(token) <= LONGEST_MODEL
        and token[0].isalpha()
        and token.replace("x", "").isupper()
        and sum(letter.isdigit() for letter in token) >= 2
        and not (is_tag(token) or _STANDARD.match(token) or _FIRESTOP_DESIGN.fullmatch(token))
    )


@lru_cache(maxsize=16384)
def model_key(model: str) -> str:
    """The same for spellings that differ in punctuation, or in letters that are read for digits."""
    return "".join(filter(str.isalnum, model.upper())).translate(_LOOK_ALIKES)


def split_model_cell(text: str) -> tuple[str, list[str]]:
    """The maker's name, where the cell gives one first, and the models in it."""
    text = re.split(r"\bor (?:approved |an? )?(?:equal|equiv)", text, flags=re.IGNORECASE)[0].strip(" ,(")
    if is_blank(text) or position(text, "see|per|varies|as required|generic|existing|various") == 0:
        return "", []
    words = tokens(re.sub(r"\(.*?\)", " ", text))
    codes = [word for word in words if _is_code(word)]
    if not codes:
        return "", [text] if words and len(text) <= LONGEST_MODEL else []
    if len(codes) > 1 and not re.search(r"[,;&]| / | and ", text, re.IGNORECASE):
        codes = [max(codes, key=len)]
    maker = text[: text.find(codes[0])].strip(" /,-#:")
    return maker, codes


def _is_code(word: str) -> bool:
    mixed = any(letter.isdigit() for letter in word) or ("-" in word and word.isupper())
    return mixed and len(word) >= SHORTEST_MODEL - word[0].isalpha()
