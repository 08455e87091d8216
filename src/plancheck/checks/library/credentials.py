"""Licenses, certificates and signatures of the people who answer for the design."""

import re

from plancheck.checks.library.references import Reference
from plancheck.checks.registry import Options, check
from plancheck.checks.verdict import Verdict, met, missing, silent, undecided
from plancheck.model.findings import Evidence
from plancheck.model.phrasing import listed, places, quoted
from plancheck.model.submittal import Submittal
from plancheck.radio.documents import NO_CREDENTIALS, Document, documents
from plancheck.radio.language import Clause, Wording, about
from plancheck.radio.particulars import person_in
from plancheck.radio.people import Operator, SigningPlace, operators, possible_operator, signing_places
from plancheck.radio.project import cover_sheet

OTHER_SIGNERS = ("installing-firm", "licensee", "master", "qualified", "nicet", "president", "principal")


def _on_cover(submittal: Submittal) -> list[Evidence]:
    cover = cover_sheet(submittal)
    return [cover.cite()] if cover else []


def _judge_signing(whose: str, lines: list[SigningPlace]) -> Verdict:
    if signed := [place.evidence for place in lines if place.signature.signed]:
        return met(f"The {whose} has signed {places(signed)}.", signed[:1])
    if doubtful := [place.evidence for place in lines if place.is_doubtful]:
        return undecided(f"It could not be told whether the {whose} has signed {places(doubtful)}.", doubtful)
    empty = [place.evidence for place in lines]
    return missing(f"The signature line of the {whose} on {places(empty)} is empty.", empty)


def _unclaimed(submittal: Submittal, *other_roles: str) -> list[Evidence]:
    """Signatures on the plans that are not said to be someone else's."""
    everyone = signing_places(submittal.plans)
    if not everyone:
        return [sheet.cite(area) for sheet in submittal.plans for area in sheet.sheet.signed_areas]
    return [
        place.evidence
        for place in everyone
        if place.signature.signed and not place.is_for("engineer", "architect", "owner", *other_roles)
    ]


class SignedBy(Options):
    who: str
    """Whose signature it is, as comments say it."""
    any: tuple[str, ...]
    """Phrases by which a signature line says that it is that person's."""


@check("signed-by")
def signed_by(submittal: Submittal, options: SignedBy) -> Verdict:
    """A person in a given role has signed a plan sheet.

    Pen strokes, a pasted signature, "/s/" and a digital signature all count. An empty line fails, and
    another person's signature or seal does not stand in for it.
    """
    everyone = signing_places(submittal.plans)
    titled = [clause for clause in about(submittal, *options.any, everywhere=True) if len(clause.text) < 120]
    names = [
        name for clause in titled if not clause.has("operator-license") and (name := person_in(clause.text))
    ]
    lines = [place for place in everyone if place.is_for(*options.any) or any(map(place.bears, names))]
    if lines:
        return _judge_signing(options.who, lines)
    if unclaimed := _unclaimed(submittal, "operator-license", "designer"):
        return undecided(
            f"There is a signature on {places(unclaimed)}, but it is not "
            f"said to be that of the {options.who}.",
            unclaimed[:3],
        )
    return silent(f"No plan sheet bears the signature of the {options.who}.", _on_cover(submittal))


class OperatorLicense(Options):
    signed: bool = False
    """Whether the holder must also have signed the plans."""
    holder_named: bool = True
    """Whether the holder's name and number must be given. If not, a note that calls for a holder will do."""


@check("grol-license")
def grol_license(submittal: Submittal, options: OperatorLicense) -> Verdict:
    """The holder of an FCC General Radiotelephone Operator License is named, with the license number.

    An attached copy of the license counts. A registration number (FRN), a call sign and a blank do not.
    """
    mentions = operators(submittal)
    is_whole = any(each.number and each.name for each in mentions)
    if options.holder_named and not is_whole and (possible := possible_operator(submittal)):
        return undecided(
            f"No GROL holder's name and number could be made out, but {places([possible])} "
            f"may give them: {quoted(possible.text)}.",
            [possible],
        )
    if not mentions:
        return silent(
            "The submittal names no holder of an FCC General Radiotelephone Operator License.",
            _on_cover(submittal),
        )
    best = mentions[0]
    name = best.name or next((each.name for each in mentions if each.name), "")
    where = places([best.evidence])
    if not options.holder_named and not best.number:
        return _holder_called_for(submittal, best)
    if not best.number and best.odd_number:
        return undecided(
            f"The GROL number on {where}, {best.odd_number}, is not in a form that the FCC issues.",
            [best.evidence],
        )
    if lacking := ["name"] * (not name and options.holder_named) + ["license number"] * (not best.number):
        return missing(
            f"The GROL holder's {listed(lacking)} {'are' if lacking[1:] else 'is'} not "
            f"given on {where}: {quoted(best.evidence.text)}.",
            [best.evidence],
        )
    found = f"{name or 'A person'} holds GROL {best.number}, as given on {where}."
    if Wording(best.evidence.text).affirmed("expired", "revoked", "suspended", "lapsed"):
        return undecided(f"{found} It may not be in force: {quoted(best.evidence.text)}.", [best.evidence])
    if not options.signed:
        return met(found, [best.evidence])
    lines = [
        place
        for place in signing_places(submittal.plans)
        if place.is_for("operator-license") or place.bears(name)
    ]
    if not lines and (unclaimed := _unclaimed(submittal, *OTHER_SIGNERS)):
        return undecided(
            f"{found} The signature on {places(unclaimed)} is not said to be the holder's.", unclaimed[:3]
        )
    if not lines:
        return missing(f"{found} No plan sheet bears the holder's signature.", [best.evidence])
    signing = _judge_signing("GROL holder", lines)
    return Verdict(signing.outcome, f"{found} {signing.found}", (*signing.evidence, best.evidence))


