# How the naive, bridge and exact methods settle as their steps and their paths grow.
kind: convergence # takes every key of kind pdd
horizons: [1]
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines:
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
  rateCorrelation: 0.1
methods: [naive, bridge, exact]
steps: [2, 4, 12, 26, 52, 104, 252] # a year; each runs to the target below
paths: [4096, 16384, 65536, 262144] # at each method's usual steps
stop: {relativeError: 0.001}
