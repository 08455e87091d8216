"""Reads PDF pages into sheets."""

from plancheck.reading.pdf.document import open_pdf, portfolio_members
from plancheck.reading.pdf.fingerprints import page_fingerprints
from plancheck.reading.pdf.pages import read_pdf

__all__ = ["open_pdf", "page_fingerprints", "portfolio_members", "read_pdf"]
