# Test data, model-transcribed from https://tid.org/irrigation/irrigation-rates and https://www.turlockcitynews.com/tid-approves-huge-irrigation-rate-increase/
format: waterbill-rates
version: 1
publisher: Turlock Irrigation District
currency: USD
unit: acre-feet
billing: yearly
changes: [{ from: 2015 }]
questions:
  acres: { label: Irrigated land, type: area, unit: acres }
  schedule: { label: This season's schedule, options: [Normal year, Dry year] }
charges:
  - name: Fixed charge
    per: acres
    amount:
      by: schedule
      Normal year: { by: date, earlier: 23, 2015: 60 }
      Dry year: { by: date, earlier: 26, 2015: 68 }
  - name: Water
    limitsPer: acres
    tiers:
      - { upTo: { by: schedule, Normal year: 2, Dry year: 1 }, price: 2 }
      - { upTo: { by: schedule, Normal year: 4, Dry year: 2.5 }, price: 3 }
      - { upTo: { by: schedule, Normal year: 5, Dry year: 3.5 }, price: 15 }
      - { price: 20 }
samples:
  - { inputs: { use: 160, acres: 40, schedule: Normal year, year: 2015 }, total: 2800.00 }
  - { inputs: { use: 160, acres: 40, schedule: Normal year, year: earlier }, total: 1320.00 }
