import pytest

from plancheck.model.limits import Limits
from plancheck.model.problems import PlancheckError
from plancheck.pipeline.isolation import Worker, WorkerLost
from tests.pipeline import misbehaving


@pytest.mark.parametrize(
    ("function", "limits", "cause"),
    [
        (misbehaving.crash, Limits(), "crash"),
        (misbehaving.hang, Limits(worker_seconds=1), "PLANCHECK_MAX_WORKER_SECONDS"),
        (misbehaving.swell, Limits(worker_memory_mb=300), "PLANCHECK_MAX_WORKER_MEMORY_MB"),
    ],
)
def test_a_lost_worker_gives_its_cause(function, limits, cause):
    with pytest.raises(WorkerLost, match=cause), Worker(limits) as worker:
        worker.call(function)


def test_the_next_call_works_after_a_crash_and_printing_does_no_harm():
    steps = []
    with Worker(Limits()) as worker:
        with pytest.raises(WorkerLost):
            worker.call(misbehaving.crash)
        assert worker.call(misbehaving.chatter, 3, progress=steps.append) == "done"
    assert steps == [0, 1, 2]


def test_limits_are_adjusted_by_the_environment(monkeypatch):
    monkeypatch.setenv("PLANCHECK_MAX_PAGES", "7")
    assert Limits.from_environment().pages == 7
    monkeypatch.setenv("PLANCHECK_MAX_PAGES", "many")
    with pytest.raises(PlancheckError, match="PLANCHECK_MAX_PAGES must be a whole number"):
        Limits.from_environment()
