# Where the provision will land on 31 December, from the prices of 30 September.
# To read your own files, write lines: inventory.xlsx and history: prices.csv under portfolio.
kind: closing
date: 2026-09-30
years: 2
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines:
    - {name: Arvor Marine, security: XS0000000017, portfolio: Savings, quantity: 12000, cost: 64, price: 41.2, volatility: 0.34, provision: 17.5, high: 47.9, highDate: 2026-07-09}
    - {name: Banque du Ponant, security: XS0000000025, portfolio: Savings, quantity: 30000, cost: 38, price: 28.4, volatility: 0.3, high: 29.9, highDate: 2026-08-03}
    - {name: Cimes Energie, security: XS0000000033, portfolio: Pensions, quantity: 8000, cost: 120, price: 91, volatility: 0.22, high: 104.5, highDate: 2026-07-02}
  correlation: 0.5
  rateCorrelation: 0
  riskPremium: 0.03
whatIfs:
  - {name: Crash, shocks: [{change: -0.3}]}
  - {name: Sell Arvor, sales: [{security: XS0000000017}]}
