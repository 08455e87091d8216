# The small words that give a sentence its shape.
terms:
  # Denies what follows.
  cue-negation:
    phrases: [no, not, never, neither, nor, none of, nothing, avoid]
    unless:
      - (no|not|never) (be|to be|) (less|more|fewer|greater|smaller|larger|lower|higher|wider|longer|weaker|worse) than
      - (not|never) (to|) (exceed|limited to|only)
      - not (to|) (fall|drop) below
      - no (exception|exceptions|substitution|substitutions|later than|matter|cost)
      - not to scale
      - (be|is|are|been|was) avoided
      - "(permit|license|model|part|circuit|sheet|project|phone|serial|item|design|id|option) no"
      - ": no"
  # Denies what follows, and reverses a denial: "not run without conduit".
  cue-contrast:
    phrases:
      - (without|in lieu of|in place of|instead of|rather than|other than|except|as opposed to|outside of)
      - (violate|lack|anything less than|formerly|supersedes|unlike)
      - (changed|upgraded|revised|switched) from
      - (decided against|we considered|do away with|(in|with|for) less than)
    unless:
      - without (exception|limitation)
      - except (as|where) (noted|shown|indicated)
      - (be|is|are|been|was|were|:) superseded
  cue-bound: [(no|not|never) (be|to be|) (less|more|greater) than, (not|never) (to|) exceed]
  # Denies the next word alone.
  cue-prefix: [non, un]
  # Denies what stands before it.
  cue-denial:
    phrases:
      - (not|never|no longer) (be|to be|been|) (permitted|allowed|acceptable|accepted|approved|authorized|used|utilized|employed)
      - (not|never|no longer) (be|to be|been|) (required|needed|necessary|provided|furnished|supplied|included|proposed|planned)
      - (not|never) (be|to be|been|) (installed|wired|ordered|reported|monitored|supervised|annunciated|supported|available|present|fitted|enabled)
      - not (yet|) (be|been|) (held|granted|obtained|issued|addressed|considered|evaluated|received)
      - not (applicable|apply|exist|part of|in contract|in scope|in this contract|in base bid|an option)
      - (is|are) (a|an|) (future (upgrade|option|work|addition)|add alternate)
      - (unlawful|illegal|unnecessary|ruled out|value engineered)
      - (unacceptable|n/a|nic)
      - (removed|dropped|struck|cut) from (this|our|) (scope|design|project|contract|job)
      - (out of scope|left out|not at this time|set to off)
      - (is|are|remain|stay|left) (inactive|missing|absent|inoperative|unused)
      - (is|are|be|been|was|were) (removed|avoided|turned off|switched off|bypassed|defeated|deactivated)
      - (is|are|been|was|were) (replaced|superseded) (with|by)
      - ": (no|none|off|na)"
      - "- none"
    unless:
      - ": no (less|more|fewer|greater|smaller) than"
      - not required to have
      - (not|never) be (removed|turned off|switched off|bypassed|defeated|deactivated)
  # Denies what stands before it as a participle ("left switched off"), and what follows as an order.
  cue-disuse: [(switch|turn|toggle) off, bypass, deactivate, jumper out, skip]
  # Denies what stands before it in the passive ("is prohibited"), and what follows in the active ("prohibits").
  cue-refusal: [prohibit, forbid, forbidden, disallow, ban, outlaw, reject, decline, waive, cancel, cancelled, delete, omit,
    eliminate, exclude, disable, defeat]
  cue-scope-end: [unless, until, which, where, when, provided that, in order to, only, ": (it|its|this|we|they|all)"]
  # Where "no" or "without" before a noun stops.
  cue-noun-end: [in, with, at, on, and, using, by]
  cue-condition: [if, unless, whether, in case, in event, should it, should a]
  # Ends a condition that has no comma: "if it oscillates it will shut down".
  cue-consequence:
    - (shall|will|must|then)
    - (power|ac|utility|mains) (goes out|goes off|goes down|is out|is lost|is cut|fails|drops|outage|failure|loss)
  cue-future: [future]
  cue-proviso: [(if|where|when) (required|needed|necessary|applicable|provided|any|used|present|equipped|installed)]
  # A list of what could be had, which does not say what was chosen.
  cue-option:
    phrases: [optional, optionally, (available|sold|offered|orderable) (in|as|with), configurable as, ordering options, "options :", future option,
      (available|offered) (on|upon) request, (available|offered) at (extra|additional) cost, "at (owner|owner's) option", (add|bid) alternate,
      (may|can|could) be added later, deferred to (phase|future|later)]
    unless: [(dbm|signal|coverage|power|strength) (shall be|must be|is|be|) available (in|with)]
  cue-placeholder:
    phrases:
      - (tbd|tba|tbc|xx|xxx|xxxx|pending|unknown|undetermined|undecided|by others|applied for|to follow|to come)
      - deferred submittal
      - to be (determined|confirmed|decided|selected|advised|announced|assigned|established)
      - not (yet|) (been|) (decided|determined|selected|known|chosen)
    unless: [(wired|installed|mounted|connected|painted|powered|terminated|patched|programmed) by others]
  # A particular that may be left open while the thing itself is settled.
  cue-detail: [location, position, mounting height, color, finish, routing]
  # Denying one of these denies the thing: "does not have", "do not furnish".
  cue-having: [have, has, provide, furnish, supply, install, use, include, contain, require, need, support, carry, hold, bear,
    equipped, fitted, capable, compatible, able, permit, allow, feature, offer, get, run, in, pass]
  # Confines a denial to one place.
  cue-place:
    phrases: [in, at, on, above, below, near, within, inside, outside, for, behind, over, under]
    unless: [(in|on|for|under|within) this, (in|on|for) (project|job|scope|contract), (on|at) site, at this time]
  cue-break: [but, however, whereas, while, because, so, therefore, although, though, since, otherwise]
  cue-verb: [is, are, was, were, shall, will, must, may, can, should, has, have, do, does, need, gets, goes, sits, carries, to be]
  cue-command:
    phrases: [provide, furnish, install, use, do not]
    unless: [provided (by|with|for|in|at), installed (by|in|at|on|per), used (by|for|in)]
  cue-relative: [which, that, who, whose, where]
  cue-respectively: [respectively]
  cue-preposition: [in, on, at, for, with, of, to, from, by, within, inside, under, above, below, over, near, beside, through, per]
  cue-purpose: [for, in, at, of, on, over, to, throughout, within, across]
  cue-landmark: [next to, beside, near, adjacent to, under, underneath, below, beneath, above, behind, opposite, from, with, serving, feeding, powering, which]

  # Marks that take back a whole note or row, and the columns that they stand in.
  mark-struck: [deleted, void, omitted, withdrawn, cancelled, superseded, nic, not (used|included|provided|in contract|in scope)]
  mark-void: [n/a, not applicable, (does|do) not apply, not required]
  mark-later: [future, optional]
  mark-off: [disabled, bypassed, inactive, deactivated, (switched|turned) off]
  column-provided: [provided, included, furnished, installed, enabled, complies, compliance, status, setting, y/n, yes/no]
  column-remarks: [remarks, comments, notes]

  index-heading: [(sheet|drawing|plan) (index|list), (index|list|schedule) of (sheets|drawings), table of contents]
  index-header: [sheet (number|no|) (sheet|) (title|name)]
  abbreviations-heading: [abbreviations, acronyms, glossary, definitions]

# Real words that lie one slip away from a word of the vocabulary.
words: [conduct, contact, contract, contrast, changer, change, charge, batter, better, calling, overage, rooster, singles,
  single, sealed, scaled, stared, started, stated, trail, trial, through, thorough, though, planted, planet, pitted,
  complaint, compliant, personal, personnel, preserve, reserve, insulation, insulated, installation, instillation, later,
  latter, letter, litter, ladder, lifted, looking, lacking, leaking, packing, parking, marking, making, masking, waiter,
  waiver, water, winter, filter, fitter, finish, former, formed, framed, border, broader, stand, strand, steal, steep,
  deliver, designed, designate, desired, precede, proceed, covert, convert, corner, course, coarse, source, expect,
  except, excerpt, exempt, ratio, patio, region, relay, replay, reply, resistor, angle, fail, fall, tail, tall, mail, mall,
  sill, fill, file, tile, pile, pull, fuel, full, bell, bail, wail, wall, main, lift, sits, slts, unit, until, modem, modern,
  alternation, architectural, binding, contactor, convention, country, decoded, departmental, evacuation, falling, garbage,
  legged, literal, pitched, projector, retaining, shingles, stored, stringer, tracing, weatherproof, substituting]
