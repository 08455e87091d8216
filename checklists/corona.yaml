format: 1
id: corona
name: Corona Fire Department
subject: Emergency responder radio coverage system
source: Corona Fire Department, Guideline for Emergency Responder Radio Coverage
edition: Under the 2019 California Fire Code, section 510
named_by:
  - Corona Fire
  - City of Corona
  - Corona, CA
  - Corona, California

rules:
  - id: site-survey
    title: Radio study
    citation: "Scope"
    requirement: A radio study assesses the existing and the proposed signal strength.
    check: site-survey
    options: {what: radio study, proposed: true}
    silent: fail
    severity: major
    comment: Submit a radio study that assesses the existing and the proposed signal strength and clarity, and makes specific recommendations for compliance.
    also: The study must assess clarity too, and make specific recommendations for compliance.

  - id: coverage
    title: Coverage
    citation: "Item 2.a, CFC 510.4.1"
    requirement: The design covers 95 % of each floor at -95 dBm or better, with DAQ 3.0 or better.
    check: coverage
    options: {percent: 95, dbm: -95, daq: 3.0}
    silent: fail
    severity: major
    comment: >-
      Design for at least -95 dBm and DAQ 3.0, into and out of the building, over 95 % of each floor, and
      state these criteria on the plans.

  - id: fcc-certification
    title: FCC certification
    citation: "Items 2.b.i and 2.b.iv, CFC 510.4.2.1 and 510.4.2.4"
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
    also: The equipment must also be suitable for public safety use.

  - id: standby-hours
    title: Standby power
    citation: "Item 2.b.iii, CFC 510.4.2.3"
    requirement: Standby power lasts 12 hours, on batteries alone or on 2-hour batteries with the facility generator.
    check: standby-hours
    options: {hours: 12, with_generator: 2}
    silent: fail
    severity: major
    comment: Provide and state 12 hours of standby power, on batteries alone or on 2-hour batteries with the facility generator.

  - id: battery-calculation
    title: Battery calculation
    citation: "Item 2.b.iii, CFC 510.4.2.3"
    requirement: A battery calculation shows that the battery carries the load for 12 hours, or 2 hours with the facility generator.
    check: battery-calculation
    options: {hours: 12, with_generator: 2}
    silent: fail
    severity: major
    comment: Provide a correct battery calculation for 12 hours, or 2 hours with the facility generator, and a battery that meets it.

  - id: amplifier-enclosure
    title: Amplifier enclosure
    citation: "Item 2.b.iv, CFC 510.4.2.4"
    requirement: Amplifiers and remote units are in NEMA 4 enclosures.
    check: enclosure
    options: {houses: amplifier, types: ["4", 4X, "6", 6P]}
    silent: fail
    severity: major
    comment: >-
      Show every amplifier, remote unit and other signal booster component in a NEMA 4 enclosure, and make the
      notes, schedule and data sheet agree.

  - id: battery-enclosure
    title: Battery enclosure
    citation: "Item 2.b.iv, CFC 510.4.2.4"
    requirement: Batteries are in a cabinet rated NEMA 3R or higher.
    check: enclosure
    options: {houses: battery, types: ["3", 3R, 3RX, 3S, 3SX, 3X, "4", 4X, "6", 6P]}
    silent: fail
    severity: major
    comment: >-
      Show the batteries in a cabinet rated NEMA 3R or higher, and make the notes, schedule and data sheet
      agree.

  - id: isolation
    title: Antenna isolation
    citation: "Item 2.b.iv, CFC 510.4.2.4"
    requirement: Isolation between the donor and all inside antennas is at least 20 dB more than the highest gain.
    check: isolation
    options: {margin_db: 20}
    silent: fail
    severity: major
    comment: Provide and state isolation of at least 20 dB more than the system gain under all operating conditions.

  - id: oscillation-prevention
    title: Oscillation prevention
    citation: "Item 2.b.iv, CFC 510.4.2.4"
    requirement: Amplifiers have oscillation prevention circuitry.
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
    comment: Specify amplifiers with oscillation prevention circuitry.

  - id: monitored-signals
    title: Monitored signals
    citation: "Item 2.b.v, CFC 510.4.2.5"
    requirement: >-
      A listed fire alarm control unit monitors AC loss, charger failure, donor antenna malfunction,
      RF-emitting device failure, low battery, critical component failure and the link to the fire alarm.
    check: monitored-signals
    options:
      signals: [ac-loss, charger, donor-antenna, rf-device, low-battery, critical-component, link]
    silent: fail
    severity: major
    comment: >-
      List these signals on the plans, and show them monitored by a listed fire alarm control unit: loss of
      normal AC power, battery charger failure, donor antenna malfunction, failure of active RF-emitting
      devices, low battery (70 percent depleted), failure of critical components, and failure of the link to the
      fire alarm.
    also: >-
      The control unit must be listed, and low battery signaled at 70 percent depletion. The fire code official
      may approve an audible signal at a constantly attended place on site instead.

  - id: frequency-expansion
    title: Changed and added frequencies
    citation: "Item 2.b.vi, CFC 510.4.2.6"
    requirement: The system can be modified or expanded for changed or added frequencies.
    check: required-note
    options:
      what: a system that can take changed or added frequencies
      about: [retuning-word]
      together_with: [(frequency|channel|band|rebanding)]
      unless: [do not modify, without (approval|permission|consent), contacts, relay]
      or_else:
        - {about: [fixed (frequency|filter|tuned), factory (fixed|tuned)], unless: [retuning-word]}
      contradicted_by: [fixed (frequency|filter|tuned), (cannot|can not) be (added|changed)]
    silent: review
    severity: minor
    comment: Note that the system can be modified or expanded when frequencies are changed or added.

  - id: near-far
    title: Near-far effect
    citation: "Item 2.b.viii, CFC 510.4.2.8"
    requirement: >-
      The design minimizes the near-far effect, or the amplifier is Class A with independent gain control on
      each channel.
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
        - about: [(agc|alc|automatic gain control|automatic level control)]
          together_with: [(per|each|every|individual|independent) (channel|ch)]
          elsewhere: [class a]
          unless: [class b, composite]
    silent: review
    severity: minor
    comment: >-
      Show that the antenna density minimizes the near-far effect, or use a Class A amplifier with
      independent gain control on each channel.
    also: A system whose portables all use active power control is exempt.

  - id: grol-license
    title: FCC operator license
    citation: "Item 3.b, CFC 510.5.2"
    requirement: An FCC GROL holder is named, with the license number.
    check: grol-license
    silent: fail
    severity: major
    comment: Name the system designer and the lead installer, and give the number of the FCC general radio operator's license of each.
    also: Both the designer and the lead installer need the license, unless the fire code official accepts their skills and experience instead.

  - id: training-certificate
    title: In-building system training
    citation: "Item 3.b, CFC 510.5.2"
    requirement: A certificate of in-building system training, or the equipment manufacturer's certificate, is stated or attached.
    check: credential
    options: {what: "in-building training or manufacturer's certificate", any: [training-credential], maybe: [(certified|trained) by, ib psc]}
    silent: fail
    severity: minor
    comment: Submit a certificate of in-building system training, or one issued by the manufacturer of the equipment.
    also: The fire code official may accept a demonstration of skills and experience instead.

  - id: fcc-compliance
    title: FCC rules
    citation: "Item 3.d, CFC 510.5.4"
    requirement: The installation and its components comply with 47 CFR 90.219.
    check: required-note
    options:
      what: compliance with 47 CFR 90.219
      about: ["90.219", part 90 (section|) 219]
      contradicted_by: [exempt]
    silent: review
    severity: minor
    comment: Note that the installation and its components comply with 47 CFR 90.219.

  - id: frequencies
    title: Frequencies
    citation: "Item 5"
    requirement: The system covers 154.0–154.8, 155.3–156.2 and 158.7–159.2 MHz.
    check: frequencies
    options:
      ranges: [{mhz: [154.0, 154.8]}, {mhz: [155.3, 156.2]}, {mhz: [158.7, 159.2]}]
    silent: fail
    severity: major
    comment: State passbands that cover 154.0–154.8, 155.3–156.2 and 158.7–159.2 MHz.

  - id: donor-site
    title: Donor site
    citation: "Item 5"
    requirement: The donor antenna is aimed at the closest line-of-sight repeater site, which is Grape, Eagle Glen or Green River.
    check: donor-site
    options:
      nearest: true
      sites:
        - {name: Grape, latitude: 33.893889, longitude: -117.533889}
        - {name: Eagle Glen, latitude: 33.809167, longitude: -117.543889}
        - {name: Green River, latitude: 33.865972, longitude: -117.629028}
    silent: fail
    severity: major
    comment: Aim the donor antenna at the closest line-of-sight repeater site (Grape, Eagle Glen or Green River), and give the site and the azimuth.
    also: Confirm that the site is in direct line of sight.

