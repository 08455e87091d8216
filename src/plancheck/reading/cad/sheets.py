"""The sheets of a drawing: its layouts in tab order, or else its model space."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from ezdxf.document import Drawing

from plancheck.model.geometry import POINTS_PER_INCH
from plancheck.model.linework import NO_PAINT
from plancheck.model.problems import Problem, UnreadableFile
from plancheck.model.sheet import Sheet, Viewport
from plancheck.reading.cad.expansion import Expander, Reading
from plancheck.reading.cad.layers import Style
from plancheck.reading.cad.model_space import bordered_papers, whole_paper
from plancheck.reading.cad.paper import Paper, fitted, layout_paper
from plancheck.reading.cad.pens import OFFICE_TABLE
from plancheck.reading.cad.printing import box_of, print_scene
from plancheck.reading.cad.scene import Scene, SceneBuilder
from plancheck.reading.cad.shapes import Entity
from plancheck.reading.cad.sizes import is_standard_ratio
from plancheck.reading.cad.text import decoded
from plancheck.reading.cad.units import inches_per_unit
from plancheck.reading.cad.viewports import Window, frame_of, open_viewports, window_of

# The name that a CAD program gives a layout before anyone sets it up.
UNNAMED_LAYOUT = re.compile(r"\D+\d")
PRINTS_VIEWPORT_BORDERS = 1
STRAY_PATHS = 10


def _shows_a_drawing(window: Window, model: Scene) -> bool:
    """A viewport that nobody aimed may still catch the odd line."""
    return bool(window.shown.runs) or len(window.shown.paths) > min(STRAY_PATHS, len(model.paths) / 2)


class Plotter:
    def __init__(self, drawing: Drawing, reading: Reading) -> None:
        self._drawing, self._reading = drawing, reading
        self._expander = Expander(drawing, reading, (reading.source,))

    def sheets(self) -> list[Sheet]:
        names = [name for name in self._drawing.layouts.names_in_taborder() if name.lower() != "model"]
        self._check_pages(len(names))
        layouts = [self._drawing.layouts.get(name) for name in names]
        drawn = [(layout, self._expander.scene(layout)) for layout in layouts]
        set_up = [
            (layout, scene) for layout, scene in drawn if scene or not UNNAMED_LAYOUT.fullmatch(layout.name)
        ]
        # A layout that nobody set up has a viewport all the same, and is a sheet only as a last resort.
        sheets = list(self._layout_sheets(set_up))
        sheets = sheets or self._model_sheets(bordered_papers(self._drawing, self._model))
        sheets = sheets or list(self._layout_sheets(drawn))
        return sheets or self._model_sheets([whole_paper(self._model)] if self._model else [])

    @cached_property
    def _model(self) -> Scene:
        return self._expander.scene(self._drawing.modelspace())

    def _check_pages(self, count: int) -> None:
        limits = self._reading.limits
        if count > limits.pages:
            raise UnreadableFile(self._reading.source.name, limits.refusal("pages", "has too many sheets"))

    def _model_sheets(self, papers: list[Paper]) -> list[Sheet]:
        self._check_pages(len(papers))
        table = self._drawing.modelspace().dxf_layout.dxf.current_style_sheet
        sheets = []
        for page, paper in enumerate(papers, 1):
            style = table or ("" if paper.size_known else OFFICE_TABLE)
            sheet = print_scene(self._model, paper, style, self._reading.source, page)
            sheets.append(replace(sheet, layout_name="Model"))
        return sheets

    def _layout_sheets(self, layouts: list[tuple[Entity, Scene]]) -> Iterator[Sheet]:
        page = 1
        for layout, drawn in layouts:
            viewports = open_viewports(layout)
            plans = [viewport for viewport in viewports if viewport.is_top_view]
            windows = [window_of(viewport, self._model, self._reading.layers) for viewport in plans]
            if not drawn and not any(_shows_a_drawing(window, self._model) for window in windows):
                continue
            sheet = self._layout_sheet(layout, drawn, plans, windows, page)
            if len(plans) < len(viewports):
                cause = "has a three-dimensional view, which was not read"
                sheet = replace(sheet, problems=(Problem(sheet.file, cause, page, lost=False),))
            yield sheet
            page += 1

    def _layout_sheet(
        self, layout: Entity, drawn: Scene, viewports: list[Entity], windows: list[Window], page: int
    ) -> Sheet:
        setup = layout.dxf_layout.dxf
        framed, whole = SceneBuilder(), SceneBuilder()
        framed.add_scene(drawn)
        for viewport, window in zip(viewports, windows, strict=True):
            whole.add_scene(window.shown)
            frame = [*frame_of(viewport), window.outline[0]]
            style = self._reading.layers.style(viewport, Style())
            framed.add_path(frame, (NO_PAINT, NO_PAINT, 0, 0, 0, 0))
            if style and style.prints and setup.plot_layout_flags & PRINTS_VIEWPORT_BORDERS:
                whole.add_path(frame, (style.color, NO_PAINT, style.weight, 0, 0, 0))
        whole.add_scene(drawn)
        paper = layout_paper(setup, framed.build())
        # Viewports alone, zoomed to no usual scale, were never meant to be printed as they are.
        if not drawn and not any(self._viewport(window, paper).ratio for window in windows):
            paper = fitted(paper.low, paper.high)
        ports = tuple(self._viewport(window, paper) for window in windows if window.shown)
        table = setup.current_style_sheet or ("" if paper.size_known else OFFICE_TABLE)
        sheet = print_scene(whole.build(), paper, table, self._reading.source, page)
        return replace(sheet, viewports=ports, layout_name=decoded(layout.name))

    def _viewport(self, window: Window, paper: Paper) -> Viewport:
        """The ratio is given only where the stated units make a usual scale of it; they are often wrong."""
        box = box_of([paper.to_sheet.point(corner) for corner in window.outline])
        unit = inches_per_unit(self._drawing)
        if unit is None or not paper.size_known:
            return Viewport(box)
        ratio = unit * POINTS_PER_INCH / (window.scale * paper.points_per_unit)
        return Viewport(box, round(ratio, 2) if is_standard_ratio(ratio) else None)
