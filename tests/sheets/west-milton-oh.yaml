# Test data, model-transcribed from https://westmiltonohio.gov/new-resident-water-and-sewer
format: waterbill-rates
version: 1
publisher: Village of West Milton
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
charges:
  - { name: Water fixed charge, amount: 16.79 }
  - { name: Sewer fixed charge, amount: 7.76 }
  - { name: Water capital fee, amount: 7.30 }
  - { name: Water, price: 7.43 }
  - { name: Sewer, price: 8.05 }
samples:
  - { inputs: { use: 1000 }, total: 47.33 }
