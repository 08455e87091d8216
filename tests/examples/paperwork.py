"""Invented covers, letters, certificates and surveys."""

import math
from functools import partial

from tests.drafting import Draft, Example

NEVADA, BEVERLY = "southern-nevada", "beverly-hills"
NAME, STREET, TOWN = "Kestrel Point Library", "410 Alder Basin Road", "Reno, NV 89501"
FIRM = [
    ("Company", "Wren Signal Works, Inc."),
    ("Address", "77 Foundry Lane, Sparks, NV 89431"),
    ("Phone", "(775) 555-0110"),
    ("License no.", "0071234"),
    ("Classification", "C-2D"),
    ("Monetary limit", "$500,000"),
]
OPERATOR = "Designer: Ada Quill, FCC GROL no. PG00031415."
SCOPE = (
    "Provide a public safety radio system for a new two-story library. A donor antenna on the roof feeds one "
    "amplifier, which drives eight ceiling antennas."
)


def stacked(draft, x, y, *lines, size=10):
    for number, line in enumerate(lines):
        draft.text(x, y + 1.3 * size * number, line, size)
    return draft


def cover(street=STREET):
    return Draft("R-001", "COVER SHEET").text(200, 120, NAME, 36).text(200, 150, f"{street}, {TOWN}", 18)


def engineers_address_only():
    draft = Draft("R-001", "COVER SHEET").text(200, 120, NAME, 36)
    return stacked(draft, 2290, 100, "Finch Consulting Engineers", "9 Mill Street", TOWN, "775-555-0199")


def address_in_a_table():
    rows = [("Project name", NAME), ("Site address", "410 El Camino Real, Reno, NV 89501"), ("Stories", "2")]
    return Draft("R-001", "COVER SHEET").table("PROJECT DATA", *rows)


def titled_set(*second_sheet):
    return [cover(), stacked(Draft("R-002", "DETAILS"), 2290, 1300, *second_sheet)]


def firm_table(rows):
    return Draft().table("INSTALLING CONTRACTOR", *rows)


def firm_block(*lines):
    return stacked(Draft(), 200, 200, "ERRCS CONTRACTOR:", "WREN SIGNAL WORKS", "77 FOUNDRY LANE", *lines)


def narrative(*texts):
    return Draft().notes(*texts, heading="PROJECT DESCRIPTION")


def scribble(draft, x, y):
    points = [(x + 2 * n + 4 * math.cos(n), y - 9 + 7 * math.sin(n * 1.3)) for n in range(40)]
    return draft.line(*points, color=(0, 0, 0.6))


def signing(draft, x, y, caption, signed=True):
    draft.line((x, y), (x + 200, y)).text(x, y + 12, caption)
    return scribble(draft, x + 10, y) if signed else draft


def signed_cover(employee=True, operator=True):
    draft = signing(Draft().notes(OPERATOR), 100, 400, "Bo Lark, Qualified Employee", employee)
    return signing(draft, 100, 500, "Ada Quill, designer", operator)


def letter(title, *lines):
    return stacked(Draft.attachment().text(72, 90, title, 16), 72, 140, *lines)


def agreement(*signed):
    draft = letter(
        "Frequency Rebroadcasting Agreement", "The licensees permit the rebroadcast of their channels."
    )
    for number, party in enumerate(("LVMPD", "SNACC", "Building Owner")):
        y = 300 + 100 * number
        draft.text(72, y - 40, party).text(72, y, "Signature: ______________________________")
        if party in signed:
            scribble(draft, 140, y)
    return [Draft(), draft]


def consent(signed=True):
    draft = letter(
        "City Radio Office", "Re: Consent to retransmit", "The City consents to one signal booster."
    )
    draft.text(72, 300, "By: ____________________________").text(72, 314, "Radio System Manager")
    return [Draft(), scribble(draft, 100, 300) if signed else draft]


def certificate(title, *lines):
    return [Draft(), letter(title, *lines)]


def waiver(vendor="Wren Signal Works"):
    lines = [
        f"Property: {STREET}",
        "Owner: Kestrel Holdings",
        f"Vendor: {vendor}",
        "Contact: Bo Lark, 617-555-0101",
    ]
    return [Draft(), letter("Wren Signal Works", "Re: Request for waiver", *lines)]


def survey(*columns, areas=6, title="Level 1"):
    rows = [(f"B{n}", *(f"-{90 + n}" for _ in columns)) for n in range(1, areas + 1)]
    return letter("RF Site Survey").table(title, ("Area", *columns), *rows, x=72, y=160)


def surveyed(*columns, **style):
    return [Draft(), survey(*columns, **style)]


def outdoor(title, *spots, columns=("Peak (dBm)", "Avg (dBm)")):
    return Draft().table(title, ("Location", *columns), *((spot, *["-71"] * len(columns)) for spot in spots))


