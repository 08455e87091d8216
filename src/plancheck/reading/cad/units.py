"""The length that one unit of model space stands for."""

from ezdxf.document import Drawing

# By the header's $INSUNITS: inches, feet, millimetres, centimetres, metres and survey feet.
INCHES_PER_UNIT = {1: 1.0, 2: 12.0, 4: 1 / 25.4, 5: 1 / 2.54, 6: 1000 / 25.4, 21: 12.0}
# Engineering and architectural length formats count in inches, whatever else the header says.
FEET_AND_INCHES = (3, 4)


def inches_per_unit(drawing: Drawing) -> float | None:
    if drawing.header.get("$LUNITS") in FEET_AND_INCHES:
        return 1.0
    return INCHES_PER_UNIT.get(drawing.header.get("$INSUNITS", 0))
