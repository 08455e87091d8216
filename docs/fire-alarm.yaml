# yaml-language-server: $schema=../checklists/checklist.schema.json
# An invented checklist that shows the format. It is no jurisdiction's rule.
format: 1
id: example-fire-alarm
name: Example Fire District
subject: Fire alarm plan review
source: Invented fire alarm submittal guide
extends: drawing-basics

rules:
  - id: standby-hours
    title: Secondary power
    citation: Guide 4.1
    requirement: Batteries carry the system for 24 hours.
    check: quantity-limit
    options:
      what: the battery standby time
      about: [battery, standby]
      rivals: [recharge, alarm load, wall]
      unit: h
      at_least: 24
    comment: State a standby time of at least 24 hours.

  - id: key-box
    title: Key box
    citation: Guide 2.3
    requirement: A key box is provided.
    check: required-note
    options:
      what: a key box
      about: [(key|lock|knox) box]
    comment: Show a key box at the main entrance.

  - id: ionization-detectors
    title: Ionization detectors
    citation: Guide 3.2
    requirement: No smoke detector is of the ionization type.
    check: forbidden-term
    options:
      what: ionization detectors
      about: [ionization]
    silent: na
    comment: Use photoelectric detectors.

  - id: riser
    title: Riser diagram
    citation: Guide 1.4
    requirement: The set has a riser diagram.
    check: required-sheet
    options:
      what: a riser diagram
      views: [riser]
    comment: Add a riser diagram that shows every circuit.

conditions:
  - citation: Guide 6.1
    text: The fire inspector witnesses the acceptance test.