def floor_with_survey(areas):
    plan = (
        Draft("R-101", "LEVEL 1 FLOOR PLAN").rect(300, 300, 1500, 900).caption(300, 980, "LEVEL 1 FLOOR PLAN")
    )
    return [plan, survey("Downlink (dBm)", areas=areas)]


def team(*rows):
    return Draft().table("PROJECT TEAM", *rows)


def signature_box(signed):
    draft = Draft().rect(100, 340, 340, 410).text(104, 351, "QUALIFIED EMPLOYEE SIGNATURE", 8)
    return scribble(draft, 130, 395) if signed else draft


LICENSE = "Lic. 0071234, C-2D, limit $500,000"
TEAM = [
    ("OWNER", "Kestrel LLC", "1 Main St", "775-555-0100", "-"),
    ("CONTRACTOR", "Wren Signal Inc.", "77 Foundry Lane", "775-555-0110", LICENSE),
]
SIDES = ("North", "East", "South", "West")
LICENSED = "beverly-hills corona"
EXAMPLES = [
    Example(f"{NEVADA} {BEVERLY}", "project-info", "pass", cover),
    Example(NEVADA, "project-info", "pass", address_in_a_table),
    Example(NEVADA, "project-info", "fail", partial(cover, "Address TBD")),
    Example(NEVADA, "project-info", "fail", engineers_address_only),
    Example(BEVERLY, "project-info", "pass", partial(titled_set, NAME.upper(), "410 ALDER BASIN RD.")),
    Example(BEVERLY, "project-info", "fail", partial(titled_set, NAME)),
    Example(NEVADA, "contractor-info", "pass", partial(firm_table, FIRM)),
    Example(NEVADA, "contractor-info", "fail", partial(firm_table, FIRM[:-1])),
    Example(
        NEVADA, "contractor-info", "fail", partial(firm_table, [*FIRM[:3], ("License", "TBD"), *FIRM[4:]])
    ),
    Example(
        NEVADA,
        "contractor-info",
        "pass",
        partial(firm_block, "TEL: 775.555.0110", "NSCB #0071234, CLASS C-2D", "BID LIMIT: UNLIMITED"),
    ),
    Example(BEVERLY, "contractor-info", "pass", partial(firm_block, "CA C-10 LIC. #912345")),
    Example(BEVERLY, "contractor-info", "pass", "The installer holds California C-7 license no. 912345."),
    Example(BEVERLY, "contractor-info", "fail", partial(firm_block, "CSLB #912345, CLASS C-16")),
    Example(BEVERLY, "contractor-info", "fail", "The contractor shall hold a C-7 or C-10 license."),
    Example(NEVADA, "contractor-info", "pass", partial(team, *zip(*TEAM, strict=True))),
    Example(
        NEVADA, "contractor-info", "pass", partial(team, ("ROLE", "FIRM", "ADDRESS", "PHONE", "NO."), *TEAM)
    ),
    Example(NEVADA, "licensee-signature", "pass", partial(signature_box, signed=True)),
    Example(NEVADA, "licensee-signature", "fail", partial(signature_box, signed=False)),
    Example(LICENSED, "grol-license", "pass", "GROL PG-GB-054321 IS HELD BY JOSÉ NÚÑEZ."),
    Example(LICENSED, "grol-license", "review", "Ada Quill, GROL PG00031415 (revoked)."),
    Example(LICENSED, "training-certificate", "review", "Ada Quill is certified by Acmetron."),
    Example(
        LICENSED,
        "training-certificate",
        "fail",
        partial(certificate, "Certificate of Insurance", "For a certified installer."),
    ),
    Example(NEVADA, "related-permits", "na", "Alternate methods of support require the engineer's approval."),
    Example(NEVADA, "narrative", "pass", partial(narrative, SCOPE)),
    Example(NEVADA, "narrative", "pass", f"Scope of work: {SCOPE}"),
    Example(NEVADA, "narrative", "fail", partial(narrative, "TBD")),
    Example(NEVADA, "narrative", "fail", "Patching and painting are outside the scope of work."),
    Example(NEVADA, "licensee-signature", "pass", signed_cover),
    Example(
        NEVADA,
        "licensee-signature",
        "pass",
        lambda: stacked(Draft(), 99, 99, "/s/ Bo Lark", "Qualified Employee"),
    ),
    Example(NEVADA, "licensee-signature", "fail", partial(signed_cover, employee=False)),
    Example(NEVADA, "grol-license", "pass", signed_cover),
    Example(NEVADA, "grol-license", "fail", partial(signed_cover, operator=False)),
    Example(f"{LICENSED} boston", "grol-license", "pass", OPERATOR),
    Example(LICENSED, "grol-license", "fail", "Ada Quill holds an FCC GROL, FRN 0031415926."),
    Example(LICENSED, "grol-license", "fail", "FCC GROL HOLDER: TBD. LICENSE NO.: PGXXXXXXXX."),
    Example(LICENSED, "grol-license", "review", "Ada Quill, GROL no. 314159."),
    Example("boston", "grol-license", "pass", "Tests shall be signed by the holder of an FCC GROL."),
    Example("boston", "grol-license", "review", "Keep test records on site."),
    Example(
        f"{NEVADA} {LICENSED}", "training-certificate", "pass", "Ada Quill is factory certified, no. 4471."
    ),
    Example(
        LICENSED,
        "training-certificate",
        "pass",
        partial(
            certificate, "Certificate of Completion", "Ada Quill has completed BDA commissioning training."
        ),
    ),
    Example(LICENSED, "training-certificate", "fail", "The installer shall be factory certified."),
    Example(LICENSED, "training-certificate", "fail", "Manufacturer's training certificate: TBD."),
    Example(LICENSED, "training-certificate", "fail", "The amplifier is FCC certified."),
    Example(NEVADA, "training-certificate", "review", "Give the owner four hours of training."),
    Example(NEVADA, "nicet-certificate", "pass", "Ada Quill, NICET IB-PSC Design no. 271828."),
    Example(
        NEVADA,
        "nicet-certificate",
        "review",
        "Designed by Ada Quill, NICET III Fire Alarm Systems no. 271828.",
    ),
    Example(NEVADA, "rebroadcast-agreement", "pass", partial(agreement, "LVMPD", "SNACC", "Building Owner")),
    Example(NEVADA, "rebroadcast-agreement", "fail", partial(agreement, "LVMPD", "Building Owner")),
    Example(
        NEVADA, "rebroadcast-agreement", "fail", "A rebroadcast agreement has been signed by all parties."
    ),
    Example(BEVERLY, "rebroadcast-agreement", "pass", consent),
    Example(BEVERLY, "rebroadcast-agreement", "fail", partial(consent, signed=False)),
    Example(BEVERLY, "rebroadcast-agreement", "review", "Obtain the license holder's written consent."),
    Example("boston", "waiver-request", "pass", waiver),
    Example("boston", "waiver-request", "fail", partial(waiver, vendor="TBD")),
    Example("boston", "waiver-request", "fail", "The waiver request is by others."),
    Example(NEVADA, "related-permits", "pass", "Life Safety Report permit 26-00417, dated 3 March 2026."),
    Example(NEVADA, "related-permits", "pass", "LSR: N/A. Code modification no. CM-26-118."),
    Example(NEVADA, "related-permits", "fail", "Life Safety Report permit 26-00417."),
    Example(NEVADA, "related-permits", "fail", "An alternate method to NFPA 1225 is approved for the riser."),
    Example(NEVADA, "related-permits", "na", "No Life Safety Report applies."),
    Example(NEVADA, "code-references", "pass", "Comply with the 2024 IBC and IFC, and NFPA 70, 72 and 1225."),
    Example(NEVADA, "code-references", "fail", "Comply with the IBC, IFC, NFPA 72 and NFPA 1221."),
    Example("ocean-city", "code-references", "pass", "The system is designed to NFPA 1221."),
    Example("ocean-city", "code-references", "review", "Designed to NFPA 1225. NFPA 1221 does not apply."),
    Example(NEVADA, "site-survey", "pass", partial(surveyed, "770.10625", "852.1125")),
    Example(NEVADA, "site-survey", "fail", partial(surveyed, "800 MHz (dBm)")),
    Example(f"{NEVADA} corona", "site-survey", "fail", "A site survey at 700 and 800 MHz will be made."),
    Example("corona", "site-survey", "pass", partial(surveyed, "Measured (dBm)", "Predicted (dBm)")),
    Example("corona", "site-survey", "fail", partial(surveyed, "Measured (dBm)")),
    Example(BEVERLY, "site-survey", "pass", partial(floor_with_survey, 20)),
    Example(BEVERLY, "site-survey", "fail", partial(floor_with_survey, 12)),
    Example(BEVERLY, "exterior-survey", "pass", partial(outdoor, "SIGNAL READINGS", *SIDES)),
    Example(
        BEVERLY,
        "exterior-survey",
        "pass",
        "Exterior downlink, peak/average dBm: north -70/-74, east -72/-75, south -71/-76, west -69/-73.",
    ),
    Example(BEVERLY, "exterior-survey", "fail", partial(outdoor, "EXTERIOR READINGS", *SIDES[:3])),
    Example(
        BEVERLY, "exterior-survey", "fail", partial(outdoor, "EXTERIOR READINGS", *SIDES, columns=["Peak"])
    ),
    Example(BEVERLY, "roof-survey", "pass", partial(outdoor, "ROOF READINGS", "R1", "R2", "R3", "R4")),
    Example(BEVERLY, "roof-survey", "fail", partial(outdoor, "ROOF READINGS", "R1", "R2", "R3")),
    Example(BEVERLY, "roof-survey", "fail", partial(outdoor, "EXTERIOR READINGS", *SIDES)),
]
