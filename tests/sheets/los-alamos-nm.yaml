# Test data, model-transcribed from https://losalamosnm.us/Services/Public-Utilities/Rates-and-Fees
# It has no published bill: the samples are worked out from its text.
format: waterbill-rates
version: 1
publisher: Los Alamos County
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
seasons: { Peak: May to September, Off-peak: October to April }
charges:
  - { name: Service charge, amount: 15.17 }
  - { name: Water, when: { season: Off-peak }, price: 7.17 }
  - name: Water
    when: { season: Peak }
    tiers:
      - { upTo: 9000, price: 7.17 }
      - { upTo: 15000, price: 7.89 }
      - { price: 8.67 }
samples:
  # 15.17 + 64.53 + 47.34 + 43.35
  - { inputs: { use: 20000, season: Peak }, total: 170.39 }
  # 15.17 + 143.40
  - { inputs: { use: 20000, season: Off-peak }, total: 158.57 }
  # 10 of 30 days off-peak: 15.17 + 47.80 + 43.02 + 31.56 + 28.90
  - { inputs: { use: 20000, from: 2025-04-21, to: 2025-05-21 }, total: 166.45 }
