# Test data, model-transcribed from https://charlottesville.org/FAQ.aspx?QID=248
format: waterbill-rates
version: 1
publisher: City of Charlottesville
currency: USD
billing: yearly
questions:
  surface: { label: Hard surface, type: area, unit: sq ft }
charges:
  - { name: Stormwater, amount: 1.20, per: [month, 500 surface] }
round: { units: 1 up }
notes: The year is billed in two halves.
samples:
  - { inputs: { surface: 2100 }, total: 72.00 }
