"""How a coverage test is judged."""

from plancheck.checks.registry import Options


class GridRules(Options):
    citation: str
