# Supervisory signals, and connections to the fire alarm.
terms:
  signal-oscillation:
    phrases: [oscillation, oscillate]
    unless:
      - (anti|prevent|prevents|avoid|spurious|against|suppress|suppresses) oscillation
      - oscillation (prevention|suppression|protection|control|mitigation|circuitry|test)
  signal-link:
    phrases:
      - link
      - (communication|connection) (fail|failure|fault|loss|trouble|lost|error|integrity|path|pathway)
      - (loss|failure) of (communication|connection)
      - (wiring|circuit|connection|interface|interconnection) (between|to facp|to facu|to fire alarm|is supervised)
      - (supervised|monitored) for integrity
      - (interface|interconnection|interconnecting wiring) (fail|failure|fault|trouble|integrity)
    unless: [link (budget|calculation|margin|analysis), (up|down|fiber|optical) link]
  signal-low-fuel: [fuel]
  signal-charger: [charger, charging (system|circuit|failure|fault), rectifier]
  signal-low-battery: [battery, bbu]
  signal-ac-loss:
    - (ac|vac|mains|alternating current|utility)
    - (normal|primary|commercial|utility|line|main|120 v|building|input) (power|supply)
    - power (loss|fail|failure|outage|is lost)
    - loss of power
  signal-donor-antenna: [donor, signal source, antenna]
  signal-critical-component:
    - (critical|system|active) (system|) component
    - critical (part|element|equipment|hardware|module)
    - component (fail|failure|fault|malfunction|trouble)
    - critical (system|equipment|) (fail|failure|fault)
  signal-rf-device:
    - (rf|radio frequency) (emitting|) (device|emitter|equipment|unit)
    - (emitting|active) device
    - (emitter|active rf|rf fail|rf failure|rf fault)
  signal-booster: [bda, amplifier, amp, booster, repeater]
  fault-word: [fail, failure, fault, faulty, malfunction, trouble, loss, lost, lose, outage, interruption, interrupted, disconnect,
    disconnection, quits, dies, down, broken, open, short, off, bad, dead, drops, stops, goes out, error, problem, vswr, defective]
  running-low: [low, weak, depleted, depletion, discharged, drained, reduction, remaining, left, "70", "30", seventy, thirty]
  monitoring-word: [monitor, supervise, supervision, alarm, indicate, indication, led, dry contact, relay, point list, "signals :"]
  reporting-word: [report, annunciate, supervisory, transmit to, supervising station, central station]
  self-correction: [shut down, shutdown, shuts off, reduce gain, gain reduction, back off, cuts gain, transfer, switch over,
    switch to, take over, carry load, operate system, anti oscillation, oscillation prevention, spectrum analyzer]
  not-reported:
    - (not|never) (be|) (reported|monitored|supervised|annunciated|transmitted|sent|wired|connected|signaled|shown|displayed)
    - (local|locally|logged) only

  connection-proper: [connect, connection, connectivity, interconnect, interconnection, interface, tie, tied, tie in, integrate,
    integration, hook up, link, dry contact, contact, relay, monitor module, supervise, supervisory, supervision, report, annunciate]
  wiring-word: [wire, wiring, land, terminate, monitor, send, transmit, zone, input, trouble, alarm to, signal to, output to, talk to,
    display, indicate, show, notify, (to|into) (building|main|) (facp|facu|fire alarm)]
  standing-apart:
    - (stand alone|standalone)
    - (independent|independently|isolated|isolation|separate|separated|disconnected) (of|from)
    - (is|are|be|remain|stay|kept) (completely|fully|entirely|electrically|) (independent|isolated|separate)
  # Words that show the fire alarm to be only a neighbour.
  fire-alarm-neighbour: [next to, beside, adjacent, near, clear of, away from, clearance, conduit, raceway, room, inches, feet,
    coordinate, prior to, similar to, refer to, close to]
