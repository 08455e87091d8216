"""Riser diagrams and schematics, read as graphs."""

from plancheck.radio.riser.export import riser_json
from plancheck.radio.riser.graph import Cable, Riser, risers

__all__ = ["Cable", "Riser", "riser_json", "risers"]
