"""Papers that must come with the plans."""

from collections.abc import Sequence

from plancheck.checks.library.references import Reference
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed, places, quoted
from plancheck.model.submittal import Submittal
from plancheck.radio.documents import Document, documents
from plancheck.radio.language import Wording, about
from plancheck.radio.language.passages import Passage, sheet_passages
from plancheck.radio.particulars import LOOSE_PHONE, PHONE, holds_name, street_in
from plancheck.radio.people import SigningPlace, signing_places
from plancheck.radio.project import is_for_another_site, project_site

# The share of a letter's height that its letterhead may take.
LETTERHEAD = 0.13
CAPTION_WORDS = 7
CONTACTS = "contacts with telephone numbers"
LIKE_A_WAIVER = ("variance", "exemption", "waive", "waived")
BINDING_WORDS = ("agree", "agrees", "consent", "consents", "authorizes", "grants", "hereby")


class RequiredAttachment(Options):
    what: str
    """The paper, as comments say it."""
    any: tuple[str, ...]
    """Phrases or vocabulary terms, one of which its title, its subject line or a letter's body holds."""
    needs: tuple[Reference, ...] = ()
    """What it must mention."""
    signers: tuple[Reference, ...] = ()
    """The parties who must have signed it, by the words at their signature lines."""
    signed: bool = False
    """Whether it must bear a signature, whoever's it is."""


@check("required-attachment")
def required_attachment(submittal: Submittal, options: RequiredAttachment) -> Verdict:
    """A letter, agreement, report or certificate is included, with the content and signatures asked.

    It is known by its own words, never by its file name, and may stand on a plan sheet under its own
    heading. A note or an index that only mentions it is not the paper.
    """
    papers = [paper for paper in _papers(submittal, options.any) if not _only_asks(paper, options.any)]
    if not papers:
        return _not_included(submittal, options.what, options.any, options.signers)
    evidence = [_cite(paper, options.any) for paper in papers]
    subject = f"The {options.what} ({places(evidence)})"
    if all(is_for_another_site(paper, submittal) for paper in papers):
        return undecided(f"{subject} does not name this project or its address.", evidence)
    text = Wording(" ".join(paper.text for paper in papers)) if options.needs else Wording("")
    if lacking := [need.name for need in options.needs if not text.has(*need.phrases)]:
        return missing(f"{subject} does not give {listed(lacking, 'or')}.", evidence)
    lines = signing_places(tuple(sheet for paper in papers for sheet in paper.sheets))
    if options.signers:
        return _judge_signers(subject, options.signers, lines, papers, evidence)
    if options.signed and not any(place.signature.signed for place in lines):
        if lines and not any(place.is_doubtful for place in lines):
            return missing(f"{subject} is not signed.", [place.evidence for place in lines])
        return undecided(f"{subject} is included, but no signature was found on it.", evidence)
    return met(f"{subject} is included.", evidence)


def _papers(submittal: Submittal, terms: Sequence[str]) -> list[Document]:
    found = [
        document
        for document in documents(submittal)
        if Wording(document.title).has(*terms)
        or (document.kind in ("letter", "agreement") and _speaks_for_itself(document, terms))
    ]
    for sheet in dict.fromkeys(clause.sheet for clause in about(submittal, *terms, everywhere=True)):
        titles = [sheet.title or "", *(each.text for each in sheet.text.paragraphs if each.is_heading)]
        is_pasted = any(line.in_image for line in sheet.sheet.lines)
        if any(Wording(title).has(*terms) for title in titles) and (sheet.text.signatures or is_pasted):
            found.append(Document("other", (sheet,)))
    return found


def _speaks_for_itself(document: Document, terms: Sequence[str]) -> bool:
    """Whether the letter is the paper, and not a transmittal that lists it."""
    if Wording(document.title).has("transmittal"):
        return False
    wordings = [Wording(paragraph.text) for sheet in document.sheets for paragraph in sheet.text.paragraphs]
    return any(
        each.affirmed(*terms) and not each.has("enclosed", "attached", "separate cover") for each in wordings
    )


def _only_asks(document: Document, terms: Sequence[str]) -> bool:
    """A request for a consent is not the consent, unless it is the request that the rule calls for."""
    asks = ("request", "application")
    return Wording(document.title).has(*asks) and not any(Wording(term).has(*asks) for term in terms)


def _cite(paper: Document, terms: Sequence[str]) -> Evidence:
    first = paper.sheets[0]
    if not first.is_plan:
        return paper.cite()
    titles = [each for each in first.text.paragraphs if Wording(each.text).has(*terms)]
    return first.cite(titles[0].box, titles[0].text, titles[0].confidence) if titles else first.cite()


def _may_be_it(document: Document, terms: Sequence[str], signers: Sequence[Reference]) -> bool:
    """A paper under some other title that speaks as the one asked for would, or that its parties sign."""
    if document.kind not in ("other", "letter", "agreement") or _only_asks(document, terms):
        return False
    if _speaks_for_itself(document, terms):
        return True
    text, lines = Wording(document.text), signing_places(document.sheets)
    named = [signer for signer in signers if text.has(*signer.phrases)]
    signing = [signer for signer in named if any(place.is_for(*signer.phrases) for place in lines)]
    binds = document.kind != "letter" and text.has(*BINDING_WORDS)
    return len(signing) > 1 or (len(named) > 1 and binds)


