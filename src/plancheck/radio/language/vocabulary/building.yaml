# How plans describe the building itself.
terms:
  building-ours: [(subject|this|proposed|new|project) building]
  building-not-ours:
    [allowable, allowed, permitted, maximum, exceed, adjacent, adjoining, neighboring, neighbor, nearby, tabular]
  building-noun:
    - (building|structure|tower|hotel|school|garage|warehouse|facility|residence|hospital|project|height)
    - (apartment|office|construction|addition)
  building-stories: [story, storey, (number|no|quantity) of (floors|levels), (floors|levels) above (grade|ground), total (floors|levels)]
  building-floors-above: [(story|storey|floor|level) above (grade|ground)]
  building-below-grade: [basement, cellar, below (grade|ground), subterranean, underground, slab on grade]
  building-count-below:
    - (story|storey|floor|level|) (of parking|) below (grade|ground)
    - (level of|) (basement|cellar)
    - below
    - (levels of|) (subterranean|underground) (level|parking|floor)
  building-label-below: [(story|storey|floor|level) below (grade|ground), (basement|subterranean) (levels|floors)]
  building-no-basement:
    - (no|without|without a) (basement|cellar|subterranean)
    - (no|none|nothing) (level|story|floor|area|) below (grade|ground)
    - (basement|below grade) (none|no)
  building-with-basement:
    - (with|plus|and|over|has|includes) (a|one|) (full|partial|) (basement|cellar)
    - (with|plus|over) (subterranean|underground|below grade) parking
    - basement yes
  building-other-area: [site, lot, parcel, cell, grid, sector, room, antenna, tenant, roof, coverage, work area, area of work]
  building-basement-area: [basement, parking area, garage area]
  building-each-floor: [(per|each|typical|largest) (floor|level|story), / (floor|level|flr), footprint, floor plate]
  building-total-area: [total, gross, building area, building, gsf, overall]
  building-photovoltaics: [photovoltaic, solar (panel|array|pv), pv (array|system|panel)]
  building-high-rise: [high rise, highrise]
  building-wood: [wood (frame|framed|framing|construction)]
  building-steel-or-concrete:
    - (steel|concrete) (frame|framed|construction|building)
    - (tilt up|cast in place|post tensioned) concrete
  building-walk-up: [exterior walk up]
  building-existing: [(in|into|for|of) (an|) existing (building|structure), retrofit of]
  building-new: [new construction, (in|for|of) (a|) new (building|structure)]
  building-occupancy: [occupancy, use group]
