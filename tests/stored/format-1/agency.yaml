# Settings of format 1. The agency is invented.
format: 1
name: Example County Fire Department
division: Fire Prevention Bureau
address: 100 Example Way, Example City
contact: (555) 555-0100
logo: seal.png
reviewer:
  name: Renée Example
  title: Plans Examiner
  phone: (555) 555-0101
  email: renee@example.org
instructions:
  - Upload the complete revised set to the permit portal.
templates: our-templates
