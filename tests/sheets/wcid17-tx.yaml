# Test data, model-transcribed from https://www.wcid17.org/services/wastewater/winter-averaging/
format: waterbill-rates
version: 1
publisher: Travis County WCID 17
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
questions:
  customer: { label: Customer, options: [Home, Business], default: Home }
  winterAverage:
    label: Winter average
    hint: A month's use from mid-November to mid-February.
    type: volume
    default: 8,000
charges:
  - { name: Base, amount: { by: customer, Home: 28.00, Business: unknown } }
  - { name: Wastewater, when: { customer: Home }, on: winterAverage, price: 2.47 }
  - { name: Wastewater, when: { customer: Business }, price: unknown }
samples:
  - { inputs: { winterAverage: 8000 }, total: 47.76 }
