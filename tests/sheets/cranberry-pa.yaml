# Test data, model-transcribed from http://cranberrytownship.org/2540/Reading-Your-Updated-Water-Bill
format: waterbill-rates
version: 1
publisher: Cranberry Township
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
charges:
  - { name: Base, amount: 6.00 }
  - { name: Water, price: 6.46 }
samples:
  - { inputs: { use: 6000 }, total: 44.76 }
