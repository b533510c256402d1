# Why the landing moved between September and November.
# To compare two results that you already have: provisor compare OLD NEW
kind: compare
before:
  study:
    kind: closing
    date: 2026-09-30
    rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
    portfolio:
      lines:
        - {name: Arvor Marine, security: XS0000000017, quantity: 12000, cost: 64, price: 41.2, volatility: 0.34, provision: 17.5, high: 47.9}
        - {name: Banque du Ponant, security: XS0000000025, quantity: 30000, cost: 38, price: 28.4, volatility: 0.3, high: 29.9}
      correlation: 0.5
      rateCorrelation: 0
    stop: {relativeError: 0.5%}
after:
  study:
    kind: closing
    date: 2026-11-30
    rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
    portfolio:
      lines:
        - {name: Arvor Marine, security: XS0000000017, quantity: 8000, cost: 64, price: 44, volatility: 0.34, provision: 17.5, high: 47.9}
        - {name: Banque du Ponant, security: XS0000000025, quantity: 30000, cost: 38, price: 29, volatility: 0.36, high: 29.9}
      correlation: 0.5
      rateCorrelation: 0
    stop: {relativeError: 0.5%}
stop: {relativeError: 0.5%}
