# How the best estimate of a euro savings contract moves with its assumptions.
kind: sensitivity
study:
  kind: best-estimate
  contract: {type: euro-savings, reserve: 100, maturity: 10, guaranteedRate: 0.01}
  rates: {model: vasicek, initial: 0.02, mean: 0.025, speed: 0.2, volatility: 0.01}
  spread: {initial: 0.01, mean: 0, speed: 0.3, volatility: 0.01}
  surrender: {structural: 0.05}
  stop: {relativeError: 0.02} # applies to each sensitivity
parameters: [contract.guaranteedRate, rates.initial, surrender.structural]
