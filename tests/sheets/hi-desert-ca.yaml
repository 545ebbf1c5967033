# Test data, model-transcribed from https://www.hdwd.com/314/Water-Rates
# It has no published bill: the samples are worked out from its text.
format: waterbill-rates
version: 1
publisher: Hi-Desert Water District
currency: USD
unit: CCF
billing: monthly
questions:
  dwellings: { label: Dwellings, type: count, default: 1 }
charges:
  - { name: Meter charge, amount: 20.75 }
  - name: Water
    limitsPer: dwellings
    tiers:
      - { upTo: 4, price: 3.65 }
      - { price: 6.17 }
samples:
  # 20.75 + 4 × 3.65 + 11 × 6.17
  - { inputs: { use: 15 }, total: 103.22 }
  # 20.75 + 12 × 3.65 + 3 × 6.17
  - { inputs: { use: 15, dwellings: 3 }, total: 83.06 }
