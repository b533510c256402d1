# How the PDD of one line moves with its price, its volatility, the rate and its cost.
kind: greeks # takes every key of kind pdd
horizons: [1, 10]
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines:
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
  rateCorrelation: 0.1
greeks: [delta, vega, rho, cost] # gamma comes with delta
byLine: false # true adds the Greeks of each line
stop: {relativeError: 0.005} # half-width of the 95% interval on each Greek
