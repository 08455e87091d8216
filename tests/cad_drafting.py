"""Makes small invented CAD drawings and reads them back."""

import ezdxf

from plancheck.model.limits import Limits
from plancheck.model.sheet import Source
from plancheck.reading.cad import read_cad


def source(path):
    return Source(path.name, path, path.suffix[1:].lower())


def read_file(path, *siblings, **limits):
    return read_cad(source(path), [source(each) for each in (path, *siblings)], Limits(**limits))


def read_drawing(drawing, folder, *siblings, **limits):
    drawing.saveas(folder / "plan.dxf")
    return read_file(folder / "plan.dxf", *siblings, **limits)


def on_paper():
    """A drawing in inches, and its layout on 17 x 11 in paper with a border."""
    drawing = ezdxf.new(units=1)
    layout = drawing.layout("Layout1")
    layout.page_setup(size=(17, 11), margins=(0, 0, 0, 0), units="inch")
    frame(layout, 0.5, 0.5, 16.5, 10.5)
    return drawing, layout


def frame(space, left, bottom, right, top, **style):
    corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
    return space.add_lwpolyline(corners, close=True, dxfattribs=style)


def write(space, text, x, y, height=0.1, **style):
    return space.add_text(text, height=height, dxfattribs={"insert": (x, y), **style})


def texts(sheet):
    return [line.text for line in sheet.lines]


def line_of(sheet, text):
    (found,) = (line for line in sheet.lines if line.text == text)
    return found
