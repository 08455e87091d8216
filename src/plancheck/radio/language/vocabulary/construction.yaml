# Construction types, fire ratings and pathway survivability.
abbreviations:
  surv: survivability
  struct: structural
terms:
  construction-type:
    - type (:|) (i|ii|iii|iv|v|1|2|3|4|5)( |)(a|b)
    - type (:|) (one|two|three|four|five) (a|b)
    - type (:|) (iv|4)( |)(c|ht)
  bare-construction-type: [(i|ii|iii|iv|v)( |)(a|b), iv( |)(c|ht), "construction (:|) (1|2|3|4|5) (a|b)"]
  construction-class: ["type (:|) (i|ii|iii|iv|v)"]
  other-type: [nema, connector, gypsum, cement, ladder, surge, spd, hood, accessible, dwelling]
  rated-building:
    phrases:
      - (building|structure|structural frame|frame|framing|podium|tower|hotel|garage|warehouse|floor assembly)
      - construction (type|rating|is|:)
      - structural (rating|fire rating|members|elements)
    unless: [(in|within|inside|throughout|through|up|enter|enters) building]
  fire-rating:
    - (rated|rating|protected|protection|enclosed|wrap|wrapped|barrier|unrated|construction|frame)
    - fire (resistance|resistive|resistant|) (rated|rating|)
    - circuit integrity
  without-fire-rating:
    - (unrated|nonrated|unprotected)
    - (non|not) (be|) (fire|fire resistance|) rated
    - (no|without|without a|without any) (hourly|fire|fire resistance) (rating|protection)
    - no rating
  survivability:
    phrases: [(pathway|) survivability, survivable]
  survivability-level:
    - (level|levels) (:|is|shall be|of|) (0|1|2|3|4|zero|one|two|three|four|i|ii|iii|iv)
    - "survivability (:|) (0|1|2|3|4)"
  matching-word: [match, equal, same as, same rating]
  ci-cable: [ul 2196, circuit integrity, ci (cable|coax)]
  backbone-pathway:
    phrases:
      - (backbone|back bone|riser|trunk|feeder|shaft|chase|pathway|cable|cabling|coax|feedline|wrap)
      - donor (feed|line|run|cable|coax)
      - (backbone|riser|donor|vertical) (cable|cabling|coax|pathway|room|closet)
    unless:
      - pathway survivability
      - (elevator|mechanical|trash|duct|exhaust|plumbing|linen|hvac) (shaft|chase)
      - riser (diagram|notes)
  distribution-cable:
    - (horizontal|distribution|branch|lateral|antenna distribution) (cable|cabling|coax|run|pathway|wiring|line|feeder|)
    - antenna (run|cable|cabling|coax|drop|branch)
  room:
    phrases: [room, closet]
    unless: [(riser|guest) (room|closet)]
  radio-room: [(equipment|radio|erces|errcs|das|head end|headend) (room|closet)]
  other-rated-thing:
    - (corridor|door|damper|partition|exterior wall|bearing wall|exterior bearing|separation|demising|roof assembly)
    - (elevator|mechanical|trash|duct|exhaust|plumbing|linen|hvac) (shaft|chase|hoistway)
    - (response|respond|service call|notify|notice|test|fuel|recharge|standby|run time|runtime|outage|training|repair)
  penetration-rating: [firestop, fire stop, penetration, penetrate, (f|t) rating, sealant]
