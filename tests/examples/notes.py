"""Rules that a note can settle. `tests/checks/wordings` has many more wordings of each."""

from tests.drafting import Draft, Example

NEVADA, BEVERLY, CORONA, BOSTON, OCEAN = "southern-nevada", "beverly-hills", "corona", "boston", "ocean-city"
SIGN = "Movement or repositioning of this antenna is prohibited without approval from the"
SIGNALS = "The FACP monitors AC loss, charger failure, donor antenna fault, RF device failure, low battery"
POWER_ON = (
    "The emergency responder radio coverage system shall not be powered on unless it is employed on a "
    "non-radiating load and not on a live DAS system, prior to the final inspection by the Fire Marshal."
)
APPROVAL = (
    "The ERRCS shall be approved by the Fire Marshal and documentation identifying the approval shall be "
    "on site during installation and operation of the ERRCS."
)
LETTERING = "lettered in yellow: BOSTON FIRE DEPT. RADIO, 617-343-2875."


def both(checklists, rule, passing, failing):
    return [Example(checklists, rule, "pass", passing), Example(checklists, rule, "fail", failing)]


def class_b_in_schedule():
    header = ("TAG", "DESCRIPTION", "MODEL", "FCC CLASS")
    row = ("BDA-1", "Signal booster", "ZX-700", "B")
    return Draft().notes("The BDA is Class A.").table("EQUIPMENT SCHEDULE", header, row)


def panel_on_riser(wired):
    draft = Draft("R-301", "RISER DIAGRAM").notes("Do not connect the BDA to the FACP.", x=1800)
    draft.rect(300, 600, 380, 630).text(320, 619, "BDA-1").rect(600, 600, 660, 630).text(616, 619, "FACP")
    draft.line((340, 600), (340, 300)).circle(340, 290, 10).text(356, 294, "DA-1")
    if wired:
        draft.line((380, 615), (600, 615))
    return draft.caption(300, 700, "RISER DIAGRAM", "SCALE: NTS")


EXAMPLES = [
    *both(BOSTON, "fire-alarm-isolation", lambda: panel_on_riser(False), lambda: panel_on_riser(True)),
    *both(NEVADA, "bda-class", "The BDA is Class A. Class B is prohibited.", class_b_in_schedule),
    *both(f"{NEVADA} {BEVERLY}", "construction-type", "Type II-A, 1 hour.", "Construction type: TBD"),
    *both(
        f"{NEVADA} {BEVERLY}",
        "pathway-survivability",
        ["Type I-B construction.", "Pathway survivability: Level 2."],
        ["Type I-B construction.", "The backbone is in a 1-hour shaft."],
    ),
    *both(NEVADA, "antenna-sign", f'Sign: "{SIGN} fire code official."', f'Sign: "{SIGN} owner."'),
    *both(BEVERLY, "power-on-note", POWER_ON, APPROVAL),
    *both(BEVERLY, "approval-note", APPROVAL, POWER_ON),
    *both(
        f"{NEVADA} {BEVERLY} {CORONA} {BOSTON}",
        "amplifier-enclosure",
        "The BDA is in a NEMA 4 steel cabinet.",
        "The BDA is in a NEMA 12 steel cabinet.",
    ),
    *both(f"{NEVADA} {BEVERLY} {CORONA}", "battery-enclosure", "Battery: NEMA 3R", "Battery: NEMA 1"),
    *both(f"{NEVADA} {BEVERLY}", "cable-raceway", "All coax is in EMT.", "Exposed coax is on J-hooks."),
    *both(BEVERLY, "plenum-cable", "All coax is plenum rated.", "All coax is CMR."),
    *both(
        f"{NEVADA} {BEVERLY} {CORONA}",
        "monitored-signals",
        f"{SIGNALS}, booster failure, critical component failure, link failure and oscillation.",
        f"{SIGNALS}.",
    ),
    *both(f"{NEVADA} {BEVERLY}", "annunciator", "Provide a remote annunciator.", "There is no annunciator."),
    *both(
        BOSTON, "fire-alarm-isolation", "Do not connect the BDA to the FACP.", "Connect the BDA to the FACP."
    ),
    *both(
        f"{BEVERLY} {CORONA}",
        "oscillation-prevention",
        "The BDA has anti-oscillation circuitry.",
        "Test for oscillation.",
    ),
    *both(
        f"{BEVERLY} {CORONA} {BOSTON}",
        "fcc-certification",
        "The BDA is FCC certified.",
        "The BDA's FCC certification is pending.",
    ),
    *both(
        f"{BEVERLY} {CORONA}",
        "near-far",
        "The layout limits near-far effects.",
        "Near-far was not evaluated.",
    ),
    *both(
        f"{NEVADA} {BEVERLY} {CORONA} {BOSTON} {OCEAN}",
        "coverage",
        "Provide -95 dBm and DAQ 3.4 over 95% of each floor.",
        "Provide -100 dBm and DAQ 2 over 95% of each floor.",
    ),
    *both(f"{NEVADA} {BEVERLY}", "critical-coverage", "Critical areas: 99%", "Critical areas: 95%"),
    *both(BEVERLY, "surge-protection", "Fit a surge arrestor to the donor coax.", "Ground the donor mast."),
    *both(BOSTON, "cabinet-marking", f"Red locking cabinet, {LETTERING}", f"Gray cabinet, {LETTERING}"),
    Example(OCEAN, "course-of-action", "pass", "The owner will install the infrastructure only."),
    Example(OCEAN, "course-of-action", "review", "Course of action: TBD"),
    *both(
        BEVERLY,
        "design-radios",
        "Design radio: APX-8000 on the hip.",
        "Design radio: APX-8000 at head height.",
    ),
    *both(BEVERLY, "modulation", "Modulation: analog FM, P25 Phase I and II.", "Modulation: analog FM only."),
    *both(BEVERLY, "gain-label", "Label the BDA with its maximum gains.", "The BDA has no gain label."),
    *both(
        BEVERLY,
        "watertight-connections",
        "Enter cabinets with watertight hubs and LFNC.",
        "Enter cabinets through open knockouts.",
    ),
    *both(
        BEVERLY,
        "power-switch",
        "Provide a covered BDA power switch beside the FACP.",
        "Provide a BDA power switch beside the FACP.",
    ),
    *both(
        CORONA,
        "frequency-expansion",
        "The BDA can be retuned for new frequencies.",
        "The BDA cannot be retuned for new frequencies.",
    ),
    *both(CORONA, "fcc-compliance", "Comply with 47 CFR 90.219.", "47 CFR 90.219 does not apply."),
    *both(
        BOSTON, "battery-charging", "The battery recharges automatically.", "The battery is charged manually."
    ),
]
