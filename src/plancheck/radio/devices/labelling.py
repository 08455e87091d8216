"""Gives each device the lettering that is its own."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

from plancheck.model.geometry import Box
from plancheck.model.sheet import TextLine
from plancheck.radio.cables import read_cable
from plancheck.radio.devices.device import Device
from plancheck.radio.devices.scene import Scene

# From a device to lettering that goes with it: in text heights, and at most.
LABEL_REACH, FARTHEST_LABEL_PT = 2.0, 30.0
_REPEATS = re.compile(
    r"""\bTYP(?:ICAL)?\.?,?\ (?:OF\ |FOR\ )?\(?(\d{1,3})\b(?!\ ?[-'"/.D])   # "TYP. OF 4", but not "TYP. 6 DB"
      | \bQTY\.?:?\ ?(\d{1,3})\b
      | \([X×]\ ?(\d{1,3})\)
      | \ [X×](\d{1,3})(?:$|;)
      | (?:^|[(\ ])(\d{1,3})\ (?:PLACES|PLCS|LOCATIONS|TOTAL|TYP\.?(?=\)))
      | \b(?:ANTENNAS|SPLITTERS|COUPLERS|TAPPERS)[,;]?\ \((\d{1,3})\)(?:$|;)
      | (?:^|;\ )(\d{1,3})\ ?[X×]\ (?:[A-Z]+\ ){0,2}ANTENNA
      | (?:^|;\ )\(?(\d{1,3})\)?\ (?:(?!DB|MHZ|FT)[A-Z]+\ ){0,2}ANTENNAS\b""",
    re.VERBOSE,
)
# "ANT-2-1 THRU ANT-2-4"
_TAG_RANGE = re.compile(r"\b([A-Z]+[-.]?(?:\d+[-.])?)(\d{1,3}) (?:THRU|THROUGH) \1(\d{1,3})\b")
# One symbol that stands for a number of devices which its label does not give.
_SEVERAL = re.compile(r"\b(?:ANTENNAS|SPLITTERS|COUPLERS|TAPPERS)\b|\d (?:THRU|THROUGH|TO|&) [A-Z]+[-.]?\d")


def with_labels(scene: Scene, found: list[Device], first_lines: dict[Box, TextLine]) -> list[Device]:
    """`first_lines` has the line of each device's tag or name, by the device's box."""
    lines = _own_lines(scene, found, first_lines)
    of_kind = Counter(device.kind for device in found)
    labels = {device: "; ".join(line.text for line in lines[device.box]) for device in found}
    quantities = {device: _quantity(label.upper()) for device, label in labels.items()}
    singly = Counter(device.kind for device in found if device.tag and not quantities[device])
    labelled = []
    for device in found:
        label, said = labels[device], quantities[device]
        # On a plan, "TYP. OF 4" stands by one of four symbols that are all drawn.
        alone = scene.view.kind == "riser" or of_kind[device.kind] == 1
        # So it may on a riser that draws and tags enough others one by one.
        all_drawn = bool(device.tag) and 1 < said <= singly[device.kind] + 1 and "TYP" in label.upper()
        repeats = said if said and alone and not all_drawn else 1
        certain = device.certain and (bool(said) or not _SEVERAL.search(label.upper()))
        certain = certain and not (alone and all_drawn)
        labelled.append(replace(device, label=label, repeats=repeats, certain=certain))
    return labelled


def _quantity(label: str) -> int:
    """How many devices a label says that it stands for, or 0."""
    if said := _REPEATS.search(label):
        return int(said[said.lastindex or 0])
    tags = _TAG_RANGE.search(label)
    return max(int(tags[3]) - int(tags[2]) + 1, 0) if tags else 0


def _own_lines(
    scene: Scene, found: list[Device], first_lines: dict[Box, TextLine]
) -> dict[Box, list[TextLine]]:
    """The block under a device's tag, its callouts, and whatever else stands nearest to it or to its tag."""
    lettering = scene.lettering
    own = defaultdict(list, {box: lettering.block_from(line) for box, line in first_lines.items()})
    claimed = {id(line) for lines in own.values() for line in lines}
    nearby = [
        (gap, device.box, line)
        for device in found
        for box in (device.box, *(line.box for line in own[device.box][:1]))
        for line in lettering.lines_touching(box.grown(FARTHEST_LABEL_PT))
        if (gap := box.gap(line.box)) <= LABEL_REACH * line.size_pt
    ]
    nearby += [(0.0, box, line) for box, line in _leadered_figures(scene, found)]
    for _, box, first in sorted(nearby, key=lambda each: each[0]):
        if id(first) not in claimed:
            block = [line for line in lettering.block_from(first) if id(line) not in claimed]
            own[box] += block
            claimed.update(map(id, block))
    return own


def _leadered_figures(scene: Scene, found: list[Device]) -> Iterator[tuple[Box, TextLine]]:
    """Each callout of decibels on a riser, with the device that its leader points at."""
    for line in scene.lines if found and scene.view.kind == "riser" else ():
        if "DB" not in line.text.upper() or read_cable(line.text).type:
            continue
        # Right by a device, the line that leaves a label is that device's cable.
        if any(device.box.gap(line.box) < line.size_pt for device in found):
            continue
        for x, y in scene.leader_tips(line):
            tip = Box(x, y, x, y)
            nearest = min(found, key=lambda device: device.box.gap(tip))
            if nearest.box.gap(tip) <= line.size_pt / 2:
                yield nearest.box, line
