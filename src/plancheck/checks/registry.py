"""The checks that a checklist can name, each with its declared options."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar, get_type_hints

from pydantic import BaseModel, ConfigDict

from plancheck.checks.verdict import Verdict
from plancheck.model.submittal import Submittal


class Options(BaseModel):
    """A check's options. A check that has none takes this class itself."""

    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, allow_inf_nan=False)


@dataclass(frozen=True)
class Check:
    name: str
    run: Callable[[Submittal, Any], Verdict]
    options: type[Options]
    manual: str


Function = TypeVar("Function", bound=Callable[[Submittal, Any], Verdict])
_CHECKS: dict[str, Check] = {}


def check(name: str) -> Callable[[Function], Function]:
    """Register `def f(submittal, options: SomeOptions) -> Verdict`. Its docstring is its manual page."""

    def register(function: Function) -> Function:
        options = get_type_hints(function)["options"]
        _CHECKS[name] = Check(name, function, options, inspect.getdoc(function) or "")
        return function

    return register


@cache
def all_checks() -> dict[str, Check]:
    package = importlib.import_module("plancheck.checks.library")
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        importlib.import_module(module.name)
    return dict(sorted(_CHECKS.items()))
