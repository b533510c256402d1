# The PDD by horizon under both Euler methods: naive with daily steps, bridge with monthly ones.
kind: pdd
horizons: [1, 2, 5, 10, 15]
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines:
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
  rateCorrelation: 0.1
risk: {levels: []} # expected values alone
stop: {relativeError: 0.002}
sweep:
  method.name: [naive, bridge]
