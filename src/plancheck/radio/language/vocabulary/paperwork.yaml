# The papers that go with a set of plans, and the people who answer for it.
terms:
  agreement-paper:
    - (rebroadcast|rebroadcasting|re broadcast|re broadcasting|retransmission|retransmit|re transmission) (agreement|consent|authorization|permission|approval|letter)
    - (consent|authorization|permission|agreement) (to|for) (rebroadcast|re broadcast|retransmit|retransmission|re transmit)
    - (consent|authorization|permission) to (operate|use|amplify)
    - (licensee|license holder|frequency holder|written|express) (consent|authorization)
    - letter of (consent|authorization|concurrence)
    - (frequency use|signal booster|bda) (agreement|authorization|consent)
  survey-paper:
    - (site|rf|radio|signal|coverage|baseline|benchmark|preliminary|grid|strength|frequency|field|walk) (survey|study|assessment|evaluation)
    - (baseline|benchmark|grid|coverage|signal strength|walk|signal) (test|testing) (report|result|data|log|summary)
    - (survey|benchmark) (report|result|data|reading|summary)
    - (existing|measured|baseline) (signal|coverage|downlink|rssi)
    - (signal|signal strength|downlink|rssi|field) (reading|measurement)
  certificate-paper: [certificate, certification, certified, certifies, license, diploma, credential]
  contents-paper: [index, table of contents, contents, product data, (equipment|material|product) submittal, cut sheets]
  letter-paper: [dear, sincerely, respectfully, regards, yours truly, to whom it may concern]
  waiver-paper: [waiver]
  installing-firm:
    phrases: [contractor, installer, integrator, installed by, installation company, vendor]
    unless: [(general|gen|electrical|elec|mechanical|mech|roofing|sprinkler|plumbing) contractor,
             (gen.|elec.|mech.) contractor, lead installer]
  other-party:
    [contractor, installer, integrator, vendor, engineer, engineering, architect, architecture, consultant, consulting,
     owner, client, developer, applicant, designer, prepared by, ahj, fire department, donor, manufacturer]
  operator-license:
    - grol
    - general (radiotelephone|radio telephone|radio) (operator|operators|operator's|license)
    - fcc (general|operator|radio operator) license
    - fcc licensed (technician|operator|designer|installer)
  qualifying-person:
    phrases:
      - (qualified|qualifying|responsible managing) (employee|party|individual|person|officer|agent)
      - (qe|rme|rmo|qualifier|master|licensee|license holder)
    unless: [(fcc|grol|frequency|operator|radiotelephone) (licensee|license holder), master (unit|ground|building)]
  training-credential:
    phrases:
      - (training|course) (certificate|certification|cert|credential)
      - (certificate|certification|cert) of (in building|) (system|) (training|completion)
      - (manufacturer|manufacturer's|factory|oem|mfr) (issued|) (certificate|certification|cert|certified|trained|training|course|authorized)
      - (certified|trained) by (amplifier|bda|equipment|) (manufacturer|factory|mfr)
      - in building (radio|) (system|) (training|course)
      - (certified|authorized) (installer|integrator|technician)
      - (bda|das|erces|errcs) (training|certification course)
    unless:
      - (manufacturer|manufacturer's|factory) (certificate|certification) of (compliance|conformance|calibration)
      - (owner|staff|user|operator) training
  narrative-heading:
    - narrative
    - (scope|description|summary|statement) of (work|project|system|operation|service)
    - (project|system|work|design|job|general|erces|errcs|das|bda) (scope|description|summary|overview|intent)
    - (scope|basis of design|overview|work included)
  obligation: [shall, must, is to, are to, required, to be, will be, need]
words: [grol, nicet, waiver, narrative, licensee, monetary, premises]
