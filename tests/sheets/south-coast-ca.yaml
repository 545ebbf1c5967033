# Test data, model-transcribed from http://scwd.org/myaccount/rates/residential/default.asp
format: waterbill-rates
version: 1
publisher: South Coast Water District
currency: USD
unit: CCF
billing: monthly
from: 2016-07-01
charges:
  - name: Water
    tiers:
      - { upTo: 5, price: 2.54 }
      - { from: 6, upTo: 18, price: 2.68 }
      - { from: 19, price: 2.83 }
notes: Service, peak demand and sewer are charged yearly, and are not in this estimate.
samples:
  - { inputs: { use: 10 }, total: 26.10 }
  - { inputs: { use: 20 }, total: 53.20 }
