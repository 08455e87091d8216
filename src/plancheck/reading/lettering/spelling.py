"""Tells apart the characters that shape alone does not: by size, by place on the line, and by their word."""

import re
from statistics import median, median_low

from plancheck.reading.lettering.marks import Mark, Row

CASE_TWINS = "cosuvwxz"
BAR, RING = "I", "O"
FAMILIES = {
    **{letter: letter.upper() for letter in CASE_TWINS + "p"},
    **dict.fromkeys("Il|", BAR),
    **dict.fromkeys("0°", RING),
    **dict.fromkeys("-_–—", "-"),
    **dict.fromkeys(",'`", ","),
    **dict.fromkeys(".•", "."),
    "×": "X",
}
FLAT_CAPITALS = set("ABDEFHKLMNRTY147")
ROUND_CAPITALS = set("G235689")
ASCENDING = set("bdhk")
DESCENDING = set("gjpPqyQJ")
X_HEIGHT = set("aemnr")
X_HEIGHT_PER_CAP = 0.76
# A typeface draws round letters, and tall small ones, a little higher than its flat capitals.
OVERSHOOT = 1.022
# A twin lower than this share of the capitals is the small letter.
SMALL_BELOW = 0.87
FRACTION = re.compile(r"(\d)/?(\d)")
FRACTION_SIGNS = {
    "1/2": "½",
    "1/4": "¼",
    "3/4": "¾",
    "1/3": "⅓",
    "2/3": "⅔",
    "1/8": "⅛",
    "3/8": "⅜",
    "5/8": "⅝",
    "7/8": "⅞",
}
SIGN_AFTER_NUMBER = re.compile(r"""[O0]*["'%°](?![A-Za-z])""")
UNIT_AFTER_NUMBER = re.compile(
    r"[O0]*(?:[AVW]|AH|VAC|VDC|VA|FT|IN|DB[MID]?|[KMG]HZ|HZ|MM|TH|SF|HR?S?|MIN)?\W*", re.IGNORECASE
)


def family(text: str) -> str:
    return FAMILIES.get(text, text)


