"""Ties tags to symbols, and learns from the whole set what each family of tags stands for."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence

from plancheck.layout.symbols.entries import LegendEntry
from plancheck.layout.symbols.instances import Instance
from plancheck.layout.symbols.labels import Lettering, Tag, family, same_tag
from plancheck.radio.devices.device import DeviceKind
from plancheck.radio.devices.kinds import customary_kind, is_a_name, kind_of
from plancheck.radio.devices.scene import Scene

# In text heights: a tag beside its symbol, and one at the end of a leader.
BESIDE, BY_LEADER = 3.5, 22.0


def pair_up(
    instances: Iterable[Instance], tags: Sequence[Tag], reach: float, suits: Callable[[Instance, Tag], bool]
) -> dict[Instance, Tag]:
    """Each symbol's tag, the closest pairs first."""
    lettering = Lettering([tag.line for tag in tags])
    on_line: dict[int, list[Tag]] = defaultdict(list)
    for tag in tags:
        on_line[id(tag.line)].append(tag)
    farthest = reach * max((tag.line.size_pt for tag in tags), default=0)
    pairs = [
        (gap + (not tag.leads), instance, tag)
        for instance in instances
        for line in lettering.lines_touching(instance.box.grown(farthest))
        for tag in on_line[id(line)]
        if (gap := instance.box.gap(line.box if tag.leads else tag.box) / max(line.size_pt, 1)) <= reach
        and suits(instance, tag)
    ]
    choices: dict[Instance, list[Tag]] = defaultdict(list)
    paired: dict[Instance, Tag] = {}
    owners: dict[Tag, Instance] = {}
    for _, instance, tag in sorted(pairs, key=lambda pair: pair[0]):
        choices[instance].append(tag)
        if instance not in paired and tag not in owners:
            paired[instance], owners[tag] = tag, instance
    # In a crowd, a symbol may have taken its neighbour's tag and left its own.
    for instance in [each for each in choices if each not in paired]:
        wanted = choices[instance][0]
        neighbour = owners[wanted]
        if spare := next((tag for tag in choices[neighbour] if tag not in owners), None):
            paired |= {instance: wanted, neighbour: spare}
            owners |= {wanted: instance, spare: neighbour}
    return paired


class Families:
    """Which kinds of device each family of tags is used for in this set."""

    def __init__(
        self, scenes: Sequence[Scene], kinds: dict[LegendEntry, DeviceKind], scheduled: dict[str, DeviceKind]
    ) -> None:
        self._kinds = kinds
        self._scheduled = {same_tag(tag): kind for tag, kind in scheduled.items()}
        self._known: dict[str, set[DeviceKind]] = defaultdict(set)
        self._learn_from_symbols(scenes)
        declared = [(family(tag), kind) for tag, kind in scheduled.items()]
        declared += [
            (family(entry.letters_beside or entry.letters_inside), kind) for entry, kind in kinds.items()
        ]
        self._learn_the_rest(declared)
        self._learn_the_rest(pair for scene in scenes for pair in _named_in_labels(scene))
        self._learn_the_rest(_on_plan_and_riser(scenes))

    def _learn_from_symbols(self, scenes: Sequence[Scene]) -> None:
        votes: Counter[tuple[str, DeviceKind]] = Counter()
        for scene in scenes:
            leading = [tag for tag in scene.tags if tag.leads]
            for instance, tag in pair_up(scene.instances, leading, BESIDE, lambda *_: True).items():
                votes[tag.family, self._kinds[instance.entry]] += 1
        printed = Counter(tag.family for scene in scenes for tag in scene.tags if tag.leads)
        for (letters, kind), count in votes.items():
            # A door's or a duct's tag may happen to stand by a symbol, but most of its family do not.
            if 3 * count > printed[letters] or customary_kind(letters) == kind:
                self._known[letters].add(kind)

    def _learn_the_rest(self, pairs: Iterable[tuple[str, DeviceKind]]) -> None:
        settled = set(self._known)
        for letters, kind in pairs:
            if letters and letters not in settled and kind != "other":
                self._known[letters].add(kind)

    def kind_of(self, tag: str) -> DeviceKind | None:
        kinds = self._known.get(family(tag), set())
        return self._scheduled.get(same_tag(tag)) or (next(iter(kinds)) if len(kinds) == 1 else None)

    def is_known(self, tag: Tag) -> bool:
        return tag.family in self._known

    def names(self, kind: DeviceKind | None) -> bool:
        """Whether some family is known to stand for this kind."""
        return any(kind in kinds for kinds in self._known.values())

    def tags_of(self, scene: Scene) -> dict[Instance, Tag]:
        def suits(instance: Instance, tag: Tag) -> bool:
            kind = self._kinds[instance.entry]
            return kind in self._known.get(tag.family, ()) or self.kind_of(tag.text) == kind

        def customary(instance: Instance, tag: Tag) -> bool:
            fits = suits(instance, tag) or customary_kind(tag.family) == self._kinds[instance.entry]
            return fits and instance.distinctive

        paired = pair_up(scene.instances, scene.tags, BESIDE, suits)
        used = {tag.text for tag in paired.values()}
        left = [instance for instance in scene.instances if instance not in paired]
        return paired | pair_up(
            left, [tag for tag in scene.tags if tag.text not in used], BY_LEADER, customary
        )


def _named_in_labels(scene: Scene) -> Iterable[tuple[str, DeviceKind]]:
    """From labels such as "Y-1 DONOR ANTENNA", or a tag and a name in one box."""
    for tag in scene.tags:
        words = tag.line.text.replace(tag.text, " ")
        if not words.strip() and scene.view.kind == "riser" and (frame := scene.frame_around(tag.line)):
            words = " ".join(
                line.text for line in scene.lettering.lines_touching(frame) if line is not tag.line
            )
        if (tag.leads or tag.line.text.endswith(tag.text)) and (kind := kind_of(words)) and is_a_name(words):
            yield tag.family, kind


def _on_plan_and_riser(scenes: Sequence[Scene]) -> Iterable[tuple[str, DeviceKind]]:
    """Customary letters are trusted where the same tags stand on a floor plan and on the riser."""
    on_plans, on_risers = (
        {same_tag(tag.text) for scene in scenes if scene.view.kind == kind for tag in scene.tags if tag.leads}
        for kind in ("floor-plan", "riser")
    )
    for letters, count in Counter(map(family, on_plans & on_risers)).items():
        if count > 2 and (kind := customary_kind(letters)):
            # Donor antennas do not stand on floors: there "DA" is a distribution antenna.
            yield letters, "antenna" if kind == "donor-antenna" else kind
