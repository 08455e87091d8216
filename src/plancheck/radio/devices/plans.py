"""The devices on the plans, each once."""

from collections import Counter
from collections.abc import Sequence

from plancheck.layout.symbols.labels import same_tag
from plancheck.model.submittal import Submittal, fact
from plancheck.radio.devices.device import Device
from plancheck.radio.devices.sightings import PLAN_VIEWS, sightings


@fact
def devices(submittal: Submittal) -> Sequence[Device]:
    """In the order of the sheets. Legends, key plans, details and heat maps add none."""
    views = [
        found for scene, found in sightings(submittal).items() if scene.view.kind in PLAN_VIEWS and found
    ]
    drawn = [device for found in views for device in found]
    kept: list[Device] = []
    for found in sorted(views, key=lambda found: (found[0].view.kind == "site-plan", found[0].view.enlarged)):
        sure = [device for device in found if device.certain or not _only_mentioned(device, drawn)]
        kept += _new(sure, kept)
    chosen = set(kept)
    return tuple(device for device in drawn if device in chosen)


def _only_mentioned(device: Device, drawn: Sequence[Device]) -> bool:
    """Whether words in one view speak of a device that another view draws."""
    if device.basis == "symbol":
        return False
    others = (each for each in drawn if each.certain and each.kind == device.kind)
    return any(not device.tag or same_tag(each.tag) == same_tag(device.tag) for each in others)


def _new(found: list[Device], kept: list[Device]) -> list[Device]:
    """Those of a view's devices that no earlier view has shown."""
    if not found:
        return []
    view = found[0].view
    if view.kind == "site-plan":
        shown = {device.kind for device in kept}
        return [device for device in found if device.kind == "donor-antenna" and device.kind not in shown]
    # Antennas may be numbered afresh on each level; an enlarged plan often does not say its level.
    same_floor = [
        each for each in kept if set(each.levels) & set(view.levels) or (view.enlarged and not view.levels)
    ]
    in_view = Counter(same_tag(device.tag) for device in found)
    tags = {(each.kind, same_tag(each.tag)) for each in same_floor}
    spare = Counter(each.kind for each in same_floor if not each.tag or in_view[same_tag(each.tag)] > 1)
    total = Counter(each.kind for each in same_floor)
    new = []
    for device in found:
        tag = same_tag(device.tag)
        pool = spare if tag else total
        if tag and in_view[tag] == 1 and (device.kind, tag) in tags:
            continue
        if view.enlarged and pool[device.kind] > 0:
            pool[device.kind] -= 1
            continue
        new.append(device)
    return new
