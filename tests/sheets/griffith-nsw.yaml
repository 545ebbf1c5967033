# Test data, model-transcribed from https://www.griffith.nsw.gov.au/Residents/Rates-and-water-billing/Water-and-sewer-charges-explained
format: waterbill-rates
version: 1
publisher: Griffith City Council
currency: AUD
unit: kL
billing: yearly
from: 2024-07-01
questions:
  meter: { label: Meter size, options: [20 mm, 25 mm, 32 mm, 40 mm, 50 mm, 80 mm, 100 mm, 150 or 200 mm] }
  dischargeFactor: { label: Discharge factor, type: number }
charges:
  - name: Access
    amount:
      by: meter
      20 mm: 537
      25 mm: 732
      32 mm: 1,191
      40 mm: 1,842
      50 mm: 2,844
      80 mm: 7,257
      100 mm: 11,334
      150 or 200 mm: 25,434
  - { name: Treatment, price: 2.00, share: { answer: dischargeFactor, times: 100 } }
samples:
  - { inputs: { meter: 20 mm, use: 500, dischargeFactor: 0.7 }, total: 1237.00 }
