# Test data, model-transcribed from http://ci.wilsonville.or.us/203/Residential-Rates
# It has no published bill: the samples are worked out from its text.
format: waterbill-rates
version: 1
publisher: City of Wilsonville
currency: USD
unit: CCF
billing: monthly
seasons: { Summer: April to October, Winter: November to March }
questions:
  winterAverage: { label: Winter average, type: volume, default: 5 }
charges:
  - { name: Minimum charge, amount: 20.45 }
  - name: Water
    included: 2
    tiers:
      - upTo: { by: season, Summer: { answer: winterAverage, plus: 3 }, Winter: none }
        price: 3.44
      - price: 5.76
samples:
  # 20.45 + 6 × 3.44 + 4 × 5.76
  - { inputs: { use: 12, season: Summer }, total: 64.13 }
  # 20.45 + 10 × 3.44
  - { inputs: { use: 12, season: Winter }, total: 54.85 }
  # 20.45 + 8 × 3.44 + 2 × 5.76
  - { inputs: { use: 12, season: Summer, winterAverage: 7 }, total: 59.49 }
  # Within the 2 units
  - { inputs: { use: 1, season: Summer }, total: 20.45 }
