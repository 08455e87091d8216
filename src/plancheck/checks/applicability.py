"""Which buildings need a system."""

from plancheck.checks.registry import Options


class Applicability(Options):
    citation: str
