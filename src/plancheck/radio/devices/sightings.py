"""Every device in every plan view and riser, by its symbol, its CAD block, its tag or its name."""

import re
from collections import defaultdict
from dataclasses import replace

from plancheck.layout.symbols.entries import LegendEntry
from plancheck.layout.symbols.instances import Instance, SymbolSet
from plancheck.layout.symbols.labels import Tag, family, is_tag, same_tag
from plancheck.model.drawing_layout import ViewKind
from plancheck.model.geometry import Box
from plancheck.model.sheet import BlockInsert, TextLine
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.cables import cable_keys
from plancheck.radio.devices.device import Basis, Device, DeviceKind
from plancheck.radio.devices.diagrams import riser_views
from plancheck.radio.devices.habits import Habits
from plancheck.radio.devices.kinds import DOUBTFUL_TAGS, customary_kind, device_kind, is_a_name, kind_of
from plancheck.radio.devices.labelling import with_labels
from plancheck.radio.devices.legends import legends
from plancheck.radio.devices.scene import LARGEST_FRAME_PT, Scene
from plancheck.radio.devices.tagging import Families
from plancheck.radio.equipment import equipment
from plancheck.radio.language import about

PLAN_VIEWS: tuple[ViewKind, ...] = ("floor-plan", "roof-plan", "site-plan")
ATTRIBUTE_REACH_PT = 60.0
LONGEST_ABBREVIATION = 4
_ROOM_NUMBER = re.compile(r"[A-Z]?\d{3,4}[A-Z]?")


@fact
def sightings(submittal: Submittal) -> dict[Scene, list[Device]]:
    kinds = {entry: kind for legend in legends(submittal) for entry, kind in legend.kinds.items()}
    symbols = SymbolSet(each.legend for each in legends(submittal))
    # Cable keys and model numbers are shaped like tags.
    not_tags = {
        *map(same_tag, cable_keys(submittal)),
        *(same_tag(item.model) for item in equipment(submittal)),
    }
    scenes = []
    for sheet, view in (*submittal.views(*PLAN_VIEWS), *riser_views(submittal)):
        scene = Scene(sheet, view, [each.legend.box for each in legends(submittal) if each.sheet is sheet])
        scene.tags = [tag for tag in scene.tags if same_tag(tag.text) not in not_tags]
        scene.find_symbols(symbols)
        scenes.append(scene)
    scheduled = {
        tag: kind for item in equipment(submittal) for tag in item.tags if (kind := device_kind(item.kind))
    }
    families = Families(scenes, kinds, scheduled)
    # In another trade's set, "A-1" and "SP-1" are something else.
    is_radio = bool(about(submittal, "radio-device", "radio-system", everywhere=True))
    tags = {scene: families.tags_of(scene) for scene in scenes}
    habits = Habits(tags, kinds)
    return {scene: _Finder(scene, kinds, families, habits).find(tags[scene], is_radio) for scene in scenes}


