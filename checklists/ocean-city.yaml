format: 1
id: ocean-city
name: Ocean City Fire Marshal's Office
subject: Two-way radio communication enhancement system
source: Ocean City (Maryland) Fire Marshal's Office, Memorandum 2021-008
edition: Effective November 1, 2021, amended March 4, 2022
named_by:
  - Ocean City

rules:
  - id: course-of-action
    title: Course of action
    citation: "Permit Review"
    requirement: >-
      The plans say which course is taken: a full system, the infrastructure only, or waiting for the test.
    check: required-note
    options:
      what: one of the three courses of action
      about: [(option|course|course of action|alternative) (number|:|) (1|2|3|one|two|three), infrastructure-course]
      unless: [whether, either, may (elect|choose|wait|submit|install), undecided, tbd, not yet, to be (determined|decided)]
      or_else:
        - about: [waiting-course]
          together_with: [(test|survey)]
          unless: [whether, either, may (elect|choose|wait|submit|install), undecided, tbd, not yet, to be (determined|decided)]
        - about: [install, furnish, provide, propose, include, elect, scope, permit covers, put in, (full|complete) (bda|errcs|erces|das|two way|) system]
          together_with: [(errcs|erces|das|bda|enhancement system|radio system|coverage system|full system|complete system|booster)]
          unless: [if, should, whether, either, may, undecided, tbd, not yet, to be determined, future, not, "no", grid map]
        - about: [test, install, add]
          together_with: [test, (install|add|provide|put in), (if|should), (system|bda|amplifier|errcs|erces|das)]
          unless: [whether, either, may (elect|choose|wait|submit|install), undecided, tbd, not yet, to be (determined|decided)]
    silent: review
    severity: minor
    comment: >-
      State which course is taken: install a full system, install only its infrastructure, or wait for the
      test at substantial completion.

  - id: code-references
    title: Design standard
    citation: "Opening paragraphs"
    requirement: A proposed system is designed to NFPA 1221.
    check: code-references
    options:
      codes:
        - {name: NFPA 1221}
      substitutes:
        - {name: NFPA 1225}
      substitute_is: review
    silent: review
    severity: minor
    comment: State on the plans that the two-way radio enhancement system is designed to NFPA 1221.

  - id: grid-map
    title: Test grid maps
    citation: "Permit Review"
    requirement: 'There is a test grid for every floor. Similar floors may alternate where the plans say so and the lowest and highest have one.'
    check: grid-map
    options: {may_alternate: true}
    silent: fail
    severity: major
    comment: 'Submit a grid map, developed in accordance with NFPA 1221, for each floor to be tested, including the lowest and the highest.'

  - id: grid-cells
    title: Number of grid cells
    citation: "Testing Procedures and Documentation"
    requirement: 'Each floor or sector has at least 20 cells, unless 20 ft cells cannot make 20.'
    check: grid-cells
    options: {least: 20, smallest_side_ft: 20}
    silent: review
    severity: major
    comment: 'Divide each floor or sector into at least 20 cells.'

  - id: grid-dimensions
    title: Size of grid cells
    citation: "Testing Procedures and Documentation"
    requirement: 'Each side of a cell is 20 to 80 ft.'
    check: grid-dimensions
    options: {least_ft: 20, most_ft: 80}
    silent: review
    severity: major
    comment: 'Redraw the grid so that each side of a cell is 20 to 80 ft.'

  - id: grid-sectors
    title: Sectors on large floors
    citation: "Testing Procedures and Documentation"
    requirement: 'It is recommended that a floor over 128,000 sq ft be divided into sectors no larger than that.'
    check: grid-sectors
    options: {largest_sqft: 128000, required: false}
    silent: review
    severity: minor
    comment: 'Divide the floor into sectors of 128,000 sq ft or less, each with its own 20 cells.'

  - id: critical-areas
    title: Critical areas on the grid
    citation: "Testing Procedures and Documentation"
    requirement: 'The grid map identifies the critical areas.'
    check: critical-areas
    silent: review
    severity: minor
    comment: 'Identify on each grid map the fire command centers, fire pump and sprinkler rooms, exit stairs and passageways, elevator lobbies and control rooms, standpipe cabinets and connections, sprinkler sectional valves and security offices.'

  - id: coverage
    title: Audio quality
    citation: "Testing Procedures and Documentation"
    requirement: Each grid cell scores DAQ 3 or better.
    check: coverage
    options: {daq: 3.0}
    silent: review
    severity: major
    comment: Use DAQ 3 or better as the passing score for each grid cell.

