format: 1
id: southern-nevada
name: Southern Nevada
subject: Emergency responder communications enhancement system
source: >-
  Fire Prevention Association of Nevada, Guide for Emergency Responder Communications Enhancement Systems
  Permitting, Testing, & Recertification
edition: Revised March 12, 2025
named_by:
  - Southern Nevada
  - Clark County
  - Las Vegas
  - Henderson, NV
  - Henderson, Nevada
  - Boulder City
  - Mesquite, NV
  - Laughlin
  - SNACC
  - LVMPD

rules:
  - id: font-size
    title: Lettering size
    citation: "6.0, Plan Submittal Requirements 2"
    requirement: 'All lettering on the plan sheets is at least 8 pt.'
    check: font-size
    options: {least_pt: 8}
    silent: review
    severity: major
    comment: 'Enlarge all lettering to 8 pt or more on the printed sheet.'
    also: 'The typeface is readable.'

  - id: contrast
    title: Lettering contrast
    citation: "6.0, Plan Submittal Requirements 2"
    requirement: 'Notes and system labels stand out clearly from their background.'
    check: contrast
    options: {least_ratio: 3}
    silent: review
    severity: minor
    comment: 'Plot notes and system labels in black or another color that stands out from its background.'

  - id: code-references
    title: Codes and standards
    citation: "6.0, Plan Submittal Requirements 3"
    requirement: The plans name the IBC, the IFC, NFPA 72 and NFPA 1225. NFPA 1221 does not stand in for NFPA 1225.
    check: code-references
    options:
      codes:
        - {name: the IBC, also_called: [ibc, international building code, international building (and|&) fire code, international fire (and|&) building code]}
        - {name: the IFC, also_called: [ifc, international fire code, international building (and|&) fire code, international fire (and|&) building code]}
        - {name: NFPA 72, also_called: [national fire alarm (and signaling|) code]}
        - {name: NFPA 1225, also_called: [standard for emergency services communications]}
      substitutes:
        - {name: NFPA 1221}
    silent: review
    severity: minor
    comment: Design to the currently adopted IBC, IFC, NFPA 72 and NFPA 1225, with local amendments, and list them on the plans.
    also: The editions must be those now adopted.

  - id: rebroadcast-agreement
    title: Frequency Rebroadcasting Agreement
    citation: "6.0, Plan Submittal Requirements 4.a"
    requirement: A Frequency Rebroadcasting Agreement is included, signed by LVMPD, SNACC and the in-building system owner.
    check: required-attachment
    options:
      what: Frequency Rebroadcasting Agreement
      any: [agreement-paper]
      signers:
        - {name: LVMPD, also_called: [metropolitan police, metro]}
        - {name: SNACC, also_called: [southern nevada area communications]}
        - {name: the owner, also_called: [owner, "owner's"]}
    silent: fail
    severity: major
    comment: Submit the Frequency Rebroadcasting Agreement signed by LVMPD, SNACC and the in-building system owner.

  - id: site-survey
    title: Site survey
    citation: "6.0, Plan Submittal Requirements 4.c"
    requirement: Site survey results are included for both 700 and 800 MHz.
    check: site-survey
    options:
      bands:
        - {name: 700 MHz, mhz: [700, 799.99]}
        - {name: 800 MHz, mhz: [800, 870]}
    silent: fail
    severity: major
    comment: Submit site survey results for both the 700 MHz and the 800 MHz frequencies.
    also: The survey must have been conducted in accordance with IFC 510.5.4.

  - id: product-data
    title: Product data
    citation: "6.0, Plan Submittal Requirements 4.d"
    requirement: Product data has an index by make and model, and a data sheet for every model that the plans schedule.
    check: product-data
    options: {index: true}
    silent: fail
    severity: major
    comment: Submit product data with a cover sheet, an index by make and model, and a data sheet for every scheduled model. Mark the options chosen, and include listing information and maintenance instructions.
    also: Confirm the cover sheet, the marked options, the listing information and the maintenance instructions.

  - id: project-info
    title: Project name and address
    citation: "6.0, Plan Submittal Requirements 5.a.i"
    requirement: The cover sheet gives the project's name and street address.
    check: project-info
    silent: fail
    severity: minor
    comment: Give the project's name and street address on the cover sheet.

  - id: contractor-info
    title: Contractor information
    citation: "6.0, Plan Submittal Requirements 5.a.ii"
    requirement: The plans give the contractor's name, address, phone number, license number, license classification and monetary limit.
    check: contractor-info
    options: {parts: [name, address, phone, license, classification, limit]}
    silent: fail
    severity: minor
    comment: Give the contractor's name, address, phone number, license number, classification and monetary limit on the cover sheet.

  - id: narrative
    title: Written narrative
    citation: "6.0, Plan Submittal Requirements 5.a.iii"
    requirement: A written narrative gives the scope, the intent and a description of the system.
    check: narrative
    silent: fail
    severity: minor
    comment: Add a narrative to the cover sheet that gives the scope and intent of the work and describes the system.

  - id: licensee-signature
    title: Licensee's signature
    citation: "6.0, Plan Submittal Requirements 5.a.iv"
    requirement: The contractor's Master or Qualified Employee has signed the plans.
    check: signed-by
    options: {who: "contractor's Master or Qualified Employee", any: [qualifying-person]}
    silent: fail
    severity: major
    comment: Have the contractor's Master or Qualified Employee sign the cover sheet.

  - id: grol-license
    title: FCC operator license
    citation: "6.0, Plan Submittal Requirements 5.a.v; 6.0, Contractor Certification and Licensing Requirements 1"
    requirement: The plans give the FCC GROL holder's name, license number and signature.
    check: grol-license
    options: {signed: true}
    silent: fail
    severity: major
    comment: Give the FCC GROL holder's name and license number on the cover sheet, with the holder's signature.

  - id: training-certificate
    title: In-building system training
    citation: "6.0, Contractor Certification and Licensing Requirements 2"
    requirement: A certificate of in-building system training, or the equipment manufacturer's certificate, is stated or attached.
    check: credential
    options: {what: "in-building training or manufacturer's certificate", any: [training-credential], maybe: [(certified|trained) by, ib psc]}
    silent: review
    severity: minor
    comment: Submit a certificate of in-building system training, or one issued by the manufacturer of the equipment.
    also: The certificate must be current, and from an approved organization or school or the maker of the equipment being installed.

  - id: nicet-certificate
    title: NICET design certification
    citation: "6.0, Contractor Certification and Licensing Requirements 3"
    requirement: NICET certification in In-Building Public Safety Communications Design is stated or attached. It is due two years after the code's adoption.
    check: credential
    options:
      what: NICET in-building design certification
      any: [nicet]
      needs:
        - {name: in-building public safety communications, also_called: [in building, ib psc, ibpsc, erces, errcs]}
        - {name: design}
    silent: review
    severity: minor
    comment: Submit the NICET certification in In-Building Public Safety Communications Design.

  - id: construction-type
    title: Construction type
    citation: "6.0, Plan Submittal Requirements 5.a.vi.1"
    requirement: The general notes state the IBC construction type and its fire-resistance rating.
    check: construction-type
    options: {with_rating: true}
    silent: fail
    severity: major
    comment: State the IBC construction type and its fire-resistance rating in the general notes.

  - id: pathway-survivability
    title: Pathway survivability
    citation: "6.0, Plan Submittal Requirements 5.a.vi.2"
    requirement: >-
      The general notes state the pathway survivability, and it is not below the building's rating (2 hours
      at most).
    check: pathway-survivability
    options: {most_hours: 2}
    silent: fail
    severity: major
    comment: >-
      State the survivability level or rating of the backbone (NFPA 1225, 18.12.3), and protect it for at
      least the building's fire-resistance rating, up to 2 hours.

  - id: related-permits
    title: Life Safety Report and alternate methods
    citation: "6.0, Plan Submittal Requirements 5.a.vi.3–4"
    requirement: A Life Safety Report that applies has its permit number and date, and an alternate method or code modification its permit number.
    check: related-permits
    options:
      permits:
        - {name: Life Safety Report, also_called: [lsr, flsr, fire protection report], dated: true}
        - name: alternate method
          also_called: [(alternate|alternative|alt) (method|means), (alternate|alternative) materials (and|&) methods, code modification, amm, ammr]
    silent: na
    severity: minor
    comment: In the general notes, give the Life Safety Report's permit number and date, and the permit number of any alternate method or code modification.

  - id: bda-class
    title: Amplifier class
    citation: "6.0, Plan Submittal Requirements 5.a.vii"
    requirement: The system classification is stated, and no amplifier is FCC Class B.
    check: amplifier-class
    options: {prohibited: B}
    silent: fail
    severity: major
    comment: >-
      Use only FCC Class A amplifiers. State the classification on the plans, and make the schedule, riser
      and data sheets agree with it.

  - id: cable-legend
    title: Wire and cable legend
    citation: "6.0, Plan Submittal Requirements 5.a.viii"
    requirement: A wire and cable legend gives each cable's size, type and quantity (a count or a length).
    check: cable-legend
    options: {parts: [size, type, quantity]}
    silent: fail
    severity: minor
    comment: Provide a wire and cable legend that gives the conductor size, type and quantity of every cable.

  - id: cable-raceway
    title: Cable in raceway
    citation: "6.0, Plan Submittal Requirements 5.a.viii"
    requirement: All cable is in non-combustible raceway, metal-clad, or in fully enclosed cable tray.
    check: cable-raceway
    silent: fail
    severity: major
    comment: >-
      Show all cable in non-combustible raceway, as metal-clad cable, or in fully enclosed cable tray.

  - id: symbol-legend
    title: Symbol legend
    citation: "6.0, Plan Submittal Requirements 5.a.ix"
    requirement: A symbol legend gives the manufacturer, model, mounting and count of each device.
    check: symbol-legend
    options: {parts: [manufacturer, model, mounting, count]}
    silent: fail
    severity: minor
    comment: Provide a symbol legend that gives each device's manufacturer, model number, mounting (surface, semi-flush, flush or exterior) and count.

  - id: device-counts
    title: Device counts
    citation: "6.0, Plan Submittal Requirements 5.a.ix and 5.b.i.11.d"
    requirement: Device counts agree between the legend or schedule, the plans and the riser.
    check: device-counts
    silent: review
    severity: major
    comment: Correct the legend, plans and riser so that they show the same devices on each level.

  - id: standard-symbols
    title: Standard symbols
    citation: "6.0, Plan Submittal Requirements 5.a.ix.1"
    requirement: Symbols comply with NFPA 170, 2018 edition.
    check: standard-symbols
    options: {standard: NFPA 170}
    silent: review
    severity: minor
    comment: Use symbols that comply with NFPA 170, 2018 edition.

  - id: monitored-signals
    title: Monitored signals
    citation: "6.0, Plan Submittal Requirements 5.a.x; 7.0, Initial Acceptance Verifications 9"
    requirement: >-
      The plans list all eight monitored signals: AC loss, charger failure, signal source malfunction,
      RF-emitting device failure, low battery, critical component failure, the link to the fire alarm, and
      oscillation.
    check: monitored-signals
    options:
      signals: [ac-loss, charger, donor-antenna, rf-device, low-battery, critical-component, link, oscillation]
    silent: fail
    severity: major
    comment: >-
      List these signals on the plans, and show them monitored by the fire alarm system: loss of normal AC
      power, battery charger failure, signal source malfunction, failure of active RF-emitting devices, low
      battery (70 percent depleted), failure of critical components, failure of the link to the fire alarm,
      and oscillation.
    also: >-
      A single supervisory signal to the fire alarm, with every signal shown at the annunciator, needs the
      acceptance of the AHJ.

  - id: site-plan
    title: Site plan
    citation: "6.0, Plan Submittal Requirements 5.a.xi"
    requirement: 'A site plan shows the building''s orientation.'
    check: site-plan
    options: {oriented: true}
    silent: fail
    severity: major
    comment: 'Provide a site plan with a north arrow that shows the building''s orientation.'

  - id: scale
    title: Floor plan scale
    citation: "6.0, Plan Submittal Requirements 5.b.i"
    requirement: 'Every floor plan states a scale of 1/8" = 1''-0" or larger.'
    check: scale
    options: {largest_ratio: 96}
    silent: fail
    severity: major
    comment: 'Draw and print each floor plan at 1/8" = 1''-0" or larger, and state its scale.'

  - id: sheet-size
    title: Uniform sheet size
    citation: "6.0, Plan Submittal Requirements 5.b.i"
    requirement: 'All plan sheets are one size.'
    check: sheet-size
    options: {same: true}
    silent: review
    severity: minor
    comment: 'Plot all plan sheets on one size of sheet.'

  - id: north-arrow
    title: North arrow
    citation: "6.0, Plan Submittal Requirements 5.b.i.1"
    requirement: 'Every floor plan has a north arrow.'
    check: north-arrow
    silent: fail
    severity: minor
    comment: 'Show a north arrow on each floor plan.'

  - id: graphic-scale
    title: Graphic scale
    citation: "6.0, Plan Submittal Requirements 5.b.i.2"
    requirement: 'Every floor plan has a scale bar.'
    check: graphic-scale
    silent: fail
    severity: minor
    comment: 'Show a graphic scale bar on each floor plan.'
    also: 'The clause asks for a graphic scale on all plans; only floor plans are checked.'

  - id: floor-background
    title: Building shown on floor plans
    citation: "6.0, Plan Submittal Requirements 5.b.i.3"
    requirement: 'Floor plans show the walls, doors, stairs and other features of the building.'
    check: floor-background
    silent: fail
    severity: major
    comment: 'Show the walls, doors, windows, openings, stairs, elevators, passageways and critical areas on each floor plan.'
    also: 'Windows, openings, elevators, passageways and critical areas are shown where the building has them.'

  - id: room-labels
    title: Room use labels
    citation: "6.0, Plan Submittal Requirements 5.b.i.4"
    requirement: 'Rooms on every floor plan are labeled by use.'
    check: room-labels
    silent: fail
    severity: minor
    comment: 'Label each room with its use.'

  - id: device-locations
    title: Device locations
    citation: "6.0, Plan Submittal Requirements 5.b.i.5"
    requirement: The plans locate the antennas, amplifiers, battery units, splitters and annunciator.
    check: device-locations
    options: {required: [antenna, amplifier, battery, annunciator], where_used: [splitter]}
    silent: fail
    severity: major
    comment: Show on the floor plans where every antenna, amplifier, battery unit, splitter and remote annunciator is.

  - id: cable-routing
    title: Cable routing
    citation: "6.0, Plan Submittal Requirements 5.b.i.6"
    requirement: Floor plans show cable routes with conduit size and cable type, directly or by a legend key.
    check: cable-routing
    options: {labelled: true}
    silent: fail
    severity: major
    comment: Show the cable routes on every floor plan, with conduit size and the type and quantity of conductors.
    also: The clause also asks for the quantity of conductors in each conduit.

  - id: power-circuit
    title: Power panel and circuit
    citation: "6.0, Plan Submittal Requirements 5.b.i.7"
    requirement: The plans give the 120 V panel name and circuit number.
    check: power-circuit
    options: {identified: true}
    silent: fail
    severity: minor
    comment: Show the 120 V panel name and circuit number for all equipment.
    also: Confirm that every powered unit has its panel and circuit.

  - id: key-plan
    title: Key plan
    citation: "6.0, Plan Submittal Requirements 5.b.i.8"
    requirement: 'Every floor plan sheet has a key plan.'
    check: key-plan
    silent: fail
    severity: minor
    comment: 'Add a key plan to each floor plan sheet.'

  - id: heat-maps
    title: Predictive heat maps
    citation: "6.0, Plan Submittal Requirements 5.b.i.9"
    requirement: 'There are predictive heat maps for every level at both 700 and 800 MHz.'
    check: heat-maps
    options:
      bands:
        - {name: 700 MHz, mhz: [758, 799.99], also_called: [LVMPD]}
        - {name: 800 MHz, mhz: [806, 869], also_called: [SNACC]}
    silent: fail
    severity: major
    comment: 'Provide a predictive heat map of every level at both 700 and 800 MHz.'
    also: 'The maps show that the required signal strength is reached.'

  - id: roof-plan
    title: Roof plan
    citation: "6.0, Plan Submittal Requirements 5.b.i.10"
    requirement: A roof plan locates the donor antennas.
    check: roof-plan
    silent: fail
    severity: major
    comment: Provide a roof plan that shows where each donor antenna and its sign are.

  - id: antenna-sign
    title: Donor antenna sign
    citation: "6.0, Plan Submittal Requirements 5.b.i.10; 7.0, Acceptance Testing 7"
    requirement: The plans give the donor antenna sign in the prescribed words.
    check: prescribed-wording
    options:
      what: the donor antenna sign
      text: >-
        Movement or repositioning of this antenna is prohibited without the approval from the fire code official.
      same:
        - [approval (from|of|by)]
        - [fire-official, fire code authority]
        - [(this|these|) (donor|) antenna]
        - [(is|are) prohibited]
        - [or, and / or]
      may_vary: [prior, written, express, strictly, local, (or|and) (designee|their designee|his designee)]
      gist: [moving-word, antenna, prohibition-word, (without|unless|until|require), approval, fire-official]
      recognised_by:
        - {about: [moving-word], together_with: [this antenna, (prohibited|do not|approval|permission)]}
        - {about: [moving-word], together_with: [sign-word, antenna]}
    silent: fail
    severity: major
    comment: >-
      Show a clearly visible sign at each donor antenna that reads "MOVEMENT OR REPOSITIONING OF THIS
      ANTENNA IS PROHIBITED WITHOUT THE APPROVAL FROM THE FIRE CODE OFFICIAL".

  - id: riser-diagram
    title: Riser diagram
    citation: "6.0, Plan Submittal Requirements 5.b.i.11.a and d"
    requirement: A riser diagram shows the arrangement of the system and the devices of each level.
    check: riser-diagram
    options: {levels: true}
    silent: fail
    severity: major
    comment: >-
      Provide a riser diagram, in section or elevation, that shows the type and number of antennas, amplifiers,
      battery units, splitters and annunciators on each level, and how they connect.

  - id: riser-survivability
    title: Ratings on the riser
    citation: "6.0, Plan Submittal Requirements 5.b.i.11.b"
    requirement: The riser shows shaft, wall or cable ratings that meet the required pathway survivability.
    check: riser-survivability
    options: {most_hours: 2}
    silent: fail
    severity: major
    comment: Show on the riser the wall, shaft, stairwell or cable ratings that give the required pathway survivability.

  - id: riser-cables
    title: Cables on the riser
    citation: "6.0, Plan Submittal Requirements 5.b.i.11.c"
    requirement: The riser gives cable types and conduit sizes.
    check: riser-cables
    silent: fail
    severity: minor
    comment: Show on the riser the type and number of cables, with conduit and wire sizes.
    also: The clause also asks for the number of cables in each riser, and for the wiring to control panels.

  - id: aerial-map
    title: Aerial map of the donor path
    citation: "6.0, Plan Submittal Requirements 5.b.i.12"
    requirement: 'An aerial map shows the path from the donor antennas to the agency sites for both 700 and 800 MHz.'
    check: aerial-map
    options:
      bands:
        - {name: 700 MHz, mhz: [758, 799.99], also_called: [LVMPD]}
        - {name: 800 MHz, mhz: [806, 869], also_called: [SNACC]}
    silent: fail
    severity: major
    comment: 'Provide an aerial map that shows the path from each donor antenna to the agency antenna, within the beamwidth, for both 700 and 800 MHz.'
    also: 'Each agency site lies within its donor antenna''s beamwidth.'

  - id: line-of-sight
    title: Line-of-sight diagrams
    citation: "6.0, Plan Submittal Requirements 5.b.i.13"
    requirement: 'Line-of-sight diagrams with elevations are given for both 700 and 800 MHz.'
    check: line-of-sight
    options:
      bands:
        - {name: 700 MHz, mhz: [758, 799.99], also_called: [LVMPD]}
        - {name: 800 MHz, mhz: [806, 869], also_called: [SNACC]}
    silent: fail
    severity: major
    comment: 'Provide line-of-sight diagrams that give the elevations and show a clear path to the agency antennas, for both 700 and 800 MHz.'
    also: 'The path that each diagram shows is clear.'

  - id: standby-hours
    title: Standby power
    citation: "6.0, Plan Submittal Requirements 5.b.i.14"
    requirement: Battery standby is 12 hours, or 4 hours with an emergency generator.
    check: standby-hours
    options: {hours: 12, with_generator: 4}
    silent: fail
    severity: major
    comment: Provide and state 12 hours of battery standby, or 4 hours with the system on an emergency generator.

  - id: battery-calculation
    title: Battery calculation
    citation: "6.0, Plan Submittal Requirements 4.b and 5.b.i.14"
    requirement: A battery calculation shows that the battery carries the load for 12 hours, or 4 hours with an emergency generator.
    check: battery-calculation
    options: {hours: 12, with_generator: 4}
    silent: fail
    severity: major
    comment: Provide a correct battery calculation for 12 hours, or 4 hours with an emergency generator, and a battery that meets it.

  - id: firestop
    title: Firestop detail
    citation: "6.0, Plan Submittal Requirements 5.b.i.15"
    requirement: Where rated construction is penetrated, a firestop detail is shown with its listed design number.
    check: firestop
    silent: fail
    severity: major
    comment: Provide a detail of the penetration firestop system, with its listed design number.

  - id: frequencies
    title: Control channel frequencies
    citation: "6.0, Plan Submittal Requirements 5.b.i.16"
    requirement: Control channel frequencies are listed for both SNACC and LVMPD.
    check: control-channels
    options:
      agencies:
        - {name: SNACC, also_called: [Southern Nevada Area Communications Council]}
        - {name: LVMPD, also_called: [Metro, Metropolitan Police]}
    silent: fail
    severity: major
    comment: List the control channel frequencies that SNACC and LVMPD specify.
    also: Confirm that the frequencies are those that the agencies specified.

  - id: wiring-diagrams
    title: Wiring diagrams
    citation: "6.0, Plan Submittal Requirements 5.b.i.17"
    requirement: Equipment diagrams identify the wiring terminals.
    check: wiring-diagrams
    silent: fail
    severity: minor
    comment: Provide equipment and device diagrams that identify all wiring terminals and the wiring connected to them.

  - id: amplifier-enclosure
    title: Amplifier enclosure
    citation: "7.0, Initial Acceptance Verifications 3"
    requirement: Amplifiers and remote units are in NEMA 4 enclosures.
    check: enclosure
    options: {houses: amplifier, types: ["4", 4X, "6", 6P], on_plans: true}
    silent: fail
    severity: major
    comment: >-
      Show every amplifier and remote unit in a NEMA 4 enclosure, and make the notes, schedule and data
      sheet agree.

  - id: battery-enclosure
    title: Battery enclosure
    citation: "7.0, Initial Acceptance Verifications 3"
    requirement: Batteries are in a cabinet rated NEMA 3R or higher.
    check: enclosure
    options: {houses: battery, types: ["3", 3R, 3RX, 3S, 3SX, 3X, "4", 4X, "6", 6P], on_plans: true}
    silent: fail
    severity: major
    comment: >-
      Show the batteries in a cabinet rated NEMA 3R or higher, and make the notes, schedule and data sheet
      agree.

  - id: annunciator
    title: Dedicated monitoring panel
    citation: "7.0, Initial Acceptance Verifications 4"
    requirement: A dedicated panel gives visual, labeled indications of the monitored signals.
    check: required-note
    options:
      what: a dedicated monitoring panel
      about: [annunciator]
      or_else:
        - about: [(dedicated|separate|own|standalone|stand alone) (alarm|status|led|) (panel|display), panel (dedicated|serving only)]
          together_with: [(signal|alarm|status|indication|led|monitor)]
          unless: [circuit, breaker]
    silent: fail
    severity: major
    comment: >-
      Provide a dedicated monitoring panel with a labeled visual indication of each monitored signal, and
      show where it is.

  - id: amplifier-location
    title: Amplifier location
    citation: "7.0, Initial Acceptance Verifications 6"
    requirement: The amplifier is not below grade, and its room is rated 2 hours or as the building is.
    check: amplifier-location
    options: {above_grade: true, rated_hours: 2}
    silent: review
    severity: major
    comment: Locate the amplifier at or above grade, in a secured room rated 2 hours or as the building's construction requires.
    also: The clause also asks that the area be secured.

  - id: coverage
    title: Coverage
    citation: "7.0, Initial Acceptance Verifications 7"
    requirement: The design covers 95 % of each floor at -95 dBm or better, with DAQ 3.0 or better.
    check: coverage
    options: {percent: 95, dbm: -95, daq: 3.0}
    silent: review
    severity: major
    comment: >-
      Design for at least -95 dBm and DAQ 3.0, sending and receiving, over 95 % of each floor, and state
      these criteria on the plans.

  - id: critical-coverage
    title: Coverage of critical areas
    citation: "7.0, Initial Acceptance Verifications 8"
    requirement: The design covers 99 % of critical areas.
    check: coverage
    options: {critical: true, percent: 99}
    silent: review
    severity: major
    comment: >-
      Design for 99 % coverage of emergency command centers, fire pump rooms, exit stairs, exit passageways,
      elevator lobbies, standpipe cabinets and sprinkler sectional valve locations, and state it on the plans.

