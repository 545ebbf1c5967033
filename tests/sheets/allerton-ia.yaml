# Test data, model-transcribed from https://www.townofallerton.org/pay-my-bill
format: waterbill-rates
version: 1
publisher: Town of Allerton
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
charges:
  - { name: Water minimum, amount: 15.68 }
  - { name: Water used, included: 1000, price: 6.25 }
  - { name: Sewer minimum, amount: 34.00 }
  - { name: Sewer use, included: 1000, price: unknown }
  - { name: Trash, amount: 18.60 }
  - { name: Meter charge, amount: 4.00 }
  - { name: Water excise tax, percent: 6, of: [Water minimum, Water used] }
samples:
  - { inputs: { use: 1000 }, total: 73.22 }
