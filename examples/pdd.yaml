# The PDD of one line that stands 9% under its cost.
kind: pdd
horizons: [1, 2, 5, 10, 15] # in years
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
portfolio:
  lines: # amounts are per unit; or name a file, as in lines: holdings.csv
    - {name: A, quantity: 1, cost: 110, price: 100, volatility: 0.3}
  rateCorrelation: 0.1
rule: {preset: significant-and-prolonged} # or french-gaap
stop: {relativeError: 0.001} # half-width of the 95% interval on each PDD
