format: 1
id: boston
name: Boston Fire Department
subject: In-building radio system
source: Boston Fire Department, In-Building Radio Specification
edition: Undated; under Fire Alarm Order 93-1
named_by:
  - Boston Fire
  - City of Boston
  - Boston, MA
  - Boston, Massachusetts

rules:
  - id: coverage
    title: Coverage
    citation: "Section B"
    requirement: The design gives -95 dBm or better, in both directions, over 95 % of each floor.
    check: coverage
    options: {percent: 95, dbm: -95}
    silent: fail
    severity: major
    comment: >-
      Design for at least -95 dBm, in both directions, over 95 % of each floor, and state these criteria on
      the plans.

  - id: frequencies
    title: Frequencies
    citation: "Section C"
    requirement: The system covers the Fire Department's UHF frequencies at 483 and 486 MHz.
    check: frequencies
    options: {whole_mhz: [483, 486]}
    silent: fail
    severity: major
    comment: State that the system amplifies the Fire Department's UHF frequencies at 483 and 486 MHz (Channels 1 through 4).
    also: Confirm that all of Channels 1 through 4 are covered.

  - id: fcc-certification
    title: FCC certification
    citation: "Section C"
    requirement: Amplifiers are FCC type accepted or certified.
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
    comment: Specify amplifiers that are already FCC type accepted or certified, and give the FCC ID.

  - id: standby-hours
    title: Standby power
    citation: "Section C"
    requirement: The system runs 12 hours on battery, generator or both.
    check: standby-hours
    options: {hours: 12, with_generator: 0}
    silent: fail
    severity: major
    comment: Provide and state at least 12 hours of operation on battery, generator or both.

  - id: battery-calculation
    title: Battery calculation
    citation: "Section C"
    requirement: Where a battery calculation is shown, it holds and reaches 12 hours.
    check: battery-calculation
    options: {hours: 12, with_generator: 0}
    silent: review
    severity: major
    comment: Correct the battery calculation, and provide a battery that carries the load for 12 hours.

  - id: battery-charging
    title: Battery charging
    citation: "Section C"
    requirement: The battery charges automatically when external power is present.
    check: required-note
    options:
      what: automatic charging of the battery
      about: [charge, recharge, charger, non rechargeable]
      unless: [(fail|failure|fault|trouble), free of charge, in charge, "no (extra|additional) charge"]
      needs:
        - name: automatic charging
          any: [automatic, automatically, auto, float, trickle, self, itself, themselves, whenever, continuously, unattended,
            without (anyone|manual|operator|) intervention,
            (when|while|once|as soon as) (ac|power|external|utility|normal|commercial|building)]
      incomplete: review
      contradicted_by: [manually, manual (charge|charger|recharge), by hand, off site, portable charger, swapped, non rechargeable]
      data_sheets: [battery]
    silent: review
    severity: minor
    comment: Note that the battery charges automatically whenever external power is present.

  - id: fire-alarm-isolation
    title: No connection to the fire alarm
    citation: "Section C"
    requirement: There is no connection between the amplification system and the fire alarm system.
    check: fire-alarm-isolation
    silent: review
    severity: major
    comment: >-
      Remove every connection between the amplification system and the fire alarm system from the notes,
      schedules and riser.

  - id: grol-license
    title: FCC operator license
    citation: "Section G"
    requirement: Tests are conducted, documented and signed by the holder of an FCC GROL.
    check: grol-license
    options: {holder_named: false}
    silent: review
    severity: minor
    comment: State that all tests will be conducted, documented and signed by the holder of a current FCC General Radiotelephone Operator License.

  - id: waiver-request
    title: Request for waiver
    citation: "Section J"
    requirement: A written waiver request, or the granted waiver, names the property, its owner, the radio equipment vendor and contacts.
    check: waiver-request
    silent: fail
    severity: major
    comment: >-
      Send a written request for waiver to the Superintendent of Fire Alarm, 59 Fenway, Boston, MA 02115. Give
      the property's address, its owner, the radio equipment vendor, and contacts with telephone numbers, and
      enclose the system drawings and equipment specifications.

  - id: product-data
    title: Equipment specifications
    citation: "Section J"
    requirement: A data sheet is included for every model that the plans schedule.
    check: product-data
    silent: fail
    severity: major
    comment: Submit the manufacturer's specifications for every scheduled model with the waiver request.

  - id: amplifier-enclosure
    title: Amplifier cabinet
    citation: "Section L"
    requirement: The amplifier is in a NEMA 4 painted steel cabinet.
    check: enclosure
    options: {houses: amplifier, types: ["4", 4X, "6", 6P], steel: true, any_cabinet: true}
    silent: fail
    severity: major
    comment: >-
      Show the amplifier in a NEMA 4 painted steel cabinet, and make the notes, schedule and data sheet
      agree.

  - id: cabinet-marking
    title: Cabinet color and lettering
    citation: "Section L"
    requirement: >-
      The cabinet is fire engine red, has a lock, and is lettered BOSTON FIRE DEPT. RADIO, 617-343-2875 in
      bright yellow.
    check: required-note
    options:
      what: the prescribed cabinet color, lock and lettering
      about: [enclosure, fire engine red, fire department radio]
      belongs_to: [amplifier]
      rivals: [battery, junction box, sounder, standpipe, extinguisher]
      may_be_denied: true
      or_else:
        - about: [lettering, stencil, "(lock|color) :"]
          unless: [sign, placard, conduit, junction box, cover, cable, tag, breaker, antenna, waiver, owner]
      needs:
        - {name: the fire engine red color, any: [red-finish]}
        - {name: a lock, any: [lockable]}
        - {name: the yellow lettering, any: [yellow]}
        - {name: the words BOSTON FIRE DEPT. RADIO, any: [boston fire department radio]}
        - {name: the number 617-343-2875, any: [617 343 2875, (617) 343 2875, 617.343.2875]}
      contradicted_by:
        - (white|black|red|blue|gold|silver) (vinyl|block|) (letter|text)
        - (letter|text|stencil) (in|is|to be|shall be|:|color :|) (white|black|blue|gold|silver)
        - (gray|grey|beige|black|white|blue|yellow) (steel|painted|) (cabinet|enclosure|finish)
        - (painted|factory|finish :|cabinet is|cabinet color :) (gray|grey|beige|black|white|blue)
    silent: fail
    severity: minor
    comment: >-
      Specify a fire engine red cabinet with a lock, lettered "BOSTON FIRE DEPT. RADIO, 617-343-2875" in
      bright yellow.

  - id: power-circuit
    title: Primary power
    citation: "Section M"
    requirement: Each amplifier has its own 20 A circuit, connected by a twist-lock cord or by metallic conduit.
    check: power-circuit
    options: {one_each: true, amps: 20, secure_connection: true}
    silent: fail
    severity: major
    comment: Feed each amplifier from its own 20 A circuit, by a twist-lock cord set or in metallic conduit.

  - id: audible-alarm
    title: Audible failure alarm
    citation: "Section N"
    requirement: An audible alarm of at least 90 dB sounds when an amplifier or its primary power fails.
    check: audible-alarm
    options: {least_db: 90}
    silent: fail
    severity: major
    comment: Give each amplifier a Sonalert audible warning device of at least 90 dB that sounds when the amplifier or its primary power fails.
    also: Confirm that the alarm monitors both amplifier operation and primary power.