conditions:
  - citation: "Items 1, 2.b.iv and 3.a, CFC 510.4.2.4 and 510.5.1"
    text: >-
      Do not install or modify the system without a construction permit and the fire code official's
      coordination and approval. Maintenance needs no permit.
  - citation: "Item 2.b.vii, CFC 510.4.2.7"
    text: >-
      Provide as-built documents and specifications when the fire code official asks for them.
  - citation: "Items 3.c.i–v, CFC 510.5.3"
    text: >-
      On completion, the owner must have each floor tested in 20 areas with the agency's radio, and at most
      one may fail. If two fail, the floor may be retested with 40 areas, of which at most two, not adjacent,
      may fail.
  - citation: "Items 3.c.vi–viii, CFC 510.5.3"
    text: >-
      Measure every amplifier's gain, for the owner to keep on file; if the record is lost, the acceptance test
      must be repeated. Test for spurious oscillation at installation and every year. Test Class B equipment with
      two radios keyed at once, one within 10 feet of an antenna and one farthest from any.
  - citation: "Item 6"
    text: >-
      Before the certificate of occupancy, submit the Final Emergency Communications study and pass the Fire
      Department's functional test.
  - citation: "Items 4, 4.a and 7, CFC 510.6 and 510.6.1"
    text: >-
      Keep the system working at all times. Every year, and after building changes that could affect it, test
      coverage, gain, batteries under load and all active components by an approved procedure, and send the
      report to the fire code official.
  - citation: "Item 4.b, CFC 510.6.2"
    text: >-
      The owner must modify or expand the system, at the owner's expense, when the FCC changes or adds
      frequencies.
  - citation: "Item 4.c, CFC 510.6.3"
    text: >-
      Correct or remove any other amplification system that interferes with this one.
  - citation: "Item 4.d, CFC 510.6.4"
    text: >-
      Admit agency personnel for field testing at any reasonable time.
  - citation: "Item 8"
    text: >-
      Every five years, repeat the coverage test, including frequency range, signal strength, amplification
      and audio quality. Submit a plan and timeline for any deficiency.
  - citation: "Item 9"
    text: >-
      Failure to comply leads to progressive enforcement under the Corona Municipal Code.

