kind: pdd
horizons: [2]
portfolio:
  lines: [{name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}]
risk: {levels: [0.9]}
stop: {relativeError: 0.05}
