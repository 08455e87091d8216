"""Finds a checklist, joins it to the one that it extends, and validates it."""

import difflib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from plancheck.checks.checklist import FORMAT, Checklist
from plancheck.checks.registry import all_checks
from plancheck.checks.yaml_source import Place, YamlSource
from plancheck.model.phrasing import listed
from plancheck.model.problems import PlancheckError
from plancheck.model.shipped import shipped

_MOST_ERRORS = 10
_PLAIN_CAUSES = {
    "missing": "is required",
    "string_too_short": "is empty",
    "too_short": "is empty",
    "string_type": "must be text; put it in quotes if it holds a colon",
    "tuple_type": "must be a list, such as [one, two]",
    "list_type": "must be a list, such as [one, two]",
    "dict_type": "must hold 'key: value' lines",
    "model_type": "must hold 'key: value' lines",
    "float_parsing": "must be a number, with no unit and a point for decimals",
    "int_parsing": "must be a whole number",
    "bool_parsing": "must be true or false",
    "string_pattern_mismatch": "may hold only lower-case letters, digits and hyphens",
}


def shipped_names() -> list[str]:
    return sorted(path.stem for path in shipped("checklists").glob("*.yaml"))


def load_checklist(name: str | Path) -> Checklist:
    """A shipped checklist by name, or the user's own by path."""
    path = find_checklist(str(name), Path())
    return _load_shipped(path) if path.parent == shipped("checklists") else _validated(_merged(path, ()))


@cache
def _load_shipped(path: Path) -> Checklist:
    return _validated(_merged(path, ()))


def find_checklist(name: str, folder: Path) -> Path:
    spelled = "-".join(name.lower().replace("_", " ").split())
    if spelled in shipped_names():
        return shipped("checklists") / f"{spelled}.yaml"
    if name.lower().endswith((".yaml", ".yml", ".txt")) or "/" in name or "\\" in name:
        if "\0" not in name and (folder / name).is_file():
            return folder / name
        raise PlancheckError(f"{folder / name}: there is no such checklist file")
    raise PlancheckError(
        f"There is no checklist named {name!r}.{nearest(spelled, shipped_names())} "
        f"Choose from {listed(shipped_names(), 'or')}, or give the path of a .yaml file."
    )


def nearest(word: str, choices: Iterable[str]) -> str:
    names = list(choices)
    close = [name for name in names if len(word) > 3 and word in name][:3] or difflib.get_close_matches(
        word, names, 2
    )
    return f" Did you mean {listed(map(repr, close), 'or')}?" if close else ""


@dataclass
class _Merged:
    """A checklist's data, with the file and place where each rule was last changed."""

    source: YamlSource
    data: dict[str, Any]
    rules: dict[str, dict[str, Any]] = field(default_factory=dict)
    origins: dict[str, tuple[YamlSource, int]] = field(default_factory=dict)

    def error(self, place: Place, cause: str) -> str:
        if len(place) > 1 and place[0] == "rules" and isinstance(place[1], int):
            source, number = self.origins[list(self.rules)[place[1]]]
            return source.error(("rules", number, *place[2:]), cause)
        return self.source.error(place, cause)


def _merged(path: Path, extending: tuple[Path, ...]) -> _Merged:
    source = YamlSource(path)
    own = {key: value for key, value in source.data.items() if value is not None}
    if str(own.get("format")).isdecimal() and int(own["format"][:9]) > FORMAT:
        raise PlancheckError(
            source.error(["format"], "is newer than this plancheck can read; update plancheck")
        )
    merged = _Merged(source, {})
    if "extends" in own:
        base = _base(source, str(own.pop("extends")), (*extending, path.resolve()))
        inherited = {key: value for key, value in base.data.items() if key not in ("format", "id", "name")}
        merged = _Merged(source, inherited, base.rules, base.origins)
    for number, rule_id in enumerate(_list(source, own, "drop")):
        if merged.rules.pop(str(rule_id), None) is None:
            cause = f"the extended checklist has no rule {rule_id!r}.{nearest(str(rule_id), merged.rules)}"
            raise PlancheckError(source.error(["drop", number], cause))
    for number, rule in enumerate(_list(source, own, "rules")):
        _merge_rule(merged, rule, number)
    merged.data |= own
    return merged


