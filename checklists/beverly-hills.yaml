format: 1
id: beverly-hills
name: Beverly Hills Fire Department
subject: Emergency responder radio coverage system
source: Beverly Hills Fire Department, Standard for Emergency Responder Radio Coverage
edition: Under the 2019 California Fire Code
named_by:
  - Beverly Hills
  - BHFD

rules:
  - id: rebroadcast-agreement
    title: License holder's consent
    citation: "Item 1"
    requirement: The FCC license holder has given its written consent to the system.
    check: required-attachment
    options: {what: written consent of the FCC license holder, any: [agreement-paper], signed: true}
    silent: review
    severity: major
    comment: Submit the FCC license holder's signed, written consent to operate the system on its frequencies.

  - id: coverage
    title: Coverage
    citation: "Items 2 and 2.B"
    requirement: The design covers 95 % of general areas at -95 dBm or better, with DAQ 3.4 or better.
    check: coverage
    options: {percent: 95, dbm: -95, daq: 3.4}
    silent: fail
    severity: major
    comment: >-
      Design for at least -95 dBm and DAQ 3.4, uplink and downlink, over 95 % of each floor, and state these
      criteria on the plans.

  - id: critical-coverage
    title: Coverage of critical areas
    citation: "Item 2.A"
    requirement: The design covers 99 % of critical areas at -95 dBm or better, with DAQ 3.4 or better.
    check: coverage
    options: {critical: true, percent: 99, dbm: -95, daq: 3.4}
    silent: fail
    severity: major
    comment: >-
      Design for 99 % coverage, at -95 dBm and DAQ 3.4, of fire command centers, fire pump rooms, exit stairs,
      exit passageways, elevator lobbies, standpipe cabinets, sprinkler valve locations and any other area that
      the Fire Marshal deems critical. State it on the plans.

  - id: frequencies
    title: Frequencies
    citation: "Item 3"
    requirement: All nine downlink and uplink pairs are listed, or lie within the stated passbands.
    check: frequencies
    options:
      channels: [460.625, 465.625, 460.575, 465.575, 453.525, 458.525, 453.65, 458.65, 482.125, 485.125, 482.2, 485.2, 482.225, 485.225, 482.4, 485.4, 482.625, 485.625]
    silent: fail
    severity: major
    comment: >-
      List these downlink/uplink pairs, or state passbands that hold them: 453.525/458.525, 453.650/458.650,
      460.575/465.575, 460.625/465.625, 482.125/485.125, 482.200/485.200, 482.225/485.225, 482.400/485.400 and
      482.625/485.625 MHz.

  - id: propagation-delay
    title: Propagation delay
    citation: "Item 4"
    requirement: Propagation delay is at most 15 µs, or the boosted and direct signals differ by at least 16 dB.
    check: propagation-delay
    options: {most_us: 15, differential_db: 16}
    silent: review
    severity: major
    comment: Reduce the delay to 15 µs or less, or show a differential of at least 16 dB between the boosted and direct signals.

  - id: donor-site
    title: Donor site
    citation: "Item 5"
    requirement: The donor antenna is aimed at the Walker Drive or the Police Department repeater site.
    check: donor-site
    options:
      sites:
        - {name: Walker Drive, also_called: [Walker], latitude: 34.109702, longitude: -118.391260}
        - {name: Police Department, also_called: [BHPD, Police (station|headquarters|HQ), (Police|PD) (repeater|site)], latitude: 34.073669, longitude: -118.399949}
    silent: fail
    severity: major
    comment: Aim the donor antenna at the Walker Drive repeater site (preferred) or the Police Department repeater site, and give the site and the azimuth.

  - id: oscillation-prevention
    title: Oscillation prevention
    citation: "Item 9"
    requirement: Amplifiers have oscillation prevention circuitry and software, and it is activated.
    check: required-note
    options:
      what: oscillation prevention in the amplifier
      about: [oscillation-prevention]
      contradicted_by: [no such (circuitry|feature), isolation (only|alone)]
      or_else:
        - about: [gain-correction]
          together_with: [(oscillation|oscillate|feedback), self-acting]
          unless: [analyzer, (maintain|provide|antenna|adequate|sufficient) (isolation|separation), db, technician, installer]
      data_sheets: [amplifier, remote]
    silent: fail
    severity: major
    comment: >-
      Specify amplifiers with oscillation prevention circuitry and software, and note that it is activated.

  - id: design-radios
    title: Design radios
    citation: "Item 10"
    requirement: The design assumes a Motorola APX-6000, APX-7000 or APX-8000 portable worn on the hip.
    check: required-note
    options:
      what: a design based on the department's portable radios
      about: [apx, xts, xpr]
      or_else:
        - about: [(kenwood|harris|l 3 harris|icom|tait|hytera), (head|shoulder|face|chest) (height|level)]
          together_with: [(portable|radio|handheld)]
      needs:
        - {name: "an APX-6000, 7000 or 8000 as the design radio", any: [apx (6000|7000|8000)]}
        - {name: its position on the hip, any: [hip, belt, waist]}
      contradicted_by: [(head|shoulder|face|chest) (height|level)]
    silent: review
    severity: minor
    comment: >-
      Base the design on a Motorola APX-6000, APX-7000 or APX-8000 portable worn on the user's hip, and say
      so on the plans.

  - id: amplifier-location
    title: Amplifier location
    citation: "Item 11.A"
    requirement: Signal boosters are in the fire control room, or in another area that the Fire Marshal approves.
    check: amplifier-location
    options: {room: fire-control-room}
    silent: review
    severity: major
    comment: Locate the signal booster in the fire control room, or obtain the Fire Marshal's approval of another area.

  - id: fcc-certification
    title: FCC certification
    citation: "Item 11.B"
    requirement: Amplifiers are FCC certified.
    check: required-note
    options:
      what: FCC certification of the amplifier
      about: [fcc-certified]
      belongs_to: [amplifier, equipment-in-general]
      rivals: [a-person, passive (component|device|equipment|)]
      or_else:
        - about: [certified-word]
          together_with: [licensing-authority]
          belongs_to: [amplifier, equipment-in-general]
          rivals: [a-person, passive (component|device|equipment|)]
          unless: [fire command, grol, radiotelephone, training, certified (to|by|under) (ul|etl)]
      contradicted_by: [pending, applied for, in (progress|process), awaiting, expected, not yet, expired, revoked,
        submitted for, be sought, after installation]
      data_sheets: [amplifier, remote]
    silent: fail
    severity: major
    comment: Specify amplifiers that are already FCC certified, and give the FCC ID.
    also: The equipment must also comply with NFPA 1221 (2016) and CFC 510.1.

  - id: modulation
    title: Modulation
    citation: "Item 11.C"
    requirement: The system carries analog FM, P25 Phase I and P25 Phase II at the same time.
    check: required-note
    options:
      what: support for analog FM and both phases of P25
      about: [modulation, analog fm]
      or_else:
        - about: [(p 25|project 25|apco 25), fdma, tdma, analog]
          together_with: [(support|compatible|pass|carry|handle|amplify|capable|bda|amplifier|booster)]
      needs:
        - {name: analog FM, any: [analog, analogue, fm]}
        - {name: P25 Phase I, any: [(phase|ph) (i|1|one), fdma, both (p 25|) phases]}
        - name: P25 Phase II
          any: [(phase|ph) (ii|2|two), tdma, "(phase|ph) (i|1|one) (and|/|,) (ii|2|two)", both (p 25|) phases]
      contradicted_by: [analog (fm|) only, (phase i|phase 1|fdma) only]
      data_sheets: [amplifier, remote]
    silent: review
    severity: minor
    comment: Specify equipment that carries analog FM, P25 Phase I and P25 Phase II at the same time.

  - id: power-circuit
    title: Dedicated branch circuit
    citation: "Items 12 and 23.A"
    requirement: Primary power is from a dedicated branch circuit.
    check: power-circuit
    options: {dedicated: true}
    silent: fail
    severity: major
    comment: Feed the system from a dedicated branch circuit, and say so on the plans.
    also: Confirm that the circuit meets NFPA 72 (2016) 10.6.5.1, and that every active component has both a primary and a secondary supply.

  - id: near-far
    title: Near-far operation
    citation: "Items 14 and 16"
    requirement: >-
      The design supports two portables transmitting at once, one near an antenna and one at the edge of its
      area.
    check: required-note
    options:
      what: a design that allows for near-far operation
      about: [near-far]
      may_be_denied: true
      contradicted_by: [not (been|) (addressed|considered|evaluated|analyzed|modeled|included), does not (address|consider|account), ignored,
        no (allowance|provision|analysis), not supported]
      or_else:
        - about: [(two|2) (portable|radio|handheld), (one|second|another) (portable|radio), simultaneous]
          together_with: [(farthest|furthest|edge|far|distant), (portable|radio|handheld)]
    silent: review
    severity: minor
    comment: >-
      Show that the antenna density supports two portables transmitting at once, one within 10 feet of an
      antenna and one at the farthest point that it serves.

  - id: uplink-noise
    title: Uplink noise
    citation: "Item 15"
    requirement: Quiescent uplink noise is at most -43 dBm in the passband and -70 dBm at 1 MHz outside it.
    check: uplink-noise
    options: {in_band_dbm: -43, out_of_band_dbm: -70}
    silent: review
    severity: major
    comment: Keep quiescent uplink noise at or below -43 dBm in the passband and -70 dBm at 1 MHz outside it.
    also: Muting or squelch must idle the uplink when it receives less than -95 dBm. A site near the donor may need lower noise.

  - id: isolation
    title: Antenna isolation
    citation: "Item 17"
    requirement: Isolation between the donor and indoor antennas is at least 20 dB more than the highest gain.
    check: isolation
    options: {margin_db: 20}
    silent: fail
    severity: major
    comment: Provide and state isolation of at least 20 dB more than the highest system gain.

  - id: uplink-gain
    title: Uplink gain
    citation: "Item 18"
    requirement: Uplink gain is at most 65 dB, unless the Fire Marshal has approved an exception in writing.
    check: uplink-gain
    options: {most_db: 65}
    silent: fail
    severity: major
    comment: Set the uplink gain to 65 dB or less and show that setting throughout, or submit the Fire Marshal's written exception.

  - id: gain-label
    title: Gain label
    citation: "Item 19"
    requirement: The front of the amplifier is labeled with its maximum uplink and downlink gain.
    check: required-note
    options:
      what: a label that gives the amplifier's maximum gains
      about: [label-word]
      together_with: [gain]
      unless: [antenna, tap, coupler]
      or_else:
        - about: [write, print, display, show, post]
          together_with: [gain, on (front|door|cabinet|enclosure|bda|amplifier)]
      needs:
        - {name: the maximum gains on that label, any: [maximum, max, highest, permissible, allowable]}
    silent: review
    severity: minor
    comment: >-
      Note that the front of each amplifier is labeled with its maximum permissible uplink and downlink
      gain.

  - id: pathway-survivability
    title: Pathway survivability
    citation: "Items 21.A–C"
    requirement: >-
      Backbone cabling and active equipment have a survivability that matches the building's fire rating and
      is never less than 2 hours.
    check: pathway-survivability
    options: {least_hours: 2, with_equipment: true}
    silent: fail
    severity: major
    comment: >-
      Protect the backbone cabling and the active equipment for the building's fire rating, and for no less
      than 2 hours. State the rating on the plans.
    also: >-
      The Fire Marshal may approve an alternative 2-hour method (21.F). Backbone includes the donor feed,
      all fiber, and the connections to distribution cable (21.B).

  - id: plenum-cable
    title: Plenum cable
    citation: "Item 21.D"
    requirement: Backbone, distribution, radiating and fiber optic cables are plenum rated.
    check: plenum-cable
    silent: fail
    severity: major
    comment: >-
      Specify plenum-rated cable for all backbone, distribution, radiating and fiber optic runs, in the
      notes and the schedule alike.

  - id: cable-raceway
    title: Exposed cable in EMT
    citation: "Item 21.E"
    requirement: Exposed coaxial and fiber optic cable is in EMT.
    check: cable-raceway
    options: {steel_conduit_only: true, exposed_only: true}
    silent: fail
    severity: major
    comment: Show all exposed coaxial and fiber optic cable in EMT, with metal junction boxes.
    also: Junction boxes must be metal.

  - id: amplifier-enclosure
    title: Amplifier enclosure
    citation: "Item 22.A"
    requirement: Amplifiers, active devices and fiber units are in NEMA 4 or 4X enclosures.
    check: enclosure
    options: {houses: amplifier, types: ["4", 4X]}
    silent: fail
    severity: major
    comment: >-
      Show every amplifier, active device and fiber unit in a NEMA 4 or 4X enclosure, and make the notes,
      schedule and data sheet agree.

  - id: battery-enclosure
    title: Battery enclosure
    citation: "Item 22.B"
    requirement: Batteries and chargers are in NEMA 3R, 4 or 4X enclosures.
    check: enclosure
    options: {houses: battery, types: [3R, "4", 4X]}
    silent: fail
    severity: major
    comment: >-
      Show the batteries, charger, power supplies and any external filters in NEMA 3R, 4 or 4X enclosures, and
      make the notes, schedule and data sheet agree.
    also: Power supplies and external filters need the same enclosures.

  - id: watertight-connections
    title: Watertight connections
    citation: "Items 22.C–D"
    requirement: Connections to enclosures use watertight entries and liquid-tight flexible conduit.
    check: required-note
    options:
      what: watertight connections to the enclosures
      about: [watertight-entry, liquid-tight-flex]
      unless: [roof, weatherhead, mast, outdoor]
      or_else:
        - about: [watertight, water tight, knockout, set screw]
          together_with: [(entry|enter|connection), (cabinet|enclosure)]
      needs:
        - {name: watertight entries, any: [watertight-entry, watertight, water tight]}
        - {name: liquid-tight flexible conduit, any: [liquid-tight-flex]}
      contradicted_by: [(open|standard|unsealed) knockout, set screw]
    silent: review
    severity: minor
    comment: >-
      Show watertight entry ports or boots and liquid-tight flexible nonmetallic conduit (LFNC) at every
      enclosure.
    also: >-
      The flexible conduit must be nonmetallic (LFNC). Alarm and power connections, dividers and couplers at
      the head end must be in watertight enclosures.

  - id: standby-hours
    title: Standby power
    citation: "Items 23.B–D"
    requirement: Battery standby is 24 hours, or 12 hours with a generator that has 24 hours of fuel.
    check: standby-hours
    options: {hours: 24, with_generator: 12, fuel_hours: 24}
    silent: fail
    severity: major
    comment: Provide and state 24 hours of battery standby, or 12 hours with a generator that has 24 hours of fuel.
    also: Confirm that the battery is dedicated to the system and meets NFPA 72 (2016) 10.6.10.

  - id: power-switch
    title: Power switch
    citation: "Item 23.E"
    requirement: The amplifier has a covered power switch beside the main fire alarm control panel.
    check: required-note
    options:
      what: a power switch for the amplifier
      about: [power-switch]
      or_else:
        - about: [switch]
          together_with: [amplifier, (power|off|disconnect|kill)]
          unless: [transfer switch, tamper, switch (to|over), network]
      needs:
        - {name: its protective cover, any: [switch-cover]}
        - {name: its place beside the main fire alarm control panel, any: [beside-fire-alarm]}
    silent: fail
    severity: major
    comment: >-
      Show a power switch for each amplifier beside the main fire alarm control panel, with a protective
      cover.
    also: The switch must both disconnect and reapply power.

  - id: battery-height
    title: Battery mounting height
    citation: "Item 23.F"
    requirement: Battery backup components are at least 12 in above the floor.
    check: battery-height
    options: {least_in: 12}
    silent: review
    severity: minor
    comment: Mount the battery backup components at least 12 in above the floor.

  - id: donor-gain
    title: Donor antenna gain
    citation: "Item 24.C"
    requirement: The donor antenna's gain is at least 10 dBd.
    check: donor-gain
    options: {least_dbd: 10}
    silent: fail
    severity: major
    comment: Specify a donor antenna with a gain of at least 10 dBd (12.15 dBi).
    also: The antenna must be highly directional, with welded elements and an anodized finish (24.A–B).

  - id: donor-beamwidth
    title: Donor antenna beamwidth
    citation: "Item 24.D"
    requirement: The donor antenna's horizontal half-power beamwidth is at most 45°.
    check: donor-beamwidth
    options: {most_degrees: 45}
    silent: fail
    severity: major
    comment: Specify a donor antenna with a horizontal beamwidth of 45° or less.

  - id: donor-front-to-back
    title: Donor antenna front-to-back ratio
    citation: "Item 24.E"
    requirement: The donor antenna's front-to-back ratio is at least 20 dB.
    check: donor-front-to-back
    options: {least_db: 20}
    silent: fail
    severity: major
    comment: Specify a donor antenna with a front-to-back ratio of at least 20 dB.

  - id: donor-mounting
    title: Donor antenna mounting
    citation: "Items 24.F–I"
    requirement: The donor antenna is secured to structure, never to a vent pipe, and a mast over 10 ft has three or more guy wires.
    check: donor-mounting
    options: {guyed_above_ft: 10, guy_wires: 3}
    silent: review
    severity: major
    comment: Anchor the donor mast to the structure and not to a vent pipe. Where a mast rises more than 10 ft above its mounting point, show three or more guy wires at intervals of at most 10 ft of height.
    also: Confirm that the structure carries the weight and wind load unharmed, and that guy wires are at most 10 ft apart in height.

  - id: grounding
    title: Grounding
    citation: "Items 25.A–F, 25.I and 31"
    requirement: Grounding is by stranded copper no smaller than 2 AWG, to the master building ground bus.
    check: grounding
    options: {smallest_awg: 2}
    silent: fail
    severity: major
    comment: >-
      Ground the active devices and the antenna mount to the master building ground bus. Make every ground
      connection, including the lead of any coax grounding kit, with stranded copper no smaller than 2 AWG, and
      show the location and method of each.
    also: Confirm that the antenna mount is grounded too. Confirm grounding to NFPA 780 and the California Electrical Code, copper bus bars, no copper in contact with aluminum, and the location and method of each connection.

  - id: surge-protection
    title: Surge protection
    citation: "Items 25.G–H and 31"
    requirement: The donor antenna feedline has surge protection.
    check: required-note
    options:
      what: surge protection on the donor feedline
      about: [surge-device]
      belongs_to: [antenna-feed]
      rivals: [mains-power]
      or_else:
        - about: [lightning protection]
          together_with: [(feedline|feed line|coax|coaxial|donor cable)]
          unless: [lightning protection system]
    silent: fail
    severity: major
    comment: >-
      Show surge protection on the donor feedline, inside the building at the point of entry, and grounded
      to the master building ground bus.
    also: >-
      It must be indoors, as close to the point of entry as possible, and grounded to the master building
      ground bus.

  - id: monitored-signals
    title: Monitored signals
    citation: "Items 26.B–C"
    requirement: >-
      The fire alarm system monitors donor antenna malfunction, booster failure, RF-emitting device
      malfunction, low battery, the link to the fire alarm, AC loss and charger failure, and low fuel where
      there is a generator.
    check: monitored-signals
    options:
      signals: [donor-antenna, booster, rf-device, low-battery, low-fuel, link, ac-loss, charger]
    silent: fail
    severity: major
    comment: >-
      List these signals on the plans, and show them monitored by the fire alarm system: donor antenna
      malfunction, signal booster failure, active RF-emitting device malfunction, low battery (70 percent
      depleted), failure of the link to the fire alarm, loss of AC power, battery charger failure and, where
      there is a generator, low fuel.
    also: >-
      Low battery and low fuel are signaled at 70 percent depletion, and the power signals are given for
      each booster.

  - id: annunciator
    title: Dedicated monitoring panel
    citation: "Item 26.D"
    requirement: A dedicated monitoring panel shows the status of every signal booster.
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
    also: >-
      The location must be acceptable to the Fire Marshal, and the panel must show each signal of 26.D for
      each booster.

  - id: contractor-info
    title: Contractor's license
    citation: "Item 27.C.i"
    requirement: The contractor holds a California C-7 or C-10 license.
    check: contractor-info
    options: {parts: [license, classification], classes: [C-7, C-10]}
    silent: fail
    severity: major
    comment: Give the number and classification of the contractor's California C-7 or C-10 license on the plans.

  - id: grol-license
    title: FCC operator license
    citation: "Item 27.C.ii.a"
    requirement: An FCC GROL holder is named, with the license number.
    check: grol-license
    silent: fail
    severity: major
    comment: Name the system designer and the lead installer, and give the number of the FCC General Radiotelephone Operator License of each.
    also: Both the designer and the lead installer need the license, unless the Fire Marshal accepts their skills and experience instead.

  - id: training-certificate
    title: In-building system training
    citation: "Item 27.C.ii.b"
    requirement: A certificate of in-building system training, or the equipment manufacturer's certificate, is stated or attached.
    check: credential
    options: {what: "in-building training or manufacturer's certificate", any: [training-credential], maybe: [(certified|trained) by, ib psc]}
    silent: fail
    severity: minor
    comment: Submit a certificate of in-building system training, or one issued by the manufacturer of the equipment.
    also: The Fire Marshal may accept a demonstration of skills and experience instead.

  - id: sheet-size
    title: Sheet size
    citation: "Item 28"
    requirement: 'Every plan sheet is at least 11 × 17 in.'
    check: sheet-size
    options: {least_in: [11, 17]}
    silent: review
    severity: minor
    comment: 'Plot the plans on sheets of 11 × 17 in or larger.'

  - id: scale
    title: Scale or dimensions
    citation: "Item 28"
    requirement: 'Every floor plan states a scale or is dimensioned.'
    check: scale
    options: {dimensions_suffice: true, bar_suffices: true}
    silent: fail
    severity: major
    comment: 'Draw each floor plan to a stated scale, or dimension it.'

  - id: north-arrow
    title: North arrow
    citation: "Item 28"
    requirement: 'North is indicated on every floor, roof and site plan.'
    check: north-arrow
    options: {views: [floor-plan, roof-plan, site-plan]}
    silent: fail
    severity: minor
    comment: 'Indicate north on each plan view.'

  - id: project-info
    title: Site name, address and floor
    citation: "Item 28"
    requirement: Every plan sheet gives the site's name and address, and every floor plan its floor.
    check: project-info
    options: {where: every-sheet, floor_named: true}
    silent: fail
    severity: minor
    comment: Put the site's name and address on every plan sheet, and the floor number on every floor plan.
    also: Each elevation view must be named, and its sheet must give that name.

  - id: pdf-copy
    title: PDF copy of the plans
    citation: "Item 29"
    requirement: 'The plans are provided as a PDF.'
    check: pdf-copy
    silent: fail
    severity: minor
    comment: 'Provide a PDF plot of every plan sheet.'
    also: 'Paper plans are provided as well.'

  - id: site-plan
    title: Site plan
    citation: "Item 30"
    requirement: 'A plan shows the building and the surrounding property.'
    check: site-plan
    silent: fail
    severity: major
    comment: 'Provide a plan view of the building and the surrounding property.'

  - id: construction-type
    title: Construction type
    citation: "Item 30"
    requirement: The plans state the building construction type.
    check: construction-type
    silent: fail
    severity: minor
    comment: State the building construction type on the plans.

  - id: roof-plan
    title: Outdoor antennas
    citation: "Item 30"
    requirement: A plan view shows the location and orientation of the outdoor antennas.
    check: roof-plan
    options: {orientation: true, site_plan_suffices: true}
    silent: fail
    severity: major
    comment: Show on a plan view the location and orientation of every outdoor antenna.

  - id: device-locations
    title: Device locations
    citation: "Item 32"
    requirement: Floor plans locate numbered antennas, splitters or couplers, and amplifiers.
    check: device-locations
    options: {required: [antenna, amplifier], where_used: [splitter, coupler], numbered: [antenna]}
    silent: fail
    severity: major
    comment: Show on each floor plan the antennas with their numbers, and every splitter, coupler, filter and amplifier.
    also: The clause also asks for filters and any other component of the system.

  - id: cable-routing
    title: Coax routes
    citation: "Item 32"
    requirement: Floor plans show the coax routes.
    check: cable-routing
    silent: fail
    severity: major
    comment: Show the coax routes on the plan of every floor that has indoor antennas.

  - id: device-counts
    title: Device counts
    citation: "Items 32 and 33"
    requirement: Device counts agree between the legend or schedule, the plans and the schematic.
    check: device-counts
    silent: review
    severity: major
    comment: Correct the legend, plans and schematic so that they show the same devices.

  - id: riser-diagram
    title: System schematic
    citation: "Item 33"
    requirement: A schematic shows every component with its gain or loss, and each antenna's output.
    check: riser-diagram
    options: {gains: true, antenna_output: true}
    silent: fail
    severity: major
    comment: >-
      Provide a schematic that shows every component with its gain or loss, the total uplink and downlink gain,
      the donor site's peak and average signal at the donor antenna, the calculated uplink signal that the donor
      antenna radiates, and the calculated downlink signal that each distribution antenna radiates.
    also: The clause also asks for the total uplink and downlink system gain, the donor site's peak and average signal at the donor antenna, and the calculated uplink signal that the donor antenna radiates.

  - id: link-budget
    title: Link budget
    citation: "Item 34"
    requirement: A link budget in dBm is shown, and its arithmetic holds within 1 dB.
    check: link-budget
    options: {tolerance_db: 1}
    silent: fail
    severity: major
    comment: Provide a link budget in dBm for each channel (Class A) or band (Class B), with every gain and loss carried into the levels.
    also: Confirm that it is given for each channel (Class A) or each band (Class B).

  - id: exterior-survey
    title: Ground-level signal readings
    citation: "Item 35"
    requirement: Peak and average downlink readings are given at ground level, outside each side of the building.
    check: exterior-survey
    silent: fail
    severity: major
    comment: Submit peak and average downlink readings taken outside at ground level, near the center of each side of the building.

  - id: roof-survey
    title: Roof signal readings
    citation: "Item 36"
    requirement: Peak and average downlink readings are given for at least four places on the roof.
    check: roof-survey
    options: {least: 4}
    silent: fail
    severity: major
    comment: Submit peak and average downlink readings from at least four areas of the roof.

  - id: site-survey
    title: Preliminary signal strength assessment
    citation: "Item 37"
    requirement: Once the envelope is closed, the downlink is measured in 20 test areas on every level.
    check: site-survey
    options: {what: signal strength assessment, areas_per_level: 20}
    silent: review
    severity: major
    comment: After the building envelope is closed, submit a spectrum analyzer assessment of 20 test areas on every level, with the average downlink and the calculated uplink of each.
    also: The assessment must be made with a spectrum analyzer, after the envelope is closed, and include the calculated uplink.

  - id: battery-calculation
    title: Battery calculation
    citation: "Items 38–40"
    requirement: A battery calculation shows that the battery carries the load for 24 hours, or 12 hours with a generator that has 24 hours of fuel.
    check: battery-calculation
    options: {hours: 24, with_generator: 12, fuel_hours: 24}
    silent: fail
    severity: major
    comment: Provide a correct runtime calculation for 24 hours, or 12 hours with a generator that has 24 hours of fuel, and a battery that meets it.
    also: Confirm that the load includes every active component, and that the battery charges automatically.

  - id: product-data
    title: Specification sheets
    citation: "Items 39 and 41"
    requirement: A manufacturer's specification sheet is included for every model that the plans schedule.
    check: product-data
    silent: fail
    severity: major
    comment: Submit the manufacturer's specification sheet for every amplifier, antenna, coax and passive component, and for the battery, its charger and any generator.
    also: Item 41.B also asks for the specifications of the charging system and of any generator.

  - id: power-on-note
    title: Note on powering the system
    citation: "Item 42.A"
    requirement: >-
      The plans carry the prescribed note that the system stays off the live DAS until the final inspection.
    check: prescribed-wording
    options:
      what: the note on powering the system
      text: >-
        The emergency responder radio coverage system shall not be powered on unless it is employed on a
        non-radiating load and not on a live DAS system, prior to the final inspection by the Fire
        Marshal or the Fire Marshal's designee.
      same:
        - [(emergency responder|) (radio|) (coverage|) system, errcs, erces, (errcs|erces|errc|bda) system]
        - [fire-official]
        - [prior to, before]
        - [shall, must, will]
        - [powered (on|up), energized]
        - [non radiating, nonradiating]
        - [das (system|), distributed antenna system]
      may_vary: [or (fire marshal|fire code official|ahj|his|her|their|his / her|his or her|) designee, it is, beverly hills]
      gist: [(non radiating|nonradiating|dummy) load, (not|never|no|only) (be|) (power|energize|turn|switch|on|into), final inspection, fire-official]
    silent: fail
    severity: minor
    comment: >-
      Add this note to the plans: "The emergency responder radio coverage system shall not be powered on
      unless it is employed on a non-radiating load and not on a live DAS system, prior to the final
      inspection by the Fire Marshal or the Fire Marshal's designee."

  - id: approval-note
    title: Note on keeping the approval on site
    citation: "Item 42.B"
    requirement: The plans carry the prescribed note that the approval is kept on site.
    check: prescribed-wording
    options:
      what: the note on keeping the approval on site
      text: >-
        The emergency responder radio coverage system shall be approved by the Fire Marshal or Fire
        Marshal's designee and documentation identifying the approval shall be on site during
        installation and operation of the emergency responder radio coverage system.
      same:
        - [(emergency responder|) (radio|) (coverage|) system, errcs, erces, (errcs|erces|errc|bda) system]
        - [fire-official]
        - [shall, must, will]
        - [on site, onsite]
      may_vary: [or (fire marshal|fire code official|ahj|his|her|their|his / her|his or her|) designee, beverly hills, kept, maintained]
      gist: [(on site|onsite|job site), approval, fire-official, installation, operation]
    silent: fail
    severity: minor
    comment: >-
      Add this note to the plans: "The emergency responder radio coverage system shall be approved by the
      Fire Marshal or Fire Marshal's designee and documentation identifying the approval shall be on site
      during installation and operation of the emergency responder radio coverage system."

