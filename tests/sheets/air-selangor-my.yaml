# Test data, model-transcribed from https://syabas.com.my/consumer/water-bill-calculate-water-bill-consumption
format: waterbill-rates
version: 1
publisher: SYABAS
currency: MYR
unit: m3
billing: monthly
from: 2018-01-01
prorate: 30 days
normalDays: 28 to 33
charges:
  - name: Water
    tiers:
      - { upTo: 20, price: 0.57 }
      - { upTo: 35, price: 1.03 }
      - { price: 2.00 }
round: { factor: 0.01 }
samples:
  - { inputs: { use: 50, days: 34 }, total: 51.24 }
  - { inputs: { use: 40, days: 31 }, total: 36.85 }
  - { inputs: { use: 40, days: 27 }, total: 41.17 }
