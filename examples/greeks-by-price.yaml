# Each Greek of the first year against the price.
kind: greeks
horizons: [1]
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines:
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
  rateCorrelation: 0.1
stop: {relativeError: 0.01}
sweep:
  portfolio.lines.*.price: {from: 60, to: 150, count: 10}
