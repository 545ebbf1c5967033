# Test data, model-transcribed from https://gearyrwd4.com/Customer-Service/Rates-Info
# The limits are those that fit the bill table. The page prints 9,000 and 19,000.
format: waterbill-rates
version: 1
publisher: Geary County Rural Water District 4
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
charges:
  - { name: Monthly charge, amount: 30.00 }
  - name: Water
    tiers:
      - { upTo: 10000, price: 3.50 }
      - { upTo: 20000, price: 4.00 }
      - { price: 5.00 }
notes: State water taxes and a capital fee are not in this estimate.
samples:
  - { inputs: { use: 1000 }, total: 33.50 }
  - { inputs: { use: 9000 }, total: 61.50 }
  - { inputs: { use: 10000 }, total: 65.00 }
  - { inputs: { use: 11000 }, total: 69.00 }
  - { inputs: { use: 20000 }, total: 105.00 }
  - { inputs: { use: 21000 }, total: 110.00 }
  - { inputs: { use: 50000 }, total: 255.00 }
