"""How wide CAD lettering runs. A drawing names its fonts but does not carry them, so widths are estimated."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from plancheck.reading.cad.shapes import Entity

# Advances of the printable ASCII characters in Arial, in thousandths of an em.
_REGULAR = (
    "278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 "
    "278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 "
    "667 611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 "
    "833 556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584"
)
_BOLD = (
    "278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 "
    "333 333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 "
    "611 722 667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 "
    "611 611 611 611 389 556 333 611 556 778 556 556 500 389 280 389 584"
)
_ADVANCES = {
    bold: {chr(code): int(width) for code, width in enumerate(table.split(), ord(" "))}
    for bold, table in ((False, _REGULAR), (True, _BOLD))
}
CAPITAL = 716
USUAL_ADVANCE = 556
FULL_ADVANCE = 1000
FIXED_ADVANCE = 720
NARROW_STRETCH = 0.82
NARROW_NAMES = ("narrow", "arialn", "cond", "isocp", "swisscn", "swissc", "cityb", "stylu")
FIXED_NAMES = ("mono", "cour", "consol", "isoct")
BOLD_NAMES = ("bold", "bd.", "black", "blk", "romand", "romant", "swissb", "swissk", "calibrib", "verdanab")


class Font(NamedTuple):
    bold: bool = False
    stretch: float = 1.0
    fixed: bool = False

    @classmethod
    def named(cls, name: str, bold: bool = False) -> "Font":
        name = name.lower()
        return cls(
            bold or any(part in name for part in BOLD_NAMES),
            NARROW_STRETCH if any(part in name for part in NARROW_NAMES) else 1.0,
            any(part in name for part in FIXED_NAMES),
        )


def style_of(entity: Entity) -> tuple[Font, float]:
    """The font and the width factor of the entity's text style."""
    styles, name = entity.doc.styles if entity.doc else None, entity.dxf.style
    if styles is None or not styles.has_entry(name):
        return Font(), 1.0
    style = styles.get(name)
    family, _, bold = style.get_extended_font_data()
    return Font.named(f"{style.dxf.font} {family}", bold), style.dxf.width or 1.0


@lru_cache(maxsize=20_000)
def advance(text: str, font: Font) -> float:
    """The width of the text in capital heights."""
    if font.fixed:
        return len(text) * FIXED_ADVANCE / CAPITAL
    known = _ADVANCES[font.bold]
    total = sum(known.get(letter) or _other_advance(letter, known) for letter in text)
    return total * font.stretch / CAPITAL


def _other_advance(letter: str, known: dict[str, int]) -> int:
    if unicodedata.east_asian_width(letter) in "WF":
        return FULL_ADVANCE
    return known.get(unicodedata.normalize("NFD", letter)[0], USUAL_ADVANCE)