conditions:
  - citation: "Testing Procedures and Documentation"
    text: >-
      At substantial completion, Fire Marshal's personnel will test two-way radio from the center of each grid
      cell. A cell passes at DAQ 3 or better. Similar floors may be tested alternately, always with the lowest
      and the highest.
  - citation: "Testing Procedures and Documentation, failures 1–3"
    text: >-
      An approved enhancement system is required throughout the building if any cell with a critical area
      fails, if two adjacent cells fail, or if more than two cells fail in the whole building.
  - citation: "Testing Procedures and Documentation, retest"
    text: >-
      Where cells that are not critical fail the test, the design professional must redraw the grid with 80
      cells of 10 to 40 ft for a retest. At most eight nonadjacent and five adjacent cells may then fail, and
      none in a critical area.
  - citation: "Opening paragraphs, task 3"
    text: >-
      Radio signal strength must be adequate before the certificate of occupancy is approved.

standing_comments:
  - citation: "Permit Review"
    text: >-
      NFPA 1 (2018), 11.10 requires adequate emergency radio signal strength in new construction and
      significant renovations. Where it falls short of NFPA 1221, an approved two-way radio enhancement system
      must be installed throughout the building. You may (1) submit and plan for that system now; (2) submit
      and install only its infrastructure, in case it proves to be needed; or (3) wait for the test at
      substantial completion, and install the infrastructure and the system then if they are required. Radio
      vendors' predictive software may help you choose.
  - citation: "Permit Review"
    text: >-
      The owner or design professional must submit to this office a grid map, drawn to NFPA 1221, for use in
      the test.

reviewer_items:
  - citation: "Opening paragraphs, criteria 1–4"
    text: >-
      Give special attention to a building with 5 or more stories, a basement, 25,000 sq ft or more on a
      floor, or extensive steel or concrete.
  - citation: "Testing Procedures and Documentation"
    text: >-
      Label the grid's cells by letter and number, and mark those with a fire command center, pump or
      sprinkler room, exit stair or passageway, elevator lobby or control room, standpipe, sectional valve or
      security office.

applicability:
  cases:
    - citation: "Opening paragraphs; Permit Review"
      when: {existing: true, renovation: false}
      answer: not-required
      text: >-
        The memo covers new construction and significant renovations only.
    - citation: "Opening paragraphs; Testing Procedures and Documentation"
      answer: required
      text: >-
        All new construction and significant renovations must have adequate signal strength. The test at
        substantial completion shows whether that takes an enhancement system.
  remarks:
    - citation: "Opening paragraphs, criterion 1"
      when: {stories: {at_least: 5}}
      text: >-
        Buildings of 5 or more stories get special attention.
    - citation: "Opening paragraphs, criterion 2"
      when: {levels_below_grade: {at_least: 1}}
      text: >-
        Buildings with a basement get special attention.
    - citation: "Opening paragraphs, criterion 3"
      when: {floor_area: {at_least: 25000}}
      text: >-
        Buildings with 25,000 sq ft or more on a floor get special attention.
    - citation: "Opening paragraphs, criterion 4"
      when: {steel_or_concrete: true}
      text: >-
        Buildings with extensive steel or concrete get special attention.

grid_test:
  citation: "Testing Procedures and Documentation"
  least_daq: 3.0
  critical_areas: true
  first: {areas: 20, most_adjacent: 0, most_in_building: 2}
  finer: {areas: 80, most_adjacent: 5, most_apart: 8}
