"""The drawings on a sheet, and the marks that go with them."""

from dataclasses import dataclass
from typing import Literal

from plancheck.model.geometry import Box

ViewKind = Literal[
    "floor-plan", "roof-plan", "site-plan", "key-plan", "vicinity-map", "aerial-map", "line-of-sight",
    "heat-map", "grid-map", "riser", "wiring", "detail", "elevation", "section", "other",
]  # fmt: skip
MarkKind = Literal["north-arrow", "scale-bar", "key-plan", "seal", "logo", "plot-stamp", "approval-stamp"]


@dataclass(frozen=True)
class Scale:
    """A stated scale. 1/8" = 1'-0" has the ratio 96; "not to scale" has none."""

    text: str
    ratio: float | None
    box: Box


@dataclass(frozen=True)
class Mark:
    kind: MarkKind
    box: Box
    # For a scale bar, the ratio that it measures.
    ratio: float | None = None


@dataclass(frozen=True)
class View:
    title: str
    kind: ViewKind
    box: Box
    caption_box: Box | None = None
    scale: Scale | None = None
    # What its scale bar, dimensions or viewport measure.
    measured_ratio: float | None = None
    # The levels that it shows, as `layout.levels` names them: "1", "2", "B1", "ROOF".
    levels: tuple[str, ...] = ()
    enlarged: bool = False
    north_arrow: Mark | None = None
    scale_bar: Mark | None = None
    # The part of a floor that a partial plan shows, such as "AREA B".
    part: str = ""
    # What gave `measured_ratio`: "scale bar", "dimensions" or "viewport".
    measured_by: str = ""


@dataclass(frozen=True)
class DrawingLayout:
    views: tuple[View, ...] = ()
    marks: tuple[Mark, ...] = ()
    scales: tuple[Scale, ...] = ()
