# Words of legends, plans, risers and details.
terms:
  radio-device:
    - (bda|booster|repeater|yagi|omni|tapper)
    - (bi directional|bidirectional) (amplifier|amp)
    - (donor|das|indoor|service|coverage|server|distribution|dome|ceiling|panel) antenna
    - directional coupler
    - antenna
  other-trade:
    - fire alarm (control|) (panel|unit|annunciator|module)
    - (facp|facu|switch|disconnect|breaker|receptacle|junction box|pull box|ground bar|ground bus|monitor module|epo|shutoff)
    - (electrical|power|branch|120 v|120 vac) panel
  annotation:
    - (antenna|donor|device|amplifier|bda) (tag|number|id|label|callout|designation|feed|azimuth|aim|direction)
    - (arrow|radius|boundary|existing|future|gps)
    - (amplifier|bda|head end) room
  not-a-device:
    phrases:
      - (room|closet|shaft|storage|area|zone|site|tower|azimuth|sign|detail|note|plan|diagram|schedule|legend)
      - (from|see|refer|shall|is|are|provide|install|not|no|future|existing|typical for)
      - (cable|coax|feed|feedline|conduit|emt|circuit|signal|gain|output|input|loss|fail|failure|trouble|port)
      - to
    unless: [signal booster, coax (surge|splitter|lightning|arrestor|tap), (2|3|4) port]
  cable-legend:
    - (cable|wire|wiring|cabling|conductor|coax|feeder) (legend|schedule|key|type|list|table|chart|summary|index|tag)
    - (cable|wire|wiring|conductor) (and|&) (conduit|raceway|pathway|wire|cable) (legend|schedule|key|list|table)
    - (conduit|raceway|pathway) (and|&) (wire|cable|wiring) (legend|schedule|key|list|table)
    - (legend|schedule) of (cable|wire)
  rf-cable-type:
    - (coax|coaxial|hardline|heliax|superflex|radiating cable|leaky feeder|air dielectric|foam dielectric)
    - (fiber|single mode|singlemode|multimode|ofnp|ofnr|smf|50 ohm|lmr|ldf|rg)
    - (plenum|cmp|catvp|ci|circuit integrity) (rated|) cable
    - plenum
  wire-type:
    - (thhn|thwn|xhhw|tffn|fpl|fplp|fplr|cmp|cmr|catvp|cl2p|cl3p|mc|mi|cic|utp|stp|cat 5|cat 5e|cat 6|cat 6a)
    - (copper|cu|stranded|solid|shielded|twisted|riser rated)
  power-or-alarm-wiring: [vac, 120 v, volt, panel, circuit, power, alarm, facp, ground, annunciator]
  unless-noted: [uno, uon, unless (noted|shown|indicated|otherwise)]
  not-a-level-label:
    - (from|see|up|down|dn|survivability|pathway|shaft|cable|coax|conduit|panel|hatch|penetration)
    - to (level|roof|floor)
  typical: [typical, typ, similar]
  antenna-aim: [azimuth, az, azim, bearing, aim, oriented, orient, orientation, point, facing, heading]
  compass-point: [(north|south|east|west|northeast|northwest|southeast|southwest)]
  no-rated-penetration:
    - no (fire|) rated (construction|wall|floor|assembly|barrier|penetration)
    - (not|no) (penetrate|penetration) (of|through|any|) (fire|) rated
  mounting:
    - (mount|mounted|mounting|surface|flush|semi flush|recessed|exterior|ceiling|clg|wall|pendant)
    - (mast|rack|pole|tripod|parapet|sled|in line|inline)
    - in (j|junction|pull|) box
  symbol-legend-heading: [legend, symbol]
  firestop: [firestop, firestopping, fire stop, fire stopping, fire (caulk|seal|sealant), through penetration]
  penetration: [penetration, penetrate, sleeve]
  fire-control-room:
    - fire (control|command) (room|center|centre|station)
    - fire command
    - (fcr|fcc room)
  room-word: [room, closet, idf, mdf, office, garage, penthouse, lobby, stair, attic, mezzanine, corridor]
  any-equipment-room:
    - (head end|headend|bda|amplifier|booster|rated|equipment|its|same) room
    - (hr|hour|resistive|resistant|protected) room
    - rated (shaft|riser|enclosure) (and|or) room
  serving: [serve, feed, cover, coverage, report, monitored, supervised, annunciated, distribute, extend, switch]
  beside-a-room: [adjacent, next to, near, beside, across from, outside, opposite, behind]
  below-grade:
    - (below|under|beneath) (grade|ground)
    - (basement|cellar|subterranean|underground|subgrade|sub grade)
  above-grade:
    - (at|above|on) (grade|ground)
    - (grade|ground|street) (level|floor)
  continuation: [continued, continuation, cont, match line, see sheet, to sheet, from sheet, future, spare]
words: [tapper, coupler, counter, routing, roofer]