def cap_height(row: Row, texts: list[str]) -> float:
    """The height of the row's capitals, judged by the most telling letters that agree with the rest."""
    overshoot = OVERSHOOT if row.filled else 1.0
    kinds = (
        (FLAT_CAPITALS, 1.0),
        (ROUND_CAPITALS, overshoot),
        (ASCENDING, overshoot**2),
        (X_HEIGHT, X_HEIGHT_PER_CAP),
    )
    implied = [
        [mark.height / share for mark, text in zip(row.marks, texts, strict=True) if text in letters]
        for letters, share in kinds
    ]
    if not any(implied):
        return median(mark.height for mark in row.letters if mark.height >= 0.7 * row.height)
    # Small capitals and the figures of a fraction are lower than the rest; nothing is higher.
    everything = sorted(height for heights in implied for height in heights)
    least = 0.85 * everything[len(everything) * 2 // 3]
    telling = next(kept for heights in implied if (kept := [height for height in heights if height >= least]))
    return max(median_low(telling), 0.3 * row.height)


def baseline_of(row: Row, texts: list[str]) -> float:
    feet = [
        mark.bottom
        for mark, text in zip(row.marks, texts, strict=True)
        if text.isalnum() and DESCENDING.isdisjoint(text)
    ]
    return median(feet) if feet else row.baseline


def by_place(text: str, mark: Mark, baseline: float, cap: float) -> str:
    """The member of a reading's family that has this mark's size and place."""
    top, bottom, width = (baseline - mark.top) / cap, (baseline - mark.bottom) / cap, mark.width / cap
    kind = family(text)
    if len(mark.paths) >= 3 and width < 1.5 and (fraction := FRACTION.fullmatch(text)):
        return FRACTION_SIGNS.get(fraction.expand(r"\1/\2"), text)
    if (
        len(mark.paths) == 2
        and 0.15 < top - bottom < 0.55
        and width > top - bottom
        and 0.1 < bottom < 0.45
        and not text.isalnum()
        and text not in ("~", "+", "<", ">")
    ):
        return "="
    if kind in ("", ",", ".", RING, '"') and bottom > 0.35 and 0.2 < top - bottom < 0.65:
        if mark.is_whole and 0.8 < width / (top - bottom) < 1.25:
            return "°"
        if not mark.is_whole:
            return '"'
    if top - bottom < 0.5 and (sign := _small_sign(kind, top, bottom, width)):
        return sign
    if kind == "P":
        return "p" if bottom < -0.12 else "P"
    if kind == RING and bottom > 0.3:
        return "°" if width > 0.8 * (top - bottom) else "0"
    if kind == "X" and bottom > 0.08 and top < SMALL_BELOW:
        return "×"
    if len(kind) == 1 and kind.lower() in CASE_TWINS:
        if top < SMALL_BELOW and (text != "0" or abs(bottom) < 0.06):
            return kind.lower()
        return text if text == "0" else kind
    if kind == BAR:
        return "|" if bottom < -0.12 and top > 0.9 else BAR
    return text


def _small_sign(kind: str, top: float, bottom: float, width: float) -> str:
    """Dots, dashes and ticks match across fonts and sizes, so only their place says what they are."""
    height = top - bottom
    if kind not in ("", "-", ",", ".", BAR, "1", "/", RING):
        return ""
    # A bold, narrow face has a hyphen that is nearly square.
    if width > (1.4 if kind == "-" else 1.7) * height and width > 0.15:
        return "_" if top < 0.1 else "—" if width > 1.15 else "-"
    if kind == RING and height > 0.25:
        return ""
    if bottom > 0.45:
        return "'"
    if bottom > 0.15:
        return "•"
    return "," if bottom < -0.08 else "." if top < 0.3 else ""


def spell_bars(word: list[str]) -> list[str]:
    """Make each plain upright bar I or l, as its word asks."""
    spelled = list(word)
    for place, text in enumerate(word):
        if text != BAR:
            continue
        before = "".join(_run_of_letters(spelled[:place][::-1]))
        after = "".join(_run_of_letters(word[place + 1 :]))
        others = after.replace(BAR, "")
        if before:
            is_small = before[0].islower() or others[:1].islower() or (before == "A" and after == BAR)
        else:
            # A word that starts with l goes on with a vowel, and one that starts with I seldom does.
            is_small = after[:1] in tuple("aeiouy") or after in ("b", "bs", "f")
        spelled[place] = "l" if is_small else BAR
    return spelled


def _run_of_letters(texts: list[str]) -> list[str]:
    return texts[: next((place for place, text in enumerate(texts) if not text.isalpha()), len(texts))]


def ring_context(word: list[str], place: int) -> str:
    """What the neighbors of a ring make it: "0", "O", or nothing when they do not say."""
    before = next((text for text in word[:place][::-1] if text not in "O0"), "")
    after = next((text for text in word[place + 1 :] if text not in "O0"), "")
    if before.isdecimal() and (
        not after.isalpha() or UNIT_AFTER_NUMBER.fullmatch("".join(word[place + 1 :]))
    ):
        return "0"
    if not before.isalpha() and (after.isdecimal() or SIGN_AFTER_NUMBER.match("".join(word[place + 1 :]))):
        return "0"
    if not before.isalpha() and re.match(r"[O0]*[.,:]\d", "".join(word[place + 1 :])):
        return "0"
    if not after.isalpha() and re.search(r"\d[.,:'-]+[O0]*$", "".join(word[:place])):
        return "0"
    # No word has three in a row, but a sheet number may.
    if "000" in "".join(word[max(place - 2, 0) : place + 3]).replace("O", "0"):
        return "0"
    if (before.isalpha() or after.isalpha()) and not any(text.isdecimal() and text != "0" for text in word):
        return "O"
    return ""
