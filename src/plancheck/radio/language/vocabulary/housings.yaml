# Amplifier classes and enclosures.
terms:
  class-letter: ["class (:|is|-|) (a|b)", "classification (:|is|-|) (a|b)"]
  class-choice: [class a (/|or) b, class (a|b) (/|or) class (a|b), a / b, selectable, switchable]
  class-change: [(converted|reconfigured|upgraded|reprogrammed|changed|switched) (to|as|into) (a|) class]
  taking-out:
    phrases: [remove, removal, demolish, demo, decommission, abandon, replace, retire]
    unless: [replaced by (a|an|new|fcc|) class]
  needing-leave: ["class b (booster|amplifier|bda|unit|device|) (require|need|would require|is subject to|are subject to|only with)"]
  class-definition: [register, registration, means, is defined, are defined, by definition]
  booster-class-context:
    - (fcc|90.219|part 90|channelized|narrowband|narrow band|broadband|wideband|band selective|channel selective|passband)
    - (system|device|equipment|fcc) (class|classification)
    - system is
    - class (a|b) (version|unit|model|variant|configuration|equipment|system|mode)
  other-classed-thing:
    - (circuit|slc|idc|nac|wiring|wired|loop|pathway|module|conductor|eol|eolr|supervision|monitoring|fire alarm|facp|facu)
    - (part 15|digital device|computing device|emissions|emc|emi|ices)
    - (roofing|roof covering|roof assembly|roof system|roof is|roof membrane|finish|flame spread|plywood|extinguisher|foam)
    - class (a|b|c) (roof|office|building|license|contractor|concrete|fire|general|surface|gfci|stranding)
    - (license|contractor|occupancy|lightning protection|insulation)
  other-class-standard: [nfpa 72, part 15, astm, ul 790, digital device, ices]
  filter-width: [filter, passband, pass band, bandwidth, window]
  sold-as-class-a: [channelized, channelised, channel selective, narrowband, narrow band]
  sold-as-class-b: [broadband, broad band, wideband, wide band, band selective]

  nema: [nema]
  enclosure-type: ["type (:|) (1|2|3|4|5|6|12|13)"]
  nema-code: [(1|2|3|4|5|6|7|9|12|13|four), 3 (r|rx|s|sx|x), 4 x, 6 p, 12 k]
  lettered-nema-type: [3 (r|rx|s|sx|x), 4 x, 6 p]
  every-enclosure:
    - (all|every|each) (system|erces|errcs|das|) (equipment|enclosure|cabinet|component|housing)
    - (all|every|each) (active|powered|electronic) (rf|) (equipment|component|device)
    - equipment (enclosure|cabinet)
  other-enclosure:
    - (junction|pull|j|outlet|splice|device|passive) (box|point|enclosure)
    - (disconnect|switch|panelboard|load center|receptacle|plug|transformer|surge|arrestor|arrester|passive|weatherhead|fitting|hub)
    - (sounder|horn|sonalert|monitor module|transfer switch|generator|filter enclosure|document|sunshield|sun shield|hood)
  no-enclosure: ["(no|without|without an) (enclosure|cabinet)", open (rack|shelf|frame|tray), unenclosed]
  named-cabinet: ["(cabinet|enclosure) (number|) (a|b|c|d|e|1|2|3|4|5|6)"]
  shared-enclosure:
    - (share|shared|common|combined|integral|integrated|internal|built in|built into|together|all in one)
    - (same|one|single) (cabinet|enclosure|housing|nema)
    - (in|inside|within) (bda|amplifier|booster|battery) (cabinet|enclosure|housing)
  steel: [steel, stl, stainless, crs]
  other-material: [aluminum, fiberglass, fibreglass, polycarbonate, plastic, polyester, abs, frp, composite, nonmetallic, non metallic]
  mounting-hardware: [channel, strut, unistrut, bracket, mast, bolt, anchor, screw, rack, shelf, stand, sign, label, placard, hasp, hinge,
    latch, padlock, hardware, nameplate, backboard, bus, plate, tag, junction box, pull box, heat sink, stud, beam]