def _holder_called_for(submittal: Submittal, mention: Operator) -> Verdict:
    for clause in about(submittal, "operator-license"):
        if clause.affirmed("operator-license") and clause.has("test", "testing"):
            return met(
                f"Tests are given to a GROL holder on {places([clause.evidence])}: {quoted(clause.text)}.",
                [clause.evidence],
            )
    evidence = [mention.evidence]
    return undecided(
        f"A GROL is mentioned on {places(evidence)}, but not who runs "
        f"the tests: {quoted(mention.evidence.text)}.",
        evidence,
    )


class Credential(Options):
    what: str
    """The certificate, as comments say it."""
    any: tuple[str, ...]
    """Phrases or vocabulary terms that name it."""
    needs: tuple[Reference, ...] = ()
    """What it must be a certificate in. One that does not say so goes to a person."""
    maybe: tuple[str, ...] = ()
    """Phrases that may or may not mean it. A note that has only one of these goes to a person."""


@check("credential")
def credential(submittal: Submittal, options: Credential) -> Verdict:
    """A certificate is attached, or the plans say that someone holds it.

    A note that only demands the certificate of whoever does the work does not show that anyone has it.
    """
    held = [
        (Wording(document.text), document.cite())
        for document in documents(submittal)
        if document.kind in ("certificate", "letter")
        and _attests(Wording(document.text), options, document.kind)
    ]
    mentions = about(submittal, *options.any, everywhere=True)
    held += [
        (Wording(clause.passage.text), clause.evidence) for clause in mentions if _is_held(clause, options)
    ]
    for wording, evidence in held:
        if all(wording.has(*need.phrases) for need in options.needs):
            return met(
                f"The {options.what} is shown on {places([evidence])}: {quoted(evidence.text)}.", [evidence]
            )
    for wording, evidence in held[:1]:
        lacking = listed(need.name for need in options.needs if not wording.has(*need.phrases))
        return undecided(
            f"The certificate on {places([evidence])}, {quoted(evidence.text)}, "
            f"is not said to be for {lacking}.",
            [evidence],
        )
    for clause in about(submittal, *options.maybe):
        if clause.affirmed(*options.maybe) and not clause.has("obligation", "fcc"):
            found = (
                f"A note on {places([clause.evidence])} may mean the {options.what}: {quoted(clause.text)}."
            )
            return undecided(found, [clause.evidence])
    for document in documents(submittal):
        if _may_attest(document, options):
            evidence = document.cite()
            return undecided(f"The paper on {places([evidence])} may be the {options.what}.", [evidence])
    for clause in mentions[:1]:
        found = (
            f"No {options.what} is attached, and {places([clause.evidence])} "
            f"says only {quoted(clause.sentence)}."
        )
        return silent(found, [clause.evidence])
    return silent(f"No {options.what} is stated or attached.", _on_cover(submittal))


def _attests(text: Wording, options: Credential, kind: str) -> bool:
    return bool(text.affirmed(*options.any)) if kind == "letter" else text.has(*options.any)


def _may_attest(document: Document, options: Credential) -> bool:
    """A paper of no known kind that speaks of the certificate."""
    if document.kind != "other" or Wording(document.title).has(*NO_CREDENTIALS):
        return False
    text = Wording(document.text)
    if text.has("operator-license", "transmittal", "obligation"):
        return False
    return bool(text.affirmed(*options.any))


def _is_held(clause: Clause, options: Credential) -> bool:
    if clause.passage.role in ("abbreviation", "index", "heading") or clause.negated(*options.any):
        return False
    for mention in clause.find(*options.any):
        rest = Wording(clause.text[mention.start : mention.end + 60])
        if re.match(r"\D*\d{3}", rest.text) and not rest.has("nfpa", "ifc", "cfc", "section"):
            return True
        if clause.stance(mention) == "affirmed" and not rest.is_placeholder:
            return not clause.has("obligation", "submit", "provide") or bool(
                person_in(clause.text) and clause.has("who", "holds")
            )
    return False
