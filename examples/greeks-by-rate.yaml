# Each Greek of the first year against the initial rate.
kind: greeks
horizons: [1]
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines:
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
  rateCorrelation: 0.1
stop: {relativeError: 0.01}
sweep:
  rates.initial: {from: 0, to: 0.045, count: 10}