conditions:
  - citation: "Section D"
    text: >-
      On completion, the owner must have each floor tested in about 40 areas, overseen by the Radio Shop, with
      a 2-watt portable and instruments calibrated within a year. At most two areas, not adjacent, may fail.
      If three fail, the floor may be retested with 80 areas, of which at most four, not adjacent, may fail.
      A system that still fails must be altered to reach 95 percent coverage. No certificate of occupancy is issued
      until the building passes.
  - citation: "Section D"
    text: >-
      Measure every amplifier's gain, for the owner to keep on file. If the record is lost, the acceptance
      test must be repeated.
  - citation: "Section E"
    text: >-
      Every 12 months, test all active components, including amplifier gain and one hour on batteries under
      load.
  - citation: "Section F"
    text: >-
      Every five years, repeat the coverage test.
  - citation: "Sections G and K"
    text: >-
      A holder of a current FCC General Radiotelephone Operator License must conduct, document and sign every
      test. Use the Radio Shop's forms, keep the records on the premises, and send the Fire Department a copy.
  - citation: "Section H"
    text: >-
      Admit Fire Department radio personnel for field testing on reasonable notice.
  - citation: "Section I"
    text: >-
      At final acceptance, send the Superintendent of Fire Alarm a letter on company letterhead, signed by the
      owner or a legal representative. It accepts responsibility for the upgrades that the Fire Department
      directs, and names the maintenance contractor who will respond within two hours at any time, with contacts
      and phone numbers.
  - citation: "Section N"
    text: >-
      The maintenance contractor is responsible for silencing the failure alarm. Notify the Fire Department of
      any failure that lasts more than two hours.

standing_comments:
  - citation: "Sections A and J"
    text: >-
      A waiver from the Superintendent of Fire Alarm or the Fire Marshal is needed before the work proceeds,
      even where the system is voluntary. A written request is answered within 30 days.

reviewer_items:
  - citation: "Section B.2"
    text: >-
      Check that the design gives −95 dBm at the Fire Department's receivers as well as in the building.
  - citation: "Section C"
    text: >-
      Check that the system is radiating cable or multiple indoor antennas.
  - citation: "Section J"
    text: >-
      Check that the waiver request comes with system drawings that give the technical parameters.

applicability:
  cases:
    - citation: "Sections A and J"
      when: {high_rise: true}
      answer: ask
      text: >-
        A high-rise may use a radio system in place of the fire department telephone system, but only by
        written waiver.
    - citation: "Section J"
      answer: ask
      text: >-
        The specification applies by waiver, not by building size. Adopting it voluntarily also takes a
        waiver.
  remarks:
    - citation: "Section J"
      text: >-
        Send the request to the Superintendent of Fire Alarm before any other step.

grid_test:
  citation: "Sections B and D"
  least_dbm: -95
  first: {areas: 40, most_failed: 2, most_adjacent: 0}
  finer: {areas: 80, most_failed: 4, most_adjacent: 0}
  finer_when_failed: 3
