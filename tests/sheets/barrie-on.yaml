# Test data, model-transcribed from https://www.barrie.ca/Living/Water/Billing/Pages/WastewaterRates.aspx
# It has no published bill: the samples are worked out from its text.
format: waterbill-rates
version: 1
publisher: City of Barrie
currency: CAD
unit: m3
billing: every 2 months
from: 2017-05-01
prorate: 60 days
charges:
  - { name: Water fixed charge, amount: 24.92 }
  - name: Water
    tiers:
      - { upTo: 30, price: 0.9827 }
      - { upTo: 60, price: 1.9656 }
      - { upTo: 90, price: 2.9483 }
      - { price: 3.9310 }
  - { name: Wastewater fixed charge, amount: 33.72 }
  - name: Wastewater
    atMost: 90
    tiers:
      - { upTo: 30, price: 1.4201 }
      - { price: 2.4142 }
samples:
  # 24.92 + 29.48 + 58.97 + 88.45 + 39.31 + 33.72 + 42.60 + 144.85
  - { inputs: { use: 100, days: 60 }, total: 462.30 }
  # Half of each limit and fixed charge: 12.46 + 14.74 + 9.83 + 16.86 + 21.30 + 12.07
  - { inputs: { use: 20, days: 30 }, total: 87.26 }
