"""Bounds on input, well above what offices send."""

import os
from dataclasses import dataclass, fields

from plancheck.model.problems import PlancheckError


@dataclass(frozen=True)
class Limits:
    submittal_mb: int = 4096
    files: int = 10_000
    pages: int = 5000
    archive_depth: int = 4
    unpacked_mb: int = 8192
    page_side_in: int = 400
    image_megapixels: int = 600
    block_depth: int = 32
    block_entities: int = 5_000_000
    cache_mb: int = 2048
    worker_seconds: int = 1800
    worker_memory_mb: int = 4096

    @staticmethod
    def setting(name: str) -> str:
        """The environment variable that adjusts a limit."""
        return f"PLANCHECK_MAX_{name.upper()}"

    @classmethod
    def from_environment(cls) -> "Limits":
        chosen = {}
        for limit in fields(cls):
            value = os.environ.get(cls.setting(limit.name), "").strip()
            if not value:
                continue
            if not value.isdecimal() or int(value) < 1:
                raise PlancheckError(
                    f"{cls.setting(limit.name)} must be a whole number above 0, not {value!r}."
                )
            chosen[limit.name] = int(value)
        return cls(**chosen)

    def refusal(self, name: str, what: str) -> str:
        """The cause to give when input is past a limit: `what` is such as "has too many pages"."""
        return f"{what} (the limit is {getattr(self, name):,}; set {self.setting(name)} to raise it)"