def _not_included(
    submittal: Submittal, what: str, terms: Sequence[str], signers: Sequence[Reference] = ()
) -> Verdict:
    if possible := [each.cite() for each in documents(submittal) if _may_be_it(each, terms, signers)]:
        return undecided(f"No paper is titled as the {what}, but {places(possible)} may be it.", possible)
    for clause in about(submittal, *terms)[:1]:
        where = places([clause.evidence])
        return silent(
            f"No {what} is included; {where} says only {quoted(clause.sentence)}.", [clause.evidence]
        )
    return silent(f"No {what} is included.")


def _judge_signers(
    subject: str,
    signers: Sequence[Reference],
    lines: Sequence[SigningPlace],
    papers: Sequence[Document],
    evidence: list[Evidence],
) -> Verdict:
    own = {signer.name: [place for place in lines if place.is_for(*signer.phrases)] for signer in signers}
    unsigned = {
        name: found for name, found in own.items() if not any(place.signature.signed for place in found)
    }
    if not unsigned:
        signatures = [place.evidence for found in own.values() for place in found if place.signature.signed]
        return met(f"{subject} is signed by {listed(own)}.", signatures)
    unclaimed = any(
        place.signature.signed
        and not place.sheet.is_plan
        and all(place not in found for found in own.values())
        for place in lines
    )
    is_unclear = unclaimed or any(sheet.sheet.scanned for paper in papers for sheet in paper.sheets)
    # A party that is named on a line of its own may have signed in a way that was not recognised.
    captions = [
        Wording(line.text)
        for paper in papers
        for line in paper.sheets[-1].sheet.lines
        if len(line.text.split()) <= CAPTION_WORDS and line.text not in paper.title
    ]
    captioned = {each.name for each in signers if any(text.has(*each.phrases) for text in captions)}
    certain = {
        name: found
        for name, found in unsigned.items()
        if not (any(place.is_doubtful for place in found) if found else is_unclear or name in captioned)
    }
    if certain:
        empty = [place.evidence for found in certain.values() for place in found]
        return missing(f"{subject} is not signed by {listed(certain, 'or')}.", empty or evidence)
    return undecided(
        f"{subject} is included, but it could not be told whether {listed(unsigned)} signed it.", evidence
    )


@check("waiver-request")
def waiver_request(submittal: Submittal, options: Options) -> Verdict:
    """A request for a waiver, or the waiver as granted, is included.

    It must give the property's address, its owner, the vendor, and contacts with telephone numbers.
    """
    papers = _papers(submittal, ["waiver-paper"])
    if not papers:
        return _not_included(submittal, "waiver request or granted waiver", ["waiver-paper", *LIKE_A_WAIVER])
    evidence = [_cite(paper, ["waiver-paper"]) for paper in papers]
    body = [passage for paper in papers for sheet in paper.sheets for passage in sheet_passages(sheet)]
    given = {
        "the property's address": _gives_property(body, submittal),
        "the property's owner": _names(body, "owner", "responsible party", "owned by"),
        "the radio equipment vendor": _names(
            body,
            "installing-firm",
            "supplier",
            "(supplied|furnished|provided) by",
            "will (furnish|supply|install)",
        ),
        CONTACTS: any(
            PHONE.search(passage.text) and passage.box.y0 > LETTERHEAD * passage.sheet.sheet.height
            for passage in body
        ),
    }
    lacking = [part for part, is_given in given.items() if not is_given]
    subject = f"The waiver letter ({places(evidence)})"
    if not lacking:
        return met(f"{subject} names the property, its owner, the vendor and contacts.", evidence)
    found = f"{subject} does not give {listed(lacking, 'or')}."
    if any(LOOSE_PHONE.search(each.text) and not PHONE.search(each.text) for each in body) and lacking == [
        CONTACTS
    ]:
        return undecided(f"{subject} has numbers that may be its contacts' telephone numbers.", evidence)
    is_granted = any(
        Wording(passage.text).affirmed("(is|been|hereby) (granted|approved)") for passage in body
    )
    return (
        undecided(f"{found} It appears to grant the waiver.", evidence)
        if is_granted
        else missing(found, evidence)
    )


def _gives_property(body: Sequence[Passage], submittal: Submittal) -> bool:
    address = project_site(submittal).address
    street = street_in(address.text) if address else None
    for passage in body:
        is_labelled = Wording(passage.text).has(
            "property", "premises", "site", "project", "re", "located at", "waiver"
        )
        if (street and holds_name(passage.text, street[0])) or (is_labelled and street_in(passage.text)):
            return True
    return False


def _is_party(label: str, value: str) -> bool:
    is_given = any(map(str.isalpha, value)) and not Wording(value).is_placeholder
    return is_given and not Wording(label).has("contact", "phone")


def _names(body: Sequence[Passage], *roles: str) -> bool:
    """Whether a field or a sentence says who has this role."""
    for passage in body:
        if any(Wording(name).has(*roles) and _is_party(name, cell.text) for name, cell in passage.fields):
            return True
        label, colon, value = passage.text.partition(":")
        if colon and Wording(label).has(*roles) and len(label.split()) < 6:
            if _is_party(label, value):
                return True
            continue
        wording = Wording(passage.text)
        for mention in wording.affirmed(*roles):
            around = passage.text[max(mention.start - 40, 0) : mention.end + 40].split()[1:]
            is_possessive = passage.text[mention.start : mention.end + 1].rstrip("s ").endswith(("'", "’"))
            if not is_possessive and sum(word[0].isupper() for word in around) > 1:
                return True
    return False
