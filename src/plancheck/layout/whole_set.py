from collections.abc import Sequence

from plancheck.model.submittal import ReadSheet


def reconcile(sheets: Sequence[ReadSheet]) -> tuple[list[ReadSheet], list[ReadSheet]]:
    """The sheets as the set as a whole shows them, and the CAD twins of PDF sheets apart."""
    return list(sheets), []
