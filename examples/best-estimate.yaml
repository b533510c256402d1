# The best estimate of a euro savings contract with a guaranteed rate and dynamic surrender.
kind: best-estimate
contract: # or several, as in contracts: contracts.csv
  type: euro-savings # or unit-linked
  reserve: 100
  maturity: 10
  guaranteedRate: 0.01 # a floor on the served rate
rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
spread: {initial: 0.01, mean: 0, speed: 0.3, volatility: 0.01} # served rate less short rate
surrender:
  structural: 0.05 # an intensity, a year
  # Added as the served rate less the short rate moves: nothing from beta to gamma.
  dynamic: {alpha: -0.05, beta: -0.01, gamma: 0.01, delta: 0.03, maximum: 0.3, minimum: -0.05}
stop: {relativeError: 0.0001} # half-width of the 95% interval on the best estimate
