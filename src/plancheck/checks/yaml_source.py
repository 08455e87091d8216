"""A YAML file as plain data that remembers its lines. It can run no code."""

import codecs
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml

from plancheck.model.problems import PlancheckError

Place = Sequence[str | int]
_MOST_BYTES = 2_000_000
_MOST_VALUES = 200_000
_MOST_DEPTH = 40
# A UTF-8 sequence, or a run of high bytes as other alphabets have. Read as cp1252, either would be garbled.
_NOT_WESTERN_TEXT = re.compile(rb"[\xc2-\xf4][\x80-\xbf]|[\x80-\x9f\xa1-\xff]{4}")
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class YamlSource:
    """Every scalar stays text for the schema to convert, so that clause 5.10 does not become 5.1."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lines: dict[tuple[str | int, ...], int] = {}
        text = self._text()
        try:
            self._refuse_deep_nesting(text)
            root = yaml.compose(text, _Loader)
        except yaml.YAMLError as error:
            raise PlancheckError(self._syntax_error(error, text)) from error
        data = self._plain(root, ()) if root else None
        if not isinstance(data, dict):
            raise PlancheckError(
                f"{path}: is not a checklist; it must hold keys such as 'name:' and 'rules:'"
            )
        self.data: dict[str, Any] = data

    def error(self, place: Place, cause: str) -> str:
        """A message that names the file, the line and the key."""
        known = next(
            (tuple(place[:n]) for n in range(len(place), 0, -1) if tuple(place[:n]) in self._lines), ()
        )
        key = next((step for step in reversed(place) if isinstance(step, str)), "")
        return f"{self.path}, line {self._lines.get(known, 1)}{f', key {key!r}' if key else ''}: {cause}"

    def _text(self) -> str:
        try:
            with self.path.open("rb") as file:
                content = file.read(_MOST_BYTES + 1)
        except OSError as error:
            raise PlancheckError(f"{self.path}: cannot be opened ({error.strerror})") from error
        if len(content) > _MOST_BYTES:
            raise PlancheckError(f"{self.path}: is too large to be a checklist")
        if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            encodings = ["utf-16"]
        elif b"\0" in content[:2]:
            encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
        elif _NOT_WESTERN_TEXT.search(content):
            encodings = ["utf-8-sig"]
        else:
            encodings = ["utf-8-sig", "cp1252"]  # Older Notepad saves in the second.
        for encoding in encodings:
            try:
                text = content.decode(encoding).rstrip("\x1a\0")
            except UnicodeDecodeError:
                continue
            # Text pasted from a word processor or a web page is indented with no-break spaces.
            return re.sub(r"(?m)(?:^|(?<=[:-]))[ \xa0]+", lambda found: " " * len(found[0]), text)
        raise PlancheckError(f"{self.path}: is not in a known text encoding; save it as UTF-8")

    def _refuse_deep_nesting(self, text: str) -> None:
        depth = 0
        for event in yaml.parse(text, _Loader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > _MOST_DEPTH:
                raise PlancheckError(f"{self.path}: is nested too deeply to be a checklist")

    def _syntax_error(self, error: yaml.YAMLError, text: str) -> str:
        mark = getattr(error, "problem_mark", None)
        if not mark:
            return f"{self.path}: holds a character that YAML does not allow; save it as plain text"
        line = "".join(text.splitlines()[mark.line : mark.line + 1])
        hint = (
            "Indent with spaces, not tabs."
            if "\t" in line
            else "Check the indentation, and quote text that holds a colon."
        )
        return f"{self.path}, line {mark.line + 1}: {getattr(error, 'problem', '')}. {hint}"

    def _plain(self, node: yaml.Node, place: tuple[str | int, ...]) -> Any:
        self._lines.setdefault(place, node.start_mark.line + 1)
        if len(self._lines) > _MOST_VALUES or len(place) > _MOST_DEPTH:
            raise PlancheckError(f"{self.path}: repeats itself too often through '*' aliases")
        if not re.fullmatch(r"tag:yaml\.org,2002:\w+", node.tag):
            raise PlancheckError(self.error(place, "'!' tags are not allowed; put the text in quotes"))
        if isinstance(node, yaml.SequenceNode):
            return [self._plain(item, (*place, n)) for n, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, place)
        return None if node.tag.endswith(":null") else node.value.strip()

    def _mapping(self, node: yaml.MappingNode, place: tuple[str | int, ...]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key_node, value in node.value:
            if not isinstance(key_node, yaml.ScalarNode):
                raise PlancheckError(self.error(place, "a key must be a plain word"))
            key = key_node.value
            self._lines[*place, key] = key_node.start_mark.line + 1
            if key in mapping:
                raise PlancheckError(self.error((*place, key), "is given twice"))
            mapping[key] = self._plain(value, (*place, key))
        return mapping
