"""What was read, as JSON. Keys are only ever added."""

from collections import defaultdict
from dataclasses import asdict
from typing import Any

from plancheck.model.drawing_layout import View
from plancheck.model.submittal import ReadSheet, Submittal
from plancheck.radio.devices import Device, devices
from plancheck.radio.riser import riser_json
from plancheck.radio.takeoff import calculations_json, equipment_json
from plancheck.reports.findings_json import SCHEMA, box_json


def extract_json(submittal: Submittal) -> dict[str, Any]:
    placed: dict[ReadSheet, list[Device]] = defaultdict(list)
    for device in devices(submittal):
        placed[device.sheet].append(device)
    return {
        "schema": SCHEMA,
        "sheets": [_sheet_json(sheet, placed[sheet]) for sheet in submittal.sheets],
        "equipment": equipment_json(submittal),
        "riser": riser_json(submittal),
        "calculations": calculations_json(submittal),
        "problems": [asdict(problem) for problem in submittal.problems],
    }


def _sheet_json(read: ReadSheet, placed: list[Device]) -> dict[str, Any]:
    marks = {mark.kind for mark in read.drawing.marks}
    return {
        "file": read.sheet.file,
        "page": read.sheet.page,
        "size_in": [round(float(side) / 72, 2) for side in read.displayed_size],
        "printed_size_known": read.sheet.printed_size_known,
        "sheet_number": read.number,
        "sheet_title": read.title,
        "kind": read.kind,
        "plan_sheet": bool(read.is_plan),
        "scales": sorted({_ratio(scale.ratio) for scale in read.drawing.scales if scale.ratio}),
        "north_arrow": "north-arrow" in marks,
        "graphic_scale": "scale-bar" in marks,
        "key_plan": "key-plan" in marks,
        "views": [_view_json(read, view) for view in read.drawing.views],
        "text": [
            {
                "text": line.text,
                "size_pt": round(float(line.size_pt), 1),
                "bbox": box_json(read.displayed(line.box)),
                "source": line.source,
                "confidence": round(float(line.confidence), 2),
            }
            for line in read.sheet.lines
        ],
        "tables": [
            {
                "title": table.title,
                "header": list(table.header),
                "rows": [[cell.text for cell in row] for row in table.rows],
                "bbox": box_json(read.displayed(table.box)),
            }
            for table in read.text.tables
        ],
        "devices": [
            {
                "kind": device.kind,
                "tag": device.tag,
                "description": device.description,
                "level": device.level,
                "bbox": box_json(read.displayed(device.box)),
            }
            for device in placed
        ],
    }


def _view_json(read: ReadSheet, view: View) -> dict[str, Any]:
    return {
        "title": view.title,
        "kind": view.kind,
        "scale": _ratio(view.scale.ratio) if view.scale and view.scale.ratio else None,
        "measured_scale": _ratio(view.measured_ratio) if view.measured_ratio else None,
        "levels": list(view.levels),
        "bbox": box_json(read.displayed(view.box)),
    }


def _ratio(value: float) -> float:
    rounded = round(float(value), 3)
    return int(rounded) if rounded.is_integer() else rounded
