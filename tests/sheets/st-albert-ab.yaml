# Test data, model-transcribed from https://stalbert.ca/home/utilities/accounts/rates/
format: waterbill-rates
version: 1
publisher: City of St. Albert
currency: CAD
unit: m3
billing: monthly
from: 2022
changes: [{ from: 2023 }]
questions:
  property: { label: Property, options: [House, Condo, Business] }
  cart: { label: Garbage cart, options: [80 L, 120 L, 240 L] }
charges:
  - { name: Flat rate, service: Water, amount: { by: date, 2022: 11.14, 2023: 11.98 } }
  - { name: Use, service: Water, price: 1.85 }
  - { name: Capital, service: Water, amount: { by: date, 2022: 0.61, 2023: 1.77 } }
  - { name: Flat rate, service: Wastewater, amount: { by: date, 2022: 12.19, 2023: 12.88 } }
  - { name: Use, service: Wastewater, share: 80%, price: { by: date, 2022: 2.60, 2023: 2.63 } }
  - { name: Capital, service: Wastewater, amount: { by: date, 2022: 1.57, 2023: 0.35 } }
  - {
      name: Flat rate,
      service: Stormwater,
      amount: { by: property, House: 16.18, Condo: 11.08, Business: 43.09 },
    }
  - { name: Capital, service: Stormwater, amount: { by: date, 2022: 1.82, 2023: 4.74 } }
  - { name: Collection, service: Waste, amount: { by: date, 2022: 8.96, 2023: 9.42 } }
  - name: Cart
    service: Waste
    amount:
      by: cart
      80 L: { by: date, 2022: 1.25, 2023: 1.30 }
      120 L: { by: date, 2022: 5.25, 2023: 5.41 }
      240 L: 10.40
  - { name: Recycling, service: Waste, amount: 6.54 }
  - { name: Organics, service: Waste, amount: 6.72 }
samples:
  - { inputs: { use: 16, property: House, cart: 240 L, year: 2022 }, total: 139.01 }
  - { inputs: { use: 16, property: House, cart: 240 L, year: 2023 }, total: 144.24 }
