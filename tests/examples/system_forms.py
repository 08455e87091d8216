"""Other ways in which an office supplies what the legends, plans, riser and details must show."""

import pymupdf

from tests.drafting import Draft, Example, notes
from tests.examples.system import BUILDING, HILLS, NEVADA, OFFICE, detail, rated_riser
from tests.systems import floor_plan, legend_sheet, riser, roof_plan

ALL_CABLE = 'ALL COAX SHALL BE RUN IN 1" EMT.'


def with_legend(draw, *general):
    return lambda: [legend_sheet(OFFICE), draw(), *([notes(*general)] if general else [])]


def gain_moved(redraw):
    """The riser with the amplifier's gain taken from under its tag."""

    def draw():
        draft = riser(OFFICE)
        draft.page.add_redact_annot(draft.page.search_for("GAIN 70 dB")[0] + (0, 4, 0, -2), fill=False)
        draft.page.apply_redactions(graphics=0)
        return redraw(draft)

    return with_legend(draw)


def keynoted(draft, note, heading="KEYNOTES"):
    draft.circle(903, 497, 9).text(900, 500, "1")
    return draft.notes(note, "PATCH AND PAINT TO MATCH.", x=1850, y=300, heading=heading)


def cables(*lengths):
    """A legend without quantities, and a second table that may give them."""
    legend = [("MARK", "CABLE"), ("C1", '1/2" PLENUM COAX'), ("C2", '7/8" COAX')]
    legend = [(*row, use) for row, use in zip(legend, ("USE", "FLOORS", "BACKBONE"), strict=True)]
    rows = [("MARK", "FROM", "FEET"), *zip(("C1", "C2"), ("RISER", "ROOF"), lengths, strict=True)]
    return lambda: Draft().table("CABLE LEGEND", *legend).table("CABLE SUMMARY", *rows, y=500)


def pasted(title):
    def draw():
        draft = Draft("R-501", "DETAILS").text(300, 290, title)
        picture = pymupdf.Pixmap(pymupdf.csGRAY, (0, 0, 200, 200))
        picture.clear_with(250)
        draft.page.insert_image((300, 300, 600, 600), pixmap=picture)
        return draft

    return draw


def with_spares():
    header = ("DESCRIPTION", "MODEL", "QTY", "REMARKS")
    rows = [
        ("SERVICE ANTENNA", "EX-100A", "8", "INCLUDES 2 SPARES"),
        ("SIGNAL BOOSTER", "EX-300A", "1", "WALL"),
    ]
    schedule = Draft("R-003", "SCHEDULES").table("BILL OF MATERIALS", header, *rows)
    return [legend_sheet(OFFICE), schedule, floor_plan(OFFICE, 1), floor_plan(OFFICE, 2)]


def without_mounting(note):
    return lambda: [legend_sheet(OFFICE, mounting=False), notes(note)]


def head_end_by(note, heading="KEYNOTES"):
    return with_legend(lambda: keynoted(floor_plan(OFFICE, 1, head_end=False), note, heading))


def attached_design():
    page = Draft.attachment().text(72, 100, "Through-penetration firestop system")
    return [notes("FIRESTOP ALL PENETRATIONS."), page.text(72, 130, "System No. W-L-1000")]


def firestop(label):
    return detail("FIRESTOP DETAIL", label)


def wiring(*labels):
    return detail("ALARM WIRING DIAGRAM", *labels)


def unsized_plan():
    return floor_plan(OFFICE, 1, callout='1/2" COAX')


def unsized_riser():
    return riser(OFFICE, callout='1/2" COAX')


