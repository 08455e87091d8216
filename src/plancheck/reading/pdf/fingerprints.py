"""A hash of everything that a page is drawn from, so that an unchanged page is not read again."""

import hashlib
import re

import pymupdf
from pymupdf import mupdf

from plancheck.model.limits import Limits
from plancheck.model.problems import UnreadableFile
from plancheck.model.sheet import Source
from plancheck.reading.pdf.document import MUPDF_ERRORS, file_damage, open_pdf

PAGE_KEYS = ("MediaBox", "CropBox", "Rotate", "UserUnit", "Group", "Annots", "Contents", "Resources")
REFERENCE = re.compile(r"\b(\d+) \d+ R\b")
# Links lead to other pages, which are no part of this one.
PAGE_NODE = re.compile(r"/Type\s*/(?:Pages?|Catalog)\b")


def page_fingerprints(source: Source, limits: Limits) -> list[str]:
    """One hash for each page. It does not depend on the other pages or on how objects are numbered."""
    with open_pdf(source) as document:
        if document.page_count > limits.pages:
            raise UnreadableFile(source.name, limits.refusal("pages", "has too many pages"))
        try:
            objects = _ObjectHashes(document)
            damaged = file_damage(document, source) is not None
            common = f"{damaged} {objects.of_layers()}"
            return [_digest(common + objects.of_page(number)) for number in range(document.page_count)]
        except (*MUPDF_ERRORS, RecursionError):
            with source.path.open("rb") as file:
                whole = hashlib.file_digest(file, "sha256").hexdigest()
            return [_digest(f"{whole} {number}") for number in range(document.page_count)]


def _digest(text: str, stream: bytes = b"") -> str:
    return hashlib.sha256(text.encode("utf-8", "replace") + stream).hexdigest()


class _ObjectHashes:
    def __init__(self, document: pymupdf.Document) -> None:
        self.document = document
        self.pdf = mupdf.pdf_document_from_fz_document(mupdf.FzDocument(document.this))
        self.count = document.xref_length()
        self.known: dict[int, str] = {}

    def of_layers(self) -> str:
        return self._resolved(self.document.xref_get_key(self.document.pdf_catalog(), "OCProperties")[1])

    def of_page(self, number: int) -> str:
        page = mupdf.pdf_lookup_page_obj(self.pdf, number)
        values = (mupdf.pdf_dict_get_inheritable(page, mupdf.pdf_new_name(key)) for key in PAGE_KEYS)
        return " ".join(self._resolved(_printed(value)) for value in values)

    def _resolved(self, text: str) -> str:
        return REFERENCE.sub(lambda reference: self._of_object(int(reference[1])), text)

    def _of_object(self, xref: int) -> str:
        if xref not in self.known:
            self.known[xref] = "elsewhere"  # also ends a cycle
            text = self.document.xref_object(xref, compressed=True) if 0 < xref < self.count else "null"
            if not PAGE_NODE.search(text):
                stream = self.document.xref_stream_raw(xref) if "/Length" in text else None
                self.known[xref] = _digest(self._resolved(text), stream or b"")
        return self.known[xref]


def _printed(value: mupdf.PdfObj) -> str:
    buffer = mupdf.FzBuffer(256)
    output = mupdf.FzOutput(buffer)
    mupdf.pdf_print_obj(output, value, 1, 1)
    output.fz_close_output()
    return str(buffer.fz_buffer_extract().decode("latin-1"))
