# Test data, model-transcribed from http://ci.santa-rosa.ca.us/departments/finance/revenue/utilbill/Pages/ExplainWWChrgs.aspx
format: waterbill-rates
version: 1
publisher: City of Santa Rosa
currency: USD
unit: US gal
pricesPer: 1000
billing: monthly
questions:
  cap: { label: Sewer cap, hint: The mean of your bills from November to March., type: volume }
charges:
  - { name: Sewer fixed fee, amount: unknown }
  - { name: Sewer use, price: 12.79, atMost: cap }
samples:
  - { inputs: { use: 9000, cap: 6000 }, total: 76.74 }
