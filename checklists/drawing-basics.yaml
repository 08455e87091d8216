format: 1
id: drawing-basics
name: Drawing basics
subject: Drawing set review
source: Common drafting practice for plan sets of any trade
rules:
  - id: font-size
    title: Lettering size
    citation: Drawing basics 1
    requirement: Lettering outside the title block is at least 6 pt, which is capitals about 1/16 in high.
    check: font-size
    options: {least_pt: 6, allowed_share: 0.02, title_block: false}
    silent: na
    severity: minor
    comment: Enlarge the lettering to at least 6 pt on the printed sheet.
  - id: sheet-size
    title: One sheet size
    citation: Drawing basics 2
    requirement: All plan sheets are one size.
    check: sheet-size
    options: {same: true}
    silent: na
    severity: minor
    comment: Plot all plan sheets at one size.
  - id: number-and-title
    title: Sheet number and title
    citation: Drawing basics 3
    requirement: Every plan sheet has a number and a title.
    check: number-and-title
    silent: review
    severity: major
    comment: Give every sheet a number and a title in its title block.
  - id: unique-numbers
    title: Repeated sheet numbers
    citation: Drawing basics 4
    requirement: No sheet number is used twice.
    check: unique-numbers
    silent: na
    severity: major
    comment: Give each sheet its own number, and remove any superseded sheet.
  - id: sheet-index
    title: Sheet index
    citation: Drawing basics 5
    requirement: Where the set has a sheet index, it lists the sheets that are present and no others.
    check: sheet-index
    silent: na
    severity: major
    comment: Submit every sheet that the index lists, or correct the index.
  - id: scale
    title: Scale on plans
    citation: Drawing basics 6
    requirement: Every floor, roof and site plan states its scale or has a scale bar.
    check: scale
    options: {views: [floor-plan, roof-plan, site-plan], bar_suffices: true}
    silent: na
    severity: major
    comment: Draw each plan to a scale, and state that scale with it.
  - id: north-arrow
    title: North arrow on plans
    citation: Drawing basics 7
    requirement: Every floor, roof and site plan has a north arrow.
    check: north-arrow
    options: {views: [floor-plan, roof-plan, site-plan]}
    silent: na
    severity: minor
    comment: Add a north arrow to each plan.
