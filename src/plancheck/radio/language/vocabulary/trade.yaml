# The trade's nouns, which every topic uses.
abbreviations:
  addl: additional
  alum: aluminum
  aluminium: aluminum
  annun: annunciator
  ant: antenna
  antennae: antenna
  batt: battery
  bldg: building
  cab: cabinet
  cert: certified
  chgr: charger
  ckt: circuit
  cl: class
  comm: communication
  cond: conduit
  const: construction
  constr: construction
  crit: critical
  dept: department
  dev: device
  comp: component
  dist: distribution
  donar: donor
  dwg: drawing
  ea: each
  elec: electrical
  emerg: emergency
  encl: enclosure
  equip: equipment
  flr: floor
  freq: frequency
  galv: galvanized
  gnd: ground
  horiz: horizontal
  hr: hour
  hrs: hour
  lic: license
  licence: license
  lo: low
  lvl: level
  malf: malfunction
  mfr: manufacturer
  mtd: mounted
  osc: oscillation
  pnl: panel
  pwr: power
  qty: quantity
  reqd: required
  rm: room
  sht: sheet
  supv: supervisory
  sys: system
  thru: through
  tbl: trouble
  trbl: trouble
  vert: vertical

terms:
  radio-system:
    - (errcs|erces|errc|ercs|errs|das|ers)
    - (bda|booster|amplifier|radio|radio coverage|radio enhancement|communication enhancement|distributed antenna) system
    - in building radio
  amplifier:
    phrases:
      - (bda|amplifier|amplification|amp|repeater|headend|head end|master unit|ru)
      - (signal|) booster
      - (bi directional|bidirectional) (amplifier|amp)
      - (fiber|optical|das|radio) remote
      - remote (unit|amplifier|node|radio unit)
      - remote
      - active (equipment|device|component|gear|electronics|unit)
      - (active|) (rf|radio frequency) emitting device
    unless:
      - (repeater|remote) (site|tower)
      - (city|county|agency|donor|nearest|closest|department) repeater
      - remote (annunciator|alarm|status|monitoring|monitor|panel|power|shutoff|shutdown|switch|access|indicator|display|epo|disconnect)
      - amp (hour|circuit|breaker|branch|dedicated|fuse|receptacle)
      - (15|20|30|twenty|fifteen) amp
  donor-antenna:
    phrases:
      - (donor|roof|rooftop|outdoor|exterior|outside|off air|yagi) antenna
      - (donor|yagi|corner reflector|signal source)
    unless: [donor (site|tower)]
  service-antenna:
    - (das|indoor|inside|interior|coverage|server|service|serving|distribution|omni|dome|panel|ceiling) antenna
    - (omni|radiating cable|leaky feeder)
  antenna: [antenna, yagi, omni]
  battery:
    - (battery|bbu|ups|uninterruptible power supply)
    - battery (backup|back up|cabinet|plant|unit|system|pack|bank)
    - (standby|secondary|backup|back up) power
  charger: [(battery|) charger, rectifier]
  generator: [generator, genset, gen set, eps, epss]
  annunciator:
    phrases:
      - (remote|) annunciator
      - (dedicated|monitoring|monitor|status|annunciation|annunciator|remote alarm|indicator|supervisory) panel
      - (dedicated|bda|erces|errcs|das) (only|) (alarm|status|monitoring|led) (panel|display)
    unless:
      - (fire alarm|fire alarm system|fire alarm panel|fa|facp|facu|generator|elevator) (own|existing|lcd|) (remote|) annunciator (panel|)
      - (sprinkler|fire alarm) monitoring panel
      - dedicated panel (circuit|breaker|board)
  fire-alarm:
    phrases:
      - fire alarm (system|panel|control panel|control unit|)
      - (facp|facu|fas|fire panel|fire detection system)
      - fa (system|panel|link|communication|zone|interface|module|monitor|connection|tie in|control|input)
      - (to|with|by|building) fa
    unless:
      - fire alarm (order|office|division|and signaling|code|contractor|subcontractor|vendor|drawings|permit)
      - (superintendent|supt) of fire alarm
  splitter: [splitter, power divider]
  coupler: [(directional|) coupler, tapper, unequal splitter]
  cable: [cable, coax, coaxial, feedline, feed line, feeder, hardline, fiber, wiring, conductor, jumper]
  backbone:
    - (backbone|back bone|riser|trunk) (cable|cabling|coax|run|fiber|)
    - donor (feed|feedline|cable|coax|run|line)
    - vertical (cable|coax|run|pathway)
  conduit: [conduit, raceway, emt, imc, rmc, grc, rgs, electrical metallic tubing, wireway]
  enclosure: [enclosure, cabinet, housing]
  building: [building, structure, structural frame]
  downlink: [downlink, down link, dl, talk out]
  uplink:
    phrases: [uplink, up link, ul, talk in, talk back]
    unless: [ul (listed|listing|2524|2196|50|type|system|classified|1479|497|924)]
  fire-official: [fire (code|) official, fire marshal, ahj, authority having jurisdiction]
