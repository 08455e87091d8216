import pytest
from hypothesis import given
from hypothesis import strategies as st

from plancheck.radio.cables import read_cable


@pytest.mark.parametrize(
    ("callout", "size", "conduit"),
    [
        ('(2) 1/2" plenum coax in 1-1/4" EMT', '1/2"', '1-1/4" EMT'),
        ('1"C, LMR-400', "LMR-400", '1"C'),
        ("½ in. coax, 2 in. rigid conduit", "½ in.", "2 in. rigid"),
        ('COAX IN EMT, 1-1/2"', "", 'EMT, 1-1/2"'),
        ('1/2" COAX IN EMT', '1/2"', ""),
        ("(3) #12 THHN", "#12", ""),
    ],
)
def test_the_cables_size_is_told_from_the_conduits(callout, size, conduit):
    spec = read_cable(callout)
    assert (spec.size, spec.conduit) == (size, conduit)


@given(st.text('0123/- ."#()EMTCOAXin', max_size=60))
def test_junk_gives_only_words_that_it_holds(text):
    assert read_cable(text).conduit in text
