kind: sensitivity
study:
  kind: pdd
  horizons: [1]
  portfolio:
    lines: [{name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}]
  stop: {relativeError: 0.1}
parameters: [rule.threshold]
