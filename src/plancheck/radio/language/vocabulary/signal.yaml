# Gains, the donor antenna and frequencies.
abbreviations:
  az: azimuth
  azim: azimuth
  ctrl: control
  isol: isolation

terms:
  cue-denial: [not (be|been|) (maintained|met|achieved)]
  link-budget: [(link|rf|loss|signal|gain|uplink|downlink|rf power) budget, (link|rf) (calculation|calc), link analysis]
  beyond-limit: [over, above, beyond, past, exceed, below, under, than, in excess of]

  amplifier-gain:
    phrases: [gain, amplification]
    unless:
      - (antenna|yagi|omni|donor|preamp|lna) gain
      - gain (step|flatness|ripple|range|adjustment|control|reduction|back off|margin)
  other-decibels:
    - (loss|attenuation|attenuator|pad|coupler|tap|splitter|noise figure|ripple|step|differential|fade margin|sinr|snr|rejection|directivity)
    - (antenna|yagi|omni|donor|preamp|lna) gain
    - gain (step|flatness|ripple|range|adjustment|control|reduction|back off)
    - (agc|alc|dynamic) range
  gain-setting: [set, setting, programmed, adjusted, dialed, configured, commissioned, operating, operates, design, actual, turned (down|up), reduced, cranked, runs at]
  gain-capability: [capable, capability, rated, available, nameplate, data sheet, datasheet, factory, adjustable, can, range]
  gain-limit: [exceed, limit, capped, permissible, permitted, allowed]
  greatest: [maximum, max]
  both-directions: [(both|each|either) (direction|way|path|link)]
  written-exception:
    - (exception|variance|waiver) (approved|granted|letter|dated|number|in writing|issued|on file|from|by)
    - (written|approved|granted) (a|an|) (exception|variance|waiver|approval)
    - (approved|authorized|granted) in writing
  antenna-isolation:
    phrases: [isolation, iso, isolated, decoupling, antenna separation]
    unless:
      - (port|port to port|splitter|coupler|duplexer|filter|output|galvanic|electrical|vibration|channel|band) isolation
      - iso (9001|14001)
      - isolation (between ports|transformer|switch|valve|module|relay|pad)
  passive-part: [splitter, coupler, duplexer, combiner, tapper, port]
  above-gain: [above, over, greater, more, higher, beyond, in excess, margin, better than, headroom, exceed, below, under, less than]
  other-margin: [fade margin, link margin, (over|above) (required|requirement|minimum)]
  as-required: [required, requirement, minimum, min, target, needed, goal]

  uplink-noise: [noise, quiescent]
  other-level: [noise floor, squelch, mute, muting, dormant, threshold, signal level, signal strength, output power, coverage, sensitivity, at (donor|repeater) site]
  outside-passband: [outside, out of band, out of passband, oob, beyond, offset, from (band|passband) edge, away]
  inside-passband: [in band, inband, (in|within|inside) (authorized|) (passband|pass band|band)]
  signal-delay: [delay, microsecond, usec, latency, tdi, propagation time, transit time]
  signal-differential:
    - (differential|dominance|dominant|dominate|overlap|stronger than|delta)
    - (direct|outdoor|macro|outside|over air|off air|tower|donor site) signal

  service-antenna: [omnis]
  antenna-gain: [gain, dbi, dbd]
  other-antenna: [(site|tower|portable|radio|receive|rx|test|survey|gps|subscriber) (receive|rx|) antenna, indoor, ceiling]
  beamwidth:
    phrases: [beamwidth, beam width, beam, hpbw, hbw, h bw, h plane, half power, horizontal (bw|pattern)]
  vertical-beamwidth: [(vertical|elevation|v|e plane) (half power|) (beamwidth|beam width|beam|hpbw|bw), vbw, e plane]
  horizontal: [horizontal, horizontally, h, hor, azimuth, h plane]
  vertical: [vertical, vertically, v, elevation, e plane]
  azimuth:
    phrases: [azimuth, bearing, heading, aim, aimed, oriented, orientation, pointed, points, true, magnetic]
    unless: [azimuth (half power|) (beamwidth|beam width|beam|hpbw)]
  other-angle: [tilt, downtilt, uptilt, temperature, elbow, bend, latitude, longitude, lat, long, coordinates, declination, tolerance, connector]
  front-to-back: [front to back, front back, "front / back", f/b, "f / b", fb ratio, fbr, f to b, ftb, rear rejection]
  coordinates: [lat, latitude, long, lon, lng, longitude, coordinates, coords, gps, location, located]
  donor-aim: [aim, aimed, point, pointed, oriented, orient, directed, facing, faces, toward, towards, looks at, azimuth, bearing, target]
  donor-site: [(donor|repeater|radio|transmit|transmitter|serving|host|simulcast) (site|tower), repeater, donor, tower]
  not-a-site: [(police|police department) (instruction|requirement|standard|approval|frequency|radio|channel|direction)]
  obstructed: [blocked, obstructed, shadowed, no line of sight]
  mast: [mast, antenna (mount|support|pole), (donor|roof|rooftop|outdoor) antenna, yagi, donor, sled, tripod, (roof|non penetrating) mount]
  vent-pipe: [vent, (soil|plumbing|waste|exhaust|flue) (stack|pipe), vtr]
  fastened: [secure, anchor, bolt, attach, clamp, fasten, strap, mount, support, weld, lag, fix, tie, bracket]
  kept-clear: [away from, clear of, clearance, separation, (ft|feet|foot) (min|minimum|) from]
  load-bearing: [structure, structural, parapet, penthouse, building steel, (concrete|masonry|cmu|block) wall, roof (deck|framing), beam, column]
  guy-wire: [guy, guyed, guywire]

  control-channel: [control (channel|ch|chan|frequency), cc, cch, control]
  programmed-band: [programmed, as set, configured, filter, window, passband, pass band, tuned]
  tuning-range: [tuning range, tunable, tuneable, can be tuned, capable, (operating|frequency|hardware) range, rated, wideband, broadband, supports]
  passive-hardware: [antenna, yagi, omni, splitter, coupler, tapper, coax, cable, arrestor, arrester, surge, loss, attenuation, analyzer, heat map, prediction]
