"""Identical shapes vote on what they are, so that a known glyph is not recognised again."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median

from plancheck.reading.lettering.marks import Ink, Row
from plancheck.reading.lettering.proofs import read_marks
from plancheck.reading.lettering.shapes import ShapeBook
from plancheck.reading.lettering.spacing import Spacing
from plancheck.reading.lettering.spelling import family

# A shape is settled when its best reading leads by this much, or when it has been shown this often.
SAFE_LEAD = 1.8
MOST_SHOWINGS = 6
# A word is shown with its neighbors if it is shorter than this, and in parts if it is longer than that.
FEWEST_SHOWN, MOST_SHOWN = 4, 14


@dataclass
class Ballot:
    # By family: readings that only size, place or context can tell apart count together.
    weights: defaultdict[str, float] = field(default_factory=lambda: defaultdict(float))
    spellings: Counter[str] = field(default_factory=Counter)
    showings: int = 0
    # How often the shape stood among digits, and among letters.
    among_digits: int = 0
    among_letters: int = 0
    # In a fixed-pitch typeface, the em over the height of the capitals.
    em_per_cap: float = 0.0
    winner: str = ""
    confidence: float = 0.0
    settled: bool = False

    def cast(self, text: str, weight: float) -> None:
        self.showings += 1
        self.weights[family(text)] += weight
        self.spellings[text] += 1
        (best, lead), *others = sorted(self.weights.items(), key=lambda pair: -pair[1])
        against = sum(weight for name, weight in others if name)
        self.winner = max(
            (text for text in self.spellings if family(text) == best), key=self.spellings.__getitem__
        )
        votes = sum(count for text, count in self.spellings.items() if family(text) == best)
        self.confidence = min(lead / votes + 0.1 * (votes - 1), 1.0) * lead / (lead + against + 1e-9)
        self.settled = lead - 2 * against >= SAFE_LEAD or self.showings >= MOST_SHOWINGS


class Vote:
    """What has been learned of the lettering of a set so far."""

    def __init__(self) -> None:
        self.shapes = ShapeBook()
        self.ballots: defaultdict[int, Ballot] = defaultdict(Ballot)
        self.spacing = Spacing()
        self._shown: set[tuple[int, ...]] = set()

    def tell(self, shapes: list[int], text: str) -> None:
        """Learn from lettering whose words are known."""
        for shape, character in zip(shapes, text, strict=True):
            if not self.ballots[shape].settled:
                self.ballots[shape].cast(character, 1.0)

    def recognise(self, ink: Ink, rows: list[Row], shapes: list[list[int]]) -> None:
        """Show the network as few words as will settle every shape of these rows."""
        words = [
            (row, span, tuple(numbers[span]))
            for row, numbers in zip(rows, shapes, strict=True)
            for span in _words(row)
        ]
        words.sort(key=lambda word: -len(set(word[2])) / (len(word[2]) + 3))
        # Words that are mostly unknown teach the most for their cost, so they go first.
        for least_share in (0.6, 0.3, 0.0):
            for row, span, numbers in words:
                open_shapes = {shape for shape in numbers if not self.ballots[shape].settled}
                if len(open_shapes) > least_share * len(numbers) and numbers not in self._shown:
                    self._shown.add(numbers)
                    for shape, reading in zip(numbers, read_marks(ink, row, row.marks[span]), strict=True):
                        self.ballots[shape].cast(*reading)


def _words(row: Row) -> list[slice]:
    """The row in stretches that are long enough to give context, cut at its wider gaps."""
    gaps = [after.start - before.end for before, after in pairwise(row.marks)]
    wide = median(gaps) + 0.22 * row.height if gaps else 0.0
    cuts = [0]
    for place, gap in enumerate(gaps, start=1):
        length = place - cuts[-1]
        if len(row.marks) - place >= FEWEST_SHOWN - 1 and (
            length >= MOST_SHOWN or (gap > wide and length >= FEWEST_SHOWN)
        ):
            cuts.append(place)
    return [slice(first, last) for first, last in zip(cuts, [*cuts[1:], len(row.marks)], strict=True)]
