"""A whole submittal as it was read, which is all that a check sees."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, TypeVar, cast

from plancheck.model.drawing_layout import DrawingLayout, View, ViewKind
from plancheck.model.findings import Evidence
from plancheck.model.geometry import Box
from plancheck.model.phrasing import natural_order
from plancheck.model.problems import Problem
from plancheck.model.sheet import Sheet, Source
from plancheck.model.text_layout import Kind, TextLayout

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class ReadSheet:
    sheet: Sheet
    text: TextLayout = field(default_factory=TextLayout)
    drawing: DrawingLayout = field(default_factory=DrawingLayout)
    kind: Kind = "other"
    # False for an attachment: a data sheet, letter, certificate or report.
    is_plan: bool = True
    # Degrees clockwise by which the page was turned to read upright. Every box here is on the upright sheet.
    turn: int = 0

    @property
    def number(self) -> str | None:
        return self.text.title_block.number

    @property
    def title(self) -> str | None:
        return self.text.title_block.title

    @property
    def name(self) -> str:
        """What a comment calls it: "X-2", or "Survey.pdf page 2"."""
        return self.number or f"{self.sheet.file} page {self.sheet.page}"

    @property
    def displayed_size(self) -> tuple[float, float]:
        """The width and height of the page as a viewer displays it."""
        page = self.displayed(self.sheet.box)
        return page.width, page.height

    def displayed(self, box: Box) -> Box:
        """Where a box of the upright sheet lies on the page as a viewer displays it."""
        return box.turned(-self.turn % 360, self.sheet.width, self.sheet.height)

    def cite(self, box: Box | None = None, text: str = "", confidence: float = 1.0) -> Evidence:
        shown = self.displayed(box) if box else None
        return Evidence(self.sheet.file, self.sheet.page, self.number, shown, text, confidence)


@dataclass(frozen=True, eq=False)
class Submittal:
    sheets: tuple[ReadSheet, ...]
    problems: tuple[Problem, ...] = ()
    sources: tuple[Source, ...] = ()
    # CAD sheets whose PDF plot is among `sheets`. They count as that one sheet.
    twins: tuple[ReadSheet, ...] = ()
    # Names all that was read, where the cache is in use.
    cache_key: str = ""
    _facts: dict[Any, Any] = field(default_factory=dict, repr=False, init=False)

    @cached_property
    def plans(self) -> tuple[ReadSheet, ...]:
        """The cover first and then by number, so that no verdict depends on how the set was bound."""
        plans = [sheet for sheet in self.sheets if sheet.is_plan]
        if all(sheet.number for sheet in plans):
            plans.sort(key=lambda sheet: (sheet.kind != "cover", natural_order(sheet.name)))
        return tuple(plans)

    @cached_property
    def attachments(self) -> tuple[ReadSheet, ...]:
        return tuple(sheet for sheet in self.sheets if not sheet.is_plan)

    def views(self, *kinds: ViewKind) -> list[tuple[ReadSheet, View]]:
        """The plan sheets' views of these kinds."""
        return [(sheet, view) for sheet in self.plans for view in sheet.drawing.views if view.kind in kinds]


def fact(find: Callable[[Submittal], T]) -> Callable[[Submittal], T]:
    """Work a fact out when it is first asked for, and once for each submittal."""

    @wraps(find)
    def remembered(submittal: Submittal) -> T:
        if find not in submittal._facts:
            submittal._facts[find] = find(submittal)
        return cast(T, submittal._facts[find])

    return remembered