def _base(source: YamlSource, name: str, extending: tuple[Path, ...]) -> _Merged:
    try:
        path = find_checklist(name, source.path.parent)
    except PlancheckError as error:
        raise PlancheckError(source.error(["extends"], str(error))) from error
    if path.resolve() in extending:
        raise PlancheckError(source.error(["extends"], f"{name} leads back to this checklist"))
    base = _merged(path, extending)
    _validated(base)
    return base


def _list(source: YamlSource, data: dict[str, Any], key: str) -> list[Any]:
    value = data.pop(key, [])
    if not isinstance(value, list):
        raise PlancheckError(source.error([key], "must be a list, with a '- ' before each item"))
    return value


def _merge_rule(merged: _Merged, rule: Any, number: int) -> None:
    source = merged.source
    if not isinstance(rule, dict) or not isinstance(rule.get("id"), str):
        raise PlancheckError(source.error(["rules", number, "id"], "is required in each rule"))
    if rule["id"] in merged.origins and merged.origins[rule["id"]][0] is source:
        raise PlancheckError(source.error(["rules", number, "id"], f"{rule['id']!r} is used by two rules"))
    earlier = merged.rules.get(rule["id"], {})
    changed = earlier | {key: value for key, value in rule.items() if value is not None}
    options = rule.get("options") or {}
    kept = earlier.get("options", {}) if changed.get("check") == earlier.get("check") else {}
    changed["options"] = kept | options if isinstance(options, dict) else options
    merged.rules[rule["id"]] = changed
    merged.origins[rule["id"]] = source, number


def _validated(merged: _Merged) -> Checklist:
    data = merged.data | {"rules": list(merged.rules.values())}
    faults = list(_faults(Checklist, data, ()))
    for number, rule in enumerate(merged.rules.values()):
        name = rule.get("check")
        if not isinstance(name, str):
            continue
        if name not in all_checks():
            faults.append(
                (("rules", number, "check"), f"there is no check {name!r}.{nearest(name, all_checks())}")
            )
        elif isinstance(rule["options"], dict):
            faults += _faults(all_checks()[name].options, rule["options"], ("rules", number, "options"))
    if faults:
        # A misspelt key is both unknown and missing; the first of those says more.
        faults.sort(key=lambda fault: not fault[1].startswith("is not a known key"))
        messages = dict.fromkeys(merged.error(*fault) for fault in faults[:_MOST_ERRORS])
        raise PlancheckError("\n".join(messages))
    return Checklist.model_validate(data)


def _faults(model: type[BaseModel], data: dict[str, Any], place: Place) -> Iterator[tuple[Place, str]]:
    try:
        model.model_validate(data)
    except ValidationError as error:
        faults = error.errors()
        for fault in faults:
            cause = _PLAIN_CAUSES.get(fault["type"]) or fault["msg"].replace("Input should", "must")
            if fault["type"] == "extra_forbidden":
                cause = (
                    f"is not a known key.{nearest(str(fault['loc'][-1]), _keys_at(model, fault['loc'][:-1]))}"
                )
            elif fault["type"] == "too_short" and fault["input"]:
                continue  # Its items were refused, and each has its own message.
            yield (*place, *fault["loc"]), cause.removeprefix("Value error, ")


def _keys_at(model: type[BaseModel], place: Place) -> list[str]:
    """The keys that the schema allows at a place."""
    schema = model.model_json_schema()

    def properties(node: dict[str, Any]) -> dict[str, Any]:
        if "$ref" in node:
            return properties(schema["$defs"][node["$ref"].rsplit("/", 1)[1]])
        inner = [*node.get("anyOf", []), *([node["items"]] if "items" in node else [])]
        return node.get("properties") or next(filter(None, map(properties, inner)), {})

    found = properties(schema)
    for step in place:
        if isinstance(step, str):
            found = properties(found.get(step, {}))
    return [*found, *(("extends", "drop") if model is Checklist and not place else ())]