class _Finder:
    def __init__(
        self, scene: Scene, kinds: dict[LegendEntry, DeviceKind], families: Families, habits: Habits
    ) -> None:
        self.scene, self.kinds, self.families, self.habits = scene, kinds, families, habits
        self.blocks = [each for each in scene.sheet.sheet.blocks if _is_small(each) and scene.shows(each.box)]
        self.found: list[Device] = []
        self.first_lines: dict[Box, TextLine] = {}

    def find(self, tags: dict[Instance, Tag], is_radio: bool) -> list[Device]:
        self._by_symbol(tags)
        if is_radio:
            self._by_block()
            self._by_tag()
            self._by_name()
        return with_labels(self.scene, self.found, self.first_lines)

    def _add(
        self, kind: DeviceKind, box: Box, basis: Basis, line: TextLine | None, tag: str, certain: bool
    ) -> None:
        described = next((entry.description for entry, each in self.kinds.items() if each == kind), "")
        scene = self.scene
        device = Device(scene.sheet, scene.view, kind, box, tag, described, scene.view.levels)
        self.found.append(replace(device, basis=basis, certain=certain))
        if line:
            self.first_lines[box] = line

    def _is_free(self, box: Box) -> bool:
        return not any(each.box.grown(1).holds(box) or box.holds(each.box) for each in self.found)

    def _is_taken(self, line: TextLine) -> bool:
        return id(line) in map(id, self.first_lines.values())

    def _has(self, tag: str) -> bool:
        return any(each.tag and same_tag(each.tag) == same_tag(tag) for each in self.found)

    def _by_symbol(self, tags: dict[Instance, Tag]) -> None:
        tagged: dict[LegendEntry, list[Instance]] = defaultdict(list)
        for instance in tags:
            tagged[instance.entry].append(instance)
        for instance in self.scene.instances:
            kind, tag = self.kinds[instance.entry], tags.get(instance)
            text = tag.text if tag else self._attribute_tag(instance)
            peers = tagged[instance.entry] if kind != "other" else []
            # Where the antennas carry tags, a look-alike without one is a column or a drain.
            if peers and not text and not (instance.distinctive and any(map(instance.is_drawn_like, peers))):
                continue
            suspect = not text and kind != "other"
            if suspect and self.habits.is_background(instance):
                continue
            unmistakable = bool(text) or (instance.distinctive and not peers)
            certain = unmistakable or (kind != "other" and self.scene.has_line_to(instance.box))
            if suspect and self.habits.lacks_its_tag(self.scene, instance):
                # A donor antenna stands alone on the roof, and is often named in words instead.
                if kind != "donor-antenna" and not self.scene.has_cable_to(instance.box):
                    continue
                certain = certain and kind == "donor-antenna"
            self._add(kind, instance.box, "symbol", tag.line if tag else None, text, certain)
            self.found[-1] = replace(self.found[-1], description=instance.entry.description)

    def _attribute_tag(self, instance: Instance) -> str:
        around = (
            block for block in self.blocks if block.attributes and block.box.grown(1).contains(instance.box)
        )
        return next(map(_block_tag, around), "")

    def _by_block(self) -> None:
        for block in self.blocks:
            tag = _block_tag(block)
            clues = [*block.attributes.values(), re.sub(r"[\W_]+", " ", block.name)]
            kind = next((kind for clue in clues if (kind := kind_of(clue)) and is_a_name(clue)), None)
            if kind is None and family(tag) not in DOUBTFUL_TAGS:
                kind = self.families.kind_of(tag) or customary_kind(family(tag))
            if kind and kind != "other" and self._is_free(block.box) and not self._has(tag):
                near = self.scene.lettering.lines_touching(block.box.grown(ATTRIBUTE_REACH_PT))
                line = next((line for line in near if tag and tag in line.text.split()), None)
                self._add(kind, block.box, "block", line, tag, certain=True)

    def _by_tag(self) -> None:
        by_symbol = {each.kind for each in self.found}
        for tag in sorted(self.scene.tags, key=lambda tag: len(tag.line.text)):
            kind = self._kind_of_tag(tag)
            if kind is None or kind == "other" or self._is_taken(tag.line):
                continue
            rest = tag.line.text.replace(tag.text, " ").strip()
            if not (_goes_with_a_tag(rest) if tag.leads else kind_of(rest) == kind and is_a_name(rest)):
                continue
            body = self._body(tag.line)
            if self._has(tag.text) and (rest or kind in by_symbol or not body):
                continue
            if body:
                # Among its kind's symbols, a tag by some other shape may be anything.
                certain = tag.line.source != "ocr" and kind not in by_symbol
                self._add(kind, body, "tag", tag.line, tag.text, certain)
            elif self.families.is_known(tag) or tag.family not in DOUBTFUL_TAGS:
                self._add(kind, tag.line.box, "tag", tag.line, tag.text, certain=False)

    def _kind_of_tag(self, tag: Tag) -> DeviceKind | None:
        if self.families.is_known(tag):
            return self.families.kind_of(tag.text)
        kind = customary_kind(tag.family)
        # Several on one floor are distribution antennas.
        on_floor = tag.family == "DA" and self.scene.view.kind == "floor-plan"
        if on_floor and sum(other.family == tag.family for other in self.scene.tags if other.leads) > 2:
            return "antenna"
        if tag.family in DOUBTFUL_TAGS and (self.families.names(kind) or not self.scene.is_wired(tag.line)):
            return None
        return kind

    def _by_name(self) -> None:
        already = {each.kind for each in self.found}
        for line in self.scene.lines:
            kind = kind_of(line.text)
            if kind is None or kind == "other" or not is_a_name(line.text):
                continue
            if self._is_taken(line) or not self._is_free(line.box) or self._is_the_architects(line):
                continue
            block = " ".join(each.text for each in self.scene.lettering.block_from(line)[:2])
            frame = self.scene.frame_around(line)
            if frame and self._is_free(frame) and (kind not in already or self.scene.view.kind == "riser"):
                self._add(kind, frame, "name", line, "", certain=self.scene.view.kind == "riser")
            elif kind not in already and is_a_name(block, most_words=20) and not self._labels_another(line):
                self._add(kind, self._body(line) or line.box, "name", line, "", certain=False)

    def _is_the_architects(self, line: TextLine) -> bool:
        """Whether a bare abbreviation on a plan, such as "SPD" or "UPS", names a room or a finish."""
        if self.scene.view.kind == "riser" or len(line.text) > LONGEST_ABBREVIATION:
            return False
        under = self.scene.lettering.block_from(line)[1:2]
        if any(_ROOM_NUMBER.fullmatch(each.text) for each in under):
            return True
        return self.habits.is_background_lettering(line) and not self.scene.frame_around(line)

    def _labels_another(self, line: TextLine) -> bool:
        return any(line in self.scene.lettering.block_from(first) for first in self.first_lines.values())

    def _body(self, line: TextLine) -> Box | None:
        frame = self.scene.frame_around(line)
        if frame and self._is_free(frame):
            return frame
        body = self.scene.body_beside(line, [each.box for each in self.found])
        return body if body and self._is_free(body) else None


def _is_small(block: BlockInsert) -> bool:
    return max(block.box.width, block.box.height) <= LARGEST_FRAME_PT / 2


def _block_tag(block: BlockInsert) -> str:
    tags = {name.upper(): value for name, value in block.attributes.items() if is_tag(value)}
    named = (value for name, value in tags.items() if not re.search("MODEL|PART|CAT|TYPE", name))
    return next(named, "")


def _goes_with_a_tag(rest: str) -> bool:
    """Whether the words after a tag describe the device, and are not a sentence about it."""
    return (
        not rest
        or rest[0] in "+-−("
        or is_a_name(re.split(r"\bTO\b|\d", rest.upper())[0] or "-", most_words=10)
    )
