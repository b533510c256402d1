kind: pdd
horizons: [1]
portfolio:
  lines: [{name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}]
risk: {levels: []}
stop: {relativeError: 0.05}
sweep:
  rates.initial: [0.01, 0.02, 0.03]
