"""Notes by many authors, each printed alone on a sheet and read back."""

import html
import json
from pathlib import Path

import pytest

from tests.drafting import Draft, finding

NOTES = [
    pytest.param(item, id=f"{path.stem}-{number}-{item['rule']}")
    for path in sorted((Path(__file__).parents[2] / "corpus/notes").glob("*.json"))
    for number, item in enumerate(json.loads(path.read_text("utf-8")))
]


@pytest.mark.parametrize("item", NOTES)
def test_note(item):
    draft = Draft()
    items = "".join(f"<li>{html.escape(note)}</li>".replace("\n", "<br>") for note in item["notes"])
    style = "* {font-family: sans-serif} li {font-size: 10px; margin-bottom: 8px}"
    draft.page.insert_htmlbox((100, 100, 560, 1400), f"<h3>GENERAL NOTES</h3><ol>{items}</ol>", css=style)
    result = finding(item["jurisdiction"], item["rule"], draft)
    assert result.status == item["status"], result.found
