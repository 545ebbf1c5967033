# Test data, model-transcribed from https://www.mid.org/water/drought2014/AllocationandRates.html
# It has no published bill: the samples are worked out from its text.
format: waterbill-rates
version: 1
publisher: Modesto Irrigation District
currency: USD
billing: yearly
from: 2014
questions:
  acres: { label: Land, type: area, unit: acres }
  irrigated: { label: The land takes water, type: yes-no, default: yes }
charges:
  - { name: Water, per: acres, amount: { by: irrigated, yes: 32.50, no: 16.25 } }
  - { name: Minimum charge, minimum: { by: irrigated, yes: 162.50, no: 81.25 } }
  - { name: Drought surcharge, when: { irrigated: yes }, per: acres, amount: 11.91 }
notes: The charge for water covers 24 inches.
samples:
  # 40 × 32.50 + 40 × 11.91
  - { inputs: { acres: 40 }, total: 1776.40 }
  # 162.50 + 2 × 11.91
  - { inputs: { acres: 2 }, total: 186.32 }
  # The minimum, as 2 × 16.25 is less
  - { inputs: { acres: 2, irrigated: no }, total: 81.25 }
  # 10 × 16.25
  - { inputs: { acres: 10, irrigated: no }, total: 162.50 }