conditions:
  - citation: "5.0, Site survey 1.b.iv and 1.c.iii"
    text: >-
      Survey signal strength again once construction is complete, and give the results to the fire department
      for its records.
  - citation: "5.0, System decommissioning"
    text: >-
      Take the system out of service at once if SNACC or LVMPD finds it unnecessary or interfering. Notify the
      fire department and obtain any permit needed.
  - citation: "7.0, Acceptance Testing 1, 3, 4 and 8"
    text: >-
      Before the acceptance test, provide a spectrum analyzer heat map with about 20 zones on each floor, the
      record of initial testing, and the rebroadcasting agreement with uplink and downlink levels accepted by
      SNACC and LVMPD.
  - citation: "7.0, Acceptance Testing 2, 3 and 6"
    text: >-
      For the test, have the approved plans on site, with representatives of the installer, the fire alarm
      company and the testing company, and a spectrum analyzer.
  - citation: "7.0, Acceptance Testing 7; 7.0, Initial Acceptance Verifications 1–9"
    text: >-
      Inspectors will verify the donor antenna's mounting, grounding and sign, the equipment models,
      enclosures, riser survivability, secured and rated equipment rooms, coverage, and every monitored
      signal. The system must be free of alarms and troubles.
  - citation: "7.0, Acceptance Testing 9 and 10"
    text: >-
      Provide a signed inspection and maintenance agreement, and a letter of completion that records channels,
      gains, filter bandwidths and gain control settings. Keep a copy of the letter on site.
  - citation: "7.0, Zone Testing 1–8"
    text: >-
      The system must run one hour on battery, and longer if the battery shows signs of failing. Each floor must
      pass a 20-area radio test with at most one failed area. If two fail, the floor may be retested with 40
      areas, of which at most two, not adjacent, may fail.
  - citation: "7.0, Zone Testing 9–11"
    text: >-
      Measure every amplifier's gain, for the owner to keep on file; if the record is lost, the acceptance test
      must be repeated. Test for spurious oscillation, and test with two radios keyed at once, one within 10 feet
      of an antenna and one farthest from any. Give the analyzer report to the fire department.
  - citation: "8.0, Operational Permits"
    text: >-
      For the life of the system, the owner must hold the annual renewable permit and a contract with a
      licensed, qualified contractor for inspection and round-the-clock maintenance.
  - citation: "9.0, Semi-annually"
    text: >-
      Every six months, inspect a system that is monitored off site for its power, battery, equipment and
      alarm link conditions, and for damage.
  - citation: "9.0, Annually"
    text: >-
      Every year, test coverage, audio quality, gain, batteries under load, active components, supervisory
      signals, oscillation and isolation, and look for building changes that affect coverage. Keep the reports
      for the life of the system, upload them, and report impairments through the approved electronic system.
  - citation: "9.0, 5 Years"
    text: >-
      Every five years, obtain a new rebroadcasting agreement, test audio quality quantitatively, and confirm
      that frequencies are unchanged and coverage is within 5 percent of the first test. A greater change calls
      for further evaluation. More testing may be required sooner.
  - citation: "9.0, Remodels and Tenant Improvements"
    text: >-
      Have the system inspected and tested after any addition or remodel that could change its performance.
      Changes to the system need a new submittal and permit.

