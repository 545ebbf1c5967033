# Test data, model-transcribed from http://ogunquitsewerdistrict.org/rates.htm
# The page does not say how often it bills. No figure here depends on that.
format: waterbill-rates
version: 1
publisher: Ogunquit Sewer District
currency: USD
unit: cu ft
billing: yearly
from: 2018
questions:
  kitchen: { label: This is a commercial kitchen, type: yes-no }
charges:
  - { name: Fixed charge, amount: { by: use, under 10000: 165.00, otherwise: 190.00 } }
  - { name: Sewer, price: 0.052, atLeast: { by: use, up to 0: none, otherwise: 2500 } }
  - { name: Kitchen surcharge, when: { kitchen: yes }, price: 0.015 }
  - { name: Plant relocation fund, percent: 10, of: [Fixed charge, Sewer] }
samples:
  - { inputs: { use: 1200 }, total: 324.50 }
  - { inputs: { use: 0 }, total: 181.50 }
