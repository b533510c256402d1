# Can one line, or a few, stand in for six?
kind: model-point # takes every key of kind pdd
horizons: [1, 5, 10]
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines:
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
    - {name: B, quantity: 2, cost: 105, price: 97, volatility: 0.28}
    - {name: C, quantity: 1, cost: 100, price: 125, volatility: 0.2}
    - {name: D, quantity: 3, cost: 80, price: 104, volatility: 0.22}
    - {name: E, quantity: 2, cost: 120, price: 90, volatility: 0.45}
    - {name: F, quantity: 1, cost: 115, price: 92, volatility: 0.4}
  correlation: 0.5
  rateCorrelation: 0.1
approaches: [formula, calibrated, clustered]
calibration: {fit: [price, cost, volatility], horizons: [1]} # to the PDD and the probability
clustering: {error: 0.01} # the fewest points that keep the PDD within 1%
risk: {levels: [0.99, 0.995]}
stop: {relativeError: 0.003}