reviewer_items:
  - citation: "Scope"
    text: >-
      Check that the developer met with the Fire Department, and that the radio study went to the Community
      Development Department before Planning Commission approval.
  - citation: "Items 2.b and 3, CFC 510.4.2 and 510.5"
    text: >-
      Check that design and installation follow NFPA 1221, and the California Fire Code wherever it is
      stricter than the guideline.
  - citation: "Items 2.b.ii and 5, CFC 510.4.2.2"
    text: >-
      Check the design against the fire code official's current technical criteria, such as propagation delay
      and any change of frequencies or sites.

applicability:
  cases:
    - citation: "Scope, exception 7"
      when: {single_family: true}
      answer: not-required
      text: >-
        Single-family homes are exempt.
    - citation: "Scope, exception 4"
      when: {wood: true, stories: {at_most: 1}, area: {at_most: 10000}}
      answer: not-required
      text: >-
        A single-story wood building of at most 10,000 sq ft is exempt.
    - citation: "Scope, exception 5"
      when: {multi_family: true, walk_up: true, interior_corridors: false, levels_below_grade: {at_most: 0}}
      answer: not-required
      text: >-
        Exterior walk-up multi-family housing with no interior corridors and nothing subterranean is exempt.
    - citation: "Scope, existing buildings"
      when: {existing: true}
      answer: ask
      text: >-
        An existing building needs coverage as CFC 1103.2 requires.
    - citation: "Scope"
      answer: required
      text: >-
        Every other new building must have approved coverage. The radio study shows whether that takes an
        amplifier system.
  remarks:
    - citation: "Scope, exceptions 1–3 and 6"
      text: >-
        Elevators are exempt. The fire code official may find a system unnecessary, or accept an automatically
        activated one. A wired system needs the building official's approval as well.

grid_test:
  # Item iii prints "shall not" for "shall": item iv makes sense only if two failed areas fail the test.
  citation: "Items 2.a and 3.c, CFC 510.4.1 and 510.5.3"
  least_dbm: -95
  least_daq: 3.0
  first: {areas: 20, most_failed: 1}
  finer: {areas: 40, most_failed: 2, most_adjacent: 0}
  finer_when_failed: 2
