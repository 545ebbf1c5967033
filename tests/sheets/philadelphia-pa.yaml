# Test data, model-transcribed from https://water.phila.gov/drops/rate-changes-effective-september-2021/
# Each price has the assistance rider in it, as on the bill: 0.69 for water and 1.09 for sewer.
format: waterbill-rates
version: 1
publisher: Philadelphia Water Department
currency: USD
unit: cu ft
pricesPer: 1000
billing: monthly
from: 2021-09-01
questions:
  senior: { label: I have the senior discount, type: yes-no }
charges:
  - name: Water
    tiers:
      - { upTo: 2000, price: 46.68 }
      - { upTo: 100000, price: 43.02 }
      - { upTo: 2000000, price: 33.53 }
      - { price: 32.63 }
  - { name: Sewer, price: 33.70 }
  - { name: Service charge, amount: 12.10 }
  - { name: Stormwater, amount: 16.86 }
  - { name: Senior discount, when: { senior: yes }, discount: 25% }
samples:
  - { inputs: { use: 500 }, total: 69.15 }
  - { inputs: { use: 300, senior: yes }, total: 39.80 }
