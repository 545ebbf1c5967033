# Test data, model-transcribed from https://miweblink2.metro-inet.us/AHPublic/0/doc/288623/Page8.aspx
# The samples are subtotals: the printed grand totals are a cent above the sum of their own lines.
format: waterbill-rates
version: 1
publisher: City of Arden Hills
currency: USD
unit: US gal
pricesPer: 1000
billing: quarterly
from: 2013-01-01
questions:
  part: { label: Part of the bill, options: [All, Water, Sewer], default: All }
charges:
  - { name: Water base, service: Water, when: &water { part: [All, Water] }, amount: 41.16 }
  - name: Water use
    service: Water
    when: *water
    included: 10,000
    tiers:
      - { upTo: 35000, price: 3.51 }
      - { price: 6.15 }
  - { name: Standby fee, service: Water, when: *water, amount: 7.71 }
  - { name: State test fee, service: Water, when: *water, amount: 1.59 }
  - { name: Sewer base, service: Sewer, when: &sewer { part: [All, Sewer] }, amount: 85.55 }
  - { name: Sewer use, service: Sewer, when: *sewer, included: 15000, price: 4.93 }
  - { name: Surface water, service: Surface water, when: { part: All }, amount: 11.71 }
samples:
  - { inputs: { use: 50000, part: Water }, total: 230.46 }
  - { inputs: { use: 50000, part: Sewer }, total: 258.10 }
  - { inputs: { use: 10000, part: Water }, total: 50.46 }
