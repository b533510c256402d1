# The PDD over 144 pairs of rate and volatility, from 20 simulations.
kind: pdd
horizons: [5]
rates: {model: vasicek, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines:
    - {name: A, cost: 110, price: 100}
  rateCorrelation: 0.1
risk: {levels: []}
sweep:
  rates.initial: {from: 0, to: 0.055, count: 12}
  portfolio.lines.*.volatility: {from: 0.15, to: 0.48, count: 12}
completion: {method: piecewise-polynomial, points: 4, backtest: 4} # a 4 x 4 lattice, and 4 points to test it
