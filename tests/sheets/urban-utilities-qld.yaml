# Test data, model-transcribed from https://urbanutilities.com.au/business/accounts-and-billing/how-to-calculate-your-bill
format: waterbill-rates
version: 1
publisher: Urban Utilities
currency: AUD
unit: kL
billing: quarterly
charges:
  - name: Water
    limitsPer: 365 days
    tiers:
      - { upTo: 300, price: 0.793 }
      - { price: 1.659 }
  - { name: State bulk water, price: 3.122 }
  - { name: Water access, amount: 58.77 }
  - { name: Sewerage access, amount: 141.72 }
round: { dailyLimit: 0.001, limits: 1, once: charge }
samples:
  - { inputs: { use: 1000, days: 90 }, total: 4917.41 }
