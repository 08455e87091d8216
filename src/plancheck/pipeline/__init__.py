"""The one way from files to findings, which the command, the desk and the audit all take."""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from plancheck.pipeline.judging import judge
    from plancheck.pipeline.opening import Settings, open_submittal

__all__ = ["Settings", "judge", "open_submittal"]


def __getattr__(name: str) -> Any:
    # Late, so that a worker that only reads pages does not import the checks.
    if name not in __all__:
        raise AttributeError(name)
    return getattr(importlib.import_module(f"{__name__}.{'judging' if name == 'judge' else 'opening'}"), name)