standing_comments:
  - citation: "6.0, Plan Submittal Requirements 1, 5 and 5.b.i.18"
    text: >-
      An incomplete application is rejected or returned. The guide lists the least that plans must show, and
      the reviewer may ask for more.
  - citation: "1.0, Purpose"
    text: >-
      Following the guide does not relieve the owner of the inspection, testing and maintenance that other
      codes and ordinances require.

reviewer_items:
  - citation: "5.0, Site survey 1.a–b"
    text: >-
      Check that a state-licensed contractor with an FCC license made the survey, late enough in construction
      that walls, doors and glazing were in place.
  - citation: "5.0, Site survey 1.c.ii"
    text: >-
      Where raceways are installed ahead of a possible system, check that they give the pathway survivability
      that it would need.
  - citation: "6.0, Approvals Required Before Submitting 1–3"
    text: >-
      Check that the survey covers every frequency that SNACC and LVMPD specified, and that they accepted it
      with its heat maps.
  - citation: "6.0, Plan Submittal Requirements 3"
    text: >-
      Check the design against local amendments, the State Fire Marshal's regulations and any Life Safety
      Report.
  - citation: "7.0, Acceptance Testing 5, and closing paragraphs of Zone Testing"
    text: >-
      Arrange enough inspectors for the size of the property. After the test, see that all signals have cleared
      and power is restored, and record the testing narrative on the permit.