conditions:
  - citation: "Item 6"
    text: >-
      The owner must modify or expand the system, at the owner's expense, when the City changes frequencies or
      the FCC adds them.
  - citation: "Items 7 and 8"
    text: >-
      The system must not interfere with any public safety or other licensed radio system, and nothing in the
      building may interfere with it.
  - citation: "Items 9 and 15"
    text: >-
      Keep oscillation prevention switched on in every amplifier, and set muting so that the uplink is dormant
      when it receives less than −95 dBm.
  - citation: "Item 20"
    text: >-
      Whoever builds a structure that blocks an existing system's donor path must restore that system's
      coverage at their own expense.
  - citation: "Item 27.A"
    text: >-
      Obtain a permit before installing or modifying the system. Post the approved plans and the Field
      Inspection Record at the main active component.
  - citation: "Item 37"
    text: >-
      Once the envelope is closed, submit a spectrum analyzer assessment of 20 areas on every level, with the
      measured downlink and calculated uplink of each.
  - citation: "Item 42"
    text: >-
      Until final inspection, power the system only into a non-radiating load. Keep the approval on site
      during installation and operation.
  - citation: "Items 43.A, 43.B and 43.D"
    text: >-
      The Fire Marshal or a designee conducts the acceptance test under CFC 510.5.3: a visual inspection, one
      hour on backup power, measurements of oscillation, noise, isolation, gain and donor signal, and on every
      level −95 dBm and DAQ 3.4 in 95 percent of general areas and 99 percent of critical areas.
  - citation: "Item 43.C"
    text: >-
      The acceptance test is not complete until the Fire Marshal has accurate as-built plans.
  - citation: "Items 44.A–C, 44.F and 44.G"
    text: >-
      Keep the system working at all times. Have it tested every year by a person whom the Fire Marshal has
      approved, at no cost to the City, and file the results.
  - citation: "Item 44.D"
    text: >-
      Test in full, as a baseline, the levels two or more away from an amplified level. Later annual tests
      there may use five points while the donor system, the level and its surroundings are unchanged. The
      owner must remedy any loss of performance.
  - citation: "Item 44.E"
    text: >-
      Admit the Fire Marshal for testing during business hours, and at any hour to investigate interference.
  - citation: "Item 45"
    text: >-
      After a failure that affects service, notify the on-duty Battalion Chief within 8 hours, have a
      qualified technician evaluate it within 24 hours, and finish repairs within 5 working days.

