# Test data, model-transcribed from https://www.nanaimo.ca/city-services/home-property/utilities/user-rate-calculation
format: waterbill-rates
version: 1
publisher: City of Nanaimo
currency: CAD
unit: imp gal
conversions: { m3: 220 }
billing: every 4 months
from: 2019-01-01
charges:
  - { name: Base rate, service: Water, amount: 0.74499, per: day }
  - name: Water used
    service: Water
    limitsPer: day
    tiers:
      - { upTo: 145, price: 0.00156 }
      - { upTo: 220, price: 0.00722 }
      - { price: 0.00759 }
  - { name: Sewer, service: Sewer, amount: 0.37034, per: day }
  - { name: Garbage, service: Garbage, amount: 0.46575, per: day }
round: { dailyUse: 1 down, once: service }
samples:
  - { inputs: { use: 116.2 m3, from: 2019-04-15, to: 2019-08-05 }, total: 269.86 }
