kind: model-point
horizons: [1]
portfolio:
  lines:
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
    - {name: B, quantity: 2, cost: 105, price: 97, volatility: 0.25}
  correlation: 0.5
approaches: [formula, calibrated]
risk: {levels: []}
stop: {relativeError: 0.05}
