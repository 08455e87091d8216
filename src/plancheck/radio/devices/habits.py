"""How a set draws and tags its devices, by which look-alikes in the background are told from them."""

from collections.abc import Mapping

from plancheck.layout.symbols.entries import LegendEntry
from plancheck.layout.symbols.instances import Instance
from plancheck.layout.symbols.labels import Tag
from plancheck.model.sheet import TextLine
from plancheck.radio.devices.device import DeviceKind
from plancheck.radio.devices.scene import Scene

# A line below this share of the devices' lightest weight belongs to the background.
LIGHTER = 0.5
# Lettering within this share of a tag's height is the same size.
SAME_SIZE = 0.2


class Habits:
    """Learned from the symbols that are beyond doubt: the tagged and the unmistakable."""

    def __init__(
        self, tags: Mapping[Scene, Mapping[Instance, Tag]], kinds: Mapping[LegendEntry, DeviceKind]
    ) -> None:
        tagged = [
            (scene, instance, tag)
            for scene, paired in tags.items()
            for instance, tag in paired.items()
            if kinds[instance.entry] != "other"
        ]
        sure = [
            each
            for scene in tags
            for each in scene.instances
            if kinds[each.entry] != "other" and (each.distinctive or each in tags[scene])
        ]
        self._pens = {each.pen for each in sure}
        self._lightest = min((each.weight for each in sure if each.weight), default=0.0)
        self._tagged_on_plans = {each.entry for scene, each, _ in tagged if scene.view.kind != "riser"}
        self._letterings = {(tag.line.color, tag.line.size_pt) for _, _, tag in tagged}

    def is_background(self, instance: Instance) -> bool:
        """Whether a plain shape has a color or a weight that neither the legend nor any device has."""
        shape = instance.entry.shape
        if instance.distinctive or shape is None or not self._pens:
            return False
        if instance.pen not in self._pens and not instance.has_its_own_pen:
            return True
        lightest = min(self._lightest, float(shape.linework.width.max()) * min(instance.scale, 1))
        return 0 < instance.weight < LIGHTER * lightest

    def lacks_its_tag(self, scene: Scene, instance: Instance) -> bool:
        """Whether an untagged plain shape on a plan is of a kind that other plans tag."""
        on_plan = scene.view.kind in ("floor-plan", "roof-plan")
        return on_plan and not instance.distinctive and instance.entry in self._tagged_on_plans

    def is_background_lettering(self, line: TextLine) -> bool:
        """Whether the set's tags are all lettered in some other color or size."""
        return bool(self._letterings) and not any(
            line.color == color and abs(line.size_pt - size) <= SAME_SIZE * size
            for color, size in self._letterings
        )
