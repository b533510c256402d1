# The second line is too small to move the traced figure, so both points leave the same trace.
kind: pdd
horizons: [1]
portfolio:
  lines:
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
    - {name: B, quantity: 1.0e-30, cost: 110, price: 100, volatility: 0.3}
method: {sampling: plain}
risk: {levels: []}
stop: {paths: 8192}
sweep:
  portfolio.lines.1.volatility: [0.2, 0.4]
