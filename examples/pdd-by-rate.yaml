# The PDD at 1 and 10 years against ten initial rates, under both Euler methods.
kind: pdd
horizons: [1, 10]
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines:
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
  rateCorrelation: 0.1
method: {stepsPerYear: 52}
risk: {levels: []} # expected values alone
stop: {relativeError: 0.005}
sweep:
  rates.initial: {from: 0, to: 0.045, count: 10}
  method.name: [naive, bridge]
