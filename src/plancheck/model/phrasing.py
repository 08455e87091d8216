"""Small pieces of the sentences that people read."""

import re
from collections.abc import Iterable

from plancheck.model.findings import Evidence


def listed(items: Iterable[str], joiner: str = "and", most: int = 12) -> str:
    """ "A, B and C", each once."""
    names = list(dict.fromkeys(items))
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1} more"]
    if len(names) < 2:
        return "".join(names)
    return f"{', '.join(names[:-1])} {joiner} {names[-1]}"


def places(evidence: Iterable[Evidence]) -> str:
    """ "sheets X-1 and X-2", or "Survey.pdf page 2"."""
    items = list(evidence)
    numbers = list(dict.fromkeys(item.sheet for item in items if item.sheet))
    names = [*numbers, *(item.place for item in items if not item.sheet)]
    lead = "" if not numbers else "sheet " if len(numbers) == 1 else "sheets "
    return lead + listed(names)


def sentence(text: str) -> str:
    """The text with a capital at its start and a stop at its end."""
    text = text.strip()
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", ".”", "?", "!")) else ".")


def quoted(text: str, most: int = 160) -> str:
    words = " ".join(text.split())
    return f"“{words if len(words) <= most else words[:most].rsplit(' ', 1)[0] + ' …'}”"


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def figure(value: float, decimals: int = 2) -> str:
    """A number without trailing zeros."""
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def natural_order(name: str) -> list[tuple[str, int]]:
    """A sort key that puts "Level 2" before "Level 10"."""
    return [(text, int(digits or 0)) for text, digits in re.findall(r"(\D*)(\d{0,18})", name.casefold())]
