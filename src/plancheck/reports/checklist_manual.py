"""What checklist authors read: a requirements list, the reference of checks, and the schema for editors."""

import json
from typing import Any

from plancheck.checks.checklist import Checklist
from plancheck.checks.registry import all_checks

_WHEN_SILENT = {"fail": "a correction", "review": "a person decides", "na": "does not apply"}
_TYPE_WORDS = {"string": "text", "integer": "whole number", "number": "number", "boolean": "true or false"}


def requirements_list(checklist: Checklist) -> str:
    """Markdown, which also reads well as plain text."""
    parts = [
        f"# {checklist.name}",
        ", ".join(filter(None, [checklist.source, checklist.edition])),
        "## Requirements",
    ]
    for number, rule in enumerate(checklist.rules, 1):
        also = f" Also: {rule.also}" if rule.also else ""
        parts.append(
            f"{number}. {rule.title} ({rule.id}; {rule.citation})\n"
            f"   {rule.requirement}{also}\n"
            f"   If the submittal is silent: {_WHEN_SILENT[rule.silent]}."
        )
    for heading, clauses in (
        ("Left to the reviewer", checklist.reviewer_items),
        ("Standing comments", checklist.standing_comments),
        ("Conditions of approval", checklist.conditions),
    ):
        if clauses:
            parts += [
                f"## {heading}",
                "\n".join(f"- {clause.text} ({clause.citation})" for clause in clauses),
            ]
    return "\n\n".join(parts) + "\n"


def reference_of_checks() -> str:
    parts = [
        "# Reference of checks",
        "Generated from the code by `plancheck checklists reference`. "
        "[Writing a checklist](checklists.md) says how to use them.",
    ]
    for check in all_checks().values():
        parts += [f"## {check.name}", check.manual]
        schema = check.options.model_json_schema()
        if rows := _option_rows(schema, schema.get("$defs", {}), ""):
            parts.append("\n".join(["| Option | Value | Default | Meaning |", "|---|---|---|---|", *rows]))
    return "\n\n".join(parts) + "\n"


def _option_rows(model: dict[str, Any], definitions: dict[str, Any], prefix: str) -> list[str]:
    rows = []
    for name, option in model.get("properties", {}).items():
        default = "required" if name in model.get("required", []) else "none"
        if option.get("default") not in (None, [], "", {}):
            default = f"`{json.dumps(option['default'], ensure_ascii=False)}`"
        meaning = " ".join(option.get("description", "").split()).replace("|", "\\|")
        rows.append(f"| `{prefix}{name}` | {_value_words(option, definitions)} | {default} | {meaning} |")
        for key, inner in definitions.items():
            if f'"#/$defs/{key}"' in json.dumps(option) and prefix.count(".") < 2:
                rows += _option_rows(inner, definitions, f"{prefix}{name}.")
    return rows


def _value_words(option: dict[str, Any], definitions: dict[str, Any]) -> str:
    if "$ref" in option:
        return _value_words(definitions[option["$ref"].rsplit("/", 1)[1]], definitions)
    if "anyOf" in option:
        return " or ".join(
            _value_words(each, definitions) for each in option["anyOf"] if each.get("type") != "null"
        )
    if "enum" in option:
        return ", ".join(f"`{value}`" for value in option["enum"])
    if option.get("type") == "array":
        return f"list of {_value_words(option.get('items') or option['prefixItems'][0], definitions)}"
    return _TYPE_WORDS.get(option.get("type", ""), "keys")


def editor_schema() -> str:
    """JSON Schema of a checklist file. A file that extends another may leave out what it inherits."""
    schema = Checklist.model_json_schema()
    definitions, rule = schema["$defs"], schema["$defs"]["Rule"]
    schema["properties"] |= {
        "extends": {"type": "string", "description": "A shipped checklist's name, or a path from this file."},
        "drop": {
            "type": "array",
            "items": {"type": "string"},
            "description": "Inherited rules to leave out.",
        },
    }
    schema["required"], rule["required"], rule["allOf"] = ["format", "id", "name"], ["id"], []
    rule["properties"]["check"]["enum"] = list(all_checks())
    for check in all_checks().values():
        options = check.options.model_json_schema(ref_template=f"#/$defs/{check.name}.{{model}}")
        definitions |= {f"{check.name}.{key}": value for key, value in options.pop("$defs", {}).items()}
        options.pop("required", None)
        chosen = {"properties": {"check": {"const": check.name}}, "required": ["check"]}
        rule["allOf"].append({"if": chosen, "then": {"properties": {"options": options}}})
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return json.dumps(dialect | schema, indent=1, ensure_ascii=False) + "\n"
