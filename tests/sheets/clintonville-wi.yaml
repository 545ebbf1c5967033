# Test data, model-transcribed from https://clintonvillewi.hosted.civiclive.com/government/departments/clintonville_utilities/billing_information/wastewater_calculation
format: waterbill-rates
version: 1
publisher: Clintonville Utilities
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
questions:
  meter: { label: Size of service, options: [5/8 or 3/4 inch, Larger] }
charges:
  - { name: Sewer base, amount: { by: meter, 5/8 or 3/4 inch: 17.00, Larger: unknown } }
  - { name: Sewer, price: 7.25 }
round: { use: 1000 down }
notes: Count your use from the last billed reading, which is a whole number of thousands.
samples:
  - { inputs: { use: 4530, meter: 5/8 or 3/4 inch }, total: 46.00 }
