# Test data, model-transcribed from https://www.bournemouthwater.co.uk/frequently-asked-questions/bills/how-is-my-metered-bill-calculated/
format: waterbill-rates
version: 1
publisher: Bournemouth Water
currency: GBP
unit: m3
billing: quarterly
from: 2020-04-01
charges:
  - { name: Water, price: £1.0685 }
  - { name: Fixed charge, amount: £28.76, per: 365 days }
samples:
  - { inputs: { use: 45, days: 90 }, total: 55.17 }
