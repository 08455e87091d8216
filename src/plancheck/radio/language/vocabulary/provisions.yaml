# Things that a checklist's notes ask for.
terms:
  oscillation-prevention:
    - anti oscillation
    - oscillation (prevention|suppression|protection|mitigation|control|correction|cancellation|management|shutdown|guard)
    - (oscillation|feedback) detection (and|/|with) (automatic|auto|) (prevention|suppression|mitigation|correction|shutdown|control)
    - (feedback|echo) (suppression|cancellation)
  oscillation: [oscillation, oscillate]
  gain-correction: [prevent, suppress, mitigate, correct, stop, shut (down|off|itself), shutdown, (back|dial|roll|throttle|scale) (off|back), backoff, mute, protection,
    (reduce|lower|cut|drop|back|turn|decrease) (its|own|its own|) gain, gain (reduction|down|is reduced|is lowered), attenuate]
  licensing-authority: [fcc, federal communications commission, (radio|) licensing authority, part 90, 47 cfr]
  fcc-certified:
    - (fcc|federal communications commission) (part 90|equipment|type|) (certified|certification|accepted|acceptance|approved|authorized|authorization|id|identifier|grant)
    - (certified|authorized|approved|certification) (by|under|to|per|from|of|with) (fcc|part 90|47 cfr|federal communications commission)
    - licensing authority certification
    - (has|have|carry|bear|hold) fcc approval
    - part 90 (certified|certification|type accepted)
    - type (accepted|acceptance)
  self-acting: [bda, amp, amplifier, booster, repeater, unit, circuit, circuitry, software, firmware, agc, automatic, automatically, auto]
  near-far:
    phrases: [near (/|and|) far]
    unless: [near far (end|side|wall|corner)]
  certified-word: [certified, certification, certificate, equipment authorization, grant of authorization]
  a-person:
    phrases:
      - (installer|technician|contractor|designer|personnel|operator|engineer|employee|staff|integrator|tester)
      - (grol|training|nicet|license|factory)
    unless: [licensing authority]
  equipment-in-general: [equipment, device, component, unit, model, product, hardware]
  surge-device:
    - (surge|lightning|transient) (arrestor|arrester|suppressor|protector|suppression|protective device|protection device)
    - surge (protection|protected|device)
    - (coax|coaxial|in line|inline|rf) protector
    - (against|from) surges
    - (arrestor|arrester|spd|gas tube protector|gas discharge (tube|protector)|antenna discharge unit)
    - (protect|protected|protection) (against|from) (electrical|) (surge|lightning)
  antenna-feed: [donor, yagi, coax, coaxial, feedline, feed line, antenna, rf, n female, n type, hardline, roof cable]
  mains-power: [120, vac, ac, branch circuit, panelboard, panel, receptacle, power (feed|supply|circuit|input|strip|line), primary power,
    alarm (wiring|circuit), data line, ethernet]
  power-switch:
    phrases:
      - (power|on / off|on off|disconnect|shutoff|shut off|shutdown|kill|cutoff|cut off|epo|toggle|bda|amplifier|booster) switch
      - (epo|emergency power off|power disconnect|bda disconnect)
    unless: [(transfer|tamper) switch]
  switch-cover: [cover, covered, guard, guarded, shield, shroud, lid, stopper, hood]
  beside-fire-alarm:
    - (beside|next to|adjacent to|adjacent|adj to|adj|at|near|alongside|by|below|above|left of|right of|side of|ft of|feet of|inches of)
      (main|building|building main|) (facp|facu|fire alarm|fire panel|fa panel)
  watertight-entry:
    - (watertight|water tight|raintight|rain tight|weathertight|waterproof|gasketed|sealed|sealing|myers)
      (conduit|cable|enclosure|cabinet|) (hub|entry|fitting|boot|gland|port|connection|connector|penetration|grommet)
    - (hub|entry|fitting|boot|gland|port|connection|penetration) (shall be|to be|are|is|:|must be|) (made|sealed|kept|) (watertight|water tight)
  liquid-tight-flex: [liquid tight, liquidtight, lfnc, lfmc, sealtite, seal tite, sealtight]
  label-word: [label, labelled, placard, nameplate, name plate, marked, marking, sticker, stencil, engraved, decal, tag, plate, posted]
  sign-word: [sign, signage, placard, plaque, notice, label, tag, plate, legend]
  moving-word: [move, movement, reposition, relocate, relocation, adjust, re aim, reaim, realign, disturb, tamper, touch, rotate]
  withdrawn-word:
    - (sign|note|placard) (is|has been|was|will|shall|need|) (not|deleted|omitted) (be|) (required|provided|posted|installed|applicable|needed|apply)
    - (is|has been|was) (deleted|omitted|void)
    - (does not apply|not in contract|no sign reading|do not (post|install|provide) (a|) sign)
  prohibition-word: [prohibited, not, forbidden, never, no (movement|moving|one)]
  approval: [approval, approved, permission, consent, authorization, authorized]
  lockable:
    phrases: [lock, lockable, padlock, padlockable, keyed, hasp, keylock]
    unless: [twist lock, lock on, breaker lock, lock (nut|washer), (room|door) is locked, locked room]
  red-finish:
    phrases: [red]
    unless: [red (led|light|lamp|letter|lettering|text|lock on|breaker|cover|label), lettered in red]
  retuning-word:
    phrases:
      - (retune|re tune|retunable|tunable|reprogram|re program|reprogrammable|programmable|reconfigure|reconfigurable|reband)
      - (expand|expandable|expansion|modify|modification|modifiable|upgrade|upgradable|upgradeable|accommodate|adapt)
      - (added|additional|future|new|changed) (frequency|channel)
      - (frequency|channel) (change|addition|(can|cannot|may|can not) be (added|changed))
    unless: [expansion (anchor|joint|fitting|battery|bolt)]
  infrastructure-course:
    - (infrastructure|conduit|raceway|pathway|rough in) only
    - only (necessary|) (infrastructure|conduit|raceway|pathway|rough in)
    - future (bda|das|errcs|erces|radio|two way|system|amplifier|booster)
  waiting-course:
    - (wait|await|defer|hold off|postpone)
    - (until|after|following|pending) (fmo|fire marshal|radio|signal|) (radio|signal|) (test|testing)
words: [annunciate, annunciation, supervisor, oscillator, installed, reported, reporter, protective, projection, projected,
  prediction, production, detection, deflection, connector, collection, correction, convection, container, contained,
  inspection, inspector, operation, operator, located, locker, locked, hosting, horsing, batten, bolster, roster,
  exposes, expanse, expense, expend, attenuator, generation, generated, generate, general, generic, repeated, remove,
  removed, receiver, ceiling, sealing, scaling, filler, shift, chose, choose, tunnel, channel, backhoe, warring]