standing_comments:
  - citation: "Items 27.B–C and 29"
    text: >-
      Submit at least three complete paper sets of the plans and documents, and one electronic copy in PDF.
      Plan check and acceptance test fees apply.

reviewer_items:
  - citation: "Item 1"
    text: >-
      Check that the installation and its components comply with federal rules, including 47 CFR 90.219.
  - citation: "Item 13"
    text: >-
      External filters are permitted next to the amplifier, fiber headend and fiber remotes. Check where any are.
  - citation: "Items 26 and 26.A"
    text: >-
      Check that the fire alarm system annunciates the signals to a listed supervising station or a constantly
      attended place, over circuits supervised to NFPA 1221.
  - citation: "Item 25.H.ii"
    text: >-
      Check that surge protection is also bonded to structural steel at the point of entry, where that is
      possible.

applicability:
  cases:
    - citation: "Applicability, CFC 510.2"
      when: {existing: true, alarm_replaced: false}
      answer: not-required
      text: >-
        An existing building comes under the standard only when its fire alarm is replaced, or upgraded and
        recertified.
    - citation: "Applicability, first condition"
      when: {stories: {at_least: 2}}
      answer: required
      text: >-
        The building has 2 or more stories above grade.
    - citation: "Applicability, second condition"
      when: {area: {at_least: 20000}}
      answer: required
      text: >-
        The building has 20,000 sq ft or more.
    - citation: "Applicability, third condition"
      when: {basement_or_parking_area: {at_least: 10000}}
      answer: required
      text: >-
        The building has 10,000 sq ft or more of basement or parking.
    - citation: "Applicability, fourth condition"
      when: {levels_below_grade: {at_least: 1}}
      answer: required
      text: >-
        The building has a level below grade.
    - citation: "Applicability, fifth condition"
      when: {area: {at_least: 10000}, photovoltaics: true}
      answer: required
      text: >-
        The building has 10,000 sq ft or more and a photovoltaic system.
    - citation: "Applicability, sixth condition"
      when: {area: {at_least: 10000}, low_e_percent: {at_least: 80}}
      answer: required
      text: >-
        The building has 10,000 sq ft or more, and 80 percent or more of its envelope is low-emissivity
        material.
    - citation: "Applicability"
      answer: not-required
      text: >-
        The building meets none of the six conditions.
  remarks:
    - citation: "Applicability; Policy"
      text: >-
        Where the standard applies, a system is needed wherever signal strength falls short. Only the Fire
        Marshal, or someone the Fire Marshal authorizes, may make that evaluation.
    - citation: "Scope"
      when: {existing: true}
      text: >-
        The Fire Chief may designate other existing buildings.

grid_test:
  citation: "Items 2 and 43; CFC 510.5.3"
  least_dbm: -95
  least_daq: 3.4
  critical_areas: true
  first: {areas: 20, most_failed: 1}
  finer: {areas: 40, most_failed: 2, most_adjacent: 0}
  finer_when_failed: 2
