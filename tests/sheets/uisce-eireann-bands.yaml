# Test data, model-transcribed from https://www.water.ie/business/billing/annual-quantity/
# It has no published bill: the samples are worked out from its text.
format: waterbill-rates
version: 1
publisher: Uisce Éireann
currency: EUR
unit: m3
billing: yearly
from: 2024-10-01
questions:
  annualQuantity: { label: Water used in the 12 months before, type: volume }
charges:
  - { name: Standing charge, amount: { by: annualQuantity, under 1000: 83.02, otherwise: unknown } }
  - { name: Water, price: { by: annualQuantity, under 1000: 2.19, otherwise: unknown } }
samples:
  # 83.02 + 500 × 2.19
  - { inputs: { use: 500, annualQuantity: 800 }, total: 1178.02 }
  # Last year's band holds for all the water: 83.02 + 1,200 × 2.19
  - { inputs: { use: 1200, annualQuantity: 800 }, total: 2711.02 }
