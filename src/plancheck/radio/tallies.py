"""How many of each kind of device the legend, the schedules, the plans and the riser each show."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from plancheck.layout.symbols.labels import same_tag
from plancheck.model.findings import Evidence
from plancheck.model.submittal import Submittal
from plancheck.radio.devices import Device, DeviceKind, devices
from plancheck.radio.devices.listings import Listing, listings
from plancheck.radio.riser import risers

Where = Literal["legend", "schedule", "plans", "riser"]


@dataclass(frozen=True, eq=False)
class Tally:
    where: Where
    total: int
    evidence: tuple[Evidence, ...]
    # Empty unless every device's level is known.
    by_level: dict[str, int] = field(default_factory=dict)
    # Empty for a legend or schedule.
    devices: tuple[Device, ...] = ()

    @property
    def tags(self) -> dict[str, Device]:
        return {same_tag(device.tag): device for device in self.devices if device.tag}


def tallies(submittal: Submittal, kind: DeviceKind) -> list[Tally]:
    """One for each place that shows any."""
    on_plans = [device for device in devices(submittal) if device.kind == kind]
    drawn = [_drawn("plans", on_plans), _drawn("riser", _on_risers(submittal, kind))]
    drawn = [tally for tally in drawn if tally.total]
    return [*_listed(submittal, kind, on_plans, {tally.total for tally in drawn}), *drawn]


def _drawn(where: Where, found: Sequence[Device]) -> Tally:
    by_level: Counter[str] = Counter()
    for device in found if all(device.levels and not device.level_guessed for device in found) else ():
        by_level.update(dict.fromkeys(device.levels, device.repeats))
    views = {(device.sheet, device.view): None for device in found}
    evidence = tuple(sheet.cite(view.box, view.title) for sheet, view in views)
    return Tally(where, sum(device.count for device in found), evidence, dict(by_level), tuple(found))


def _on_risers(submittal: Submittal, kind: DeviceKind) -> list[Device]:
    """A riser may go on over several sheets, or be drawn again as a schematic."""
    found: list[Device] = []
    for riser in sorted(risers(submittal), key=lambda riser: -len(riser.devices)):
        tags = {same_tag(device.tag) for device in found}
        levels = {level for device in found for level in device.levels}
        for device in (device for device in riser.devices if device.kind == kind):
            on_new_level = bool(levels and device.levels) and levels.isdisjoint(device.levels)
            is_new = same_tag(device.tag) not in tags if device.tag else not tags
            if is_new or (on_new_level and kind != "amplifier"):
                found.append(device)
    return found


def _listed(
    submittal: Submittal, kind: DeviceKind, on_plans: list[Device], drawn: set[int]
) -> Iterator[Tally]:
    counted = [
        (listing, tally) for listing in listings(submittal) if (tally := _of_listing(listing, kind, drawn))
    ]
    for where in ("legend", "schedule"):
        group = [(listing, tally) for listing, tally in counted if tally.where == where]
        on_floors = [pair for pair in group if any(device.sheet is pair[0].sheet for device in on_plans)]
        totals = [tally.total for _, tally in group]
        # A list may go on over several sheets, and each floor plan may count only its own devices.
        if len(group) > 1 and (
            sum(totals) in drawn or (len(on_floors) == len(group) and len(set(totals)) > 1)
        ):
            yield Tally(
                group[0][1].where, sum(totals), tuple(each for _, tally in group for each in tally.evidence)
            )
            continue
        for listing, tally in group:
            own = [device for device in on_plans if device.sheet is listing.sheet]
            if (
                not own
                or tally.total not in (len(own), sum(device.count for device in own))
                or tally.total in drawn
            ):
                yield tally


def _of_listing(listing: Listing, kind: DeviceKind, drawn: set[int]) -> Tally | None:
    rows = [row for row in listing.rows if row.kind == kind]
    if not rows or (listing.is_legend and any(row.count is None for row in rows)):
        return None
    rows = [row for row in rows if row.count is not None]
    if (
        kind in ("battery", "amplifier")
        and not listing.is_legend
        and sum(row.count or 0 for row in rows) not in drawn
    ):
        # A bill of materials also counts the cells and modules inside one cabinet.
        rows = [row for row in rows if row.count in drawn][:1] or (rows if kind == "amplifier" else [])
    if not rows:
        return None
    by_level = sum((Counter(row.by_level) for row in rows), Counter[str]())
    where: Where = "legend" if listing.is_legend else "schedule"
    return Tally(
        where, sum(row.count or 0 for row in rows), tuple(row.evidence for row in rows), dict(by_level)
    )
