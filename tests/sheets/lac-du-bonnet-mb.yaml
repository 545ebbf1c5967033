# Test data, model-transcribed from http://financedocbox.com/Insurance/111748122-Revised-june-16-2016.html
format: waterbill-rates
version: 1
publisher: Rural Municipality of Lac du Bonnet
currency: CAD
unit: m3
billing: quarterly
from: 2016-04-01
changes: [{ from: 2017-01-01 }, { from: 2018-01-01 }, { from: 2019-01-01 }]
charges:
  - { name: Service charge, amount: { by: date, 2016: 24.55, 2017: 25.29, 2018: 26.05, 2019: 26.83 } }
  - { name: Water, atLeast: 14, price: { by: date, 2016: 1.96, 2017: 2.02, 2018: 2.08, 2019: 2.14 } }
  - { name: Wastewater, atLeast: 14, price: { by: date, 2016: 1.38, 2017: 1.42, 2018: 1.46, 2019: 1.51 } }
samples:
  - { inputs: { use: 14, year: 2016 }, total: 71.31 }
  - { inputs: { use: 14, year: 2017 }, total: 73.45 }
  - { inputs: { use: 14, year: 2018 }, total: 75.61 }
  - { inputs: { use: 14, year: 2019 }, total: 77.93 }
