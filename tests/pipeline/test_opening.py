import os
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pymupdf
import pytest

from plancheck.model.limits import Limits
from plancheck.model.problems import PlancheckError
from plancheck.pipeline import Settings, cache, open_submittal, opening
from tests.drafting import Draft
from tests.pipeline import misbehaving


def plans(path, *notes):
    document = pymupdf.open()
    for number, note in enumerate(notes, 1):
        document.insert_pdf(Draft(f"R-00{number}").notes(note).table("KEY", ["A", "B"], ["1", "2"]).document)
    document.save(path)
    return path


def opened(path, **settings):
    with open_submittal([path], Settings(**{"workers": 1, **settings})) as submittal:
        return submittal


@pytest.fixture
def pages_read(monkeypatch):
    pages, read_batch = [], opening.read_batch

    def spy(batch, *rest, progress):
        pages.extend(batch.pages)
        return read_batch(batch, *rest, progress=progress)

    monkeypatch.setattr(opening, "read_batch", spy)
    return pages


def test_the_cache_gives_back_what_was_read_under_the_new_name(tmp_path, pages_read):
    first = opened(plans(tmp_path / "a.pdf", "ONE", "TWO"))
    second = opened((tmp_path / "a.pdf").rename(tmp_path / "b.pdf"))
    assert pages_read == [1, 2]
    for read, cached in zip(first.sheets, second.sheets, strict=True):
        assert (cached.text, cached.drawing, cached.sheet.lines) == (
            read.text,
            read.drawing,
            read.sheet.lines,
        )
        assert np.array_equal(cached.sheet.linework.segments, read.sheet.linework.segments)
        assert cached.sheet.file == "b.pdf"


def test_only_a_changed_sheet_is_read_again(tmp_path, pages_read):
    opened(plans(tmp_path / "a.pdf", "ONE", "TWO", "THREE"))
    changed = opened(plans(tmp_path / "b.pdf", "ONE", "CHANGED", "THREE"))
    assert pages_read == [1, 2, 3, 2]
    assert any("CHANGED" in line.text for line in changed.sheets[1].sheet.lines)


def test_no_cache_writes_nothing(tmp_path):
    opened(plans(tmp_path / "a.pdf", "ONE"), cache=False)
    assert cache.entries() == []


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:99], lambda data: data[:300] + b"?" + data[301:]]
)
def test_a_damaged_entry_is_read_anew(tmp_path, pages_read, damage):
    path = plans(tmp_path / "a.pdf", "ONE")
    opened(path)
    ((_, _, entry),) = cache.entries()
    entry.write_bytes(damage(entry.read_bytes()))
    assert opened(path).sheets[0].number == "R-001"
    assert pages_read == [1, 1]


def test_runs_share_the_cache_while_it_is_being_cleared(tmp_path):
    (sheet,) = opened(plans(tmp_path / "a.pdf", "ONE"), cache=False).sheets

    def use(step):
        cache.store("key", [sheet])
        if step % 3 == 0:
            cache.trim(0)
        return cache.load("key")

    with ThreadPoolExecutor(4) as threads:
        assert all(found[0].text == sheet.text for found in threads.map(use, range(40)) if found)


def test_the_cache_keeps_to_its_size_and_drops_the_oldest():
    for number in range(3):
        path = cache.cache_folder() / f"{number}.cached"
        path.write_bytes(bytes(400_000))
        os.utime(path, (number, number))
    cache.trim(1)
    assert sorted(path.stem for _, _, path in cache.entries()) == ["1", "2"]


def test_a_page_that_crashes_its_reader_costs_that_page(tmp_path, monkeypatch):
    monkeypatch.setattr(opening, "read_batch", misbehaving.crash_on_page_two)
    submittal = opened(plans(tmp_path / "a.pdf", "ONE", "TWO", "THREE"), workers=2)
    assert [sheet.number for sheet in submittal.sheets] == ["R-001", "R-003"]
    assert list(map(str, submittal.problems)) == ["a.pdf, page 2: made the program that reads it crash"]


def test_too_many_pages_are_refused_before_any_is_read(tmp_path, pages_read):
    with pytest.raises(PlancheckError, match=r"a\.pdf: .*PLANCHECK_MAX_PAGES"):
        opened(plans(tmp_path / "a.pdf", "ONE", "TWO"), limits=Limits(pages=1))
    assert pages_read == []
