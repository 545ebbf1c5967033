# A made-up utility.
format: waterbill-rates
version: 1
publisher: Example Water District
document: Resolution No. 12
currency: USD
unit: US gal
pricesPer: 1,000
billing: monthly
from: 2026-01-01
changes:
  - { from: 2027-07-01, document: Notice of proposed rates, proposed: yes }

seasons:
  Summer: May to September
  Winter: October to April

questions:
  meter:
    label: Meter size
    hint: On your bill, beside the meter number.
    options: [5/8 inch, 1 inch]
    default: 5/8 inch

charges:
  - name: Service charge
    service: Water
    amount: { by: meter, 5/8 inch: 18.50, 1 inch: 31.00 }
  - name: Water used
    service: Water
    tiers:
      - upTo: 6,000
        price: { by: date, 2026: 3.10, 2027: 3.35 }
      - upTo: 15,000
        price: { by: date, 2026: 4.25, 2027: 4.60 }
      - price: { by: season, Summer: 6.40, Winter: 5.00 }
  - name: Sewer
    service: Sewer
    price: 5.20
    share: 80%
  - name: Utility tax
    service: Tax
    percent: 5
    of: Water

samples:
  - inputs: { use: 9000, season: Summer, year: 2026 }
    total: 89.78
