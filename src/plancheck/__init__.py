"""Checks a plan submittal against a jurisdiction's checklist. See docs/python.md."""

from plancheck.api import Report, check, extract
from plancheck.model.problems import PlancheckError
from plancheck.version import __version__

__all__ = ["PlancheckError", "Report", "__version__", "check", "extract"]
