"""What a page's annotations add beyond their printed appearance: SHX captions and signatures."""

import re
from dataclasses import dataclass, field

import pymupdf
from pymupdf import mupdf

from plancheck.model.geometry import Box
from plancheck.reading.lettering.captions import Caption

SHX_AUTHOR = "AutoCAD SHX Text"
TEXT_CODES = {"%%d": "°", "%%p": "±", "%%c": "Ø", "%%u": "", "%%o": "", "%%%": "%"}
TEXT_CODE = re.compile("|".join(TEXT_CODES), re.IGNORECASE)
# These show as an icon that opens a note; the note does not print.
POP_UPS = {"Text", "Popup", "Link", "FileAttachment", "Sound"}


@dataclass
class Annotations:
    captions: list[Caption] = field(default_factory=list)
    signed_areas: list[Box] = field(default_factory=list)


def take_annotations(document: pymupdf.Document, number: int) -> tuple[pymupdf.Page, Annotations]:
    """The page, with only the annotations that print left on it, and what its annotations say.

    This changes the document in memory, never the file. Loading a page makes an appearance for each
    annotation, which for thousands of captions takes far longer than reading the page.
    """
    pdf = mupdf.pdf_document_from_fz_document(mupdf.FzDocument(document.this))
    page_object = mupdf.pdf_lookup_page_obj(pdf, number - 1)
    listed = mupdf.pdf_dict_gets(page_object, "Annots")
    found = Annotations()
    if not mupdf.pdf_array_len(listed):
        return document[number - 1], found
    to_page = mupdf.FzMatrix()
    mupdf.pdf_page_obj_transform(page_object, mupdf.FzRect(), to_page)
    printed = mupdf.pdf_new_array(pdf, 8)
    for place in range(mupdf.pdf_array_len(listed)):
        annotation = mupdf.pdf_array_get(listed, place)
        kind = mupdf.pdf_to_name(mupdf.pdf_dict_gets(annotation, "Subtype"))
        if _text(annotation, "T") == SHX_AUTHOR:
            text = TEXT_CODE.sub(lambda code: TEXT_CODES[code[0].lower()], _text(annotation, "Contents"))
            if text.strip():
                found.captions.append(Caption(text, _box(annotation, to_page)))
        elif kind not in POP_UPS and _prints(annotation):
            mupdf.pdf_array_push(printed, annotation)
            if (kind == "Ink" or _is_signed(annotation)) and (box := _box(annotation, to_page)).area:
                found.signed_areas.append(box)
    mupdf.pdf_dict_puts(page_object, "Annots", printed)
    return document[number - 1], found


def _text(annotation: mupdf.PdfObj, key: str) -> str:
    text = str(mupdf.pdf_to_text_string(mupdf.pdf_dict_gets(annotation, key)))
    return text.encode("utf-8", "replace").decode("utf-8")


def _box(annotation: mupdf.PdfObj, to_page: mupdf.FzMatrix) -> Box:
    rect = mupdf.fz_transform_rect(mupdf.pdf_to_rect(mupdf.pdf_dict_gets(annotation, "Rect")), to_page)
    return Box(rect.x0, rect.y0, rect.x1, rect.y1)


def _prints(annotation: mupdf.PdfObj) -> bool:
    flags = mupdf.pdf_to_int(mupdf.pdf_dict_gets(annotation, "F"))
    return bool(flags & mupdf.PDF_ANNOT_IS_PRINT and not flags & mupdf.PDF_ANNOT_IS_HIDDEN)


def _is_signed(annotation: mupdf.PdfObj) -> bool:
    kind, value = (mupdf.pdf_dict_get_inheritable(annotation, mupdf.pdf_new_name(key)) for key in ("FT", "V"))
    return bool(mupdf.pdf_to_name(kind) == "Sig" and mupdf.pdf_is_dict(value))
