from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from plancheck.checks.loading import load_checklist
from plancheck.model.problems import PlancheckError
from plancheck.reports.checklist_manual import editor_schema, reference_of_checks

ROOT = Path(__file__).parents[2]
OWN = """\
format: 1
id: my-town
name: Peñasco
source: Invented guide
rules:
  - id: lettering
    title: Lettering
    citation: 5.10
    requirement: Text is at least 10 pt.
    check: font-size
    options:
      least_pt: 10
    comment: Enlarge it.
"""


def loaded(folder, text, encoding="utf-8"):
    (folder / "own.yaml").write_bytes(text.encode(encoding))
    return load_checklist(folder / "own.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_any_way_of_saving_gives_the_same_checklist(tmp_path, encoding):
    checklist = loaded(tmp_path, OWN.replace("\n", "\r\n"), encoding)
    assert (checklist.name, checklist.rules[0].citation) == ("Peñasco", "5.10")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("least_pt", "least_pts", "line 12, key 'least_pts': is not a known key. Did you mean 'least_pt'?"),
        ("citation", "citaton", "line 8, key 'citaton': is not a known key. Did you mean 'citation'?"),
        (
            "font-size",
            "fontsize",
            "line 10, key 'check': there is no check 'fontsize'. Did you mean 'font-size'",
        ),
        ("least_pt: 10", "least_pt: ten", "line 12, key 'least_pt': must be a number"),
        ("    comment: Enlarge it.\n", "", "line 6, key 'comment': is required"),
        ("source:", "name: Twice\nsource:", "line 4, key 'name': is given twice"),
        ("    title", "\ttitle", "line 7: "),
        ("format: 1", "format: 2", "line 1, key 'format': is newer than this plancheck can read"),
        (
            "Invented guide",
            "!!python/object/apply:os.getcwd []",
            "line 4, key 'source': '!' tags are not allowed",
        ),
        ("source:", "extends: own.yaml\nsource:", "line 4, key 'extends': own.yaml leads back"),
        (
            "source:",
            "extends: corona\ndrop: [isolaton]\nsource:",
            "line 5, key 'drop': the extended checklist has no",
        ),
    ],
)
def test_an_error_names_file_line_and_key(tmp_path, old, new, message):
    with pytest.raises(PlancheckError) as raised:
        loaded(tmp_path, OWN.replace(old, new))
    assert f"own.yaml, {message}" in str(raised.value)


def test_a_checklist_extends_another_and_changes_drops_and_adds_rules(tmp_path):
    base = load_checklist("southern-nevada")
    text = OWN.replace("rules:", "extends: southern-nevada\ndrop: [key-plan]\nrules:")
    own = loaded(tmp_path, text + "  - id: scale\n    options: {largest_ratio: 48}\n")
    rules = {rule.id: rule for rule in own.rules}
    assert list(rules) == [*(rule.id for rule in base.rules if rule.id != "key-plan"), "lettering"]
    assert float(rules["scale"].options["largest_ratio"]) == 48
    assert rules["scale"].citation == next(rule.citation for rule in base.rules if rule.id == "scale")
    assert (own.id, own.conditions) == ("my-town", base.conditions)


def test_a_mistyped_name_gets_the_nearest():
    with pytest.raises(PlancheckError, match="Did you mean 'southern-nevada'"):
        load_checklist("nevada")
    assert load_checklist("Beverly Hills").id == "beverly-hills"


def test_aliases_cannot_blow_up(tmp_path):
    bomb = "a0: &a0 [x, x]\n" + "".join(
        f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}]\n" for n in range(1, 30)
    )
    with pytest.raises(PlancheckError, match="repeats itself"):
        loaded(tmp_path, bomb)


@given(st.integers(0, len(OWN)), st.integers(0, 12), st.text(":-[]{}&*!?|>'\" \n\t#~0a\0é²", max_size=6))
def test_damage_gives_a_checklist_or_a_message(tmp_path_factory, start, length, junk):
    try:
        checklist = loaded(tmp_path_factory.mktemp("yaml"), OWN[:start] + junk + OWN[start + length :])
    except PlancheckError as error:
        assert "own.yaml" in str(error)
    else:
        assert checklist.rules[0].check == "font-size"


def test_the_generated_reference_and_schema_are_current():
    assert (ROOT / "docs/checks.md").read_text("utf-8") == reference_of_checks()
    assert (ROOT / "checklists/checklist.schema.json").read_text("utf-8") == editor_schema()


def test_another_code_page_is_refused_and_not_garbled(tmp_path):
    with pytest.raises(PlancheckError, match="save it as UTF-8"):
        loaded(tmp_path, OWN.replace("Peñasco", "Город"), "cp1251")
