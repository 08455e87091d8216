"""What was read of the system, as a workbook."""

import json
from collections import Counter
from pathlib import Path
from typing import Any

from plancheck.reports.files import replacing
from plancheck.reports.workbook import Workbook

Record = dict[str, Any]
# Places on the sheet are for programs, which read the JSON.
_LEFT_OUT = ("bbox", "file", "page")


def write_takeoff(data: Record, folder: Path) -> None:
    """`data` is the extract's JSON, which is written beside the workbook."""
    placed = [{"sheet": _name(sheet), **device} for sheet in data["sheets"] for device in sheet["devices"]]
    counts = Counter((each["sheet"], each["level"], each["kind"], each["description"]) for each in placed)
    workbook = Workbook()
    workbook.add(
        "Counts", ["Sheet", "Level", "Kind", "Description", "Count"], [(*key, n) for key, n in counts.items()]
    )
    _add(workbook, "Devices", placed)
    _add(workbook, "Equipment", data["equipment"])
    risers = data["riser"]
    _add(
        workbook,
        "Riser devices",
        [{"sheet": _name(riser), **each} for riser in risers for each in riser["devices"]],
    )
    _add(workbook, "Riser cables", [_cable(riser, cable) for riser in risers for cable in riser["cables"]])
    _add(workbook, "Calculations", data["calculations"])
    with replacing(folder / "takeoff.xlsx") as draft:
        workbook.save(draft)
    with replacing(folder / "extract.json") as draft:
        draft.write_text(json.dumps(data, indent=1) + "\n", encoding="utf-8")


def _name(place: Record) -> str:
    return place.get("sheet_number") or place.get("sheet") or f"{place['file']} page {place['page']}"


def _cable(riser: Record, cable: Record) -> Record:
    ends = [riser["devices"][end] for end in cable["ends"]]
    return {"sheet": _name(riser), **cable, "ends": [end["tag"] or end["kind"] for end in ends]}


def _add(workbook: Workbook, title: str, records: list[Record]) -> None:
    keys = list(dict.fromkeys(key for record in records for key in record if key not in _LEFT_OUT))
    header = list(map(_heading, keys)) or ["None were found"]
    workbook.add(title, header, ([_flat(record.get(key)) for key in keys] for record in records))


def _heading(key: str) -> str:
    return key.replace("_", " ").capitalize().replace(" dbm", " (dBm)").replace(" db", " (dB)")


def _flat(value: Any) -> Any:
    if isinstance(value, dict):
        if "file" in value and "page" in value:
            return _name(value)
        return ", ".join(f"{key}: {_flat(part)}" for key, part in value.items() if part not in (None, "", []))
    if isinstance(value, list):
        return _flat(value[0]) if len(value) == 1 else "; ".join(str(_flat(part)) for part in value)
    return value
