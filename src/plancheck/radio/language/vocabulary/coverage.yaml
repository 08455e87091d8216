# Coverage criteria.
terms:
  daq: [daq, (delivered|) audio quality]
  daq-definition: [understandable, unusable, understood, repetition, definition]
  critical-area:
    phrases:
      - critical (building|coverage|) (area|location|space|zone|room)
      - (areas|locations|spaces) (deemed|designated|considered) critical
      - (exit stair|stairwell|stairs|elevator lobby|pump room|exit passageway)
      - critical
    unless: [non critical (area|), critical (system|) component]
  general-area:
    - general (building|floor|) (area|space|coverage|)
    - (non critical|noncritical|other|remaining) (area|space|)
    - (elsewhere|overall|rest of)
    - (each|every|per|all|any) (floor|level|story)
  general-and-critical: [(including|includes|incl|and) (all|) critical (areas|) (alike|), critical (areas|) (included|and general|and all other)]
  coverage-word:
    phrases: [coverage, cover, covered, (floor|building) area, area at, of (area|building|floor), all areas, grid, test area]
    unless: [radio coverage system, cover sheet]
  signal-level: [signal, rssi, (inbound|outbound|talk in|talk out|downlink|uplink), design (level|threshold|target|for|to), receive level, threshold]
  design-aim: [design, criteria, criterion, target, goal, objective, shall, provide, guarantee, required, requirement]
  prediction-word: [predicted, prediction, predictive, heat map, heatmap, modeled, simulation, simulated]
  unassisted-signal: [existing, survey, unassisted, unamplified, baseline, benchmark, pre installation, readings, native,
    (before|prior to) (installation|amplification|enhancement),
    without (amplification|system|bda|das|booster|a booster|enhancement)]
  other-share: [load, capacity, battery, charger, efficiency, margin, fill, humidity, depleted, depletion, usable, duty cycle,
    fuel, derating, spare, conduit, complete, submittal, set, glass, glazing, sprinklered, confidence, reliability, availability, uptime,
    tested, factor, depth of discharge, envelope, shield, braid, scale, size]
  covering-material: [covered (by|with|in) (low e|low emissivity|glass|glazing|metal|solar|photovoltaic|pv|sprinkler)]
  not-a-threshold: [noise, donor, squelch, mute, muting, sensitivity, peak, average, avg, eirp, erp, roof, rooftop, outdoor, outside,
    exterior, leakage, spurious, input, interference, existing, measured, at (bda|amplifier|booster)]