HEAD_END = "BDA, BATTERY CABINET AND ANNUNCIATOR ON BACKBOARD."
FORMS = {
    (HILLS, "riser-diagram"): [
        ("fail", gain_moved(lambda draft: draft)),
        ("pass", gain_moved(lambda draft: draft.text(1318, 1124, "GAIN DL 75 dB, UL 70 dB", 8))),
        ("pass", gain_moved(lambda draft: draft.text(330, 1020, "72 dB", 8).line((354, 1018), (438, 1092)))),
        ("review", gain_moved(lambda draft: draft.text(900, 1150, "ISOLATION 20 dB ABOVE GAIN", 8))),
        ("review", with_legend(lambda: riser(OFFICE, gains=False).text(900, 1150, "SEE R-6 FOR LOSSES."))),
    ],
    (HILLS, "amplifier-location"): [
        ("pass", ["The BDA is in the fire control room.", "Booster on a backboard, 2 hr room."]),
        ("review", ["The BDA is in the fire control room.", "Booster in the 2 hr electrical room."]),
    ],
    (NEVADA, "symbol-legend"): [
        ("review", without_mounting("ALL DEVICES ARE SURFACE MOUNTED.")),
        ("fail", without_mounting("ANTENNAS ARE CEILING MOUNTED.")),
    ],
    (NEVADA, "cable-legend"): [("pass", cables("640", "90")), ("fail", cables("640", "TBD"))],
    (NEVADA, "device-counts"): [("review", with_spares)],
    (NEVADA, "device-locations"): [
        ("review", head_end_by(HEAD_END)),
        ("fail", head_end_by(HEAD_END, "GENERAL NOTES")),
        ("fail", head_end_by("CONDUIT DOWN TO BDA, BATTERY CABINET AND ANNUNCIATOR.")),
    ],
    (NEVADA, "cable-routing"): [("review", with_legend(unsized_plan, ALL_CABLE))],
    (NEVADA, "riser-cables"): [
        ("review", with_legend(unsized_riser, ALL_CABLE)),
        ("review", with_legend(lambda: unsized_riser().text(900, 1150, "SEE PLANS FOR CONDUIT SIZES."))),
        ("fail", with_legend(unsized_riser, 'ALL 120 V POWER WIRING IS IN 3/4" EMT.')),
    ],
    (NEVADA, "riser-survivability"): [
        ("review", rated_riser("2HR")),
        ("review", rated_riser("SEE A-101 FOR WALL RATINGS")),
        ("fail", lambda: [notes(BUILDING), riser(OFFICE, rating="2 HR BATTERY")]),
    ],
    (HILLS, "roof-plan"): [
        ("review", with_legend(lambda: keynoted(roof_plan(OFFICE, donor=False), "DONOR ANTENNA ON MAST."))),
        ("review", with_legend(lambda: roof_plan(OFFICE, aim="").text(1100, 420, "245° TRUE"))),
        ("review", with_legend(lambda: roof_plan(OFFICE, aim="").text(1100, 420, "TO COUNTY TOWER"))),
        ("fail", with_legend(lambda: roof_plan(OFFICE, aim="").text(1100, 420, "SLOPE 2°"))),
    ],
    (NEVADA, "firestop"): [
        ("pass", firestop("UL System c-aj-1000")),
        ("pass", firestop("UL W - L - 1000")),
        ("pass", firestop("INTERTEK EX-PF 120-01")),
        ("review", firestop("LISTED SYSTEM NO. SP-731")),
        ("review", attached_design),
        ("review", pasted("Firestop at rated wall")),
        ("fail", firestop("TESTED TO UL 1479")),
        ("fail", firestop("WALL: UL DESIGN U419")),
    ],
    (NEVADA, "wiring-diagrams"): [
        ("pass", wiring("TERMINAL 1", "TERMINAL 2", "PIN 3", "LAND THE RED WIRE ON TB2-4 OF THE BOARD")),
        ("pass", wiring("LINE", "NEUTRAL", "N/O", "P1-3")),
        ("review", pasted("Booster terminal layout")),
    ],
}
EXAMPLES = [
    Example(checklist, rule, status, given)
    for (checklist, rule), forms in FORMS.items()
    for status, given in forms
]
