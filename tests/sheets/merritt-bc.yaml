# Test data, model-transcribed from https://www.merritt.ca/utility-bill/
format: waterbill-rates
version: 1
publisher: City of Merritt
currency: CAD
billing: half-yearly
changes: [{ from: 2020 }]
questions:
  early: { label: I pay early, type: yes-no }
charges:
  - { name: Utilities, amount: { by: date, earlier: unknown, 2020: 406.49 } }
  - { name: Early-payment discount, when: { early: yes }, discount: { by: date, earlier: 10, 2020: 17 } }
samples:
  - { inputs: { early: yes, year: 2020 }, total: 337.39 }
