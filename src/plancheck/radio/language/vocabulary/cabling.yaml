# Wiring methods and cable jackets.
terms:
  radio-cable:
    phrases: [cable, cabling, coax, coaxial, feedline, feed line, feeder, hardline, fiber, wire, wiring, conductor, run]
    unless:
      - (cable|wire) (tray|basket|tie|ladder|runway|mesh)
      - (ground|grounding|bonding|guy|data|power|telephone|network|security|lighting|fire alarm) (wire|wiring|cable|cabling|conductor)
      - (shall|to|be|is|are|not|may) run
  non-radio-wiring:
    - (ground|grounding|bonding|guy|data|power|telephone|network|security|lighting|alarm|control|annunciator) (wire|wiring|cable|cabling|conductor)
    - (thhn|thwn|awg|fplr|fplp|fpl|cat 6|cat 5|branch circuit|vac|vdc|alarm contacts)
  other-piping: [vent, plumbing, drain, pipe, piping, radome, sign, tape, jacket, boot, flashing, sprinkler, duct, ductwork,
    ground wire, ground conductor, grounding conductor, bonding conductor]
  steel-tubing:
    - (emt|imc|rmc|grc|grs|rgs|rsc|electrical metallic tubing|thinwall|thin wall)
    - (steel|metal|metallic|rigid|galvanized|intermediate metal|rigid metal|rigid steel) (conduit|tubing)
  other-metal-raceway:
    - (metal|metallic|steel|non combustible|noncombustible) (raceway|wireway|trough)
    - (non combustible|noncombustible|flexible metal|flexible metallic|flexible steel|aluminum) conduit
    - (wireway|fmc|metal clad|mc cable|type mc|armored|armoured)
    - (enclosed|covered|solid|solid bottom) (steel|metal|) (cable|) tray
  unnamed-conduit:
    phrases: [conduit, raceway]
  open-wiring:
    phrases:
      - (j hook|jhook|bridle ring|d ring|cable hook|cable hanger|cable tie|zip tie|tie wrap|velcro|ladder rack|cable runway)
      - (free air|open air|open wiring|open wired|open cabling|free run|run (open|loose|free|bare)|then open)
      - (open|ladder|basket|wire basket|wire mesh|mesh|ventilated|uncovered) (type|) (cable|) tray
      - (wire basket|cable ladder|tray without covers)
      - (laid|lay|lying|draped|loose) (on|over|across|above) (top of|) (ceiling|grid|tiles)
      - (strapped|stapled|clipped|tied|fastened) (directly|) to (structure|deck|joists|trusses|ceiling)
  plastic-raceway:
    phrases:
      - (pvc|rnc|ent|innerduct|inner duct|hdpe|smurf tube)
      - (plastic|nonmetallic|non metallic|fiberglass|pvc) (surface|) (raceway|conduit|tubing|molding|wiremold|duct)
    unless:
      - pvc (jacket|coated|insulation|insulated|tape|radome|vent|roof|membrane|cap)
      - "jacket (:|is|) pvc"
      - (flexible|flex|liquid tight|liquidtight) (nonmetallic|non metallic) conduit
  conduit-restriction: [smaller, larger, less than, more than, exceed, share, shared, same, with, bend, fill, through, penetrate,
    at this time, support, hang, attach, route, embedded, slab, block, obstruct, spare, empty, stair, elevator, exposed conduit,
    entry, enter, penetration, conduit (body|fitting|opening|run|stub), top of, in front of, (shall|may) be (run|exposed)]
  whole-installation: [all (conduit|raceway), "(conduit|raceway) (shall|to be|is|:)", wiring method, everything, throughout,
    entire (system|installation)]
  conduit-support:
    - (support|strap|hang|secure|fasten) (each|all|) (emt|conduit|raceway)
    - (emt|conduit|raceway) (is|are|shall be|to be|) (supported|strapped|hung|secured|fastened|clipped)
    - (inside|within) (cabinet|enclosure)
    - (separation|away from|clear of|clearance)
    - (label|tag|dress|remove|abandoned|demolish)
  left-exposed: [exposed, visible, surface mount, subject to damage, open ceiling, below 8]
  kept-concealed: [concealed, hidden, above (accessible|lay in|finished|hard|suspended|drop|) ceiling, in (wall|ceiling), elsewhere,
    ceiling space, other areas, (remaining|all other)]
  exposed-or-concealed: [exposed (or|and|/) concealed, concealed (or|and|/) exposed, exposed or not]

  plenum-rated:
    phrases: [plenum (rated|listed|grade|type|rating|), (listed|rated|suitable|approved) for (use in|) plenum (use|), cmp, catvp, ofnp, ofcp, nfpa 262]
    unless:
      - (air|return|supply|ceiling|a|in|through|within|above|into) plenum (space|area|ceiling|)
      - plenum (space|area|ceiling|box|wall)
  not-plenum:
    - (cmr|cmg|cmx|ofnr|ofcr|catvr|type cm)
    - riser (rated|grade|listed)
    - (non plenum|nonplenum|not for plenum use)
    - (pe|polyethylene) jacket
  only-in-plenums: [(in|through|within) (air|return air|air handling|ceiling|) plenum, air handling space]
