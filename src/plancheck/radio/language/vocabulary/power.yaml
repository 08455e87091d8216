# Standby power, the branch circuit and grounding.
abbreviations:
  bkr: breaker
  brkr: breaker
  cct: circuit
  ded: dedicated
  grd: ground
  str: stranded
  stby: standby
  strd: stranded

terms:
  battery-calculation:
    - (battery|bbu|ups|standby|backup|back up|secondary power|standby power|backup power|runtime|run time) (capacity|load|backup|sizing|) (calculation|calc|calcs|sizing|worksheet|analysis)
  standby-time:
    phrases:
      - (battery|bbu|ups|standby|stand by|backup|back up|autonomy|runtime|run time|holdover|hold up time|ride through)
      - uninterruptible power (supply|)
      - (secondary|reserve|emergency|dc) power
      - (loss|failure) of (normal|primary|utility|ac|commercial) power
      - (power|utility) (outage|failure|loss)
      - without (ac|utility|external|normal|commercial)
    unless: [(standby|backup|back up) generator, battery (room|closet|insulation), emergency power (supply|) system]
  generator: [(emergency|standby|diesel|no|building) gen]
  lasting: [last, run, operate, operation, carry, support, sustain, duration, capacity, sized, good for, provide, give, time, total, required, they, it]
  fuel: [fuel, tank, diesel supply, belly tank]
  not-standby-time:
    phrases:
      - (recharge|charger|charge time|charged|charging|test|tested|burn in|warranty|shelf life|remaining|remain)
      - (rated|rating|wall|room|closet|shaft|barrier|survivability|construction|separation|fire resistive|fire resistant|stair|pathway|door)
      - (respond|response|notify|notified|notification|notice|report|repair|replace|service call|monitored|attended|delay|transfer|start)
      - (hour|h) rate
      - (enclosure|cable|wiring|wrap|command center|fcc|acceptance|commissioning|inspection|to charge)
    unless: [(battery|bbu) enclosure, battery (is|are|shall be|) rated, rated (for|to), rated (run time|runtime|standby|capacity|load), full rated, bbu (is|) rated]
  # The hours of a trial run or of an outage to report are not the hours that the battery is sized for.
  trial-or-outage:
    - (demonstrate|witness|at (final|) inspection|during (final|) inspection)
    - (disconnect|remove|turn off) (ac|normal|primary) power
    - (outage|failure|loss) (longer than|of more than|exceeding|lasting)
  combined-supply:
    phrases: [total, combined, together, overall, in all, altogether]
    unless: [together with, total (system|) load]
  generator-feeds:
    - (fed|feed|back|backed|backup|connect|connection|supplied|supply|serve|carry|power|tied|transfer|picks up|takes over|support|runs|plus|and|with|on|from|fuel|credit|yes)
  generator-link: [connected, connection, fed, feed, backed, served, supplied, tied, credit, relied, on]
  other-loads: [fire pump, elevator, egress lighting, emergency lighting, smoke control, data center, tenant, exit sign,
    (exit|egress|emergency) (light|luminaire|fixture), exit lighting, lighting inverter, unit equipment, door operator,
    it (rack|equipment|ups|network), (data|telecom|server) (ups|equipment), server, nurse call, cctv,
    network switch, server rack, access control, security system]
  not-a-generator:
    - (signal|tone|tracking|cw|sweep|noise|rf|test|portable|temporary|future|mobile|rental) generator
    - generator (room|yard|pad|enclosure|exhaust|annunciator|inlet|low fuel|fuel low|running|trouble|fail|failure|fault)
    - low generator fuel
  low-battery-signal: [low battery, battery low, low capacity, battery capacity low, depleted, depletion]

  branch-circuit:
    phrases: [circuit, breaker, receptacle, outlet, "1 p", ac feed, power feed, (primary|ac|normal) power]
    unless:
      - (short|open|signaling line|initiating device|alarm|monitor|monitoring|module|supervisory|supervised|notification|dc|printed|control|prevention) circuit
      - circuit (integrity|board|monitoring)
      - (dc|battery) breaker
      - (loss|failure) of (normal|primary|ac) (ac|) power
      - (primary|ac) power (fail|failure|loss)
  line-voltage: [(110|115|120|208|277) (v|vac|volt), vac, panelboard, branch circuit]
  power-panel:
    phrases: [panel, panelboard, panel board, load center]
    unless:
      - (alarm|control|monitoring|monitor|annunciator|status|access|solar|patch|fa|fire|front|facp) panel
      - panel antenna
  own-circuit:
    phrases: [dedicated, own, individual, separate, exclusive, exclusively, solely, to itself, sole use, unshared]
    unless: [dedicated (monitoring|monitor|annunciator|status|alarm|battery|standby|conduit|raceway|room|ground)]
  nothing-else: [no other (load|equipment|device|outlet), nothing else, (serve|feed|supply|power|serving) only]
  shared-circuit:
    - (share|shared|sharing|common circuit|common branch circuit|same circuit)
    - (general purpose|convenience|lighting|house|nearest|existing receptacle|existing lighting|room receptacle) (receptacle|outlet|circuit)
    - also (serves|feeds|supplies|powers)
  foreign-loads: [lighting, receptacle circuit, fire alarm, other (load|equipment)]
  other-current: [fuse, charger, load, draw, main, bus, switch, consumption]
  circuit-number:
    phrases: [circuit, cir, breaker, breaker (position|space)]
    unless: [(signaling line|initiating device|alarm|monitor|notification) circuit]
  power-connection: [cord, plug, power, hard wired, hardwired, "connection :", (connection|connect) (shall be|is|) (in|by)]
  several-amplifiers: [(both|two|three|all|2|3) (amplifier|bda|booster|remote)]
  twist-lock: [twist lock, twistlock, twist locking, locking (plug|receptacle|cord|type), l 5 20, turn lock]
  steel-conduit: [(metal|metallic|steel|rigid) (conduit|raceway), emt, imc, rmc, grc, rgs, electrical metallic tubing]
  loose-connection:
    - (straight blade|standard plug|standard cord|standard duplex|standard receptacle|standard outlet|standard wall outlet|ordinary wall outlet|ordinary outlet|ordinary plug|duplex receptacle|extension cord|power strip|romex|nm cable)
    - (pvc|nonmetallic|non metallic|plastic) conduit

  grounding:
    phrases: [ground, grounding, bond, bonding, earthing, earth, mgb, tmgb, gec]
    unless:
      - ground (floor|level|plane|fault|elevation|mounted|clearance)
      - (above|below|at) ground
      - bid bond
  master-ground-bus:
    - (master|main|building|primary) (building|telecommunications|telecom|) (ground|bonding) (bus|bar|busbar|buss)
    - (mgb|tmgb|mbgb|pbb)
  ground-bus: [ground (bus|bar|busbar|buss)]
  other-electrode: [(water|gas|sprinkler|vent) pipe, ground rod, driven rod, building steel, structural steel]
  non-ground-wiring: [(alarm|power|control|signal|monitor|dc|ac|supervisory|battery) (wiring|wire|conductor|cable|lead), fplp, circuit, shield]
  copper: [copper, cu]
  not-a-conductor: [(aluminum|copper|solid) (mast|bus|bar|busbar|ground bus|ground bar|ground rod|lug|enclosure|antenna|bracket|pipe|water pipe)]
  not-copper: [aluminum, al, copper clad, cca, steel wire]

  above-floor: [aff, (above|off|from|clear of|over) (finished|finish|fin|) (floor|slab), mounting height]
  on-floor:
    phrases: [floor (mount|mounted|standing), (on|onto|to) (finished|concrete|) (floor|slab), free standing, freestanding]
    unless: [on floor (plan|1|2|3|4|5|6|7|8|9)]
  plinth: [housekeeping pad, pad, curb, plinth, stand, platform]

  bare-label:
    - (duration|time|hours|capacity|gain|beamwidth|azimuth|height|mounting|size|conductor|connection|rating|loudness|output|level|margin)
    - (sound|noise) (level|output|pressure)
    - (mounting|mast) height
    - (horizontal|) beamwidth

  sounder:
    phrases: [sonalert, sounder, buzzer, horn, piezo, siren, beeper, audible, audibly, bell, alarm (sounds|tone), local alarm]
    unless: [fire alarm (horn|bell), horn antenna, horn strobe, bell end]
