"""Settings for a process that plancheck owns."""

import gc

# A set is millions of small objects that live to the end. By default the collector spends a third of
# the run walking over them again.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 500_000


def collect_garbage_seldom() -> None:
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS, 2, 2)
