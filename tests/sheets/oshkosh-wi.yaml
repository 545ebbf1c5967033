# Test data, model-transcribed from https://www.oshkoshwi.gov/UtilityBilling/CalculateYourBill.aspx
format: waterbill-rates
version: 1
publisher: City of Oshkosh
currency: USD
unit: 100 cubic feet
billing: monthly
from: 2025-01-01
questions:
  meter: { label: Meter size, options: [5/8 or 3/4 inch, 1 inch] }
charges:
  - { name: Water fixed charge, service: Water, amount: { by: meter, 5/8 or 3/4 inch: 9.94, 1 inch: 15.00 } }
  - { name: Water used, service: Water, price: 6.10 }
  - { name: Sewer fixed charge, service: Sewer, amount: { by: meter, 5/8 or 3/4 inch: 12.39, 1 inch: 20.24 } }
  - { name: Sewer use, service: Sewer, price: 7.12 }
  - { name: Public fire protection, amount: { by: meter, 5/8 or 3/4 inch: 4.07, 1 inch: 10.50 } }
  - { name: Storm water, amount: 20.32 }
samples:
  - { inputs: { use: 1000 cu ft, meter: 5/8 or 3/4 inch }, total: 178.92 }
  - { inputs: { use: 1000 cu ft, meter: 1 inch }, total: 198.26 }
