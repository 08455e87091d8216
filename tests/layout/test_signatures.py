import pymupdf
import pytest

from tests.drafting import Draft
from tests.examples.paperwork import scribble
from tests.layout.text_sheets import laid_out


def blank():
    draft = Draft.attachment().text(72, 260, "For the Owner").text(72, 300, "By:").line((95, 302), (300, 302))
    return draft.text(95, 314, "Bo Lark, Manager").text(330, 300, "Date: 10/06/2025")


def pasted():
    draft, picture = blank(), pymupdf.Pixmap(pymupdf.csGRAY, (0, 0, 8, 2))
    picture.clear_with(90)
    draft.page.insert_image((110, 272, 230, 302), pixmap=picture)
    return draft


@pytest.mark.parametrize(
    ("draft", "signed", "typed"),
    [
        (blank, False, False),
        (lambda: scribble(blank(), 110, 302), True, False),
        (pasted, True, False),
        (lambda: blank().text(120, 298, "/s/ Bo Lark"), True, False),
        (lambda: blank().text(120, 298, "Bo Lark"), False, True),
        (lambda: blank().text(120, 298, "(signature pending)"), False, False),
    ],
)
def test_what_counts_as_signed(draft, signed, typed):
    (signature,) = laid_out(draft()).text.signatures
    assert (signature.signed, signature.typed) == (signed, typed)
    assert "For the Owner" in signature.label and "Bo Lark, Manager" in signature.label


def test_a_note_about_signatures_is_no_place_to_sign():
    assert laid_out(Draft().notes("Test reports shall be signed.")).text.signatures == ()