applicability:
  cases:
    - citation: "5.0, Existing buildings"
      when: {existing: true, single_family: true}
      answer: not-required
      text: >-
        Existing Group R-3 buildings are exempt.
    - citation: "5.0, Existing buildings"
      when: {existing: true}
      answer: ask
      text: >-
        An existing building without coverage needs it when its wired system cannot be repaired, is being
        replaced or was never approved, or by the date that the adopting authority sets.
    - citation: "5.0, New buildings, exception 4"
      when: {stories: {at_most: 1}, area: {at_most: 12000}, levels_below_grade: {at_most: 0}}
      answer: not-required
      text: >-
        A one-story building of at most 12,000 sq ft with nothing below ground is exempt.
    - citation: "5.0, New buildings"
      answer: required
      text: >-
        Every other new building must have approved coverage. A site survey shows whether that takes an
        amplifier system.
  remarks:
    - citation: "5.0, New buildings, exceptions 1–3"
      text: >-
        The fire code official may find a system unnecessary, or accept an automatically activated one. A wired
        system needs the building official's approval as well.

grid_test:
  citation: "7.0, Initial Acceptance Verifications 7–8; 7.0, Zone Testing 4–8"
  least_dbm: -95
  least_daq: 3.0
  critical_areas: true
  first: {areas: 20, most_failed: 1}
  finer: {areas: 40, most_failed: 2, most_adjacent: 0}
  finer_when_failed: 2
