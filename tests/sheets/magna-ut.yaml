# Test data, model-transcribed from https://magnawater.myruralwater.com/rates-and-policies
# The minimum for secondary water is deduced from the samples.
format: waterbill-rates
version: 1
publisher: Magna Water District
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
questions:
  supply: { label: Kind of water, options: [Drinking, Secondary] }
  lot: { label: Lot size, type: area, unit: acres }
charges:
  - { name: Monthly minimum, amount: { by: supply, Drinking: 23.25, Secondary: 4.50 } }
  - name: Water
    when: { supply: Drinking }
    included: 6000
    tiers:
      - { upTo: 18000, price: 2.52 }
      - { upTo: 35000, price: 2.84 }
      - { price: 3.22 }
  - name: Water
    when: { supply: Secondary }
    tiers:
      - upTo: { by: lot, under 0.25: 22000, under 0.5: 45000, otherwise: unknown }
        price: 1.20
      - upTo: { by: lot, under 0.25: 37000, under 0.5: 75000, otherwise: unknown }
        price: 1.42
      - price: 2.15
samples:
  - { inputs: { use: 6000, supply: Drinking }, total: 23.25 }
  - { inputs: { use: 10000, supply: Drinking }, total: 33.33 }
  - { inputs: { use: 20000, supply: Drinking }, total: 59.17 }
  - { inputs: { use: 37000, supply: Drinking }, total: 108.21 }
  - { inputs: { use: 10000, supply: Secondary, lot: 0.24 }, total: 16.50 }
  - { inputs: { use: 20000, supply: Secondary, lot: 0.24 }, total: 28.50 }
  - { inputs: { use: 37000, supply: Secondary, lot: 0.24 }, total: 52.20 }
  - { inputs: { use: 75000, supply: Secondary, lot: 0.24 }, total: 133.90 }
