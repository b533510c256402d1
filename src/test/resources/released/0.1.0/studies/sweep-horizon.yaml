# Both points give the same first figure.
kind: pdd
horizons: [1, 3]
portfolio:
  lines: [{name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}]
method: {sampling: plain}
risk: {levels: []}
stop: {paths: 8192}
sweep:
  horizons.0: [1, 2]
