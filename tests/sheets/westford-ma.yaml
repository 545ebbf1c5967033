# Test data, model-transcribed from https://westfordma.gov/FAQ.aspx?QID=91
format: waterbill-rates
version: 1
publisher: Westford Water Department
currency: USD
unit: cu ft
pricesPer: 100
billing: quarterly
charges:
  - { name: Service charge, amount: 16.28 }
  - name: Water
    tiers:
      - { upTo: 2500, price: 4.19 }
      - { upTo: 10000, price: 5.60 }
      - { price: unknown }
samples:
  - { inputs: { use: 4500 }, total: 233.03 }
