# Test data, model-transcribed from https://cityofwayland.org/rate-increase-reminder/
# It has no published bill: the samples are worked out from its text.
format: waterbill-rates
version: 1
publisher: City of Wayland
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
questions:
  where: { label: Inside or outside the city, options: [Inside, Outside] }
charges:
  - { name: Water, price: { by: where, Inside: 3.09, Outside: 4.64 } }
  - { name: Sewer, price: { by: where, Inside: 5.50, Outside: 8.25 } }
  - { name: Water readiness, amount: { by: where, Inside: 15.45, Outside: 23.18 } }
  - { name: Sewer readiness, amount: { by: where, Inside: 23.00, Outside: 34.50 } }
samples:
  # 15.45 + 27.50 + 15.45 + 23.00
  - { inputs: { use: 5000, where: Inside }, total: 81.40 }
  # 23.20 + 41.25 + 23.18 + 34.50
  - { inputs: { use: 5000, where: Outside }, total: 122.13 }
